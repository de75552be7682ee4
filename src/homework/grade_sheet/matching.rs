//! Decides which line of a grade sheet gets whose mark, and why the other lines and students get
//! none.
//!
//! A *line* belongs to the grade sheet, and a *row* to humpyard's own table of marks.

use std::collections::{BTreeMap, BTreeSet};

use super::by_id::IdIndex;
use super::by_name::NameIndex;
use super::headings::{self, is_among};
use super::{GradeSheet, NameColumns};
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
    pub unfilled_lines: Vec<(usize, Message)>,
    /// Full sentences on what the teacher should check before saving the sheet.
    pub warnings: Vec<Message>,
    /// Whether some student had to be looked for by name, so that the choice of name columns
    /// matters.
    pub uses_names: bool,
    /// The number of students who have no line under their name in the course system, but exactly
    /// one under the name or number that they typed.
    pub only_typed_count: usize,
}

/// The key by which a student's lines were looked up. The more reliable keys come first. If two
/// rows lead to the same line, the row with the more reliable key gets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum LookUpKey {
    Id,
    NameInSystem,
    /// The name or number that the student typed into the hand-in.
    Typed,
}

/// The lines that a row of marks leads to.
struct LineClaim {
    key: LookUpKey,
    lines: Vec<usize>,
    /// The reason why the row must not be filled in, even if no other row leads to its lines.
    fault: Option<Message>,
}

impl LineClaim {
    fn by_name(key: LookUpKey, lines: Vec<usize>) -> Self {
        let fault = match lines.len() {
            0 => Some(msg!(unmatched_no_line)),
            1 => None,
            _ => Some(msg!(unmatched_many_lines)),
        };
        Self { key, lines, fault }
    }

    /// Looks up the lines of `row`. A student with an account could have typed a classmate's name.
    /// So the typed name counts only with `trusts_typed`, and only if the account's own name is not
    /// in the sheet.
    fn of(row: &Row, ids: &IdIndex<'_>, names: &NameIndex, trusts_typed: bool) -> Self {
        let Some(account) = &row.account else {
            return Self::by_name(LookUpKey::Typed, names.lines_typed(row));
        };
        match ids.lines_of(account) {
            // A hand-in from outside the course system could come from a namesake who has no file
            // in the system.
            _ if row.is_from_outside && names.lines_typed(row).len() > 1 => {
                Self::by_name(LookUpKey::Typed, names.lines_typed(row))
            }
            Some(Ok(lines)) => Self {
                key: LookUpKey::Id,
                lines,
                fault: None,
            },
            Some(Err(cause)) => Self {
                key: LookUpKey::Id,
                lines: Vec::new(),
                fault: Some(cause),
            },
            None => match names.lines_of(account) {
                lines if lines.is_empty() && trusts_typed => {
                    Self::by_name(LookUpKey::Typed, names.lines_typed(row))
                }
                lines => Self::by_name(LookUpKey::NameInSystem, lines),
            },
        }
    }
}

impl GradeSheet {
    /// Matches the `rows` of marks with the sheet's lines. With `trusts_typed`, a student whose
    /// account's name is not in the sheet is looked for under the name or number that they typed.
    pub fn matching(&self, naming: NameColumns, trusts_typed: bool, rows: &[&Row]) -> Matching {
        let ids = IdIndex::of(self, rows);
        let names = NameIndex::of(self, naming);
        let claims: Vec<_> = rows
            .iter()
            .map(|row| LineClaim::of(row, &ids, &names, trusts_typed))
            .collect();
        let mut matching = self.settle(rows, &claims);

        matching.warnings.extend(wrong_sheet_warning(&claims));
        let same_files = same_file_warnings(&matching.matches, rows, &ids);
        matching.warnings.extend(same_files);
        for (row, claim) in rows.iter().zip(&claims) {
            matching.warnings.extend(outside_warnings(row));
            if claim.key != LookUpKey::Id {
                matching.uses_names = true;
                matching.only_typed_count += usize::from(has_only_typed_name(row, &names));
            }
        }
        matching
    }

