//! The reader never panics, and reads back what humpyard writes.

use humpyard::{
    CsvForm, Method, Plan, Pool, ReadOptions, Separator, Train, Unit, decode, read, read_partition,
    read_tracks, read_with, solve,
};
use proptest::prelude::*;

use crate::support::{to_the_end, train};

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

/// Trains whose labels are as awkward as the reader lets them be.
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

fn read_in_every_way(text: &str) {
    let mut options = [(); 9].map(|()| ReadOptions::default());
    (options[1].column, options[2].column, options[3].unit) =
        (Some("2".into()), Some("car".into()), Some(Unit::Character));
    (options[4].separator, options[5].header) = (Some(Separator::Space), Some(2));
    (options[6].leave_out, options[6].take) = ("1".parse().unwrap(), "2-3".parse().unwrap());
    (options[7].counts, options[8].as_is, options[8].car_column) = (true, true, Some("1".into()));
    for options in options {
        match read_with(text, &options) {
            Ok(reading) => assert_eq!(
                train(&reading.train.to_text()).labels(),
                reading.train.labels()
            ),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
    let _ = (
        read_tracks(text),
        read_partition(text, &train("1,2,10,a,1")),
    );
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
    fn a_damaged_workbook_is_read_or_refused(place in any::<prop::sample::Index>(), byte in any::<u8>()) {
        let mut bytes = include_bytes!("../data/inputs/cars.xlsx").to_vec();
        *place.get_mut(&mut bytes) = byte;
        prop_assert!(decode(&bytes).ok().is_none_or(|decoded| decoded.text.contains("Ziel")));
    }

    #[test]
    fn what_is_written_reads_back(original in awkward_trains()) {
        let solution = solve(&original, Method::GreedyPc, Pool::Clique, to_the_end);
        let (json, csv) = (solution.to_json(&original), solution.plan.to_csv(&original));
        let german = solution.plan.to_csv_with(&original, CsvForm::Semicolons);
        for text in [&original.to_text(), &json, &csv, &german] {
            let again = read(text).map(|reading| reading.train);
            prop_assert_eq!(again.as_ref().map(Train::labels), Ok(original.labels()), "{}", text);
        }
        for text in [&solution.to_text(&original), &json, &csv, &german] {
            prop_assert_eq!(Plan::check(&original, read_tracks(text).unwrap()), Ok(solution.plan.clone()));
        }
        let partition = humpyard::greedy_pc(&original, Pool::Clique);
        prop_assert_eq!(read_partition(&partition.written(&original), &original), Ok(partition));
        for cell in [csv, german].iter().flat_map(|text| text.split([',', ';', '\t', '\n', '|'])) {
            prop_assert!(!cell.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '＝']), "{}", cell);
        }
    }

    #[test]
    fn rows_of_near_misses_are_read_or_refused(rows in prop::collection::vec(prop::collection::vec(prop::sample::select(&CELLS[..]), 1..5), 1..8), separator in "[;, \t]") {
        read_in_every_way(&rows.iter().map(|row| row.join(&separator) + "\n").collect::<String>());
    }

    #[test]
    fn no_number_format_merges_or_blanks(parts in prop::collection::vec(prop::sample::select(&FORMAT_PARTS[..]), 1..5), numbers in prop::collection::btree_set(-40..400, 2..6)) {
        let rows: Vec<_> = numbers.iter().map(|&number| format!("<row><c s='1'><v>{}</v></c></row>", f64::from(number) / 4.0)).collect();
        let text = decode(&crate::workbooks::formatted(&[&parts.concat()], &rows.concat())).unwrap().text;
        let shown: std::collections::HashSet<_> = text.lines().filter(|line| !line.trim().is_empty()).collect();
        prop_assert_eq!(shown.len(), numbers.len(), "{}", text);
    }

    #[test]
    fn no_number_format_breaks_a_workbook(code in "[0#?.,%Ee+/ ;@*_ymdhs:\\[\\]=$\\\\äAMP-]{1,10}", value in prop_oneof![-1e6..1e6, -1e15..1e15, 0.0..1.0]) {
        let cells = format!("<row><c s='1'><v>{value}</v></c></row><row><c><v>7</v></c></row>");
        prop_assert!(decode(&crate::workbooks::formatted(&[&code], &cells)).unwrap().text.ends_with("\n7"));
    }
}
