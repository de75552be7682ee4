//! From a train to what is shown: solving it, and finding the link's step. Each stage is redone
//! only if what it depends on has changed.

use std::rc::Rc;

use super::{
    Desk, Draft, Experiment, History, HomeworkForm, Jobs, Playback, Search, Shelves, State,
};
use crate::homework::fingerprint;
use crate::input::{Reading, read, read_partition};
use crate::lesson::predict;
use crate::lesson::script::{Beat, Purpose};
use crate::lesson::{proof, pulls};
use crate::link::{Link, Task, View, Why};
use crate::model::{Plan, Train};
use crate::scene::theme::Theme;
use crate::small_yard::SortError;
use crate::solve::Method;
use crate::story::{Run, Source, StepState, TrainFacts, YardChoice};
use crate::words::{Message, msg};

/// The plan of a typed partition, or what is wrong with it.
pub(crate) fn typed_plan(text: &str, train: &Train) -> Result<Plan, Message> {
    read_partition(text, train)
        .map_err(|error| error.message())?
        .to_plan(train)
        .map_err(|fault| fault.message())
}

fn is_predicting(link: &Link) -> bool {
    matches!(link.view, View::Practise(Task::Predict, _))
}

impl State {
    /// Before it has followed any address.
    pub(super) fn new(theme: &'static Theme) -> Self {
        let link = Link::to(View::Solve);
        let reading = read(&link.train).expect("the opening train can be read");
        let facts = Rc::new(TrainFacts::new(reading.train.clone(), link.pool));
        let run = Rc::new(Run::new(
            Rc::clone(&facts),
            Source::Method(link.method),
            None,
        ));
        let mut state = Self {
            draft: Draft::of(&link),
            postponed: None,
            opening: None,
            reading: Rc::new(reading),
            step_state: Rc::new(StepState::new(&run, 0)),
            run,
            script: None,
            yard_fault: None,
            place: 0,
            playback: Playback::default(),
            history: History::default(),
            solve_link: link.clone(),
            solve_draft: Draft::of(&link),
            link,
            jobs: Jobs::default(),
            search: Search::of(&facts),
            experiment: Experiment::default(),
            class: Rc::default(),
            shelves: Shelves::default(),
            desk: Desk::default(),
            homework_form: HomeworkForm::default(),
            notice: None,
            focus: None,
            dialog: None,
            shares_train_alone: false,
            theme,
            chosen_language: None,
            language: String::new(),
        };
        state.start_search(&facts);
        state
    }

    pub fn run(&self) -> &Rc<Run> {
        &self.run
    }

    /// For a link with the same train as the current one.
    pub(super) fn show(&mut self, link: Link) {
        self.show_reading(link, Rc::clone(&self.reading));
    }

    pub(super) fn show_reading(&mut self, mut link: Link, reading: Rc<Reading>) {
        if is_predicting(&link) {
            (link.method, link.partition, link.yard) =
                (Method::GreedyPc, None, YardChoice::default());
        }
        if let Some(chapter) = link.chapter() {
            (link.method, link.partition, link.yard) =
                (chapter.method, None, YardChoice::default());
        }
        let is_new_script = (&link.view, link.why) != (&self.link.view, self.link.why);
        let is_new_train =
            !Rc::ptr_eq(&reading, &self.reading) && reading.train != self.reading.train;
        let has_new_facts = is_new_train || link.pool != self.link.pool;
        let is_new_run = (link.method, &link.partition, &link.yard)
            != (self.link.method, &self.link.partition, &self.link.yard)
            || is_predicting(&link) != is_predicting(&self.link);
        (self.link, self.reading) = (link, reading);
        if has_new_facts {
            let facts = Rc::new(TrainFacts::new(self.reading.train.clone(), self.link.pool));
            self.start_search(&facts);
            self.start_run(facts);
        } else if is_new_run {
            self.start_run(Rc::clone(&self.run().facts));
        } else if is_new_script {
            self.start_script();
        } else {
            self.find_place();
        }
    }

    pub(super) fn start_run(&mut self, facts: Rc<TrainFacts>) {
        let typed = self
            .link
            .partition
            .as_ref()
            .map(|text| typed_plan(text, &facts.train));
        if let Some(Err(fault)) = &typed {
            self.notice = Some(msg!(link_partition_refused, cause = fault.clone()));
        }
        let (source, given) = if let Some(Ok(plan)) = typed {
            (Source::Typed, Some(plan))
        } else {
            let best =
                (self.link.method == Method::Optimal).then(|| self.search.optimum.plan.clone());
            (Source::Method(self.link.method), best)
        };
        let in_yard = self.link.yard.run(&facts, source, given.clone());
        self.yard_fault = in_yard.as_ref().err().map(SortError::message);
        let mut run = in_yard.unwrap_or_else(|_| Run::new(facts, source, given));
        if is_predicting(&self.link) {
            // A train keeps its questions, since its score is kept.
            let seed = fingerprint(&run.train().to_text());
            run = predict::with_drawn_examples(run, seed.into());
        }
        self.run = Rc::new(run);
        self.start_script();
    }

    pub(super) fn start_script(&mut self) {
        let script = match (self.link.chapter(), self.link.why) {
            (Some(chapter), _) => Some(chapter.script(&self.run, &self.search.optimum)),
            _ if matches!(
                self.link.view,
                View::Practise(..) | View::Handout | View::WorkList(_)
            ) =>
            {
                None
            }
            (None, Some(Why::Tracks)) if self.run.source == Source::Ordered => {
                Some(proof::of_order(&self.run, &self.search.optimum))
            }
            (None, Some(Why::Pulls)) if self.yard_fault.is_none() => Some(pulls::script(
                &self.run,
                &self.search.optimum,
                self.link.yard.tracks,
            )),
            (None, Some(_)) => Some(proof::script(&self.run, &self.search.optimum)),
            (None, None) => None,
        };
        self.script = script.map(Rc::new);
        self.find_place();
    }

    /// The link keeps its step even if it is out of range, since a search may yet change the range.
    fn find_place(&mut self) {
        let wanted = match &self.script {
            Some(script) if self.link.chapter().is_some() => self
                .link
                .beat
                .unwrap_or_else(|| script.nearest(self.link.step)),
            Some(_) => self.link.beat.unwrap_or(0),
            None => self.link.step,
        };
        self.place = wanted.min(self.last_reachable());
        let mut step_state = self.beat().map_or_else(
            || StepState::new(&self.run, self.place),
            |beat| beat.step_state_after(&self.link.picks),
        );
        if let Some(refusal) = self
            .link
            .refusal
            .and_then(|index| step_state.refusals().0.get(index).copied())
        {
            step_state = step_state.showing_refusal(refusal);
        }
        if step_state != *self.step_state {
            (self.step_state, self.focus) = (Rc::new(step_state), None);
        }
    }

    /// Whether a chapter has come to its text and its question.
    pub fn is_concluding(&self) -> bool {
        self.beat()
            .is_some_and(|beat| matches!(beat.purpose, Purpose::Recap | Purpose::Question))
    }

    pub fn beat(&self) -> Option<&Beat> {
        self.script.as_ref().map(|script| &script.beats[self.place])
    }
}
