//! Notes on oddities that do not justify a question, because the reading is as often right as
//! wrong.

use super::names::twins;
use super::unchecked::{SAMPLE, UncheckedReading};
use crate::input::label::{has_digit, is_at_least_half, is_number, is_row};
use crate::input::text::{UNCALCULATED, excerpt, filled_lines, is_among, is_comma};
use crate::input::unicode::is_accent;
use crate::words::{Message, msg};

/// Returns all the notes on a reading.
pub(super) fn on(reading: &UncheckedReading<'_>) -> Vec<Message> {
    let checks = [
        joined_blocks,
        possible_heading,
        odd_name,
        accent_twins,
        uncalculated_numbers,
        counts,
        line_past_end,
    ];
    checks.iter().filter_map(|check| check(reading)).collect()
}

/// Notes that counts were expanded, or that the user asked for counts and there were none.
fn counts(reading: &UncheckedReading<'_>) -> Option<Message> {
    reading
        .cars
        .first_counted
        .clone()
        .or(reading.options.counts.then_some(msg!(read_no_counts)))
}

/// Notes rows with an empty line between them. They are read as one train, but might be two.
fn joined_blocks(reading: &UncheckedReading<'_>) -> Option<Message> {
    let lines: Vec<_> = filled_lines(reading.cars.unbracketed_text()?)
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

/// Notes the top of a column, if it is a name that no other car has.
fn possible_heading(reading: &UncheckedReading<'_>) -> Option<Message> {
    let (first, rest) = reading.labels.split_first()?;
    let is_column = filled_lines(reading.cars.unbracketed_text()?).count() == reading.labels.len();
    let is_name = !has_digit(first) && first.chars().nth(1).is_some();
    let is_alone = !rest.is_empty() && !rest.contains(first);
    (is_column && is_name && is_alone).then(|| msg!(read_possible_heading, name = excerpt(first)))
}

/// Notes a word among cars that are mostly numbers, or a name such as `n/a` that may mean
/// "missing".
fn odd_name(reading: &UncheckedReading<'_>) -> Option<Message> {
    let words: Vec<_> = reading
        .labels
        .iter()
        .filter(|name| !is_number(name))
        .collect();
    if !words.is_empty() && !is_at_least_half(words.len(), reading.labels.len()) {
        return Some(msg!(read_word_among_numbers, name = excerpt(words[0])));
    }
    let is_mark = |name: &&String| is_among(&name.to_ascii_lowercase(), "n/a nan null - ?");
    reading
        .cars
        .names()
        .iter()
        .find(is_mark)
        .map(|mark| msg!(read_mark_as_name, name = excerpt(mark)))
}

/// Notes two names that differ only in their accents, as Zürich and Zurich do.
fn accent_twins(reading: &UncheckedReading<'_>) -> Option<Message> {
    let unaccented = |_: &str, key: &str| {
        let plain = key.replace(is_accent, "");
        // Unicode does not treat these letters as a plain letter with an accent.
        plain
            .replace('ł', "l")
            .replace('ø', "o")
            .replace('đ', "d")
            .replace('ı', "i")
    };
    twins(reading, unaccented).map(|(one, other)| msg!(read_accent_twins, one, other))
}

fn uncalculated_numbers(reading: &UncheckedReading<'_>) -> Option<Message> {
    let column = reading.table?.layout.car_column?;
    reading
        .rows
        .iter()
        .any(|row| row.cell(column) == UNCALCULATED)
        .then_some(msg!(read_numbers_uncalculated))
}

/// Notes that the user has left out a line which the text does not have.
fn line_past_end(reading: &UncheckedReading<'_>) -> Option<Message> {
    let line = *reading.options.leave_out.runs().last()?.start();
    let last = reading
        .table
        .and_then(|table| table.rows.last())
        .map_or(0, |row| row.number);
    (line > last.max(reading.text.lines().count()))
        .then(|| msg!(read_no_line_to_leave_out, line = line.to_string()))
}
