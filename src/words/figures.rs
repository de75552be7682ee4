//! Ratios as people read them. They are rounded in integers, with a half going up.

use super::{Message, msg};

fn rounded(numerator: usize, denominator: usize) -> usize {
    (2 * numerator / denominator.max(1)).div_ceil(2)
}

pub(crate) fn percent(part: usize, whole: usize) -> usize {
    rounded(100 * part, whole)
}

/// To one decimal.
pub(crate) fn mean(total: usize, count: usize) -> Message {
    let tenths = rounded(10 * total, count);
    msg!(plot_decimal, whole = tenths / 10, tenth = tenths % 10)
}
