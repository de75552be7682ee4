//! The thumbnails, which can be selected, moved, duplicated and deleted by pointer, touch and keys.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use yew::prelude::*;

use super::page::SlidePage;
use crate::lecture::{Content, Edit, Lecture, Slide, SlideId};
use crate::web::browser;
use crate::web::keys::use_keys_with_shortcuts;
use crate::web::language::use_words;
use crate::web::parts::icons::Icon;
use crate::web::state::{Dispatcher, LectureAction, send};
use crate::words::{Message, msg};

/// The thumbnails are drawn a few at a time, so that a long lecture opens at once.
const DRAWN_AT_FIRST: usize = 9;
const DRAWN_PER_TURN: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct ThumbnailsProps {
    pub lecture: Rc<Lecture>,
    pub selected: usize,
    /// Whether the lecture can be changed. One from a link cannot.
    pub is_own: bool,
    pub dispatcher: Dispatcher,
}

/// The slide that the pointer holds, and whether it has been moved yet.
type Drag = Option<(SlideId, bool)>;

#[component]
pub(super) fn Thumbnails(props: &ThumbnailsProps) -> Html {
    use_words();
    let ThumbnailsProps {
        lecture,
        dispatcher,
        ..
    } = props;
    let &ThumbnailsProps {
        selected, is_own, ..
    } = props;
    let drawn = use_state(|| DRAWN_AT_FIRST);
    use_effect_with((*drawn, lecture.slides.len()), {
        let drawn = drawn.setter();
        move |&(so_far, count)| {
            let turn = (so_far <= count)
                .then(|| Timeout::new(0, move || drawn.set(so_far + DRAWN_PER_TURN)));
            move || drop(turn)
        }
    });
    use_keys_with_shortcuts({
        let (lecture, dispatcher) = (Rc::clone(lecture), dispatcher.clone());
        move |key| {
            let is_in_list = browser::closest(key, ".thumbnails").is_some();
            let action = history_action(key)
                .or_else(|| slide_action(key, &lecture, selected).filter(|_| is_in_list));
            let Some(action) =
                action.filter(|action| is_own || matches!(action, LectureAction::Select(_)))
            else {
                return false;
            };
            dispatcher.dispatch(action.into());
            if is_in_list {
                // An element that is moved or removed loses the focus.
                browser::focus("selected-slide");
            }
            true
        }
    });

    let drag = use_mut_ref(|| Drag::None);
    let onpointerdown = {
        let (drag, lecture) = (drag.clone(), Rc::clone(lecture));
        move |event: PointerEvent| {
            // A finger scrolls the list, unless it is on a grip.
            let holds =
                event.pointer_type() == "mouse" || browser::closest(&event, ".grip").is_some();
            let slide = browser::number_at(&event, "data-slide-index")
                .and_then(|index| lecture.slides.get(index));
            drag.replace(
                slide
                    .filter(|_| holds && is_own)
                    .map(|slide| (slide.id, false)),
            );
        }
    };
    let onpointermove = {
        let (drag, lecture, dispatcher) = (drag.clone(), Rc::clone(lecture), dispatcher.clone());
        move |event: PointerEvent| {
            let held = drag.borrow().filter(|_| event.buttons() != 0);
            let Some(((id, has_moved), index)) = held.zip(index_under(&event)) else {
                return;
            };
            if lecture.index_of(id) != Some(index) {
                drag.replace(Some((id, true)));
                let action = if has_moved {
                    LectureAction::DragOn(id, index)
                } else {
                    LectureAction::Edit(Edit::Move(id, index))
                };
                dispatcher.dispatch(action.into());
            }
        }
    };
    let release = Callback::from(move |_| _ = drag.take());
    let thumbnail = |(index, slide): (usize, &Slide)| {
        html! {
            <Thumbnail
                key={slide.id}
                slide={slide.clone()}
                {index}
                is_selected={index == selected}
                is_drawn={index < *drawn || index == selected}
                {is_own}
                dispatcher={dispatcher.clone()}
            />
        }
    };
    html! {
        <ol
            class="thumbnails"
            aria-label={msg!(nav_slides)}
            {onpointerdown}
            {onpointermove}
            onpointerup={release.clone()}
            onpointercancel={release.clone()}
            onpointerleave={release}
        >
            { for lecture.slides.iter().enumerate().map(thumbnail) }
        </ol>
    }
}

