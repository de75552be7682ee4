//! A sheet's cells, whatever the format, and their way into text.

use std::ops::{Range, RangeInclusive};

use super::values::{Cell, Place, Value, correct};
use crate::input::headings::is_heading;
use crate::input::text::{HIDDEN_COLUMNS_MARK, HIDDEN_MARK, UNCALCULATED};
use crate::input::{Lines, MAX_INPUT_BYTES, Outcome, ReadError};
use crate::words::msg;

/// 100,000 cars in twenty columns.
const MAX_CELLS: usize = 2_100_000;

#[derive(Default)]
pub(super) struct Sheet {
    /// Only those that hold something.
    cells: Vec<Cell>,
    texts: String,
    merges: Vec<RangeInclusive<Place>>,
    /// Both count from 1.
    hidden_rows: Lines,
    hidden_columns: Lines,
    /// Counts cells, merges and hidden lines, so that memory and time are bounded.
    entries: usize,
    shown_bytes: usize,
    /// Whether the workbook asks to have its formulas worked out when it is opened.
    pub is_stale: bool,
}

impl Sheet {
    fn count(&mut self, entries: usize) -> Outcome {
        self.entries = self.entries.saturating_add(entries);
        if self.entries > MAX_CELLS {
            Err(msg!(file_too_many_cells, limit = MAX_CELLS).into())
        } else {
            Ok(())
        }
    }

    fn keep(&mut self, text: &str) -> Range<u32> {
        let start = self.texts.len() as u32;
        let is_break = |c: char| c.is_control() || c == '\u{2028}' || c == '\u{2029}';
        self.texts
            .extend(text.chars().map(|c| if is_break(c) { ' ' } else { c }));
        start..self.texts.len() as u32
    }

    pub fn put(&mut self, place: Place, value: &Value) -> Outcome {
        self.shown_bytes += value.text().trim().len();
        if self.shown_bytes > MAX_INPUT_BYTES {
            return Err(ReadError::too_large());
        } else if value.text().trim().is_empty() {
            return Ok(());
        }
        let (text, exact) = (
            self.keep(value.text().trim()),
            value.exact.as_deref().unwrap_or_default(),
        );
        let exact = if exact == value.text() {
            text.clone()
        } else {
            self.keep(exact)
        };
        self.cells.push(Cell {
            place,
            text,
            exact,
            is_formula: value.is_formula,
        });
        self.count(1)
    }

    pub fn merge(&mut self, range: RangeInclusive<Place>) -> Outcome {
        self.merges.push(range);
        self.count(1)
    }

    /// Rows or columns, counted from 1.
    pub fn hide(&mut self, first: u32, last: u32, are_rows: bool) -> Outcome {
        let hidden = if are_rows {
            &mut self.hidden_rows
        } else {
            &mut self.hidden_columns
        };
        if first <= last && (last as usize) < MAX_INPUT_BYTES {
            hidden.add(first as usize..=last as usize);
        }
        self.count(1)
    }

    fn text(&self, range: &Range<u32>) -> &str {
        &self.texts[range.start as usize..range.end as usize]
    }

    /// Of two cells in one place, the first stays.
    fn sort(&mut self) {
        self.cells.sort_by_key(|cell| cell.place);
        self.cells.dedup_by_key(|cell| cell.place);
    }

    fn width(&self) -> u32 {
        self.cells
            .iter()
            .map(|cell| cell.place.1.saturating_add(1))
            .max()
            .unwrap_or(0)
    }

    /// Copies each merged cell into its range, except where that would make up a car or a heading.
    fn fill_merges(&mut self) -> Outcome {
        let (own, width) = (self.cells.len(), self.width());
        for range in std::mem::take(&mut self.merges) {
            let (&(top, left), &(bottom, right)) = (range.start(), range.end());
            let cells_in = |sheet: &Self, row: u32| {
                let before = |end: u64| {
                    sheet.cells[..own].partition_point(|cell| u64::from(cell.place.0) < end)
                };
                before(u64::from(row) + 1) - before(row.into())
            };
            let Ok(index) = self.cells[..own].binary_search_by_key(&(top, left), |cell| cell.place)
            else {
                continue;
            };
            let cell = self.cells[index].clone();
            // A banner is no row of equal cells, and a wide heading heads its first column.
            let stays_narrow = cells_in(self, top) == 1 || is_heading(self.text(&cell.text));
            let right = if stays_narrow {
                left
            } else {
                right.min(width - 1)
            };
            for row in top..=bottom {
                self.count(right.saturating_sub(left) as usize + 1)?;
                // Some forms give each car two lines, and merge all of its cells.
                if width == 1 || cells_in(self, row) > 0 {
                    self.cells.extend((left..=right).map(|column| Cell {
                        place: (row, column),
                        ..cell.clone()
                    }));
                }
            }
        }
        Ok(())
    }

    /// Takes what the text needs from `room`.
    pub fn into_text(mut self, room: &mut usize) -> Outcome<String> {
        let uncalculated = self.keep(UNCALCULATED);
        correct(&mut self.cells, &self.texts, &uncalculated, self.is_stale);
        self.sort();
        self.fill_merges()?;
        self.sort();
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
            write(
                HIDDEN_MARK,
                self.hidden_rows.contains(row as usize + 1).into(),
            )?;
            for cell in cells {
                write(
                    "\t",
                    cell.place.1 - std::mem::replace(&mut column, cell.place.1),
                )?;
                let value = self.text(&cell.text);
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
                && cells
                    .iter()
                    .take(100)
                    .any(|cell| is_heading(self.text(&cell.text)));
            write("\t", if is_header { width - 1 - column } else { 0 })?;
        }
        let filled = self.cells.iter().map(|cell| cell.place.1 as usize + 1);
        let hidden = Lines::of(filled.filter(|&at| self.hidden_columns.contains(at)));
        write(
            &format!("{HIDDEN_COLUMNS_MARK}{hidden}"),
            (!hidden.is_empty()).into(),
        )?;
        Ok(text)
    }
}
