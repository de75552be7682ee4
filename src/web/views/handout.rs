//! Every step with its pictures and explanation, to print.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::prelude::*;

use crate::link::{Link, View};
use crate::scene::theme::LIGHT;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::story::{Phase, Run, StepState};
use crate::web::parts::controls::{link, static_picture};
use crate::web::parts::prose::{key, printed};
use crate::web::state::StoreProps;
use crate::words::{msg, shortened};

/// The heading shortens a longer train, so that it does not fill the first page.
const MOST_TRAIN_CHARS: usize = 1500;

/// A handout with more steps comes in parts, because it would take too much of a browser's memory.
const STEPS_PER_PART: usize = 600;
/// The steps are drawn a few at a time, so that the page keeps answering input.
const STEPS_PER_TURN: usize = 4;

pub(super) fn print_button(is_ready: bool) -> Html {
    html! {
        <button
            type="button"
            class="primary"
            disabled={!is_ready}
            onclick={|_| drop(window().print())}
        >
            { msg!(handout_print) }
        </button>
    }
}

#[component]
pub(super) fn Handout(StoreProps { store }: &StoreProps) -> Html {
    let run = store.run();
    let first = store.timeline.step_state().step / STEPS_PER_PART * STEPS_PER_PART;
    let end = run.moments.len().min(first + STEPS_PER_PART);
    let pages = use_memo(
        (
            store.timeline.step_state().clone(),
            store.link.switches,
            store.preferences.loaded_language().to_owned(),
        ),
        |_| std::cell::RefCell::new(Vec::new()),
    );
    let redraw = use_force_update();
    let mut pages = pages.borrow_mut();
    let drawn = first + pages.len();
    pages.extend(
        (drawn..end)
            .take(STEPS_PER_TURN)
            .map(|step| page(run, step, store.link.switches)),
    );
    let is_ready = first + pages.len() == end;
    use_effect(move || {
        let turn = (!is_ready).then(|| Timeout::new(0, move || redraw.force_update()));
        move || drop(turn)
    });
    let part = |text, step| {
        let to = Link {
            step,
            ..store.link.clone()
        };
        link(store, text, to, false)
    };
    let train_text = shortened(&run.train().labels().join(", "), MOST_TRAIN_CHARS);
    html! {
        <div class="screen document">
            <div class="paper">
                <div class="row unprinted">
                    { print_button(is_ready) }
                    { link(store, msg!(handout_back), store.link.in_view(View::Solve), false) }
                    if first > 0 {
                        { part(msg!(handout_earlier), first - 1) }
                    }
                    if end < run.moments.len() {
                        { part(msg!(handout_later), end) }
                    }
                </div>
                <section class="sheet">
                    <h2>
                        { msg!(handout_title, method = run.source.title()) }
                        <small>{ msg!(result_tracks, count = run.extent.tracks) }</small>
                    </h2>
                    <p class="aside">{ msg!(handout_train, train = train_text) }</p>
                    { key(run) }
                    { for pages.iter().cloned() }
                </section>
            </div>
        </div>
    }
}

fn page(run: &Rc<Run>, step: usize, switches: Switches) -> Html {
    let step_state = StepState::new(run, step);
    let phase = run.phase_at(step);
    let pictures: &[_] = if run.pulls_back() && run.has_plan_at(step) {
        &[
            (Picture::Yard, 600.0, 260.0),
            (Picture::Routes, 340.0, 260.0),
        ]
    } else if phase <= Phase::Algorithm {
        &[
            (Picture::Intervals, 600.0, 290.0),
            (Picture::Graph, 340.0, 290.0),
        ]
    } else {
        &[(Picture::Yard, 940.0, 280.0)]
    };
    let draw = |&(picture, width, height): &(Picture, f64, f64)| {
        let scene = Scene::at_rest(&step_state, switches);
        static_picture(
            &picture.draw(scene, Canvas::new(width, height, &LIGHT)),
            picture.describe(&step_state),
        )
    };
    html! {
        <figure class="handout-step">
            <figcaption>
                <b>{ msg!(handout_step, step, phase = phase.title()) }</b>
                { printed(&step_state.caption, run) }
            </figcaption>
            <div>{ for pictures.iter().map(draw) }</div>
        </figure>
    }
}
