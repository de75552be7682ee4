//! Destinations that still hold notation, or that are all but the same.

use std::collections::HashMap;

use super::notation;
use crate::input::label::{distinct, is_number, key};
use crate::input::sequence::repeats::marked;
use crate::input::text::{excerpt, words};
use crate::input::{Collector, Outcome, ReadError, Remedy, Unit};
use crate::words::msg;

/// Around a name, these are left over from a sentence, Markdown or a checklist.
const MARKS: &str = ".,;:!?。，；、．`•☐☑☒✓✔ ";

pub(super) fn check(cars: &Collector) -> Outcome {
    let (names, labels) = (cars.names(), cars.labels());
    let is_sequence = cars.table.is_none() && !cars.loose_text.is_empty();
    if let Some(name) = with_count(names, &labels) {
        Err(ReadError::from(msg!(read_count_in_name, name = excerpt(name))).offering(Remedy::Counts))
    } else if let Some(cause) = is_sequence.then(|| notation::among(&labels, &cars.loose_text)).flatten() {
        Err(cause.into())
    } else if let Some((one, other)) = twins(cars, without_marks) {
        Err(msg!(read_punctuation_twins, one, other).into())
    } else if let Some(name) = names.iter().find(|name| is_train(name)) {
        Err(msg!(read_train_as_name, name = excerpt(name)).into())
    } else {
        Ok(())
    }
}

fn without_marks(name: &str, its_key: &str) -> String {
    let bare = name.strip_prefix("and ").or(name.strip_prefix("und ")).unwrap_or(name).replace("**", "");
    let bare = bare.trim_matches(|c| MARKS.contains(c));
    if bare == name { its_key.to_owned() } else { key(bare) }
}

/// `1 2 1 3`, as a line of a numbered exercise or a cell of a list of trains has.
fn is_train(name: &str) -> bool {
    let cars: Vec<_> = words(name).collect();
    cars.len() > 3 && distinct(&cars) < cars.len() && cars.iter().all(|car| car.chars().count() <= 2)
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
        let is_index = name.contains('_') && stem.chars().nth(1).is_some();
        is_number(stem) || name.contains(['*', '^', '{']) || (!is_index && spellings[stem] > 1)
    };
    let are_indices = |pair: &[&str]| marked(pair[0]).is_some() && stem(pair[0]) == stem(pair[1]);
    names.iter().find(is_count).filter(|_| !labels.windows(2).any(are_indices)).map(String::as_str)
}

/// One car is no train if its name is long, or is made of a few words or characters that come back.
pub(super) fn check_lone_car(cars: &Collector, is_quoted: bool) -> Outcome {
    let [name] = cars.labels()[..] else { return Ok(()) };
    let words: Vec<_> = words(name).collect();
    if cars.table.is_some() || is_quoted {
        let is_row = words.len() > 2 && distinct(&words) < words.len();
        return if is_row { Err(msg!(read_one_cell, name = excerpt(name)).into()) } else { Ok(()) };
    }
    let characters: Vec<_> = name.split_inclusive(|_| true).collect();
    let come_back = characters.len() >= 5 && 3 * distinct(&characters) <= 2 * characters.len();
    let is_word_or_code = name.contains(|c: char| c.is_lowercase() || c == '0');
    let is_long = characters.len() > 40 || (come_back && !is_word_or_code);
    let unit = Remedy::Unit(if words.len() > 1 { Unit::Word } else { Unit::Character });
    let question = ReadError::from(msg!(read_one_car, name = excerpt(name))).offering(unit);
    if is_long { Err(question) } else { Ok(()) }
}

/// The first two names of which `reduced`, given a name and its key, leaves the same.
pub(super) fn twins(cars: &Collector, reduced: fn(&str, &str) -> String) -> Option<(String, String)> {
    let mut seen = HashMap::new();
    let mut words =
        cars.names().iter().zip(cars.keys()).filter(|(name, _)| name.contains(char::is_alphanumeric));
    words.find_map(|(name, key)| Some((excerpt(seen.insert(reduced(name, key), name)?), excerpt(name))))
}
