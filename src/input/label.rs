//! Tests on the names of destinations: which spellings are the same name, and which texts are rows
//! of cars rather than names.

use std::collections::HashSet;

use super::{text, unicode};
use crate::model::{Destination, Train};

/// A name of up to this many characters is too short to be a word, so it is taken for a code.
pub(super) const MOST_CHARS_OF_CODE: usize = 2;
/// It takes this many cars to recognise a row of cars, because two words are often one name.
pub(super) const LEAST_CARS_IN_ROW: usize = 3;

/// Returns the form in which two spellings of one destination are equal. It ignores case, spacing,
/// Unicode form, and the way in which a whole number is written.
pub(crate) fn key(label: &str) -> String {
    let folded = unicode::folded(label);
    let mut key = String::new();
    for word in folded.split_whitespace() {
        // The space between two numbers stays, because "1 2" is not 12.
        if key.ends_with(char::is_numeric) && word.starts_with(char::is_numeric) {
            key.push(' ');
        }
        key.push_str(word);
    }
    whole_number(&key).map(str::to_owned).unwrap_or(key)
}

/// Returns the plain digits of a whole number such as `+01`, `1.` or `1.0`. The text `1,000` does
/// not count, because it may mean a thousand.
fn whole_number(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix('+').unwrap_or(text);
    let (digits, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    let is_whole = !digits.is_empty()
        && digits.bytes().all(|b| b.is_ascii_digit())
        && fraction.bytes().all(|b| b == b'0')
        && !unsigned.ends_with(",000");
    if !is_whole {
        return None;
    }
    let first_significant = digits.find(|c| c != '0').unwrap_or(digits.len() - 1);
    Some(&digits[first_significant..])
}

pub(super) fn is_number(text: &str) -> bool {
    let digits = text.trim_start_matches(['+', '-']);
    digits.starts_with(char::is_numeric)
        && digits
            .chars()
            .all(|c| c.is_numeric() || c == '.' || c == ',')
}

/// Whether the text is a range's mark with or without digits around it, as `1~3` and `1 to 3` are.
pub(super) fn is_range(text: &str) -> bool {
    text::is_among(
        text.trim_matches(|c: char| c.is_ascii_digit()).trim(),
        "~ ～ 〜 - – — .. … 至 bis to",
    )
}

pub(super) fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Whether the texts are 1, 2, 3 and so on.
pub(super) fn counts_up<'a>(texts: impl IntoIterator<Item = &'a str>) -> bool {
    texts
        .into_iter()
        .zip(1_usize..)
        .all(|(text, number)| text.parse() == Ok(number))
}

/// Counts the different texts.
pub(super) fn distinct(texts: &[&str]) -> usize {
    texts.iter().copied().collect::<HashSet<_>>().len()
}

pub(super) fn are_distinct(texts: &[&str]) -> bool {
    distinct(texts) == texts.len()
}

/// Whether more than `percent` per cent of the texts are left when the repeats are removed.
pub(super) fn distinct_share_exceeds(texts: &[&str], percent: usize) -> bool {
    100 * distinct(texts) > percent * texts.len()
}

/// Whether `part` is more than half of `whole`.
pub(super) fn is_over_half(part: usize, whole: usize) -> bool {
    2 * part > whole
}

/// Whether `part` is half of `whole` or more.
pub(super) fn is_at_least_half(part: usize, whole: usize) -> bool {
    2 * part >= whole
}

/// Whether the text is a row of several cars, and not one name of several words.
pub(super) fn is_row(text: &str) -> bool {
    /// Only the first words are looked at, since a row may have 100,000.
    const SAMPLE_WORDS: usize = 20;
    /// A station's name seldom has more words than this.
    const MOST_WORDS_OF_NAME: usize = 4;
    let first: Vec<_> = text::words(text).take(SAMPLE_WORDS).collect();
    if first.len() < LEAST_CARS_IN_ROW {
        return false;
    }
    let is_short = |word: &&str| is_number(word) || word.chars().count() <= MOST_CHARS_OF_CODE;
    text.contains(text::is_comma)
        || first.len() > MOST_WORDS_OF_NAME
        || first.iter().all(is_short)
        || !are_distinct(&first)
}

