//! Predict the step: playback stops before each of GREEDY-PC's decisions.

use std::collections::BTreeMap;
use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::predict::{is_decision, question};
use crate::scene::Picture;
use crate::story::Phase;
use crate::web::parts::controls::styled_button;
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::PlaybackBar;
use crate::web::parts::quiz::Quiz;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Move, StoreProps};

#[component]
pub(super) fn Predict(StoreProps { store }: &StoreProps) -> Html {
    // By step: whether the first try was right.
    let solved = use_state(BTreeMap::<usize, bool>::new);
    let (run, next) = (store.run(), store.still.step + 1);
    let (asked, spotlight) = store.awaits_answer().then(|| question(run, next)).flatten().unzip();
    let total = (0..run.start_of(Phase::RollIn)).filter(|&step| is_decision(run, step)).count();
    let score = format!(
        "{} of {} right at the first try, with {total} in all.",
        solved.values().filter(|&&first| first).count(),
        solved.len()
    );
    let on_solved = {
        let solved = solved.clone();
        move |is_first_try| solved.set([(next, is_first_try)].into_iter().chain((*solved).clone()).collect())
    };
    let is_over = *store.steps().end() == run.last_step();
    // One button serves throughout, so that the keyboard's focus stays on it.
    let (text, action) = match &asked {
        Some(_) if solved.contains_key(&next) => ("Continue", Action::Move(Move::Reveal)),
        Some(_) => ("Skip", Action::Move(Move::Reveal)),
        None if is_over => ("Watch the yard", Action::Play(true)),
        None => ("To the next question", Action::Move(Move::To(usize::MAX))),
    };
    html! {
        <>
            <Stage store={store.clone()} pictures={if store.still.moment().phase() > Phase::Algorithm { vec![Picture::Yard] } else { vec![Picture::Intervals, Picture::Graph] }} {spotlight} />
            <div class="side">{ narration(store) }</div>
            <section class="panel card" aria-labelledby="task-title" tabindex="0">
                <h2 id="task-title">{ "Predict the step" }</h2>
                <p class="aside" data-score="">{ score }</p>
                <div aria-live="polite">
                    if let Some(question) = asked {
                        <Quiz key={next} {question} {on_solved} />
                    } else {
                        <p>{ if is_over { "That was the last question." } else { "Playback stops before each of GREEDY-PC’s decisions." } }</p>
                    }
                </div>
                { styled_button(if text == "Skip" { "" } else { "primary" }, text, store.on(action)) }
                <MethodPanel still={Rc::clone(&store.still)} />
            </section>
            <PlaybackBar store={store.clone()} />
        </>
    }
}
