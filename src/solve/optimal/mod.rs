//! The fewest tracks, with a proof.
//!
//! `relaxation` gives the lower bound and a near-plan, which `repair` usually finishes. Where it
//! cannot, `subsets` or `branching` settles the question. Work is shared out by count, never by the
//! clock, so a search that finishes always ends on the same plan.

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
    /// No plan has fewer tracks than this.
    pub lower_bound: usize,
    /// Why not.
    pub proof: Proof,
}

/// The grounds of a lower bound.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Proof {
    /// Weights for [`verify_weights`](crate::verify_weights).
    Weights(Vec<u32>),
    /// The subset DP went through every order of the destinations.
    Subsets,
    /// Branching ruled out every way to split the destinations.
    Branching,
}

impl Optimum {
    /// Whether the bounds have met.
    pub fn is_proven(&self) -> bool {
        self.plan.track_count() == self.lower_bound
    }
}

impl Proof {
    /// `weights`, `subset-dp` or `branching`, as JSON spells it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Weights(_) => "weights",
            Self::Subsets => "subset-dp",
            Self::Branching => "branching",
        }
    }

    /// The weights, if this is a proof by weights.
    pub fn weights(&self) -> Option<&[u32]> {
        match self {
            Self::Weights(weights) => Some(weights),
            _ => None,
        }
    }
}

/// Closes in on the fewest tracks from both sides. Its plan is never worse than any heuristic's.
///
/// `watch` sees the state often, and stops the search by returning `Break`; see [`time_limit`]. The
/// result is the best plan and bound so far, which [`Optimum::is_proven`] unless `watch` stopped it.
///
/// # Complexity
/// The problem is NP-complete, so exponential at worst. Random trains of 1,000 cars take milliseconds.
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

/// How long a search may take unless told otherwise.
pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// A `watch` that stops a search once `limit` has passed, counted from this call.
///
/// # Panics
/// On `wasm32-unknown-unknown`, whose standard library has no clock. Write a `watch` of your own there.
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
