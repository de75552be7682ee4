//! The grade sheet that a course system exports. humpyard writes marks into one column and leaves
//! every other byte as it was, so that the system accepts the sheet again.

mod by_id;
mod by_name;
mod cells;
mod filling;
mod headings;
mod mark_column;
mod matching;
mod worksheet;

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub(crate) use self::by_name::NameColumns;
pub(crate) use self::filling::{Filling, points};
use self::headings::{Headings, is_among};
pub(crate) use self::matching::{Match, Matching};
use super::archive::ZIP_SIGNATURE;
use crate::words::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct GradeSheet {
    /// The file as it was read, from which all unchanged bytes are copied.
    bytes: Vec<u8>,
    separator: u8,
    /// The cells of each line. The first line holds the headings.
    lines: Vec<Vec<GradeCell>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct GradeCell {
    text: String,
    /// The cell's byte range in the file, including its quotes.
    span: Range<usize>,
}

impl GradeSheet {
    /// Reads a CSV file, or fails with the cause.
    pub fn read(bytes: &[u8]) -> Result<Self, Message> {
        // In a workbook or in UTF-16, a cell is not a range of plain bytes that a mark could
        // replace.
        if bytes.starts_with(ZIP_SIGNATURE) || bytes.contains(&0) {
            return Err(msg!(grade_sheet_not_csv));
        }
        let text = crate::decode(bytes).map_err(|error| error.message())?.text;
        let separator = cells::separator(bytes);
        // The cells are found twice: in the file, to replace them, and in the decoded text, to read
        // them. In an encoding other than UTF-8, their ranges differ.
        let spans = cells::spans(bytes, separator)?;
        let texts = cells::spans(text.as_bytes(), separator)?;
        let is_table = spans.len() >= 2 && spans[0].len() >= 2;
        let have_same_shape = spans.iter().map(Vec::len).eq(texts.iter().map(Vec::len));
        if !is_table || !have_same_shape {
            return Err(msg!(grade_sheet_no_table));
        }
        let cell = |(span, in_text): (Range<usize>, Range<usize>)| GradeCell {
            text: cells::unquoted(&text[in_text]),
            span,
        };
        let line =
            |(spans, texts): (Vec<_>, Vec<_>)| spans.into_iter().zip(texts).map(cell).collect();
        let lines = spans.into_iter().zip(texts).map(line).collect();
        let sheet = Self {
            bytes: bytes.to_vec(),
            separator,
            lines,
        };
        if sheet.column_headed(headings::SCALE).is_some() && sheet.mark_column().is_some() {
            return Err(msg!(grade_sheet_scale));
        }
        Ok(sheet)
    }

    pub fn headings(&self) -> Vec<&str> {
        self.lines[0]
            .iter()
            .map(|cell| cell.text.as_str())
            .collect()
    }

    /// Returns a cell's trimmed text, which is empty if the line ends before that column.
    pub fn text(&self, line: usize, column: usize) -> &str {
        self.lines[line]
            .get(column)
            .map_or("", |cell| cell.text.trim())
    }

    fn column_headed(&self, known: Headings) -> Option<usize> {
        self.lines[0]
            .iter()
            .position(|cell| is_among(&cell.text, known))
    }

    /// Returns the line in which Canvas gives each column's full marks.
    fn points_line(&self) -> Option<usize> {
        /// Only one line, on how marks are posted, can stand between the headings and the full
        /// marks.
        const LATEST_LINE: usize = 2;
        let mut first_lines = (1..self.lines.len()).take(LATEST_LINE);
        first_lines.find(|&line| is_among(self.text(line, 0), headings::CANVAS_POINTS))
    }

    /// Returns the indices of the lines that can belong to students.
    fn student_lines(&self) -> impl Iterator<Item = usize> {
        let first = self.points_line().unwrap_or(0) + 1;
        let has_text = |&line: &usize| {
            self.lines[line]
                .iter()
                .any(|cell| !cell.text.trim().is_empty())
        };
        (first..self.lines.len()).filter(has_text)
    }
}
