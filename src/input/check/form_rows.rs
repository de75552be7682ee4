//! Checks for rows of a printed form that have a destination, and so were taken for cars: the
//! engine, an example, and the captions of groups.

use std::collections::HashSet;

use super::numbering::Numbering;
use super::unchecked::{Doubt, SAMPLE, UncheckedReading};
use crate::input::captions::{mentions_engine, mentions_example, mentions_group, names_engine};
use crate::input::label::{has_digit, is_over_half};
use crate::input::row::{ListRow, MOST_COLUMNS};
use crate::input::text::is_blank;
use crate::words::msg;

/// It takes this many cars to show how a list numbers its cars.
const LEAST_CARS: usize = 3;
/// If more rows have the word for an engine in one column, it is their load or their type.
const MOST_ENGINES: usize = 3;
/// A station's name, such as "Basel SBB", seldom has more words.
const MOST_WORDS_OF_SHORT_NAME: usize = 2;
/// A European vehicle's number has this many digits. An engine's number begins with 9.
const VEHICLE_DIGITS: usize = 12;

/// Asks about rows that are an engine, by their words or by their number.
pub(super) fn engine(reading: &UncheckedReading<'_>) -> Doubt {
    let list = reading.numbering.as_ref()?;
    reading.doubt_rows_that(
        |row| is_engine(reading, list, row),
        |text| msg!(read_engine_row, text),
    )
}

/// Whether `row`, which is one of `reading.rows`, is an engine.
fn is_engine<'a>(reading: &UncheckedReading<'a>, list: &Numbering<'a>, row: &'a ListRow) -> bool {
    let rows = &reading.rows;
    let is_first = row.number == rows[0].number;
    let is_last = row.number == rows[rows.len() - 1].number;
    let is_near_edge = reading.is_near_start(row) || reading.is_near_end(row);
    // If a row in the middle has such a number too, the cars themselves are numbered like that.
    let middle = rows[rows.len() / 2];
    if is_near_edge && has_engine_number(list, row) && !has_engine_number(list, middle) {
        return true;
    }
    if is_first && is_before_cars(reading, list) {
        return true;
    }
    if list.is_usual(row) {
        return (is_first || is_last) && is_called_engine(reading, list, row);
    }
    // In other cells than these two, the word "engine" may be part of a load or a remark.
    mentions_engine(&list.number(row))
        || mentions_engine(list.position_of(row))
        || (is_near_edge && is_called_engine(reading, list, row))
}

fn has_engine_number<'a>(list: &Numbering<'a>, row: &'a ListRow) -> bool {
    let number = list.number(row);
    number.starts_with('9') && number.matches(char::is_numeric).count() == VEHICLE_DIGITS
}

/// Whether a cell of the row names an engine, and few other rows have the same in that column.
fn is_called_engine(reading: &UncheckedReading<'_>, list: &Numbering<'_>, row: &ListRow) -> bool {
    let is_rare = |column: usize, cell: &str| {
        let most_rows = if column == list.destination {
            1
        } else {
            MOST_ENGINES
        };
        let alike = reading
            .rows
            .iter()
            .filter(|other| other.cell(column) == cell);
        alike.count() <= most_rows
    };
    (0..MOST_COLUMNS)
        .zip(row.cells())
        .any(|(column, cell)| names_engine(cell) && is_rare(column, cell))
}

/// Whether the first row has the position 0, and a number whose length differs from the length that
/// all cars share.
fn is_before_cars<'a>(reading: &UncheckedReading<'a>, list: &Numbering<'a>) -> bool {
    let Some((&first, cars)) = reading
        .rows
        .split_first()
        .filter(|(_, cars)| cars.len() >= LEAST_CARS)
    else {
        return false;
    };
    let digits = |row: &'a ListRow| list.number(row).matches(char::is_numeric).count();
    list.position_of(first) == "0"
        && digits(first) != digits(cars[0])
        && cars
            .iter()
            .take(SAMPLE)
            .all(|car| digits(car) == digits(cars[0]))
}

/// Asks about a row near the top that the form gives as an example.
pub(super) fn example<'a>(reading: &UncheckedReading<'a>) -> Doubt {
    let list = reading.numbering.as_ref()?;
    let is_example = |row: &'a ListRow| {
        if list.is_usual(row) {
            reading.rows[0].number == row.number && reading.has_own_cell(row, mentions_example)
        } else {
            reading.is_near_start(row) && list.new_cells(row).any(mentions_example)
        }
    };
    reading.doubt_rows_that(is_example, |text| msg!(read_example_row, text))
}

