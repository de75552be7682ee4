//! The hand-ins that a teacher has given to the page, and their marks. They are kept when the
//! teacher leaves the marking view.

mod grade_sheet;

use std::rc::Rc;

pub(crate) use self::grade_sheet::{GradeSheetAction, GradeSheetState};
use super::jobs::{JobChange, JobKind};
use crate::homework::{Assignment, Refusal, Row};
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Marked, Reply, Request};
use crate::words::{Message, msg};

#[derive(Clone)]
pub(crate) enum MarkingAction {
    Add(Vec<Rc<Upload>>),
    RemoveAll,
    TypeLink(String),
    TypeWord(String),
    /// Makes the hand-in of this rank count for the student in the row with this index.
    Choose {
        row: usize,
        rank: usize,
    },
    GradeSheet(GradeSheetAction),
}

#[derive(Clone, Default)]
pub(crate) struct MarkingState {
    files: Vec<Rc<Upload>>,
    typed_link: String,
    typed_word: String,
    /// The hand-ins that the teacher has chosen to count. More files cause all files to be marked
    /// again, and these choices are then made again.
    chosen: Vec<Row>,
    grade_sheet: GradeSheetState,
    marks: Marks,
}

/// What the worker has made of the files so far.
#[derive(Clone, Default)]
pub(crate) struct Marks {
    /// The assignment that is being marked.
    pub assignment: Option<Assignment>,
    pub rows: Vec<Rc<Row>>,
    /// The files that were not marked. A student's further hand-ins are in that student's row
    /// instead.
    pub refused: Vec<Refusal>,
    pub progress: Option<Message>,
    pub is_complete: bool,
}

impl Marks {
    pub fn rows(&self) -> Vec<&Row> {
        self.rows.iter().map(Rc::as_ref).collect()
    }
}

impl MarkingState {
    pub fn files(&self) -> &[Rc<Upload>] {
        &self.files
    }

    /// Returns the homework's link as the teacher has typed it.
    pub fn typed_link(&self) -> &str {
        &self.typed_link
    }

    /// Returns the marking word as the teacher has typed it.
    pub fn typed_word(&self) -> &str {
        &self.typed_word
    }

    pub fn grade_sheet(&self) -> &GradeSheetState {
        &self.grade_sheet
    }

    pub fn marks(&self) -> &Marks {
        &self.marks
    }

    /// Returns whether the marks are hidden until the teacher types the right marking word.
    pub fn needs_marking_word(&self) -> bool {
        let assignment = self.marks.assignment.as_ref();
        assignment.is_some_and(|assignment| !assignment.accepts_marking_word(&self.typed_word))
    }

    pub(super) fn update(&mut self, action: MarkingAction) -> Vec<JobChange> {
        let mut jobs = Vec::new();
        match action {
            MarkingAction::Add(files) => {
                self.files.extend(files);
                jobs.push(self.mark_again());
            }
            MarkingAction::RemoveAll => {
                self.files.clear();
                self.chosen.clear();
                self.grade_sheet = GradeSheetState::default();
                jobs.push(JobChange::Close(JobKind::GradeSheet));
                jobs.push(self.mark_again());
            }
            MarkingAction::TypeLink(text) => {
                let before = self.typed_assignment();
                self.typed_link = text;
                if self.typed_assignment() != before {
                    jobs.push(self.mark_again());
                }
            }
            MarkingAction::TypeWord(word) => self.typed_word = word,
            MarkingAction::Choose { row, rank } => self.choose(row, rank),
            MarkingAction::GradeSheet(action) => jobs.extend(self.grade_sheet.update(action)),
        }
        jobs
    }

    pub(super) fn receive_marks(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Marked(marked)) => self.add_marks(marked),
            other => {
                let cause = Failure::of_unexpected(&other).message();
                self.marks.progress = Some(msg!(marks_failed, cause));
            }
        }
    }

    pub(super) fn receive_grade_sheet(&mut self, reply: Result<Reply, Failure>) {
        self.grade_sheet.receive(reply);
    }

    /// Returns the assignment in the typed link, written in the form that the worker takes.
    fn typed_assignment(&self) -> Option<String> {
        let assignment: Assignment = self.typed_link.parse().ok()?;
        Some(assignment.to_string())
    }

    fn mark_again(&mut self) -> JobChange {
        self.marks = Marks::default();
        if self.files.is_empty() {
            return JobChange::Close(JobKind::Marking);
        }
        self.marks.progress = Some(msg!(marks_reading));
        let request = Request::Mark {
            assignment: self.typed_assignment(),
            paths: self.files.iter().map(|file| file.name.clone()).collect(),
        };
        JobChange::Start(JobKind::Marking, request, self.files.clone())
    }

    fn add_marks(&mut self, report: Marked) {
        for row in report.rows {
            let row = self.with_earlier_choice(row);
            self.marks.rows.push(Rc::new(row));
        }
        let marks = &mut self.marks;
        marks.assignment = report.assignment.and_then(|text| text.parse().ok());
        let refused = report.refused.into_iter();
        marks
            .refused
            .extend(refused.filter(|refusal| !refusal.is_superseded()));
        marks.is_complete = report.waiting == 0;
        let marked = marks.rows.iter().filter(|row| row.is_marked()).count();
        marks.progress = Some(if marks.is_complete {
            msg!(marks_done, marked, refused = marks.refused.len())
        } else {
            msg!(marks_progress, marked, total = marked + report.waiting)
        });
    }

    fn with_earlier_choice(&self, row: Row) -> Row {
        let is_chosen = |other: &&Row| {
            self.chosen
                .iter()
                .any(|chosen| chosen.is_of_same_file(other))
        };
        match row.others.iter().find(is_chosen) {
            Some(chosen) => Row::from_hand_ins(row.hand_ins(), chosen.rank),
            None => row,
        }
    }

    fn choose(&mut self, index: usize, rank: usize) {
        let Some(row) = self.marks.rows.get_mut(index) else {
            return;
        };
        if rank > row.others.len() {
            return;
        }
        self.chosen.retain(|chosen| !chosen.is_of_same_file(row));
        *row = Rc::new(Row::from_hand_ins(row.hand_ins(), rank));
        // The hand-in of rank 0 counts by default, so that choice need not be remembered.
        if rank > 0 {
            self.chosen.push(Row::clone(row));
        }
    }
}