    /// Gives each row the lines that it claims, or finds the reason why it gets none.
    fn settle(&self, rows: &[&Row], claims: &[LineClaim]) -> Matching {
        let lock_column = self.column_headed(headings::CAN_BE_CHANGED);
        let is_locked = |line| {
            lock_column.is_some_and(|column| is_among(self.text(line, column), headings::NO))
        };
        let rows_by_line = rows_by_line(claims);
        let mut matching = Matching::default();
        let mut cause_by_line = BTreeMap::new();
        for (index, (row, claim)) in rows.iter().zip(claims).enumerate() {
            let is_rival = |&other: &usize| other != index && claims[other].key <= claim.key;
            let has_rival = |line| rows_by_line[line].iter().any(is_rival);
            let cause = if !row.is_marked() {
                Some(msg!(unmatched_no_mark))
            } else if claim.fault.is_some() {
                claim.fault.clone()
            } else if claim.lines.iter().any(has_rival) {
                Some(msg!(unmatched_shared_line))
            } else if claim.lines.iter().all(|&line| is_locked(line)) {
                Some(msg!(unmatched_locked))
            } else {
                None
            };
            if let Some(cause) = cause {
                cause_by_line.extend(claim.lines.iter().map(|&line| (line, cause.clone())));
                matching.unmatched.push((index, cause));
                continue;
            }
            // In a group, some members' grades may be locked while the others are not.
            for &line in &claim.lines {
                if is_locked(line) {
                    cause_by_line.insert(line, msg!(unmatched_locked));
                } else {
                    matching.matches.push(Match {
                        line,
                        row: index,
                        total: row.total(),
                    });
                }
            }
        }
        matching.matches.sort_by_key(|found| found.line);

        let filled: BTreeSet<_> = matching.matches.iter().map(|found| found.line).collect();
        for line in self.student_lines().filter(|line| !filled.contains(line)) {
            let cause = cause_by_line
                .remove(&line)
                .unwrap_or(msg!(unmatched_no_hand_in));
            matching.unfilled_lines.push((line, cause));
        }
        matching
    }
}

/// Returns, for each claimed line, the indices of the rows that claim it.
fn rows_by_line(claims: &[LineClaim]) -> BTreeMap<usize, Vec<usize>> {
    let mut rows = BTreeMap::<_, Vec<_>>::new();
    for (row, claim) in claims.iter().enumerate() {
        for &line in &claim.lines {
            rows.entry(line).or_default().push(row);
        }
    }
    rows
}

/// Returns whether the sheet lacks the name of the row's account, but has one line with the name
/// or number that the student typed.
fn has_only_typed_name(row: &Row, names: &NameIndex) -> bool {
    let Some(account) = &row.account else {
        return false;
    };
    names.lines_of(account).is_empty() && names.lines_typed(row).len() == 1
}

/// Warns if most of the students' ids are not in the sheet. A few students may have left the course
/// since they handed in, but if most are missing, the sheet is probably the wrong one.
fn wrong_sheet_warning(claims: &[LineClaim]) -> Option<Message> {
    let has_id = |claim: &&LineClaim| {
        claim.key == LookUpKey::Id && claim.fault != Some(msg!(unmatched_anonymous))
    };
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
    let is_passed_over =
        |other: &&Row| !row.is_from_outside && other.is_from_outside && other.notes != row.notes;
    let others = row.others.iter().filter(is_passed_over);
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
fn same_file_warnings(matches: &[Match], rows: &[&Row], ids: &IdIndex<'_>) -> Vec<Message> {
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
        if !named_files.contains(row.file())
            && let Some(cause) = twin_warning(&files)
        {
            warnings.push(msg!(grade_sheet_check_file, file = row.file(), cause));
            named_files.extend(files);
        }
    }
    warnings
}
