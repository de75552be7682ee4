//! All that can happen to the page.

use std::rc::Rc;

use super::{ClassChange, Deed, Move, PlaybackAction, ShelfName, YardChange};
use crate::input::{FileOptions, ReadOptions};
use crate::link::{Arrangement, Link};
use crate::model::{Car, Destination};
use crate::scene::Switches;
use crate::scene::theme::Theme;
use crate::small_yard::Scheme;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::web::worker::client::{Answer, Upload};
use crate::words::Message;

/// About 7,000 cars. A shorter text is read and drawn too soon for a sign to be of use.
const LONG_TEXT_BYTES: usize = 30_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialog {
    Examples,
    Random,
    Share,
    Keys,
    Yard,
    ClearWork,
    /// Moving a car would drop all that the text holds besides destinations.
    MoveInList,
}

#[derive(Clone)]
pub(crate) enum Action {
    /// The address has changed from outside.
    Follow(String),
    /// Somewhere new, with the link's own train and an entry in the history.
    Visit(Link),
    /// The same, but with the train that is shown, and the field stays as it is.
    Vary(Link),
    ChooseTrain(Rc<str>),
    /// With no pool, that stays as it is.
    ChooseMethod(Method, Option<Pool>),
    ChangeYard(YardChange),
    /// From the first car on.
    PlayYard {
        tracks: usize,
        scheme: Option<Scheme>,
    },
    OpenWorkList,
    /// The whole text of the field.
    Type(Rc<str>),
    Reread(ReadOptions),
    /// Back undoes it, along with the moves that it `goes_on` from.
    MoveCar {
        from: Car,
        to: Car,
        goes_on: bool,
    },
    /// Puts a plain sequence in the place of a car list.
    KeepDestinationsOnly,
    Open(Rc<Upload>, FileOptions),
    /// The page has shown that it is reading a long text, and may now do so.
    Resume,
    PlaybackAction(PlaybackAction),
    SetSpeed(f64),

    Answer(Answer),
    StopSearch,
    SearchFor {
        seconds: u64,
    },
    RunExperiment,
    StopExperiment,
    ChangeClass(ClassChange),

    Work(Deed),
    /// What the browser now has on a shelf, after this tab or another has written it.
    Stored(ShelfName, Option<Rc<str>>),
    StorageRefused,

    Focus(Option<Destination>),
    Switch(Switches),
    Arrange(Arrangement),
    Present(bool),
    Show(Option<Dialog>),
    ShareTrainAlone(bool),
    SetTheme(&'static Theme),
    ChooseLanguage(String),
    /// This language's catalogue has become the current one.
    Speak(String),
    Notify(Option<Message>),
}

impl Action {
    pub(super) fn brings_long_text(&self) -> bool {
        match self {
            Self::Type(text) | Self::ChooseTrain(text) | Self::Visit(Link { train: text, .. }) => {
                text.len() > LONG_TEXT_BYTES
            }
            _ => false,
        }
    }
}

impl From<PlaybackAction> for Action {
    fn from(steer: PlaybackAction) -> Self {
        Self::PlaybackAction(steer)
    }
}

impl From<Move> for Action {
    fn from(to: Move) -> Self {
        PlaybackAction::Move(to).into()
    }
}

impl From<Deed> for Action {
    fn from(deed: Deed) -> Self {
        Self::Work(deed)
    }
}
