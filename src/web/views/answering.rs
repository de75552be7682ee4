//! Predict the step as homework: each question is answered once, and nothing says how well.

use yew::prelude::*;

use super::task::{self, Panel, status};
use crate::homework::attempt::Predictions;
use crate::scene::Picture;
use crate::story::{Board, Run, Spotlight, triples};
use crate::web::parts::frame::Subject;
use crate::web::parts::prose::prose;
use crate::web::parts::quiz::quiz;
use crate::web::state::Store;
use crate::words::msg;

/// The pictures for the question that comes before `step`.
pub(super) fn pictures_before(predictions: &Predictions, step: usize, spotlight: &Spotlight) -> Vec<Subject> {
    let subject = |picture| task::picture(picture, &predictions.run, step - 1, spotlight.clone());
    vec![subject(Picture::Intervals), subject(Picture::Graph)]
}

/// What the method has built before `step`.
pub(super) fn pseudochains_before(run: &Run, step: usize) -> Html {
    let line = |(index, row)| {
        let members = triples::written_pseudochain(run.train(), row);
        html! { <p>{ prose(&msg!(answering_row, row = index + 1_usize, members), Some(run)) }</p> }
    };
    html! { <div>{ for Board::after(run, step).pseudochains.iter().enumerate().map(line) }</div> }
}

pub(super) fn view(store: &Store, predictions: &Predictions) -> Html {
    let run = &predictions.run;
    let (subjects, asking) = if let Some(mut posed) = store.question() {
        let place =
            msg!(answering_number, number = predictions.answers().len() + 1, count = predictions.steps.len());
        posed.question.prompt = place.then(posed.question.prompt);
        let asking =
            html! { <>{ quiz(store, &posed, Some(run)) }{ pseudochains_before(run, posed.number) }</> };
        (pictures_before(predictions, posed.number, &posed.spotlight.unwrap_or_default()), asking)
    } else {
        let done = status("prompt", Some(&msg!(answering_done).then(msg!(game_kept_for_hand_in))), None);
        (vec![task::picture(Picture::Intervals, run, 0, Spotlight::default())], done)
    };
    html! {
        <>
            { task::stage(store, subjects, None, None, None) }
            <Panel title={msg!(task_predict)}>
                <p class="aside">{ msg!(answering_rules) }</p>
                { asking }
                { task::storage_note(store) }
            </Panel>
        </>
    }
}
