//! Files that the user drops or picks.

use std::rc::Rc;

use gloo::file::callbacks::read_as_bytes;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{File, FileList};
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, Dispatcher, Input, Store};
use super::worker::client::Job;
use crate::input::{FileOptions, MAX_INPUT_BYTES, ReadError};
use crate::link::{Link, View};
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

/// The files to be marked. They outlast the marking view, so that leaving it loses nothing.
pub(super) type ClassFiles = UseStateHandle<Rc<[File]>>;

fn each(files: &FileList) -> impl Iterator<Item = File> {
    (0..files.length()).filter_map(|index| files.get(index))
}

pub(super) fn add(class: &ClassFiles, files: &FileList) {
    class.set(class.iter().cloned().chain(each(files)).collect());
}

/// Takes the files that are dropped anywhere on the page, and opens those given to the callback.
#[hook]
pub(super) fn use_files(store: &Store, class: &ClassFiles) -> Callback<File> {
    let opener = use_opener(store.dispatcher());
    let open = use_callback(opener, |file, opener| opener.emit((file, FileOptions::default())));
    use_listener(|| Some(window().into()), "dragover", Event::prevent_default);
    use_listener(|| Some(window().into()), "drop", {
        let (open, store, class) = (open.clone(), store.clone(), class.clone());
        move |event| {
            let dropped = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files());
            let Some(files) = dropped.filter(|files| files.length() > 0) else { return };
            event.prevent_default();
            match store.link.view {
                // A train would lead into the solver.
                View::Homework(_) => {}
                View::MarkHomework => add(&class, &files),
                View::SetHomework => {
                    add(&class, &files);
                    store.send(Action::Visit(Link::to(View::MarkHomework)));
                }
                _ => each(&files).take(1).for_each(|file| open.emit(file)),
            }
        }
    });
    open
}
