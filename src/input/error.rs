//! The reader's refusals. Each gives its cause, its place in the text, and the choices that would
//! help.

use std::sync::Arc;

use super::{Lines, Preview, ReadOptions, Separator, Table, Unit};
use crate::model::TrainError;
use crate::words::{Message, msg};

/// The most input that is read: a file, a link's text, or the text of a workbook's cells.
pub const MAX_INPUT_BYTES: usize = 10 * 1024 * 1024;

pub(super) type ReadResult<T = ()> = Result<T, ReadError>;

/// The reason why input was refused. It displays as "line 3: car 2 has no destination".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub struct ReadError(Box<ErrorDetails>);

/// The contents of a [`ReadError`]. They are boxed so that every `Result` of the reader stays
/// small.
#[derive(Clone, Debug, PartialEq, Eq)]
struct ErrorDetails {
    cause: Message,
    line: Option<usize>,
    character: Option<usize>,
    remedies: Vec<Remedy>,
    /// The car list as far as it was read, so that the user can choose columns and rows in it.
    table: Option<Arc<Table>>,
}

/// A choice in [`ReadOptions`] that would get past a refusal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Set `column` to the column of the destinations.
    Column,
    /// Set `unit` to this unit.
    Unit(Unit),
    /// Add these lines to `leave_out`.
    LeaveOut(Lines),
    /// Add these lines to `take`.
    Take(Lines),
    /// Set `column` to this key of a JSON object.
    Key(String),
    /// Set `separator` to this separator.
    Separator(Separator),
    /// Set `counts`.
    Counts,
    /// Set `as_is`.
    AsIs,
}

impl Remedy {
    /// Makes the choice in `options`. [`Remedy::Column`] changes nothing, because only the user can
    /// name the column.
    pub fn apply(&self, options: &mut ReadOptions) {
        match self {
            Self::Column => {}
            Self::Unit(unit) => {
                (options.column, options.car_column) = (None, None);
                (options.unit, options.separator, options.header) = (Some(*unit), None, None);
            }
            Self::Key(key) => options.column = Some(key.clone()),
            Self::Separator(separator) => options.separator = Some(*separator),
            Self::Counts => options.counts = true,
            Self::AsIs => options.as_is = true,
            Self::LeaveOut(lines) => lines.runs().for_each(|run| options.choose_rows(run, false)),
            Self::Take(lines) => lines.runs().for_each(|run| options.choose_rows(run, true)),
        }
    }
}

impl ReadError {
    pub(super) fn too_large() -> Self {
        msg!(read_too_large).into()
    }

    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Places the error where `part`, a slice of `text`, begins.
    pub(super) fn at(mut self, text: &str, part: &str) -> Self {
        let before = &text[..super::text::offset(text, part)];
        self.0.character = before
            .rsplit('\n')
            .next()
            .map(|line| line.chars().count() + 1);
        self.on_line(before.matches('\n').count() + 1)
    }

    pub(super) fn offering(mut self, remedy: Remedy) -> Self {
        self.0.remedies.push(remedy);
        self
    }

    pub(super) fn with_first_offer_only(mut self) -> Self {
        self.0.remedies.truncate(1);
        self
    }

    pub(super) fn with_table(mut self, table: Option<Arc<Table>>) -> Self {
        self.0.table = table;
        self
    }

    /// The line at fault, counted from 1, if there is one.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// The first rows of a car list, for choosing a [column](crate::ReadOptions::column).
    pub fn preview(&self) -> Option<&Preview> {
        self.table().map(|table| &table.preview)
    }

    /// The car list as far as it was understood, if the input is one.
    pub fn table(&self) -> Option<&Table> {
        self.0.table.as_deref()
    }

    /// The ways to force a reading, the likeliest first.
    pub fn remedies(&self) -> &[Remedy] {
        &self.0.remedies
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn shared_table(&self) -> Option<&Arc<Table>> {
        self.0.table.as_ref()
    }

    #[cfg(feature = "web")]
    pub(crate) fn cause(&self) -> &Message {
        &self.0.cause
    }

    /// Returns the cause with its place, as a clause without a capital or a full stop.
    pub(crate) fn message(&self) -> Message {
        let cause = self.0.cause.clone();
        match (self.0.line.map(|line| line.to_string()), self.0.character) {
            (Some(line), Some(at)) => {
                msg!(read_at_character, line, character = at.to_string(), cause)
            }
            (Some(line), None) => msg!(read_on_line, line, cause),
            (None, _) => cause,
        }
    }
}

impl From<Message> for ReadError {
    fn from(cause: Message) -> Self {
        Self(Box::new(ErrorDetails {
            cause,
            line: None,
            character: None,
            remedies: Vec::new(),
            table: None,
        }))
    }
}

impl From<TrainError> for ReadError {
    fn from(error: TrainError) -> Self {
        error.message().into()
    }
}
