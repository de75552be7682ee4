//! A JSON list with an object per car, as the rows of a car list.

use std::collections::HashSet;

use serde_json::value::RawValue;

use super::{MAX_FIELDS, Object, invalid};
use crate::input::headings::{car_rank, destination_rank, names_train};
use crate::input::label::{is_number, key};
use crate::input::list::Grid;
use crate::input::row::Row;
use crate::input::{Outcome, ReadError, ReadOptions, text};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

const NAME_KEYS: [&str; 6] = ["name", "label", "title", "station", "code", "id"];

/// A key, and the key within its object if that has two columns.
type Column = (String, Option<String>);

/// `list` is a slice of `text`. Each key of any object is a column. Those of the first object come first, so
/// a key that only later objects have changes no column's number.
pub(super) fn grid(text: &str, list: &str, options: &ReadOptions) -> Outcome<Grid> {
    let cars: Vec<&RawValue> = serde_json::from_str(list).map_err(|error| invalid(&error))?;
    if cars.len() > MAX_CARS {
        return Err(TrainError::TooManyCars.into());
    }
    let (mut rows, mut all_columns) = (Vec::new(), Vec::new());
    let mut known_keys = HashSet::new();
    let (mut line, mut counted_to) = (1, 0);
    let mut first_width = 0;
    for (number, car) in (1..).zip(cars) {
        let start = text::offset(text, car.get());
        line += text[std::mem::replace(&mut counted_to, start)..start]
            .matches('\n')
            .count();
        let object: Object<'_> = serde_json::from_str(car.get())
            .map_err(|_| ReadError::from(msg!(read_json_no_object)).on_line(line))?;
        if number == 1 && options.column.is_none() && is_train(&object) {
            return Err(ReadError::from(msg!(read_nested_lists)).on_line(line));
        }
        for (name, value) in &object {
            if all_columns.len() < MAX_FIELDS && !known_keys.contains(name) {
                known_keys.insert(name.clone());
                all_columns.extend(columns(name, value));
            }
        }
        if number == 1 {
            first_width = all_columns.len();
        }
        let cell = |(name, inner): &Column| cell_text(object.get(name)?, inner.as_deref());
        rows.push(Row::new(
            line,
            number,
            all_columns
                .iter()
                .map(|column| cell(column).unwrap_or_default())
                .collect(),
        ));
    }
    let heading = |(name, inner): &Column| match inner {
        Some(inner) => format!("{name}.{inner}"),
        None => name.clone(),
    };
    let first_line = rows.first().map_or(line, |row| row.line);
    rows.insert(
        0,
        Row::new(first_line, 0, all_columns.iter().map(heading).collect()),
    );
    Ok(Grid {
        rows,
        is_json: true,
        first_object_width: first_width,
        ..Grid::default()
    })
}

/// Whether the object is a whole train with its own list of cars, and no car.
fn is_train(object: &Object<'_>) -> bool {
    object
        .iter()
        .any(|(name, value)| names_train(name) && value.get().starts_with('['))
        && !object.keys().any(|name| destination_rank(name).is_some())
}

/// The keys of an object that may name it, the likeliest first.
fn name_keys<'a>(object: &'a Object<'_>) -> impl Iterator<Item = &'a str> {
    let keys = || object.keys().map(String::as_str);
    let usual = NAME_KEYS
        .into_iter()
        .filter_map(move |usual| keys().find(|name| key(name) == usual));
    usual.chain(keys().filter(|name| key(name).ends_with("name") || car_rank(name).is_some()))
}

/// A field is one column. But an object whose name is a mere number beside another name has two.
fn columns(name: &str, value: &RawValue) -> Vec<Column> {
    let object: Object<'_> = serde_json::from_str(value.get()).unwrap_or_default();
    let is_word =
        |inner: &&str| cell_text(value, Some(inner)).is_some_and(|text| !is_number(&text));
    let other = name_keys(&object)
        .filter(|inner| key(inner).ends_with("name"))
        .find(is_word);
    match name_keys(&object)
        .next()
        .filter(|first| !is_word(first))
        .zip(other)
    {
        Some((first, other)) => [first, other]
            .map(|inner| (name.into(), Some(inner.into())))
            .into(),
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
