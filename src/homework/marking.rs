//! A class's files to a table of marks. No file can spoil another's.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};

use serde::{Deserialize, Serialize};

use super::archive::{File, MOST_FILES};
use super::hand_in::HandIn;
use super::moodle::Participant;
use super::student::spelling_key;
use super::{Assignment, HomeworkError, Row};
use crate::small_yard::natural;
use crate::words::msg;

/// The marking of one assignment. It goes a student at a time, so that a caller can stay live.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marking {
    assignment: Option<Assignment>,
    waiting: VecDeque<Waiting>,
    rows: Vec<Row>,
    refused: Vec<Refusal>,
}

/// One student.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Waiting {
    Unmarked(Received),
    /// It has no hand-in, or several, which had to be marked to find the one that counts.
    Ready(Row),
}

/// A hand-in for the assignment that is being marked.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Received {
    /// Among all files.
    index: usize,
    file: String,
    participant: Option<Participant>,
    hand_in: HandIn,
}

/// What tells one student from another.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Participant(Participant),
    Name(String),
}

/// A file that does not count.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// Its name, behind that of its zip.
    pub file: String,
    /// Why not.
    pub cause: HomeworkError,
}

impl Marking {
    /// Reads `files`. Without `assignment`, it takes the one that most students have handed in.
    ///
    /// A student is known by their folder in Moodle, or else by their name. Of their hand-ins the latest
    /// counts or, where they do not say, the one with the most work. The others are [refused](Self::refused).
    pub fn new(files: Vec<File>, assignment: Option<Assignment>) -> Self {
        let read = |(index, file): (usize, File)| {
            let text = if index < MOST_FILES { file.text } else { file.text.and(Err(too_many())) };
            (file.name, text.and_then(|text| HandIn::from_json(&text)))
        };
        let files: Vec<_> = files.into_iter().enumerate().map(read).collect();
        let assignment = assignment.or_else(|| most_common(files.iter().flat_map(|(_, hand_in)| hand_in)));

        let bearers = sole_bearers(&files);
        let (mut students, mut refused) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::new());
        for (index, (file, hand_in)) in files.into_iter().enumerate() {
            match hand_in.and_then(|hand_in| hand_in.only_for(assignment.as_ref())) {
                Ok(hand_in) => {
                    let participant =
                        Participant::of(&file).or_else(|| bearers.get(hand_in.student.key()).cloned());
                    let received = Received { index, file, participant, hand_in };
                    students.entry(received.owner()).or_default().push(received);
                }
                Err(cause) => drop(refused.insert(index, Refusal { file, cause })),
            }
        }
        let mut waiting = without_hand_in(refused.values(), &students);
        for mut own in students.into_values() {
            waiting.push(match own.len() {
                1 => Waiting::Unmarked(own.remove(0)),
                _ => Waiting::Ready(best_of(own, &mut refused)),
            });
        }
        waiting.sort_by_cached_key(|student| natural::key(&student.key()));
        Self {
            assignment,
            waiting: waiting.into(),
            rows: Vec::new(),
            refused: refused.into_values().collect(),
        }
    }

    /// Marks one more student, and says whether there was one.
    pub fn mark_next(&mut self) -> bool {
        let Some(student) = self.waiting.pop_front() else { return false };
        // They are sorted, so namesakes are neighbours.
        let neighbours =
            [self.rows.last().map(|row| spelling_key(row.student())), self.waiting.front().map(Waiting::key)];
        let has_namesake = neighbours.contains(&Some(student.key()));
        let mut row = match student {
            Waiting::Unmarked(received) => received.marked().0,
            Waiting::Ready(row) => row,
        };
        row.has_namesake = has_namesake;
        row.others.iter_mut().for_each(|other| other.has_namesake = has_namesake);
        self.rows.push(row);
        true
    }

    /// Marks all that wait.
    pub fn finish(&mut self) {
        while self.mark_next() {}
    }

    /// How many students are still to be marked.
    pub fn waiting(&self) -> usize {
        self.waiting.len()
    }

    /// `None` if none was given and no file is a hand-in.
    pub fn assignment(&self) -> Option<&Assignment> {
        self.assignment.as_ref()
    }

    /// The students marked so far, in order of name or number.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// In the order of the files.
    pub fn refused(&self) -> &[Refusal] {
        &self.refused
    }
}