/// Asks about rows that are the captions of groups of cars, such as "Gruppe 1".
pub(super) fn groups<'a>(reading: &UncheckedReading<'a>) -> Doubt {
    let list = reading
        .numbering
        .as_ref()
        .filter(|list| !list.unusual.is_empty())?;
    let are_all_captions = all_head_their_cars(reading, list);
    // The destinations themselves may have names such as "Block A", which are not captions.
    let is_word_in_names = list
        .usual
        .iter()
        .take(LEAST_CARS)
        .any(|car| mentions_group(car.cell(list.destination)));
    let names_group = |row: &'a ListRow| {
        let is_name = |cell| is_word_in_names && cell == row.cell(list.destination);
        list.new_cells(row)
            .any(|cell| mentions_group(cell) && !is_name(cell))
    };
    let is_caption = |row: &'a ListRow| {
        !list.is_usual(row) && !list.has_usual_number(row) && (are_all_captions || names_group(row))
    };
    reading.doubt_rows_that(is_caption, |text| msg!(read_group_row, text))
}

/// Whether each row with no number stands above a car of its own destination, and the list begins
/// with such a row. It takes two such rows, because a single one may be a car whose number is
/// missing.
fn all_head_their_cars<'a>(reading: &UncheckedReading<'a>, list: &Numbering<'a>) -> bool {
    let heads_next = |&&[row, next]: &&[&'a ListRow; 2]| {
        let has_no_number = !has_digit(&list.number(row)) && !has_digit(list.position_of(row));
        has_no_number
            && list.is_usual(next)
            && row.cell(list.destination) == next.cell(list.destination)
    };
    let captions: HashSet<_> = reading
        .rows
        .array_windows()
        .filter(heads_next)
        .map(|[row, _]| row.number)
        .collect();
    captions.len() > 1
        && captions.len() == list.unusual.len()
        && captions.contains(&reading.rows[0].number)
}

/// Asks about a row that has words where the cars have numbers, whatever the words and their
/// language.
pub(super) fn words_for_numbers<'a>(reading: &UncheckedReading<'a>) -> Doubt {
    let list = reading
        .numbering
        .as_ref()
        .filter(|list| list.usual.len() >= LEAST_CARS)?;
    // If the unusual rows are over half as many as the usual ones, the list has numbers of several
    // kinds.
    if list.unusual.is_empty() || is_over_half(list.unusual.len(), list.usual.len()) {
        return None;
    }
    let has_letters = |cell: &str| cell.contains(char::is_alphabetic) && !is_blank(cell);
    let has_words = |row: &'a ListRow| {
        let (number, position) = (list.number(row), list.position_of(row));
        if has_letters(position) && !has_digit(position) {
            return true;
        } else if !has_letters(&number) || list.has_usual_number(row) {
            return false;
        }
        let is_first = reading.rows[0].number == row.number;
        if has_digit(&number) {
            // An engine has a number of another kind, and stands before the cars' positions begin.
            return is_first && (position == "0" || list.lacks_position(row));
        }
        // A car whose number is unknown still has its position and its other cells.
        list.lacks_cells(row) || list.lacks_position(row) || (is_first && position != "1")
    };
    reading.doubt_rows_that(
        |row| !list.is_usual(row) && has_words(row),
        |text| msg!(read_words_for_number, text),
    )
}

/// Asks about a row above or below all cars that has no position, no number, and a destination that
/// no car has. Such a row is a summary like `;;Average;45.8`, whatever its words and their
/// language.
pub(super) fn unnumbered_edges<'a>(reading: &UncheckedReading<'a>) -> Doubt {
    let list = reading
        .numbering
        .as_ref()
        .filter(|list| list.usual.len() >= LEAST_CARS && !reading.cars.is_json)?;
    let (first, last) = (list.usual.first()?.number, list.usual.last()?.number);
    let is_summary = |row: &'a ListRow| {
        // A row above the cars counts only if the list has positions. Otherwise it may be the first
        // car with its number missing.
        let is_outside = row.number > last || (row.number < first && list.position.is_some());
        // A row with nothing but a short name is taken for a car whose other cells were not filled
        // in.
        let says_more = row.filled().count() > 1
            || row.cell(list.destination).split(' ').count() > MOST_WORDS_OF_SHORT_NAME;
        is_outside
            && says_more
            && list.number(row).is_empty()
            && list.position_of(row).is_empty()
            && list.has_new_destination(row)
    };
    reading.doubt_rows_that(is_summary, |text| msg!(read_unnumbered_row, text))
}
