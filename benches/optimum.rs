//! How often and how fast the search proves the optimum.
//!
//! Given a tab-separated table with the columns `name`, `optimum` and `train`, it prints a line per
//! row instead, and fails if an optimum is contradicted or not proven.

mod common;

use std::time::Duration;

use humpyard::{Optimum, Train, optimise, random_train, read, time_limit};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use self::common::{median, timed, weighed};

/// Apart from the seeds that the tests use and that the search was tuned on.
const FIRST_SEED: u64 = 1_000_000;

fn search(train: &Train, seconds: u64) -> (Optimum, f64) {
    timed(|| optimise(train, time_limit(Duration::from_secs(seconds))))
}

/// Cuts of one to five cars for one of 25 destinations.
fn cuts(seed: u64) -> Train {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let cuts =
        std::iter::repeat_with(|| vec![random.next_u32() % 25; 1 + random.next_u32() as usize % 5]);
    Train::from_labels(cuts.flatten().take(150)).unwrap()
}

/// Three rounds of 40 destinations, each in an order of its own.
fn rounds(seed: u64) -> Train {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut cars: Vec<_> = (0..120)
        .map(|car| (car / 40, random.next_u32(), car % 40))
        .collect();
    cars.sort_unstable();
    Train::from_labels(cars.iter().map(|&(_, _, destination)| destination)).unwrap()
}

fn drawn(cars: usize, destinations: Option<usize>) -> impl Fn(u64) -> Train {
    move |seed| random_train(cars, destinations, seed).unwrap()
}

fn family(name: &str, count: u64, seconds: u64, make: impl Fn(u64) -> Train) {
    let results: Vec<_> = (0..count)
        .map(|seed| weighed(|| search(&make(FIRST_SEED + seed), seconds)))
        .collect();
    let optima = || results.iter().map(|((optimum, _), _)| optimum);
    let proven = optima().filter(|optimum| optimum.is_proven()).count();
    let weights = optima()
        .filter_map(|optimum| optimum.proof.weights())
        .map(|weights| weights.iter().filter(|&&weight| weight > 0).count() as f64);
    let gap = optima()
        .map(|optimum| {
            100.0 * (optimum.plan.track_count() as f64 / optimum.lower_bound as f64 - 1.0)
        })
        .fold(0.0, f64::max);
    let (time, memory) = (
        median(results.iter().map(|((_, time), _)| *time)),
        results
            .iter()
            .map(|(_, memory)| *memory)
            .fold(0.0, f64::max),
    );
    println!(
        "| {name} | {seconds} s | {proven} of {count} | {time:.2} ms | {gap:.1}% | {} | {memory:.1} MB |",
        median(weights)
    );
}

/// The load LP in flow form by a general LP crate: the bound alone, with no plan.
fn general_lp(train: &Train) -> f64 {
    let cars = train.car_count();
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut balance = vec![Vec::new(); cars + 1];
    let mut arc = |problem: &mut Problem, from: usize, to: usize| {
        let flow = problem.add_var(f64::from(to <= from), (0.0, f64::INFINITY));
        if from != to {
            balance[from].push((flow, -1.0));
            balance[to].push((flow, 1.0));
        }
        (flow, 1.0)
    };
    for place in 0..=cars {
        arc(&mut problem, place, (place + 1) % (cars + 1));
    }
    for own in train.destinations().map(|k| train.cars_of(k)) {
        let ways: Vec<_> = (0..own.len())
            .map(|at| {
                arc(
                    &mut problem,
                    own[(at + 1) % own.len()].number() - 1,
                    own[at].number(),
                )
            })
            .collect();
        problem.add_constraint(ways, ComparisonOp::Eq, 1.0);
    }
    for (place, terms) in balance.into_iter().enumerate().skip(1) {
        problem.add_constraint(terms, ComparisonOp::Eq, f64::from(place == cars));
    }
    1.0 + problem
        .solve()
        .unwrap()
        .into_solution()
        .unwrap()
        .objective()
}

fn table(path: &str) {
    let text = std::fs::read_to_string(path).unwrap();
    let mut rows = text
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>());
    let header = rows.next().unwrap();
    let [name, optimum, train] = ["name", "optimum", "train"].map(|wanted| {
        header
            .iter()
            .position(|&heading| heading == wanted)
            .unwrap()
    });
    for row in rows {
        let (found, time) = search(&read(row[train]).unwrap().train, 10);
        println!(
            "{}\t{}\t{}\t{time:.3}",
            row[name],
            found.plan.track_count(),
            found.proof.name()
        );
        assert!(
            found.is_proven() && ["-", &found.lower_bound.to_string()].contains(&row[optimum]),
            "{}",
            row[name]
        );
    }
}

fn main() {
    if let Some(path) = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with("--"))
    {
        return table(&path);
    }
    println!(
        "| trains | limit | proven | median time | widest gap | median weights | most heap |\n|---|---|---|---|---|---|---|"
    );
    family("uniform, 20 cars", 1000, 1, drawn(20, None));
    family("uniform, 100 cars", 1000, 1, drawn(100, None));
    family("uniform, 300 cars", 1000, 1, drawn(300, None));
    family(
        "400 cars over 30 destinations",
        1000,
        1,
        drawn(400, Some(30)),
    );
    family("150 cars in cuts", 1000, 1, cuts);
    family("three rounds of 40", 1000, 1, rounds);
    family("uniform, 1,000 cars", 300, 1, drawn(1000, None));
    family("uniform, 10,000 cars", 10, 10, drawn(10_000, None));
    family("100,000 cars over 5,000", 1, 10, drawn(100_000, Some(5000)));
    for cars in [300, 1000] {
        let ratio = |train: Train| {
            let ((bound, slow), (optimum, fast)) =
                (timed(|| general_lp(&train)), search(&train, 10));
            assert!(
                bound <= optimum.lower_bound as f64 + 1e-6
                    && bound + 2.0 > optimum.lower_bound as f64
            );
            slow / fast
        };
        let trains = (0..15).map(|seed| drawn(cars, None)(FIRST_SEED + seed));
        println!(
            "{cars} cars: microlp takes {:.0} times as long for the bound alone",
            median(trains.map(ratio))
        );
    }
}
