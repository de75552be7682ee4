//! The workers, which do the work that would hold up the page. The page sends a worker one
//! [`Request`] at a time, and receives one or more [`Reply`]s.
//!
//! Both travel in postcard's binary format. The page and the workers of one build share a folder
//! that is named after their contents, so the page never meets a worker of another build.

pub(super) mod client;
pub(super) mod files;
pub(super) mod finding;
pub(super) mod gif;
mod scope;
mod seekable;
pub(super) mod solver;

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use self::finding::{FindReport, FindRequest};
use crate::hardness::contrast::Timings;
use crate::homework::grade_sheet::GradeSheet;
use crate::homework::{Refusal, Row};
use crate::input::{Decoded, FileOptions};
use crate::link::ExperimentSetup;
use crate::model::{Car, Train};
use crate::solve::experiment::Trial;
use crate::solve::optimal::Proof;
use crate::words::{Message, msg};

#[derive(Serialize, Deserialize)]
pub(crate) enum Request {
    Search {
        /// Each car's destination index.
        train: Vec<usize>,
        seconds: u64,
    },
    Experiment {
        setup: ExperimentSetup,
        /// The trains of a list, each as for `Search`. The page reads them, so that this worker
        /// need not include the reader.
        listed: Vec<Vec<usize>>,
    },
    Find(FindRequest),
    /// Asks for the two timed searches of the contrast, with the random train of this seed.
    Contrast {
        seed: u64,
    },
    /// Asks for the text of the file that is sent along.
    Decode(FileOptions),
    /// Asks for the marks of the files that are sent along. If no assignment is named, the worker
    /// takes the one that most of the files are for.
    Mark {
        assignment: Option<String>,
        /// The path of each file, with the folders that it came in.
        paths: Vec<String>,
    },
    /// Asks for the cells of the grade sheet that is sent along.
    GradeSheet,
    /// Asks for one zip of the files that are sent along.
    Zip,
    /// Adds a frame to the GIF that the worker is making.
    AddFrame(gif::GifFrame),
    FinishGif,
}

impl Request {
    pub fn search(train: &Train, seconds: u64) -> Self {
        Self::Search {
            train: destination_indices(train),
            seconds,
        }
    }

    pub fn experiment(setup: ExperimentSetup) -> Self {
        let listed = setup
            .trains
            .listed()
            .iter()
            .map(destination_indices)
            .collect();
        Self::Experiment { setup, listed }
    }
}

fn destination_indices(train: &Train) -> Vec<usize> {
    train
        .cars()
        .map(|car| train.destination_of(car).index())
        .collect()
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Reply {
    /// A worker's first message, which answers no request.
    Ready,
    Bounds {
        tracks: Vec<Vec<Car>>,
        lower_bound: usize,
        proof: Proof,
    },
    Trials(Vec<Trial>),
    Timed(Timings),
    /// The search or the experiment is over, or the frame has been added.
    Finished,
    Found(Box<FindReport>),
    Decoded(Result<Decoded, Message>),
    Marked(Marked),
    GradeSheet(Result<GradeSheet, Message>),
    /// A finished zip or GIF.
    File(#[serde(with = "serde_bytes")] Vec<u8>),
}

impl Reply {
    pub fn is_last(&self) -> bool {
        if let Self::Found(report) = self {
            return report.progress.is_none();
        }
        matches!(
            self,
            Self::Finished
                | Self::Decoded(_)
                | Self::GradeSheet(_)
                | Self::File(_)
                | Self::Marked(Marked { waiting: 0, .. })
        )
    }
}

/// The hand-ins that have been marked since the last report.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Marked {
    /// The assignment, written as in its link. It is `None` if no file is a hand-in.
    pub assignment: Option<String>,
    pub rows: Vec<Row>,
    pub refused: Vec<Refusal>,
    /// How many hand-ins are still to come.
    pub waiting: usize,
}

/// The reason why a worker gave no usable answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Crashed,
    /// The answer is not of the expected kind, or fails the page's checks.
    Wrong,
}

impl Failure {
    /// Returns the failure behind an answer that is not the expected reply.
    pub fn of_unexpected(answer: &Result<Reply, Self>) -> Self {
        match answer {
            Ok(_) => Self::Wrong,
            Err(failure) => *failure,
        }
    }

    pub fn message(self) -> Message {
        match self {
            Self::Crashed => msg!(worker_failed),
            Self::Wrong => msg!(worker_wrong),
        }
    }
}

fn pack(message: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..]).into()
}

fn unpack<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    postcard::from_bytes(&Uint8Array::new(message).to_vec()).ok()
}
