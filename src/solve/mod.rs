//! The methods: the heuristics, and the search for a proven optimum.
//!
//! `docs/development.md` has a recipe for adding a heuristic.

pub(crate) mod bound;
mod colouring;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod description;
pub(crate) mod experiment;
pub(crate) mod greedy_pc;
pub(crate) mod least_waste;
mod method;
pub(crate) mod optimal;
pub(crate) mod rule;
pub(crate) mod split;
pub(crate) mod trace;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod walk;

use std::ops::ControlFlow;

use self::greedy_pc::Pool;
pub use self::method::UnknownName;
use self::optimal::{Optimum, optimise};
use self::rule::Rule;
use crate::model::{Plan, Train};

// A new method goes at the end, because the numeric values of the released variants must stay.
method::table! {
    /// The paper's heuristic: see [`greedy_pc`](crate::greedy_pc()).
    #[default]
    GreedyPc => greedy_pc::description::DESCRIPTION,
    /// First-fit on the intervals, with no splits: exactly ω tracks.
    Colouring => colouring::DESCRIPTION,
    /// Our reconstruction of SPLIT, which splits whenever it can.
    Split => split::DESCRIPTION,
    /// The fewest tracks, with a proof: see [`optimise`].
    Optimal => optimal::start::DESCRIPTION,
    /// Our greedy rule on laps, which is not in the paper. The destination that leaves next is the
    /// one whose walk to collect its cars exceeds its shortest possible walk by the least.
    LeastWaste => least_waste::DESCRIPTION,
    /// A rule of the user's own: see [`Rule::solve`]. [`solve()`] is given no formula, and so runs
    /// the default rule.
    Rule => rule::description::DESCRIPTION,
}

/// What a method found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The method.
    pub method: Method,
    /// Its plan.
    pub plan: Plan,
    /// For [`Method::Optimal`], the same plan with its lower bound and proof.
    pub optimum: Option<Optimum>,
    /// For [`Method::Rule`], the rule.
    pub rule: Option<Rule>,
}

/// Runs `method` on `train`, and returns its checked plan. `pool` matters to GREEDY-PC alone, and
/// `watch` to [`optimise`] alone.
///
/// # Complexity
/// A heuristic takes O(n log d + d² log n) time on n cars and d destinations. The search takes
/// exponential time at worst.
///
/// ```
/// use humpyard::{Method, Pool, solve, time_limit};
/// use std::time::Duration;
///
/// let train = humpyard::read("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5")?.train;
/// let tracks = [Method::Colouring, Method::GreedyPc, Method::Optimal].map(|method| {
///     let watch = time_limit(Duration::from_secs(10));
///     solve(&train, method, Pool::Clique, watch).plan.track_count()
/// });
/// assert_eq!(tracks, [6, 5, 4]);
/// # Ok::<(), humpyard::ReadError>(())
/// ```
pub fn solve(
    train: &Train,
    method: Method,
    pool: Pool,
    watch: impl FnMut(&Optimum) -> ControlFlow<()>,
) -> Solution {
    let optimum = (method == Method::Optimal).then(|| optimise(train, watch));
    let plan = optimum
        .as_ref()
        .map_or_else(|| method.plan(train, pool), |optimum| optimum.plan.clone());
    Solution {
        method,
        plan,
        optimum,
        rule: (method == Method::Rule).then(Rule::default),
    }
}
