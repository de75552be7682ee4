//! Holds a sheet's cells, whatever the workbook's format, and writes them as text.

use std::ops::{Range, RangeInclusive};

use super::values::{CellPlace, CellValue, SheetCell, correct};
use crate::input::headings::is_heading;
use crate::input::text::{HIDDEN_COLUMNS_MARK, HIDDEN_MARK, UNCALCULATED};
use crate::input::{Lines, MAX_INPUT_BYTES, ReadError, ReadResult};
use crate::words::msg;

/// The limit leaves room for 100,000 cars in twenty columns.
const MAX_CELLS: usize = 2_100_000;
/// A header is looked for among this many rows, and among this many cells of each.
const HEADER_SEARCH_LIMIT: usize = 100;

#[derive(Default)]
pub(super) struct Worksheet {
    /// The cells that hold something.
    cells: Vec<SheetCell>,
    /// The texts of all cells, end to end. One string takes far less memory than a string for each
    /// cell.
    texts: String,
    merges: Vec<RangeInclusive<CellPlace>>,
    /// The hidden rows, counted from 1.
    hidden_rows: Lines,
    /// The hidden columns, counted from 1. `Lines` is a set of numbers, so it serves for columns
    /// too.
    hidden_columns: Lines,
    /// The count of cells, merges and hidden ranges. It is limited, so that memory and time are
    /// bounded.
    entries: usize,
    shown_bytes: usize,
    /// Whether the workbook asks to have its formulas calculated when it is opened.
    pub is_stale: bool,
}

impl Worksheet {
    /// Counts more entries, and fails if the sheet then has too many.
    fn add_entries(&mut self, entries: usize) -> ReadResult {
        self.entries = self.entries.saturating_add(entries);
        if self.entries > MAX_CELLS {
            Err(msg!(file_too_many_cells, limit = MAX_CELLS).into())
        } else {
            Ok(())
        }
    }

    /// Appends `text` to `texts`, with spaces for line breaks and tabs, and returns its range
    /// there.
    fn keep(&mut self, text: &str) -> Range<u32> {
        let start = self.texts.len() as u32;
        let is_break = |c: char| c.is_control() || c == '\u{2028}' || c == '\u{2029}';
        self.texts
            .extend(text.chars().map(|c| if is_break(c) { ' ' } else { c }));
        start..self.texts.len() as u32
    }

    pub fn put(&mut self, place: CellPlace, value: &CellValue) -> ReadResult {
        self.shown_bytes += value.text().trim().len();
        if self.shown_bytes > MAX_INPUT_BYTES {
            return Err(ReadError::too_large());
        } else if value.text().trim().is_empty() {
            return Ok(());
        }
        let text = self.keep(value.text().trim());
        let exact = value.exact.as_deref().unwrap_or_default();
        let exact = if exact == value.text() {
            text.clone()
        } else {
            self.keep(exact)
        };
        self.cells.push(SheetCell {
            place,
            text,
            exact,
            is_formula: value.is_formula,
        });
        self.add_entries(1)
    }

    pub fn merge(&mut self, range: RangeInclusive<CellPlace>) -> ReadResult {
        self.merges.push(range);
        self.add_entries(1)
    }

    /// Hides the rows or the columns from `first` to `last`, counted from 1.
    pub fn hide(&mut self, first: u32, last: u32, are_rows: bool) -> ReadResult {
        let hidden = if are_rows {
            &mut self.hidden_rows
        } else {
            &mut self.hidden_columns
        };
        if first <= last && (last as usize) < MAX_INPUT_BYTES {
            hidden.add(first as usize..=last as usize);
        }
        self.add_entries(1)
    }

    fn text(&self, range: &Range<u32>) -> &str {
        &self.texts[range.start as usize..range.end as usize]
    }

    /// Sorts the cells by their places. Of two cells in one place, the first stays.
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

    /// Counts the cells of a row among the first `own` cells, which are the sheet's own and are
    /// sorted.
    fn own_cells_in(&self, own: usize, row: u32) -> usize {
        let cells = &self.cells[..own];
        let start = cells.partition_point(|cell| cell.place.0 < row);
        let end = cells.partition_point(|cell| cell.place.0 <= row);
        end - start
    }

    /// Copies each merged cell into its range, except where that would make up a car or a heading.
    fn fill_merges(&mut self) -> ReadResult {
        let (own, width) = (self.cells.len(), self.width());
        for range in std::mem::take(&mut self.merges) {
            let (&(top, left), &(bottom, right)) = (range.start(), range.end());
            let Ok(index) = self.cells[..own].binary_search_by_key(&(top, left), |cell| cell.place)
            else {
                continue;
            };
            let cell = self.cells[index].clone();
            // A cell that is alone in its row is a banner, and a wide heading heads only its first
            // column. Neither is copied sideways.
            let stays_narrow =
                self.own_cells_in(own, top) == 1 || is_heading(self.text(&cell.text));
            let right = if stays_narrow {
                left
            } else {
                right.min(width - 1)
            };
            for row in top..=bottom {
                self.add_entries(right.saturating_sub(left) as usize + 1)?;
                // An empty row stays empty, because some forms give each car two lines and merge
                // all of its cells.
                if width == 1 || self.own_cells_in(own, row) > 0 {
                    self.cells.extend((left..=right).map(|column| SheetCell {
                        place: (row, column),
                        ..cell.clone()
                    }));
                }
            }
        }
        Ok(())
    }

    /// Writes the sheet as text, and subtracts the text's bytes from `room`.
    pub fn into_text(mut self, room: &mut usize) -> ReadResult<String> {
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
            write("\n", row - last_row)?;
            last_row = row;
            if self.hidden_rows.contains(row as usize + 1) {
                write(HIDDEN_MARK, 1)?;
            }
            for cell in cells {
                write("\t", cell.place.1 - column)?;
                column = cell.place.1;
                let value = self.text(&cell.text);
                // Quotes keep a cell whole however the text is split later.
                if value.contains([',', ';', '"']) {
                    write(&format!("\"{}\"", value.replace('"', "\"\"")), 1)?;
                } else {
                    write(value, 1)?;
                }
            }
            // The header is padded to the full width, so that columns with no heading are part of
            // the list.
            let mut first_cells = cells.iter().take(HEADER_SEARCH_LIMIT);
            let is_header = (row as usize) < HEADER_SEARCH_LIMIT
                && cells.len() > 1
                && first_cells.any(|cell| is_heading(self.text(&cell.text)));
            if is_header {
                write("\t", width - 1 - column)?;
            }
        }
        let filled = self.cells.iter().map(|cell| cell.place.1 as usize + 1);
        let hidden = Lines::of(filled.filter(|&at| self.hidden_columns.contains(at)));
        if !hidden.is_empty() {
            write(&format!("{HIDDEN_COLUMNS_MARK}{hidden}"), 1)?;
        }
        Ok(text)
    }
}
