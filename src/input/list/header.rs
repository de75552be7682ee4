//! Finds the header of a car list.

use super::grid::HEAD_ROWS;
use crate::input::ReadOptions;
use crate::input::headings::{car_rank, destination_rank, mentions_destination, names_destination};
use crate::input::label::{has_digit, is_number, key};
use crate::input::row::ListRow;

/// The widest row that can be a header.
pub(super) const MAX_COLUMNS: usize = 1000;
/// A row of units and one of subheadings may stand between the header and the first car.
const ROWS_TO_FIRST_CAR: usize = 3;

/// Returns the columns whose headings have the best rank, which is the lowest.
fn best_columns(header: &ListRow, rank: fn(&str) -> Option<usize>) -> Vec<usize> {
    let ranks: Vec<_> = header.cells().take(MAX_COLUMNS).map(rank).collect();
    let best = ranks.iter().flatten().min();
    (0..ranks.len())
        .filter(|&column| best.is_some() && ranks[column].as_ref() == best)
        .collect()
}

pub(super) fn destination_columns(header: &ListRow) -> Vec<usize> {
    best_columns(header, destination_rank)
}

pub(super) fn car_column(header: &ListRow) -> Option<usize> {
    best_columns(header, car_rank).first().copied()
}

pub(super) fn column_headed(header: &ListRow, name: &str) -> Option<usize> {
    let wanted = key(name);
    header
        .cells()
        .take(MAX_COLUMNS)
        .position(|cell| key(cell) == wanted)
}

/// Returns the index of the header. It is the row with the heading that the user asked for, or else
/// with a heading for destinations, or else with one for car numbers.
pub(super) fn find(rows: &[&ListRow], options: &ReadOptions) -> Option<usize> {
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

/// Returns the index of the row that names a destination column. A title may name one too, so the
/// row with the most cells wins.
pub(super) fn named(rows: &[&ListRow]) -> Option<usize> {
    let rows = &rows[..rows.len().min(HEAD_ROWS)];
    // Rows above the heading of the car numbers are skipped. There, "Ziel; Basel" is about the
    // whole train.
    let mut first = above_car_numbers(rows).unwrap_or(0);
    // That heading may be in the second row of a header, so the row above it may count too.
    if first > 0
        && car_column(rows[first - 1]).is_some()
        && rows[first - 1].width() >= rows[first].width()
    {
        first -= 1;
    }
    let candidates = (first..rows.len())
        .rev()
        .filter(|&index| heads_destinations(rows, index));
    let best = candidates.max_by_key(|&index| {
        (
            rows[index].filled().count(),
            car_column(rows[index]).is_some(),
        )
    })?;
    // Each page of a list may repeat the header, so its first copy is taken.
    rows.iter()
        .position(|row| row.filled().eq(rows[best].filled()))
}

/// Whether the row at `index` has a heading for destinations, and the rows below fit it.
fn heads_destinations(rows: &[&ListRow], index: usize) -> bool {
    let row = rows[index];
    if !is_of_words(row) {
        return false;
    }
    let Some(&column) = destination_columns(row).first() else {
        return false;
    };
    let heading = row.cell(column);
    // A heading that is merged over several rows stands in each of them.
    let below = &rows[index + 1..];
    let merged_rows = below
        .iter()
        .take_while(|next| next.cell(column) == heading)
        .count();
    let below = &below[merged_rows..];

    // A word that comes back in another column is a destination in a wrapped sequence.
    let has_it_elsewhere = |other: &&ListRow| {
        other
            .cells()
            .zip(0..)
            .any(|(cell, at)| at != column && cell == heading)
    };
    let is_last_of_several = index > 0 && below.is_empty();
    if below.iter().any(has_it_elsewhere) || (is_last_of_several && car_column(row).is_none()) {
        return false;
    }
    let fits_within = |reach| {
        below
            .iter()
            .take(reach)
            .any(|next| next.width() == row.width())
    };
    if row.filled().any(names_destination) {
        return !row.is_comment() || fits_within(1);
    }
    // The heading only mentions a destination, as a name might. So no cell below may mention one.
    let has_several_cells = row.filled().nth(1).is_some();
    let reach = if has_several_cells {
        ROWS_TO_FIRST_CAR
    } else {
        1
    };
    let mut cells_below = below.iter().flat_map(|row| row.filled());
    !row.is_comment() && fits_within(reach) && !cells_below.any(mentions_destination)
}

fn is_of_words(row: &ListRow) -> bool {
    row.width() <= MAX_COLUMNS && !row.filled().any(is_number)
}

/// Finds a row of words that has a heading such as "Wagen" above a car's number.
fn above_car_numbers(rows: &[&ListRow]) -> Option<usize> {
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

/// Returns the width that most rows have, and the index of the first row that is at least so wide.
pub(super) fn body_shape(rows: &[&ListRow]) -> (usize, usize) {
    let widths = || {
        rows.iter()
            .take(HEAD_ROWS)
            .map(|row| if row.is_comment() { 0 } else { row.width() })
    };
    let rows_of_width = |width| widths().filter(|&other| other == width).count();
    let width = widths()
        .filter(|&width| width > 0)
        .max_by_key(|&width| (rows_of_width(width), width))
        .unwrap_or(0);
    let first = widths().position(|other| other >= width).unwrap_or(0);
    (width, first)
}

/// Whether the first row differs from the rest as a header would, whatever it says.
pub(super) fn starts_with_header(body: &[&ListRow]) -> bool {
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
