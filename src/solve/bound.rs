//! A lower bound that anyone can check. The check uses whole numbers, and shares no code with the
//! search that finds the weights.

use std::ops::Range;

use crate::model::{Destination, Train};

/// Returns the number of tracks that `weights` prove necessary. Takes O(n) time.
///
/// There must be n + 1 weights: one for point 0, and then one per car. The result is `None` if
/// there are more or fewer, or if all are zero.
///
/// Join the train into a circle, with point 0 between the last car and the first. K tracks are K
/// laps, which cross each car K times but point 0 only K − 1 times. Each destination needs the
/// whole circle except for one gap between its own cars. Let W be the sum of the weights, and g(k)
/// the weight inside the heaviest gap of destination k. Then K·W − w(0) ≥ Σ (W − g(k)), and the
/// bound is the least K for which this holds.
///
/// ```
/// // Three intervals cover car 3, so one track is not enough.
/// let train = humpyard::read("1,2,3,1,2")?.train;
/// assert_eq!(humpyard::verify_weights(&train, &[1, 0, 0, 1, 0, 0]), Some(2));
/// # Ok::<(), humpyard::ReadError>(())
/// ```
pub fn verify_weights(train: &Train, weights: &[u32]) -> Option<usize> {
    Weighing::new(train, weights).map(|weighing| weighing.bound())
}

/// The terms of the bound in [`verify_weights`].
pub(crate) struct Weighing {
    /// The sum of all weights, W.
    pub total: u64,
    /// The weight of point 0, w(0).
    pub at_zero: u64,
    /// The heaviest gap of each destination.
    pub heaviest: Vec<HeaviestGap>,
}

/// The gap between two cars of one destination that holds the most weight.
pub(crate) struct HeaviestGap {
    /// The numbers of the two cars that the gap lies between. The gap over point 0 runs from the
    /// destination's last car to its first.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub between: Range<usize>,
    /// The weight strictly inside the gap, g(k).
    pub weight: u64,
}

impl HeaviestGap {
    /// Finds the heaviest gap of destination `k`. `before[p]` is the weight of the points before p,
    /// and the last entry is the total. On a tie, the gap over point 0 wins, and then the leftmost.
    fn of(train: &Train, k: Destination, before: &[u64]) -> Self {
        let (first, last) = (train.first(k).number(), train.last(k).number());
        let total = before[before.len() - 1];
        let mut heaviest = Self {
            between: last..first,
            weight: total - before[last + 1] + before[first],
        };
        for [left, right] in train.cars_of(k).array_windows() {
            let between = left.number()..right.number();
            let weight = before[between.end] - before[between.start + 1];
            if weight > heaviest.weight {
                heaviest = Self { between, weight };
            }
        }
        heaviest
    }
}

impl Weighing {
    /// Returns `None` unless there are n + 1 weights and at least one is not zero.
    pub fn new(train: &Train, weights: &[u32]) -> Option<Self> {
        if weights.len() != train.car_count() + 1 {
            return None;
        }
        let mut before = vec![0];
        for (point, &weight) in weights.iter().enumerate() {
            before.push(before[point] + u64::from(weight));
        }
        let total = before[weights.len()];
        if total == 0 {
            return None;
        }
        let heaviest_gap = |k| HeaviestGap::of(train, k, &before);
        Some(Self {
            total,
            at_zero: before[1],
            heaviest: train.destinations().map(heaviest_gap).collect(),
        })
    }

    /// Returns the least weight that all destinations together must cross, Σ (W − g(k)).
    pub fn needed(&self) -> u64 {
        self.heaviest
            .iter()
            .map(|gap| self.total - gap.weight)
            .sum()
    }

    /// Returns the number of tracks that the weights prove necessary.
    pub fn bound(&self) -> usize {
        (self.at_zero + self.needed()).div_ceil(self.total) as usize
    }
}

/// Returns weight 1 on point 0 and on a car that ω intervals cover. These weights prove that
/// ⌈(ω + 1) / 2⌉ tracks are necessary.
pub(crate) fn clique_weights(train: &Train) -> Vec<u32> {
    let mut weights = vec![0; train.car_count() + 1];
    weights[0] = 1;
    weights[train.clique().car.number()] = 1;
    weights
}
