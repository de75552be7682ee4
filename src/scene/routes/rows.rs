//! Decides which rows and columns the table of routes has.

use crate::model::Car;
use crate::small_yard::position::Shunt;
use crate::small_yard::routes::{Rotation, Route};
use crate::story::{RouteIllustration, Run};

/// A run and its route. An example has no cars, and a run that gets no route has no pulls.
pub(super) struct RouteRow<'a> {
    pub cars: &'a [Car],
    /// The indices of the pulls that move the run.
    pub route: Vec<usize>,
    pub verdict: Option<RouteVerdict>,
}

/// Why a row is a possible route, or why it is not.
pub(super) enum RouteVerdict {
    Possible,
    /// The run would wait for its last pull on a track that the earlier pull with this index
    /// empties.
    EmptiedEarlier(usize),
    /// The run has left the yard before the last pull, which would move it again.
    HasLeft,
    /// The earlier runs have taken all the routes.
    NoneLeft,
}

impl RouteRow<'_> {
    fn without_cars(route: Route) -> Self {
        Self {
            cars: &[],
            route: route.pulls().collect(),
            verdict: None,
        }
    }

    pub fn has(&self, car: Car) -> bool {
        self.cars.binary_search(&car).is_ok()
    }
}

/// Returns whether the rows are real runs, and not only examples of routes.
pub(super) fn has_cars(rows: &[RouteRow<'_>]) -> bool {
    rows.iter().any(|row| !row.cars.is_empty())
}

/// Returns the index of the next pull that moves `car`, once `pulls_done` pulls are over.
pub(super) fn next_pull_of(rows: &[RouteRow<'_>], car: Car, pulls_done: usize) -> Option<usize> {
    let row = rows.iter().find(|row| row.has(car))?;
    row.route.iter().copied().find(|&pull| pull >= pulls_done)
}

/// Returns the table's rows, and the pulls that are its columns.
pub(super) fn listed(
    run: &Run,
    illustration: Option<RouteIllustration>,
) -> (Vec<RouteRow<'_>>, Vec<Shunt>) {
    let pulls = |rotation: Rotation| {
        (0..rotation.pulls)
            .map(|pull| rotation.pull(pull))
            .collect()
    };
    match illustration {
        Some(RouteIllustration::Rules(rotation)) => (examples(rotation), pulls(rotation)),
        Some(RouteIllustration::Offered(rotation)) => {
            let rows = rotation.routes().into_iter().map(RouteRow::without_cars);
            (rows.collect(), pulls(rotation))
        }
        Some(RouteIllustration::TooFew(rotation)) => {
            let mut routes = rotation.routes().into_iter();
            let rows = run.plan.tracks().iter().map(|cars| match routes.next() {
                Some(route) => RouteRow {
                    cars,
                    ..RouteRow::without_cars(route)
                },
                None => RouteRow {
                    cars,
                    route: Vec::new(),
                    verdict: Some(RouteVerdict::NoneLeft),
                },
            });
            (rows.collect(), pulls(rotation))
        }
        _ => {
            let rows = run.routes.iter().map(|routed| RouteRow {
                cars: &routed.cars,
                route: routed.route.clone(),
                verdict: None,
            });
            (rows.collect(), run.pulls())
        }
    }
}

/// Returns one possible route, and for each of the two rules a route that breaks it. `rotation`
/// must have at least one pull back and two pulls out.
fn examples(rotation: Rotation) -> Vec<RouteRow<'static>> {
    let example = |route, verdict| RouteRow {
        cars: &[],
        route,
        verdict: Some(verdict),
    };
    let routes = rotation.routes();
    let has_pull_back = |route: &Route| route.pulls().count() > 1;
    let chosen = routes.iter().position(has_pull_back).unwrap_or(0);
    let possible: Vec<_> = routes[chosen].pulls().collect();

    let last = rotation.pulls - 1;
    // The pulls take the tracks in turn, so this pull empties the same track as the last one.
    let one_turn_earlier = last - rotation.tracks;
    let waits_too_long = if one_turn_earlier == 0 {
        vec![last]
    } else {
        vec![0, last]
    };
    let goes_on_after_leaving = [&possible[..], &[last]].concat();
    vec![
        example(possible, RouteVerdict::Possible),
        example(
            waits_too_long,
            RouteVerdict::EmptiedEarlier(one_turn_earlier),
        ),
        example(goes_on_after_leaving, RouteVerdict::HasLeft),
    ]
}
