//! Guesses what makes one car of a sequence: a character, a word or a whole name.

use super::items::Item;
use super::repeats::{CountNotation, is_subscript, marked};
use super::wrapping::SequenceBody;
use crate::input::label::{are_distinct, is_number};
use crate::input::text::{is_comma, opens};
use crate::input::unicode::is_accent;
use crate::input::{Collector, ReadError, ReadResult, Remedy, Unit};
use crate::words::msg;

/// A line of more words is a row of cars, and not one name.
const MOST_WORDS_OF_NAME_LINE: usize = 5;

/// Decides whether spaces separate cars or belong to names.
pub(super) fn guess(
    items: &[Item<'_>],
    body: &SequenceBody<'_>,
    counts: &CountNotation,
    cars: &mut Collector,
) -> ReadResult<Unit> {
    let bare = || {
        items
            .iter()
            .filter(|item| !item.is_quoted)
            .map(|item| &*item.text)
    };
    if let [only] = items
        && !(only.is_quoted || body.is_bracketed)
        && !(only.text.contains(char::is_whitespace) || body.text.contains(is_comma))
    {
        return if counts.stand_by_names(&only.text) {
            Ok(Unit::Word)
        } else {
            lone_word(&only.text, cars)
        };
    }
    let is_short = |word: &str| {
        let word = marked(word)
            .filter(|_| counts.marks_count)
            .map_or(word, |(name, _)| name);
        word.split('×')
            .all(|part| is_number(part) || characters(part).nth(1).is_none())
            || word == "..."
    };
    if bare().flat_map(str::split_whitespace).all(is_short)
        || !bare().any(|name| name.contains(char::is_whitespace))
    {
        return Ok(Unit::Word);
    }
    if body.text.contains(|c| is_comma(c) || c == '\t') {
        return Ok(Unit::Name);
    }
    let is_list = |line: &str| {
        let words: Vec<_> = line
            .split_whitespace()
            .take(MOST_WORDS_OF_NAME_LINE + 1)
            .collect();
        words.len() > MOST_WORDS_OF_NAME_LINE || !are_distinct(&words)
    };
    let (unit, other, note) = if items.len() == 1 || bare().any(is_list) {
        (Unit::Word, Unit::Name, msg!(read_by_word))
    } else {
        (Unit::Name, Unit::Word, msg!(read_by_line))
    };
    cars.note_guess(note, other);
    Ok(unit)
}

/// Chooses the unit for a text of one word. A punctuation mark makes the word one name. A mark that
/// stands twice may be an unknown separator, so the word is refused.
fn lone_word(word: &str, cars: &mut Collector) -> ReadResult<Unit> {
    if let Some(mark) = word.chars().find(|&c| c.is_ascii_punctuation() || opens(c)) {
        if word.matches(mark).nth(1).is_some() {
            return Err(
                ReadError::from(msg!(read_unknown_mark, mark = mark.to_string()))
                    .offering(Remedy::Unit(Unit::Name)),
            );
        }
        return Ok(Unit::Name);
    }
    if characters(word).nth(1).is_some() {
        cars.note_guess(msg!(read_by_character), Unit::Name);
    }
    Ok(Unit::Character)
}

/// Returns each character with the accents and subscripts that follow it.
pub(super) fn characters(word: &str) -> impl Iterator<Item = &str> {
    let mut rest = word;
    let next = move || {
        let first = rest.chars().next()?.len_utf8();
        let after = rest[first..].trim_start_matches(|c| is_accent(c) || is_subscript(c));
        let character = &rest[..rest.len() - after.len()];
        rest = after;
        Some(character)
    };
    std::iter::from_fn(next).filter(|character| !character.trim().is_empty())
}
