//! What the workers have been asked, and the one rule for their answers: only an open job's count.

use std::rc::Rc;

use super::State;
use crate::web::worker::client::{Answer, Job, Upload};
use crate::web::worker::{Failure, Reply, Request};

/// Each has a worker of its own, and at most one open job.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Errand {
    Search,
    Experiment,
    Opening,
    Marking,
    GradeSheet,
}

impl Errand {
    const ALL: [Self; 5] = [
        Self::Search,
        Self::Experiment,
        Self::Opening,
        Self::Marking,
        Self::GradeSheet,
    ];
}

/// How far a search or an experiment has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    Running,
    /// Done, or out of time.
    #[default]
    Finished,
    Stopped,
    Failed(Failure),
}

#[derive(Clone, Default)]
pub(crate) struct Jobs {
    last_number: u32,
    open: [Option<Rc<Job>>; Errand::ALL.len()],
}

impl Jobs {
    pub fn of(&self, errand: Errand) -> Option<&Rc<Job>> {
        self.open[errand as usize].as_ref()
    }

    /// It takes the place of the errand's last job.
    pub(super) fn ask(&mut self, errand: Errand, request: Request, files: Vec<Rc<Upload>>) {
        self.last_number += 1;
        self.open[errand as usize] = Some(Rc::new(Job {
            number: self.last_number,
            request,
            files,
        }));
    }

    pub(super) fn close(&mut self, errand: Errand) {
        self.open[errand as usize] = None;
    }
}

impl State {
    pub(super) fn take_answer(&mut self, Answer { job, reply }: Answer) {
        let is_asked =
            |&errand: &Errand| self.jobs.of(errand).is_some_and(|open| open.number == job);
        let Some(errand) = Errand::ALL.into_iter().find(is_asked) else {
            return;
        };
        if reply.as_ref().map_or(true, Reply::is_last) {
            self.jobs.close(errand);
        }
        match errand {
            Errand::Search => self.hear_search(reply),
            Errand::Experiment => self.experiment.hear(reply),
            Errand::Opening => self.hear_file(reply),
            Errand::Marking => Rc::make_mut(&mut self.class).hear(reply),
            Errand::GradeSheet => Rc::make_mut(&mut self.class).sheet.hear(reply),
        }
    }
}
