//! The JSON report of a [`Sorting`].

use serde::Serialize;

use super::{Move, Scheme, Sorting};
use crate::model::{Car, Train};
use crate::output::Report;
use crate::solve::Solution;

/// The one-pass plan's report, and the schedule if tracks or a scheme were asked for.
#[derive(Serialize)]
pub(crate) struct SortingReport<'a> {
    #[serde(flatten)]
    pub plan: Report<'a>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub passed_over: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    pub schedule: Option<ScheduleReport<'a>>,
}

#[derive(Serialize)]
pub(crate) struct ScheduleReport<'a> {
    scheme: &'static str,
    track_count: usize,
    pulls: usize,
    rolls: usize,
    proven: bool,
    /// The lower bound on the pulls.
    lower_bound: usize,
    runs: usize,
    fullest_track: usize,
    moves: &'a [Move],
    outgoing: &'a [Car],
}

impl Sorting {
    pub(crate) fn schedule_report(&self) -> Option<ScheduleReport<'_>> {
        self.shows_schedule().then(|| ScheduleReport {
            scheme: self.scheme.map_or("one-pass", Scheme::name),
            track_count: self.schedule.track_count(),
            pulls: self.schedule.pulls(),
            rolls: self.schedule.rolls(),
            proven: self.is_proven(),
            lower_bound: self.pulls_lower_bound,
            runs: self.runs(),
            fullest_track: self.schedule.fullest_track(),
            moves: self.schedule.moves(),
            outgoing: self.schedule.outgoing(),
        })
    }

    pub(crate) fn report<'a>(
        &'a self,
        train: &'a Train,
        solution: Option<&'a Solution>,
    ) -> SortingReport<'a> {
        let algorithm = if self.is_order_given {
            "given-order"
        } else {
            "given-plan"
        };
        let plan = solution.map_or_else(
            || Report::new(train, algorithm, &self.plan, None),
            |solution| solution.report(train),
        );
        SortingReport {
            plan,
            passed_over: &self.passed_over,
            schedule: self.schedule_report(),
        }
    }

    /// Returns the JSON of `humpyard solve --json`. `solution` is the solution that the sorting
    /// started from, if any.
    pub fn to_json(&self, train: &Train, solution: Option<&Solution>) -> String {
        serde_json::to_string(&self.report(train, solution)).unwrap_or_default()
    }
}
