//! Files that the user drops or picks.

use std::rc::Rc;

use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DataTransfer, File, FileList, FileSystemEntry};
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, GradeSheetAction, LectureAction, MarkingAction, Store, TaskAction};
use super::worker::client::Upload;
use super::{browser, folders};
use crate::homework::archive::is_clutter;
use crate::homework::hand_in;
use crate::input::FileOptions;
use crate::lecture;
use crate::link::{Link, View};
use crate::words::msg;

/// A file with one of these endings is a grade sheet, and never a hand-in. If the page cannot fill
/// in the format, it tells the teacher which format to export.
const GRADE_SHEET_ENDINGS: [&str; 5] = [".csv", ".tsv", ".xlsx", ".xls", ".ods"];

/// The name of a lecture's file has this before its `.json`.
pub(super) const LECTURE_MARK: &str = ".lecture";

/// Returns the file's path, if the user has picked a whole folder.
fn path_in_folder(file: &File) -> Option<String> {
    let path = js_sys::Reflect::get(file, &"webkitRelativePath".into()).ok()?;
    path.as_string().filter(|path| !path.is_empty())
}

fn is_grade_sheet(file: &Upload) -> bool {
    let name = file.name.to_ascii_lowercase();
    let is_table = GRADE_SHEET_ENDINGS
        .iter()
        .any(|ending| name.ends_with(ending));
    is_table && !name.contains('/')
}

fn uploads(files: Option<FileList>) -> Vec<Rc<Upload>> {
    let Some(files) = files else {
        return Vec::new();
    };
    let upload = |file: File| {
        let name = path_in_folder(&file).unwrap_or_else(|| file.name());
        Rc::new(Upload { name, file })
    };
    (0..files.length())
        .filter_map(|index| files.get(index))
        .map(upload)
        .collect()
}

/// Returns the files of a file field's event. The field is emptied, because choosing the same file
/// again would otherwise do nothing.
pub(super) fn picked(event: &Event) -> Vec<Rc<Upload>> {
    let Some(field) = browser::field(event) else {
        return Vec::new();
    };
    let files = uploads(field.files());
    field.set_value("");
    files
}

/// Gives the teacher's files to the marking. A table that is in no folder is taken as the grade
/// sheet, and all other files as hand-ins.
pub(super) fn add_to_marking(store: &Store, files: Vec<Rc<Upload>>) {
    let (mut sheets, mut hand_ins): (Vec<_>, Vec<_>) =
        files.into_iter().partition(|file| is_grade_sheet(file));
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

/// Returns the file's text. Of a file that is longer than `limit`, it returns one byte more than
/// the limit, which is enough to refuse the file.
fn text_of(upload: &Upload, limit: usize) -> impl Future<Output = Option<String>> + use<> {
    let start = upload.file.slice_with_i32_and_i32(0, limit as i32 + 1);
    async { JsFuture::from(start.ok()?.text()).await.ok()?.as_string() }
}

/// Loads a hand-in, so that the student can continue from it.
pub(super) fn load_hand_in(store: &Store, upload: &Upload) {
    let (store, text) = (store.clone(), text_of(upload, hand_in::MOST_BYTES));
    spawn_local(async move {
        store.send(match text.await {
            Some(text) => TaskAction::LoadHandIn(text.into()).into(),
            None => Action::Notify(Some(msg!(load_refused, cause = msg!(file_unreadable)))),
        });
    });
}

/// Keeps the lecture in a file beside the user's others, and opens it.
pub(super) fn load_lecture(store: &Store, upload: &Upload) {
    // A browser drops a byte-order mark from the text, so three bytes more are read.
    let text = text_of(upload, lecture::MOST_BYTES + 3);
    let (store, name) = (store.clone(), upload.name.clone());
    spawn_local(async move {
        let text = text.await.map(Rc::from).ok_or(msg!(file_unreadable));
        store.send(LectureAction::OpenFile { name, text });
    });
}

/// Opens the marking view with the dropped files, and then adds the files within any dropped
/// folders.
fn drop_on_marking(store: &Store, dropped: &DataTransfer, mut files: Vec<Rc<Upload>>) {
    let items = dropped.items();
    let entries =
        (0..items.length()).filter_map(|index| items.get(index)?.webkit_get_as_entry().ok()?);
    let folders: Vec<_> = entries.filter(FileSystemEntry::is_directory).collect();
    // The browser also lists each folder as a file, which cannot be read.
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
        // The view for setting homework lets a student continue from one hand-in. Any other drop
        // there is taken as a class's files, for marking.
        let is_one_hand_in = files.len() == 1 && first.name.to_ascii_lowercase().ends_with(".json");
        match store.link.view {
            View::Homework(_) if files.len() > 1 => {
                store.send(Action::Notify(Some(msg!(load_one_file))));
            }
            View::Slides(..) => files.iter().for_each(|file| load_lecture(&store, file)),
            View::Homework(_) => load_hand_in(&store, &first),
            View::SetHomework if is_one_hand_in => load_hand_in(&store, &first),
            View::SetHomework | View::MarkHomework => drop_on_marking(&store, &dropped, files),
            _ if first.name.contains(LECTURE_MARK) => load_lecture(&store, &first),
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
