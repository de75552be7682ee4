//! The workers' side.

use std::time::Duration;

use gloo::events::EventListener;
use js_sys::{Array, Date, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::{GREETING, Reply, Request, marker, pack, unpack};
use crate::input::{FileOptions, decode_with, read_with};
use crate::link::Setup;
use crate::model::Train;
use crate::solve::experiment::Trial;
use crate::solve::optimal::{DEFAULT_TIME_LIMIT, Optimum, optimise, time_limit};
use crate::story::Analysis;

/// The page redraws for each report, so they are spaced out.
pub(super) const REPORT_PAUSE_MS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(super) fn post(message: &impl Serialize) {
    let _ = scope().post_message(&pack(message));
}

fn opened<T: DeserializeOwned>(request: &JsValue) -> T {
    unpack(request).expect("the greeting vouches for the format")
}

fn serve(handle: fn(JsValue)) {
    EventListener::new(&scope(), "message", move |event| {
        handle(event.unchecked_ref::<MessageEvent>().data());
    })
    .forget();
    let _ = scope().post_message(&GREETING.into());
}

/// Answers the options for a file, and its bytes after them, with its text or the refusal. An array
/// is an assignment and a class's files, to be marked.
pub fn run_decoder() {
    serve(|request| {
        if Array::is_array(&request) {
            return wasm_bindgen_futures::spawn_local(marker::mark(request.unchecked_into()));
        }
        let request = Uint8Array::new(&request).to_vec();
        let (options, bytes): (FileOptions, _) =
            postcard::take_from_bytes(&request).expect("the greeting vouches for the format");
        post(&decode_with(bytes, &options).map_err(|error| error.message()));
    });
}

/// Answers each request with replies as they come. A panic reaches the page as an error event.
pub fn run_solver() {
    serve(|request| match opened(&request) {
        Request::Analyse { train, pool } => post(&Reply::Analysed(Analysis::of(&train_of(train), pool))),
        Request::Search { train, seconds } => search(&train_of(train), seconds),
        Request::Experiment(setup) => experiment(&setup),
        Request::Write(sheet) => post(&sheet.to_text()),
        Request::Read { text, options } => post(&read_with(&text, &options)),
    });
}

fn train_of(destinations: Vec<usize>) -> Train {
    Train::from_labels(destinations).expect("the page has read this train")
}

fn search(train: &Train, seconds: u64) {
    let report = |optimum: &Optimum| {
        post(&Reply::Bounds {
            tracks: optimum.plan.tracks().to_vec(),
            lower_bound: optimum.lower_bound,
            proof: optimum.proof.clone(),
        });
    };
    let (mut limit, mut reported, mut quiet_until) =
        (time_limit(Duration::from_secs(seconds)), None, Date::now() + REPORT_PAUSE_MS / 2.0);
    report(&optimise(train, |optimum| {
        let bounds = Some((optimum.lower_bound, optimum.plan.track_count()));
        if bounds != reported && Date::now() >= quiet_until {
            report(optimum);
            (reported, quiet_until) = (bounds, Date::now() + REPORT_PAUSE_MS);
        }
        limit(optimum)
    }));
    post(&Reply::Finished);
}

fn experiment(setup: &Setup) {
    let (mut unsent, mut quiet_until) = (Vec::new(), 0.0);
    for &cars in &setup.sizes {
        for seed in (u64::from(setup.seed)..).take(setup.count) {
            unsent.push(
                Trial::run(cars, seed, time_limit(DEFAULT_TIME_LIMIT))
                    .expect("the sizes are within the limits"),
            );
            if Date::now() >= quiet_until {
                post(&Reply::Trials(std::mem::take(&mut unsent)));
                quiet_until = Date::now() + REPORT_PAUSE_MS;
            }
        }
    }
    post(&Reply::Trials(unsent));
    post(&Reply::Finished);
}
