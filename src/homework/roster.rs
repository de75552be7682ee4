//! Groups a class's files by student, and decides which of a student's hand-ins counts.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::account::{Account, AccountId};
use super::hand_in::HandIn;
use super::row::Remarks;
use super::student::spelling_key;
use super::{Assignment, HomeworkError, Row, owners};
use crate::small_yard::natural;
use crate::words::msg;

/// A file's name, and the hand-in that was read from it.
type ReadFile = (String, Result<HandIn, HomeworkError>);
/// The name of each file that does not count and the cause, by the file's index.
type RefusedFiles = BTreeMap<usize, (String, HomeworkError)>;

/// A student who is waiting for their row in the table of marks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct WaitingStudent {
    pending: PendingRow,
    remarks: Remarks,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum PendingRow {
    Unmarked(ReceivedHandIn),
    /// The row had to be made early. Either the student has no hand-in, or they have several, which
    /// were marked to find the one that counts.
    Marked(Row),
}

/// A hand-in for the assignment that is being marked.
#[derive(Clone, Debug, PartialEq, Eq)]
struct ReceivedHandIn {
    /// The file's index among all files.
    index: usize,
    file: String,
    account: Option<Account>,
    /// Whether the hand-in came from outside the course system, so that only the name typed in it
    /// links it to `account`.
    is_from_outside: bool,
    hand_in: HandIn,
}

/// The key that tells students apart.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum StudentKey {
    /// The key of the name in a hand-in that belongs to no account.
    Typed(String),
    Account(AccountId),
}

/// All the files of one student.
#[derive(Default)]
struct StudentFiles {
    received: Vec<ReceivedHandIn>,
    /// The files of the student's account that cannot be marked, each with its cause.
    unmarkable: Vec<(String, Account, HomeworkError)>,
}

impl WaitingStudent {
    pub fn marked(self) -> Row {
        let mut row = match self.pending {
            PendingRow::Unmarked(received) => received.marked().0,
            PendingRow::Marked(row) => row,
        };
        row.set_remarks(&self.remarks);
        row
    }

    /// Returns the key of the name that the student's row will have.
    fn name_key(&self) -> String {
        match &self.pending {
            PendingRow::Unmarked(received) => received.hand_in.student.key().into(),
            PendingRow::Marked(row) => spelling_key(row.student()),
        }
    }
}

impl StudentFiles {
    /// Prepares the student's row. Their hand-ins that do not count are added to `refused`.
    fn into_waiting(
        mut self,
        twin_files: Vec<String>,
        refused: &mut RefusedFiles,
    ) -> WaitingStudent {
        // Files that look like hand-ins come first, because their causes tell the teacher most.
        self.unmarkable
            .sort_by_cached_key(|(file, ..)| (!looks_like_hand_in(file), file.clone()));
        let mut remarks = Remarks {
            twin_files,
            ..Remarks::default()
        };
        if self.received.is_empty() {
            let (file, account, cause) = self.unmarkable.swap_remove(0);
            let pending = PendingRow::Marked(Row::unmarked(account, file, cause));
            return WaitingStudent { pending, remarks };
        }
        let mut unmarkable_files = self.unmarkable.into_iter().map(|(file, ..)| file);
        remarks.unread = unmarkable_files.find(|file| looks_like_hand_in(file));
        let pending = match self.received.len() {
            1 => PendingRow::Unmarked(self.received.remove(0)),
            _ => PendingRow::Marked(best_of(self.received, refused)),
        };
        WaitingStudent { pending, remarks }
    }
}

impl ReceivedHandIn {
    /// Returns the hand-in's row and its amount of work, as [`Row::marked`] does.
    fn marked(self) -> (Row, usize) {
        let (mut row, amount_of_work) = Row::marked(self.file, self.account, &self.hand_in);
        row.is_from_outside = self.is_from_outside;
        (row, amount_of_work)
    }
}

/// Returns the students in order of name, and the files that do not count. Those files keep their
/// order, and each comes with its cause.
pub(super) fn of(
    files: Vec<ReadFile>,
    assignment: Option<&Assignment>,
) -> (Vec<WaitingStudent>, Vec<(String, HomeworkError)>) {
    let mut refused = RefusedFiles::new();
    let students = by_student(files, assignment, &mut refused);
    let mut twins = twin_files(&students);
    let mut entries = Vec::new();
    for (identity, files) in students {
        let twin_files = twins.remove(&identity).unwrap_or_default();
        entries.push(files.into_waiting(twin_files, &mut refused));
    }
    entries.sort_by_cached_key(|entry| (natural::key(&entry.name_key()), entry.name_key()));
    for namesakes in entries.chunk_by_mut(|one, other| one.name_key() == other.name_key()) {
        let has_namesake = namesakes.len() > 1;
        for entry in namesakes {
            entry.remarks.has_namesake = has_namesake;
        }
    }
    (entries, refused.into_values().collect())
}

fn looks_like_hand_in(file: &str) -> bool {
    file.contains(".json")
}

