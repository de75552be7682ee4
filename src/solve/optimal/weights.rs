//! Turns the LP's fractional weights into whole numbers, which can be checked exactly and which
//! people can read.

use super::circle::{GapCircle, running_sums};
use crate::model::Train;
use crate::solve::bound::verify_weights;

/// The largest sum of whole weights. It fits a `u32`, and rounding to it hardly changes the bound.
pub(super) const FINEST_TOTAL: u32 = 1 << 30;

/// Scales `weights`, which sum to 1, to whole weights that sum to about `total`.
///
/// It rounds the running sum and not each weight, which keeps the error in any gap's weight within
/// 1.
pub(super) fn round(weights: &[f64], total: u32) -> Vec<u32> {
    // The sum starts at a half, so that cutting off its fraction rounds to the nearest number.
    let mut sum = 0.5;
    let mut rounded_sum = 0;
    let whole = |weight: &f64| {
        let rounded_before = rounded_sum;
        sum += weight * f64::from(total);
        rounded_sum = sum as u32;
        rounded_sum - rounded_before
    };
    weights.iter().map(whole).collect()
}

/// Rounds `weights` to ever larger totals, and returns the first rounding that proves `bound`.
pub(super) fn coarsest(train: &Train, weights: &[f64], bound: usize) -> Option<Vec<u32>> {
    /// Each total exceeds the one before by 1 plus this fraction of it. Small totals are thus all
    /// tried, and [`FINEST_TOTAL`] is still reached in under 200 steps.
    const GROWTH_DIVISOR: u32 = 8;
    let mut total = 1;
    loop {
        let whole = round(weights, total);
        if proves(train, &whole, bound) {
            return Some(whole);
        } else if total == FINEST_TOTAL {
            return None;
        }
        total = FINEST_TOTAL.min(total + 1 + total / GROWTH_DIVISOR);
    }
}

/// Makes the proof of `bound` use fewer points. Each weight in turn is dropped, or else moved to a
/// neighbouring weighted point, if the proof then still holds.
pub(super) fn thin(train: &Train, mut weights: Vec<u32>, bound: usize) -> Vec<u32> {
    /// Nobody reads a proof with more weighted points than this, so it is not worth thinning.
    const MOST_READABLE: usize = 64;
    let mut weighted: Vec<_> = (0..weights.len())
        .filter(|&point| weights[point] > 0)
        .collect();
    if weighted.len() > MOST_READABLE {
        return weights;
    }
    let mut index = 0;
    while let Some(&point) = weighted.get(index) {
        let left = weighted[..index].last();
        let right = weighted.get(index + 1);
        let neighbours = left.into_iter().chain(right).copied();
        let receivers = std::iter::once(None).chain(neighbours.map(Some));
        let mut attempts = receivers.map(|receiver| with_weight_moved(&weights, point, receiver));
        match attempts.find(|fewer| proves(train, fewer, bound)) {
            Some(fewer) => {
                weights = fewer;
                weighted.remove(index);
            }
            None => index += 1,
        }
    }
    weights
}

/// Returns `weights` with the weight of `point` moved to `receiver`, or dropped if there is none.
fn with_weight_moved(weights: &[u32], point: usize, receiver: Option<usize>) -> Vec<u32> {
    let mut moved = weights.to_vec();
    moved[point] = 0;
    if let Some(receiver) = receiver {
        moved[receiver] += weights[point];
    }
    moved
}

fn proves(train: &Train, weights: &[u32], bound: usize) -> bool {
    verify_weights(train, weights).is_some_and(|proven| proven >= bound)
}

/// Returns the allowed gaps that `weights` rule out for any choice that saves `saving`. Returns
/// `None` if they rule out every such choice.
///
/// The chosen gaps must together hold a certain weight. The heaviest gaps exceed it by some slack,
/// and a gap is hopeless if it is lighter than its destination's heaviest by more than that. The
/// test uses whole numbers, so its result is true however inexact the weights are.
pub(super) fn hopeless_gaps(
    circle: &GapCircle,
    allowed: &[bool],
    weights: &[f64],
    saving: usize,
) -> Option<Vec<usize>> {
    let before = running_sums(round(weights, FINEST_TOTAL).into_iter().map(i64::from));
    let weight_of = |gap: usize| circle.gaps[gap].weigh(&before);
    let mut heaviest = Vec::with_capacity(circle.destinations());
    for gaps in &circle.gaps_of {
        let allowed_gaps = gaps.clone().filter(|&gap| allowed[gap]);
        heaviest.push(allowed_gaps.map(weight_of).max()?);
    }

    let (at_zero, total) = (before[1], before[circle.points]);
    let needed = saving as i64 * total + at_zero;
    let slack = heaviest.iter().sum::<i64>() - needed;
    if slack < 0 {
        return None;
    }
    let loss_of = |gap: usize| heaviest[circle.gaps[gap].destination] - weight_of(gap);
    let is_hopeless = |&gap: &usize| allowed[gap] && loss_of(gap) > slack;
    Some((0..allowed.len()).filter(is_hopeless).collect())
}
