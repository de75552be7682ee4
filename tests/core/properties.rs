//! What holds for every train.

use humpyard::{
    Car, Method, Partition, Plan, Pool, Train, Triple, greedy_pc, read_partition, solve,
};
use proptest::prelude::*;

use crate::support::{literal_greedy_pc, to_the_end};

const METHODS: [Method; 5] = [
    Method::GreedyPc,
    Method::Colouring,
    Method::Split,
    Method::LeastWaste,
    Method::Optimal,
];

fn trains(most_cars: usize, most_destinations: u8) -> impl Strategy<Value = Train> {
    (1..=most_destinations)
        .prop_flat_map(move |destinations| prop::collection::vec(0..destinations, 1..=most_cars))
        .prop_map(|labels| Train::from_labels(labels).unwrap())
}

fn labels(train: &Train) -> Vec<usize> {
    train
        .cars()
        .map(|car| train.destination_of(car).index())
        .collect()
}

fn tracks(labels: &[usize], method: Method) -> usize {
    solve(
        &Train::from_labels(labels).unwrap(),
        method,
        Pool::Clique,
        to_the_end,
    )
    .plan
    .track_count()
}

/// Feasibility by the definition, without the library's checker.
fn is_feasible(train: &Train, tracks: &[Vec<Car>]) -> bool {
    let mut cars = tracks.concat();
    let mut blocks: Vec<_> = cars.iter().map(|&car| train.destination_of(car)).collect();
    blocks.dedup();
    cars.sort();
    tracks.iter().all(|track| track.is_sorted())
        && cars.into_iter().eq(train.cars())
        && blocks.len() == train.destination_count()
}

/// Whether some cut through b lets a, b and c leave in that order from two tracks.
fn can_be_split(train: &Train, Triple { a, b, c }: Triple) -> bool {
    (0..=train.cars_of(b).len()).any(|cut| {
        let (early, late) = train.cars_of(b).split_at(cut);
        [train.cars_of(a), late].concat().is_sorted()
            && [early, train.cars_of(c)].concat().is_sorted()
    })
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn every_plan_is_feasible_and_is_a_partition(train in trains(60, 20)) {
        for method in METHODS {
            for pool in [Pool::Clique, Pool::All] {
                let plan = solve(&train, method, pool, to_the_end).plan;
                prop_assert!(is_feasible(&train, plan.tracks()));
                let partition = Partition::from_plan(&train, &plan);
                prop_assert_eq!(partition.length(), plan.track_count());
                prop_assert!(partition.to_plan(&train).unwrap().track_count() <= plan.track_count());
                prop_assert_eq!(read_partition(&partition.written(&train), &train).unwrap(), partition);
            }
        }
    }

    #[test]
    fn the_checker_agrees_with_the_definition(train in trains(7, 4), places in prop::collection::vec(0..3_usize, 7)) {
        let on_track = |track| train.cars().filter(|car| places[car.number() - 1] == track).collect::<Vec<_>>();
        let tracks: Vec<_> = (0..3).map(on_track).filter(|cars| !cars.is_empty()).collect();
        prop_assert_eq!(is_feasible(&train, &tracks), Plan::check(&train, tracks).is_ok());
    }

    #[test]
    fn colouring_takes_omega_tracks(train in trains(60, 20)) {
        let cover = |car| train.destinations().filter(|&k| train.first(k) <= car && car <= train.last(k)).count();
        let plan = solve(&train, Method::Colouring, Pool::Clique, to_the_end).plan;
        prop_assert_eq!(Some(plan.track_count()), train.cars().map(cover).max());
    }

    #[test]
    fn the_optimum_is_the_same_from_either_end(train in trains(60, 24)) {
        let mirrored: Vec<_> = labels(&train).into_iter().rev().collect();
        prop_assert_eq!(tracks(&mirrored, Method::Optimal), tracks(&labels(&train), Method::Optimal));
    }

    #[test]
    fn a_twin_behind_a_car_costs_no_track(train in trains(40, 14), car: prop::sample::Index) {
        let labels = labels(&train);
        let mut longer = labels.clone();
        longer.insert(car.index(labels.len()), *car.get(&labels));
        for method in [Method::Colouring, Method::GreedyPc, Method::Optimal] {
            prop_assert_eq!(tracks(&longer, method), tracks(&labels, method));
        }
    }

    #[test]
    fn renaming_destinations_only_renames_the_answer(train in trains(40, 14)) {
        // Numbers that fall along the train, where the destinations' own indices rise.
        let new_name = |index: usize| (99 - index).to_string();
        let renamed = Train::from_labels(labels(&train).into_iter().map(new_name)).unwrap();
        let numbered = Train::from_labels(labels(&train)).unwrap();
        let numbers = |text: String| text.split(|letter: char| !letter.is_ascii_digit()).flat_map(str::parse).collect::<Vec<usize>>();
        let written = |train: &Train| numbers(greedy_pc(train, Pool::Clique).written(train));
        let expected: Vec<_> = written(&numbered).into_iter().map(|index| 99 - index).collect();
        prop_assert_eq!(expected.len(), train.destination_count());
        prop_assert_eq!(written(&renamed), expected);
    }

    #[test]
    fn the_splittable_rule_agrees_with_trying_the_split(train in trains(20, 7)) {
        for a in train.destinations() {
            for b in train.destinations().filter(|&b| b != a && train.overlap(a, b)) {
                for c in train.destinations().filter(|&c| c != a && c != b && train.overlap(b, c)) {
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
