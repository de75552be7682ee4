//! Predict the step: playback stops before each of GREEDY-PC's decisions.

use std::rc::Rc;

use yew::prelude::*;

use super::task::{block, panel, paragraph, row, storage_note};
use crate::lesson::predict::{Score, is_decision, question};
use crate::scene::Picture;
use crate::story::Phase;
use crate::web::parts::controls::{button, styled_button};
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::quiz::Quiz;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Move, Store};
use crate::web::storage::Slot;
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(super) struct PredictProps {
    pub store: Store,
    /// Where the score is kept.
    pub slot: Slot,
}

#[component]
pub(super) fn Predict(PredictProps { store, slot }: &PredictProps) -> Html {
    let redraw = use_force_update();
    let (run, next) = (store.run(), store.still.step + 1);
    let (asked, spotlight) = store.awaits_answer().then(|| question(run, next)).flatten().unzip();
    let score = Score::read(&slot.read(), run);
    let total = (0..run.start_of(Phase::RollIn)).filter(|&step| is_decision(run, step)).count();
    let on_first_try = {
        let (slot, score) = (slot.clone(), score.clone());
        move |is_right| {
            slot.write(&score.clone().with(next, is_right).written());
            redraw.force_update();
        }
    };
    let restart = store.with({
        let slot = slot.clone();
        move |state, _| {
            slot.write("");
            Action::Visit(state.link.at_step(0))
        }
    });
    let is_over = store.last_reachable() == run.last_step();
    let phase = run.phase_at(store.place);
    let pictures =
        if phase > Phase::Algorithm { vec![Picture::Yard] } else { vec![Picture::Intervals, Picture::Graph] };
    // One button serves throughout, so that the keyboard's focus stays on it.
    let (class, text, action) = match &asked {
        Some(_) if score.has(next) => ("primary", msg!(predict_continue), Action::Move(Move::Reveal)),
        Some(_) => ("", msg!(predict_skip), Action::Move(Move::Reveal)),
        None if is_over => ("primary", msg!(predict_watch), Action::Play(true)),
        None => ("primary", msg!(predict_next), Action::Move(Move::To(usize::MAX))),
    };
    let quiz = match asked {
        Some(question) => html! { <Quiz key={next} run={Rc::clone(run)} {question} {on_first_try} /> },
        None => paragraph("", &if is_over { msg!(predict_over) } else { msg!(predict_rules) }, None),
    };
    let mut parts = vec![
        paragraph(
            "aside score",
            &msg!(predict_score, right = score.right(), tried = score.tried(), total),
            None,
        ),
        html! { <div aria-live="polite">{ Html::from_iter([quiz]) }</div> },
        row(vec![styled_button(class, text, store.on(action)), button(msg!(game_restart), restart)]),
        storage_note(store),
    ];
    // Any earlier, T would give the answers away.
    if phase >= Phase::Algorithm {
        parts.insert(3, html! { <MethodPanel still={Rc::clone(&store.still)} /> });
    }
    Html::from_iter([
        html! { <Stage store={store.clone()} {pictures} {spotlight} /> },
        block("side", vec![narration(store)]),
        panel(&msg!(task_predict), parts),
        playback_bar(store),
    ])
}
