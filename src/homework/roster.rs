//! Who is one student among a class's files, and which of their hand-ins counts.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::hand_in::HandIn;
use super::moodle::Participant;
use super::student::spelling_key;
use super::{Assignment, HomeworkError, Row};
use crate::small_yard::natural;
use crate::words::msg;

/// A file's name, and what was read from it.
type Read = (String, Result<HandIn, HomeworkError>);
/// By a file's index: its name, and why it does not count.
type Refused = BTreeMap<usize, (String, HomeworkError)>;

/// One student.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Entry {
    Unmarked(Received),
    /// With no hand-in, or with several, which had to be marked to find the one that counts.
    Marked(Row),
}

/// A hand-in for the assignment that is being marked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Received {
    /// Among all files.
    index: usize,
    file: String,
    participant: Option<Participant>,
    hand_in: HandIn,
}

/// What tells one student from another: a name's key and, in Moodle, a number.
type Identity = (String, Option<u64>);

fn identity(participant: &Participant) -> Identity {
    (spelling_key(&participant.name), Some(participant.number))
}

impl Entry {
    /// That of the student's name.
    pub fn key(&self) -> String {
        match self {
            Self::Unmarked(received) => received.hand_in.student.key().into(),
            Self::Marked(row) => spelling_key(row.student()),
        }
    }

    pub fn marked(self) -> Row {
        match self {
            Self::Unmarked(received) => received.marked().0,
            Self::Marked(row) => row,
        }
    }
}

impl Received {
    fn identity(&self) -> Identity {
        self.participant.as_ref().map_or_else(|| (self.hand_in.student.key().into(), None), identity)
    }

    fn marked(self) -> (Row, usize) {
        Row::marked(self.file, self.participant, &self.hand_in)
    }
}

/// The students in order of name, and the files that do not count in their own order, each with its cause.
pub(super) fn of(
    files: Vec<Read>,
    assignment: Option<&Assignment>,
) -> (Vec<Entry>, Vec<(String, HomeworkError)>) {
    let bearers = sole_bearers(&files);
    let (mut students, mut refused) = (BTreeMap::<Identity, Vec<Received>>::new(), Refused::new());
    for (index, (file, hand_in)) in files.into_iter().enumerate() {
        match hand_in.and_then(|hand_in| hand_in.only_for(assignment)) {
            Ok(hand_in) => {
                let participant =
                    Participant::of(&file).or_else(|| bearers.get(hand_in.student.key()).cloned());
                let received = Received { index, file, participant, hand_in };
                students.entry(received.identity()).or_default().push(received);
            }
            Err(cause) => drop(refused.insert(index, (file, cause))),
        }
    }
    let mut unmarked = with_refused_files(&refused);
    unmarked.retain(|identity, _| !students.contains_key(identity));
    let mut entries: Vec<_> = unmarked.into_values().map(Entry::Marked).collect();
    for mut own in students.into_values() {
        entries.push(match own.len() {
            1 => Entry::Unmarked(own.remove(0)),
            _ => Entry::Marked(best_of(own, &mut refused)),
        });
    }
    entries.sort_by_cached_key(|entry| (natural::key(&entry.key()), entry.key()));
    (entries, refused.into_values().collect())
}

/// For each name that just one participant has in Moodle, or has typed: that participant.
/// A hand-in that comes from outside Moodle under such a name is theirs.
fn sole_bearers(files: &[Read]) -> BTreeMap<String, Participant> {
    let (mut bearers, mut shared) = (BTreeMap::new(), BTreeSet::new());
    for (file, hand_in) in files {
        let Some(participant) = Participant::of(file) else { continue };
        let typed = hand_in.iter().map(|hand_in| hand_in.student.key().to_owned());
        for name in typed.chain([spelling_key(&participant.name)]) {
            let first = bearers.entry(name.clone()).or_insert_with(|| participant.clone());
            if identity(first) != identity(&participant) {
                shared.insert(name);
            }
        }
    }
    bearers.retain(|name, _| !shared.contains(name));
    bearers
}

/// A row with no marks for each participant who has a refused file. A hand-in's cause says the most.
fn with_refused_files(refused: &Refused) -> BTreeMap<Identity, Row> {
    let mut refused: Vec<_> = refused.values().collect();
    refused.sort_by_key(|(file, _)| (!file.contains(".json"), file));
    let mut rows = BTreeMap::new();
    for (file, cause) in refused {
        if let Some(participant) = Participant::of(file) {
            rows.entry(identity(&participant))
                .or_insert_with(|| Row::unmarked(participant, file.clone(), cause.clone()));
        }
    }
    rows
}

/// The order of the files plays no part. Those that do not count join `refused`.
fn best_of(own: Vec<Received>, refused: &mut Refused) -> Row {
    let mut marked: Vec<_> = own.into_iter().map(|received| (received.index, received.marked())).collect();
    marked.sort_by_cached_key(|(_, (row, work))| {
        (Reverse((row.saved, *work, row.total(), row.notes.clone())), row.file().to_owned())
    });
    let (indices, rows): (Vec<_>, Vec<_>) = marked.into_iter().map(|(index, (row, _))| (index, row)).unzip();
    let best = Row::counting(rows, 0);
    for (&index, other) in indices[1..].iter().zip(&best.others) {
        let (student, reason) = (other.student(), best.reason_over(other));
        let cause = msg!(marking_second, student, total = other.total(), file = best.file(), reason);
        refused.insert(index, (other.file().into(), HomeworkError(cause)));
    }
    best
}
