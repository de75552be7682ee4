//! The grade sheet that a teacher has given to the page, and the choices for filling it in.

use std::rc::Rc;

use crate::homework::grade_sheet::{Filling, GradeSheet, NameColumns, points};
use crate::web::state::jobs::{JobChange, JobKind};
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Reply, Request};
use crate::words::{Message, msg};

#[derive(Clone)]
pub(crate) enum GradeSheetAction {
    Open(Rc<Upload>),
    /// Chooses the columns that name the students.
    Name(NameColumns),
    TrustTyped(bool),
    /// Chooses the column that the marks go into.
    MarkIn(Option<usize>),
    TypePoints(String),
    UseDecimalComma(bool),
}

#[derive(Clone, Default)]
pub(crate) struct GradeSheetState {
    file_name: String,
    content: Option<Result<Rc<GradeSheet>, Message>>,
    naming: Option<NameColumns>,
    trusts_typed: bool,
    mark_column: Option<usize>,
    /// The points for full marks as the teacher has typed them. They overrule what the sheet
    /// states.
    typed_points: Option<String>,
    /// The teacher's choice, which counts only if the chosen column shows no decimal sign.
    has_decimal_comma: Option<bool>,
}

impl GradeSheetState {
    pub fn file_name(&self) -> &str {
        &self.file_name
    }

    /// Returns the sheet, or the reason why it was refused. Returns `None` until the worker
    /// answers.
    pub fn content(&self) -> Option<&Result<Rc<GradeSheet>, Message>> {
        self.content.as_ref()
    }

    /// Returns the columns that name the students, if the teacher has chosen them.
    pub fn naming(&self) -> Option<NameColumns> {
        self.naming
    }

    /// Returns whether a student may be matched by the name that they typed, if their name in the
    /// course system is not in the sheet.
    pub fn trusts_typed(&self) -> bool {
        self.trusts_typed
    }

    pub fn mark_column(&self) -> Option<usize> {
        self.mark_column
    }

    /// Returns the points for full marks that the sheet itself states for the chosen column.
    pub fn stated_points(&self) -> Option<&str> {
        let sheet = self.content()?.as_ref().ok()?;
        sheet.full_points(self.mark_column?)
    }

    /// Returns the text of the field for full marks. It is empty until the sheet or the teacher
    /// gives the points.
    pub fn points_text(&self) -> &str {
        let typed = self.typed_points.as_deref();
        typed.or(self.stated_points()).unwrap_or_default()
    }

    /// Returns how to write the marks into `content`, or a sentence that says what the teacher must
    /// do first.
    pub fn filling(&self, content: &GradeSheet, naming: NameColumns) -> Result<Filling, Message> {
        let column = self.mark_column.ok_or(msg!(grade_sheet_no_column))?;
        if column == naming.column || Some(column) == naming.second {
            return Err(msg!(grade_sheet_same_column));
        }
        if let Some(objection) = content.objection_to(column) {
            return Err(objection);
        }
        if self.typed_points.is_none() && self.stated_points().is_none() {
            return Err(msg!(grade_sheet_points_unknown));
        }
        let full_points = points(self.points_text()).ok_or(msg!(grade_sheet_no_points))?;
        let has_decimal_comma = content
            .shows_decimal_comma(column)
            .or(self.has_decimal_comma)
            .unwrap_or_else(|| content.suggests_decimal_comma());
        Ok(Filling {
            column,
            full_points,
            has_decimal_comma,
        })
    }

    pub(super) fn update(&mut self, action: GradeSheetAction) -> Option<JobChange> {
        match action {
            GradeSheetAction::Open(upload) => {
                *self = Self {
                    file_name: upload.name.clone(),
                    ..Self::default()
                };
                return Some(JobChange::Start(
                    JobKind::GradeSheet,
                    Request::GradeSheet,
                    vec![upload],
                ));
            }
            GradeSheetAction::Name(naming) => self.naming = Some(naming),
            GradeSheetAction::TrustTyped(trusts_typed) => self.trusts_typed = trusts_typed,
            GradeSheetAction::MarkIn(column) => {
                self.mark_column = column;
                // Points that were typed for another column must not hide what the sheet states
                // for this one.
                if self.stated_points().is_some() {
                    self.typed_points = None;
                }
            }
            GradeSheetAction::TypePoints(text) => self.typed_points = Some(text),
            GradeSheetAction::UseDecimalComma(has_comma) => {
                self.has_decimal_comma = Some(has_comma);
            }
        }
        None
    }

    pub(super) fn receive(&mut self, reply: Result<Reply, Failure>) {
        let content = match reply {
            Ok(Reply::GradeSheet(content)) => content.map(Rc::new),
            other => Err(Failure::of_unexpected(&other).message()),
        };
        self.mark_column = content.as_ref().ok().and_then(|sheet| sheet.mark_column());
        self.content = Some(content);
    }
}
