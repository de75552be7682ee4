//! Finds the key of a JSON object that holds the train.

use serde_json::value::RawValue;

use super::{MAX_FIELDS, Object, matches};
use crate::input::captions::mentions_label;
use crate::input::headings::{names_destination, names_train};
use crate::input::label::{
    are_distinct, distinct, distinct_share_exceeds, has_digit, is_short_name, is_wanted_order_of,
    key, may_spell_train,
};
use crate::input::text::{self, choices, excerpt, is_comma};
use crate::input::{ReadError, ReadResult, Remedy};
use crate::model::MAX_CARS;
use crate::words::msg;

/// A key, and its value as JSON text.
type Field<'a> = (&'a str, &'a str);

/// A question offers at most this many keys to choose from.
const MOST_OFFERS: usize = 4;
/// This many objects or words at the start of a value are enough to tell whether they are cars.
const SAMPLE: usize = 200;
/// A string with fewer cars is more likely a name or a number.
const LEAST_CARS: usize = 3;
/// In a string that is clearly a train, at most this percentage of the words differ.
const DISTINCT_WORDS_PERCENT: usize = 75;
/// The usual keys of a train, the likeliest first.
pub(super) const TRAIN_KEYS: [&str; 6] =
    ["train", "sequence", "sigma", "σ", "cars", "destinations"];

/// Returns the key and the value that hold the train, or that hold the object with the train.
/// `wanted` is the key that the user chose.
pub(super) fn train_field<'a>(
    object: &Object<'a>,
    wanted: Option<&str>,
) -> ReadResult<(String, &'a str)> {
    let all = object
        .iter()
        .take(MAX_FIELDS)
        .map(|(name, value)| (name.as_str(), value.get()));
    let fields: Vec<_> = all.filter(|(name, _)| *name != "car_names").collect();
    let lists: Vec<_> = fields
        .iter()
        .copied()
        .filter(|(_, value)| is_list(value))
        .collect();
    let found = wanted
        .and_then(|wanted| chosen_field(&fields, &lists, wanted))
        .or_else(|| likeliest_list(&lists))
        .or_else(|| only_candidate(&fields, &lists));
    match found {
        Some((name, _)) => Ok((name.to_owned(), object[name].get())),
        None if lists.len() > 1 => Err(asking_for_key(&lists)),
        None => Err(msg!(read_json_no_list).into()),
    }
}

fn is_list(value: &str) -> bool {
    value.starts_with('[') || is_written_train(value)
}

/// Returns the field that the user chose. If that field is not a list and a list of objects stands
/// beside it, the choice is left to name a column of those objects.
fn chosen_field<'a>(fields: &[Field<'a>], lists: &[Field<'a>], wanted: &str) -> Option<Field<'a>> {
    let (name, value) = named(fields, wanted)?;
    let has_list_of_objects = lists.iter().any(|(_, list)| matches(list));
    (is_list(value) || !has_list_of_objects).then_some((name, value))
}

/// Picks a list by its key or by its objects. The rules are tried from the surest to the weakest.
fn likeliest_list<'a>(lists: &[Field<'a>]) -> Option<Field<'a>> {
    let by_destination = only(lists, &|name, _| names_destination(name));
    let by_usual_key = TRAIN_KEYS.into_iter().find_map(|name| named(lists, name));
    if let (Some((name, cars)), Some((_, destinations))) = (by_usual_key, by_destination)
        && key(name) == "cars"
        && numbers_the_cars_of(cars, destinations)
    {
        return by_destination;
    }
    // Beside a list of cars, "destinations" may only name the stations.
    let is_usual_key_weak = by_usual_key.is_none_or(|(name, _)| key(name) == "destinations");
    if is_usual_key_weak && let Some(cars) = only(lists, &|_, list| is_list_of_cars(list)) {
        return Some(cars);
    }
    by_usual_key
        .or(by_destination)
        .or_else(|| only(lists, &|_, list| matches(list)))
}

/// Whether the list `cars` holds the numbers of the cars whose destinations are in the other list.
fn numbers_the_cars_of(cars: &str, destinations: &str) -> bool {
    if matches(cars) {
        return false;
    }
    let (cars, destinations) = (elements(cars), elements(destinations));
    cars.len() == destinations.len() && distinct(&destinations) < distinct(&cars)
}

/// Returns the only field that is or holds a list, or else the only string that may be a train.
fn only_candidate<'a>(fields: &[Field<'a>], lists: &[Field<'a>]) -> Option<Field<'a>> {
    let holds_list = |value: &str| value.starts_with('{') && value.contains('[');
    let with_list = only(fields, &|_, value| is_list(value) || holds_list(value));
    if with_list.is_some() || !lists.is_empty() {
        return with_list;
    }
    only(fields, &may_be_train)
}

fn asking_for_key(lists: &[Field<'_>]) -> ReadError {
    let keys = || lists.iter().map(|&(name, _)| name);
    let cause = msg!(read_json_several_lists, keys = choices(keys()));
    let mut question = ReadError::from(cause).offering(Remedy::Column);
    for name in keys().take(MOST_OFFERS) {
        question = question.offering(Remedy::Key(name.to_owned()));
    }
    question
}

fn named<'a>(fields: &[Field<'a>], wanted: &str) -> Option<Field<'a>> {
    fields
        .iter()
        .copied()
        .find(|(name, _)| key(name) == key(wanted))
}

