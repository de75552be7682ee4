//! Rows of a list that were taken for one car each, and may be none or several.

use crate::input::headings::names_total;
use crate::input::label::{distinct, has_digit, key};
use crate::input::row::Row;
use crate::input::text::{excerpt, is_among};
use crate::input::{Collector, Lines, Outcome, ReadError, ReadOptions, Remedy, Table};
use crate::words::{Message, msg};

/// More in a column of counts is a car's number or a weight.
const MOST_CARS_IN_ROW: usize = 100;

pub(super) fn is_export(table: &Table) -> bool {
    table
        .header()
        .is_some_and(|header| header.cells().take(4).eq(["position", "car", "destination", "track"]))
}

pub(super) fn check(options: &ReadOptions, cars: &Collector) -> Outcome {
    let Some(table) = cars.table.as_deref() else { return Ok(()) };
    let rows: Vec<_> = table.cars().filter(|row| !options.take.contains(row.number)).collect();
    let (Some(column), car) = (table.layout.column, table.layout.car_column) else { return Ok(()) };
    let doubt = headings(table, &rows, column, cars)
        .or_else(|| total(&rows, column))
        .or_else(|| spare_lines(&rows, column, car?))
        .or_else(|| second_lines(table, &rows, column, car?));
    if let Some((cause, doubted)) = doubt {
        let lines = Lines::of(doubted.iter().map(|row| row.number..=row.number));
        return Err(ReadError::from(cause).on_line(doubted[0].line).offering(Remedy::LeaveOut(lines)));
    }
    let Some((row, count)) = several_cars(table, &rows).filter(|_| !options.counts) else { return Ok(()) };
    Err(ReadError::from(msg!(read_row_of_cars, count)).on_line(row.line).offering(Remedy::Counts))
}

/// The rows in doubt, and why.
type Doubt<'a> = Option<(Message, Vec<&'a Row>)>;

fn headings<'a>(table: &Table, rows: &[&'a Row], column: usize, cars: &Collector) -> Doubt<'a> {
    let heading = key(table.header()?.cell(column));
    let is_name = cars.keys().contains(&heading.as_str());
    let own: Vec<_> =
        rows.iter().copied().filter(|row| is_name && key(row.cell(column)) == heading).collect();
    if let Some(row) = own.first() {
        return Some((msg!(read_own_heading, name = excerpt(row.cell(column))), own));
    }
    // In a language that we do not know, it is words alone above cars that have numbers.
    let (car, (first, rest)) = (table.layout.car_column?, rows.split_first()?);
    let is_words = first.cell(car).contains(' ') && !first.filled().any(has_digit);
    let is_unlike = |row: &&Row| has_digit(row.cell(car)) && row.cell(column) != first.cell(column);
    (is_words && rest.len() > 1 && rest.iter().all(is_unlike))
        .then(|| (msg!(read_heading_as_car, name = excerpt(first.cell(column))), vec![*first]))
}

fn total<'a>(rows: &[&'a Row], column: usize) -> Doubt<'a> {
    let (last, others) = rows.split_last()?;
    let name = last.cell(column);
    (names_total(name) && others.iter().all(|row| row.cell(column) != name))
        .then(|| (msg!(read_total_as_car, name = excerpt(name)), vec![*last]))
}

/// A form's last lines, with a destination printed in and no car's number.
fn spare_lines<'a>(rows: &[&'a Row], column: usize, car: usize) -> Doubt<'a> {
    let (filled, spare) = rows.split_at(rows.iter().position(|row| row.cell(car).is_empty())?);
    let is_spare = |row: &&Row| row.cell(car).is_empty() && row.cell(column) == spare[0].cell(column);
    (filled.len() > 1 && spare.len() > 1 && spare.iter().all(is_spare))
        .then(|| (msg!(read_spare_as_cars, count = spare.len()), spare.to_vec()))
}

/// Cars that take several lines, with the number on each. A number that comes back later is a type of car.
fn second_lines<'a>(table: &Table, rows: &[&'a Row], column: usize, car: usize) -> Doubt<'a> {
    let goes_on = |one: &&Row, next: &&Row| {
        let digits = one.cell(car).bytes().filter(|byte| matches!(byte, b'1'..=b'9')).count();
        let has_own_place =
            table.layout.position_column.is_some_and(|at| !["", one.cell(at)].contains(&next.cell(at)));
        digits > 2 && !has_own_place && [car, column].into_iter().all(|at| one.cell(at) == next.cell(at))
    };
    let cars: Vec<_> = rows.chunk_by(goes_on).collect();
    let numbers: Vec<_> = cars.iter().map(|lines| lines[0].cell(car)).collect();
    let further: Vec<_> = cars.iter().flat_map(|lines| &lines[1..]).copied().collect();
    let name = excerpt(further.first()?.cell(car));
    (distinct(&numbers) == cars.len()).then(|| (msg!(read_car_twice, name), further))
}

/// The first row that stands for several cars, where the whole list bears that out.
fn several_cars<'a>(table: &Table, rows: &[&'a Row]) -> Option<(&'a Row, usize)> {
    let count = |&row: &&'a Row| Some((row, table.stated_count(row).filter(|&count| count > 1)?));
    let first = rows.iter().find_map(count)?;
    let column = table.layout.count_column;
    column
        .map_or_else(|| are_positions(table, rows), |column| are_counts(table, rows, column))
        .then_some(first)
}

fn are_counts(table: &Table, rows: &[&Row], column: usize) -> bool {
    let cells: Vec<_> = rows.iter().map(|row| row.cell(column)).collect();
    // Under "Cars", numbers that all differ are the cars' own.
    let may_be_numbers =
        table.header().is_some_and(|header| is_among(&key(header.cell(column)), "cars wagons"));
    table.layout.car_column.is_none_or(|car| table.layout.position_column == Some(car))
        && rows.iter().all(|row| table.stated_count(row) <= Some(MOST_CARS_IN_ROW))
        && !(may_be_numbers && distinct(&cells) == cells.len())
}

/// Unlike hours or car numbers with a dash, ranges of positions start at 1 or follow each other.
fn are_positions(table: &Table, rows: &[&Row]) -> bool {
    let follows = |pair: &&[&Row]| {
        let (one, next) = (table.positions(pair[0]), table.positions(pair[1]));
        one.zip(next).is_some_and(|((_, last), (first, _))| last + 1 == first)
    };
    let starts_at_one = table.positions(rows[0]).is_some_and(|(first, _)| first == 1);
    (starts_at_one && table.layout.position_column.is_some())
        || 2 * rows.windows(2).filter(follows).count() >= rows.len()
}
