//! Checks for the rows that close a list and were taken for cars: totals, and the lines of a brake
//! calculation.

use std::collections::{HashMap, HashSet};

use super::numbering::Numbering;
use super::unchecked::{Doubt, SAMPLE, UncheckedReading};
use crate::input::captions::{is_total_label, mentions_calculation, mentions_total};
use crate::input::headings::names_total;
use crate::input::label::{are_distinct, has_digit, is_number, is_over_half};
use crate::input::row::ListRow;
use crate::words::msg;

/// With fewer cars above it, a car's own weight or count of axles may equal their sum by chance.
const LEAST_CARS_IN_SUM: usize = 4;
/// A stated sum of decimals is rounded, so it may differ from the true one by this much.
const ROUNDING: f64 = 0.1;
/// A brake calculation has at most this many lines.
const MOST_CALCULATION_ROWS: usize = 40;
/// Positions must have counted this far before a new 1 marks the start of a calculation.
const LEAST_POSITIONS: usize = 3;

/// Asks about rows that are totals, by their words or by their figures.
pub(super) fn rows<'a>(reading: &UncheckedReading<'a>) -> Doubt {
    let list = reading.numbering.as_ref()?;
    let names = reading.cars.names().iter().map(String::as_str);
    let labels: HashSet<_> = names.filter(|name| is_total_label(name)).collect();
    let is_total = |row: &'a ListRow| {
        if labels.contains(row.cell(list.destination)) {
            true
        } else if list.is_usual(row) {
            reading.is_near_end(row) && is_numbered_total(reading, list, row)
        } else if list.new_cells(row).any(mentions_total) {
            true
        } else {
            let may_close = reading.is_near_end(row) && list.has_new_destination(row);
            may_close && (has_count(list, row) || has_sum(list, row))
        }
    };
    reading.doubt_rows_that(is_total, |text| msg!(read_total_row, text))
}

/// Whether a row that is numbered like a car is a total. That can happen because a form may print a
/// position on every line, a sum may look like a car's number, and some lists number nothing.
fn is_numbered_total<'a>(
    reading: &UncheckedReading<'a>,
    list: &Numbering<'a>,
    row: &'a ListRow,
) -> bool {
    let destination = row.cell(list.destination);
    // "Total" is also an oil company that owns tank cars. So that word alone counts only if the row
    // has a figure in place of the destination.
    let has_figure = has_digit(destination) && list.has_named_destinations();
    let is_label = |cell: &str| is_total_label(cell) || (names_total(cell) && has_figure);
    let is_called_total = mentions_total(destination);
    let is_sum = (is_called_total || list.usual.len() > LEAST_CARS_IN_SUM) && has_sum(list, row);
    let is_count = (is_called_total || repeats_position(list, row)) && has_count(list, row);
    let adds_up = !list.has_numbers() && (is_sum || is_count);
    reading.stands_once(row, list.destination) && (adds_up || reading.has_own_cell(row, is_label))
}

fn cars_above<'a>(list: &Numbering<'a>, row: &ListRow) -> Vec<&'a ListRow> {
    list.usual
        .iter()
        .copied()
        .filter(|car| car.number < row.number)
        .collect()
}

/// Whether the row has the same position as the car above it. Then its position is really the count
/// of the cars. Comparing with the count is not enough, because each car's own position equals the
/// count above it if positions begin with 0.
fn repeats_position<'a>(list: &Numbering<'a>, row: &'a ListRow) -> bool {
    let position = list.position_of(row);
    !position.is_empty()
        && cars_above(list, row)
            .last()
            .is_some_and(|car| list.position_of(car) == position)
}

/// Whether the row states the count of the cars above it, which shows a total in any language.
fn has_count<'a>(list: &Numbering<'a>, row: &'a ListRow) -> bool {
    let count = cars_above(list, row).len();
    let is_count =
        |cell: &str| cell.trim_matches(|c: char| !c.is_ascii_digit()).parse() == Ok(count);
    let is_in_destination = list.has_named_destinations() && is_count(row.cell(list.destination));
    count > 1
        && (is_in_destination
            || is_count(&list.number(row))
            || (repeats_position(list, row) && is_count(list.position_of(row))))
}

