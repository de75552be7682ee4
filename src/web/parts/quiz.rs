//! The one way to ask a question. Homework takes one answer and says nothing of it. Everywhere else an
//! answer gets its reason at once, and there are as many tries as it takes.

use yew::prelude::*;

use super::controls::{styled_button, toggle};
use super::prose::prose;
use crate::lesson::Answer;
use crate::link::View;
use crate::story::Run;
use crate::web::state::{Deed, Posed, Store};
use crate::words::{Argument, Message, msg};

/// `run` is of the train whose destinations the question names.
pub(crate) fn quiz(store: &Store, posed: &Posed, run: Option<&Run>) -> Html {
    let Posed { number, question, picks, .. } = posed;
    let is_homework = matches!(store.link.view, View::Homework(_));
    let latest = picks.last().map(|&place| &question.answers[place]);
    let is_solved = picks.iter().any(|&place| question.answers[place].is_right);
    let answer = |(place, answer): (usize, &Answer)| {
        let pick = store.on(Deed::Pick { question: *number, place });
        if is_homework {
            toggle(&answer.text, picks.last() == Some(&place), pick)
        } else {
            styled_button(if picks.contains(&place) { verdict_class(answer) } else { "" }, &answer.text, pick)
        }
    };
    html! {
        <div class="quiz" role="group" aria-labelledby="prompt">
            <p class="prompt" id="prompt" aria-live="polite">{ prose(&question.prompt, run) }</p>
            <div class="row answers">{ for question.answers.iter().enumerate().map(answer) }</div>
            if is_homework {
                { styled_button(if latest.is_some() { "primary" } else { "" }, msg!(answering_confirm), store.on(Deed::Confirm)) }
            } else {
                <p role="status" class={classes!("feedback", latest.map(verdict_class))}>
                    { for latest.map(|answer| prose(&feedback(answer, is_solved), run)) }
                </p>
            }
        </div>
    }
}

fn verdict_class(answer: &Answer) -> &'static str {
    if answer.is_right { "right" } else { "wrong" }
}

fn feedback(answer: &Answer, is_solved: bool) -> Message {
    let verdict = if answer.is_right { msg!(quiz_right) } else { msg!(quiz_wrong) };
    let feedback = msg!(two_sentences, first = Argument::strong(verdict), second = answer.reason.clone());
    if is_solved { feedback } else { feedback.then(msg!(quiz_try_again)) }
}
