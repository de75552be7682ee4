//! Checks for words around a sequence that were taken for cars.

use super::unchecked::{Doubt, SAMPLE, UncheckedReading};
use crate::input::ReadError;
use crate::input::captions::{mentions_example, mentions_label, names_engine};
use crate::input::headings::is_part_of_name;
use crate::input::label::{is_number, is_row, is_short_name, may_spell_train};
use crate::input::text::{closes, excerpt, is_comma, is_ideograph, is_word, opens, words};
use crate::words::msg;

/// A label that was mistaken for cars gives at most this many.
const MOST_LABEL_CARS: usize = 20;
/// It takes this many cars to show what kind of names a train has.
const LEAST_CARS: usize = 3;
/// If more later cars have a word such as "Train", the word belongs to the names.
const MOST_LATER_LABELS: usize = 2;

fn question(label: &str) -> ReadError {
    msg!(read_words_as_cars, text = excerpt(label)).into()
}

/// Returns the cars of a sequence that was cut by a guess. It returns `None` if they stand in
/// brackets, because brackets separate the cars from any label.
fn unbracketed<'a>(reading: &'a UncheckedReading<'_>) -> Option<&'a [&'a str]> {
    reading.cars.unbracketed_text().map(|_| &reading.labels[..])
}

fn has_commas(reading: &UncheckedReading<'_>) -> bool {
    reading.cars.free_text.contains(is_comma)
}

/// Splits the labels where the first run of `LEAST_CARS` cars that pass the test begins.
fn split_at_run<'a>(
    labels: &'a [&'a str],
    is_car: impl Fn(&str) -> bool,
) -> Option<(&'a [&'a str], &'a [&'a str])> {
    let mut runs = labels.windows(LEAST_CARS).take(MOST_LABEL_CARS);
    let start = runs.position(|run| run.iter().all(|label| is_car(label)))?;
    Some(labels.split_at(start))
}

/// Asks about a first line that is much shorter than the row of cars below it, if none of its words
/// comes back.
pub(super) fn title_line(reading: &UncheckedReading<'_>) -> Doubt {
    let labels = unbracketed(reading)?;
    let [title, row] = reading.lines.first_chunk()?;
    let is_shorter = if row.contains(is_comma) {
        !title.contains(is_comma)
    } else {
        let is_half_as_long = 2 * words(title).count() <= words(row).count();
        !reading.has_one_car_per_line() && is_half_as_long
    };
    let is_first_car = words(title).next() == words(labels.first()?).next();
    if !is_shorter || !is_first_car || !is_row(row) {
        return None;
    }
    let title_words: Vec<_> = words(title)
        .filter(|word| is_word(word))
        .take(MOST_LABEL_CARS)
        .collect();
    let comes_back = reading.lines[1..]
        .iter()
        .flat_map(|line| words(line))
        .any(|word| title_words.contains(&word));
    (!title_words.is_empty() && !comes_back).then(|| question(title))
}

/// Asks about a label within a lone word, as in `现有车列为31213`, where each character became a car.
/// The label is known by its words, or by the change from letters to digits.
pub(super) fn words_in_lone_word(reading: &UncheckedReading<'_>) -> Doubt {
    let labels = unbracketed(reading)?;
    let top = &labels[..labels.len().min(MOST_LABEL_CARS)];
    if !top.iter().all(|label| label.chars().count() == 1) {
        return None;
    }
    let written = top.concat();
    if written.contains(is_ideograph) && mentions_label(&written) {
        return Some(question(&written));
    }
    let (before, cars) = split_at_run(labels, is_number)?;
    let label = before.concat();
    // Capitals before digits may be cars, as in `ABC123`.
    let is_written_word =
        is_word(&label) && label.contains(|c: char| c.is_lowercase() || is_ideograph(c));
    let are_digits = cars.iter().all(|car| !car.contains(char::is_alphabetic));
    (is_written_word && are_digits && reading.cars.free_text.contains(&label))
        .then(|| question(&label))
}

