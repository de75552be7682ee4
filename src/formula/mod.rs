//! The small language in which users write rules and conditions.
//!
//! A formula is data. It is parsed once into a tree, which can only compute a number from the
//! values of its names. `docs/formulas.md` describes the language.

mod error;
mod expression;
mod parser;
#[cfg(test)]
mod tests;
mod token;

use std::sync::Arc;

pub use self::error::FormulaError;
use self::expression::Expression;
use crate::words::{Message, msg};

/// The most characters that a formula may have.
pub(crate) const MOST_CHARACTERS: usize = 1000;
/// The most brackets, functions, signs and `not`s that may enclose one part of a formula.
pub(crate) const DEEPEST_NESTING: usize = 32;

/// The names that one kind of formula may use.
pub(crate) trait Name: Copy + PartialEq + 'static {
    /// All names, in the order in which the page lists them.
    const ALL: &'static [Self];

    /// Returns the name as a formula spells it, which is the same in every language.
    fn spelling(self) -> &'static str;

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    fn meaning(self) -> Message;
}

/// A parsed formula over the names `N`. Its clones share one tree.
#[derive(Clone, Debug)]
pub(crate) struct Formula<N> {
    text: Arc<str>,
    tree: Arc<Expression<N>>,
}

/// The text determines the tree, so only the text is compared.
impl<N> PartialEq for Formula<N> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl<N> Eq for Formula<N> {}

impl<N: Name> Formula<N> {
    pub fn parse(text: &str) -> Result<Self, FormulaError> {
        // This test comes first and looks no further than the limit, so any text is refused
        // quickly.
        if text.chars().nth(MOST_CHARACTERS).is_some() {
            let cause = msg!(formula_too_long, limit = MOST_CHARACTERS);
            let place = MOST_CHARACTERS..MOST_CHARACTERS + 1;
            return Err(FormulaError::new(text, place, cause));
        }
        let tree = token::split(text).and_then(|tokens| parser::parse(&tokens));
        match tree {
            Ok(tree) => Ok(Self {
                text: on_one_line(text).into(),
                tree: Arc::new(tree),
            }),
            Err(fault) => Err(FormulaError::new(text, fault.place, fault.cause)),
        }
    }

    /// Returns the formula as it was written, but on one line and with single spaces.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Returns the names that the formula uses, each once, in the order in which they first appear.
    pub fn names(&self) -> Vec<N> {
        let mut names = Vec::new();
        self.tree.collect_names(&mut names);
        names
    }

    /// Computes the formula. `value_of` is not asked for a name on which the result cannot depend,
    /// such as one after an `and` whose left side is false.
    pub fn value(&self, value_of: &impl Fn(N) -> f64) -> f64 {
        self.tree.value(value_of)
    }

    /// Returns whether the formula is true, which means that its value is neither 0 nor NaN.
    pub fn holds(&self, value_of: &impl Fn(N) -> f64) -> bool {
        self.tree.holds(value_of)
    }

    /// Returns 0 if the formula is true, and otherwise a positive estimate of how far it is from
    /// being true. A search can follow that estimate.
    pub fn shortfall(&self, value_of: &impl Fn(N) -> f64) -> f64 {
        self.tree.distance_from(true, value_of)
    }
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
