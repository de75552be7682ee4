//! Tells rows with no known header from a sequence that is wrapped into lines. In a list, the
//! columns hold different things.

use std::collections::HashMap;

use super::grid::HEAD_ROWS;
use super::header::{MAX_COLUMNS, body_shape, car_column, starts_with_header};
use crate::input::headings::{is_part_of_name, names_destination};
use crate::input::label::{are_distinct, counts_up, distinct, has_digit, is_number};
use crate::input::row::ListRow;

/// It takes this many rows to show that a column keeps to its own values, or counts the rows.
const LEAST_ROWS: usize = 3;
/// Rows of up to this many cells are too narrow for a wrapped sequence, if there are enough of
/// them.
const MOST_NARROW_COLUMNS: usize = 3;

fn cells_of<'a>(body: &[&'a ListRow], column: usize) -> Vec<&'a str> {
    body.iter().map(|row| row.cell(column)).collect()
}

/// Whether each value that passes the test `counts` stands in only one column.
fn columns_differ(body: &[&ListRow], counts: fn(&str) -> bool) -> bool {
    let mut column_of = HashMap::new();
    let mut cells = body.iter().flat_map(|row| row.cells().zip(0..));
    cells.all(|(cell, column)| !counts(cell) || *column_of.entry(cell).or_insert(column) == column)
}

/// Whether rows with no known header are a list.
pub(super) fn is_list(rows: &[&ListRow]) -> bool {
    let (width, start) = body_shape(rows);
    let rows = &rows[start..];
    let body: Vec<_> = rows
        .iter()
        .copied()
        .take(HEAD_ROWS)
        .filter(|row| row.width() == width)
        .collect();
    if width == 1 {
        return car_column(rows[0]).is_some() && starts_with_header(rows);
    }
    let two_thirds_have_width = 3 * body.len() >= 2 * rows.len().min(HEAD_ROWS);
    if !(2..=MAX_COLUMNS).contains(&width) || body.len() < 2 || !two_thirds_have_width {
        return false;
    } else if starts_with_header(rows) {
        return true;
    }
    let columns_differ = columns_differ(&body, |cell| !cell.is_empty());
    let numeric_columns = (0..width)
        .filter(|&column| body.iter().all(|row| is_number(row.cell(column))))
        .count();
    if numeric_columns < width {
        return numeric_columns > 0 || (columns_differ && body.len() >= LEAST_ROWS);
    }
    let first = cells_of(&body, 0);
    let is_narrow = width <= MOST_NARROW_COLUMNS && body.len() > width;
    let is_narrow_list = is_narrow && (are_distinct(&first) || columns_differ);
    let has_positions = body.len() >= width.max(LEAST_ROWS) && counts_up(first);
    is_narrow_list || has_positions
}

/// Whether rows that were cut at spaces are a list, although each might be one name. They are if
/// one column tells the cars apart by a number while another column repeats.
pub(super) fn is_spaced_list(rows: &[&ListRow]) -> bool {
    /// At most this many rows above the cars may be titles or a header.
    const MOST_TITLES: usize = 3;
    /// Wider rows are more likely a wrapped sequence.
    const MOST_COLUMNS: usize = 12;
    /// With fewer rows of two words, a number in the second word is taken for part of a name.
    const LEAST_ROWS_OF_TWO_WORDS: usize = 4;
    let rows: Vec<_> = rows
        .iter()
        .copied()
        .filter(|row| !row.is_comment())
        .collect();
    let is_car = |row: &&ListRow| {
        row.width() > 1 && row.filled().any(has_digit) && !row.filled().all(is_number)
    };
    let car_count = rows.iter().copied().rev().take_while(is_car).count();
    let (titles, body) = rows.split_at(rows.len() - car_count);
    let width = body.iter().map(|row| row.width()).min().unwrap_or(0);
    if titles.len() > MOST_TITLES || body.len() < 2 || width > MOST_COLUMNS {
        return false;
    }
    let columns: Vec<_> = (0..width).map(|column| cells_of(body, column)).collect();
    let is_numbered = |cells: &[&str]| cells.iter().all(|cell| has_digit(cell));
    if let Some(header) = titles.last().filter(|header| header.width() == width)
        && let Some(destination) = (0..width).find(|&column| names_destination(header.cell(column)))
    {
        return (0..width).any(|column| column != destination && is_numbered(&columns[column]));
    }
    // In "Track 1", "Track 2" the number is part of the name.
    let begins_name = columns[0].iter().any(|cell| is_part_of_name(cell))
        || (width == 2 && body.len() < LEAST_ROWS_OF_TWO_WORDS);
    let mut candidates = columns.iter().take(if begins_name { 1 } else { width });
    let Some(numbers) = candidates.find(|cells| is_numbered(cells) && are_distinct(cells)) else {
        return false;
    };
    let kind = |cell: &str| (is_number(cell), has_digit(cell));
    let kinds_differ = columns
        .iter()
        .any(|cells| kind(cells[0]) != kind(numbers[0]));
    let follows_count = titles.iter().all(|row| row.filled().all(is_number));
    let repeats = columns
        .iter()
        .any(|cells| (2..body.len()).contains(&distinct(cells)));
    let is_plain_without_repeats = body.len() >= LEAST_ROWS
        && is_numbered(&columns[0])
        && (width > 2 || (follows_count && !titles.is_empty()));
    let is_narrow = width <= MOST_NARROW_COLUMNS && body.len() > MOST_NARROW_COLUMNS;
    (repeats || is_plain_without_repeats)
        && (kinds_differ || is_narrow)
        && columns_differ(body, |cell| !is_number(cell))
        && !(follows_count && are_numbered_names(body))
}

/// Whether the rows are rising numbers before names, such as `1. Bern` and `2. Basel SBB`. The
/// sequence's reader takes those with no question.
fn are_numbered_names(body: &[&ListRow]) -> bool {
    let skipped = usize::from(body[0].cell(0).eq_ignore_ascii_case("car"));
    let number = |row: &&ListRow| {
        row.cell(skipped)
            .trim_end_matches(['.', ':', ')'])
            .parse::<u64>()
            .ok()
    };
    let Some(numbers) = body.iter().map(number).collect::<Option<Vec<_>>>() else {
        return false;
    };
    let names: Vec<String> = body
        .iter()
        .map(|row| row.filled().skip(skipped + 1).collect())
        .collect();
    let names = distinct(&names.iter().map(String::as_str).collect::<Vec<_>>());
    let (first, last) = (
        cells_of(body, skipped + 1),
        cells_of(body, body[0].width() - 1),
    );
    // The words of a name always go together, but the values of two columns come in any pairing.
    let are_columns = body.iter().all(|row| row.width() == body[0].width())
        && body[0].cell(skipped).ends_with(char::is_numeric)
        && !first.iter().chain(&last).any(|word| is_part_of_name(word))
        && (2..names).contains(&distinct(&last))
        && (distinct(&first) < names || first.iter().all(|cell| has_digit(cell)));
    numbers.is_sorted() && !are_columns
}
