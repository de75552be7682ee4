//! The page's side of the workers.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{File, MessageEvent, Worker};

use super::{GREETING, Marked, Reply, Request, pack, unpack};
use crate::input::{Decoded, FileOptions, ReadError, ReadOptions, Reading};
use crate::output::csv::Sheet;
use crate::words::{Message, msg};

/// Why a worker gave no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Crashed,
    Outdated,
    /// Its answer does not check out.
    Wrong,
}

impl Failure {
    pub fn message(self) -> Message {
        match self {
            Self::Crashed => msg!(worker_failed),
            Self::Outdated => msg!(worker_outdated),
            Self::Wrong => msg!(worker_wrong),
        }
    }
}

#[wasm_bindgen]
extern "C" {
    /// From `www/host.js`, or from the single file, which carries its workers inside.
    #[wasm_bindgen(js_name = humpyardWorkerUrl)]
    fn worker_url(name: &str) -> String;
}

/// What a worker sent, or why it did not.
type Answer = Result<JsValue, Failure>;

fn opened<T: DeserializeOwned>(answer: Answer) -> Result<T, Failure> {
    unpack(&answer?).ok_or(Failure::Outdated)
}

#[derive(Clone, Copy)]
enum Program {
    Solver,
    /// The solver's program again, so that a text need not wait for a search.
    Reader,
    Decoder,
}

thread_local! {
    /// For each program, a worker that has finished its job, kept to spare the next job its start-up.
    static IDLE: [Cell<Option<Worker>>; 3] = const { [const { Cell::new(None) }; 3] };
}

impl Program {
    fn swap_idle(self, worker: Option<Worker>) -> Option<Worker> {
        IDLE.with(|idle| idle[self as usize].replace(worker))
    }

    fn spawn(self) -> Option<Worker> {
        let name = match self {
            Self::Solver | Self::Reader => "worker",
            Self::Decoder => "file_worker",
        };
        Worker::new(&worker_url(name)).ok()
    }
}

/// Dropping a job ends it at once, and nothing more is heard from it.
pub(crate) struct Job {
    program: Program,
    worker: Option<Worker>,
    is_reusable: Rc<Cell<bool>>,
    _listeners: Vec<EventListener>,
}

impl Drop for Job {
    fn drop(&mut self) {
        let unwanted = if self.is_reusable.get() {
            self.program.swap_idle(self.worker.take())
        } else {
            self.worker.take()
        };
        if let Some(worker) = unwanted {
            worker.terminate();
        }
    }
}

impl Job {
    pub fn solve(request: &Request, hear: impl Fn(Result<Reply, Failure>) + 'static) -> Self {
        let hear = move |message| {
            let reply = opened(message);
            let is_finished = matches!(reply, Ok(Reply::Analysed(_) | Reply::Finished));
            hear(reply);
            is_finished
        };
        Self::start(Program::Solver, pack(request), Rc::new(hear))
    }

    pub fn read(
        text: &str,
        options: &ReadOptions,
        hear: impl Fn(Result<Reading, ReadError>) + 'static,
    ) -> Self {
        let hear = move |message| {
            let answer = opened(message);
            let has_answered = answer.is_ok();
            hear(answer.unwrap_or_else(|cause| Err(cause.message().into())));
            has_answered
        };
        Self::start(
            Program::Reader,
            pack(&Request::Read { text: text.into(), options: options.clone() }),
            Rc::new(hear),
        )
    }

    pub fn write(sheet: Sheet, hear: impl Fn(Result<String, Failure>) + 'static) -> Self {
        let hear = move |message| {
            hear(opened(message));
            false
        };
        Self::start(Program::Reader, pack(&Request::Write(sheet)), Rc::new(hear))
    }

    pub fn decode(
        bytes: &[u8],
        options: &FileOptions,
        hear: impl Fn(Result<Decoded, Message>) + 'static,
    ) -> Self {
        let hear = move |message| {
            hear(opened(message).unwrap_or_else(|cause| Err(cause.message())));
            false
        };
        let mut request = postcard::to_allocvec(options).unwrap_or_default();
        request.extend_from_slice(bytes);
        Self::start(Program::Decoder, Uint8Array::from(&request[..]).into(), Rc::new(hear))
    }

    /// Without `assignment`, the files are marked as the one that most of them are for.
    pub fn mark(files: &[File], assignment: &str, hear: impl Fn(Result<Marked, Failure>) + 'static) -> Self {
        let request = Array::of1(&assignment.into());
        for file in files {
            request.push(file);
        }
        let hear = move |message| {
            hear(opened(message));
            false
        };
        Self::start(Program::Decoder, request.into(), Rc::new(hear))
    }

    /// `hear` returns whether the worker can now take another job.
    fn start(program: Program, request: JsValue, hear: Rc<dyn Fn(Answer) -> bool>) -> Self {
        let (idle, is_reusable) = (program.swap_idle(None), Rc::new(Cell::new(false)));
        let has_greeted = Cell::new(idle.is_some());
        let Some(worker) = idle.or_else(|| program.spawn()) else {
            hear(Err(Failure::Crashed));
            return Self { program, worker: None, is_reusable, _listeners: Vec::new() };
        };
        if has_greeted.get() {
            let _ = worker.post_message(&request);
        }
        let on_message = {
            let (worker, hear, is_reusable) = (worker.clone(), Rc::clone(&hear), Rc::clone(&is_reusable));
            move |event: &web_sys::Event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                if has_greeted.replace(true) {
                    is_reusable.set(hear(Ok(data)));
                } else if data == GREETING {
                    let _ = worker.post_message(&request);
                } else {
                    hear(Err(Failure::Outdated));
                }
            }
        };
        let listeners = vec![
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| _ = hear(Err(Failure::Crashed))),
        ];
        Self { program, worker: Some(worker), is_reusable, _listeners: listeners }
    }
}
