//! Where what a sheet shows is not what it holds.

use std::collections::{HashMap, HashSet};

use crate::input::label::key;

#[derive(Default)]
pub(super) struct Value {
    pub shown: String,
    /// Of a number or a date: all its digits, with no format.
    pub exact: Option<String>,
    pub is_formula: bool,
}

impl Value {
    /// As it is shown, unless its format blanks it or cuts it down to `3.18E+11`.
    pub fn text(&self) -> &str {
        let is_lost = self.shown.trim_matches([' ', '#']).is_empty() || self.shown.contains("E+");
        self.exact.as_deref().filter(|_| is_lost).unwrap_or(&self.shown)
    }
}

/// A sheet holds 15 digits at most, so 0.1 + 0.2 is 0.3.
pub(super) fn exact(number: f64) -> String {
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}

/// Of one column's numbers, each as shown and as it is: the keys that their formats give to different ones.
pub(super) fn merged_keys<'a>(numbers: impl Iterator<Item = (&'a str, &'a str)>) -> HashSet<String> {
    let mut first = HashMap::new();
    numbers
        .filter(|&(shown, exact)| *first.entry(key(shown)).or_insert(exact) != exact)
        .map(|(shown, _)| key(shown))
        .collect()
}
