//! Checks for a table that was read as a sequence. A "record" is the fields of one car, such as
//! `W1 Bern`, each of which became a car of its own.

use super::unchecked::{Doubt, SAMPLE, UncheckedReading, asking_for_unit};
use crate::input::headings::{is_heading, is_subheading, names_destination};
use crate::input::label::{
    MOST_CHARS_OF_CODE, are_distinct, distinct, has_digit, is_number, is_over_half,
};
use crate::input::sequence::labelled::labelled;
use crate::input::text::{filled_lines, is_comma, words};
use crate::input::{ReadError, Remedy, Separator};
use crate::words::msg;

/// Records of up to this many fields are looked for.
const MOST_FIELDS: usize = 24;
/// It takes this many records to show a pattern, if each field has a line of its own.
const LEAST_RECORDS_IN_LINES: usize = 2;
/// It takes one more record if fields share a line, since a pattern is then more often chance.
const LEAST_RECORDS: usize = 3;
/// The records must have this many fields in all.
const LEAST_FIELDS: usize = 6;
/// Fewer fields are enough if the text has empty lines, which often separate records.
const LEAST_FIELDS_WITH_EMPTY_LINES: usize = 4;
/// More fields are needed if all are numbers, since a train of numbers may have a pattern by
/// chance.
const LEAST_NUMERIC_FIELDS: usize = 12;
/// A number of this many characters is told from shorter ones, as a car's number is from a track's.
const LEAST_LONG_NUMBER_LENGTH: usize = 4;

/// Asks about lines such as `to: Bern`, of which several make one car.
pub(super) fn labelled_lines(reading: &UncheckedReading<'_>) -> Doubt {
    let entries = reading
        .lines
        .iter()
        .filter_map(|line| labelled(line.trim_start_matches("- ")));
    let labels: Vec<_> = entries.map(|(label, _)| label).collect();
    let lines = distinct(&labels);
    let are_mostly_labelled = is_over_half(labels.len(), reading.lines.len());
    let are_records = are_mostly_labelled && labels.iter().any(|label| is_heading(label));
    (are_records && (2..labels.len()).contains(&lines))
        .then(|| asking_for_unit(msg!(read_records, lines)))
}

/// Asks about a sequence whose cars are the fields of records, as in `W1 Bern W2 Chur W3 Bern`.
pub(super) fn fields_as_cars(reading: &UncheckedReading<'_>) -> Doubt {
    let (text, has_one_car_per_line) = (
        reading.cars.free_text.trim(),
        reading.has_one_car_per_line(),
    );
    // `Train::to_text` writes nothing but numbers and commas, and that must always read back.
    if !reading.is_free_text()
        || text.contains('"')
        || text.chars().all(|c| c.is_ascii_digit() || c == ',')
    {
        return None;
    }
    let count = record_length(
        &reading.labels[..reading.labels.len().min(SAMPLE)],
        text,
        has_one_car_per_line,
    )?;
    if has_one_car_per_line {
        return Some(asking_for_unit(msg!(read_records, lines = count)));
    }
    let question = ReadError::from(msg!(read_fields_as_cars, count));
    let separator = if text.contains(',') {
        Separator::Comma
    } else {
        Separator::Space
    };
    Some(if reading.lines.len() > 1 {
        question.offering(Remedy::Separator(separator))
    } else {
        question
    })
}

/// Returns the number of fields in a record, if the labels are records.
fn record_length(labels: &[&str], text: &str, has_one_car_per_line: bool) -> Option<usize> {
    let least_records = if has_one_car_per_line {
        LEAST_RECORDS_IN_LINES
    } else {
        LEAST_RECORDS
    };
    let least_with_names = if text.contains("\n\n") {
        LEAST_FIELDS_WITH_EMPTY_LINES
    } else {
        LEAST_FIELDS
    };
    // The records must cover most of the labels, though a title or a total may stand around them.
    let two_thirds_of_labels = 2 * labels.len() / 3;
    let fits = |length: usize, kind: fn(&str) -> FieldKind| {
        let records = repeating(labels, length, kind);
        if records.len() < least_records {
            return false;
        }
        let first = records[0];
        let are_numbers = first.iter().all(|label| is_number(label));
        let least_fields = if are_numbers {
            LEAST_NUMERIC_FIELDS
        } else {
            least_with_names
        };
        let numbers_the_cars =
            |field| numbers_cars(&column(&records, field), labels, has_one_car_per_line);
        records.len() * length >= least_fields.max(two_thirds_of_labels)
            && looks_like_record(first, kind)
            && (0..length).any(numbers_the_cars)
    };
    (2..=MOST_FIELDS)
        .find(|&length| fits(length, kind) || (length > 2 && fits(length, kind_by_length)))
}

