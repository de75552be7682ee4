//! Predict the step as homework: each question is answered once, and nothing says how well.

use yew::prelude::*;

use super::task::{self, block, group, panel, paragraph, status};
use crate::homework::attempt::Predictions;
use crate::lesson::{Answer, Question, predict};
use crate::scene::Picture;
use crate::story::{Board, Spotlight, triples};
use crate::web::parts::controls::{styled_button, toggle};
use crate::web::parts::frame::Subject;
use crate::web::state::Store;
use crate::words::msg;

/// A question with what the method has done just before it.
pub(super) struct Asked {
    pub question: Question,
    pub subjects: Vec<Subject>,
    pub pseudochains: Html,
}

/// `index` counts from 0.
pub(super) fn asked(predictions: &Predictions, index: usize) -> Option<Asked> {
    let (run, step) = (&predictions.run, *predictions.steps.get(index)?);
    let (question, spotlight) = predict::question(run, step)?;
    let subject = |picture| task::picture(picture, run, step - 1, spotlight.clone());
    let line = |(index, row)| {
        let members = triples::written_pseudochain(run.train(), row);
        paragraph("", &msg!(answering_row, row = index + 1_usize, members), Some(run))
    };
    Some(Asked {
        question,
        subjects: vec![subject(Picture::Intervals), subject(Picture::Graph)],
        pseudochains: block("", Board::after(run, step).pseudochains.iter().enumerate().map(line).collect()),
    })
}

/// An answer is final, so it is `picked` first and then confirmed.
pub(super) fn view(
    store: &Store,
    predictions: &Predictions,
    picked: Option<usize>,
    on_pick: &Callback<usize>,
    on_confirm: Callback<MouseEvent>,
) -> Html {
    let (run, answered, count) = (&predictions.run, predictions.answers().len(), predictions.steps.len());
    let mut parts = vec![paragraph("aside", &msg!(answering_rules), None)];
    let subjects = if let Some(Asked { question, subjects, pseudochains }) = asked(predictions, answered) {
        let answer = |(place, answer): (usize, &Answer)| {
            toggle(&answer.text, picked == Some(place), on_pick.reform(move |_| place))
        };
        let prompt = msg!(answering_number, number = answered + 1, count).then(question.prompt.clone());
        parts.extend([
            status("prompt", Some(&prompt), Some(run)),
            pseudochains,
            group("row answers", &question.prompt, question.answers.iter().enumerate().map(answer).collect()),
            styled_button(if picked.is_some() { "primary" } else { "" }, msg!(answering_confirm), on_confirm),
        ]);
        subjects
    } else {
        parts.push(status("prompt", Some(&msg!(answering_done).then(msg!(game_kept_for_hand_in))), None));
        vec![task::picture(Picture::Intervals, run, 0, Spotlight::default())]
    };
    parts.push(task::storage_note(store));
    Html::from_iter([task::stage(store, subjects, None, None, None), panel(&msg!(task_predict), parts)])
}
