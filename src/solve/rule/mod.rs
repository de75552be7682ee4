//! A rule of the user's own. It works like least waste, with a formula in place of the waste.

pub(crate) mod description;
mod names;
mod score;
#[cfg(test)]
mod tests;

use std::fmt;
use std::str::FromStr;

pub(crate) use self::names::RuleName;
pub(crate) use self::score::Score;
use super::walk::{self, Candidate};
use super::{Method, Solution};
use crate::formula::{Formula, FormulaError};
use crate::model::{Plan, Train};

/// A greedy rule, parsed from a formula such as `walk - size`.
///
/// The rule walks along the train again and again, and each lap fills one track. Of the waiting
/// destinations, the one for which the formula is least collects its cars next. On a tie, the
/// earlier first car wins. A value that is not a number counts as larger than any other.
///
/// The formula may use the names `walk`, `need`, `waste`, `lead`, `size`, `first`, `last`,
/// `splits`, `here`, `waiting`, `cars` and `destinations`. The project's `docs/formulas.md`
/// explains them and the language. The default rule is `waste`, which is [`Method::LeastWaste`].
///
/// ```
/// let train = humpyard::read("1,2,3,2,4,1,5,4,2")?.train;
/// let rule: humpyard::Rule = "walk - need".parse()?;
/// assert_eq!(rule.solve(&train).plan.track_count(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule(Formula<RuleName>);

impl Rule {
    /// Runs the rule on `train`, and returns its checked plan as a solution by [`Method::Rule`].
    ///
    /// # Complexity
    /// It computes the formula about d² / 2 times, and takes O(n + d² log n) time besides.
    pub fn solve(&self, train: &Train) -> Solution {
        Solution {
            method: Method::Rule,
            plan: self.plan(train),
            optimum: None,
            rule: Some(self.clone()),
        }
    }

    pub(crate) fn plan(&self, train: &Train) -> Plan {
        walk::plan(train, |candidate| self.score(candidate))
    }

    pub(crate) fn score(&self, candidate: &Candidate) -> Score {
        Score(self.0.value(&|name: RuleName| name.value(candidate) as f64))
    }

    /// Returns the names that the formula uses, in the order in which they first appear.
    pub(crate) fn names(&self) -> Vec<RuleName> {
        self.0.names()
    }
}

impl Default for Rule {
    fn default() -> Self {
        "waste".parse().expect("this name is a formula")
    }
}

impl FromStr for Rule {
    type Err = FormulaError;

    fn from_str(text: &str) -> Result<Self, FormulaError> {
        Formula::parse(text).map(Self)
    }
}

/// Writes the formula as it was given, but on one line and with single spaces.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.text())
    }
}
