//! Tells whether a text is a car list, and which separator stands between its cells.

use super::grid::{CellGrid, HEAD_ROWS, MAX_ROWS};
use super::header::{self, car_column};
use super::{aligned, likeness};
use crate::input::headings::{names_destination, names_position};
use crate::input::label::{LEAST_CARS_IN_ROW, counts_up, is_number, is_range, is_short_name};
use crate::input::row::ListRow;
use crate::input::sequence::{counted, wrapping};
use crate::input::text::is_comma;
use crate::input::{Lines, ReadOptions, ReadResult, Separator};
use crate::model::{MAX_CARS, TrainError};

/// A transposed list has a row for each field of a car, so it has at most this many rows.
const MOST_TRANSPOSED_ROWS: usize = 10;
/// A transposed row has a heading and at least two cars.
const LEAST_TRANSPOSED_WIDTH: usize = 3;
/// A row of this many cells is clearly transposed. A narrower one may be a header or a title.
const CLEARLY_TRANSPOSED_WIDTH: usize = 5;
/// A transposed row is cut after its heading and one car too many, which is enough to refuse it.
const MOST_TRANSPOSED_WIDTH: usize = MAX_CARS + 2;

/// Returns the rows of `text` if it is a car list. `plain` is the same text without comment lines.
pub(in crate::input) fn detect(
    text: &str,
    plain: &str,
    options: &ReadOptions,
    hidden_columns: &Lines,
) -> ReadResult<Option<CellGrid>> {
    let stated = stated_delimiter(text);
    let is_bracketed = wrapping::unwrap(plain, plain).is_ok_and(|body| body.is_bracketed);
    let is_sequence = options.unit.is_some() || is_bracketed || counted::is_titled_row(plain);
    if !options.demands_list() && stated.is_none() && is_sequence {
        return Ok(None);
    }
    let frame = aligned::with_row_heading(text);
    let text = frame.as_deref().unwrap_or(text);
    let separator = match (options.separator, stated) {
        (None, None) => guess(text, plain, options),
        (chosen, _) => chosen,
    };
    let Some(delimiter) = separator.map(Separator::byte).or(stated) else {
        return Ok(None);
    };
    let aligned = (separator == Some(Separator::Aligned)).then(|| aligned::with_tabs(text));
    let mut grid = CellGrid::cut(aligned.as_deref().unwrap_or(text), delimiter, MAX_ROWS)?;
    if grid.rows.len() == MAX_ROWS {
        return Err(TrainError::TooManyCars.into());
    }
    grid.separator = separator.or(grid.separator);
    grid.hidden_columns = hidden_columns.clone();
    // The line `sep=;` is not a row of the list.
    if stated.is_some() && !grid.rows.is_empty() {
        grid.rows.remove(0);
    }
    if options.header.is_none() {
        transpose_if_sideways(&mut grid);
    }
    Ok(Some(grid))
}

/// Returns the delimiter that a first line such as `sep=;` states.
fn stated_delimiter(text: &str) -> Option<u8> {
    let first_line = text.trim_start().lines().next()?;
    let rest = first_line.trim_matches('"').strip_prefix("sep=")?;
    rest.bytes().next().filter(u8::is_ascii)
}

/// Turns a transposed list, which has a row such as "Destination, 1, 2, 1", into a column. Returns
/// whether the list was clearly transposed, because that row stood alone or under a row of
/// positions.
fn transpose_if_sideways(grid: &mut CellGrid) -> bool {
    let rows = grid.top(&ReadOptions::default());
    if rows.len() > MOST_TRANSPOSED_ROWS {
        return false;
    }
    let is_labelled =
        |row: &&&ListRow| row.width() >= LEAST_TRANSPOSED_WIDTH && names_destination(row.cell(0));
    let Some(row) = rows.iter().find(is_labelled) else {
        return false;
    };
    let is_last = rows.last() == Some(row);
    let is_header = header::named(&rows).is_some() && (!is_last || car_column(row).is_some());
    let all_are_labelled = rows
        .iter()
        .all(|other| other.width() == row.width() && !is_number(other.cell(0)));
    let is_wide = row.width() >= CLEARLY_TRANSPOSED_WIDTH;
    let has_positions = all_are_labelled && is_wide && counts_up(rows[0].cells().skip(1));
    if !has_positions && (is_header || !(is_last || all_are_labelled)) {
        return false;
    }
    let is_clear = has_positions || (rows.len() == 1 && is_wide);
    // Positions such as `1~3` say how many cars each cell stands for.
    let ranges = rows
        .iter()
        .find(|other| names_position(other.cell(0)) && other.filled().any(is_range));
    let upright = |column| {
        let cells = [row]
            .into_iter()
            .chain(ranges)
            .map(|row| row.cell(column))
            .collect();
        ListRow {
            is_hidden: grid.hidden_columns.contains(column + 1),
            ..ListRow::new(row.line, column + 1, cells)
        }
    };
    *grid = CellGrid {
        rows: (0..row.width().min(MOST_TRANSPOSED_WIDTH))
            .map(upright)
            .collect(),
        separator: grid.separator,
        ..CellGrid::default()
    };
    is_clear
}

