//! Where a list's header and columns are: as told, or else as guessed.

use super::grid::Grid;
use super::header::{self, MAX_COLUMNS, car_column, column_headed, destination_columns};
use crate::input::headings::{names_car_count, names_position};
use crate::input::label::{has_digit, is_number, is_range};
use crate::input::row::Row;
use crate::input::table::Layout;
use crate::input::text::{choices, excerpt};
use crate::input::{Outcome, ReadError, ReadOptions, Remedy, Separator, Unit};
use crate::words::{Argument, msg};

/// All but what the columns hold.
pub(super) fn outline(grid: &Grid, options: &ReadOptions) -> Layout {
    let top = grid.top(options);
    let index_of = |number| grid.rows.iter().position(|row| row.number == number);
    let header = match options.header {
        _ if grid.is_json => Some(0),
        Some(number) => index_of(number),
        None => header::find(&top, options).and_then(|index| index_of(top[index].number)),
    };
    let (usual_width, first_usual) = header::body_shape(&top);
    // A short row that begins with a number is a car, not a title.
    let is_car = |row: &&&Row| {
        row.width() > 1 && row.cell(0).len() < 20 && has_digit(row.cell(0)) && !row.is_comment()
    };
    let mut body = &top[first_usual - top[..first_usual].iter().rev().take_while(is_car).count()..];
    if let [first, second, ..] = body
        && first.cell(0).parse() == Ok(grid.rows.len() - 1)
        && first.filled().all(is_number)
        && !second.filled().all(is_number)
        && first.cell(0).len() < second.cell(0).len()
    {
        // The counts of cars and destinations.
        body = &body[1..];
    }
    let has_header =
        header.is_some() || (options.header.is_none() && header::starts_with_header(body));
    let start = header
        .or_else(|| index_of(body.first()?.number))
        .unwrap_or(0);
    let width = if has_header {
        grid.rows[start].cells.len()
    } else if grid.separator == Some(Separator::Space) {
        // Longer rows may have names of several words.
        body.iter()
            .map(|row| row.width())
            .filter(|&width| width > 1)
            .min()
            .unwrap_or(usual_width)
    } else {
        usual_width
    };
    let full_width = grid.rows.iter().map(Row::width).max().unwrap_or(0);
    let hidden_columns = grid.hidden_columns.clone();
    Layout {
        start,
        has_header,
        width,
        full_width,
        hidden_columns,
        ..Layout::default()
    }
}

/// Fills in what the columns hold, and gives that of the destinations.
pub(super) fn choose_columns(
    layout: &mut Layout,
    grid: &Grid,
    options: &ReadOptions,
) -> Outcome<usize> {
    let Grid { rows, is_json, .. } = grid;
    let header = layout.has_header.then(|| &rows[layout.start]);
    if let Some(line @ 1..) = options.header.filter(|_| header.is_none()) {
        return Err(msg!(read_no_such_header, line = line.to_string()).into());
    }
    let columns = match header.filter(|header| header.width() > 0) {
        Some(header) => choices(header.filled()),
        None => Argument::from(msg!(read_column_range, last = layout.full_width)),
    };
    let numbers = 1..=layout.full_width.max(layout.width);
    let told = |wanted: &str| {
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
    // What is guessed, is guessed from the headings that the sheet shows.
    let shown = |(column, heading)| {
        if layout.hidden_columns.contains(column) {
            ""
        } else {
            heading
        }
    };
    let shown = Row::new(
        0,
        0,
        (1..)
            .zip(header.into_iter().flat_map(Row::cells))
            .map(shown)
            .collect(),
    );
    let first_heading = header.map(|header| header.cell(0));
    let destinations = of_every_object(grid, options)
        .map_or_else(|| destination_columns(&shown), |column| vec![column]);
    let column = match (options.column.as_deref(), &destinations[..], layout.width) {
        (Some(wanted), ..) => told(wanted)?,
        (_, _, 1) if shown.cell(0).contains([',', ';']) => {
            return Err(msg!(read_rows_quoted).into());
        }
        (_, &[column], _) => column,
        // As R writes a vector: row names, then the values.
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
        Some(wanted) => Some(told(wanted)?),
    };
    layout.car_column = car_column.filter(|&cars| cars != column);
    Ok(column)
}

/// In JSON, the destination column that the first object's keys give, if every object has it. A key that only
/// some objects have does not compete with it.
fn of_every_object(grid: &Grid, options: &ReadOptions) -> Option<usize> {
    let (header, objects) = grid.rows.split_first().filter(|_| grid.is_json)?;
    let first_keys = Row::new(0, 0, header.cells().take(grid.first_object_width).collect());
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
