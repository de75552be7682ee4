//! Tests titles, labels and calls around a sequence, and names that are easily cut in the wrong
//! place.

use humpyard::small_yard::Order;
use humpyard::{ReadOptions, read, read_with};

use crate::reader_kinds::expect_all;

#[test]
fn a_title_may_stand_above_the_count() {
    for title in [
        "Test data:",
        "Sample Input 1",
        "Aufgabe 3: Rangieren\nEingabe:",
        "【样例输入】",
        "Пример 1.",
        "T1",
        "The first line gives the number of cars.",
    ] {
        for cars in ["5\n2 5 1 4 3", "5 2\n2 5 1 4 3", "n = 5\n2, 5, 1, 4, 3"] {
            expect_all(&[(&format!("{title}\n{cars}"), "2|5|1|4|3")]);
        }
    }
    expect_all(&[
        ("Montag\n3\nBern\nChur\nBern", "Bern|Chur|Bern"),
        ("Morning train\n3\nBern Chur Bern", "Bern|Chur|Bern"),
        ("Hafen\n3\nWerk\n1\nHafen", "Hafen|3|Werk|1|Hafen"),
    ]);
}

#[test]
fn a_call_that_makes_a_list_or_a_label_may_stand_before_brackets() {
    for text in [
        "Arrays.asList(2, 3, 1);",
        "int[] a = new int[]{2, 3, 1};",
        "std::vector<int> v{2, 3, 1};",
        "val t = listOf(2, 3, 1)",
        "t := []int{2, 3, 1}",
        "deque([2, 3, 1])",
        r#"List<String> t = List.of("2", "3", "1");"#,
        "Seq('2', '3', '1')",
        "The train is (2, 3, 1).",
        "车列（2，3，1）",
    ] {
        expect_all(&[(text, "2|3|1")]);
    }
    expect_all(&[
        ("Bern\nHalle (Saale)", "Bern|Halle (Saale)"),
        ("Bern\tWerk (A, B, C)", "Bern|Werk (A, B, C)"),
    ]);
}

/// Links with such texts have been released and must still open. They do so through `as_is`.
#[test]
fn what_may_be_more_than_cars_is_asked_about_and_can_be_taken_as_it_is() {
    const LABEL: &str = "seems to be or contain a title or a label";
    for (text, cause) in [
        (
            "Test data:\n7\n2 5 1 4 3",
            "line 2 seems to state 7 cars, but 5 follow",
        ),
        ("Sample Input\n6\n2 6 1 4 3 5\nSample Output\n3", LABEL),
        ("Input 2, 5, 1, 4, 3", LABEL),
        ("Дана перестановка 2 5 1 4 3", LABEL),
        ("现有车列为25143", LABEL),
        ("现有车列为甲乙甲丙", LABEL),
        ("Gleis 7\t2\t5\t1\t4\t3", LABEL),
        ("2 5 1 4 3 are the cars", LABEL),
        ("Given ABAC", LABEL),
        ("1道\t3\t1\t2\t1", LABEL),
        ("Wagen von vorn nach hinten A B A C", LABEL),
        (
            r#"{"train": "b d a c", "yard": {"tracks": [1, 2]}}"#,
            "looks like a train",
        ),
        ("Reihenfolge Bern, Chur, Thun", LABEL),
        ("Bound for Bern, Chur, Bern", LABEL),
        ("Montag\nBern, Chur, Bern", LABEL),
        ("Lok, Bern, Chur, Bern", "looks like the engine"),
        ("Bern, Chur, Bern\nTotal: 3 cars", "looks like a total"),
        ("sorted([2, 3, 1])", "“sorted” stands before the brackets"),
        ("Train 1 2 1 (3, 1, 2)", "stands before the brackets"),
        ("range(1, 9, 2)", "“range” stands before the brackets"),
        ("Ankunft: 2 3 1\nZiel: 1 2 3", "looks like the wanted order"),
        ("Start;2;4;1;3\nZiel;1;2;3;4", "looks like the wanted order"),
        (
            r#"{"start": [2, 3, 1], "target": [1, 2, 3]}"#,
            "looks like the wanted order",
        ),
        ("Start 2 3 1\nGoal 1 2 3", "several trains"),
        (
            r#"{"train": "Oak Elm Ash", "free": ["4", "5"]}"#,
            "the text under “train” looks like a train",
        ),
        (
            r#"{"folge": "2,3,1", "gleise": ["a", "b"]}"#,
            "the text under “folge” looks like a train",
        ),
        (
            "Bern, Chur, Olten and Biel",
            "“Olten and Biel” seems to join two cars",
        ),
        ("Bern, Chur, and Biel.", "seems to join two cars"),
        ("Bern Chur und Biel", "seems to join two cars"),
        ("Омск, Уфа и Пермь", "seems to join two cars"),
        ("北京、上海和广州", "seems to join two cars"),
        (
            "Halle, Saale; Bern; Frankfurt, Oder",
            "“Halle, Saale” may be one name",
        ),
        (
            "Baden Baden\nBern\nChur\nBern",
            "each of its words would be a car",
        ),
        (
            "Frankfurt am Main Flughafen Fernbahnhof Gleis 1\nKöln Eifeltor",
            "each of its words would be a car",
        ),
    ] {
        expect_all(&[(text, cause)]);
        let mut options = ReadOptions::default();
        options.as_is = true;
        assert!(
            read_with(text, &options)
                .unwrap()
                .notes
                .concat()
                .contains(cause),
            "{text}"
        );
    }
}

