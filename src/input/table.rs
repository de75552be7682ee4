//! A car list as it was read: its rows, their roles, and the columns that were used.

use std::borrow::Cow;
use std::fmt;

use super::label::is_range;
use super::row::{ListRow, Role};
use super::{Lines, Separator};
use crate::model::MAX_CARS;
use crate::words::shortened;

// These limits keep a preview, a summary and a printed table small, however large the list is.
const PREVIEW_ROWS: usize = 5;
const PREVIEW_COLUMNS: usize = 50;
const PREVIEW_CELL_CHARS: usize = 100;
const PRINTED_CELL_CHARS: usize = 40;
const HEADING_CHARS: usize = 60;

/// The top of a car list, for choosing a column.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Preview {
    /// The first rows below any title.
    pub rows: Vec<Vec<String>>,
    /// Whether the first of the rows seems to be a header.
    pub has_header: bool,
}

/// The places of a list's header and columns. Columns are counted from 0 unless a field says
/// otherwise.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ListLayout {
    /// The index of the first row below any title.
    pub(super) start: usize,
    /// Whether the row at `start` is the header.
    pub(super) has_header: bool,
    /// The number of columns in the header, or in most rows if there is no header.
    pub(super) width: usize,
    /// The number of columns in the widest row.
    pub full_width: usize,
    /// The column of the destinations. It is `None` if the user has to choose it.
    pub column: Option<usize>,
    /// The column of the cars' own numbers.
    pub car_column: Option<usize>,
    /// The number of columns after `car_column` that hold further parts of the car numbers.
    pub(super) further_car_columns: usize,
    /// The column whose heading says that it numbers the rows.
    pub(super) position_column: Option<usize>,
    /// The column that says how many cars a row stands for.
    pub(super) count_column: Option<usize>,
    /// The columns that the sheet hides, counted from 1.
    pub hidden_columns: Lines,
}

/// A car list as it was read. It displays as a line per row, with the row's number, its role and
/// its cells. The destination is in brackets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub(crate) rows: Vec<ListRow>,
    pub(crate) roles: Vec<Role>,
    pub(crate) layout: ListLayout,
    pub(crate) separator: Option<Separator>,
    pub(crate) is_json: bool,
    /// Whether the role of a row was so uncertain that the user should look at it.
    pub(crate) is_unsure: bool,
    pub(super) preview: Preview,
}

impl Preview {
    pub(super) fn of(rows: &[ListRow], layout: &ListLayout) -> Self {
        let top = || {
            rows.iter()
                .skip(layout.start)
                .filter(|row| !row.is_hidden)
                .take(PREVIEW_ROWS)
        };
        let widest = top().map(ListRow::width).max().unwrap_or(0);
        let width = widest.min(PREVIEW_COLUMNS);
        let cells = |row: &ListRow| {
            (0..width)
                .map(|column| shortened(row.cell(column), PREVIEW_CELL_CHARS))
                .collect()
        };
        Self {
            rows: top().map(cells).collect(),
            has_header: layout.has_header,
        }
    }
}

impl Table {
    pub(crate) fn header(&self) -> Option<&ListRow> {
        self.layout
            .has_header
            .then(|| &self.rows[self.layout.start])
    }

    /// Returns the heading of the destinations, or else their column's number.
    pub(super) fn column_name(&self) -> Option<String> {
        self.layout.column.map(|column| self.name_of(column))
    }

    /// Returns a column's heading, or else its number.
    pub(super) fn name_of(&self, column: usize) -> String {
        match self.heading(column) {
            "" => (column + 1).to_string(),
            heading => shortened(heading, HEADING_CHARS),
        }
    }

    /// Returns a column's heading, which is empty if the list has no header.
    pub(super) fn heading(&self, column: usize) -> &str {
        self.header().map_or("", |header| header.cell(column))
    }

    pub(crate) fn rows_with_roles(&self) -> impl Iterator<Item = (&ListRow, Role)> {
        self.rows.iter().zip(self.roles.iter().copied())
    }

    pub(super) fn rows_in(&self, wanted: Role) -> impl Iterator<Item = &ListRow> {
        self.rows_with_roles()
            .filter(move |&(_, role)| role == wanted)
            .map(|(row, _)| row)
    }

    pub(super) fn cars(&self) -> impl Iterator<Item = &ListRow> {
        self.rows_in(Role::Car)
    }

    /// Returns a car's own number, with its parts joined if it stands in several cells.
    pub(super) fn car_number<'a>(&self, row: &'a ListRow) -> Option<Cow<'a, str>> {
        let first = self.layout.car_column?;
        Some(row.joined(first..=first + self.layout.further_car_columns))
    }

    /// Returns the first and the last position of a row, which differ in a range such as `1~3`.
    pub(super) fn positions(&self, row: &ListRow) -> Option<(usize, usize)> {
        let column = self
            .layout
            .position_column
            .or_else(|| row.cells().position(|cell| !cell.is_empty()));
        let column = column.filter(|&at| self.layout.column != Some(at))?;
        let cell = row.cell(column).trim_end_matches([':', '：', '.', ')']);
        let mark = cell.trim_matches(|c: char| c.is_ascii_digit());
        let is_range = !mark.is_empty() && is_range(cell);
        let (first, last) = if is_range {
            cell.split_once(mark)?
        } else {
            (cell, cell)
        };
        let (first, last) = (first.parse().ok()?, last.parse().ok()?);
        (first <= last && last <= MAX_CARS).then_some((first, last))
    }

    /// Returns the number of cars that a row stands for, by a column of counts or by its positions.
    pub(super) fn stated_count(&self, row: &ListRow) -> Option<usize> {
        let count = self
            .layout
            .count_column
            .and_then(|column| row.cell(column).parse().ok());
        count.or_else(|| self.positions(row).map(|(first, last)| last - first + 1))
    }

    pub(super) fn lines_of_cars(&self, is_wanted: &dyn Fn(&ListRow) -> bool) -> Lines {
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
                let text = shortened(row.cell(column), PRINTED_CELL_CHARS).replace('\n', " ");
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
