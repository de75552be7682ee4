//! Files that the user drops or picks.

use gloo::file::callbacks::read_as_bytes;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::File;
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, Dispatcher, Input, Store};
use super::worker::client::Job;
use crate::input::{FileOptions, MAX_INPUT_BYTES, ReadError};
use crate::words::msg;

/// Decodes a file in its worker, and puts the text in the field. A new file ends the work on the last.
#[hook]
pub(super) fn use_opener(dispatcher: Dispatcher) -> Callback<(File, FileOptions)> {
    let (reader, job) = (use_mut_ref(|| None), use_mut_ref(|| None));
    use_callback(dispatcher, move |(file, options): (File, FileOptions), dispatcher| {
        let (dispatcher, opened, job) = (dispatcher.clone(), file.clone(), job.clone());
        let finish =
            move |result| dispatcher.dispatch(Action::Input(Input::OpenFile(opened.clone(), result)));
        job.take();
        if file.size() > MAX_INPUT_BYTES as f64 {
            return finish(Err(ReadError::too_large().message()));
        }
        reader.replace(Some(read_as_bytes(&gloo::file::File::from(file), move |bytes| match bytes {
            Ok(bytes) => drop(job.replace(Some(Job::decode(&bytes, &options, finish)))),
            Err(_) => finish(Err(msg!(file_unreadable))),
        })));
    })
}

/// Opens files that are dropped anywhere on the page, and those given to the callback.
#[hook]
pub(super) fn use_files(store: &Store) -> Callback<File> {
    let opener = use_opener(store.dispatcher());
    let open = use_callback(opener, |file, opener| opener.emit((file, FileOptions::default())));
    use_listener(|| Some(window().into()), "dragover", Event::prevent_default);
    use_listener(|| Some(window().into()), "drop", {
        let open = open.clone();
        move |event| {
            if let Some(file) = event
                .unchecked_ref::<DragEvent>()
                .data_transfer()
                .and_then(|transfer| transfer.files()?.get(0))
            {
                event.prevent_default();
                open.emit(file);
            }
        }
    });
    open
}
