//! A text cut into rows and cells.

use csv::StringRecord;

use crate::input::row::Row;
use crate::input::text::HIDDEN_MARK;
use crate::input::{Lines, Outcome, ReadError, ReadOptions, Separator};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// Title rows and the header are looked for among this many rows.
pub(super) const HEAD_ROWS: usize = 60;
/// Cars, and as many rows again that are none.
pub(super) const MAX_ROWS: usize = 2 * MAX_CARS;

/// The rows that hold something.
#[derive(Default)]
pub(in crate::input) struct Grid {
    pub rows: Vec<Row>,
    /// None for JSON, and for the odd character that `sep=` may state.
    pub separator: Option<Separator>,
    /// Whether the rows are JSON objects, under their keys as a header.
    pub is_json: bool,
    /// In JSON, how many of the columns the first object has.
    pub first_object_width: usize,
    pub hidden_columns: Lines,
}

impl Grid {
    /// Up to `limit` rows.
    pub fn cut(text: &str, delimiter: u8, limit: usize) -> Outcome<Self> {
        // Such a line would take many times its size in memory.
        if text
            .lines()
            .any(|line| line.bytes().filter(|&byte| byte == delimiter).count() > 2 * MAX_CARS)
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
        // Valid text in rows of any length leaves the parser nothing to fail on.
        while rows.len() < limit && reader.read_record(&mut cells).unwrap_or(false) {
            let Some(position) = cells.position() else {
                continue;
            };
            // The parser counts the empty lines before a record as part of it.
            let raw = &text[position.byte() as usize..reader.position().byte() as usize];
            let record = raw.trim_start_matches('\n');
            let line = position.line() as usize + raw.len() - record.len();
            if limit > HEAD_ROWS
                && cells.as_slice().contains('\n')
                && raw.matches('"').count() % 2 == 1
            {
                return Err(ReadError::from(msg!(read_quote_never_closed)).on_line(line));
            }
            let is_rule = delimiter == b'|' && cells.as_slice().chars().all(|c| "-: ".contains(c));
            let is_hidden = record.starts_with(HIDDEN_MARK);
            // Hidden rows say nothing about the layout, and the top of a list is cut for that alone.
            if is_rule || cells.as_slice().trim().is_empty() || (is_hidden && limit <= HEAD_ROWS) {
                continue;
            }
            let unmarked = cells
                .iter()
                .skip(usize::from(is_hidden && delimiter == b'\t'));
            let cells = unmarked
                .filter(|cell| delimiter != b' ' || !cell.is_empty())
                .collect();
            rows.push(Row {
                is_hidden,
                ..Row::new(line, line, cells)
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

    /// The rows that the layout is guessed from.
    pub(super) fn top(&self, options: &ReadOptions) -> Vec<&Row> {
        let counts = |row: &&Row| {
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
