//! A count before the cars, as in contests and course files: `5`, then `1 2 1 3 2`.

use crate::input::captions::mentions_label;
use crate::input::label::{LEAST_CARS_IN_ROW, has_digit, is_number, is_row};
use crate::input::text::{excerpt, filled_lines, is_among, is_comma, is_word, offset, words};
use crate::input::{Collector, Lines, ReadError, ReadResult, Remedy, Unit};
use crate::words::msg;

/// At most this many counts stand before the cars. The number of cars may come with the numbers of
/// destinations, tracks or test cases.
const MOST_NUMBERS: usize = 3;
/// A title above the counts has at most this many lines.
const MOST_TITLE_LINES: usize = 3;
/// A longer line is more than a few counts with their names.
const MOST_COUNT_LINE_BYTES: usize = 40;
/// The words that name a count, as in `n = 5` and `5 cars`.
const COUNT_WORDS: &str = "n d t m k cars wagons wagen destinations tracks";

/// A function that reads a text which has nothing but cars.
type ReadCars<'a> = dyn Fn(&str, &mut Collector) -> ReadResult + 'a;

/// The lines of counts at the top of a text.
#[derive(Default)]
struct CountLines {
    numbers: Vec<usize>,
    lines: Lines,
    /// Whether a word says that the numbers are counts, as in `n = 5`.
    is_named: bool,
    /// Whether the first line of cars has more words than any line of counts.
    stands_apart: bool,
    /// The offset in the text at which the cars begin.
    end: usize,
}

impl CountLines {
    fn of(text: &str) -> Option<Self> {
        let mut counts = Self::default();
        // These are the lines and the end that apply if only the first number turns out to be a
        // count.
        let mut first_alone = None;
        let mut widest = 0;
        for (number, line) in filled_lines(text) {
            counts.end = offset(text, line);
            let is_named = line.contains(char::is_alphabetic);
            let are_counts = |numbers: &Vec<usize>| {
                // A second row of numbers is the train, however short it is.
                let is_second_row = numbers.len() > 1 && !counts.numbers.is_empty() && !is_named;
                !is_second_row && counts.numbers.len() + numbers.len() <= MOST_NUMBERS
            };
            match stated_numbers(line).filter(are_counts) {
                Some(numbers) => {
                    if counts.numbers.len() == 1 && !counts.is_named {
                        first_alone = Some((counts.lines.clone(), counts.end));
                    }
                    widest = widest.max(numbers.len());
                    counts.is_named |= is_named;
                    counts.numbers.extend(numbers);
                    counts.lines.add(number..=number);
                }
                None if counts.numbers.is_empty() => return None,
                None => {
                    counts.stands_apart = words(line).nth(widest).is_some();
                    if counts.stands_apart || counts.is_named || counts.numbers.len() == 1 {
                        return Some(counts);
                    }
                    break;
                }
            }
        }
        // In a column of numbers, only the first can be a count.
        (counts.lines, counts.end) = first_alone?;
        counts.numbers.truncate(1);
        Some(counts)
    }

    /// Whether one of the numbers is the count of the cars in `rest`.
    fn agrees_with(&self, rest: &Collector) -> bool {
        let found = rest.car_count();
        match self.numbers[..] {
            [count] => count == found,
            // The train must be longer than the counts, since "3 1" above "2 1 3" is as likely five
            // cars.
            _ => self.numbers.contains(&found) && (found > MOST_NUMBERS || self.is_named),
        }
    }

    /// Whether the first number exceeds each numbered destination in `rest` by more than `margin`.
    /// A count is usually larger than the numbers of the destinations.
    fn exceeds_destinations(&self, rest: &Collector, margin: u64) -> bool {
        let stated = self.numbers[0] as u64;
        let is_exceeded = |name: &String| {
            name.parse()
                .is_ok_and(|k: u64| k.saturating_add(margin) < stated)
        };
        rest.names()
            .iter()
            .filter(|name| is_number(name))
            .all(is_exceeded)
    }

    /// Whether the numbers are unlike the cars in `rest`, which were read from `body`.
    fn is_unlike_cars(&self, rest: &Collector, body: &str) -> bool {
        let found = rest.car_count();
        // Before a permutation, the count would be the only number that stands twice.
        let is_permutation = found > MOST_NUMBERS + 1 && rest.names().len() == found;
        let is_one_word = found >= LEAST_CARS_IN_ROW && words(body).nth(1).is_none();
        self.stands_apart
            || self.is_named
            || self.exceeds_destinations(rest, 1)
            || is_permutation
            || is_one_word
    }
}

/// Returns the numbers of a line of counts, such as `5`, `5 3`, `n = 5` or `5 cars`.
fn stated_numbers(line: &str) -> Option<Vec<usize>> {
    if line.len() > MOST_COUNT_LINE_BYTES || line.ends_with(is_comma) {
        return None;
    }
    // A line that begins with a number, such as `1: D`, is a numbered car and not a named count.
    let is_named = line.contains(['=', ':']) && !line.starts_with(char::is_numeric);
    let is_name = |word: &&str| {
        (is_named || word.len() > 1) && is_among(&word.to_ascii_lowercase(), COUNT_WORDS)
    };
    let parts = words(line)
        .flat_map(|word| word.split(['=', ':']))
        .filter(|word| !word.is_empty() && !is_name(word));
    parts
        .map(|word| word.parse().ok())
        .collect::<Option<Vec<_>>>()
        .filter(|numbers| !numbers.is_empty())
}

