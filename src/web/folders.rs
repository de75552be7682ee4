//! The files within folders that have been dropped.

use std::rc::Rc;

use js_sys::{Array, Function, Promise};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

use super::worker::client::Upload;
use crate::words::{Message, msg};

/// More than any class hands in, so the folder is a wrong one and is better not read.
const MOST_FOUND: usize = 10_000;

/// In order of their paths. Fails with a sentence.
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
                outcome(|done, failed| entry.file_with_callback_and_callback(done, failed)).await;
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

/// A reader gives them in batches, until one is empty.
async fn entries_of(folder: &FileSystemDirectoryEntry) -> Result<Vec<FileSystemEntry>, JsValue> {
    let (reader, mut entries) = (folder.create_reader(), Vec::new());
    loop {
        let batch = outcome(|done, failed| {
            drop(reader.read_entries_with_callback_and_callback(done, failed))
        });
        let batch: Array = batch.await?.unchecked_into();
        if batch.length() == 0 {
            return Ok(entries);
        }
        entries.extend(batch.iter().map(JsCast::unchecked_into));
    }
}

/// Of a call that takes one callback for success and one for failure.
fn outcome(call: impl Fn(&Function, &Function)) -> JsFuture {
    Promise::new(&mut |done, failed| call(&done, &failed)).into()
}
