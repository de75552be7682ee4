//! Tests of `solve` and `check` with an order, too few tracks or a scheme.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::json;

use crate::command_line::{PROGRAM, finish, json, run};
use crate::support::EXAMPLE_VI_1;

const REVERSED: &str = "5,4,3,2,1";
const RADIX_SORT: &str =
    "roll 1 2 1 1 2; back 1; roll 2 1 2; back 2; roll 1 2 1 2; back 1; roll 2 2 2; out 2";

/// Runs `humpyard check`. Returns the exit code, and the last line of standard output or else of
/// standard error.
fn check(train: &str, answer: &str, flags: &str) -> (Option<i32>, String) {
    let name = format!(
        "yard-{}-{:?}",
        std::process::id(),
        std::thread::current().id()
    );
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&file, train).unwrap();
    let (code, out, errors) = finish(
        Command::new(PROGRAM)
            .arg("check")
            .arg(&file)
            .arg("-")
            .args(flags.split_whitespace()),
        answer,
    );
    fs::remove_file(file).unwrap();
    (
        code,
        out.lines()
            .last()
            .or(errors.lines().last())
            .unwrap()
            .to_owned(),
    )
}

#[test]
fn an_order_gives_its_own_plan_and_no_schedule() {
    let report = json(
        "solve --json --order Chur,Bern,Basel",
        "Bern, Basel, Chur, Bern, Basel",
    );
    assert_eq!(report["order"], json!(["Chur", "Bern", "Basel"]));
    assert_eq!(
        (&report["algorithm"], report.get("schedule")),
        (&json!("given-order"), None)
    );
    assert_eq!(
        json("solve --json --order ascending", EXAMPLE_VI_1)["track_count"],
        9
    );
    assert_eq!(
        json("solve --json --order descending", REVERSED)["track_count"],
        1
    );
}

#[test]
fn a_station_with_no_car_is_passed_over_with_a_note() {
    let note = "This train has no car for Thun, so that station is skipped.";
    let (code, out, _) = run("solve --order Chur,Thun,Bern", "Bern, Chur");
    assert!(
        code == Some(0) && out.contains(note) && out.ends_with("Outgoing train: Chur, Bern\n"),
        "{out}"
    );
    assert!(
        run("solve --csv --order Chur,Thun,Bern", "Bern, Chur")
            .2
            .contains(note)
    );
    assert_eq!(
        check(
            "Bern, Chur",
            "roll 2 1; out 1; out 2",
            "--order Chur,Thun,Bern"
        )
        .0,
        Some(0)
    );
}

#[test]
fn too_few_tracks_add_a_schedule_beside_the_one_pass_plan() {
    let report = json("solve --json --algorithm optimal --tracks 3", EXAMPLE_VI_1);
    let schedule = &report["schedule"];
    assert_eq!(report["tracks"].as_array().unwrap().len(), 7);
    assert_eq!(
        json!([
            schedule["track_count"],
            schedule["pulls"],
            schedule["proven"]
        ]),
        json!([3, 4, true])
    );
    // GREEDY-PC's plan takes the fewest pulls too, but its lower bound is too weak to prove that.
    assert_eq!(
        json("solve --json --tracks 2", EXAMPLE_VI_1)["schedule"]["proven"],
        false
    );
    assert_eq!(
        json("solve --json --tracks 7", EXAMPLE_VI_1)["schedule"]["scheme"],
        "one-pass"
    );
    assert_eq!(
        json("solve --json --scheme geometric", EXAMPLE_VI_1)["schedule"]["pulls"],
        6
    );
}

#[test]
fn a_yard_that_cannot_be_used_exits_with_2_and_its_cause() {
    for (flags, cause) in [
        ("--order ascending --algorithm greedy-pc", "needs no method"),
        ("--order ascending --triples all", "needs no method"),
        ("--order 1,2,3,4", "leaves out destination 5"),
        (
            "--order 1,2,3,4,Bern",
            "leaves out destination 5, and this train has no car for “Bern”",
        ),
        ("--tracks 0", "1 or more"),
        ("--scheme bubble", "triangular"),
        ("--order ascending --tracks 1", "at least 2 tracks"),
        ("--tracks 2 --scheme triangular", "4 tracks"),
    ] {
        let (code, out, errors) = run(&format!("solve {flags}"), REVERSED);
        assert!(
            code == Some(2) && out.is_empty() && errors.contains(cause),
            "{flags}: {errors}"
        );
    }
}

#[test]
fn check_takes_every_form_that_solve_prints() {
    for form in ["", " --json", " --csv", " --csv --semicolons"] {
        let printed = run(
            &format!("solve --order ascending --tracks 3{form}"),
            EXAMPLE_VI_1,
        )
        .1;
        let (code, verdict) = check(EXAMPLE_VI_1, &printed, "--order ascending --tracks 3");
        assert!(
            code == Some(0) && verdict.ends_with("Pulls: 5. Fewest possible: 5."),
            "{form}: {verdict}"
        );
        assert_eq!(
            check(EXAMPLE_VI_1, &printed, "--tracks 2").0,
            Some(1),
            "{form}"
        );
    }
}

#[test]
fn check_marks_typed_moves_against_the_yard() {
    let feasible =
        "The schedule is feasible. Tracks used: 2. Rolls: 15. Pulls: 4. Fewest possible:";
    assert_eq!(
        check(REVERSED, RADIX_SORT, "--order ascending"),
        (Some(0), format!("{feasible} 4."))
    );
    assert_eq!(
        check(REVERSED, RADIX_SORT, ""),
        (Some(0), format!("{feasible} 1."))
    );
    for (moves, flags, code, cause) in [
        (
            RADIX_SORT,
            "--order descending",
            1,
            "The schedule is wrong: destination 1",
        ),
        (RADIX_SORT, "--tracks 1", 1, "track 2"),
        ("roll 1 1 1 1 2; out 1", "", 1, "car 5"),
        ("roll 1 1 1 1 1; left 1", "", 2, "“left” is not a move"),
        (RADIX_SORT, "--order 1,2", 2, "leaves out"),
    ] {
        let (found, verdict) = check(REVERSED, moves, flags);
        assert!(
            found == Some(code) && verdict.contains(cause),
            "{moves} {flags}: {verdict}"
        );
    }
}

#[test]
fn check_holds_a_one_pass_plan_to_the_yard_too() {
    let plan = "5\n4\n3\n2\n1";
    let feasible = "The plan is feasible. Tracks used: 5. Fewest possible: 5.";
    assert_eq!(
        check(REVERSED, plan, "--order ascending --tracks 5"),
        (Some(0), feasible.into())
    );
    assert_eq!(check(REVERSED, plan, "--tracks 4").0, Some(1));
    assert_eq!(check(REVERSED, plan, "--order descending").0, Some(1));
}

#[test]
fn destinations_named_like_moves_make_no_plan_a_schedule() {
    let train = "Roll,Out,Back,Roll,Out,Cut";
    let printed = ["solve", "solve --json", "solve --csv"].map(|arguments| run(arguments, train).1);
    for plan in printed
        .iter()
        .map(String::as_str)
        .chain(["{Roll}; {Out}; {Back, Cut}"])
    {
        assert!(
            check(train, plan, "")
                .1
                .starts_with("The plan is feasible."),
            "{plan}"
        );
    }
}
