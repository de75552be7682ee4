//! Rows of a list that were taken for one car each, and may be none or several.

use crate::input::error::Outcome;
use crate::input::headings::names_total;
use crate::input::label::{distinct, key};
use crate::input::reading::Collector;
use crate::input::row::Row;
use crate::input::text::{excerpt, is_among};
use crate::input::{Lines, ReadError, ReadOptions, Remedy, Table};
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
    if let Some((cause, doubted)) = no_cars(table, &rows) {
        let lines = Lines::of(doubted.iter().map(|row| row.number..=row.number));
        return Err(ReadError::from(cause).on_line(doubted[0].line).offering(Remedy::LeaveOut(lines)));
    }
    let Some((row, count)) = several_cars(table, &rows).filter(|_| !options.counts) else { return Ok(()) };
    Err(ReadError::from(msg!(read_row_of_cars, count)).on_line(row.line).offering(Remedy::Counts))
}

/// Headings, a total, or the form's last lines with a destination printed in and no car's number.
fn no_cars<'a>(table: &Table, rows: &[&'a Row]) -> Option<(Message, Vec<&'a Row>)> {
    let (column, last) = (table.layout.column?, *rows.last()?);
    let heading = table.header().map(|header| key(header.cell(column)));
    let is_heading = |row: &&Row| heading == Some(key(row.cell(column)));
    let has_no_number = |row: &Row| table.layout.car_column.is_some_and(|car| row.cell(car).is_empty());
    let is_spare = |row: &&&Row| has_no_number(row) && row.cell(column) == last.cell(column);
    let (filled, spare) = rows.split_at(rows.len() - rows.iter().rev().take_while(is_spare).count());
    let headings: Vec<_> = rows.iter().copied().filter(is_heading).collect();
    let name = excerpt(headings.first().unwrap_or(&last).cell(column));
    if !headings.is_empty() {
        Some((msg!(read_own_heading, name), headings))
    } else if names_total(&name) && rows.iter().filter(|row| row.cell(column) == name).count() == 1 {
        Some((msg!(read_total_as_car, name), vec![last]))
    } else if spare.len() > 1 && filled.len() > 1 && !filled.iter().any(|row| has_no_number(row)) {
        Some((msg!(read_spare_as_cars, count = spare.len()), spare.to_vec()))
    } else {
        None
    }
}

/// The first row that stands for several cars, where the whole list bears that out.
fn several_cars<'a>(table: &Table, rows: &[&'a Row]) -> Option<(&'a Row, usize)> {
    let counts: Vec<_> = rows.iter().map(|row| table.stated_count(row).unwrap_or(0)).collect();
    let follows = |pair: &&[&Row]| {
        let (one, next) = (table.positions(pair[0]), table.positions(pair[1]));
        one.zip(next).is_some_and(|((_, last), (first, _))| last + 1 == first)
    };
    let are_counts = match table.layout.count_column {
        // Under "Cars", numbers that all differ are the cars' own.
        Some(column) => {
            let cells: Vec<_> = rows.iter().map(|row| row.cell(column)).collect();
            table.layout.car_column.is_none_or(|car| table.layout.position_column == Some(car))
                && counts.iter().all(|&count| count <= MOST_CARS_IN_ROW)
                && (distinct(&cells) < cells.len()
                    || !is_among(&key(table.header()?.cell(column)), "cars wagons"))
        }
        None => 2 * rows.windows(2).filter(follows).count() >= rows.len(),
    };
    rows.iter().copied().zip(counts).find(|&(_, count)| are_counts && count > 1)
}
