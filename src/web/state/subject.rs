//! From a train to what is shown: solving it, and finding the link's step. Each stage is redone
//! only if what it depends on has changed.

use std::rc::Rc;

use super::{Draft, History, Playback, Search, State};
use crate::input::{Reading, read, read_partition};
use crate::link::{Link, Task, View};
use crate::model::{Plan, Train};
use crate::scene::theme::Theme;
use crate::solve::Method;
use crate::story::{Run, Source, Still, Study};
use crate::words::msg;

/// With more destinations than this, GREEDY-PC and the arc counts go to the worker.
const MOST_SOLVED_AT_ONCE: usize = 400;

/// The plan of a typed partition, or what is wrong with it.
pub(crate) fn typed_plan(text: &str, train: &Train) -> Result<Plan, String> {
    read_partition(text, train)
        .map_err(|error| error.to_string())?
        .to_plan(train)
        .map_err(|fault| fault.to_string())
}

impl State {
    pub(super) fn opening(theme: &'static Theme) -> Self {
        let link = Link::to(View::Solve);
        let reading = read(&link.train).expect("the opening train is valid");
        let run = Run::new(
            Rc::new(Study::new(reading.train.clone(), link.pool)),
            Source::Method(link.method),
            None,
        );
        let mut state = Self {
            draft: Draft::of(&link),
            reading: Rc::new(reading),
            still: Rc::new(Still::new(&Rc::new(run), 0)),
            search: Search::after(0, false),
            playback: Playback::default(),
            history: History::default(),
            solve_link: link.clone(),
            link,
            notice: None,
            focus: None,
            enlarged: None,
            is_presenting: false,
            dialog: None,
            theme,
        };
        state.skip_needless_search();
        state
    }

    pub fn run(&self) -> &Rc<Run> {
        &self.still.run
    }

    /// Whether the pictures still show an earlier train than the link's, until a worker reports.
    pub fn is_catching_up(&self) -> bool {
        self.search.awaits_analysis
    }

    /// For a link with the same train as the current one.
    pub(super) fn show(&mut self, link: Link) {
        self.show_reading(link, Rc::clone(&self.reading));
    }

    pub(super) fn show_reading(&mut self, mut link: Link, reading: Rc<Reading>) {
        if matches!(link.view, View::Practise(Task::Predict, _)) {
            (link.method, link.partition) = (Method::GreedyPc, None);
        }
        let is_new_train = !Rc::ptr_eq(&reading, &self.reading) && reading.train != self.reading.train;
        let is_new_study = is_new_train || link.pool != self.link.pool;
        let is_new_run = (link.method, &link.partition) != (self.link.method, &self.link.partition);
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
        } else {
            self.find_step(&Rc::clone(self.run()));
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
        let run = if let Some(Ok(plan)) = typed {
            Run::new(study, Source::Typed, Some(plan))
        } else {
            let best = self.search.optimum.as_ref().filter(|_| self.link.method == Method::Optimal);
            Run::new(study, Source::Method(self.link.method), best.map(|optimum| optimum.plan.clone()))
        };
        self.search.awaits_analysis = false;
        self.find_step(&Rc::new(run));
    }

    /// The link keeps its step even if it is out of range, since a search may yet change the range.
    fn find_step(&mut self, run: &Rc<Run>) {
        let steps = self.steps_of(run);
        let step = self.link.step.clamp(*steps.start(), *steps.end());
        if !Rc::ptr_eq(run, self.run()) || step != self.still.step {
            (self.still, self.focus) = (Rc::new(Still::new(run, step)), None);
        }
    }
}
