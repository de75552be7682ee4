//! Tests of the optimal search. On small trains it is compared with trying every order.

use std::ops::ControlFlow;

use humpyard::{
    Destination, Method, Optimum, Partition, Plan, Pool, Proof, Train, optimise, random_train,
    solve, verify_weights,
};

use crate::support::{EXAMPLE_VI_1, rows, to_the_end, train};

/// Returns the fewest tracks over all orders of the `remaining` destinations, if the first of them
/// starts after car number `place`. Bit i of `remaining` stands for destination i.
fn try_every_order(train: &Train, remaining: u32, place: usize) -> usize {
    let bit = |k: Destination| 1 << k.index();
    let starting_with = |k| {
        let rest = remaining ^ bit(k);
        let last_missed = train.cars_of(k).iter().rfind(|car| car.number() <= place);
        match last_missed {
            Some(car) => 1 + try_every_order(train, rest, car.number()),
            None => try_every_order(train, rest, train.last(k).number()),
        }
    };
    let candidates = train.destinations().filter(|&k| remaining & bit(k) != 0);
    candidates.map(starting_with).min().unwrap_or(1)
}

fn assert_optimal(train: &Train) {
    let optimum = optimise(train, to_the_end);
    let all_destinations = (1 << train.destination_count()) - 1;
    let fewest = try_every_order(train, all_destinations, 0);
    assert_eq!(optimum.lower_bound, fewest, "{}", train.to_text());
    assert_eq!(optimum.plan.track_count(), fewest, "{}", train.to_text());
    if let Some(weights) = optimum.proof.weights() {
        assert_eq!(verify_weights(train, weights), Some(fewest));
    }
}

/// Checks every train of up to `most_cars` that begins with `labels`, and returns how many it
/// checked.
fn check_all_from(labels: &mut Vec<usize>, most_cars: usize) -> usize {
    assert_optimal(&Train::from_labels(labels.iter()).unwrap());
    let mut checked = 1;
    if labels.len() < most_cars {
        let new_destination = labels.iter().max().unwrap() + 1;
        for label in 0..=new_destination {
            labels.push(label);
            checked += check_all_from(labels, most_cars);
            labels.pop();
        }
    }
    checked
}

/// Returns a `watch` that lets the search go on for `calls` calls, and stops it at the next.
fn stop_after(mut calls: usize) -> impl FnMut(&Optimum) -> ControlFlow<()> {
    move |_| {
        if calls == 0 {
            return ControlFlow::Break(());
        }
        calls -= 1;
        ControlFlow::Continue(())
    }
}

#[test]
fn agrees_with_every_order_on_all_trains_of_up_to_nine_cars() {
    // The number of trains with n cars is the n-th Bell number, and this is the sum of the first
    // nine.
    assert_eq!(check_all_from(&mut vec![0], 9), 26_442);
}

#[test]
fn agrees_with_every_order_on_larger_trains() {
    for seed in 0..300 {
        let cars = 12 + seed as usize % 60;
        let destinations = 5 + seed as usize % 4;
        assert_optimal(&random_train(cars, Some(destinations), seed).unwrap());
    }
}

#[test]
fn the_subset_dp_proves_an_optimum_that_no_weights_can() {
    // Some choice of gaps puts a load of only 2 on every car, but its arcs form no closed tour.
    let optimum = optimise(&train("1,2,1,3,1,2,1"), to_the_end);
    assert_eq!((optimum.lower_bound, optimum.plan.track_count()), (3, 3));
    assert_eq!(optimum.proof, Proof::Subsets);
}

#[test]
fn trains_too_large_for_the_subset_dp_are_proven_by_branching() {
    for row in rows(include_str!("../data/branching.tsv")) {
        let optimum = optimise(&train(row[2]), to_the_end);
        let fewest = row[1].parse().unwrap();
        let found = (
            optimum.lower_bound,
            optimum.plan.track_count(),
            optimum.proof,
        );
        assert_eq!(found, (fewest, fewest, Proof::Branching), "{}", row[0]);
    }
}

