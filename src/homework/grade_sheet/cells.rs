//! Finds the byte range of each cell in a CSV file. The `csv` crate gives only the cells' texts.

use std::ops::Range;

use crate::words::{Message, msg};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// Returns the separator that gives the most columns. A column counts only if the headings and at
/// least one other line have it, because Moodle's headings contain colons that separate nothing.
pub(super) fn separator(bytes: &[u8]) -> u8 {
    let width = |&separator: &u8| {
        let lines = spans(bytes, separator).unwrap_or_default();
        let Some((headings, others)) = lines.split_first() else {
            return (0, 0);
        };
        let widest_other = others.iter().map(Vec::len).max().unwrap_or(0);
        (headings.len().min(widest_other), headings.len())
    };
    // In a tie, `max_by_key` takes the last separator, so the comma is preferred.
    [b':', b'\t', b';', b',']
        .into_iter()
        .max_by_key(width)
        .unwrap_or(b',')
}

/// Returns the byte ranges of each line's cells. Empty lines are left out.
pub(super) fn spans(bytes: &[u8], separator: u8) -> Result<Vec<Vec<Range<usize>>>, Message> {
    let mut start = if bytes.starts_with(BYTE_ORDER_MARK) {
        BYTE_ORDER_MARK.len()
    } else {
        0
    };
    let mut lines = Vec::new();
    let mut line = Vec::new();
    let mut is_quoted = false;
    // The added line break ends the last line, in case the file has none.
    for (at, &byte) in bytes.iter().chain(b"\n").enumerate().skip(start) {
        // Quotation marks count only in a cell that starts with one.
        if byte == b'"' && bytes[start] == b'"' {
            is_quoted = !is_quoted;
        } else if !is_quoted && [separator, b'\r', b'\n'].contains(&byte) {
            let ends_line = byte != separator;
            let is_empty_line = ends_line && at == start && line.is_empty();
            if !is_empty_line {
                line.push(start..at);
                if ends_line {
                    lines.push(std::mem::take(&mut line));
                }
            }
            start = at + 1;
        }
    }
    if is_quoted {
        Err(msg!(grade_sheet_open_quote))
    } else {
        Ok(lines)
    }
}

pub(super) fn unquoted(cell: &str) -> String {
    let inner = cell
        .strip_prefix('"')
        .and_then(|rest| rest.trim_end().strip_suffix('"'));
    inner.map_or_else(|| cell.to_owned(), |inner| inner.replace("\"\"", "\""))
}
