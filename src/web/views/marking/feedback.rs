//! One student's feedback, to read, print or save.

use std::rc::Rc;

use yew::prelude::*;

use super::feedback_page;
use crate::homework::{Assignment, Row};
use crate::web::language::{self, use_words};
use crate::web::parts::controls::{button, button_if};
use crate::web::views::handout::print_button;
use crate::web::{browser, download};
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(super) struct FeedbackProps {
    pub assignment: Assignment,
    pub row: Rc<Row>,
    pub on_previous: Option<Callback<MouseEvent>>,
    pub on_next: Option<Callback<MouseEvent>>,
    pub on_close: Callback<MouseEvent>,
}

#[component]
pub(super) fn Feedback(
    FeedbackProps {
        assignment,
        row,
        on_previous,
        on_next,
        on_close,
    }: &FeedbackProps,
) -> Html {
    use_words();
    use_effect_with((), |()| browser::go_to("app"));
    let article = use_memo((Rc::clone(row), language::current()), |(row, _)| {
        feedback_page::article(assignment, row)
    });
    let save = Callback::from({
        let (assignment, row) = (assignment.clone(), Rc::clone(row));
        move |_| {
            let page = feedback_page::document(&assignment, &row, &language::current());
            download::bytes(
                &format!("{}.html", row.feedback_name()),
                page.as_bytes(),
                "text/html",
            );
        }
    });
    html! {
        <div class="screen document">
            <div class="paper">
                <div class="row unprinted">
                    { print_button(true) }
                    { button(msg!(feedback_save), save) }
                    { button_if(msg!(feedback_previous), on_previous.clone()) }
                    { button_if(msg!(feedback_next), on_next.clone()) }
                    { button(msg!(replay_close), on_close.clone()) }
                </div>
                <section class="sheet">
                    { Html::from_html_unchecked(String::clone(&article).into()) }
                </section>
            </div>
        </div>
    }
}
