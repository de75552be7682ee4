//! Finds a student's line by the course system's own id, in a sheet that has such ids.

use std::collections::BTreeMap;

use super::worksheet::GradingWorksheet;
use super::{GradeSheet, headings};
use crate::homework::Row;
use crate::homework::account::{Account, CourseSystem};
use crate::words::{Message, msg};

/// The lines of a sheet, by the text of one column in lower case.
type LinesById = BTreeMap<String, Vec<usize>>;

/// The lines of a sheet by each kind of id. A field is `None` if the sheet lacks that kind.
pub(super) struct IdIndex<'a> {
    worksheet: Option<GradingWorksheet<'a>>,
    canvas_users: Option<LinesById>,
    ilias_users: Option<LinesById>,
    ilias_logins: Option<LinesById>,
}

impl<'a> IdIndex<'a> {
    pub fn of(sheet: &'a GradeSheet, rows: &[&Row]) -> Self {
        let accounts = rows.iter().filter_map(|row| row.account.as_ref());
        let in_moodle: Vec<_> = accounts
            .filter(|account| account.system == CourseSystem::Moodle)
            .collect();
        // Sheets from other systems can have a column "ID" too, whose numbers mean something else.
        let is_canvas =
            sheet.points_line().is_some() || sheet.column_headed(headings::CANVAS_ONLY).is_some();
        let index = |known| {
            sheet
                .column_headed(known)
                .map(|column| index_of(sheet, column))
        };
        Self {
            worksheet: GradingWorksheet::of(sheet, &in_moodle),
            canvas_users: index(headings::CANVAS_ID).filter(|_| is_canvas),
            ilias_users: index(headings::ILIAS_ID),
            ilias_logins: index(headings::ILIAS_LOGIN),
        }
    }

    /// Returns the account's lines, or the reason why it has none. Only a group has several lines.
    /// Returns `None` if the sheet does not have the ids of the account's system.
    pub fn lines_of(&self, account: &Account) -> Option<Result<Vec<usize>, Message>> {
        let number = account.number.map(|number| number.to_string());
        let (index, id) = match &account.system {
            CourseSystem::Moodle => return Some(self.worksheet.as_ref()?.lines_of(account)),
            CourseSystem::Canvas { .. } if number.is_none() => {
                return Some(Err(msg!(unmatched_anonymous)));
            }
            CourseSystem::Canvas { .. } => (self.canvas_users.as_ref()?, number?),
            CourseSystem::Ilias { login } => match &self.ilias_users {
                Some(users) => (users, number?),
                None => (self.ilias_logins.as_ref()?, login.to_lowercase()),
            },
        };
        Some(match index.get(&id).map(Vec::as_slice) {
            None => Err(msg!(unmatched_no_id)),
            Some(&[line]) => Ok(vec![line]),
            Some(_) => Err(msg!(unmatched_many_ids)),
        })
    }

    /// Returns whether the students on two lines hand in together.
    pub fn are_in_one_group(&self, one: usize, other: usize) -> bool {
        self.worksheet
            .as_ref()
            .is_some_and(|worksheet| worksheet.are_in_one_group(one, other))
    }
}

fn index_of(sheet: &GradeSheet, column: usize) -> LinesById {
    let mut index = LinesById::new();
    for line in sheet.student_lines() {
        index
            .entry(sheet.text(line, column).to_lowercase())
            .or_default()
            .push(line);
    }
    index
}