/// Returns the index of the thumbnail under the pointer. A finger's events all go to the element on
/// which it came down, so the event's own target will not do.
fn index_under(event: &PointerEvent) -> Option<usize> {
    let under = document().element_from_point(event.client_x() as f32, event.client_y() as f32)?;
    under
        .closest("[data-slide-index]")
        .ok()??
        .get_attribute("data-slide-index")?
        .parse()
        .ok()
}

fn history_action(key: &KeyboardEvent) -> Option<LectureAction> {
    let is_shortcut = key.ctrl_key() || key.meta_key();
    match (&*key.key().to_lowercase(), is_shortcut, key.shift_key()) {
        ("z", true, false) | ("u", false, _) => Some(LectureAction::Undo),
        ("z", true, true) | ("y", true, _) => Some(LectureAction::Redo),
        _ => None,
    }
}

fn slide_action(key: &KeyboardEvent, lecture: &Lecture, selected: usize) -> Option<LectureAction> {
    let (slide, last) = (lecture.slides.get(selected)?, lecture.slides.len() - 1);
    let target = match &*key.key() {
        _ if key.ctrl_key() || key.meta_key() || key.alt_key() => return None,
        "Delete" | "Backspace" => return Some(LectureAction::Edit(Edit::Remove(slide.id))),
        "d" | "D" => {
            return Some(LectureAction::Edit(Edit::Insert(
                selected + 1,
                Box::new(slide.clone()),
            )));
        }
        "ArrowLeft" | "ArrowUp" => selected.saturating_sub(1),
        "ArrowRight" | "ArrowDown" => last.min(selected + 1),
        "Home" => 0,
        "End" => last,
        _ => return None,
    };
    Some(if key.shift_key() && target != selected {
        LectureAction::Edit(Edit::Move(slide.id, target))
    } else {
        LectureAction::Select(lecture.slides[target].id)
    })
}

#[derive(PartialEq, Properties)]
struct ThumbnailProps {
    slide: Slide,
    index: usize,
    is_selected: bool,
    is_drawn: bool,
    is_own: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Thumbnail(props: &ThumbnailProps) -> Html {
    use_words();
    let &ThumbnailProps {
        ref slide,
        index,
        is_selected,
        ..
    } = props;
    let select = send(&props.dispatcher, LectureAction::Select(slide.id));
    // On a narrow screen, the editor stands below the thumbnails and out of view.
    let select = Callback::from(move |click: MouseEvent| {
        select.emit(click);
        if !browser::is_wide() {
            browser::go_to("slide-editor");
        }
    });
    html! {
        <li data-slide-index={index.to_string()} aria-current={is_selected.then_some("true")}>
            <div class="thumbnail" aria-hidden="true">
                if props.is_drawn {
                    <SlidePage slide={slide.clone()} />
                }
            </div>
            <button
                type="button"
                id={is_selected.then_some("selected-slide")}
                tabindex={if is_selected { "0" } else { "-1" }}
                onclick={select}
            >
                <b>{ index + 1 }</b>
                { " " }
                <span>{ &slide.title }</span>
                { " " }
                <small>{ kind(&slide.content) }</small>
            </button>
            if props.is_own {
                <span class="grip">{ Icon::Grip.html() }</span>
            }
        </li>
    }
}

fn kind(content: &Content) -> Option<Message> {
    match content {
        Content::Text => Some(msg!(slide_kind_text)),
        Content::Steps(steps) if steps.from.index < steps.to.index => Some(msg!(
            slide_kind_range,
            count = (steps.to.index - steps.from.index).saturating_add(1),
            plays = steps.plays
        )),
        _ => None,
    }
}
