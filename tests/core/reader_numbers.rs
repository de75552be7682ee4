//! Tests which columns of a list are taken for its car numbers.

use humpyard::{ReadOptions, read, read_with};

use crate::reader::labels;

/// Returns the car numbers with bars between them, and the notes.
fn numbers(text: &str) -> (String, String) {
    let reading = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let train = &reading.train;
    let numbers: Vec<_> = train.cars().filter_map(|car| train.car_name(car)).collect();
    (numbers.join("|"), reading.notes.concat())
}

/// Returns a list of three cars with a column of this heading. `values` has bars between its cells.
fn list(heading: &str, values: &str) -> String {
    let rows = (1..).zip(values.split('|')).zip(["A", "B", "A"]);
    let rows: Vec<_> = rows
        .map(|((position, value), to)| format!("{position};{value};{to}"))
        .collect();
    format!("Nr;{heading};Ziel\n{}", rows.join("\n"))
}

#[test]
fn a_column_of_distinct_ids_is_the_car_numbers_whatever_its_heading() {
    for heading in [
        "Objekt",
        "Rolling stock",
        "Инв. №",
        "车辆编号",
        "Vaunu",
        "Wagennr. lt. Frachtbrief",
    ] {
        for values in [
            "440040|440053|440066",
            "K7|K8|K9",
            "GATX 4711|UP 120|BNSF 77",
            "31 80 4900 010-1|31 80 4900 011-9|33 85 7901 204-5",
        ] {
            let note = format!("The column “{heading}” was read as the car numbers.");
            assert_eq!(numbers(&list(heading, values)), (values.to_owned(), note));
        }
    }
    assert_eq!(numbers(&list("Fahrzeug", "17|9|42")).0, "17|9|42");
    assert_eq!(
        numbers("Wagen;Nummer;Ziel\nEaos;4711;A\nEaos;4712;B").0,
        "4711|4712"
    );
    assert_eq!(
        numbers("Beleg;Vehicle;Ziel\n900001;4711;A\n900002;4712;B").0,
        "4711|4712"
    );
    assert_eq!(
        numbers(r#"[{"evn": "4711", "to": "A"}, {"evn": "4712", "to": "B"}]"#).0,
        "4711|4712"
    );
}

#[test]
fn weights_dates_and_the_like_are_no_car_numbers() {
    for (heading, values) in [
        ("Paino", "20|45|61"),
        ("Paino", "20450|61200|43780"),
        ("Paino", "20.5|45.1|61.0"),
        ("Paino", "20 t|45 t|61 t"),
        ("Paino", "20 451|61 203|43 789"),
        ("Päivä", "01.03.2024|02.03.2024|03.03.2024"),
        ("Päivä", "20240301|20240302|20240303"),
        ("Vuosi", "1998|2004|2011"),
        ("Aika", "06:15|07:30|09:05"),
        ("Paikka", "Gleis 1|Gleis 2|Gleis 3"),
        ("Sija", "3|1|2"),
        ("Objekt", "4711|4712|4711"),
        ("Wagengewicht", "20451|61203|43789"),
        ("grossMass", "20451|61203|43789"),
        ("Длина, мм", "13921|14041|15743"),
        ("运单号", "900001|900002|900003"),
    ] {
        assert_eq!(
            numbers(&list(heading, values)),
            ("1|2|3".to_owned(), String::new()),
            "{heading}: {values}"
        );
    }
    assert_eq!(
        numbers("Wagen;Objekt;Ziel\nW1;900001;A\nW2;900002;B").0,
        "W1|W2"
    );
}

#[test]
fn a_number_in_several_cells_is_joined() {
    let cars = "31;80;4900;010;1;A\n31;80;4900;011;9;B";
    for header in [
        "Wagennummer;;;;;Ziel",
        "Wagen 1;Wagen 2;Wagen 3;Wagen 4;Wagen 5;Ziel",
        "Code;Land;Typ;Nummer;Prüfziffer;Ziel",
    ] {
        let (joined, note) = numbers(&format!("{header}\n{cars}"));
        assert_eq!(joined, "31 80 4900 010 1|31 80 4900 011 9", "{header}");
        assert_eq!(note, "Joined columns 1 to 5 into the car numbers.");
    }
    assert_eq!(
        numbers("Car;;To\nGATX;4711;A\nGATX;4712;B").0,
        "GATX 4711|GATX 4712"
    );
    assert_eq!(
        numbers("Wagen;;;Ziel\n3180;4900;0101;A\n3180;4900;0119;B").0,
        "3180 4900 0101|3180 4900 0119"
    );
    assert_eq!(numbers("Wagen;;Ziel\n4711;20;A\n4712;25;B").0, "4711|4712");
}

#[test]
fn a_json_key_counts_whichever_object_has_it_first() {
    let outcome = |text: &str, column: Option<&str>| {
        let mut options = ReadOptions::default();
        options.column = column.map(Into::into);
        read_with(text, &options).map_or_else(|error| error.to_string(), |reading| labels(&reading))
    };
    for text in [
        r#"[{}, {"to": "B"}]"#,
        r#"{"tags": ["x"], "items": [{"id": 1}, {"id": 2, "to": "B"}]}"#,
    ] {
        assert_eq!(outcome(text, None), "line 1: car 1 has no destination");
    }
    // A later key neither competes with a complete column nor moves its number.
    assert_eq!(
        outcome(r#"[{"to": "A"}, {"to": "B", "destination": "C"}]"#, None),
        "A|B"
    );
    assert_eq!(
        outcome(r#"[{"name": "A"}, {"name": "B", "load": "C"}]"#, None),
        "A|B"
    );
    assert_eq!(
        outcome(
            r#"[{"x": "A", "y": 1}, {"a": 0, "x": "B", "y": 2}]"#,
            Some("1")
        ),
        "A|B"
    );
    assert_eq!(
        outcome(r#"[{"to": "NaN", "t": -Infinity}, {"to": NaN}]"#, None),
        "line 1: car 2 has no destination"
    );
}

#[test]
fn a_last_part_with_its_check_digit_belongs_to_the_number() {
    let (joined, _) = numbers(
        "Wagon number;;;;Destination\n31;80;5375;123-4;A\n33;85;4506;771-0;B\n21;81;2471;090-7;A",
    );
    assert_eq!(joined, "31 80 5375 123-4|33 85 4506 771-0|21 81 2471 090-7");
}
