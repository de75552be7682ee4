//! JSON with objects in it: `{"train": [...]}`, or a list with an object per car. A flat JSON list
//! is a plain sequence.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::grid::{Grid, Row};
use super::headings::{names_car, names_destination};
use crate::input::label::{distinct, key};
use crate::input::numbered::dictionary;
use crate::input::reading::Collector;
use crate::input::sequence::{self, wrapping};
use crate::input::text::{self, choices, excerpt};
use crate::input::{ReadError, ReadOptions, Remedy};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// Raw values keep numbers as written, and are skipped without recursion however deep they nest.
pub(in crate::input) type Object<'a> = BTreeMap<String, &'a RawValue>;

const MAX_FIELDS: usize = 200;
/// How many objects may stand around the list of cars.
const MAX_DEPTH: usize = 4;
const TRAIN_KEYS: [&str; 6] = ["train", "sequence", "sigma", "σ", "cars", "destinations"];
const NAME_KEYS: [&str; 6] = ["name", "label", "title", "station", "code", "id"];

pub(crate) fn matches(text: &str) -> bool {
    let start = text.trim_start();
    let object = start.strip_prefix('[').unwrap_or(start).trim_start().strip_prefix('{');
    let name = object.and_then(|inside| inside.trim_start().strip_prefix('"'));
    name.and_then(|name| name.split_once('"')).is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

pub(in crate::input) fn read(
    text: &str,
    options: &ReadOptions,
    cars: &mut Collector,
) -> Result<(), ReadError> {
    let (mut value, mut options) = (text.trim_start(), options.clone());
    for _ in 0..MAX_DEPTH {
        if value.starts_with('[') {
            break;
        } else if let Some(entries) = dictionary::entries(value) {
            return dictionary::read(text, &entries, cars);
        }
        let object: Object<'_> = serde_json::from_str(value).map_err(|error| invalid(&error))?;
        cars.car_names = object.get("car_names").and_then(|names| serde_json::from_str(names.get()).ok());
        let name;
        (name, value) = train_field(&object, options.column.as_deref())?;
        // Once it has named the list, it names no column of it.
        options.column.take_if(|column| key(column) == key(&name));
        if !TRAIN_KEYS.contains(&&*key(&name)) && object.len() > 1 {
            cars.notes.push(msg!(read_json_key, key = excerpt(&name)));
        }
    }
    if !value.starts_with('[') {
        Err(msg!(read_json_no_list).into())
    } else if matches(value) {
        super::read(grid(text, value)?, &options, cars)
    } else {
        sequence::read_body(text, &wrapping::unwrap(text, value)?, None, cars)
    }
}

pub(in crate::input) fn invalid(error: &serde_json::Error) -> ReadError {
    ReadError::from(msg!(read_json_invalid, character = error.column().to_string()))
        .on_line(error.line().max(1))
}

/// The key and the value that hold the train, or hold the object that does.
fn train_field<'a>(object: &Object<'a>, wanted: Option<&str>) -> Result<(String, &'a str), ReadError> {
    let fields = || object.iter().take(MAX_FIELDS).map(|(name, value)| (name.as_str(), value.get()));
    let lists: Vec<_> =
        fields().filter(|(name, value)| value.starts_with('[') && *name != "car_names").collect();
    let named = |wanted: &str| lists.iter().copied().find(|(name, _)| key(name) == key(wanted));
    let only = |found: Vec<_>| found.first().copied().filter(|_| found.len() == 1);
    let only_list =
        |is_wanted: fn(&(&str, &str)) -> bool| only(lists.iter().copied().filter(is_wanted).collect());
    let by_destination = only_list(|(name, _)| names_destination(name));
    let usual = TRAIN_KEYS.into_iter().find_map(named);
    // Beside a list of destinations with a place for each car, "cars" has their numbers.
    let is_parallel = |(_, destinations): &(&str, &str)| {
        let (cars, destinations) = (elements(usual.map_or("", |(_, list)| list)), elements(destinations));
        cars.len() == destinations.len() && distinct(&destinations) < distinct(&cars)
    };
    let found = (wanted.and_then(named))
        .or(by_destination
            .filter(|_| usual.is_some_and(|(name, list)| key(name) == "cars" && !matches(list)))
            .filter(is_parallel))
        .or_else(|| {
            only_list(|(_, list)| is_list_of_cars(list))
                .filter(|_| usual.is_none_or(|(name, _)| key(name) == "destinations"))
        })
        .or(usual)
        .or(by_destination)
        .or_else(|| only_list(|(_, list)| matches(list)))
        .or_else(|| {
            only(fields().filter(|(_, value)| value.starts_with(['[', '{']) && value.contains('[')).collect())
        });
    match found {
        Some((name, value)) => Ok((name.to_owned(), value)),
        None if lists.len() > 1 => {
            let keys = choices(lists.iter().map(|&(name, _)| name));
            Err(ReadError::from(msg!(read_json_several_lists, keys)).offering(Remedy::Column))
        }
        None => Err(msg!(read_json_no_list).into()),
    }
}

fn elements(list: &str) -> Vec<&str> {
    serde_json::from_str::<Vec<&RawValue>>(list).unwrap_or_default().into_iter().map(RawValue::get).collect()
}

fn is_list_of_cars(list: &str) -> bool {
    let first = || serde_json::from_str::<Object<'_>>(elements(list).first()?).ok();
    matches(list) && first().is_some_and(|car| car.keys().any(|name| names_destination(name)))
}

fn grid(text: &str, list: &str) -> Result<Grid, ReadError> {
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
            names = object.keys().take(MAX_FIELDS).cloned().collect();
            rows.push(Row::new(line, 0, names.iter().collect()));
        }
        let cell = |name| object.get(name).and_then(|value| cell_text(value.get())).unwrap_or_default();
        rows.push(Row::new(line, number, names.iter().map(cell).collect()));
    }
    Ok(Grid { rows, separator: None, is_json: true })
}

/// An object stands for its name.
fn cell_text(mut raw: &str) -> Option<String> {
    if raw.starts_with('{') {
        let object: Object<'_> = serde_json::from_str(raw).ok()?;
        let field = |is_wanted: &dyn Fn(&str) -> bool| object.iter().find(|(name, _)| is_wanted(&key(name)));
        let named = NAME_KEYS.iter().find_map(|wanted| field(&|name| name == *wanted));
        raw = named.or_else(|| field(&|name| name.ends_with("name") || names_car(name)))?.1.get();
    }
    (raw != "null" && !raw.starts_with(['[', '{']))
        .then(|| serde_json::from_str(raw).unwrap_or_else(|_| raw.to_owned()))
}
