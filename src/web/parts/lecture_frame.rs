//! What stands around a slide while a lecture is presented: its title, its remark and the buttons.

use yew::prelude::*;

use super::controls::{button, icon_button, styled_button};
use super::icons::Icon;
use crate::lecture::Content;
use crate::web::state::{Action, Click, Presentation, Store};
use crate::words::msg;

/// A slide without steps is drawn as a whole page, with its own title and remark.
fn has_stage(presentation: &Presentation) -> bool {
    matches!(presentation.slide.content, Content::Steps(_))
}

pub(crate) fn bar(store: &Store, presentation: &Presentation) -> Html {
    let (number, count) = (presentation.index + 1, presentation.slide_count);
    let (from, to) = presentation.range.clone().into_inner();
    let has_left = store.has_left_slide();
    let step = (from < to && !has_left).then(|| {
        let number = store.timeline.place() - from + 1;
        msg!(slides_step, number, count = to - from + 1)
    });
    let click = |click| store.on(Action::Click(click));
    let return_to_slide = store.on(Action::ReturnToSlide);
    html! {
        <header class="lecture-bar">
            if has_stage(presentation) && !presentation.slide.title.is_empty() {
                <h1>{ &presentation.slide.title }</h1>
            }
            <nav aria-label={msg!(nav_slides)}>
                if has_left {
                    { styled_button("primary", msg!(slides_return), return_to_slide) }
                }
                { icon_button(Icon::Previous, msg!(slides_back), click(Click::Back)) }
                <span role="status" data-slide={number.to_string()}>
                    { msg!(slides_place, number, count) }
                    if let Some(step) = step {
                        { " " }
                        <small>{ step }</small>
                    }
                </span>
                { icon_button(Icon::Next, msg!(slides_forward), click(Click::Forward)) }
                { button(msg!(leave_presentation), store.on(Action::Present(false))) }
            </nav>
        </header>
    }
}

pub(crate) fn remark(presentation: &Presentation) -> Html {
    html! {
        if has_stage(presentation) && !presentation.slide.remark.is_empty() {
            <aside class="lecture-remark card" aria-label={msg!(slide_remark)} tabindex="0">
                { &presentation.slide.remark }
            </aside>
        }
    }
}
