//! Reads JSON with objects in it: `{"train": [...]}`, or a list with an object per car. A flat JSON
//! list is read as a plain sequence.

mod keys;
mod objects;

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde_json::value::RawValue;

use self::keys::{TRAIN_KEYS, rival_of, train_field};
use super::label::key;
use super::list;
use super::numbered::dictionary;
use super::sequence::{self, wrapping};
use super::text::excerpt;
use super::{Collector, ReadError, ReadOptions, ReadResult, plain};
use crate::words::msg;

/// A JSON object with unparsed values. Those keep numbers as they are written, and are skipped
/// without recursion however deep they nest.
pub(super) type Object<'a> = BTreeMap<String, &'a RawValue>;

/// Only this many keys of an object are looked at, which bounds the work.
const MAX_FIELDS: usize = 200;
/// At most this many objects may stand around the list of cars.
const MAX_DEPTH: usize = 4;

/// Whether the text begins as a JSON object with a key, or as a list of such objects.
pub(crate) fn matches(text: &str) -> bool {
    let start = text.trim_start();
    let mut first = start.strip_prefix('[').unwrap_or(start).trim_start();
    // The first objects of a list may have no key at all.
    while let Some(rest) = first.strip_prefix("{},").filter(|_| start.starts_with('[')) {
        first = rest.trim_start();
    }
    let object = first.strip_prefix('{');
    let name = object.and_then(|inside| inside.trim_start().strip_prefix('"'));
    name.and_then(|name| name.split_once('"'))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

pub(super) fn read(text: &str, options: &ReadOptions, cars: &mut Collector) -> ReadResult {
    let text = &*with_null_for_nan(text);
    let (mut value, mut options) = (text.trim_start(), options.clone());
    for _ in 0..MAX_DEPTH {
        if !value.starts_with('{') {
            break;
        } else if let Some(entries) =
            dictionary::entries(value).filter(|_| options.column.is_none())
        {
            return dictionary::read(text, &entries, cars);
        }
        let object: Object<'_> = serde_json::from_str(value).map_err(|error| invalid(&error))?;
        cars.car_names = object
            .get("car_names")
            .and_then(|names| serde_json::from_str(names.get()).ok());
        let name;
        (name, value) = train_field(&object, options.column.as_deref())?;
        // A choice that has named the key is used up, so that it does not also name a column.
        let chosen = options.column.take_if(|column| key(column) == key(&name));
        if chosen.is_some() {
            cars.has_chosen_key = true;
        } else if cars.doubt.is_none() {
            cars.doubt = rival_of(&object, &name);
        }
        if !TRAIN_KEYS.contains(&&*key(&name)) && object.len() > 1 {
            cars.notes.push(msg!(read_json_key, key = excerpt(&name)));
        }
    }
    if let Ok(written) = serde_json::from_str::<String>(value) {
        sequence::read(&plain::normalise(&written)?, &options, cars)
    } else if !value.starts_with('[') {
        Err(msg!(read_json_no_list).into())
    } else if matches(value) {
        list::read(objects::grid(text, value, &options)?, &options, cars)
    } else {
        sequence::read_body(text, &wrapping::unwrap(text, value)?, &options, cars)
    }
}

pub(super) fn invalid(error: &serde_json::Error) -> ReadError {
    let cause = msg!(read_json_invalid, character = error.column().to_string());
    ReadError::from(cause).on_line(error.line().max(1))
}

/// Replaces `NaN` and `Infinity` by `null`, a missing value. Python writes them, but JSON does not
/// have them.
fn with_null_for_nan(text: &str) -> Cow<'_, str> {
    const NOT_NUMBERS: [&str; 3] = ["NaN", "-Infinity", "Infinity"];
    if !NOT_NUMBERS.iter().any(|word| text.contains(word)) {
        return Cow::Borrowed(text);
    }
    let (mut json, mut rest) = (String::with_capacity(text.len()), text);
    let (mut is_quoted, mut is_escaped) = (false, false);
    while let Some(character) = rest.chars().next() {
        if !is_quoted
            && let Some(after) = NOT_NUMBERS.iter().find_map(|word| rest.strip_prefix(word))
        {
            json.push_str("null");
            rest = after;
            continue;
        }
        is_quoted ^= character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        json.push(character);
        rest = &rest[character.len_utf8()..];
    }
    Cow::Owned(json)
}
