//! A student's name, and the rule for when two spellings mean the same student.

use super::{HomeworkError, tidied};
use crate::input::folded;
use crate::words::msg;

pub(crate) const MOST_NAME_CHARS: usize = 80;
/// A file name takes only this much of a name, so that it stays short enough for any file system.
const MOST_CHARS_IN_FILE_NAME: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Student {
    name: String,
    key: String,
}

impl Student {
    /// Makes a student from the name or the student number that they typed.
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

    /// Returns the name as the student spelled it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Returns the [`spelling_key`] of the name. The key decides which trains the student gets.
    pub fn key(&self) -> &str {
        &self.key
    }
}

/// Returns a key that is equal for all spellings that differ only in case, spaces and Unicode form.
pub(super) fn spelling_key(text: &str) -> String {
    folded(&tidied(text)).split_whitespace().collect()
}

/// Turns a name into a part of a file name that is safe on every file system.
pub(super) fn safe_for_file_name(name: &str) -> String {
    let is_unsafe = |character: char| character.is_ascii() && !character.is_ascii_alphanumeric();
    name.replace(is_unsafe, "-")
        .chars()
        .take(MOST_CHARS_IN_FILE_NAME)
        .collect()
}
