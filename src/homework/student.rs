//! Who hands in, and when two spellings are one student.

use super::{HomeworkError, tidied};
use crate::input::folded;
use crate::words::msg;

pub(crate) const MOST_NAME_CHARS: usize = 80;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Student {
    name: String,
    key: String,
}

impl Student {
    /// From a name or a number.
    pub fn new(name: &str) -> Result<Self, HomeworkError> {
        let name = tidied(name);
        if name.is_empty() {
            return Err(HomeworkError(msg!(student_no_name)));
        } else if name.chars().count() > MOST_NAME_CHARS {
            return Err(HomeworkError(msg!(
                student_long_name,
                limit = MOST_NAME_CHARS
            )));
        }
        Ok(Self {
            key: spelling_key(&name),
            name,
        })
    }

    /// As the student spelled it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name without its case, spaces and Unicode form. It decides the student's trains.
    pub fn key(&self) -> &str {
        &self.key
    }
}

/// Alike for all spellings that differ only in case, spaces and Unicode form.
pub(super) fn spelling_key(text: &str) -> String {
    folded(&tidied(text)).split_whitespace().collect()
}

/// A name as part of a file's, safe on every file system.
pub(super) fn for_a_file(name: &str) -> String {
    let is_unsafe = |character: char| character.is_ascii() && !character.is_ascii_alphanumeric();
    name.replace(is_unsafe, "-").chars().take(40).collect()
}
