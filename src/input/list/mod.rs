//! Reads car lists, which have a row per car and the destination in one column.
//!
//! The text is cut into a [`CellGrid`]. Whatever the user has not chosen of its layout is guessed
//! once, and then each row gets a [`Role`]. The rows, the layout and the roles make the [`Table`],
//! from which the train follows with no more guessing.

mod aligned;
mod car_numbers;
mod form;
mod grid;
mod header;
mod identifier;
mod layout;
mod likeness;
mod roles;
mod separator;

use std::collections::HashSet;
use std::sync::Arc;

pub(super) use self::grid::CellGrid;
pub(super) use self::separator::detect;
use super::guard::unguarded;
use super::label::{has_digit, is_number};
use super::reading::{Collector, MAX_NAME_CHARS};
use super::row::{LeftOutLines, ListRow, Role};
use super::sequence::repeats;
use super::text::is_error_value;
use super::{Lines, Preview, ReadError, ReadOptions, ReadResult, Remedy, Separator, Table};
use crate::model::TrainError;
use crate::words::{msg, shortened};

pub(super) fn has_known_header(grid: &CellGrid) -> bool {
    header::named(&grid.top(&ReadOptions::default())).is_some()
}

pub(super) fn read(grid: CellGrid, options: &ReadOptions, cars: &mut Collector) -> ReadResult {
    if grid.rows.is_empty() {
        return Err(TrainError::Empty.into());
    }
    let mut layout = layout::outline(&grid, options);
    let column = layout::choose_columns(&mut layout, &grid, options);
    let (roles, is_unsure) = roles::assign(&grid, &layout, options);
    let CellGrid {
        rows,
        separator,
        is_json,
        ..
    } = grid;
    let preview = Preview::of(&rows, &layout);
    let mut table = Table {
        rows,
        roles,
        layout,
        separator,
        is_json,
        is_unsure,
        preview,
    };
    let outcome = column.and_then(|column| {
        check_wide_rows(&mut table, column, options, cars)?;
        cars.notes
            .extend(car_numbers::choose_column(&mut table, options));
        take_cars(&table, column, options, cars)
    });
    note_layout(&table, cars);
    cars.table = Some(Arc::new(table));
    outcome
}

fn take_cars(
    table: &Table,
    column: usize,
    options: &ReadOptions,
    cars: &mut Collector,
) -> ReadResult {
    // If a list with no header has numbers as destinations, words after such a number are a remark.
    let are_codes = !table.layout.has_header && table.cars().all(|row| is_number(row.cell(column)));
    let mut names = Vec::new();
    for row in table.cars() {
        let cell = row.cell(column);
        let destination = if takes_rest_of_row(table, column) && !are_codes {
            row.filled().skip(column).collect::<Vec<_>>().join(" ")
        } else {
            unguarded(cell)
        };
        let (name, count) = name_and_count(table, row, &destination, options);
        cars.push_many(name, count)
            .map_err(|error| placed_on_row(error, table, row, column))?;
        if let Some(name) = table.car_number(row) {
            let name = if is_error_value(&name) {
                String::new()
            } else {
                unguarded(&name)
            };
            names.resize(
                cars.car_count(),
                shortened(&name, MAX_NAME_CHARS).replace('\n', " "),
            );
        }
    }
    if table.layout.car_column.is_some() {
        cars.car_names = Some(names);
    }
    let is_last = |header: &&ListRow| table.rows.last() == Some(*header);
    match table.header().filter(is_last) {
        Some(header) => Err(ReadError::from(msg!(read_only_header)).on_line(header.line)),
        None if cars.car_count() == 0 => Err(TrainError::Empty.into()),
        None => Ok(()),
    }
}

/// Returns the name in a row's `destination`, and the number of cars that the row stands for.
fn name_and_count<'a>(
    table: &Table,
    row: &ListRow,
    destination: &'a str,
    options: &ReadOptions,
) -> (&'a str, usize) {
    let counted = if options.counts {
        repeats::times(destination)
            .or_else(|| repeats::marked(destination))
            .or_else(|| Some((destination, table.stated_count(row)?)))
    } else if table.layout.width == 1 && !table.is_json {
        // A lone column is a sequence under a heading, so `Bern×3` counts as it does in a sequence.
        repeats::times(destination)
    } else {
        None
    };
    counted
        .filter(|&(_, count)| count > 0)
        .unwrap_or((destination, 1))
}

