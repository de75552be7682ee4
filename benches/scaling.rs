//! GREEDY-PC against the literal algorithm, how it, least waste and the reader grow with the train, and what
//! schedules and marking cost.

mod common;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use std::ops::ControlFlow;

use humpyard::homework::{Assignment, Marking, unpack};
use humpyard::small_yard::{Scheme, Start, sort};
use humpyard::{Method, Pool, Train, greedy_pc, random_train, read, solve};
use serde_json::{Value, json};

use self::common::{median, timed, weighed};

fn trains(cars: usize, destinations: Option<usize>) -> Vec<Train> {
    (1..=9)
        .map(|seed| random_train(cars, destinations, seed).unwrap())
        .collect()
}

fn cost<I, T>(inputs: &[I], work: impl Fn(&I) -> T) -> String {
    let time = median(inputs.iter().map(|input| timed(|| work(input)).1));
    format!(
        "{time:.3} ms, {:.2} MB",
        median(inputs.iter().map(|input| weighed(|| work(input)).1))
    )
}

fn main() {
    greedy();
    schedules();
    homework();
}

fn greedy() {
    for pool in [Pool::Clique, Pool::All] {
        let ratio = |train: &Train| {
            let ((literal, slow), (ours, fast)) = (
                timed(|| support::literal_greedy_pc(train, pool)),
                timed(|| greedy_pc(train, pool)),
            );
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
    for (cars, destinations) in [
        (300, None),
        (3000, None),
        (30_000, None),
        (100_000, Some(5000)),
    ] {
        let trains = trains(cars, destinations);
        let texts: Vec<_> = trains.iter().map(Train::to_text).collect();
        let [clique, all] =
            [Pool::Clique, Pool::All].map(|pool| cost(&trains, |train| greedy_pc(train, pool)));
        let least_waste = cost(&trains, |train| {
            solve(train, Method::LeastWaste, Pool::Clique, |_| {
                ControlFlow::Continue(())
            })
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
    let solved: Vec<_> = trains(100_000, Some(5000))
        .into_iter()
        .map(solved)
        .collect();
    for tracks in [2, 3, 4, 20] {
        let measure = |(plan, greedy_time, train): &(_, f64, _)| {
            let start = Start::Plan {
                plan,
                lower_bound: 1,
            };
            let (sorting, time) =
                timed(|| sort(train, start, Some(tracks), Some(Scheme::FewestPulls)).unwrap());
            [
                sorting.runs() as f64,
                sorting.schedule.pulls() as f64,
                time,
                time / greedy_time,
            ]
        };
        let rows: Vec<_> = solved.iter().map(measure).collect();
        let [runs, pulls, time, share] =
            [0, 1, 2, 3].map(|column| median(rows.iter().map(|row| row[column])));
        println!("| {tracks} tracks | {runs} | {pulls} | {time:.1} ms | {share:.2} |");
    }
}

/// The hand-ins are made up blindly, which spares the marking none of its search.
fn homework() {
    let rolled = |cars: usize, pull: &str| {
        let tracks: Vec<_> = (0..cars).map(|car| 1 + car % 2).collect();
        json!([{ "roll": tracks }, { pull: 1 }])
    };
    let opened = |destinations: usize| {
        (1..=destinations)
            .map(|number| format!("n{number}"))
            .collect::<Vec<_>>()
    };
    let tasks = [
        (
            "yardmaster:medium",
            json!({ "yardmaster": rolled(13, "out") }),
        ),
        (
            "yardmaster:hard",
            json!({ "yardmaster": rolled(17, "out") }),
        ),
        ("predict:medium", json!({ "predict": vec![0; 7] })),
        ("predict:hard", json!({ "predict": vec![0; 9] })),
        (
            "small-yard:medium",
            json!({ "small-yard": rolled(8, "back") }),
        ),
        (
            "small-yard:hard",
            json!({ "small-yard": rolled(11, "back") }),
        ),
        ("greedy-pc:medium", json!({ "greedy-pc": opened(8) })),
        ("greedy-pc:hard", json!({ "greedy-pc": opened(10) })),
    ];
    let set = |name: &str, tasks: Vec<&(&str, Value)>| {
        let assignment =
            Assignment::new("", tasks.iter().map(|(task, _)| task.parse().unwrap()), 1).unwrap();
        mark_class(
            name,
            2,
            &assignment.to_string(),
            &tasks.iter().map(|(_, work)| work).collect::<Vec<_>>(),
        );
    };
    println!("\n| 300 hand-ins | read and marked in | the slowest |\n|---|---|---|");
    set("the form's default", tasks.iter().step_by(2).collect());
    set(
        "a medium and a hard task of each kind",
        tasks.iter().collect(),
    );
    let work: Vec<_> = tasks[..6].iter().map(|(_, work)| work).collect();
    mark_class(
        "the same in version 1",
        1,
        "1.ym1-yh1-pm1-ph1-sm1-sh1.1..bf7df1f4",
        &work,
    );
}

fn mark_class(name: &str, version: u32, assignment: &str, work: &[&Value]) {
    let hand_in = |student: usize| {
        let student = student.to_string();
        let json = json!({
            "format": "humpyard-hand-in", "version": version, "assignment": assignment, "student": student, "work": work,
        });
        unpack(&student, json.to_string().as_bytes())
    };
    let files = (0..300).flat_map(hand_in).collect();
    let (mut marking, reading) = timed(|| Marking::new(files, None));
    let times: Vec<_> = (0..marking.waiting())
        .map(|_| timed(|| marking.mark_next()).1)
        .collect();
    assert_eq!(marking.rows().len(), 300);
    let slowest = times.iter().copied().fold(0.0, f64::max);
    println!(
        "| {name} | {:.0} ms | {slowest:.1} ms |",
        reading + times.iter().sum::<f64>()
    );
}
