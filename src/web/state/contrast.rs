//! The two searches that the learner runs at the end of the chapter on hardness.

use super::jobs::{JobChange, JobKind, Status};
use crate::hardness::contrast::Timings;
use crate::story::{HardnessIllustration, Highlights, Illustration};
use crate::web::worker::{Failure, Reply, Request};

#[derive(Clone, Copy)]
pub(crate) enum ContrastAction {
    Run,
    Stop,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct ContrastState {
    status: Status,
    timings: Timings,
    /// The seed of the latest run's random train. Each run takes another train.
    seed: u64,
}

impl ContrastState {
    pub fn status(&self) -> Status {
        self.status
    }

    pub fn timings(&self) -> Timings {
        self.timings
    }

    /// Returns the highlights with the learner's own timings, if `shown` is the contrast's picture.
    pub fn highlights_in_place_of(&self, shown: &Highlights) -> Option<Highlights> {
        let is_contrast = matches!(
            shown.illustration,
            Some(Illustration::Hardness(HardnessIllustration::Contrast(_)))
        );
        is_contrast.then(|| Highlights::showing(HardnessIllustration::Contrast(self.timings)))
    }

    pub(super) fn update(&mut self, action: ContrastAction) -> Option<JobChange> {
        match (action, self.status == Status::Running) {
            (ContrastAction::Run, false) => {
                let seed = self.seed + 1;
                *self = Self {
                    status: Status::Running,
                    timings: Timings::default(),
                    seed,
                };
                Some(JobChange::Start(
                    JobKind::Contrast,
                    Request::Contrast { seed },
                    Vec::new(),
                ))
            }
            (ContrastAction::Stop, true) => {
                self.status = Status::Stopped;
                Some(JobChange::Close(JobKind::Contrast))
            }
            (ContrastAction::Run, true) | (ContrastAction::Stop, false) => None,
        }
    }

    pub(super) fn receive(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Timed(timings)) => self.timings = timings,
            Ok(Reply::Finished) => self.status = Status::Finished,
            other => self.status = Status::Failed(Failure::of_unexpected(&other)),
        }
    }
}
