//! Tests sequences with counts and labels, and texts that only look like a train.

use humpyard::{ReadOptions, read, read_with};

use crate::reader::labels;

/// Reads each text and compares it with what is expected. That is either a train with bars between
/// its cars, or several words that the refusal must contain.
pub fn expect_all(cases: &[(&str, &str)]) {
    let mut misses = Vec::new();
    for &(text, expected) in cases {
        let may_be_refusal = expected.contains(' ') && !expected.contains('|');
        match read(text).map(|reading| labels(&reading)) {
            Ok(train) if train == expected => {}
            Ok(train) => misses.push(format!("{text:?} gave {train}")),
            Err(error) if may_be_refusal && error.to_string().contains(expected) => {}
            Err(error) => misses.push(format!("{text:?} gave {error}")),
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn a_count_before_the_cars_is_no_car() {
    expect_all(&[
        ("5\n1 2 1 3 2", "1|2|1|3|2"),
        ("5\n1,2,1\n3,2", "1|2|1|3|2"),
        ("5 3\n1 2 1 3 2", "1|2|1|3|2"),
        ("5\n3\n1 2 1 3 2\n", "1|2|1|3|2"),
        ("n = 5\n1, 2, 1, 3, 2", "1|2|1|3|2"),
        ("5\n1 2 1 3 2\n0\n0", "1|2|1|3|2"),
        ("5\n1\n2\n1\n3\n2", "1|2|1|3|2"),
        ("3\nBern\nBasel SBB\nBern", "Bern|Basel SBB|Bern"),
        ("4\nABAC", "A|B|A|C"),
        ("3\n1 Bern\n2 Chur\n3 Bern", "Bern|Chur|Bern"),
        ("3\n[7, 8, 7]", "7|8|7"),
        ("7\n1 2 1 3 2", "seems to state 7 cars, but 5 follow"),
        // In these texts, the first number is a car.
        ("2\n1\n2", "2|1|2"),
        ("3\n1\n2\n3", "3|1|2|3"),
        ("3 1\n2 1 3", "3|1|2|1|3"),
        ("1\n2 1 3 2", "1|2|1|3|2"),
        ("4 1 2\n3 4 1\n2", "4|1|2|3|4|1|2"),
    ]);
}

#[test]
fn a_label_before_a_row_is_no_car() {
    expect_all(&[
        ("Incoming train: Bern, Chur, Bern", "Bern|Chur|Bern"),
        ("Ziel: p q", "p|q"),
        ("destination = p q p", "p|q|p"),
        ("order: p q p\nr q", "p|q|p|r|q"),
        ("到站：甲 乙 甲", "甲|乙|甲"),
        ("car: 7 8 9\ndestination: p q p\ntrack: 1 2 1", "p|q|p"),
        ("Car: 7, 8, 9\nZiel: p, q, p", "p|q|p"),
        ("cars: 3\nblock: p q p", "p|q|p"),
        ("Yard: North, Yard: South", "Yard: North|Yard: South"),
        (
            "Car 1: New York City\nCar 2: Salt Lake City\nCar 3: Bern",
            "New York City|Salt Lake City|Bern",
        ),
    ]);
}

#[test]
fn counts_of_cars_expand_within_the_limit() {
    expect_all(&[
        ("5₂ 6 1₃", "5|5|6|1|1|1"),
        ("5₂61₃", "5|5|6|1|1|1"),
        ("(12₂, 6₁)", "12|12|6"),
        ("A₂BC₂", "A|A|B|C|C"),
        ("Bern₂Chur", "Bern|Bern|Chur"),
        ("Basel SBB × 2, 2 × Chur", "Basel SBB|Basel SBB|Chur|Chur"),
        ("Bern×2 Chur", "Bern|Bern|Chur"),
        ("2x Bern, Chur x2", "Bern|Bern|Chur|Chur"),
        ("Bern×100001", "more than 100,000 cars"),
        ("1₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉₉ 2", "more than 100,000 cars"),
        ("5×3, 6", "either number could be the count"),
        ("Bern×0, Chur", "count of 0 cars"),
        ("S₁, S₂, S₁", "S₁|S₂|S₁"),
        ("H₂O, CO₂", "H₂O|CO₂"),
        ("\"Bern×2\", Chur", "Bern×2|Chur"),
    ]);
}

#[test]
fn dictionaries_and_json_are_read_under_any_key() {
    expect_all(&[
        ("{'A': {1, 3}, 'B': {2}}", "A|B|A"),
        (r#"{"A": [1, 3], "B": [2]}"#, "A|B|A"),
        (
            r#"{"name": "x", "groups": {"A": [1, 3], "B": [2]}}"#,
            "A|B|A",
        ),
        ("dict(A=(1, 3), B=(2,))", "A|B|A"),
        ("A: 1, 3\nB: 2", "A|B|A"),
        ("d = {\n A: [1, 3],  # x\n B: [2],\n}", "A|B|A"),
        ("{1: 'A', 2: 'B'}", "a key with a value"),
        ("{1: [1, 4], 2: [2]}", "car 3 is in no set"),
        (r#"{"consist": ["A", "B", "A"]}"#, "A|B|A"),
        (
            r#"{"cars": [7, 8, 9], "destinations": ["A", "B", "A"]}"#,
            "A|B|A",
        ),
        (
            r#"{"data": {"tags": ["x"], "items": [{"to": {"id": 4, "name": "A"}}, {"to": "B"}]}}"#,
            "A|B",
        ),
        (r#"{"train": [{"name": "A"}, {"name": "B"}]}"#, "A|B"),
        (
            r#"{"monday": ["A", "B"], "tuesday": ["B", "A"]}"#,
            "several lists",
        ),
    ]);
}

#[test]
fn error_values_are_refused_in_any_language() {
    for value in [
        "#SPILL!",
        "#NOM?",
        "#¡VALOR!",
        "#Н/Д",
        "#ИМЯ?",
        "#N/D",
        "#ÜBERLAUF!",
        "#溢出!",
        "#GETTING_DATA",
        "Err:502",
    ] {
        let texts = [
            format!("A\n{value}\nB"),
            format!("{value}, A"),
            format!("Ziel;Nr\nA;1\n{value};2"),
        ];
        expect_all(
            &texts
                .each_ref()
                .map(|text| (text.as_str(), "in place of a destination")),
        );
    }
    expect_all(&[("# Is it right?\n#TODO\n#1, #2", "#1|#2")]);
}

#[test]
fn a_text_that_is_not_one_train_gets_a_question_that_its_first_offer_settles() {
    for (text, first_train) in [
        ("3\n1 2 1\n4\n1 2 2 1", "1|2|1"),
        ("[1, 2, 1]\n[2, 1, 2]", "1|2|1"),
        ("Train 1: a b a\nTrain 2: b a b", "a|b|a"),
        ("Monday\n1 2 1\nTuesday\n2 1 2", "1|2|1"),
    ] {
        expect_all(&[(text, "several trains")]);
        assert_eq!(with_first_offer(text), first_train);
    }
    for (text, cause) in [
        ("W1\nBern\nW2\nChur\nW3\nBern", "records of 2 lines"),
        ("car: 1\nto: Bern\n\ncar: 2\nto: Chur", "records of 2 lines"),
        (
            "Dear Sam, the train is late today, and we have no list for it.",
            "like ordinary text",
        ),
        (
            "Der Zug fährt heute nicht.\nBitte wenden Sie sich an die Leitstelle.",
            "like ordinary text",
        ),
        (
            "Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor",
            "like ordinary text",
        ),
        ("W1\nAlder\n\nW2\nBirch", "records of 2 lines"),
        (
            "今天的列车已经停止运行了，请联系调度室。",
            "like ordinary text",
        ),
    ] {
        expect_all(&[(text, cause)]);
        let lines: Vec<_> = text.lines().filter(|line| !line.is_empty()).collect();
        assert_eq!(with_first_offer(text), lines.join("|"));
    }
}

/// Returns the train that a refused text gives once the refusal's first offer is accepted.
pub fn with_first_offer(text: &str) -> String {
    let mut options = ReadOptions::default();
    read(text).unwrap_err().remedies()[0].apply(&mut options);
    labels(&read_with(text, &options).unwrap())
}

#[test]
fn names_that_resemble_prose_or_records_are_read_with_no_question() {
    expect_all(&[
        (
            "Frankfurt am Main, Newcastle upon Tyne, Isle of Man",
            "Frankfurt am Main|Newcastle upon Tyne|Isle of Man",
        ),
        ("salt logs sand coal salt", "salt|logs|sand|coal|salt"),
        ("This is the train for the exam\n1, 2, 1", "1|2|1"),
        ("A\n1\nB\n2\nA\n1", "A|1|B|2|A|1"),
        ("Track 1\nTrack 2\nTrack 3", "Track 1|Track 2|Track 3"),
        (
            "8000 Zürich\n3000 Bern\n8000 Zürich",
            "8000 Zürich|3000 Bern|8000 Zürich",
        ),
        (
            "1 Köln Hbf\n2 Bonn Hbf\n3 Köln Süd",
            "Köln Hbf|Bonn Hbf|Köln Süd",
        ),
    ]);
}