/// Asks about words in any language before or after cars that are numbers, letters or short codes.
pub(super) fn words_around_short_names(reading: &UncheckedReading<'_>) -> Doubt {
    // Brackets and commas together leave no doubt about what the cars are.
    if !reading.is_free_text() || (unbracketed(reading).is_none() && has_commas(reading)) {
        return None;
    }
    // `例1` is short, but is a label.
    let is_car = |label: &str| {
        is_short_name(label) && !(label.contains(is_ideograph) && mentions_example(label))
    };
    let (before, rest) = split_at_run(&reading.labels, is_car)?;
    let (cars, after) = rest.split_at(rest.iter().take_while(|label| is_car(label)).count());
    let is_wording = |label: &&str| words(label).any(is_word) || mentions_example(label);
    if after.len() > MOST_LABEL_CARS {
        return None;
    }
    if before.first().is_some_and(is_wording) {
        let is_new =
            |label: &&str| is_car(label) || mentions_label(label) || reading.has_one_car(label);
        let are_new = before.iter().all(is_new);
        // Between commas, several names before a few numbers are more likely destinations too.
        let are_outnumbered =
            before.len() + after.len() < cars.len() || (after.is_empty() && !has_commas(reading));
        return (are_new && are_outnumbered).then(|| question(&before.join(" ")));
    }
    // One word at the end may well be a destination, so only several words raise a doubt.
    let phrase: Vec<_> = after.iter().copied().filter(is_wording).collect();
    let is_phrase = phrase.len() > 1 && phrase.iter().all(|word| reading.has_one_car(word));
    let is_written_as_text = phrase
        .iter()
        .any(|word| word.starts_with(char::is_lowercase));
    (is_phrase && is_written_as_text && !has_commas(reading) && !reading.has_one_car_per_line())
        .then(|| question(&after.join(" ")))
}

/// Asks about cells before a spreadsheet's row of numbers. There, even short cells such as `I` or
/// `1道` are labels.
pub(super) fn cells_before_numbers(reading: &UncheckedReading<'_>) -> Doubt {
    let labels = unbracketed(reading)
        .filter(|_| reading.lines.len() == 1 && reading.lines[0].contains('\t'))?;
    let (before, cars) = split_at_run(labels, is_number)?;
    let are_labels =
        before.first().is_some_and(|first| !is_number(first)) && before.len() < cars.len();
    (are_labels && cars.iter().all(|car| is_number(car))).then(|| question(&before.join(" ")))
}

/// Asks about words before a train that is one word. Otherwise `Given ABAC` would be two cars.
pub(super) fn words_before_lone_word(reading: &UncheckedReading<'_>) -> Doubt {
    let (last, before) = unbracketed(reading)?.split_last()?;
    if before.len() > MOST_LABEL_CARS || has_commas(reading) || !may_spell_train(last) {
        return None;
    }
    let is_wording = |label: &&str| label.contains(|c: char| c.is_lowercase() || is_ideograph(c));
    (!before.is_empty() && before.iter().all(is_wording)).then(|| question(&before.join(" ")))
}

