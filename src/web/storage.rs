//! The reader's work, kept in the browser. Where that is refused, it lasts until the page is closed.
//!
//! A shelf is one key of `localStorage`. It has a line per piece of work, the latest first: a name, a
//! tab and the text. Views read their work from here whenever they draw, and check what they read.

use std::cell::RefCell;

use super::browser::storage;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shelf {
    Practice,
    Homework,
}

thread_local! {
    /// By shelf: its lines, if the browser would not take them.
    static UNSAVED: RefCell<[Option<String>; 2]> = const { RefCell::new([None, None]) };
}

impl Shelf {
    fn key(self) -> &'static str {
        match self {
            Self::Practice => "humpyard.v1.practice",
            Self::Homework => "humpyard.v1.homework",
        }
    }

    /// Beyond this, the oldest lines go.
    fn most_bytes(self) -> usize {
        match self {
            Self::Practice => 20_000,
            Self::Homework => 200_000,
        }
    }

    fn read(self) -> String {
        let unsaved = UNSAVED.with_borrow(|unsaved| unsaved[self as usize].clone());
        unsaved.or_else(|| storage()?.get_item(self.key()).ok()?).unwrap_or_default()
    }

    fn write(self, lines: String) {
        let is_saved = storage().is_some_and(|storage| storage.set_item(self.key(), &lines).is_ok());
        UNSAVED.with_borrow_mut(|unsaved| unsaved[self as usize] = (!is_saved).then_some(lines));
    }
}

/// The place of one piece of work. Neither its name nor its text may hold a tab or a line break.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Slot {
    shelf: Shelf,
    pub name: String,
}

impl Slot {
    pub fn practice(name: String) -> Self {
        Self { shelf: Shelf::Practice, name }
    }

    pub fn homework(name: String) -> Self {
        Self { shelf: Shelf::Homework, name }
    }

    /// Empty if nothing is kept.
    pub fn read(&self) -> String {
        self.shelf.read().split('\n').find_map(|line| self.text_in(line)).unwrap_or_default().to_owned()
    }

    /// An empty text frees the slot.
    pub fn write(&self, text: &str) {
        let mut lines = if text.is_empty() { String::new() } else { format!("{}\t{text}\n", self.name) };
        for line in self.shelf.read().split('\n') {
            if lines.len() + line.len() >= self.shelf.most_bytes() {
                break;
            } else if line.contains('\t') && self.text_in(line).is_none() {
                lines = lines + line + "\n";
            }
        }
        self.shelf.write(lines);
    }

    fn text_in<'a>(&self, line: &'a str) -> Option<&'a str> {
        line.strip_prefix(&self.name)?.strip_prefix('\t')
    }
}

/// Whether a reload would lose work.
pub(super) fn is_refused() -> bool {
    storage().is_none() || UNSAVED.with_borrow(|unsaved| unsaved.iter().any(Option::is_some))
}

/// Forgets all work and all names. The theme and the language stay.
pub(super) fn clear() {
    UNSAVED.take();
    for shelf in [Shelf::Practice, Shelf::Homework] {
        let _ = storage().map(|storage| storage.remove_item(shelf.key()));
    }
}
