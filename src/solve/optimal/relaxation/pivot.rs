//! One step of the dual simplex. The parent module explains the terms, and has an outline that the
//! functions here follow.

use super::Relaxation;
use super::inverse::dot;
use crate::solve::optimal::circle::running_sums;

/// A share or a surplus this close to zero counts as zero.
const ZERO_TOLERANCE: f64 = 1e-7;
/// The simplex never divides by a number smaller than this, which would magnify rounding errors.
const SMALLEST_DIVISOR: f64 = 1e-7;
/// The circle is cut into this many sectors, and only the worst point of each is a candidate to
/// leave. Rating a point takes O(m²) time, which is too much to spend on every point.
const SECTORS: usize = 4;

/// A variable that is out of its bounds, and so has to leave the basis.
#[derive(Clone, Copy)]
enum Leaving {
    /// The surplus of this point.
    Point(usize),
    /// The share of the gap at this index of `extras`.
    Extra(usize),
    /// The share of this destination's key.
    Key(usize),
}

/// The variable that takes the place of the leaving one.
#[derive(Clone, Copy)]
enum Entering {
    /// The share of this gap.
    Gap(usize),
    /// The surplus of this row's point, whose weight has fallen to zero.
    Row(usize),
}

/// The moment in a move of the weights at which a gap becomes as heavy as its destination's key.
#[derive(Clone, Copy)]
struct Breakpoint {
    /// How far the weights have moved by then.
    distance: f64,
    gap: usize,
    /// How much faster the gap gains weight than the key does.
    slope: f64,
}

/// A move of the weights, in a form that gives any gap's weight and its change in O(1) time.
struct WeightMove {
    /// The running sums of the points' weights at the start of the move.
    weight_before: Vec<f64>,
    /// The running sums of the points' changes per unit of distance.
    change_before: Vec<f64>,
}

