//! The shelves' places in the browser's storage. Where that is refused, work lasts until the page is closed.

use web_sys::Storage;

use super::browser;
use super::state::{Action, ShelfName};

fn place(shelf: ShelfName) -> Option<(Storage, &'static str)> {
    Some(match shelf {
        ShelfName::Practice => (browser::storage()?, "humpyard.v1.practice"),
        ShelfName::Homework => (browser::storage()?, "humpyard.v1.homework"),
        ShelfName::Students => (browser::tab_storage()?, "humpyard.v1.students"),
    })
}

pub(super) fn read(shelf: ShelfName) -> Option<String> {
    let (storage, key) = place(shelf)?;
    storage.get_item(key).ok()?
}

/// Says whether the browser took it.
pub(super) fn write(shelf: ShelfName, text: Option<&str>) -> bool {
    place(shelf).is_some_and(|(storage, key)| match text {
        Some(text) => storage.set_item(key, text).is_ok(),
        None => storage.remove_item(key).is_ok(),
    })
}

/// What is on each shelf just now.
pub(super) fn read_all() -> impl Iterator<Item = Action> {
    ShelfName::ALL
        .into_iter()
        .map(|shelf| Action::Stored(shelf, read(shelf).map(Into::into)))
}
