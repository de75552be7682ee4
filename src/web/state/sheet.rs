//! The grade sheet that a teacher has given, and their choices for filling it in.

use std::rc::Rc;

use super::{Errand, Jobs};
use crate::homework::grade_sheet::{GradeSheet, Naming};
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Reply, Request};
use crate::words::Message;

/// What is `None` among the choices follows from the sheet.
#[derive(Clone, Default)]
pub(crate) struct Sheet {
    pub file_name: String,
    /// Or the cause of its refusal. `None` until the worker has read one.
    pub content: Option<Result<Rc<GradeSheet>, Message>>,
    pub naming: Option<Naming>,
    pub mark_column: Option<usize>,
    /// As typed.
    pub full_points: Option<String>,
}

#[derive(Clone)]
pub(crate) enum SheetChange {
    Open(Rc<Upload>),
    Name(Naming),
    MarkIn(Option<usize>),
    TypePoints(String),
}

impl Sheet {
    pub(super) fn change(&mut self, change: SheetChange, jobs: &mut Jobs) {
        match change {
            SheetChange::Open(upload) => {
                *self = Self { file_name: upload.name.clone(), ..Self::default() };
                jobs.ask(Errand::GradeSheet, Request::GradeSheet, vec![upload]);
            }
            SheetChange::Name(naming) => self.naming = Some(naming),
            SheetChange::MarkIn(column) => self.mark_column = column,
            SheetChange::TypePoints(text) => self.full_points = Some(text),
        }
    }

    pub(super) fn hear(&mut self, reply: Result<Reply, Failure>) {
        let content = match reply {
            Ok(Reply::GradeSheet(content)) => content.map(Rc::new),
            other => Err(other.err().unwrap_or(Failure::Wrong).message()),
        };
        self.mark_column = content.as_ref().ok().and_then(|sheet| sheet.mark_column());
        self.content = Some(content);
    }
}