/// Places an error on its row. If the destination is missing, it offers to leave out all such rows,
/// unless no car would be left.
fn placed_on_row(mut error: ReadError, table: &Table, row: &ListRow, column: usize) -> ReadError {
    let cell = row.cell(column);
    let is_missing = cell.is_empty() || is_error_value(cell);
    if is_missing && table.cars().any(|other| other.cell(column) != cell) {
        let alike = table.lines_of_cars(&|other| other.cell(column) == cell);
        error = error.offering(Remedy::LeaveOut(alike));
    }
    error.on_line(row.line)
}

/// Whether the destination takes the rest of its row. Where spaces separate the cells, a name in
/// the last column may have several words.
fn takes_rest_of_row(table: &Table, column: usize) -> bool {
    table.separator == Some(Separator::Space) && column > 0 && column + 1 == table.layout.width
}

/// Refuses a row with more cells than the header, if a separator inside a name may have pushed its
/// destination out of the column. Otherwise the extra cells are a column with no heading, and get a
/// note.
fn check_wide_rows(
    table: &mut Table,
    column: usize,
    options: &ReadOptions,
    cars: &mut Collector,
) -> ReadResult {
    let width = table.layout.width;
    let (wide, regular): (Vec<&ListRow>, Vec<&ListRow>) =
        table.cars().partition(|row| row.width() > width);
    let is_tabbed = table.separator == Some(Separator::Tab);
    let is_chosen =
        options.header.is_some() || column >= width || (is_tabbed && options.column.is_some());
    if wide.is_empty() || is_chosen || takes_rest_of_row(table, column) {
        return Ok(());
    }
    let known: HashSet<_> = regular.iter().map(|row| row.cell(column)).collect();
    let is_unheaded = |row: &ListRow| {
        let is_known = known.contains(row.cell(column));
        let follows_space = |column: usize| row.cells[column].starts_with(' ');
        let is_cut_name = follows_space(width) && (width == 1 || !follows_space(width - 1));
        let is_shifted = !is_known
            && has_digit(row.cell(column))
            && !has_digit(row.cell(column + row.width() - width));
        let is_usual = match table.separator {
            Some(Separator::Tab) => true,
            Some(Separator::Space) => false,
            Some(Separator::Comma) => width > 1 && wide.len() > regular.len().max(1),
            _ => is_known || wide.len() > regular.len(),
        };
        is_usual && !is_cut_name && !is_shifted
    };
    if let Some(row) = wide
        .iter()
        .find(|row| !is_unheaded(row) && !options.take.contains(row.number))
    {
        let all_wide = table.lines_of_cars(&|row| row.width() > width);
        return Err(ReadError::from(msg!(
            read_row_too_wide,
            cells = row.width(),
            columns = width
        ))
        .on_line(row.line)
        .offering(Remedy::Take(all_wide))
        .offering(Remedy::LeaveOut(Lines::of([row.number]))));
    }
    cars.notes
        .push(msg!(read_unheaded_cells, line = wide[0].line.to_string()));
    table.is_unsure |= !is_tabbed;
    Ok(())
}

/// Adds the notes on rows that were left out, cells of several lines, a missing header, and
/// positions that are out of order.
fn note_layout(table: &Table, cars: &mut Collector) {
    let mut left_out = LeftOutLines::default();
    for (row, role) in table
        .rows_with_roles()
        .filter(|(_, role)| !matches!(role, Role::Car | Role::Header))
    {
        left_out.add(row.number, role);
    }
    cars.notes.extend(left_out.notes());
    if let Some(row) = table.cars().find(|row| row.cells.as_slice().contains('\n')) {
        cars.notes
            .push(msg!(read_cell_of_lines, line = row.line.to_string()));
    }
    let Some(header) = table.header() else {
        return cars.notes.push(msg!(read_no_header));
    };
    let position = ["position", "pos", "seq"]
        .iter()
        .find_map(|name| header::column_headed(header, name));
    let is_in_order = |column| {
        table
            .cars()
            .filter_map(|row| row.cell(column).parse::<usize>().ok())
            .is_sorted()
    };
    if !position.is_none_or(is_in_order) {
        cars.notes.push(msg!(read_out_of_order));
    }
}
