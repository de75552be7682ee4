//! The root of the state. It holds the link and the concerns, passes each action to its owner, and
//! serves the requests that come back. All methods of [`State`] are in this module.

mod navigation;
mod presenting;
mod rule;
mod showing;
mod train_input;

use std::rc::Rc;

pub(crate) use self::presenting::{Click, Presentation};
use super::contrast::ContrastState;
use super::experiment::ExperimentState;
use super::field::{TrainField, is_keystroke};
use super::find::FindState;
use super::history::{ContinuousEdit, History, HistoryEvent};
use super::jobs::{JobKind, Jobs};
use super::lectures::{LectureAction, LectureRequest, Lectures, slide_of, stored_link};
use super::lesson::{LessonMemory, Progress};
use super::marking::MarkingState;
use super::playback::Playback;
use super::preferences::{Preferences, ReplaceLinkLanguage};
use super::scoreboard::Scoreboard;
use super::search::SearchState;
use super::tasks::{StorageKey, TaskRequest, Tasks};
use super::yard::ChosenYard;
use super::{
    Action, Dialog, InquiryAction, OpenQuestion, PlaybackAction, TaskAction, Timeline, TimelineMove,
};
use crate::lecture::{Content, Slide};
use crate::link::{Arrangement, LectureSource, Link, View};
use crate::model::Destination;
use crate::scene::theme::Theme;
use crate::scene::{GraphPart, Picture, Switches};
use crate::small_yard::Sorting;
use crate::story::{Run, TrainFacts};
use crate::web::worker::client::JobAnswer;
use crate::words::Message;

#[derive(Clone)]
pub(crate) struct State {
    /// The link to what is shown. Its train is the last one that was not refused.
    pub link: Link,
    /// The link that the Solve tab leads back to.
    pub solve_link: Link,
    /// An action that brings a long text, and is held back for one frame. See [`Self::apply`].
    postponed: Option<Action>,

    pub field: TrainField,
    pub timeline: Timeline,
    pub playback: Playback,
    pub history: History,
    pub jobs: Jobs,
    pub search: SearchState,
    pub experiment: ExperimentState,
    pub scoreboard: Scoreboard,
    pub find: FindState,
    pub contrast: ContrastState,
    /// The whole state is cloned for each action, and a class's marks or the lectures can be large.
    pub marking: Rc<MarkingState>,
    pub tasks: Tasks,
    pub lectures: Rc<Lectures>,
    pub presentation: Option<Presentation>,
    lesson: LessonMemory,
    pub preferences: Preferences,

    /// The message in the bar at the top of the page.
    pub notice: Option<Message>,
    /// The destination that the user is pointing at, which every picture lights.
    pub focus: Option<Destination>,
    pub dialog: Option<Dialog>,
    /// Whether the first screen is shown: the address is bare, and the user has changed nothing.
    pub is_welcoming: bool,
}

impl State {
    /// Returns the state of a page that has not followed any address yet.
    pub(super) fn new(theme: &'static Theme) -> Self {
        let link = Link::to(View::Solve);
        let field = TrainField::new(&link).expect("the opening train can be read");
        let facts = Rc::new(TrainFacts::new(field.reading().train.clone(), link.pool));
        let (search, search_job) = SearchState::start(&facts);
        let mut jobs = Jobs::default();
        jobs.update([search_job]);
        Self {
            timeline: Timeline::new(facts, link.method),
            solve_link: link.clone(),
            link,
            postponed: None,
            field,
            playback: Playback::default(),
            history: History::default(),
            jobs,
            search,
            experiment: ExperimentState::default(),
            scoreboard: Scoreboard::default(),
            find: FindState::default(),
            contrast: ContrastState::default(),
            marking: Rc::default(),
            tasks: Tasks::default(),
            lectures: Rc::default(),
            presentation: None,
            lesson: LessonMemory::default(),
            preferences: Preferences::new(theme),
            notice: None,
            focus: None,
            dialog: None,
            is_welcoming: false,
        }
    }

