//! A dictionary of sets, as programs write one: `groups = {1: [1, 3], 2: [2]}`, or `Bern: 1 3` line
//! by line.

use std::collections::HashSet;

use super::{CarSets, StatedCounts};
use crate::input::headings::{names_destination, names_train};
use crate::input::label::are_distinct;
use crate::input::sequence::items::quoted;
use crate::input::text::{closes, is_comma, opens, words};
use crate::input::{Collector, ReadResult};
use crate::model::{MAX_CARS, MAX_DESTINATIONS};

/// A destination's name, with the numbers of its cars as they are written.
pub(in crate::input) struct DictionaryEntry<'a> {
    name: String,
    members: &'a str,
    is_bracketed: bool,
}

/// Returns the entries, if all of `text` is such a dictionary.
pub(in crate::input) fn entries(text: &str) -> Option<Vec<DictionaryEntry<'_>>> {
    let is_gap = |c: char| c.is_whitespace() || is_comma(c);
    let inside = inside_braces(text.trim().trim_end_matches([';', '.']));
    let (mut entries, mut rest) = (Vec::new(), inside.unwrap_or(text).trim_start());
    while !rest.is_empty() && entries.len() <= MAX_DESTINATIONS {
        let entry;
        (entry, rest) = next_entry(rest)?;
        entries.push(entry);
        rest = rest.trim_start_matches(is_gap);
        if rest.starts_with("# ") {
            rest = rest
                .split_once('\n')
                .map_or("", |(_remark, rest)| rest.trim_start());
        }
    }
    let is_bracketed = entries.first()?.is_bracketed;
    // An entry is a train and not a set if it has a number twice, or has a name such as "train".
    let is_set = |entry: &DictionaryEntry<'_>| {
        let members: Vec<_> = words(entry.members).take(MAX_CARS + 1).collect();
        let is_train =
            entry.name.len() > 1 && (names_train(&entry.name) || names_destination(&entry.name));
        entry.is_bracketed == is_bracketed && are_distinct(&members) && !is_train
    };
    let is_clearly_dictionary = if is_bracketed {
        entries.len() > 1 || (inside.is_some() && !text.contains('"'))
    } else {
        entries.len() > 1 && has_each_car_once(&entries)
    };
    (is_clearly_dictionary && entries.iter().all(is_set) && !has_whole_train(&entries))
        .then_some(entries)
}

pub(in crate::input) fn read(
    text: &str,
    entries: &[DictionaryEntry<'_>],
    cars: &mut Collector,
) -> ReadResult {
    let mut sets = CarSets::default();
    for entry in entries {
        sets.add(text, Some(entry.name.clone()), entry.members)?;
    }
    sets.finish(&StatedCounts::default(), cars)
}

/// Returns what stands inside `{…}`, `name = {…}`, `dict(…)` or R's `list(…)`.
fn inside_braces(text: &str) -> Option<&str> {
    [("{", '}'), ("dict(", ')'), ("Dict(", ')'), ("list(", ')')]
        .into_iter()
        .find_map(|(open, close)| {
            let (before, inside) = text.strip_suffix(close)?.split_once(open)?;
            let is_name = !before.contains(opens) && !before.contains(is_comma);
            let begins_with_key = inside
                .split(closes)
                .next()
                .is_some_and(|first| first.contains([':', '=']));
            (is_name && begins_with_key).then_some(inside)
        })
}

/// Reads the entry that `text` begins with, and returns it with the rest of the text.
fn next_entry(text: &str) -> Option<(DictionaryEntry<'_>, &str)> {
    let text = text.strip_prefix("- ").unwrap_or(text);
    let key_end = match text.chars().next()? {
        quote @ ('"' | '\'') => text[1..].find(quote)? + 2 * quote.len_utf8(),
        _ => text.find(|c| matches!(c, ':' | '=' | '\n') || is_comma(c))?,
    };
    let (key, rest) = text.split_at(key_end);
    let name = match quoted(key).ok()? {
        Some((_, name)) => name,
        None => key.trim().to_owned(),
    };
    // The `>` belongs to a `=>`.
    let rest = rest
        .trim_start_matches(' ')
        .strip_prefix([':', '='])?
        .trim_start_matches(['>', ' ', '\t']);
    let rest = ["set", "c"]
        .iter()
        .find_map(|call| rest.strip_prefix(call))
        .unwrap_or(rest);
    let is_bracketed = rest.trim_start().starts_with(opens);
    let (members, rest) = if is_bracketed {
        let (members, rest) = rest
            .trim_start()
            .trim_start_matches(opens)
            .split_once(closes)?;
        (members, rest.trim_start_matches(closes))
    } else {
        rest.split_once(['\n', ';']).unwrap_or((rest, ""))
    };
    let are_numbers = words(members).all(|word| word.bytes().all(|byte| byte.is_ascii_digit()));
    are_numbers.then_some((
        DictionaryEntry {
            name,
            members,
            is_bracketed,
        },
        rest,
    ))
}

/// Whether one entry has all the cars of the others, out of order. That entry is then an incoming
/// train, and the others are its wanted order or its tracks.
fn has_whole_train(entries: &[DictionaryEntry<'_>]) -> bool {
    let numbers = |entry: &DictionaryEntry<'_>| -> Vec<usize> {
        words(entry.members)
            .take(MAX_CARS + 1)
            .filter_map(|car| car.parse().ok())
            .collect()
    };
    let all: Vec<_> = entries.iter().map(numbers).collect();
    let cars: HashSet<_> = all.iter().flatten().collect();
    entries.len() > 1
        && all
            .iter()
            .any(|members| members.len() == cars.len() && !members.is_sorted())
}

/// Whether the entries have each car from 1 to n once. Without brackets, only this tells sets from
/// numbered lines or labelled trains.
fn has_each_car_once(entries: &[DictionaryEntry<'_>]) -> bool {
    let cars: Vec<_> = entries
        .iter()
        .flat_map(|entry| words(entry.members))
        .take(MAX_CARS + 1)
        .collect();
    cars.len() > entries.len()
        && are_distinct(&cars)
        && cars.iter().all(|car| {
            car.parse()
                .is_ok_and(|number: usize| (1..=cars.len()).contains(&number))
        })
}
