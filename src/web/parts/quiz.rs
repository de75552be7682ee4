//! Questions with answers to choose from. Homework takes one answer and does not say whether it is
//! right. Everywhere else, an answer gets its reason at once.

use yew::prelude::*;

use super::controls::{styled_button, toggle};
use super::prose::prose;
use crate::lesson::Answer;
use crate::lesson::script::Purpose;
use crate::link::View;
use crate::story::Run;
use crate::web::browser;
use crate::web::state::{OpenQuestion, Store, TaskAction, TimelineMove};
use crate::words::{Argument, Message, msg};

/// Draws a question with its answers. `run` gives the destinations that the question names.
pub(crate) fn quiz(store: &Store, open_question: &OpenQuestion, run: Option<&Run>) -> Html {
    html! {
        <>
            <p class="prompt" id="prompt" aria-live="polite">
                { prose(&open_question.question.prompt, run) }
            </p>
            { answers(store, open_question, run) }
        </>
    }
}

/// Draws the answers alone. The question must stand elsewhere, with the id `prompt`.
pub(crate) fn answers(store: &Store, open_question: &OpenQuestion, run: Option<&Run>) -> Html {
    let OpenQuestion {
        number,
        question,
        picks,
        ..
    } = open_question;
    let is_homework = matches!(store.link.view, View::Homework(_));
    let latest = picks.last().map(|&place| &question.answers[place]);
    // Only the lesson invites another try. In Predict, the reason for a wrong answer already gives
    // the right one away.
    let is_open = matches!(store.link.view, View::Learn(_))
        && picks.iter().all(|&place| !question.answers[place].is_right);
    let answer = |(place, answer): (usize, &Answer)| {
        let pick = store.on(TaskAction::PickAnswer {
            question: *number,
            place,
        });
        if is_homework {
            toggle(&answer.text, picks.last() == Some(&place), pick)
        } else {
            let class = if picks.contains(&place) {
                verdict_class(answer)
            } else {
                ""
            };
            styled_button(class, &answer.text, pick)
        }
    };
    let confirm_class = if latest.is_some() { "primary" } else { "" };
    let confirm = store.on(TaskAction::ConfirmAnswer);
    html! {
        <div class="quiz" role="group" aria-labelledby="prompt">
            <div class="row answers">{ for question.answers.iter().enumerate().map(answer) }</div>
            if is_homework {
                { styled_button(confirm_class, msg!(answering_confirm), confirm) }
            } else {
                <p role="status" class={classes!("feedback", latest.map(verdict_class))}>
                    { for latest.map(|answer| prose(&feedback(answer, is_open), run)) }
                </p>
            }
        </div>
    }
}

/// Draws Yes and No under a beat that asks for a decision. The buttons stay under the next beat,
/// and show there whether the guess was right.
pub(crate) fn guess_buttons(store: &Store) -> Html {
    let (is_yes, is_shown) = match store.timeline.beat().map(|beat| beat.purpose) {
        Some(Purpose::Ask { is_yes }) => (is_yes, false),
        Some(Purpose::Reveal { is_yes }) => (is_yes, true),
        _ => return Html::default(),
    };
    let guess = if is_shown {
        store.tasks.guess(&store.timeline)
    } else {
        None
    };
    let choice = |text: Message, says_yes: bool| {
        let class = match guess {
            Some(guess) if guess == says_yes && says_yes == is_yes => "right",
            Some(guess) if guess == says_yes => "wrong",
            _ => "",
        };
        let onclick = (!is_shown).then(|| {
            store.on(TaskAction::GuessDecision {
                beat: store.timeline.place(),
                says_yes,
            })
        });
        html! {
            <button
                type="button"
                {class}
                aria-disabled={(is_shown && class.is_empty()).to_string()}
                {onclick}
            >
                { text }
            </button>
        }
    };
    let verdict = guess.map(|guess| {
        if guess == is_yes {
            msg!(quiz_right)
        } else {
            msg!(quiz_wrong)
        }
    });
    // Continue disappears once it is pressed. The focus goes to the caption, from where Tab leads
    // to the next Yes and No.
    let go_on = store.on(TimelineMove::Next).reform(|click| {
        browser::focus("narration");
        click
    });
    html! {
        <div class="row call" role="group" aria-label={msg!(call_title)}>
            { choice(msg!(answer_yes), true) }
            { choice(msg!(answer_no), false) }
            <b role="status">{ for verdict }</b>
            if is_shown {
                { styled_button("primary", msg!(predict_continue), go_on) }
            }
        </div>
    }
}

fn verdict_class(answer: &Answer) -> &'static str {
    if answer.is_right { "right" } else { "wrong" }
}

fn feedback(answer: &Answer, is_open: bool) -> Message {
    let verdict = if answer.is_right {
        msg!(quiz_right)
    } else {
        msg!(quiz_wrong)
    };
    let feedback = msg!(
        two_sentences,
        first = Argument::strong(verdict),
        second = answer.reason.clone()
    );
    if is_open {
        feedback.then(msg!(quiz_try_again))
    } else {
        feedback
    }
}
