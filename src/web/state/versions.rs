//! The versions of a homework task's work that loading a hand-in has put aside.

use super::shelf::{BETWEEN_ATTEMPTS, Shelf};
use crate::homework::notes;

/// One task's versions on a shelf. Each is a text in the form of [`notes`].
pub(super) struct Versions<'a> {
    /// The name of the line that holds the task's current work.
    pub line: &'a str,
}

impl Versions<'_> {
    fn others_line(&self) -> String {
        format!("{} replaced", self.line)
    }

    /// The versions other than the current one, in the order in which switching shows them.
    pub fn others<'s>(&self, shelf: &'s Shelf) -> Vec<&'s str> {
        let Some(replaced) = shelf.get(&self.others_line()) else {
            return Vec::new();
        };
        // Earlier releases put a third version where Start again keeps its attempts.
        let all = replaced
            .split(BETWEEN_ATTEMPTS)
            .chain(shelf.put_aside_attempts(self.line));
        distinct(all, shelf.get(self.line).unwrap_or_default())
    }

    /// Makes `work` the current version, and keeps each other one that is not just the start of `work`.
    pub fn replace(&self, shelf: &mut Shelf, work: &str) {
        let choices = notes::read(work);
        let all = shelf.get(self.line).into_iter().chain(self.others(shelf));
        let kept = distinct(
            all.filter(|version| !choices.starts_with(&notes::read(version))),
            work,
        );
        let kept = kept.join(BETWEEN_ATTEMPTS);
        self.write(shelf, work.to_owned(), kept);
    }

    /// Shows the next version. The current one goes last, so that switching comes round to each in turn.
    pub fn switch(&self, shelf: &mut Shelf) {
        let others = self.others(shelf);
        let Some((&next, later)) = others.split_first() else {
            return;
        };
        let kept = distinct(later.iter().copied().chain(shelf.get(self.line)), next)
            .join(BETWEEN_ATTEMPTS);
        self.write(shelf, next.to_owned(), kept);
    }

    fn write(&self, shelf: &mut Shelf, current: String, others: String) {
        // Once there are versions, `others` includes the attempts from before Start again.
        if shelf.get(&self.others_line()).is_some() {
            shelf.forget_put_aside(self.line);
        }
        shelf.set(self.line, Some(current));
        shelf.set(
            &self.others_line(),
            Some(others).filter(|others| !others.is_empty()),
        );
    }
}

/// Each of `versions` once, without `current` and without any that is empty.
fn distinct<'s>(versions: impl Iterator<Item = &'s str>, current: &str) -> Vec<&'s str> {
    let mut distinct = Vec::new();
    for version in versions {
        if !version.is_empty() && version != current && !distinct.contains(&version) {
            distinct.push(version);
        }
    }
    distinct
}
