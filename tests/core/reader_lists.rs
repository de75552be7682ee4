//! Tests printed forms, and the choices that correct a list's layout.

use humpyard::{ReadOptions, Separator, mark_plan, read, read_with};

use crate::reader::labels;
use crate::reader_kinds::expect_all;
use crate::reader_plans::written;

/// Returns a list of three cars, with further rows above and below them.
fn form(above: &str, below: &str) -> String {
    format!("Pos.;Wagen;Gewicht;Ziel\n{above}1;W1;20;A\n2;W2;25;B\n3;W3;20;A\n{below}")
}

#[test]
fn the_rows_of_a_form_that_are_no_cars_are_left_out_with_a_note() {
    for (above, below, reason) in [
        (";;[t];\n", "", "subheading"),
        ("-;-;t;\n", "", "subheading"),
        ("Nr.;;t;Name\n", "", "subheading"),
        (";;t;Bahnhof\n", "", "subheading"),
        ("1;2;3;4\n", "", "subheading"),
        ("No.;Wagon;Weight;Destination\n", "", "repeated header"),
        ("Pos.;Wagen;t;Ziel\n", "", "repeated header"),
        ("", "4;;;\n5;;0;0\n", "unused line"),
        ("", "Σ;3;65;\n", "total"),
        ("", "Итого:;3;65;2\n", "total"),
        ("", "Total weight;;65;\n", "total"),
        ("", "Übertrag;;65;\n", "total"),
        ("", ";;65;\n", "footer"),
        (
            "",
            "Datum;Zeit;Ort;Unterschrift\n12.03.2024;06:10;Basel;Meier\n",
            "footer",
        ),
        ("", "\nDriver:;;;________\n", "footer"),
        ("", "4;;;\nChecked by the yard\n", "footer"),
    ] {
        let text = form(above, below);
        expect_all(&[(&text, "A|B|A")]);
        assert!(
            read(&text).unwrap().notes.concat().contains(reason),
            "{text}"
        );
    }
}

#[test]
fn a_real_car_is_never_taken_for_part_of_the_form() {
    expect_all(&[
        (&form("", "4;W4;20;\n"), "line 5: car 4 has no destination"),
        (&form("", "4;W4;;\n"), "line 5: car 4 has no destination"),
        (&form("0;W0;;\n", ""), "line 2: car 1 has no destination"),
        (&form("", ";;;C\n"), "A|B|A|C"),
        (&form(";;;B\n", ""), "B|A|B|A"),
        ("Nr;Ziel\n1;A\n2;B\n3;", "car 3 has no destination"),
        ("car,type,dest\n1,box,A\n2,,", "car 2 has no destination"),
        ("car,dest\nW1,A\nW2,B\nAlpha,", "car 3 has no destination"),
        ("car,dest\nAlpha,C\nW1,A\nW2,B", "C|A|B"),
        ("owner,car,dest\nTotal,W1,A\nShell,W2,B", "A|B"),
        ("pos,car,dest\n1,2,3\n2,7,1", "3|1"),
        (
            "car,weight,dest\n1,20,5,Bern\n2,21,5,Chur",
            "this row has 4 cells",
        ),
    ]);
}

