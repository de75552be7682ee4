//! One student's line in the table of marks.

use serde::{Deserialize, Serialize};

use super::account::Account;
use super::hand_in::HandIn;
use super::mark::Mark;
use super::student::safe_for_file_name;
use super::{HomeworkError, notes};
use crate::words::{Argument, Message, msg};

/// One student's marks.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Row {
    file: String,
    student: String,
    /// The choices that could be replayed in each task, as [`notes`] writes them. The page plays
    /// them for the teacher.
    pub(crate) notes: Vec<String>,
    /// The mark for each task.
    pub(crate) marks: Vec<Mark>,
    /// The hand-in's time of saving, in milliseconds since 1970.
    pub(crate) saved: Option<u64>,
    #[serde(rename = "participant")]
    pub(crate) account: Option<Account>,
    /// Whether the hand-in came from outside the course system, so that only the name typed in it
    /// links it to `account`.
    pub(super) is_from_outside: bool,
    /// Whether another student has handed in under the same name.
    has_namesake: bool,
    /// A hand-in in the student's folder that could not be marked. It may be their latest work.
    unread: Option<String>,
    /// Other students' files that hold the same hand-in as one of this student's.
    pub(super) twin_files: Vec<String>,
    /// The reason why the row has no marks.
    pub(crate) fault: Option<HomeworkError>,
    /// The student's hand-ins that do not count.
    pub(crate) others: Vec<Row>,
    /// The rank of this hand-in among the student's hand-ins. Rank 0 counts, unless the teacher
    /// chooses another.
    pub(crate) rank: usize,
}

/// The fields of [`Row`] that hold for a student whichever of their hand-ins counts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Remarks {
    pub has_namesake: bool,
    pub unread: Option<String>,
    pub twin_files: Vec<String>,
}

impl Row {
    /// Marks `hand_in`. Also returns how much work it holds, which is the sum of the tasks'
    /// [`percent_attempted`](super::attempt::Attempt::percent_attempted).
    pub(super) fn marked(
        file: String,
        account: Option<Account>,
        hand_in: &HandIn,
    ) -> (Self, usize) {
        let version = hand_in.assignment.version();
        let mut row = Self {
            account,
            file,
            student: hand_in.student.name().into(),
            saved: hand_in.saved,
            ..Self::default()
        };
        let mut amount_of_work = 0;
        for (attempt, is_whole) in hand_in.attempts() {
            row.notes.push(notes::write(&attempt.choices()));
            row.marks.push(Mark::of(&attempt, is_whole, version));
            amount_of_work += attempt.percent_attempted();
        }
        (row, amount_of_work)
    }

    pub(super) fn unmarked(account: Account, file: String, cause: HomeworkError) -> Self {
        let student = account.name.clone();
        Self {
            file,
            student,
            account: Some(account),
            fault: Some(cause),
            ..Self::default()
        }
    }

    pub(super) fn set_remarks(&mut self, remarks: &Remarks) {
        for other in &mut self.others {
            other.set_remarks(remarks);
        }
        self.has_namesake = remarks.has_namesake;
        self.unread.clone_from(&remarks.unread);
        self.twin_files.clone_from(&remarks.twin_files);
    }

    /// Returns the name or number as the student spelled it. For a student without a hand-in, it
    /// returns their name in the course system.
    pub fn student(&self) -> &str {
        &self.student
    }

    /// Returns the hand-in's file name. For a file in a zip, the zip's name comes first.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// Returns `false` for a student who is known from the course system, but none of whose files
    /// could be marked.
    pub fn is_marked(&self) -> bool {
        self.fault.is_none()
    }

    /// Returns the mark for each task, from 0 to 100. There are none unless the row [is
    /// marked](Self::is_marked).
    pub fn percents(&self) -> impl Iterator<Item = usize> {
        self.marks.iter().map(|mark| mark.percent)
    }

