//! Refusals that say where and why, and what would help.

use std::sync::Arc;

use super::{Lines, Preview, ReadOptions, Separator, Table, Unit};
use crate::model::TrainError;
use crate::words::{Message, msg};

/// The most input that is read: a file, a link's text, or the text of a workbook's cells.
pub const MAX_INPUT_BYTES: usize = 10 * 1024 * 1024;

pub(super) type Outcome<T = ()> = Result<T, ReadError>;

/// Why input was refused. It displays as "line 3: car 2 has no destination".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub struct ReadError(Box<Refusal>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Refusal {
    cause: Message,
    line: Option<usize>,
    character: Option<usize>,
    remedies: Vec<Remedy>,
    table: Option<Arc<Table>>,
}

/// A choice in [`ReadOptions`] that would get past a refusal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Naming the `column`.
    Column,
    /// This `unit`.
    Unit(Unit),
    /// Adding these lines to `leave_out`.
    LeaveOut(Lines),
    /// Adding these lines to `take`.
    Take(Lines),
    /// This key of a JSON object as the `column`.
    Key(String),
    /// This `separator`.
    Separator(Separator),
    /// Setting `counts`.
    Counts,
    /// Setting `as_is`.
    AsIs,
}

impl Remedy {
    /// Makes the choice, unless it is that of a column, which only the user can name.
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

    /// The first rows of a car list, when choosing a [column](crate::ReadOptions::column) may help.
    pub fn preview(&self) -> Option<&Preview> {
        self.table().map(|table| &table.preview)
    }

    /// For a car list, how far it was understood.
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

    /// The cause with its place. It has no capital and no full stop.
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
        Self(Box::new(Refusal {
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
