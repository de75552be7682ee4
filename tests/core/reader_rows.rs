//! Tests the rows of a list that have a destination but are not cars.

use humpyard::{ReadOptions, Remedy, read, read_with};

use crate::reader::labels;
use crate::reader_kinds::{expect_all, with_first_offer};

const TRAIN: &str = "Bern|Chur|Nyon|Bern|Sion";
/// Two headers have known headings, in two languages. In the third, only the destination's heading
/// is known.
const HEADERS: [&str; 3] = [
    "Nr;Wagen;Ziel;Gewicht",
    "序号;车号;到站;载重",
    "Platz;Objekt;Ziel;t",
];

fn list(header: &str, above: &str, below: &str) -> String {
    let cars =
        "1;440040;Bern;20\n2;440053;Chur;21\n3;440066;Nyon;22\n4;440079;Bern;23\n5;440092;Sion;24";
    format!("{header}\n{above}\n{cars}\n{below}").replace("\n\n", "\n")
}

/// Asserts that the reader asks about the text for this cause. The first offer must then give the
/// train, and `as_is` must turn the question into a note.
fn expect_question(text: &str, cause: &str) {
    let error = read(text).map(|reading| labels(&reading)).expect_err(text);
    assert!(error.to_string().contains(cause), "{text}: {error}");
    assert_eq!(error.remedies().last(), Some(&Remedy::AsIs), "{text}");
    assert_eq!(with_first_offer(text), TRAIN, "{text}");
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

#[test]
fn a_last_row_with_nothing_but_a_totals_label_is_left_out() {
    for total in [
        ";5;Total cars;110",
        "6;;Grand total;110",
        ";;Summe aller Wagen;110",
        "6;5;Insgesamt 5 Wagen;110",
        ";;Итого по поезду;110",
        ";;共5辆;110",
        ";;Number of cars;5",
        "Grand total;;5;110",
    ] {
        for header in &HEADERS[..2] {
            let reading = read(&list(header, "", total)).unwrap();
            assert_eq!(
                (&*labels(&reading), &*reading.notes.concat()),
                (TRAIN, "Left out line 7 (total)."),
                "{total}"
            );
        }
    }
}

#[test]
fn other_rows_below_the_cars_are_asked_about() {
    for (below, cause) in [
        (";;Bern Total;43", "looks like a total"),
        ("6;Всего вагонов;5;110", "looks like a total"),
        (";5;Kokku;", "looks like a total"),
        (";;以上共五辆;", "looks like a total"),
        (";;Yhteensä;110", "looks like a total"),
        (";5;Total cars;110\nUnterschrift:;;;", "looks like a total"),
        (
            "6;Train weight;246 t;\n7;Brake weight;180 t;",
            "a brake calculation",
        ),
        (
            "1;;Вес поезда;246\n2;;Тормозное нажатие;80",
            "a brake calculation",
        ),
        (
            "1;Junan paino;246;\n2;Jarrupaino;180;",
            "a brake calculation",
        ),
        (
            "6;;Bern;",
            "the last row has a destination but no car number",
        ),
        ("6;0;Bern;0", "may be an unused line"),
        ("6;44;Bern;", "may be an unused line"),
        ("6;;Bern;\n7;;Chur;", "the last 2 rows"),
        ("6;Lok;Bern;84", "looks like the engine"),
        (";;End of list;", "may be a summary"),
        (";;Average;22.5", "may be a summary"),
        (";;davon leer;0\n;;其中重车;7", "may be a summary"),
    ] {
        for header in HEADERS {
            expect_question(&list(header, "", below), cause);
        }
    }
}

#[test]
fn rows_above_the_cars_are_asked_about() {
    for (above, cause) in [
        ("Lok;185123;Bern;84", "looks like the engine"),
        (";Локомотив ВЛ80;Bern;", "looks like the engine"),
        (";机车;Bern;", "looks like the engine"),
        ("0;91 80 6185 123-4;Bern;84", "looks like the engine"),
        ("0;66012;Bern;127", "looks like the engine"),
        (";;Whole train;275", "may be a summary"),
        ("Beispiel;123456;Musterstadt;20", "the form’s example"),
        ("e.g.;123456;Paris;20", "the form’s example"),
        ("例;123456;北京;20", "the form’s example"),
        (";Gruppe 1;Bern;", "the caption of a group"),
        (";第1组;Bern;", "the caption of a group"),
        (";;Group Bern;", "the caption of a group"),
        ("0;Re 620;Bern;84", "looks like the engine"),
        (";Veturi;Bern;", "words where the cars have numbers"),
    ] {
        for header in HEADERS {
            expect_question(&list(header, above, ""), cause);
        }
    }
}

#[test]
fn lists_with_fewer_columns_are_asked_about_too() {
    let weights = "Ziel;Gewicht\nBern;20\nChur;21\nNyon;22\nBern;23\nSion;24";
    expect_question(&format!("{weights}\nGrand total;110"), "looks like a total");
    expect_question(&format!("{weights}\nKokku;110"), "looks like a total");
    expect_question(
        "Ziel\nBern\nChur\nNyon\nBern\nSion\nIn total there are 5 cars",
        "looks like a total",
    );
    expect_question(
        "Ziel;Nr\nBern;1\nChur;2\nNyon;3\nBern;4\nSion;5\nKokku;5",
        "looks like a total",
    );
    let positions = "Nr;Ziel;t\n1;Bern;20\n2;Chur;21\n3;Nyon;22\n4;Bern;23\n5;Sion;24";
    expect_question(
        &format!("{positions}\n1;Paino;246\n2;Jarru;180"),
        "a brake calculation",
    );
    expect_question(
        "Wagen;Ziel\n;Bern\nW1;Bern\n;Chur\nW2;Chur\nW3;Nyon\nW4;Bern\nW5;Sion",
        "caption of a group",
    );
}

#[test]
fn a_car_that_only_resembles_such_a_row_is_read_with_no_question() {
    let with = |below| list(HEADERS[0], "", below);
    expect_all(&[
        (
            &with("6;440105;Total Raffinerie;25"),
            &format!("{TRAIN}|Total Raffinerie"),
        ),
        (
            &with("6;440105;Summerville;25"),
            &format!("{TRAIN}|Summerville"),
        ),
        (
            &with("6;440105;Lokschuppen;110"),
            &format!("{TRAIN}|Lokschuppen"),
        ),
        (&with("6;;Brake;25"), &format!("{TRAIN}|Brake")),
        (&with("6;unbekannt;Thun;25"), &format!("{TRAIN}|Thun")),
        ("Nr;Ziel\n1;A\n2;B\n3;A\n1;C\n2;D", "A|B|A|C|D"),
        (
            "Nr;Wagen;Ziel;Halter\n1;W1;4;VTG\n2;W2;6;Total\n3;W3;4;VTG",
            "4|6|4",
        ),
        (
            "Nr;Wagen;Ziel;t;Hinweis\n1;;A;20;hinter Lok\n2;W2;B;21;\n3;W3;A;22;check weight",
            "A|B|A",
        ),
        (
            "Wagen;Ziel;Ladung\nW1;A;engine parts\nW2;B;salt\nW3;A;salt",
            "A|B|A",
        ),
        (
            "Wagen;Ziel\nW1;Block A\n;Block C\nW3;Block B\nW4;Block A",
            "Block A|Block C|Block B|Block A",
        ),
    ]);
}
