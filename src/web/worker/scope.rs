//! A worker's side of the connection to the page.

use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, File, MessageEvent};

use super::{Reply, Request, pack, unpack};

/// The least time between two reports. The page is redrawn for each report.
pub(super) const REPORT_PAUSE_MS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(super) fn post(reply: &Reply) {
    let _ = scope().post_message(&pack(reply));
}

/// Calls `handle` for each request. A message is an array of the request and then its files. A
/// panic reaches the page as an error event.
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
