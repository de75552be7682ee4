//! Checks for a sequence that was cut inside a name, or was not cut between two names.

use std::collections::HashSet;

use super::unchecked::{Doubt, SAMPLE, UncheckedReading, asking_for_unit};
use crate::input::Unit;
use crate::input::headings::is_part_of_name;
use crate::input::label::{distinct_share_exceeds, is_at_least_half, is_over_half, key};
use crate::input::text::{excerpt, is_among, is_comma, is_word, words};
use crate::words::msg;

/// The word "and" in the languages of the headings, and "then".
const AND: &str = "and und u. sowie et en och и і oraz then dann затем 和 与 及 以及";
/// These words mean "and" too, but are common inside names.
const AND_IN_NAMES: &str = "& + y e i a";
const CHINESE_AND: [&str; 5] = ["以及", "和", "与", "與", "及"];
/// A Chinese station's name usually has at least this many characters.
const USUAL_CHINESE_NAME_CHARS: usize = 2;
/// In a row of cars, at most this percentage of the blocks have different destinations.
const DISTINCT_BLOCKS_PERCENT: usize = 75;
/// If the lines are names, more than this percentage of their words differ.
const DISTINCT_WORDS_PERCENT: usize = 80;

/// Asks about "and" before the last car. A sentence joins its last two cars by that word, and not
/// by a comma.
pub(super) fn and_before_last(reading: &UncheckedReading<'_>) -> Doubt {
    let (last, others) = reading
        .labels
        .split_last()
        .filter(|_| reading.is_free_text())?;
    let before_last = others.last()?;
    // Where the cars are letters, "и" is one of them.
    let is_letter = before_last.chars().count() == 1
        && last.chars().count() == 1
        && last.starts_with(char::is_lowercase);
    let question = |text: &str| Some(msg!(read_and_in_name, text = excerpt(text)).into());
    let is_and = is_among(before_last, AND) || *before_last == "&";
    if is_and && others.len() > 1 && reading.has_one_car(before_last) && !is_letter {
        return question(&format!("{before_last} {last}"));
    }
    let has_commas = reading.cars.free_text.contains(is_comma);
    if has_commas && reading.has_one_car(last) && joins_two_cars(reading, last) {
        question(last)
    } else {
        None
    }
}

fn joins_two_cars(reading: &UncheckedReading<'_>, name: &str) -> bool {
    let is_known = |part: &str| reading.keys.contains(&&*key(part));
    let all: Vec<_> = name.split(' ').collect();
    let joins_at = |place: usize| {
        let has_known_side =
            || is_known(&all[..place].join(" ")) || is_known(&all[place + 1..].join(" "));
        is_among(all[place], AND)
            || (place > 0 && is_among(all[place], AND_IN_NAMES) && has_known_side())
    };
    // The characters for "and" also stand inside names such as 呼和浩特. There, one side is too short
    // for a name.
    let lengths = reading.cars.names().iter().map(|name| name.chars().count());
    let shortest = lengths.min().unwrap_or(1).min(USUAL_CHINESE_NAME_CHARS);
    let are_names = |(one, other): (&str, &str)| {
        let have_length = one.chars().count() >= shortest && other.chars().count() >= shortest;
        have_length || is_known(one) || is_known(other)
    };
    name.contains(" as well as ")
        || (0..all.len() - 1).any(joins_at)
        || CHINESE_AND
            .iter()
            .filter_map(|and| name.split_once(and))
            .any(are_names)
}

/// Asks about names that were cut at their commas, as in `Portland, OR; Chicago, IL`. Such a text
/// is known by its semicolons, and by the fact that no part after a comma also stands before one.
pub(super) fn commas_in_names(reading: &UncheckedReading<'_>) -> Doubt {
    let text = &reading.cars.free_text;
    if !reading.is_free_text() || !text.contains([';', '；']) || text.contains('\t') {
        return None;
    }
    let names = text
        .split([';', '；', '\n'])
        .map(str::trim)
        .filter(|name| !name.is_empty());
    let names: Vec<_> = names.take(SAMPLE).collect();
    let (mut first_parts, mut second_parts) = (HashSet::new(), HashSet::new());
    for name in &names {
        let (first, second) = name.split_once(is_comma).unwrap_or((name, ""));
        if second.contains(is_comma) {
            return None;
        }
        first_parts.insert(first.trim());
        second_parts.insert(second.trim());
    }
    let name = names
        .iter()
        .find(|name| name.contains(is_comma) && is_word(name))?;
    let are_names = names.len() > 1 && first_parts.is_disjoint(&second_parts);
    are_names.then(|| msg!(read_comma_in_name, name = excerpt(name)).into())
}

