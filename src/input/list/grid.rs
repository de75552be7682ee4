//! A text cut into rows and cells.

use csv::StringRecord;

use crate::input::row::ListRow;
use crate::input::text::HIDDEN_MARK;
use crate::input::{Lines, ReadError, ReadOptions, ReadResult, Separator};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// Title rows and the header are looked for among this many rows.
pub(super) const HEAD_ROWS: usize = 60;
/// The most rows that a list may have: one for each car, and as many again that are not cars.
pub(super) const MAX_ROWS: usize = 2 * MAX_CARS;
/// A line with more separators is refused, because its cells would take many times its size in
/// memory.
const MOST_SEPARATORS_IN_LINE: usize = 2 * MAX_CARS;

/// The rows of a text that hold something.
#[derive(Default)]
pub(in crate::input) struct CellGrid {
    pub rows: Vec<ListRow>,
    /// The separator is `None` for JSON, and for an unusual character that a line `sep=` states.
    pub separator: Option<Separator>,
    /// Whether the rows are JSON objects, under their keys as a header.
    pub is_json: bool,
    /// The number of columns that the first object has, if the rows are JSON objects.
    pub first_object_width: usize,
    pub hidden_columns: Lines,
}

impl CellGrid {
    /// Cuts up to `limit` rows from the text. A limit of [`HEAD_ROWS`] or less means that the rows
    /// are only wanted for guessing the separator.
    pub fn cut(text: &str, delimiter: u8, limit: usize) -> ReadResult<Self> {
        let is_trial = limit <= HEAD_ROWS;
        let separators_in = |line: &str| line.bytes().filter(|&byte| byte == delimiter).count();
        if text
            .lines()
            .any(|line| separators_in(line) > MOST_SEPARATORS_IN_LINE)
        {
            return Err(TrainError::TooManyCars.into());
        }
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter)
            .from_reader(text.as_bytes());
        let (mut rows, mut cells) = (Vec::new(), StringRecord::new());
        // The parser cannot fail, because the text is valid UTF-8 and rows may have any length.
        while rows.len() < limit && reader.read_record(&mut cells).unwrap_or(false) {
            let Some(position) = cells.position() else {
                continue;
            };
            // The parser counts the empty lines before a record as part of it.
            let raw = &text[position.byte() as usize..reader.position().byte() as usize];
            let record = raw.trim_start_matches('\n');
            let line = position.line() as usize + raw.len() - record.len();
            let has_open_quote =
                cells.as_slice().contains('\n') && raw.matches('"').count() % 2 == 1;
            if has_open_quote && !is_trial {
                return Err(ReadError::from(msg!(read_quote_never_closed)).on_line(line));
            }
            let is_rule = delimiter == b'|' && cells.as_slice().chars().all(|c| "-: ".contains(c));
            let is_hidden = record.starts_with(HIDDEN_MARK);
            // A trial skips hidden rows, because they say nothing about the layout.
            if is_rule || cells.as_slice().trim().is_empty() || (is_hidden && is_trial) {
                continue;
            }
            let unmarked = cells
                .iter()
                .skip(usize::from(is_hidden && delimiter == b'\t'));
            let cells = unmarked
                .filter(|cell| delimiter != b' ' || !cell.is_empty())
                .collect();
            rows.push(ListRow {
                is_hidden,
                ..ListRow::new(line, line, cells)
            });
        }
        let separator = Separator::ALL
            .into_iter()
            .find(|separator| separator.byte() == delimiter);
        Ok(Self {
            rows,
            separator,
            ..Self::default()
        })
    }

    /// Returns the rows that the layout is guessed from.
    pub(super) fn top(&self, options: &ReadOptions) -> Vec<&ListRow> {
        let counts = |row: &&ListRow| {
            (!row.is_hidden || options.take.contains(row.number))
                && !options.leave_out.contains(row.number)
        };
        self.rows
            .iter()
            .filter(counts)
            .take(2 * HEAD_ROWS)
            .collect()
    }
}
