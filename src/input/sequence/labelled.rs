//! A label before a row of cars: `block: p q p r q`.

use super::wrapping::without_assignment;
use crate::input::headings::{destination_rank, names_train};
use crate::input::label::{counts_up, is_row};
use crate::input::text::{excerpt, filled_lines, is_comma, offset, words};
use crate::input::{Collector, Unit};
use crate::words::msg;

/// The label and the rest of a line that has one.
pub(in crate::input) fn labelled(line: &str) -> Option<(&str, &str)> {
    let (label, row) = line.split_once([':', '：'])?;
    let is_label = label.starts_with(char::is_alphabetic)
        && label.len() <= 60
        && !label.contains(|c| is_comma(c) || matches!(c, '"' | '\t' | '='));
    let is_set_off = row.starts_with(char::is_whitespace)
        || line[label.len()..].starts_with('：')
        || names_cars(label);
    (is_label && is_set_off && !row.contains([':', '：'])).then_some((label.trim(), row))
}

fn names_cars(label: &str) -> bool {
    destination_rank(label).is_some() || names_train(label)
}

/// `text` without the label of its first line, if no other line has one.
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

/// Of several labelled rows, the one with the destinations. It keeps its line and its place in it.
pub(in crate::input) fn destination_row(text: &str, cars: &mut Collector) -> Option<String> {
    const MOST_ROWS: usize = 1000;
    // A title or a count may stand above them.
    let is_title =
        |&(_, line): &(usize, &str)| labelled(line).is_none() && !is_row(line) && line.len() < 80;
    let lines = filled_lines(text).skip_while(is_title).take(MOST_ROWS);
    let rows = lines.map(|(number, line)| labelled(line).map(|(label, row)| (number, label, row)));
    let mut rows = rows.collect::<Option<Vec<_>>>()?;
    if rows.len() < 2 || filled_lines(text).nth(rows.len() + 2).is_some() {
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
        (_, &[row]) if names_train(row.1) => row,
        (_, &[positions, row])
            if counts_up(words(positions.2)) && stem(positions.1) != stem(row.1) =>
        {
            row
        }
        _ => return None,
    };
    cars.notes
        .push(msg!(read_labelled_row, label = excerpt(label)));
    Some("\n".repeat(number - 1) + &" ".repeat(label.chars().count() + 1) + row)
}