impl Relaxation<'_> {
    /// Makes one pivot and returns true. It returns false if the LP is solved, or if no pivots are
    /// left. A pivot usually takes O(n + m²) time.
    pub fn improve(&mut self) -> bool {
        if self.pivots_left == 0 {
            return false;
        }
        let Some((leaving, excess)) = self.choose_leaving(&self.surplus()) else {
            return false;
        };
        self.pivots_left -= 1;
        let column = match leaving {
            Leaving::Point(point) => self.add_row(point),
            Leaving::Extra(index) => index + 1,
            Leaving::Key(destination) => self.demote_key(destination),
        };
        let row = self.inverse.row(column);
        let direction: Vec<_> = row.iter().map(|entry| entry * excess.signum()).collect();
        let (entering, distance) = self.line_search(&direction, excess.abs());
        for (weight, change) in self.weights.iter_mut().zip(&direction) {
            *weight = (*weight + distance * change).max(0.0);
        }
        self.exchange(column, entering);
        self.replace_forbidden_keys();
        self.update_values();
        true
    }

    /// Chooses the variable to leave by the steepest-edge rule, and returns it with its value.
    /// Returns `None` if all variables are within their bounds.
    fn choose_leaving(&self, surplus: &[f64]) -> Option<(Leaving, f64)> {
        let is_out_of_bounds = |gap: usize, share: f64| {
            let is_negative = share < -ZERO_TOLERANCE;
            is_negative || (share > ZERO_TOLERANCE && !self.allowed[gap])
        };
        let mut candidates = Vec::new();
        for (index, (gap, share)) in self.extra_shares().enumerate() {
            if is_out_of_bounds(gap, share) {
                candidates.push((Leaving::Extra(index), share));
            }
        }
        for (destination, share) in self.key_shares().into_iter().enumerate() {
            if is_out_of_bounds(self.keys[destination], share) {
                candidates.push((Leaving::Key(destination), share));
            }
        }
        let sector_length = surplus.len().div_ceil(SECTORS);
        for (sector, values) in surplus.chunks(sector_length).enumerate() {
            if let Some((offset, lowest)) = most_negative(values) {
                candidates.push((Leaving::Point(sector * sector_length + offset), lowest));
            }
        }

        let rated = candidates.into_iter().map(|(leaving, excess)| {
            let steepness = excess * excess / self.squared_edge_length(leaving);
            (steepness, (leaving, excess))
        });
        let (_, steepest) = rated.max_by(|(x, _), (y, _)| x.total_cmp(y))?;
        Some(steepest)
    }

    /// Returns the squared length of the direction in which the weights move if `leaving` leaves.
    fn squared_edge_length(&self, leaving: Leaving) -> f64 {
        let square = |row: &[f64]| dot(row, row);
        match leaving {
            Leaving::Point(point) => 1.0 + square(&self.solved_row(point)),
            Leaving::Extra(index) => square(self.inverse.row(index + 1)),
            Leaving::Key(destination) => {
                // The key's share falls by whatever its destination's extras gain.
                let is_own = |&gap: &usize| f64::from(self.destination_of(gap) == destination);
                let row = std::iter::once(0.0).chain(self.extras.iter().map(is_own));
                square(&self.inverse.solve_left(row))
            }
        }
    }

    /// Adds a row for `point` to the basis, and a column for its surplus. Returns that column.
    fn add_row(&mut self, point: usize) -> usize {
        self.inverse.grow(self.solved_row(point));
        self.tight.push(point);
        self.weights.push(0.0);
        self.tight.len() - 1
    }

    /// Swaps a destination's key with its first extra, and returns the old key's column.
    fn demote_key(&mut self, destination: usize) -> usize {
        let is_own = |&index: &usize| self.destination_of(self.extras[index]) == destination;
        let own_extras: Vec<_> = (0..self.extras.len()).filter(is_own).collect();
        let promoted = own_extras[0];
        let other_columns = own_extras[1..].iter().map(|index| index + 1);
        self.inverse.rebase(promoted + 1, other_columns);
        std::mem::swap(&mut self.keys[destination], &mut self.extras[promoted]);
        promoted + 1
    }

    /// Finds how far the weights can move along `direction` while the bound improves. At the start,
    /// the bound improves at the rate `descent`. Returns the variable that stops the move, and the
    /// distance.
    ///
    /// The move must stop where a weight reaches zero, or at a breakpoint of a destination that has
    /// extras. Any other destination just changes its key at a breakpoint, which slows the descent.
    fn line_search(&mut self, direction: &[f64], mut descent: f64) -> (Entering, f64) {
        let weight_move = WeightMove {
            weight_before: running_sums(self.weights().into_iter()),
            change_before: running_sums(self.spread(direction).into_iter()),
        };
        let (emptied_row, mut limit) = self.first_emptied_row(direction);
        let mut entering = Entering::Row(emptied_row);

        let has_extras = self.has_extras();
        let mut passable = Vec::new();
        for (destination, &key) in self.keys.iter().enumerate() {
            let breakpoint = self.next_breakpoint(key, &weight_move);
            if breakpoint.distance >= limit {
                continue;
            }
            if has_extras[destination] {
                entering = Entering::Gap(breakpoint.gap);
                limit = breakpoint.distance;
            } else {
                passable.push(breakpoint);
            }
        }
        passable.retain(|breakpoint| breakpoint.distance < limit);

        while let Some(breakpoint) = take_nearest(&mut passable) {
            descent -= breakpoint.slope;
            if descent <= ZERO_TOLERANCE {
                return (Entering::Gap(breakpoint.gap), breakpoint.distance);
            }
            let destination = self.destination_of(breakpoint.gap);
            self.keys[destination] = breakpoint.gap;
            let next = self.next_breakpoint(breakpoint.gap, &weight_move);
            if next.distance < limit {
                passable.push(next);
            }
        }
        (entering, limit)
    }

    /// Returns the row whose weight reaches zero first along `direction`, and the distance to
    /// there. The direction sums to zero, so some weight always falls.
    fn first_emptied_row(&self, direction: &[f64]) -> (usize, f64) {
        (0..direction.len())
            .filter(|&row| direction[row] < -SMALLEST_DIVISOR)
            .map(|row| (row, self.weights[row] / -direction[row]))
            .min_by(|(_, x), (_, y)| x.total_cmp(y))
            .expect("a weight falls")
    }

    /// Finds the allowed gap of the same destination that first becomes as heavy as `key`. If none
    /// ever does, the breakpoint's distance is infinite.
    fn next_breakpoint(&self, key: usize, weight_move: &WeightMove) -> Breakpoint {
        let weight_of = |gap: usize| self.circle.gaps[gap].weigh(&weight_move.weight_before);
        let change_of = |gap: usize| self.circle.gaps[gap].weigh(&weight_move.change_before);
        let key_weight = weight_of(key) + self.bonus[key];
        let key_change = change_of(key);
        let mut nearest = Breakpoint {
            distance: f64::INFINITY,
            gap: key,
            slope: 0.0,
        };
        for gap in self.circle.gaps_of[self.destination_of(key)].clone() {
            let slope = change_of(gap) - key_change;
            if slope > SMALLEST_DIVISOR && self.allowed[gap] {
                let shortfall = (key_weight - weight_of(gap) - self.bonus[gap]).max(0.0);
                let distance = shortfall / slope;
                if distance < nearest.distance {
                    nearest = Breakpoint {
                        distance,
                        gap,
                        slope,
                    };
                }
            }
        }
        nearest
    }

    /// Puts `entering` into `column` of the basis. If it is a row's surplus, that row is not tight
    /// any more, so the row and the column are both removed.
    fn exchange(&mut self, column: usize, entering: Entering) {
        let entry = |(row, &point): (usize, &usize)| match entering {
            Entering::Gap(gap) => self.entry(gap, point),
            Entering::Row(emptied) => -f64::from(row == emptied),
        };
        let entries: Vec<_> = self.tight.iter().enumerate().map(entry).collect();
        self.inverse.replace(column, &self.inverse.solve(&entries));

        // The column is that of an extra, unless `add_row` has just made it for a surplus.
        let index = column - 1;
        let is_of_extra = index < self.extras.len();
        match entering {
            Entering::Gap(gap) if is_of_extra => self.extras[index] = gap,
            Entering::Gap(gap) => self.extras.push(gap),
            Entering::Row(row) => {
                if is_of_extra {
                    self.extras.swap_remove(index);
                }
                self.inverse.shrink(row, column);
                self.tight.swap_remove(row);
                self.weights.swap_remove(row);
            }
        }
    }

    /// Returns the entry of `gap`'s column in the row of `point`. It is how much more the point
    /// saves if the destination takes this gap instead of its key.
    fn entry(&self, gap: usize, point: usize) -> f64 {
        let key = self.keys[self.destination_of(gap)];
        let saved_by = |gap: usize| i8::from(self.circle.gaps[gap].covers(point));
        f64::from(saved_by(gap) - saved_by(key))
    }

    /// Returns the row that `point` would have, as a combination of the rows of the basis.
    fn solved_row(&self, point: usize) -> Vec<f64> {
        let of_saving = std::iter::once(-1.0);
        let of_extras = self.extras.iter().map(|&gap| self.entry(gap, point));
        self.inverse.solve_left(of_saving.chain(of_extras))
    }
}

/// Returns the index and the value of the lowest of `values`, if that is clearly below zero.
fn most_negative(values: &[f64]) -> Option<(usize, f64)> {
    let (mut lowest_at, mut lowest) = (0, 0.0);
    for (index, &value) in values.iter().enumerate() {
        if value < lowest {
            (lowest_at, lowest) = (index, value);
        }
    }
    (lowest < -ZERO_TOLERANCE).then_some((lowest_at, lowest))
}

/// Removes the breakpoint with the least distance, and returns it.
fn take_nearest(breakpoints: &mut Vec<Breakpoint>) -> Option<Breakpoint> {
    let distance = |index: usize| breakpoints[index].distance;
    let nearest = (0..breakpoints.len()).min_by(|&x, &y| distance(x).total_cmp(&distance(y)))?;
    Some(breakpoints.swap_remove(nearest))
}
