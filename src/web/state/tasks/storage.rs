//! The reader's work as the browser stores it.
//!
//! Each key of storage holds one line for each piece of work, with the latest line first. A line is
//! a name, a tab character and a text. A browser tab writes only the lines that it has changed, so
//! it cannot undo the work of another tab.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

/// Separates several attempts within one line.
pub(super) const ATTEMPT_SEPARATOR: &str = " | ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StorageKey {
    Practice,
    Homework,
    /// For each assignment, the student and the task that this tab shows. No other tab sees this
    /// key.
    Students,
    /// The formulas that the user has tried as rules.
    Rules,
    Lectures,
    /// The reader's place in each chapter, and the chapters that are done.
    Lesson,
}

impl StorageKey {
    pub const ALL: [Self; 6] = [
        Self::Practice,
        Self::Homework,
        Self::Students,
        Self::Rules,
        Self::Lectures,
        Self::Lesson,
    ];
}

/// News from the browser's storage.
#[derive(Clone)]
pub(crate) enum StorageEvent {
    /// The browser has this text under the key. This tab or another one may have written it.
    Stored(StorageKey, Option<Rc<str>>),
    /// The browser would not store a change.
    Refused,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct SavedWork {
    entries: [StorageEntry; StorageKey::ALL.len()],
    is_refused: bool,
}

impl SavedWork {
    /// Returns whether the browser would not store the last change, so that a reload would lose it.
    pub fn is_refused(&self) -> bool {
        self.is_refused
    }

    pub(super) fn receive(&mut self, event: StorageEvent) {
        let StorageEvent::Stored(key, stored) = event else {
            self.is_refused = true;
            return;
        };
        // The homework key is removed only when the user clears all work. Every tab must then
        // forget its student's name too.
        if key == StorageKey::Homework && self[key].stored.is_some() && stored.is_none() {
            self[StorageKey::Students].clear();
        }
        let was_unsaved = self[key].needs_saving();
        self[key].take_stored(stored);
        let has_been_saved = was_unsaved && !self[key].needs_saving();
        // The students' key is in the tab's own storage, which says nothing about the shared one.
        if has_been_saved && key != StorageKey::Students {
            self.is_refused = false;
        }
    }

    pub(super) fn clear(&mut self) {
        self.entries.iter_mut().for_each(StorageEntry::clear);
    }
}

impl Index<StorageKey> for SavedWork {
    type Output = StorageEntry;

    fn index(&self, key: StorageKey) -> &StorageEntry {
        &self.entries[key as usize]
    }
}

impl IndexMut<StorageKey> for SavedWork {
    fn index_mut(&mut self, key: StorageKey) -> &mut StorageEntry {
        &mut self.entries[key as usize]
    }
}

/// The lines under one key of storage, with this tab's unsaved changes.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct StorageEntry {
    /// What the browser had when it was last asked. It is `None` if the key was not there.
    stored: Option<Rc<str>>,
    /// The names and texts of the lines that have changed since, with the latest first. A line with
    /// no text is to be removed.
    unsaved: Vec<(String, Option<String>)>,
    /// Whether all stored lines are to be removed.
    is_cleared: bool,
}

/// Returns the name of the line that holds the attempts from before Start again, oldest first.
fn aside_line(name: &str) -> String {
    format!("{name} earlier")
}

fn lines(stored: Option<&str>) -> impl Iterator<Item = (&str, &str)> {
    stored
        .unwrap_or_default()
        .split('\n')
        .filter_map(|line| line.split_once('\t'))
}

fn text_of<'a>(stored: Option<&'a str>, name: &str) -> Option<&'a str> {
    lines(stored)
        .find(|&(other, _)| other == name)
        .map(|(_, text)| text)
}

impl StorageEntry {
    pub(in crate::web::state) fn get(&self, name: &str) -> Option<&str> {
        match self.unsaved.iter().find(|(other, _)| other == name) {
            Some((_, text)) => text.as_deref(),
            None if self.is_cleared => None,
            None => text_of(self.stored.as_deref(), name),
        }
    }

