//! Finds the header of a car list.

use super::grid::HEAD_ROWS;
use crate::input::ReadOptions;
use crate::input::headings::{car_rank, destination_rank, mentions_destination, names_destination};
use crate::input::label::{has_digit, is_number, key};
use crate::input::row::Row;

/// The widest row that can be a header.
pub(super) const MAX_COLUMNS: usize = 1000;
/// A row of units and one of subheadings may stand between the header and the first car.
const ROWS_TO_FIRST_CAR: usize = 3;

/// The columns whose headings have the lowest rank.
fn best_columns(header: &Row, rank: fn(&str) -> Option<usize>) -> Vec<usize> {
    let ranks: Vec<_> = header.cells().take(MAX_COLUMNS).map(rank).collect();
    let best = ranks.iter().flatten().min();
    (0..ranks.len())
        .filter(|&column| best.is_some() && ranks[column].as_ref() == best)
        .collect()
}

pub(super) fn destination_columns(header: &Row) -> Vec<usize> {
    best_columns(header, destination_rank)
}

pub(super) fn car_column(header: &Row) -> Option<usize> {
    best_columns(header, car_rank).first().copied()
}

pub(super) fn column_headed(header: &Row, name: &str) -> Option<usize> {
    let wanted = key(name);
    header
        .cells()
        .take(MAX_COLUMNS)
        .position(|cell| key(cell) == wanted)
}

/// The row that has the heading the user asked for, or a destination's, or failing those a car's.
pub(super) fn find(rows: &[&Row], options: &ReadOptions) -> Option<usize> {
    if let Some(number) = options.header {
        return rows.iter().position(|row| row.number == number);
    }
    let name = options
        .column
        .as_deref()
        .filter(|name| name.parse::<usize>().is_err());
    let chosen = name.and_then(|name| {
        rows.iter()
            .take(HEAD_ROWS)
            .position(|row| column_headed(row, name).is_some())
    });
    chosen
        .or_else(|| named(rows))
        .or_else(|| above_car_numbers(rows))
}

/// The row that names a destination column. A title may do so too, so the fullest such row wins.
pub(super) fn named(rows: &[&Row]) -> Option<usize> {
    let rows = &rows[..rows.len().min(HEAD_ROWS)];
    let is_header = |&index: &usize| {
        let (row, mut below) = (rows[index], &rows[index + 1..]);
        let columns = if is_of_words(row) {
            destination_columns(row)
        } else {
            Vec::new()
        };
        let Some(&column) = columns.first() else {
            return false;
        };
        // A heading that is merged over several rows stands in each of them.
        below = &below[below
            .iter()
            .take_while(|next| next.cell(column) == row.cell(column))
            .count()..];
        let recurs = |other: &&Row| {
            other
                .cells()
                .zip(0..)
                .any(|(cell, at)| at != column && cell == row.cell(column))
        };
        let fits_within = |reach| {
            below
                .iter()
                .take(reach)
                .any(|next| next.width() == row.width())
        };
        let is_alone = || {
            !below
                .iter()
                .flat_map(|row| row.filled())
                .any(mentions_destination)
        };
        !below.iter().any(recurs)
            && (index == 0 || !below.is_empty() || car_column(row).is_some())
            && if row.filled().any(names_destination) {
                !row.is_comment() || fits_within(1)
            } else {
                let reach = if row.filled().nth(1).is_some() {
                    ROWS_TO_FIRST_CAR
                } else {
                    1
                };
                !row.is_comment() && fits_within(reach) && is_alone()
            }
    };
    // Above the cars' own header, "Ziel; Basel" is about the whole train.
    let mut first = above_car_numbers(rows).unwrap_or(0);
    // That may be the second row of a header.
    if first > 0
        && car_column(rows[first - 1]).is_some()
        && rows[first - 1].width() >= rows[first].width()
    {
        first -= 1;
    }
    let candidates = (first..rows.len()).rev().filter(is_header);
    let best = candidates.max_by_key(|&index| {
        (
            rows[index].filled().count(),
            car_column(rows[index]).is_some(),
        )
    })?;
    // Each page of a list may have it.
    rows.iter()
        .position(|row| row.filled().eq(rows[best].filled()))
}

fn is_of_words(row: &Row) -> bool {
    row.width() <= MAX_COLUMNS && !row.filled().any(is_number)
}

/// A row of words with a heading such as "Wagen" above a car's number.
fn above_car_numbers(rows: &[&Row]) -> Option<usize> {
    (0..rows.len().min(HEAD_ROWS)).find(|&index| {
        let row = rows[index];
        let heads_number = |column| {
            let mut below = rows[index + 1..]
                .iter()
                .take(ROWS_TO_FIRST_CAR)
                .map(|row| row.cell(column));
            below.find(|cell| !cell.is_empty()).is_some_and(has_digit)
        };
        (2..=MAX_COLUMNS).contains(&row.width())
            && !row.is_comment()
            && !row.filled().any(has_digit)
            && car_column(row).is_some_and(heads_number)
    })
}

/// The width that most rows have, and the first row of that width.
pub(super) fn body_shape(rows: &[&Row]) -> (usize, usize) {
    let widths = || {
        rows.iter()
            .take(HEAD_ROWS)
            .map(|row| if row.is_comment() { 0 } else { row.width() })
    };
    let width = widths()
        .filter(|&width| width > 0)
        .max_by_key(|&width| (widths().filter(|&other| other == width).count(), width))
        .unwrap_or(0);
    (
        width,
        widths().position(|other| other >= width).unwrap_or(0),
    )
}

/// Whether the first row differs from the rest as a header would, whatever it says.
pub(super) fn starts_with_header(body: &[&Row]) -> bool {
    let Some((first, rest)) = body.split_first().filter(|(_, rest)| !rest.is_empty()) else {
        return false;
    };
    let heads_numbers = |column| {
        !has_digit(first.cell(column))
            && rest
                .iter()
                .take(HEAD_ROWS)
                .all(|row| has_digit(row.cell(column)))
    };
    is_of_words(first) && (car_column(first).is_some() || (0..first.width()).any(heads_numbers))
}
