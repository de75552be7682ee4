//! From the text in the field to a train. A long text is read by a worker.

use std::rc::Rc;

use super::State;
use crate::input::{ReadError, ReadOptions, Reading, read_with};
use crate::link::{Link, View};
use crate::web::crash;

/// Up to these, a page that has only just loaded reads a text within a frame or two.
const MOST_BYTES_READ_AT_ONCE: usize = 60_000;
const MOST_CELLS_READ_AT_ONCE: usize = 6000;

/// What stands in the field, which need not be a train.
#[derive(Clone, PartialEq)]
pub(crate) struct Draft {
    pub text: Rc<str>,
    pub options: ReadOptions,
    pub error: Option<ReadError>,
    pub file_note: Option<String>,
}

impl Draft {
    pub(super) fn of(link: &Link) -> Self {
        Self { text: Rc::clone(&link.train), options: link.options.clone(), error: None, file_note: None }
    }
}

fn is_long(text: &str) -> bool {
    text.len() > MOST_BYTES_READ_AT_ONCE
        || text.bytes().filter(|byte| b",;\t\n ".contains(byte)).count() > MOST_CELLS_READ_AT_ONCE
}

impl State {
    /// Whether the link's train is with the reading worker.
    pub fn awaits_reading(&self) -> bool {
        self.last_good.is_some()
    }

    /// What the reading worker is to read.
    pub fn unread(&self) -> Option<(Rc<str>, ReadOptions)> {
        self.awaits_reading().then(|| (Rc::clone(&self.link.train), self.link.options.clone()))
    }

    /// Puts the link's train in the field and shows it. If it cannot be read, the last good one stays.
    pub(super) fn take_up(&mut self, link: Link) {
        // Another method or task on the last good train leaves a refused text in the field.
        if !Rc::ptr_eq(&link.train, &self.link.train) || link.train == self.draft.text {
            crash::keep(&link.train);
            self.draft = Draft::of(&link);
        }
        if (&link.train, &link.options) == (&self.link.train, &self.link.options) {
            return self.show(link);
        }
        let earlier = std::mem::replace(&mut self.link, link);
        self.last_good.get_or_insert(earlier);
        if !is_long(&self.link.train) {
            self.finish_reading(None);
        }
    }

    /// Without an answer from the worker, the text is read here.
    pub(super) fn finish_reading(&mut self, answer: Option<Result<Rc<Reading>, ReadError>>) {
        let Some(last_good) = self.last_good.take() else { return };
        let link = std::mem::replace(&mut self.link, last_good);
        match answer.unwrap_or_else(|| read_with(&link.train, &link.options).map(Rc::new)) {
            Ok(reading) => self.show_reading(link, reading),
            Err(error) => {
                self.draft.error = Some(error);
                // These two have no field to show the refusal by.
                let view = match link.view {
                    View::Embed(_) | View::Handout => View::Solve,
                    view => view,
                };
                if view != self.link.view {
                    self.show(self.link.in_view(view));
                }
            }
        }
    }
}
