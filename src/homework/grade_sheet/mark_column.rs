//! Decides which column of a grade sheet can take the marks, and what full marks are worth in it.

use std::collections::BTreeSet;

use super::{GradeSheet, headings, points};
use crate::words::{Message, msg, shortened};

/// The texts that Moodle and Canvas write in a cell without a mark. `EX` stands for an excused
/// student.
const NO_MARK: [&str; 4] = ["", "-", "EX", "N/A"];
/// Whole numbers with this many digits or more are student numbers rather than marks, if they
/// differ on every line.
const FEWEST_DIGITS_OF_AN_ID: usize = 4;
/// A message quotes at most this much of a cell.
const MOST_QUOTED_CHARS: usize = 30;

impl GradeSheet {
    /// Returns the column "Grade", which is the only column for marks in a Moodle worksheet.
    pub fn mark_column(&self) -> Option<usize> {
        self.column_headed(headings::GRADE)
    }

    /// Returns what full marks are worth in `column`, if the sheet states it.
    pub fn full_points(&self, column: usize) -> Option<&str> {
        let stated = match self.points_line() {
            Some(line) => self.text(line, column),
            None => self.text(
                self.student_lines().next()?,
                self.column_headed(headings::MAXIMUM_GRADE)?,
            ),
        };
        points(stated).is_some().then_some(stated)
    }

    /// Returns a sentence that says why marks must not go into `column`, or `None` if they may.
    pub fn objection_to(&self, column: usize) -> Option<Message> {
        let cells: Vec<_> = self
            .student_lines()
            .map(|line| self.text(line, column))
            .collect();
        let is_read_only = self
            .points_line()
            .is_some_and(|line| self.text(line, column) == "(read only)");
        // Moodle reads a worksheet's marks only from the column "Grade".
        let is_beside_grade = self.column_headed(headings::MAXIMUM_GRADE).is_some()
            && self.mark_column().is_some_and(|grade| grade != column);
        if is_read_only
            || is_beside_grade
            || headings::is_not_for_marks(self.text(0, column))
            || are_ids(&cells)
        {
            return Some(msg!(grade_sheet_wrong_column));
        }
        let word = cells
            .into_iter()
            .find(|cell| !NO_MARK.contains(cell) && !is_number(cell))?;
        Some(msg!(
            grade_sheet_words_in_column,
            text = shortened(word, MOST_QUOTED_CHARS)
        ))
    }

    /// Returns whether the cell holds something that a mark would replace. Moodle writes a dash in
    /// an empty cell.
    pub fn is_taken(&self, line: usize, column: usize) -> bool {
        !["", "-"].contains(&self.text(line, column))
    }
}

fn is_number(cell: &str) -> bool {
    cell.replace(',', ".")
        .parse::<f64>()
        .is_ok_and(f64::is_finite)
}

fn are_ids(cells: &[&str]) -> bool {
    let is_id = |cell: &&str| {
        cell.len() >= FEWEST_DIGITS_OF_AN_ID && cell.bytes().all(|byte| byte.is_ascii_digit())
    };
    let filled: Vec<_> = cells
        .iter()
        .copied()
        .filter(|cell| !cell.is_empty())
        .collect();
    !filled.is_empty()
        && filled.iter().all(is_id)
        && filled.iter().collect::<BTreeSet<_>>().len() == filled.len()
}