/// Asks about lines that were cut into words although each may be one name. The reader cuts them if
/// one line is long or has a word twice.
pub(super) fn spaces_in_names(reading: &UncheckedReading<'_>) -> Doubt {
    // The alternative is `Unit::Name` only if the reader had to guess between words and lines.
    let was_guessed =
        reading.cars.alternative == Some(Unit::Name) && !reading.has_one_car_per_line();
    let text = reading
        .cars
        .unbracketed_text()
        .filter(|text| was_guessed && !text.contains(is_comma))?;
    let lines: Vec<_> = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .take(SAMPLE)
        .collect();
    let rows: Vec<Vec<_>> = lines
        .iter()
        .map(|line| words(line).take(SAMPLE).collect())
        .collect();
    let longest = (0..rows.len()).max_by_key(|&index| rows[index].len())?;
    let has_words = rows[longest].iter().any(|word| is_word(word));
    let rows_of_cars = rows.iter().filter(|row| returns_to_destinations(row));
    let are_rows_of_cars = is_at_least_half(rows_of_cars.count(), rows.len());
    if rows.len() < 2 || !has_words || are_rows_of_cars || !look_like_names(&rows) {
        return None;
    }
    Some(asking_for_unit(msg!(
        read_line_cut_into_words,
        name = excerpt(lines[longest])
    )))
}

/// Returns the words of a line, with each run of equal words reduced to one.
fn without_doubling<'a>(row: &[&'a str]) -> Vec<&'a str> {
    let mut words = row.to_vec();
    words.dedup();
    words
}

/// Whether the row returns to earlier words, as a row of cars does. A name at most doubles a word,
/// as "Baden Baden" does.
fn returns_to_destinations(row: &[&str]) -> bool {
    let blocks = without_doubling(row);
    !blocks.is_empty() && !distinct_share_exceeds(&blocks, DISTINCT_BLOCKS_PERCENT)
}

/// Whether each line, given as its words, is more likely one name than several cars.
fn look_like_names(rows: &[Vec<&str>]) -> bool {
    let of_several_words: Vec<_> = rows.iter().filter(|row| row.len() > 1).collect();
    let different: HashSet<_> = of_several_words.iter().collect();
    let has_row_of_cars = rows.iter().any(|row| returns_to_destinations(row));
    let comes_back = different.len() < of_several_words.len() && !has_row_of_cars;

    let has_small_word = |row: &&Vec<&str>| {
        row[0].starts_with(char::is_uppercase)
            && row.iter().any(|word| word.starts_with(char::is_lowercase))
    };
    // In small letters, "north" and "south" are more likely destinations of their own.
    let has_name_part = |row: &&&Vec<&str>| {
        row.iter()
            .any(|word| word.starts_with(char::is_uppercase) && is_part_of_name(word))
    };
    let with_name_part = of_several_words.iter().filter(has_name_part).count();
    let have_name_parts = is_at_least_half(with_name_part, rows.len());
    let is_doubled_word = |row: &&Vec<&str>| row.len() == 2 && row[0] == row[1];

    // A wrapped sequence fills each line but the last, so an earlier line of half the length speaks
    // for names.
    let longest = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_ragged = rows[..rows.len() - 1]
        .iter()
        .any(|row| !is_over_half(row.len(), longest));
    // Different names seldom share a word, but a train's destinations come back in all its lines.
    let different_rows: HashSet<_> = rows.iter().collect();
    let all_words: Vec<_> = different_rows
        .into_iter()
        .flat_map(|row| without_doubling(row))
        .collect();
    let are_words_new = distinct_share_exceeds(&all_words, DISTINCT_WORDS_PERCENT);

    comes_back
        || have_name_parts
        || of_several_words.iter().any(has_small_word)
        || (are_words_new && (is_ragged || of_several_words.iter().any(is_doubled_word)))
}
