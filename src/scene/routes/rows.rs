//! What the table of routes lists.

use crate::model::Car;
use crate::small_yard::position::Shunt;
use crate::small_yard::routes::{Rotation, Route};
use crate::story::{RouteIllustration, Run};

/// A run and its route. Either may be empty.
pub(super) struct Row<'a> {
    pub cars: &'a [Car],
    /// Indices of pulls.
    pub route: Vec<usize>,
    pub verdict: Option<RouteVerdict>,
}

pub(super) enum RouteVerdict {
    Possible,
    /// It waits for its last pull on a track that the pull of this index empties.
    SitsOut(usize),
    /// It has gone out before the last pull, which it also takes.
    HasLeft,
    NoneLeft,
}

impl Row<'_> {
    fn of(route: Route) -> Self {
        Self {
            cars: &[],
            route: route.pulls().collect(),
            verdict: None,
        }
    }

    pub fn has(&self, car: Car) -> bool {
        self.cars.binary_search(&car).is_ok()
    }

    /// Once `done` pulls are over.
    pub fn next_pull(&self, done: usize) -> Option<usize> {
        self.route.iter().copied().find(|&pull| pull >= done)
    }
}

/// The table's rows, and the pulls that are its columns.
pub(super) fn listed(
    run: &Run,
    illustration: Option<RouteIllustration>,
) -> (Vec<Row<'_>>, Vec<Shunt>) {
    let pulls = |rotation: Rotation| {
        (0..rotation.pulls)
            .map(|pull| rotation.pull(pull))
            .collect()
    };
    match illustration {
        Some(RouteIllustration::Rules(rotation)) => (examples(rotation), pulls(rotation)),
        Some(RouteIllustration::Offered(rotation)) => (
            rotation.routes().into_iter().map(Row::of).collect(),
            pulls(rotation),
        ),
        Some(RouteIllustration::TooFew(rotation)) => {
            let mut routes = rotation.routes().into_iter();
            let rows = run.plan.tracks().iter().map(|cars| match routes.next() {
                Some(route) => Row {
                    cars,
                    ..Row::of(route)
                },
                None => Row {
                    cars,
                    route: Vec::new(),
                    verdict: Some(RouteVerdict::NoneLeft),
                },
            });
            (rows.collect(), pulls(rotation))
        }
        _ => {
            let rows = run.routes.iter().map(|routed| Row {
                cars: &routed.cars,
                route: routed.route.clone(),
                verdict: None,
            });
            (rows.collect(), run.pulls())
        }
    }
}

/// One route that `rotation` offers, and one that breaks each rule. It must have a pull back, and two pulls out.
fn examples(rotation: Rotation) -> Vec<Row<'static>> {
    let (mut offered, last) = (rotation.routes(), rotation.pulls - 1);
    let with_a_pull_back = offered
        .iter()
        .position(|route| route.pulls().count() > 1)
        .unwrap_or(0);
    let good = Row {
        verdict: Some(RouteVerdict::Possible),
        ..Row::of(offered.swap_remove(with_a_pull_back))
    };
    let broken = |route, verdict| Row {
        cars: &[],
        route,
        verdict: Some(verdict),
    };
    // The pull before the last that empties the same track.
    let sat_out = last - rotation.tracks;
    let late = if sat_out == 0 {
        vec![last]
    } else {
        vec![0, last]
    };
    let too_late = broken(late, RouteVerdict::SitsOut(sat_out));
    let gone = broken([&good.route[..], &[last]].concat(), RouteVerdict::HasLeft);
    vec![good, too_late, gone]
}
