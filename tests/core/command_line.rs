//! Tests of the `humpyard` program. Marking and the small yard have files of their own.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::EXAMPLE_VI_1;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_humpyard");

/// Runs `command` with `input` on standard input. Returns the exit code, standard output and
/// standard error.
pub fn finish(command: &mut Command, input: &str) -> (Option<i32>, String, String) {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The write may fail, because the program can refuse its input before it has read all of it.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// Runs `humpyard` as [`finish`] does. `arguments` is split at each space.
pub fn run(arguments: &str, input: &str) -> (Option<i32>, String, String) {
    finish(Command::new(PROGRAM).args(arguments.split(' ')), input)
}

/// Runs `humpyard`, and parses its standard output as JSON.
pub fn json(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&run(arguments, input).1).unwrap()
}

#[test]
fn solve_prints_a_track_list() {
    let expected = "Read 5 cars, 3 destinations.\n\
                    GREEDY-PC: 2 tracks\n\n\
                    Track 1: 1 4 5 | A, B (split)\n\
                    Track 2: 2 3 | B (split), C\n\n\
                    Outgoing train: A, B, C\n";
    assert_eq!(
        run("solve", "A B C A B"),
        (Some(0), expected.into(), String::new())
    );
}

#[test]
fn solve_prints_the_promised_json() {
    let report = json("solve - --json", "1,2,3,1,2");
    let fields = ["cars", "destinations", "algorithm", "track_count", "tracks"]
        .map(|name| report[name].clone());
    assert_eq!(
        json!(fields),
        json!([5, 3, "greedy-pc", 2, [[1, 4, 5], [2, 3]]])
    );
    assert_eq!(
        json("solve --json --triples all", EXAMPLE_VI_1)["track_count"],
        9
    );
    assert_eq!(
        json("solve --json --algorithm coloring", EXAMPLE_VI_1)["algorithm"],
        "colouring"
    );

    let optimal = json("solve --json --algorithm optimal", EXAMPLE_VI_1);
    assert_eq!(
        (&optimal["lower_bound"], &optimal["proven"]),
        (&json!(7), &json!(true))
    );
    assert_eq!(optimal["weights"].as_array().unwrap().len(), 51);
    let exhaustive = json("solve --json --algorithm optimal", "1,2,1,3,1,2,1");
    assert_eq!(
        (&exhaustive["proof"], exhaustive.get("weights")),
        (&json!("subset-dp"), None)
    );
}

#[test]
fn a_search_without_time_does_not_claim_the_optimum() {
    let (_, out, _) = run("solve --algorithm optimal --time-limit 0", EXAMPLE_VI_1);
    assert!(out.contains("between 5 and 7"), "{out}");
    assert!(!out.contains("proven"), "{out}");
}

#[test]
fn bad_input_exits_with_2_and_its_cause() {
    for (arguments, input, cause) in [
        ("solve", "1,,2", "car 2 has no destination"),
        ("solve no-such-file", "", "no-such-file"),
        ("solve --algorithm best", "1", "greedy-pc, colouring"),
        ("solve --time-limit nan", "1", "seconds"),
        ("solve", "Wagen,Stadt\n1,A\n2,B", "--column"),
        ("generate --cars 0", "", "no cars"),
    ] {
        let (code, out, errors) = run(arguments, input);
        assert_eq!((code, &*out), (Some(2), ""), "{arguments}");
        assert!(errors.contains(cause), "{errors}");
    }
}

#[test]
fn check_marks_a_plan() {
    let check = |plan| run("check tests/data/inputs/array.json -", plan);
    for right in ["2 9 10\n1 3 6 7\n4 5 8", "{2}, 1, {3}, 4, {5, 6}"] {
        assert!(
            check(right)
                .1
                .ends_with("The plan is feasible. Tracks used: 3. Fewest possible: 3.\n")
        );
    }
    let (code, out, _) = check("1 3 6 7\n2 9 10\n4 5 8");
    assert_eq!(code, Some(1));
    assert!(
        out.contains("destination 1 is torn apart") && !out.contains("lines"),
        "{out}"
    );
    assert!(
        check("Track 2: 1 3 6 7\nTrack 1: 2 9 10\nTrack 3: 4 5 8")
            .1
            .contains("order of the lines")
    );
    assert_eq!(check("1 two").0, Some(2));
}

#[test]
fn check_takes_the_lists_own_car_numbers() {
    let check = |plan| run("check tests/data/inputs/cars-utf16.txt -", plan);
    assert_eq!(
        check("W102 W109 W110\nw101, W103, W106, W107\nW104 W105 W108").0,
        Some(0)
    );
    assert!(
        check("W102 W109 W110\nW101 W103 W106 W107\nW104 W105")
            .1
            .contains("car W108 is on no track")
    );
    assert!(
        check("W102 W999")
            .2
            .contains("line 1: the list has no car “W999”")
    );
}

