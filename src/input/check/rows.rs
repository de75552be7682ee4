//! Checks for rows of a list that may be no car or several, and for cars that were left out.

use super::unchecked::{Doubt, SAMPLE, UncheckedReading, doubt_rows};
use crate::input::headings::{mentions_destination, names_destination};
use crate::input::label::{are_distinct, has_digit, is_at_least_half, is_number, key};
use crate::input::row::{LEAST_NUMBERED_COLUMNS, ListRow, Role};
use crate::input::text::{excerpt, is_among};
use crate::input::{ReadError, Remedy, Table};
use crate::words::msg;

/// A larger value in a column of counts is a car's number or a weight.
const MOST_CARS_IN_ROW: usize = 100;
/// A column's number, such as `7` or `(7)`, has at most this many characters.
const MOST_CHARS_OF_COLUMN_NUMBER: usize = 3;
/// A number with fewer digits other than 0 may be a placeholder that several cars share.
const LEAST_NONZERO_DIGITS: usize = 3;

/// Asks about cars above the header. If each page words its header in another way, the first page
/// may have been taken for a title.
pub(super) fn cars_above_header(reading: &UncheckedReading<'_>) -> Doubt {
    let (table, first) = (reading.table?, reading.rows.first()?);
    let column = table.layout.column?;
    let number = table
        .layout
        .car_column
        .or(first.cells().position(has_digit))?;
    let is_like_car = |row: &&ListRow| row.width() == first.width() && has_digit(row.cell(number));
    let rows: Vec<_> = table.rows_in(Role::Title).filter(is_like_car).collect();
    let is_familiar = |row: &&ListRow| {
        reading
            .cars
            .names()
            .iter()
            .any(|name| name == row.cell(column))
    };
    if rows.len() < 2
        || reading.options.header.is_some()
        || !rows.iter().take(SAMPLE).any(is_familiar)
    {
        return None;
    }
    doubt_rows(
        &rows,
        msg!(read_cars_as_title, count = rows.len()),
        Remedy::Take,
    )
}

/// Asks about a destination that equals its column's heading, or that can only be a heading.
pub(super) fn heading(reading: &UncheckedReading<'_>) -> Doubt {
    let table = reading.table?;
    let own = key(table.header()?.cell(table.layout.column?));
    if let Some(index) = reading.keys.iter().position(|key| *key == own) {
        let name = &reading.cars.names()[index];
        return reading.doubt_name(name, msg!(read_own_heading, name = excerpt(name)));
    }
    let name = reading
        .cars
        .names()
        .iter()
        .find(|name| mentions_destination(name) && names_destination(name))?;
    reading.doubt_name(name, msg!(read_heading_as_car, name = excerpt(name)))
}

/// Asks about a first row that may belong to the header. Either it has only words while the cars
/// have numbers, or it numbers the columns.
pub(super) fn second_header(reading: &UncheckedReading<'_>) -> Doubt {
    let (layout, (first, rest)) = (&reading.table?.layout, reading.rows.split_first()?);
    let name = first.cell(layout.column?);
    let is_words = layout.car_column.is_some_and(|car| {
        first.cell(car).contains(' ')
            && !first.filled().any(has_digit)
            && rest.iter().all(|row| has_digit(row.cell(car)))
    });
    let is_numbering = layout.position_column.is_some_and(|at| {
        let is_before_first =
            first.cell(at) != "0" && rest.first().is_some_and(|row| row.cell(at) == "1");
        let is_short = |cell: &str| cell.chars().count() <= MOST_CHARS_OF_COLUMN_NUMBER;
        is_before_first && first.width() >= LEAST_NUMBERED_COLUMNS && first.cells().all(is_short)
    });
    if !(is_words || is_numbering) || rest.len() < 2 || !reading.has_one_car(name) {
        return None;
    }
    doubt_rows(
        &[first],
        msg!(read_heading_as_car, name = excerpt(name)),
        Remedy::LeaveOut,
    )
}

