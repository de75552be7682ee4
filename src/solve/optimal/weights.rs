//! From the LP's fractional weights to whole ones that people can read.

use super::circle::{Circle, running_sums};
use crate::model::Train;
use crate::solve::bound::verify_weights;

/// Large enough that rounding hardly moves the bound.
pub(super) const FINE: u32 = 1 << 30;

/// Whole weights that sum to about `total`. Rounding the running sum keeps every gap's weight
/// within 1 of its share.
pub(super) fn round(weights: &[f64], total: u32) -> Vec<u32> {
    let (mut sum, mut handed_out) = (0.5, 0);
    let whole = |weight: &f64| {
        sum += weight * f64::from(total);
        let before = std::mem::replace(&mut handed_out, sum as u32);
        handed_out - before
    };
    weights.iter().map(whole).collect()
}

/// The coarsest rounding that still proves `bound`, if any does.
pub(super) fn coarsest(train: &Train, weights: &[f64], bound: usize) -> Option<Vec<u32>> {
    let totals = std::iter::successors(Some(1), |&total| {
        (total < FINE).then(|| FINE.min(total + 1 + total / 8))
    });
    totals
        .map(|total| round(weights, total))
        .find(|whole| verify_weights(train, whole) >= Some(bound))
}

/// Drops each weight that the proof of `bound` can do without, or hands it to a neighbour.
pub(super) fn thin(train: &Train, mut weights: Vec<u32>, bound: usize) -> Vec<u32> {
    /// A proof with more weights than this is read by machines only.
    const READABLE: usize = 64;
    let mut weighted: Vec<_> = (0..weights.len())
        .filter(|&point| weights[point] > 0)
        .collect();
    let mut index = 0;
    while index < weighted.len() && weighted.len() <= READABLE {
        let neighbours =
            [index.wrapping_sub(1), index + 1].map(|neighbour| weighted.get(neighbour).copied());
        let without = |heir: Option<usize>| {
            let mut fewer = weights.clone();
            let weight = std::mem::take(&mut fewer[weighted[index]]);
            if let Some(heir) = heir {
                fewer[heir] += weight;
            }
            fewer
        };
        let heirs = std::iter::once(None).chain(neighbours.into_iter().flatten().map(Some));
        match heirs
            .map(without)
            .find(|fewer| verify_weights(train, fewer) >= Some(bound))
        {
            Some(fewer) => {
                weights = fewer;
                weighted.remove(index);
            }
            None => index += 1,
        }
    }
    weights
}

/// The allowed gaps that no choice saving `saving` can use, or `None` if there is no such choice
/// at all. Exact whatever the weights, since it works in whole numbers.
pub(super) fn hopeless_gaps(
    circle: &Circle,
    allowed: &[bool],
    weights: &[f64],
    saving: usize,
) -> Option<Vec<usize>> {
    let before = running_sums(round(weights, FINE).into_iter().map(i64::from));
    let weight = |gap: usize| circle.gaps[gap].weigh(&before);
    let heaviest = circle
        .gaps_of
        .iter()
        .map(|gaps| gaps.clone().filter(|&gap| allowed[gap]).map(weight).max());
    let heaviest: Vec<_> = heaviest.collect::<Option<_>>()?;
    let slack = heaviest.iter().sum::<i64>() - before[1] - saving as i64 * before[circle.points];
    let is_hopeless =
        |&gap: &usize| allowed[gap] && heaviest[circle.gaps[gap].destination] - weight(gap) > slack;
    (slack >= 0).then(|| (0..allowed.len()).filter(is_hopeless).collect())
}
