//! The versions of a homework task's work that loading a hand-in has put aside.

use super::storage::{ATTEMPT_SEPARATOR, StorageEntry};
use crate::homework::notes;

/// The stored versions of one task's work. Each version is a text in the form of [`notes`].
pub(super) struct TaskVersions<'a> {
    /// The name of the line that holds the task's current work.
    pub line: &'a str,
}

impl TaskVersions<'_> {
    fn others_line(&self) -> String {
        format!("{} replaced", self.line)
    }

    /// Returns the versions other than the current one, in the order in which switching shows them.
    pub fn others<'s>(&self, entry: &'s StorageEntry) -> Vec<&'s str> {
        let Some(replaced) = entry.get(&self.others_line()) else {
            return Vec::new();
        };
        // Earlier releases put a third version on the line where Start again keeps its attempts.
        let all = replaced
            .split(ATTEMPT_SEPARATOR)
            .chain(entry.put_aside_attempts(self.line));
        distinct(all, entry.get(self.line).unwrap_or_default())
    }

    /// Makes `work` the current version. Each other version is kept, unless `work` continues it.
    pub fn replace(&self, entry: &mut StorageEntry, work: &str) {
        let choices = notes::read(work);
        let all = entry.get(self.line).into_iter().chain(self.others(entry));
        let diverging = all.filter(|version| !choices.starts_with(&notes::read(version)));
        let others = distinct(diverging, work).join(ATTEMPT_SEPARATOR);
        self.write(entry, work.to_owned(), others);
    }

    /// Shows the next version. The current one goes last, so that switching reaches each in turn.
    pub fn switch(&self, entry: &mut StorageEntry) {
        let others = self.others(entry);
        let Some((&next, later)) = others.split_first() else {
            return;
        };
        let rotated = later.iter().copied().chain(entry.get(self.line));
        let others = distinct(rotated, next).join(ATTEMPT_SEPARATOR);
        self.write(entry, next.to_owned(), others);
    }

    fn write(&self, entry: &mut StorageEntry, current: String, others: String) {
        // If the task had versions already, `others` includes the attempts from before Start again.
        if entry.get(&self.others_line()).is_some() {
            entry.forget_put_aside(self.line);
        }
        entry.set(self.line, Some(current));
        let others = Some(others).filter(|others| !others.is_empty());
        entry.set(&self.others_line(), others);
    }
}

/// Returns each of `versions` once, but leaves out `current` and any version that is empty.
fn distinct<'s>(versions: impl Iterator<Item = &'s str>, current: &str) -> Vec<&'s str> {
    let mut distinct = Vec::new();
    for version in versions {
        if !version.is_empty() && version != current && !distinct.contains(&version) {
            distinct.push(version);
        }
    }
    distinct
}