/// Asks about a label before cars that have names. The label is known by its words, or by its small
/// letters.
pub(super) fn words_before_names(reading: &UncheckedReading<'_>) -> Doubt {
    let labels = unbracketed(reading).filter(|labels| labels.len() >= LEAST_CARS)?;
    let (first, last) = (labels[0], labels[labels.len() - 1]);
    // "Test track" and "Inbound yard" have a label's words, but are the names of places.
    let is_label = |label: &str| {
        mentions_label(label) && !words(label).any(is_part_of_name) && reading.has_one_car(label)
    };
    // In "Train A, Train B" the word belongs to the names.
    let later_labels = labels[1..]
        .iter()
        .take(SAMPLE)
        .filter(|label| mentions_label(label));
    let is_in_names = mentions_label(last) || later_labels.count() > MOST_LATER_LABELS;
    if is_in_names {
        return None;
    } else if is_label(first) || ends_with_other_name(reading, first) {
        return Some(question(first));
    } else if has_commas(reading) || reading.has_one_car_per_line() {
        return None;
    }
    let is_lowercase = |label: &str| label.starts_with(char::is_lowercase);
    let end = labels
        .iter()
        .take(MOST_LABEL_CARS)
        .rposition(|label| is_lowercase(label) || is_label(label))?;
    let (before, cars) = labels.split_at(end + 1);
    let is_before_names = cars.len() >= LEAST_CARS
        && !cars.iter().any(|car| is_lowercase(car))
        && before.iter().all(|label| reading.has_one_car(label))
        && before.iter().any(|label| is_word(label));
    is_before_names.then(|| question(&before.join(" ")))
}

/// Whether the name is several words before another car's name, as "Bound for Bern" is beside
/// "Bern". One word is not enough, because "Bad Ems" and "Ems" may both be places.
fn ends_with_other_name(reading: &UncheckedReading<'_>, name: &str) -> bool {
    let is_end = |other: &String| {
        name.strip_suffix(other.as_str())
            .is_some_and(|start| start.ends_with(' ') && words(start).count() > 1)
    };
    reading.has_one_car(name) && reading.cars.names().iter().any(is_end)
}

/// Asks about a label that only a space separates from the first car, as in `Q3. 3, 1, 2` and
/// `Monday Hull, York, Hull`.
pub(super) fn word_before_first_car(reading: &UncheckedReading<'_>) -> Doubt {
    /// A shorter word before a known name is more likely part of another name, as in "New York"
    /// beside "York".
    const LEAST_LETTERS: usize = 6;
    let text = reading
        .cars
        .unbracketed_text()
        .filter(|_| reading.lines.len() == 1)?;
    let items: Vec<_> = text
        .split(is_comma)
        .map(str::trim)
        .filter(|item| !item.is_empty())
        .take(SAMPLE)
        .collect();
    let (first, others) = items
        .split_first()
        .filter(|(_, others)| others.len() >= LEAST_CARS)?;
    let (label, car) = first.rsplit_once(' ')?;
    let is_label_numeric = label
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b' ');
    if is_label_numeric || others.iter().any(|item| item.contains(' ')) {
        return None;
    }
    let are_short = is_short_name(car) && others.iter().all(|item| is_short_name(item));
    let is_before_known_name =
        others.contains(&car) && label.chars().count() >= LEAST_LETTERS && !is_part_of_name(label);
    (are_short || is_before_known_name).then(|| question(first))
}

/// Asks about a first car that names an engine, if no other car does.
pub(super) fn engine(reading: &UncheckedReading<'_>) -> Doubt {
    let (first, rest) = reading
        .labels
        .split_first()
        .filter(|(_, rest)| reading.is_free_text() && !rest.is_empty())?;
    let is_engine = names_engine(first) && !rest.iter().take(SAMPLE).any(|name| names_engine(name));
    is_engine.then(|| msg!(read_engine_row, text = excerpt(first)).into())
}

/// Gives a better cause for a train in brackets within a sentence. The sequence's reader refuses
/// such a text for a stray bracket, although its brackets match.
pub(super) fn words_around_brackets(reading: &UncheckedReading<'_>, refusal: &ReadError) -> Doubt {
    let (before, rest) = reading.cars.unbracketed_text()?.split_once(opens)?;
    let (inside, _) = rest.split_once(closes)?;
    let is_train =
        is_row(inside) && words(inside).all(|car| is_short_name(car) || car.starts_with('"'));
    let is_cause = is_train && is_word(before) && refusal.remedies().is_empty();
    is_cause.then(|| msg!(read_words_around_brackets, cars = excerpt(inside)).into())
}
