//! A question with feedback and as many tries as it takes.

use std::rc::Rc;

use yew::prelude::*;

use super::prose::prose;
use crate::lesson::{Answer, Question};
use crate::story::Run;
use crate::words::{Argument, Message, msg};

#[derive(PartialEq, Properties)]
pub(crate) struct QuizProps {
    pub question: Question,
    /// Of the train whose destinations the question names.
    #[prop_or_default]
    pub run: Option<Rc<Run>>,
    /// On the first try, with whether it was right.
    #[prop_or_default]
    pub on_first_try: Callback<bool>,
}

/// Give it a key, so that a new question starts afresh.
#[component]
pub(crate) fn Quiz(QuizProps { question, run, on_first_try }: &QuizProps) -> Html {
    let tries = use_state(Vec::<usize>::new);
    let is_solved = tries.iter().any(|&index| question.answers[index].is_right);
    let answer = |(index, answer): (usize, &Answer)| {
        let class = tries.contains(&index).then_some(if answer.is_right { "right" } else { "wrong" });
        let (tries, on_first_try, is_right) = (tries.clone(), on_first_try.clone(), answer.is_right);
        let onclick = move |_| {
            if tries.is_empty() {
                on_first_try.emit(is_right);
            }
            tries.set(tries.iter().copied().chain([index]).collect());
        };
        html! { <button type="button" {class} {onclick}>{ answer.text.clone() }</button> }
    };
    let latest = tries.last().map(|&index| &question.answers[index]);
    html! {
        <div class="quiz" role="group" aria-labelledby="prompt">
            <p class="prompt" id="prompt">{ prose(&question.prompt, run.as_deref()) }</p>
            <div class="row">{ for question.answers.iter().enumerate().map(answer) }</div>
            <p
                role="status"
                class={classes!("feedback", latest.map(|answer| if answer.is_right { "right" } else { "wrong" }))}
            >
                if let Some(answer) = latest {
                    { prose(&feedback(answer, is_solved), run.as_deref()) }
                }
            </p>
        </div>
    }
}

fn feedback(answer: &Answer, is_solved: bool) -> Message {
    let verdict = if answer.is_right { msg!(quiz_right) } else { msg!(quiz_wrong) };
    let feedback = msg!(two_sentences, first = Argument::strong(verdict), second = answer.reason.clone());
    if is_solved { feedback } else { feedback.then(msg!(quiz_try_again)) }
}
