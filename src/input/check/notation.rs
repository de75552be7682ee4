//! Checks for notation around or between the cars that was taken for cars.

use super::trains::is_title_of;
use super::unchecked::{Doubt, SAMPLE, UncheckedReading};
use crate::input::captions::is_total_label;
use crate::input::headings::{names_destination, names_total, names_train};
use crate::input::label::{LEAST_CARS_IN_ROW, are_distinct, counts_up, has_digit, is_number};
use crate::input::text::{excerpt, is_among, is_comma, split_at_last_brackets, words};
use crate::words::msg;

/// A label that ends in a colon is looked for among this many cars at the front.
const MOST_LABEL_WORDS: usize = 6;
/// A heading is looked for among this many cars at the front.
const MOST_HEADING_CARS: usize = 3;
/// A word of up to this many bytes may be a name even if it is a heading too, as "To" and "Zug"
/// are.
const MOST_BYTES_OF_SHORT_NAME: usize = 3;
/// It takes three names and three numbers to show that they alternate.
const LEAST_ALTERNATING_CARS: usize = 6;

/// Asks about a checklist, whose boxes such as `[x]` would be read as cars.
pub(super) fn checkboxes(reading: &UncheckedReading<'_>) -> Doubt {
    let text = &reading.cars.free_text;
    let boxes = ["[ ]", "[x]", "[X]"]
        .iter()
        .flat_map(|mark| text.matches(mark));
    // A single box may be a list of no car or of one car.
    let has_boxes = text.contains("[ ] ") || boxes.count() > 1;
    (has_boxes && reading.is_free_text() && !text.contains('"'))
        .then(|| msg!(read_checkboxes).into())
}

/// Asks about a label that became part of the cars. Either the first car holds a colon or `=` and
/// is unlike the rest, or one of the first cars ends in a colon.
pub(super) fn label(reading: &UncheckedReading<'_>) -> Doubt {
    let has_mark = |label: &&str| label.contains([':', '：', '=']);
    let (first, rest) = reading.labels.split_first()?;
    let is_unlike_rest = !rest.iter().any(has_mark) || rest.iter().any(|label| is_number(label));
    let name = if has_mark(first) && is_unlike_rest {
        first
    } else {
        let ending = reading
            .labels
            .iter()
            .take(MOST_LABEL_WORDS)
            .find(|label| label.ends_with([':', '：']));
        ending.filter(|_| !reading.labels.last().is_some_and(has_mark))?
    };
    let is_label = reading.is_free_text() && first.starts_with(char::is_alphabetic);
    is_label.then(|| msg!(read_label_in_name, name = excerpt(name)).into())
}

/// Asks about a word for the destination or the train among the first cars. It is probably a header
/// or a label that the reader did not recognise.
pub(super) fn heading(reading: &UncheckedReading<'_>) -> Doubt {
    let is_word = |word: &str| {
        word.len() > MOST_BYTES_OF_SHORT_NAME && (names_destination(word) || names_train(word))
    };
    // A single letter beside the word makes it a name, as in "Block A".
    let is_heading = |label: &&&str| {
        !has_digit(label) && words(label).any(is_word) && words(label).all(|word| word.len() > 1)
    };
    let name = reading
        .labels
        .iter()
        .take(MOST_HEADING_CARS)
        .find(is_heading)
        .filter(|_| reading.is_free_text() && reading.labels.len() > 1)?;
    let is_alone = reading
        .labels
        .iter()
        .take(SAMPLE)
        .filter(is_heading)
        .count()
        == 1;
    is_alone.then(|| msg!(read_heading_as_car, name = excerpt(name)).into())
}

/// Asks about a line such as `Case 1` above the row of cars, if the first car was cut from it.
pub(super) fn title(reading: &UncheckedReading<'_>) -> Doubt {
    let [title, row] = reading.lines.first_chunk()?;
    let (first, rest) = reading.labels.split_first()?;
    let is_car =
        title.starts_with(first) && first.len() > MOST_BYTES_OF_SHORT_NAME && !rest.contains(first);
    (is_car && reading.is_free_text() && is_title_of(title, row))
        .then(|| msg!(read_heading_as_car, name = excerpt(title)).into())
}

