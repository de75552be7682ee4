//! The values of cells, and the corrections for cells that show something other than they hold.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::input::label::{is_over_half, key};

/// A row and a column, from 0.
pub(super) type CellPlace = (u32, u32);

#[derive(Clone)]
pub(super) struct SheetCell {
    pub place: CellPlace,
    /// The range of the shown text in the sheet's `texts`.
    pub text: Range<u32>,
    /// The range of the exact value in the sheet's `texts`. It is empty unless the cell is a number
    /// or a date.
    pub exact: Range<u32>,
    pub is_formula: bool,
}

#[derive(Default)]
pub(super) struct CellValue {
    pub shown: String,
    /// All digits of a number or a date, with no format.
    pub exact: Option<String>,
    pub is_formula: bool,
}

impl CellValue {
    /// Returns the text as it is shown, unless its format blanks it or cuts it down to `3.18E+11`.
    pub fn text(&self) -> &str {
        let is_lost = self.shown.trim_matches([' ', '#']).is_empty() || self.shown.contains("E+");
        self.exact
            .as_deref()
            .filter(|_| is_lost)
            .unwrap_or(&self.shown)
    }
}

/// Writes a number with the 15 digits that a sheet holds, so that 0.1 + 0.2 is 0.3.
pub(super) fn exact(number: f64) -> String {
    format!("{number:.14e}")
        .parse()
        .unwrap_or(number)
        .to_string()
}

/// Corrects two kinds of cell. If a format shows different numbers of a column alike, they get
/// their exact values. If a library has stored formulas as 0 without calculating them, they get the
/// text in the range `uncalculated`.
pub(super) fn correct(
    cells: &mut [SheetCell],
    texts: &str,
    uncalculated: &Range<u32>,
    is_stale: bool,
) {
    let text = |range: &Range<u32>| &texts[range.start as usize..range.end as usize];
    let is_worked_out = |cell: &SheetCell| cell.is_formula && text(&cell.exact) != "0";
    let has_results = cells.iter().any(is_worked_out);
    cells.sort_by_key(|cell| cell.place.1);
    for column in cells.chunk_by_mut(|one, next| one.place.1 == next.place.1) {
        let formulas = column.iter().filter(|cell| cell.is_formula).count();
        let is_mostly_formulas = is_over_half(formulas, column.len());
        let are_placeholders =
            (is_stale || (is_mostly_formulas && !has_results)) && !column.iter().any(is_worked_out);
        // Only the first cell of an array formula is marked as a formula.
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

/// Returns the keys of the shown texts that stand for more than one exact value. `numbers` gives
/// each number of one column as it is shown and as it is stored.
fn merged_keys<'a>(numbers: impl Iterator<Item = (&'a str, &'a str)>) -> HashSet<String> {
    let mut first = HashMap::new();
    let is_merged =
        |&(shown, exact): &(&str, &'a str)| *first.entry(key(shown)).or_insert(exact) != exact;
    numbers
        .filter(is_merged)
        .map(|(shown, _)| key(shown))
        .collect()
}
