//! Finds the header of a car list, and tells a list without one from a wrapped sequence.

use std::collections::{HashMap, HashSet};

use super::label::{is_number, key};
use super::rows::Row;

const DESTINATION_NAMES: [&str; 17] = [
    "destination",
    "destinations",
    "dest",
    "block",
    "blockto",
    "to",
    "target",
    "ziel",
    "zielbahnhof",
    "zielort",
    "richtung",
    "bestimmungsbahnhof",
    "nach",
    "destino",
    "destinazione",
    "bestemming",
    "目的地",
];
/// Enough on their own as part of a longer heading, such as "Destination station".
const DESTINATION_WORDS: [&str; 3] = ["destination", "dest", "ziel"];
/// A car's own number first, a mere position last.
const CAR_NAMES: [&str; 22] = [
    "carnumber",
    "carno",
    "carid",
    "wagonnumber",
    "wagonno",
    "wagonid",
    "wagennummer",
    "wagennr",
    "uic",
    "car",
    "wagon",
    "wagen",
    "waggon",
    "railcar",
    "vehicle",
    "number",
    "nummer",
    "id",
    "nr",
    "no",
    "position",
    "pos",
];

/// Title rows and the header are looked for among this many rows.
pub(super) const HEAD_ROWS: usize = 60;

fn letters(cell: &str) -> String {
    if cell.len() > 100 { String::new() } else { key(cell).chars().filter(|c| c.is_alphanumeric()).collect() }
}

pub(super) fn names_destination(cell: &str) -> bool {
    DESTINATION_NAMES.contains(&&*letters(cell))
}

fn mentions_destination(cell: &str) -> bool {
    cell.len() < 100
        && !cell.contains(char::is_numeric)
        && cell.split(|c: char| !c.is_alphabetic()).any(|word| DESTINATION_WORDS.contains(&&*key(word)))
}

/// The columns whose heading may mean the destination.
pub(super) fn destination_columns(header: &Row) -> Vec<usize> {
    let columns = |test: fn(&str) -> bool| {
        (0..header.width()).filter(|&column| test(header.cell(column))).collect::<Vec<_>>()
    };
    Some(columns(names_destination))
        .filter(|exact| !exact.is_empty())
        .unwrap_or_else(|| columns(mentions_destination))
}

pub(super) fn car_column(header: &Row) -> Option<usize> {
    let rank = |column| {
        CAR_NAMES.iter().position(|&name| name == letters(header.cell(column))).map(|rank| (rank, column))
    };
    (0..header.width()).filter_map(rank).min().map(|(_, column)| column)
}

/// Headings are words, and do not come back as cells of other columns.
fn could_be_header(rows: &[Row], index: usize) -> bool {
    let row = &rows[index];
    let recurs = |column: usize| {
        let elsewhere =
            |other: &Row| (0..other.width()).any(|at| at != column && other.cell(at) == row.cell(column));
        rows[index + 1..].iter().any(elsewhere)
    };
    row.width() <= 1000
        && !row.filled().any(is_number)
        && !destination_columns(row).into_iter().take(1).any(recurs)
}

/// The row that names a destination column. A title may do so too, so the fullest such row wins.
pub(super) fn named_header(rows: &[Row]) -> Option<usize> {
    let rows = &rows[..rows.len().min(HEAD_ROWS)];
    let is_header = |&index: &usize| {
        let row = &rows[index];
        let is_exact = || row.filled().any(names_destination);
        let fits_next = || rows.get(index + 1).is_some_and(|next| next.width() == row.width());
        let is_alone = || !rows[index + 1..].iter().flat_map(Row::filled).any(mentions_destination);
        could_be_header(rows, index)
            && (index == 0 || index + 1 < rows.len() || car_column(row).is_some())
            && !destination_columns(row).is_empty()
            && if is_exact() {
                !row.is_comment() || fits_next()
            } else {
                !row.is_comment() && fits_next() && is_alone()
            }
    };
    // Above the cars' own header, "Ziel; Basel" is about the whole train.
    let candidates = (car_header(rows).unwrap_or(0)..rows.len()).rev().filter(is_header);
    candidates.max_by_key(|&index| (rows[index].filled().count(), car_column(&rows[index]).is_some()))
}

