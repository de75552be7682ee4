//! Refusals that say where and why.

use std::fmt;

use super::Preview;
use crate::model::TrainError;
use crate::words::shortened;

/// Why input was refused. It displays as "line 3: car 2 has no destination".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    cause: String,
    line: Option<usize>,
    character: Option<usize>,
    preview: Option<Box<Preview>>,
}

impl ReadError {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), line: None, character: None, preview: None }
    }

    pub(crate) fn too_large() -> Self {
        Self::new("the input is larger than 10 MB, which is the limit")
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Places the error where `part`, a slice of `text`, begins.
    pub(super) fn at(self, text: &str, part: &str) -> Self {
        let before = &text[..super::text::offset(text, part)];
        let character = before.rsplit('\n').next().map(|line| line.chars().count() + 1);
        Self { character, ..self.on_line(before.matches('\n').count() + 1) }
    }

    pub(crate) fn with_preview(self, preview: Preview) -> Self {
        Self { preview: Some(Box::new(preview)), ..self }
    }

    /// The line at fault, counted from 1, if there is one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The first rows of a car list, when choosing a [column](crate::ReadOptions::column) may help.
    pub fn preview(&self) -> Option<&Preview> {
        self.preview.as_deref()
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.character) {
            (Some(line), Some(character)) => write!(f, "line {line}, character {character}: {}", self.cause),
            (Some(line), None) => write!(f, "line {line}: {}", self.cause),
            (None, _) => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for ReadError {}

impl From<TrainError> for ReadError {
    fn from(error: TrainError) -> Self {
        Self::new(error.to_string())
    }
}

/// A user's text for a message, cut short if it is long.
pub(super) fn quoted(text: &str) -> String {
    format!("“{}”", shortened(text.trim(), 40))
}
