//! The search for the optimum, as the page knows it. Every plan and every proof by weights that the
//! worker sends is checked again. A bound from an exhaustive search is taken on trust.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::playback::PendingSteps;
use super::{JobKind, State, Status};
use crate::model::{Plan, tracks_forced_by};
use crate::solve::Method;
use crate::solve::bound::{clique_weights, verify_weights};
use crate::solve::optimal::{DEFAULT_TIME_LIMIT, Optimum, Proof, optimise};
use crate::story::TrainFacts;
use crate::web::worker::{Failure, Reply, Request};

#[derive(Clone)]
pub(crate) struct Search {
    pub status: Status,
    /// The best bounds known. Before any report, they are those that come for free.
    pub optimum: Rc<Optimum>,
    pub(super) trail: Option<PendingSteps>,
    /// Whether the worker has sent a plan. Such a plan is at least as good as every heuristic's.
    has_reported: bool,
}

impl Search {
    pub(super) fn of(facts: &TrainFacts) -> Self {
        let optimum = Optimum {
            plan: facts.plan(Method::Optimal).clone(),
            lower_bound: tracks_forced_by(facts.clique.members.len()),
            proof: Proof::Weights(clique_weights(&facts.train)),
        };
        Self {
            status: Status::Finished,
            optimum: Rc::new(optimum),
            trail: None,
            has_reported: false,
        }
    }

    /// The known bounds with `plan` in place of their own, if `plan` has fewer tracks.
    fn with_better(&self, plan: &Plan) -> Option<Optimum> {
        let Optimum {
            plan: known,
            lower_bound,
            proof,
        } = &*self.optimum;
        let is_better = plan.track_count() < known.track_count();
        is_better.then(|| Optimum {
            plan: plan.clone(),
            lower_bound: *lower_bound,
            proof: proof.clone(),
        })
    }
}

impl State {
    pub fn is_searching(&self) -> bool {
        self.search.status == Status::Running
    }

    /// Where a heuristic meets the clique bound, the worker need not even be loaded.
    pub(super) fn start_search(&mut self, facts: &TrainFacts) {
        self.search = Search::of(facts);
        self.jobs.close(JobKind::Search);
        if self.search.optimum.is_proven() {
            return;
        }
        self.search_for(DEFAULT_TIME_LIMIT.as_secs());
        // A plan that meets the bound waits for the worker, which may send another optimal one. Otherwise
        // the page would call a plan proven and then replace it.
        let with_reserve = self.search.with_better(facts.reserve_plan());
        if let Some(optimum) = with_reserve.filter(|optimum| !optimum.is_proven()) {
            self.search.optimum = Rc::new(optimum);
        }
    }

    pub(super) fn search_for(&mut self, seconds: u64) {
        let train = &self.reading.train;
        let train = train
            .cars()
            .map(|car| train.destination_of(car).index())
            .collect();
        self.jobs.ask(
            JobKind::Search,
            Request::Search { train, seconds },
            Vec::new(),
        );
        self.search.status = Status::Running;
    }

    pub(super) fn stop_search(&mut self) {
        self.end_search(Status::Stopped);
    }

    fn end_search(&mut self, status: Status) {
        if !self.search.has_reported {
            // A search that is stopped at its first look gives the best plan of all the heuristics.
            let start = optimise(&self.reading.train, |_| ControlFlow::Break(()));
            if let Some(optimum) = self.search.with_better(&start.plan) {
                self.improve(optimum);
            }
        }
        (self.search.status, self.search.trail) = (status, None);
        self.jobs.close(JobKind::Search);
    }

    pub(super) fn hear_search(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Bounds {
                tracks,
                lower_bound,
                proof,
            }) => {
                let train = &self.reading.train;
                let weights_hold = proof
                    .weights()
                    .is_none_or(|weights| verify_weights(train, weights) == Some(lower_bound));
                match Plan::check(train, tracks) {
                    Ok(plan) if weights_hold && lower_bound <= plan.track_count() => {
                        self.search.has_reported = true;
                        self.improve(Optimum {
                            plan,
                            lower_bound,
                            proof,
                        });
                    }
                    _ => self.end_search(Status::Failed(Failure::Wrong)),
                }
            }
            Ok(Reply::Finished) => self.end_search(Status::Finished),
            other => self.end_search(Status::Failed(other.err().unwrap_or(Failure::Wrong))),
        }
    }

    fn improve(&mut self, optimum: Optimum) {
        // A longer search first goes over old ground.
        let gap = |optimum: &Optimum| optimum.plan.track_count() - optimum.lower_bound;
        if gap(&self.search.optimum) < gap(&optimum) {
            return;
        }
        let is_shown = self.run().is(Method::Optimal) && self.run().plan != optimum.plan;
        self.search.optimum = Rc::new(optimum);
        if is_shown || self.script.is_some() {
            let trail = self.search.trail.take();
            // These steps are done again for the search's sake. A file that is opening has them already.
            let opening = self.opening.take();
            self.retrace(trail, |state| {
                if is_shown {
                    state.start_run(Rc::clone(&state.run().facts))
                } else {
                    state.start_script()
                }
            });
            self.opening = opening;
        }
    }
}