pub(super) fn heading_column(row: &Row, name: &str) -> Option<usize> {
    let wanted = key(name);
    (0..row.width().min(1000)).find(|&column| key(row.cell(column)) == wanted)
}

/// The row that has the heading the user asked for, or a destination's, or failing those a car's.
pub(super) fn find(rows: &[Row], column: Option<&str>) -> Option<usize> {
    let name = column.filter(|name| name.parse::<usize>().is_err());
    let chosen =
        name.and_then(|name| rows.iter().take(HEAD_ROWS).position(|row| heading_column(row, name).is_some()));
    chosen.or_else(|| named_header(rows)).or_else(|| car_header(rows))
}

/// A row of words with a heading such as "Wagen" above a car's number.
fn car_header(rows: &[Row]) -> Option<usize> {
    rows.windows(2).take(HEAD_ROWS).position(|pair| {
        let heads_number = |column| pair[1].cell(column).contains(char::is_numeric);
        (2..=1000).contains(&pair[0].width())
            && !pair[0].is_comment()
            && !pair[0].filled().any(|cell| cell.contains(char::is_numeric))
            && car_column(&pair[0]).is_some_and(heads_number)
    })
}

/// The width that most rows have, and the first row of that width.
pub(super) fn body_shape(rows: &[Row]) -> (usize, usize) {
    let widths = || rows.iter().take(HEAD_ROWS).map(|row| if row.is_comment() { 0 } else { row.width() });
    let width = widths()
        .filter(|&width| width > 0)
        .max_by_key(|&width| (widths().filter(|&other| other == width).count(), width))
        .unwrap_or(0);
    (width, widths().position(|other| other >= width).unwrap_or(0))
}

/// Whether the first row differs from the rest as a header would, whatever it says.
pub(super) fn starts_with_header(body: &[Row]) -> bool {
    let Some((first, rest)) = body.split_first().filter(|(_, rest)| !rest.is_empty()) else { return false };
    let has_digit = |cell: &str| cell.contains(char::is_numeric);
    let heads_numbers = |column| {
        !has_digit(first.cell(column)) && rest.iter().take(HEAD_ROWS).all(|row| has_digit(row.cell(column)))
    };
    first.width() <= 1000
        && !first.filled().any(is_number)
        && (car_column(first).is_some() || (0..first.width()).any(heads_numbers))
}

/// Whether rows with no known header are a list of cars rather than a sequence wrapped into lines.
/// In a list the columns hold different things.
pub(super) fn looks_like_list(rows: &[Row]) -> bool {
    let (width, start) = body_shape(rows);
    let body: Vec<_> = rows[start..].iter().take(HEAD_ROWS).filter(|row| row.width() == width).collect();
    if width == 1 {
        return car_column(&rows[start]).is_some() && starts_with_header(&rows[start..]);
    } else if !(2..=1000).contains(&width)
        || body.len() < 2
        || body.len() * 3 < rows[start..].len().min(HEAD_ROWS) * 2
    {
        return false;
    } else if starts_with_header(&rows[start..]) {
        return true;
    }
    let mut column_of = HashMap::new();
    let cells = || body.iter().flat_map(|row| (0..width).map(|column| (row.cell(column), column)));
    let mut filled = cells().filter(|(cell, _)| !cell.is_empty());
    let columns_differ = filled.all(|(cell, column)| *column_of.entry(cell).or_insert(column) == column);
    let is_numeric = |column: usize| body.iter().all(|row| is_number(row.cell(column)));
    let numeric_columns = (0..width).filter(|&column| is_numeric(column)).count();
    if numeric_columns == width {
        let first_is_unique = body.iter().map(|row| row.cell(0)).collect::<HashSet<_>>().len() == body.len();
        let counts_up = body.iter().zip(1..).all(|(row, number)| row.cell(0).parse() == Ok(number));
        body.len() >= 3
            && ((counts_up && body.len() >= width)
                || (width <= 3 && body.len() > width && (first_is_unique || columns_differ)))
    } else {
        numeric_columns > 0 || (columns_differ && body.len() >= 3)
    }
}