/// Whether the row states the sum of a column above it, which shows a total in any language.
fn has_sum(list: &Numbering<'_>, row: &ListRow) -> bool {
    let cars = cars_above(list, row);
    let value = |row: &ListRow, column| row.cell(column).replace(',', ".").parse::<f64>().ok();
    let is_sum = |column: usize| {
        let values: Option<Vec<f64>> = cars.iter().map(|car| value(car, column)).collect();
        let (Some(values), Some(stated)) = (values, value(row, column)) else {
            return false;
        };
        // Most cars must add to the sum. If only one has a load, the next car's load may equal it
        // by chance.
        let summands = values.iter().filter(|&&value| value > 0.0).count();
        let has_summands = is_over_half(summands, values.len());
        values.len() > 1 && has_summands && (values.iter().sum::<f64>() - stated).abs() < ROUNDING
    };
    list.other_columns().any(is_sum)
}

/// Asks about last rows that look like a brake calculation. None of them may have a car's number or
/// the destination of an earlier row.
pub(super) fn calculation(reading: &UncheckedReading<'_>) -> Doubt {
    let (list, rows) = (reading.numbering.as_ref()?, &reading.rows);
    let mut first_places = HashMap::new();
    for (place, row) in rows.iter().enumerate() {
        first_places
            .entry(row.cell(list.destination))
            .or_insert(place);
    }
    let are_no_cars = |start: usize| {
        rows[start..].iter().all(|row| {
            let destination = row.cell(list.destination);
            // A figure may equal a numbered destination by chance.
            !list.has_usual_number(row)
                && (first_places[destination] >= start || is_number(destination))
        })
    };
    // At least two cars stand above a calculation.
    let earliest = rows.len().saturating_sub(MOST_CALCULATION_ROWS).max(2);
    let start = (earliest..rows.len())
        .find(|&start| are_no_cars(start) && begins_calculation(reading, list, start))?;
    let first = rows[start];
    // A single row that mentions a total is left to the check for totals, which has the better
    // message.
    if start + 1 == rows.len() && first.filled().any(mentions_total) {
        return None;
    }
    reading.doubt_rows_that(
        |row| row.number >= first.number,
        |text| msg!(read_calculation_rows, text),
    )
}

/// Whether the row at `start` begins a calculation. It does if it has a label and a figure, if the
/// positions start again at 1, or if it has a calculation's words.
fn begins_calculation<'a>(
    reading: &UncheckedReading<'a>,
    list: &Numbering<'a>,
    start: usize,
) -> bool {
    let (cars, lines) = reading.rows.split_at(start);
    let is_figure = |row: &ListRow| row.cell(list.destination).starts_with(char::is_numeric);
    let have_names = !cars.iter().take(SAMPLE).any(|car| is_figure(car));
    let has_label_and_figure =
        list.number(lines[0]).contains(char::is_alphabetic) && have_names && is_figure(lines[0]);

    let position = |row| {
        list.position_of(row)
            .trim_end_matches(['.', ')'])
            .parse::<usize>()
            .ok()
    };
    let destinations: Vec<_> = lines.iter().map(|row| row.cell(list.destination)).collect();
    // A line of a calculation has a figure beside its own number.
    let counts_again = start >= LEAST_POSITIONS
        && position(cars[start - 1]) == Some(start)
        && position(lines[0]) == Some(1)
        && are_distinct(&destinations)
        && lines
            .iter()
            .any(|row| row.cells().filter(|cell| has_digit(cell)).count() > 1)
        && (have_names || !lines.iter().any(|row| is_figure(row)));

    // A row that is like a car does not count, because a remark on a car may mention its weight.
    let is_like_car = list.is_usual(lines[0])
        && !mentions_calculation(destinations[0])
        && !(have_names && is_figure(lines[0]));
    let has_words = !is_like_car && reading.has_own_cell(lines[0], mentions_calculation);
    has_label_and_figure || counts_again || has_words
}
