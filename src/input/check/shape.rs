//! Texts that would pass for a train, but are something else.

use serde_json::value::RawValue;

use super::prose::{SAMPLE, is_prose};
use crate::input::error::Outcome;
use crate::input::headings::is_heading;
use crate::input::label::{distinct, has_digit, is_number, is_row};
use crate::input::reading::Collector;
use crate::input::sequence::labelled::labelled;
use crate::input::text::{closes, filled_lines, is_comma, opens, words};
use crate::input::{Lines, ReadError, Remedy, Separator, Unit};
use crate::words::{Message, msg};

const MOST_FIELDS: usize = 24;

pub(super) fn check(cars: &Collector) -> Outcome {
    let text = &cars.loose_text;
    let (numbers, lines): (Vec<_>, Vec<_>) = filled_lines(text).take(SAMPLE).unzip();
    let question = |cause: Message| {
        Err(ReadError::from(cause).offering(Remedy::Unit(Unit::Line)).offering(Remedy::Unit(Unit::Word)))
    };
    // What `Train::to_text` writes is always a train.
    let is_written = lines.len() < 2 && text.trim().bytes().all(|byte| byte.is_ascii_digit() || byte == b',');
    let has_car_a_line = cars.car_count() <= filled_lines(text).count();
    let is_sequence = cars.table.is_none() && !is_written && !text.is_empty();
    let fields =
        is_sequence.then(|| fields(&cars.labels(), has_car_a_line, text.trim().contains("\n\n"))).flatten();
    if cars.table.is_none()
        && !text.contains('"')
        && text.matches("[ ]").chain(text.matches("[x]")).nth(1).is_some()
    {
        Err(msg!(read_checkboxes).into())
    } else if let Some(second) = second_train(&lines, cars).map(|index| numbers[index]) {
        let later = Remedy::LeaveOut(Lines::of([second..=text.lines().count()]));
        let error = ReadError::from(msg!(read_several_trains)).on_line(second);
        Err(error.offering(later).offering(Remedy::Unit(Unit::Word)))
    } else if let Some(lines) = labelled_fields(&lines).or(fields.filter(|_| has_car_a_line)) {
        question(msg!(read_records, lines))
    } else if cars.loose_body.is_some_and(|start| is_prose(&text[start..])) {
        question(msg!(read_prose))
    } else if let Some(count) = fields.filter(|_| !text.contains('"')) {
        let separator = if text.contains(',') { Separator::Comma } else { Separator::Space };
        let error = ReadError::from(msg!(read_fields_as_cars, count));
        Err(if lines.len() > 1 { error.offering(Remedy::Separator(separator)) } else { error })
    } else {
        Ok(())
    }
}

/// Lists within a JSON list are refused for a bracket or a quote, though neither is astray.
pub(super) fn true_cause(text: &str, refusal: &ReadError) -> Option<ReadError> {
    let list = &text[text.find('[')?..];
    let elements: Vec<&RawValue> = serde_json::Deserializer::from_str(list).into_iter().next()?.ok()?;
    let is_nested = elements.iter().any(|element| element.get().starts_with(['[', '{']));
    let is_cause = elements.len() > 1 && is_nested && !elements[0].get().starts_with('{');
    (is_cause && refusal.remedies().is_empty())
        .then(|| ReadError::from(msg!(read_nested_lists)).at(text, list))
}

/// Rows with an empty line between them are one train, but might be two.
pub(super) fn note(cars: &Collector) -> Option<Message> {
    let lines: Vec<_> = filled_lines(&cars.loose_text[cars.loose_body?..]).take(SAMPLE).collect();
    let are_blocks = |&[(above, one), (below, next)]: &[(usize, &str); 2]| {
        below > above + 1 && is_row(one) && is_row(next) && !one.ends_with(is_comma)
    };
    (cars.table.is_none() && lines.array_windows().any(are_blocks)).then_some(msg!(read_blocks_joined))
}

