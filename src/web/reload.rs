//! Keeps what a reload would lose: the latest changes, which the address does not show yet, and a
//! text that is refused or too long for the address. The page writes them to the tab's storage as
//! it closes, and reads them as it opens.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{NavigationType, PerformanceNavigationTiming};
use yew::prelude::*;

use super::address;
use super::browser::tab_storage;
use super::hooks::use_listener;
use super::state::{State, Store};
use crate::link::Link;

/// The key of the note in storage. The note has one fragment on each line: the address as it was
/// left, the link that was shown, and perhaps a link with the field's text.
const KEY: &str = "humpyard.v1.left";

#[hook]
pub(super) fn use_reload_note(store: &Store) {
    let store = store.clone();
    use_listener(
        || Some(window().into()),
        "pagehide",
        move |_| {
            let Some(storage) = tab_storage() else { return };
            // The old note is removed first, so that it is not used if the new one does not fit.
            let _ = storage.remove_item(KEY);
            if let Some(note) = reload_note(&store) {
                let _ = storage.set_item(KEY, &note);
            }
        },
    );
}

fn reload_note(state: &State) -> Option<String> {
    let fragments = Link::fragments(&state.links_to_restore());
    let is_in_address = !state.history.is_address_behind()
        && matches!(&fragments[..], [only] if only.len() <= address::LONGEST_URL);
    (!is_in_address).then(|| format!("{}\n{}", address::fragment(), fragments.join("\n")))
}

/// Returns the fragments that the page should follow in turn as it opens.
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

/// Returns whether the user has come back to the page that was left at this address, and has not
/// opened a link anew.
fn returns_to(left_at: &str) -> bool {
    let timing = window()
        .performance()
        .map(|clock| clock.get_entries_by_type("navigation").get(0));
    let timing = timing.and_then(|timing| timing.dyn_into::<PerformanceNavigationTiming>().ok());
    // After a reload the addresses are not compared, because the address can still change once the
    // reload has begun. A frame has to compare them, because it shares its tab's storage and the
    // note may belong to another frame.
    let is_in_frame = window().top().ok().flatten() != Some(window());
    match timing.map(|timing| timing.type_()) {
        Some(NavigationType::Reload) if !is_in_frame => true,
        Some(NavigationType::Reload | NavigationType::BackForward) => {
            left_at == address::fragment()
        }
        _ => false,
    }
}
