//! From the text in the field to a train. All but the plainest texts are read by the worker.

use std::rc::Rc;

use web_sys::File;

use super::State;
use crate::input::{Decoded, ReadError, ReadOptions, Reading, read_plain};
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
    /// The worker's answer about this text, read with these options.
    Read(Rc<str>, ReadOptions, Result<Rc<Reading>, ReadError>),
}

impl State {
    pub(super) fn take_input(&mut self, input: Input) {
        match input {
            Input::Type(text) => self.type_in(&text),
            Input::Reread(options) => {
                self.visit(Link { options, ..self.link.with_train(&self.draft.text) });
            }
            Input::OpenFile(file, result) => self.open_file(file, result),
            Input::Read(text, options, reading) => {
                if let Some(link) = self.unread.take_if(|link| link.train == text && link.options == options)
                {
                    self.take_reading(Link { viewing: self.link.viewing.clone(), ..link }, reading);
                }
            }
        }
    }

    /// Puts the link's train in the field and shows it. If it cannot be read, the last good one stays.
    pub(super) fn take_up(&mut self, link: Link) {
        // Another method or task on the last good train leaves a refused text in the field.
        if !Rc::ptr_eq(&link.train, &self.link.train) || link.train == self.draft.text {
            crash::keep(&link.train);
            let file = self.draft.file.take().filter(|_| link.train == self.draft.text);
            // A refusal stands until the answer comes, so that its grid does not flicker.
            self.draft = Draft { file, error: self.draft.error.take(), ..Draft::of(&link) };
            self.unread = None;
            if (&link.train, &link.options) == (&self.link.train, &self.link.options) {
                self.draft.error = None;
            } else if let Some(reading) = read_plain(&link.train, &link.options) {
                return self.take_reading(link, Ok(Rc::new(reading)));
            } else {
                self.show(self.link.in_view(link.view.clone()));
                self.unread = Some(link);
                return;
            }
        } else if let Some(Link { train, options, .. }) = self.unread.take() {
            // A choice made meanwhile is meant for the new train too.
            self.unread = Some(Link { train, options, ..link.clone() });
        }
        self.show(link);
    }

    fn take_reading(&mut self, link: Link, reading: Result<Rc<Reading>, ReadError>) {
        self.draft.error = reading.as_ref().err().cloned();
        if let Ok(reading) = reading {
            return self.show_reading(link, reading);
        }
        // These two have no field to show the refusal by.
        let view = match link.view {
            View::Embed(_) | View::Handout => View::Solve,
            view => view,
        };
        if view != self.link.view {
            self.show(self.link.in_view(view));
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
        let is_new = self.link.train != before || self.unread.is_some();
        if is_new && !std::mem::replace(&mut self.history.is_typing, true) {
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
