//! Car lists: a row per car, with the destination in one column.

use csv::StringRecord;

use super::error::quoted;
use super::header::{self, HEAD_ROWS};
use super::label::{Labels, is_number, key};
use super::{FORMULA_STARTS, ReadError, ReadOptions, text, wrapping};
use crate::model::{MAX_CARS, TrainError};
use crate::phrase::shortened;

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

pub(super) struct Row {
    line: usize,
    cells: StringRecord,
    width: usize,
}

impl Row {
    pub fn new(line: usize, cells: StringRecord) -> Self {
        let width =
            (0..cells.len()).rfind(|&column| !cells[column].trim().is_empty()).map_or(0, |last| last + 1);
        Self { line, cells, width }
    }

    /// Trimmed, and without the apostrophe that keeps a spreadsheet from running it as a formula.
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).unwrap_or_default().trim();
        let guarded = cell.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA_STARTS));
        let after_space = self.cells.get(column).is_some_and(|raw| raw.starts_with(' '));
        let still_quoted = || cell.strip_prefix('"')?.strip_suffix('"').filter(|_| after_space);
        guarded.or_else(still_quoted).unwrap_or(cell)
    }

    /// Up to the last cell that holds something.
    pub fn width(&self) -> usize {
        self.width
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        (0..self.width).map(|column| self.cell(column)).filter(|cell| !cell.is_empty())
    }

    pub fn is_comment(&self) -> bool {
        // A lone "#" heads a column of numbers.
        text::is_comment(self.cell(0)) && (self.cell(0) != "#" || self.width == 1)
    }
}

/// The rows of `text` if it is a car list. `plain` is the same without comment lines.
pub(super) fn detect(text: &str, plain: &str, options: &ReadOptions) -> Result<Option<Vec<Row>>, ReadError> {
    let stated =
        text.trim_start().lines().next().and_then(|line| line.trim_matches('"').strip_prefix("sep="));
    let stated = stated.and_then(|rest| rest.bytes().next()).filter(u8::is_ascii);
    let is_bracketed = wrapping::unwrap(plain).is_ok_and(|body| body.is_bracketed);
    if options.column.is_none() && stated.is_none() && (options.unit.is_some() || is_bracketed) {
        return Ok(None);
    }
    let likelihood = |delimiter: u8| {
        let mut rows = parse(text, delimiter, HEAD_ROWS).ok()?;
        transpose_labelled_row(&mut rows);
        let width = header::body_shape(&rows).0;
        let named = chosen_header(&rows, options.column.as_deref()).or_else(|| header::named_header(&rows));
        let named = named.map(|index| &rows[index]);
        // Spaces are too common in names to part columns on weaker evidence.
        let is_plausible = delimiter != b' '
            || named.map_or_else(
                || rows.iter().flat_map(Row::filled).all(is_number),
                |row| row.width() > 1 && header::car_column(row).is_some(),
            );
        let is_list = named.is_some() || header::looks_like_list(&rows);
        let breadth = named.map_or(width, Row::width);
        (is_plausible && (is_list || options.column.is_some())).then_some((
            is_list && breadth > 1,
            named.is_some(),
            breadth > 1,
            delimiter,
        ))
    };
    // The last of equally likely delimiters wins, and a comma is the likeliest to be part of a cell.
    let candidates =
        [b' ', b'|', b',', b';', b'\t'].into_iter().filter(|&d| d == b'\t' || text.as_bytes().contains(&d));
    let guess = || {
        candidates
            .filter_map(likelihood)
            .max_by_key(|&(list, named, wide, _)| (list, named, wide))
            .map(|found| found.3)
    };
    let Some(delimiter) = stated.or_else(guess) else { return Ok(None) };
    let mut rows = parse(text, delimiter, MAX_CARS + 2 * HEAD_ROWS)?;
    if rows.len() == MAX_CARS + 2 * HEAD_ROWS {
        return Err(TrainError::TooManyCars.into());
    }
    rows.drain(..rows.len().min(usize::from(stated.is_some())));
    transpose_labelled_row(&mut rows);
    Ok(Some(rows))
}

