//! Rows of a printed form that have a destination, and so were taken for cars: the engine, an example, and
//! the captions of groups.

use std::collections::HashSet;

use super::case::{Case, Doubt, SAMPLE};
use super::numbering::Numbering;
use crate::input::captions::{mentions_engine, mentions_example, mentions_group, names_engine};
use crate::input::label::has_digit;
use crate::input::row::{MOST_COLUMNS, Row};
use crate::input::text::is_blank;
use crate::words::msg;

/// It takes this many cars to show how a list numbers its cars.
const LEAST_CARS: usize = 3;
/// If more rows have the word for an engine in one column, it is their load or their type.
const MOST_ENGINES: usize = 3;
/// A station's name, such as "Basel SBB", seldom has more words.
const MOST_WORDS_OF_A_NAME: usize = 2;
/// A European vehicle's number has this many digits, and begins with 9 if it is an engine.
const VEHICLE_DIGITS: usize = 12;

pub(super) fn engine<'a>(case: &Case<'a>) -> Doubt {
    let list = case.numbering.as_ref()?;
    let (first, last, middle) = (
        *case.rows.first()?,
        *case.rows.last()?,
        case.rows[case.rows.len() / 2],
    );
    let has_engine_number = |row: &'a Row| {
        let number = list.number(row);
        number.starts_with('9') && number.matches(char::is_numeric).count() == VEHICLE_DIGITS
    };
    let is_called_engine = |row: &Row| {
        (0..MOST_COLUMNS)
            .zip(row.cells())
            .filter(|(_, cell)| names_engine(cell))
            .any(|(column, cell)| {
                let most_rows = if column == list.destination {
                    1
                } else {
                    MOST_ENGINES
                };
                case.rows
                    .iter()
                    .filter(|other| other.cell(column) == cell)
                    .count()
                    <= most_rows
            })
    };
    let is_engine = |row: &'a Row| {
        let is_near_edge = case.is_near_start(row) || case.is_near_end(row);
        let has_own_kind_of_number = has_engine_number(row) && !has_engine_number(middle);
        if (is_near_edge && has_own_kind_of_number)
            || (row.number == first.number && is_before_cars(case, list))
        {
            true
        } else if list.is_usual(row) {
            [first.number, last.number].contains(&row.number) && is_called_engine(row)
        } else {
            // Elsewhere in the row, the word may be part of a load or a remark.
            mentions_engine(&list.number(row))
                || mentions_engine(list.position_of(row))
                || (is_near_edge && is_called_engine(row))
        }
    };
    case.doubt_rows_that(is_engine, |text| msg!(read_engine_row, text))
}

/// Whether the first row has the position 0, and a number of another length than the one that all cars share.
fn is_before_cars<'a>(case: &Case<'a>, list: &Numbering<'a>) -> bool {
    let Some((&first, cars)) = case
        .rows
        .split_first()
        .filter(|(_, cars)| cars.len() >= LEAST_CARS)
    else {
        return false;
    };
    let digits = |row: &'a Row| list.number(row).matches(char::is_numeric).count();
    list.position_of(first) == "0"
        && digits(first) != digits(cars[0])
        && cars
            .iter()
            .take(SAMPLE)
            .all(|car| digits(car) == digits(cars[0]))
}

pub(super) fn example<'a>(case: &Case<'a>) -> Doubt {
    let list = case.numbering.as_ref()?;
    let is_example = |row: &'a Row| {
        if list.is_usual(row) {
            case.rows[0].number == row.number && case.has_own_cell(row, mentions_example)
        } else {
            case.is_near_start(row) && list.new_cells(row).any(mentions_example)
        }
    };
    case.doubt_rows_that(is_example, |text| msg!(read_example_row, text))
}

