//! The reader's work as the browser stores it.
//!
//! A shelf is one key of storage. It has a line per piece of work, the latest first: a name, a tab and
//! a text. A tab writes only the lines that it has changed, so it cannot undo another tab's work.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ShelfName {
    Practice,
    Homework,
    /// For each assignment, whose work this tab shows. No other tab sees it.
    Students,
}

impl ShelfName {
    pub const ALL: [Self; 3] = [Self::Practice, Self::Homework, Self::Students];
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Shelves {
    shelves: [Shelf; ShelfName::ALL.len()],
    /// Whether the browser would not store the last change, so that a reload would lose it.
    pub is_refused: bool,
}

impl Index<ShelfName> for Shelves {
    type Output = Shelf;

    fn index(&self, name: ShelfName) -> &Shelf {
        &self.shelves[name as usize]
    }
}

impl IndexMut<ShelfName> for Shelves {
    fn index_mut(&mut self, name: ShelfName) -> &mut Shelf {
        &mut self.shelves[name as usize]
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Shelf {
    /// What the browser had when it was last asked. It is `None` if the key was not there.
    pub(super) stored: Option<Rc<str>>,
    /// The lines that have changed since, the latest first. Those with no text are to go.
    unsaved: Vec<(String, Option<String>)>,
    /// Whether all that is stored is to go.
    is_cleared: bool,
}

/// Parts the attempts that have been put aside, of which the latest comes last.
pub(super) const BETWEEN_ATTEMPTS: &str = " | ";

/// The name of the line that holds those.
fn aside(name: &str) -> String {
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

impl Shelf {
    pub(super) fn get(&self, name: &str) -> Option<&str> {
        match self.unsaved.iter().find(|(other, _)| other == name) {
            Some((_, text)) => text.as_deref(),
            None => text_of(self.stored.as_deref().filter(|_| !self.is_cleared), name),
        }
    }

    /// Neither the name nor the text may hold a tab or a line break.
    pub(super) fn set(&mut self, name: &str, text: Option<String>) {
        self.unsaved.retain(|(other, _)| other != name);
        self.unsaved.insert(0, (name.to_owned(), text));
    }

    /// For Start again: empties the line, and keeps its text on another.
    pub(super) fn put_aside(&mut self, name: &str) {
        let Some(text) = self.get(name) else { return };
        let attempts: Vec<_> = self.get(&aside(name)).into_iter().chain([text]).collect();
        self.set(&aside(name), Some(attempts.join(BETWEEN_ATTEMPTS)));
        self.set(name, None);
    }

    pub(super) fn has_put_aside(&self, name: &str) -> bool {
        self.get(&aside(name)).is_some()
    }

    /// The latest first.
    pub(super) fn put_aside_attempts(&self, name: &str) -> impl Iterator<Item = &str> + use<'_> {
        self.get(&aside(name))
            .into_iter()
            .flat_map(|attempts| attempts.rsplit(BETWEEN_ATTEMPTS))
    }

    pub(super) fn forget_put_aside(&mut self, name: &str) {
        self.set(&aside(name), None);
    }

    /// Undoes the last `put_aside`.
    pub(super) fn bring_back(&mut self, name: &str) {
        let Some(attempts) = self.get(&aside(name)).map(str::to_owned) else {
            return;
        };
        let (older, latest) = attempts.rsplit_once(BETWEEN_ATTEMPTS).unzip();
        self.set(&aside(name), older.map(str::to_owned));
        self.set(name, Some(latest.unwrap_or(&attempts).to_owned()));
    }

    pub(super) fn clear(&mut self) {
        self.unsaved.clear();
        self.is_cleared = true;
    }

    pub fn needs_saving(&self) -> bool {
        self.is_cleared || !self.unsaved.is_empty()
    }

    /// What the browser should store in place of `stored`. `None` removes the key.
    pub fn merged_into(&self, stored: Option<&str>) -> Option<String> {
        let changed = self
            .unsaved
            .iter()
            .filter_map(|(name, text)| Some((name.as_str(), text.as_deref()?)));
        let is_kept = |&(name, _): &(&str, &str)| {
            !self.is_cleared && self.unsaved.iter().all(|(changed, _)| changed != name)
        };
        let all = changed.chain(lines(stored).filter(is_kept));
        let merged: String = all
            .flat_map(|(name, text)| [name, "\t", text, "\n"])
            .collect();
        Some(merged).filter(|merged| !(self.is_cleared && merged.is_empty()))
    }

    /// A change is saved once the browser has it.
    pub(super) fn take_stored(&mut self, stored: Option<Rc<str>>) {
        self.is_cleared &= self.merged_into(None).as_deref() != stored.as_deref();
        if !self.is_cleared {
            self.unsaved
                .retain(|(name, text)| text_of(stored.as_deref(), name) != text.as_deref());
        }
        self.stored = stored;
    }
}
