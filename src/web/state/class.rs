//! The files that a teacher has given, and their marks. They outlast the marking view.

use std::rc::Rc;

use super::sheet::{Sheet, SheetChange};
use super::{JobKind, State};
use crate::homework::{Assignment, Refusal, Row};
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Marked, Reply, Request};
use crate::words::{Message, msg};

#[derive(Clone, Default)]
pub(crate) struct Class {
    pub files: Vec<Rc<Upload>>,
    /// The homework's link and its marking word, as the teacher has typed them.
    pub typed_link: String,
    pub word: String,
    /// The hand-ins that the teacher has chosen to count. They stay chosen when more files come.
    chosen: Vec<Row>,
    pub sheet: Sheet,
    pub marks: Marks,
}

/// What the worker has made of the files so far.
#[derive(Clone, Default)]
pub(crate) struct Marks {
    /// What they are for.
    pub assignment: Option<Assignment>,
    pub rows: Vec<Rc<Row>>,
    /// Without a student's other hand-ins, which are in their row.
    pub refused: Vec<Refusal>,
    pub progress: Option<Message>,
    pub is_complete: bool,
}

#[derive(Clone)]
pub(crate) enum ClassChange {
    Add(Vec<Rc<Upload>>),
    RemoveAll,
    TypeLink(String),
    TypeWord(String),
    /// In the row of this index, the hand-in of this rank counts.
    Choose {
        row: usize,
        rank: usize,
    },
    Sheet(SheetChange),
}

impl Marks {
    pub fn rows(&self) -> Vec<&Row> {
        self.rows.iter().map(Rc::as_ref).collect()
    }
}

impl Class {
    fn named_assignment(&self) -> Option<String> {
        self.typed_link
            .parse::<Assignment>()
            .ok()
            .map(|assignment| assignment.to_string())
    }

    /// Whether the marks wait for the marking word.
    pub fn is_latched(&self) -> bool {
        self.marks
            .assignment
            .as_ref()
            .is_some_and(|assignment| !assignment.opens_with(&self.word))
    }

    pub(super) fn hear(&mut self, reply: Result<Reply, Failure>) {
        let Ok(Reply::Marked(Marked {
            assignment,
            rows,
            refused,
            waiting,
        })) = reply
        else {
            let cause = reply.err().unwrap_or(Failure::Wrong).message();
            self.marks.progress = Some(msg!(marks_failed, cause));
            return;
        };
        let rows: Vec<_> = rows
            .into_iter()
            .map(|row| Rc::new(self.as_chosen(row)))
            .collect();
        let marks = &mut self.marks;
        marks.assignment = assignment.and_then(|text| text.parse().ok());
        marks.rows.extend(rows);
        marks
            .refused
            .extend(refused.into_iter().filter(|refusal| !refusal.is_second()));
        marks.is_complete = waiting == 0;
        let marked = marks.rows.iter().filter(|row| row.is_marked()).count();
        marks.progress = Some(if marks.is_complete {
            msg!(marks_done, marked, refused = marks.refused.len())
        } else {
            msg!(marks_progress, marked, total = marked + waiting)
        });
    }

    fn as_chosen(&self, row: Row) -> Row {
        let is_chosen = |other: &&Row| {
            self.chosen
                .iter()
                .any(|chosen| chosen.is_of_same_file(other))
        };
        match row.others.iter().find(is_chosen) {
            Some(chosen) => Row::counting(row.hand_ins(), chosen.rank),
            None => row,
        }
    }

    fn choose(&mut self, index: usize, rank: usize) {
        let Some(row) = self
            .marks
            .rows
            .get_mut(index)
            .filter(|row| rank <= row.others.len())
        else {
            return;
        };
        self.chosen.retain(|chosen| !chosen.is_of_same_file(row));
        *row = Rc::new(Row::counting(row.hand_ins(), rank));
        self.chosen.extend((rank > 0).then(|| Row::clone(row)));
    }
}

impl State {
    pub(super) fn change_class(&mut self, change: ClassChange) {
        let class = Rc::make_mut(&mut self.class);
        match change {
            ClassChange::Add(files) => class.files.extend(files),
            ClassChange::RemoveAll => {
                (class.files, class.chosen, class.sheet) =
                    (Vec::new(), Vec::new(), Sheet::default());
                self.jobs.close(JobKind::GradeSheet);
            }
            ClassChange::TypeLink(text) => {
                let before = class.named_assignment();
                class.typed_link = text;
                if class.named_assignment() == before {
                    return;
                }
            }
            ClassChange::TypeWord(word) => return class.word = word,
            ClassChange::Choose { row, rank } => return class.choose(row, rank),
            ClassChange::Sheet(change) => return class.sheet.change(change, &mut self.jobs),
        }
        class.marks = Marks::default();
        self.jobs.close(JobKind::Marking);
        if !class.files.is_empty() {
            class.marks.progress = Some(msg!(marks_reading));
            let paths = class.files.iter().map(|file| file.name.clone()).collect();
            let request = Request::Mark {
                assignment: class.named_assignment(),
                paths,
            };
            self.jobs
                .ask(JobKind::Marking, request, class.files.clone());
        }
    }
}