impl Refusal {
    /// Whether it is a good hand-in, and another of the student's counts.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn is_second(&self) -> bool {
        self.cause.0.name() == "marking_second"
    }
}

impl Waiting {
    fn key(&self) -> String {
        match self {
            Self::Unmarked(received) => received.hand_in.student.key().into(),
            Self::Ready(row) => spelling_key(row.student()),
        }
    }
}

impl Received {
    fn owner(&self) -> Owner {
        self.participant
            .clone()
            .map_or_else(|| Owner::Name(self.hand_in.student.key().into()), Owner::Participant)
    }

    fn marked(self) -> (Row, usize) {
        Row::marked(self.file, self.participant, &self.hand_in)
    }
}

/// For each name that just one participant has in Moodle, or has typed: that participant.
/// A hand-in that comes from outside Moodle under such a name is theirs.
fn sole_bearers(files: &[(String, Result<HandIn, HomeworkError>)]) -> BTreeMap<String, Participant> {
    let mut bearers: BTreeMap<String, BTreeSet<Participant>> = BTreeMap::new();
    for (file, hand_in) in files {
        let Some(participant) = Participant::of(file) else { continue };
        let typed = hand_in.iter().map(|hand_in| hand_in.student.key().to_owned());
        for name in typed.chain([spelling_key(&participant.name)]) {
            bearers.entry(name).or_default().insert(participant.clone());
        }
    }
    bearers.retain(|_, all| all.len() == 1);
    bearers.into_iter().filter_map(|(name, mut all)| Some((name, all.pop_first()?))).collect()
}

/// A row for each participant who has only refused files, with the most telling cause.
fn without_hand_in<'a>(
    refused: impl Iterator<Item = &'a Refusal>,
    students: &BTreeMap<Owner, Vec<Received>>,
) -> Vec<Waiting> {
    let mut refused: Vec<_> = refused.collect();
    refused.sort_by_key(|refusal| (!refusal.file.contains(".json"), &refusal.file));
    let mut rows = BTreeMap::new();
    for refusal in refused {
        let Some(participant) = Participant::of(&refusal.file) else { continue };
        let owner = Owner::Participant(participant.clone());
        if !students.contains_key(&owner) {
            rows.entry(owner).or_insert_with(|| Waiting::Ready(Row::unmarked(participant, refusal.clone())));
        }
    }
    rows.into_values().collect()
}

/// The order of the files plays no part. Those that do not count join `refused`.
fn best_of(own: Vec<Received>, refused: &mut BTreeMap<usize, Refusal>) -> Row {
    let mut marked: Vec<_> = own.into_iter().map(|received| (received.index, received.marked())).collect();
    marked.sort_by_cached_key(|(_, (row, work))| {
        (Reverse((row.saved, *work, row.total(), row.notes.clone())), row.file().to_owned())
    });
    let (indices, rows): (Vec<_>, Vec<_>) = marked.into_iter().map(|(index, (row, _))| (index, row)).unzip();
    let best = Row::counting(rows, 0);
    for (&index, other) in indices[1..].iter().zip(&best.others) {
        let (student, reason) = (other.student(), best.reason_over(other));
        let cause = msg!(marking_second, student, total = other.total(), file = best.file(), reason);
        refused.insert(index, Refusal { file: other.file().into(), cause: HomeworkError(cause) });
    }
    best
}

fn too_many() -> HomeworkError {
    HomeworkError(msg!(marking_too_many, limit = MOST_FILES))
}

/// Each student has one vote for an assignment. In a tie, the one that got there first wins.
fn most_common<'a>(hand_ins: impl Iterator<Item = &'a HandIn>) -> Option<Assignment> {
    let mut students: HashMap<String, Vec<&str>> = HashMap::new();
    let (mut best, mut most) = (None, 0);
    for hand_in in hand_ins {
        let voters = students.entry(hand_in.assignment.to_string()).or_default();
        if !voters.contains(&hand_in.student.key()) {
            voters.push(hand_in.student.key());
        }
        if voters.len() > most {
            (best, most) = (Some(&hand_in.assignment), voters.len());
        }
    }
    best.cloned()
}