/// Groups the files by student. The files that cannot be marked are also added to `refused`.
fn by_student(
    files: Vec<ReadFile>,
    assignment: Option<&Assignment>,
    refused: &mut RefusedFiles,
) -> BTreeMap<StudentKey, StudentFiles> {
    let mut paths_and_names = Vec::new();
    for (file, hand_in) in &files {
        let student = hand_in.as_ref().ok().map(|hand_in| &hand_in.student);
        paths_and_names.push((file.as_str(), student));
    }
    let owners = owners::of(&paths_and_names);
    let accounts: BTreeMap<_, _> = owners
        .iter()
        .flatten()
        .map(|account| (account.id(), account))
        .collect();

    let mut students = BTreeMap::<StudentKey, StudentFiles>::new();
    for (index, ((file, hand_in), owner)) in files.into_iter().zip(&owners).enumerate() {
        match hand_in.and_then(|hand_in| hand_in.only_for(assignment)) {
            Ok(hand_in) => {
                let account = owner
                    .clone()
                    .or_else(|| only_account_named(hand_in.student.name(), &accounts));
                let identity = match &account {
                    Some(account) => StudentKey::Account(account.id()),
                    None => StudentKey::Typed(hand_in.student.key().into()),
                };
                let is_from_outside = account.is_some() && owner.is_none();
                let received = ReceivedHandIn {
                    index,
                    file,
                    account,
                    is_from_outside,
                    hand_in,
                };
                students
                    .entry(identity)
                    .or_default()
                    .received
                    .push(received);
            }
            Err(cause) => {
                if let Some(account) = owner {
                    let student = students
                        .entry(StudentKey::Account(account.id()))
                        .or_default();
                    student
                        .unmarkable
                        .push((file.clone(), account.clone(), cause.clone()));
                }
                refused.insert(index, (file, cause));
            }
        }
    }
    students
}

/// Returns the account with this name, if there is exactly one. A hand-in that came by another way,
/// such as e-mail, joins that account. The names that the accounts' owners typed play no part,
/// because an owner could have typed a classmate's name.
fn only_account_named(name: &str, accounts: &BTreeMap<AccountId, &Account>) -> Option<Account> {
    let mut named = accounts.values().filter(|account| account.has_name(name));
    match (named.next(), named.next()) {
        (Some(&only), None) => Some(only.clone()),
        _ => None,
    }
}

/// Returns, for each student, the files of other students that hold the same hand-in as one of the
/// student's own.
fn twin_files(students: &BTreeMap<StudentKey, StudentFiles>) -> BTreeMap<StudentKey, Vec<String>> {
    /// One file is enough for a warning. The limit keeps the lists short when a whole class hands
    /// in the same file.
    const MOST_LISTED: usize = 9;
    // A hand-in's trains follow from the name typed in it, so only hand-ins with the same name can
    // be copies.
    let mut by_name = BTreeMap::<&str, Vec<(&StudentKey, &ReceivedHandIn)>>::new();
    for (identity, files) in students {
        for received in &files.received {
            by_name
                .entry(received.hand_in.student.key())
                .or_default()
                .push((identity, received));
        }
    }
    let mut twins = BTreeMap::<StudentKey, Vec<String>>::new();
    for namesakes in by_name.values() {
        for &(identity, own) in namesakes {
            let is_twin = |(other_identity, other): &&(&StudentKey, &ReceivedHandIn)| {
                *other_identity != identity && own.hand_in.is_copy_of(&other.hand_in)
            };
            let files = namesakes
                .iter()
                .filter(is_twin)
                .take(MOST_LISTED)
                .map(|(_, other)| other.file.clone());
            twins.entry(identity.clone()).or_default().extend(files);
        }
    }
    for files in twins.values_mut() {
        files.sort_unstable();
        files.dedup();
    }
    twins
}

/// Marks all hand-ins of one student, and returns the row of the one that counts. The others are
/// added to `refused`. The order of the files plays no part.
fn best_of(own: Vec<ReceivedHandIn>, refused: &mut RefusedFiles) -> Row {
    let mut marked: Vec<_> = own
        .into_iter()
        .map(|received| (received.index, received.marked()))
        .collect();
    marked.sort_by_cached_key(|(_, (row, amount_of_work))| {
        // Earlier criteria outrank later ones. The course system's own files come first, because
        // anyone can type this student's name. The notes and the file name only break ties.
        let merit = (
            !row.is_from_outside,
            row.saved,
            *amount_of_work,
            row.total(),
            row.notes.clone(),
        );
        (Reverse(merit), row.file().to_owned())
    });
    let (indices, rows): (Vec<_>, Vec<_>) = marked
        .into_iter()
        .map(|(index, (row, _))| (index, row))
        .unzip();
    let best = Row::from_hand_ins(rows, 0);
    for (&index, other) in indices[1..].iter().zip(&best.others) {
        let (student, reason) = (other.student(), best.reason_over(other));
        let cause = msg!(
            marking_second,
            student,
            total = other.total(),
            file = best.file(),
            reason
        );
        refused.insert(index, (other.file().into(), HomeworkError(cause)));
    }
    best
}
