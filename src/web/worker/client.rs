//! The page's side of the workers.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Function, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

use super::{GREETING, Reply, Request};
use crate::input::Decoded;

const FAILED: &str = "the background worker failed";
const OUTDATED: &str = "the background worker is out of date; reload the page";

thread_local! {
    /// A solver that has finished its job, kept to spare the next job its start-up.
    static IDLE: RefCell<Option<Worker>> = const { RefCell::new(None) };
}

/// Dropping a job ends it at once, and nothing more is heard from it.
pub(crate) struct Job {
    worker: Option<Worker>,
    is_reusable: Rc<Cell<bool>>,
    _listeners: Vec<EventListener>,
}

impl Drop for Job {
    fn drop(&mut self) {
        let unwanted =
            if self.is_reusable.get() { IDLE.replace(self.worker.take()) } else { self.worker.take() };
        if let Some(worker) = unwanted {
            worker.terminate();
        }
    }
}

/// The single-file build carries its workers inside, and defines `humpyardWorkerUrl` to hand them out.
fn spawn(name: &str) -> Option<Worker> {
    let inlined = Reflect::get(&js_sys::global(), &"humpyardWorkerUrl".into())
        .ok()
        .and_then(|value| value.dyn_into::<Function>().ok());
    let url = inlined.and_then(|url_of| url_of.call1(&JsValue::NULL, &name.into()).ok()?.as_string());
    Worker::new(&url.unwrap_or_else(|| format!("./worker-loader.js?{name}"))).ok()
}

impl Job {
    pub fn solve(request: &Request, hear: impl Fn(Result<Reply, &'static str>) + 'static) -> Self {
        let request = serde_json::to_string(request).unwrap_or_default().into();
        Self::start("worker", IDLE.take(), request, move |message| {
            let reply = message.and_then(|text| serde_json::from_str(&text).map_err(|_| OUTDATED));
            let is_finished = matches!(reply, Ok(Reply::Analysed(_) | Reply::Finished));
            hear(reply);
            is_finished
        })
    }

    pub fn decode(bytes: &[u8], hear: impl Fn(Result<Decoded, String>) + 'static) -> Self {
        Self::start("file_worker", None, Uint8Array::from(bytes).into(), move |message| {
            hear(
                message
                    .and_then(|text| serde_json::from_str(&text).map_err(|_| OUTDATED))
                    .unwrap_or_else(|cause| Err(cause.into())),
            );
            false
        })
    }

    /// `hear` returns whether the worker can now take another job.
    fn start(
        name: &str,
        idle: Option<Worker>,
        request: JsValue,
        hear: impl Fn(Result<String, &'static str>) -> bool + 'static,
    ) -> Self {
        let is_reusable = Rc::new(Cell::new(false));
        let has_greeted = Cell::new(idle.is_some());
        let Some(worker) = idle.or_else(|| spawn(name)) else {
            hear(Err(FAILED));
            return Self { worker: None, is_reusable, _listeners: Vec::new() };
        };
        if has_greeted.get() {
            let _ = worker.post_message(&request);
        }
        let hear = Rc::new(hear);
        let on_message = {
            let (worker, hear, is_reusable) = (worker.clone(), Rc::clone(&hear), Rc::clone(&is_reusable));
            move |event: &web_sys::Event| {
                let text = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
                if has_greeted.replace(true) {
                    is_reusable.set(hear(Ok(text)));
                } else if text == GREETING {
                    let _ = worker.post_message(&request);
                } else {
                    hear(Err(OUTDATED));
                }
            }
        };
        let listeners = vec![
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| _ = hear(Err(FAILED))),
        ];
        Self { worker: Some(worker), is_reusable, _listeners: listeners }
    }
}
