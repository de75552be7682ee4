//! Turns a class's files into a table of marks. A bad file never affects the marks from other
//! files.

use std::collections::{HashMap, VecDeque};

use serde::{Deserialize, Serialize};

use super::archive::{File, MOST_FILES};
use super::hand_in::HandIn;
use super::roster::{self, WaitingStudent};
use super::{Assignment, HomeworkError, Row};
use crate::words::msg;

/// The marking of one assignment. It marks one student at a time, so that a caller can show
/// progress and stay responsive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marking {
    assignment: Option<Assignment>,
    waiting: VecDeque<WaitingStudent>,
    rows: Vec<Row>,
    refused: Vec<Refusal>,
}

/// A file that does not count.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// The file's name. For a file in a zip, the zip's name comes first.
    pub file: String,
    /// The reason why the file does not count.
    pub cause: HomeworkError,
}

impl Marking {
    /// Reads `files`. Without `assignment`, it marks the assignment that most students handed in.
    ///
    /// A student is known by the id that Moodle, Canvas or ILIAS puts in the name of their file or
    /// folder, or else by the name that they typed.
    ///
    /// If a student has several hand-ins, one from the course system goes before one that has only
    /// the student's name. Then the latest counts. If the files have no time of saving, the one
    /// with the most work counts. The others are [refused](Self::refused).
    pub fn new(files: Vec<File>, assignment: Option<Assignment>) -> Self {
        let read = |(index, file): (usize, File)| {
            let text = if index < MOST_FILES {
                file.text
            } else {
                file.text.and(Err(too_many()))
            };
            (file.name, text.and_then(|text| HandIn::from_json(&text)))
        };
        let files: Vec<_> = files.into_iter().enumerate().map(read).collect();
        let assignment =
            assignment.or_else(|| most_common(files.iter().flat_map(|(_, hand_in)| hand_in)));

        let (students, refused) = roster::of(files, assignment.as_ref());
        let refused = refused
            .into_iter()
            .map(|(file, cause)| Refusal { file, cause })
            .collect();
        Self {
            assignment,
            waiting: students.into(),
            rows: Vec::new(),
            refused,
        }
    }

    /// Marks one more student, and returns whether one was waiting.
    pub fn mark_next(&mut self) -> bool {
        let Some(student) = self.waiting.pop_front() else {
            return false;
        };
        self.rows.push(student.marked());
        true
    }

    /// Marks all students who are still waiting.
    pub fn finish(&mut self) {
        while self.mark_next() {}
    }

    /// Returns how many students are still to be marked.
    pub fn waiting(&self) -> usize {
        self.waiting.len()
    }

    /// Returns the assignment that is being marked. It is `None` if none was given and no file is a
    /// hand-in.
    pub fn assignment(&self) -> Option<&Assignment> {
        self.assignment.as_ref()
    }

    /// Returns the students marked so far, in order of name or number.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Returns the files that do not count, in the order in which they were given.
    pub fn refused(&self) -> &[Refusal] {
        &self.refused
    }
}

impl Refusal {
    /// Returns whether the file is a good hand-in that was refused only because another hand-in of
    /// the same student counts.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn is_superseded(&self) -> bool {
        self.cause.0.name() == "marking_second"
    }
}

fn too_many() -> HomeworkError {
    HomeworkError(msg!(marking_too_many, limit = MOST_FILES))
}

/// Returns the assignment that most students handed in. In a tie, the assignment that reached that
/// number first wins.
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
