//! Destinations that still hold notation, or that are all but the same.

use std::collections::HashMap;

use super::case::{Case, Doubt};
use crate::input::label::{are_distinct, distinct, has_digit, is_number, key, may_spell_train};
use crate::input::sequence::repeats::marked;
use crate::input::text::{excerpt, words};
use crate::input::{ReadError, Remedy, Unit};
use crate::words::msg;

/// Around a name, these are left over from a sentence, a footnote, Markdown or a checklist.
const MARKS: &str = ".,;:!?。，；、．*†`•☐☑☒✓✔ ";

pub(super) fn punctuation(case: &Case<'_>) -> Doubt {
    let without_marks = |name: &str, its_key: &str| {
        let bare = name
            .strip_prefix("and ")
            .or(name.strip_prefix("und "))
            .unwrap_or(name);
        let bare = bare.trim_matches(|c| MARKS.contains(c));
        let key = if bare == name {
            its_key.to_owned()
        } else {
            key(bare)
        };
        // In `A'` or `1.1` the mark tells names apart, but not in `St. Gallen`.
        if key.chars().count() > 3 && !has_digit(&key) {
            key.replace(['.', '-', '\''], "")
        } else {
            key
        }
    };
    twins(case, without_marks).map(|(one, other)| msg!(read_punctuation_twins, one, other).into())
}

/// The first two names of which `reduced`, given a name and its key, leaves the same.
pub(super) fn twins(
    case: &Case<'_>,
    reduced: fn(&str, &str) -> String,
) -> Option<(String, String)> {
    let mut seen = HashMap::new();
    let mut words = case
        .cars
        .names()
        .iter()
        .zip(&case.keys)
        .filter(|(name, _)| name.contains(char::is_alphanumeric));
    words.find_map(|(name, key)| {
        Some((
            excerpt(seen.insert(reduced(name, key), name)?),
            excerpt(name),
        ))
    })
}

/// A name that is a row of cars, or names that are all trains of a character a car.
pub(super) fn whole_train(case: &Case<'_>) -> Doubt {
    let is_row = |name: &&String| {
        let cars: Vec<_> = words(name).collect();
        cars.len() > 3 && !are_distinct(&cars) && cars.iter().all(|car| car.chars().count() <= 2)
    };
    let names = case.cars.names();
    // Shorter ones may be stations' codes.
    let is_train = |name: &String| name.len() > 6 && spells_train(name);
    let are_trains =
        case.has_car_a_line() && names.len() == case.labels.len() && names.iter().all(is_train);
    let name = names
        .iter()
        .find(is_row)
        .or(names.first().filter(|_| are_trains))?;
    Some(msg!(read_train_as_name, name = excerpt(name)).into())
}

/// A few characters that come back, as in `31213`. A word has small letters, and a code most often a 0.
fn spells_train(name: &str) -> bool {
    let characters: Vec<_> = name.split_inclusive(|_| true).collect();
    let come_back = characters.len() >= 5 && 3 * distinct(&characters) <= 2 * characters.len();
    come_back && !name.contains(|c: char| c.is_lowercase() || c == '0')
}

/// One car is no train if its name is long, or is made of a few words or characters that come back.
pub(super) fn lone_car(case: &Case<'_>) -> Doubt {
    let ([name], None) = (&case.labels[..], case.options.unit) else {
        return None;
    };
    let words: Vec<_> = words(name).collect();
    if case.table.is_some() || case.is_meant() {
        let is_row = words.len() > 2 && !are_distinct(&words);
        // Python's `list("abac")` makes a car of each character.
        let is_cut_by_call = case.text.contains("(\"") && may_spell_train(name);
        return (is_row || is_cut_by_call)
            .then(|| msg!(read_one_cell, name = excerpt(name)).into());
    }
    let unit = Remedy::Unit(if words.len() > 1 {
        Unit::Word
    } else {
        Unit::Character
    });
    let question = ReadError::from(msg!(read_one_car, name = excerpt(name))).offering(unit);
    (name.chars().count() > 40 || spells_train(name)).then_some(question)
}

/// A name whose number may be a count.
pub(super) fn count(case: &Case<'_>) -> Doubt {
    let stem = |name| marked(name).map_or(name, |(stem, _)| stem);
    let mut spellings = HashMap::new();
    for name in case.cars.names() {
        *spellings.entry(stem(name)).or_insert(0) += 1;
    }
    let marked_names = case
        .cars
        .names()
        .iter()
        .filter_map(|name| marked(name))
        .count();
    let is_count = |name: &&String| match marked(name) {
        None | Some((_, 0 | 100..)) => false,
        Some((stem, _)) if is_number(stem) || name.contains(['*', '^', '{', '辆']) => true,
        Some((stem, count)) if stem.chars().count() == 1 && !name.contains(' ') => {
            spellings[stem] > 1 || (count > 1 && marked_names > 1)
        }
        // After a word, `_2` numbers it.
        Some((stem, _)) => spellings[stem] > 1 && !name.contains('_'),
    };
    let name = case.cars.names().iter().find(is_count)?;
    // Two counts of one name never follow each other, as `S_1, S_2` do.
    let are_indices = case
        .labels
        .windows(2)
        .any(|pair| marked(pair[0]).is_some() && stem(pair[0]) == stem(pair[1]));
    let question =
        ReadError::from(msg!(read_count_in_name, name = excerpt(name))).offering(Remedy::Counts);
    (!are_indices).then_some(question)
}
