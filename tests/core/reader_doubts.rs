//! Tests the check that every reading goes through: what it asks about, what settles each question,
//! and what it accepts.

use humpyard::{Lines, ReadOptions, Remedy, Separator, Unit, read, read_with};

use crate::reader::labels;
use crate::reader_kinds::{expect_all, with_first_offer};

fn options_with(choose: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    choose(&mut options);
    options
}

/// Each case has a text, a part of the cause, and the train after the first offer is taken.
const DOUBTS_WITH_AN_OFFER: &[(&str, &str, &str)] = &[
    (
        "Ziel\nBern\nZiel\nChur",
        "line 3: “Ziel” is the heading of this column",
        "Bern|Chur",
    ),
    (
        "Nr;Ziel\n1;Bern\n2;ZIEL\n3;Chur",
        "heading of this column",
        "Bern|Chur",
    ),
    ("Ziel\nBern\nChur\nSumme", "looks like a total", "Bern|Chur"),
    (
        "Nr;Wagen;Ziel\n1;W1;A\n2;W2;B\n3;;A\n4;;A",
        "may be unused lines",
        "A|B",
    ),
    ("3_2 1_1 2", "“3_2” may be a count", "3|3|1|2"),
    ("c₂ a₁ c₁", "“c₂” may be a count", "c|c|a|c"),
    ("A^2 B A", "may be a count", "A|A|B|A"),
    ("Bern*2, Chur", "may be a count", "Bern|Bern|Chur"),
    (
        "Bern (2), Chur, Bern",
        "may be a count",
        "Bern|Bern|Chur|Bern",
    ),
    (
        "Pos;Ziel\n1-2;A\n3;B\n4..5;A",
        "line 2: this row seems to stand for 2 cars",
        "A|A|B|A|A",
    ),
    (
        "Anzahl;Ziel\n1;A\n3;B",
        "line 3: this row seems to stand for 3 cars",
        "A|B|B|B",
    ),
    (
        "Ziel Last\nBern Salz\nChur Holz\nBern Holz",
        "columns are separated by spaces",
        "Bern|Chur|Bern",
    ),
    (
        "to weight\n604 86\n604 48\n400 24",
        "columns are separated by spaces",
        "604|604|400",
    ),
    (
        "Вагон;Назначение\nВагон нөмірі;Баратын жері\n71;A\n72;B",
        "line 2: “Баратын жері” looks like a header",
        "A|B",
    ),
    (
        "Wagen;Ziel;Last\n4711;A;Salz\n4711;A;Holz\n4712;B;Salz",
        "line 3: the car “4711” is also on the line before",
        "A|B",
    ),
    (
        "Zug;Ziel\n5;A\n5;B\n5;A\n7;B\n7;A\n7;C",
        "line 5: this text holds several trains",
        "A|B|A",
    ),
    (
        "Zug 5\nNr;Ziel\n1;A\n2;B\nZug 7\nNr;Ziel\n1;C",
        "line 5: this text holds several trains",
        "A|B",
    ),
    (
        "2 Bern, 1 Chur, 1 Bern",
        "“2 Bern” may be a count",
        "Bern|Bern|Chur|Bern",
    ),
    ("a_2 b_1 c_3", "“a_2” may be a count", "a|a|b|c|c|c"),
    (
        "甲站2辆，乙站1辆",
        "“甲站2辆” may be a count",
        "甲站|甲站|乙站",
    ),
    (
        "顺位\t1~3\t4\t5~6\n到站\t甲\t乙\t甲",
        "seems to stand for 3 cars",
        "甲|甲|甲|乙|甲|甲",
    ),
    (
        "到站\nDestination\n甲\n乙\n甲",
        "line 2: “Destination” looks like a header",
        "甲|乙|甲",
    ),
    (
        "№;Номер вагона;Станция назначения\n1;71;A\n2;72;B\n\
             № п/п;№ вагона;Станция назначения\n3;73;A",
        "line 2: 2 rows above the header look like cars",
        "A|B|A",
    ),
    (
        "Zug;Wagen;Ziel\n5;W1;A\n5;W2;B\n7;W3;A\n7;W4;C",
        "line 4: this text holds several trains",
        "A|B",
    ),
    (
        "Nr;Wagen;Achsen;Ziel\n1;2;3a;4\n1;W1;4;A\n2;W2;2;B",
        "line 2: “4” looks like a header",
        "A|B",
    ),
    (
        "Wagen;Ziel\nW1;A\nGruppe Nord;Gruppe Nord\nW2;B",
        "line 3: “Gruppe Nord” looks like a header",
        "A|B",
    ),
    (
        "Nr;Wagen;Ziel\n1;31 80 71;A\n2;31 80 72;B\n3;31 80;B\n4;31 80;B",
        "may be unused lines",
        "A|B",
    ),
    (
        r#"{"train": "3_2 1_1 3_2 1_1"}"#,
        "“3_2” may be a count",
        "3|3|1|3|3|1",
    ),
    (
        "# from \"Exercises\"\n3_2 1_1",
        "“3_2” may be a count",
        "3|3|1",
    ),
    ("(31213)", "would be one car", "3|1|2|1|3"),
    (
        "4 2\n1 2 1 2\n\n3 2\n1 2 1",
        "line 4: this text holds several trains",
        "1|2|1|2",
    ),
];

