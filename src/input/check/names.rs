//! Checks for destinations whose names still hold notation, or are almost the same.

use std::collections::HashMap;

use super::unchecked::{Doubt, UncheckedReading};
use crate::input::label::{
    LEAST_CARS_IN_ROW, MOST_CHARS_OF_CODE, are_distinct, distinct, has_digit, is_number, key,
    may_spell_train,
};
use crate::input::sequence::repeats::marked;
use crate::input::text::{excerpt, words};
use crate::input::{ReadError, Remedy, Unit};
use crate::words::msg;

/// Marks around a name that are left over from a sentence, a footnote, Markdown or a checklist.
const MARKS: &str = ".,;:!?。，；、．*†`•☐☑☒✓✔ ";
/// In a name of up to this many characters, such as `A'`, a mark tells it from other names.
const MOST_CHARS_OF_SYMBOL: usize = 3;
/// It takes this many short words, with a repeat among them, to show that a name is a row of cars.
const LEAST_CARS_IN_NAME: usize = 4;
/// A name of up to this many bytes may be a station's code, even if its characters repeat.
const MOST_BYTES_OF_STATION_CODE: usize = 6;
/// It takes this many characters to show that a word has one character for each car.
const LEAST_CARS_IN_WORD: usize = 5;
/// If the only car of a train has a longer name, the text was probably not cut into its cars.
const MOST_CHARS_OF_LONE_CAR: usize = 40;
/// A larger number in a name is part of the name, and not a count of cars.
const LARGEST_COUNT: usize = 99;

/// Asks about two names that differ only in punctuation, as `Birch.` and `Birch` do.
pub(super) fn punctuation(reading: &UncheckedReading<'_>) -> Doubt {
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
        // Marks inside a longer word are ignored, as in `St. Gallen`. In `A'` or `1.1` the mark
        // tells names apart.
        if key.chars().count() > MOST_CHARS_OF_SYMBOL && !has_digit(&key) {
            key.replace(['.', '-', '\''], "")
        } else {
            key
        }
    };
    twins(reading, without_marks)
        .map(|(one, other)| msg!(read_punctuation_twins, one, other).into())
}

/// Returns the first two names for which `reduced` gives the same text. `reduced` receives a name
/// and its key.
pub(super) fn twins(
    reading: &UncheckedReading<'_>,
    reduced: fn(&str, &str) -> String,
) -> Option<(String, String)> {
    let mut seen = HashMap::new();
    for (name, key) in reading.cars.names().iter().zip(&reading.keys) {
        if name.contains(char::is_alphanumeric)
            && let Some(earlier) = seen.insert(reduced(name, key), name)
        {
            return Some((excerpt(earlier), excerpt(name)));
        }
    }
    None
}

/// Asks about a name that is a row of cars. It also asks if every name is a whole train with one
/// character for each car.
pub(super) fn whole_train(reading: &UncheckedReading<'_>) -> Doubt {
    let is_row = |name: &&String| {
        let cars: Vec<_> = words(name).collect();
        let are_codes = cars
            .iter()
            .all(|car| car.chars().count() <= MOST_CHARS_OF_CODE);
        cars.len() >= LEAST_CARS_IN_NAME && are_codes && !are_distinct(&cars)
    };
    let names = reading.cars.names();
    let is_train = |name: &String| name.len() > MOST_BYTES_OF_STATION_CODE && spells_train(name);
    let are_trains = reading.has_one_car_per_line()
        && names.len() == reading.labels.len()
        && names.iter().all(is_train);
    let name = names
        .iter()
        .find(is_row)
        .or(names.first().filter(|_| are_trains))?;
    Some(msg!(read_train_as_name, name = excerpt(name)).into())
}

/// Whether the name is a few characters that come back, as in `31213`. A name with small letters is
/// taken for a word, and a name with a 0 for a code.
fn spells_train(name: &str) -> bool {
    let characters: Vec<_> = name.split_inclusive(|_| true).collect();
    let repeats = characters.len() - distinct(&characters);
    let are_a_third_repeats = 3 * repeats >= characters.len();
    let is_word_or_code = name.contains(|c: char| c.is_lowercase() || c == '0');
    characters.len() >= LEAST_CARS_IN_WORD && are_a_third_repeats && !is_word_or_code
}

/// Asks about a train of one car whose name is long, or is made of a few words or characters that
/// come back.
pub(super) fn lone_car(reading: &UncheckedReading<'_>) -> Doubt {
    let ([name], None) = (&reading.labels[..], reading.options.unit) else {
        return None;
    };
    let words: Vec<_> = words(name).collect();
    if reading.table.is_some() || reading.has_verbatim_names() {
        let is_row = words.len() >= LEAST_CARS_IN_ROW && !are_distinct(&words);
        // Python's `list("abac")` makes a car of each character.
        let is_cut_by_call = reading.text.contains("(\"") && may_spell_train(name);
        return (is_row || is_cut_by_call)
            .then(|| msg!(read_one_cell, name = excerpt(name)).into());
    }
    let unit = Remedy::Unit(if words.len() > 1 {
        Unit::Word
    } else {
        Unit::Character
    });
    let question = ReadError::from(msg!(read_one_car, name = excerpt(name))).offering(unit);
    (name.chars().count() > MOST_CHARS_OF_LONE_CAR || spells_train(name)).then_some(question)
}

/// Asks about a name whose number may be a count of cars, as in `c₂` or `Bern (2)`.
pub(super) fn count(reading: &UncheckedReading<'_>) -> Doubt {
    let stem = |name| marked(name).map_or(name, |(stem, _)| stem);
    let mut spellings = HashMap::new();
    for name in reading.cars.names() {
        *spellings.entry(stem(name)).or_insert(0) += 1;
    }
    let marked_names = reading
        .cars
        .names()
        .iter()
        .filter_map(|name| marked(name))
        .count();
    let is_count = |name: &&String| match marked(name) {
        None => false,
        Some((_, count)) if count == 0 || count > LARGEST_COUNT => false,
        Some((stem, _)) if is_number(stem) || name.contains(['*', '^', '{', '辆']) => true,
        Some((stem, count)) if stem.chars().count() == 1 && !name.contains(' ') => {
            spellings[stem] > 1 || (count > 1 && marked_names > 1)
        }
        // After a whole word, `_2` is an index and not a count.
        Some((stem, _)) => spellings[stem] > 1 && !name.contains('_'),
    };
    let name = reading.cars.names().iter().find(is_count)?;
    // Nobody writes two counts for one name in a row, so the numbers in `S_1, S_2` are indices.
    let are_indices = reading
        .labels
        .windows(2)
        .any(|pair| marked(pair[0]).is_some() && stem(pair[0]) == stem(pair[1]));
    let question =
        ReadError::from(msg!(read_count_in_name, name = excerpt(name))).offering(Remedy::Counts);
    (!are_indices).then_some(question)
}
