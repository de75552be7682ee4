//! Keeps the user's choices about rows valid while the text is edited.
//!
//! A choice such as "leave out row 3" names a line by its number. If a line is inserted above that
//! row, the choice has to name line 4.

use crate::input::{Lines, ReadOptions, Table};

/// Returns the options for `new`, given the `options` that were chosen for `old`. `table` is what
/// `old` was read as. A row that was left out is taken in again once it is edited.
pub(super) fn after_edit(
    options: &ReadOptions,
    table: Option<&Table>,
    old: &str,
    new: &str,
) -> ReadOptions {
    // In JSON, or in a list whose cars are columns, a row's number is not the number of a line.
    let last_row = table.and_then(|table| table.rows.last());
    if last_row.is_some_and(|row| row.number != row.line) {
        return ReadOptions {
            leave_out: Lines::default(),
            take: Lines::default(),
            ..options.clone()
        };
    }
    let edit = LineEdit::between(old, new);
    let old_lines_in = |lines: &Lines| -> Vec<usize> {
        (1..=edit.old_count)
            .filter(|&line| lines.contains(line))
            .collect()
    };
    let left_out = old_lines_in(&options.leave_out).into_iter();
    let taken = old_lines_in(&options.take).into_iter();
    ReadOptions {
        leave_out: Lines::of(left_out.filter_map(|line| edit.unedited_line(line))),
        take: Lines::of(taken.filter_map(|line| edit.surviving_line(line))),
        header: options.header.and_then(|line| edit.surviving_line(line)),
        ..options.clone()
    }
}

/// An edit, seen as one block of changed lines. Lines are numbered from 1.
struct LineEdit {
    old_count: usize,
    new_count: usize,
    unchanged_above: usize,
    unchanged_below: usize,
}

impl LineEdit {
    fn between(old: &str, new: &str) -> Self {
        let old: Vec<_> = old.split('\n').collect();
        let new: Vec<_> = new.split('\n').collect();
        let is_same = |(one, other): &(&&str, &&str)| one == other;
        let above = old.iter().zip(&new).take_while(is_same).count();
        let from_end = old[above..].iter().rev().zip(new[above..].iter().rev());
        Self {
            old_count: old.len(),
            new_count: new.len(),
            unchanged_above: above,
            unchanged_below: from_end.take_while(is_same).count(),
        }
    }

    /// Returns the new number of an old line, or `None` if the edit has touched that line.
    fn unedited_line(&self, line: usize) -> Option<usize> {
        if line <= self.unchanged_above {
            Some(line)
        } else if line > self.old_count - self.unchanged_below {
            Some(line.saturating_add(self.new_count) - self.old_count)
        } else {
            None
        }
    }

    /// Returns the new number of an old line. An edited line keeps its number if the text has as
    /// many lines as before.
    fn surviving_line(&self, line: usize) -> Option<usize> {
        let is_edited_in_place = self.old_count == self.new_count;
        self.unedited_line(line)
            .or(is_edited_in_place.then_some(line))
    }
}
