//! From a train to what is shown: solving it, and finding the link's step. Each stage is redone
//! only if what it depends on has changed.

use std::rc::Rc;

use super::{Draft, History, Playback, Search, State};
use crate::input::{Reading, read_partition, read_plain};
use crate::lesson::script::Beat;
use crate::lesson::{proof, pulls};
use crate::link::{Link, Task, View, Why};
use crate::model::{Plan, Train};
use crate::scene::theme::Theme;
use crate::small_yard::SortError;
use crate::solve::Method;
use crate::story::{Run, Source, Still, Study, YardChoice};
use crate::words::{Message, msg};

/// With more destinations than this, GREEDY-PC and the arc counts go to the worker.
const MOST_SOLVED_AT_ONCE: usize = 400;

/// The plan of a typed partition, or what is wrong with it.
pub(crate) fn typed_plan(text: &str, train: &Train) -> Result<Plan, Message> {
    read_partition(text, train)
        .map_err(|error| error.message())?
        .to_plan(train)
        .map_err(|fault| fault.message())
}

impl State {
    pub(super) fn opening(theme: &'static Theme) -> Self {
        let link = Link::to(View::Solve);
        let reading = read_plain(&link.train, &link.options).expect("the opening train is plain");
        let run = Run::new(
            Rc::new(Study::new(reading.train.clone(), link.pool)),
            Source::Method(link.method),
            None,
        );
        let run = Rc::new(run);
        let mut state = Self {
            draft: Draft::of(&link),
            reading: Rc::new(reading),
            still: Rc::new(Still::new(&run, 0)),
            run,
            script: None,
            unread: None,
            yard_fault: None,
            place: 0,
            search: Search::after(0, false),
            playback: Playback::default(),
            history: History::default(),
            solve_link: link.clone(),
            link,
            notice: None,
            focus: None,
            dialog: None,
            theme,
            chosen_language: None,
            language: String::new(),
        };
        state.skip_needless_search();
        state
    }

    pub fn run(&self) -> &Rc<Run> {
        &self.run
    }

    /// Whether the pictures still show an earlier train than the link's, until a worker reports.
    pub fn is_catching_up(&self) -> bool {
        self.unread.is_some() || self.search.awaits_analysis
    }

    /// For a link with the same train as the current one.
    pub(super) fn show(&mut self, link: Link) {
        self.show_reading(link, Rc::clone(&self.reading));
    }

    pub(super) fn show_reading(&mut self, mut link: Link, reading: Rc<Reading>) {
        if matches!(link.view, View::Practise(Task::Predict, _)) {
            (link.method, link.partition, link.yard) = (Method::GreedyPc, None, YardChoice::default());
        }
        if let Some(chapter) = link.chapter() {
            (link.method, link.partition, link.yard) = (chapter.method, None, YardChoice::default());
        }
        let is_new_script = (&link.view, link.why) != (&self.link.view, self.link.why);
        let is_new_train = !Rc::ptr_eq(&reading, &self.reading) && reading.train != self.reading.train;
        let is_new_study = is_new_train || link.pool != self.link.pool;
        let is_new_run = (link.method, &link.partition, &link.yard)
            != (self.link.method, &self.link.partition, &self.link.yard);
        (self.link, self.reading) = (link, reading);
        if is_new_study {
            self.search = Search::after(
                self.search.number,
                self.reading.train.destination_count() > MOST_SOLVED_AT_ONCE,
            );
        }
        if self.search.awaits_analysis {
            // The pictures keep the old train until the worker reports.
        } else if is_new_study {
            self.solve_here();
        } else if is_new_run {
            self.start_run(Rc::clone(&self.run().study));
        } else if is_new_script {
            self.start_script();
        } else {
            self.find_place();
        }
    }

    pub(super) fn solve_here(&mut self) {
        self.start_run(Rc::new(Study::new(self.reading.train.clone(), self.link.pool)));
        self.skip_needless_search();
    }

    pub(super) fn start_run(&mut self, study: Rc<Study>) {
        let typed = self.link.partition.as_ref().map(|text| typed_plan(text, &study.train));
        if let Some(Err(fault)) = &typed {
            self.notice = Some(msg!(link_partition_refused, cause = fault.clone()));
        }
        let (source, given) = if let Some(Ok(plan)) = typed {
            (Source::Typed, Some(plan))
        } else {
            let best = self.search.optimum.as_ref().filter(|_| self.link.method == Method::Optimal);
            (Source::Method(self.link.method), best.map(|optimum| optimum.plan.clone()))
        };
        let in_yard = self.link.yard.run(&study, source, given.clone());
        self.yard_fault = in_yard.as_ref().err().map(SortError::message);
        let run = in_yard.unwrap_or_else(|_| Run::new(study, source, given));
        self.search.awaits_analysis = false;
        self.run = Rc::new(run);
        self.start_script();
    }

    pub(super) fn start_script(&mut self) {
        let script = match (self.link.chapter(), self.link.why) {
            (Some(chapter), _) => Some((chapter.script)(&self.run, &self.optimum())),
            _ if matches!(self.link.view, View::Practise(..) | View::Handout) => None,
            (None, Some(Why::Tracks)) if self.run.source == Source::Ordered => {
                Some(proof::of_order(&self.run, &self.optimum()))
            }
            (None, Some(Why::Pulls)) if self.yard_fault.is_none() => {
                Some(pulls::script(&self.run, &self.optimum(), self.link.yard.tracks))
            }
            (None, Some(_)) => Some(proof::script(&self.run.study, &self.optimum())),
            (None, None) => None,
        };
        self.script = script.map(Rc::new);
        self.find_place();
    }

    /// The link keeps its step even if it is out of range, since a search may yet change the range.
    fn find_place(&mut self) {
        let wanted = match &self.script {
            Some(script) if self.link.chapter().is_some() => {
                self.link.beat.unwrap_or_else(|| script.nearest(self.link.step))
            }
            Some(_) => self.link.beat.unwrap_or(0),
            None => self.link.step,
        };
        self.place = wanted.min(self.last_reachable());
        let mut still = self.beat().map_or_else(|| Still::new(&self.run, self.place), Beat::still);
        if let Some(refusal) = self.link.refusal.and_then(|index| still.refusals().0.get(index).copied()) {
            let telling = still.tell_refusal(refusal);
            still = still.retold(telling);
        }
        if still != *self.still {
            (self.still, self.focus) = (Rc::new(still), None);
        }
    }

    pub fn beat(&self) -> Option<&Beat> {
        self.script.as_ref().map(|script| &script.beats[self.place])
    }
}
