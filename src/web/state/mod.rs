//! The page's one state, and every way it changes.

mod draft;
mod navigation;
mod playback;
mod search;
mod store;
mod subject;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use self::draft::Draft;
pub(crate) use self::draft::Input;
use self::navigation::History;
pub(crate) use self::playback::{Move, Playback};
pub(crate) use self::search::{Search, Status};
pub(crate) use self::store::{Dispatcher, Store, StoreProps, send, use_store};
pub(crate) use self::subject::typed_plan;
use super::worker::Reply;
use super::worker::client::Failure;
use crate::input::Reading;
use crate::lesson::script::Script;
use crate::link::{Arrangement, Link, View, Why};
use crate::model::Destination;
use crate::scene::Switches;
use crate::scene::theme::Theme;
use crate::small_yard::Scheme;
use crate::story::{Run, Still, YardChoice};
use crate::words::Message;

#[derive(Clone)]
pub(crate) struct State {
    /// What is shown. Its train is the last good one.
    pub link: Link,
    /// Where the page will go once the worker has read its train.
    pub unread: Option<Link>,
    pub draft: Draft,
    pub reading: Rc<Reading>,
    run: Rc<Run>,
    /// A chapter or a proof, whose beats then take the place of the run's steps.
    pub script: Option<Rc<Script>>,
    /// The index of the step or the beat.
    pub place: usize,
    pub still: Rc<Still>,
    /// Why the link's yard cannot be used. The run is then in the paper's.
    pub yard_fault: Option<Message>,
    pub search: Search,
    pub playback: Playback,
    pub history: History,
    /// Where the Solve tab leads back to.
    pub solve_link: Link,
    pub notice: Option<Message>,
    pub focus: Option<Destination>,
    pub dialog: Option<Dialog>,
    pub theme: &'static Theme,
    /// By the reader, for as long as storage will not keep it.
    pub chosen_language: Option<String>,
    /// The code of the language that has been loaded since the page opened, if any has.
    pub language: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialog {
    Examples,
    Random,
    Share,
    Keys,
    Yard,
}

#[derive(Clone)]
pub(crate) enum Action {
    /// The address has changed from outside.
    Follow(String),
    /// Somewhere new, with an entry in the history.
    Visit(Link),
    /// The same for another yard, whose form stays open.
    ChooseYard(Link),
    /// From the first car on, on so many tracks and by this scheme.
    PlayYard(usize, Option<Scheme>),
    Input(Input),
    Move(Move),
    Play(bool),
    WatchItSort,
    SetSpeed(f64),
    /// From the search of this number.
    Reply(u32, Rc<Result<Reply, Failure>>),
    StopSearch,
    SearchFor(u64),
    Focus(Option<Destination>),
    Switch(Switches),
    DrawRefusal(Option<usize>),
    Ask(Option<Why>),
    Arrange(Arrangement),
    Present(bool),
    Show(Option<Dialog>),
    SetTheme(&'static Theme),
    ChooseLanguage(String),
    /// This language's catalogue has become the current one.
    Speak(String),
    Notify(Option<Message>),
}

impl State {
    fn apply(&mut self, action: Action) {
        let before = (self.link.clone(), self.unread.clone());
        let keeps_address = match action {
            Action::Follow(_) => true,
            Action::Input(Input::Read(..)) => !self.history.is_behind,
            _ => false,
        };
        match action {
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Visit(link) => self.visit(link),
            Action::ChooseYard(link) => {
                self.playback.restart(0);
                self.show(link);
            }
            Action::PlayYard(tracks, scheme) => {
                let yard = YardChoice { tracks: Some(tracks), scheme, ..self.link.yard.clone() };
                self.visit(Link { yard, why: None, ..self.link.at_step(0) });
                self.watch_it_sort();
            }
            Action::WatchItSort => self.watch_it_sort(),
            Action::Input(input) => self.take_input(input),
            Action::Move(to) => self.make_move(to),
            Action::Play(is_playing) => self.play(is_playing),
            Action::SetSpeed(speed) => self.playback.speed = speed,
            Action::Reply(number, reply) if number == self.search.number => self.take_reply(&reply),
            Action::Reply(..) => {}
            Action::StopSearch => self.search.status = Status::Stopped,
            Action::SearchFor(seconds) => self.search.restart(seconds),
            Action::Focus(focus) => {
                self.focus = focus.filter(|k| k.index() < self.still.train().destination_count());
            }
            Action::Switch(switches) => self.link.switches = switches,
            Action::DrawRefusal(refusal) => self.show(Link { refusal, ..self.link.clone() }),
            Action::Ask(why) => {
                self.playback.restart(0);
                self.show(Link { why, beat: None, ..self.link.clone() });
            }
            Action::Arrange(arrangement) => self.link.viewing.arrangement = arrangement,
            Action::Present(is_presenting) => {
                let viewing = &mut self.link.viewing;
                (viewing.is_presenting, viewing.arrangement, self.dialog) =
                    (is_presenting, Arrangement::ByPhase, None);
            }
            Action::Show(dialog) => (self.dialog, self.playback.is_playing) = (dialog, false),
            Action::SetTheme(theme) => self.theme = theme,
            Action::ChooseLanguage(code) => {
                // Or the link's language would win.
                self.link.viewing.language = self.link.viewing.language.as_ref().map(|_| code.clone());
                self.chosen_language = Some(code);
            }
            Action::Speak(code) => self.language = code,
            Action::Notify(notice) => self.notice = notice,
        }
        self.history.is_behind = !keeps_address
            && (self.history.is_behind || (&self.link, &self.unread) != (&before.0, &before.1));
        if self.link.view == View::Solve {
            self.solve_link = self.link.clone();
        }
    }
}
