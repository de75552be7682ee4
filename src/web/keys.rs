//! The keys that work anywhere on the page, and the list of all keys.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::closest;
use super::hooks::use_listener;
use super::state::{Action, Dialog, Move, PlaybackAction, State, Store};
use crate::link::{Arrangement, Link, View};
use crate::scene::Picture;
use crate::words::{Message, msg};

/// What has its own use for the keys.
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
        let keys = keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> });
        html! { <><dt>{ for keys }</dt><dd>{ effect.clone() }</dd></> }
    };
    html! { <dl class="keys">{ for KEYS.iter().map(entry) }</dl> }
}

/// Calls `handle` for each key that is not being typed into something. It returns whether it used the key.
#[hook]
pub(super) fn use_keys<H: Fn(&KeyboardEvent) -> bool + 'static>(handle: H) {
    let on_key = move |event: &Event| {
        let Some(key) = event.dyn_ref::<KeyboardEvent>() else {
            return;
        };
        let is_typing = closest(event, TAKES_KEYS).is_some();
        let is_pressing = key.key() == " "
            && closest(event, "button, summary, input:not([type=range])").is_some();
        let is_sliding = matches!(&*key.key(), "ArrowLeft" | "ArrowRight" | "Home" | "End")
            && closest(event, ".picking input").is_some();
        let is_taken = is_typing
            || is_sliding
            || is_pressing
            || event.default_prevented()
            || key.ctrl_key()
            || key.meta_key()
            || key.alt_key();
        if !is_taken && handle(key) {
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
    let takes_clicker = state.fills_window() || matches!(state.link.view, View::Embed(_));
    Some(match &*key.key() {
        "?" => Action::Show(Some(Dialog::Keys)),
        "Escape" => Action::Present(false),
        _ if !has_timeline => return None,
        " " => PlaybackAction::Play(!state.playback.is_playing).into(),
        "ArrowRight" => Action::from(if key.shift_key() {
            Move::NextPhase
        } else {
            Move::Next
        }),
        "ArrowLeft" => Action::from(if key.shift_key() {
            Move::PreviousPhase
        } else {
            Move::Previous
        }),
        "Home" => Action::from(Move::To(0)),
        "End" => Action::from(Move::To(usize::MAX)),
        "PageDown" if takes_clicker => {
            turn_chapter(state, true).unwrap_or(Action::from(Move::Next))
        }
        "PageUp" if takes_clicker => {
            turn_chapter(state, false).unwrap_or(Action::from(Move::Previous))
        }
        digit @ ("0" | "1" | "2" | "3") if state.link.viewing.is_presenting => {
            let picture = digit
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .map(|index| Picture::ALL[index]);
            Action::Arrange(picture.map_or(Arrangement::ByPhase, Arrangement::Only))
        }
        _ => return None,
    })
}

/// At either end of a chapter, the clicker goes on to its neighbour.
fn turn_chapter(state: &State, is_forward: bool) -> Option<Action> {
    let View::Learn(chapter) = state.link.view else {
        return None;
    };
    let (edge, neighbour) = if is_forward {
        (state.last_place(), chapter.next()?)
    } else {
        (0, chapter.previous()?)
    };
    (state.place == edge).then(|| Action::Visit(Link::to(View::Learn(neighbour))))
}
