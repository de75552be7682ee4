//! The formulas that the user has tried as rules, as the browser stores them.
//!
//! Each has one line. The line's name is the formula, and its text has the formula's total tracks
//! on the paper's trains of each size, as in `726 1809`.

use super::{StorageKey, Tasks};
use crate::lesson::scoreboard::Totals;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct KeptRule {
    pub formula: String,
    pub totals: Totals,
}

impl KeptRule {
    fn from_line((formula, text): (&str, &str)) -> Option<Self> {
        let (small, large) = text.split_once(' ')?;
        let total = |text: &str| text.parse::<u16>().ok().map(usize::from);
        Some(Self {
            formula: formula.to_owned(),
            totals: [total(small)?, total(large)?],
        })
    }
}

impl Tasks {
    /// Returns the kept rules, with the best first.
    pub fn kept_rules(&self) -> Vec<KeptRule> {
        let lines = self.saved[StorageKey::Rules].all();
        let mut rules: Vec<_> = lines.filter_map(KeptRule::from_line).collect();
        rules.sort_by_key(|rule| rule.totals.iter().sum::<usize>());
        rules
    }

    pub(in crate::web::state) fn keep_rule(&mut self, KeptRule { formula, totals }: &KeptRule) {
        let text = format!("{} {}", totals[0], totals[1]);
        if self.saved[StorageKey::Rules].get(formula) != Some(&text) {
            self.saved[StorageKey::Rules].set(formula, Some(text));
        }
    }

    pub(in crate::web::state) fn forget_rule(&mut self, formula: &str) {
        self.saved[StorageKey::Rules].set(formula, None);
    }
}
