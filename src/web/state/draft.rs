//! From the text in the field, or from a file, to a train.

use std::rc::Rc;

use super::playback::PendingSteps;
use super::{Action, Gesture, JobKind, PlaybackAction, State, row_choices};
use crate::input::{Decoded, FileOptions, ReadError, ReadOptions, Remedy, read_with};
use crate::link::{Link, View};
use crate::web::crash;
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Reply, Request};
use crate::words::msg;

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
    pub upload: Rc<Upload>,
    /// Its text has moved to the draft.
    pub decoded: Decoded,
}

impl Draft {
    pub(super) fn of(link: &Link) -> Self {
        Self {
            text: Rc::clone(&link.train),
            options: link.options.clone(),
            error: None,
            file: None,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Opening {
    pub upload: Rc<Upload>,
    /// The steps taken meanwhile, which are meant for the file's train.
    pub(super) trail: Option<PendingSteps>,
}

impl State {
    /// With the latest keystroke, even if that has yet to be read.
    pub fn field_text(&self) -> &Rc<str> {
        if let Some(Action::Type(text)) = &self.postponed {
            text
        } else {
            &self.draft.text
        }
    }

    /// Followed in turn, they bring back what is shown, and then the field's text if that is another.
    pub fn links_to_restore(&self) -> Vec<Link> {
        let in_field = Link {
            options: self.draft.options.clone(),
            ..self.link.with_train(self.field_text())
        };
        let in_field = Some(in_field).filter(|in_field| !in_field.has_train_of(&self.link));
        [self.link.clone()].into_iter().chain(in_field).collect()
    }

    /// Puts the link's train in the field and shows it. If it cannot be read, the last good one stays.
    pub(super) fn take_up(&mut self, link: Link) {
        crash::keep(&link.train);
        let file = self
            .draft
            .file
            .take()
            .filter(|_| link.train == self.draft.text);
        self.draft = Draft {
            file,
            ..Draft::of(&link)
        };
        self.steer(PlaybackAction::Play(false));
        let reading = if link.has_train_of(&self.link) {
            Ok(Rc::clone(&self.reading))
        } else {
            read_with(&link.train, &link.options).map(Rc::new)
        };
        match reading {
            Ok(reading) => self.begin_at(link, reading),
            Err(error) => {
                self.draft.error = Some(error);
                // These have no field to show the refusal by.
                let view = match link.view {
                    View::Embed(_) | View::Handout | View::WorkList(_) => View::Solve,
                    view => view,
                };
                if view != self.link.view {
                    self.begin_anew(self.link.in_view(view));
                }
            }
        }
    }

    pub(super) fn type_in(&mut self, text: &str) {
        self.give_up_file();
        // Answers about the old text still hold while it is being edited, but not for a new one.
        let mut link = self.link.with_train(text);
        if is_edit(&self.draft.text, text) {
            let table = self
                .draft
                .error
                .as_ref()
                .map_or(self.reading.table(), ReadError::table);
            link.options =
                row_choices::after_edit(&self.draft.options, table, &self.draft.text, text);
            link.options.as_is = link.options.as_is && !self.brings_new_doubt(text, &link.options);
            link.yard = self.link.yard.clone();
        }
        let is_pasted = inserted_bytes(&self.draft.text, text) > char::MAX.len_utf8();
        let is_typing = self.history.gesture == Some(Gesture::Typing);
        let goes_on_typing = is_typing && !is_pasted && is_keystroke(&self.draft.text, text);
        let take_up = |state: &mut Self| state.keeping_line(|state| state.take_up(link));
        if goes_on_typing {
            take_up(self);
        } else {
            self.with_history_entry(take_up);
        }
        // A pasted train has an entry to itself.
        self.history.gesture = (!is_pasted).then_some(Gesture::Typing);
    }

    /// "As it stands" answers the question that was asked, and not one that an edit brings.
    fn brings_new_doubt(&self, edited: &str, options: &ReadOptions) -> bool {
        let doubt = |text: &str, options: &ReadOptions| {
            let error = read_with(
                text,
                &ReadOptions {
                    as_is: false,
                    ..options.clone()
                },
            )
            .err()?;
            error
                .remedies()
                .contains(&Remedy::AsIs)
                .then(|| error.cause().clone())
        };
        let new = doubt(edited, options);
        new.is_some() && doubt(&self.link.train, &self.link.options) != new
    }

    pub(super) fn reread(&mut self, options: ReadOptions) {
        let link = Link {
            options,
            ..self.link.with_train(&self.draft.text)
        };
        self.with_history_entry(|state| state.keeping_line(|state| state.take_up(link)));
    }

    pub(super) fn open(&mut self, upload: Rc<Upload>, options: FileOptions) {
        if !matches!(self.link.view, View::Solve | View::Learn(_)) {
            self.visit(self.solve_link.clone());
        }
        (self.notice, self.dialog) = (None, None);
        self.steer(PlaybackAction::Play(false));
        self.jobs.ask(
            JobKind::Opening,
            Request::Decode(options),
            vec![Rc::clone(&upload)],
        );
        self.opening = Some(Opening {
            upload,
            trail: None,
        });
    }

    /// A newer train has overtaken it.
    pub(super) fn give_up_file(&mut self) {
        self.opening = None;
        self.jobs.close(JobKind::Opening);
    }

    pub(super) fn hear_file(&mut self, reply: Result<Reply, Failure>) {
        let Some(Opening { upload, trail }) = self.opening.take() else {
            return;
        };
        let decoded = match reply {
            Ok(Reply::Decoded(decoded)) => decoded,
            other => Err(other.err().unwrap_or(Failure::Wrong).message()),
        };
        let mut decoded = match decoded {
            Ok(decoded) => decoded,
            Err(cause) => {
                self.notice = Some(msg!(file_not_opened, name = upload.name.as_str(), cause));
                return;
            }
        };
        let text = std::mem::take(&mut decoded.text);
        let search_trail = self.search.trail.take();
        self.with_history_entry(|state| {
            state.retrace(trail, |state| {
                state.keeping_line(|state| state.take_up(state.link.with_train(&text)));
            });
        });
        if self.draft.error.is_some() {
            // The old train stays, and its search must not note the same steps twice.
            self.search.trail = search_trail;
        }
        self.draft.file = Some(Rc::new(OpenFile { upload, decoded }));
    }
}

/// How many bytes `old` and `new` share at their start and at their end. The two stretches may overlap.
fn shared_bytes(old: &str, new: &str) -> usize {
    let start = old
        .bytes()
        .zip(new.bytes())
        .take_while(|(x, y)| x == y)
        .count();
    let end = old
        .bytes()
        .rev()
        .zip(new.bytes().rev())
        .take_while(|(x, y)| x == y)
        .count();
    start + end
}

fn inserted_bytes(old: &str, new: &str) -> usize {
    new.len()
        .saturating_sub(shared_bytes(old, new).min(old.len()))
}

/// Whether most of `old` still stands at the start and the end of `new`.
fn is_edit(old: &str, new: &str) -> bool {
    2 * shared_bytes(old, new) > old.len()
}

/// Whether one key, of any alphabet, can have made `new` of `old`.
pub(super) fn is_keystroke(old: &str, new: &str) -> bool {
    old.len().abs_diff(new.len()) <= char::MAX.len_utf8() && is_edit(old, new)
}
