//! "Predict the step" as homework. Each question is answered once, and the page does not say
//! whether the answer is right.

use yew::prelude::*;

use super::task::{self, Panel, status};
use crate::homework::predictions::{Predictions, Query};
use crate::scene::Picture;
use crate::story::{Highlights, MethodState, triples};
use crate::web::parts::frame::FrameContent;
use crate::web::parts::prose::prose;
use crate::web::parts::quiz::quiz;
use crate::web::state::Store;
use crate::words::{Message, msg};

/// Returns the pictures of the state just before the decision that is asked about.
pub(super) fn pictures(query: &Query) -> Vec<FrameContent> {
    let (_, highlights) = query.question();
    let content = |picture| task::picture(picture, &query.run, query.step - 1, highlights.clone());
    vec![content(Picture::Intervals), content(Picture::Graph)]
}

/// Returns the pseudochains that the method has built before the question, a line for each.
pub(super) fn pseudochains(Query { run, step, .. }: &Query) -> Vec<Message> {
    let line = |(row, members): (usize, _)| {
        msg!(
            answering_row,
            row,
            members = triples::written_pseudochain(run.train(), members)
        )
    };
    (1..)
        .zip(&MethodState::after(run, *step).pseudochains)
        .map(line)
        .collect()
}

pub(super) fn view(store: &Store, predictions: &Predictions) -> Html {
    let (number, count) = (predictions.answers().len() + 1, predictions.queries.len());
    let (contents, asking) =
        if let Some((mut open_question, query)) = store.question().zip(predictions.next()) {
            open_question.question.prompt =
                msg!(answering_number, number, count).then(open_question.question.prompt);
            let line = |line: &Message| html! { <p>{ prose(line, Some(&query.run)) }</p> };
            let so_far = html! { <div>{ for pseudochains(query).iter().map(line) }</div> };
            (
                pictures(query),
                html! {
                    <div class="asking">
                        { quiz(store, &open_question, Some(&query.run)) }
                        { so_far }
                    </div>
                },
            )
        } else {
            let done = msg!(answering_done).then(msg!(game_kept_for_hand_in));
            let last_run = &predictions.queries[count - 1].run;
            let train = task::picture(Picture::Intervals, last_run, 0, Highlights::default());
            (vec![train], status("prompt", Some(&done), None))
        };
    let has_many_trains = predictions
        .queries
        .windows(2)
        .any(|pair| pair[0].run.train() != pair[1].run.train());
    let rules = if has_many_trains {
        msg!(answering_rules).then(msg!(answering_new_trains))
    } else {
        msg!(answering_rules)
    };
    html! {
        <>
            { task::stage(store, contents, None, None, None) }
            <Panel title={msg!(task_predict)}>
                <p class="aside">{ rules }</p>
                { asking }
                { task::brief(store) }
                { task::storage_note(store) }
            </Panel>
        </>
    }
}
