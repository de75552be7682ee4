//! A worker's side of the wire.

use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, File, MessageEvent};

use super::{Reply, Request, pack, unpack};

/// The page redraws for each report, so they are spaced out.
pub(super) const REPORT_PAUSE_MS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(super) fn post(reply: &Reply) {
    let _ = scope().post_message(&pack(reply));
}

/// A message is an array of the request and then its files. A panic reaches the page as an error event.
pub(super) fn serve(handle: fn(Request, Vec<File>)) {
    EventListener::new(&scope(), "message", move |event| {
        let parts: Array = event
            .unchecked_ref::<MessageEvent>()
            .data()
            .unchecked_into();
        let request = unpack(&parts.shift()).expect("the page is of the same build");
        handle(request, parts.iter().map(JsCast::unchecked_into).collect());
    })
    .forget();
    post(&Reply::Ready);
}
