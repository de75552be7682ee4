//! Tests that the reader never panics, and that it reads back what humpyard writes.

use std::collections::HashSet;

use humpyard::{
    CsvForm, Method, Plan, Pool, ReadOptions, Separator, Train, Unit, decode, read, read_partition,
    read_tracks, read_with, solve,
};
use proptest::prelude::*;

use crate::support::{to_the_end, train};
use crate::workbooks::formatted;

/// Pieces of every notation, from which texts that are almost valid are put together.
const PIECES: [&str; 69] = [
    "1",
    "2",
    "10",
    "0",
    "a",
    "Ü",
    "σ",
    "S",
    "S_",
    "_{",
    ",",
    ",",
    ";",
    " ",
    " ",
    "\t",
    "\n",
    "\n",
    "\r",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "=",
    "->",
    "\"",
    "'",
    "\\",
    "$",
    "#",
    " # ",
    ".",
    ":",
    "|",
    "，",
    "“",
    "\u{301}",
    "\u{a0}",
    "sep=",
    "car",
    "dest",
    "n = ",
    "c(",
    "\\text{",
    "\\sigma",
    "{\"train\":",
    "[1] ",
    "position,",
    "track",
    "@",
    "  ",
    "3",
    " - ",
    "Total",
    "×",
    "₂",
    ": ",
    "# hidden\t",
    "＝",
    "x ",
    "\n5\n",
    "#N/A",
    "}_{",
    "^",
    "：",
    "~",
    "\n# hidden columns 1",
];

const CELLS: [&str; 16] = [
    "", "", "1", "2", "3", "0", "W1", "Pos", "Wagen", "Ziel", "Bern", "∑", "Datum", "a:", "1~2",
    "Anzahl",
];

const FORMAT_PARTS: [&str; 12] = [
    "General",
    "0",
    "#",
    ".0",
    ",",
    ";",
    "E+00",
    "&quot;G&quot;",
    "[$-407]",
    "d",
    "h",
    "%",
];

fn near_misses(most_pieces: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(&PIECES[..]), 0..most_pieces)
        .prop_map(|pieces| pieces.concat())
}

/// Generates trains whose labels are as awkward as the reader allows.
fn awkward_trains() -> impl Strategy<Value = Train> {
    let labels = prop::collection::vec(prop_oneof![near_misses(4), "\\PC{1,6}"], 1..5);
    (
        labels,
        prop::collection::vec(any::<prop::sample::Index>(), 1..12),
    )
        .prop_filter_map("not a train", |(labels, cars)| {
            let list: Vec<_> = cars.iter().map(|car| car.get(&labels)).collect();
            Some(read(&serde_json::to_string(&list).unwrap()).ok()?.train)
        })
}

