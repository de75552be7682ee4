//! The files within folders that have been dropped.

use std::rc::Rc;

use js_sys::{Array, Function, Promise};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

use super::worker::client::Upload;
use crate::words::{Message, msg};

/// No class hands in this many files. A folder with more was dropped by mistake, and is not read.
const MOST_FOUND: usize = 10_000;

/// Returns the files in the order of their paths, or a sentence that says why they cannot be read.
pub(super) async fn files_in(
    mut entries: Vec<FileSystemEntry>,
) -> Result<Vec<Rc<Upload>>, Message> {
    let mut files = Vec::new();
    while let Some(entry) = entries.pop() {
        let name = entry.full_path().trim_start_matches('/').to_owned();
        let unreadable = |_| msg!(folder_unreadable, name = name.as_str());
        if entry.is_directory() {
            entries.extend(
                entries_of(entry.unchecked_ref())
                    .await
                    .map_err(unreadable)?,
            );
        } else {
            let entry: &FileSystemFileEntry = entry.unchecked_ref();
            let file =
                as_future(|done, failed| entry.file_with_callback_and_callback(done, failed)).await;
            files.push(Rc::new(Upload {
                file: file.map_err(unreadable)?.unchecked_into(),
                name,
            }));
        }
        if files.len() + entries.len() > MOST_FOUND {
            return Err(msg!(folder_too_large, limit = MOST_FOUND));
        }
    }
    files.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(files)
}

/// Returns all entries of a folder. The browser gives them in batches, and the last batch is empty.
async fn entries_of(folder: &FileSystemDirectoryEntry) -> Result<Vec<FileSystemEntry>, JsValue> {
    let (reader, mut entries) = (folder.create_reader(), Vec::new());
    loop {
        let batch = as_future(|done, failed| {
            drop(reader.read_entries_with_callback_and_callback(done, failed));
        });
        let batch: Array = batch.await?.unchecked_into();
        if batch.length() == 0 {
            return Ok(entries);
        }
        entries.extend(batch.iter().map(JsCast::unchecked_into));
    }
}

/// Turns a call that takes one callback for success and one for failure into a future.
fn as_future(call: impl Fn(&Function, &Function)) -> JsFuture {
    Promise::new(&mut |done, failed| call(&done, &failed)).into()
}
