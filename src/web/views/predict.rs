//! Predict the step: playback stops before each of GREEDY-PC's decisions.

use std::rc::Rc;

use yew::prelude::*;

use super::task::{Panel, storage_note};
use crate::homework::predictions::Predictions;
use crate::scene::Picture;
use crate::story::{Phase, StepState};
use crate::web::parts::controls::{button, styled_button};
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration_over;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::quiz::answers;
use crate::web::parts::stage::Stage;
use crate::web::state::{ActiveTask, PlaybackAction, Store, TaskAction, TimelineMove};
use crate::words::msg;

pub(super) fn view(store: &Store, task: &ActiveTask, predictions: &Predictions) -> Html {
    let (run, score, open_question) = (store.run(), task.score(), store.question());
    let is_over = store.timeline.last_reachable() == run.last_step();
    let phase = run.phase_at(store.timeline.place());
    let pictures = if phase > Phase::Algorithm {
        vec![Picture::Yard]
    } else {
        vec![Picture::Intervals, Picture::Graph]
    };
    // One button serves all cases, so that it keeps the keyboard's focus.
    let (class, text, action) = match &open_question {
        Some(open_question) if score.has(open_question.number) => (
            "primary",
            msg!(predict_continue),
            PlaybackAction::Move(TimelineMove::Reveal),
        ),
        Some(_) => (
            "",
            msg!(predict_skip),
            PlaybackAction::Move(TimelineMove::Reveal),
        ),
        None if is_over => ("primary", msg!(predict_watch), PlaybackAction::Play(true)),
        None => (
            "primary",
            msg!(predict_next),
            PlaybackAction::Move(TimelineMove::To(usize::MAX)),
        ),
    };
    let highlights = open_question
        .as_ref()
        .and_then(|open_question| open_question.highlights.clone());
    let step_state = Rc::new(StepState {
        highlights: highlights.clone().unwrap_or_default(),
        ..StepState::clone(store.timeline.step_state())
    });
    let answer_buttons = open_question
        .as_ref()
        .map(|open_question| answers(store, open_question, Some(run)));
    let below = html! {
        <div class="predicting">
            { for answer_buttons }
            <div class="onward">{ styled_button(class, text, store.on(action)) }</div>
        </div>
    };
    let score_text = msg!(
        predict_score,
        right = score.right(),
        tried = score.tried(),
        total = predictions.queries.len()
    );
    html! {
        <>
            <Stage store={store.clone()} {pictures} {highlights} />
            <div class="side">{ narration_over(store, below) }</div>
            <Panel title={msg!(task_predict)}>
                <p>{ if is_over { msg!(predict_over) } else { msg!(predict_rules) } }</p>
                <p class="aside score">{ score_text }</p>
                <div class="row">
                    { button(msg!(game_restart), store.on(TaskAction::StartAgain)) }
                    if score.tried() == 0 && task.has_earlier_work() {
                        { button(msg!(game_undo), store.on(TaskAction::Undo)) }
                    }
                </div>
                if phase == Phase::Algorithm {
                    <MethodPanel {step_state} />
                }
                { storage_note(store) }
            </Panel>
            { playback_bar(store) }
        </>
    }
}
