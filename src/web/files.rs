//! Files that the user drops or picks.

use gloo::file::callbacks::read_as_bytes;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::File;
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, Input, Store};
use super::worker::client::Job;
use crate::input::{MAX_INPUT_BYTES, ReadError};

/// Opens files that are dropped anywhere on the page, and those given to the callback.
#[hook]
pub(super) fn use_files(store: &Store) -> Callback<File> {
    let (reader, job) = (use_mut_ref(|| None), use_mut_ref(|| None));
    let open = use_callback(store.dispatcher(), move |file: File, dispatcher| {
        let (dispatcher, name, job) = (dispatcher.clone(), file.name(), job.clone());
        let finish = move |result| dispatcher.dispatch(Action::Input(Input::OpenFile(name.clone(), result)));
        job.take();
        if file.size() > MAX_INPUT_BYTES as f64 {
            return finish(Err(ReadError::too_large().to_string()));
        }
        reader.replace(Some(read_as_bytes(&gloo::file::File::from(file), move |bytes| match bytes {
            Ok(bytes) => drop(job.replace(Some(Job::decode(&bytes, finish)))),
            Err(_) => finish(Err("it could not be read".into())),
        })));
    });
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