/// Returns the field that passes the test, if exactly one does.
fn only<'a>(fields: &[Field<'a>], is_wanted: &dyn Fn(&str, &str) -> bool) -> Option<Field<'a>> {
    let mut found = fields
        .iter()
        .copied()
        .filter(|&(name, value)| is_wanted(name, value));
    found.next().filter(|_| found.next().is_none())
}

/// Whether the value is a string such as `"1 2 1 3 2"`. Its words come back, and those of a title
/// do not.
fn is_written_train(value: &str) -> bool {
    let words: Vec<_> = text::words(value.trim_matches('"'))
        .take(MAX_CARS)
        .collect();
    value.starts_with('"')
        && words.len() >= LEAST_CARS
        && !distinct_share_exceeds(&words, DISTINCT_WORDS_PERCENT)
}

fn elements(list: &str) -> Vec<&str> {
    serde_json::from_str::<Vec<&RawValue>>(list)
        .unwrap_or_default()
        .into_iter()
        .map(RawValue::get)
        .collect()
}

fn is_list_of_cars(list: &str) -> bool {
    let is_car = |car: &&str| {
        serde_json::from_str::<Object<'_>>(car)
            .is_ok_and(|car| car.keys().any(|name| names_destination(name)))
    };
    matches(list) && elements(list).iter().take(SAMPLE).any(is_car)
}

/// Returns a question if another field of the object may be the train, rather than the flat list
/// under the key `chosen`.
pub(super) fn rival_of(object: &Object<'_>, chosen: &str) -> Option<ReadError> {
    // A flat list may stand inside a further object. A list of objects has no rival, because it is
    // surely the cars.
    let is_flat = |value: &&str| value.starts_with(['[', '{']) && !value[1..].contains('{');
    let list = Some(object[chosen].get()).filter(is_flat)?;
    let others = || {
        object
            .iter()
            .take(MAX_FIELDS)
            .filter(|(name, _)| *name != chosen && *name != "car_names")
    };
    let choice = |cause, other: &str| {
        Some(
            ReadError::from(cause)
                .offering(Remedy::Key(other.to_owned()))
                .offering(Remedy::Key(chosen.to_owned())),
        )
    };
    // "target" may name the goal of a puzzle, and not the cars' destinations.
    let is_incoming =
        |value: &RawValue| value.get().starts_with('[') && is_wanted_order_of(list, value.get());
    if !names_train(chosen)
        && let Some((other, _)) = others().find(|(_, value)| is_incoming(value))
    {
        return choice(
            msg!(
                read_wanted_order,
                label = excerpt(chosen),
                other = excerpt(other)
            ),
            other,
        );
    }
    // A list with a known key and a repeated value is surely the train. One with no repeat may only
    // name the destinations or the tracks.
    let is_named = names_cars(chosen);
    if is_named && !are_distinct(&elements(list)) {
        return None;
    }
    let is_rival = |name: &str, value: &RawValue| {
        may_be_train(name, value.get()) && (!is_named || names_cars(name))
    };
    let (other, _) = others().find(|(name, value)| is_rival(name, value))?;
    choice(
        msg!(
            read_json_train_in_string,
            list = excerpt(chosen),
            key = excerpt(other)
        ),
        other,
    )
}

fn names_cars(key: &str) -> bool {
    names_train(key) || names_destination(key) || mentions_label(key)
}

/// Whether `value` is a string that could be a train, even if none of its cars comes back.
fn may_be_train(key: &str, value: &str) -> bool {
    let Ok(written) = serde_json::from_str::<String>(value) else {
        return false;
    };
    let cars: Vec<_> = text::words(&written).take(SAMPLE).collect();
    // It takes more than three parts between such marks, because a date has three.
    let between_marks: Vec<_> = written
        .split(['-', '>', '→'])
        .filter(|car| !car.is_empty())
        .collect();
    let has_marks =
        between_marks.len() > LEAST_CARS && between_marks.iter().all(|car| is_short_name(car));
    let is_short = |car: &&str| is_short_name(car) || !car.contains(char::is_alphanumeric);
    let has_counts =
        written.contains(|c| ('₀'..='₉').contains(&c) || c == '×') || written.contains("_{");
    match cars[..] {
        _ if has_counts || has_marks => true,
        [word] => names_cars(key) && (may_spell_train(word) || is_of_capitals(word)),
        _ if cars.len() < LEAST_CARS => false,
        _ if cars.iter().all(is_short) || written.split(is_comma).count() >= LEAST_CARS => true,
        // A string with a number, or with a small word such as "to", is the name of a train.
        _ => {
            names_cars(key)
                && !has_digit(&written)
                && !cars.iter().any(|car| car.starts_with(char::is_lowercase))
        }
    }
}

/// Whether the word is four capitals or more. A train's category, such as `ICE`, has fewer.
fn is_of_capitals(word: &str) -> bool {
    word.chars().count() > LEAST_CARS && word.chars().all(char::is_uppercase)
}
