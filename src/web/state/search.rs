//! The search for the optimum, as the page knows it. Every plan and every proof by weights that the
//! worker sends is checked again. A bound from an exhaustive search is taken on trust.

use std::rc::Rc;

use super::State;
use crate::model::Plan;
use crate::solve::Method;
use crate::solve::bound::{clique_weights, verify_weights};
use crate::solve::optimal::{DEFAULT_TIME_LIMIT, Optimum, Proof};
use crate::story::Study;
use crate::web::worker::Reply;
use crate::web::worker::client::Failure;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Running,
    /// Proven, or out of time.
    Finished,
    Stopped,
    Failed(Failure),
}

#[derive(Clone)]
pub(crate) struct Search {
    /// Replies to any other number are for an earlier train.
    pub number: u32,
    pub status: Status,
    pub seconds: u64,
    pub optimum: Option<Rc<Optimum>>,
    /// The train is so large that the worker runs the heuristics too.
    pub awaits_analysis: bool,
}

impl Search {
    pub(super) fn after(number: u32, awaits_analysis: bool) -> Self {
        Self {
            number: number + 1,
            status: Status::Running,
            seconds: DEFAULT_TIME_LIMIT.as_secs(),
            optimum: None,
            awaits_analysis,
        }
    }

    pub(super) fn restart(&mut self, seconds: u64) {
        (self.number, self.status, self.seconds) = (self.number + 1, Status::Running, seconds);
    }
}

impl State {
    /// The best bounds known on the train in the pictures. Before any report, those that come for free.
    pub fn optimum(&self) -> Rc<Optimum> {
        self.search.optimum.clone().unwrap_or_else(|| {
            let study = &self.run().study;
            let (plan, lower_bound) =
                (study.plan(Method::Optimal).clone(), (study.clique.members.len() + 1).div_ceil(2));
            Rc::new(Optimum { plan, lower_bound, proof: Proof::Weights(clique_weights(&study.train)) })
        })
    }

    pub fn is_searching(&self) -> bool {
        self.search.status == Status::Running
    }

    /// Where a heuristic meets the clique bound, the worker need not even be loaded.
    pub(super) fn skip_needless_search(&mut self) {
        if self.search.status == Status::Running && self.optimum().is_proven() {
            self.search.status = Status::Finished;
        }
    }

    pub(super) fn take_reply(&mut self, reply: &Result<Reply, Failure>) {
        if !self.is_searching() {
            return;
        }
        let train = &self.reading.train;
        match reply {
            Ok(Reply::Analysed(analysis)) => {
                match Study::from_analysis(train.clone(), self.link.pool, analysis.clone()) {
                    Ok(study) => self.start_run(Rc::new(study)),
                    Err(_) => self.fail(Failure::Wrong),
                }
            }
            Ok(Reply::Bounds { tracks, lower_bound, proof }) => {
                let holds = |plan: &Plan| {
                    *lower_bound <= plan.track_count()
                        && proof
                            .weights()
                            .is_none_or(|weights| verify_weights(train, weights) == Some(*lower_bound))
                };
                match Plan::check(train, tracks.clone()).ok().filter(holds) {
                    Some(plan) => {
                        self.improve(Optimum { plan, lower_bound: *lower_bound, proof: proof.clone() });
                    }
                    None => self.fail(Failure::Wrong),
                }
            }
            Ok(Reply::Finished) => self.search.status = Status::Finished,
            Ok(Reply::Trials(_)) => self.fail(Failure::Wrong),
            Err(cause) => self.fail(*cause),
        }
    }

    fn improve(&mut self, optimum: Optimum) {
        // A longer search first goes over old ground.
        let gap = |optimum: &Optimum| optimum.plan.track_count() - optimum.lower_bound;
        if self.search.optimum.as_ref().is_some_and(|known| gap(known) < gap(&optimum)) {
            return;
        }
        let is_shown = self.run().is(Method::Optimal) && self.run().plan != optimum.plan;
        self.search.optimum = Some(Rc::new(optimum));
        if is_shown {
            self.start_run(Rc::clone(&self.run().study));
        } else if self.script.is_some() {
            self.start_script();
        }
    }

    fn fail(&mut self, cause: Failure) {
        self.search.status = Status::Failed(cause);
        if self.search.awaits_analysis {
            self.solve_here();
        }
    }
}
