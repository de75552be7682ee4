//! JSON with objects in it: `{"train": [...]}`, or a list with an object per car. A flat JSON list
//! is a plain sequence.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::headings::{car_rank, destination_rank, names_destination, names_train};
use super::label::{distinct, is_number, key};
use super::list::{self, Grid};
use super::numbered::dictionary;
use super::row::Row;
use super::sequence::{self, wrapping};
use super::text::{self, choices, excerpt};
use super::{Collector, Outcome, ReadError, ReadOptions, Remedy, plain};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// Raw values keep numbers as written, and are skipped without recursion however deep they nest.
pub(super) type Object<'a> = BTreeMap<String, &'a RawValue>;
type Field<'a> = (&'a str, &'a str);

const MAX_FIELDS: usize = 200;
/// How many objects may stand around the list of cars.
const MAX_DEPTH: usize = 4;
const MOST_OFFERS: usize = 4;
const TRAIN_KEYS: [&str; 6] = ["train", "sequence", "sigma", "σ", "cars", "destinations"];
const NAME_KEYS: [&str; 6] = ["name", "label", "title", "station", "code", "id"];

pub(crate) fn matches(text: &str) -> bool {
    let start = text.trim_start();
    let object = start.strip_prefix('[').unwrap_or(start).trim_start().strip_prefix('{');
    let name = object.and_then(|inside| inside.trim_start().strip_prefix('"'));
    name.and_then(|name| name.split_once('"')).is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

pub(super) fn read(text: &str, options: &ReadOptions, cars: &mut Collector) -> Outcome {
    let (mut value, mut options) = (text.trim_start(), options.clone());
    for _ in 0..MAX_DEPTH {
        if !value.starts_with('{') {
            break;
        } else if let Some(entries) = dictionary::entries(value).filter(|_| options.column.is_none()) {
            return dictionary::read(text, &entries, cars);
        }
        let object: Object<'_> = serde_json::from_str(value).map_err(|error| invalid(&error))?;
        cars.car_names = object.get("car_names").and_then(|names| serde_json::from_str(names.get()).ok());
        let name;
        (name, value) = train_field(&object, options.column.as_deref())?;
        // Once it has named the list, it names no column of it.
        cars.has_chosen_key |= options.column.take_if(|column| key(column) == key(&name)).is_some();
        if !TRAIN_KEYS.contains(&&*key(&name)) && object.len() > 1 {
            cars.notes.push(msg!(read_json_key, key = excerpt(&name)));
        }
    }
    if let Ok(written) = serde_json::from_str::<String>(value) {
        sequence::read(&plain::normalise(&written)?, &options, cars)
    } else if !value.starts_with('[') {
        Err(msg!(read_json_no_list).into())
    } else if matches(value) {
        list::read(grid(text, value, &options)?, &options, cars)
    } else {
        sequence::read_body(text, &wrapping::unwrap(text, value)?, &options, cars)
    }
}

pub(super) fn invalid(error: &serde_json::Error) -> ReadError {
    let cause = msg!(read_json_invalid, character = error.column().to_string());
    ReadError::from(cause).on_line(error.line().max(1))
}

/// The key and the value that hold the train, or hold the object that does.
fn train_field<'a>(object: &Object<'a>, wanted: Option<&str>) -> Outcome<(String, &'a str)> {
    let all = object.iter().take(MAX_FIELDS).map(|(name, value)| (name.as_str(), value.get()));
    let fields: Vec<_> = all.filter(|(name, _)| *name != "car_names").collect();
    let is_list = |value: &str| value.starts_with('[') || is_written_train(value);
    let lists: Vec<_> = fields.iter().copied().filter(|(_, value)| is_list(value)).collect();
    let by_destination = only(&lists, &|name, _| names_destination(name));
    let usual = TRAIN_KEYS.into_iter().find_map(|name| named(&lists, name));
    let (usual_key, usual_list) = usual.map(|(name, list)| (key(name), list)).unwrap_or_default();
    // Beside a list of destinations with a place for each car, "cars" has their numbers.
    let is_parallel = |(_, destinations): &(&str, &str)| {
        let (cars, destinations) = (elements(usual_list), elements(destinations));
        cars.len() == destinations.len() && distinct(&destinations) < distinct(&cars)
    };
    let of_cars = || only(&lists, &|_, list| is_list_of_cars(list));
    let is_named_list =
        |(_, value): &(&str, &str)| is_list(value) || lists.iter().all(|(_, list)| !matches(list));
    let found = (wanted.and_then(|wanted| named(&fields, wanted)).filter(is_named_list))
        .or(by_destination.filter(|_| usual_key == "cars" && !matches(usual_list)).filter(is_parallel))
        .or_else(|| of_cars().filter(|_| usual.is_none() || usual_key == "destinations"))
        .or(usual)
        .or(by_destination)
        .or_else(|| only(&lists, &|_, list| matches(list)))
        .or_else(|| {
            only(&fields, &|_, value| is_list(value) || (value.starts_with('{') && value.contains('[')))
        });
    match found {
        Some((name, _)) => Ok((name.to_owned(), object[name].get())),
        None if lists.len() > 1 => {
            let keys = || lists.iter().map(|&(name, _)| name);
            let question = ReadError::from(msg!(read_json_several_lists, keys = choices(keys())));
            let offers = keys().take(MOST_OFFERS).map(|name| Remedy::Key(name.to_owned()));
            Err(offers.fold(question.offering(Remedy::Column), ReadError::offering))
        }
        None => Err(msg!(read_json_no_list).into()),
    }
}

