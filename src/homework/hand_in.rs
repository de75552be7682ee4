//! The file that a student hands in.

use serde::{Deserialize, Serialize};

use super::attempt::{Attempt, Work};
use super::student::Student;
use super::{Assignment, HomeworkError};
use crate::words::{Message, msg};

const FORMAT: &str = "humpyard-hand-in";
const VERSION: u32 = 1;
/// Twice what the most tasks with the most moves come to.
pub(super) const MOST_BYTES: usize = 256 * 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct HandIn {
    pub assignment: Assignment,
    pub student: Student,
    /// By task, each of its task's kind.
    work: Vec<Work>,
}

/// Read first, since a later version may differ in all else.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    version: u32,
    assignment: String,
    student: String,
    work: Vec<Work>,
}

impl HandIn {
    /// With no task begun.
    pub fn new(assignment: Assignment, student: Student) -> Self {
        let work = assignment.tasks().iter().map(|task| Work::none(task.kind)).collect();
        Self { assignment, student, work }
    }

    /// Keeps the state of an attempt that came from [`Self::attempts`] at this index.
    pub fn record(&mut self, task: usize, attempt: &Attempt) {
        self.work[task] = attempt.work();
    }

    /// Each task as the student left it, and whether all of its work could be replayed.
    pub fn attempts(&self) -> Vec<(Attempt, bool)> {
        let replayed = |(mut attempt, work): (Attempt, &Work)| {
            let is_whole = attempt.replay(work);
            (attempt, is_whole)
        };
        self.assignment.attempts(&self.student).into_iter().zip(&self.work).map(replayed).collect()
    }

    pub fn has_same_work(&self, other: &Self) -> bool {
        self.work == other.work
    }

    /// Safe on every file system.
    pub fn file_name(&self) -> String {
        let is_unsafe = |character: char| character.is_ascii() && !character.is_ascii_alphanumeric();
        let name: String = self.student.name().replace(is_unsafe, "-").chars().take(40).collect();
        format!("humpyard-{}-{name}.json", self.assignment.id())
    }

    pub fn to_json(&self) -> String {
        let stored = Stored {
            format: FORMAT.into(),
            version: VERSION,
            assignment: self.assignment.to_string(),
            student: self.student.name().into(),
            work: self.work.clone(),
        };
        serde_json::to_string(&stored).unwrap_or_default()
    }

    pub fn from_json(text: &str) -> Result<Self, HomeworkError> {
        let text = text.trim_start_matches('\u{feff}');
        let stored = read(text).map_err(HomeworkError)?;
        let (assignment, student) =
            (stored.assignment.parse::<Assignment>()?, Student::new(&stored.student)?);
        if !stored.work.iter().map(Work::kind).eq(assignment.tasks().iter().map(|task| task.kind)) {
            return Err(HomeworkError(msg!(hand_in_other_tasks)));
        }
        Ok(Self { assignment, student, work: stored.work })
    }
}

fn read(text: &str) -> Result<Stored, Message> {
    if text.len() > MOST_BYTES {
        return Err(too_large());
    }
    match serde_json::from_str::<Header>(text) {
        Ok(header) if header.format != FORMAT => Err(msg!(hand_in_foreign)),
        Ok(header) if header.version > VERSION => Err(msg!(hand_in_newer)),
        Ok(Header { version: VERSION, .. }) => serde_json::from_str(text).map_err(|_| msg!(hand_in_damaged)),
        _ if text.trim().is_empty() => Err(msg!(hand_in_empty)),
        _ if text.contains(FORMAT) => Err(msg!(hand_in_damaged)),
        _ => Err(msg!(hand_in_foreign)),
    }
}

pub(super) fn too_large() -> Message {
    msg!(hand_in_too_large, kilobytes = MOST_BYTES / 1024)
}
