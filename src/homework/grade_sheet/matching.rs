//! Decides which line of a grade sheet gets whose mark, and why the other lines and students get
//! none.
//!
//! A *line* belongs to the grade sheet, and a *row* to humpyard's own table of marks.

use std::collections::{BTreeMap, BTreeSet};

use super::by_id::Ids;
use super::by_name::Names;
use super::headings::{self, is_among};
use super::{GradeSheet, Naming};
use crate::homework::Row;
use crate::homework::row::twin_warning;
use crate::words::{Message, msg};

/// A line of the sheet that gets a mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Match {
    pub line: usize,
    /// The index of the student's row of marks.
    pub row: usize,
    pub total: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Matching {
    /// The matches, in the order of their lines. The members of a group share one row.
    pub matches: Vec<Match>,
    /// The index of each row that goes to no line, with the cause.
    pub unmatched: Vec<(usize, Message)>,
    /// Each line that gets no mark, with the cause.
    pub left_alone: Vec<(usize, Message)>,
    /// Whole sentences on what the teacher should check before saving the sheet.
    pub warnings: Vec<Message>,
    /// Whether some student had to be looked for by name, so that the choice of name columns
    /// matters.
    pub uses_names: bool,
    /// The number of students who have no line under their name in the course system, but exactly
    /// one under the name or number that they typed.
    pub only_typed: usize,
}

/// The key by which a student's lines were looked up. The more reliable keys come first. If two
/// rows lead to the same line, the row with the more reliable key gets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    Id,
    NameInSystem,
    Typed,
}

/// The lines that a row of marks leads to.
struct Claim {
    way: Way,
    lines: Vec<usize>,
    /// The reason why the row must not be filled in, even if no other row leads to its lines.
    fault: Option<Message>,
}

impl Claim {
    fn by_name(way: Way, lines: Vec<usize>) -> Self {
        let fault = match lines.len() {
            0 => Some(msg!(unmatched_no_line)),
            1 => None,
            _ => Some(msg!(unmatched_many_lines)),
        };
        Self { way, lines, fault }
    }

    /// Looks up the lines of `row`. A student with an account could have typed a classmate's name.
    /// So the typed name counts only with `trusts_typed`, and only if the account's own name is not
    /// in the sheet.
    fn of(row: &Row, ids: &Ids<'_>, names: &Names, trusts_typed: bool) -> Self {
        let Some(account) = &row.account else {
            return Self::by_name(Way::Typed, names.lines_typed(row));
        };
        match ids.lines_of(account) {
            // A hand-in from outside the course system could come from a namesake who has no file
            // in the system.
            _ if row.is_from_outside && names.lines_typed(row).len() > 1 => {
                Self::by_name(Way::Typed, names.lines_typed(row))
            }
            Some(Ok(lines)) => Self {
                way: Way::Id,
                lines,
                fault: None,
            },
            Some(Err(cause)) => Self {
                way: Way::Id,
                lines: Vec::new(),
                fault: Some(cause),
            },
            None => match names.lines_of(account) {
                lines if lines.is_empty() && trusts_typed => {
                    Self::by_name(Way::Typed, names.lines_typed(row))
                }
                lines => Self::by_name(Way::NameInSystem, lines),
            },
        }
    }
}