fn named<'a>(fields: &[Field<'a>], wanted: &str) -> Option<Field<'a>> {
    fields.iter().copied().find(|(name, _)| key(name) == key(wanted))
}

fn only<'a>(fields: &[Field<'a>], is_wanted: &dyn Fn(&str, &str) -> bool) -> Option<Field<'a>> {
    let mut found = fields.iter().copied().filter(|&(name, value)| is_wanted(name, value));
    found.next().filter(|_| found.next().is_none())
}

/// A string such as `"1 2 1 3 2"`, whose words come back as those of a title do not.
fn is_written_train(value: &str) -> bool {
    let words: Vec<_> = text::words(value.trim_matches('"')).take(MAX_CARS).collect();
    value.starts_with('"') && words.len() > 2 && 4 * distinct(&words) <= 3 * words.len()
}

fn elements(list: &str) -> Vec<&str> {
    serde_json::from_str::<Vec<&RawValue>>(list).unwrap_or_default().into_iter().map(RawValue::get).collect()
}

fn is_list_of_cars(list: &str) -> bool {
    let first = || serde_json::from_str::<Object<'_>>(elements(list).first()?).ok();
    matches(list) && first().is_some_and(|car| car.keys().any(|name| names_destination(name)))
}

fn grid(text: &str, list: &str, options: &ReadOptions) -> Outcome<Grid> {
    let cars: Vec<&RawValue> = serde_json::from_str(list).map_err(|error| invalid(&error))?;
    if cars.len() > MAX_CARS {
        return Err(TrainError::TooManyCars.into());
    }
    let (mut rows, mut names) = (Vec::new(), Vec::new());
    let (mut line, mut counted_to) = (1, 0);
    for (number, car) in (1..).zip(cars) {
        let start = text::offset(text, car.get());
        line += text[std::mem::replace(&mut counted_to, start)..start].matches('\n').count();
        let object: Object<'_> = serde_json::from_str(car.get())
            .map_err(|_| ReadError::from(msg!(read_json_no_object)).on_line(line))?;
        if rows.is_empty() {
            let has_train =
                object.iter().any(|(name, value)| names_train(name) && value.get().starts_with('['));
            if has_train
                && options.column.is_none()
                && !object.keys().any(|name| destination_rank(name).is_some())
            {
                return Err(ReadError::from(msg!(read_nested_lists)).on_line(line));
            }
            names = object.iter().flat_map(|(name, value)| columns(name, value)).take(MAX_FIELDS).collect();
            let heading = |(name, inner): &(String, Option<String>)| match inner {
                Some(inner) => format!("{name}.{inner}"),
                None => name.clone(),
            };
            rows.push(Row::new(line, 0, names.iter().map(heading).collect()));
        }
        let cell = |(name, inner): &(String, Option<String>)| cell_text(object.get(name)?, inner.as_deref());
        rows.push(Row::new(line, number, names.iter().map(|name| cell(name).unwrap_or_default()).collect()));
    }
    Ok(Grid { rows, is_json: true, ..Grid::default() })
}

/// The keys of an object that may name it, the likeliest first.
fn name_keys<'a>(object: &'a Object<'_>) -> impl Iterator<Item = &'a str> {
    let keys = || object.keys().map(String::as_str);
    let usual = NAME_KEYS.into_iter().filter_map(move |usual| keys().find(|name| key(name) == usual));
    usual.chain(keys().filter(|name| key(name).ends_with("name") || car_rank(name).is_some()))
}

/// A field is one column. But an object whose name is a mere number beside another name has two.
fn columns(name: &str, value: &RawValue) -> Vec<(String, Option<String>)> {
    let object: Object<'_> = serde_json::from_str(value.get()).unwrap_or_default();
    let is_word = |inner: &&str| cell_text(value, Some(inner)).is_some_and(|text| !is_number(&text));
    let other = name_keys(&object).filter(|inner| key(inner).ends_with("name")).find(is_word);
    match name_keys(&object).next().filter(|first| !is_word(first)).zip(other) {
        Some((first, other)) => [first, other].map(|inner| (name.into(), Some(inner.into()))).into(),
        None => vec![(name.into(), None)],
    }
}

/// An object stands for its `inner` field, or else for its name.
fn cell_text(value: &RawValue, inner: Option<&str>) -> Option<String> {
    let mut raw = value.get();
    if raw.starts_with('{') {
        let object: Object<'_> = serde_json::from_str(raw).ok()?;
        raw = object.get(inner.or(name_keys(&object).next())?)?.get();
    }
    (raw != "null" && !raw.starts_with(['[', '{']))
        .then(|| serde_json::from_str(raw).unwrap_or_else(|_| raw.to_owned()))
}
