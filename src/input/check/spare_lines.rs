//! A form's last lines, which have a destination printed in but were never filled in.

use super::case::{Case, Doubt, doubt_rows};
use super::numbering::Numbering;
use crate::input::Remedy;
use crate::input::label::{are_distinct, distinct, has_digit};
use crate::input::row::Row;
use crate::input::text::is_blank;
use crate::words::msg;

pub(super) fn rows(case: &Case<'_>) -> Doubt {
    let list = case.numbering.as_ref()?;
    let spare = if list.has_numbers() {
        without_own_number(case, list)
    } else {
        with_only_position(case, list)
    }?;
    doubt_rows(
        spare,
        msg!(read_spare_as_cars, count = spare.len()),
        Remedy::LeaveOut,
    )
}

/// The cars, and the last rows that pass the test. None unless there are two cars and such a row.
fn split_off<'a, 'b>(
    case: &'b Case<'a>,
    passes: impl Fn(&'a Row) -> bool,
) -> Option<(&'b [&'a Row], &'b [&'a Row])> {
    let count = case.rows.iter().rev().take_while(|row| passes(row)).count();
    let (cars, last_rows) = case.rows.split_at(case.rows.len() - count);
    (cars.len() > 1 && count > 0).then_some((cars, last_rows))
}

/// For a list with no car numbers. One empty cell may be the load of an empty car, so it takes several.
fn with_only_position<'a, 'b>(case: &'b Case<'a>, list: &Numbering<'a>) -> Option<&'b [&'a Row]> {
    let is_empty = |row: &Row| {
        list.other_columns()
            .all(|column| is_blank(row.cell(column)))
    };
    let (cars, spare) = split_off(case, |row| list.position.is_some() && is_empty(row))?;
    (list.columns_filled_by(cars).len() > 1 && !case.cars.is_json).then_some(spare)
}

/// The last rows, if they have no number or all the same stand-in, while each car above has its own.
fn without_own_number<'a, 'b>(case: &'b Case<'a>, list: &Numbering<'a>) -> Option<&'b [&'a Row]> {
    let last = *case.rows.last()?;
    let stand_in = list.number(last);
    let (cars, spare) = split_off(case, |row| list.number(row) == stand_in)?;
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
        is_unfilled && !case.cars.is_json && have_only_printed_cells(list, cars, spare)
    };
    let have_own_numbers = || {
        let numbers: Vec<_> = cars.iter().map(|row| list.number(row)).collect();
        let numbers: Vec<&str> = numbers.iter().map(|number| &**number).collect();
        are_distinct(&numbers) && numbers.iter().all(|number| has_digit(number))
    };
    (are_spare && have_own_numbers()).then_some(spare)
}

/// A form prints its positions, but nothing that differs from car to car, such as a weight.
fn have_only_printed_cells<'a>(list: &Numbering<'a>, cars: &[&'a Row], spare: &[&'a Row]) -> bool {
    // Two values may be the choices of a form, as two and four axles are.
    let varies = |&column: &usize| {
        let cells: Vec<_> = cars.iter().map(|car| car.cell(column)).collect();
        distinct(&cells) > 2 || are_distinct(&cells)
    };
    let own_columns: Vec<_> = list
        .columns_filled_by(cars)
        .into_iter()
        .filter(varies)
        .collect();
    let lacks_own_cell = |row: &Row| {
        own_columns.is_empty() || own_columns.iter().any(|&column| is_blank(row.cell(column)))
    };
    spare
        .iter()
        .all(|row| !list.lacks_position(row) && lacks_own_cell(row))
}
