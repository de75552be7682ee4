//! The jobs that the workers have been given. Only the answers to an open job count.

use std::rc::Rc;

use crate::web::worker::client::{Job, JobAnswer, Upload};
use crate::web::worker::{Failure, Reply, Request};

/// Each kind of job has a worker of its own, and at most one open job.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum JobKind {
    Search,
    Experiment,
    /// The other methods' results for the scoreboard of a rule.
    Scoreboard,
    Find,
    /// The two timed searches of the chapter on hardness.
    Contrast,
    /// Turning a file into the text of a train.
    Opening,
    Marking,
    GradeSheet,
}

impl JobKind {
    const ALL: [Self; 8] = [
        Self::Search,
        Self::Experiment,
        Self::Scoreboard,
        Self::Find,
        Self::Contrast,
        Self::Opening,
        Self::Marking,
        Self::GradeSheet,
    ];
}

/// How far a search or an experiment has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    Running,
    /// The work is done, or its time is up.
    #[default]
    Finished,
    Stopped,
    Failed(Failure),
}

/// What a concern wants done with its worker.
pub(super) enum JobChange {
    /// Opens a job, which replaces the open job of the same kind.
    Start(JobKind, Request, Vec<Rc<Upload>>),
    Close(JobKind),
}

#[derive(Clone, Default)]
pub(crate) struct Jobs {
    /// Every job gets a new number, so a late answer to an old job can be recognised.
    last_number: u32,
    open: [Option<Rc<Job>>; JobKind::ALL.len()],
}

impl Jobs {
    pub fn of(&self, kind: JobKind) -> Option<&Rc<Job>> {
        self.open[kind as usize].as_ref()
    }

    pub(super) fn update(&mut self, changes: impl IntoIterator<Item = JobChange>) {
        for change in changes {
            match change {
                JobChange::Start(kind, request, files) => {
                    self.last_number += 1;
                    self.open[kind as usize] = Some(Rc::new(Job {
                        number: self.last_number,
                        request,
                        files,
                    }));
                }
                JobChange::Close(kind) => self.open[kind as usize] = None,
            }
        }
    }

    /// Returns the kind of the open job that `answer` belongs to, or `None` if that job is closed.
    /// A job's last answer closes it.
    pub(super) fn accept(&mut self, answer: &JobAnswer) -> Option<JobKind> {
        let is_answered =
            |&kind: &JobKind| self.of(kind).is_some_and(|job| job.number == answer.job);
        let kind = JobKind::ALL.into_iter().find(is_answered)?;
        if answer.reply.as_ref().map_or(true, Reply::is_last) {
            self.open[kind as usize] = None;
        }
        Some(kind)
    }
}
