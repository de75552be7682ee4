//! Moodle's grading worksheet. Its first column numbers the participants of one assignment, as in
//! "Participant 12".

use std::collections::{BTreeMap, BTreeSet};

use super::{GradeSheet, headings};
use crate::homework::account::{Account, number};
use crate::homework::names;
use crate::homework::student::spelling_key;
use crate::words::{Message, msg};

/// The beginning of the word for a participant in English, German and Chinese. The German word has
/// several endings.
const PARTICIPANT_STEMS: [&str; 3] = ["participant", "teilnehm", "参与者"];
/// The column of the names if no known heading shows it. They follow the identifiers, unless the
/// marking is blind.
const USUAL_NAME_COLUMN: usize = 1;

pub(super) struct GradingWorksheet<'a> {
    sheet: &'a GradeSheet,
    /// The key of the word before each number. With blind marking, this word is the name of every
    /// folder.
    participant_word: String,
    lines_by_number: BTreeMap<u64, Vec<usize>>,
    name_column: usize,
    /// The lines of each group's members, by the [`group_key`] of its name. The map is empty unless
    /// groups hand in together.
    lines_by_group: BTreeMap<String, Vec<usize>>,
    group_column: Option<usize>,
    /// Whether a number alone identifies a line. That is so if the sheet has no known column of
    /// names or groups to check against, and every folder's number is in the sheet.
    numbers_suffice: bool,
}

impl<'a> GradingWorksheet<'a> {
    /// Returns `None` unless `sheet` is a worksheet. `accounts` are the class's accounts in Moodle.
    pub fn of(sheet: &'a GradeSheet, accounts: &[&Account]) -> Option<Self> {
        let (participant_word, lines_by_number) = read_identifiers(sheet)?;
        let is_numbered = |account: &&Account| {
            account
                .number
                .is_some_and(|n| lines_by_number.contains_key(&n))
        };
        // In another language, only the folders' numbers tell a worksheet from a list of student
        // numbers.
        if !is_participant_word(&participant_word) && !accounts.iter().any(is_numbered) {
            return None;
        }

        let headed_name_column = sheet.column_headed(headings::FULL_NAME);
        let name_column = headed_name_column.unwrap_or(USUAL_NAME_COLUMN);
        let group_column = sheet
            .column_headed(headings::GROUP)
            .or_else(|| group_column(sheet, name_column, accounts));
        let mut lines_by_group = BTreeMap::<_, Vec<_>>::new();
        if let Some(column) = group_column {
            for line in sheet.student_lines() {
                lines_by_group
                    .entry(group_key(sheet.text(line, column)))
                    .or_default()
                    .push(line);
            }
        }
        let numbers_suffice = headed_name_column.is_none()
            && group_column.is_none()
            && accounts.iter().all(is_numbered);
        Some(Self {
            sheet,
            participant_word,
            lines_by_number,
            name_column,
            lines_by_group,
            group_column,
            numbers_suffice,
        })
    }

    /// Returns the line of a participant or the lines of a group's members, or fails with the
    /// cause.
    pub fn lines_of(&self, account: &Account) -> Result<Vec<usize>, Message> {
        // Groups are looked up first and by name, because a group's id can equal the number of an
        // unrelated participant.
        if let Some(members) = self.lines_by_group.get(&group_key(&account.name)) {
            let is_one_group = members
                .iter()
                .all(|&line| self.are_in_one_group(line, members[0]));
            return if is_one_group {
                Ok(members.clone())
            } else {
                Err(msg!(unmatched_many_lines))
            };
        }
        let lines = account
            .number
            .and_then(|number| self.lines_by_number.get(&number));
        match lines.map(Vec::as_slice) {
            None => Err(msg!(unmatched_no_id)),
            Some(&[line]) if self.numbers_suffice || self.confirms(line, account) => Ok(vec![line]),
            Some([_]) => Err(msg!(unmatched_other_name)),
            Some(_) => Err(msg!(unmatched_many_ids)),
        }
    }

    pub fn are_in_one_group(&self, one: usize, other: usize) -> bool {
        self.group_column
            .is_some_and(|column| self.sheet.text(one, column) == self.sheet.text(other, column))
    }

    /// Returns whether a folder's name fits the line that its number leads to. One shared word is
    /// enough, because Moodle may put the group's name or the login before the student's name.
    fn confirms(&self, line: usize, account: &Account) -> bool {
        let name_in_sheet = self.sheet.text(line, self.name_column);
        let words_in_sheet = names::words(name_in_sheet);
        let fits = |word: &String| {
            *word == self.participant_word
                || is_participant_word(word)
                || words_in_sheet.contains(word)
        };
        account.has_name(name_in_sheet) || names::words(&account.name).iter().any(fits)
    }
}

/// Reads identifiers such as "Participant 12" from the first column. Returns the key of their word
/// and the lines of each number, or `None` unless all identifiers have the same word.
fn read_identifiers(sheet: &GradeSheet) -> Option<(String, BTreeMap<u64, Vec<usize>>)> {
    let mut words = BTreeSet::new();
    let mut lines_by_number = BTreeMap::<_, Vec<_>>::new();
    for line in sheet.student_lines() {
        let identifier = sheet.text(line, 0);
        let word = identifier.trim_end_matches(|character: char| character.is_ascii_digit());
        // A teacher may have added a line of their own, such as one for the mean.
        let Some(number) = number(&identifier[word.len()..]) else {
            continue;
        };
        lines_by_number.entry(number).or_default().push(line);
        words.insert(names::key(word));
    }
    let word = words.pop_first()?;
    let is_only_word = words.is_empty();
    (is_only_word && !word.is_empty()).then_some((word, lines_by_number))
}

/// Returns the part of a group's name that its folder's name keeps. Dots and hyphens stay, because
/// the group "1.1" is not the group "11".
fn group_key(name: &str) -> String {
    const LOST_IN_FOLDERS: [char; 13] = [
        '&', '<', '>', '"', '\'', '`', '|', ':', '\\', '/', '_', '*', '?',
    ];
    // Moodle escapes `&` as `&amp;` before it drops the `&`.
    spelling_key(name)
        .replace("amp;", "")
        .replace(LOST_IN_FOLDERS, "")
}

fn is_participant_word(key: &str) -> bool {
    PARTICIPANT_STEMS.iter().any(|stem| key.starts_with(stem))
}

/// Finds the column of groups under a heading in an unknown language. It is the first column after
/// the names that holds some folder's name.
fn group_column(sheet: &GradeSheet, name_column: usize, accounts: &[&Account]) -> Option<usize> {
    let folder_names: BTreeSet<_> = accounts
        .iter()
        .map(|account| group_key(&account.name))
        .collect();
    let has_folder_name = |&column: &usize| {
        sheet
            .student_lines()
            .any(|line| folder_names.contains(&group_key(sheet.text(line, column))))
    };
    (name_column + 1..sheet.headings().len()).find(has_folder_name)
}
