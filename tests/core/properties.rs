//! Properties that hold for every train, tested on random ones.

use humpyard::{
    Car, Method, Partition, Plan, Pool, Train, Triple, greedy_pc, read_partition, solve,
};
use proptest::prelude::*;

use crate::support::{literal_greedy_pc, to_the_end};

fn trains(most_cars: usize, most_destinations: u8) -> impl Strategy<Value = Train> {
    (1..=most_destinations)
        .prop_flat_map(move |destinations| prop::collection::vec(0..destinations, 1..=most_cars))
        .prop_map(|labels| Train::from_labels(labels).unwrap())
}

/// Returns the index of each car's destination.
fn labels(train: &Train) -> Vec<usize> {
    train
        .cars()
        .map(|car| train.destination_of(car).index())
        .collect()
}

fn tracks(labels: &[usize], method: Method) -> usize {
    let train = Train::from_labels(labels).unwrap();
    let solution = solve(&train, method, Pool::Clique, to_the_end);
    solution.plan.track_count()
}

/// Tests feasibility by its definition, without the library's checker.
fn is_feasible(train: &Train, tracks: &[Vec<Car>]) -> bool {
    let mut cars = tracks.concat();
    let mut blocks: Vec<_> = cars.iter().map(|&car| train.destination_of(car)).collect();
    blocks.dedup();
    cars.sort();
    tracks.iter().all(|track| track.is_sorted())
        && cars.into_iter().eq(train.cars())
        && blocks.len() == train.destination_count()
}

/// Returns whether b's cars can be cut in two so that a, b and c leave in that order from two
/// tracks.
fn can_be_split(train: &Train, Triple { a, b, c }: Triple) -> bool {
    (0..=train.cars_of(b).len()).any(|cut| {
        let (early, late) = train.cars_of(b).split_at(cut);
        [train.cars_of(a), late].concat().is_sorted()
            && [early, train.cars_of(c)].concat().is_sorted()
    })
}

/// Returns the numbers in `text`, in order.
fn numbers_in(text: &str) -> Vec<usize> {
    let pieces = text.split(|character: char| !character.is_ascii_digit());
    pieces.flat_map(str::parse).collect()
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn every_plan_is_feasible_and_is_a_partition(train in trains(60, 20)) {
        for method in Method::all() {
            for pool in [Pool::Clique, Pool::All] {
                let plan = solve(&train, method, pool, to_the_end).plan;
                prop_assert!(is_feasible(&train, plan.tracks()));
                let partition = Partition::from_plan(&train, &plan);
                prop_assert_eq!(partition.length(), plan.track_count());
                let laid_out = partition.to_plan(&train).unwrap();
                prop_assert!(laid_out.track_count() <= plan.track_count());
                let read_back = read_partition(&partition.written(&train), &train).unwrap();
                prop_assert_eq!(read_back, partition);
            }
        }
    }

    #[test]
    fn the_checker_agrees_with_the_definition(
        train in trains(7, 4),
        track_of_car in prop::collection::vec(0..3_usize, 7),
    ) {
        let mut tracks = vec![Vec::new(); 3];
        for (car, track) in train.cars().zip(track_of_car) {
            tracks[track].push(car);
        }
        tracks.retain(|cars| !cars.is_empty());
        prop_assert_eq!(is_feasible(&train, &tracks), Plan::check(&train, tracks).is_ok());
    }

    #[test]
    fn colouring_takes_omega_tracks(train in trains(60, 20)) {
        let intervals_over = |car| {
            let covers = |&k: &_| train.first(k) <= car && car <= train.last(k);
            train.destinations().filter(covers).count()
        };
        let omega = train.cars().map(intervals_over).max().unwrap();
        let plan = solve(&train, Method::Colouring, Pool::Clique, to_the_end).plan;
        prop_assert_eq!(plan.track_count(), omega);
    }

    #[test]
    fn the_optimum_is_the_same_from_either_end(train in trains(60, 24)) {
        let labels = labels(&train);
        let mirrored: Vec<_> = labels.iter().copied().rev().collect();
        prop_assert_eq!(tracks(&mirrored, Method::Optimal), tracks(&labels, Method::Optimal));
    }

    #[test]
    fn doubling_a_car_costs_no_track(train in trains(40, 14), car: prop::sample::Index) {
        let labels = labels(&train);
        let mut longer = labels.clone();
        longer.insert(car.index(labels.len()), *car.get(&labels));
        for method in [Method::Colouring, Method::GreedyPc, Method::Optimal] {
            prop_assert_eq!(tracks(&longer, method), tracks(&labels, method));
        }
    }

    #[test]
    fn renaming_destinations_only_renames_the_answer(train in trains(40, 14)) {
        // The new names fall where the destinations' indices rise, so any sorting by name would
        // show.
        let new_name = |index: usize| (99 - index).to_string();
        let renamed = Train::from_labels(labels(&train).into_iter().map(new_name)).unwrap();
        let numbered = Train::from_labels(labels(&train)).unwrap();
        let written = |train: &Train| numbers_in(&greedy_pc(train, Pool::Clique).written(train));
        let expected: Vec<_> = written(&numbered).into_iter().map(|index| 99 - index).collect();
        prop_assert_eq!(expected.len(), train.destination_count());
        prop_assert_eq!(written(&renamed), expected);
    }

    #[test]
    fn the_splittable_rule_agrees_with_trying_the_split(train in trains(20, 7)) {
        for a in train.destinations() {
            let meets = |k, other| k != other && train.overlap(k, other);
            for b in train.destinations().filter(|&b| meets(b, a)) {
                for c in train.destinations().filter(|&c| c != a && meets(c, b)) {
                    let triple = Triple { a, b, c };
                    prop_assert_eq!(triple.check(&train).is_ok(), can_be_split(&train, triple));
                }
            }
        }
    }

    #[test]
    fn greedy_pc_equals_the_literal_algorithm(train in trains(120, 45)) {
        for pool in [Pool::Clique, Pool::All] {
            prop_assert_eq!(greedy_pc(&train, pool), literal_greedy_pc(&train, pool));
        }
    }
}
