//! Which account each of a class's files belongs to.
//!
//! Moodle's names cannot be mistaken. Those of Canvas and ILIAS can: a teacher's own folder
//! `hand_ins_week_3` has the form of a student's folder in ILIAS. So such a name counts only if the files
//! in it and beside it look like a course system's download.

use std::collections::{BTreeMap, BTreeSet};

use super::account::{Account, AccountId, CourseSystem};

/// A student may misspell their name, or add a classmate's file. A folder with more names is rather a class's.
const MOST_NAMES_OF_ONE_STUDENT: usize = 3;
/// The folder in which ILIAS puts the students' folders, in German and in English.
const ILIAS_FOLDERS: [&str; 2] = ["Abgaben", "Submissions"];

/// A part of a path that has the form of an account's name.
struct Candidate<'a> {
    account: Account,
    /// The name of the folder or the zip that holds it.
    parent: &'a str,
    /// How many parts of the path stand before it.
    depth: usize,
}

/// What the files of one candidate show, taken together.
#[derive(Default)]
struct Contents<'a> {
    typed_names: BTreeSet<&'a str>,
    /// The spellings of the account's own name. One id with two names is no course system's id.
    own_names: BTreeSet<String>,
    has_inner_candidate: bool,
}

/// The candidates of one system at one depth, which a download would have made together.
type Listing<'a> = BTreeMap<AccountId, Contents<'a>>;

impl Candidate<'_> {
    fn listing(&self) -> (&'static str, usize) {
        (self.account.system.name(), self.depth)
    }
}

impl Contents<'_> {
    fn is_plainly_one_student(&self) -> bool {
        self.typed_names.len() <= 1 && !self.has_inner_candidate
    }
}

/// For each file, given by its path and the key of the name that is typed in it: its account, if it has one.
pub(super) fn of(files: &[(&str, Option<&str>)]) -> Vec<Option<Account>> {
    let candidates: Vec<_> = files.iter().map(|(path, _)| candidates_in(path)).collect();
    let mut listings = BTreeMap::<_, Listing<'_>>::new();
    for (in_path, &(_, typed_name)) in candidates.iter().zip(files) {
        for (index, candidate) in in_path.iter().enumerate() {
            let listing = listings.entry(candidate.listing()).or_default();
            let contents = listing.entry(candidate.account.id()).or_default();
            contents.typed_names.extend(typed_name);
            contents.own_names.insert(candidate.account.name.clone());
            contents.has_inner_candidate |= index + 1 < in_path.len();
        }
    }
    // The outermost account counts, since a student chooses the names within their own folder or zip.
    let owner = |in_path: &Vec<Candidate<'_>>| {
        let outermost =
            in_path.iter().find(|candidate| is_account(candidate, &listings[&candidate.listing()]));
        outermost.map(|candidate| candidate.account.clone())
    };
    candidates.iter().map(owner).collect()
}

/// From the outermost to the innermost.
fn candidates_in(path: &str) -> Vec<Candidate<'_>> {
    let parts: Vec<_> = path.split(['/', '\\']).collect();
    let candidate = |depth: usize| {
        let account = Account::named_by(parts[depth], depth + 1 < parts.len())?;
        let parent = depth.checked_sub(1).map_or("", |above| parts[above]);
        Some(Candidate { account, parent, depth })
    };
    (0..parts.len()).filter_map(candidate).collect()
}

fn is_account(candidate: &Candidate<'_>, listing: &Listing<'_>) -> bool {
    if candidate.account.system == CourseSystem::Moodle {
        return true;
    }
    let contents = &listing[&candidate.account.id()];
    if contents.own_names.len() > 1 {
        return false;
    }
    let plain = listing.values().filter(|contents| contents.is_plainly_one_student()).count();
    let (doubtful, can_be_one_student) =
        (listing.len() - plain, contents.typed_names.len() <= MOST_NAMES_OF_ONE_STUDENT);
    // In a real download, a student must not get out of their account by what they put into their files.
    let is_in_download = plain > doubtful || (plain == doubtful && can_be_one_student);
    match candidate.account.system {
        // ILIAS's form is so common that one folder alone does not show a download.
        CourseSystem::Ilias { .. } => {
            let is_in_ilias_folder = ILIAS_FOLDERS.contains(&candidate.parent);
            (is_in_download && listing.len() > 1) || (is_in_ilias_folder && can_be_one_student)
        }
        _ => is_in_download,
    }
}
