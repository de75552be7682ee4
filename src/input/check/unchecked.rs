//! A reading that has yet to be checked, with the facts about it that several checks need.

use super::numbering::Numbering;
use crate::input::label::key;
use crate::input::row::{ListRow, MOST_COLUMNS};
use crate::input::text::{excerpt, filled_lines};
use crate::input::{Collector, Lines, ReadError, ReadOptions, Remedy, Table, Unit};
use crate::words::Message;

/// This many lines or cars at the top of a text are enough to tell what the text is.
pub(super) const SAMPLE: usize = 200;
/// An engine, an example or a total stands within this many rows of an end of its list.
const EDGE_ROWS: usize = 3;

/// The result of one check. A doubt is a refusal that says why, and offers the choices that would
/// settle the question.
pub(super) type Doubt = Option<ReadError>;

pub(super) struct UncheckedReading<'a> {
    /// The whole input, with its comments.
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub cars: &'a Collector,
    pub table: Option<&'a Table>,
    /// Each car's destination.
    pub labels: Vec<&'a str>,
    /// The key of each of the collector's names, in the same order.
    pub keys: Vec<&'a str>,
    /// The first filled lines of the collector's `free_text`.
    pub lines: Vec<&'a str>,
    /// The rows of a list that are cars by a guess, and not by the user's choice.
    pub rows: Vec<&'a ListRow>,
    /// The way in which those rows are numbered.
    pub numbering: Option<Numbering<'a>>,
}

impl<'a> UncheckedReading<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions, cars: &'a Collector) -> Self {
        let table = cars.table.as_deref();
        let lines = filled_lines(&cars.free_text)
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

    /// Whether the names are meant exactly as they stand. That holds for humpyard's own exports,
    /// and where the user has marked off the names with quotes or by choosing a unit.
    pub fn has_verbatim_names(&self) -> bool {
        const EXPORT: [&str; 4] = ["position", "car", "destination", "track"];
        let has_quotes = |text: &str| text.contains('"') || text.contains("['");
        match self.table {
            Some(table) => table
                .header()
                .is_some_and(|header| header.cells().take(EXPORT.len()).eq(EXPORT)),
            // Quotes in a comment, or around the whole train in JSON, do not mark off a name.
            None if self.is_free_text() => {
                has_quotes(self.text) && has_quotes(&self.cars.free_text)
            }
            None => self.options.unit.is_some() || has_quotes(self.text),
        }
    }

    /// Returns a list's column of destinations and its column of car numbers.
    pub fn columns(&self) -> Option<(usize, usize)> {
        self.table?.layout.column.zip(self.table?.layout.car_column)
    }

    /// Whether the input is a sequence, and the reader had to guess how to cut it into cars.
    pub fn is_free_text(&self) -> bool {
        self.table.is_none() && !self.lines.is_empty()
    }

    pub fn has_one_car_per_line(&self) -> bool {
        self.labels.len() <= filled_lines(&self.cars.free_text).count()
    }

    pub fn is_near_start(&self, row: &ListRow) -> bool {
        self.rows
            .iter()
            .take(EDGE_ROWS)
            .any(|first| first.number == row.number)
    }

    pub fn is_near_end(&self, row: &ListRow) -> bool {
        self.rows
            .iter()
            .rev()
            .take(EDGE_ROWS)
            .any(|last| last.number == row.number)
    }

    /// Whether no other row has the same value in this column. It takes O(n) time.
    pub fn stands_once(&self, row: &ListRow, column: usize) -> bool {
        self.rows
            .iter()
            .filter(|other| other.cell(column) == row.cell(column))
            .nth(1)
            .is_none()
    }

    /// Whether the row has a cell that passes the test and that no other row has. It takes O(n)
    /// time.
    pub fn has_own_cell(&self, row: &ListRow, passes: impl Fn(&str) -> bool) -> bool {
        (0..MOST_COLUMNS)
            .zip(row.cells())
            .any(|(column, cell)| passes(cell) && self.stands_once(row, column))
    }

    /// Whether exactly one car has this destination. It takes O(n) time.
    pub fn has_one_car(&self, name: &str) -> bool {
        self.labels.iter().filter(|label| **label == name).count() == 1
    }

    /// Asks whether the rows that pass the test are cars. `cause` receives the text of the first
    /// such row.
    pub fn doubt_rows_that(
        &self,
        passes: impl Fn(&'a ListRow) -> bool,
        cause: fn(String) -> Message,
    ) -> Doubt {
        let rows: Vec<_> = self
            .rows
            .iter()
            .copied()
            .filter(|row| passes(row))
            .collect();
        // The question is dropped if it concerns every car, because leaving them all out would
        // leave no train.
        if rows.len() == self.labels.len() {
            return None;
        }
        let cells: Vec<_> = rows.first()?.filled().take(MOST_COLUMNS).collect();
        let written = cells.join(" ");
        doubt_rows(&rows, cause(excerpt(&written)), Remedy::LeaveOut)
    }

    /// Asks whether the cars of this name are cars at all.
    pub fn doubt_name(&self, name: &str, cause: Message) -> Doubt {
        let Some(table) = self.table else {
            return self.is_free_text().then(|| cause.into());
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

/// Returns a refusal that offers to read a car from each line or from each word.
pub(super) fn asking_for_unit(cause: Message) -> ReadError {
    ReadError::from(cause)
        .offering(Remedy::Unit(Unit::Line))
        .offering(Remedy::Unit(Unit::Word))
}

/// Asks about these rows, if there are any, and offers `remedy` for all of them.
pub(super) fn doubt_rows(rows: &[&ListRow], cause: Message, remedy: fn(Lines) -> Remedy) -> Doubt {
    let numbers = Lines::of(rows.iter().map(|row| row.number));
    Some(
        ReadError::from(cause)
            .on_line(rows.first()?.line)
            .offering(remedy(numbers)),
    )
}
