//! The value of a rule's formula for one destination.

use std::cmp::Ordering;

use crate::words::{Message, msg};

/// A score is written with this many digits, unless more are needed to tell it from another.
const USUAL_DIGITS: usize = 3;
/// This many digits tell any two values of an `f64` apart.
const ALL_DIGITS: usize = 17;

/// Scores are ordered like numbers, and a NaN is larger than all of them. `f64::total_cmp` would
/// not do, because it puts −0 before 0 and some NaNs first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Score(pub(super) f64);

impl Ord for Score {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_being_nan = || self.0.is_nan().cmp(&other.0.is_nan());
        self.0.partial_cmp(&other.0).unwrap_or_else(by_being_nan)
    }
}

impl PartialOrd for Score {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Score {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Score {}

impl Score {
    /// Writes scores that are in ascending order. They get so many digits that two of them look
    /// alike only if they are equal, because the reader would otherwise see a tie that is none.
    pub fn written(scores: &[Self]) -> Vec<Message> {
        let tells_apart = |&digits: &usize| {
            let looks_right = |[one, next]: &[Self; 2]| {
                one == next || one.rounded(digits) != next.rounded(digits)
            };
            scores.array_windows().all(looks_right)
        };
        let digits = (USUAL_DIGITS..ALL_DIGITS).find(tells_apart);
        let write = |score: &Self| match score.rounded(digits.unwrap_or(ALL_DIGITS)) {
            Some(text) => msg!(notation, text),
            None => msg!(score_not_a_number),
        };
        scores.iter().map(write).collect()
    }

    /// Writes the score with `digits` significant digits, but rounds no digit before the point. It
    /// has a point in every language, as the numbers in a formula do. A NaN gives `None`.
    fn rounded(self, digits: usize) -> Option<String> {
        let size = self.0.abs();
        let in_powers_of_ten = format!("{size:.*e}", digits - 1);
        let text = if size.is_nan() {
            return None;
        } else if size.is_infinite() {
            "∞".to_owned()
        } else if size > 0.0 && !(1e-4..1e9).contains(&size) {
            in_powers_of_ten
        } else if size >= 10_f64.powi(digits as i32) {
            format!("{size:.0}")
        } else {
            in_powers_of_ten.parse::<f64>().ok()?.to_string()
        };
        Some(if self.0 < 0.0 {
            format!("−{text}")
        } else {
            text
        })
    }
}
