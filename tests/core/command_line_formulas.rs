//! Rules, `humpyard find`, and the experiment's families of trains on the command line.

use crate::command_line::{json, run};

/// Returns the cells of one column of a CSV, without the heading.
fn column<'a>(csv: &'a str, heading: &str) -> Vec<&'a str> {
    let mut rows = csv.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let index = rows
        .next()
        .unwrap()
        .iter()
        .position(|cell| *cell == heading);
    rows.map(|row| row[index.unwrap()]).collect()
}

#[test]
fn solve_takes_a_rule() {
    let train = "1,2,3,2,4,1,5,4,2";
    let by_rule = json("solve --json --rule walk-need", train);
    assert_eq!(by_rule["algorithm"], "rule");
    assert_eq!(by_rule["rule"], "walk-need");
    assert_eq!(
        by_rule["tracks"],
        json("solve --json --algorithm least-waste", train)["tracks"]
    );

    let (_, text, _) = run("solve --rule -first --tracks 2", "a,b,c");
    assert!(
        text.contains("Your rule “-first”: 3 tracks in one roll-in"),
        "{text}"
    );
    assert!(text.ends_with("Outgoing train: c, b, a\n"), "{text}");
}

#[test]
fn bad_formulas_and_arguments_are_refused_with_their_cause() {
    for (arguments, cause) in [
        (
            "solve --rule walk-sise",
            "The nearest name is “size”\nwalk-sise\n     ^^^^\n",
        ),
        ("solve --algorithm rule", "needs a formula"),
        (
            "solve --rule walk --algorithm split",
            "leave out --algorithm",
        ),
        ("solve --rule walk --order ascending", "leave out --rule"),
        ("experiment --rule omega", "--rule: character 1"),
        (
            "experiment --cars 5 --destinations 6",
            "more destinations than cars",
        ),
        ("experiment --trains -", "line 2"),
        ("find optimal=3", "The nearest name is “optimum”"),
        ("find rule>1", "no rule was given"),
        (
            "find cars>1 --min-cars 9 --max-cars 8",
            "more than the most",
        ),
    ] {
        let (code, out, error) = run(arguments, "1,2,1\n1,,2\n");
        assert_eq!((code, &*out), (Some(2), ""), "{arguments}");
        assert!(error.contains(cause), "{arguments}: {error}");
    }
}

#[test]
fn the_experiment_adds_the_rule_as_its_last_column() {
    let (_, plain, _) = run("experiment --cars 40 --count 5", "");
    let (_, with_rule, _) = run("experiment --cars 40 --count 5 --rule waste", "");
    let without_last = with_rule
        .lines()
        .map(|line| line.rsplit_once(',').unwrap().0);
    assert!(without_last.eq(plain.lines()));
    assert_eq!(column(&with_rule, "rule"), column(&plain, "least_waste"));
}

#[test]
fn the_experiment_takes_other_families_and_a_list() {
    let (_, fixed, _) = run("experiment --cars 12,30 --count 1 --destinations 3,12", "");
    assert_eq!(column(&fixed, "cars"), ["12", "12", "30", "30"]);
    assert_eq!(column(&fixed, "destinations"), ["3", "12", "3", "12"]);

    let (_, grouped, _) = run("experiment --cars 200 --count 1 --groups 1,10", "");
    assert_eq!(column(&grouped, "group_size"), ["1", "10"]);
    let omegas = column(&grouped, "colouring")
        .into_iter()
        .map(|cell| cell.parse().unwrap());
    let omegas: Vec<usize> = omegas.collect();
    assert!(omegas[0] > 3 * omegas[1], "{grouped}");

    let (_, listed, _) = run("experiment --trains -", "1,2,3,1,2\n\nBern Chur Bern\n");
    assert_eq!(column(&listed, "seed"), ["1", "2"]);
    assert_eq!(column(&listed, "colouring"), ["3", "2"]);
}

#[test]
fn find_prints_only_a_train_or_exits_with_one() {
    let (code, train, verdict) = run("find greedy_pc>optimum --seed 5", "");
    assert_eq!((code, &*train), (Some(0), "1,2,3,4,1,3\n"));
    assert!(verdict.contains("proven to be a shortest"), "{verdict}");
    let (_, another, verdict) = run("find greedy_pc>optimum --skip 1", "");
    assert_eq!(another.split(',').count(), 7);
    assert!(verdict.contains("not a shortest"), "{verdict}");

    for (limit, proven) in [
        ("--max-cars 7", "1 to 7 cars"),
        ("--time-limit 0", "No length"),
    ] {
        let (code, out, verdict) = run(&format!("find optimum>cars {limit}"), "");
        assert_eq!((code, &*out), (Some(1), ""));
        assert!(
            verdict.contains(proven) && verdict.contains("may still"),
            "{verdict}"
        );
    }
}

#[test]
fn find_shortens_a_train_and_keeps_its_names() {
    let (code, train, _) = run(
        "find rule>1 --rule walk --shorten -",
        "Bern,Chur,Chur,Bern,Nyon",
    );
    assert_eq!((code, &*train), (Some(0), "Bern,Chur,Bern\n"));
}
