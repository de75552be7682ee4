//! Tells whether text is a car list, and cuts it into rows and cells.

use csv::StringRecord;

use super::header::{self, HEAD_ROWS};
use super::label::is_number;
use super::{ReadError, ReadOptions, text, wrapping};
use crate::model::{MAX_CARS, TrainError};

pub(super) struct Row {
    pub line: usize,
    pub cells: StringRecord,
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
        let after_space = self.cells.get(column).is_some_and(|raw| raw.starts_with(' '));
        let still_quoted = || cell.strip_prefix('"')?.strip_suffix('"').filter(|_| after_space);
        still_quoted().unwrap_or(cell)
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
    let is_bracketed = wrapping::unwrap(plain, plain).is_ok_and(|body| body.is_bracketed);
    if options.column.is_none() && stated.is_none() && (options.unit.is_some() || is_bracketed) {
        return Ok(None);
    }
    let aligned = with_tabs_for_alignment(text);
    let text = aligned.as_deref().unwrap_or(text);
    // The last of equally likely delimiters wins, and a comma is the likeliest to be part of a cell.
    let candidates =
        [b' ', b'|', b',', b';', b'\t'].into_iter().filter(|&d| d == b'\t' || text.as_bytes().contains(&d));
    let weighed = candidates
        .filter_map(|delimiter| Some((evidence(text, delimiter, options.column.as_deref())?, delimiter)));
    let guess = || weighed.max_by_key(|&(evidence, _)| evidence).map(|(_, delimiter)| delimiter);
    let Some(delimiter) = stated.or_else(guess) else { return Ok(None) };
    let mut rows = parse(text, delimiter, MAX_CARS + 2 * HEAD_ROWS)?;
    if rows.len() == MAX_CARS + 2 * HEAD_ROWS {
        return Err(TrainError::TooManyCars.into());
    }
    rows.drain(..rows.len().min(usize::from(stated.is_some())));
    transpose_labelled_row(&mut rows);
    Ok(Some(rows))
}

/// What speaks for a delimiter, weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Evidence {
    is_list_of_columns: bool,
    has_known_heading: bool,
    has_columns: bool,
}

fn evidence(text: &str, delimiter: u8, column: Option<&str>) -> Option<Evidence> {
    let mut rows = parse(text, delimiter, HEAD_ROWS).ok()?;
    transpose_labelled_row(&mut rows);
    let header = header::find(&rows, column).map(|index| &rows[index]);
    // Spaces are too common in names to part columns on weaker evidence.
    let is_plausible = delimiter != b' '
        || match header {
            Some(header) => header.width() > 1 && header::car_column(header).is_some(),
            None => rows.iter().flat_map(Row::filled).all(is_number),
        };
    let is_list = header.is_some() || header::looks_like_list(&rows);
    let has_columns = header.map_or_else(|| header::body_shape(&rows).0, Row::width) > 1;
    let evidence = Evidence {
        is_list_of_columns: is_list && has_columns,
        has_known_heading: header.is_some(),
        has_columns,
    };
    (is_plausible && (is_list || column.is_some())).then_some(evidence)
}

/// Columns that are lined up with runs of spaces under a header, as in a PDF or a printed data frame.
fn with_tabs_for_alignment(text: &str) -> Option<String> {
    fn cells(line: &str) -> impl Iterator<Item = &str> {
        line.split("  ").map(str::trim).filter(|cell| !cell.is_empty())
    }
    let mut lines = text::filled_lines(text).map(|(_, line)| line);
    let (header, width) = (lines.next()?, cells(lines.clone().next()?).count());
    // A data frame's index column has no heading.
    let unheaded = width.checked_sub(cells(header).count()).filter(|&columns| columns <= 1)?;
    let is_aligned = width > 1
        && cells(header).any(header::names_destination)
        && lines.all(|line| cells(line).count() == width);
    let row = |line: &str| {
        "\t".repeat(if line.trim() == header { unheaded } else { 0 })
            + &cells(line).collect::<Vec<_>>().join("\t")
            + "\n"
    };
    (is_aligned && !text.contains('\t')).then(|| text.lines().map(row).collect())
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
