//! The train field: its text, the file that the text came from, and the last train that it gave.

mod rearranging;
mod row_choices;
mod text_edit;

use std::rc::Rc;

pub(super) use self::text_edit::is_keystroke;
use super::Dialog;
use super::history::ContinuousEdit;
use super::jobs::{JobChange, JobKind};
use super::pending_steps::PendingSteps;
use super::timeline::Timeline;
use crate::input::{Decoded, FileOptions, ReadError, ReadOptions, Reading, Remedy, read_with};
use crate::link::Link;
use crate::model::{Car, Destination, Train};
use crate::web::crash;
use crate::web::worker::client::Upload;
use crate::web::worker::{Failure, Reply, Request};
use crate::words::{Message, msg};

#[derive(Clone)]
pub(crate) enum FieldAction {
    /// The user has typed or pasted. This is the whole text of the field.
    Type(Rc<str>),
    /// Reads the same text with other options.
    Reread(ReadOptions),
    /// Moves a car along the train. If the move `goes_on` from the previous one, as in a drag, Back
    /// undoes both together.
    MoveCar {
        from: Car,
        to: Car,
        goes_on: bool,
    },
    /// Adds a car at the end of the train. With `None`, the car is for a new destination.
    AddCar(Option<Destination>),
    RemoveLastCar,
    /// Replaces a car list by the plain sequence of its destinations.
    KeepDestinationsOnly,
}

/// What the field wants from the root. A request that has an `edit` is a part of that edit, and
/// shares its entry in the history.
pub(super) enum FieldRequest {
    /// Shows the link's train from its first step.
    ShowTrain {
        link: Box<Link>,
        edit: Option<ContinuousEdit>,
    },
    /// Writes the train into the field, and shows it at the current step.
    ShowRearranged {
        train: Train,
        edit: Option<ContinuousEdit>,
    },
    EndEdit(ContinuousEdit),
    ShowDialog(Option<Dialog>),
    Job(JobChange),
}

/// What came of reading a link's train.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FieldReading {
    NewTrain,
    /// The text gives the train that is already shown.
    SameTrain,
    Refused,
}

/// What stands in the field. The text need not be a train.
#[derive(Clone)]
struct FieldContent {
    text: Rc<str>,
    options: ReadOptions,
    error: Option<ReadError>,
    file: Option<Rc<SourceFile>>,
}

/// The file that the field's text came from. It is kept so that it can be opened again, at another
/// sheet or in another encoding.
pub(crate) struct SourceFile {
    pub upload: Rc<Upload>,
    /// What the worker found out about the file. Its `text` is empty, because the field holds that.
    pub decoded: Decoded,
}

/// A file that a worker is turning into text.
#[derive(Clone)]
struct PendingFile {
    upload: Rc<Upload>,
    /// The steps that the user has taken meanwhile, which are meant for the file's train.
    steps: Option<PendingSteps>,
}

/// A file whose text has arrived from the worker.
pub(super) struct DecodedFile {
    pub text: String,
    pub source: SourceFile,
    pub steps: Option<PendingSteps>,
}

#[derive(Clone)]
pub(crate) struct TrainField {
    content: FieldContent,
    /// What the field last held in the Solve view. A refused text is in no link, so it is kept here
    /// until the user comes back.
    content_in_solve: FieldContent,
    reading: Rc<Reading>,
    pending_file: Option<PendingFile>,
}

impl FieldContent {
    fn of(link: &Link) -> Self {
        Self {
            text: Rc::clone(&link.train),
            options: link.options.clone(),
            error: None,
            file: None,
        }
    }
}

impl TrainField {
    pub(super) fn new(link: &Link) -> Result<Self, ReadError> {
        Ok(Self {
            content: FieldContent::of(link),
            content_in_solve: FieldContent::of(link),
            reading: Rc::new(read_with(&link.train, &link.options)?),
            pending_file: None,
        })
    }

    /// Returns the text that was last read. A newer text may be waiting: see `State::field_text`.
    pub fn text(&self) -> &Rc<str> {
        &self.content.text
    }

    pub fn options(&self) -> &ReadOptions {
        &self.content.options
    }

    /// Returns the reason why the text is refused.
    pub fn error(&self) -> Option<&ReadError> {
        self.content.error.as_ref()
    }

    /// Returns the file that the text came from, until the text is edited.
    pub fn file(&self) -> Option<&Rc<SourceFile>> {
        self.content.file.as_ref()
    }

    /// Returns the reading of the last text that was not refused. The pictures show its train.
    pub fn reading(&self) -> &Rc<Reading> {
        &self.reading
    }

    /// Returns the file that a worker is turning into text.
    pub fn pending_file(&self) -> Option<&Upload> {
        self.pending_file.as_ref().map(|file| &*file.upload)
    }

    /// Returns where to record the user's steps, or `None` if no file is being opened.
    pub(super) fn pending_steps(&mut self) -> Option<&mut Option<PendingSteps>> {
        self.pending_file.as_mut().map(|file| &mut file.steps)
    }

