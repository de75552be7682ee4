//! Writes marks into a grade sheet.

use super::{GradeSheet, Match, headings};
use crate::homework::mark::FULL;

/// The column that takes the marks, and the way they are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Filling {
    pub column: usize,
    pub full_points: f64,
    pub has_decimal_comma: bool,
}

impl Filling {
    /// Writes a total from 0 to 100 as its share of full marks, with up to two decimals.
    pub fn written(self, total: usize) -> String {
        let number = ((total as f64 * self.full_points).round() / FULL as f64).to_string();
        if self.has_decimal_comma {
            number.replace('.', ",")
        } else {
            number
        }
    }
}

impl GradeSheet {
    /// Returns whether the sheet's own numbers have a decimal comma, or `None` if they do not show
    /// that.
    pub fn shows_decimal_comma(&self, column: usize) -> Option<bool> {
        let in_column = (1..self.lines.len())
            .map(|line| self.text(line, column))
            .chain(self.full_points(column));
        // In another column, `1.2` could be a section. So only numbers with two decimals count
        // there, which is how Moodle and Canvas write them.
        let all_cells = self.lines.iter().flatten().map(|cell| cell.text.trim());
        let elsewhere = all_cells.filter(|text| has_two_decimals(text));
        let separator =
            shared_decimal_separator(in_column).or_else(|| shared_decimal_separator(elsewhere))?;
        Some(separator == ',')
    }

    /// Returns whether the sheet's language, or else its separator, suggests a decimal comma. This
    /// is the fallback for a sheet whose numbers have no decimals.
    pub fn suggests_decimal_comma(&self) -> bool {
        headings::are_german(&self.headings()).unwrap_or(self.separator == b';')
    }

    /// Returns the file with a mark on the line of each match. The matches must be in the order of
    /// their lines.
    pub fn filled(&self, filling: Filling, matches: &[Match]) -> Vec<u8> {
        let mut file = Vec::new();
        let mut copied = 0;
        for &Match { line, total, .. } in matches {
            let cells = &self.lines[line];
            let line_end = cells[cells.len() - 1].span.end;
            let span = match cells.get(filling.column) {
                Some(cell) => cell.span.clone(),
                None => line_end..line_end,
            };
            file.extend(&self.bytes[copied..span.start]);

            // A line may end before its empty cells, so their separators are added.
            let missing_cells = (filling.column + 1).saturating_sub(cells.len());
            file.extend(std::iter::repeat_n(self.separator, missing_cells));

            let mut mark = filling.written(total);
            let was_quoted = self.bytes[span.clone()].starts_with(b"\"");
            if was_quoted || mark.contains(char::from(self.separator)) {
                mark = format!("\"{mark}\"");
            }
            file.extend(mark.bytes());
            copied = span.end;
        }
        file.extend(&self.bytes[copied..]);
        file
    }
}

/// Returns the decimal separator that the numbers among `texts` share. Returns `None` if no number
/// has decimals, or if both separators occur.
fn shared_decimal_separator<'a>(texts: impl Iterator<Item = &'a str>) -> Option<char> {
    let mut separators = texts.filter_map(|text| {
        let (whole, decimals) = text.split_once(['.', ','])?;
        (is_digits(whole) && is_digits(decimals))
            .then(|| if text.contains(',') { ',' } else { '.' })
    });
    let first = separators.next()?;
    separators
        .all(|separator| separator == first)
        .then_some(first)
}

fn has_two_decimals(text: &str) -> bool {
    text.rsplit_once(['.', ','])
        .is_some_and(|(_, decimals)| decimals.len() == 2)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Parses full marks, which must be above 0. The text may have a decimal point or a decimal comma.
pub(crate) fn points(text: &str) -> Option<f64> {
    let (whole, decimals) = text
        .trim()
        .split_once(['.', ','])
        .unwrap_or((text.trim(), "0"));
    // `1,000` could mean one or a thousand.
    let is_clear = decimals.len() != 3;
    let is_plain = is_digits(whole) && is_digits(decimals) && whole.parse::<u16>().is_ok();
    let points = format!("{whole}.{decimals}").parse::<f64>().ok()?;
    (is_clear && is_plain && points > 0.0).then_some(points)
}
