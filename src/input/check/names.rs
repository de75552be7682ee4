//! Destinations that still hold notation, or that are all but the same.

use std::collections::HashMap;

use super::prose::SAMPLE;
use crate::input::error::Outcome;
use crate::input::headings::names_destination;
use crate::input::label::{distinct, has_digit, is_number, key};
use crate::input::reading::Collector;
use crate::input::sequence::repeats::marked;
use crate::input::text::{excerpt, filled_lines, is_among, words};
use crate::input::unicode::is_accent;
use crate::input::{ReadError, Remedy, Unit};
use crate::words::{Message, msg};

const PUNCTUATION: [char; 11] = ['.', ',', ';', ':', '!', '?', '。', '，', '；', '、', '．'];

pub(super) fn check(cars: &Collector) -> Outcome {
    let (names, labels) = (cars.names(), cars.labels());
    let Some(first) = names.first() else { return Ok(()) };
    let has_label = |name: &String| name.contains([':', '：', '=']) && name.starts_with(char::is_alphabetic);
    let is_sequence = cars.table.is_none() && !cars.loose_text.is_empty();
    if let Some(name) = with_count(names, &labels) {
        Err(ReadError::from(msg!(read_count_in_name, name = excerpt(name))).offering(Remedy::Counts))
    } else if is_sequence
        && has_label(first)
        && !names[1..].iter().any(has_label)
        && !labels[1..].contains(&&**first)
    {
        Err(msg!(read_label_in_name, name = excerpt(first)).into())
    } else if let Some(name) = heading_among(&labels).filter(|_| is_sequence) {
        Err(msg!(read_heading_as_car, name = excerpt(name)).into())
    } else if let Some((one, other)) = twins(names, |name| key(name.trim_end_matches(PUNCTUATION))) {
        Err(msg!(read_punctuation_twins, one, other).into())
    } else if let Some(mark) = mark_between(&labels).filter(|_| is_sequence) {
        Err(msg!(read_unknown_mark, mark = mark.to_owned()).into())
    } else {
        Ok(())
    }
}

/// A name whose number may be a count. Two counts of one name never follow each other, as `S_1, S_2` do.
fn with_count<'a>(names: &'a [String], labels: &[&str]) -> Option<&'a str> {
    let stem = |name: &str| marked(name).map_or(name, |(stem, _)| stem).to_owned();
    let mut spellings = HashMap::new();
    for name in names {
        *spellings.entry(stem(name)).or_insert(0) += 1;
    }
    let is_count = |name: &&String| {
        let Some((stem, 1..100)) = marked(name) else { return false };
        let is_index = name[stem.len()..].starts_with('_') && stem.chars().nth(1).is_some();
        is_number(stem) || name.contains(['*', '^', '{']) || (!is_index && spellings[stem] > 1)
    };
    let are_indices = |pair: &[&str]| marked(pair[0]).is_some() && stem(pair[0]) == stem(pair[1]);
    names.iter().find(is_count).filter(|_| !labels.windows(2).any(are_indices)).map(String::as_str)
}

/// The header of a table that was not known for one: near the top, a word for the destination stands once.
fn heading_among<'a>(labels: &[&'a str]) -> Option<&'a str> {
    let is_heading = |label: &&str| {
        !has_digit(label) && words(label).any(|word| word.len() > 2 && names_destination(word))
    };
    let mut headings = labels.iter().copied().take(SAMPLE).filter(is_heading);
    headings
        .next()
        .filter(|first| labels.len() > 2 && labels[..3].contains(first) && headings.next().is_none())
}

/// A sign that stands between every two cars, as in `A + B + A`.
fn mark_between<'a>(labels: &[&'a str]) -> Option<&'a str> {
    let mark = labels.get(3).filter(|mark| !mark.contains(char::is_alphanumeric))?;
    let is_in_place = |(index, label): (usize, &&str)| {
        if index % 2 == 1 { label == mark } else { label.contains(char::is_alphanumeric) }
    };
    labels.iter().enumerate().all(is_in_place).then_some(mark)
}

/// One car is no train if its name is long, or is made of a few words or characters that come back.
pub(super) fn check_lone_car(cars: &Collector, is_quoted: bool) -> Outcome {
    let [name] = cars.labels()[..] else { return Ok(()) };
    let (words, characters): (Vec<_>, Vec<_>) =
        (words(name).collect(), name.split_inclusive(|_| true).collect());
    let repeat = |parts: &[&str]| parts.len() >= 5 && 3 * distinct(parts) <= 2 * parts.len();
    let is_long = characters.len() > 40
        || (repeat(&characters) && !name.contains(|c: char| c.is_lowercase() || c == '0'));
    if cars.table.is_some() || is_quoted {
        return if repeat(&words) { Err(msg!(read_one_cell, name = excerpt(name)).into()) } else { Ok(()) };
    }
    let unit = Remedy::Unit(if words.len() > 1 { Unit::Word } else { Unit::Character });
    let question = ReadError::from(msg!(read_one_car, name = excerpt(name))).offering(unit);
    if is_long { Err(question) } else { Ok(()) }
}

/// The first two names of which `reduced` leaves the same.
fn twins(names: &[String], reduced: fn(&str) -> String) -> Option<(String, String)> {
    let mut seen = HashMap::new();
    let mut words = names.iter().filter(|name| name.contains(char::is_alphanumeric));
    words.find_map(|name| Some((excerpt(seen.insert(reduced(name), name)?), excerpt(name))))
}

/// The top of a column, if it is a name that no other car has. Nothing tells it from a heading.
pub(super) fn note_heading(cars: &Collector) -> Option<Message> {
    let labels = cars.labels();
    let (first, rest) = labels.split_first().filter(|(_, rest)| !rest.is_empty() && cars.table.is_none())?;
    let is_column = filled_lines(&cars.loose_text[cars.loose_body?..]).count() == labels.len();
    let is_name = !has_digit(first) && first.chars().nth(1).is_some();
    (is_column && is_name && !rest.contains(first))
        .then(|| msg!(read_possible_heading, name = excerpt(first)))
}

pub(super) fn note_twins(cars: &Collector) -> Option<Message> {
    // A stroke is no accent to Unicode.
    let unaccented = |name: &str| {
        let plain = key(name).replace(is_accent, "").replace('ł', "l").replace('ø', "o");
        plain.replace('đ', "d").replace('ı', "i")
    };
    twins(cars.names(), unaccented).map(|(one, other)| msg!(read_accent_twins, one, other))
}

pub(super) fn note_odd(cars: &Collector) -> Option<Message> {
    let mut words = cars.labels().into_iter().filter(|name| !is_number(name));
    if let Some(word) = words.next().filter(|_| (words.count() + 1) * 2 < cars.car_count()) {
        return Some(msg!(read_word_among_numbers, name = excerpt(word)));
    }
    let mark = cars.names().iter().find(|name| is_among(&name.to_ascii_lowercase(), "n/a nan null - ?"))?;
    Some(msg!(read_mark_as_name, name = excerpt(mark)))
}
