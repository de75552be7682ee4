//! Tests that every part of a typed plan is read, or that the plan is refused with the cause.

use humpyard::{Car, Method, Plan, Pool, mark_plan, random_train, read_tracks, solve};

use crate::command_line::run;
use crate::support::{to_the_end, train};

/// Writes a plan's cars, with a slash between two tracks.
pub fn written(plan: &Plan) -> String {
    let track = |cars: &Vec<Car>| {
        let cars: Vec<String> = cars.iter().map(ToString::to_string).collect();
        cars.join(" ")
    };
    let tracks: Vec<_> = plan.tracks().iter().map(track).collect();
    tracks.join(" / ")
}

fn verdict(plan: &str, cars: &str) -> String {
    match mark_plan(plan, &train(cars)) {
        Ok(Ok(plan)) => written(&plan),
        Ok(Err(fault)) => format!("wrong: {fault}"),
        Err(refusal) => format!("refused: {refusal}"),
    }
}

#[test]
fn the_command_takes_bars_between_blocks() {
    let files = "tests/data/inputs/misread/bars-between-blocks";
    let (code, out, _) = run(&format!("check {files}.train {files}.plan"), "");
    assert!(
        code == Some(0) && out.contains("The plan is feasible. Tracks used: 2."),
        "{out}"
    );
}

#[test]
fn a_right_plan_is_feasible_in_each_way_of_writing_it() {
    const TRACKS: &str = "1 4 5 / 2 3";
    for plan in [
        "1 4 | 5\n2 | 3",
        "1 4|5\n2|3",
        "| 1 | 4 | 5 |\n| 2 | 3 |",
        "Track 1: 1, 4 | 5\nTrack 2: 2 | 3\nOutgoing train: 1 4 5 2 3",
        "1 4 | 5 | first: the long one\n2 3 | the rest",
        "Gleis 1: 1 4 | 5\nTrack 2: 2 | 3\nAusgangszug: 1 4 5 2 3",
        "第1股道：1，4，5\n第2股道：2，3",
        "Tracks: 2\nTrack 1:\n1 4 5\nTrack 2:\n2 3",
        "1, 4, 5 | 2, 3",
        "1 4 | 5; 2 | 3",
        "(1, 4, 5) (2, 3)",
        "1 4 | 5 || 2 | 3",
        "1 | 1 4 5\n2 | 2 3",
        "Track 1 | 1 4 | 5\nTrack 2 | 2 | 3",
        "1道：1、4｜5\n2道：2｜3",
    ] {
        for cars in ["A B C A B", "1 2 3 1 2", "5 3 4 5 3"] {
            assert_eq!(verdict(plan, cars), TRACKS, "{plan} for {cars}");
        }
    }
    let list = "Wagen;Ziel\nW1;A\nW2;B\nW3;C\nW4;A\nW5;B";
    assert_eq!(verdict("W1 W4 | W5\nW2 | W3", list), TRACKS);
    assert_eq!(verdict("1 4 5 | 1, 2\n2 3 | 2, 3", "1 2 3 1 2"), TRACKS);
}

#[test]
fn a_wrong_plan_is_wrong_for_what_follows_a_bar_too() {
    let twice = verdict("1 4 | 5\n2 | 5", "A B C A B");
    assert!(
        twice.starts_with("wrong: car 5 appears twice") && twice.contains("with “|” between"),
        "{twice}"
    );
    assert!(verdict("1 4 | 5\n2", "A B C A B").starts_with("wrong: car 3 is on no track"));
    assert!(
        verdict("1 4 5 | 3\n2 3 | 2", "A B C A B")
            .starts_with("refused: line 1: every car is already listed before a “|”")
    );
    assert!(verdict("1 4 | 3 || 2 | 5", "A B C A B").starts_with("wrong: on track 1"));
    // The destinations that humpyard printed stay remarks after the cars are edited.
    let edited = "Track 1: 1 4 5 | 1, 2 (split)\nTrack 2: 2 | 2 (split), 3";
    assert_eq!(verdict(edited, "1 2 3 1 2"), "wrong: car 3 is on no track");
}

#[test]
fn cars_that_were_not_read_refuse_the_plan() {
    for (plan, cause) in [
        (
            "1 4 | 5 (B)\n2 3",
            "line 1: “5 (B)” was read as a remark, but names car 5",
        ),
        ("A: 1 4 | B: 5\n2 3", "line 1: “B: 5” was read as a remark"),
        (
            "Track 1: 1 4 5\nTrak 2: 2 3",
            "line 2: “Trak 2: 2 3” was read as a remark, but names car 2",
        ),
        (
            "1 4 (1) | 5 (2)\n2 (2) | 3 (3)",
            "the numbers in brackets may be remarks",
        ),
        ("1 4: 5\n2 3", "line 1: “1 4” stands before a colon"),
    ] {
        let verdict = verdict(plan, "A B C A B");
        assert!(
            verdict.starts_with("refused") && verdict.contains(cause),
            "{plan}: {verdict}"
        );
        assert!(
            read_tracks(plan).unwrap_err().to_string().contains(cause),
            "{plan}"
        );
    }
}

#[test]
fn random_plans_read_back_as_printed_and_with_bars_between_their_blocks() {
    for seed in 0..300 {
        let train = random_train(3 + seed as usize % 20, None, seed).unwrap();
        let solution = solve(&train, Method::GreedyPc, Pool::Clique, to_the_end);
        let (mut with_bars, mut labelled) = (String::new(), String::new());
        for (number, cars) in (1..).zip(solution.plan.tracks()) {
            let blocks = cars
                .chunk_by(|&one, &next| train.destination_of(one) == train.destination_of(next));
            let block = |cars: &[_]| {
                cars.iter()
                    .map(ToString::to_string)
                    .collect::<Vec<String>>()
                    .join(" ")
            };
            let line = blocks.map(block).collect::<Vec<_>>().join(" | ") + "\n";
            with_bars += &line;
            labelled.extend([format!("Track {number}: "), line]);
        }
        let report = solution.to_text(&train);
        let printed: String = report
            .split_inclusive('\n')
            .filter(|line| line.starts_with("Track"))
            .collect();
        for text in [&with_bars, &labelled, &report, &printed] {
            assert_eq!(
                mark_plan(text, &train).unwrap().as_ref(),
                Ok(&solution.plan),
                "{text}"
            );
            assert_eq!(read_tracks(text).unwrap(), solution.plan.tracks(), "{text}");
        }
    }
}
