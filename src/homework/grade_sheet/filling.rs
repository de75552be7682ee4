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
        // Elsewhere `1.2` could be a section, so only a number with two decimals counts, as Moodle and Canvas write it.
        let all = self.lines.iter().flatten().map(|cell| cell.text.trim());
        let elsewhere = all.filter(|text| {
            text.rfind(['.', ','])
                .is_some_and(|sign| text.len() == sign + 3)
        });
        only_sign(in_column)
            .or_else(|| only_sign(elsewhere))
            .map(|sign| sign == ',')
    }

    /// Returns whether the sheet's language, or else its separator, suggests a decimal comma. This
    /// is the fallback for a sheet whose numbers have no decimals.
    pub fn suggests_decimal_comma(&self) -> bool {
        headings::are_german(&self.headings()).unwrap_or(self.separator == b';')
    }

    /// Returns the file with a mark on the line of each match. The matches must be in the order of
    /// their lines.
    pub fn filled(&self, filling: Filling, matches: &[Match]) -> Vec<u8> {
        let (mut file, mut copied) = (Vec::new(), 0);
        for &Match { line, total, .. } in matches {
            let (cells, number) = (&self.lines[line], filling.written(total));
            let end = cells[cells.len() - 1].span.end;
            let span = cells
                .get(filling.column)
                .map_or(end..end, |cell| cell.span.clone());
            file.extend(&self.bytes[copied..span.start]);
            // A line may end before its empty cells.
            file.extend(std::iter::repeat_n(
                self.separator,
                (filling.column + 1).saturating_sub(cells.len()),
            ));
            let is_quoted = self.bytes[span.clone()].starts_with(b"\"")
                || number.contains(char::from(self.separator));
            file.extend(
                if is_quoted {
                    format!("\"{number}\"")
                } else {
                    number
                }
                .bytes(),
            );
            copied = span.end;
        }
        file.extend(&self.bytes[copied..]);
        file
    }
}

/// Returns the decimal separator that the numbers among `texts` share. Returns `None` if no number
/// has decimals, or if both separators occur.
fn only_sign<'a>(texts: impl Iterator<Item = &'a str>) -> Option<char> {
    let mut signs = texts.filter_map(|text| {
        let (whole, decimals) = text.split_once(['.', ','])?;
        (is_digits(whole) && is_digits(decimals))
            .then(|| if text.contains(',') { ',' } else { '.' })
    });
    let first = signs.next()?;
    signs.all(|sign| sign == first).then_some(first)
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