/// Asks about the last car, if no other car is like it and it is `Total`, `Total: 3` or
/// `Grand total`, or ends in `(3 cars)`.
pub(super) fn total(reading: &UncheckedReading<'_>) -> Doubt {
    let is_total = |name: &str| {
        names_total(name.trim_end_matches(char::is_numeric))
            || is_total_label(name)
            || split_at_last_brackets(name).is_some_and(|(_, remark)| is_total_label(remark))
    };
    let (last, others) = reading.labels.split_last()?;
    if !is_total(last) || others.len() < 2 || others.iter().any(|name| is_total(name)) {
        return None;
    }
    reading.doubt_name(last, msg!(read_total_as_car, name = excerpt(last)))
}

/// Asks about a name that means "the same as above".
pub(super) fn ditto(reading: &UncheckedReading<'_>) -> Doubt {
    const MARKS: [&str; 11] = [
        "〃",
        "\"",
        "„",
        "//",
        "dto.",
        "dito",
        "ditto",
        "desgl.",
        "idem",
        "то же",
        "同上",
    ];
    let name = reading
        .cars
        .names()
        .iter()
        .skip(1)
        .find(|name| MARKS.contains(&name.trim_matches(['-', '–', '—'])))?;
    Some(msg!(read_ditto, name = excerpt(name)).into())
}

/// Asks about an ellipsis, which a long data frame prints in place of its middle rows.
pub(super) fn ellipsis(reading: &UncheckedReading<'_>) -> Doubt {
    let name = reading
        .cars
        .names()
        .iter()
        .find(|name| is_among(name, "... …"))?;
    Some(msg!(read_ellipsis, text = excerpt(name)).into())
}

/// Asks about a mark that stands between every two cars, as in `A + B + A`.
pub(super) fn mark_between(reading: &UncheckedReading<'_>) -> Doubt {
    // The mark is taken from its second place, because it has to stand at least twice.
    let mark = *reading
        .labels
        .get(3)
        .filter(|mark| !mark.contains(char::is_alphanumeric))?;
    let is_car_and_mark = |pair: &[&str]| {
        pair[0].contains(char::is_alphanumeric) && pair[1..].iter().all(|next| *next == mark)
    };
    (reading.is_free_text() && reading.labels.chunks(2).all(is_car_and_mark))
        .then(|| msg!(read_unknown_mark, mark = mark.to_owned()).into())
}

/// Asks about cars that are pairs of a key and a value, as in `1:A 2:B 3:A` or
/// `W7=Bern, W8=Chur, W9=Bern`. Times of day are not such pairs.
pub(super) fn entries(reading: &UncheckedReading<'_>) -> Doubt {
    let entries = reading
        .labels
        .iter()
        .map(|label| label.split_once([':', '：', '=', '→', '/']));
    let (keys, values): (Vec<_>, Vec<_>) = entries.collect::<Option<_>>()?;
    let are_cars = keys.len() >= LEAST_CARS_IN_ROW
        && are_distinct(&keys)
        && keys.iter().all(|key| has_digit(key));
    let may_be_times = !counts_up(keys) && values.into_iter().any(is_number);
    (reading.is_free_text() && are_cars && !may_be_times)
        .then(|| msg!(read_key_and_value, text = excerpt(reading.labels[0])).into())
}

/// Asks about names and numbers that alternate. They may be counts that lost their subscripts, or
/// `Gleis 1 Gleis 2` cut at each space.
pub(super) fn numbers_between(reading: &UncheckedReading<'_>) -> Doubt {
    let labels = &reading.labels;
    let take_turns = labels.len() >= LEAST_ALTERNATING_CARS
        && labels
            .windows(2)
            .all(|pair| is_number(pair[0]) != is_number(pair[1]));
    if !take_turns || !reading.is_free_text() {
        return None;
    }
    if reading.cars.free_text.contains(is_comma) || reading.has_one_car_per_line() {
        return None;
    }
    let (one, other) = (excerpt(labels[0]), excerpt(labels[1]));
    Some(msg!(read_numbers_between, one, other).into())
}
