//! The scoreboard of the rule that is shown.
//!
//! A worker runs the other methods once. The rule itself is so quick that the page runs it at each
//! keystroke, and so its scores never lag behind its formula.

use std::rc::Rc;

use super::jobs::{JobChange, JobKind, Status};
use super::tasks::KeptRule;
use crate::lesson::scoreboard::{Results, Rivals, SEEDS, SIZES, TrainSet};
use crate::link::{ExperimentSetup, ExperimentTrains};
use crate::model::family::Family;
use crate::solve::experiment::Trial;
use crate::solve::rule::Rule;
use crate::web::worker::{Failure, Reply, Request};

/// What the user can do with their rule and its scoreboard.
#[derive(Clone)]
pub(crate) enum RuleAction {
    /// The field for the formula now has this text.
    Type(Rc<str>),
    /// Goes back to one of the kept formulas.
    Choose(Rc<str>),
    /// The user has paused or has left the field, so the formula joins the kept ones.
    Keep,
    Forget(Rc<str>),
    /// Runs the other methods again, after their worker has failed.
    Retry,
}

#[derive(Clone, Default)]
pub(crate) struct Scoreboard {
    /// The status of the other methods' job. It is `None` until a rule is first shown.
    status: Option<Status>,
    trials: Rc<Vec<Trial>>,
    rivals: Option<Rc<Rivals>>,
    own: Option<Rc<(Rule, Results)>>,
}

impl Scoreboard {
    pub fn rivals(&self) -> Option<&Rc<Rivals>> {
        self.rivals.as_ref()
    }

    /// Returns the rule that is shown in Solve, with its results.
    pub fn own(&self) -> Option<&Rc<(Rule, Results)>> {
        self.own.as_ref()
    }

    pub fn failure(&self) -> Option<Failure> {
        match self.status {
            Some(Status::Failed(failure)) => Some(failure),
            _ => None,
        }
    }

    pub(super) fn rule_to_keep(&self) -> Option<KeptRule> {
        let (rule, results) = self.own.as_deref()?;
        Some(KeptRule {
            formula: rule.to_string(),
            totals: results.totals(TrainSet::Paper),
        })
    }

    /// Scores `rule` if it is new. The first rule also starts the other methods' job.
    pub(super) fn follow(&mut self, rule: Option<&Rule>) -> Option<JobChange> {
        if self.own.as_deref().map(|(scored, _)| scored) != rule {
            self.own = rule.map(|rule| Rc::new((rule.clone(), Results::of_rule(rule))));
        }
        (rule.is_some() && self.status.is_none()).then(|| self.run_rivals())
    }

    pub(super) fn run_rivals(&mut self) -> JobChange {
        (self.status, self.trials) = (Some(Status::Running), Rc::default());
        let trains = ExperimentTrains::Random {
            sizes: SIZES.into(),
            families: vec![Family::Uniform],
            count: SEEDS.count(),
            seed: *SEEDS.start() as u32,
        };
        let request = Request::experiment(ExperimentSetup { trains, rule: None });
        JobChange::Start(JobKind::Scoreboard, request, Vec::new())
    }

    pub(super) fn receive(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Trials(trials)) => Rc::make_mut(&mut self.trials).extend(trials),
            Ok(Reply::Finished) => {
                self.rivals = Rivals::from_trials(&self.trials).map(Rc::new);
                let failed = Status::Failed(Failure::Wrong);
                self.status = Some(self.rivals.as_ref().map_or(failed, |_| Status::Finished));
            }
            other => self.status = Some(Status::Failed(Failure::of_unexpected(&other))),
        }
    }
}
