//! Columns that are lined up with runs of spaces, as in a PDF or a printed data frame.

use super::grid::HEAD_ROWS;
use crate::input::headings::destination_rank;
use crate::input::label::has_digit;
use crate::input::text::{filled_lines, is_comma};

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split("  ").map(str::trim).filter(|cell| !cell.is_empty())
}

/// Whether a line near the top heads such columns, with the destinations among them.
pub(super) fn has_header(text: &str) -> bool {
    let lines: Vec<_> = filled_lines(text).map(|(_, line)| line).take(2 * HEAD_ROWS).collect();
    !text.contains('\t') && (1..lines.len()).any(|index| heads(lines[index - 1], &lines[index..]))
}

fn heads(header: &str, rows: &[&str]) -> bool {
    let width = cells(header).count() + usize::from(has_row_names(header, rows));
    let has_other_separator = header.contains('|') || cells(header).any(|cell| cell.ends_with(is_comma));
    // Where a wide value fills its column, only single spaces part the cells.
    let is_cramped = |row: &&str| {
        row.split(' ').next().is_some_and(has_digit)
            && cells(row).count() < width
            && row.split_whitespace().count() >= header.split_whitespace().count()
    };
    width > 1
        && !has_other_separator
        && cells(header).any(|cell| destination_rank(cell).is_some())
        && rows.iter().any(|row| cells(row).count() == width)
        && !rows.iter().any(is_cramped)
}

/// A data frame prints them with no heading.
fn has_row_names(header: &str, rows: &[&str]) -> bool {
    let width = cells(header).count();
    rows.iter().all(|row| cells(row).count() == width + 1)
}

pub(super) fn with_tabs(text: &str) -> String {
    let lines: Vec<_> = filled_lines(text).map(|(_, line)| line).collect();
    let short_header =
        lines.split_first().filter(|(header, rows)| has_row_names(header, rows) && heads(header, rows));
    let row = |line: &str| {
        let indent = if short_header.is_some_and(|(header, _)| *header == line.trim()) { "\t" } else { "" };
        format!("{indent}{}\n", cells(line).collect::<Vec<_>>().join("\t"))
    };
    text.lines().map(row).collect()
}