#[test]
fn a_train_within_other_text_is_refused_for_that() {
    expect_all(&[
        (
            "设车列为 $(2,3,1)$，求最少股道数。",
            "the train seems to be “2,3,1”",
        ),
        ("[1 2 1] and [2 1 2]", "an extra bracket"),
        ("Start (2, 3, 1)\nGoal (1, 2, 3)", "several trains"),
        ("start = [2, 3, 1]\ntracks = [1, 2]", "several trains"),
    ]);
}

#[test]
fn names_that_only_resemble_labels_are_read_with_no_question() {
    expect_all(&[
        ("Hafen, 1, 2, 1, Hafen", "Hafen|1|2|1|Hafen"),
        ("X, 1, 2, 1", "X|1|2|1"),
        ("Train A, Train B, Train C", "Train A|Train B|Train C"),
        ("Test track, Bern, Chur", "Test track|Bern|Chur"),
        ("Bad Ems, Ems, Bern", "Bad Ems|Ems|Bern"),
        (
            "Brighton and Hove, Bath, Brighton and Hove",
            "Brighton and Hove|Bath|Brighton and Hove",
        ),
        ("北京、上海、呼和浩特", "北京|上海|呼和浩特"),
        ("Bern, Chur; Chur, Bern", "Bern|Chur|Chur|Bern"),
        (
            "Bern Chur Thun Sion Nyon Biel\nOlten Bern",
            "Bern|Chur|Thun|Sion|Nyon|Biel|Olten|Bern",
        ),
        (
            r#"{"train": "IC 501 Basel", "items": ["A", "B"], "day": "2024-01-31"}"#,
            "A|B",
        ),
        (r#"{"train": "CABAD"}"#, "C|A|B|A|D"),
    ]);
}

#[test]
fn an_order_may_be_one_word_or_stand_in_brackets() {
    let train = read("cadbca").unwrap().train;
    let outcome = |text: &str| match text
        .parse::<Order>()
        .and_then(|order| order.destinations(&train))
    {
        Ok(order) => order.into_iter().map(|k| train.label(k)).collect(),
        Err(error) => error.to_string(),
    };
    for text in [
        "dbca",
        "DBECA",
        "(dbca)",
        "(d, b, c, a)",
        "(d b c a)",
        "（d，b，c，a）",
        "π = ⟨d, b, c, a⟩.",
        "('d', 'b', 'c', 'a')",
        "d→b→c→a",
        "d-b-c-a",
    ] {
        assert_eq!(outcome(text), "dbca", "{text}");
    }
    assert_eq!(outcome("dbc"), "the order leaves out destination a");
    assert!(outcome("dbcad").contains("names destination d twice"));
    assert!(outcome("decsending").contains("names “decsending”"));
    let names = ["Bern", "Halle (Saale)"].map(String::from).to_vec();
    assert_eq!(
        "Bern, Halle (Saale)".parse(),
        Ok(Order::List(names.clone()))
    );
    assert_eq!("(Bern, Halle (Saale))".parse(), Ok(Order::List(names)));
}

#[test]
fn a_label_that_only_a_space_separates_from_the_first_car_is_asked_about() {
    for text in [
        "1. 3, 1, 2, 3",
        "Q3. 3, 1, 2, 3",
        "Monday Hull, York, Hull, Derby",
        "Маршрут Тула, Орёл, Тула, Курск",
    ] {
        assert!(
            read(text)
                .unwrap_err()
                .to_string()
                .contains("a title or a label"),
            "{text}"
        );
    }
    expect_all(&[
        ("New York, York, Hull, York", "New York|York|Hull|York"),
        ("1 2, 3, 1, 2", "1|2|3|1|2"),
    ]);
}

#[test]
fn an_abbreviated_and_before_the_last_car_is_asked_about() {
    for text in [
        "Leeds, York, Leeds, Hull & York",
        "1, 2, 1, 3 & 2",
        "Hamm, Köln, Hamm, Mainz u. Köln",
    ] {
        assert!(
            read(text)
                .unwrap_err()
                .to_string()
                .contains("seems to join two cars"),
            "{text}"
        );
    }
}

#[test]
fn a_string_that_a_call_cuts_into_characters_is_not_one_car() {
    assert!(
        read(r#"list("abac")"#)
            .unwrap_err()
            .to_string()
            .contains("“abac”")
    );
    expect_all(&[(r#"List("Bern")"#, "Bern")]);
}
