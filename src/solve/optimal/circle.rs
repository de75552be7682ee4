//! The train as a circle, after Brueggeman et al., "Train marshalling is fixed parameter
//! tractable", 2012.
//!
//! The circle has the points 0 to n. Points 1 to n are the cars, and point 0 lies between the last
//! car and the first. Each track is one lap of the circle. To collect its cars, a destination needs
//! the whole circle except for one *gap* between two consecutive cars of its own. A *choice* is a
//! list with one gap for each destination.
//!
//! A train of d destinations always fits on d tracks, and a plan with d − s tracks *saves* s. Such
//! a plan needs a choice whose gaps cover every car s times, and point 0 once more.

use std::ops::{Add, Range, Sub};

use crate::model::Train;

/// The points strictly between two consecutive cars of one destination.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    /// The index of the destination.
    pub destination: usize,
    /// The first point inside the gap.
    pub start: usize,
    /// The first point after the gap. It is at most `start` if the gap lies over point 0. Choosing
    /// that gap means that the destination is not split.
    pub end: usize,
}

impl Gap {
    /// Returns whether the gap lies over point 0.
    pub fn wraps(self) -> bool {
        self.end <= self.start
    }

    pub fn covers(self, point: usize) -> bool {
        if self.wraps() {
            self.start <= point || point < self.end
        } else {
            self.start <= point && point < self.end
        }
    }

    /// Returns the weight inside the gap. `before` holds the [`running_sums`] of the points'
    /// weights.
    pub fn weigh<T: Copy + Default + Add<Output = T> + Sub<Output = T>>(self, before: &[T]) -> T {
        let lap = if self.wraps() {
            before[before.len() - 1]
        } else {
            T::default()
        };
        lap + before[self.end] - before[self.start]
    }

    /// Changes `steps` so that its running sum is higher by `amount` inside the gap. Entry p of
    /// `steps` is the difference between the values at points p and p − 1.
    pub fn raise<T: Copy + Add<Output = T> + Sub<Output = T>>(self, steps: &mut [T], amount: T) {
        if self.wraps() {
            steps[0] = steps[0] + amount;
        }
        steps[self.start] = steps[self.start] + amount;
        steps[self.end] = steps[self.end] - amount;
    }
}

/// A train's points and gaps. The search names a gap by its index in `gaps`.
pub(super) struct GapCircle {
    /// The number of points, n + 1.
    pub points: usize,
    /// All gaps, grouped by destination.
    pub gaps: Vec<Gap>,
    /// The indices of each destination's gaps. The gap over point 0 comes first.
    pub gaps_of: Vec<Range<usize>>,
}

impl GapCircle {
    pub fn new(train: &Train) -> Self {
        let (mut gaps, mut gaps_of) = (Vec::new(), Vec::new());
        for k in train.destinations() {
            let outer = gaps.len();
            let gap = |after: usize, end: usize| Gap {
                destination: k.index(),
                start: after + 1,
                end,
            };
            gaps.push(gap(train.last(k).number(), train.first(k).number()));
            // The gap between adjacent cars has no point, so a split there is never better than no
            // split.
            let inner = train
                .cars_of(k)
                .windows(2)
                .map(|pair| gap(pair[0].number(), pair[1].number()));
            gaps.extend(inner.filter(|gap| gap.start < gap.end));
            gaps_of.push(outer..gaps.len());
        }
        Self {
            points: train.car_count() + 1,
            gaps,
            gaps_of,
        }
    }

    pub fn destinations(&self) -> usize {
        self.gaps_of.len()
    }

    /// Returns how many tracks `choice` saves at each point. That is the number of its gaps over
    /// the point, and one less at point 0. A plan for this choice saves at most the least of these.
    pub fn savings(&self, choice: &[usize]) -> Vec<i32> {
        let mut savings = vec![0; self.points + 1];
        for &gap in choice {
            self.gaps[gap].raise(&mut savings, 1);
        }
        savings.pop();
        for point in 1..self.points {
            savings[point] += savings[point - 1];
        }
        savings[0] -= 1;
        savings
    }
}

/// Returns a list whose entry p is the sum of the values before p. Its last entry is the total.
pub(super) fn running_sums<T: Copy + Default + Add<Output = T>>(
    values: impl Iterator<Item = T>,
) -> Vec<T> {
    let mut sum = T::default();
    let sums = values.map(|value| {
        sum = sum + value;
        sum
    });
    std::iter::once(T::default()).chain(sums).collect()
}
