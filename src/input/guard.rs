//! The apostrophes that keep a spreadsheet from running a CSV cell as a formula.
//!
//! A spreadsheet may part a row at another separator than the file's own, so a formula can also begin
//! in the middle of a cell. The signs are those of OWASP's page on CSV injection.

/// The apostrophe is among them so that one in a name survives the way out and back.
const FORMULA_STARTS: [char; 9] = ['=', '+', '-', '@', '＝', '＋', '－', '＠', '\''];

/// Whether a cell could begin after `character`, given whether one could before it.
fn may_begin_after(character: char, may_begin_before: bool) -> bool {
    matches!(character, ',' | ';' | '|')
        || (may_begin_before && (character == '"' || character.is_whitespace()))
}

/// `text` on one line, with an apostrophe wherever a formula could begin.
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

/// Takes off what [`guarded`] put on.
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
