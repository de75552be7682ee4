//! Measures the heuristics, the reader, the schedules of a small yard, and the marking of homework.

mod common;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use humpyard::homework::{Assignment, Marking, unpack};
use humpyard::small_yard::{Scheme, Start, sort};
use humpyard::{Method, Pool, Train, greedy_pc, random_train, read, solve};
use serde_json::{Value, json};

use self::common::{maximum, median, timed, with_peak_memory};

/// The number of hand-ins that are marked at once.
const CLASS_SIZE: usize = 300;

/// Returns nine seeded trains. Each figure is the median over them.
fn trains(cars: usize, destinations: Option<usize>) -> Vec<Train> {
    (1..=9)
        .map(|seed| random_train(cars, destinations, seed).unwrap())
        .collect()
}

/// Returns the median time and memory of `work` on `inputs`, as a cell of a table.
fn cost<I, T>(inputs: &[I], work: impl Fn(&I) -> T) -> String {
    let time = median(inputs.iter().map(|input| timed(|| work(input)).1));
    let memory_for = |input| with_peak_memory(|| work(input)).1;
    let memory = median(inputs.iter().map(memory_for));
    format!("{time:.3} ms, {memory:.2} MB")
}

fn main() {
    compare_with_literal_greedy_pc();
    measure_growth();
    measure_schedules();
    measure_marking();
}

fn compare_with_literal_greedy_pc() {
    for pool in [Pool::Clique, Pool::All] {
        let speed_up = |train: &Train| {
            let (literal, slow) = timed(|| support::literal_greedy_pc(train, pool));
            let (ours, fast) = timed(|| greedy_pc(train, pool));
            assert_eq!(ours, literal);
            slow / fast
        };
        println!(
            "1,000 cars, pool {}: {:.0} times as fast as the literal version",
            pool.name(),
            median(trains(1000, None).iter().map(speed_up))
        );
    }
}

/// Measures how the reader, GREEDY-PC and least waste grow with the train.
fn measure_growth() {
    println!();
    println!(
        "| cars | destinations | reading | GREEDY-PC, clique | GREEDY-PC, all | least waste |"
    );
    println!("|---|---|---|---|---|---|");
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
            solve(train, Method::LeastWaste, Pool::Clique, support::to_the_end)
        });
        let reading = cost(&texts, |text| read(text).unwrap());
        let destinations = median(trains.iter().map(|train| train.destination_count() as f64));
        println!("| {cars} | {destinations} | {reading} | {clique} | {all} | {least_waste} |");
    }
}

/// Finding and checking a schedule should take less time than GREEDY-PC does on the same train.
fn measure_schedules() {
    println!();
    println!("| 100,000 cars on | runs | pulls | schedule | as a share of GREEDY-PC's time |");
    println!("|---|---|---|---|---|");
    let mut solved = Vec::new();
    for train in trains(100_000, Some(5000)) {
        let (partition, greedy_time) = timed(|| greedy_pc(&train, Pool::Clique));
        let plan = partition.to_plan(&train).unwrap();
        solved.push((train, plan, greedy_time));
    }
    for tracks in [2, 3, 4, 20] {
        let mut rows = Vec::new();
        for (train, plan, greedy_time) in &solved {
            let start = Start::Plan {
                plan,
                lower_bound: 1,
            };
            let (sorting, time) =
                timed(|| sort(train, start, Some(tracks), Some(Scheme::FewestPulls)).unwrap());
            let (runs, pulls) = (sorting.runs() as f64, sorting.schedule.pulls() as f64);
            rows.push([runs, pulls, time, time / greedy_time]);
        }
        let [runs, pulls, time, share] =
            [0, 1, 2, 3].map(|column| median(rows.iter().map(|row| row[column])));
        println!("| {tracks} tracks | {runs} | {pulls} | {time:.1} ms | {share:.2} |");
    }
}

/// A task as `humpyard assign` names it, and the work that every student hands in for it.
struct TaskWork {
    task: String,
    work: Value,
}

/// Returns a medium and then a hard task of each kind.
///
/// The work is made up without looking at the trains. That does not shorten the marking, which
/// searches for each train's best solution anyway.
fn tasks_with_work() -> Vec<TaskWork> {
    let roll_then_pull = |cars: usize, pull: &str| {
        let tracks: Vec<_> = (0..cars).map(|car| 1 + car % 2).collect();
        json!([{ "roll": tracks }, { pull: 1 }])
    };
    let open_each = |destinations: usize| {
        let decisions: Vec<_> = (1..=destinations).map(|k| format!("n{k}")).collect();
        json!(decisions)
    };
    let task = |kind: &str, level: &str, work: Value| TaskWork {
        task: format!("{kind}:{level}"),
        work: json!({ kind: work }),
    };
    vec![
        task("yardmaster", "medium", roll_then_pull(13, "out")),
        task("yardmaster", "hard", roll_then_pull(17, "out")),
        task("predict", "medium", json!(vec![0; 7])),
        task("predict", "hard", json!(vec![0; 9])),
        task("small-yard", "medium", roll_then_pull(8, "back")),
        task("small-yard", "hard", roll_then_pull(11, "back")),
        task("greedy-pc", "medium", open_each(8)),
        task("greedy-pc", "hard", open_each(10)),
    ]
}

fn measure_marking() {
    let tasks = tasks_with_work();
    let all: Vec<_> = tasks.iter().collect();
    let medium: Vec<_> = tasks.iter().step_by(2).collect();
    println!();
    println!("| {CLASS_SIZE} hand-ins | read and marked in | the slowest |");
    println!("|---|---|---|");
    for (name, tasks) in [
        ("the form's default", &medium),
        ("a medium and a hard task of each kind", &all),
    ] {
        let parsed = tasks.iter().map(|entry| entry.task.parse().unwrap());
        let assignment = Assignment::new("", parsed, 1).unwrap();
        mark_class(name, 2, &assignment.to_string(), tasks);
    }
    // This assignment of version 1 has the first six tasks, without the two on GREEDY-PC.
    let assignment = "1.ym1-yh1-pm1-ph1-sm1-sh1.1..bf7df1f4";
    mark_class("the same in version 1", 1, assignment, &all[..6]);
}

/// Reads and marks the hand-ins of a whole class, and prints a row of the table.
fn mark_class(name: &str, version: u32, assignment: &str, tasks: &[&TaskWork]) {
    let work: Vec<_> = tasks.iter().map(|entry| &entry.work).collect();
    let hand_in = |student: usize| {
        let student = student.to_string();
        let json = json!({
            "format": "humpyard-hand-in",
            "version": version,
            "assignment": assignment,
            "student": student,
            "work": work,
        });
        unpack(&student, json.to_string().as_bytes())
    };
    let files = (0..CLASS_SIZE).flat_map(hand_in).collect();
    let (mut marking, reading) = timed(|| Marking::new(files, None));
    let times: Vec<_> = (0..marking.waiting())
        .map(|_| timed(|| marking.mark_next()).1)
        .collect();
    assert_eq!(marking.rows().len(), CLASS_SIZE);
    let total = reading + times.iter().sum::<f64>();
    println!("| {name} | {total:.0} ms | {:.1} ms |", maximum(times));
}
