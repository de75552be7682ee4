//! Highlights that several chapters use.

use crate::model::{Destination, Plan};
use crate::solve::Method;
use crate::story::{Arcs, Highlights, PlanComparison, PlanMarks, Run, Source};
use crate::words::Message;

/// The pictures of whole plans draw every car, and have no room for more cars than this.
pub(crate) const MOST_CARS_IN_PLANS: usize = 120;

/// Shows that `behind` can follow `ahead` on a track, and hides all other arcs.
pub(crate) fn highlight_following(ahead: Destination, behind: Destination) -> Highlights {
    Highlights {
        follows: vec![(ahead, behind)],
        arcs: Arcs::None,
        ..Highlights::default()
    }
}

/// Returns the name of a heuristic, and its plan for the train of `run`.
pub(crate) fn titled_plan(run: &Run, method: Method) -> (Message, Plan) {
    (
        Source::Method(method).title(),
        run.facts.plan(method).clone(),
    )
}

/// Shows two plans for the train of `run` together. For a long train, the usual picture stays.
pub(crate) fn highlight_plans(
    run: &Run,
    plans: [(Message, Plan); 2],
    marks: PlanMarks,
) -> Highlights {
    if run.train().car_count() > MOST_CARS_IN_PLANS {
        return Highlights::default();
    }
    Highlights::showing(PlanComparison { plans, marks })
}
