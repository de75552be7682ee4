//! A sheet's cells, whatever the format, and their way into text.

use std::ops::{Range, RangeInclusive};

use crate::input::list::headings::is_heading;
use crate::input::text::HIDDEN_MARK;
use crate::input::{Lines, MAX_INPUT_BYTES, ReadError};
use crate::words::msg;

/// 100,000 cars in twenty columns.
const MAX_CELLS: usize = 2_100_000;

/// A row and a column, from 0.
pub(super) type Place = (u32, u32);

#[derive(Clone)]
struct Cell {
    place: Place,
    /// In the sheet's `texts`.
    text: Range<u32>,
}

#[derive(Default)]
pub(super) struct Sheet {
    /// Only those that hold something.
    cells: Vec<Cell>,
    texts: String,
    merges: Vec<RangeInclusive<Place>>,
    hidden_rows: Vec<RangeInclusive<u32>>,
    /// Counts cells, merges and hidden rows, so that memory and time are bounded.
    entries: usize,
}

impl Sheet {
    fn count(&mut self, entries: usize) -> Result<(), ReadError> {
        self.entries = self.entries.saturating_add(entries);
        if self.entries > MAX_CELLS {
            Err(msg!(file_too_many_cells, limit = MAX_CELLS).into())
        } else {
            Ok(())
        }
    }

    pub fn put(&mut self, place: Place, text: &str) -> Result<(), ReadError> {
        if text.trim().is_empty() {
            return Ok(());
        }
        self.count(1)?;
        if self.texts.len() + text.len() > MAX_INPUT_BYTES {
            return Err(ReadError::too_large());
        }
        let start = self.texts.len() as u32;
        self.texts.extend(
            text.chars().map(|c| if c.is_control() || c == '\u{2028}' || c == '\u{2029}' { ' ' } else { c }),
        );
        self.cells.push(Cell { place, text: start..self.texts.len() as u32 });
        Ok(())
    }

    pub fn merge(&mut self, range: RangeInclusive<Place>) -> Result<(), ReadError> {
        self.merges.push(range);
        self.count(1)
    }

    pub fn hide(&mut self, rows: RangeInclusive<u32>) -> Result<(), ReadError> {
        self.hidden_rows.push(rows);
        self.count(1)
    }

    fn text(&self, cell: &Cell) -> &str {
        &self.texts[cell.text.start as usize..cell.text.end as usize]
    }

    /// Of two cells in one place, the first stays.
    fn sort(&mut self) {
        self.cells.sort_by_key(|cell| cell.place);
        self.cells.dedup_by_key(|cell| cell.place);
    }

    fn width(&self) -> u32 {
        self.cells.iter().map(|cell| cell.place.1.saturating_add(1)).max().unwrap_or(0)
    }

    /// Copies each merged cell into its range, except where that would make up a car or a heading.
    fn fill_merges(&mut self) -> Result<(), ReadError> {
        let (own, width) = (self.cells.len(), self.width());
        for range in std::mem::take(&mut self.merges) {
            let (&(top, left), &(bottom, right)) = (range.start(), range.end());
            let cells_in = |sheet: &Self, row: u32| {
                let before =
                    |end: u64| sheet.cells[..own].partition_point(|cell| u64::from(cell.place.0) < end);
                before(u64::from(row) + 1) - before(row.into())
            };
            let Ok(index) = self.cells[..own].binary_search_by_key(&(top, left), |cell| cell.place) else {
                continue;
            };
            let cell = self.cells[index].clone();
            // A banner is no row of equal cells, and a wide heading heads its first column.
            let stays_narrow = cells_in(self, top) == 1 || is_heading(self.text(&cell));
            let right = if stays_narrow { left } else { right.min(width - 1) };
            for row in top..=bottom {
                self.count(right.saturating_sub(left) as usize + 1)?;
                // Some forms give each car two lines, and merge all of its cells.
                if width == 1 || cells_in(self, row) > 0 {
                    self.cells
                        .extend((left..=right).map(|column| Cell { place: (row, column), ..cell.clone() }));
                }
            }
        }
        Ok(())
    }

    /// Takes what the text needs from `room`.
    pub fn into_text(mut self, room: &mut usize) -> Result<String, ReadError> {
        self.sort();
        self.fill_merges()?;
        self.sort();
        let mut hidden = Lines::default();
        self.hidden_rows.sort_by_key(|rows| *rows.start());
        for rows in self.hidden_rows.iter().filter(|rows| (*rows.end() as usize) < MAX_INPUT_BYTES) {
            hidden.set(*rows.start() as usize..=*rows.end() as usize, true);
        }
        let mut text = String::new();
        let mut write = |piece: &str, times: u32| {
            *room = room
                .checked_sub(piece.len().saturating_mul(times as usize))
                .ok_or_else(ReadError::too_large)?;
            text.extend(std::iter::repeat_n(piece, times as usize));
            Ok::<_, ReadError>(())
        };
        let (width, mut last_row) = (self.width(), 0);
        for cells in self.cells.chunk_by(|one, next| one.place.0 == next.place.0) {
            let (row, mut column) = (cells[0].place.0, 0);
            write("\n", row - std::mem::replace(&mut last_row, row))?;
            write(HIDDEN_MARK, hidden.contains(row as usize).into())?;
            for cell in cells {
                write("\t", cell.place.1 - std::mem::replace(&mut column, cell.place.1))?;
                let value = self.text(cell);
                // Quotes keep a cell whole however the text is split later.
                if value.contains([',', ';', '"']) {
                    write(&format!("\"{}\"", value.replace('"', "\"\"")), 1)?;
                } else {
                    write(value, 1)?;
                }
            }
            // The header reaches over all columns, so that those with no heading are part of the list.
            let is_header = row < 100
                && cells.len() > 1
                && cells.iter().take(100).any(|cell| is_heading(self.text(cell)));
            write("\t", if is_header { width - 1 - column } else { 0 })?;
        }
        Ok(text)
    }
}
