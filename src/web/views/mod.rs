//! The page's screens, with a module for each.

mod answering;
mod building;
mod contents;
mod experiment;
mod handout;
mod homework;
mod learn;
mod marking;
mod practise;
mod predict;
mod reading_guide;
mod set_homework;
mod slides;
mod solve;
mod task;
mod work_list;
mod worksheet;
mod yardmaster;

use yew::prelude::*;

use super::parts::controls::link;
use super::parts::narration::narration;
use super::parts::playback_bar::playback_bar;
use super::parts::stage::Stage;
use super::state::Store;
use crate::link::{Embedding, View};
use crate::words::msg;

pub(super) fn current(store: &Store) -> Html {
    match &store.link.view {
        View::Solve => solve::view(store),
        View::Learn(chapter) => learn::view(store, chapter),
        View::Contents => contents::view(store),
        View::Paper => reading_guide::view(store),
        View::Practise(task, exercise) => {
            html! { <practise::Practise store={store.clone()} task={*task} exercise={*exercise} /> }
        }
        View::SetHomework => html! { <set_homework::SetHomework store={store.clone()} /> },
        View::Homework(assignment) => homework::view(store, assignment),
        View::MarkHomework => html! { <marking::MarkingScreen store={store.clone()} /> },
        View::Experiment(setup) => experiment::view(store, setup),
        View::Slides(source, print) => slides::view(store, source, *print),
        View::Worksheet(questions) => worksheet::on_own_train(store, questions),
        View::Handout | View::WorkList(_) | View::Embed(_)
            if store.timeline.yard_fault().is_some() =>
        {
            refused_yard(store)
        }
        View::Handout => html! { <handout::Handout store={store.clone()} /> },
        View::WorkList(part) => {
            html! { <work_list::WorkList store={store.clone()} part={*part} /> }
        }
        View::Embed(Embedding {
            pictures,
            has_caption,
            ..
        }) => html! {
            <div class="screen embed">
                <h1 class="unseen">{ "humpyard" }</h1>
                <Stage store={store.clone()} pictures={pictures.clone()} />
                if *has_caption {
                    <div class="side">{ narration(store) }</div>
                } else {
                    <p class="unseen" aria-live="polite">
                        { store.timeline.step_state().caption.clone() }
                    </p>
                }
                { playback_bar(store) }
            </div>
        },
    }
}

/// Replaces a handout, a work list or an embedded picture whose yard cannot be used. Those views
/// have no room to explain that they show another yard, so they show none.
fn refused_yard(store: &Store) -> Html {
    let fault = store.timeline.yard_fault().cloned();
    let explanation =
        fault.map(|cause| html! { <p class="wrong">{ msg!(yard_has_no_plan, cause) }</p> });
    html! {
        <div class="screen document">
            <div class="paper">
                { for explanation }
                { link(store, msg!(handout_back), store.link.in_view(View::Solve), false) }
            </div>
        </div>
    }
}
