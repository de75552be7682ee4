//! Finds how a list numbers its cars. A row is "usual" if its position and its car number look like
//! those of most rows, and "unusual" otherwise.

use std::borrow::Cow;
use std::collections::HashSet;

use super::unchecked::SAMPLE;
use crate::input::Table;
use crate::input::label::has_digit;
use crate::input::number_shape::NumberShape;
use crate::input::row::{ListRow, MOST_COLUMNS};
use crate::input::text::is_blank;

/// The positions 1, 2 and 3 are looked for in this many rows, because an engine and an example may
/// stand above them.
const ROWS_TO_THIRD_CAR: usize = 5;

pub(super) struct Numbering<'a> {
    table: &'a Table,
    /// The column of the destinations.
    pub destination: usize,
    /// The column that numbers the rows.
    pub position: Option<usize>,
    position_shape: Option<NumberShape>,
    /// The shape of the cars' own numbers, if the list has such numbers apart from its positions.
    number_shape: Option<NumberShape>,
    /// The rows whose position and number look like those of most rows. If the list has neither
    /// positions nor numbers, all rows are usual.
    pub usual: Vec<&'a ListRow>,
    pub unusual: Vec<&'a ListRow>,
    /// The cells of the usual rows, each with its column. The set is filled only if there are
    /// unusual rows to compare with it.
    familiar: HashSet<(usize, &'a str)>,
    /// Those of the [`other_columns`](Self::other_columns) that every usual row has filled.
    always_filled: Vec<usize>,
}

impl<'a> Numbering<'a> {
    /// Finds the numbering of `rows`, which are the cars of `table`.
    pub fn of(table: &'a Table, rows: &[&'a ListRow]) -> Option<Self> {
        let destination = table.layout.column?;
        let position = table
            .layout
            .position_column
            .or_else(|| counting_column(rows, destination));
        let position_shape =
            position.and_then(|at| NumberShape::usual_in(rows.iter().map(|row| row.cell(at))));
        let numbers: Vec<_> = rows
            .iter()
            .take(SAMPLE)
            .filter_map(|row| table.car_number(row))
            .collect();
        let number_shape = NumberShape::usual_in(numbers.iter().map(|number| &**number))
            .filter(|_| table.layout.car_column != position);
        let mut numbering = Self {
            table,
            destination,
            position: position.filter(|&at| at != destination && position_shape.is_some()),
            position_shape,
            number_shape,
            usual: Vec::new(),
            unusual: Vec::new(),
            familiar: HashSet::new(),
            always_filled: Vec::new(),
        };
        (numbering.usual, numbering.unusual) = rows.iter().partition(|row| numbering.is_usual(row));
        if !numbering.unusual.is_empty() {
            let cells = numbering
                .usual
                .iter()
                .flat_map(|row| (0..MOST_COLUMNS).zip(row.cells()));
            numbering.familiar = cells.collect();
        }
        numbering.always_filled = numbering.columns_filled_by(&numbering.usual);
        Some(numbering)
    }

    pub fn has_numbers(&self) -> bool {
        self.number_shape.is_some()
    }

    /// Returns the car's own number, which is empty if the list has no such numbers.
    pub fn number(&self, row: &'a ListRow) -> Cow<'a, str> {
        self.table
            .car_number(row)
            .filter(|_| self.has_numbers())
            .unwrap_or_default()
    }

    /// Returns the row's position, which is empty if the list has no positions.
    pub fn position_of(&self, row: &'a ListRow) -> &'a str {
        self.position.map_or("", |column| row.cell(column))
    }

    pub fn has_usual_number(&self, row: &'a ListRow) -> bool {
        self.number_shape
            .is_some_and(|shape| shape.fits(&self.number(row)))
    }

    pub fn lacks_position(&self, row: &'a ListRow) -> bool {
        self.position
            .zip(self.position_shape)
            .is_some_and(|(column, shape)| !shape.fits(row.cell(column)))
    }

    pub fn is_usual(&self, row: &'a ListRow) -> bool {
        !self.lacks_position(row) && (self.has_usual_number(row) || !self.has_numbers())
    }

    /// Whether the row leaves a cell empty that each usual row has filled.
    pub fn lacks_cells(&self, row: &ListRow) -> bool {
        self.always_filled
            .iter()
            .any(|&column| row.cell(column).is_empty())
    }

    /// Returns the cells of an unusual row that no usual row has in the same column. They may say
    /// what the row is.
    pub fn new_cells(&self, row: &'a ListRow) -> impl Iterator<Item = &'a str> {
        // A row that lacks nothing but its number may be a car, whose remarks may say anything.
        // Only its destination counts then.
        let lacks_only_number = self.number(row).is_empty()
            && !self.lacks_position(row)
            && !self.always_filled.is_empty()
            && !self.lacks_cells(row);
        let is_new = move |&(column, cell): &(usize, &'a str)| {
            let counts = column == self.destination || !lacks_only_number;
            counts && !cell.is_empty() && !self.familiar.contains(&(column, cell))
        };
        (0..MOST_COLUMNS)
            .zip(row.cells())
            .filter(is_new)
            .map(|(_, cell)| cell)
    }

    /// Whether the first cars' destinations are words, so that a number in their place stands out.
    pub fn has_named_destinations(&self) -> bool {
        let first_cars = &self.usual[..self.usual.len().min(SAMPLE)];
        // The last row is skipped, because it may be the very row that is in doubt.
        first_cars
            .iter()
            .rev()
            .skip(1)
            .all(|car| !has_digit(car.cell(self.destination)))
    }

    /// Whether no usual row has the destination of this unusual one.
    pub fn has_new_destination(&self, row: &'a ListRow) -> bool {
        !self
            .familiar
            .contains(&(self.destination, row.cell(self.destination)))
    }

    /// Returns those of the other columns that each of the first `cars` has filled.
    pub fn columns_filled_by(&self, cars: &[&ListRow]) -> Vec<usize> {
        let is_filled = |&column: &usize| {
            cars.iter()
                .take(SAMPLE)
                .all(|car| !is_blank(car.cell(column)))
        };
        self.other_columns().filter(is_filled).collect()
    }

    /// Returns the columns that hold neither the destination, nor the position, nor the car's
    /// number.
    pub fn other_columns(&self) -> impl Iterator<Item = usize> {
        let layout = &self.table.layout;
        let is_number = |column: usize| {
            layout
                .car_column
                .is_some_and(|first| (first..=first + layout.further_car_columns).contains(&column))
        };
        (0..layout.full_width.min(MOST_COLUMNS)).filter(move |&column| {
            column != self.destination && Some(column) != self.position && !is_number(column)
        })
    }
}

/// Finds a column that counts 1, 2, 3 near the top, whatever its heading.
fn counting_column(rows: &[&ListRow], destination: usize) -> Option<usize> {
    let top = &rows[..rows.len().min(ROWS_TO_THIRD_CAR)];
    let counts = |column: usize| {
        let counts_to_three =
            |three: &[&ListRow]| three.iter().map(|row| row.cell(column)).eq(["1", "2", "3"]);
        top.windows(3).any(counts_to_three)
    };
    (0..MOST_COLUMNS).find(|&column| column != destination && counts(column))
}
