//! How a list numbers its cars, and which of its rows are unlike the cars in that.

use std::borrow::Cow;
use std::collections::HashSet;

use super::case::SAMPLE;
use crate::input::Table;
use crate::input::label::has_digit;
use crate::input::number_shape::NumberShape;
use crate::input::row::{MOST_COLUMNS, Row};
use crate::input::text::is_blank;

/// An engine and an example may stand above the cars 1, 2 and 3, so these stand within this many rows.
const ROWS_TO_THIRD_CAR: usize = 5;

pub(super) struct Numbering<'a> {
    table: &'a Table,
    /// The column of the destinations.
    pub destination: usize,
    /// The column that numbers the rows.
    pub position: Option<usize>,
    position_shape: Option<NumberShape>,
    /// That of the cars' own numbers, if the list has them beside any positions.
    number_shape: Option<NumberShape>,
    /// The rows that have a position and a number like most. Where the list has neither, all rows do.
    pub usual: Vec<&'a Row>,
    pub unusual: Vec<&'a Row>,
    /// What the usual rows hold, each cell with its column. It is only filled if there are unusual rows.
    familiar: HashSet<(usize, &'a str)>,
    /// The other columns in which each usual row has something.
    always_filled: Vec<usize>,
}

impl<'a> Numbering<'a> {
    /// `rows` are the cars of `table`.
    pub fn of(table: &'a Table, rows: &[&'a Row]) -> Option<Self> {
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

    /// It is empty if the list has no numbers of the cars' own.
    pub fn number(&self, row: &'a Row) -> Cow<'a, str> {
        self.table
            .car_number(row)
            .filter(|_| self.has_numbers())
            .unwrap_or_default()
    }

    /// It is empty if the list has no positions.
    pub fn position_of(&self, row: &'a Row) -> &'a str {
        self.position.map_or("", |column| row.cell(column))
    }

    pub fn has_usual_number(&self, row: &'a Row) -> bool {
        self.number_shape
            .is_some_and(|shape| shape.fits(&self.number(row)))
    }

    pub fn lacks_position(&self, row: &'a Row) -> bool {
        self.position
            .zip(self.position_shape)
            .is_some_and(|(column, shape)| !shape.fits(row.cell(column)))
    }

    pub fn is_usual(&self, row: &'a Row) -> bool {
        !self.lacks_position(row) && (self.has_usual_number(row) || !self.has_numbers())
    }

    /// Whether the row leaves a cell empty that each usual row has filled.
    pub fn lacks_cells(&self, row: &Row) -> bool {
        self.always_filled
            .iter()
            .any(|&column| row.cell(column).is_empty())
    }

    /// The cells that may say what an unusual row is: those that no usual row has in the same column.
    pub fn new_cells(&self, row: &'a Row) -> impl Iterator<Item = &'a str> {
        // A row that lacks nothing but its number may be a car, and its remarks may say anything.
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
        // The last of them may be the row in question.
        first_cars
            .iter()
            .rev()
            .skip(1)
            .all(|car| !has_digit(car.cell(self.destination)))
    }

    /// Whether no usual row has the destination of this unusual one.
    pub fn has_new_destination(&self, row: &'a Row) -> bool {
        !self
            .familiar
            .contains(&(self.destination, row.cell(self.destination)))
    }

    /// Those of the other columns in which each of the first of these cars has something.
    pub fn columns_filled_by(&self, cars: &[&Row]) -> Vec<usize> {
        let is_filled = |&column: &usize| {
            cars.iter()
                .take(SAMPLE)
                .all(|car| !is_blank(car.cell(column)))
        };
        self.other_columns().filter(is_filled).collect()
    }

    /// The columns beside the destination, the position and the number.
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

/// A column that counts 1, 2, 3 near the top, whatever its heading.
fn counting_column(rows: &[&Row], destination: usize) -> Option<usize> {
    let top = &rows[..rows.len().min(ROWS_TO_THIRD_CAR)];
    let counts = |column: usize| {
        top.windows(3)
            .any(|three| three.iter().map(|row| row.cell(column)).eq(["1", "2", "3"]))
    };
    (0..MOST_COLUMNS).find(|&column| column != destination && counts(column))
}
