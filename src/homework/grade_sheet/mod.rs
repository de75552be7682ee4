//! The grade sheet that a course system exports. It goes back with marks in one column, and every other
//! byte as it was, so that the system takes it as its own.

mod cells;
mod matching;

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub(crate) use self::matching::{Matching, Naming};
use super::mark::FULL;
use crate::words::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct GradeSheet {
    bytes: Vec<u8>,
    separator: u8,
    /// The first holds the headings.
    lines: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Cell {
    text: String,
    /// Within the file, quotes and all.
    span: Range<usize>,
}

/// The line in which Canvas gives each column's full mark, and the column in which Moodle's worksheet does.
const POINTS_LINE: &str = "Points Possible";
const POINTS_HEADINGS: [&str; 2] = ["Maximum Grade", "Bestwertung"];
const MARK_HEADINGS: [&str; 2] = ["Grade", "Bewertung"];

impl GradeSheet {
    /// Fails with a cause.
    pub fn read(bytes: &[u8]) -> Result<Self, Message> {
        // In a workbook, or in UTF-16, a cell is no stretch of bytes that could be replaced.
        if bytes.starts_with(b"PK") || bytes.contains(&0) {
            return Err(msg!(grade_sheet_not_csv));
        }
        let text = crate::decode(bytes).map_err(|error| error.message())?.text;
        let separator = cells::separator(bytes);
        let (spans, texts) = (cells::spans(bytes, separator)?, cells::spans(text.as_bytes(), separator)?);
        if spans.len() < 2 || spans[0].len() < 2 || !spans.iter().map(Vec::len).eq(texts.iter().map(Vec::len))
        {
            return Err(msg!(grade_sheet_no_table));
        }
        let cell = |(span, in_text): (Range<usize>, Range<usize>)| Cell {
            text: cells::unquoted(&text[in_text]),
            span,
        };
        let line = |(spans, texts): (Vec<_>, Vec<_>)| spans.into_iter().zip(texts).map(cell).collect();
        Ok(Self { bytes: bytes.to_vec(), separator, lines: spans.into_iter().zip(texts).map(line).collect() })
    }

    pub fn headings(&self) -> Vec<&str> {
        self.lines[0].iter().map(|cell| cell.text.as_str()).collect()
    }

    fn text(&self, line: usize, column: usize) -> &str {
        self.lines[line].get(column).map_or("", |cell| cell.text.trim())
    }

    /// The indices of the lines that can be students'.
    fn student_lines(&self) -> impl Iterator<Item = usize> {
        (1..self.lines.len()).filter(|&line| self.text(line, 0) != POINTS_LINE)
    }

    /// Where the sheet has only one column for a mark.
    pub fn mark_column(&self) -> Option<usize> {
        self.headings().iter().position(|heading| MARK_HEADINGS.contains(heading))
    }

    /// What a full mark is worth in `column`, if the sheet says.
    pub fn full_points(&self, column: usize) -> Option<&str> {
        let in_line = (1..self.lines.len()).find(|&line| self.text(line, 0) == POINTS_LINE);
        let in_column = self.headings().iter().position(|heading| POINTS_HEADINGS.contains(heading));
        let stated =
            in_line.map(|line| self.text(line, column)).or(in_column.map(|column| self.text(1, column)));
        stated.filter(|text| points(text).is_some())
    }

    /// Not if it holds addresses, or Canvas works it out itself.
    pub fn takes_marks(&self, column: usize) -> bool {
        (1..self.lines.len())
            .map(|line| self.text(line, column))
            .all(|text| !text.contains('@') && text != "(read only)")
    }

    /// How many of these lines have something in `column` already. Moodle writes a dash for nothing.
    pub fn taken(&self, column: usize, lines: impl Iterator<Item = usize>) -> usize {
        lines.filter(|&line| !["", "-"].contains(&self.text(line, column))).count()
    }

    /// Both systems write two.
    fn has_decimals_behind(&self, sign: char) -> bool {
        let is_number = |(whole, decimals): (&str, &str)| {
            decimals.len() == 2 && [whole, decimals].iter().all(|part| part.parse::<u32>().is_ok())
        };
        self.lines.iter().flatten().any(|cell| cell.text.split_once(sign).is_some_and(is_number))
    }

    /// The file with `marks`, each a line and a mark from 0 to 100, scaled to `full_points`.
    pub fn filled(&self, column: usize, marks: &[(usize, usize)], full_points: f64) -> Vec<u8> {
        let mut marks = marks.to_vec();
        marks.sort_unstable();
        let has_decimal_commas = self.has_decimals_behind(',') && !self.has_decimals_behind('.');
        let (mut file, mut copied) = (Vec::new(), 0);
        for (line, percent) in marks {
            let mut number = ((percent as f64 * full_points).round() / FULL as f64).to_string();
            if has_decimal_commas {
                number = number.replace('.', ",");
            }
            let cells = &self.lines[line];
            let end = cells[cells.len() - 1].span.end;
            let span = cells.get(column).map_or(end..end, |cell| cell.span.clone());
            file.extend(&self.bytes[copied..span.start]);
            // A line may end before its empty cells.
            file.extend(std::iter::repeat_n(self.separator, (column + 1).saturating_sub(cells.len())));
            let is_quoted =
                self.bytes[span.clone()].starts_with(b"\"") || number.contains(char::from(self.separator));
            file.extend(if is_quoted { format!("\"{number}\"") } else { number }.bytes());
            copied = span.end;
        }
        file.extend(&self.bytes[copied..]);
        file
    }
}

/// A number above 0, with a point or a comma.
pub(crate) fn points(text: &str) -> Option<f64> {
    let (whole, fraction) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), "0"));
    let hundredths: String = fraction.chars().chain(['0']).take(2).collect();
    let is_plain = fraction.bytes().all(|byte| byte.is_ascii_digit());
    let points = f64::from(whole.parse::<u16>().ok()?) + f64::from(hundredths.parse::<u8>().ok()?) / 100.0;
    (is_plain && points > 0.0).then_some(points)
}
