//! Where what a sheet shows is not what it holds.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::input::label::key;

/// A row and a column, from 0.
pub(super) type Place = (u32, u32);

#[derive(Clone)]
pub(super) struct Cell {
    pub place: Place,
    /// In the sheet's `texts`.
    pub text: Range<u32>,
    /// Empty unless it is a number or a date.
    pub exact: Range<u32>,
    pub is_formula: bool,
}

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
        self.exact
            .as_deref()
            .filter(|_| is_lost)
            .unwrap_or(&self.shown)
    }
}

/// A sheet holds 15 digits at most, so 0.1 + 0.2 is 0.3.
pub(super) fn exact(number: f64) -> String {
    format!("{number:.14e}")
        .parse()
        .unwrap_or(number)
        .to_string()
}

/// Takes their formats off the numbers of a column that would pass for the same, and marks the formulas
/// that a library has stored as 0 without working them out.
pub(super) fn correct(cells: &mut [Cell], texts: &str, uncalculated: &Range<u32>, is_stale: bool) {
    let text = |range: &Range<u32>| &texts[range.start as usize..range.end as usize];
    let is_worked_out = |cell: &Cell| cell.is_formula && text(&cell.exact) != "0";
    let has_results = cells.iter().any(is_worked_out);
    cells.sort_by_key(|cell| cell.place.1);
    for column in cells.chunk_by_mut(|one, next| one.place.1 == next.place.1) {
        let is_mostly_formulas =
            2 * column.iter().filter(|cell| cell.is_formula).count() > column.len();
        let are_placeholders =
            (is_stale || (is_mostly_formulas && !has_results)) && !column.iter().any(is_worked_out);
        // Of an array formula, only the first cell says that it is one.
        let is_array = column.iter().any(|cell| cell.is_formula)
            && column
                .iter()
                .all(|cell| matches!(text(&cell.exact), "" | "0"));
        let numbers = column.iter().filter(|cell| !cell.exact.is_empty());
        let merged = merged_keys(numbers.map(|cell| (text(&cell.text), text(&cell.exact))));
        for cell in column.iter_mut().filter(|cell| !cell.exact.is_empty()) {
            if (cell.is_formula || is_array) && are_placeholders {
                cell.text = uncalculated.clone();
            } else if !merged.is_empty() && merged.contains(&key(text(&cell.text))) {
                cell.text = cell.exact.clone();
            }
        }
    }
}

/// Of one column's numbers, each as shown and as it is: the keys that their formats give to different ones.
fn merged_keys<'a>(numbers: impl Iterator<Item = (&'a str, &'a str)>) -> HashSet<String> {
    let mut first = HashMap::new();
    let is_merged =
        |&(shown, exact): &(&str, &'a str)| *first.entry(key(shown)).or_insert(exact) != exact;
    numbers
        .filter(is_merged)
        .map(|(shown, _)| key(shown))
        .collect()
}
