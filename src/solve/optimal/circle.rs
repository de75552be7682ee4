//! The train as a circle of points 0..=n, on which each destination leaves one gap free
//! (after Brueggeman et al., "Train marshalling is fixed parameter tractable", 2012).
//!
//! A plan with d − s tracks *saves* s. That needs a choice of gaps that covers every car s times
//! and point 0 once more.

use std::ops::{Add, Range, Sub};

use crate::model::Train;

/// The points strictly between two consecutive cars of one destination.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    pub destination: usize,
    pub start: usize,
    /// Exclusive. At most `start` for the gap over point 0, which means "not split".
    pub end: usize,
}

impl Gap {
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

    /// The weight inside, where `before[p]` is the weight of the points before p.
    pub fn weigh<T: Copy + Default + Add<Output = T> + Sub<Output = T>>(self, before: &[T]) -> T {
        let lap = if self.wraps() {
            before[before.len() - 1]
        } else {
            T::default()
        };
        lap + before[self.end] - before[self.start]
    }

    /// Adds to `steps`, whose running sum is then higher by `amount` inside the gap.
    pub fn raise<T: Copy + Add<Output = T> + Sub<Output = T>>(self, steps: &mut [T], amount: T) {
        if self.wraps() {
            steps[0] = steps[0] + amount;
        }
        steps[self.start] = steps[self.start] + amount;
        steps[self.end] = steps[self.end] - amount;
    }
}

pub(super) struct Circle {
    /// n + 1.
    pub points: usize,
    pub gaps: Vec<Gap>,
    /// Each destination's gaps, the one over point 0 first.
    pub gaps_of: Vec<Range<usize>>,
}

impl Circle {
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
            // Splitting between adjacent cars frees nothing, so it never beats not splitting.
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

    /// What a choice of one gap per destination saves at each point.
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

/// Entry p is the sum of the values before p; the last is the total.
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
