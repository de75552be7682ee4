//! What the workers have been asked, and the one rule for their answers: only an open job's count.

use std::rc::Rc;

use super::State;
use crate::web::worker::client::{Answer, Job, Upload};
use crate::web::worker::{Failure, Reply, Request};

/// Each has a worker of its own, and at most one open job.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum JobKind {
    Search,
    Experiment,
    Opening,
    Marking,
    GradeSheet,
}

impl JobKind {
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
    open: [Option<Rc<Job>>; JobKind::ALL.len()],
}

impl Jobs {
    pub fn of(&self, job_kind: JobKind) -> Option<&Rc<Job>> {
        self.open[job_kind as usize].as_ref()
    }

    /// It takes the place of the errand's last job.
    pub(super) fn ask(&mut self, job_kind: JobKind, request: Request, files: Vec<Rc<Upload>>) {
        self.last_number += 1;
        self.open[job_kind as usize] = Some(Rc::new(Job {
            number: self.last_number,
            request,
            files,
        }));
    }

    pub(super) fn close(&mut self, job_kind: JobKind) {
        self.open[job_kind as usize] = None;
    }
}

impl State {
    pub(super) fn take_answer(&mut self, Answer { job, reply }: Answer) {
        let is_asked = |&job_kind: &JobKind| {
            self.jobs
                .of(job_kind)
                .is_some_and(|open| open.number == job)
        };
        let Some(job_kind) = JobKind::ALL.into_iter().find(is_asked) else {
            return;
        };
        if reply.as_ref().map_or(true, Reply::is_last) {
            self.jobs.close(job_kind);
        }
        match job_kind {
            JobKind::Search => self.hear_search(reply),
            JobKind::Experiment => self.experiment.hear(reply),
            JobKind::Opening => self.hear_file(reply),
            JobKind::Marking => Rc::make_mut(&mut self.class).hear(reply),
            JobKind::GradeSheet => Rc::make_mut(&mut self.class).sheet.hear(reply),
        }
    }
}
