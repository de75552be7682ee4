//! Measures the search for a train. Run it with `scripts/bench find`.

mod common;

use std::ops::ControlFlow::{Break, Continue};
use std::time::{Duration, Instant};

use humpyard::find::{FindOptions, Finder, Finding};

use self::common::{maximum, median, timed, with_peak_memory};

/// No train meets this condition. It needs the value of every name on every train.
const COSTLIEST: &str = "cars + destinations + triples + colouring + least_waste + rule > 0 \
                         and (optimum > min(greedy_pc, rule) or omega > 2 * destinations)";
const TWICE_THE_OPTIMUM: &str = "greedy_pc >= 2 * optimum and optimum >= 3";
const LIMIT: Duration = Duration::from_secs(30);

fn search(condition: &str, limit: Duration, change: impl FnOnce(&mut FindOptions)) -> Finding {
    let mut options = FindOptions::default();
    options.rule = "walk - size".parse().ok();
    change(&mut options);
    let mut finder = Finder::new(condition.parse().unwrap(), options).unwrap();
    let start = Instant::now();
    finder.next_train(|_| {
        if start.elapsed() < limit {
            Continue(())
        } else {
            Break(())
        }
    })
}

fn main() {
    println!("| all trains of up to 10 cars | trains tried | time |\n|---|---|---|");
    for condition in ["greedy_pc < optimum", COSTLIEST] {
        let (finding, ms) = timed(|| search(condition, LIMIT, |options| options.cars = 1..=10));
        assert_eq!(finding.ruled_out(), 1..11);
        println!(
            "| `{condition}` | {} | {:.2} s |",
            finding.tries,
            ms / 1000.0
        );
    }

    let of_seed = |seed| timed(|| search(TWICE_THE_OPTIMUM, LIMIT, |options| options.seed = seed));
    let runs: Vec<_> = (101..=120).map(of_seed).collect();
    let seconds = || runs.iter().map(|(_, ms)| ms / 1000.0);
    let trains = runs
        .iter()
        .filter_map(|(finding, _)| finding.train.as_ref());
    let cars: Vec<_> = trains.map(|train| train.car_count() as f64).collect();
    println!(
        "\n`{TWICE_THE_OPTIMUM}`: found for {} of {} seeds, in {:.1} s at the median and {:.1} s at \
         most, with {} cars at the median\n",
        cars.len(),
        runs.len(),
        median(seconds()),
        maximum(seconds()),
        median(cars.iter().copied()),
    );

    println!("| a search that finds nothing | trains tried | memory |\n|---|---|---|");
    for seconds in [2, 8, 32] {
        let limit = Duration::from_secs(seconds);
        let longer_only = |options: &mut FindOptions| options.cars = 12..=300;
        let (finding, megabytes) =
            with_peak_memory(|| search("greedy_pc < optimum", limit, longer_only));
        println!("| {seconds} s | {} | {megabytes:.3} MB |", finding.tries);
    }
}
