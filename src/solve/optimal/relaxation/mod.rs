//! The linear program (LP) that relaxes the choice of gaps, and a dual simplex made for its shape.
//!
//! In the LP a destination need not choose one gap, but may be shared among several. The aim is
//! that the least saving over all points is as large as possible. With x(g) the share of gap g, the
//! LP is:
//!
//! ```text
//! maximise s, where x ≥ 0,
//!   Σ x(g) over the gaps of k     = 1          for each destination k,
//!   Σ x(g) over the gaps over p   ≥ s          for each car p,
//!   Σ x(g) over the gaps over 0   ≥ s + 1.
//! ```
//!
//! The dual solution is a weight on each point, and the lower bound is made from these weights.
//! They are valid after every pivot, so the simplex may be stopped at any time. The simplex works
//! in floating point and proves nothing itself. Its weights are rounded and then checked in whole
//! numbers.
//!
//! # The basis
//! Each destination has one *key* gap, and may have *extra* gaps. The key takes whatever share the
//! extras leave. A point is *tight* if it saves exactly s, and only a tight point has weight. The
//! working basis needs only a row for each tight point, a column for each extra gap, and column 0
//! for s. Its size m is usually far below n and d.
//!
//! # Outline
//! This file holds the state, and what can be read from it. `inverse` holds the inverse of the
//! working basis. `pivot` makes one step:
//!
//! 1. `choose_leaving` finds a share that is negative or forbidden, or a point that saves too
//!    little.
//! 2. `add_row` or `demote_key` gives that variable a column, if it has none.
//! 3. `line_search` moves the weights for as long as the bound improves, and finds the variable
//!    that enters the basis.
//! 4. `exchange` updates the basis, and `update_values` updates the shares.

mod inverse;
mod pivot;
#[cfg(test)]
mod tests;

use self::inverse::Inverse;
use super::circle::{GapCircle, running_sums};
use crate::model::random::Random;

/// Each gap gets a random bonus of less than this on its weight. The bonuses break the ties that
/// would stall the simplex.
const BONUS: f64 = 1e-8;
/// One solution of the LP may take this many pivots for each point of the circle. The limit ends
/// the pivoting if rounding errors should ever make it cycle.
const MOST_PIVOTS_PER_POINT: usize = 20;

/// The gap that has the largest share of its destination.
#[derive(Clone, Copy)]
pub(super) struct Favourite {
    pub gap: usize,
    pub share: f64,
}

#[derive(Clone)]
pub(super) struct Relaxation<'a> {
    circle: &'a GapCircle,
    /// The bonus of each gap. It never changes, so the clones that branching makes share it.
    bonus: std::rc::Rc<[f64]>,
    /// Whether each gap may have a share.
    pub allowed: Vec<bool>,
    /// The key gap of each destination.
    keys: Vec<usize>,
    /// The extra gaps. Extra number j has column j + 1 of the basis.
    extras: Vec<usize>,
    /// The tight point of each row of the basis.
    tight: Vec<usize>,
    /// The weight of each row's point.
    weights: Vec<f64>,
    inverse: Inverse,
    /// The value of each column of the basis: first the saving, then the share of each extra.
    values: Vec<f64>,
    /// The pivots that [`MOST_PIVOTS_PER_POINT`] still allows.
    pivots_left: usize,
}

impl<'a> Relaxation<'a> {
    /// Starts with all weight on `point`. A car that ω intervals cover is a good point to start
    /// from. Takes O(n) time.
    pub fn new(circle: &'a GapCircle, point: usize) -> Self {
        let mut random = Random::new(0);
        let bonuses = circle.gaps.iter().map(|_| BONUS * random.fraction());
        let mut relaxation = Self {
            circle,
            bonus: bonuses.collect(),
            allowed: vec![true; circle.gaps.len()],
            keys: vec![0; circle.destinations()],
            extras: Vec::new(),
            tight: vec![point],
            weights: vec![1.0],
            inverse: Inverse::new(),
            values: Vec::new(),
            pivots_left: 0,
        };
        relaxation.choose_keys(0..circle.destinations());
        // Forbidding nothing still sets `values` and `pivots_left`.
        relaxation.forbid([]);
        relaxation
    }

    /// Estimates how many bytes a clone takes.
    pub fn bytes(&self) -> usize {
        /// Indices count as 8 bytes even on 32-bit platforms, so that branching makes the same
        /// decisions everywhere.
        const BYTES_PER_NUMBER: usize = 8;
        let inverse_entries = self.tight.len().pow(2);
        self.allowed.len() + BYTES_PER_NUMBER * (self.keys.len() + inverse_entries)
    }

    /// Returns the current value of s. Up to rounding errors, no choice of allowed gaps saves more.
    pub fn saving(&self) -> f64 {
        self.values[0]
    }

