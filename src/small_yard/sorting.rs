//! Turns a train and a yard into a checked schedule, with lower bounds on its runs and pulls.

use std::str::FromStr;

use super::routes::fewest_pulls;
use super::schedule::{one_pass, runs};
use super::{MOST_QUOTED_CHARS, Order, OrderError, Rules, Schedule, Scheme};
use crate::model::{Plan, Train, tracks_forced_by};
use crate::solve::Solution;
use crate::words::{Message, msg, shortened};

/// The source of the outgoing order.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Start<'a> {
    /// The order is free, and a method has chosen one. `Start::from(&solution)` makes this.
    Plan {
        /// The method's plan for the train.
        plan: &'a Plan,
        /// No plan has fewer tracks than this. Pass 1 if nothing is known.
        lower_bound: usize,
    },
    /// The order is given.
    Order(&'a Order),
}

impl<'a> From<&'a Solution> for Start<'a> {
    fn from(solution: &'a Solution) -> Self {
        let lower_bound = solution
            .optimum
            .as_ref()
            .map_or(1, |optimum| optimum.lower_bound);
        Self::Plan {
            plan: &solution.plan,
            lower_bound,
        }
    }
}

/// The result of [`sort`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sorting {
    /// The one-pass plan that the sorting starts from.
    pub plan: Plan,
    /// The moves.
    pub schedule: Schedule,
    /// The scheme that was used, or `None` if the schedule carries out the one-pass plan.
    pub scheme: Option<Scheme>,
    /// The yard's number of tracks, if it was limited.
    pub tracks: Option<usize>,
    /// Whether the order was given. The plan then has the fewest tracks for it.
    pub is_order_given: bool,
    /// The stations of the given order for which the train has no car.
    pub passed_over: Vec<String>,
    /// No allowed outgoing train has fewer runs than this.
    pub runs_lower_bound: usize,
    /// No schedule in this yard has fewer pulls than this.
    pub pulls_lower_bound: usize,
}

impl Sorting {
    /// Returns whether it is proven that no schedule in this yard has fewer pulls. A one-pass plan
    /// on four tracks or more never has the fewest, because it spends pulls to save rolls.
    pub fn is_proven(&self) -> bool {
        self.schedule.pulls() == self.pulls_lower_bound
    }

    /// Returns the number of runs in the outgoing train.
    pub fn runs(&self) -> usize {
        runs(self.schedule.outgoing()).count()
    }

    /// Returns whether tracks or a scheme were asked for. If not, the output shows only the plan.
    pub(crate) fn shows_schedule(&self) -> bool {
        self.tracks.is_some() || self.scheme.is_some()
    }
}

/// The reason why a train cannot be sorted as asked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum SortError {
    /// The order does not suit the train.
    Order(OrderError),
    /// There is no scheme of this name.
    UnknownScheme(String),
    /// The yard has no track.
    NoTrack,
    /// The yard has one track, and cars must change places.
    OneTrack,
    /// The yard is too small for a classical scheme.
    TooFewTracks {
        /// The scheme.
        scheme: Scheme,
        /// The number of tracks that the scheme needs for this train.
        needed: usize,
        /// The number of tracks that the yard has.
        tracks: usize,
    },
}

impl From<OrderError> for SortError {
    fn from(error: OrderError) -> Self {
        Self::Order(error)
    }
}

impl SortError {
    pub(crate) fn message(&self) -> Message {
        match *self {
            Self::Order(ref error) => error.message(),
            Self::UnknownScheme(ref name) => msg!(scheme_unknown, name = name.as_str()),
            Self::NoTrack => msg!(sort_no_track),
            Self::OneTrack => msg!(sort_one_track),
            Self::TooFewTracks {
                scheme,
                needed,
                tracks,
            } => {
                msg!(sort_too_few_tracks, scheme = scheme.name(), needed, tracks)
            }
        }
    }
}

impl FromStr for Scheme {
    type Err = SortError;

    fn from_str(name: &str) -> Result<Self, SortError> {
        let known = Self::ALL.into_iter().find(|scheme| scheme.name() == name);
        known.ok_or_else(|| SortError::UnknownScheme(shortened(name, MOST_QUOTED_CHARS)))
    }
}

/// Sorts `train` on at most `tracks` tracks, by `scheme` if one is given. Otherwise it keeps the
/// one-pass plan if that fits the yard, and takes the fewest pulls for the plan's runs if not.
///
/// This takes O(n log r + r²) time for r runs. There are at most as many runs as destinations.
///
/// ```
/// use humpyard::small_yard::{Scheme, sort};
/// use humpyard::{DEFAULT_TIME_LIMIT, Method, Pool, solve, time_limit};
///
/// let train = humpyard::read("3,4,1,7,2,6,1,2,5,3,7")?.train;
/// let solution = solve(&train, Method::Optimal, Pool::Clique, time_limit(DEFAULT_TIME_LIMIT));
/// let sorting = sort(&train, (&solution).into(), Some(2), None)?;
/// assert_eq!((sorting.scheme, sorting.schedule.pulls()), (Some(Scheme::FewestPulls), 3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Fails if the order does not suit the train, or if the yard is too small.
///
/// # Panics
/// Panics if the plan is for another train.
pub fn sort(
    train: &Train,
    start: Start,
    tracks: Option<usize>,
    scheme: Option<Scheme>,
) -> Result<Sorting, SortError> {
    let (plan, runs_lower_bound) = match start {
        Start::Plan { plan, lower_bound } => {
            let by_clique = tracks_forced_by(train.clique().members.len());
            (plan.clone(), lower_bound.max(by_clique))
        }
        Start::Order(order) => {
            let plan = order.plan(train)?;
            let laps = plan.track_count();
            (plan, laps)
        }
    };
    let track_limit = tracks.unwrap_or(usize::MAX);
    if track_limit == 0 {
        return Err(SortError::NoTrack);
    }
    let scheme = match scheme {
        None if plan.track_count() > track_limit => Some(Scheme::FewestPulls),
        given => given,
    };
    let moves = match scheme {
        Some(scheme) => {
            let routing = scheme
                .route(train, &plan, track_limit)
                .ok_or(SortError::OneTrack)?;
            let needed = routing.rotation.tracks;
            if needed > track_limit {
                return Err(SortError::TooFewTracks {
                    scheme,
                    needed,
                    tracks: track_limit,
                });
            }
            routing.moves()
        }
        None => one_pass(train, &plan),
    };
    let planned_order = plan.order(train);
    let rules = Rules::new(tracks, Some(&planned_order));
    let schedule = Schedule::check(train, moves, rules).expect("rising routes sort the train");
    let pulls_lower_bound =
        fewest_pulls(runs_lower_bound, track_limit).ok_or(SortError::OneTrack)?;
    let passed_over = match start {
        Start::Order(order) => order.passed_over(train),
        Start::Plan { .. } => Vec::new(),
    };
    Ok(Sorting {
        pulls_lower_bound,
        is_order_given: matches!(start, Start::Order(_)),
        passed_over,
        plan,
        schedule,
        scheme,
        tracks,
        runs_lower_bound,
    })
}