#[test]
fn tampered_weights_and_plans_are_refused() {
    let train = train(EXAMPLE_VI_1);
    let optimum = optimise(&train, to_the_end);
    let weights = optimum.proof.weights().unwrap();
    assert_eq!(verify_weights(&train, weights), Some(7));
    assert_eq!(verify_weights(&train, &weights[1..]), None);
    assert_eq!(verify_weights(&train, &[0; 51]), None);
    for point in 0..weights.len() {
        let mut tampered = weights.to_vec();
        tampered[point] = u32::MAX;
        assert!(verify_weights(&train, &tampered) <= Some(7));
    }
    let mut shifted = weights.to_vec();
    shifted.rotate_right(20);
    assert!(verify_weights(&train, &shifted) < Some(7));

    let mut tracks = optimum.plan.tracks().to_vec();
    let last = tracks.pop().unwrap();
    tracks[0].extend(last);
    tracks[0].sort();
    assert!(Plan::check(&train, tracks).is_err());
}

/// Returns the track count of every heuristic with each pool. A new heuristic joins by itself.
fn tracks_of_heuristics(train: &Train) -> Vec<(Method, usize)> {
    let mut counts = Vec::new();
    for method in Method::all().filter(|&method| method != Method::Optimal) {
        for pool in [Pool::Clique, Pool::All] {
            let plan = solve(train, method, pool, to_the_end).plan;
            counts.push((method, plan.track_count()));
        }
    }
    counts
}

#[test]
fn a_search_cut_short_gives_true_bounds_and_beats_the_heuristics() {
    // Least waste is by far the best heuristic on large trains, and would hide the loss of any
    // other. On small trains the others sometimes win.
    let large = (0..10).map(|seed| random_train(300, None, seed).unwrap());
    let small = (0..300).map(|seed| random_train(5 + seed as usize % 20, None, seed).unwrap());
    let (mut unproven, mut large_unproven) = (0, 0);
    for train in large.chain(small) {
        let finished = optimise(&train, to_the_end);
        assert_eq!(finished, optimise(&train, to_the_end));
        let heuristics = tracks_of_heuristics(&train);
        for patience in [0, 5, 30, 45, 60] {
            let cut = optimise(&train, stop_after(patience));
            let tracks = cut.plan.track_count();
            assert!((cut.lower_bound..=tracks).contains(&finished.lower_bound));
            if let Some(weights) = cut.proof.weights() {
                assert_eq!(verify_weights(&train, weights), Some(cut.lower_bound));
            }
            for &(method, by_heuristic) in &heuristics {
                assert!(
                    tracks <= by_heuristic,
                    "{method:?} wins on {}",
                    train.to_text()
                );
            }
            unproven += usize::from(!cut.is_proven());
            large_unproven += usize::from(!cut.is_proven() && train.car_count() == 300);
        }
    }
    assert!(unproven >= 100, "only {unproven} searches were cut short");
    assert!(
        large_unproven >= 20,
        "only {large_unproven} searches on large trains were cut short"
    );
}

#[test]
fn a_search_is_at_no_moment_behind_least_waste() {
    let repeated = Train::from_labels((0..10).flat_map(|_| 1..=199)).unwrap();
    for (train, by_least_waste) in [(repeated, 180), (random_train(1000, None, 1).unwrap(), 104)] {
        let least_waste = solve(&train, Method::LeastWaste, Pool::Clique, to_the_end);
        assert_eq!(least_waste.plan.track_count(), by_least_waste);
        for patience in [0, 200] {
            let mut stop = stop_after(patience);
            let cut = optimise(&train, |so_far| {
                assert!(so_far.plan.track_count() <= by_least_waste);
                stop(so_far)
            });
            assert!(cut.plan.track_count() <= by_least_waste);
            assert_eq!(
                verify_weights(&train, cut.proof.weights().unwrap()),
                Some(cut.lower_bound)
            );
        }
    }
}

#[test]
fn a_proven_optimum_keeps_its_released_plan_where_least_waste_has_another() {
    let train = train("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5");
    let least_waste = solve(&train, Method::LeastWaste, Pool::Clique, to_the_end).plan;
    let optimal = optimise(&train, to_the_end).plan;
    assert_eq!(least_waste.track_count(), optimal.track_count());
    assert_ne!(least_waste, optimal);
    assert_eq!(
        Partition::from_plan(&train, &optimal).written(&train),
        "{3, 6, 8}, 1, {5}; {2}, 4, {7}"
    );
}
