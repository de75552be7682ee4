//! Work that would hold up the page. Replies are JSON text.

pub(super) mod client;
pub(super) mod service;

use serde::{Deserialize, Serialize};

use crate::link::Setup;
use crate::model::Car;
use crate::solve::experiment::Trial;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::Proof;
use crate::story::Analysis;

/// A worker's first message. Workers' file names carry no hash, so a cached one may be older than
/// the page; raise the last number whenever a message changes.
const GREETING: &str = concat!("humpyard ", env!("CARGO_PKG_VERSION"), " messages 2");

/// A train is each car's destination index.
#[derive(Serialize, Deserialize)]
pub(crate) enum Request {
    Analyse { train: Vec<usize>, pool: Pool },
    Search { train: Vec<usize>, seconds: u64 },
    Experiment(Setup),
}

/// A job ends with `Analysed` or `Finished`.
#[derive(Serialize, Deserialize)]
pub(crate) enum Reply {
    Analysed(Analysis),
    Bounds { tracks: Vec<Vec<Car>>, lower_bound: usize, proof: Proof },
    Trials(Vec<Trial>),
    Finished,
}
