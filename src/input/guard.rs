//! The apostrophes that keep a spreadsheet from running a CSV cell as a formula.
//!
//! A spreadsheet may cut a row at another separator than the file's own, so a formula can also
//! begin in the middle of a cell.

/// The characters that begin a formula, from OWASP's page on CSV injection. The apostrophe is added
/// so that a name that begins with one survives being exported and read again.
const FORMULA_STARTS: [char; 9] = ['=', '+', '-', '@', '＝', '＋', '－', '＠', '\''];

/// Whether a cell could begin after `character`, given whether one could before it.
fn may_begin_after(character: char, may_begin_before: bool) -> bool {
    matches!(character, ',' | ';' | '|')
        || (may_begin_before && (character == '"' || character.is_whitespace()))
}

/// Returns `text` on one line, with an apostrophe wherever a formula could begin.
pub(crate) fn guarded(text: &str) -> String {
    let (mut cell, mut may_begin) = (String::new(), true);
    for character in text.chars() {
        if may_begin && FORMULA_STARTS.contains(&character) {
            cell.push('\'');
        }
        let is_break = character.is_control() || matches!(character, '\u{2028}' | '\u{2029}');
        cell.push(if is_break { ' ' } else { character });
        may_begin = is_break || may_begin_after(character, may_begin);
    }
    cell
}

/// Removes the apostrophes that [`guarded`] added.
pub(super) fn unguarded(cell: &str) -> String {
    let (mut text, mut may_begin) = (String::new(), true);
    for (at, character) in cell.char_indices() {
        if !(may_begin && character == '\'' && cell[at + 1..].starts_with(FORMULA_STARTS)) {
            text.push(character);
        }
        may_begin = may_begin_after(character, may_begin);
    }
    text
}
