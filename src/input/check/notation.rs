//! What was written around or between the cars, and was taken for cars.

use super::case::{Case, Doubt, SAMPLE};
use super::trains::is_title_of;
use crate::input::captions::is_total_label;
use crate::input::headings::{names_destination, names_total, names_train};
use crate::input::label::{are_distinct, counts_up, has_digit, is_number};
use crate::input::text::{excerpt, is_among, is_comma, split_at_last_brackets, words};
use crate::words::msg;

pub(super) fn checkboxes(case: &Case<'_>) -> Doubt {
    let text = &case.cars.loose_text;
    // Once, it may be a list of no car or one.
    let has_boxes = text.contains("[ ] ")
        || ["[ ]", "[x]", "[X]"]
            .iter()
            .flat_map(|mark| text.matches(mark))
            .count()
            > 1;
    (has_boxes && case.is_loose() && !text.contains('"')).then(|| msg!(read_checkboxes).into())
}

/// One of the first cars that ends a label, or the first if it holds one and is unlike the rest.
pub(super) fn label(case: &Case<'_>) -> Doubt {
    let has_mark = |label: &&str| label.contains([':', '：', '=']);
    let (first, rest) = case.labels.split_first()?;
    let is_unlike_rest = !rest.iter().any(has_mark) || rest.iter().any(|label| is_number(label));
    let name = if has_mark(first) && is_unlike_rest {
        first
    } else {
        let ending = case
            .labels
            .iter()
            .take(6)
            .find(|label| label.ends_with([':', '：']));
        ending.filter(|_| !case.labels.last().is_some_and(has_mark))?
    };
    let is_label = case.is_loose() && first.starts_with(char::is_alphabetic);
    is_label.then(|| msg!(read_label_in_name, name = excerpt(name)).into())
}

/// A header or a label that was not known for one: near the top, a word for the destination or the train.
pub(super) fn heading(case: &Case<'_>) -> Doubt {
    // "To" and "Zug" are also names, as is "Block A".
    let is_word = |word: &str| word.len() > 3 && (names_destination(word) || names_train(word));
    let is_heading = |label: &&&str| {
        !has_digit(label) && words(label).any(is_word) && words(label).all(|word| word.len() > 1)
    };
    let name = case
        .labels
        .iter()
        .take(3)
        .find(is_heading)
        .filter(|_| case.is_loose() && case.labels.len() > 1)?;
    let is_alone = case.labels.iter().take(SAMPLE).filter(is_heading).count() == 1;
    is_alone.then(|| msg!(read_heading_as_car, name = excerpt(name)).into())
}

/// A line such as `Case 1` above the row of cars, if the first car was cut from it.
pub(super) fn title(case: &Case<'_>) -> Doubt {
    let ([title, row], (first, rest)) = (case.lines.first_chunk()?, case.labels.split_first()?);
    let is_car = title.starts_with(first) && first.len() > 3 && !rest.contains(first);
    (is_car && case.is_loose() && is_title_of(title, row))
        .then(|| msg!(read_heading_as_car, name = excerpt(title)).into())
}

/// The last car, if it alone is `Total`, `Total: 3` or `Grand total`, or ends in `(3 cars)`.
pub(super) fn total(case: &Case<'_>) -> Doubt {
    let is_total = |name: &str| {
        names_total(name.trim_end_matches(char::is_numeric))
            || is_total_label(name)
            || split_at_last_brackets(name).is_some_and(|(_, remark)| is_total_label(remark))
    };
    let (last, others) = case.labels.split_last()?;
    if !is_total(last) || others.len() < 2 || others.iter().any(|name| is_total(name)) {
        return None;
    }
    case.doubt_name(last, msg!(read_total_as_car, name = excerpt(last)))
}

/// What a list writes for "the same as above".
pub(super) fn ditto(case: &Case<'_>) -> Doubt {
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
    let name = case
        .cars
        .names()
        .iter()
        .skip(1)
        .find(|name| MARKS.contains(&name.trim_matches(['-', '–', '—'])))?;
    Some(msg!(read_ditto, name = excerpt(name)).into())
}

/// As a long data frame has in place of its middle rows.
pub(super) fn ellipsis(case: &Case<'_>) -> Doubt {
    let name = case
        .cars
        .names()
        .iter()
        .find(|name| is_among(name, "... …"))?;
    Some(msg!(read_ellipsis, text = excerpt(name)).into())
}

/// A sign that stands between every two cars, as in `A + B + A`.
pub(super) fn mark_between(case: &Case<'_>) -> Doubt {
    let mark = *case
        .labels
        .get(3)
        .filter(|mark| !mark.contains(char::is_alphanumeric))?;
    let is_car_and_mark = |pair: &[&str]| {
        pair[0].contains(char::is_alphanumeric) && pair[1..].iter().all(|next| *next == mark)
    };
    (case.is_loose() && case.labels.chunks(2).all(is_car_and_mark))
        .then(|| msg!(read_unknown_mark, mark = mark.to_owned()).into())
}

/// `1:A 2:B 3:A` or `W7=Bern, W8=Chur, W9=Bern`, but no times of day.
pub(super) fn entries(case: &Case<'_>) -> Doubt {
    let entries = case
        .labels
        .iter()
        .map(|label| label.split_once([':', '：', '=', '→', '/']));
    let (keys, values): (Vec<_>, Vec<_>) = entries.collect::<Option<_>>()?;
    let are_cars = keys.len() > 2 && are_distinct(&keys) && keys.iter().all(|key| has_digit(key));
    (case.is_loose() && are_cars && (counts_up(keys) || !values.into_iter().any(is_number)))
        .then(|| msg!(read_key_and_value, text = excerpt(case.labels[0])).into())
}

/// Names and numbers by turns: counts that lost their subscripts, or `Gleis 1 Gleis 2` cut at each space.
pub(super) fn numbers_between(case: &Case<'_>) -> Doubt {
    let labels = &case.labels;
    let take_turns = labels.len() >= 6
        && labels
            .windows(2)
            .all(|pair| is_number(pair[0]) != is_number(pair[1]));
    (take_turns
        && case.is_loose()
        && !case.cars.loose_text.contains(is_comma)
        && !case.has_car_a_line())
    .then(|| {
        msg!(
            read_numbers_between,
            one = excerpt(labels[0]),
            other = excerpt(labels[1])
        )
        .into()
    })
}
