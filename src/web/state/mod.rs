//! The page's one state, and every way it changes.
//!
//! Nothing here touches the browser. What must happen outside is a value in the state, such as a job
//! for a worker or a line to be stored. `effects` carries it out, and the result comes back as an action.

mod action;
mod class;
mod desk;
mod draft;
mod experiment;
mod handing;
mod homework_form;
mod jobs;
mod navigation;
mod playback;
mod rearranging;
mod row_choices;
mod search;
mod sheet;
mod shelf;
mod site;
mod store;
mod subject;
#[cfg(test)]
mod tests;
mod versions;
mod work;
mod yard;

use std::rc::Rc;

pub(crate) use self::action::{Action, Dialog};
pub(crate) use self::class::{Class, ClassChange, Marks};
pub(crate) use self::desk::{Desk, Posed, TaskInHand};
use self::draft::{Draft, Opening};
use self::experiment::Experiment;
pub(crate) use self::homework_form::{HomeworkForm, TaskChoice};
use self::jobs::Jobs;
pub(crate) use self::jobs::{JobKind, Status};
use self::navigation::{Gesture, History};
use self::playback::Playback;
pub(crate) use self::playback::{Move, PlaybackAction};
use self::search::Search;
pub(crate) use self::sheet::SheetChange;
pub(crate) use self::shelf::ShelfName;
use self::shelf::Shelves;
pub(crate) use self::site::{Site, Touch};
pub(crate) use self::store::{Dispatcher, Store, StoreProps, send, use_store};
pub(crate) use self::subject::typed_plan;
pub(crate) use self::work::Deed;
pub(crate) use self::yard::YardChange;
use crate::input::Reading;
use crate::lesson::script::Script;
use crate::link::{Arrangement, Link, View};
use crate::model::Destination;
use crate::scene::theme::Theme;
use crate::story::{Run, StepState};
use crate::words::Message;

#[derive(Clone)]
pub(crate) struct State {
    /// What is shown. Its train is the last good one.
    pub link: Link,
    pub draft: Draft,
    /// An action that brings a long text, held back for one frame. See [`Self::apply`].
    postponed: Option<Action>,
    /// The file that a worker is turning into text.
    pub opening: Option<Opening>,
    pub reading: Rc<Reading>,
    run: Rc<Run>,
    /// A chapter or a proof, whose beats then take the place of the run's steps.
    pub script: Option<Rc<Script>>,
    /// The index of the step or the beat.
    pub place: usize,
    pub step_state: Rc<StepState>,
    /// Why the link's yard cannot be used. The run is then in the paper's.
    pub yard_fault: Option<Message>,
    pub playback: Playback,
    pub history: History,
    /// Where the Solve tab leads back to, and what stood in its field.
    pub solve_link: Link,
    solve_draft: Draft,

    pub jobs: Jobs,
    pub search: Search,
    pub experiment: Experiment,
    pub class: Rc<Class>,

    pub shelves: Shelves,
    pub desk: Desk,
    pub homework_form: HomeworkForm,

    pub notice: Option<Message>,
    pub focus: Option<Destination>,
    pub dialog: Option<Dialog>,
    /// Whether Share leaves all but the train out of its links.
    pub shares_train_alone: bool,
    pub theme: &'static Theme,
    /// By the reader, for as long as storage will not keep it.
    pub chosen_language: Option<String>,
    /// The code of the language that has been loaded since the page opened, if any has.
    pub language: String,
}

impl State {
    /// Reading a long text blocks the page, so its action waits until the page has said so. Whatever
    /// comes next performs it first, and so no action ever meets a train that is not yet read.
    fn apply(&mut self, action: Action) {
        match (self.postponed.take(), &action) {
            // Keys that come faster than the text can be read are read together.
            (Some(Action::Type(earlier)), Action::Type(later))
                if draft::is_keystroke(&earlier, later) => {}
            (None, _) => {}
            (Some(earlier), _) => self.perform(earlier),
        }
        if action.brings_long_text() {
            self.postponed = Some(action);
        } else {
            self.perform(action);
        }
    }

