//! Works out how many pulls and rolls a train takes in yards of different sizes.

use super::Scheme;
use super::routes::fewest_pulls;
use super::schedule::runs;
use super::scheme::outgoing_train;
use crate::model::{Plan, Train};

/// Choosing routes takes quadratic time in the number of runs. For a train with more runs than
/// this, a yard is left out unless its last track saves a pull. At most five yards then remain.
const MOST_RUNS_IN_FULL: usize = 500;

/// The pulls and rolls that [`sort`](super::sort) takes with these `tracks` and this `scheme`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct YardCost {
    pub tracks: usize,
    pub pulls: usize,
    pub rolls: usize,
    /// The scheme, or `None` for the one-pass plan.
    pub scheme: Option<Scheme>,
}

/// Returns the cost of the fewest pulls on 2, 3, … tracks, for as long as every track is used. The
/// classical schemes follow, and the one-pass plan comes last. No schedule is built.
pub(crate) fn points(train: &Train, plan: &Plan) -> Vec<YardCost> {
    let run_count = runs(&outgoing_train(train, plan)).count();
    let pulls_on = |tracks| fewest_pulls(run_count, tracks);
    let uses_every_track = |&tracks: &usize| pulls_on(tracks) >= Some(tracks);
    let last_track_saves_a_pull = |tracks: usize| pulls_on(tracks) != pulls_on(tracks - 1);
    let yards = (2..)
        .take_while(uses_every_track)
        .filter(|&tracks| run_count <= MOST_RUNS_IN_FULL || last_track_saves_a_pull(tracks));
    let classical = [Scheme::Triangular, Scheme::Geometric].map(|scheme| (scheme, usize::MAX));
    let point = |(scheme, tracks): (Scheme, usize)| {
        let routing = scheme.route(train, plan, tracks)?;
        Some(YardCost {
            tracks: routing.rotation.tracks,
            pulls: routing.rotation.pulls,
            rolls: routing.rolls(),
            scheme: Some(scheme),
        })
    };
    let one_pass = YardCost {
        tracks: plan.track_count(),
        pulls: plan.track_count(),
        rolls: train.car_count(),
        scheme: None,
    };
    yards
        .map(|tracks| (Scheme::FewestPulls, tracks))
        .chain(classical)
        .filter_map(point)
        .chain([one_pass])
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::small_yard::{Order, Schedule, Start, sort};
    use crate::testing::small_trains;

    #[test]
    fn each_point_is_what_sorting_gives() {
        for train in small_trains(60) {
            let plan = Order::Descending.plan(&train).unwrap();
            for point in points(&train, &plan) {
                let sorting = sort(
                    &train,
                    Start::Order(&Order::Descending),
                    Some(point.tracks),
                    point.scheme,
                );
                let sorting = sorting.unwrap();
                let schedule = &sorting.schedule;
                let (tracks, pulls, rolls) =
                    (schedule.track_count(), schedule.pulls(), schedule.rolls());
                assert_eq!(
                    point,
                    YardCost {
                        tracks,
                        pulls,
                        rolls,
                        scheme: sorting.scheme
                    }
                );

                let routed = schedule.routed_runs();
                let expected = match point.scheme {
                    Some(Scheme::Triangular | Scheme::Geometric) => train.destination_count(),
                    _ => plan.track_count(),
                };
                assert_eq!(routed.len(), expected);
                assert_eq!(
                    routed
                        .iter()
                        .map(|run| run.cars.len() * run.route.len())
                        .sum::<usize>(),
                    rolls
                );
                assert!(point.scheme.is_some() || *schedule == Schedule::from_plan(&train, &plan));
            }
        }
    }

    #[test]
    fn a_long_train_keeps_the_yards_that_save_a_pull() {
        let train = Train::from_labels(1..=5000).unwrap();
        let points = points(&train, &Order::Descending.plan(&train).unwrap());
        assert_eq!(
            points
                .iter()
                .map(|point| (point.tracks, point.pulls))
                .collect::<Vec<_>>(),
            [
                (2, 19),
                (3, 15),
                (4, 14),
                (101, 101),
                (14, 14),
                (5000, 5000)
            ]
        );
    }
}
