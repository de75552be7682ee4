//! The grade sheet that a teacher has given, and their choices for filling it in.

use std::rc::Rc;

use super::{JobKind, Jobs};
use crate::homework::grade_sheet::{Filling, GradeSheet, Naming, points};
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Reply, Request};
use crate::words::{Message, msg};

/// What is `None` among the choices follows from the sheet.
#[derive(Clone, Default)]
pub(crate) struct Sheet {
    pub file_name: String,
    /// Or the cause of its refusal. `None` until the worker has read one.
    pub content: Option<Result<Rc<GradeSheet>, Message>>,
    pub naming: Option<Naming>,
    /// Whether a student whose name in the course system is not in the sheet is found by what they typed.
    pub trusts_typed: bool,
    pub mark_column: Option<usize>,
    /// As typed.
    full_points: Option<String>,
    has_decimal_comma: Option<bool>,
}

#[derive(Clone)]
pub(crate) enum SheetChange {
    Open(Rc<Upload>),
    Name(Naming),
    TrustTyped(bool),
    MarkIn(Option<usize>),
    TypePoints(String),
    UseDecimalComma(bool),
}

impl Sheet {
    pub(super) fn change(&mut self, change: SheetChange, jobs: &mut Jobs) {
        match change {
            SheetChange::Open(upload) => {
                *self = Self {
                    file_name: upload.name.clone(),
                    ..Self::default()
                };
                jobs.ask(JobKind::GradeSheet, Request::GradeSheet, vec![upload]);
            }
            SheetChange::Name(naming) => self.naming = Some(naming),
            SheetChange::TrustTyped(trusts_typed) => self.trusts_typed = trusts_typed,
            SheetChange::MarkIn(column) => {
                self.mark_column = column;
                // What was typed for another column must not hide what the sheet says of this one.
                if self.stated_points().is_some() {
                    self.full_points = None;
                }
            }
            SheetChange::TypePoints(text) => self.full_points = Some(text),
            SheetChange::UseDecimalComma(has_comma) => self.has_decimal_comma = Some(has_comma),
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

    /// What the sheet itself says that full marks are worth in the chosen column.
    pub fn stated_points(&self) -> Option<&str> {
        self.content
            .as_ref()?
            .as_ref()
            .ok()?
            .full_points(self.mark_column?)
    }

    /// The text of the field for full marks. It is empty until the sheet or the teacher says what they are.
    pub fn points_text(&self) -> &str {
        self.full_points
            .as_deref()
            .or(self.stated_points())
            .unwrap_or_default()
    }

    /// How the marks are to be written into `content`, or a sentence that says what the teacher must do first.
    pub fn filling(&self, content: &GradeSheet, naming: Naming) -> Result<Filling, Message> {
        let column = self.mark_column.ok_or(msg!(grade_sheet_no_column))?;
        if column == naming.column || Some(column) == naming.second {
            return Err(msg!(grade_sheet_same_column));
        } else if let Some(objection) = content.objection_to(column) {
            return Err(objection);
        } else if self.full_points.is_none() && self.stated_points().is_none() {
            return Err(msg!(grade_sheet_points_unknown));
        }
        let full_points = points(self.points_text()).ok_or(msg!(grade_sheet_no_points))?;
        let known_sign = content
            .shows_decimal_comma(column)
            .or(self.has_decimal_comma);
        let has_decimal_comma = known_sign.unwrap_or_else(|| content.suggests_decimal_comma());
        Ok(Filling {
            column,
            full_points,
            has_decimal_comma,
        })
    }
}
