//! Worksheets, with their answers on a page of their own. A worksheet is a value here, which the
//! page shows and `latex` writes as a file.

mod by_level;
mod latex;
mod own_train;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub(crate) use self::own_train::SheetQuestion;
use crate::model::{Car, Train};
use crate::story::Run;
use crate::words::{Message, msg};

pub(crate) struct Worksheet {
    /// Where the trains come from, so that a teacher can make the same sheet again.
    pub origin: Option<Message>,
    /// The questions, which are lettered and hold for each exercise.
    pub questions: Vec<Message>,
    pub exercises: Vec<SheetExercise>,
}

/// One train's part of the page of tasks and of the page of answers.
pub(crate) struct SheetExercise {
    /// A sheet with only one train gives it no title.
    pub title: Option<Message>,
    pub task: Vec<Block>,
    pub answer: Vec<Block>,
}

pub(crate) enum Block {
    Text(Message),
    Grid(Grid),
    /// The interval diagram of the run's train.
    Intervals(Rc<Run>),
    /// A lettered list of prompts, each with room to write.
    Blanks(Vec<Message>),
    Answers(Vec<Answer>),
}

/// The answer to one question, and the steps that lead to it.
pub(crate) struct Answer {
    pub result: Message,
    pub working: Vec<Message>,
}

impl From<Message> for Answer {
    fn from(result: Message) -> Self {
        let working = Vec::new();
        Self { result, working }
    }
}

/// A table with a column for each car. Its first rows have the cars' numbers and destinations.
pub(crate) struct Grid {
    pub rows: Vec<GridRow>,
}

pub(crate) struct GridRow {
    pub heading: Message,
    pub cells: Vec<String>,
    pub is_bold: bool,
}

impl Grid {
    fn of(train: &Train) -> Self {
        let mut grid = Self { rows: Vec::new() };
        grid.add_row(msg!(sheet_car), train, |car| Some(car.to_string()));
        grid.add_row(msg!(sheet_to), train, |car| {
            Some(train.label_of(car).into())
        });
        grid.rows[1].is_bold = true;
        grid
    }

    /// Returns a grid with a row for each destination, in which to draw its interval.
    fn for_intervals(train: &Train) -> Self {
        let mut grid = Self::of(train);
        for k in train.destinations() {
            grid.add_row(msg!(notation, text = train.label(k)), train, |_| None);
        }
        grid
    }

    fn add_row(&mut self, heading: Message, train: &Train, cell: impl Fn(Car) -> Option<String>) {
        let cells = train.cars().map(|car| cell(car).unwrap_or_default());
        self.rows.push(GridRow {
            heading,
            cells: cells.collect(),
            is_bold: false,
        });
    }
}

/// Writes the cars' numbers with commas between them. Unlike a list in a message, it is never cut.
fn numbers(cars: &[Car]) -> String {
    let numbers: Vec<_> = cars.iter().map(Car::to_string).collect();
    numbers.join(", ")
}