/// Whether the fields are of different kinds, and one of them is longer than a code.
fn looks_like_record(fields: &[&str], kind: fn(&str) -> FieldKind) -> bool {
    let kinds_differ = fields.iter().any(|field| kind(field) != kind(fields[0]));
    let mut all_words = fields.iter().flat_map(|field| words(field));
    kinds_differ && all_words.any(|word| word.chars().count() > MOST_CHARS_OF_CODE)
}

#[derive(PartialEq)]
enum FieldKind {
    /// A field with no digit, such as `Bern`.
    Word,
    /// A field with a digit after its start, such as `W1`.
    Code,
    /// A field that begins with a digit but is not a number, such as `20t`.
    Measure,
    Number,
    LongNumber,
}

fn kind(label: &str) -> FieldKind {
    match (is_number(label), label.find(char::is_numeric)) {
        (true, _) => FieldKind::Number,
        (_, Some(0)) => FieldKind::Measure,
        (_, Some(_)) => FieldKind::Code,
        (_, None) => FieldKind::Word,
    }
}

/// Gives long numbers a kind of their own, because among numbers only the length tells the fields
/// apart.
fn kind_by_length(label: &str) -> FieldKind {
    if is_number(label) && label.len() >= LEAST_LONG_NUMBER_LENGTH {
        FieldKind::LongNumber
    } else {
        kind(label)
    }
}

/// Returns the records of this length, as far as their kinds repeat around the middle of the
/// labels. The search starts in the middle because other words may stand before and after the
/// records.
fn repeating<'a>(
    labels: &'a [&'a str],
    length: usize,
    kind: fn(&str) -> FieldKind,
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

/// Whether one field's values, taken from all records, may be the cars' numbers.
fn numbers_cars(values: &[&str], labels: &[&str], has_one_car_per_line: bool) -> bool {
    let stands_once = |value: &&str| labels.iter().filter(|label| *label == value).count() == 1;
    // Within a line, "Ramp 2" and "Yard 3" are more likely names.
    let are_alike = values.is_sorted_by_key(|value| value.len())
        && !values.concat().contains(char::is_lowercase);
    let is_car_number = |value: &&str| is_number(value) || (has_digit(value) && stands_once(value));
    values.iter().all(is_car_number) && are_distinct(values) && (has_one_car_per_line || are_alike)
}

/// Asks about rows whose cells are separated by spaces, but were not read as columns.
pub(super) fn uncut_columns(reading: &UncheckedReading<'_>) -> Doubt {
    if reading.options.demands_list() || reading.table.is_some_and(|table| table.layout.width > 1) {
        return None;
    }
    let lines = filled_lines(reading.text).take(SAMPLE);
    let rows: Vec<Vec<_>> = lines
        .map(|(_, line)| line.split_whitespace().take(MOST_FIELDS).collect())
        .collect();
    let is_spaced = reading.is_free_text()
        && reading.lines.len() >= LEAST_RECORDS
        && !reading.text.contains(is_comma);
    let is_aligned = is_spaced
        && reading.has_one_car_per_line()
        && reading.lines.iter().all(|line| line.contains("  "));
    let separator = if is_aligned {
        Separator::Aligned
    } else if have_header(&rows, reading) || (is_spaced && have_car_numbers(&rows, reading)) {
        Separator::Space
    } else {
        return None;
    };
    Some(ReadError::from(msg!(read_uncut_columns)).offering(Remedy::Separator(separator)))
}

/// Whether the first line heads columns, and its destination column has fewer names than the train
/// that was read.
fn have_header(lines: &[Vec<&str>], reading: &UncheckedReading<'_>) -> bool {
    let [header, rows @ ..] = lines else {
        return false;
    };
    let Some(field) = header.iter().position(|word| names_destination(word)) else {
        return false;
    };
    // The header needs two headings, and "Destination station" counts as one.
    header.iter().filter(|word| !is_subheading(word)).count() > 1
        && rows.iter().all(|row| row.len() == header.len())
        && (2..reading.cars.names().len()).contains(&distinct(&column(rows, field)))
}

/// Whether each row has a long number that stands nowhere else in the text.
fn have_car_numbers(rows: &[Vec<&str>], reading: &UncheckedReading<'_>) -> bool {
    /// A weight or a station's code usually has fewer digits.
    const LEAST_DIGITS: usize = 6;
    // Each word that is tested is searched for in the whole text, so only the first few are tested.
    const SAMPLE_ROWS: usize = 10;
    const SAMPLE_WORDS: usize = 4;
    let is_car_number = |word: &&str| {
        word.matches(char::is_numeric).count() >= LEAST_DIGITS
            && reading.cars.free_text.matches(word).count() == 1
    };
    rows.iter()
        .take(SAMPLE_ROWS)
        .all(|row| row.len() > 1 && row.iter().take(SAMPLE_WORDS).any(is_car_number))
}
