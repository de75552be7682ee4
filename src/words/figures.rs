//! Percentages and means for people to read. They are computed in whole numbers, and a half is
//! rounded up.

use super::{Message, msg};

/// Returns the quotient, rounded to the nearest whole number. A denominator of 0 counts as 1.
fn rounded(numerator: usize, denominator: usize) -> usize {
    let halves = 2 * numerator / denominator.max(1);
    halves.div_ceil(2)
}

pub(crate) fn percent(part: usize, whole: usize) -> usize {
    rounded(100 * part, whole)
}

/// Returns the mean to one decimal place, with the decimal sign of the current language.
pub(crate) fn mean(total: usize, count: usize) -> Message {
    let tenths = rounded(10 * total, count);
    msg!(plot_decimal, whole = tenths / 10, tenth = tenths % 10)
}

/// Returns the mean to two decimal places, with the decimal sign of the current language.
#[cfg(feature = "web")]
pub(crate) fn fine_mean(total: usize, count: usize) -> Message {
    let hundredths = rounded(100 * total, count);
    let decimals = format!("{:02}", hundredths % 100);
    msg!(plot_decimal, whole = hundredths / 100, tenth = decimals)
}
