//! The keys that work anywhere on the page, and the list of all keys.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::closest;
use super::hooks::use_listener;
use super::state::{Action, Dialog, InquiryAction, PlaybackAction, State, Store, TimelineMove};
use crate::link::{Arrangement, Link, View};
use crate::scene::Picture;
use crate::words::{Message, msg};

/// The selector of the elements that need all keys for themselves.
const TAKES_KEYS: &str =
    "textarea, select, dialog, input:not([type=range], [type=checkbox], [type=file])";

static KEYS: [(&str, Message); 16] = [
    ("Enter", msg!(keys_enter)),
    ("Space", msg!(keys_play)),
    ("← →", msg!(keys_step)),
    ("Shift ← →", msg!(keys_phase)),
    ("Home End", msg!(keys_ends)),
    ("PageUp PageDown", msg!(keys_clicker)),
    ("1 2 3 0", msg!(keys_picture)),
    ("Esc", msg!(keys_leave)),
    ("↑ ↓", msg!(keys_light)),
    ("Enter ← →", msg!(keys_hold)),
    ("↑ ↓ Enter", msg!(keys_choose)),
    ("+ −", msg!(keys_zoom)),
    ("1 … 9", msg!(keys_track)),
    ("B", msg!(keys_back)),
    ("U H", msg!(keys_undo)),
    ("?", msg!(keys_list)),
];

pub(super) fn list() -> Html {
    let entry = |(keys, effect): &(&'static str, Message)| {
        let keys = keys
            .split(' ')
            .map(|key| html! { <kbd>{ msg!(key_name, key) }</kbd> });
        html! { <><dt>{ for keys }</dt><dd>{ effect.clone() }</dd></> }
    };
    html! { <dl class="keys">{ for KEYS.iter().map(entry) }</dl> }
}

/// Returns whether the focused element or the browser has its own use for this key.
fn is_taken(event: &KeyboardEvent) -> bool {
    let is_within = |selector| closest(event, selector).is_some();
    let is_for_element = match &*event.key() {
        _ if is_within(TAKES_KEYS) => true,
        " " => is_within("button, summary, input:not([type=range])"),
        "ArrowLeft" | "ArrowRight" | "Home" | "End" => is_within(".picking input"),
        _ => false,
    };
    let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
    is_for_element || is_shortcut || event.default_prevented()
}

/// Calls `handle` for each key that the focused element does not need. `handle` returns whether it
/// has used the key.
#[hook]
pub(super) fn use_keys<H: Fn(&KeyboardEvent) -> bool + 'static>(handle: H) {
    let on_key = move |event: &Event| {
        let Some(key) = event.dyn_ref::<KeyboardEvent>() else {
            return;
        };
        if !is_taken(key) && handle(key) {
            event.prevent_default();
        }
    };
    use_listener(|| Some(document().into()), "keydown", on_key);
}

#[hook]
pub(super) fn use_page_keys(store: &Store) {
    let store = store.clone();
    use_keys(move |key| {
        action(&store, key)
            .map(|action| store.send(action))
            .is_some()
    });
}

fn action(state: &State, key: &KeyboardEvent) -> Option<Action> {
    let has_timeline = state.link.has_timeline();
    // A presenter's clicker sends PageDown and PageUp. On the ordinary page, those keys scroll.
    let takes_clicker = state.fills_window() || matches!(state.link.view, View::Embed(_));
    Some(match &*key.key() {
        "?" => Action::Show(Some(Dialog::Keys)),
        "Escape" if state.timeline.is_inquiring() => InquiryAction::End.into(),
        "Escape" => Action::Present(false),
        _ if !has_timeline => return None,
        " " => PlaybackAction::Play(!state.playback.is_playing()).into(),
        "ArrowRight" if key.shift_key() => TimelineMove::NextPhase.into(),
        "ArrowRight" => TimelineMove::Next.into(),
        "ArrowLeft" if key.shift_key() => TimelineMove::PreviousPhase.into(),
        "ArrowLeft" => TimelineMove::Previous.into(),
        "Home" => TimelineMove::To(0).into(),
        "End" => TimelineMove::To(usize::MAX).into(),
        "PageDown" if takes_clicker => {
            turn_chapter(state, true).unwrap_or(TimelineMove::Next.into())
        }
        "PageUp" if takes_clicker => {
            turn_chapter(state, false).unwrap_or(TimelineMove::Previous.into())
        }
        "0" if state.link.viewing.is_presenting => Action::Arrange(Arrangement::ByPhase),
        digit @ ("1" | "2" | "3") if state.link.viewing.is_presenting => {
            let number: usize = digit.parse().ok()?;
            Action::Arrange(Arrangement::Only(Picture::ALL[number - 1]))
        }
        _ => return None,
    })
}

/// Returns the action that opens the neighbouring chapter, if the place is at that end of a
/// chapter.
fn turn_chapter(state: &State, is_forward: bool) -> Option<Action> {
    let View::Learn(chapter) = state.link.view else {
        return None;
    };
    let (edge, neighbour) = if is_forward {
        (state.timeline.last_place(), chapter.next()?)
    } else {
        (0, chapter.previous()?)
    };
    (state.timeline.place() == edge).then(|| Action::Visit(Link::to(View::Learn(neighbour))))
}