    /// Returns the weight of each point. The weights sum to 1.
    pub fn weights(&self) -> Vec<f64> {
        self.spread(&self.weights)
    }

    /// Returns the favourite gap of each destination.
    pub fn favourites(&self) -> Vec<Favourite> {
        let keys = self.keys.iter().zip(self.key_shares());
        let mut favourites: Vec<_> = keys.map(|(&gap, share)| Favourite { gap, share }).collect();
        for (gap, share) in self.extra_shares() {
            let favourite = &mut favourites[self.destination_of(gap)];
            if share > favourite.share {
                *favourite = Favourite { gap, share };
            }
        }
        favourites
    }

    /// Returns the choice in which each destination takes its favourite gap.
    pub fn rounded(&self) -> Vec<usize> {
        let favourites = self.favourites().into_iter();
        favourites.map(|favourite| favourite.gap).collect()
    }

    /// Rules `gaps` out. [`Self::improve`] then goes on from the same weights. Each destination
    /// must keep at least one gap. Takes O(n + m²) time.
    pub fn forbid(&mut self, gaps: impl IntoIterator<Item = usize>) {
        for gap in gaps {
            self.allowed[gap] = false;
        }
        self.pivots_left = MOST_PIVOTS_PER_POINT * self.circle.points;
        self.replace_forbidden_keys();
        self.update_values();
    }

    fn destination_of(&self, gap: usize) -> usize {
        self.circle.gaps[gap].destination
    }

    /// Turns a value for each row into a value for each point. Points that are not tight get 0.
    fn spread(&self, by_row: &[f64]) -> Vec<f64> {
        let mut by_point = vec![0.0; self.circle.points];
        for (&point, &value) in self.tight.iter().zip(by_row) {
            by_point[point] = value;
        }
        by_point
    }

    /// Returns for each destination whether it has an extra gap.
    fn has_extras(&self) -> Vec<bool> {
        let mut has_extras = vec![false; self.keys.len()];
        for &gap in &self.extras {
            has_extras[self.destination_of(gap)] = true;
        }
        has_extras
    }

    /// Gives a new key to each destination that has a forbidden key and no extras. The columns of
    /// extras depend on their key, so a key with extras must leave by a pivot instead.
    fn replace_forbidden_keys(&mut self) {
        if self.keys.iter().any(|&key| !self.allowed[key]) {
            let has_extras = self.has_extras();
            let needs_new_key = |&k: &usize| !has_extras[k] && !self.allowed[self.keys[k]];
            let destinations: Vec<_> = (0..self.keys.len()).filter(needs_new_key).collect();
            self.choose_keys(destinations);
        }
    }

    /// Makes the heaviest allowed gap of each of `destinations` its key.
    fn choose_keys(&mut self, destinations: impl IntoIterator<Item = usize>) {
        let before = running_sums(self.weights().into_iter());
        let weight_of = |gap: usize| self.circle.gaps[gap].weigh(&before) + self.bonus[gap];
        for k in destinations {
            self.keys[k] = self.circle.gaps_of[k]
                .clone()
                .filter(|&gap| self.allowed[gap])
                .max_by(|&x, &y| weight_of(x).total_cmp(&weight_of(y)))
                .expect("a gap is left");
        }
    }

    /// Solves for the saving and the extras' shares at which every tight point saves the same.
    fn update_values(&mut self) {
        let saved_by_keys = self.circle.savings(&self.keys);
        let right_hand_side: Vec<_> = self
            .tight
            .iter()
            .map(|&point| -f64::from(saved_by_keys[point]))
            .collect();
        self.values = self.inverse.solve(&right_hand_side);
    }

    /// Returns each extra gap with its share.
    fn extra_shares(&self) -> impl Iterator<Item = (usize, f64)> {
        let shares = self.values[1..].iter().copied();
        self.extras.iter().copied().zip(shares)
    }

    /// Returns the share of each destination's key.
    fn key_shares(&self) -> Vec<f64> {
        let mut shares = vec![1.0; self.keys.len()];
        for (gap, share) in self.extra_shares() {
            shares[self.destination_of(gap)] -= share;
        }
        shares
    }

    /// Returns how much each point saves beyond [`Self::saving`]. A negative entry is a constraint
    /// that does not hold yet.
    fn surplus(&self) -> Vec<f64> {
        // The list first holds the differences between neighbours, and is then summed up in place.
        let mut surplus = vec![0.0; self.circle.points + 1];
        let keys = self.keys.iter().copied().zip(self.key_shares());
        for (gap, share) in keys.chain(self.extra_shares()) {
            self.circle.gaps[gap].raise(&mut surplus, share);
        }
        surplus.pop();
        let mut sum = -self.saving();
        for entry in &mut surplus {
            sum += *entry;
            *entry = sum;
        }
        // Point 0 must be covered once more than the cars.
        surplus[0] -= 1.0;
        surplus
    }
}
