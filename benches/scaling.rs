//! GREEDY-PC against the literal algorithm, how it, least waste and the reader grow with the train, and what
//! schedules and marking cost.

mod common;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use std::ops::ControlFlow;

use humpyard::homework::{Marking, unpack};
use humpyard::small_yard::{Scheme, Start, sort};
use humpyard::{Method, Pool, Train, greedy_pc, random_train, read, solve};
use serde_json::json;

use self::common::{median, timed, weighed};

fn trains(cars: usize, destinations: Option<usize>) -> Vec<Train> {
    (1..=9).map(|seed| random_train(cars, destinations, seed).unwrap()).collect()
}

fn cost<I, T>(inputs: &[I], work: impl Fn(&I) -> T) -> String {
    let time = median(inputs.iter().map(|input| timed(|| work(input)).1));
    format!("{time:.3} ms, {:.2} MB", median(inputs.iter().map(|input| weighed(|| work(input)).1)))
}

fn main() {
    greedy();
    schedules();
    homework();
}

fn greedy() {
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
        "\n| cars | destinations | reading | GREEDY-PC, clique | GREEDY-PC, all | least waste |\n|---|---|---|---|---|---|"
    );
    for (cars, destinations) in [(300, None), (3000, None), (30_000, None), (100_000, Some(5000))] {
        let trains = trains(cars, destinations);
        let texts: Vec<_> = trains.iter().map(Train::to_text).collect();
        let [clique, all] =
            [Pool::Clique, Pool::All].map(|pool| cost(&trains, |train| greedy_pc(train, pool)));
        let least_waste = cost(&trains, |train| {
            solve(train, Method::LeastWaste, Pool::Clique, |_| ControlFlow::Continue(()))
        });
        let destinations = median(trains.iter().map(|train| train.destination_count() as f64));
        println!(
            "| {cars} | {destinations} | {} | {clique} | {all} | {least_waste} |",
            cost(&texts, |text| read(text).unwrap())
        );
    }
}

/// Finding and checking a schedule should take less time than GREEDY-PC does on the same train.
fn schedules() {
    println!(
        "\n| 100,000 cars on | runs | pulls | schedule | as a share of GREEDY-PC's time |\n|---|---|---|---|---|"
    );
    let solved = |train: Train| {
        let (partition, time) = timed(|| greedy_pc(&train, Pool::Clique));
        (partition.to_plan(&train).unwrap(), time, train)
    };
    let solved: Vec<_> = trains(100_000, Some(5000)).into_iter().map(solved).collect();
    for tracks in [2, 3, 4, 20] {
        let measure = |(plan, greedy_time, train): &(_, f64, _)| {
            let start = Start::Plan { plan, lower_bound: 1 };
            let (sorting, time) =
                timed(|| sort(train, start, Some(tracks), Some(Scheme::FewestPulls)).unwrap());
            [sorting.runs() as f64, sorting.schedule.pulls() as f64, time, time / greedy_time]
        };
        let rows: Vec<_> = solved.iter().map(measure).collect();
        let [runs, pulls, time, share] =
            [0, 1, 2, 3].map(|column| median(rows.iter().map(|row| row[column])));
        println!("| {tracks} tracks | {runs} | {pulls} | {time:.1} ms | {share:.2} |");
    }
}

/// The hand-ins are made up blindly, which spares the marking none of its search.
fn homework() {
    const ASSIGNMENT: &str = "1.ym1-yh1-pm1-ph1-sm1-sh1.1..bf7df1f4";
    let rolled = |cars: usize, pull: &str| {
        let tracks: Vec<_> = (0..cars).map(|car| 1 + car % 2).collect();
        json!([{ "roll": tracks }, { pull: 1 }])
    };
    let work = json!([
        { "yardmaster": rolled(13, "out") }, { "yardmaster": rolled(18, "out") },
        { "predict": [0, 1, 0] }, { "predict": [0, 1, 0] },
        { "small-yard": rolled(8, "back") }, { "small-yard": rolled(11, "back") },
    ]);
    let hand_in = |student: usize| {
        let student = student.to_string();
        let json = json!({
            "format": "humpyard-hand-in", "version": 1, "assignment": ASSIGNMENT, "student": student, "work": work,
        });
        unpack(&student, json.to_string().as_bytes())
    };
    let files = (0..300).flat_map(hand_in).collect();
    let (mut marking, reading) = timed(|| Marking::new(files, None));
    let times: Vec<_> = (0..marking.waiting()).map(|_| timed(|| marking.mark_next()).1).collect();
    assert_eq!(marking.rows().len(), 300);
    println!(
        "\n300 hand-ins with a medium and a hard task of each kind: read in {reading:.0} ms, marked in {:.0} ms, \
         the slowest in {:.1} ms",
        times.iter().sum::<f64>(),
        times.iter().copied().fold(0.0, f64::max)
    );
}
