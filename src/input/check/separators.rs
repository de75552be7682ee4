//! Sequences that may have been cut in the wrong places: inside a name, or not between two.

use std::collections::HashSet;

use super::case::{Case, Doubt, SAMPLE, asking_for_unit};
use crate::input::Unit;
use crate::input::headings::is_part_of_name;
use crate::input::label::{distinct, key};
use crate::input::text::{excerpt, is_among, is_comma, is_word, words};
use crate::words::msg;

/// The word "and" in the languages of the headings, and "then".
const AND: &str = "and und u. sowie et en och и і oraz then dann затем 和 与 及 以及";
/// These mean "and" too, but are common inside names.
const AND_IN_NAMES: &str = "& + y e i a";
const CHINESE_AND: [&str; 5] = ["以及", "和", "与", "與", "及"];

/// A sentence joins its last two cars by "and", not by a comma.
pub(super) fn and_before_last(case: &Case<'_>) -> Doubt {
    let (last, others) = case.labels.split_last().filter(|_| case.is_loose())?;
    let before_last = others.last()?;
    // Where the cars are letters, "и" is one of them.
    let is_letter = before_last.chars().count() == 1
        && last.chars().count() == 1
        && last.starts_with(char::is_lowercase);
    let question = |text: &str| Some(msg!(read_and_in_name, text = excerpt(text)).into());
    let is_and = is_among(before_last, AND) || *before_last == "&";
    if is_and && others.len() > 1 && case.has_one_car(before_last) && !is_letter {
        return question(&format!("{before_last} {last}"));
    }
    let has_commas = case.cars.loose_text.contains(is_comma);
    if has_commas && case.has_one_car(last) && joins_two_cars(case, last) {
        question(last)
    } else {
        None
    }
}

fn joins_two_cars(case: &Case<'_>, name: &str) -> bool {
    let is_known = |part: &str| case.keys.contains(&&*key(part));
    let all: Vec<_> = name.split(' ').collect();
    let joins_at = |place: usize| {
        let has_known_side =
            || is_known(&all[..place].join(" ")) || is_known(&all[place + 1..].join(" "));
        is_among(all[place], AND)
            || (place > 0 && is_among(all[place], AND_IN_NAMES) && has_known_side())
    };
    // The same characters stand inside names such as 呼和浩特, but there they part no two names of usual length.
    let shortest = case
        .cars
        .names()
        .iter()
        .map(|name| name.chars().count())
        .min()
        .unwrap_or(1)
        .min(2);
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

/// In `Portland, OR; Chicago, IL`, the semicolons part the cars, and what follows a comma is never a first part.
pub(super) fn commas_in_names(case: &Case<'_>) -> Doubt {
    let text = &case.cars.loose_text;
    if !case.is_loose() || !text.contains([';', '；']) || text.contains('\t') {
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

/// Lines were cut into words because one is long or has a word twice, but each line may be one name.
pub(super) fn spaces_in_names(case: &Case<'_>) -> Doubt {
    // Only a guess between words and lines offers whole names as the other reading.
    let was_guessed = case.cars.alternative == Some(Unit::Name) && !case.has_car_a_line();
    let text = case
        .cars
        .loose_sequence()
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
    let are_rows_of_cars = 2 * rows
        .iter()
        .filter(|row| returns_to_destinations(row))
        .count()
        >= rows.len();
    if rows.len() < 2 || !has_words || are_rows_of_cars || !look_like_names(&rows) {
        return None;
    }
    Some(asking_for_unit(msg!(
        read_line_cut_into_words,
        name = excerpt(lines[longest])
    )))
}

/// The words of a line, with each run of equal ones as one.
fn without_doubling<'a>(row: &[&'a str]) -> Vec<&'a str> {
    let mut words = row.to_vec();
    words.dedup();
    words
}

/// A row of cars returns to earlier destinations. A name only doubles a word, as "Baden Baden" does.
fn returns_to_destinations(row: &[&str]) -> bool {
    let blocks = without_doubling(row);
    !blocks.is_empty() && 4 * distinct(&blocks) <= 3 * blocks.len()
}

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
    let have_name_parts = 2 * of_several_words.iter().filter(has_name_part).count() >= rows.len();
    let is_doubled_word = |row: &&Vec<&str>| row.len() == 2 && row[0] == row[1];

    // Wrapping fills each line but the last.
    let longest = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_ragged = rows[..rows.len() - 1]
        .iter()
        .any(|row| 2 * row.len() <= longest);
    // The words of different names seldom meet, but a train's destinations come back in all its lines.
    let different_rows: HashSet<_> = rows.iter().collect();
    let all_words: Vec<_> = different_rows
        .into_iter()
        .flat_map(|row| without_doubling(row))
        .collect();
    let are_words_new = 5 * distinct(&all_words) > 4 * all_words.len();

    comes_back
        || have_name_parts
        || of_several_words.iter().any(has_small_word)
        || (are_words_new && (is_ragged || of_several_words.iter().any(is_doubled_word)))
}