#[test]
fn a_doubt_names_its_cause_and_its_first_offer_settles_it() {
    for &(text, cause, settled) in DOUBTS_WITH_AN_OFFER {
        let error = read(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(with_first_offer(text), settled, "{text}");
    }
}

/// Each case has a text, a part of the cause, and the train when it is read as it stands.
const DOUBTS_THAT_CAN_BE_OVERRULED: &[(&str, &str, &str)] = &[
    (
        "Birch., Alder, Birch",
        "“Birch.” and “Birch” would be two",
        "Birch.|Alder|Birch",
    ),
    (
        "Folge:31213",
        "seems to be or contain a label",
        "Folge:31213",
    ),
    (
        "Zug 7: Bern Chur Thun",
        "“7:” seems to be or contain a label",
        "Zug|7:|Bern|Chur|Thun",
    ),
    (
        "**A**, B, and A",
        "would be two destinations",
        "**A**|B|and A",
    ),
    (
        "到达车列 1₂3",
        "looks like a header or a label",
        "到达车列|1|1|3",
    ),
    ("1:A 2:B 3:A", "“1:A” is a key with a value", "1:A|2:B|3:A"),
    ("甲2乙1甲3", "names and numbers alternate", "甲|2|乙|1|甲|3"),
    (
        "1) 1 2 1 3\n2) 2 1 2\n3) 3 1",
        "“1 2 1 3” would be one destination",
        "1 2 1 3|2 1 2|3 1",
    ),
    (
        "Case 1\nA B A",
        "“Case 1” looks like a header",
        "Case|1|A|B|A",
    ),
    (
        "例1：车列：31",
        "seems to be or contain a label",
        "例|1|：|车|列|：|3|1",
    ),
    (
        "Bern\nChur\nBern\nTotal: 3",
        "looks like a total",
        "Bern|Chur|Bern|Total: 3",
    ),
    (
        "W1/A, W2/B, W3/A",
        "is a key with a value",
        "W1/A|W2/B|W3/A",
    ),
    ("Pos,Ziel\n1~3,A\n2~5,B", "seems to stand for 3 cars", "A|B"),
    (
        "Fresno, Barstow, Fresno*",
        "would be two destinations",
        "Fresno|Barstow|Fresno*",
    ),
    (
        "St Gallen, Bern, St. Gallen",
        "would be two destinations",
        "St Gallen|Bern|St. Gallen",
    ),
    ("车列 31213", "looks like a header or a label", "车列|31213"),
    (
        "3121312\n21321213",
        "looks like a whole train",
        "3121312|21321213",
    ),
    (
        "Wagen;Ziel\nW1;Bern\nW2;dto.",
        "“dto.” seems to mean “the same as above”",
        "Bern|dto.",
    ),
    (
        "Nr;Ziel\n1;A\n..;...\n9;B",
        "stands for cars that are left out",
        "A|...|B",
    ),
    (
        "Biel: 1, 3\nZug: 2\nThun: 4",
        "seems to be or contain a label",
        "Biel: 1|3|Zug: 2|Thun: 4",
    ),
    ("A + B + A", "“+” cannot separate cars", "A|+|B|+|A"),
    ("\"1 2 1 3 2\"", "remove the quotes", "1 2 1 3 2"),
    (
        "W1 Bern W2 Chur W3 Bern",
        "a table with 2 fields",
        "W1|Bern|W2|Chur|W3|Bern",
    ),
    (
        "Ziel Bern Chur Bern",
        "looks like a header",
        "Ziel|Bern|Chur|Bern",
    ),
    (
        "Ziel\nBern Chur Bern",
        "a cell of its own",
        "Bern Chur Bern",
    ),
];

#[test]
fn as_is_turns_a_question_into_a_note() {
    for &(text, cause, as_is) in DOUBTS_THAT_CAN_BE_OVERRULED {
        let error = read(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(error.remedies().last(), Some(&Remedy::AsIs), "{text}");
        let reading = read_with(text, &options_with(|options| options.as_is = true)).unwrap();
        assert_eq!(labels(&reading), as_is);
        assert!(reading.notes.concat().contains(cause), "{text}");
    }
}

#[test]
fn as_is_notes_every_doubt() {
    let options =
        options_with(|options| (options.as_is, options.column) = (true, Some("2".into())));
    let notes = read_with("1-3: Birch.\n4: Alder\n5-6: Birch", &options)
        .unwrap()
        .notes
        .concat();
    assert!(
        notes.contains("stand for 3 cars") && notes.contains("would be two destinations"),
        "{notes}"
    );
}

#[test]
fn no_offer_leaves_out_every_car_or_does_nothing() {
    assert_eq!(read("Nr;Ziel\n1;#N/A\n2;#N/A").unwrap_err().remedies(), []);
    assert_eq!(
        read(r#"[{"a": 1, "b": 2}]"#).unwrap_err().remedies(),
        [Remedy::Column]
    );
}

#[test]
fn what_only_looks_doubtful_is_read_with_no_question() {
    expect_all(&[
        ("S_1, S_2, S_1", "S_1|S_2|S_1"),
        ("$S_{2}, S_{3}$", "S_{2}|S_{3}"),
        ("Gleis_1, Rampe_2, Gleis_2", "Gleis_1|Rampe_2|Gleis_2"),
        ("Yard (1), Yard (2), Yard (1)", "Yard (1)|Yard (2)|Yard (1)"),
        ("\"3_2\", \"1_1\"", "3_2|1_1"),
        ("A, A', B+, B", "A|A'|B+|B"),
        ("Block A, Block B, Block A", "Block A|Block B|Block A"),
        (
            "Hafen, Rampe 2, Hafen, Werk 3, Hafen, Gleis 1",
            "Hafen|Rampe 2|Hafen|Werk 3|Hafen|Gleis 1",
        ),
        (
            "1,1001,2,1002,3,1003,4,1004,5,1005,6,1006",
            "1|1001|2|1002|3|1003|4|1004|5|1005|6|1006",
        ),
        ("[30010]", "30010"),
        ("8:15, 9:15, 10:30", "8:15|9:15|10:30"),
        ("Bern, Zug, Block A, Bern", "Bern|Zug|Block A|Bern"),
        ("Wagen;Ziel\nE712;A\nE712;A\nG335;B\nE712;A", "A|A|B|A"),
        ("Zug;Ziel\n5;A\n7;B\n5;A", "A|B|A"),
        (
            "Wagen;Ziel\nWagon number;Arrival station\n71;A\n72;B",
            "A|B",
        ),
        (
            "Вагон;Станция назначения\n71;A\n72;B\nВагон;Станция назначения\n73;A",
            "A|B|A",
        ),
        (
            "Biel/Bienne, Halle/Saale, Vaz/Obervaz",
            "Biel/Bienne|Halle/Saale|Vaz/Obervaz",
        ),
        ("Nr;Wagen;Ziel\n1;4711;A\n2;4711;A\n3;4712;B", "A|A|B"),
        ("Zug 5\nZiel\nZug 1\nZug 2\nZug 1", "Zug 1|Zug 2|Zug 1"),
        (
            "Zug 5\nNr;Last;Ziel\n1;20;A\n2;20;B\n\nWeiter mit Zug 7",
            "A|B",
        ),
        ("A,1,B,2,A,1", "A|1|B|2|A|1"),
        ("1: D\n2: D\n3: D\n4: E\n5: D\n6: A", "D|D|D|E|D|A"),
        (
            "Destination station\nBasel SBB\nBasel Bad\nZürich HB",
            "Basel SBB|Basel Bad|Zürich HB",
        ),
        ("11111\n22222\n33333", "11111|22222|33333"),
        ("1.1, 11, B, B-, 1.1", "1.1|11|B|B-|1.1"),
        (
            "52001187 Omsk\n52001190 Ufa\n52001199 Omsk",
            "Omsk|Ufa|Omsk",
        ),
        ("Zug;4711\nDatum;12.03.2024\nZiel;Wagen\nA;W1\nB;W2", "A|B"),
        (
            "1) Hafen\n2) Gleis 1\n3) Lager\n4) Werk 3\n5) Hafen\n6) Rampe 2",
            "Hafen|Gleis 1|Lager|Werk 3|Hafen|Rampe 2",
        ),
        (
            "Car,Destination,Train\nW1,A,501\nW2,A,501\nW3,B,777\nW4,B,777",
            "A|A|B|B",
        ),
        ("Pos;Wagen;Ziel\n1-1;W1;A\n1-2;W2;B\n2-1;W3;A", "A|B|A"),
        ("Pos;Wagen;Ziel\n0;W0;C\n1;W1;A\n2;W2;B", "C|A|B"),
        ("Zeit;Ziel\n6-7;A\n7-8;B\n8-9;A", "A|B|A"),
        ("Cars;Ziel\n28;A\n61;B\n3;A", "A|B|A"),
        (
            "Wagen Nr  Ziel  Last\nW1  A  Holz\nW2  B\nW3  A  Holz",
            "A|B|A",
        ),
    ]);
}

#[test]
fn rows_with_no_header_are_not_taken_for_cars_or_names() {
    for (text, column, train) in [
        (
            "1 C64K 4190957 甲 煤\n2 C64K 2551013 乙 煤\n3 C64K 2780989 甲 煤",
            "4",
            "甲|乙|甲",
        ),
        (
            "01 52001187 30010\n02 60114429 40020 ОХР\n03 52993301 30010 ОХР 2",
            "3",
            "30010|40020|30010",
        ),
        (
            "Eaos  Basel SBB\nZacs  Bern\nEaos  Bern",
            "2",
            "Basel SBB|Bern|Bern",
        ),
    ] {
        let error = read(text).unwrap_err();
        assert!(
            error
                .to_string()
                .contains("columns are separated by spaces"),
            "{text}: {error}"
        );
        let mut options = options_with(|options| error.remedies()[0].apply(options));
        assert_eq!(
            read_with(text, &options).unwrap_err().remedies()[0],
            Remedy::Column,
            "{text}"
        );
        options.column = Some(column.into());
        assert_eq!(labels(&read_with(text, &options).unwrap()), train);
    }
}

#[test]
fn textbook_notation_is_read() {
    expect_all(&[
        ("{3}_{2}{1}_{1}", "3|3|1"),
        ("$3_{2}12_2$", "3|3|1|2|2"),
        ("${12}_{2}{3}{12}_{1}$", "12|12|3|12"),
        (r"\(3_{2}, 1_{1}, 3_{1}\)", "3|3|1|3"),
        ("编组：3₂1", "3|3|1"),
        ("待编车列：$3_{2}1_{1}$。", "3|3|1"),
        ("{3}_2{1}_1", "3|3|1"),
        (r"3_{2}\,1_{1}", "3|3|1"),
        ("{{3}_{2}}{{1}_{1}}", "3|3|1"),
        ("车列:31213", "3|1|2|1|3"),
    ]);
}

#[test]
fn names_that_differ_by_an_accent_get_a_note() {
    for (one, other) in [("Zürich", "Zurich"), ("Łódź", "Lodz"), ("Орёл", "Орел")] {
        let notes = read(&format!("{one}, Bern, {other}")).unwrap().notes;
        assert_eq!(
            notes,
            [format!(
                "“{one}” and “{other}” differ only by an accent. They were read as two destinations."
            )]
        );
    }
    assert!(read("Genève, Bern, Genève").unwrap().notes.is_empty());
}

#[test]
fn a_refusal_names_the_true_cause() {
    expect_all(&[
        ("[[1, 2], 3]", "holds further lists"),
        (r#"{"train": [["A"], ["B"]]}"#, "holds further lists"),
        (
            r#"[{"id": 5, "cars": ["A", "B"]}, {"id": 7, "cars": ["B"]}]"#,
            "holds further lists",
        ),
        ("[ ] Bern\n[x] Chur", "have checkboxes"),
        ("- [ ] Bern\n- [ ] Chur", "have checkboxes"),
        ("Bern, Chur, [ ] checked", "have checkboxes"),
        ("3（2）1（1）", "cannot separate cars"),
        (
            "Wagen Ziel W1 Bern W2 Chur",
            "line 1: this was read as a header",
        ),
        (
            "Case 1\nA B A\nCase 2\nB A B",
            "line 3: this text holds several trains",
        ),
        ("1, 2], 3", "an extra bracket"),
    ]);
}

#[test]
fn a_choice_with_no_effect_is_asked_about() {
    let (flat, objects) = (r#"{"train": [1, 2, 1]}"#, r#"[{"to": "A"}, {"to": "B"}]"#);
    for (text, options) in [
        (
            flat,
            options_with(|options| options.column = Some("seq".into())),
        ),
        (
            flat,
            options_with(|options| options.car_column = Some("1".into())),
        ),
        (
            flat,
            options_with(|options| options.leave_out = "1".parse().unwrap()),
        ),
        (
            "Nr;Ziel\n1;A",
            options_with(|options| options.car_column = Some("Ziel".into())),
        ),
        (
            "Nr\tZiel\n1\tA\n2\tB",
            options_with(|options| options.separator = Some(Separator::Comma)),
        ),
        (
            objects,
            options_with(|options| options.unit = Some(Unit::Word)),
        ),
        (objects, options_with(|options| options.header = Some(1))),
    ] {
        let error = read_with(text, &options).unwrap_err();
        assert!(
            error.to_string().contains("has no effect"),
            "{options:?}: {error}"
        );
    }
    let reading = read_with(
        "1,2,1",
        &options_with(|options| options.leave_out = "9".parse().unwrap()),
    )
    .unwrap();
    assert_eq!(reading.notes, ["There is no line 9 to leave out."]);
    let reading = read_with("1,2,1", &options_with(|options| options.counts = true)).unwrap();
    assert_eq!(
        reading.notes,
        ["The text has no counts of cars, such as A×2."]
    );
}

#[test]
fn the_column_of_car_numbers_can_be_chosen() {
    let numbers = |column: &str| {
        let options = options_with(|options| options.car_column = Some(column.into()));
        let train = read_with("Nr;Kennung;Ziel\n1;K7;A\n2;K8;B", &options)
            .map_err(|error| error.to_string())?
            .train;
        Ok(train
            .cars()
            .filter_map(|car| train.car_name(car))
            .collect::<Vec<_>>()
            .join("|"))
    };
    assert_eq!(
        ["kennung", "1", "0"].map(numbers),
        ["K7|K8", "1|2", ""].map(|names| Ok::<_, String>(names.into()))
    );
    assert!(
        numbers("UIC")
            .unwrap_err()
            .contains("there is no column “UIC”")
    );
}

#[test]
fn runs_of_lines_are_joined_and_split() {
    let mut options = options_with(|options| options.take = "9, 3-5,6,20-22".parse().unwrap());
    assert_eq!(options.take.to_string(), "3-6,9,20-22");
    Remedy::LeaveOut("4,8-21".parse().unwrap()).apply(&mut options);
    assert_eq!(
        [options.take.to_string(), options.leave_out.to_string()],
        ["3,5-6,22", "4,8-21"]
    );
    for wrong in ["0", "5-3", "x", "1-"] {
        assert!(wrong.parse::<Lines>().is_err(), "{wrong}");
    }
}