/// Asks about rows that have the same words as destination and as car number. A caption that is
/// merged across the columns stands in each of them.
pub(super) fn captions(reading: &UncheckedReading<'_>) -> Doubt {
    let (column, car) = reading.columns()?;
    let is_caption =
        |row: &&ListRow| row.cell(car) == row.cell(column) && !is_number(row.cell(car));
    let (captions, cars): (Vec<&ListRow>, Vec<&ListRow>) =
        reading.rows.iter().partition(|row| is_caption(row));
    let name = excerpt(captions.first()?.cell(column));
    let are_numbered = cars.len() > 1 && cars.iter().all(|row| has_digit(row.cell(car)));
    doubt_rows(&captions, msg!(read_heading_as_car, name), Remedy::LeaveOut)
        .filter(|_| are_numbered)
}

/// Asks about cars that take several lines, with the car's number on each. If a number also comes
/// back further down, the numbers are types of car and nothing is asked.
pub(super) fn second_lines<'a>(reading: &UncheckedReading<'a>) -> Doubt {
    let ((column, _), table) = (reading.columns()?, reading.table?);
    let position = table.layout.position_column;
    let number = |row| table.car_number(row).unwrap_or_default();
    let goes_on = |&one: &&'a ListRow, &next: &&'a ListRow| {
        let digits = number(one)
            .bytes()
            .filter(|byte| matches!(byte, b'1'..=b'9'))
            .count();
        let has_own_place = position.is_some_and(|at| !["", one.cell(at)].contains(&next.cell(at)));
        digits >= LEAST_NONZERO_DIGITS
            && !has_own_place
            && number(one) == number(next)
            && one.cell(column) == next.cell(column)
    };
    let cars: Vec<_> = reading.rows.chunk_by(goes_on).collect();
    let numbers: Vec<_> = cars.iter().map(|lines| number(lines[0])).collect();
    let numbers: Vec<&str> = numbers.iter().map(|number| &**number).collect();
    let further: Vec<_> = cars.iter().flat_map(|lines| &lines[1..]).copied().collect();
    if !are_distinct(&numbers) {
        return None;
    }
    let name = excerpt(&number(further.first()?));
    doubt_rows(&further, msg!(read_car_twice, name), Remedy::LeaveOut)
}

/// Asks about the first row that stands for several cars, if the rest of the list supports that
/// reading.
pub(super) fn several_cars(reading: &UncheckedReading<'_>) -> Doubt {
    let (table, rows) = (
        reading.table.filter(|_| !reading.options.counts)?,
        &reading.rows,
    );
    let row = rows.iter().find(|row| table.stated_count(row) > Some(1))?;
    let is_borne_out = match table.layout.count_column {
        Some(column) => are_counts(table, rows, column),
        None => are_positions(table, rows),
    };
    let question = ReadError::from(msg!(read_row_of_cars, count = table.stated_count(row)?));
    is_borne_out.then(|| question.on_line(row.line).offering(Remedy::Counts))
}

fn are_counts(table: &Table, rows: &[&ListRow], column: usize) -> bool {
    let cells: Vec<_> = rows.iter().map(|row| row.cell(column)).collect();
    // Under "Cars", numbers that all differ are the cars' own.
    let may_be_numbers = table
        .header()
        .is_some_and(|header| is_among(&key(header.cell(column)), "cars wagons"));
    let layout = &table.layout;
    let has_car_numbers =
        layout.car_column.is_some() && layout.car_column != layout.position_column;
    let are_small = rows
        .iter()
        .all(|row| table.stated_count(row) <= Some(MOST_CARS_IN_ROW));
    let are_car_numbers = may_be_numbers && are_distinct(&cells);
    are_small && !has_car_numbers && !are_car_numbers
}

/// Whether the rows' ranges are positions. Unlike hours or car numbers with a dash, ranges of
/// positions start at 1 or follow each other.
fn are_positions(table: &Table, rows: &[&ListRow]) -> bool {
    let follows = |pair: &&[&ListRow]| {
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
        || is_at_least_half(rows.windows(2).filter(follows).count(), rows.len())
}
