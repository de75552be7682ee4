//! The methods: four heuristics, and the search for a proven optimum.

pub(crate) mod bound;
mod colouring;
pub(crate) mod experiment;
pub(crate) mod greedy_pc;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod least_waste;
pub(crate) mod optimal;
pub(crate) mod split;
pub(crate) mod trace;

use std::ops::ControlFlow;
use std::str::FromStr;

use self::greedy_pc::Pool;
use self::optimal::{Optimum, optimise};
use self::trace::Trace;
use crate::model::{Partition, Plan, Train};

/// A way to find a plan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The paper's heuristic: see [`greedy_pc`](crate::greedy_pc).
    #[default]
    GreedyPc,
    /// First-fit on the intervals, with no splits: exactly ω tracks.
    Colouring,
    /// Our reconstruction of SPLIT, which splits whenever it can.
    Split,
    /// The fewest tracks, with a proof: see [`optimise`].
    Optimal,
    /// Our greedy rule on laps, not the paper's: the destination that leaves next is the one whose walk
    /// to collect its cars is least above its shortest.
    LeastWaste,
}

impl Method {
    pub(crate) const ALL: [Self; 5] = [
        Self::GreedyPc,
        Self::Colouring,
        Self::Split,
        Self::Optimal,
        Self::LeastWaste,
    ];

    /// As the command line, links and JSON spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::GreedyPc => "greedy-pc",
            Self::Colouring => "colouring",
            Self::Split => "split",
            Self::Optimal => "optimal",
            Self::LeastWaste => "least-waste",
        }
    }

    /// As people read it.
    pub fn title(self) -> &'static str {
        match self {
            Self::GreedyPc => "GREEDY-PC",
            Self::Colouring => "Colouring",
            Self::Split => "SPLIT (reconstructed)",
            Self::Optimal => "Optimal search",
            Self::LeastWaste => "Least waste",
        }
    }
}

impl FromStr for Method {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let spelling = if name == "coloring" {
            "colouring"
        } else {
            name
        };
        let known = Self::ALL
            .into_iter()
            .find(|method| method.name() == spelling);
        known.ok_or_else(|| {
            UnknownName::new(name, "greedy-pc, colouring, split, least-waste or optimal")
        })
    }
}

/// A name that is no [`Method`] or [`Pool`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{name}” is not known; use {choices}")]
pub struct UnknownName {
    name: String,
    choices: &'static str,
}

impl UnknownName {
    fn new(name: &str, choices: &'static str) -> Self {
        Self {
            name: name.chars().take(40).collect(),
            choices,
        }
    }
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
}

/// Runs `method` on `train`, and returns its checked plan. `pool` matters to GREEDY-PC alone, and
/// `watch` to [`optimise`] alone.
///
/// # Complexity
/// O(n log d + d² log n) for a heuristic, on n cars and d destinations. The search is exponential at worst.
///
/// ```
/// use humpyard::{Method, Pool, solve, time_limit};
/// use std::time::Duration;
///
/// let train = humpyard::read("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5")?.train;
/// let tracks = [Method::Colouring, Method::GreedyPc, Method::Optimal]
///     .map(|method| solve(&train, method, Pool::Clique, time_limit(Duration::from_secs(10))).plan.track_count());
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
    let plan = optimum.as_ref().map_or_else(
        || heuristic(train, method, pool, &mut ()),
        |optimum| optimum.plan.clone(),
    );
    Solution {
        method,
        plan,
        optimum,
    }
}

/// The checked plan of `method`, whose steps go to `trace`. For [`Method::Optimal`] it is the
/// [`best_heuristic`], where the search starts. That and least waste leave no trace, since their steps
/// can be read off the plan. O(n log d + d² log n).
pub(crate) fn heuristic(train: &Train, method: Method, pool: Pool, trace: &mut impl Trace) -> Plan {
    let laid_out = |partition: Partition| {
        partition
            .to_plan(train)
            .expect("a heuristic's partition is valid")
    };
    match method {
        Method::GreedyPc => laid_out(greedy_pc::run(train, pool, trace)),
        Method::Colouring => laid_out(colouring::run(train, trace)),
        Method::Split => {
            Plan::check(train, split::run(train, trace)).expect("SPLIT's tracks are valid")
        }
        Method::LeastWaste => Plan::from_order(train, &least_waste::order(train))
            .expect("it takes each destination once"),
        Method::Optimal => {
            // Least waste is not among them; `optimal/reserve.rs` says why, and how its plan still counts.
            let all = [
                (Method::Colouring, pool),
                (Method::GreedyPc, Pool::Clique),
                (Method::GreedyPc, Pool::All),
                (Method::Split, pool),
            ];
            best_heuristic(&all.map(|(method, pool)| heuristic(train, method, pool, &mut ())))
                .clone()
        }
    }
}

/// Of the heuristics' `plans`, the first with the fewest tracks.
pub(crate) fn best_heuristic(plans: &[Plan]) -> &Plan {
    plans
        .iter()
        .min_by_key(|plan| plan.track_count())
        .expect("a heuristic has been run")
}
