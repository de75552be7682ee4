//! What is worth a note but no question, since it is as often right as wrong.

use super::case::{Case, SAMPLE};
use super::names::twins;
use crate::input::label::{has_digit, is_number, is_row};
use crate::input::text::{UNCALCULATED, excerpt, filled_lines, is_among, is_comma};
use crate::input::unicode::is_accent;
use crate::words::{Message, msg};

pub(super) fn on(case: &Case<'_>) -> Vec<Message> {
    let signs = [
        joined_blocks,
        possible_heading,
        odd_name,
        accent_twins,
        uncalculated_numbers,
        counts,
        line_past_end,
    ];
    signs.iter().filter_map(|sign| sign(case)).collect()
}

fn counts(case: &Case<'_>) -> Option<Message> {
    case.cars
        .first_counted
        .clone()
        .or(case.options.counts.then_some(msg!(read_no_counts)))
}

/// Rows with an empty line between them are one train, but might be two.
fn joined_blocks(case: &Case<'_>) -> Option<Message> {
    let lines: Vec<_> = filled_lines(case.cars.loose_sequence()?)
        .take(SAMPLE)
        .collect();
    let are_blocks = |&[(above, one), (below, next)]: &[(usize, &str); 2]| {
        below > above + 1 && is_row(one) && is_row(next) && !one.ends_with(is_comma)
    };
    lines
        .array_windows()
        .any(are_blocks)
        .then_some(msg!(read_blocks_joined))
}

/// The top of a column, if it is a name that no other car has.
fn possible_heading(case: &Case<'_>) -> Option<Message> {
    let (first, rest) = case.labels.split_first()?;
    let is_column = filled_lines(case.cars.loose_sequence()?).count() == case.labels.len();
    let is_name = !has_digit(first) && first.chars().nth(1).is_some();
    let is_alone = !rest.is_empty() && !rest.contains(first);
    (is_column && is_name && is_alone).then(|| msg!(read_possible_heading, name = excerpt(first)))
}

fn odd_name(case: &Case<'_>) -> Option<Message> {
    let words: Vec<_> = case.labels.iter().filter(|name| !is_number(name)).collect();
    if !words.is_empty() && 2 * words.len() < case.labels.len() {
        return Some(msg!(read_word_among_numbers, name = excerpt(words[0])));
    }
    let is_mark = |name: &&String| is_among(&name.to_ascii_lowercase(), "n/a nan null - ?");
    case.cars
        .names()
        .iter()
        .find(is_mark)
        .map(|mark| msg!(read_mark_as_name, name = excerpt(mark)))
}

fn accent_twins(case: &Case<'_>) -> Option<Message> {
    let unaccented = |_: &str, key: &str| {
        let plain = key.replace(is_accent, "");
        // A stroke is no accent to Unicode.
        plain
            .replace('ł', "l")
            .replace('ø', "o")
            .replace('đ', "d")
            .replace('ı', "i")
    };
    twins(case, unaccented).map(|(one, other)| msg!(read_accent_twins, one, other))
}

fn uncalculated_numbers(case: &Case<'_>) -> Option<Message> {
    let column = case.table?.layout.car_column?;
    case.rows
        .iter()
        .any(|row| row.cell(column) == UNCALCULATED)
        .then_some(msg!(read_numbers_uncalculated))
}

fn line_past_end(case: &Case<'_>) -> Option<Message> {
    let line = *case.options.leave_out.runs().last()?.start();
    let last = case
        .table
        .and_then(|table| table.rows.last())
        .map_or(0, |row| row.number);
    (line > last.max(case.text.lines().count()))
        .then(|| msg!(read_no_line_to_leave_out, line = line.to_string()))
}
