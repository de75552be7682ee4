//! Checks for the spare lines at the end of a printed form. They have a preprinted destination, but
//! nobody filled in a car.

use super::numbering::Numbering;
use super::unchecked::{Doubt, UncheckedReading, doubt_rows};
use crate::input::Remedy;
use crate::input::label::{are_distinct, distinct, has_digit};
use crate::input::row::ListRow;
use crate::input::text::is_blank;
use crate::words::msg;

/// A column with up to this many values may be preprinted, as a choice of two or four axles is.
const MOST_PREPRINTED_VALUES: usize = 2;

/// Asks about the last rows, if they look like spare lines.
pub(super) fn rows(reading: &UncheckedReading<'_>) -> Doubt {
    let list = reading.numbering.as_ref()?;
    let spare = if list.has_numbers() {
        without_own_number(reading, list)
    } else {
        with_only_position(reading, list)
    }?;
    doubt_rows(
        spare,
        msg!(read_spare_as_cars, count = spare.len()),
        Remedy::LeaveOut,
    )
}

/// Splits the rows into the cars and the last rows that pass the test. It returns `None` unless
/// there are at least two cars and one such row.
fn split_off<'a, 'b>(
    reading: &'b UncheckedReading<'a>,
    passes: impl Fn(&'a ListRow) -> bool,
) -> Option<(&'b [&'a ListRow], &'b [&'a ListRow])> {
    let count = reading
        .rows
        .iter()
        .rev()
        .take_while(|row| passes(row))
        .count();
    let (cars, last_rows) = reading.rows.split_at(reading.rows.len() - count);
    (cars.len() > 1 && count > 0).then_some((cars, last_rows))
}

/// Finds the spare lines of a list with no car numbers. The cars must fill several columns that
/// these lines leave empty, because one empty cell may be the load of an empty car.
fn with_only_position<'a, 'b>(
    reading: &'b UncheckedReading<'a>,
    list: &Numbering<'a>,
) -> Option<&'b [&'a ListRow]> {
    let is_empty = |row: &ListRow| {
        list.other_columns()
            .all(|column| is_blank(row.cell(column)))
    };
    let (cars, spare) = split_off(reading, |row| list.position.is_some() && is_empty(row))?;
    (list.columns_filled_by(cars).len() > 1 && !reading.cars.is_json).then_some(spare)
}

/// Finds last rows that have no number or all the same placeholder, while each car above has its
/// own number.
fn without_own_number<'a, 'b>(
    reading: &'b UncheckedReading<'a>,
    list: &Numbering<'a>,
) -> Option<&'b [&'a ListRow]> {
    let last = *reading.rows.last()?;
    let stand_in = list.number(last);
    let (cars, spare) = split_off(reading, |row| list.number(row) == stand_in)?;
    // A form may print crosses, or the digits that all numbers begin with.
    let is_unfilled = is_blank(&stand_in)
        || stand_in.chars().all(|c| "xX ".contains(c))
        || (list.number(cars[0]).starts_with(&*stand_in) && !list.has_usual_number(last));
    let is_repeated = spare.len() > 1
        && spare
            .iter()
            .all(|row| row.cell(list.destination) == last.cell(list.destination));
    let are_spare = if is_repeated {
        is_unfilled || list.position.is_some()
    } else {
        is_unfilled && !reading.cars.is_json && have_only_printed_cells(list, cars, spare)
    };
    let have_own_numbers = || {
        let numbers: Vec<_> = cars.iter().map(|row| list.number(row)).collect();
        let numbers: Vec<&str> = numbers.iter().map(|number| &**number).collect();
        are_distinct(&numbers) && numbers.iter().all(|number| has_digit(number))
    };
    (are_spare && have_own_numbers()).then_some(spare)
}

/// Whether the spare rows hold only what a form prints in advance. A form prints its positions, but
/// nothing that differs from car to car, such as a weight.
fn have_only_printed_cells<'a>(
    list: &Numbering<'a>,
    cars: &[&'a ListRow],
    spare: &[&'a ListRow],
) -> bool {
    let varies = |&column: &usize| {
        let cells: Vec<_> = cars.iter().map(|car| car.cell(column)).collect();
        distinct(&cells) > MOST_PREPRINTED_VALUES || are_distinct(&cells)
    };
    let own_columns: Vec<_> = list
        .columns_filled_by(cars)
        .into_iter()
        .filter(varies)
        .collect();
    let lacks_own_cell = |row: &ListRow| {
        own_columns.is_empty() || own_columns.iter().any(|&column| is_blank(row.cell(column)))
    };
    spare
        .iter()
        .all(|row| !list.lacks_position(row) && lacks_own_cell(row))
}
