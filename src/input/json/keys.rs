//! Which key of a JSON object holds the train.

use serde_json::value::RawValue;

use super::{MAX_FIELDS, Object, matches};
use crate::input::captions::mentions_label;
use crate::input::headings::{names_destination, names_train};
use crate::input::label::{
    are_distinct, distinct, has_digit, is_short_name, is_wanted_order_of, key, may_spell_train,
};
use crate::input::text::{self, choices, excerpt, is_comma};
use crate::input::{Outcome, ReadError, Remedy};
use crate::model::MAX_CARS;
use crate::words::msg;

type Field<'a> = (&'a str, &'a str);

const MOST_OFFERS: usize = 4;
/// The first objects of a list are enough to tell whether they are cars.
const SAMPLE: usize = 200;
/// A string with fewer cars is more likely a name or a number.
const LEAST_CARS: usize = 3;
pub(super) const TRAIN_KEYS: [&str; 6] =
    ["train", "sequence", "sigma", "σ", "cars", "destinations"];

/// The key and the value that hold the train, or hold the object that does.
pub(super) fn train_field<'a>(
    object: &Object<'a>,
    wanted: Option<&str>,
) -> Outcome<(String, &'a str)> {
    let all = object
        .iter()
        .take(MAX_FIELDS)
        .map(|(name, value)| (name.as_str(), value.get()));
    let fields: Vec<_> = all.filter(|(name, _)| *name != "car_names").collect();
    let is_list = |value: &str| value.starts_with('[') || is_written_train(value);
    let lists: Vec<_> = fields
        .iter()
        .copied()
        .filter(|(_, value)| is_list(value))
        .collect();
    let by_destination = only(&lists, &|name, _| names_destination(name));
    let usual = TRAIN_KEYS.into_iter().find_map(|name| named(&lists, name));
    let (usual_key, usual_list) = usual
        .map(|(name, list)| (key(name), list))
        .unwrap_or_default();
    // Beside a list of destinations with a place for each car, "cars" has their numbers.
    let is_parallel = |(_, destinations): &(&str, &str)| {
        let (cars, destinations) = (elements(usual_list), elements(destinations));
        cars.len() == destinations.len() && distinct(&destinations) < distinct(&cars)
    };
    let of_cars = || only(&lists, &|_, list| is_list_of_cars(list));
    let is_named_list =
        |(_, value): &(&str, &str)| is_list(value) || lists.iter().all(|(_, list)| !matches(list));
    let found = (wanted
        .and_then(|wanted| named(&fields, wanted))
        .filter(is_named_list))
    .or(by_destination
        .filter(|_| usual_key == "cars" && !matches(usual_list))
        .filter(is_parallel))
    .or_else(|| of_cars().filter(|_| usual.is_none() || usual_key == "destinations"))
    .or(usual)
    .or(by_destination)
    .or_else(|| only(&lists, &|_, list| matches(list)))
    .or_else(|| {
        only(&fields, &|_, value| {
            is_list(value) || (value.starts_with('{') && value.contains('['))
        })
    })
    .or_else(|| {
        only(&fields, &|name, value| {
            lists.is_empty() && may_be_train(name, value)
        })
    });
    match found {
        Some((name, _)) => Ok((name.to_owned(), object[name].get())),
        None if lists.len() > 1 => {
            let keys = || lists.iter().map(|&(name, _)| name);
            let question = ReadError::from(msg!(read_json_several_lists, keys = choices(keys())));
            let offers = keys()
                .take(MOST_OFFERS)
                .map(|name| Remedy::Key(name.to_owned()));
            Err(offers.fold(question.offering(Remedy::Column), ReadError::offering))
        }
        None => Err(msg!(read_json_no_list).into()),
    }
}

fn named<'a>(fields: &[Field<'a>], wanted: &str) -> Option<Field<'a>> {
    fields
        .iter()
        .copied()
        .find(|(name, _)| key(name) == key(wanted))
}

fn only<'a>(fields: &[Field<'a>], is_wanted: &dyn Fn(&str, &str) -> bool) -> Option<Field<'a>> {
    let mut found = fields
        .iter()
        .copied()
        .filter(|&(name, value)| is_wanted(name, value));
    found.next().filter(|_| found.next().is_none())
}

/// A string such as `"1 2 1 3 2"`, whose words come back as those of a title do not.
fn is_written_train(value: &str) -> bool {
    let words: Vec<_> = text::words(value.trim_matches('"'))
        .take(MAX_CARS)
        .collect();
    value.starts_with('"') && words.len() > 2 && 4 * distinct(&words) <= 3 * words.len()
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

/// A question if another field of the object may be the train, rather than the flat list under `chosen`.
pub(super) fn rival_of(object: &Object<'_>, chosen: &str) -> Option<ReadError> {
    // The list may stand in a further object. A list of objects is the cars, whatever stands beside it.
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
    // A list that has no value twice may only name the destinations or the tracks.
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

/// Whether `value` is a string that could be a train, though none of its cars need come back.
fn may_be_train(key: &str, value: &str) -> bool {
    let Ok(written) = serde_json::from_str::<String>(value) else {
        return false;
    };
    let cars: Vec<_> = text::words(&written).take(SAMPLE).collect();
    // A date has three parts too.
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
        // The name of a train has its number, or small words such as "to".
        _ => {
            names_cars(key)
                && !has_digit(&written)
                && !cars.iter().any(|car| car.starts_with(char::is_lowercase))
        }
    }
}

/// A train's category, such as `ICE`, has fewer capitals.
fn is_of_capitals(word: &str) -> bool {
    word.chars().count() > LEAST_CARS && word.chars().all(char::is_uppercase)
}
