//! The file that a student hands in.

use serde::{Deserialize, Serialize};

use super::attempt::{Attempt, Work};
use super::student::{Student, safe_for_file_name};
use super::{Assignment, HomeworkError, Version};
use crate::words::{Message, msg};

const FORMAT: &str = "humpyard-hand-in";
/// The size limit of a hand-in. It is twice the size of a hand-in with the most tasks and the most
/// moves.
pub(crate) const MOST_BYTES: usize = 256 * 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct HandIn {
    pub assignment: Assignment,
    pub student: Student,
    /// The time of saving, in milliseconds since 1970. Hand-ins of version 1 do not have it.
    pub saved: Option<u64>,
    /// The work on each task of the assignment. Each entry has the same kind as its task.
    work: Vec<Work>,
}

/// The fields that are read first, because a later version may change all the others.
#[derive(Deserialize)]
struct HandInHeader {
    format: String,
    version: u32,
}

/// A hand-in as its JSON file holds it.
#[derive(Serialize, Deserialize)]
struct StoredHandIn {
    format: String,
    version: u32,
    assignment: String,
    student: String,
    /// This field accepts any JSON value, because version 1 ignores it whatever its type is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    saved: Option<serde_json::Value>,
    work: Vec<Work>,
}

impl HandIn {
    /// Makes a hand-in in which no task has been begun.
    pub fn new(assignment: Assignment, student: Student) -> Self {
        let work = assignment
            .tasks()
            .iter()
            .map(|task| Work::none(task.kind))
            .collect();
        Self {
            assignment,
            student,
            saved: None,
            work,
        }
    }

    /// Returns the hand-in if it is for `assignment`, and otherwise the reason to refuse it.
    pub fn only_for(self, assignment: Option<&Assignment>) -> Result<Self, HomeworkError> {
        if assignment == Some(&self.assignment) {
            return Ok(self);
        }
        let student = self.student.name();
        let title = self.assignment.title();
        let id = self.assignment.id();
        Err(HomeworkError(msg!(
            marking_other_assignment,
            student,
            titled = !title.is_empty(),
            title,
            id
        )))
    }

    /// Returns whether both are the same file, perhaps loaded and saved again. Two namesakes who
    /// have done nothing also have the same work, so empty hand-ins must have the same time of
    /// saving too.
    pub(super) fn is_copy_of(&self, other: &Self) -> bool {
        let is_begun = self
            .work
            .iter()
            .any(|work| *work != Work::none(work.kind()));
        let has_same_work = self.student.key() == other.student.key() && self.work == other.work;
        has_same_work && (is_begun || self.saved == other.saved)
    }

    /// Stores the work of `attempt`, which must have come from [`Self::attempts`] at the index
    /// `task`.
    pub fn record(&mut self, task: usize, attempt: &Attempt) {
        self.work[task] = attempt.work();
    }

    /// Returns each task as the student left it, and whether all of its work could be replayed.
    pub fn attempts(&self) -> Vec<(Attempt, bool)> {
        let fresh = self.assignment.attempts(&self.student);
        let mut replayed = Vec::new();
        for (mut attempt, work) in fresh.into_iter().zip(&self.work) {
            let is_whole = attempt.replay(work);
            replayed.push((attempt, is_whole));
        }
        replayed
    }

    /// Returns the name under which the hand-in is saved, without its extension.
    pub fn file_name(&self) -> String {
        format!(
            "humpyard-{}-{}",
            self.assignment.id(),
            safe_for_file_name(self.student.name())
        )
    }

    pub fn to_json(&self) -> String {
        let stored = StoredHandIn {
            format: FORMAT.into(),
            version: self.assignment.version() as u32,
            assignment: self.assignment.to_string(),
            student: self.student.name().into(),
            saved: self
                .saved
                .filter(|_| self.assignment.version() != Version::One)
                .map(Into::into),
            work: self.work.clone(),
        };
        serde_json::to_string(&stored).unwrap_or_default()
    }

    pub fn from_json(text: &str) -> Result<Self, HomeworkError> {
        let text = text.trim_start_matches('\u{feff}');
        let stored = parse_stored(text).map_err(HomeworkError)?;
        let assignment: Assignment = stored.assignment.parse()?;
        let student = Student::new(&stored.student)?;
        if stored.version != assignment.version() as u32 {
            return Err(HomeworkError(msg!(hand_in_damaged)));
        }
        let kinds_set = assignment.tasks().iter().map(|task| task.kind);
        let kinds_handed_in = stored.work.iter().map(Work::kind);
        if !kinds_handed_in.eq(kinds_set) {
            return Err(HomeworkError(msg!(hand_in_other_tasks)));
        }
        let saved = stored
            .saved
            .and_then(|time| time.as_u64())
            .filter(|_| assignment.version() != Version::One);
        Ok(Self {
            assignment,
            student,
            saved,
            work: stored.work,
        })
    }
}

fn parse_stored(text: &str) -> Result<StoredHandIn, Message> {
    if text.len() > MOST_BYTES {
        return Err(too_large());
    }
    match serde_json::from_str::<HandInHeader>(text) {
        Ok(header) if header.format != FORMAT => Err(msg!(hand_in_foreign)),
        Ok(header) if header.version > Version::Two as u32 => Err(msg!(hand_in_newer)),
        Ok(HandInHeader { version: 1.., .. }) => {
            serde_json::from_str(text).map_err(|_| msg!(hand_in_damaged))
        }
        _ if text.trim().is_empty() => Err(msg!(hand_in_empty)),
        _ if text.contains(FORMAT) => Err(msg!(hand_in_damaged)),
        _ => Err(msg!(hand_in_foreign)),
    }
}

pub(crate) fn too_large() -> Message {
    msg!(hand_in_too_large, kilobytes = MOST_BYTES / 1024)
}
