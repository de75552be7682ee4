//! Car lists: a row per car, with the destination in one column.
//!
//! The text is cut into a [`Grid`]. Its [`Layout`] is guessed once, as far as it is not told, and then
//! each row gets a [`Role`]. Together they are the [`Table`], from which the train follows with no more
//! guessing.

mod form;
mod grid;
mod header;
pub(super) mod headings;
pub(super) mod json;
mod layout;
mod likeness;
mod role;
mod separator;
mod table;

use std::collections::HashSet;
use std::sync::Arc;

pub(super) use self::grid::Grid;
pub(crate) use self::grid::Row;
use self::layout::Layout;
pub(crate) use self::role::Role;
pub(super) use self::separator::detect;

pub use self::table::{Preview, Table};
use super::guard::unguarded;
use super::label::has_digit;
use super::reading::{Collector, MAX_NAME_CHARS};
use super::sequence::repeats;
use super::text::is_error_value;
use super::{Lines, ReadError, ReadOptions, Remedy, Separator};
use crate::model::TrainError;
use crate::words::{msg, shortened};

pub(super) fn read(grid: Grid, options: &ReadOptions, cars: &mut Collector) -> Result<(), ReadError> {
    if grid.rows.is_empty() {
        return Err(TrainError::Empty.into());
    }
    let mut layout = Layout::of(&grid, options);
    let column = layout.choose_column(&grid.rows, options);
    layout.column = column.as_ref().ok().copied();
    let mut table = Table::new(grid, layout, options);
    let outcome = column.and_then(|column| {
        check_wide_rows(&mut table, column, options, cars)?;
        take_cars(&table, column, cars)
    });
    note_layout(&table, cars);
    let table = Arc::new(table);
    cars.table = Some(Arc::clone(&table));
    outcome.map_err(|error| error.with_table(table))
}

fn take_cars(table: &Table, column: usize, cars: &mut Collector) -> Result<(), ReadError> {
    let car_column = table.header().and_then(headings::car_column).filter(|&cars| cars != column);
    let mut names = Vec::new();
    for row in table.cars() {
        let destination = if takes_rest_of_row(table, column) {
            row.filled().skip(column).collect::<Vec<_>>().join(" ")
        } else {
            unguarded(row.cell(column))
        };
        // A lone column is a sequence under a heading, and may have counts as one does.
        let counted = repeats::times(&destination).filter(|_| table.layout.width == 1 && !table.is_json);
        let (name, count) = counted.unwrap_or((&destination, 1));
        cars.push_many(name, count).map_err(|error| {
            let (error, cell) = (error.on_line(row.line), row.cell(column));
            if !cell.is_empty() && !is_error_value(cell) {
                return error;
            }
            error.offering(Remedy::LeaveOut(
                table.lines(&|other, role| role == Role::Car && other.cell(column) == cell),
            ))
        })?;
        let name =
            car_column.map(|cars| row.cell(cars)).map(|name| if is_error_value(name) { "" } else { name });
        names.extend(name.map(|name| shortened(&unguarded(name), MAX_NAME_CHARS).replace('\n', " ")));
    }
    if cars.car_count() == 0 {
        return Err(TrainError::Empty.into());
    }
    if car_column.is_some() || !table.is_json {
        cars.car_names = car_column.map(|_| names);
    }
    Ok(())
}

/// Where spaces part the cells, a name in the last column may have several words.
fn takes_rest_of_row(table: &Table, column: usize) -> bool {
    table.separator == Some(Separator::Space) && column > 0 && column + 1 == table.layout.width
}

/// Cells beyond the header are a column with no heading, or the sign of a separator inside a name,
/// which may have pushed the destination out of its column.
fn check_wide_rows(
    table: &mut Table,
    column: usize,
    options: &ReadOptions,
    cars: &mut Collector,
) -> Result<(), ReadError> {
    let width = table.layout.width;
    let (wide, regular): (Vec<&Row>, Vec<&Row>) = table.cars().partition(|row| row.width() > width);
    let is_tabbed = table.separator == Some(Separator::Tab);
    let is_told = options.header.is_some() || column >= width || (is_tabbed && options.column.is_some());
    if wide.is_empty() || is_told || takes_rest_of_row(table, column) {
        return Ok(());
    }
    let known: HashSet<_> = regular.iter().map(|row| row.cell(column)).collect();
    let is_unheaded = |row: &Row| {
        let is_known = known.contains(row.cell(column));
        let follows_space = |column: usize| row.cells[column].starts_with(' ');
        let is_cut_name = follows_space(width) && (width == 1 || !follows_space(width - 1));
        let is_shifted =
            !is_known && has_digit(row.cell(column)) && !has_digit(row.cell(column + row.width() - width));
        let is_usual = match table.separator {
            Some(Separator::Tab) => true,
            Some(Separator::Space) => false,
            Some(Separator::Comma) => width > 1 && wide.len() > regular.len().max(1),
            _ => is_known || wide.len() > regular.len(),
        };
        is_usual && !is_cut_name && !is_shifted
    };
    if let Some(row) = wide.iter().find(|row| !is_unheaded(row) && !options.take.contains(row.number)) {
        let all_wide = table.lines(&|row, role| role == Role::Car && row.width() > width);
        return Err(ReadError::from(msg!(read_row_too_wide, cells = row.width(), columns = width))
            .on_line(row.line)
            .offering(Remedy::Take(all_wide))
            .offering(Remedy::LeaveOut(Lines::of(row.number..=row.number))));
    }
    cars.notes.push(msg!(read_unheaded_cells, line = wide[0].line.to_string()));
    table.is_unsure |= !is_tabbed;
    Ok(())
}

fn note_layout(table: &Table, cars: &mut Collector) {
    for reason in Role::LEFT_OUT {
        cars.notes.extend(reason.note(&table.lines(&|_, role| role == reason)));
    }
    if let Some(row) = table.cars().find(|row| row.cells.as_slice().contains('\n')) {
        cars.notes.push(msg!(read_cell_of_lines, line = row.line.to_string()));
    }
    let Some(header) = table.header() else { return cars.notes.push(msg!(read_no_header)) };
    let position = ["position", "pos", "seq"].iter().find_map(|name| headings::column_headed(header, name));
    let is_in_order =
        |column| table.cars().filter_map(|row| row.cell(column).parse::<usize>().ok()).is_sorted();
    if !position.is_none_or(is_in_order) {
        cars.notes.push(msg!(read_out_of_order));
    }
}