#[test]
fn read_shows_each_row_and_a_refusal_names_its_flag() {
    let list = "Zug 7\nNr;Ziel\n1;Bern\n2;\n3;Chur\nSumme;3";
    let (code, out, errors) = run("read", list);
    assert!(
        code == Some(2) && errors.contains("(pass --leave-out 4)"),
        "{errors}"
    );
    assert!(out.contains("car 2"), "{out}");
    let out = run("read --leave-out 4", list).1;
    let rows: Vec<_> = out
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    let expected = [
        "Separator: semicolon",
        "1 title Zug 7 |",
        "2 header Nr | [Ziel]",
        "3 car 1 1 | [Bern]",
        "4 your choice 2 |",
        "5 car 2 3 | [Chur]",
        "6 total Summe | 3",
        "Read 2 cars, 2 destinations, column Ziel.",
    ];
    assert_eq!(rows, expected);
    assert_eq!(
        json(
            "solve --json --separator space --header 1 --column b",
            "a b\nx y\nz w"
        )["train"],
        json!(["y", "w"])
    );
    // The file is in Windows-1251, so its "Омск" comes out garbled only if the flag is obeyed.
    let omsk = json(
        "solve --json --encoding koi8-r tests/data/inputs/misread/cp1251-sequence.txt",
        "",
    );
    assert_eq!(omsk["train"][3], "нЛЯЙ");
    assert!(
        run("solve --sheet 9 tests/data/inputs/cars.xlsx", "")
            .2
            .contains("there is no sheet “9”")
    );
}

#[test]
fn csv_comes_with_semicolons_for_excel() {
    assert_eq!(
        run("solve --csv --semicolons", r#"["a;=1+1;b", "＝1"]"#).1,
        "\u{feff}position;car;destination;track;outgoing\r\n\
         1;1;\"a;'=1+1;b\";1;1\r\n\
         2;2;'＝1;1;2\r\n"
    );
    let list = r#"{"train": ["A"], "car_names": ["x\n=1"]}"#;
    assert_eq!(
        run("solve --csv", list).1,
        "position,car,destination,track,outgoing\n1,x '=1,A,1,1\n"
    );
}

#[test]
fn the_experiment_runs_the_trains_that_generate_prints() {
    let table = run("experiment --cars 30,60 --count 3 --seed 5", "").1;
    let rows: Vec<Vec<_>> = table
        .lines()
        .map(|line| line.split(',').collect())
        .collect();
    assert_eq!(rows.len(), 1 + 2 * 3);
    let (header, last_row) = (&rows[0], &rows[6]);
    // The third train of each size has the seed 5 + 2.
    assert_eq!(last_row[..2], ["60", "7"]);
    let (_, last_train, _) = run("generate --cars 60 --seed 7", "");
    for (column, heading, method) in [
        (5, "greedy_pc", "greedy-pc"),
        (10, "least_waste", "least-waste"),
    ] {
        let report = json(&format!("solve --json --algorithm {method}"), &last_train);
        assert_eq!(header[column], heading);
        assert_eq!(last_row[column], report["track_count"].to_string());
    }
}

/// A refusal needs far less memory and time than the caps allow. Parsing the whole input would need
/// far more.
#[cfg(target_os = "linux")]
#[test]
fn oversized_and_nested_input_is_refused_under_caps_on_memory_and_processor_time() {
    let fill = |piece: &str| piece.repeat(9_000_000 / piece.len());
    for input in [
        "1,".repeat(6_000_000),
        fill("1,"),
        fill("1 "),
        fill("a\n"),
        fill(","),
        fill("["),
        "[".repeat(1_000_000) + &"]".repeat(1_000_000),
        fill("{\"a\":"),
        fill("S1={"),
        fill("x"),
        "dest,car\n".to_owned() + &fill("1,2\n"),
        "S1 = {1}, S2 = {4000000000}".to_owned(),
        "Bern×99999999999999999999999, Chur".to_owned(),
        fill("5₉"),
    ] {
        let script = "ulimit -v 400000; ulimit -t 30; exec \"$0\" solve";
        let (code, _, errors) = finish(Command::new("sh").args(["-c", script, PROGRAM]), &input);
        assert!(
            code == Some(2) && errors.len() < 400,
            "{}: {code:?} {errors}",
            &input[..12]
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_workbook_of_many_styles_opens_under_a_cap_on_memory() {
    let script = "ulimit -v 100000; exec \"$0\" read tests/data/inputs/misread/many-styles.xlsx";
    let (code, out, errors) = finish(Command::new("sh").args(["-c", script, PROGRAM]), "");
    assert!(code == Some(0) && out.contains("2 cars"), "{errors}");
}
