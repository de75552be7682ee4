//! A count before the cars, as in contests and course files: `5`, then `1 2 1 3 2`.

use crate::input::captions::mentions_label;
use crate::input::label::{has_digit, is_number, is_row};
use crate::input::text::{excerpt, filled_lines, is_among, is_comma, is_word, offset, words};
use crate::input::{Collector, Lines, Outcome, ReadError, Remedy, Unit};
use crate::words::msg;

/// The number of cars may come with those of destinations, tracks or test cases.
const MOST_NUMBERS: usize = 3;
const MOST_TITLE_LINES: usize = 3;
const COUNT_WORDS: &str = "n d t m k cars wagons wagen destinations tracks";

/// Reads a text that has nothing but cars.
type ReadCars<'a> = dyn Fn(&str, &mut Collector) -> Outcome + 'a;

/// The lines of counts at the top of a text.
#[derive(Default)]
struct Lead {
    numbers: Vec<usize>,
    lines: Lines,
    /// Whether a word says that they are counts, as in `n = 5`.
    is_named: bool,
    /// Whether the next line has more on it than any of them.
    stands_apart: bool,
    /// Where in the text the cars begin.
    end: usize,
}

impl Lead {
    fn of(text: &str) -> Option<Self> {
        let (mut lead, mut first_alone, mut widest) = (Self::default(), None, 0);
        for (number, line) in filled_lines(text) {
            let stated = stated_numbers(line)
                .filter(|numbers| lead.numbers.len() + numbers.len() <= MOST_NUMBERS);
            lead.end = offset(text, line);
            let is_named = line.contains(char::is_alphabetic);
            // A second row of numbers is the train, however short.
            match stated.filter(|numbers| numbers.len() == 1 || lead.numbers.is_empty() || is_named)
            {
                Some(numbers) => {
                    if lead.numbers.len() == 1 && !lead.is_named {
                        first_alone = Some((lead.lines.clone(), lead.end));
                    }
                    widest = widest.max(numbers.len());
                    lead.is_named |= is_named;
                    lead.numbers.extend(numbers);
                    lead.lines.add(number..=number);
                }
                None if lead.numbers.is_empty() => return None,
                None => {
                    lead.stands_apart = words(line).nth(widest).is_some();
                    if lead.stands_apart || lead.is_named || lead.numbers.len() == 1 {
                        return Some(lead);
                    }
                    break;
                }
            }
        }
        // In a column of numbers, only the first can be a count.
        (lead.lines, lead.end) = first_alone?;
        lead.numbers.truncate(1);
        Some(lead)
    }
}

