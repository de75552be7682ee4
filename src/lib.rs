//! Hump-yard sorting: the Train Marshalling Problem.
//!
//! A train's cars roll onto sorting tracks, and are then pulled out track by track. Each
//! destination must end up as one block. The problem is to do that with as few tracks as possible.
//!
//! This crate has the heuristic GREEDY-PC of Dörpinghaus and Schrader ("A Graph-Theoretic Approach
//! to the Train Marshalling Problem", 2018), further heuristics to compare it with, and a search
//! that proves the optimum. Start with [`read`] and [`solve()`]. A [`Rule`] is a heuristic that you
//! write as a formula, and [`find`] looks for a train on which it fails. The folder `examples/` has
//! short programs.
//!
//! Where these pages give a running time, n is the number of cars and d the number of destinations.
//! A destination's *interval* runs from its first car to its last, and ω is the largest number of
//! intervals that cover one car.
//!
//! ```
//! use humpyard::{Pool, greedy_pc, read};
//!
//! let train = read("Bern, Basel, Chur, Bern, Basel")?.train;
//! let partition = greedy_pc(&train, Pool::Clique);
//! assert_eq!(partition.written(&train), "{Bern}, Basel, {Chur}");
//! assert_eq!(partition.to_plan(&train)?.track_count(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each module uses only those above it.
mod words;

mod formula;

mod model;

mod input;

mod solve;

pub mod find;

mod output;

pub mod small_yard;

#[cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]
mod hardness;

// Without the page, only a part of `story`, `scene` and `lesson` is used, and `link` and `lecture`
// are built only for their tests. Their dead code is therefore reported only with the feature
// `web`.
#[cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]
mod story;

#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod scene;

pub mod figure;

#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod lesson;

pub mod homework;

#[cfg(any(feature = "web", test))]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod link;

#[cfg(any(feature = "web", test))]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod lecture;

/// Entry points for the page's own programs. Other crates must not use them.
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

#[cfg(feature = "js-api")]
mod js_api;

#[cfg(test)]
mod testing;

pub use formula::FormulaError;
pub use input::read_trains;
pub use input::{
    Decoded, FileOptions, Lines, MAX_INPUT_BYTES, Preview, ReadError, ReadOptions, Reading,
};
pub use input::{Remedy, Separator, Table, Unit};
pub use input::{decode, decode_with, mark_plan, read, read_partition, read_tracks, read_with};
pub use model::family::Family;
pub use model::random::random_train;
pub use model::{
    ArcCounts, Car, Clique, Destination, MAX_CARS, MAX_DESTINATIONS, Track, Train, TrainError,
};
pub use model::{Partition, PartitionError, Plan, PlanError, Pseudochain, Triple, Unsplittable};
pub use output::CsvForm;
pub use solve::bound::verify_weights;
pub use solve::experiment::Trial;
pub use solve::greedy_pc::{Pool, greedy_pc};
pub use solve::optimal::{DEFAULT_TIME_LIMIT, Optimum, Proof, optimise, time_limit};
pub use solve::rule::Rule;
pub use solve::{Method, Solution, UnknownName, solve};
