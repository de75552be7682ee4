//! What is worth a note but no question, since it is as often right as wrong.

use super::SAMPLE;
use super::names::twins;
use crate::input::label::{has_digit, is_number, is_row};
use crate::input::text::{UNCALCULATED, excerpt, filled_lines, is_among, is_comma};
use crate::input::unicode::is_accent;
use crate::input::{Collector, ReadOptions};
use crate::words::{Message, msg};

pub(super) fn on(text: &str, options: &ReadOptions, cars: &Collector) -> Vec<Message> {
    let notes = [
        joined_blocks(cars),
        possible_heading(cars),
        odd_name(cars),
        accent_twins(cars),
        uncalculated_numbers(cars),
        cars.first_counted.clone().or(options.counts.then_some(msg!(read_no_counts))),
        line_past_end(text, options, cars),
    ];
    notes.into_iter().flatten().collect()
}

/// Rows with an empty line between them are one train, but might be two.
fn joined_blocks(cars: &Collector) -> Option<Message> {
    let lines: Vec<_> = filled_lines(cars.loose_sequence()?).take(SAMPLE).collect();
    let are_blocks = |&[(above, one), (below, next)]: &[(usize, &str); 2]| {
        below > above + 1 && is_row(one) && is_row(next) && !one.ends_with(is_comma)
    };
    lines.array_windows().any(are_blocks).then_some(msg!(read_blocks_joined))
}

/// The top of a column, if it is a name that no other car has.
fn possible_heading(cars: &Collector) -> Option<Message> {
    let labels = cars.labels();
    let (first, rest) = labels.split_first()?;
    let is_column = filled_lines(cars.loose_sequence()?).count() == labels.len();
    let is_name = !has_digit(first) && first.chars().nth(1).is_some();
    let is_alone = !rest.is_empty() && !rest.contains(first);
    (is_column && is_name && is_alone).then(|| msg!(read_possible_heading, name = excerpt(first)))
}

fn odd_name(cars: &Collector) -> Option<Message> {
    let words: Vec<_> = cars.labels().into_iter().filter(|name| !is_number(name)).collect();
    if !words.is_empty() && 2 * words.len() < cars.car_count() {
        return Some(msg!(read_word_among_numbers, name = excerpt(words[0])));
    }
    let is_mark = |name: &&String| is_among(&name.to_ascii_lowercase(), "n/a nan null - ?");
    cars.names().iter().find(is_mark).map(|mark| msg!(read_mark_as_name, name = excerpt(mark)))
}

fn accent_twins(cars: &Collector) -> Option<Message> {
    let unaccented = |_: &str, key: &str| {
        let plain = key.replace(is_accent, "");
        // A stroke is no accent to Unicode.
        plain.replace('ł', "l").replace('ø', "o").replace('đ', "d").replace('ı', "i")
    };
    twins(cars, unaccented).map(|(one, other)| msg!(read_accent_twins, one, other))
}

fn uncalculated_numbers(cars: &Collector) -> Option<Message> {
    let table = cars.table.as_ref()?;
    let column = table.layout.car_column?;
    table.cars().any(|row| row.cell(column) == UNCALCULATED).then_some(msg!(read_numbers_uncalculated))
}

fn line_past_end(text: &str, options: &ReadOptions, cars: &Collector) -> Option<Message> {
    let line = *options.leave_out.runs().last()?.start();
    let last = cars.table.as_ref().and_then(|table| table.rows.last()).map_or(0, |row| row.number);
    (line > last.max(text.lines().count())).then(|| msg!(read_no_line_to_leave_out, line = line.to_string()))
}
