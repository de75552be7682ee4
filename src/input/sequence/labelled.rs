//! A label before a row of cars: `block: p q p r q`.

use super::doubts::several_trains;
use super::wrapping::{names_train, without_assignment};
use crate::input::label::{distinct, is_number};
use crate::input::list::headings::{mentions_destination, names_destination};
use crate::input::reading::Collector;
use crate::input::text::{excerpt, filled_lines, is_comma, offset, words};
use crate::input::{ReadError, Unit};
use crate::words::msg;

/// The label and the rest of a line that has one.
pub(super) fn labelled(line: &str) -> Option<(&str, &str)> {
    let (label, row) = line.split_once([':', '：'])?;
    let is_label = label.starts_with(char::is_alphabetic)
        && label.len() <= 60
        && !label.contains(|c| is_comma(c) || matches!(c, '"' | '\t' | '='));
    let is_set_off =
        row.starts_with(char::is_whitespace) || line[label.len()..].starts_with('：') || names_cars(label);
    (is_label && is_set_off && !row.contains([':', '：'])).then_some((label.trim(), row))
}

fn names_cars(label: &str) -> bool {
    names_destination(label) || mentions_destination(label) || names_train(label)
}

/// Whether this is several cars, and not one name of several words.
pub(super) fn is_row(text: &str) -> bool {
    let first: Vec<_> = words(text).take(20).collect();
    let is_short = |word: &&str| is_number(word) || word.chars().count() <= 2;
    first.len() >= 3
        && (text.contains(is_comma)
            || first.len() > 4
            || first.iter().all(is_short)
            || distinct(&first) < first.len())
}

/// `text` without the label of its first line, if no other line has one.
pub(super) fn without_label<'a>(text: &'a str, cars: &mut Collector) -> &'a str {
    let text = text.trim_start();
    let first_line = text.lines().next().unwrap_or(text);
    let is_assignment = without_assignment(text).len() < text.len();
    match labelled(first_line).filter(|_| !is_assignment && !text[first_line.len()..].contains([':', '：']))
    {
        Some((label, row))
            if names_cars(label)
                || is_row(row)
                || (row.trim().is_empty() && text.len() > first_line.len()) =>
        {
            let unit = if row.contains(is_comma) { Unit::Name } else { Unit::Word };
            cars.note_guess(msg!(read_skipped_label, label = excerpt(label)), unit);
            &text[offset(text, row)..]
        }
        _ => text,
    }
}

/// Of several labelled rows, the one with the destinations. It keeps its line and its place in it.
pub(in crate::input) fn destination_row(
    text: &str,
    cars: &mut Collector,
) -> Result<Option<String>, ReadError> {
    const MOST_ROWS: usize = 1000;
    // A title or a count may stand above them.
    let lines = filled_lines(text)
        .skip_while(|&(_, line)| labelled(line).is_none() && !is_row(line) && line.len() < 80);
    let rows =
        lines.take(MOST_ROWS).map(|(number, line)| labelled(line).map(|(label, row)| (number, label, row)));
    let Some(rows) = rows.collect::<Option<Vec<_>>>().filter(|rows| rows.len() > 1) else { return Ok(None) };
    let counts_up = |row: &str| words(row).zip(1_usize..).all(|(word, place)| word.parse() == Ok(place));
    let long: Vec<_> = rows.iter().filter(|(_, _, row)| is_row(row)).collect();
    let named: Vec<_> =
        long.iter().filter(|(_, label, _)| names_destination(label) || mentions_destination(label)).collect();
    let is_alone = filled_lines(text).nth(rows.len() + 2).is_none();
    let &(number, label, row) = match (&named[..], &long[..]) {
        _ if !is_alone => return Ok(None),
        (&[&row], _) => row,
        (_, &[row]) if names_train(row.1) => row,
        (_, &[positions, row])
            if counts_up(positions.2)
                && positions.1.trim_end_matches(char::is_numeric)
                    != row.1.trim_end_matches(char::is_numeric) =>
        {
            row
        }
        (_, [_, second, ..]) => return Err(several_trains(text, second.0)),
        _ => return Ok(None),
    };
    cars.notes.push(msg!(read_labelled_row, label = excerpt(label)));
    Ok(Some("\n".repeat(number - 1) + &" ".repeat(label.chars().count() + 1) + row))
}
