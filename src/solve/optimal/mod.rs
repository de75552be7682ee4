//! The search for the fewest tracks, and for a proof that no plan has fewer.
//!
//! Read `circle` first. It restates the problem as choosing one gap for each destination. `search`
//! then shares the work between these parts:
//!
//! - `start` gives the first plan, and `reserve` keeps the result from being worse than any
//!   heuristic's.
//! - `relaxation` solves a linear program (LP), which gives a lower bound and a promising choice.
//! - `weights` rounds the LP's weights to a proof in whole numbers.
//! - `repair` improves the choice by local search, which usually reaches the bound.
//! - `tour` turns a choice into an order of the destinations, and so into a plan.
//! - `subsets` and `branching` are exhaustive. They decide when `repair` cannot reach the bound.
//!
//! Work is shared out by counting steps and never by the clock, so a search that finishes always
//! ends on the same plan.

mod branching;
mod circle;
mod relaxation;
mod repair;
mod reserve;
mod search;
pub(crate) mod start;
pub(crate) mod subsets;
mod tour;
mod weights;

use std::ops::ControlFlow;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use self::reserve::Reserve;
use crate::model::{Plan, Train};

/// A checked plan and a true lower bound.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Optimum {
    /// The best plan found.
    pub plan: Plan,
    /// A number of tracks that every plan needs.
    pub lower_bound: usize,
    /// The proof of `lower_bound`.
    pub proof: Proof,
}

/// The reason why a lower bound holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Proof {
    /// These weights prove the bound. [`verify_weights`](crate::verify_weights) checks them.
    Weights(Vec<u32>),
    /// A dynamic program (DP) over the subsets of the destinations has covered all their orders.
    Subsets,
    /// Branching has ruled out every way to split the destinations on fewer tracks.
    Branching,
}

impl Optimum {
    /// Returns whether the plan meets the lower bound, and so has the fewest tracks.
    pub fn is_proven(&self) -> bool {
        self.plan.track_count() == self.lower_bound
    }
}

impl Proof {
    /// Returns `weights`, `subset-dp` or `branching`, as the JSON spells the proof.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Weights(_) => "weights",
            Self::Subsets => "subset-dp",
            Self::Branching => "branching",
        }
    }

    /// Returns the weights, if this is a proof by weights.
    pub fn weights(&self) -> Option<&[u32]> {
        match self {
            Self::Weights(weights) => Some(weights),
            _ => None,
        }
    }
}

/// Searches for a plan with the fewest tracks. It improves the plan and raises the lower bound
/// until the two meet. The plan is never worse than that of any heuristic.
///
/// The search often calls `watch` with the best plan and bound so far. `watch` can stop the search
/// by returning `Break`, as [`time_limit`] does. Unless it is stopped, the search returns a result
/// that [is proven](Optimum::is_proven).
///
/// # Complexity
/// The problem is NP-complete, so the time is exponential at worst. Random trains of 1,000 cars
/// take milliseconds.
///
/// ```
/// use humpyard::{optimise, time_limit, verify_weights};
/// use std::time::Duration;
///
/// let train = humpyard::read("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5")?.train;
/// let optimum = optimise(&train, time_limit(Duration::from_secs(10)));
/// assert!(optimum.is_proven());
/// assert_eq!(verify_weights(&train, optimum.proof.weights().unwrap()), Some(4));
/// # Ok::<(), humpyard::ReadError>(())
/// ```
pub fn optimise(train: &Train, mut watch: impl FnMut(&Optimum) -> ControlFlow<()>) -> Optimum {
    let mut reserve = Reserve::new(train);
    let found = search::run(train, |found| watch(reserve.better_of(found)));
    reserve.better_of(&found).clone()
}

/// The time that the command line and the page allow a search by default.
pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// Returns a `watch` for [`optimise`] that stops the search after `limit`. The time counts from
/// this call.
///
/// # Panics
/// Panics on `wasm32-unknown-unknown`, whose standard library has no clock. Write a `watch` of your
/// own there.
pub fn time_limit(limit: Duration) -> impl FnMut(&Optimum) -> ControlFlow<()> {
    let elapsed = stopwatch();
    move |_| {
        if elapsed() < limit {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }
}

/// Returns a function that tells how much time has passed since this call.
fn stopwatch() -> impl Fn() -> Duration {
    cfg_select! {
        all(target_arch = "wasm32", any(feature = "web", feature = "js-api")) => {
            let start = js_sys::Date::now();
            move || Duration::from_millis((js_sys::Date::now() - start) as u64)
        }
        _ => {
            let start = std::time::Instant::now();
            move || start.elapsed()
        }
    }
}