/// Whether the name is a number, one character, or a short code with a digit, such as `A12`.
pub(super) fn is_short_name(name: &str) -> bool {
    /// A code such as `A12` has a letter and up to two digits.
    const MOST_CHARS: usize = 3;
    let length = name.chars().take(MOST_CHARS + 1).count();
    is_number(name) || length == 1 || (length <= MOST_CHARS && has_digit(name))
}

/// Whether a word may be a train with one character for each car. Its characters must be the first
/// digits or the first letters of an alphabet, with no gap, as in `31213` and `CABAD`. A train's
/// name or number is seldom like that.
pub(super) fn may_spell_train(word: &str) -> bool {
    /// A shorter word, such as "cab", may pass the test by chance.
    const LEAST_CARS: usize = 4;
    const ALPHABETS: [&str; 4] = [
        "123456789",
        "abcdefghijklmnopqrstuvwxyz",
        "абвгдежзиклмн",
        "甲乙丙丁戊己庚辛壬癸",
    ];
    let characters: HashSet<_> = word.to_lowercase().chars().collect();
    let begins = |alphabet: &&str| {
        let first_letters: HashSet<_> = alphabet.chars().take(characters.len()).collect();
        first_letters == characters
    };
    word.chars().count() >= LEAST_CARS && ALPHABETS.iter().any(begins)
}

/// Whether `wanted` is the cars of `incoming` in another order, with each destination's cars
/// together. It is false if `incoming` is 1, 2, 3 and so on, because that is a row of positions.
pub(super) fn is_wanted_order_of(wanted: &str, incoming: &str) -> bool {
    fn cars(row: &str) -> Vec<&str> {
        text::words(row)
            .map(|car| car.trim_matches(|c: char| !c.is_alphanumeric()))
            .filter(|car| !car.is_empty())
            .collect()
    }
    let (mut wanted, mut incoming) = (cars(wanted), cars(incoming));
    let mut blocks = wanted.clone();
    blocks.dedup();
    if wanted == incoming || !are_distinct(&blocks) || counts_up(incoming.iter().copied()) {
        return false;
    }
    wanted.sort_unstable();
    incoming.sort_unstable();
    wanted == incoming
}

/// Returns the name as it is shown: with single spaces, and without invisible characters.
pub(super) fn tidied(label: &str) -> String {
    let visible = unicode::composed(&label.replace(text::is_invisible, ""));
    let name = visible.split_whitespace().collect::<Vec<_>>().join(" ");
    // NumPy prints 1.0 as "1.".
    name.strip_suffix('.')
        .filter(|digits| digits.parse::<u64>().is_ok())
        .map(str::to_owned)
        .unwrap_or(name)
}

impl Train {
    /// Finds the destination of this name, spelled in any way that [`read`](crate::read) would
    /// merge. It takes O(d) time.
    pub fn find(&self, label: &str) -> Option<Destination> {
        let by_key = || {
            let wanted = key(label);
            self.destinations().find(|&k| key(self.label(k)) == wanted)
        };
        self.destinations()
            .find(|&k| self.label(k) == label)
            .or_else(by_key)
    }

    /// Writes the train as text that [`read`](crate::read) accepts: `1,2,1`, or a JSON list for
    /// names.
    pub fn to_text(&self) -> String {
        let labels = self.labels();
        let is_numbered = |k| self.label(k).parse::<u64>().is_ok();
        // A lone number such as 12 would be read back as one car for each digit.
        if labels.len() > 1 && self.destinations().all(is_numbered) {
            labels.join(",")
        } else {
            serde_json::to_string(&labels).unwrap_or_default()
        }
    }

    /// Writes the train as a person would type it, `A,B,A`, wherever [`read`](crate::read) gives
    /// the same train for that. Otherwise it writes what [`to_text`](Self::to_text) does.
    pub fn to_plain_text(&self) -> String {
        let plain = self.labels().join(",");
        if crate::read(&plain).is_ok_and(|reading| reading.train == *self) {
            plain
        } else {
            self.to_text()
        }
    }
}
