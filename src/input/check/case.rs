//! A reading as it comes before the check.

use super::numbering::Numbering;
use crate::input::label::key;
use crate::input::row::{MOST_COLUMNS, Row};
use crate::input::text::{excerpt, filled_lines};
use crate::input::{Collector, Lines, ReadError, ReadOptions, Remedy, Table, Unit};
use crate::words::Message;

/// The top of a text, in lines or cars, is enough to tell what it is.
pub(super) const SAMPLE: usize = 200;
/// An engine, an example or a total stands within this many rows of an end of its list.
const EDGE_ROWS: usize = 3;

/// A question: a refusal that says why, and offers the choices that would settle it.
pub(super) type Doubt = Option<ReadError>;

pub(super) struct Case<'a> {
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub cars: &'a Collector,
    pub table: Option<&'a Table>,
    /// Each car's destination.
    pub labels: Vec<&'a str>,
    /// The key of each of the collector's names.
    pub keys: Vec<&'a str>,
    /// The first lines of the collector's loose text that hold something.
    pub lines: Vec<&'a str>,
    /// The rows of a list that are cars by a guess, and not by the user's choice.
    pub rows: Vec<&'a Row>,
    /// How those rows are numbered.
    pub numbering: Option<Numbering<'a>>,
}

impl<'a> Case<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions, cars: &'a Collector) -> Self {
        let table = cars.table.as_deref();
        let lines = filled_lines(&cars.loose_text)
            .map(|(_, line)| line)
            .take(SAMPLE)
            .collect();
        let rows = table
            .into_iter()
            .flat_map(Table::cars)
            .filter(|row| !options.take.contains(row.number));
        let rows: Vec<_> = rows.collect();
        let numbering = table.and_then(|table| Numbering::of(table, &rows));
        Self {
            text,
            options,
            cars,
            table,
            labels: cars.labels(),
            keys: cars.keys(),
            lines,
            rows,
            numbering,
        }
    }

    /// Our own exports, and names that the user has marked off, are meant as they stand.
    pub fn is_meant(&self) -> bool {
        const EXPORT: [&str; 4] = ["position", "car", "destination", "track"];
        let has_quotes = |text: &str| text.contains('"') || text.contains("['");
        match self.table {
            Some(table) => table
                .header()
                .is_some_and(|header| header.cells().take(4).eq(EXPORT)),
            // Quotes in a comment, or around the whole train in JSON, mark off no name.
            None if self.is_loose() => has_quotes(self.text) && has_quotes(&self.cars.loose_text),
            None => self.options.unit.is_some() || has_quotes(self.text),
        }
    }

    /// A list's columns of destinations and of car numbers.
    pub fn columns(&self) -> Option<(usize, usize)> {
        self.table?.layout.column.zip(self.table?.layout.car_column)
    }

    /// Whether it is a sequence whose cars were cut by a guess.
    pub fn is_loose(&self) -> bool {
        self.table.is_none() && !self.lines.is_empty()
    }

    pub fn has_car_a_line(&self) -> bool {
        self.labels.len() <= filled_lines(&self.cars.loose_text).count()
    }

    pub fn is_near_start(&self, row: &Row) -> bool {
        self.rows
            .iter()
            .take(EDGE_ROWS)
            .any(|first| first.number == row.number)
    }

    pub fn is_near_end(&self, row: &Row) -> bool {
        self.rows
            .iter()
            .rev()
            .take(EDGE_ROWS)
            .any(|last| last.number == row.number)
    }

    /// Whether no other row has the same in this column. O(n).
    pub fn stands_once(&self, row: &Row, column: usize) -> bool {
        self.rows
            .iter()
            .filter(|other| other.cell(column) == row.cell(column))
            .nth(1)
            .is_none()
    }

    /// Whether a cell that only this row has passes the test. O(n).
    pub fn has_own_cell(&self, row: &Row, passes: impl Fn(&str) -> bool) -> bool {
        (0..MOST_COLUMNS)
            .zip(row.cells())
            .any(|(column, cell)| passes(cell) && self.stands_once(row, column))
    }

    /// Whether exactly one car has this destination. O(n).
    pub fn has_one_car(&self, name: &str) -> bool {
        self.labels.iter().filter(|label| **label == name).count() == 1
    }

    /// Asks whether the rows that pass the test are cars. `cause` is given the first of them as it is written.
    pub fn doubt_rows_that(
        &self,
        passes: impl Fn(&'a Row) -> bool,
        cause: fn(String) -> Message,
    ) -> Doubt {
        let rows: Vec<_> = self
            .rows
            .iter()
            .copied()
            .filter(|row| passes(row))
            .collect();
        // An offer to leave out every car would help nobody.
        if rows.len() == self.labels.len() {
            return None;
        }
        let written = rows
            .first()?
            .filled()
            .take(MOST_COLUMNS)
            .collect::<Vec<_>>()
            .join(" ");
        doubt_rows(&rows, cause(excerpt(&written)), Remedy::LeaveOut)
    }

    /// Asks whether the cars of this name are cars at all.
    pub fn doubt_name(&self, name: &str, cause: Message) -> Doubt {
        let Some(table) = self.table else {
            return self.is_loose().then(|| cause.into());
        };
        let (column, name) = (table.layout.column?, key(name));
        let rows: Vec<_> = self
            .rows
            .iter()
            .copied()
            .filter(|row| key(row.cell(column)) == name)
            .collect();
        doubt_rows(&rows, cause, Remedy::LeaveOut)
    }
}

pub(super) fn asking_for_unit(cause: Message) -> ReadError {
    ReadError::from(cause)
        .offering(Remedy::Unit(Unit::Line))
        .offering(Remedy::Unit(Unit::Word))
}

pub(super) fn doubt_rows(rows: &[&Row], cause: Message, remedy: fn(Lines) -> Remedy) -> Doubt {
    let numbers = Lines::of(rows.iter().map(|row| row.number));
    Some(
        ReadError::from(cause)
            .on_line(rows.first()?.line)
            .offering(remedy(numbers)),
    )
}
