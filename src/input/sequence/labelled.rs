//! A label before a row of cars: `block: p q p r q`.

use super::wrapping::without_assignment;
use crate::input::headings::{destination_rank, names_train};
use crate::input::label::{counts_up, is_row};
use crate::input::text::{excerpt, filled_lines, is_comma, offset, words};
use crate::input::{Collector, Unit};
use crate::words::msg;

/// A longer text before a colon is a sentence and not a label.
const MOST_LABEL_BYTES: usize = 60;

/// Splits a line that has a label into the label and the rest.
pub(in crate::input) fn labelled(line: &str) -> Option<(&str, &str)> {
    let (label, row) = line.split_once([':', '：'])?;
    let is_label = label.starts_with(char::is_alphabetic)
        && label.len() <= MOST_LABEL_BYTES
        && !label.contains(|c| is_comma(c) || matches!(c, '"' | '\t' | '='));
    let is_set_off = row.starts_with(char::is_whitespace)
        || line[label.len()..].starts_with('：')
        || names_cars(label);
    (is_label && is_set_off && !row.contains([':', '：'])).then_some((label.trim(), row))
}

fn names_cars(label: &str) -> bool {
    destination_rank(label).is_some() || names_train(label)
}

/// Returns `text` without the label of its first line, if no other line has a label.
pub(super) fn without_label<'a>(text: &'a str, cars: &mut Collector) -> &'a str {
    let text = text.trim_start();
    let (line, below) = text.split_once('\n').unwrap_or((text, ""));
    let Some((label, row)) = labelled(line) else {
        return text;
    };
    let is_assignment = without_assignment(text).len() < text.len();
    let is_label = names_cars(label) || is_row(row) || row.trim().is_empty() || line.contains('：');
    if !is_label || is_assignment || below.contains([':', '：']) {
        return text;
    }
    let unit = if row.contains(is_comma) {
        Unit::Name
    } else {
        Unit::Word
    };
    cars.note_guess(msg!(read_skipped_label, label = excerpt(label)), unit);
    &text[offset(text, row)..]
}

/// Picks the row with the destinations from several labelled rows. The row is padded with line ends
/// and spaces, so that errors name its place in the input.
pub(in crate::input) fn destination_row(text: &str, cars: &mut Collector) -> Option<String> {
    /// The limit bounds the work on a long list whose lines all have a colon.
    const MOST_ROWS: usize = 1000;
    /// A title and a count may stand above the rows.
    const MOST_TITLE_LINES: usize = 2;
    /// A line of this many bytes is too long for a title.
    const LONG_LINE_BYTES: usize = 80;
    let is_title = |&(_, line): &(usize, &str)| {
        labelled(line).is_none() && !is_row(line) && line.len() < LONG_LINE_BYTES
    };
    let mut rows = Vec::new();
    for (number, line) in filled_lines(text).skip_while(is_title).take(MOST_ROWS) {
        let (label, row) = labelled(line)?;
        rows.push((number, label, row));
    }
    if rows.len() < 2
        || filled_lines(text)
            .nth(rows.len() + MOST_TITLE_LINES)
            .is_some()
    {
        return None;
    }
    rows.retain(|(_, _, row)| is_row(row));
    let named: Vec<_> = rows
        .iter()
        .filter(|(_, label, _)| destination_rank(label).is_some())
        .collect();
    let stem = |label: &str| label.trim_end_matches(char::is_numeric).to_owned();
    let (number, label, row) = match (&named[..], &rows[..]) {
        (&[&row], _) => row,
        (_, &[row @ (_, label, _)]) if names_train(label) => row,
        // The first of two rows holds positions, unless the labels are alike, as "Train 1" and
        // "Train 2" are.
        (_, &[(_, first_label, positions), row @ (_, label, _)])
            if counts_up(words(positions)) && stem(first_label) != stem(label) =>
        {
            row
        }
        _ => return None,
    };
    cars.notes
        .push(msg!(read_labelled_row, label = excerpt(label)));
    Some("\n".repeat(number - 1) + &" ".repeat(label.chars().count() + 1) + row)
}
