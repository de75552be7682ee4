//! Files that the user drops or picks.

use std::rc::Rc;

use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DataTransfer, File, FileList, FileSystemEntry};
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, GradeSheetAction, MarkingAction, Store, TaskAction};
use super::worker::client::Upload;
use super::{browser, folders};
use crate::homework::archive::is_clutter;
use crate::homework::hand_in;
use crate::input::FileOptions;
use crate::link::{Link, View};
use crate::words::msg;

/// No hand-in ends so. Those that cannot be filled in get advice on what to export.
const GRADE_SHEET_ENDINGS: [&str; 5] = [".csv", ".tsv", ".xlsx", ".xls", ".ods"];

fn uploads(files: Option<FileList>) -> Vec<Rc<Upload>> {
    let Some(files) = files else {
        return Vec::new();
    };
    let upload = |file: File| {
        let path = js_sys::Reflect::get(&file, &"webkitRelativePath".into())
            .ok()
            .and_then(|path| path.as_string());
        Rc::new(Upload {
            name: path
                .filter(|path| !path.is_empty())
                .unwrap_or_else(|| file.name()),
            file,
        })
    };
    (0..files.length())
        .filter_map(|index| files.get(index))
        .map(upload)
        .collect()
}

/// The files of a file field's event. The field is emptied, or choosing the same again would do nothing.
pub(super) fn picked(event: &Event) -> Vec<Rc<Upload>> {
    let Some(field) = browser::field(event) else {
        return Vec::new();
    };
    let files = uploads(field.files());
    field.set_value("");
    files
}

/// Hand-ins go to the class. A table that lies in no folder is its grade sheet.
pub(super) fn add_to_marking(store: &Store, files: Vec<Rc<Upload>>) {
    let is_sheet = |name: &str| {
        !name.contains('/')
            && GRADE_SHEET_ENDINGS
                .iter()
                .any(|ending| name.to_ascii_lowercase().ends_with(ending))
    };
    let (mut sheets, mut hand_ins): (Vec<_>, Vec<_>) =
        files.into_iter().partition(|file| is_sheet(&file.name));
    if let Some(sheet) = sheets.pop() {
        store.send(GradeSheetAction::Open(sheet));
    }
    // Any further tables are listed as not marked.
    hand_ins.extend(sheets);
    hand_ins.retain(|file| !is_clutter(&file.name));
    if !hand_ins.is_empty() {
        store.send(MarkingAction::Add(hand_ins));
    }
}

/// For a student to go on from.
pub(super) fn load_hand_in(store: &Store, upload: &Upload) {
    let (store, start) = (
        store.clone(),
        upload
            .file
            .slice_with_i32_and_i32(0, hand_in::MOST_BYTES as i32 + 1),
    );
    spawn_local(async move {
        let text = async { JsFuture::from(start.ok()?.text()).await.ok()?.as_string() };
        store.send(match text.await {
            Some(text) => TaskAction::LoadHandIn(text.into()).into(),
            None => Action::Notify(Some(msg!(load_refused, cause = msg!(file_unreadable)))),
        });
    });
}

/// Among a drop's files, a folder is one that cannot be read.
fn drop_on_marking(store: &Store, dropped: &DataTransfer, mut files: Vec<Rc<Upload>>) {
    let items = dropped.items();
    let entries =
        (0..items.length()).filter_map(|index| items.get(index)?.webkit_get_as_entry().ok()?);
    let folders: Vec<_> = entries.filter(FileSystemEntry::is_directory).collect();
    files.retain(|file| folders.iter().all(|folder| folder.name() != file.name));
    store.send(Action::Visit(Link::to(View::MarkHomework)));
    add_to_marking(store, files);
    if folders.is_empty() {
        return;
    }
    let store = store.clone();
    spawn_local(async move {
        match folders::files_in(folders).await {
            Ok(files) if files.is_empty() => store.send(Action::Notify(Some(msg!(folder_empty)))),
            Ok(files) => add_to_marking(&store, files),
            Err(fault) => store.send(Action::Notify(Some(fault))),
        }
    });
}

/// Takes the files that are dropped anywhere on the page.
#[hook]
pub(super) fn use_dropped_files(store: &Store) {
    let store = store.clone();
    let on_drop = move |event: &Event| {
        let Some(dropped) = event.unchecked_ref::<DragEvent>().data_transfer() else {
            return;
        };
        let files = uploads(dropped.files());
        let Some(first) = files.first().cloned() else {
            return;
        };
        event.prevent_default();
        // Set homework offers students to go on from a hand-in. Anything more is a class, for marking.
        let is_one_hand_in = files.len() == 1 && first.name.to_ascii_lowercase().ends_with(".json");
        match store.link.view {
            View::Homework(_) if files.len() > 1 => {
                store.send(Action::Notify(Some(msg!(load_one_file))))
            }
            View::Homework(_) => load_hand_in(&store, &first),
            View::SetHomework if is_one_hand_in => load_hand_in(&store, &first),
            View::SetHomework | View::MarkHomework => drop_on_marking(&store, &dropped, files),
            _ => {
                let note = msg!(
                    file_only_first,
                    name = first.name.as_str(),
                    count = files.len()
                );
                store.send(Action::Open(first, FileOptions::default()));
                if files.len() > 1 {
                    store.send(Action::Notify(Some(note)));
                }
            }
        }
    };
    use_listener(|| Some(window().into()), "dragover", Event::prevent_default);
    use_listener(|| Some(window().into()), "drop", on_drop);
}
