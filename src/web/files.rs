//! Files that the user drops or picks.

use std::rc::Rc;

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::FileList;
use yew::prelude::*;

use super::browser;
use super::hooks::use_listener;
use super::state::{Action, ClassChange, Store};
use super::worker::client::Upload;
use crate::input::FileOptions;
use crate::link::{Link, View};

fn uploads(files: Option<FileList>) -> Vec<Rc<Upload>> {
    let Some(files) = files else { return Vec::new() };
    (0..files.length()).filter_map(|index| files.get(index)).map(Upload::of).collect()
}

/// The files of a file field's event. The field is emptied, or choosing the same again would do nothing.
pub(super) fn picked(event: &Event) -> Vec<Rc<Upload>> {
    let Some(field) = browser::field(event) else { return Vec::new() };
    let files = uploads(field.files());
    field.set_value("");
    files
}

/// Takes the files that are dropped anywhere on the page.
#[hook]
pub(super) fn use_dropped_files(store: &Store) {
    let store = store.clone();
    let on_drop = move |event: &Event| {
        let files = uploads(event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files()));
        let Some(first) = files.first().cloned() else { return };
        event.prevent_default();
        match store.link.view {
            // A train would lead into the solver.
            View::Homework(_) => {}
            View::SetHomework | View::MarkHomework => {
                store.send(Action::ChangeClass(ClassChange::Add(files)));
                store.send(Action::Visit(Link::to(View::MarkHomework)));
            }
            _ => store.send(Action::Open(first, FileOptions::default())),
        }
    };
    use_listener(|| Some(window().into()), "dragover", Event::prevent_default);
    use_listener(|| Some(window().into()), "drop", on_drop);
}
