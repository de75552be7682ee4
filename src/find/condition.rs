//! A condition on a train, and the names that it may use.

use std::fmt;
use std::ops::ControlFlow::Continue;
use std::str::FromStr;

use super::measures::Measures;
use crate::formula::{Formula, FormulaError, Name};
use crate::model::Train;
use crate::solve::rule::Rule;
use crate::words::{Argument, Message, msg};

/// A condition on a train, parsed from a formula such as `greedy_pc > colouring`.
///
/// The formula may use the counts `cars`, `destinations`, `omega` and `triples`, and the tracks of
/// `colouring`, `greedy_pc`, `least_waste`, `optimum` and `rule`. A condition that needs the
/// optimum holds only if that is proven. The project's `docs/formulas.md` describes the language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition(pub(super) Formula<ConditionName>);

impl Condition {
    pub(crate) fn uses(&self, name: ConditionName) -> bool {
        self.0.names().contains(&name)
    }

    /// Lists the names that the condition uses, with their values on `train`.
    pub(super) fn figures(&self, train: &Train, rule: Option<&Rule>) -> Argument {
        let measures = Measures::new(train, rule);
        let figure = |name: ConditionName| {
            let value = match name {
                ConditionName::Optimum => measures.optimum(&mut |_| Continue(())),
                _ => Some(measures.get(name)),
            };
            let value = value.map_or("?".into(), Argument::from);
            Argument::Row(vec![name.spelling().into(), " = ".into(), value])
        };
        let mut names = self.0.names();
        if names.is_empty() {
            names.push(ConditionName::Cars);
        }
        Argument::list(names.into_iter().map(figure))
    }
}

impl FromStr for Condition {
    type Err = FormulaError;

    fn from_str(text: &str) -> Result<Self, FormulaError> {
        Formula::parse(text).map(Self)
    }
}

/// Writes the formula as it was given, but on one line and with single spaces.
impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.text())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ConditionName {
    Cars,
    Destinations,
    Omega,
    Triples,
    Colouring,
    GreedyPc,
    LeastWaste,
    Optimum,
    Rule,
}

impl Name for ConditionName {
    const ALL: &'static [Self] = &[
        Self::Cars,
        Self::Destinations,
        Self::Omega,
        Self::Triples,
        Self::Colouring,
        Self::GreedyPc,
        Self::LeastWaste,
        Self::Optimum,
        Self::Rule,
    ];

    fn spelling(self) -> &'static str {
        match self {
            Self::Cars => "cars",
            Self::Destinations => "destinations",
            Self::Omega => "omega",
            Self::Triples => "triples",
            Self::Colouring => "colouring",
            Self::GreedyPc => "greedy_pc",
            Self::LeastWaste => "least_waste",
            Self::Optimum => "optimum",
            Self::Rule => "rule",
        }
    }

    fn meaning(self) -> Message {
        match self {
            Self::Cars => msg!(name_cars),
            Self::Destinations => msg!(name_destinations),
            Self::Omega => msg!(name_omega),
            Self::Triples => msg!(name_triples),
            Self::Colouring => msg!(name_colouring),
            Self::GreedyPc => msg!(name_greedy_pc),
            Self::LeastWaste => msg!(name_least_waste),
            Self::Optimum => msg!(name_optimum),
            Self::Rule => msg!(name_rule),
        }
    }
}
