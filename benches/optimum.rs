//! Measures how often and how fast the search proves the optimum.
//!
//! The benchmark can also be given the path of a tab-separated table with the columns `name`,
//! `optimum` and `train`. It then prints a line for each row, and fails if the search contradicts
//! an optimum or does not prove it.

mod common;

use std::time::Duration;

use humpyard::{Optimum, Train, optimise, random_train, read, time_limit};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use self::common::{maximum, median, timed, with_peak_memory};

/// The seeds start here, far from those that the tests use and that the search was tuned on.
const FIRST_SEED: u64 = 1_000_000;

/// Searches for at most `seconds`, and returns the result with the milliseconds that it took.
fn search(train: &Train, seconds: u64) -> (Optimum, f64) {
    timed(|| optimise(train, time_limit(Duration::from_secs(seconds))))
}

/// Returns a train of 150 cars in cuts. A cut is one to five neighbouring cars that are bound for
/// the same one of 25 destinations.
fn cuts(seed: u64) -> Train {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let cuts = std::iter::repeat_with(|| {
        let destination = random.next_u32() % 25;
        let length = 1 + random.next_u32() as usize % 5;
        vec![destination; length]
    });
    Train::from_labels(cuts.flatten().take(150)).unwrap()
}

/// Returns a train of three rounds. Each round has one car for each of 40 destinations, in a random
/// order of its own.
fn rounds(seed: u64) -> Train {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut cars = Vec::new();
    for round in 0..3 {
        for destination in 0..40 {
            cars.push((round, random.next_u32(), destination));
        }
    }
    cars.sort_unstable();
    Train::from_labels(cars.iter().map(|&(_, _, destination)| destination)).unwrap()
}

/// Returns a function that makes the library's random train for a seed.
fn drawn(cars: usize, destinations: Option<usize>) -> impl Fn(u64) -> Train {
    move |seed| random_train(cars, destinations, seed).unwrap()
}

/// Searches `count` trains from `make` for at most `seconds` each, and prints a row of the table.
fn measure_family(name: &str, count: u64, seconds: u64, make: impl Fn(u64) -> Train) {
    let mut proven = 0;
    let (mut times, mut peaks) = (Vec::new(), Vec::new());
    let (mut gaps, mut weight_counts) = (Vec::new(), Vec::new());
    for seed in FIRST_SEED..FIRST_SEED + count {
        let ((optimum, time), peak) = with_peak_memory(|| search(&make(seed), seconds));
        proven += usize::from(optimum.is_proven());
        times.push(time);
        peaks.push(peak);
        let ratio = optimum.plan.track_count() as f64 / optimum.lower_bound as f64;
        gaps.push(100.0 * (ratio - 1.0));
        if let Some(weights) = optimum.proof.weights() {
            weight_counts.push(weights.iter().filter(|&&weight| weight > 0).count() as f64);
        }
    }
    let (time, gap) = (median(times), maximum(gaps));
    let (weights, memory) = (median(weight_counts), maximum(peaks));
    println!(
        "| {name} | {seconds} s | {proven} of {count} | {time:.2} ms | {gap:.1}% | {weights} \
         | {memory:.1} MB |"
    );
}

/// Solves the search's linear program with a general LP crate. This gives a bound, but no plan.
///
/// The program is written as a flow from place 0 to place n, where place p lies just behind car p.
/// An arc that does not lead forward starts a new lap, and so costs 1.
fn general_lp(train: &Train) -> f64 {
    let cars = train.car_count();
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    // Each place has the terms of its inflow minus its outflow here.
    let mut balance = vec![Vec::new(); cars + 1];
    let mut add_arc = |problem: &mut Problem, from: usize, to: usize| {
        let flow = problem.add_var(f64::from(to <= from), (0.0, f64::INFINITY));
        if from != to {
            balance[from].push((flow, -1.0));
            balance[to].push((flow, 1.0));
        }
        flow
    };
    // These arcs go on by one place without collecting a car.
    for place in 0..=cars {
        add_arc(&mut problem, place, (place + 1) % (cars + 1));
    }
    // A destination has an arc for each of its cars that can be collected last.
    for own_cars in train.destinations().map(|k| train.cars_of(k)) {
        let mut shares = Vec::new();
        for (index, last) in own_cars.iter().enumerate() {
            let first = own_cars[(index + 1) % own_cars.len()];
            let flow = add_arc(&mut problem, first.number() - 1, last.number());
            shares.push((flow, 1.0));
        }
        problem.add_constraint(shares, ComparisonOp::Eq, 1.0);
    }
    for (place, terms) in balance.into_iter().enumerate().skip(1) {
        problem.add_constraint(terms, ComparisonOp::Eq, f64::from(place == cars));
    }
    let solution = problem.solve().unwrap().into_solution().unwrap();
    1.0 + solution.objective()
}

/// Prints how much longer the general LP crate takes for its bound than the whole search takes.
fn compare_with_general_lp(cars: usize) {
    let ratio = |seed| {
        let train = random_train(cars, None, seed).unwrap();
        let (bound, slow) = timed(|| general_lp(&train));
        let (optimum, fast) = search(&train, 10);
        // The LP's value is a lower bound up to rounding errors, and it is never far off.
        assert!(bound <= optimum.lower_bound as f64 + 1e-6);
        assert!(bound + 2.0 > optimum.lower_bound as f64);
        slow / fast
    };
    let ratio = median((FIRST_SEED..FIRST_SEED + 15).map(ratio));
    println!("{cars} cars: microlp takes {ratio:.0} times as long for the bound alone");
}

/// Searches each train of the table at `path`. An optimum of `-` in the table means "not known".
fn check_table(path: &str) {
    let text = std::fs::read_to_string(path).unwrap();
    let mut rows = text
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>());
    let header = rows.next().unwrap();
    let column_of = |wanted| header.iter().position(|&heading| heading == wanted);
    let columns = ["name", "optimum", "train"].map(|heading| column_of(heading).unwrap());
    for row in rows {
        let [name, optimum, train] = columns.map(|column| row[column]);
        let (found, time) = search(&read(train).unwrap().train, 10);
        let (tracks, proof) = (found.plan.track_count(), found.proof.name());
        println!("{name}\t{tracks}\t{proof}\t{time:.3}");
        assert!(found.is_proven(), "{name}");
        assert!(optimum == "-" || optimum == tracks.to_string(), "{name}");
    }
}

fn main() {
    // Cargo passes `--bench`, which is not a path.
    let mut arguments = std::env::args().skip(1);
    if let Some(path) = arguments.find(|argument| !argument.starts_with("--")) {
        return check_table(&path);
    }
    println!("| trains | limit | proven | median time | widest gap | median weights | most heap |");
    println!("|---|---|---|---|---|---|---|");
    measure_family("uniform, 20 cars", 1000, 1, drawn(20, None));
    measure_family("uniform, 100 cars", 1000, 1, drawn(100, None));
    measure_family("uniform, 300 cars", 1000, 1, drawn(300, None));
    measure_family(
        "400 cars over 30 destinations",
        1000,
        1,
        drawn(400, Some(30)),
    );
    measure_family("150 cars in cuts", 1000, 1, cuts);
    measure_family("three rounds of 40", 1000, 1, rounds);
    measure_family("uniform, 1,000 cars", 300, 1, drawn(1000, None));
    measure_family("uniform, 10,000 cars", 10, 10, drawn(10_000, None));
    measure_family("100,000 cars over 5,000", 1, 10, drawn(100_000, Some(5000)));
    compare_with_general_lp(300);
    compare_with_general_lp(1000);
}
