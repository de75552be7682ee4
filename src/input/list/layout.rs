//! Where a list's header and columns are: as told, or else as guessed.

use super::grid::{Grid, Row};
use super::header;
use super::headings::{car_column, column_headed, destination_columns};
use crate::input::label::{has_digit, is_number};
use crate::input::text::{choices, excerpt};
use crate::input::{ReadError, ReadOptions, Remedy, Separator, Unit};
use crate::words::{Argument, msg};

#[derive(Clone, Debug, PartialEq, Eq)]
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
}

impl Layout {
    /// All but the column.
    pub(super) fn of(grid: &Grid, options: &ReadOptions) -> Self {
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
        let has_header = header.is_some() || (options.header.is_none() && header::starts_with_header(body));
        let start = header.or_else(|| index_of(body.first()?.number)).unwrap_or(0);
        let width = if has_header {
            grid.rows[start].cells.len()
        } else if grid.separator == Some(Separator::Space) {
            // Longer rows may have names of several words.
            body.iter().map(|row| row.width()).filter(|&width| width > 1).min().unwrap_or(usual_width)
        } else {
            usual_width
        };
        let full_width = grid.rows.iter().map(Row::width).max().unwrap_or(0);
        Self { start, has_header, width, full_width, column: None }
    }

    pub(super) fn header<'a>(&self, rows: &'a [Row]) -> Option<&'a Row> {
        self.has_header.then(|| &rows[self.start])
    }

    pub(super) fn choose_column(&self, rows: &[Row], options: &ReadOptions) -> Result<usize, ReadError> {
        let header = self.header(rows);
        if let Some(line @ 1..) = options.header.filter(|_| header.is_none()) {
            return Err(msg!(read_no_such_header, line = line.to_string()).into());
        }
        let columns = match header.filter(|header| header.width() > 0) {
            Some(header) => choices(header.filled()),
            None => Argument::from(msg!(read_column_range, last = self.full_width)),
        };
        if let Some(wanted) = options.column.as_deref() {
            let numbers = 1..=self.full_width.max(self.width);
            let by_number =
                wanted.parse().ok().filter(|number| numbers.contains(number)).map(|number: usize| number - 1);
            let found = by_number.or_else(|| column_headed(header?, wanted));
            return found.ok_or_else(|| msg!(read_no_such_column, name = excerpt(wanted), columns).into());
        }
        let first_heading = header.map(|header| header.cell(0));
        match header.map(destination_columns).as_deref() {
            _ if self.width == 1 && first_heading.is_some_and(|heading| heading.contains([',', ';'])) => {
                Err(msg!(read_rows_quoted).into())
            }
            Some(&[column]) => Ok(column),
            // As R writes a vector: row names, then the values.
            _ if self.width == 2 && first_heading == Some("") => Ok(1),
            _ if self.width == 1 && header.and_then(car_column).is_some() => Err(msg!(read_only_cars).into()),
            _ if self.width == 1 => Ok(0),
            _ => Err(ReadError::from(msg!(read_which_column, columns))
                .offering(Remedy::Column)
                .offering(Remedy::Unit(Unit::Name))),
        }
    }
}
