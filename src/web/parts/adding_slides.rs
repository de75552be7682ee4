//! The button "Add to my slides", and the note that follows it.

use yew::prelude::*;

use super::controls::{icon_button, link, once_per_double_click, styled_button, toggle};
use super::icons::Icon;
use crate::lecture::{Content, Edit, Slide, SlideChange, Steps};
use crate::link::{LectureSource, Link, View};
use crate::web::state::{LectureAction, Store, Timeline, named_ranges};
use crate::words::msg;

pub(super) fn add_slide_button(onclick: Callback<MouseEvent>) -> Html {
    let onclick = once_per_double_click(onclick);
    html! {
        <button type="button" class="add-slide" aria-label={msg!(slides_add)} {onclick}>
            { Icon::AddSlide.html() }
            <span>{ msg!(slides_add) }</span>
        </button>
    }
}

/// Says which slide was added, and offers to widen it to a range of steps.
pub(crate) fn added_note(store: &Store) -> Html {
    let note = store.lectures.added().map(|(slide, index)| {
        let slides = Link::to(View::Slides(LectureSource::Current, None));
        let remove = store.on(LectureAction::Edit(Edit::Remove(slide.id)));
        html! {
            <div class="added card">
                <b>{ msg!(slides_added, number = index + 1) }</b>
                if let Content::Steps(steps) = &slide.content && store.link.has_timeline() {
                    { range_choices(store, &slide, steps, &store.timeline, store.timeline.place()) }
                }
                if store.tasks.saved_work().is_refused() {
                    <span class="wrong">{ msg!(slides_not_stored) }</span>
                }
                { styled_button("quiet", msg!(game_undo), remove) }
                { link(store, msg!(slides_open), slides, false) }
                { icon_button(Icon::Close, msg!(dismiss), store.on(LectureAction::CloseNote)) }
            </div>
        }
    });
    html! { <div class="added-place" aria-live="polite">{ note }</div> }
}

/// Draws a toggle for each named range around `place`. Pressing it again leaves only `place`.
pub(crate) fn range_choices(
    store: &Store,
    slide: &Slide,
    steps: &Steps,
    timeline: &Timeline,
    place: usize,
) -> Html {
    let own_range = timeline.range_of(steps);
    let choice = |(name, range)| {
        let is_chosen = range == own_range;
        let changed = steps.with_range(if is_chosen { place..=place } else { range }, timeline);
        let change = SlideChange::Content(Box::new(Content::Steps(changed)));
        let choose = store.on(LectureAction::Edit(Edit::Change(slide.id, change)));
        toggle(name, is_chosen, once_per_double_click(choose))
    };
    named_ranges(timeline, place)
        .into_iter()
        .map(choice)
        .collect()
}
