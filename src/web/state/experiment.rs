//! Running the experiment in the worker, and what it has reported so far.

use std::rc::Rc;

use super::{JobKind, State, Status};
use crate::link::{Setup, View};
use crate::solve::experiment::Trial;
use crate::web::worker::{Failure, Reply, Request};

#[derive(Clone, Default)]
pub(crate) struct Experiment {
    /// What the trials are of.
    setup: Option<Setup>,
    pub trials: Rc<Vec<Trial>>,
    pub status: Status,
}

impl Experiment {
    pub(super) fn hear(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Trials(trials)) => Rc::make_mut(&mut self.trials).extend(trials),
            Ok(Reply::Finished) => self.status = Status::Finished,
            other => self.status = Status::Failed(other.err().unwrap_or(Failure::Wrong)),
        }
    }
}

impl State {
    /// It runs while it is in view. Once it is over, its results wait for the user to come back.
    pub(super) fn follow_experiment(&mut self) {
        if let View::Experiment(setup) = &self.link.view {
            if self.experiment.setup.as_ref() != Some(setup) {
                self.run_experiment();
            }
        } else if self.experiment.status == Status::Running {
            self.stop_experiment();
            self.experiment.setup = None;
        }
    }

    pub(super) fn run_experiment(&mut self) {
        let View::Experiment(setup) = &self.link.view else {
            return;
        };
        self.jobs.ask(
            JobKind::Experiment,
            Request::Experiment(setup.clone()),
            Vec::new(),
        );
        self.experiment = Experiment {
            setup: Some(setup.clone()),
            trials: Rc::default(),
            status: Status::Running,
        };
    }

    pub(super) fn stop_experiment(&mut self) {
        self.jobs.close(JobKind::Experiment);
        self.experiment.status = Status::Stopped;
    }
}