    pub(super) fn update(
        &mut self,
        action: FieldAction,
        link: &Link,
        timeline: &Timeline,
    ) -> Vec<FieldRequest> {
        match action {
            FieldAction::Type(text) => self.type_in(&text, link, timeline.beat_for_new_train()),
            FieldAction::AddCar(destination) => self.add_car(destination, link),
            FieldAction::RemoveLastCar => self.remove_last_car(link),
            FieldAction::Reread(options) => {
                let link = Box::new(Link {
                    options,
                    ..link.with_train(self.text())
                });
                vec![FieldRequest::ShowTrain { link, edit: None }]
            }
            FieldAction::MoveCar { from, to, goes_on } => {
                self.move_car(from, to, goes_on, link, timeline)
            }
            FieldAction::KeepDestinationsOnly => {
                let train = self.reading.train.clone().with_car_names(None);
                vec![
                    FieldRequest::ShowDialog(None),
                    FieldRequest::ShowRearranged { train, edit: None },
                ]
            }
        }
    }

    /// Puts the train of `link` into the field, and reads it. `shown` is the link that is on the
    /// page, whose train need not be read again.
    pub(super) fn read(&mut self, link: &Link, shown: &Link) -> FieldReading {
        crash::keep(&link.train);
        let is_same_text = link.train == self.content.text;
        self.content = FieldContent {
            file: self.content.file.take().filter(|_| is_same_text),
            ..FieldContent::of(link)
        };
        if link.has_train_of(shown) {
            return FieldReading::SameTrain;
        }
        match read_with(&link.train, &link.options) {
            Ok(reading) => {
                let is_same_train = reading.train == self.reading.train;
                self.reading = Rc::new(reading);
                if is_same_train {
                    FieldReading::SameTrain
                } else {
                    FieldReading::NewTrain
                }
            }
            Err(error) => {
                self.content.error = Some(error);
                FieldReading::Refused
            }
        }
    }

    pub(super) fn remember_for_solve(&mut self) {
        self.content_in_solve = self.content.clone();
    }

    pub(super) fn restore_for_solve(&mut self) {
        self.content = self.content_in_solve.clone();
    }

    pub(super) fn open_file(&mut self, upload: Rc<Upload>, options: FileOptions) -> JobChange {
        let files = vec![Rc::clone(&upload)];
        self.pending_file = Some(PendingFile {
            upload,
            steps: None,
        });
        JobChange::Start(JobKind::Opening, Request::Decode(options), files)
    }

    /// Stops waiting for a file, because a newer train has come.
    pub(super) fn cancel_file(&mut self) -> JobChange {
        self.pending_file = None;
        JobChange::Close(JobKind::Opening)
    }

    /// Returns the pending file with its text, or a notice that says why it cannot be opened.
    /// Returns `None` if no file is pending.
    pub(super) fn receive_file(
        &mut self,
        reply: Result<Reply, Failure>,
    ) -> Option<Result<DecodedFile, Message>> {
        let PendingFile { upload, steps } = self.pending_file.take()?;
        let decoded = match reply {
            Ok(Reply::Decoded(decoded)) => decoded,
            other => Err(Failure::of_unexpected(&other).message()),
        };
        Some(match decoded {
            Ok(mut decoded) => Ok(DecodedFile {
                text: std::mem::take(&mut decoded.text),
                source: SourceFile { upload, decoded },
                steps,
            }),
            Err(cause) => Err(msg!(file_not_opened, name = upload.name.as_str(), cause)),
        })
    }

    pub(super) fn set_source(&mut self, file: SourceFile) {
        self.content.file = Some(Rc::new(file));
    }

    fn type_in(&mut self, text: &str, shown: &Link, beat: Option<usize>) -> Vec<FieldRequest> {
        let mut requests = vec![FieldRequest::Job(self.cancel_file())];
        let mut link = Box::new(Link {
            beat,
            ..shown.with_train(text)
        });
        // The user's choices still hold while a text is being edited, but not for a new text.
        if text_edit::is_edit(self.text(), text) {
            link.options = self.options_after_edit(text, shown);
            link.yard = shown.yard.clone();
        }
        if !is_keystroke(self.text(), text) {
            requests.push(FieldRequest::EndEdit(ContinuousEdit::Typing));
        }
        // A pasted train has an entry in the history to itself.
        let edit = (!text_edit::is_paste(self.text(), text)).then_some(ContinuousEdit::Typing);
        requests.push(FieldRequest::ShowTrain { link, edit });
        requests
    }

    fn options_after_edit(&self, edited: &str, shown: &Link) -> ReadOptions {
        let table = self.error().map_or(self.reading.table(), ReadError::table);
        let mut options = row_choices::after_edit(self.options(), table, self.text(), edited);
        // "As it stands" answers the question that was asked. It must not also answer another
        // question that the edit raises.
        if options.as_is
            && let Some(doubt) = doubt_about(edited, &options)
        {
            options.as_is = doubt_about(&shown.train, &shown.options) == Some(doubt);
        }
        options
    }
}

/// Returns the doubt about `text` that the choice "As it stands" would overrule.
fn doubt_about(text: &str, options: &ReadOptions) -> Option<Message> {
    let strict = ReadOptions {
        as_is: false,
        ..options.clone()
    };
    let error = read_with(text, &strict).err()?;
    let can_be_overruled = error.remedies().contains(&Remedy::AsIs);
    can_be_overruled.then(|| error.cause().clone())
}
