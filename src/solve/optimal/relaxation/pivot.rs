//! One step of the dual simplex, in the order of the parent module's outline.

use super::Relaxation;
use super::inverse::dot;
use crate::solve::optimal::circle::running_sums;

/// A share or surplus this close to zero counts as zero.
const FEASIBLE: f64 = 1e-7;
/// A smaller entry is not divided by.
const PIVOT: f64 = 1e-7;
/// Pricing a point costs O(m²), so only the worst on each of this many arcs of the circle competes.
const PRICED_POINTS: usize = 4;

/// A basic variable out of its bounds.
#[derive(Clone, Copy)]
enum Leaving {
    Point(usize),
    Extra(usize),
    Key(usize),
}

#[derive(Clone, Copy)]
enum Entering {
    Gap(usize),
    /// The surplus of this row's point, whose weight has fallen to zero.
    Row(usize),
}

/// Where, as the weights move, a gap becomes as heavy as its destination's key.
#[derive(Clone, Copy)]
struct Breakpoint {
    distance: f64,
    gap: usize,
    slope: f64,
}

impl Relaxation<'_> {
    /// Makes one pivot, or returns false if the LP is solved. Usually O(n + m²).
    pub fn improve(&mut self) -> bool {
        let leaving = self
            .choose_leaving(&self.surplus())
            .filter(|_| self.pivots_left > 0);
        let Some((leaving, excess)) = leaving else {
            return false;
        };
        self.pivots_left -= 1;
        let column = match leaving {
            Leaving::Point(point) => self.add_row(point),
            Leaving::Extra(index) => index + 1,
            Leaving::Key(destination) => self.demote_key(destination),
        };
        let direction: Vec<_> = self
            .inverse
            .row(column)
            .iter()
            .map(|entry| entry * excess.signum())
            .collect();
        let (entering, distance) = self.line_search(&direction, excess.abs());
        for (weight, change) in self.weights.iter_mut().zip(&direction) {
            *weight = (*weight + distance * change).max(0.0);
        }
        self.exchange(column, entering);
        self.replace_forbidden_keys();
        self.update_values();
        true
    }

    /// The variable whose leaving gives the steepest edge, and its signed distance from zero.
    fn choose_leaving(&self, surplus: &[f64]) -> Option<(Leaving, f64)> {
        let is_out =
            |gap: usize, share: f64| share < -FEASIBLE || (share > FEASIBLE && !self.allowed[gap]);
        let mut candidates = Vec::new();
        for (index, (&gap, &share)) in self.extras.iter().zip(&self.values[1..]).enumerate() {
            if is_out(gap, share) {
                candidates.push((Leaving::Extra(index), share));
            }
        }
        for (destination, share) in self.key_shares().into_iter().enumerate() {
            if is_out(self.keys[destination], share) {
                candidates.push((Leaving::Key(destination), share));
            }
        }
        let arc_length = surplus.len().div_ceil(PRICED_POINTS);
        for (arc, values) in surplus.chunks(arc_length).enumerate() {
            let lower = |low: (usize, f64), (at, &value): (usize, &f64)| {
                if value < low.1 { (at, value) } else { low }
            };
            let (at, lowest) = values.iter().enumerate().fold((0, 0.0), lower);
            if lowest < -FEASIBLE {
                candidates.push((Leaving::Point(arc * arc_length + at), lowest));
            }
        }
        let scored = candidates.into_iter().map(|(leaving, excess)| {
            (excess * excess / self.edge_length(leaving), leaving, excess)
        });
        scored
            .max_by(|x, y| x.0.total_cmp(&y.0))
            .map(|(_, leaving, excess)| (leaving, excess))
    }

    /// The squared length of the move in the weights that `leaving` brings about.
    fn edge_length(&self, leaving: Leaving) -> f64 {
        let square = |row: &[f64]| dot(row, row);
        match leaving {
            Leaving::Point(point) => 1.0 + square(&self.solved_row(point)),
            Leaving::Extra(index) => square(self.inverse.row(index + 1)),
            Leaving::Key(destination) => {
                let own = self
                    .extras
                    .iter()
                    .map(|&gap| f64::from(self.circle.gaps[gap].destination == destination));
                square(&self.inverse.solve_left(std::iter::once(0.0).chain(own)))
            }
        }
    }

    /// Brings `point` into the basis with its surplus, and returns that column.
    fn add_row(&mut self, point: usize) -> usize {
        self.inverse.grow(self.solved_row(point));
        self.tight.push(point);
        self.weights.push(0.0);
        self.tight.len() - 1
    }

    /// Swaps a destination's key with one of its extras, and returns the old key's column.
    fn demote_key(&mut self, destination: usize) -> usize {
        let own = |&index: &usize| self.circle.gaps[self.extras[index]].destination == destination;
        let own: Vec<_> = (0..self.extras.len()).filter(own).collect();
        self.inverse
            .rebase(own[0] + 1, own[1..].iter().map(|index| index + 1));
        std::mem::swap(&mut self.keys[destination], &mut self.extras[own[0]]);
        own[0] + 1
    }

    /// Moves the weights along `direction` for as long as the bound improves, which it does at
    /// first at the rate `descent`. Destinations without extras just change their key on the way.
    /// Returns what stopped the move, and how far it went.
    fn line_search(&mut self, direction: &[f64], mut descent: f64) -> (Entering, f64) {
        let circle = self.circle;
        let weight_before = running_sums(self.weights().into_iter());
        let change_before = running_sums(self.spread(direction).into_iter());
        let next_breakpoint = |key: usize| {
            let key_gap = circle.gaps[key];
            let (worth, change) = (
                key_gap.weigh(&weight_before) + self.bonus[key],
                key_gap.weigh(&change_before),
            );
            let mut nearest = Breakpoint {
                distance: f64::INFINITY,
                gap: key,
                slope: 0.0,
            };
            for gap in circle.gaps_of[key_gap.destination].clone() {
                let slope = circle.gaps[gap].weigh(&change_before) - change;
                if slope > PIVOT && self.allowed[gap] {
                    let distance =
                        (worth - circle.gaps[gap].weigh(&weight_before) - self.bonus[gap]).max(0.0)
                            / slope;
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
        };

        // The direction sums to zero, so some weight falls.
        let falling = (0..direction.len()).filter(|&row| direction[row] < -PIVOT);
        let emptied = falling.map(|row| (Entering::Row(row), self.weights[row] / -direction[row]));
        let mut stop = emptied
            .min_by(|x, y| x.1.total_cmp(&y.1))
            .expect("a weight falls");
        let has_extras = self.has_extras();
        let mut passable = Vec::new();
        for (destination, &key) in self.keys.iter().enumerate() {
            match next_breakpoint(key) {
                breakpoint if breakpoint.distance >= stop.1 => {}
                breakpoint if has_extras[destination] => {
                    stop = (Entering::Gap(breakpoint.gap), breakpoint.distance);
                }
                breakpoint => passable.push(breakpoint),
            }
        }
        passable.retain(|breakpoint| breakpoint.distance < stop.1);
        while let Some(index) = (0..passable.len())
            .min_by(|&x, &y| passable[x].distance.total_cmp(&passable[y].distance))
        {
            let Breakpoint {
                distance,
                gap,
                slope,
            } = passable.swap_remove(index);
            descent -= slope;
            if descent <= FEASIBLE {
                return (Entering::Gap(gap), distance);
            }
            self.keys[circle.gaps[gap].destination] = gap;
            passable.extend(Some(next_breakpoint(gap)).filter(|next| next.distance < stop.1));
        }
        stop
    }

    /// Puts `entering` in `column`. If it is a row's surplus, that row and the column both go.
    fn exchange(&mut self, column: usize, entering: Entering) {
        let entry = |(row, &point): (usize, &usize)| match entering {
            Entering::Gap(gap) => self.entry(gap, point),
            Entering::Row(emptied) => -f64::from(row == emptied),
        };
        let entries: Vec<_> = self.tight.iter().enumerate().map(entry).collect();
        self.inverse.replace(column, &self.inverse.solve(&entries));
        match (entering, self.extras.get_mut(column - 1)) {
            (Entering::Gap(gap), Some(extra)) => *extra = gap,
            (Entering::Gap(gap), None) => self.extras.push(gap),
            (Entering::Row(row), extra) => {
                if extra.is_some() {
                    self.extras.swap_remove(column - 1);
                }
                self.inverse.shrink(row, column);
                self.tight.swap_remove(row);
                self.weights.swap_remove(row);
            }
        }
    }

    /// The basis entry of `gap` in the row of `point`.
    fn entry(&self, gap: usize, point: usize) -> f64 {
        let gap = self.circle.gaps[gap];
        f64::from(
            i8::from(gap.covers(point))
                - i8::from(self.circle.gaps[self.keys[gap.destination]].covers(point)),
        )
    }

    /// The row that `point` would have, in terms of the basis's rows.
    fn solved_row(&self, point: usize) -> Vec<f64> {
        self.inverse.solve_left(
            std::iter::once(-1.0).chain(self.extras.iter().map(|&gap| self.entry(gap, point))),
        )
    }
}
