//! Finds a list's header and columns, from the user's choices or else by guessing.

use super::grid::CellGrid;
use super::header::{self, MAX_COLUMNS, car_column, column_headed, destination_columns};
use crate::input::headings::{names_car_count, names_position};
use crate::input::label::{has_digit, is_number, is_range};
use crate::input::row::ListRow;
use crate::input::table::ListLayout;
use crate::input::text::{choices, excerpt};
use crate::input::{Lines, ReadError, ReadOptions, ReadResult, Remedy, Separator, Unit};
use crate::words::{Argument, msg};

/// A first cell of this many bytes is a title with a number in it, and not a car's number.
const TITLE_BYTES: usize = 20;

/// Finds the header and the widths. [`choose_columns`] fills in the rest of the layout.
pub(super) fn outline(grid: &CellGrid, options: &ReadOptions) -> ListLayout {
    let top = grid.top(options);
    let index_of = |number| grid.rows.iter().position(|row| row.number == number);
    let header = match options.header {
        _ if grid.is_json => Some(0),
        Some(number) => index_of(number),
        None => header::find(&top, options).and_then(|index| index_of(top[index].number)),
    };
    let (usual_width, first_usual) = header::body_shape(&top);
    let body = body_of(&top, first_usual, grid.rows.len());
    let has_header =
        header.is_some() || (options.header.is_none() && header::starts_with_header(body));
    let start = header
        .or_else(|| index_of(body.first()?.number))
        .unwrap_or(0);
    let width = if has_header {
        grid.rows[start].cells.len()
    } else if grid.separator == Some(Separator::Space) {
        // The narrowest row gives the width, because wider rows may have names of several words.
        body.iter()
            .map(|row| row.width())
            .filter(|&width| width > 1)
            .min()
            .unwrap_or(usual_width)
    } else {
        usual_width
    };
    let full_width = grid.rows.iter().map(ListRow::width).max().unwrap_or(0);
    let hidden_columns = grid.hidden_columns.clone();
    ListLayout {
        start,
        has_header,
        width,
        full_width,
        hidden_columns,
        ..ListLayout::default()
    }
}

/// Returns the rows of `top` below any title. `first_usual` is the index of the first row of the
/// usual width, and `row_count` is the number of rows in the whole list.
fn body_of<'a>(top: &'a [&'a ListRow], first_usual: usize, row_count: usize) -> &'a [&'a ListRow] {
    // A short row that begins with a number is a car, not a title.
    let is_car = |row: &ListRow| {
        row.width() > 1
            && row.cell(0).len() < TITLE_BYTES
            && has_digit(row.cell(0))
            && !row.is_comment()
    };
    let short_cars = top[..first_usual]
        .iter()
        .rev()
        .take_while(|row| is_car(row));
    let body = &top[first_usual - short_cars.count()..];
    // A first row of numbers may state the counts of the cars and of the destinations.
    if let [first, second, ..] = body
        && first.cell(0).parse() == Ok(row_count - 1)
        && first.filled().all(is_number)
        && !second.filled().all(is_number)
        && first.cell(0).len() < second.cell(0).len()
    {
        return &body[1..];
    }
    body
}

/// Returns the header with the headings of hidden columns emptied. Columns are guessed only from
/// the headings that the sheet shows.
fn shown_headings(header: Option<&ListRow>, hidden_columns: &Lines) -> ListRow {
    let headings = header.into_iter().flat_map(ListRow::cells);
    let shown = |(column, heading)| {
        if hidden_columns.contains(column) {
            ""
        } else {
            heading
        }
    };
    ListRow::new(0, 0, (1..).zip(headings).map(shown).collect())
}

/// Fills in which column holds what, and returns the column of the destinations.
pub(super) fn choose_columns(
    layout: &mut ListLayout,
    grid: &CellGrid,
    options: &ReadOptions,
) -> ReadResult<usize> {
    let CellGrid { rows, is_json, .. } = grid;
    let header = layout.has_header.then(|| &rows[layout.start]);
    if let Some(line @ 1..) = options.header.filter(|_| header.is_none()) {
        return Err(msg!(read_no_such_header, line = line.to_string()).into());
    }
    let columns = match header.filter(|header| header.width() > 0) {
        Some(header) => choices(header.filled()),
        None => Argument::from(msg!(read_column_range, last = layout.full_width)),
    };
    let numbers = 1..=layout.full_width.max(layout.width);
    let chosen = |wanted: &str| {
        let by_number = wanted
            .parse()
            .ok()
            .filter(|number| numbers.contains(number));
        let found = by_number
            .map(|number: usize| number - 1)
            .or_else(|| column_headed(header?, wanted));
        found.ok_or_else(|| {
            msg!(
                read_no_such_column,
                name = excerpt(wanted),
                columns = columns.clone()
            )
        })
    };
    let shown = shown_headings(header, &layout.hidden_columns);
    let first_heading = header.map(|header| header.cell(0));
    let destinations = of_every_object(grid, options)
        .map_or_else(|| destination_columns(&shown), |column| vec![column]);
    let column = match (options.column.as_deref(), &destinations[..], layout.width) {
        (Some(wanted), ..) => chosen(wanted)?,
        (_, _, 1) if shown.cell(0).contains([',', ';']) => {
            return Err(msg!(read_rows_quoted).into());
        }
        (_, &[column], _) => column,
        // R writes a vector as a column of row names with no heading, and then the values.
        (_, _, 2) if first_heading == Some("") => 1,
        (_, _, 1) if car_column(&shown).is_some() => return Err(msg!(read_only_cars).into()),
        (_, _, 1) => 0,
        _ => {
            let is_hidden = header
                .is_some_and(|header| destination_columns(header) != destination_columns(&shown));
            let cause = if is_hidden {
                msg!(read_column_hidden, columns)
            } else {
                msg!(read_which_column, columns)
            };
            let question = ReadError::from(cause).offering(Remedy::Column);
            return Err(if *is_json {
                question
            } else {
                question.offering(Remedy::Unit(Unit::Name))
            });
        }
    };
    layout.column = Some(column);
    layout.position_column = shown.cells().take(MAX_COLUMNS).position(names_position);
    let has_counts = |&at: &usize| at != column && !rows.iter().any(|row| is_range(row.cell(at)));
    layout.count_column = shown
        .cells()
        .take(MAX_COLUMNS)
        .position(names_car_count)
        .filter(has_counts);
    let car_column = match options.car_column.as_deref() {
        None => car_column(&shown),
        Some("0") => None,
        Some(wanted) => Some(chosen(wanted)?),
    };
    layout.car_column = car_column.filter(|&cars| cars != column);
    Ok(column)
}

/// Returns the destination column that the first JSON object's keys give, if every object has that
/// key. A key that only some objects have does not compete with it.
fn of_every_object(grid: &CellGrid, options: &ReadOptions) -> Option<usize> {
    let (header, objects) = grid.rows.split_first().filter(|_| grid.is_json)?;
    let first_keys = ListRow::new(0, 0, header.cells().take(grid.first_object_width).collect());
    let column = match destination_columns(&first_keys)[..] {
        [column] => column,
        [] if first_keys.width() == 1
            && car_column(&first_keys).is_none()
            && destination_columns(header).is_empty() =>
        {
            0
        }
        _ => return None,
    };
    let mut cars = objects
        .iter()
        .filter(|row| !options.leave_out.contains(row.number));
    cars.all(|row| !row.cell(column).is_empty())
        .then_some(column)
}
