//! From the text in the field to a train.

use std::rc::Rc;

use web_sys::File;

use super::State;
use crate::input::{Decoded, ReadError, ReadOptions, read_with};
use crate::link::{Link, View};
use crate::web::crash;
use crate::words::{Message, msg};

/// What stands in the field, which need not be a train.
#[derive(Clone, PartialEq)]
pub(crate) struct Draft {
    pub text: Rc<str>,
    pub options: ReadOptions,
    pub error: Option<ReadError>,
    /// Where the text came from, until it is edited.
    pub file: Option<Rc<OpenFile>>,
}

/// Kept so that it can be opened again at another sheet or in another encoding.
#[derive(PartialEq)]
pub(crate) struct OpenFile {
    pub file: File,
    /// Its text has moved to the draft.
    pub decoded: Decoded,
}

impl Draft {
    pub(super) fn of(link: &Link) -> Self {
        Self { text: Rc::clone(&link.train), options: link.options.clone(), error: None, file: None }
    }
}

#[derive(Clone)]
pub(crate) enum Input {
    Type(Rc<str>),
    Reread(ReadOptions),
    OpenFile(File, Result<Decoded, Message>),
}

impl State {
    pub(super) fn take_input(&mut self, input: Input) {
        match input {
            Input::Type(text) => self.type_in(&text),
            Input::Reread(options) => {
                self.visit(Link { options, ..self.link.with_train(&self.draft.text) });
            }
            Input::OpenFile(file, result) => self.open_file(file, result),
        }
    }

    /// Puts the link's train in the field and shows it. If it cannot be read, the last good one stays.
    pub(super) fn take_up(&mut self, link: Link) {
        // Another method or task on the last good train leaves a refused text in the field.
        if !Rc::ptr_eq(&link.train, &self.link.train) || link.train == self.draft.text {
            crash::keep(&link.train);
            let file = self.draft.file.take().filter(|_| link.train == self.draft.text);
            self.draft = Draft { file, ..Draft::of(&link) };
        }
        if (&link.train, &link.options) == (&self.link.train, &self.link.options) {
            return self.show(link);
        }
        match read_with(&link.train, &link.options) {
            Ok(reading) => self.show_reading(link, Rc::new(reading)),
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

    fn type_in(&mut self, text: &str) {
        // Answers about the old text still hold while it is being edited, but not for a new one.
        let mut link = self.link.with_train(text);
        if is_edit(&self.draft.text, text) {
            (link.options, link.yard) = (self.draft.options.clone(), self.link.yard.clone());
        }
        let before = Rc::clone(&self.link.train);
        self.playback.restart(0);
        self.take_up(link);
        if self.link.train != before && !std::mem::replace(&mut self.history.is_typing, true) {
            self.history.entries += 1;
        }
    }

    fn open_file(&mut self, file: File, result: Result<Decoded, Message>) {
        match result {
            Ok(mut decoded) => {
                let text = std::mem::take(&mut decoded.text);
                let has_field = matches!(self.link.view, View::Solve | View::Learn(_));
                self.visit(if has_field { &self.link } else { &self.solve_link }.with_train(&text));
                self.draft.file = Some(Rc::new(OpenFile { file, decoded }));
            }
            Err(cause) => self.notice = Some(msg!(file_not_opened, name = file.name(), cause)),
        }
    }
}

/// Whether most of `old` still stands at the start and the end of `new`.
fn is_edit(old: &str, new: &str) -> bool {
    let start = old.bytes().zip(new.bytes()).take_while(|(x, y)| x == y).count();
    let end = old.bytes().rev().zip(new.bytes().rev()).take_while(|(x, y)| x == y).count();
    2 * (start + end) > old.len()
}
