//! Columns that are lined up with runs of spaces, as in a PDF or a printed data frame.

use std::ops::Range;

use super::grid::HEAD_ROWS;
use crate::input::headings::{destination_rank, names_destination};
use crate::input::label::has_digit;
use crate::input::text::is_comma;

/// A line with more pieces is not taken for a header.
const MOST_COLUMNS: usize = 100;

/// Returns each cell's text, and the characters of the line that it covers.
fn cells(line: &str) -> Vec<(&str, Range<usize>)> {
    let (mut cells, mut start) = (Vec::new(), 0);
    for piece in line.split("  ") {
        let (text, end) = (piece.trim(), start + piece.chars().count());
        cells.extend((!text.is_empty()).then(|| (text, end - text.chars().count()..end)));
        start = end + "  ".len();
    }
    cells
}

/// Returns the cells of a line. If a car's row has too few, it gets an empty cell for each heading
/// that it skips.
fn cells_under<'a>(headings: &[Range<usize>], line: &'a str) -> Vec<&'a str> {
    let (cells, mut row) = (cells(line), Vec::new());
    let is_short =
        cells.len() < headings.len() && cells.first().is_some_and(|(first, _)| has_digit(first));
    for (text, place) in &cells {
        let is_over =
            |heading: &Range<usize>| heading.start == place.start || heading.end == place.end;
        if is_short
            && !row.is_empty()
            && let Some(column) = headings.iter().position(is_over)
        {
            row.resize(column.max(row.len()), "");
        }
        row.push(*text);
    }
    row
}

/// Returns the places of the headings, if a line near the top heads aligned columns and one of them
/// is the destination.
pub(super) fn headings(text: &str) -> Option<Vec<Range<usize>>> {
    if text.contains('\t') {
        return None;
    }
    let lines: Vec<_> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .take(2 * HEAD_ROWS)
        .collect();
    let index = (1..lines.len()).find(|&index| heads(lines[index - 1], &lines[index..]))?;
    Some(places(lines[index - 1]))
}

fn places(header: &str) -> Vec<Range<usize>> {
    cells(header).into_iter().map(|(_, place)| place).collect()
}

/// Whether `header` names a destination column, and `rows` are lined up under it.
fn heads(header: &str, rows: &[&str]) -> bool {
    let (names, headings): (Vec<_>, Vec<_>) = cells(header).into_iter().unzip();
    let width = |row: &str| cells_under(&headings, row).len();
    // A row may be cut wrongly, because a name may have two spaces in it and a wide value may leave
    // only one before the next cell.
    let is_miscut = |row: &&str| {
        let has_all_words = row.split_whitespace().count() >= header.split_whitespace().count();
        row.split_whitespace().next().is_some_and(has_digit)
            && width(row) != names.len()
            && has_all_words
    };
    let has_other_separator = names
        .iter()
        .any(|name| name.contains('|') || name.ends_with(is_comma));
    (2..=MOST_COLUMNS).contains(&names.len())
        && !has_other_separator
        && names.iter().any(|name| destination_rank(name).is_some())
        && rows.iter().any(|row| width(row) == names.len())
        && !rows.iter().any(is_miscut)
}

/// Returns the text with a tab between each two aligned cells.
pub(super) fn with_tabs(text: &str) -> String {
    let headings = headings(text).unwrap_or_default();
    text.lines()
        .map(|line| cells_under(&headings, line).join("\t") + "\n")
        .collect()
}

/// Repairs a printed data frame, whose first column names the rows and has no heading. That column
/// gets a heading, and the last line with the frame's size is dropped.
pub(super) fn with_row_heading(text: &str) -> Option<String> {
    let (header, below) = text.trim_start_matches('\n').split_once('\n')?;
    let rows: Vec<_> = below
        .lines()
        .take(HEAD_ROWS)
        .take_while(|row| !row.is_empty())
        .collect();
    if rows.is_empty() || header.contains(is_comma) || text.contains(['\t', '|']) {
        return None;
    }
    let headings = cells(header);
    let words = |line: &str| line.split_whitespace().count();
    let has_cell_more = headings.iter().any(|(name, _)| names_destination(name))
        && rows
            .iter()
            .all(|row| cells(row).len() == headings.len() + 1);
    let has_word_more = header.starts_with("  ")
        && header.split(' ').any(names_destination)
        && rows
            .iter()
            .all(|row| row.starts_with(char::is_numeric) && words(row) > words(header));
    let size = text
        .rsplit_once("\n\n[")
        .filter(|(_, size)| size.trim_end().ends_with(" columns]"));
    let text = size.map_or(text, |(frame, _)| frame);
    (has_cell_more || has_word_more).then(|| text.replacen(header, &format!("n  {header}"), 1))
}
