//! Local search over choices of gaps, with a penalty per point that grows while it stays short.

use super::circle::{Circle, running_sums};
use super::relaxation::Relaxation;
use super::tour::Tour;
use crate::model::Destination;
use crate::model::random::Random;

const FIRST_PENALTY: i64 = 10;

pub(super) struct Repair<'a> {
    circle: &'a Circle,
    /// The gaps worth trying.
    gaps: Vec<usize>,
    choice: Vec<usize>,
    /// What each point saves beyond the target.
    surplus: Vec<i32>,
    penalty: Vec<i64>,
    /// The move from which each destination may change its gap again.
    rests_until: Vec<u64>,
    moves: u64,
    random: Random,
}

impl<'a> Repair<'a> {
    /// A search for a plan that saves `saving` tracks. It starts from the rounded solution of `start`,
    /// and tries only the gaps that it allows.
    pub fn new(circle: &'a Circle, start: &Relaxation<'_>, saving: usize, seed: u64) -> Self {
        let choice = start.rounded();
        Self {
            circle,
            gaps: (0..circle.gaps.len())
                .filter(|&gap| start.allowed[gap])
                .collect(),
            surplus: circle
                .savings(&choice)
                .into_iter()
                .map(|saved| saved - saving as i32)
                .collect(),
            choice,
            penalty: vec![FIRST_PENALTY; circle.points],
            rests_until: vec![0; circle.destinations()],
            moves: 0,
            random: Random::new(seed),
        }
    }

    /// One move, or the order of a plan that reaches the target. O(n + d log d).
    pub fn advance(&mut self) -> Option<Vec<Destination>> {
        self.moves += 1;
        let short: Vec<_> = (0..self.circle.points)
            .filter(|&point| self.surplus[point] < 0)
            .collect();
        if short.is_empty() {
            let tour = Tour::through(self.circle, &self.choice);
            if tour.stranded == 0 || self.surplus.iter().all(|&surplus| surplus > 0) {
                return Some(tour.order);
            }
            let gaps = self.circle.gaps_of
                [tour.stranded()[self.random.below(tour.stranded)].index()]
            .clone();
            let gap = gaps.start + self.random.below(gaps.len());
            self.choose(gap);
            return None;
        }
        let point = short[self.random.below(short.len())];
        let best = self.best_gap_over(point);
        if best.is_none_or(|(_, gain)| gain <= 0) {
            for point in short {
                self.penalty[point] += 1;
            }
        }
        if let Some((gap, _)) = best {
            self.choose(gap);
        }
        None
    }

    fn best_gap_over(&self, point: usize) -> Option<(usize, i64)> {
        let penalties_below = |limit: i32| {
            running_sums(
                self.surplus
                    .iter()
                    .zip(&self.penalty)
                    .map(|(&surplus, &penalty)| penalty * i64::from(surplus < limit)),
            )
        };
        let (short_before, critical_before) = (penalties_below(0), penalties_below(1));
        let candidates = self.gaps.iter().filter_map(|&index| {
            let gap = self.circle.gaps[index];
            let current = self.choice[gap.destination];
            (gap.covers(point)
                && current != index
                && self.rests_until[gap.destination] <= self.moves)
                .then(|| {
                    (
                        index,
                        gap.weigh(&short_before)
                            - self.circle.gaps[current].weigh(&critical_before),
                    )
                })
        });
        candidates.max_by_key(|&(_, gain)| gain)
    }

    fn choose(&mut self, gap: usize) {
        let destination = self.circle.gaps[gap].destination;
        let previous = std::mem::replace(&mut self.choice[destination], gap);
        for (gap, change) in [(self.circle.gaps[previous], -1), (self.circle.gaps[gap], 1)] {
            let stretches = if gap.wraps() {
                [gap.start..self.circle.points, 0..gap.end]
            } else {
                [gap.start..gap.end, 0..0]
            };
            for stretch in stretches {
                self.surplus[stretch]
                    .iter_mut()
                    .for_each(|surplus| *surplus += change);
            }
        }
        self.rests_until[destination] = self.moves + 2 + self.random.below(3) as u64;
    }
}