/// The line on which a second train begins, as the first did.
fn second_train(lines: &[&str], cars: &Collector) -> Option<usize> {
    let line = |index: usize| lines.get(index).copied().unwrap_or_default();
    let find =
        |test: &dyn Fn(usize) -> bool, skipped| (0..lines.len()).filter(|&index| test(index)).nth(skipped);
    let is_labelled = |index| labelled(line(index)).is_some_and(|(_, row)| is_row(row));
    if cars.table.is_some() || (0..lines.len()).skip(2).all(is_labelled) && find(&is_labelled, 1).is_some() {
        return find(&is_labelled, 1);
    }
    let counts = |index, row| {
        let count =
            words(line(index)).next().filter(|_| !is_row(line(index))).and_then(|count| count.parse().ok());
        count >= Some(3) && count == Some(words(line(row)).count())
    };
    let is_titled = |index| {
        let (title, row) = (line(index), line(index + 1));
        let is_title = title.starts_with(char::is_alphabetic) && !title.contains(is_comma) && !is_row(title);
        is_title && is_row(row) && (title.ends_with([':', '：']) || words(row).all(is_number))
    };
    let is_bracketed = |index| {
        let line = line(index).trim_end_matches([',', ';', '.']);
        let Some((before, inside)) = line.split_once(opens) else { return false };
        let is_opening = before.is_empty() || before.trim_end().ends_with(['=', ':']);
        is_opening && line.ends_with(closes) && (is_row(inside) || inside.contains(is_comma))
    };
    let is_counted = |index| counts(index, index + 1);
    let begins: [&dyn Fn(usize) -> bool; 3] = [&is_counted, &is_titled, &is_bracketed];
    // One count may also stand above several rows of that length.
    let second_row = find(&|index| is_counted(index) && counts(index, index + 2), 0).map(|index| index + 2);
    let others = begins.iter().filter_map(|test| find(test, 1)).min();
    second_row.filter(|_| !cars.is_counted).or(others)
}

/// How many lines such as `to: Bern` make one car.
fn labelled_fields(lines: &[&str]) -> Option<usize> {
    let labels: Vec<_> =
        lines.iter().filter_map(|line| Some(labelled(line.trim_start_matches("- "))?.0)).collect();
    let are_records = 2 * labels.len() > lines.len() && labels.iter().any(|label| is_heading(label));
    Some(distinct(&labels)).filter(|fields| are_records && (2..labels.len()).contains(fields))
}

/// How many cars in a row are the fields of one: their kinds come round again, and one of them numbers the cars.
fn fields(labels: &[&str], has_car_a_line: bool, has_gaps: bool) -> Option<usize> {
    let labels = &labels[..labels.len().min(SAMPLE)];
    let fits = |length: usize, long: usize| {
        let kind =
            |label: &str| (is_number(label), has_digit(label), is_number(label) && label.len() >= long);
        // Other words may stand above the records and below them.
        let pairs = labels.len().saturating_sub(length);
        let differs = |&index: &usize| kind(labels[index]) != kind(labels[index + length]);
        let start = (0..pairs / 2).rfind(differs).map_or(0, |last| last + 1);
        let end = (pairs / 2..pairs).find(differs).map_or(labels.len(), |first| first + length);
        let records: Vec<_> = labels[start..end].chunks_exact(length).collect();
        let numbers_cars = |field: usize| {
            let values: Vec<_> = records.iter().map(|record| record[field]).collect();
            // Within a line, "Ramp 2" and "Yard 3" are more likely names.
            let are_alike =
                values.is_sorted_by_key(|value| value.len()) && !values.concat().contains(char::is_lowercase);
            values.iter().all(|value| has_digit(value))
                && distinct(&values) == values.len()
                && (has_car_a_line || are_alike)
        };
        let Some(first) = records.first() else { return false };
        let least_cars = if first.iter().all(|label| is_number(label)) {
            12
        } else if has_gaps {
            4
        } else {
            6
        };
        records.len() >= if has_car_a_line { 2 } else { 3 }
            && records.len() * length >= least_cars.max(2 * labels.len() / 3)
            && first.iter().any(|label| kind(label) != kind(first[0]))
            && first.iter().any(|label| words(label).any(|word| word.chars().count() > 2))
            && (0..length).any(numbers_cars)
    };
    // Among numbers alone, only their lengths tell the fields apart.
    (2..=MOST_FIELDS).find(|&length| fits(length, usize::MAX) || (length > 2 && fits(length, 4)))
}
