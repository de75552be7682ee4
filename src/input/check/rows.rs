//! Rows of a list that may be no car or several, and cars that were taken for none.

use super::case::{Case, Doubt, SAMPLE, doubt_rows};
use crate::input::headings::{mentions_destination, names_destination};
use crate::input::label::{are_distinct, has_digit, is_number, key};
use crate::input::row::{Role, Row};
use crate::input::text::{excerpt, is_among};
use crate::input::{ReadError, Remedy, Table};
use crate::words::msg;

/// More in a column of counts is a car's number or a weight.
const MOST_CARS_IN_ROW: usize = 100;

/// Where each page words its header in another way, the first page may pass for a title.
pub(super) fn cars_above_header(case: &Case<'_>) -> Doubt {
    let (table, first) = (case.table?, case.rows.first()?);
    let column = table.layout.column?;
    let number = table
        .layout
        .car_column
        .or(first.cells().position(has_digit))?;
    let is_like_car = |row: &&Row| row.width() == first.width() && has_digit(row.cell(number));
    let rows: Vec<_> = table.rows_in(Role::Title).filter(is_like_car).collect();
    let is_familiar = |row: &&Row| {
        case.cars
            .names()
            .iter()
            .any(|name| name == row.cell(column))
    };
    if rows.len() < 2 || case.options.header.is_some() || !rows.iter().take(SAMPLE).any(is_familiar)
    {
        return None;
    }
    doubt_rows(
        &rows,
        msg!(read_cars_as_title, count = rows.len()),
        Remedy::Take,
    )
}

/// The column's own heading, or a word that can be nothing but another.
pub(super) fn heading(case: &Case<'_>) -> Doubt {
    let table = case.table?;
    let own = key(table.header()?.cell(table.layout.column?));
    if let Some(index) = case.keys.iter().position(|key| *key == own) {
        let name = &case.cars.names()[index];
        return case.doubt_name(name, msg!(read_own_heading, name = excerpt(name)));
    }
    let name = case
        .cars
        .names()
        .iter()
        .find(|name| mentions_destination(name) && names_destination(name))?;
    case.doubt_name(name, msg!(read_heading_as_car, name = excerpt(name)))
}

/// A first row of words alone above cars that have numbers, or one that numbers the columns.
pub(super) fn second_header(case: &Case<'_>) -> Doubt {
    let (layout, (first, rest)) = (&case.table?.layout, case.rows.split_first()?);
    let name = first.cell(layout.column?);
    let is_words = layout.car_column.is_some_and(|car| {
        first.cell(car).contains(' ')
            && !first.filled().any(has_digit)
            && rest.iter().all(|row| has_digit(row.cell(car)))
    });
    let is_numbering = layout.position_column.is_some_and(|at| {
        let is_before_first =
            first.cell(at) != "0" && rest.first().is_some_and(|row| row.cell(at) == "1");
        is_before_first && first.width() > 2 && first.cells().all(|cell| cell.chars().count() <= 3)
    });
    if !(is_words || is_numbering) || rest.len() < 2 || !case.has_one_car(name) {
        return None;
    }
    doubt_rows(
        &[first],
        msg!(read_heading_as_car, name = excerpt(name)),
        Remedy::LeaveOut,
    )
}

/// A caption that is merged across the columns stands in each of them.
pub(super) fn captions(case: &Case<'_>) -> Doubt {
    let (column, car) = case.columns()?;
    let is_caption = |row: &&Row| row.cell(car) == row.cell(column) && !is_number(row.cell(car));
    let (captions, cars): (Vec<&Row>, Vec<&Row>) =
        case.rows.iter().partition(|row| is_caption(row));
    let name = excerpt(captions.first()?.cell(column));
    let are_numbered = cars.len() > 1 && cars.iter().all(|row| has_digit(row.cell(car)));
    doubt_rows(&captions, msg!(read_heading_as_car, name), Remedy::LeaveOut)
        .filter(|_| are_numbered)
}

/// Cars that take several lines, with the number on each. A number that comes back later is a type of car.
pub(super) fn second_lines<'a>(case: &Case<'a>) -> Doubt {
    let ((column, _), table) = (case.columns()?, case.table?);
    let position = table.layout.position_column;
    let number = |row| table.car_number(row).unwrap_or_default();
    let goes_on = |&one: &&'a Row, &next: &&'a Row| {
        let digits = number(one)
            .bytes()
            .filter(|byte| matches!(byte, b'1'..=b'9'))
            .count();
        let has_own_place = position.is_some_and(|at| !["", one.cell(at)].contains(&next.cell(at)));
        digits > 2
            && !has_own_place
            && number(one) == number(next)
            && one.cell(column) == next.cell(column)
    };
    let cars: Vec<_> = case.rows.chunk_by(goes_on).collect();
    let numbers: Vec<_> = cars.iter().map(|lines| number(lines[0])).collect();
    let numbers: Vec<&str> = numbers.iter().map(|number| &**number).collect();
    let further: Vec<_> = cars.iter().flat_map(|lines| &lines[1..]).copied().collect();
    let name = excerpt(&number(further.first().filter(|_| are_distinct(&numbers))?));
    doubt_rows(&further, msg!(read_car_twice, name), Remedy::LeaveOut)
}

/// The first row that stands for several cars, where the whole list bears that out.
pub(super) fn several_cars(case: &Case<'_>) -> Doubt {
    let (table, rows) = (case.table.filter(|_| !case.options.counts)?, &case.rows);
    let row = rows.iter().find(|row| table.stated_count(row) > Some(1))?;
    let is_borne_out = match table.layout.count_column {
        Some(column) => are_counts(table, rows, column),
        None => are_positions(table, rows),
    };
    let question = ReadError::from(msg!(read_row_of_cars, count = table.stated_count(row)?));
    is_borne_out.then(|| question.on_line(row.line).offering(Remedy::Counts))
}

fn are_counts(table: &Table, rows: &[&Row], column: usize) -> bool {
    let cells: Vec<_> = rows.iter().map(|row| row.cell(column)).collect();
    // Under "Cars", numbers that all differ are the cars' own.
    let may_be_numbers = table
        .header()
        .is_some_and(|header| is_among(&key(header.cell(column)), "cars wagons"));
    table
        .layout
        .car_column
        .is_none_or(|car| table.layout.position_column == Some(car))
        && rows
            .iter()
            .all(|row| table.stated_count(row) <= Some(MOST_CARS_IN_ROW))
        && !(may_be_numbers && are_distinct(&cells))
}

/// Unlike hours or car numbers with a dash, ranges of positions start at 1 or follow each other.
fn are_positions(table: &Table, rows: &[&Row]) -> bool {
    let follows = |pair: &&[&Row]| {
        let (one, next) = (table.positions(pair[0]), table.positions(pair[1]));
        one.zip(next)
            .is_some_and(|((_, last), (first, _))| last + 1 == first)
    };
    let starts = || {
        rows.iter()
            .map(|row| table.positions(row).map(|(first, _)| first))
    };
    let rise_from_one =
        starts().next() == Some(Some(1)) && starts().is_sorted_by(|one, next| one < next);
    (rise_from_one && table.layout.position_column.is_some())
        || 2 * rows.windows(2).filter(follows).count() >= rows.len()
}
