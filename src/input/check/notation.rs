//! What was written around or between the cars of a sequence, and was taken for cars.

use super::SAMPLE;
use super::trains::is_title_of;
use crate::input::headings::{names_destination, names_total, names_train};
use crate::input::label::{counts_up, distinct, has_digit, is_number};
use crate::input::text::{excerpt, filled_lines, is_comma, words};
use crate::words::{Message, msg};

pub(super) fn among(labels: &[&str], text: &str) -> Option<Message> {
    if let Some(name) = with_label(labels) {
        Some(msg!(read_label_in_name, name = excerpt(name)))
    } else if let Some(name) = heading_among(labels).or_else(|| title(labels, text)) {
        Some(msg!(read_heading_as_car, name = excerpt(name)))
    } else if let Some(name) = total(labels) {
        Some(msg!(read_total_as_car, name = excerpt(name)))
    } else if let Some(mark) = mark_between(labels) {
        Some(msg!(read_unknown_mark, mark = mark.to_owned()))
    } else if are_entries(labels) {
        Some(msg!(read_key_and_value, text = excerpt(labels[0])))
    } else if take_turns(labels, text) {
        Some(msg!(read_numbers_between, one = excerpt(labels[0]), other = excerpt(labels[1])))
    } else {
        None
    }
}

/// One of the first cars that ends a label, or the first if it alone holds one.
fn with_label<'a>(labels: &[&'a str]) -> Option<&'a str> {
    let has_mark = |label: &&str| label.contains([':', '：', '=']);
    let (first, rest) = labels.split_first().filter(|(first, _)| first.starts_with(char::is_alphabetic))?;
    let alone = Some(*first).filter(|first| has_mark(first) && !rest.iter().any(has_mark));
    let ending = labels.iter().copied().take(6).find(|label| label.ends_with([':', '：']));
    alone.or(ending.filter(|_| !labels.last().is_some_and(has_mark)))
}

/// A header or a label that was not known for one: near the top, a word for the destination or the train.
fn heading_among<'a>(labels: &[&'a str]) -> Option<&'a str> {
    // "To" and "Zug" are also names, as is "Block A".
    let is_word = |word: &str| word.len() > 3 && (names_destination(word) || names_train(word));
    let is_heading = |label: &&str| {
        !has_digit(label) && words(label).any(is_word) && words(label).all(|word| word.len() > 1)
    };
    let mut headings = labels.iter().copied().take(SAMPLE).filter(is_heading);
    headings
        .next()
        .filter(|first| labels.len() > 2 && labels[..3].contains(first) && headings.next().is_none())
}

/// A line such as `Case 1` above the row of cars, if the first car was cut from it.
fn title<'a>(labels: &[&str], text: &'a str) -> Option<&'a str> {
    let mut lines = filled_lines(text).map(|(_, line)| line);
    let (title, row, (first, rest)) = (lines.next()?, lines.next()?, labels.split_first()?);
    (is_title_of(title, row) && title.starts_with(first) && first.len() > 3 && !rest.contains(first))
        .then_some(title)
}

/// The last car, if it alone is `Total` or `Total: 3`.
fn total<'a>(labels: &[&'a str]) -> Option<&'a str> {
    let (last, others) = labels.split_last()?;
    let is_total = |label: &&str| names_total(label.trim_end_matches(char::is_numeric));
    (is_total(last) && others.len() > 1 && !others.iter().any(is_total)).then_some(last)
}

/// A sign that stands between every two cars, as in `A + B + A`.
fn mark_between<'a>(labels: &[&'a str]) -> Option<&'a str> {
    let mark = labels.get(3).filter(|mark| !mark.contains(char::is_alphanumeric))?;
    let is_in_place = |(index, label): (usize, &&str)| {
        if index % 2 == 1 { label == mark } else { label.contains(char::is_alphanumeric) }
    };
    labels.iter().enumerate().all(is_in_place).then_some(mark)
}

/// `1:A 2:B 3:A` or `W7=Bern, W8=Chur, W9=Bern`, but no times of day.
fn are_entries(labels: &[&str]) -> bool {
    let (keys, values): (Vec<_>, Vec<_>) =
        labels.iter().map_while(|label| label.split_once([':', '：', '=', '→', '/'])).unzip();
    labels.len() > 2
        && distinct(&keys) == labels.len()
        && keys.iter().all(|key| has_digit(key))
        && (counts_up(keys) || !values.iter().any(|value| is_number(value)))
}

/// Names and numbers by turns: counts that lost their subscripts, or `Gleis 1 Gleis 2` cut at each space.
fn take_turns(labels: &[&str], text: &str) -> bool {
    let are_marked_off = text.contains(is_comma) || labels.len() <= filled_lines(text).count();
    let differ = |pair: &[&str]| is_number(pair[0]) != is_number(pair[1]);
    labels.len() >= 6 && !are_marked_off && labels.windows(2).all(differ)
}
