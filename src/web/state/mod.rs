//! The page's one state, and every way it changes.

mod draft;
mod playback;
mod search;
mod subject;

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use self::draft::Draft;
pub(crate) use self::playback::{Move, Playback};
pub(crate) use self::search::{Search, Status};
pub(crate) use self::subject::typed_plan;
use super::worker::Reply;
use super::{address, browser};
use crate::input::{Decoded, ReadError, ReadOptions, Reading};
use crate::link::{Link, View};
use crate::model::Destination;
use crate::scene::Picture;
use crate::scene::theme::Theme;
use crate::story::Still;

#[derive(Clone)]
pub(crate) struct State {
    /// What is shown. Its train is the last good one, or one that is being read.
    pub link: Link,
    /// While a train is being read, the link to go back to if it is refused.
    last_good: Option<Link>,
    pub draft: Draft,
    pub reading: Rc<Reading>,
    pub still: Rc<Still>,
    pub search: Search,
    pub playback: Playback,
    pub history: History,
    /// Where the Solve tab leads back to.
    pub solve_link: Link,
    pub notice: Option<String>,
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
    Type(Rc<str>),
    Reread(ReadOptions),
    OpenFile(String, Result<Decoded, String>),
    /// The reading worker's answer about this text and these options, or `None` if it failed.
    Read((Rc<str>, ReadOptions), Option<Result<Rc<Reading>, ReadError>>),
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
    Notify(Option<String>),
}

impl State {
    fn from_address() -> Self {
        let mut state = Self::opening(browser::theme());
        state.apply(Action::Follow(address::fragment()));
        state
    }

    fn apply(&mut self, action: Action) {
        let before = self.link.clone();
        let keeps_address = match action {
            Action::Follow(_) => true,
            // If a link's train is refused, the address keeps it.
            Action::Read(..) => !self.history.is_behind,
            _ => false,
        };
        match action {
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Visit(link) => self.visit(link),
            Action::Adjust(link) => self.show(link),
            Action::Type(text) => self.type_in(text),
            Action::Reread(options) => self.visit(Link {
                train: Rc::clone(&self.draft.text),
                options,
                step: 0,
                partition: None,
                ..self.link.clone()
            }),
            Action::OpenFile(name, result) => self.open_file(&name, result),
            Action::Read(asked, answer) if Some(&asked) == self.unread().as_ref() => {
                self.finish_reading(answer);
            }
            Action::Move(to) => self.make_move(to),
            Action::Play(is_playing) => self.play(is_playing),
            Action::SetSpeed(speed) => self.playback.speed = speed,
            Action::Hear(number, reply) if number == self.search.number => self.hear(&reply),
            Action::Read(..) | Action::Hear(..) => {}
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
            Err(error) => self.notice = Some(error.to_string()),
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

    fn type_in(&mut self, text: Rc<str>) {
        // Answers about the old text still hold while it is being edited, but not for a new one.
        let options = if is_edit(&self.draft.text, &text) {
            self.draft.options.clone()
        } else {
            ReadOptions::default()
        };
        let before = Rc::clone(&self.link.train);
        self.playback.restart(0);
        self.take_up(Link { train: text, options, step: 0, partition: None, ..self.link.clone() });
        if self.link.train != before && !std::mem::replace(&mut self.history.is_typing, true) {
            self.history.entries += 1;
        }
    }

    fn open_file(&mut self, name: &str, result: Result<Decoded, String>) {
        match result {
            Ok(decoded) => {
                let has_field = matches!(self.link.view, View::Solve | View::Learn(_));
                self.visit(if has_field { &self.link } else { &self.solve_link }.with_train(&decoded.text));
                self.draft.file_note = decoded.note;
            }
            Err(cause) => self.notice = Some(format!("{name} was not opened: {cause}.")),
        }
    }
}

/// Whether most of `old` still stands at the start and the end of `new`.
fn is_edit(old: &str, new: &str) -> bool {
    let start = old.bytes().zip(new.bytes()).take_while(|(x, y)| x == y).count();
    let end = old.bytes().rev().zip(new.bytes().rev()).take_while(|(x, y)| x == y).count();
    2 * (start + end) > old.len()
}

/// Yew's handle always reads the latest state, so two handles never differ. A snapshot does.
pub(crate) struct Snapshot(Rc<State>);

impl Reducible for Snapshot {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = State::clone(&self.0);
        state.apply(action);
        Rc::new(Self(Rc::new(state)))
    }
}

/// For components that need not redraw when the state changes.
pub(crate) type Dispatcher = UseReducerDispatcher<Snapshot>;

/// The state at one render, and the way to change it.
#[derive(Clone)]
pub(crate) struct Store {
    state: Rc<State>,
    dispatcher: Dispatcher,
}

#[hook]
pub(crate) fn use_store() -> Store {
    let handle = use_reducer(|| Snapshot(Rc::new(State::from_address())));
    Store { state: Rc::clone(&handle.0), dispatcher: handle.dispatcher() }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Store {
    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn dispatcher(&self) -> Dispatcher {
        self.dispatcher.clone()
    }

    /// Sends `action` on every event.
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        let dispatcher = self.dispatcher();
        Callback::from(move |_| dispatcher.dispatch(action.clone()))
    }

    /// Sends what `action` makes of the state and the event.
    pub fn with<E: 'static>(&self, action: impl Fn(&State, E) -> Action + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| store.send(action(&store, event)))
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct StoreProps {
    pub store: Store,
}