#[test]
fn lists_in_other_languages_and_shapes_are_read() {
    expect_all(&[
        (
            "№ п/п;№ вагона;Станция назначения\n1;501;Омск\n2;502;Уфа",
            "Омск|Уфа",
        ),
        ("序号,车号,到站\n1,501,北京\n2,502,上海", "北京|上海"),
        (
            "Lp;Nr wagonu;Stacja przeznaczenia\n1;501;Łódź\n2;502;Kutno",
            "Łódź|Kutno",
        ),
        ("차량번호,도착역\n1,서울\n2,부산", "서울|부산"),
        ("Wagen;Empfangsbahnhof;Ziel\n1;x;A\n2;y;B", "A|B"),
        ("car,dest\nW1,A,ok\nW2,B,ok", "A|B"),
        ("car dest\n1 Basel SBB\n2 Bern", "Basel SBB|Bern"),
        (
            "Zug 7\nNr  Wagen       Ziel\n1   31 80 4531  Basel SBB\n2   31 80 4692  Bern",
            "Basel SBB|Bern",
        ),
        (
            "№  Станция назначения\n1  Путь 2\n2  Путь 5",
            "Путь 2|Путь 5",
        ),
        ("car  dest\n1    Basel SBB\n1000 Bern", "Basel SBB|Bern"),
        (
            "Nr  Last  Ziel  Gewicht\n1   Holz  Bern  40\n2         Chur  22",
            "Bern|Chur",
        ),
        (
            "Nr  Ziel\n1   Halle  (Saale)\n2   Chur\n3   Halle  (Westf)",
            "Halle (Saale)|Chur|Halle (Westf)",
        ),
        (
            "  car destination\n0  W1           A\n1  W2           B\n\n[2 rows x 2 columns]",
            "A|B",
        ),
        ("place 1 2 3 4\nblock p q p r\nsiding 1 2 1 3", "p|q|p|r"),
        ("block p q p r", "p|q|p|r"),
        ("Ziel;Last;Wagen;Pos\nA;20;W1;1\nB;20;W2;2\n;40;2;∑", "A|B"),
        ("Ziel\nBern×2\nChur", "Bern|Bern|Chur"),
        (
            "Alder 41\nBirch 97\nAlder 23\nCedar 58",
            "choose its destination column",
        ),
        ("weight destination\n20 Bern\n25 Chur", "Bern|Chur"),
        (
            "1 Salt Alder\n2 Logs Birch\n3 Sand Alder\n4 Salt Birch",
            "choose its destination column",
        ),
        (
            "412 Basel SBB\n907 Bern\n233 Basel SBB",
            "choose its destination column",
        ),
    ]);
}

#[test]
fn every_guess_can_be_overruled() {
    let outcome = |text: &str, options: &ReadOptions| {
        read_with(text, options).map_or_else(|error| error.to_string(), |reading| labels(&reading))
    };
    let column = |column: &str| {
        let mut options = ReadOptions::default();
        options.column = Some(column.into());
        options
    };
    assert_eq!(outcome("car;dest\n1;A;x;P\n2;B;y;Q", &column("4")), "P|Q");
    assert_eq!(outcome("3 2\n412 A\n907 B\n233 A", &column("2")), "A|B|A");

    let mut options = column("2");
    options.header = Some(0);
    assert_eq!(outcome("car,dest\n1,A\n2,B", &options), "dest|A|B");
    options.header = Some(1);
    assert_eq!(outcome("x;2024\ny;A\nz;B", &options), "A|B");

    let mut options = column("2");
    options.separator = Some(Separator::Space);
    assert_eq!(outcome("a b\nc d", &options), "b|d");

    let mut options = ReadOptions::default();
    options.take = "3".parse().unwrap();
    assert_eq!(outcome("car,dest\n1,A\nTotal,5", &options), "A|5");

    let mut options = ReadOptions::default();
    options.leave_out = "1".parse().unwrap();
    assert_eq!(outcome("Stadt\nBern\nChur", &options), "Bern|Chur");
    options.leave_out = "2".parse().unwrap();
    let objects = r#"[{"to": "A"}, {"to": null}, {"to": "B"}]"#;
    assert_eq!(outcome(objects, &options), "A|B");

    let mut options = ReadOptions::default();
    options.header = Some(9);
    assert!(outcome("car,dest\n1,A", &options).contains("no row begins on line 9"));
}

#[test]
fn cars_with_no_destination_can_be_left_out_together() {
    let text = "car,dest\n1,A\n2,\n3,B\n4,";
    let mut options = ReadOptions::default();
    read(text).unwrap_err().remedies()[0].apply(&mut options);
    let reading = read_with(text, &options).unwrap();
    assert_eq!(
        (&*labels(&reading), &*reading.notes.concat()),
        ("A|B", "Left out 2 rows on lines 3,5 (your choice).")
    );
}

#[test]
fn a_plan_may_use_car_numbers_in_groups() {
    let train = read("Wagen;Ziel\n31 80 4900 010-1;A\n31 80 4900 011-9;B\n907;A")
        .unwrap()
        .train;
    for plan in [
        "31 80 4900 010-1, 907\n318049000119",
        r#"[["31 80 4900 010-1", 907], [318049000119]]"#,
        "1 3\n2",
    ] {
        let marked = mark_plan(plan, &train).unwrap().unwrap();
        assert_eq!(written(&marked), "1 3 / 2", "{plan}");
    }
}
