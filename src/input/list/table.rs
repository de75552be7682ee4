//! A car list as it was read, for showing.

use std::fmt;

use super::grid::{Grid, Row};
use super::layout::Layout;
use super::role::{self, Role};
use crate::input::{Lines, ReadOptions, Separator};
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
    preview: Preview,
}

impl Table {
    pub(super) fn new(grid: Grid, layout: Layout, options: &ReadOptions) -> Self {
        let (roles, is_unsure) = role::assign(&grid, &layout, options);
        let top = || grid.rows.iter().skip(layout.start).filter(|row| !row.is_hidden).take(PREVIEW_ROWS);
        let width = top().map(Row::width).max().unwrap_or(0).min(PREVIEW_COLUMNS);
        let cells = |row: &Row| (0..width).map(|column| shortened(row.cell(column), 100)).collect();
        let preview = Preview { rows: top().map(cells).collect(), has_header: layout.has_header };
        let Grid { rows, separator, is_json } = grid;
        Self { rows, roles, layout, separator, is_json, is_unsure, preview }
    }

    pub(in crate::input) fn preview(&self) -> &Preview {
        &self.preview
    }

    pub(crate) fn header(&self) -> Option<&Row> {
        self.layout.header(&self.rows)
    }

    /// The heading of the destinations, or else their column's number.
    pub(in crate::input) fn column_name(&self) -> Option<String> {
        let column = self.layout.column?;
        let heading = self.header().map(|header| header.cell(column)).filter(|heading| !heading.is_empty());
        Some(heading.map_or_else(|| (column + 1).to_string(), |heading| shortened(heading, 60)))
    }

    pub(crate) fn rows_with_roles(&self) -> impl Iterator<Item = (&Row, Role)> {
        self.rows.iter().zip(self.roles.iter().copied())
    }

    pub(super) fn cars(&self) -> impl Iterator<Item = &Row> {
        self.rows_with_roles().filter(|&(_, role)| role == Role::Car).map(|(row, _)| row)
    }

    pub(super) fn lines(&self, is_wanted: &dyn Fn(&Row, Role) -> bool) -> Lines {
        let mut lines = Lines::default();
        for (row, _) in self.rows_with_roles().filter(|&(row, role)| is_wanted(row, role)) {
            lines.set(row.number..=row.number, true);
        }
        lines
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
            let label = if role == Role::Car { format!("car {cars}") } else { role.label().to_string() };
            let cell = |column| {
                let text = shortened(row.cell(column), 40).replace('\n', " ");
                let is_read = self.layout.column == Some(column) && matches!(role, Role::Car | Role::Header);
                if is_read { format!("[{text}]") } else { text }
            };
            let width = row.width().max(self.layout.column.map_or(0, |column| column + 1));
            let cells: Vec<_> = (0..width.min(PREVIEW_COLUMNS)).map(cell).collect();
            writeln!(f, "{:>6}  {label:<22}{}", row.number, cells.join(" | "))?;
        }
        Ok(())
    }
}
