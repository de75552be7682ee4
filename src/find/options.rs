//! What a search may be told besides its condition, and why it may be refused.

use std::ops::RangeInclusive;

use super::condition::{Condition, ConditionName};
use crate::model::MAX_DESTINATIONS;
use crate::solve::rule::Rule;
use crate::words::{Message, msg};

/// The most cars that a search can be asked for. It tries thousands of trains, and longer ones
/// would make it too slow to find anything.
pub const LONGEST_FOUND: usize = 300;

/// The choices of a [`Finder`](super::Finder). Start from the default, and change its fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FindOptions {
    /// The rule whose tracks the condition calls `rule`.
    pub rule: Option<Rule>,
    /// The seed, which decides which of several trains is found. The default is 1.
    pub seed: u64,
    /// The numbers of cars that the train may have. The default is 1 to [`LONGEST_FOUND`].
    pub cars: RangeInclusive<usize>,
    /// The most destinations that the train may have. By default, it may have any number.
    pub most_destinations: usize,
}

impl Default for FindOptions {
    fn default() -> Self {
        Self {
            rule: None,
            seed: 1,
            cars: 1..=LONGEST_FOUND,
            most_destinations: MAX_DESTINATIONS,
        }
    }
}

impl FindOptions {
    pub(super) fn check(&self, condition: &Condition) -> Result<(), FindError> {
        let (&fewest, &most) = (self.cars.start(), self.cars.end());
        let allowed = 1..=LONGEST_FOUND;
        let cause = if !allowed.contains(&fewest) || !allowed.contains(&most) {
            msg!(find_bad_cars, limit = LONGEST_FOUND)
        } else if fewest > most {
            msg!(find_cars_reversed, fewest, most)
        } else if self.most_destinations == 0 {
            msg!(find_bad_destinations)
        } else if self.rule.is_none() && condition.uses(ConditionName::Rule) {
            msg!(find_no_rule)
        } else {
            return Ok(());
        };
        Err(FindError(cause))
    }
}

/// The reason why a search cannot begin.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct FindError(pub(crate) Message);
