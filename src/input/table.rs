//! Car lists: a row per car, with the destination in one column.

use super::ReadError;
use super::error::quoted;
use super::header::{self, heading_column};
use super::label::{Labels, key};
use super::rows::Row;
use crate::model::TrainError;
use crate::words::shortened;

const TOTALS: [&str; 7] = ["total", "totals", "sum", "count", "summe", "gesamt", "anzahl"];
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

pub(super) fn read(rows: &[Row], wanted: Option<&str>, labels: &mut Labels) -> Result<(), ReadError> {
    let named = header::find(rows, wanted);
    let start = named.unwrap_or_else(|| header::body_shape(rows).1);
    let rows_from_start = rows.get(start..).filter(|rows| !rows.is_empty()).ok_or(TrainError::Empty)?;
    let has_header = named.is_some() || header::starts_with_header(rows_from_start);
    let (header, body) =
        (has_header.then(|| &rows_from_start[0]), &rows_from_start[usize::from(has_header)..]);
    let width = header.map_or_else(|| header::body_shape(rows).0, |header| header.cells.len());
    let preview = preview(rows_from_start, has_header);
    let column = choose_column(header, width, wanted).map_err(|error| error.with_preview(preview.clone()))?;

    let car_column = header.and_then(header::car_column).filter(|&cars| cars != column);
    let mut car_names = Vec::new();
    let mut comments = 0;
    for row in body {
        if row.is_comment() && (row.cell(0).starts_with("# ") || width == 1 || row.cells.len() < width) {
            comments += 1;
        } else if row.width() > width {
            let cause = format!(
                "this row has {} cells, but the list has {width} columns; put names with a separator in quotes",
                row.width()
            );
            return Err(ReadError::new(cause).on_line(row.line));
        } else if width > 1 && header.is_some_and(|header| header.cells == row.cells) {
            labels.notes.push(format!("Skipped the repeated header on line {}.", row.line));
        } else if is_total(row, column) {
            labels.notes.push(format!("Skipped the total on line {}.", row.line));
        } else {
            labels
                .push(&super::guard::unguarded(row.cell(column)))
                .map_err(|error| error.on_line(row.line).with_preview(preview.clone()))?;
            car_names.extend(car_column.map(|cars| shortened(row.cell(cars), 200).replace('\n', " ")));
        }
    }
    if let Some(row) = body.iter().find(|row| row.cells.as_slice().contains('\n')) {
        labels.notes.push(format!("A quoted cell on line {} runs over several lines.", row.line));
    }
    labels.notes.truncate(5);
    if header.is_some_and(|header| is_out_of_order(header, body)) {
        labels.notes.push("The rows are not in order of position, and were read as they stand.".into());
    }
    labels.note_skipped(start, "title row");
    labels.note_skipped(comments, "comment line");
    if header.is_none() {
        labels.notes.push("There is no header, so the first row is a car.".into());
    }
    let heading = header.map(|header| header.cell(column)).filter(|heading| !heading.is_empty());
    labels.column = Some(heading.map_or_else(|| (column + 1).to_string(), |heading| shortened(heading, 60)));
    labels.car_names = car_column.map(|_| car_names);
    labels.preview = Some(preview);
    Ok(())
}

fn is_total(row: &Row, column: usize) -> bool {
    let caption = row.filled().next().filter(|&cell| cell.len() < 12 && cell != row.cell(column));
    caption.is_some_and(|cell| TOTALS.contains(&key(cell).trim_end_matches(':')))
}

fn is_out_of_order(header: &Row, body: &[Row]) -> bool {
    let column = ["position", "pos", "seq"].iter().find_map(|name| heading_column(header, name));
    column
        .is_some_and(|column| !body.iter().filter_map(|row| row.cell(column).parse::<u32>().ok()).is_sorted())
}

fn choose_column(header: Option<&Row>, width: usize, wanted: Option<&str>) -> Result<usize, ReadError> {
    let headings = || {
        let headings: Vec<_> =
            header.iter().flat_map(|header| header.filled()).take(12).map(quoted).collect();
        if headings.is_empty() { format!("1 to {width}") } else { headings.join(", ") }
    };
    let Some(wanted) = wanted else {
        return match header.map(header::destination_columns).as_deref() {
            Some(_) if width == 1 && header.is_some_and(|header| header.cell(0).contains([',', ';'])) => {
                Err(ReadError::new("each row is one quoted cell; save the list with a cell per column"))
            }
            Some(&[column]) => Ok(column),
            // As R writes a vector: row names, then the values.
            Some(_) if width == 2 && header.is_some_and(|header| header.cell(0).is_empty()) => Ok(1),
            _ if width == 1 && header.and_then(header::car_column).is_some() => {
                Err(ReadError::new("this list has a column of cars but none of destinations"))
            }
            _ if width == 1 => Ok(0),
            _ => Err(ReadError::new(format!(
                "this looks like a car list; choose its destination column from {}",
                headings()
            ))),
        };
    };
    let by_number =
        wanted.parse::<usize>().ok().filter(|number| (1..=width).contains(number)).map(|number| number - 1);
    (by_number.or_else(|| heading_column(header?, wanted))).ok_or_else(|| {
        ReadError::new(format!("there is no column {}; choose from {}", quoted(wanted), headings()))
    })
}

fn preview(rows: &[Row], has_header: bool) -> Preview {
    let rows = &rows[..rows.len().min(PREVIEW_ROWS)];
    let width = rows.iter().map(Row::width).max().unwrap_or(0).min(PREVIEW_COLUMNS);
    let cells = |row: &Row| (0..width).map(|column| shortened(row.cell(column), 100)).collect();
    Preview { rows: rows.iter().map(cells).collect(), has_header }
}
