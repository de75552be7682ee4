//! Records of several fields that were not read as such.

use super::case::{Case, Doubt, SAMPLE, asking_for_unit};
use crate::input::headings::{is_heading, is_subheading, names_destination};
use crate::input::label::{are_distinct, distinct, has_digit, is_number};
use crate::input::sequence::labelled::labelled;
use crate::input::text::{filled_lines, is_comma, words};
use crate::input::{ReadError, Remedy, Separator};
use crate::words::msg;

const MOST_FIELDS: usize = 24;

/// Lines such as `to: Bern`, of which several make one car.
pub(super) fn labelled_lines(case: &Case<'_>) -> Doubt {
    let entries = case
        .lines
        .iter()
        .filter_map(|line| labelled(line.trim_start_matches("- ")));
    let labels: Vec<_> = entries.map(|(label, _)| label).collect();
    let lines = distinct(&labels);
    let are_records =
        2 * labels.len() > case.lines.len() && labels.iter().any(|label| is_heading(label));
    (are_records && (2..labels.len()).contains(&lines))
        .then(|| asking_for_unit(msg!(read_records, lines)))
}

pub(super) fn fields_as_cars(case: &Case<'_>) -> Doubt {
    let (text, has_car_a_line) = (case.cars.loose_text.trim(), case.has_car_a_line());
    // Nothing but numbers and commas is what `Train::to_text` writes.
    if !case.is_loose()
        || text.contains('"')
        || text.chars().all(|c| c.is_ascii_digit() || c == ',')
    {
        return None;
    }
    let count = record_length(
        &case.labels[..case.labels.len().min(SAMPLE)],
        text,
        has_car_a_line,
    )?;
    if has_car_a_line {
        return Some(asking_for_unit(msg!(read_records, lines = count)));
    }
    let question = ReadError::from(msg!(read_fields_as_cars, count));
    let separator = if text.contains(',') {
        Separator::Comma
    } else {
        Separator::Space
    };
    Some(if case.lines.len() > 1 {
        question.offering(Remedy::Separator(separator))
    } else {
        question
    })
}

/// How many cars in a row are the fields of one: their kinds come round again, and one numbers the cars.
fn record_length(labels: &[&str], text: &str, has_car_a_line: bool) -> Option<usize> {
    let least_records = if has_car_a_line { 2 } else { 3 };
    let least_with_names = if text.contains("\n\n") { 4 } else { 6 };
    let fits = |length: usize, kind: fn(&str) -> Kind| {
        let records = repeating(labels, length, kind);
        let Some(first) = records.first() else {
            return false;
        };
        let least_cars = if first.iter().all(|label| is_number(label)) {
            12
        } else {
            least_with_names
        };
        records.len() >= least_records
            && records.len() * length >= least_cars.max(2 * labels.len() / 3)
            && first.iter().any(|label| kind(label) != kind(first[0]))
            && first
                .iter()
                .flat_map(|label| words(label))
                .any(|word| word.chars().count() > 2)
            && (0..length)
                .any(|field| numbers_cars(&column(&records, field), labels, has_car_a_line))
    };
    (2..=MOST_FIELDS)
        .find(|&length| fits(length, kind) || (length > 2 && fits(length, kind_by_length)))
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
    if is_number(label) && label.len() >= 4 {
        Kind::LongNumber
    } else {
        kind(label)
    }
}

/// The records of this length around the middle. Other words may stand above them and below.
fn repeating<'a>(
    labels: &'a [&'a str],
    length: usize,
    kind: fn(&str) -> Kind,
) -> Vec<&'a [&'a str]> {
    let pairs = labels.len().saturating_sub(length);
    let differs = |&index: &usize| kind(labels[index]) != kind(labels[index + length]);
    let start = (0..pairs / 2).rfind(differs).map_or(0, |last| last + 1);
    let end = (pairs / 2..pairs)
        .find(differs)
        .map_or(labels.len(), |first| first + length);
    labels[start..end].chunks_exact(length).collect()
}

fn column<'a>(records: &[impl AsRef<[&'a str]>], field: usize) -> Vec<&'a str> {
    records
        .iter()
        .map(|record| record.as_ref()[field])
        .collect()
}

fn numbers_cars(values: &[&str], labels: &[&str], has_car_a_line: bool) -> bool {
    let stands_once = |value: &&str| labels.iter().filter(|label| *label == value).count() == 1;
    // Within a line, "Ramp 2" and "Yard 3" are more likely names.
    let are_alike = values.is_sorted_by_key(|value| value.len())
        && !values.concat().contains(char::is_lowercase);
    values
        .iter()
        .all(|value| is_number(value) || (has_digit(value) && stands_once(value)))
        && are_distinct(values)
        && (has_car_a_line || are_alike)
}

/// Rows whose cells are parted by spaces, but were not read as columns.
pub(super) fn uncut_columns(case: &Case<'_>) -> Doubt {
    if case.options.demands_list() || case.table.is_some_and(|table| table.layout.width > 1) {
        return None;
    }
    let lines = filled_lines(case.text).take(SAMPLE);
    let rows: Vec<Vec<_>> = lines
        .map(|(_, line)| line.split_whitespace().take(MOST_FIELDS).collect())
        .collect();
    let is_spaced = case.is_loose() && case.lines.len() > 2 && !case.text.contains(is_comma);
    let separator = if is_spaced
        && case.has_car_a_line()
        && case.lines.iter().all(|line| line.contains("  "))
    {
        Separator::Aligned
    } else if have_header(&rows, case) || (is_spaced && have_car_numbers(&rows, case)) {
        Separator::Space
    } else {
        return None;
    };
    Some(ReadError::from(msg!(read_uncut_columns)).offering(Remedy::Separator(separator)))
}

fn have_header(lines: &[Vec<&str>], case: &Case<'_>) -> bool {
    let [header, rows @ ..] = lines else {
        return false;
    };
    let Some(field) = header.iter().position(|word| names_destination(word)) else {
        return false;
    };
    // "Destination station" is one heading.
    header.iter().filter(|word| !is_subheading(word)).count() > 1
        && rows.iter().all(|row| row.len() == header.len())
        && (2..case.cars.names().len()).contains(&distinct(&column(rows, field)))
}

/// Whether each row has given the train a long number that stands nowhere else.
fn have_car_numbers(rows: &[Vec<&str>], case: &Case<'_>) -> bool {
    let is_car_number = |word: &&str| {
        word.matches(char::is_numeric).count() > 5
            && case.cars.loose_text.matches(word).count() == 1
    };
    rows.iter()
        .take(10)
        .all(|row| row.len() > 1 && row.iter().take(4).any(is_car_number))
}
