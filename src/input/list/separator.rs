//! Tells whether text is a car list, and what parts its cells.

use super::grid::{Grid, HEAD_ROWS, MAX_ROWS};
use super::header::{self, car_column};
use super::{aligned, likeness};
use crate::input::headings::{names_destination, names_position};
use crate::input::label::{counts_up, is_number, is_range, is_short_name};
use crate::input::row::Row;
use crate::input::sequence::{counted, wrapping};
use crate::input::text::is_comma;
use crate::input::{Lines, Outcome, ReadOptions, Separator};
use crate::model::{MAX_CARS, TrainError};

/// The rows of `text` if it is a car list. `plain` is the same without comment lines.
pub(in crate::input) fn detect(
    text: &str,
    plain: &str,
    options: &ReadOptions,
    hidden_columns: &Lines,
) -> Outcome<Option<Grid>> {
    let stated = text
        .trim_start()
        .lines()
        .next()
        .and_then(|line| line.trim_matches('"').strip_prefix("sep="));
    let stated = stated
        .and_then(|rest| rest.bytes().next())
        .filter(u8::is_ascii);
    let is_bracketed = wrapping::unwrap(plain, plain).is_ok_and(|body| body.is_bracketed);
    let is_sequence = options.unit.is_some() || is_bracketed || counted::is_titled_row(plain);
    if !options.demands_list() && stated.is_none() && is_sequence {
        return Ok(None);
    }
    let frame = aligned::with_row_heading(text);
    let text = frame.as_deref().unwrap_or(text);
    let separator = options
        .separator
        .or_else(|| stated.is_none().then(|| guess(text, plain, options))?);
    let Some(delimiter) = separator.map(Separator::byte).or(stated) else {
        return Ok(None);
    };
    let aligned = (separator == Some(Separator::Aligned)).then(|| aligned::with_tabs(text));
    let mut grid = Grid::cut(aligned.as_deref().unwrap_or(text), delimiter, MAX_ROWS)?;
    if grid.rows.len() == MAX_ROWS {
        return Err(TrainError::TooManyCars.into());
    }
    (grid.separator, grid.hidden_columns) = (separator.or(grid.separator), hidden_columns.clone());
    grid.rows
        .drain(..grid.rows.len().min(usize::from(stated.is_some())));
    if options.header.is_none() {
        stand_upright(&mut grid);
    }
    Ok(Some(grid))
}

/// A list laid on its side, with a row such as "Destination, 1, 2, 1", becomes a column. Says
/// whether it did so, and the row stood alone or by a row of positions.
fn stand_upright(grid: &mut Grid) -> bool {
    let rows = grid.top(&ReadOptions::default());
    let is_labelled = |row: &&&Row| row.width() > 2 && names_destination(row.cell(0));
    let Some(row) = rows.iter().find(is_labelled).filter(|_| rows.len() <= 10) else {
        return false;
    };
    let is_last = rows.last() == Some(row);
    let is_header = header::named(&rows).is_some() && (!is_last || car_column(row).is_some());
    let all_are_labelled = rows
        .iter()
        .all(|other| other.width() == row.width() && !is_number(other.cell(0)));
    let has_positions = all_are_labelled && row.width() > 4 && counts_up(rows[0].cells().skip(1));
    if !has_positions && (is_header || !(is_last || all_are_labelled)) {
        return false;
    }
    let is_clear = has_positions || (rows.len() == 1 && row.width() > 4);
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
        Row {
            is_hidden: grid.hidden_columns.contains(column + 1),
            ..Row::new(row.line, column + 1, cells)
        }
    };
    *grid = Grid {
        rows: (0..row.width().min(MAX_CARS + 2)).map(upright).collect(),
        separator: grid.separator,
        ..Grid::default()
    };
    is_clear
}

/// What speaks for a separator, weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Evidence {
    is_list_of_columns: bool,
    has_known_heading: bool,
    has_columns: bool,
}

fn guess(text: &str, plain: &str, options: &ReadOptions) -> Option<Separator> {
    use Separator::{Aligned, Bar, Comma, Semicolon, Space, Tab};
    if aligned::headings(text).is_some() {
        return Some(Aligned);
    }
    // The last of equally likely separators wins, and a comma is the likeliest to be part of a cell.
    let candidates = [Space, Bar, Comma, Semicolon, Tab]
        .into_iter()
        .filter(|&separator| separator == Tab || text.as_bytes().contains(&separator.byte()));
    let weighed = candidates
        .filter_map(|separator| Some((evidence(text, plain, separator, options)?, separator)));
    weighed
        .max_by_key(|&(evidence, _)| evidence)
        .map(|(_, separator)| separator)
}

fn evidence(
    text: &str,
    plain: &str,
    separator: Separator,
    options: &ReadOptions,
) -> Option<Evidence> {
    let mut grid = Grid::cut(text, separator.byte(), HEAD_ROWS).ok()?;
    let was_on_its_side = stand_upright(&mut grid) && !text.contains([':', '=']);
    let rows = grid.top(options);
    let header = header::find(&rows, options).map(|index| rows[index]);
    let may_be_spaced =
        separator == Separator::Space && !plain.contains(|c| is_comma(c) || c == '\t');
    let is_spaced_list = may_be_spaced && (was_on_its_side || likeness::is_spaced_list(&rows));
    let needs_columns = options
        .column
        .as_deref()
        .is_some_and(|column| matches!(column.parse(), Ok(2_usize..)));
    // Spaces are too common in names to part columns on weaker evidence.
    let is_plausible = separator != Separator::Space
        || is_spaced_list
        || (may_be_spaced && needs_columns && !text.contains('|'))
        || match header {
            Some(header) => {
                header.width() > 1
                    && car_column(header).is_some()
                    && !(rows.len() == 1 && ends_in_cars(header))
            }
            None => rows.iter().flat_map(|row| row.filled()).all(is_number),
        };
    let is_list = header.is_some() || is_spaced_list || likeness::is_list(&rows);
    let has_columns = header.map_or_else(|| header::body_shape(&rows).0, Row::width) > 1;
    let evidence = Evidence {
        is_list_of_columns: (is_list && has_columns) || is_spaced_list,
        has_known_heading: header.is_some(),
        has_columns,
    };
    (is_plausible && (is_list || options.demands_list())).then_some(evidence)
}

/// Whether the row is words before a train, as `Wagen von vorn nach hinten A B A` is, and so no header.
fn ends_in_cars(row: &Row) -> bool {
    const LEAST_CARS: usize = 3;
    let last_cells = (0..row.width()).rev().map(|column| row.cell(column));
    last_cells.take_while(|cell| is_short_name(cell)).count() >= LEAST_CARS
}
