//! The experiment that runs in a worker, and the trials that it has reported so far.

use std::rc::Rc;

use super::jobs::{JobChange, JobKind, Status};
use crate::link::{ExperimentForm, ExperimentSetup, View};
use crate::solve::experiment::Trial;
use crate::web::worker::{Failure, Reply, Request};

#[derive(Clone)]
pub(crate) enum ExperimentAction {
    FillIn(Rc<ExperimentForm>),
    Run,
    Stop,
}

#[derive(Clone, Default)]
pub(crate) struct ExperimentState {
    /// The setup that the trials belong to. A view with any other setup starts a new experiment.
    setup: Option<ExperimentSetup>,
    /// The form as it was typed, which outlasts a visit to another view.
    form: Rc<ExperimentForm>,
    trials: Rc<Vec<Trial>>,
    status: Status,
}

impl ExperimentState {
    pub fn trials(&self) -> &Rc<Vec<Trial>> {
        &self.trials
    }

    pub fn form(&self) -> &Rc<ExperimentForm> {
        &self.form
    }

    pub fn status(&self) -> Status {
        self.status
    }

    pub(super) fn update(&mut self, action: ExperimentAction, view: &View) -> Option<JobChange> {
        match (action, view) {
            (ExperimentAction::FillIn(form), _) => {
                self.form = form;
                None
            }
            (ExperimentAction::Run, View::Experiment(setup)) => Some(self.run(setup)),
            (ExperimentAction::Run, _) => None,
            (ExperimentAction::Stop, _) => Some(self.stop()),
        }
    }

    /// Starts the experiment when its view opens, and stops it when the user leaves. The results of
    /// an experiment that has ended are kept until the user comes back.
    pub(super) fn follow(&mut self, view: &View) -> Option<JobChange> {
        match view {
            View::Experiment(setup) if self.setup.as_ref() == Some(setup) => None,
            View::Experiment(setup) => Some(self.run(setup)),
            _ if self.status == Status::Running => {
                self.setup = None;
                Some(self.stop())
            }
            _ => None,
        }
    }

    pub(super) fn receive(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Trials(trials)) => Rc::make_mut(&mut self.trials).extend(trials),
            Ok(Reply::Finished) => self.status = Status::Finished,
            other => self.status = Status::Failed(Failure::of_unexpected(&other)),
        }
    }

    fn run(&mut self, setup: &ExperimentSetup) -> JobChange {
        *self = Self {
            setup: Some(setup.clone()),
            form: Rc::new(setup.written_into(ExperimentForm::clone(&self.form))),
            trials: Rc::default(),
            status: Status::Running,
        };
        let request = Request::experiment(setup.clone());
        JobChange::Start(JobKind::Experiment, request, Vec::new())
    }

    fn stop(&mut self) -> JobChange {
        self.status = Status::Stopped;
        JobChange::Close(JobKind::Experiment)
    }
}