/// Of `5`, `5 3`, `n = 5` or `5 cars`.
fn stated_numbers(line: &str) -> Option<Vec<usize>> {
    if line.len() > 40 || line.ends_with(is_comma) {
        return None;
    }
    // `1: D` is a numbered car.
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

/// If a count stands before the cars, has them read by `read_cars`. Says whether it did.
pub(super) fn read(text: &str, cars: &mut Collector, read_cars: &ReadCars<'_>) -> Outcome<bool> {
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

/// If a title stands above a line of counts: that title, and the text with empty lines in its place.
fn split_title(text: &str) -> Option<(&str, String)> {
    let mut lines = filled_lines(text).take(MOST_TITLE_LINES + 1);
    let (number, count_line) = lines.find(|(_, line)| stated_numbers(line).is_some())?;
    let (title, below) = text.split_at(offset(text, count_line));
    let title = title.trim();
    if !title.contains(char::is_alphabetic) || filled_lines(title).any(|(_, line)| holds_cars(line))
    {
        return None;
    }
    let cars = &below[Lead::of(below)?.end..];
    // In a column of names and numbers, a first name and a number after it are cars.
    let is_marked = title.ends_with([':', '：']) || mentions_label(title);
    let is_one_row = filled_lines(cars).count() == 1;
    let is_unlike_cars = !cars.contains(char::is_alphabetic)
        || (is_word(title) && !is_row(title) && (is_one_row || !has_digit(cars)));
    (is_marked || is_unlike_cars).then(|| (title, "\n".repeat(number - 1) + below))
}

/// Whether the text is a title, a count, and one row of that many cars. A title's words may pass for a header.
pub(in crate::input) fn is_titled_row(text: &str) -> bool {
    const MOST_LINES: usize = MOST_TITLE_LINES + MOST_NUMBERS + 1;
    if filled_lines(text).nth(MOST_LINES).is_some() {
        return false;
    }
    let Some((_, below)) = split_title(text) else {
        return false;
    };
    Lead::of(&below).is_some_and(|lead| {
        let cars = below[lead.end..].trim();
        !cars.contains('\n')
            && is_row(cars)
            && lead.stands_apart
            && lead.numbers.contains(&words(cars).count())
    })
}

/// Whether the line has a row of numbers, or names that are parted by commas. A title has neither.
fn holds_cars(line: &str) -> bool {
    const LEAST_CARS: usize = 3;
    words(line).filter(|word| is_number(word)).count() >= LEAST_CARS
        || line.split(is_comma).count() >= LEAST_CARS
}

/// The same as [`read`], for a text that begins with the count.
fn read_from_count(text: &str, cars: &mut Collector, read_cars: &ReadCars<'_>) -> Outcome<bool> {
    let Some(lead) = Lead::of(text) else {
        return Ok(false);
    };
    let body = "\n".repeat(text[..lead.end].matches('\n').count()) + &text[lead.end..];
    let read_alone = |body: &str| {
        let mut rest = cars.clone();
        read_cars(body, &mut rest).ok().map(|()| rest)
    };
    let is_counted = |rest: &Collector| match lead.numbers[..] {
        [count] => count == rest.car_count(),
        // "3 1" above "2 1 3" is as likely five cars.
        _ => {
            lead.numbers.contains(&rest.car_count())
                && (rest.car_count() > MOST_NUMBERS || lead.is_named)
        }
    };
    // Contests end their input with a line of 0.
    let mut unended = body.trim_end();
    while let Some(before) = unended.strip_suffix("\n0").filter(|_| lead.stands_apart) {
        unended = before.trim_end();
    }
    let ended = (unended != body.trim_end())
        .then(|| read_alone(unended))
        .flatten()
        .filter(is_counted);
    let Some(mut rest) = ended.or_else(|| read_alone(&body)) else {
        return Ok(false);
    };

    let (stated, found) = (lead.numbers[0], rest.car_count());
    let (lines, unit) = (
        lead.lines.to_string(),
        if body.contains(is_comma) {
            Unit::Name
        } else {
            Unit::Word
        },
    );
    // A count is larger than the numbers of the destinations, and unlike their names.
    let exceeds = |margin| {
        rest.names().iter().all(|name| {
            !is_number(name)
                || name
                    .parse()
                    .is_ok_and(|k: u64| k.saturating_add(margin) < stated as u64)
        })
    };
    let is_permutation = found > MOST_NUMBERS + 1 && rest.names().len() == found;
    let is_one_word = found > 2 && words(&body).nth(1).is_none();
    let is_unlike_car =
        lead.stands_apart || lead.is_named || exceeds(1) || is_permutation || is_one_word;
    if is_counted(&rest) && is_unlike_car {
        rest.notes
            .insert(cars.notes.len(), msg!(read_skipped_count, lines));
        rest.alternative.get_or_insert(unit);
        rest.is_counted = true;
        *cars = rest;
        return Ok(true);
    }
    let is_lone = lead.numbers.len() == 1;
    if lead.is_named || (is_lone && lead.stands_apart && exceeds(0) && found > 2) {
        return Err(
            ReadError::from(msg!(read_count_differs, lines, stated, found))
                .offering(Remedy::LeaveOut(lead.lines))
                .offering(Remedy::Unit(unit)),
        );
    }
    if is_lone && found > 2 && (lead.stands_apart || is_counted(&rest)) {
        cars.notes.push(msg!(read_possible_count, lines));
    }
    Ok(false)
}