/// Reads the cars with `read_cars` if a count stands before them. Returns whether it did.
pub(super) fn read(text: &str, cars: &mut Collector, read_cars: &ReadCars<'_>) -> ReadResult<bool> {
    let Some((title, below)) = split_title(text) else {
        return read_from_count(text, cars, read_cars);
    };
    let mut titled = cars.clone();
    titled
        .notes
        .push(msg!(read_skipped_title, title = excerpt(title)));
    match read_from_count(&below, &mut titled, read_cars) {
        Ok(true) => {
            *cars = titled;
            return Ok(true);
        }
        Ok(false) => {}
        // Under a title the number is less surely a count, so the user may take it as a car.
        Err(miscount) => cars.doubt = Some(miscount.with_first_offer_only()),
    }
    Ok(false)
}

/// Splits off a title that stands above a line of counts. Returns the title, and the text with
/// empty lines in its place.
fn split_title(text: &str) -> Option<(&str, String)> {
    let mut lines = filled_lines(text).take(MOST_TITLE_LINES + 1);
    let (number, count_line) = lines.find(|(_, line)| stated_numbers(line).is_some())?;
    let (title, below) = text.split_at(offset(text, count_line));
    let title = title.trim();
    if !title.contains(char::is_alphabetic) || filled_lines(title).any(|(_, line)| holds_cars(line))
    {
        return None;
    }
    let cars = &below[CountLines::of(below)?.end..];
    // In a column of names and numbers, a first name and a number after it are cars.
    let is_marked = title.ends_with([':', '：']) || mentions_label(title);
    let is_one_row = filled_lines(cars).count() == 1;
    let is_unlike_cars = !cars.contains(char::is_alphabetic)
        || (is_word(title) && !is_row(title) && (is_one_row || !has_digit(cars)));
    (is_marked || is_unlike_cars).then(|| (title, "\n".repeat(number - 1) + below))
}

/// Whether the text is a title, a count, and one row of that many cars. The list's reader asks this
/// first, because it might take the title's words for a header.
pub(in crate::input) fn is_titled_row(text: &str) -> bool {
    const MOST_LINES: usize = MOST_TITLE_LINES + MOST_NUMBERS + 1;
    if filled_lines(text).nth(MOST_LINES).is_some() {
        return false;
    }
    let Some((_, below)) = split_title(text) else {
        return false;
    };
    CountLines::of(&below).is_some_and(|counts| {
        let cars = below[counts.end..].trim();
        !cars.contains('\n')
            && is_row(cars)
            && counts.stands_apart
            && counts.numbers.contains(&words(cars).count())
    })
}

/// Whether the line has a row of numbers, or names that are separated by commas. A title has
/// neither.
fn holds_cars(line: &str) -> bool {
    words(line).filter(|word| is_number(word)).count() >= LEAST_CARS_IN_ROW
        || line.split(is_comma).count() >= LEAST_CARS_IN_ROW
}

/// Returns `body` without its last lines of `0`, if it has any. Contests end their input in that
/// way.
fn without_closing_zeros(body: &str) -> Option<&str> {
    let mut rest = body.trim_end().strip_suffix("\n0")?.trim_end();
    while let Some(before) = rest.strip_suffix("\n0") {
        rest = before.trim_end();
    }
    Some(rest)
}

/// Does the work of [`read`] for a text that begins with the count.
fn read_from_count(text: &str, cars: &mut Collector, read_cars: &ReadCars<'_>) -> ReadResult<bool> {
    let Some(counts) = CountLines::of(text) else {
        return Ok(false);
    };
    // Empty lines take the place of the counts, so that errors name the right line.
    let body = "\n".repeat(text[..counts.end].matches('\n').count()) + &text[counts.end..];
    let read_alone = |body: &str| {
        let mut rest = cars.clone();
        read_cars(body, &mut rest).ok().map(|()| rest)
    };
    let before_zeros = without_closing_zeros(&body)
        .filter(|_| counts.stands_apart)
        .and_then(read_alone)
        .filter(|rest| counts.agrees_with(rest));
    let Some(mut rest) = before_zeros.or_else(|| read_alone(&body)) else {
        return Ok(false);
    };

    let (stated, found) = (counts.numbers[0], rest.car_count());
    let lines = counts.lines.to_string();
    let unit = if body.contains(is_comma) {
        Unit::Name
    } else {
        Unit::Word
    };
    let agrees = counts.agrees_with(&rest);
    if agrees && counts.is_unlike_cars(&rest, &body) {
        rest.notes
            .insert(cars.notes.len(), msg!(read_skipped_count, lines));
        rest.alternative.get_or_insert(unit);
        rest.is_counted = true;
        *cars = rest;
        return Ok(true);
    }
    let may_be_count = counts.numbers.len() == 1 && found >= LEAST_CARS_IN_ROW;
    let is_likely_count =
        may_be_count && counts.stands_apart && counts.exceeds_destinations(&rest, 0);
    if counts.is_named || is_likely_count {
        return Err(
            ReadError::from(msg!(read_count_differs, lines, stated, found))
                .offering(Remedy::LeaveOut(counts.lines))
                .offering(Remedy::Unit(unit)),
        );
    }
    if may_be_count && (counts.stands_apart || agrees) {
        cars.notes.push(msg!(read_possible_count, lines));
    }
    Ok(false)
}
