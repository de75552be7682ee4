//! The load LP, and a dual simplex made for its shape.
//!
//! Each destination shares itself among its gaps so that the least saving over all points is
//! greatest. With x(g) the share of gap g:
//!
//! ```text
//! maximise s, where x ≥ 0,
//!   Σ x(g) over the gaps of k     = 1          for each destination k,
//!   Σ x(g) over the gaps over p   ≥ s          for each car p,
//!   Σ x(g) over the gaps over 0   ≥ s + 1.
//! ```
//!
//! The dual solution is a weight on each point, from which the lower bound is made. The weights are
//! valid after every pivot, so the simplex may be stopped at any time. It works in floating point
//! and proves nothing itself: its weights are rounded, and checked in whole numbers.
//!
//! # The basis
//! Each destination has a *key* gap, which takes whatever share its *extra* gaps leave. The working
//! basis therefore has only a row per weighted (*tight*) point, and a column per extra gap, plus
//! column 0 for s. Its size m is usually far below n and d.
//!
//! # Outline
//! This file holds the state and what can be read from it, `inverse` the inverse of the working
//! basis, and `pivot` the step:
//!
//! 1. `choose_leaving` finds a share that is negative or forbidden, or a point that saves too little.
//! 2. `add_row` or `demote_key` gives that variable a column, if it has none.
//! 3. `line_search` moves the weights for as long as the bound improves, and finds what enters.
//! 4. `exchange` updates the basis, and `update_values` the shares.

mod inverse;
mod pivot;
#[cfg(test)]
mod tests;

use self::inverse::Inverse;
use super::circle::{Circle, running_sums};
use crate::model::random::Random;

/// Tiny random bonuses on the gaps break the ties that would stall the simplex.
const BONUS: f64 = 1e-8;

#[derive(Clone)]
pub(super) struct Relaxation<'a> {
    circle: &'a Circle,
    /// By gap.
    bonus: std::rc::Rc<[f64]>,
    /// By gap.
    pub allowed: Vec<bool>,
    /// The key gap of each destination.
    keys: Vec<usize>,
    /// Extra number j has column j + 1.
    extras: Vec<usize>,
    /// The point of each row.
    tight: Vec<usize>,
    /// By row.
    weights: Vec<f64>,
    inverse: Inverse,
    /// The saving, then the share of each extra.
    values: Vec<f64>,
    /// Ends the pivoting if rounding should ever make it cycle.
    pivots_left: usize,
}

impl<'a> Relaxation<'a> {
    /// Starts with all weight on `point`; a busiest car is a good choice. O(n).
    pub fn new(circle: &'a Circle, point: usize) -> Self {
        let mut random = Random::new(0);
        let mut relaxation = Self {
            circle,
            bonus: circle
                .gaps
                .iter()
                .map(|_| BONUS * random.fraction())
                .collect(),
            allowed: vec![true; circle.gaps.len()],
            keys: vec![0; circle.destinations()],
            extras: Vec::new(),
            tight: vec![point],
            weights: vec![1.0],
            inverse: Inverse::new(),
            values: Vec::new(),
            pivots_left: 0,
        };
        relaxation.rekey(0..circle.destinations());
        relaxation.forbid([]);
        relaxation
    }

    /// Roughly what a clone takes.
    pub fn bytes(&self) -> usize {
        self.allowed.len() + 8 * (self.keys.len() + self.tight.len().pow(2))
    }

    /// No allowed choice of gaps saves more than this, up to rounding.
    pub fn saving(&self) -> f64 {
        self.values[0]
    }

    /// The weight of each point. They sum to 1.
    pub fn weights(&self) -> Vec<f64> {
        self.spread(&self.weights)
    }

    /// Each destination's gap with the largest share, and that share.
    pub fn favourites(&self) -> Vec<(usize, f64)> {
        let mut favourites: Vec<_> = self.keys.iter().copied().zip(self.key_shares()).collect();
        for (&gap, &share) in self.extras.iter().zip(&self.values[1..]) {
            let favourite = &mut favourites[self.circle.gaps[gap].destination];
            if share > favourite.1 {
                *favourite = (gap, share);
            }
        }
        favourites
    }

    /// The choice of the favourites.
    pub fn rounded(&self) -> Vec<usize> {
        self.favourites().into_iter().map(|(gap, _)| gap).collect()
    }

    /// Rules `gaps` out, after which [`Self::improve`] goes on from the same weights. Each destination
    /// must keep a gap. O(n + m²).
    pub fn forbid(&mut self, gaps: impl IntoIterator<Item = usize>) {
        gaps.into_iter().for_each(|gap| self.allowed[gap] = false);
        self.pivots_left = 20 * self.circle.points;
        self.replace_forbidden_keys();
        self.update_values();
    }

    /// From a value per row to a value per point.
    fn spread(&self, by_row: &[f64]) -> Vec<f64> {
        let mut by_point = vec![0.0; self.circle.points];
        self.tight
            .iter()
            .zip(by_row)
            .for_each(|(&point, &value)| by_point[point] = value);
        by_point
    }

    fn has_extras(&self) -> Vec<bool> {
        let mut has_extras = vec![false; self.keys.len()];
        self.extras
            .iter()
            .for_each(|&gap| has_extras[self.circle.gaps[gap].destination] = true);
        has_extras
    }

    /// A key with extras is part of the basis, and has to leave by a pivot instead.
    fn replace_forbidden_keys(&mut self) {
        if self.keys.iter().any(|&key| !self.allowed[key]) {
            let has_extras = self.has_extras();
            let stale: Vec<_> = (0..self.keys.len())
                .filter(|&k| !has_extras[k] && !self.allowed[self.keys[k]])
                .collect();
            self.rekey(stale.into_iter());
        }
    }

    /// Makes each destination's heaviest allowed gap its key.
    fn rekey(&mut self, destinations: impl Iterator<Item = usize>) {
        let before = running_sums(self.weights().into_iter());
        let worth = |gap: usize| self.circle.gaps[gap].weigh(&before) + self.bonus[gap];
        for k in destinations {
            let allowed = self.circle.gaps_of[k]
                .clone()
                .filter(|&gap| self.allowed[gap]);
            self.keys[k] = allowed
                .max_by(|&x, &y| worth(x).total_cmp(&worth(y)))
                .expect("a gap is left");
        }
    }

    /// Solves for the shares at which every tight point saves the same.
    fn update_values(&mut self) {
        let savings = self.circle.savings(&self.keys);
        let owed: Vec<_> = self
            .tight
            .iter()
            .map(|&point| -f64::from(savings[point]))
            .collect();
        self.values = self.inverse.solve(&owed);
    }

    fn key_shares(&self) -> Vec<f64> {
        let mut shares = vec![1.0; self.keys.len()];
        for (&gap, share) in self.extras.iter().zip(&self.values[1..]) {
            shares[self.circle.gaps[gap].destination] -= share;
        }
        shares
    }

    /// What each point saves beyond `saving()`.
    fn surplus(&self) -> Vec<f64> {
        let mut steps = vec![0.0; self.circle.points + 1];
        let keys = self.keys.iter().zip(self.key_shares());
        for (&gap, share) in keys.chain(self.extras.iter().zip(self.values[1..].iter().copied())) {
            self.circle.gaps[gap].raise(&mut steps, share);
        }
        steps.pop();
        let mut sum = -self.saving();
        for step in &mut steps {
            sum += *step;
            *step = sum;
        }
        steps[0] -= 1.0;
        steps
    }
}
