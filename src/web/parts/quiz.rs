//! A question with feedback and as many tries as it takes.

use yew::prelude::*;

use crate::lesson::{Answer, Question};

#[derive(PartialEq, Properties)]
pub(crate) struct QuizProps {
    pub question: Question,
    /// On the first try, with whether it was right.
    #[prop_or_default]
    pub on_first_try: Callback<bool>,
}

/// Give it a key, so that a new question starts afresh.
#[component]
pub(crate) fn Quiz(QuizProps { question, on_first_try }: &QuizProps) -> Html {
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
        html! { <button type="button" {class} {onclick}>{ &answer.text }</button> }
    };
    let latest = tries.last().map(|&index| &question.answers[index]);
    html! {
        <div class="quiz" role="group" aria-labelledby="prompt">
            <p class="prompt" id="prompt">{ &question.prompt }</p>
            <div class="row">{ for question.answers.iter().enumerate().map(answer) }</div>
            <p
                role="status"
                class={classes!("feedback", latest.map(|answer| if answer.is_right { "right" } else { "wrong" }))}
            >
                if let Some(answer) = latest {
                    <b>{ if answer.is_right { "Right. " } else { "Not so. " } }</b>
                    { &answer.reason }
                    if !is_solved { { " Try again." } }
                }
            </p>
        </div>
    }
}
