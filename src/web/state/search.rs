//! The search for the optimum, as far as the page knows it.
//!
//! The page checks every plan and every proof by weights that the worker sends. It takes a bound
//! from an exhaustive search on trust.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::jobs::{JobChange, JobKind, Status};
use super::pending_steps::PendingSteps;
use super::timeline::{Rebuild, Timeline};
use crate::model::{Car, Plan, Train};
use crate::solve::Method;
use crate::solve::bound::verify_weights;
use crate::solve::optimal::{DEFAULT_TIME_LIMIT, Optimum, Proof, optimise};
use crate::story::TrainFacts;
use crate::web::worker::{Failure, Reply, Request};

#[derive(Clone, Copy)]
pub(crate) enum SearchAction {
    Stop,
    RunFor { seconds: u64 },
}

/// What the search wants from the root.
#[derive(Default)]
pub(super) struct SearchOutcome {
    pub job: Option<JobChange>,
    /// The part of the timeline that a new plan or bound has made stale.
    pub rebuild: Option<Rebuild>,
    /// The steps to take again once that part is rebuilt.
    pub steps: Option<PendingSteps>,
}

#[derive(Clone)]
pub(crate) struct SearchState {
    status: Status,
    optimum: Rc<Optimum>,
    /// The lower and the upper bound before the worker's first report.
    first_bounds: (usize, usize),
    pending_steps: Option<PendingSteps>,
    /// Whether the worker has sent a plan. Such a plan is at least as good as every heuristic's.
    has_reported: bool,
}

impl SearchState {
    /// Starts the search for a new train. If a heuristic meets the clique bound, no job is started,
    /// so the worker is not even loaded.
    pub(super) fn start(facts: &TrainFacts) -> (Self, JobChange) {
        let first = facts.first_optimum();
        let mut search = Self {
            status: Status::Finished,
            first_bounds: (first.lower_bound, first.plan.track_count()),
            optimum: Rc::new(first),
            pending_steps: None,
            has_reported: false,
        };
        if search.optimum.is_proven() {
            return (search, JobChange::Close(JobKind::Search));
        }
        let job = search.run_for(DEFAULT_TIME_LIMIT.as_secs(), &facts.train);
        // The reserve plan is not used if it meets the bound, because the worker may send another
        // optimal plan. The page would then call a plan proven and replace it a moment later.
        let with_reserve = search.with_better(facts.reserve_plan());
        if let Some(optimum) = with_reserve.filter(|optimum| !optimum.is_proven()) {
            search.first_bounds.1 = optimum.plan.track_count();
            search.optimum = Rc::new(optimum);
        }
        (search, job)
    }

    pub fn status(&self) -> Status {
        self.status
    }

    pub fn first_bounds(&self) -> (usize, usize) {
        self.first_bounds
    }

    /// Returns the best plan and the best lower bound so far. Until the worker reports, they come
    /// from the heuristics and the clique.
    pub fn optimum(&self) -> &Rc<Optimum> {
        &self.optimum
    }

    /// Returns where to record the user's steps, or `None` if no better plan can come.
    pub(super) fn pending_steps(&mut self) -> Option<&mut Option<PendingSteps>> {
        (self.status == Status::Running).then_some(&mut self.pending_steps)
    }

    pub(super) fn update(&mut self, action: SearchAction, timeline: &Timeline) -> SearchOutcome {
        match action {
            SearchAction::Stop => self.end(Status::Stopped, timeline),
            SearchAction::RunFor { seconds } => SearchOutcome {
                job: Some(self.run_for(seconds, timeline.train())),
                ..SearchOutcome::default()
            },
        }
    }

    pub(super) fn receive(
        &mut self,
        reply: Result<Reply, Failure>,
        timeline: &Timeline,
    ) -> SearchOutcome {
        match reply {
            Ok(Reply::Bounds {
                tracks,
                lower_bound,
                proof,
            }) => match checked(timeline.train(), tracks, lower_bound, proof) {
                Some(optimum) => {
                    self.has_reported = true;
                    self.improve(optimum, timeline)
                }
                None => self.end(Status::Failed(Failure::Wrong), timeline),
            },
            Ok(Reply::Finished) => self.end(Status::Finished, timeline),
            other => self.end(Status::Failed(Failure::of_unexpected(&other)), timeline),
        }
    }

    /// Ends the search with an optimum that the page has found by itself.
    pub(super) fn settle(&mut self, optimum: Optimum, timeline: &Timeline) -> SearchOutcome {
        (self.has_reported, self.pending_steps) = (true, None);
        let improved = self.improve(optimum, timeline);
        SearchOutcome {
            job: self.end(Status::Finished, timeline).job,
            ..improved
        }
    }

    fn run_for(&mut self, seconds: u64, train: &Train) -> JobChange {
        self.status = Status::Running;
        JobChange::Start(JobKind::Search, Request::search(train, seconds), Vec::new())
    }

    fn end(&mut self, status: Status, timeline: &Timeline) -> SearchOutcome {
        let mut outcome = SearchOutcome::default();
        if !self.has_reported {
            // A search that is stopped at once returns the best plan of all the heuristics.
            let first = optimise(timeline.train(), |_| ControlFlow::Break(()));
            if let Some(optimum) = self.with_better(&first.plan) {
                outcome = self.improve(optimum, timeline);
            }
        }
        self.status = status;
        self.pending_steps = None;
        outcome.job = Some(JobChange::Close(JobKind::Search));
        outcome
    }

    /// Returns the known bounds with `plan` in place of their own, if `plan` has fewer tracks.
    fn with_better(&self, plan: &Plan) -> Option<Optimum> {
        let is_better = plan.track_count() < self.optimum.plan.track_count();
        is_better.then(|| Optimum {
            plan: plan.clone(),
            lower_bound: self.optimum.lower_bound,
            proof: self.optimum.proof.clone(),
        })
    }

    fn improve(&mut self, optimum: Optimum, timeline: &Timeline) -> SearchOutcome {
        // A longer search starts from the beginning, so its first reports can be worse than the
        // known bounds.
        let gap = |optimum: &Optimum| optimum.plan.track_count() - optimum.lower_bound;
        if gap(&self.optimum) < gap(&optimum) {
            return SearchOutcome::default();
        }
        self.optimum = Rc::new(optimum);
        let run = timeline.run();
        let rebuild = if run.is(Method::Optimal) && run.plan != self.optimum.plan {
            Rebuild::Run
        } else if timeline.script().is_some() {
            Rebuild::Script
        } else {
            return SearchOutcome::default();
        };
        SearchOutcome {
            job: None,
            rebuild: Some(rebuild),
            steps: self.pending_steps.take(),
        }
    }
}

/// Returns the worker's report as an `Optimum`, if its plan and its weights pass the checks.
fn checked(
    train: &Train,
    tracks: Vec<Vec<Car>>,
    lower_bound: usize,
    proof: Proof,
) -> Option<Optimum> {
    let plan = Plan::check(train, tracks).ok()?;
    let weights_hold = proof
        .weights()
        .is_none_or(|weights| verify_weights(train, weights) == Some(lower_bound));
    let is_sound = weights_hold && lower_bound <= plan.track_count();
    is_sound.then_some(Optimum {
        plan,
        lower_bound,
        proof,
    })
}
