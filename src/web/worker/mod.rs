//! Work that would hold up the page. Messages are in postcard's binary format, which takes less code
//! and less time to parse than JSON.

pub(super) mod client;
mod marker;
pub(super) mod service;

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::homework::{Refusal, Row};
use crate::input::ReadOptions;
use crate::link::Setup;
use crate::model::Car;
use crate::output::csv::Sheet;
use crate::solve::experiment::Trial;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::Proof;
use crate::story::Analysis;

/// A worker's first message, by which the page knows that they speak alike. Raise the last number
/// whenever a message changes.
const GREETING: &str = concat!("humpyard ", env!("CARGO_PKG_VERSION"), " messages 6");

/// A train is each car's destination index.
#[derive(Serialize, Deserialize)]
pub(crate) enum Request {
    Analyse {
        train: Vec<usize>,
        pool: Pool,
    },
    Search {
        train: Vec<usize>,
        seconds: u64,
    },
    Experiment(Setup),
    /// It is answered by a `Result<Reading, ReadError>`, not by a `Reply`.
    Read {
        text: String,
        options: ReadOptions,
    },
    /// It is answered by the text.
    Write(Sheet),
}

/// A job ends with `Analysed` or `Finished`.
#[derive(Serialize, Deserialize)]
pub(crate) enum Reply {
    Analysed(Analysis),
    Bounds { tracks: Vec<Vec<Car>>, lower_bound: usize, proof: Proof },
    Trials(Vec<Trial>),
    Finished,
}

/// What has been marked since the last report.
#[derive(Serialize, Deserialize)]
pub(crate) struct Marked {
    /// As in its link. It is empty if no file is a hand-in.
    pub assignment: String,
    pub rows: Vec<Row>,
    pub refused: Vec<Refusal>,
    /// How many hand-ins are still to come.
    pub waiting: usize,
}

fn pack(message: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..]).into()
}

fn unpack<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    postcard::from_bytes(&Uint8Array::new(message).to_vec()).ok()
}
