//! Reads and writes the reader's work in the browser's storage. If the browser refuses storage, the
//! work lasts until the page is closed.

use web_sys::Storage;

use super::browser;
use super::state::{Action, StorageEvent, StorageKey};

fn location(key: StorageKey) -> Option<(Storage, &'static str)> {
    Some(match key {
        StorageKey::Practice => (browser::storage()?, "humpyard.v1.practice"),
        StorageKey::Homework => (browser::storage()?, "humpyard.v1.homework"),
        StorageKey::Rules => (browser::storage()?, "humpyard.v1.rules"),
        StorageKey::Lectures => (browser::storage()?, "humpyard.v1.lectures"),
        StorageKey::Lesson => (browser::storage()?, "humpyard.v1.lesson"),
        StorageKey::Students => (browser::tab_storage()?, "humpyard.v1.students"),
    })
}

pub(super) fn read(key: StorageKey) -> Option<String> {
    let (storage, name) = location(key)?;
    storage.get_item(name).ok()?
}

/// Stores `text`, or removes the key if there is no text. Returns whether the browser did so.
pub(super) fn write(key: StorageKey, text: Option<&str>) -> bool {
    location(key).is_some_and(|(storage, name)| match text {
        Some(text) => storage.set_item(name, text).is_ok(),
        None => storage.remove_item(name).is_ok(),
    })
}

/// Returns one action for each key, which tells the state what the browser has under that key.
pub(super) fn read_all() -> impl Iterator<Item = Action> {
    StorageKey::ALL
        .into_iter()
        .map(|key| StorageEvent::Stored(key, read(key).map(Into::into)).into())
}
