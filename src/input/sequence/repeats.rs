//! Counts of cars as railway textbooks write them: `5₂ 6 1₃`, `Bern×3` or `3×Bern`.

use std::borrow::Cow;

use super::items::Item;
use crate::input::label::{has_digit, is_number};
use crate::input::text::excerpt;
use crate::input::{Outcome, ReadError, ReadOptions, Remedy, Unit};
use crate::model::MAX_CARS;
use crate::words::msg;

pub(super) fn is_subscript(character: char) -> bool {
    ('₀'..='₉').contains(&character)
}

/// How the counts of one sequence are to be read.
pub(super) struct Counts {
    /// They may also be part of the names, as in `S₁, S₂`.
    pub subscripts_count: bool,
    is_unit_told: bool,
    pub marks_count: bool,
}

impl Counts {
    /// Also closes up `3 × Bern` and `3x Bern`, so that a count and its name are one word.
    pub fn of(items: &mut [Item<'_>], options: &ReadOptions) -> Self {
        for item in items.iter_mut().filter(|item| !item.is_quoted) {
            if item.text.contains('×') {
                item.text = Cow::Owned(
                    item.text
                        .split('×')
                        .map(str::trim)
                        .collect::<Vec<_>>()
                        .join("×"),
                );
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
        let is_index = |piece: &str| {
            let name = piece.trim_end_matches(is_subscript);
            !is_number(name) && matches!(&piece[name.len()..], "₀" | "₁")
        };
        let is_formula = |word: &str| {
            word.contains(is_subscript)
                && word.ends_with(char::is_alphabetic)
                && bare().nth(1).is_some()
        };
        let subscripts_count =
            options.counts || !bare().any(|word| is_formula(word) || pieces(word).any(is_index));
        Self {
            subscripts_count,
            is_unit_told: options.unit.is_some(),
            marks_count: options.counts,
        }
    }

    /// Whether a lone word is names with counts, as `Bern₂Chur` is, and not a character a car.
    pub fn stand_by_names(&self, word: &str) -> bool {
        let has_names = word.contains(char::is_lowercase) && word.contains(char::is_uppercase);
        word.contains('×') || (self.subscripts_count && word.contains(is_subscript) && has_names)
    }

    /// The names in `label`, each with its number of cars.
    pub fn split<'a>(&self, label: &'a str) -> Outcome<Vec<(&'a str, usize)>> {
        let has_subscripts = label.contains(is_subscript) && !label.starts_with(is_subscript);
        let parts = if has_subscripts && self.subscripts_count && !label.contains('×') {
            pieces(label)
                .take(MAX_CARS + 1)
                .map(|piece| marked(piece).unwrap_or((piece, 1)))
                .collect()
        } else {
            vec![
                times(label)
                    .or_else(|| marked(label).filter(|_| self.marks_count))
                    .unwrap_or((label, 1)),
            ]
        };
        let are_counts = |(left, right)| count_of(left).and(count_of(right)).is_some();
        if parts.iter().any(|&(_, count)| count == 0) {
            Err(msg!(read_count_zero, text = excerpt(label)).into())
        } else if !self.is_unit_told && label.split_once('×').is_some_and(are_counts) {
            let error = ReadError::from(msg!(read_count_unclear, text = excerpt(label)));
            Err(error.offering(Remedy::Unit(Unit::Word)))
        } else {
            Ok(parts)
        }
    }
}

/// The name and the count of `Bern×3` or `3×Bern`.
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

/// The name and the number of `c₂`, `A²`, `3_2`, `A^{2}`, `Bern*2`, `Bern (2)`, `甲站2辆` or `2 Bern`.
pub(in crate::input) fn marked(text: &str) -> Option<(&str, usize)> {
    if let Some((count, name)) = text.split_once(' ').filter(|(_, name)| !has_digit(name))
        && let Some(count) = count_of(count)
    {
        return Some((name, count));
    }
    let open = text.trim_end_matches([')', '）', '}', '辆']);
    let is_plain = open.ends_with(|c: char| c.is_ascii_digit());
    let before = open.trim_end_matches(|c: char| c.is_numeric() && c.is_ascii() == is_plain);
    let name = before.trim_end_matches(['_', '^', '*', '(', '（', '{', ' ']);
    let is_marked = !name.is_empty()
        && (!is_plain || text.contains('辆') || name.len() < before.trim_end().len());
    Some((name, count_of(&open[before.len()..])?)).filter(|_| is_marked)
}

/// Cuts after each run of subscripts.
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

/// Plain, lowered or raised digits. Too many of them give a count that is over any limit.
fn count_of(digits: &str) -> Option<usize> {
    let value = |digit| {
        Some(
            "0123456789₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹"
                .chars()
                .position(|c| c == digit)?
                % 10,
        )
    };
    let add = |count: usize, digit| Some(count.saturating_mul(10).saturating_add(value(digit)?));
    digits
        .chars()
        .try_fold(0, add)
        .filter(|_| !digits.is_empty())
}

/// `3x Bern`, `3 x Bern` or `Bern x3`, as typed on a keyboard that has no ×.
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