    pub fn run(&self) -> &Rc<Run> {
        self.timeline.run()
    }

    pub fn yard(&self) -> ChosenYard<'_> {
        ChosenYard::new(&self.link, &self.timeline)
    }

    /// Returns the plan and the moves for the link's yard, or `None` if that yard is refused.
    pub fn sorting(&self) -> Option<Sorting> {
        self.yard().sorting(self.search.optimum().lower_bound)
    }

    pub fn progress(&self) -> Progress<'_> {
        Progress {
            memory: &self.lesson,
            lines: &self.tasks.saved_work()[StorageKey::Lesson],
        }
    }

    pub fn question(&self) -> Option<OpenQuestion> {
        self.tasks.question(&self.link, &self.timeline)
    }

    /// Returns the forms in which the pictures are drawn.
    pub fn switches(&self) -> Switches {
        self.timeline.switches(self.link.switches)
    }

    pub fn enlarged(&self) -> Option<Picture> {
        match self.link.viewing.arrangement {
            Arrangement::Only(picture) => Some(picture),
            Arrangement::ByPhase | Arrangement::Pinned => None,
        }
    }

    pub fn fills_window(&self) -> bool {
        self.link.viewing.is_presenting || self.enlarged().is_some()
    }

    /// Returns whether a long text is waiting to be read.
    pub fn is_reading(&self) -> bool {
        self.postponed.is_some()
    }

    /// Returns the field's text with the latest keystroke, even if that text has not been read yet.
    pub fn field_text(&self) -> &Rc<str> {
        let unread = self.postponed.as_ref().and_then(Action::typed_text);
        unread.unwrap_or(self.field.text())
    }

    /// Performs `action`, or postpones it if it brings a long text.
    ///
    /// Reading a long text blocks the page, so the page first gets a frame to show "Reading". The
    /// next action performs the postponed one first, so no action meets a train that is not read.
    pub(super) fn apply(&mut self, action: Action) {
        if let Some(earlier) = self.postponed.take() {
            // Keys that come faster than the text can be read are read together.
            let texts = earlier.typed_text().zip(action.typed_text());
            let is_superseded = texts.is_some_and(|(old, new)| is_keystroke(old, new));
            if !is_superseded {
                self.perform(earlier);
            }
        }
        if action.brings_long_text() {
            self.postponed = Some(action);
        } else {
            self.perform(action);
        }
    }

    /// Routes `action`, and then updates the concerns that depend on the link.
    fn perform(&mut self, action: Action) {
        let link_before = self.link.clone();
        let is_from_address = matches!(action, Action::Follow(_));
        let is_typed = action.typed_text().is_some();
        self.route(action);
        self.follow_presentation();

        if is_from_address {
            self.history.update(HistoryEvent::AddressFollowed);
        } else if self.link != link_before {
            self.history.update(HistoryEvent::LinkChanged { is_typed });
            // Choosing a language is the one change that keeps the first screen.
            self.is_welcoming &= self.link.viewing.language != link_before.viewing.language;
        }
        if self.dialog.is_some() {
            self.history
                .update(HistoryEvent::EndEdit(ContinuousEdit::Typing));
        }
        if self.link != link_before {
            Rc::make_mut(&mut self.lectures).close_note();
        }
        self.follow_link();
    }

    /// Updates the concerns that depend on what is shown.
    fn follow_link(&mut self) {
        // A slide is only passing through, so it does not replace the user's own train.
        let is_users_own = self.presentation.is_none();
        if is_users_own {
            self.lesson
                .follow(&self.link, &self.timeline, self.tasks.lesson_lines());
        }
        if is_users_own && self.link.view == View::Solve {
            self.solve_link = self.link.clone();
            self.field.remember_for_solve();
        }
        if let View::Slides(source, _) = &self.link.view {
            Rc::make_mut(&mut self.lectures).follow(source);
        }
        let requests = self.tasks.follow(&self.link, &self.timeline);
        self.serve_tasks(requests);
        self.jobs.update(self.experiment.follow(&self.link.view));
        let rule_in_solve = self
            .timeline
            .run()
            .rule
            .as_ref()
            .filter(|_| is_users_own && self.link.view == View::Solve);
        self.jobs.update(self.scoreboard.follow(rule_in_solve));
        let rule_in_form = (self.dialog == Some(Dialog::Find)).then(|| self.link.parsed_rule());
        self.jobs.update(match rule_in_form {
            Some(rule) => self.find.show(rule),
            None => self.find.stop(),
        });
    }

    fn route(&mut self, action: Action) {
        match action {
            Action::Field(action) => self.update_field(action),
            Action::Playback(action @ PlaybackAction::WatchItSort) => {
                // The button leaves the first screen, and so Back returns there.
                self.undoably(None, |state| state.update_playback(action));
            }
            Action::Playback(action) => self.update_playback(action),
            Action::Inquiry(action) => self.inquire(action),
            Action::Yard(action) => {
                if let Some(link) = self.yard().update(action) {
                    self.show_at_rest(link);
                }
            }
            Action::Search(action) => {
                let outcome = self.search.update(action, &self.timeline);
                self.serve_search(outcome);
            }
            Action::Experiment(action) => {
                self.jobs
                    .update(self.experiment.update(action, &self.link.view));
            }
            Action::Rule(action) => self.update_rule(action),
            Action::Find(action) => self
                .jobs
                .update(self.find.update(action, self.timeline.train())),
            Action::Puzzle(action) => self.show_at_rest(action.applied_to(&self.link)),
            Action::Contrast(action) => self.jobs.update(self.contrast.update(action)),
            Action::Marking(action) => self
                .jobs
                .update(Rc::make_mut(&mut self.marking).update(action)),
            Action::Task(action) => {
                if matches!(action, TaskAction::ClearAll) {
                    self.lesson = LessonMemory::default();
                }
                let requests = self.tasks.update(action, &self.link, &self.timeline);
                self.serve_tasks(requests);
                self.read_lectures();
            }
            Action::Storage(event) => {
                self.tasks.receive(event);
                self.read_lectures();
            }
            Action::Lecture(action) => self.update_lectures(action),
            Action::AddSlide => {
                let slide = slide_of(&self.link, &self.timeline);
                self.update_lectures(LectureAction::Add(Box::new(slide)));
            }
            Action::AddTradeOffSlide => {
                let link = stored_link(&Link {
                    why: None,
                    ..self.link.at_step(0)
                });
                let slide = Slide::showing(Content::TradeOff { link });
                self.update_lectures(LectureAction::Add(Box::new(slide)));
            }
            Action::PresentLecture(source, index) => {
                self.undoably(None, |state| state.present_slide(source, index, false));
            }
            Action::Click(click) => self.click(click),
            Action::ReturnToSlide => self.return_to_slide(),
            Action::Preference(action) => {
                if let Some(ReplaceLinkLanguage(code)) = self.preferences.update(action)
                    && let Some(language) = &mut self.link.viewing.language
                {
                    *language = code;
                }
            }

            Action::Follow(fragment) => self.follow(&fragment),
            Action::Visit(link) => self.visit(link),
            Action::Vary(link) => self.vary(link),
            Action::ChooseTrain(text) => {
                let beat = self.timeline.beat_for_new_train();
                let link = Link {
                    beat,
                    ..self.link.with_train(&text)
                };
                self.keeping_station_list(|state| state.visit(link));
            }
            Action::ChooseMethod(method, pool) => self.vary(Link {
                pool: pool.unwrap_or(self.link.pool),
                ..self.link.with_method(method)
            }),
            Action::PlayYard { tracks, scheme } => self.play_yard(tracks, scheme),
            Action::OpenWorkList => self.vary(self.link.in_view(View::WorkList(0))),
            Action::Open(upload, options) => self.open_file(upload, options),
            // `apply` has already performed the postponed action.
            Action::Resume => {}
            Action::Answer(answer) => self.route_answer(answer),

            Action::Focus(focus) => self.focus = focus,
            Action::Switch(switches) => self.link.switches = switches,
            Action::Arrange(arrangement) => self.link.viewing.arrangement = arrangement,
            Action::Present(is_presenting) => self.present(is_presenting),
            Action::Show(dialog) => {
                self.dialog = dialog;
                self.update_playback(PlaybackAction::Play(false));
            }
            Action::Notify(notice) => self.notice = notice,
        }
    }

    fn read_lectures(&mut self) {
        Rc::make_mut(&mut self.lectures).read_storage(self.tasks.lecture_lines());
    }

    fn update_lectures(&mut self, action: LectureAction) {
        let lectures = Rc::make_mut(&mut self.lectures);
        let source = match lectures.update(action, self.tasks.lecture_lines()) {
            None => return,
            Some(LectureRequest::Notify(notice)) => return self.notice = Some(notice),
            Some(LectureRequest::Open(number)) => LectureSource::Kept(number),
            Some(LectureRequest::OpenAny) => LectureSource::Current,
        };
        self.visit(Link::to(View::Slides(source, None)));
    }

    fn inquire(&mut self, action: InquiryAction) {
        self.show_at_rest(action.applied_to(&self.link, &self.timeline));
        if let InquiryAction::Choose(GraphPart::Node(k)) = action {
            // A reader who chooses by keys goes on from this node.
            self.focus = Some(k);
        }
    }

    fn route_answer(&mut self, answer: JobAnswer) {
        let Some(kind) = self.jobs.accept(&answer) else {
            return;
        };
        let reply = answer.reply;
        match kind {
            JobKind::Search => {
                let outcome = self.search.receive(reply, &self.timeline);
                self.serve_search(outcome);
            }
            JobKind::Experiment => self.experiment.receive(reply),
            JobKind::Scoreboard => self.scoreboard.receive(reply),
            JobKind::Find => self.find.receive(reply),
            JobKind::Contrast => self.contrast.receive(reply),
            JobKind::Opening => match self.field.receive_file(reply) {
                Some(Ok(file)) => self.show_file(file),
                Some(Err(notice)) => self.notice = Some(notice),
                None => {}
            },
            JobKind::Marking => Rc::make_mut(&mut self.marking).receive_marks(reply),
            JobKind::GradeSheet => Rc::make_mut(&mut self.marking).receive_grade_sheet(reply),
        }
    }

    fn serve_tasks(&mut self, requests: Vec<TaskRequest>) {
        for request in requests {
            match request {
                TaskRequest::OpenHomework(assignment) => {
                    self.visit(Link::to(View::Homework(assignment)));
                }
                TaskRequest::GoToStart => self.vary(self.link.at_step(0)),
                TaskRequest::GoToNextBeat => {
                    self.update_playback(PlaybackAction::Move(TimelineMove::Next));
                }
                TaskRequest::Notify(notice) => self.notice = notice,
                TaskRequest::ClearFocus => self.focus = None,
                TaskRequest::CloseDialog => self.dialog = None,
            }
        }
    }

    fn present(&mut self, is_presenting: bool) {
        if let Some(Presentation { source, .. }) = self.presentation.clone() {
            return self.end_lecture(source);
        }
        // Outside a presentation, Esc shrinks an enlarged picture, but leaves pinned pictures
        // alone.
        if is_presenting || self.fills_window() {
            self.link.viewing.arrangement = Arrangement::ByPhase;
        }
        self.link.viewing.is_presenting = is_presenting;
        self.dialog = None;
    }
}