/// The facts that speak for a separator. They are compared in the order of the fields.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SeparatorEvidence {
    is_list_of_columns: bool,
    has_known_heading: bool,
    has_columns: bool,
}

fn guess(text: &str, plain: &str, options: &ReadOptions) -> Option<Separator> {
    use Separator::{Aligned, Bar, Comma, Semicolon, Space, Tab};
    if aligned::headings(text).is_some() {
        return Some(Aligned);
    }
    // The last of equally likely separators wins. So the comma comes before the semicolon and the
    // tab, because it is more often part of a cell.
    let candidates = [Space, Bar, Comma, Semicolon, Tab]
        .into_iter()
        .filter(|&separator| separator == Tab || text.as_bytes().contains(&separator.byte()));
    let weighed = candidates
        .filter_map(|separator| Some((evidence(text, plain, separator, options)?, separator)));
    weighed
        .max_by_key(|&(evidence, _)| evidence)
        .map(|(_, separator)| separator)
}

/// Cuts the top of the text at `separator`. Returns what speaks for it, or `None` if it gives no
/// list.
fn evidence(
    text: &str,
    plain: &str,
    separator: Separator,
    options: &ReadOptions,
) -> Option<SeparatorEvidence> {
    let mut grid = CellGrid::cut(text, separator.byte(), HEAD_ROWS).ok()?;
    let was_transposed = transpose_if_sideways(&mut grid) && !text.contains([':', '=']);
    let rows = grid.top(options);
    let header = header::find(&rows, options).map(|index| rows[index]);
    let may_be_spaced =
        separator == Separator::Space && !plain.contains(|c| is_comma(c) || c == '\t');
    let is_spaced_list = may_be_spaced && (was_transposed || likeness::is_spaced_list(&rows));
    let needs_columns = options
        .column
        .as_deref()
        .is_some_and(|column| matches!(column.parse(), Ok(2_usize..)));
    let suits_spaces = || match header {
        Some(header) => {
            let is_labelled_train = rows.len() == 1 && ends_in_cars(header);
            header.width() > 1 && car_column(header).is_some() && !is_labelled_train
        }
        None => rows.iter().flat_map(|row| row.filled()).all(is_number),
    };
    // Spaces are common in names, so they separate columns only on stronger evidence.
    let is_plausible = separator != Separator::Space
        || is_spaced_list
        || (may_be_spaced && needs_columns && !text.contains('|'))
        || suits_spaces();
    let is_list = header.is_some() || is_spaced_list || likeness::is_list(&rows);
    let has_columns = header.map_or_else(|| header::body_shape(&rows).0, ListRow::width) > 1;
    let evidence = SeparatorEvidence {
        is_list_of_columns: (is_list && has_columns) || is_spaced_list,
        has_known_heading: header.is_some(),
        has_columns,
    };
    (is_plausible && (is_list || options.demands_list())).then_some(evidence)
}

/// Whether the row is words before a train, as `Wagen von vorn nach hinten A B A` is. Such a row is
/// not a header.
fn ends_in_cars(row: &ListRow) -> bool {
    let last_cells = (0..row.width()).rev().map(|column| row.cell(column));
    last_cells.take_while(|cell| is_short_name(cell)).count() >= LEAST_CARS_IN_ROW
}
