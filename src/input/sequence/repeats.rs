//! Counts of cars as railway textbooks write them: `5₂ 6 1₃`, `Bern×3` or `3×Bern`.

use std::borrow::Cow;

use super::items::Item;
use crate::input::label::{has_digit, is_number};
use crate::input::text::excerpt;
use crate::input::{ReadError, ReadOptions, ReadResult, Remedy, Unit};
use crate::model::MAX_CARS;
use crate::words::msg;

pub(super) fn is_subscript(character: char) -> bool {
    ('₀'..='₉').contains(&character)
}

/// The way in which the counts of one sequence are read.
pub(super) struct CountNotation {
    /// Whether subscripts are counts. Otherwise they are part of the names, as in `S₁, S₂`.
    pub subscripts_count: bool,
    /// Whether the user has chosen a unit, which settles that `5×3` is one name.
    is_unit_chosen: bool,
    /// Whether the other marks that [`marked`] knows are counts too. Only the user can choose that.
    pub marks_count: bool,
}

impl CountNotation {
    /// Decides how to read the counts. It also rewrites `3 × Bern` and `3x Bern` in `items` as
    /// `3×Bern`, so that a count and its name are one word.
    pub fn of(items: &mut [Item<'_>], options: &ReadOptions) -> Self {
        for item in items.iter_mut().filter(|item| !item.is_quoted) {
            if item.text.contains('×') {
                let sides: Vec<_> = item.text.split('×').map(str::trim).collect();
                item.text = Cow::Owned(sides.join("×"));
            } else if let Some(counted) = with_times_sign(&item.text) {
                item.text = Cow::Owned(counted);
            }
        }
        let bare = || {
            items
                .iter()
                .filter(|item| !item.is_quoted)
                .flat_map(|item| item.text.split_whitespace())
        };
        // Nobody writes the count 0 or 1 after a letter, so such a subscript is an index.
        let is_index = |piece: &str| {
            let name = piece.trim_end_matches(is_subscript);
            !is_number(name) && matches!(&piece[name.len()..], "₀" | "₁")
        };
        // A word with letters after its subscript, such as `H₂O`, is a name if other words stand
        // beside it.
        let is_formula = |word: &str| {
            word.contains(is_subscript)
                && word.ends_with(char::is_alphabetic)
                && bare().nth(1).is_some()
        };
        let subscripts_count =
            options.counts || !bare().any(|word| is_formula(word) || pieces(word).any(is_index));
        Self {
            subscripts_count,
            is_unit_chosen: options.unit.is_some(),
            marks_count: options.counts,
        }
    }

    /// Whether a lone word is names with counts, as `Bern₂Chur` is. Otherwise each character is a
    /// car.
    pub fn stand_by_names(&self, word: &str) -> bool {
        let has_names = word.contains(char::is_lowercase) && word.contains(char::is_uppercase);
        word.contains('×') || (self.subscripts_count && word.contains(is_subscript) && has_names)
    }

    /// Returns the names in `label`, each with its number of cars.
    pub fn split<'a>(&self, label: &'a str) -> ReadResult<Vec<(&'a str, usize)>> {
        let has_subscripts = label.contains(is_subscript) && !label.starts_with(is_subscript);
        let parts = if has_subscripts && self.subscripts_count && !label.contains('×') {
            pieces(label)
                .take(MAX_CARS + 1)
                .map(|piece| marked(piece).unwrap_or((piece, 1)))
                .collect()
        } else {
            let counted = times(label).or_else(|| marked(label).filter(|_| self.marks_count));
            vec![counted.unwrap_or((label, 1))]
        };
        let are_counts = |(left, right)| count_of(left).and(count_of(right)).is_some();
        if parts.iter().any(|&(_, count)| count == 0) {
            Err(msg!(read_count_zero, text = excerpt(label)).into())
        } else if !self.is_unit_chosen && label.split_once('×').is_some_and(are_counts) {
            let error = ReadError::from(msg!(read_count_unclear, text = excerpt(label)));
            Err(error.offering(Remedy::Unit(Unit::Word)))
        } else {
            Ok(parts)
        }
    }
}

/// Returns the name and the count of `Bern×3` or `3×Bern`.
pub(in crate::input) fn times(text: &str) -> Option<(&str, usize)> {
    let (left, right) = text
        .split_once('×')
        .filter(|(left, right)| !left.is_empty() && !right.is_empty())?;
    match (count_of(left.trim()), count_of(right.trim())) {
        (Some(count), None) => Some((right, count)),
        (None, Some(count)) => Some((left, count)),
        _ => None,
    }
}

/// Returns the name and the number of `c₂`, `A²`, `3_2`, `A^{2}`, `Bern*2`, `Bern (2)`, `甲站2辆` or
/// `2 Bern`.
pub(in crate::input) fn marked(text: &str) -> Option<(&str, usize)> {
    if let Some((count, name)) = text.split_once(' ').filter(|(_, name)| !has_digit(name))
        && let Some(count) = count_of(count)
    {
        return Some((name, count));
    }
    let unclosed = text.trim_end_matches([')', '）', '}', '辆']);
    let has_plain_digits = unclosed.ends_with(|c: char| c.is_ascii_digit());
    let before_digits =
        unclosed.trim_end_matches(|c: char| c.is_numeric() && c.is_ascii() == has_plain_digits);
    let count = count_of(&unclosed[before_digits.len()..])?;
    let name = before_digits.trim_end_matches(['_', '^', '*', '(', '（', '{', ' ']);
    // Plain digits need a mark, since `A2` and `Gleis 2` are names.
    let has_mark = text.contains('辆') || name.len() < before_digits.trim_end().len();
    (!name.is_empty() && (has_mark || !has_plain_digits)).then_some((name, count))
}

/// Cuts the text after each run of subscripts.
fn pieces(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let after = rest
            .trim_start_matches(|c| !is_subscript(c))
            .trim_start_matches(is_subscript);
        let piece = &rest[..rest.len() - after.len()];
        rest = after;
        (!piece.is_empty()).then_some(piece)
    })
}

/// Parses plain, lowered or raised digits. A number that overflows gives a count that is over any
/// limit.
fn count_of(digits: &str) -> Option<usize> {
    const DIGITS: &str = "0123456789₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹";
    if digits.is_empty() {
        return None;
    }
    let mut count = 0_usize;
    for digit in digits.chars() {
        let value = DIGITS.chars().position(|known| known == digit)? % 10;
        count = count.saturating_mul(10).saturating_add(value);
    }
    Some(count)
}

/// Rewrites `3x Bern`, `3 x Bern` or `Bern x3` as `3×Bern`. People type these on keyboards that
/// have no ×.
fn with_times_sign(item: &str) -> Option<String> {
    let is_name = |name: &str| {
        name.starts_with(char::is_uppercase)
            && name.contains(char::is_lowercase)
            && !name.contains(char::is_numeric)
    };
    let before = item
        .split_once("x ")
        .map(|(count, name)| (count.trim(), name));
    let after = item
        .rsplit_once(" x")
        .map(|(name, count)| (count.trim(), name));
    let (count, name) = before
        .into_iter()
        .chain(after)
        .find(|&(count, name)| count_of(count).is_some() && is_name(name))?;
    Some(format!("{count}×{name}"))
}
