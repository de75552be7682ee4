//! Finds a student's line by their name, or by a number that they typed. Only case, spaces,
//! punctuation and the order of a name's words may differ.

use std::collections::{BTreeMap, BTreeSet};

use super::{GradeSheet, headings};
use crate::homework::Row;
use crate::homework::account::{Account, CourseSystem};
use crate::homework::names;

/// Names are looked for in this many columns, because course systems put them first.
const NAMING_COLUMNS: usize = 8;

/// The column that holds the students' names, and a second one if first and last names are apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct NameColumns {
    pub column: usize,
    pub second: Option<usize>,
}

/// The lines of a sheet by their names.
pub(super) struct NameIndex {
    lines_by_key: BTreeMap<String, BTreeSet<usize>>,
    /// The same index, with the keys spelled without accents as ILIAS spells them.
    lines_by_plain_key: BTreeMap<String, BTreeSet<usize>>,
}

impl NameIndex {
    pub fn of(sheet: &GradeSheet, naming: NameColumns) -> Self {
        let mut names = Self {
            lines_by_key: BTreeMap::new(),
            lines_by_plain_key: BTreeMap::new(),
        };
        for line in sheet.student_lines() {
            for key in names::keys_in_any_order(&sheet.name_in(line, naming)) {
                names
                    .lines_by_plain_key
                    .entry(names::without_accents(&key))
                    .or_default()
                    .insert(line);
                names.lines_by_key.entry(key).or_default().insert(line);
            }
        }
        names
    }

    /// Returns the lines with the name that the course system has for `account`.
    pub fn lines_of(&self, account: &Account) -> Vec<usize> {
        let is_ilias = matches!(account.system, CourseSystem::Ilias { .. });
        let index = if is_ilias {
            &self.lines_by_plain_key
        } else {
            &self.lines_by_key
        };
        index
            .get(&names::key(&account.name))
            .into_iter()
            .flatten()
            .copied()
            .collect()
    }

    /// Returns the lines with the name or number that the student typed.
    pub fn lines_typed(&self, row: &Row) -> Vec<usize> {
        self.lines_by_key
            .get(&names::key(row.student()))
            .into_iter()
            .flatten()
            .copied()
            .collect()
    }
}

impl GradeSheet {
    fn name_in(&self, line: usize, naming: NameColumns) -> String {
        let second = naming.second.map_or("", |second| self.text(line, second));
        format!("{} {second}", self.text(line, naming.column))
            .trim()
            .to_owned()
    }

    /// Describes the student on `line` for the teacher. The text has the line's first cell, and the
    /// name if that stands in other columns.
    pub fn student_in(&self, line: usize, naming: NameColumns) -> String {
        let mut columns = vec![naming.column];
        columns.extend(naming.second);
        columns.extend(self.column_headed(headings::FULL_NAME));
        columns.push(0);
        columns.sort_unstable();
        columns.dedup();
        let texts = columns.into_iter().map(|column| self.text(line, column));
        texts
            .filter(|text| !text.is_empty())
            .collect::<Vec<_>>()
            .join(" · ")
    }

    /// Returns the columns in which the most students are found. It tries each of the first few
    /// columns and then each pair of neighbours, and the first of the best wins.
    pub fn suggested_name_columns(&self, rows: &[&Row]) -> NameColumns {
        let width = self.lines[0].len().min(NAMING_COLUMNS);
        let singles = (0..width).map(|column| NameColumns {
            column,
            second: None,
        });
        let pairs = (1..width).map(|second| NameColumns {
            column: second - 1,
            second: Some(second),
        });
        let unfound = |&naming: &NameColumns| {
            let names = NameIndex::of(self, naming);
            let (mut by_own_name, mut by_typed_name) = (0, 0);
            for row in rows {
                let lacks_typed_name = names.lines_typed(row).is_empty();
                let lacks_own_name = match &row.account {
                    Some(account) => names.lines_of(account).is_empty(),
                    None => lacks_typed_name,
                };
                by_own_name += usize::from(lacks_own_name);
                by_typed_name += usize::from(lacks_typed_name);
            }
            // The names that the owners of accounts have typed only break a tie.
            (by_own_name, by_typed_name)
        };
        singles.chain(pairs).min_by_key(unfound).unwrap_or_default()
    }
}
