//! A class's files to a table of marks. No file can spoil another's.

use std::collections::{HashMap, VecDeque};

use serde::{Deserialize, Serialize};

use super::archive::{File, MOST_FILES};
use super::hand_in::HandIn;
use super::mark::Mark;
use super::{Assignment, HomeworkError, notes};
use crate::small_yard::natural;
use crate::words::{Message, msg};

/// The marking of one assignment. It goes a hand-in at a time, so that a caller can stay live.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marking {
    assignment: Option<Assignment>,
    waiting: VecDeque<(String, HandIn)>,
    rows: Vec<Row>,
    refused: Vec<Refusal>,
}

/// One student's marks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    file: String,
    student: String,
    /// By task: the [`notes`] of what could be replayed, to be played in the yard.
    pub(crate) notes: Vec<String>,
    /// By task.
    pub(crate) marks: Vec<Mark>,
}

/// A file that was not marked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// Its name, behind that of its zip.
    pub file: String,
    /// Why not.
    pub cause: HomeworkError,
}

impl Marking {
    /// Reads `files` and marks none yet. Without `assignment`, it takes the one that most students
    /// have handed in. Of two hand-ins by one student, the first counts.
    pub fn new(files: Vec<File>, assignment: Option<Assignment>) -> Self {
        let read = |(index, file): (usize, File)| {
            let text = if index < MOST_FILES { file.text } else { file.text.and(Err(too_many())) };
            (file.name, text.and_then(|text| HandIn::from_json(&text)))
        };
        let files: Vec<_> = files.into_iter().enumerate().map(read).collect();
        let assignment = assignment.or_else(|| most_common(files.iter().flat_map(|(_, hand_in)| hand_in)));
        let mut marking =
            Self { assignment, waiting: VecDeque::new(), rows: Vec::new(), refused: Vec::new() };
        for (file, hand_in) in files {
            match hand_in.and_then(|hand_in| marking.admit(hand_in).map_err(HomeworkError)) {
                Ok(hand_in) => marking.waiting.push_back((file, hand_in)),
                Err(cause) => marking.refused.push(Refusal { file, cause }),
            }
        }
        marking
            .waiting
            .make_contiguous()
            .sort_by_cached_key(|(_, hand_in)| natural::key(hand_in.student.key()));
        marking
    }

    fn admit(&self, hand_in: HandIn) -> Result<HandIn, Message> {
        let student = hand_in.student.name();
        if self.assignment.as_ref() != Some(&hand_in.assignment) {
            let (title, id) = (hand_in.assignment.title(), hand_in.assignment.id());
            return Err(msg!(marking_other_assignment, student, titled = !title.is_empty(), title, id));
        }
        match self.waiting.iter().find(|(_, first)| first.student.key() == hand_in.student.key()) {
            Some((file, first)) => {
                Err(msg!(marking_second, student, file = file.as_str(), same = first.has_same_work(&hand_in)))
            }
            None => Ok(hand_in),
        }
    }

    /// Marks one more hand-in, and says whether there was one.
    pub fn mark_next(&mut self) -> bool {
        let Some((file, hand_in)) = self.waiting.pop_front() else { return false };
        let attempts = hand_in.attempts();
        let marks = attempts.iter().map(|(attempt, is_whole)| Mark::of(attempt, *is_whole)).collect();
        let notes = attempts.iter().map(|(attempt, _)| notes::write(&attempt.choices())).collect();
        self.rows.push(Row { file, student: hand_in.student.name().into(), notes, marks });
        true
    }

    /// Marks all that wait.
    pub fn finish(&mut self) {
        while self.mark_next() {}
    }

    /// How many hand-ins are still to be marked.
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

impl Row {
    /// The name or number, as the student spelled it.
    pub fn student(&self) -> &str {
        &self.student
    }

    /// The hand-in's name, behind that of its zip.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The mark for each task, from 0 to 100.
    pub fn percents(&self) -> impl Iterator<Item = usize> {
        self.marks.iter().map(|mark| mark.percent)
    }

    /// Their mean, to the nearest whole number.
    pub fn total(&self) -> usize {
        (self.percents().sum::<usize>() + self.marks.len() / 2) / self.marks.len()
    }

    /// That of the first task without a full mark.
    pub(crate) fn first_mistake(&self) -> Option<Message> {
        let in_task = |(task, mark): (usize, &Mark)| {
            Some(msg!(marking_in_task, task, cause = mark.first_mistake()?.clone()))
        };
        (1..).zip(&self.marks).find_map(in_task)
    }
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
