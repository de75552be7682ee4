//! A question with feedback and as many tries as it takes.

use yew::prelude::*;

use crate::lesson::Question;

#[derive(PartialEq, Properties)]
pub(crate) struct QuizProps {
    pub question: Question,
    /// On the right answer, with whether it was the first try.
    #[prop_or_default]
    pub on_solved: Callback<bool>,
}

/// Give it a key, so that a new question starts afresh.
#[component]
pub(crate) fn Quiz(QuizProps { question, on_solved }: &QuizProps) -> Html {
    let tries = use_state(Vec::<usize>::new);
    let is_solved = tries.iter().any(|&index| question.answers[index].is_right);
    let answer = |(index, answer): (usize, &crate::lesson::Answer)| {
        let class = tries.contains(&index).then_some(if answer.is_right { "right" } else { "wrong" });
        let (tries, on_solved, is_right) = (tries.clone(), on_solved.clone(), answer.is_right);
        let onclick = move |_| {
            if is_right && !is_solved {
                on_solved.emit(tries.is_empty());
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
            <p role="status" class={classes!("feedback", latest.map(|answer| if answer.is_right { "right" } else { "wrong" }))}>
                if let Some(answer) = latest {
                    <b>{ if answer.is_right { "Right. " } else { "Not so. " } }</b>{ &answer.reason }
                    if !is_solved { { " Try again." } }
                }
            </p>
        </div>
    }
}
