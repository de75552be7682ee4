//! A car list as it was read, for showing.

use std::borrow::Cow;
use std::fmt;

use super::label::is_range;
use super::row::{Role, Row};
use super::{Lines, Separator};
use crate::model::MAX_CARS;
use crate::words::shortened;

const PREVIEW_ROWS: usize = 5;
const PREVIEW_COLUMNS: usize = 50;

/// The top of a car list, for choosing a column.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Preview {
    /// The first rows below any title.
    pub rows: Vec<Vec<String>>,
    /// Whether the first of them seems to be a header.
    pub has_header: bool,
}

/// Where a list's header and columns are.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    /// The index of the first row below any title.
    pub(super) start: usize,
    /// Whether that row is the header.
    pub(super) has_header: bool,
    /// The columns of the header, or else of most rows.
    pub(super) width: usize,
    /// The columns of the widest row.
    pub full_width: usize,
    /// Of the destinations. None while it is an open question.
    pub column: Option<usize>,
    /// Of the cars' own numbers.
    pub car_column: Option<usize>,
    /// How many columns after that one hold further parts of the numbers.
    pub(super) further_car_columns: usize,
    pub(super) position_column: Option<usize>,
    /// Of the number of cars that a row stands for.
    pub(super) count_column: Option<usize>,
    /// Counted from 1.
    pub hidden_columns: Lines,
}

/// A car list as it was read. It displays as a line per row: its number, what it was taken for, and its
/// cells, with the destination in brackets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub(crate) rows: Vec<Row>,
    pub(crate) roles: Vec<Role>,
    pub(crate) layout: Layout,
    pub(crate) separator: Option<Separator>,
    pub(crate) is_json: bool,
    /// Whether a guess was close enough that the user should look.
    pub(crate) is_unsure: bool,
    pub(super) preview: Preview,
}

impl Preview {
    pub(super) fn of(rows: &[Row], layout: &Layout) -> Self {
        let top = || {
            rows.iter()
                .skip(layout.start)
                .filter(|row| !row.is_hidden)
                .take(PREVIEW_ROWS)
        };
        let width = top()
            .map(Row::width)
            .max()
            .unwrap_or(0)
            .min(PREVIEW_COLUMNS);
        let cells = |row: &Row| {
            (0..width)
                .map(|column| shortened(row.cell(column), 100))
                .collect()
        };
        Self {
            rows: top().map(cells).collect(),
            has_header: layout.has_header,
        }
    }
}

impl Table {
    pub(crate) fn header(&self) -> Option<&Row> {
        self.layout
            .has_header
            .then(|| &self.rows[self.layout.start])
    }

    /// The heading of the destinations, or else their column's number.
    pub(super) fn column_name(&self) -> Option<String> {
        self.layout.column.map(|column| self.name_of(column))
    }

    /// A column's heading, or else its number.
    pub(super) fn name_of(&self, column: usize) -> String {
        match self.heading(column) {
            "" => (column + 1).to_string(),
            heading => shortened(heading, 60),
        }
    }

    /// It is empty if the list has no header.
    pub(super) fn heading(&self, column: usize) -> &str {
        self.header().map_or("", |header| header.cell(column))
    }

    pub(crate) fn rows_with_roles(&self) -> impl Iterator<Item = (&Row, Role)> {
        self.rows.iter().zip(self.roles.iter().copied())
    }

    pub(super) fn rows_in(&self, wanted: Role) -> impl Iterator<Item = &Row> {
        self.rows_with_roles()
            .filter(move |&(_, role)| role == wanted)
            .map(|(row, _)| row)
    }

    pub(super) fn cars(&self) -> impl Iterator<Item = &Row> {
        self.rows_in(Role::Car)
    }

    /// A row's own number, with its parts joined if it stands in several cells.
    pub(super) fn car_number<'a>(&self, row: &'a Row) -> Option<Cow<'a, str>> {
        let first = self.layout.car_column?;
        Some(row.joined(first..=first + self.layout.further_car_columns))
    }

    /// The first and the last position of a row, which differ in a range such as `1~3`.
    pub(super) fn positions(&self, row: &Row) -> Option<(usize, usize)> {
        let column = self
            .layout
            .position_column
            .or_else(|| row.cells().position(|cell| !cell.is_empty()));
        let column = column.filter(|&at| self.layout.column != Some(at))?;
        let cell = row.cell(column).trim_end_matches([':', '：', '.', ')']);
        let mark = cell.trim_matches(|c: char| c.is_ascii_digit());
        let (first, last) = cell
            .split_once(mark)
            .filter(|_| !mark.is_empty() && is_range(cell))
            .unwrap_or((cell, cell));
        first
            .parse()
            .ok()
            .zip(last.parse().ok())
            .filter(|&(first, last)| first <= last && last <= MAX_CARS)
    }

    /// The number of cars that a row stands for, by a column of counts or by its positions.
    pub(super) fn stated_count(&self, row: &Row) -> Option<usize> {
        let count = self
            .layout
            .count_column
            .and_then(|column| row.cell(column).parse().ok());
        count.or_else(|| self.positions(row).map(|(first, last)| last - first + 1))
    }

    pub(super) fn lines_of_cars(&self, is_wanted: &dyn Fn(&Row) -> bool) -> Lines {
        Lines::of(
            self.cars()
                .filter(|row| is_wanted(row))
                .map(|row| row.number),
        )
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(separator) = self.separator {
            writeln!(f, "Separator: {}", separator.name())?;
        }
        let mut cars = 0;
        for (row, role) in self.rows_with_roles() {
            cars += usize::from(role == Role::Car);
            let label = if role == Role::Car {
                format!("car {cars}")
            } else {
                role.label().to_string()
            };
            let cell = |column| {
                let text = shortened(row.cell(column), 40).replace('\n', " ");
                let is_read =
                    self.layout.column == Some(column) && matches!(role, Role::Car | Role::Header);
                if is_read { format!("[{text}]") } else { text }
            };
            let width = row
                .width()
                .max(self.layout.column.map_or(0, |column| column + 1));
            let cells: Vec<_> = (0..width.min(PREVIEW_COLUMNS)).map(cell).collect();
            writeln!(f, "{:>6}  {label:<22}{}", row.number, cells.join(" | "))?;
        }
        Ok(())
    }
}
