//! Which line of a grade sheet is whose. Only case, spaces, apostrophes and the order of a name's two
//! parts may differ.

use std::collections::{BTreeMap, BTreeSet};

use super::GradeSheet;
use crate::homework::Row;
use crate::homework::student::spelling_key;
use crate::words::{Message, msg};

/// How Moodle's grading worksheet begins a participant's number, in English and in German.
const PARTICIPANT_PREFIXES: [&str; 2] = ["Participant", "Teilnehmer/in"];
/// The heading of the column behind those numbers, unless the marking is blind.
const NAME_HEADINGS: [&str; 2] = ["Full name", "Vollständiger Name"];

/// The column that says who a line is for, and another where a name is in two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Naming {
    pub column: usize,
    pub second: Option<usize>,
}

#[derive(Debug, Default)]
pub(crate) struct Matching {
    /// Each a line of the sheet, and its student's total.
    pub marks: Vec<(usize, usize)>,
    /// Each the index of a row of marks, and why it has no line.
    pub unmatched: Vec<(usize, Message)>,
    /// The names of the lines that get no mark.
    pub left_alone: Vec<String>,
}

/// Moodle leaves apostrophes out of its folders' names.
fn key(name: &str) -> String {
    spelling_key(name).replace(['\'', '’'], "")
}

/// The ways in which Moodle writes a student, the surest first.
fn moodle_keys(row: &Row) -> Vec<String> {
    let Some(participant) = &row.participant else { return Vec::new() };
    let numbered = PARTICIPANT_PREFIXES.map(|prefix| format!("{prefix}{}", participant.number));
    numbered.iter().chain([&participant.name]).map(|name| key(name)).collect()
}

impl GradeSheet {
    /// The name in two parts, of which the second may be empty. Canvas writes "Last, First".
    fn name_in(&self, line: usize, Naming { column, second }: Naming) -> (&str, &str) {
        let text = self.text(line, column);
        second.map(|second| (text, self.text(line, second))).or(text.split_once(',')).unwrap_or((text, ""))
    }

    fn lines_by_key(&self, naming: Naming) -> BTreeMap<String, BTreeSet<usize>> {
        let mut lines: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for line in self.student_lines() {
            let (one, other) = self.name_in(line, naming);
            for name in [
                format!("{one}{other}"),
                format!("{other}{one}"),
                format!("{one},{other}"),
                format!("{other},{one}"),
            ] {
                lines.entry(key(&name)).or_default().insert(line);
            }
        }
        lines
    }

    /// A worksheet numbers its own assignment's participants. If it has names too, these are the indices of
    /// the rows whose number leads to somebody else's.
    fn contradicted(&self, naming: Naming, rows: &[&Row], found: &[BTreeSet<usize>]) -> Vec<usize> {
        let name_column = naming.column + 1;
        let has_other_name = |index: usize| {
            let (participant, &line) = (rows[index].participant.as_ref()?, found[index].first()?);
            let (name, beside) = (key(&participant.name), key(self.text(line, name_column)));
            let is_by_number =
                PARTICIPANT_PREFIXES.iter().any(|prefix| self.text(line, naming.column).starts_with(prefix));
            Some(is_by_number && name != beside)
        };
        let has_names =
            self.headings().get(name_column).is_some_and(|heading| NAME_HEADINGS.contains(heading));
        (0..rows.len()).filter(|&index| has_names && has_other_name(index) == Some(true)).collect()
    }

    pub fn matching(&self, naming: Naming, rows: &[&Row]) -> Matching {
        let lines = self.lines_by_key(naming);
        let in_moodle = |row: &&Row| moodle_keys(row).iter().find_map(|key| lines.get(key));
        // What a student has typed could be a classmate's name, so it counts only where Moodle's is of no use.
        let has_moodle_names = rows.iter().any(|row| in_moodle(row).is_some());
        let lines_of = |row: &&Row| {
            let own = if has_moodle_names && row.participant.is_some() {
                in_moodle(row)
            } else {
                lines.get(&key(row.student()))
            };
            own.cloned().unwrap_or_default()
        };
        let found: Vec<_> = rows.iter().map(lines_of).collect();
        let mut claims = vec![0; self.lines.len()];
        found.iter().flatten().for_each(|&line| claims[line] += 1);

        let (mut matching, contradicted) = (Matching::default(), self.contradicted(naming, rows, &found));
        for (index, (row, own)) in rows.iter().zip(&found).enumerate() {
            let cause = match own.first() {
                _ if !row.is_marked() => msg!(unmatched_no_mark),
                None => msg!(unmatched_no_line),
                Some(_) if own.len() > 1 => msg!(unmatched_many_lines),
                Some(_) if contradicted.contains(&index) => msg!(unmatched_other_name),
                Some(&line) if claims[line] > 1 => msg!(unmatched_shared_line),
                Some(&line) => {
                    matching.marks.push((line, row.total()));
                    continue;
                }
            };
            matching.unmatched.push((index, cause));
        }
        let filled: BTreeSet<_> = matching.marks.iter().map(|&(line, _)| line).collect();
        let name = |line| {
            let second = naming.second.map_or("", |second| self.text(line, second));
            format!("{} {second}", self.text(line, naming.column)).trim().to_owned()
        };
        let others = self.student_lines().filter(|line| !filled.contains(line));
        matching.left_alone = others.map(name).filter(|name| !name.is_empty()).collect();
        matching
    }

    /// Of the first few columns and their pairs of neighbours, the first that matches the most students.
    pub fn suggested_naming(&self, rows: &[&Row]) -> Naming {
        const NAMING_COLUMNS: usize = 8;
        let width = self.lines[0].len().min(NAMING_COLUMNS);
        let singles = (0..width).map(|column| Naming { column, second: None });
        let pairs = (1..width).map(|second| Naming { column: second - 1, second: Some(second) });
        singles
            .chain(pairs)
            .min_by_key(|&naming| self.matching(naming, rows).unmatched.len())
            .unwrap_or_default()
    }
}