impl GradeSheet {
    pub fn matching(&self, naming: Naming, trusts_typed: bool, rows: &[&Row]) -> Matching {
        let (ids, names) = (Ids::of(self, rows), Names::of(self, naming));
        let claims: Vec<_> = rows
            .iter()
            .map(|row| Claim::of(row, &ids, &names, trusts_typed))
            .collect();
        let mut claimants = BTreeMap::<usize, Vec<usize>>::new();
        for (row, claim) in claims.iter().enumerate() {
            for &line in &claim.lines {
                claimants.entry(line).or_default().push(row);
            }
        }

        let lock_column = self.column_headed(headings::CAN_BE_CHANGED);
        let is_locked = |line| {
            lock_column.is_some_and(|column| is_among(self.text(line, column), headings::NO))
        };
        let mut matching = Matching::default();
        let mut causes = BTreeMap::new();
        for (index, (row, claim)) in rows.iter().zip(&claims).enumerate() {
            let is_rival = |&other: &usize| other != index && claims[other].way <= claim.way;
            let is_shared = claim
                .lines
                .iter()
                .any(|line| claimants[line].iter().any(is_rival));
            let cause = (!row.is_marked()).then_some(msg!(unmatched_no_mark));
            let cause = cause
                .or(claim.fault.clone())
                .or(is_shared.then_some(msg!(unmatched_shared_line)));
            let (locked, open): (Vec<_>, Vec<_>) =
                claim.lines.iter().partition(|&&line| is_locked(line));
            causes.extend(
                locked
                    .into_iter()
                    .map(|line| (line, msg!(unmatched_locked))),
            );
            if let Some(cause) = cause.or(open.is_empty().then_some(msg!(unmatched_locked))) {
                causes.extend(claim.lines.iter().map(|&line| (line, cause.clone())));
                matching.unmatched.push((index, cause));
            } else {
                matching.matches.extend(open.into_iter().map(|line| Match {
                    line,
                    row: index,
                    total: row.total(),
                }));
            }
        }
        matching.matches.sort_by_key(|found| found.line);

        let is_filled = |line: &usize| {
            matching
                .matches
                .binary_search_by_key(line, |found| found.line)
                .is_ok()
        };
        let with_cause = |line| {
            (
                line,
                causes.remove(&line).unwrap_or(msg!(unmatched_no_hand_in)),
            )
        };
        matching.left_alone = self
            .student_lines()
            .filter(|line| !is_filled(line))
            .map(with_cause)
            .collect();
        matching.warnings.extend(wrong_sheet_warning(&claims));
        matching
            .warnings
            .extend(same_file_warnings(&matching.matches, rows, &ids));
        matching
            .warnings
            .extend(rows.iter().flat_map(|row| outside_warnings(row)));
        matching.uses_names = claims.iter().any(|claim| claim.way != Way::Id);
        let is_only_typed = |(row, claim): &(&&Row, &Claim)| {
            let lacks_own_name = row
                .account
                .as_ref()
                .is_some_and(|account| names.lines_of(account).is_empty());
            claim.way != Way::Id && lacks_own_name && names.lines_typed(row).len() == 1
        };
        matching.only_typed = rows.iter().zip(&claims).filter(is_only_typed).count();
        matching
    }
}

/// Warns if most of the students' ids are not in the sheet. A few students may have left the course
/// since they handed in, but if most are missing, the sheet is probably the wrong one.
fn wrong_sheet_warning(claims: &[Claim]) -> Option<Message> {
    let has_id =
        |claim: &&Claim| claim.way == Way::Id && claim.fault != Some(msg!(unmatched_anonymous));
    let by_id: Vec<_> = claims.iter().filter(has_id).collect();
    let missing = by_id.iter().filter(|claim| claim.lines.is_empty()).count();
    if missing > 0 && missing == by_id.len() {
        Some(msg!(grade_sheet_no_ids))
    } else {
        (2 * missing > by_id.len()).then(|| msg!(grade_sheet_few_ids, missing, count = by_id.len()))
    }
}

/// Warns of each hand-in from outside the course system that does not count and holds different
/// work. It may be the student's latest work, or that of a namesake.
fn outside_warnings(row: &Row) -> impl Iterator<Item = Message> {
    let is_passed_over = |other: &&Row| other.is_from_outside && other.notes != row.notes;
    let others = row
        .others
        .iter()
        .filter(is_passed_over)
        .filter(|_| !row.is_from_outside);
    others.map(|other| {
        msg!(
            grade_sheet_outside,
            file = other.file(),
            student = other.student()
        )
    })
}

/// Warns once of each file that several students handed in. The members of one group are exempt,
/// because older versions of Moodle give each member a copy of the group's file.
fn same_file_warnings(matches: &[Match], rows: &[&Row], ids: &Ids<'_>) -> Vec<Message> {
    let line_by_row: BTreeMap<_, _> = matches
        .iter()
        .map(|found| (found.row, found.line))
        .collect();
    let line_by_file: BTreeMap<_, _> = line_by_row
        .iter()
        .map(|(&row, &line)| (rows[row].file(), line))
        .collect();
    let (mut warnings, mut named_files) = (Vec::new(), BTreeSet::new());
    for (index, row) in rows.iter().enumerate() {
        let is_of_own_group =
            |file: &String| match (line_by_row.get(&index), line_by_file.get(file.as_str())) {
                (Some(&own), Some(&other)) => ids.are_in_one_group(own, other),
                _ => false,
            };
        let files: Vec<_> = row
            .twin_files
            .iter()
            .filter(|file| !is_of_own_group(file))
            .cloned()
            .collect();
        if let Some(cause) = twin_warning(&files).filter(|_| !named_files.contains(row.file())) {
            warnings.push(msg!(grade_sheet_check_file, file = row.file(), cause));
            named_files.extend(files);
        }
    }
    warnings
}
