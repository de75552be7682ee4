//! Keeps the shelves in the browser's storage. Where that is refused, work lasts until the page is closed.

use gloo::utils::window;
use web_sys::Storage;
use yew::prelude::*;

use super::browser;
use super::hooks::use_listener;
use super::state::{Action, ShelfName, Store};

fn place(shelf: ShelfName) -> Option<(Storage, &'static str)> {
    Some(match shelf {
        ShelfName::Practice => (browser::storage()?, "humpyard.v1.practice"),
        ShelfName::Homework => (browser::storage()?, "humpyard.v1.homework"),
        ShelfName::Students => (browser::tab_storage()?, "humpyard.v1.students"),
    })
}

fn read(shelf: ShelfName) -> Option<String> {
    let (storage, key) = place(shelf)?;
    storage.get_item(key).ok()?
}

/// Says whether the browser took it.
fn write(shelf: ShelfName, text: Option<&str>) -> bool {
    place(shelf).is_some_and(|(storage, key)| match text {
        Some(text) => storage.set_item(key, text).is_ok(),
        None => storage.remove_item(key).is_ok(),
    })
}

/// What is on each shelf just now.
pub(super) fn read_all() -> impl Iterator<Item = Action> {
    ShelfName::ALL.into_iter().map(|shelf| Action::Stored(shelf, read(shelf).map(Into::into)))
}

#[hook]
pub(super) fn use_storage(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(store.shelves.clone(), move |shelves| {
        for name in ShelfName::ALL.into_iter().filter(|&name| shelves[name].needs_saving()) {
            let text = shelves[name].merged_into(read(name).as_deref());
            if write(name, text.as_deref()) {
                dispatcher.dispatch(Action::Stored(name, text.map(Into::into)));
            } else if name != ShelfName::Students {
                dispatcher.dispatch(Action::StorageRefused);
            }
        }
    });
    let catch_up = {
        let dispatcher = store.dispatcher();
        move |_: &Event| read_all().for_each(|stored| dispatcher.dispatch(stored))
    };
    use_listener(|| Some(window().into()), "storage", catch_up.clone());
    // A page that Back brings out of the browser's cache has missed those events.
    use_listener(|| Some(window().into()), "pageshow", catch_up);
}
