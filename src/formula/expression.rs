//! The tree of a parsed formula, and what can be computed from it.

use std::cmp::Ordering;

#[derive(Debug)]
pub(super) enum Expression<N> {
    Number(f64),
    Name(N),
    Negative(Box<Self>),
    Absolute(Box<Self>),
    Operation(Operation, Box<[Self; 2]>),
    Comparison(Comparison, Box<[Self; 2]>),
    Not(Box<Self>),
    And(Box<[Self; 2]>),
    Or(Box<[Self; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
}

impl Operation {
    fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            // Rust's `min` and `max` would pass over a NaN, which every other operation keeps.
            Self::Min | Self::Max if left.is_nan() || right.is_nan() => f64::NAN,
            Self::Min => left.min(right),
            Self::Max => left.max(right),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Comparison {
    fn holds(self, left: f64, right: f64) -> bool {
        let is_equal = left.partial_cmp(&right) == Some(Ordering::Equal);
        match self {
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Equal => is_equal,
            Self::Unequal => !is_equal,
            Self::AtLeast => left >= right,
            Self::Greater => left > right,
        }
    }
}

/// Every part of a condition that is not met counts this much, besides the gap between its sides.
/// Without it, `a < b` would seem to be met when both sides are equal.
const UNMET: f64 = 0.5;

impl<N: Copy + PartialEq> Expression<N> {
    pub fn value(&self, value_of: &impl Fn(N) -> f64) -> f64 {
        let value = |part: &Self| part.value(value_of);
        let holds = |part: &Self| part.holds(value_of);
        match self {
            Self::Number(number) => *number,
            Self::Name(name) => value_of(*name),
            Self::Negative(inner) => -value(inner),
            Self::Absolute(inner) => value(inner).abs(),
            Self::Operation(operation, sides) => {
                operation.apply(value(&sides[0]), value(&sides[1]))
            }
            Self::Comparison(comparison, sides) => {
                comparison.holds(value(&sides[0]), value(&sides[1])).into()
            }
            Self::Not(inner) => (!holds(inner)).into(),
            Self::And(sides) => sides.iter().all(holds).into(),
            Self::Or(sides) => sides.iter().any(holds).into(),
        }
    }

    pub fn holds(&self, value_of: &impl Fn(N) -> f64) -> bool {
        self.value(value_of).abs() > 0.0
    }

    /// Returns 0 if [`Self::holds`] gives `wanted`, and otherwise a positive estimate of how far
    /// the values are from that.
    pub fn distance_from(&self, wanted: bool, value_of: &impl Fn(N) -> f64) -> f64 {
        let of_side = |side: &Self| side.distance_from(wanted, value_of);
        match (self, wanted) {
            (Self::Not(inner), _) => inner.distance_from(!wanted, value_of),
            (Self::And(sides), true) | (Self::Or(sides), false) => {
                of_side(&sides[0]) + of_side(&sides[1])
            }
            (Self::And(sides), false) | (Self::Or(sides), true) => {
                of_side(&sides[0]).min(of_side(&sides[1]))
            }
            (Self::Comparison(comparison, sides), _) => {
                let (left, right) = (sides[0].value(value_of), sides[1].value(value_of));
                let gap = (left - right).abs();
                if comparison.holds(left, right) == wanted {
                    0.0
                } else if gap.is_nan() {
                    f64::INFINITY
                } else {
                    UNMET + gap
                }
            }
            _ if self.holds(value_of) == wanted => 0.0,
            _ => UNMET,
        }
    }

    /// Adds the names in this expression that `names` does not have yet.
    pub fn collect_names(&self, names: &mut Vec<N>) {
        match self {
            Self::Name(name) if !names.contains(name) => names.push(*name),
            Self::Name(_) | Self::Number(_) => {}
            Self::Negative(inner) | Self::Absolute(inner) | Self::Not(inner) => {
                inner.collect_names(names);
            }
            Self::Operation(_, sides)
            | Self::Comparison(_, sides)
            | Self::And(sides)
            | Self::Or(sides) => sides.iter().for_each(|side| side.collect_names(names)),
        }
    }
}