    /// Returns the mean of the tasks' marks, rounded to the nearest whole number, or 0 if there are
    /// no marks.
    pub fn total(&self) -> usize {
        mean(self.percents()).unwrap_or(0)
    }

    /// Returns the first mistake in the first task without a full mark, or the reason why the row
    /// has no marks.
    pub(crate) fn first_mistake(&self) -> Option<Message> {
        if let Some(fault) = &self.fault {
            return Some(fault.message());
        }
        for (task, mark) in (1_usize..).zip(&self.marks) {
            if let Some(cause) = mark.first_mistake() {
                return Some(msg!(marking_in_task, task, cause = cause.clone()));
            }
        }
        None
    }

    /// Describes the student's account in the course system, unless the typed name already
    /// identifies it.
    pub(crate) fn identity(&self) -> Option<Message> {
        let account = self.account.as_ref()?;
        let is_unclear = self.has_namesake || !account.has_name(&self.student);
        is_unclear.then(|| account.description())
    }

    /// Returns what the teacher should check before relying on the mark.
    pub(crate) fn warnings(&self) -> Vec<Message> {
        let unread = self.unread.as_deref().map(|file| msg!(row_unread, file));
        unread
            .into_iter()
            .chain(twin_warning(&self.twin_files))
            .collect()
    }

    /// Returns why this hand-in counts rather than `other`.
    pub(crate) fn reason_over(&self, other: &Self) -> Message {
        if self.rank > 0 {
            msg!(counts_as_chosen)
        } else if other.is_from_outside && !self.is_from_outside {
            msg!(counts_as_from_system)
        } else if self.saved != other.saved {
            msg!(counts_as_latest)
        } else if self.notes == other.notes {
            msg!(counts_as_same)
        } else {
            msg!(counts_as_most_work)
        }
    }

    /// Says why this hand-in counts and lists the others, if the student has several.
    pub(crate) fn precedence(&self) -> Option<Message> {
        let reason = self.reason_over(self.others.first()?);
        let other = |other: &Self| msg!(row_other, file = other.file(), total = other.total());
        let others = Argument::list(self.others.iter().map(other));
        Some(msg!(
            row_several,
            count = self.others.len() + 1,
            reason,
            others
        ))
    }

    /// Returns all of the student's hand-ins, in order of rank.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn hand_ins(&self) -> Vec<Self> {
        let mut counted = self.clone();
        let mut all = std::mem::take(&mut counted.others);
        all.insert(self.rank, counted);
        all
    }

    /// Returns whether both rows come from the same hand-in, whether or not it counts.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn is_of_same_file(&self, other: &Self) -> bool {
        (&self.file, self.saved, &self.notes) == (&other.file, other.saved, &other.notes)
    }

    /// Makes one student's row from all their `hand_ins`, which are in order of rank. The one at
    /// the index `counted` counts.
    pub(crate) fn from_hand_ins(mut hand_ins: Vec<Self>, counted: usize) -> Self {
        for (rank, row) in hand_ins.iter_mut().enumerate() {
            row.rank = rank;
        }
        let counted = hand_ins.remove(counted);
        Self {
            others: hand_ins,
            ..counted
        }
    }

    /// Returns the name of the student's feedback file, without its extension.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn feedback_name(&self) -> String {
        match &self.account {
            Some(account) => account.feedback_name(),
            None => format!("feedback-{}", safe_for_file_name(&self.student)),
        }
    }
}

/// Returns the warning that other students handed in the same work as `files`, or `None` if there
/// are no such files.
pub(super) fn twin_warning(files: &[String]) -> Option<Message> {
    let names = Argument::list(files.iter().map(String::as_str));
    (!files.is_empty()).then(|| msg!(row_same_file, files = names))
}

/// Returns the mean, rounded to the nearest whole number, or `None` if there are no marks.
pub(super) fn mean(marks: impl Iterator<Item = usize>) -> Option<usize> {
    let (sum, count) = marks.fold((0, 0), |(sum, count), mark| (sum + mark, count + 1));
    (sum + count / 2).checked_div(count)
}