    /// Returns the name and the text of each line, with the latest first.
    pub(in crate::web::state) fn all(&self) -> impl Iterator<Item = (&str, &str)> {
        self.lines_with(self.stored.as_deref())
    }

    /// Returns the lines of `stored`, with this tab's changes made to them.
    fn lines_with<'a>(
        &'a self,
        stored: Option<&'a str>,
    ) -> impl Iterator<Item = (&'a str, &'a str)> {
        let changed = self
            .unsaved
            .iter()
            .filter_map(|(name, text)| Some((name.as_str(), text.as_deref()?)));
        let is_kept = |&(name, _): &(&str, &str)| {
            !self.is_cleared && self.unsaved.iter().all(|(changed, _)| changed != name)
        };
        changed.chain(lines(stored).filter(is_kept))
    }

    /// Writes a line, or removes it if `text` is `None`. Neither the name nor the text may hold a
    /// tab character or a line break.
    pub(in crate::web::state) fn set(&mut self, name: &str, text: Option<String>) {
        self.unsaved.retain(|(other, _)| other != name);
        self.unsaved.insert(0, (name.to_owned(), text));
    }

    /// Empties the line for Start again, and keeps its text on another line.
    pub(super) fn put_aside(&mut self, name: &str) {
        let Some(text) = self.get(name) else { return };
        let attempts = match self.get(&aside_line(name)) {
            Some(older) => format!("{older}{ATTEMPT_SEPARATOR}{text}"),
            None => text.to_owned(),
        };
        self.set(&aside_line(name), Some(attempts));
        self.set(name, None);
    }

    pub(super) fn has_put_aside(&self, name: &str) -> bool {
        self.get(&aside_line(name)).is_some()
    }

    /// Returns the attempts that have been put aside, with the latest first.
    pub(super) fn put_aside_attempts(&self, name: &str) -> impl Iterator<Item = &str> + use<'_> {
        self.get(&aside_line(name))
            .into_iter()
            .flat_map(|attempts| attempts.rsplit(ATTEMPT_SEPARATOR))
    }

    pub(super) fn forget_put_aside(&mut self, name: &str) {
        self.set(&aside_line(name), None);
    }

    /// Undoes the last `put_aside`.
    pub(super) fn bring_back(&mut self, name: &str) {
        let Some(attempts) = self.get(&aside_line(name)) else {
            return;
        };
        let (older, latest) = match attempts.rsplit_once(ATTEMPT_SEPARATOR) {
            Some((older, latest)) => (Some(older.to_owned()), latest.to_owned()),
            None => (None, attempts.to_owned()),
        };
        self.set(&aside_line(name), older);
        self.set(name, Some(latest));
    }

    fn clear(&mut self) {
        self.unsaved.clear();
        self.is_cleared = true;
    }

    pub fn needs_saving(&self) -> bool {
        self.is_cleared || !self.unsaved.is_empty()
    }

    /// Returns what the browser should store in place of `stored`, or `None` to remove the key.
    pub fn merged_into(&self, stored: Option<&str>) -> Option<String> {
        let merged: String = self
            .lines_with(stored)
            .flat_map(|(name, text)| [name, "\t", text, "\n"])
            .collect();
        let removes_key = self.is_cleared && merged.is_empty();
        (!removes_key).then_some(merged)
    }

    /// Takes note of what the browser has. A change counts as saved once it appears in `stored`.
    fn take_stored(&mut self, stored: Option<Rc<str>>) {
        if self.is_cleared && self.merged_into(None).as_deref() == stored.as_deref() {
            self.is_cleared = false;
        }
        if !self.is_cleared {
            self.unsaved
                .retain(|(name, text)| text_of(stored.as_deref(), name) != text.as_deref());
        }
        self.stored = stored;
    }
}
