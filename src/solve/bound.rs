//! A lower bound that anyone can check, in whole numbers and apart from the search that finds it.

use std::ops::Range;

use crate::model::{Destination, Train};

/// The number of tracks that `weights` prove necessary, or `None` unless there are n + 1 of them
/// (point 0 first, then one per car) and one is not zero. O(n).
///
/// Join the train into a circle, with point 0 between the last car and the first. K tracks go round
/// it K times but pass point 0 only K − 1 times, and each destination needs all of the circle but
/// one gap between its own cars. So with W the sum of the weights and g(k) the weight inside k's
/// heaviest gap, K·W − w(0) ≥ Σ (W − g(k)).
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
    /// W.
    pub total: u64,
    /// w(0).
    pub at_zero: u64,
    /// By destination.
    pub heaviest: Vec<HeaviestGap>,
}

pub(crate) struct HeaviestGap {
    /// The two cars it lies between. The gap over point 0 runs from the last car to the first.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub between: Range<usize>,
    /// g(k).
    pub weight: u64,
}

impl Weighing {
    pub fn new(train: &Train, weights: &[u32]) -> Option<Self> {
        if weights.len() != train.car_count() + 1 {
            return None;
        }
        let mut before = vec![0];
        for (point, &weight) in weights.iter().enumerate() {
            before.push(before[point] + u64::from(weight));
        }
        let total = before[weights.len()];
        let heaviest_gap = |k: Destination| {
            let (first, last) = (train.first(k).number(), train.last(k).number());
            let outer = HeaviestGap {
                between: last..first,
                weight: total - before[last + 1] + before[first],
            };
            train.cars_of(k).windows(2).fold(outer, |heaviest, pair| {
                let between = pair[0].number()..pair[1].number();
                let weight = before[between.end] - before[between.start + 1];
                if weight > heaviest.weight {
                    HeaviestGap { between, weight }
                } else {
                    heaviest
                }
            })
        };
        let heaviest = train.destinations().map(heaviest_gap).collect();
        (total > 0).then(|| Self {
            total,
            at_zero: before[1],
            heaviest,
        })
    }

    /// Σ (W − g(k)).
    pub fn needed(&self) -> u64 {
        self.heaviest
            .iter()
            .map(|gap| self.total - gap.weight)
            .sum()
    }

    pub fn bound(&self) -> usize {
        (self.at_zero + self.needed()).div_ceil(self.total) as usize
    }
}

/// Weight 1 on point 0 and on a busiest car, which proves ⌈(ω + 1) / 2⌉.
pub(crate) fn clique_weights(train: &Train) -> Vec<u32> {
    let mut weights = vec![0; train.car_count() + 1];
    weights[0] = 1;
    weights[train.clique().car.number()] = 1;
    weights
}
