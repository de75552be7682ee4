//! The files that a teacher has given, and their marks. They outlast the marking view.

use std::rc::Rc;

use super::{Errand, State};
use crate::homework::{Assignment, Refusal, Row};
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Marked, Reply, Request};
use crate::words::{Message, msg};

#[derive(Clone, Default)]
pub(crate) struct Class {
    pub files: Vec<Rc<Upload>>,
    /// The homework's link, as the teacher has typed it.
    pub typed_link: String,
    /// What the marks are for.
    pub assignment: Option<Assignment>,
    pub rows: Vec<Rc<Row>>,
    pub refused: Vec<Refusal>,
    pub progress: Option<Message>,
    pub is_complete: bool,
}

#[derive(Clone)]
pub(crate) enum ClassChange {
    Add(Vec<Rc<Upload>>),
    RemoveAll,
    TypeLink(String),
}

impl Class {
    fn named_assignment(&self) -> Option<String> {
        self.typed_link.parse::<Assignment>().ok().map(|assignment| assignment.to_string())
    }

    pub(super) fn hear(&mut self, reply: Result<Reply, Failure>) {
        let Ok(Reply::Marked(Marked { assignment, rows, refused, waiting })) = reply else {
            self.progress = Some(msg!(marks_failed, cause = reply.err().unwrap_or(Failure::Wrong).message()));
            return;
        };
        self.assignment = assignment.and_then(|text| text.parse().ok());
        self.rows.extend(rows.into_iter().map(Rc::new));
        self.refused.extend(refused);
        self.is_complete = waiting == 0;
        let (marked, refused) = (self.rows.len(), self.refused.len());
        self.progress = Some(if self.is_complete {
            msg!(marks_done, marked, refused)
        } else {
            msg!(marks_progress, marked, total = marked + waiting)
        });
    }
}

impl State {
    pub(super) fn change_class(&mut self, change: ClassChange) {
        let class = Rc::make_mut(&mut self.class);
        match change {
            ClassChange::Add(files) => class.files.extend(files),
            ClassChange::RemoveAll => class.files.clear(),
            ClassChange::TypeLink(text) => {
                let before = class.named_assignment();
                class.typed_link = text;
                if class.named_assignment() == before {
                    return;
                }
            }
        }
        let Class { files, typed_link, .. } = std::mem::take(class);
        *class = Class { files, typed_link, ..Class::default() };
        self.jobs.close(Errand::Marking);
        if !class.files.is_empty() {
            class.progress = Some(msg!(marks_reading));
            let request = Request::Mark { assignment: class.named_assignment() };
            self.jobs.ask(Errand::Marking, request, class.files.clone());
        }
    }
}
