//! Finds the account that each of a class's files belongs to.
//!
//! Moodle's names cannot be mistaken for anything else, but those of Canvas and ILIAS can. For
//! example, a teacher's own folder `hand_ins_week_3` has the form of a student's folder in ILIAS.
//! Such a name is taken for an account only if the files in it and beside it look like a course
//! system's download.

use std::collections::{BTreeMap, BTreeSet};

use super::account::{Account, AccountId, CourseSystem};
use super::student::Student;

/// The most typed names in the files of one student, who may misspell their name or add a
/// classmate's file. A folder with more names is more likely that of a class.
const MOST_NAMES_OF_ONE_STUDENT: usize = 3;
/// The folder in which ILIAS puts the students' folders, in German and in English.
const ILIAS_FOLDERS: [&str; 2] = ["Abgaben", "Submissions"];

/// A part of a path that has the form of an account's name.
struct AccountCandidate {
    account: Account,
    is_folder: bool,
    download: DownloadKey,
}

/// The features that all candidates from one download share. Candidates are compared only with
/// others that have the same features.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct DownloadKey {
    system: &'static str,
    /// The number of parts of the path that stand before the candidate.
    depth: usize,
    /// Whether a teacher is unlikely to choose such a name for a file or folder of their own.
    is_distinctive: bool,
}

/// A summary of all files that belong to one candidate.
#[derive(Default)]
struct CandidateFiles<'a> {
    /// The keys of the names that are typed in the candidate's hand-ins.
    typed_names: BTreeSet<&'a str>,
    /// Whether one of the typed names is the account's own name.
    is_confirmed: bool,
    /// The spellings of the account's own name. A number that occurs with two names is not a course
    /// system's id.
    own_names: BTreeSet<&'a str>,
    /// Whether some path has a further candidate inside this one, as in a folder of students'
    /// folders.
    has_inner_candidate: bool,
}

/// All candidates with the same [`DownloadKey`].
type Download<'a> = BTreeMap<AccountId, CandidateFiles<'a>>;

impl CandidateFiles<'_> {
    fn looks_like_one_student(&self) -> bool {
        self.is_confirmed || (self.typed_names.len() <= 1 && !self.has_inner_candidate)
    }
}

/// Returns the account of each file, if it has one. A file is given by its path and by the student
/// who is named in it.
pub(super) fn of(files: &[(&str, Option<&Student>)]) -> Vec<Option<Account>> {
    let candidates: Vec<_> = files.iter().map(|(path, _)| candidates_in(path)).collect();
    let mut downloads = BTreeMap::<DownloadKey, Download<'_>>::new();
    for (in_path, &(_, student)) in candidates.iter().zip(files) {
        for (index, candidate) in in_path.iter().enumerate() {
            let account = &candidate.account;
            let contents = downloads
                .entry(candidate.download)
                .or_default()
                .entry(account.id())
                .or_default();
            contents.typed_names.extend(student.map(Student::key));
            contents.is_confirmed |=
                student.is_some_and(|student| account.has_name(student.name()));
            contents.own_names.insert(&account.name);
            contents.has_inner_candidate |= index + 1 < in_path.len();
        }
    }
    // The outermost account counts, because a student can choose any names within their own folder
    // or zip.
    let owner = |in_path: &Vec<AccountCandidate>| {
        let outermost = in_path
            .iter()
            .find(|candidate| is_account(candidate, &downloads[&candidate.download]));
        outermost.map(|candidate| candidate.account.clone())
    };
    candidates.iter().map(owner).collect()
}

/// Returns the candidates in `path`, from the outermost to the innermost.
fn candidates_in(path: &str) -> Vec<AccountCandidate> {
    let parts: Vec<_> = path.split(['/', '\\']).collect();
    let candidate = |depth: usize| {
        let is_folder = depth + 1 < parts.len();
        let account = Account::named_by(parts[depth], is_folder)?;
        let is_distinctive = match &account.system {
            CourseSystem::Moodle => true,
            CourseSystem::Canvas { has_likely_ids, .. } => *has_likely_ids,
            CourseSystem::Ilias { .. } => parts[..depth]
                .iter()
                .any(|part| ILIAS_FOLDERS.contains(part)),
        };
        let download = DownloadKey {
            system: account.system.name(),
            depth,
            is_distinctive,
        };
        Some(AccountCandidate {
            account,
            is_folder,
            download,
        })
    };
    (0..parts.len()).filter_map(candidate).collect()
}

/// Decides whether `candidate` is a real account. `siblings` includes the candidate itself.
fn is_account(candidate: &AccountCandidate, siblings: &Download<'_>) -> bool {
    let account = &candidate.account;
    if account.system == CourseSystem::Moodle {
        return true;
    }
    let contents = &siblings[&account.id()];
    if contents.own_names.len() > 1 {
        return false;
    }
    let student_count = siblings
        .values()
        .filter(|other| other.looks_like_one_student())
        .count();
    let has_few_names = contents.typed_names.len() <= MOST_NAMES_OF_ONE_STUDENT;
    if candidate.download.is_distinctive {
        // The only doubt is whether this is the folder of a whole class. Its siblings can settle
        // that, so a student cannot escape their account by what they put into their files.
        let most_are_students = 2 * student_count > siblings.len();
        let is_among_students = most_are_students || (student_count > 0 && has_few_names);
        return !candidate.is_folder || contents.looks_like_one_student() || is_among_students;
    }
    if contents.is_confirmed {
        return has_few_names;
    }
    // The student may have typed a number or a classmate's name. Then something else must show
    // that the files come from a course system.
    let has_confirmed_sibling = siblings.values().any(|other| other.is_confirmed);
    let is_ilias = matches!(account.system, CourseSystem::Ilias { .. });
    let has_capitals = account
        .name
        .split(' ')
        .all(|word| word.starts_with(char::is_uppercase));
    let looks_like_ilias = is_ilias && (student_count > 1 || has_capitals);
    contents.typed_names.len() <= 1 && (has_confirmed_sibling || looks_like_ilias)
}