/// Reads the text with each kind of choice. A train must read back from its own text, and a refusal
/// must have a message.
fn read_in_every_way(text: &str) {
    let mut options = [(); 9].map(|()| ReadOptions::default());
    options[1].column = Some("2".into());
    options[2].column = Some("car".into());
    options[3].unit = Some(Unit::Character);
    options[4].separator = Some(Separator::Space);
    options[5].header = Some(2);
    options[6].leave_out = "1".parse().unwrap();
    options[6].take = "2-3".parse().unwrap();
    options[7].counts = true;
    options[8].as_is = true;
    options[8].car_column = Some("1".into());
    for options in options {
        match read_with(text, &options) {
            Ok(reading) => assert_eq!(
                train(&reading.train.to_text()).labels(),
                reading.train.labels()
            ),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
    let plan_errors = [
        read_tracks(text).err(),
        read_partition(text, &train("1,2,10,a,1")).err(),
    ];
    for error in plan_errors.into_iter().flatten() {
        assert!(!error.to_string().is_empty());
    }
}

/// Generates a few rows of a few cells each.
fn rows_of_cells() -> impl Strategy<Value = Vec<Vec<&'static str>>> {
    let row = prop::collection::vec(prop::sample::select(&CELLS[..]), 1..5);
    prop::collection::vec(row, 1..8)
}

proptest! {
    #![proptest_config(crate::seeded(4000))]

    #[test]
    fn any_bytes_are_read_or_refused(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
        if let Ok(decoded) = decode(&bytes) { read_in_every_way(&decoded.text); }
    }

    #[test]
    fn near_misses_are_read_or_refused(text in near_misses(16)) {
        read_in_every_way(&text);
    }

    #[test]
    fn a_damaged_workbook_is_read_or_refused(
        place in any::<prop::sample::Index>(),
        byte in any::<u8>(),
    ) {
        let mut bytes = include_bytes!("../data/inputs/cars.xlsx").to_vec();
        *place.get_mut(&mut bytes) = byte;
        if let Ok(decoded) = decode(&bytes) {
            prop_assert!(decoded.text.contains("Ziel"));
        }
    }

    #[test]
    fn what_is_written_reads_back(original in awkward_trains()) {
        let solution = solve(&original, Method::GreedyPc, Pool::Clique, to_the_end);
        let (json, csv) = (solution.to_json(&original), solution.plan.to_csv(&original));
        let german = solution.plan.to_csv_with(&original, CsvForm::Semicolons);
        for text in [&original.to_text(), &json, &csv, &german] {
            let again = read(text).map(|reading| reading.train);
            let labels = again.as_ref().map(Train::labels);
            prop_assert_eq!(labels, Ok(original.labels()), "{}", text);
        }
        for text in [&solution.to_text(&original), &json, &csv, &german] {
            let plan = Plan::check(&original, read_tracks(text).unwrap());
            prop_assert_eq!(plan, Ok(solution.plan.clone()));
        }
        let partition = humpyard::greedy_pc(&original, Pool::Clique);
        prop_assert_eq!(read_partition(&partition.written(&original), &original), Ok(partition));
        // No cell may begin a formula, at whichever separator a spreadsheet cuts the rows.
        for cell in [csv, german].iter().flat_map(|text| text.split([',', ';', '\t', '\n', '|'])) {
            let start = cell.trim_start_matches([' ', '"']);
            prop_assert!(!start.starts_with(['=', '+', '-', '@', '＝']), "{}", cell);
        }
    }

    #[test]
    fn rows_of_near_misses_are_read_or_refused(rows in rows_of_cells(), separator in "[;, \t]") {
        let text: String = rows.iter().map(|row| row.join(&separator) + "\n").collect();
        read_in_every_way(&text);
    }

    #[test]
    fn no_number_format_merges_or_blanks(
        parts in prop::collection::vec(prop::sample::select(&FORMAT_PARTS[..]), 1..5),
        quarters in prop::collection::btree_set(-40..400, 2..6),
    ) {
        let row = |&quarters: &i32| {
            format!("<row><c s='1'><v>{}</v></c></row>", f64::from(quarters) / 4.0)
        };
        let rows: Vec<_> = quarters.iter().map(row).collect();
        let text = decode(&formatted(&[&parts.concat()], &rows.concat())).unwrap().text;
        let shown: HashSet<_> = text.lines().filter(|line| !line.trim().is_empty()).collect();
        prop_assert_eq!(shown.len(), quarters.len(), "{}", text);
    }

    #[test]
    fn no_number_format_breaks_a_workbook(
        code in "[0#?.,%Ee+/ ;@*_ymdhs:\\[\\]=$\\\\äAMP-]{1,10}",
        value in prop_oneof![-1e6..1e6, -1e15..1e15, 0.0..1.0],
    ) {
        let cells = format!("<row><c s='1'><v>{value}</v></c></row><row><c><v>7</v></c></row>");
        prop_assert!(decode(&formatted(&[&code], &cells)).unwrap().text.ends_with("\n7"));
    }
}
