//! When two spellings are one destination.

use std::collections::HashSet;

use super::{text, unicode};
use crate::model::{Destination, Train};

/// What is left of a label without its case, spacing, Unicode form and way of writing a number.
pub(crate) fn key(label: &str) -> String {
    let folded = unicode::folded(label);
    let mut key = String::new();
    for word in folded.split_whitespace() {
        // "1 2" is not 12.
        if key.ends_with(char::is_numeric) && word.starts_with(char::is_numeric) {
            key.push(' ');
        }
        key.push_str(word);
    }
    whole_number(&key).map(str::to_owned).unwrap_or(key)
}

/// The digits of `+01`, `1.` or `1.0`, but not of `1,000`.
fn whole_number(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix('+').unwrap_or(text);
    let (digits, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    let is_whole = !digits.is_empty()
        && digits.bytes().all(|b| b.is_ascii_digit())
        && fraction.bytes().all(|b| b == b'0')
        && !unsigned.ends_with(",000");
    is_whole.then(|| &digits[digits.find(|c| c != '0').unwrap_or(digits.len() - 1)..])
}

pub(super) fn is_number(text: &str) -> bool {
    let digits = text.trim_start_matches(['+', '-']);
    digits.starts_with(char::is_numeric)
        && digits
            .chars()
            .all(|c| c.is_numeric() || c == '.' || c == ',')
}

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

/// How many different texts there are.
pub(super) fn distinct(texts: &[&str]) -> usize {
    texts.iter().copied().collect::<HashSet<_>>().len()
}

pub(super) fn are_distinct(texts: &[&str]) -> bool {
    distinct(texts) == texts.len()
}

/// Whether this is several cars, and not one name of several words.
pub(super) fn is_row(text: &str) -> bool {
    let first: Vec<_> = text::words(text).take(20).collect();
    let is_short = |word: &&str| is_number(word) || word.chars().count() <= 2;
    first.len() >= 3
        && (text.contains(text::is_comma)
            || first.len() > 4
            || first.iter().all(is_short)
            || !are_distinct(&first))
}

/// A number, one character, or a code of up to three characters with a digit, such as `A12`.
pub(super) fn is_short_name(name: &str) -> bool {
    let length = name.chars().take(4).count();
    is_number(name) || length == 1 || (length <= 3 && has_digit(name))
}

/// Whether a word's characters begin the numbers or an alphabet with no gap, as those of `31213` and `CABAD` do.
/// The name or the number of a train seldom does.
pub(super) fn may_spell_train(word: &str) -> bool {
    const LEAST_CARS: usize = 4;
    const ALPHABETS: [&str; 4] = [
        "123456789",
        "abcdefghijklmnopqrstuvwxyz",
        "абвгдежзиклмн",
        "甲乙丙丁戊己庚辛壬癸",
    ];
    let characters: HashSet<_> = word.to_lowercase().chars().collect();
    let begins = |alphabet: &&str| {
        alphabet
            .chars()
            .take(characters.len())
            .collect::<HashSet<_>>()
            == characters
    };
    word.chars().count() >= LEAST_CARS && ALPHABETS.iter().any(begins)
}

/// Whether `wanted` is the cars of `incoming` in another order, with each destination's cars together.
/// Numbers from 1 in their order are positions, and no incoming train.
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

/// The name as it is shown.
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
    /// The destination of this name, spelled in any way that [`read`](crate::read) would merge. O(d).
    pub fn find(&self, label: &str) -> Option<Destination> {
        let by_key = || {
            let wanted = key(label);
            self.destinations().find(|&k| key(self.label(k)) == wanted)
        };
        self.destinations()
            .find(|&k| self.label(k) == label)
            .or_else(by_key)
    }

    /// The train as text that [`read`](crate::read) takes back: `1,2,1`, or a JSON list for names.
    pub fn to_text(&self) -> String {
        let labels = self.labels();
        if labels.len() > 1
            && self
                .destinations()
                .all(|k| self.label(k).parse::<u64>().is_ok())
        {
            labels.join(",")
        } else {
            serde_json::to_string(&labels).unwrap_or_default()
        }
    }
}
