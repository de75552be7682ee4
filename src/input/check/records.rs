//! Records of several fields that were not read as such.

use super::SAMPLE;
use crate::input::Collector;
use crate::input::headings::{is_heading, is_subheading, names_destination};
use crate::input::label::{distinct, has_digit, is_number};
use crate::input::sequence::labelled::labelled;
use crate::input::text::{filled_lines, words};

const MOST_FIELDS: usize = 24;

/// How many lines such as `to: Bern` make one car.
pub(super) fn labelled_fields(lines: &[&str]) -> Option<usize> {
    let entries = lines.iter().filter_map(|line| labelled(line.trim_start_matches("- ")));
    let labels: Vec<_> = entries.map(|(label, _)| label).collect();
    let are_records = 2 * labels.len() > lines.len() && labels.iter().any(|label| is_heading(label));
    Some(distinct(&labels)).filter(|fields| are_records && (2..labels.len()).contains(fields))
}

/// How many cars in a row are the fields of one: their kinds come round again, and one numbers the cars.
pub(super) fn fields(cars: &Collector, has_car_a_line: bool) -> Option<usize> {
    let text = cars.loose_text.trim();
    // Nothing but numbers and commas is what `Train::to_text` writes.
    if cars.table.is_some() || text.chars().all(|c| c.is_ascii_digit() || c == ',') {
        return None;
    }
    let labels: Vec<_> = cars.labels().into_iter().take(SAMPLE).collect();
    let least_records = if has_car_a_line { 2 } else { 3 };
    let least_with_names = if text.contains("\n\n") { 4 } else { 6 };
    let fits = |length: usize, kind: fn(&str) -> Kind| {
        let records = repeating(&labels, length, kind);
        let Some(first) = records.first() else { return false };
        let least_cars = if first.iter().all(|label| is_number(label)) { 12 } else { least_with_names };
        records.len() >= least_records
            && records.len() * length >= least_cars.max(2 * labels.len() / 3)
            && first.iter().any(|label| kind(label) != kind(first[0]))
            && first.iter().flat_map(|label| words(label)).any(|word| word.chars().count() > 2)
            && (0..length).any(|field| numbers_cars(&column(&records, field), &labels, has_car_a_line))
    };
    (2..=MOST_FIELDS).find(|&length| fits(length, kind) || (length > 2 && fits(length, kind_by_length)))
}

#[derive(PartialEq)]
enum Kind {
    Word,
    Code,
    Measure,
    Number,
    LongNumber,
}

fn kind(label: &str) -> Kind {
    match (is_number(label), label.find(char::is_numeric)) {
        (true, _) => Kind::Number,
        (_, Some(0)) => Kind::Measure,
        (_, Some(_)) => Kind::Code,
        (_, None) => Kind::Word,
    }
}

/// Among numbers alone, only their lengths tell the fields apart.
fn kind_by_length(label: &str) -> Kind {
    if is_number(label) && label.len() >= 4 { Kind::LongNumber } else { kind(label) }
}

/// The records of this length around the middle. Other words may stand above them and below.
fn repeating<'a>(labels: &'a [&'a str], length: usize, kind: fn(&str) -> Kind) -> Vec<&'a [&'a str]> {
    let pairs = labels.len().saturating_sub(length);
    let differs = |&index: &usize| kind(labels[index]) != kind(labels[index + length]);
    let start = (0..pairs / 2).rfind(differs).map_or(0, |last| last + 1);
    let end = (pairs / 2..pairs).find(differs).map_or(labels.len(), |first| first + length);
    labels[start..end].chunks_exact(length).collect()
}

fn column<'a>(records: &[impl AsRef<[&'a str]>], field: usize) -> Vec<&'a str> {
    records.iter().map(|record| record.as_ref()[field]).collect()
}

fn numbers_cars(values: &[&str], labels: &[&str], has_car_a_line: bool) -> bool {
    let stands_once = |value: &&str| labels.iter().filter(|label| *label == value).count() == 1;
    // Within a line, "Ramp 2" and "Yard 3" are more likely names.
    let are_alike =
        values.is_sorted_by_key(|value| value.len()) && !values.concat().contains(char::is_lowercase);
    values.iter().all(|value| is_number(value) || (has_digit(value) && stands_once(value)))
        && distinct(values) == values.len()
        && (has_car_a_line || are_alike)
}

/// Whether a header and its rows are parted by spaces, but were not read as columns.
pub(super) fn has_uncut_columns(text: &str, cars: &Collector) -> bool {
    let lines = filled_lines(text).take(SAMPLE).map(|(_, line)| line.split_whitespace().take(MOST_FIELDS));
    let lines: Vec<Vec<_>> = lines.map(Iterator::collect).collect();
    let [header, rows @ ..] = &lines[..] else { return false };
    let Some(field) = header.iter().position(|word| names_destination(word)) else { return false };
    // "Destination station" is one heading.
    let has_columns = header.iter().filter(|word| !is_subheading(word)).count() > 1
        && rows.len() > 1
        && rows.iter().all(|row| row.len() == header.len());
    let is_uncut = cars.table.as_ref().is_none_or(|table| table.layout.width == 1);
    has_columns && is_uncut && (2..cars.names().len()).contains(&distinct(&column(rows, field)))
}