    pub fn is_reading(&self) -> bool {
        self.postponed.is_some()
    }

    fn perform(&mut self, action: Action) {
        let (before, entries_before) = (self.link.clone(), self.history.entries);
        let (is_from_address, is_typed) = (
            matches!(action, Action::Follow(_)),
            matches!(action, Action::Type(_)),
        );
        match action {
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Visit(link) => self.visit(link),
            Action::Vary(link) => self.vary(link),
            Action::ChooseTrain(text) => {
                self.keeping_line(|state| state.visit(state.link.with_train(&text)))
            }
            Action::ChooseMethod(method, pool) => {
                self.vary(Link {
                    pool: pool.unwrap_or(self.link.pool),
                    ..self.link.with_method(method)
                });
            }
            Action::ChangeYard(change) => self.change_yard(change),
            Action::PlayYard { tracks, scheme } => self.play_yard(tracks, scheme),
            Action::OpenWorkList => self.vary(self.link.in_view(View::WorkList(0))),
            Action::Type(text) => self.type_in(&text),
            Action::Reread(options) => self.reread(options),
            Action::MoveCar { from, to, goes_on } => self.move_car(from, to, goes_on),
            Action::KeepDestinationsOnly => self.keep_destinations_only(),
            Action::Open(upload, options) => self.open(upload, options),
            Action::Resume => {}
            Action::PlaybackAction(steer) => self.steer(steer),
            Action::SetSpeed(speed) => self.playback.speed = speed,

            Action::Answer(answer) => self.take_answer(answer),
            Action::StopSearch => self.stop_search(),
            Action::SearchFor { seconds } => self.search_for(seconds),
            Action::RunExperiment => self.run_experiment(),
            Action::StopExperiment => self.stop_experiment(),
            Action::ChangeClass(change) => self.change_class(change),

            Action::Work(deed) => self.work(deed),
            Action::Stored(shelf, text) => self.take_stored(shelf, text),
            Action::StorageRefused => self.shelves.is_refused = true,

            Action::Focus(focus) => self.focus = focus,
            Action::Switch(switches) => self.link.switches = switches,
            Action::Arrange(arrangement) => self.link.viewing.arrangement = arrangement,
            Action::Present(is_presenting) => {
                // Outside a presentation, Esc shrinks an enlarged picture, but leaves pinned ones as they are.
                if is_presenting || self.fills_window() {
                    self.link.viewing.arrangement = Arrangement::ByPhase;
                }
                self.link.viewing.is_presenting = is_presenting;
                self.dialog = None;
            }
            Action::Show(dialog) => {
                self.dialog = dialog;
                self.steer(PlaybackAction::Play(false));
            }
            Action::ShareTrainAlone(is_alone) => self.shares_train_alone = is_alone,
            Action::SetTheme(theme) => self.theme = theme,
            Action::ChooseLanguage(code) => {
                // A language in the link wins over the reader's choice, so it has to change too.
                if let Some(linked) = &mut self.link.viewing.language {
                    linked.clone_from(&code);
                }
                self.chosen_language = Some(code);
            }
            Action::Speak(code) => self.language = code,
            Action::Notify(notice) => self.notice = notice,
        }
        let has_moved = self.link != before;
        let is_address_stale = has_moved || self.history.entries != entries_before;
        self.history.is_behind = !is_from_address && (self.history.is_behind || is_address_stale);
        // A train that the user has worked with keeps its entry, so the next keystroke needs another.
        if is_from_address || (has_moved && !is_typed) || self.dialog.is_some() {
            self.history.end(Gesture::Typing);
        }
        if is_from_address || has_moved {
            self.history.is_entry_spare = false;
        }
        if self.link.view == View::Solve {
            (self.solve_link, self.solve_draft) = (self.link.clone(), self.draft.clone());
        }
        self.lay_desk();
        self.follow_experiment();
    }
}
