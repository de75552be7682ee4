//! Car lists: a row per car, with the destination in one column.
//!
//! The text is cut into a [`Grid`]. Its layout is guessed once, as far as it is not told, and then
//! each row gets a [`Role`]. Together they are the [`Table`], from which the train follows with no more
//! guessing.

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

pub(super) use self::grid::Grid;
pub(super) use self::separator::detect;
use super::guard::unguarded;
use super::label::{has_digit, is_number};
use super::reading::{Collector, MAX_NAME_CHARS};
use super::row::{LeftOut, Role, Row};
use super::sequence::repeats;
use super::text::is_error_value;
use super::{Lines, Outcome, Preview, ReadError, ReadOptions, Remedy, Separator, Table};
use crate::model::TrainError;
use crate::words::{msg, shortened};

pub(super) fn has_known_header(grid: &Grid) -> bool {
    header::named(&grid.top(&ReadOptions::default())).is_some()
}

pub(super) fn read(grid: Grid, options: &ReadOptions, cars: &mut Collector) -> Outcome {
    if grid.rows.is_empty() {
        return Err(TrainError::Empty.into());
    }
    let mut layout = layout::outline(&grid, options);
    let column = layout::choose_columns(&mut layout, &grid, options);
    let (roles, is_unsure) = roles::assign(&grid, &layout, options);
    let Grid {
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
        cars.notes.extend(car_numbers::settle(&mut table, options));
        take_cars(&table, column, options, cars)
    });
    note_layout(&table, cars);
    cars.table = Some(Arc::new(table));
    outcome
}

fn take_cars(table: &Table, column: usize, options: &ReadOptions, cars: &mut Collector) -> Outcome {
    // What follows a station's code in some rows only is a remark.
    let are_codes = !table.layout.has_header && table.cars().all(|row| is_number(row.cell(column)));
    let mut names = Vec::new();
    for row in table.cars() {
        let cell = row.cell(column);
        let destination = if takes_rest_of_row(table, column) && !are_codes {
            row.filled().skip(column).collect::<Vec<_>>().join(" ")
        } else {
            unguarded(cell)
        };
        // A lone column is a sequence under a heading, and may have counts as one does.
        let may_count = options.counts || (table.layout.width == 1 && !table.is_json);
        let counted = repeats::times(&destination)
            .filter(|_| may_count)
            .or_else(|| {
                let by_row = table.stated_count(row).map(|count| (&*destination, count));
                repeats::marked(&destination)
                    .or(by_row)
                    .filter(|_| options.counts)
            });
        let (name, count) = counted
            .filter(|&(_, count)| count > 0)
            .unwrap_or((&destination, 1));
        cars.push_many(name, count).map_err(|error| {
            let alike =
                || Remedy::LeaveOut(table.lines_of_cars(&|other| other.cell(column) == cell));
            let is_missing = cell.is_empty() || is_error_value(cell);
            let are_others = table.cars().any(|other| other.cell(column) != cell);
            if is_missing && are_others {
                error.offering(alike())
            } else {
                error
            }
            .on_line(row.line)
        })?;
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
    match table
        .header()
        .filter(|&header| table.rows.last() == Some(header))
    {
        Some(header) => Err(ReadError::from(msg!(read_only_header)).on_line(header.line)),
        None if cars.car_count() == 0 => Err(TrainError::Empty.into()),
        None => Ok(()),
    }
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
) -> Outcome {
    let width = table.layout.width;
    let (wide, regular): (Vec<&Row>, Vec<&Row>) = table.cars().partition(|row| row.width() > width);
    let is_tabbed = table.separator == Some(Separator::Tab);
    let is_told =
        options.header.is_some() || column >= width || (is_tabbed && options.column.is_some());
    if wide.is_empty() || is_told || takes_rest_of_row(table, column) {
        return Ok(());
    }
    let known: HashSet<_> = regular.iter().map(|row| row.cell(column)).collect();
    let is_unheaded = |row: &Row| {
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

fn note_layout(table: &Table, cars: &mut Collector) {
    let mut left_out = LeftOut::default();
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
