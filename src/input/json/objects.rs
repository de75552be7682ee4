//! Turns a JSON list with an object per car into the rows of a car list.

use std::collections::HashSet;

use serde_json::value::RawValue;

use super::{MAX_FIELDS, Object, invalid};
use crate::input::headings::{car_rank, destination_rank, names_train};
use crate::input::label::{is_number, key};
use crate::input::list::CellGrid;
use crate::input::row::ListRow;
use crate::input::{ReadError, ReadOptions, ReadResult, text};
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// The keys that may hold the name of an object such as a station, the likeliest first.
const NAME_KEYS: [&str; 6] = ["name", "label", "title", "station", "code", "id"];

/// A column, named by a car's key. If the key's value is an object that gives two columns, the key
/// within that object follows.
type Column = (String, Option<String>);

/// Makes a row of each object in `list`, a slice of `text`. Each key of any object is a column. The
/// first object's keys come first, so a key that only later objects have changes no column's
/// number.
pub(super) fn grid(text: &str, list: &str, options: &ReadOptions) -> ReadResult<CellGrid> {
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
        line += text[counted_to..start].matches('\n').count();
        counted_to = start;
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
        let cells = all_columns
            .iter()
            .map(|column| cell(column).unwrap_or_default());
        rows.push(ListRow::new(line, number, cells.collect()));
    }
    let heading = |(name, inner): &Column| match inner {
        Some(inner) => format!("{name}.{inner}"),
        None => name.clone(),
    };
    let first_line = rows.first().map_or(line, |row| row.line);
    rows.insert(
        0,
        ListRow::new(first_line, 0, all_columns.iter().map(heading).collect()),
    );
    Ok(CellGrid {
        rows,
        is_json: true,
        first_object_width: first_width,
        ..CellGrid::default()
    })
}

/// Whether the object is a whole train with its own list of cars, rather than a car.
fn is_train(object: &Object<'_>) -> bool {
    object
        .iter()
        .any(|(name, value)| names_train(name) && value.get().starts_with('['))
        && !object.keys().any(|name| destination_rank(name).is_some())
}

/// Returns the keys of an object that may name it, the likeliest first.
fn name_keys<'a>(object: &'a Object<'_>) -> impl Iterator<Item = &'a str> {
    let keys = || object.keys().map(String::as_str);
    let usual = NAME_KEYS
        .into_iter()
        .filter_map(move |usual| keys().find(|name| key(name) == usual));
    usual.chain(keys().filter(|name| key(name).ends_with("name") || car_rank(name).is_some()))
}

/// Returns the columns of a field, which is usually one. An object gives two if its likeliest name
/// is a mere number and it has another name in words.
fn columns(name: &str, value: &RawValue) -> Vec<Column> {
    let object: Object<'_> = serde_json::from_str(value.get()).unwrap_or_default();
    let is_word =
        |inner: &&str| cell_text(value, Some(inner)).is_some_and(|text| !is_number(&text));
    let other = name_keys(&object)
        .filter(|inner| key(inner).ends_with("name"))
        .find(is_word);
    let numeric = name_keys(&object).next().filter(|first| !is_word(first));
    match numeric.zip(other) {
        Some((first, other)) => [first, other]
            .map(|inner| (name.into(), Some(inner.into())))
            .into(),
        None => vec![(name.into(), None)],
    }
}

/// Returns a value's text. For an object, that is the text of its `inner` field, or else of its
/// name.
fn cell_text(value: &RawValue, inner: Option<&str>) -> Option<String> {
    let mut raw = value.get();
    if raw.starts_with('{') {
        let object: Object<'_> = serde_json::from_str(raw).ok()?;
        raw = object.get(inner.or(name_keys(&object).next())?)?.get();
    }
    (raw != "null" && !raw.starts_with(['[', '{']))
        .then(|| serde_json::from_str(raw).unwrap_or_else(|_| raw.to_owned()))
}
