//! A text cut into rows and cells.

use csv::StringRecord;

use super::header;
use super::headings::{self, names_destination};
use crate::input::label::is_number;
use crate::input::text::{self, HIDDEN_MARK};
use crate::input::{ReadError, ReadOptions, Separator};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// Title rows and the header are looked for among this many rows.
pub(super) const HEAD_ROWS: usize = 60;
/// Cars, and as many rows again that are none.
pub(super) const MAX_ROWS: usize = 2 * MAX_CARS;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    /// Where it begins in the text.
    pub line: usize,
    /// What choices of rows call it: its line, or its place in a JSON list or a list on its side.
    pub number: usize,
    pub(super) cells: StringRecord,
    pub(super) is_hidden: bool,
    width: usize,
}

impl Row {
    pub(super) fn new(line: usize, number: usize, cells: StringRecord) -> Self {
        let last_filled = (0..cells.len()).rfind(|&column| !cells[column].trim().is_empty());
        Self { line, number, cells, is_hidden: false, width: last_filled.map_or(0, |last| last + 1) }
    }

    pub fn cell(&self, column: usize) -> &str {
        let raw = self.cells.get(column).unwrap_or_default();
        // Quotes after a separator and a space are left on by the CSV parser.
        let still_quoted = raw.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        still_quoted.filter(|_| raw.starts_with(' ')).unwrap_or(raw.trim())
    }

    /// Up to the last cell that holds something.
    pub fn width(&self) -> usize {
        self.width
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        (0..self.width).map(|column| self.cell(column)).filter(|cell| !cell.is_empty())
    }

    pub(super) fn is_comment(&self) -> bool {
        // A lone "#" heads a column of numbers.
        text::is_comment(self.cell(0)) && (self.cell(0) != "#" || self.width == 1)
    }
}

/// The rows that hold something.
pub(in crate::input) struct Grid {
    pub rows: Vec<Row>,
    /// None for JSON, and for the odd character that `sep=` may state.
    pub separator: Option<Separator>,
    /// Whether the rows are JSON objects, under their keys as a header.
    pub is_json: bool,
}

impl Grid {
    /// Up to `limit` rows.
    pub fn cut(text: &str, delimiter: u8, limit: usize) -> Result<Self, ReadError> {
        // Such a line would take many times its size in memory.
        if text.lines().any(|line| line.bytes().filter(|&byte| byte == delimiter).count() > 2 * MAX_CARS) {
            return Err(TrainError::TooManyCars.into());
        }
        let mut builder = csv::ReaderBuilder::new();
        let mut reader =
            builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
        let (mut rows, mut cells) = (Vec::new(), StringRecord::new());
        // Valid text in rows of any length leaves the parser nothing to fail on.
        while rows.len() < limit && reader.read_record(&mut cells).unwrap_or(false) {
            let Some(position) = cells.position() else { continue };
            // The parser counts the empty lines before a record as part of it.
            let raw = &text[position.byte() as usize..reader.position().byte() as usize];
            let record = raw.trim_start_matches('\n');
            let line = position.line() as usize + raw.len() - record.len();
            if limit > HEAD_ROWS && cells.as_slice().contains('\n') && raw.matches('"').count() % 2 == 1 {
                return Err(ReadError::from(msg!(read_quote_never_closed)).on_line(line));
            }
            let is_rule = delimiter == b'|' && cells.as_slice().chars().all(|c| "-: ".contains(c));
            let is_hidden = record.starts_with(HIDDEN_MARK);
            // Hidden rows say nothing about the layout, and the top of a list is cut for that alone.
            if is_rule || cells.as_slice().trim().is_empty() || (is_hidden && limit <= HEAD_ROWS) {
                continue;
            }
            let unmarked = cells.iter().skip(usize::from(is_hidden && delimiter == b'\t'));
            let cells = unmarked.filter(|cell| delimiter != b' ' || !cell.is_empty()).collect();
            rows.push(Row { is_hidden, ..Row::new(line, line, cells) });
        }
        let separator = Separator::ALL.into_iter().find(|separator| separator.byte() == delimiter);
        Ok(Self { rows, separator, is_json: false })
    }

    /// The rows that the layout is guessed from.
    pub(super) fn top(&self, options: &ReadOptions) -> Vec<&Row> {
        let counts = |row: &&Row| {
            (!row.is_hidden || options.take.contains(row.number)) && !options.leave_out.contains(row.number)
        };
        self.rows.iter().filter(counts).take(2 * HEAD_ROWS).collect()
    }

    pub fn has_known_header(&self) -> bool {
        header::named(&self.top(&ReadOptions::default())).is_some()
    }

    /// A list laid on its side, with a row such as "Destination, 1, 2, 1", becomes a column. Says
    /// whether it did so, and the row stood alone or by a row of positions.
    pub(super) fn stand_upright(&mut self) -> bool {
        let rows = self.top(&ReadOptions::default());
        let is_labelled = |row: &&&Row| row.width() > 2 && names_destination(row.cell(0));
        let Some(row) = rows.iter().find(is_labelled).filter(|_| rows.len() <= 10) else { return false };
        let is_last = rows.last().is_some_and(|last| last.line == row.line);
        let is_header = header::named(&rows).is_some() && (!is_last || headings::car_column(row).is_some());
        let all_are_labelled =
            rows.iter().all(|other| other.width() == row.width() && !is_number(other.cell(0)));
        let counts_up =
            |other: &&Row| (1..other.width()).all(|column| other.cell(column).parse() == Ok(column));
        let has_positions =
            all_are_labelled && row.width() > 4 && rows[0].line != row.line && counts_up(&rows[0]);
        let is_clear = has_positions || (rows.len() == 1 && row.width() > 4);
        let is_on_its_side = has_positions || (!is_header && (is_last || all_are_labelled));
        if is_on_its_side {
            let cell = |column| Row::new(row.line, column + 1, [row.cell(column)].into_iter().collect());
            self.rows = (0..row.width().min(MAX_CARS + 2)).map(cell).collect();
        }
        is_on_its_side && is_clear
    }
}
