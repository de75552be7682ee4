//! The keys that work anywhere on the page, and the list of all keys.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::closest;
use super::hooks::use_listener;
use super::state::{
    Action, Click, Dialog, InquiryAction, PlaybackAction, State, Store, TimelineMove,
};
use crate::link::{Arrangement, View};
use crate::scene::Picture;
use crate::words::{Message, msg};

/// The selector of the elements that need all keys for themselves.
const TAKES_KEYS: &str =
    "textarea, select, dialog, input:not([type=range], [type=checkbox], [type=file])";

static KEYS: [(&str, Message); 17] = [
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
    ("Shift ← → D Delete U", msg!(keys_slides)),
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

/// Returns whether the focused element has its own use for this key.
fn is_taken(event: &KeyboardEvent) -> bool {
    let is_within = |selector| closest(event, selector).is_some();
    let is_for_element = match &*event.key() {
        // A clicker must work wherever the focus is. A menu would take its keys to change its
        // choice.
        "PageDown" | "PageUp" if is_within(".fills-window, .embedded") => is_within("dialog"),
        _ if is_within(TAKES_KEYS) => true,
        " " => is_within("button, summary, input:not([type=range])"),
        "ArrowLeft" | "ArrowRight" | "Home" | "End" => is_within(".picking input"),
        _ => false,
    };
    is_for_element || event.default_prevented()
}

/// Calls `handle` for each key that the focused element does not need. `handle` returns whether it
/// has used the key.
#[hook]
pub(super) fn use_keys<H: Fn(&KeyboardEvent) -> bool + 'static>(handle: H) {
    let is_shortcut = |key: &KeyboardEvent| key.ctrl_key() || key.meta_key() || key.alt_key();
    use_keys_with_shortcuts(move |key| !is_shortcut(key) && handle(key));
}

/// Does the same as [`use_keys`], but also for the keys that are pressed with Ctrl, Cmd or Alt.
#[hook]
pub(super) fn use_keys_with_shortcuts<H: Fn(&KeyboardEvent) -> bool + 'static>(handle: H) {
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
    Some(match &*key.key() {
        "?" => Action::Show(Some(Dialog::Keys)),
        "Escape" if state.timeline.is_inquiring() => InquiryAction::End.into(),
        "Escape" => Action::Present(false),
        "PageDown" if takes_clicker(state) => Action::Click(Click::Forward),
        "PageUp" if takes_clicker(state) => Action::Click(Click::Back),
        // A slide without steps has no other use for the arrows.
        "ArrowRight" if !has_timeline && state.presentation.is_some() => {
            Action::Click(Click::Forward)
        }
        "ArrowLeft" if !has_timeline && state.presentation.is_some() => Action::Click(Click::Back),
        _ if !has_timeline => return None,
        " " => PlaybackAction::Play(!state.playback.is_playing()).into(),
        "ArrowRight" if key.shift_key() => TimelineMove::NextPhase.into(),
        "ArrowRight" => TimelineMove::Next.into(),
        "ArrowLeft" if key.shift_key() => TimelineMove::PreviousPhase.into(),
        "ArrowLeft" => TimelineMove::Previous.into(),
        "Home" => TimelineMove::To(0).into(),
        "End" => TimelineMove::To(usize::MAX).into(),
        "0" if state.link.viewing.is_presenting => Action::Arrange(Arrangement::ByPhase),
        digit @ ("1" | "2" | "3") if state.link.viewing.is_presenting => {
            let number: usize = digit.parse().ok()?;
            Action::Arrange(Arrangement::Only(Picture::ALL[number - 1]))
        }
        _ => return None,
    })
}

/// A presenter's clicker sends `PageDown` and `PageUp`. On the ordinary page, those keys scroll.
fn takes_clicker(state: &State) -> bool {
    let has_steps = state.link.has_timeline() || state.presentation.is_some();
    has_steps && (state.fills_window() || matches!(state.link.view, View::Embed(_)))
}
