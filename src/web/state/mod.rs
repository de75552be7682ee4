//! The page's one state, and every way it changes.

mod draft;
mod playback;
mod search;
mod store;
mod subject;

use std::rc::Rc;

use self::draft::Draft;
pub(crate) use self::draft::Input;
pub(crate) use self::playback::{Move, Playback};
pub(crate) use self::search::{Search, Status};
pub(crate) use self::store::{Dispatcher, Store, StoreProps, use_store};
pub(crate) use self::subject::typed_plan;
use super::worker::Reply;
use crate::input::Reading;
use crate::link::{Link, View};
use crate::model::Destination;
use crate::scene::Picture;
use crate::scene::theme::Theme;
use crate::story::Still;
use crate::words::{Message, msg};

#[derive(Clone)]
pub(crate) struct State {
    /// What is shown. Its train is the last good one.
    pub link: Link,
    pub draft: Draft,
    pub reading: Rc<Reading>,
    pub still: Rc<Still>,
    pub search: Search,
    pub playback: Playback,
    pub history: History,
    /// Where the Solve tab leads back to.
    pub solve_link: Link,
    pub notice: Option<Message>,
    pub focus: Option<Destination>,
    /// The one picture that fills the window.
    pub enlarged: Option<Picture>,
    pub is_presenting: bool,
    pub dialog: Option<Dialog>,
    pub theme: &'static Theme,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct History {
    /// Goes up with each place that Back should return from.
    pub entries: u32,
    /// Whether the address says something other than `link`.
    pub is_behind: bool,
    /// A run of keystrokes makes one entry.
    is_typing: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialog {
    Examples,
    Random,
    Share,
    Keys,
}

#[derive(Clone)]
pub(crate) enum Action {
    /// The address has changed from outside.
    Follow(String),
    /// Somewhere new, with an entry in the history.
    Visit(Link),
    /// A small change to what is shown, without one.
    Adjust(Link),
    Input(Input),
    Move(Move),
    Play(bool),
    SetSpeed(f64),
    /// From the search of this number.
    Hear(u32, Rc<Result<Reply, &'static str>>),
    StopSearch,
    SearchFor(u64),
    Focus(Option<Destination>),
    Enlarge(Option<Picture>),
    Present(bool),
    Show(Option<Dialog>),
    SetTheme(&'static Theme),
    Notify(Option<Message>),
}

impl State {
    fn apply(&mut self, action: Action) {
        let before = self.link.clone();
        let keeps_address = matches!(action, Action::Follow(_));
        match action {
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Visit(link) => self.visit(link),
            Action::Adjust(link) => self.show(link),
            Action::Input(input) => self.take_input(input),
            Action::Move(to) => self.make_move(to),
            Action::Play(is_playing) => self.play(is_playing),
            Action::SetSpeed(speed) => self.playback.speed = speed,
            Action::Hear(number, reply) if number == self.search.number => self.hear(&reply),
            Action::Hear(..) => {}
            Action::StopSearch => self.search.status = Status::Stopped,
            Action::SearchFor(seconds) => self.search.restart(seconds),
            Action::Focus(focus) => {
                self.focus = focus.filter(|k| k.index() < self.still.train().destination_count());
            }
            Action::Enlarge(picture) => self.enlarged = picture,
            Action::Present(is_presenting) => {
                (self.is_presenting, self.enlarged, self.dialog) = (is_presenting, None, None);
            }
            Action::Show(dialog) => (self.dialog, self.playback.is_playing) = (dialog, false),
            Action::SetTheme(theme) => self.theme = theme,
            Action::Notify(notice) => self.notice = notice,
        }
        self.history.is_behind = !keeps_address && (self.history.is_behind || self.link != before);
        if self.link.view == View::Solve {
            self.solve_link = self.link.clone();
        }
    }

    fn follow(&mut self, fragment: &str) {
        match Link::parse(fragment) {
            Ok(link) => self.arrive(link),
            Err(error) => self.notice = Some(msg!(link_refused, cause = error.to_string())),
        }
    }

    fn visit(&mut self, link: Link) {
        let before = self.link.clone();
        self.arrive(link);
        self.history.entries += u32::from(self.link != before);
    }

    fn arrive(&mut self, link: Link) {
        (self.notice, self.dialog, self.history.is_typing) = (None, None, false);
        if link.view != self.link.view {
            self.enlarged = None;
            self.is_presenting &= link.chapter().is_some();
        }
        self.playback.restart(link.step);
        self.take_up(link);
    }
}