pub(super) fn groups<'a>(case: &Case<'a>) -> Doubt {
    let list = case
        .numbering
        .as_ref()
        .filter(|list| !list.unusual.is_empty())?;
    let are_all_captions = all_head_their_cars(case, list);
    // The destinations may be called "Block A" themselves.
    let is_word_in_names = list
        .usual
        .iter()
        .take(LEAST_CARS)
        .any(|car| mentions_group(car.cell(list.destination)));
    let names_group = |row: &'a Row| {
        let is_name = |cell| is_word_in_names && cell == row.cell(list.destination);
        list.new_cells(row)
            .any(|cell| mentions_group(cell) && !is_name(cell))
    };
    let is_caption = |row: &'a Row| {
        !list.is_usual(row) && !list.has_usual_number(row) && (are_all_captions || names_group(row))
    };
    case.doubt_rows_that(is_caption, |text| msg!(read_group_row, text))
}

/// Whether each row with no number stands above a car of its own destination, and the list begins with one.
/// A single such row may be a car whose number is missing.
fn all_head_their_cars<'a>(case: &Case<'a>, list: &Numbering<'a>) -> bool {
    let heads_next = |&&[row, next]: &&[&'a Row; 2]| {
        let has_no_number = !has_digit(&list.number(row)) && !has_digit(list.position_of(row));
        has_no_number
            && list.is_usual(next)
            && row.cell(list.destination) == next.cell(list.destination)
    };
    let captions: HashSet<_> = case
        .rows
        .array_windows()
        .filter(heads_next)
        .map(|[row, _]| row.number)
        .collect();
    captions.len() > 1
        && captions.len() == list.unusual.len()
        && captions.contains(&case.rows[0].number)
}

/// A row that has words where the cars have numbers, whatever the words and their language.
pub(super) fn words_for_numbers<'a>(case: &Case<'a>) -> Doubt {
    let list = case
        .numbering
        .as_ref()
        .filter(|list| list.usual.len() >= LEAST_CARS)?;
    // Where many rows are unlike the rest, the list has numbers of several kinds.
    if list.unusual.is_empty() || 2 * list.unusual.len() > list.usual.len() {
        return None;
    }
    let has_letters = |cell: &str| cell.contains(char::is_alphabetic) && !is_blank(cell);
    let has_words = |row: &'a Row| {
        let (number, position) = (list.number(row), list.position_of(row));
        if has_letters(position) && !has_digit(position) {
            return true;
        } else if !has_letters(&number) || list.has_usual_number(row) {
            return false;
        }
        let is_first = case.rows[0].number == row.number;
        if has_digit(&number) {
            // An engine has a number of another kind, and stands before the cars' positions begin.
            return is_first && (position == "0" || list.lacks_position(row));
        }
        // A car whose number is unknown still has its position and its other cells.
        list.lacks_cells(row) || list.lacks_position(row) || (is_first && position != "1")
    };
    case.doubt_rows_that(
        |row| !list.is_usual(row) && has_words(row),
        |text| msg!(read_words_for_number, text),
    )
}

/// A row above or below all cars that has neither a position nor a number, and a destination that no car has.
/// That shows a summary such as `;;Average;45.8`, whatever its words and their language.
pub(super) fn unnumbered_edges<'a>(case: &Case<'a>) -> Doubt {
    let list = case
        .numbering
        .as_ref()
        .filter(|list| list.usual.len() >= LEAST_CARS && !case.cars.is_json)?;
    let (first, last) = (list.usual.first()?.number, list.usual.last()?.number);
    let is_summary = |row: &'a Row| {
        // Without positions, the first car's number may just be missing.
        let is_outside = row.number > last || (row.number < first && list.position.is_some());
        // A row with nothing but a short name is a car that was added in haste.
        let says_more = row.filled().count() > 1
            || row.cell(list.destination).split(' ').count() > MOST_WORDS_OF_A_NAME;
        is_outside
            && says_more
            && list.number(row).is_empty()
            && list.position_of(row).is_empty()
            && list.has_new_destination(row)
    };
    case.doubt_rows_that(is_summary, |text| msg!(read_unnumbered_row, text))
}
