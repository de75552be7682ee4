//! Local search over choices of gaps.
//!
//! A point is *short* if it saves less than the target. Each move picks a short point, and lets one
//! destination change to a gap over it. A point that stays short gets a growing penalty, until a
//! move that covers it pays.

use super::circle::{GapCircle, running_sums};
use super::relaxation::Relaxation;
use super::tour::Tour;
use crate::model::Destination;
use crate::model::random::Random;

/// The penalty that each point starts with. Penalties grow by 1, so a higher start makes the search
/// adapt more slowly.
const FIRST_PENALTY: i64 = 10;
/// A destination that has changed its gap may change it again this many moves later at the
/// earliest. The rest keeps the next move from undoing the change.
const SHORTEST_REST: u64 = 2;
/// A rest is longer by a random number below this, so that the search does not fall into a cycle.
const REST_SPREAD: usize = 3;

pub(super) struct Repair<'a> {
    circle: &'a GapCircle,
    /// The gaps that may be chosen to cover a short point.
    allowed_gaps: Vec<usize>,
    /// The current gap of each destination.
    choice: Vec<usize>,
    /// How much each point saves beyond the target. It is negative at a short point.
    surplus: Vec<i32>,
    /// How much it counts against a choice that each point is short.
    penalty: Vec<i64>,
    /// The move from which each destination may change its gap again.
    rests_until: Vec<u64>,
    /// The number of moves so far.
    moves: u64,
    random: Random,
}

impl<'a> Repair<'a> {
    /// Starts a search for a plan that saves `saving` tracks. The search begins at the rounded
    /// solution of `start`, and covers short points only with gaps that `start` allows.
    pub fn new(circle: &'a GapCircle, start: &Relaxation<'_>, saving: usize, seed: u64) -> Self {
        let choice = start.rounded();
        let allowed_gaps = (0..circle.gaps.len()).filter(|&gap| start.allowed[gap]);
        let savings = circle.savings(&choice).into_iter();
        Self {
            circle,
            allowed_gaps: allowed_gaps.collect(),
            choice,
            surplus: savings.map(|saved| saved - saving as i32).collect(),
            penalty: vec![FIRST_PENALTY; circle.points],
            rests_until: vec![0; circle.destinations()],
            moves: 0,
            random: Random::new(seed),
        }
    }

    /// Returns an order whose plan reaches the target, or else makes one move. Takes O(n + d log d)
    /// time.
    pub fn advance(&mut self) -> Option<Vec<Destination>> {
        self.moves += 1;
        let short: Vec<_> = (0..self.circle.points)
            .filter(|&point| self.surplus[point] < 0)
            .collect();
        if !short.is_empty() {
            self.cover_one_of(&short);
            return None;
        }
        let tour = Tour::through(self.circle, &self.choice);
        let has_lap_to_spare = self.surplus.iter().all(|&surplus| surplus > 0);
        if tour.stranded_count == 0 || has_lap_to_spare {
            return Some(tour.order);
        }
        self.move_one_of(tour.stranded());
        None
    }

    /// Picks one of the `short` points at random, and chooses the best gap over it. If that gains
    /// nothing, the penalties of all short points grow.
    fn cover_one_of(&mut self, short: &[usize]) {
        let point = short[self.random.below(short.len())];
        let best = self.best_gap_over(point);
        if best.is_none_or(|(_, gain)| gain <= 0) {
            for &point in short {
                self.penalty[point] += 1;
            }
        }
        if let Some((gap, _)) = best {
            self.choose(gap);
        }
    }

    /// Gives a random gap to a random one of the `stranded` destinations, in the hope that the tour
    /// can then take it in.
    fn move_one_of(&mut self, stranded: &[Destination]) {
        let destination = stranded[self.random.below(stranded.len())];
        let gaps = &self.circle.gaps_of[destination.index()];
        let gap = gaps.start + self.random.below(gaps.len());
        self.choose(gap);
    }

    /// Returns the gap over `point` with the highest gain, and that gain.
    ///
    /// A change gains the penalties of the short points in the new gap. It loses the penalties of
    /// the points in the old gap that have nothing to spare.
    fn best_gap_over(&self, point: usize) -> Option<(usize, i64)> {
        let short_before = self.penalties_where_surplus_is_below(0);
        let unspared_before = self.penalties_where_surplus_is_below(1);
        let with_gain = |&index: &usize| {
            let gap = self.circle.gaps[index];
            let current = self.choice[gap.destination];
            let is_resting = self.rests_until[gap.destination] > self.moves;
            if !gap.covers(point) || index == current || is_resting {
                return None;
            }
            let won = gap.weigh(&short_before);
            let lost = self.circle.gaps[current].weigh(&unspared_before);
            Some((index, won - lost))
        };
        let candidates = self.allowed_gaps.iter().filter_map(with_gain);
        candidates.max_by_key(|&(_, gain)| gain)
    }

    /// Returns the running sums of the penalties, counting only points with a surplus below
    /// `limit`.
    fn penalties_where_surplus_is_below(&self, limit: i32) -> Vec<i64> {
        let points = self.surplus.iter().zip(&self.penalty);
        running_sums(points.map(|(&surplus, &penalty)| penalty * i64::from(surplus < limit)))
    }

    /// Makes `gap` the choice of its destination, which then rests for a few moves.
    fn choose(&mut self, gap: usize) {
        let destination = self.circle.gaps[gap].destination;
        let previous = std::mem::replace(&mut self.choice[destination], gap);
        self.add_to_surplus(previous, -1);
        self.add_to_surplus(gap, 1);
        let rest = SHORTEST_REST + self.random.below(REST_SPREAD) as u64;
        self.rests_until[destination] = self.moves + rest;
    }

    /// Adds `change` to the surplus of each point inside `gap`.
    fn add_to_surplus(&mut self, gap: usize, change: i32) {
        let gap = self.circle.gaps[gap];
        let stretches = if gap.wraps() {
            [gap.start..self.circle.points, 0..gap.end]
        } else {
            [gap.start..gap.end, 0..0]
        };
        for stretch in stretches {
            for surplus in &mut self.surplus[stretch] {
                *surplus += change;
            }
        }
    }
}
