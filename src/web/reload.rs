//! What a reload would lose: the last moment's changes, which the address has yet to show, and a text
//! that was refused or is too long for it. The page leaves them in the tab's storage as it goes.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{NavigationType, PerformanceNavigationTiming};
use yew::prelude::*;

use super::address;
use super::browser::tab_storage;
use super::hooks::use_listener;
use super::state::{State, Store};
use crate::link::Link;

/// A fragment a line: the address as it was left, the link, and perhaps the link with the field's text.
const KEY: &str = "humpyard.v1.left";

#[hook]
pub(super) fn use_parting_note(store: &Store) {
    let store = store.clone();
    use_listener(
        || Some(window().into()),
        "pagehide",
        move |_| {
            let Some(storage) = tab_storage() else { return };
            // If there is no room for the new note, an older one must not stand in for it.
            let _ = storage.remove_item(KEY);
            if let Some(note) = parting_note(&store) {
                let _ = storage.set_item(KEY, &note);
            }
        },
    );
}

fn parting_note(state: &State) -> Option<String> {
    let fragments = Link::fragments(&state.links_to_restore());
    let is_in_address = !state.history.is_address_behind()
        && matches!(&fragments[..], [only] if only.len() <= address::LONGEST_URL);
    (!is_in_address).then(|| format!("{}\n{}", address::fragment(), fragments.join("\n")))
}

/// The fragments that the page follows as it opens, in turn.
pub(super) fn opening_fragments() -> Vec<String> {
    let note = tab_storage().and_then(|storage| {
        let note = storage.get_item(KEY).ok()?;
        storage.remove_item(KEY).ok().and(note)
    });
    match note.as_deref().and_then(|note| note.split_once('\n')) {
        Some((left_at, fragments)) if returns_to(left_at) => {
            let fragments: Vec<_> = fragments.split('\n').map(str::to_owned).collect();
            address::replace(&fragments[0]);
            fragments
        }
        _ => vec![address::fragment()],
    }
}

/// Whether this is the page that was left at that address, and not a link that was opened anew.
fn returns_to(left_at: &str) -> bool {
    let timing = window()
        .performance()
        .map(|clock| clock.get_entries_by_type("navigation").get(0));
    let timing = timing.and_then(|timing| timing.dyn_into::<PerformanceNavigationTiming>().ok());
    // The address can still change after a reload has begun. But frames share their tab's storage, so
    // in a frame only the address tells whose note this is.
    let is_in_frame = window().top().ok().flatten() != Some(window());
    match timing.map(|timing| timing.type_()) {
        Some(NavigationType::Reload) if !is_in_frame => true,
        Some(NavigationType::Reload | NavigationType::BackForward) => {
            left_at == address::fragment()
        }
        _ => false,
    }
}
