//! JSON with objects in it: `{"train": [...]}`, or a list with an object per car. A flat JSON list
//! is a plain sequence.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::label::{Labels, key};
use super::rows::Row;
use super::{ReadError, sequence, table, text, wrapping};
use crate::model::{MAX_CARS, TrainError};

/// Raw values keep numbers as written, and are skipped without recursion however deep they nest.
type Object<'a> = BTreeMap<String, &'a RawValue>;

const MAX_FIELDS: usize = 200;

pub(crate) fn matches(text: &str) -> bool {
    let start = text.trim_start();
    let object = start.strip_prefix('[').unwrap_or(start).trim_start().strip_prefix('{');
    let name = object.and_then(|inside| inside.trim_start().strip_prefix('"'));
    name.and_then(|name| name.split_once('"')).is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

pub(super) fn read(text: &str, column: Option<&str>, labels: &mut Labels) -> Result<(), ReadError> {
    let mut list = text;
    if !text.trim_start().starts_with('[') {
        let object: Object<'_> = serde_json::from_str(text).map_err(|error| invalid(&error))?;
        list = train_field(&object)?;
        labels.car_names = object.get("car_names").and_then(|names| serde_json::from_str(names.get()).ok());
    }
    if matches(list) {
        table::read(&rows(text, list)?, column, labels)
    } else {
        sequence::read_body(text, &wrapping::unwrap(text, list)?, None, labels)
    }
}

fn invalid(error: &serde_json::Error) -> ReadError {
    ReadError::new(format!("this JSON cannot be read: {error}"))
}

fn train_field<'a>(object: &Object<'a>) -> Result<&'a str, ReadError> {
    let list_named = |wanted: &&str| {
        object.iter().find(|(name, value)| key(name) == *wanted && value.get().starts_with('['))
    };
    let found = ["train", "sequence", "sigma", "σ", "cars", "destinations"].iter().find_map(list_named);
    found
        .map(|(_, value)| value.get())
        .ok_or_else(|| ReadError::new("this JSON object has no list named “train”"))
}

fn rows(text: &str, list: &str) -> Result<Vec<Row>, ReadError> {
    let cars: Vec<&RawValue> = serde_json::from_str(list).map_err(|error| invalid(&error))?;
    if cars.len() > MAX_CARS {
        return Err(TrainError::TooManyCars.into());
    }
    let (mut rows, mut names) = (Vec::new(), Vec::new());
    let (mut line, mut counted_to) = (1, 0);
    for car in cars {
        let start = text::offset(text, car.get());
        line += text[std::mem::replace(&mut counted_to, start)..start].matches('\n').count();
        let object: Object<'_> = serde_json::from_str(car.get())
            .map_err(|_| ReadError::new("this car is no JSON object").on_line(line))?;
        if rows.is_empty() {
            names = object.keys().take(MAX_FIELDS).cloned().collect();
            rows.push(Row::new(line, names.iter().collect()));
        }
        let cell = |name| match object.get(name).map(|value| value.get()) {
            Some(raw) if raw != "null" && !raw.starts_with(['[', '{']) => {
                serde_json::from_str(raw).unwrap_or_else(|_| raw.to_owned())
            }
            _ => String::new(),
        };
        rows.push(Row::new(line, names.iter().map(cell).collect()));
    }
    Ok(rows)
}
