//! Everything that can happen to the page.

use std::rc::Rc;

use super::{
    Click, ContrastAction, EditorAction, ExperimentAction, FieldAction, FindAction,
    GradeSheetAction, InquiryAction, LectureAction, MarkingAction, PlaybackAction,
    PreferenceAction, PuzzleAction, RuleAction, SearchAction, StorageEvent, TaskAction,
    TimelineMove, YardAction,
};
use crate::input::FileOptions;
use crate::link::{Arrangement, LectureSource, Link};
use crate::model::Destination;
use crate::scene::Switches;
use crate::small_yard::Scheme;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::web::worker::client::{JobAnswer, Upload};
use crate::words::Message;

/// A text of this length holds about 7,000 cars. A shorter text is read and drawn so quickly that
/// the page need not show "Reading" first.
pub(super) const LONG_TEXT_BYTES: usize = 30_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialog {
    Examples,
    Find,
    /// Offers to turn the train into a worksheet, a game or homework.
    Exercise,
    Random,
    /// Saves the figures of a lecture.
    Figures,
    /// Saves the selected slide as a GIF.
    Gif,
    Share,
    Keys,
    /// Changes the lengths of the puzzle.
    Lengths,
    Yard,
    ClearWork,
    /// Warns that moving a car would drop everything in the text except the destinations.
    MoveInList,
}

/// The first variants wrap the actions of one concern. The root handles the others itself, because
/// they change the link or involve several concerns.
#[derive(Clone)]
pub(crate) enum Action {
    Field(FieldAction),
    Playback(PlaybackAction),
    Inquiry(InquiryAction),
    Yard(YardAction),
    Search(SearchAction),
    Experiment(ExperimentAction),
    Rule(RuleAction),
    Find(FindAction),
    Puzzle(PuzzleAction),
    Contrast(ContrastAction),
    Lecture(LectureAction),
    Marking(MarkingAction),
    Task(TaskAction),
    Storage(StorageEvent),
    Preference(PreferenceAction),

    /// The browser's address has changed to this fragment, for example through Back.
    Follow(String),
    /// Goes to the link, shows the link's train, and adds an entry to the history.
    Visit(Link),
    /// Does the same as `Visit`, but keeps the train that is shown and the text in the field.
    Vary(Link),
    ChooseTrain(Rc<str>),
    /// Chooses a method. If no pool is given, the pool stays as it is.
    ChooseMethod(Method, Option<Pool>),
    /// Chooses a yard, and plays the sorting from the first car.
    PlayYard {
        tracks: usize,
        scheme: Option<Scheme>,
    },
    OpenWorkList,
    /// Opens a file that holds a train.
    Open(Rc<Upload>, FileOptions),
    /// The page has shown "Reading", so the long text that was postponed can be read.
    Resume,
    Answer(JobAnswer),

    /// Lights a destination in every picture.
    Focus(Option<Destination>),
    Switch(Switches),
    Arrange(Arrangement),
    Present(bool),
    /// Presents a lecture, from the slide with this index on.
    PresentLecture(LectureSource, usize),
    /// A presenter's clicker has sent `PageDown` or `PageUp`.
    Click(Click),
    ReturnToSlide,
    /// Adds what the page shows to the user's lecture.
    AddSlide,
    /// Adds the plots of pulls and rolls for the train that is shown.
    AddTradeOffSlide,
    Show(Option<Dialog>),
    Notify(Option<Message>),
}

impl Action {
    pub(super) fn brings_long_text(&self) -> bool {
        match self {
            Self::Field(FieldAction::Type(text))
            | Self::ChooseTrain(text)
            | Self::Visit(Link { train: text, .. }) => text.len() > LONG_TEXT_BYTES,
            _ => false,
        }
    }

    /// Returns the whole text of the field, if this action types into it.
    pub(super) fn typed_text(&self) -> Option<&Rc<str>> {
        match self {
            Self::Field(FieldAction::Type(text)) => Some(text),
            _ => None,
        }
    }
}

/// Lets a view send a concern's action without wrapping it, as in `store.send(TimelineMove::Next)`.
macro_rules! wrap_actions {
    ($($inner:ty => $wrap:expr,)*) => {$(
        impl From<$inner> for Action {
            fn from(action: $inner) -> Self {
                $wrap(action).into()
            }
        }
    )*};
}

wrap_actions! {
    FieldAction => Action::Field,
    PlaybackAction => Action::Playback,
    TimelineMove => PlaybackAction::Move,
    InquiryAction => Action::Inquiry,
    YardAction => Action::Yard,
    SearchAction => Action::Search,
    ExperimentAction => Action::Experiment,
    RuleAction => Action::Rule,
    FindAction => Action::Find,
    PuzzleAction => Action::Puzzle,
    ContrastAction => Action::Contrast,
    LectureAction => Action::Lecture,
    MarkingAction => Action::Marking,
    GradeSheetAction => MarkingAction::GradeSheet,
    TaskAction => Action::Task,
    EditorAction => TaskAction::Edit,
    StorageEvent => Action::Storage,
    PreferenceAction => Action::Preference,
}