/// Up to `limit` rows that hold something.
fn parse(text: &str, delimiter: u8, limit: usize) -> Result<Vec<Row>, ReadError> {
    // Such a line would take many times its size in memory.
    if text.lines().any(|line| line.bytes().filter(|&byte| byte == delimiter).count() > 2 * MAX_CARS) {
        return Err(TrainError::TooManyCars.into());
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let (mut rows, mut cells) = (Vec::new(), StringRecord::new());
    while rows.len() < limit
        && reader.read_record(&mut cells).map_err(|error| ReadError::new(error.to_string()))?
    {
        let Some(position) = cells.position() else { continue };
        // The reader counts the empty lines before a record as part of it.
        let raw = &text[position.byte() as usize..reader.position().byte() as usize];
        let line = position.line() as usize + raw.len() - raw.trim_start_matches('\n').len();
        if limit > HEAD_ROWS && cells.as_slice().contains('\n') && raw.matches('"').count() % 2 == 1 {
            return Err(ReadError::new("a quotation mark opens here and is never closed").on_line(line));
        }
        let is_rule = delimiter == b'|' && cells.as_slice().chars().all(|c| "-: ".contains(c));
        if !is_rule && !cells.as_slice().trim().is_empty() {
            let cells = cells.iter().filter(|cell| delimiter != b' ' || !cell.is_empty()).collect();
            rows.push(Row::new(line, cells));
        }
    }
    Ok(rows)
}

/// A list laid on its side, with a row such as "Destination, 1, 2, 1", becomes a column.
fn transpose_labelled_row(rows: &mut Vec<Row>) {
    let is_labelled = |row: &&Row| row.width() > 2 && header::names_destination(row.cell(0));
    let Some(row) = rows.iter().find(is_labelled).filter(|_| rows.len() <= 10) else { return };
    let is_last = rows.last().is_some_and(|last| last.line == row.line);
    let is_header = header::named_header(rows).is_some() && (!is_last || header::car_column(row).is_some());
    if !is_header
        && (is_last || rows.iter().all(|other| other.width() == row.width() && !is_number(other.cell(0))))
    {
        let cell = |column| Row::new(row.line, StringRecord::from(vec![row.cell(column)]));
        *rows = (0..row.width().min(MAX_CARS + 2)).map(cell).collect();
    }
}

fn heading_column(row: &Row, name: &str) -> Option<usize> {
    let wanted = key(name);
    (0..row.width().min(1000)).find(|&column| key(row.cell(column)) == wanted)
}

/// The row with the heading that the user asked for.
fn chosen_header(rows: &[Row], column: Option<&str>) -> Option<usize> {
    let name = column.filter(|name| name.parse::<usize>().is_err())?;
    rows.iter().take(HEAD_ROWS).position(|row| heading_column(row, name).is_some())
}

pub(super) fn read(rows: &[Row], wanted: Option<&str>, labels: &mut Labels) -> Result<(), ReadError> {
    let named = chosen_header(rows, wanted).or_else(|| header::named_header(rows));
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
        } else {
            labels
                .push(row.cell(column))
                .map_err(|error| error.on_line(row.line).with_preview(preview.clone()))?;
            car_names.extend(car_column.map(|cars| shortened(row.cell(cars), 200).replace('\n', " ")));
        }
    }
    if let Some(row) = body.iter().find(|row| row.cells.as_slice().contains('\n')) {
        labels.notes.push(format!("A quoted cell on line {} runs over several lines.", row.line));
    }
    labels.notes.truncate(5);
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

fn choose_column(header: Option<&Row>, width: usize, wanted: Option<&str>) -> Result<usize, ReadError> {
    let headings = || {
        let headings: Vec<_> =
            header.iter().flat_map(|header| header.filled()).take(12).map(quoted).collect();
        if headings.is_empty() { format!("1 to {width}") } else { headings.join(", ") }
    };
    let Some(wanted) = wanted else {
        return match header.map(header::destination_columns).as_deref() {
            Some(&[column]) => Ok(column),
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
