//! GREEDY-PC against the literal algorithm, and how it and the reader grow with the train.

mod common;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use humpyard::{Pool, Train, greedy_pc, random_train, read};

use self::common::{median, timed, weighed};

fn trains(cars: usize, destinations: Option<usize>) -> Vec<Train> {
    (1..=9).map(|seed| random_train(cars, destinations, seed).unwrap()).collect()
}

fn cost<I, T>(inputs: &[I], work: impl Fn(&I) -> T) -> String {
    let time = median(inputs.iter().map(|input| timed(|| work(input)).1));
    format!("{time:.3} ms, {:.2} MB", median(inputs.iter().map(|input| weighed(|| work(input)).1)))
}

fn main() {
    for pool in [Pool::Clique, Pool::All] {
        let ratio = |train: &Train| {
            let ((literal, slow), (ours, fast)) =
                (timed(|| support::literal_greedy_pc(train, pool)), timed(|| greedy_pc(train, pool)));
            assert_eq!(ours, literal);
            slow / fast
        };
        println!(
            "1,000 cars, pool {}: {:.0} times as fast as the literal version",
            pool.name(),
            median(trains(1000, None).iter().map(ratio))
        );
    }
    println!(
        "\n| cars | destinations | reading | GREEDY-PC, clique | GREEDY-PC, all |\n|---|---|---|---|---|"
    );
    for (cars, destinations) in [(300, None), (3000, None), (30_000, None), (100_000, Some(5000))] {
        let trains = trains(cars, destinations);
        let texts: Vec<_> = trains.iter().map(Train::to_text).collect();
        let [clique, all] =
            [Pool::Clique, Pool::All].map(|pool| cost(&trains, |train| greedy_pc(train, pool)));
        let destinations = median(trains.iter().map(|train| train.destination_count() as f64));
        println!(
            "| {cars} | {destinations} | {} | {clique} | {all} |",
            cost(&texts, |text| read(text).unwrap())
        );
    }
}
