//! A simulated browser tab. It has the state, and workers and storage that act only when a test
//! says so.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};

use super::super::{Action, JobKind, State, StorageEvent, StorageKey};
use crate::scene::theme::LIGHT;
use crate::web::worker::client::{Job, JobAnswer, Upload};
use crate::web::worker::{Reply, Request};
use crate::{Train, decode, optimise};

/// The search for a train of this length never answers.
const UNANSWERED_CAR_COUNT: usize = 16;
/// A file with this content is never decoded.
pub(super) const UNANSWERED_FILE: &str = "lost";

/// Returns a file whose name stands for its content.
pub(super) fn upload(content: &str) -> Rc<Upload> {
    Rc::new(Upload {
        name: content.into(),
        file: JsValue::NULL.unchecked_into(),
    })
}

pub(super) struct Tab {
    pub state: State,
    /// For each job that was ever started, the answers that have not arrived yet. A closed job
    /// keeps its answers, so that they can arrive late.
    pub in_flight: Vec<VecDeque<JobAnswer>>,
    last_job: u32,
    /// The stored text for each `StorageKey`. The tabs of one browser share all but the students'.
    pub storage: [Rc<RefCell<Option<String>>>; StorageKey::ALL.len()],
}

impl Tab {
    pub fn at(fragment: &str) -> Self {
        Self::with_storage(fragment, Default::default())
    }

    /// Opens another tab of the same browser.
    pub fn beside(&self, fragment: &str) -> Self {
        let [practice, homework, _, rules, lectures, lesson] = self.storage.clone();
        Self::with_storage(
            fragment,
            [practice, homework, Rc::default(), rules, lectures, lesson],
        )
    }

    pub fn reloaded(&self) -> Self {
        Self::with_storage(&self.state.link.fragment(), self.storage.clone())
    }

    fn with_storage(
        fragment: &str,
        storage: [Rc<RefCell<Option<String>>>; StorageKey::ALL.len()],
    ) -> Self {
        let mut tab = Self {
            state: State::new(&LIGHT),
            in_flight: Vec::new(),
            last_job: 0,
            storage,
        };
        tab.read_storage();
        tab.act(Action::Follow(fragment.into()));
        tab.save();
        tab
    }

    pub fn act(&mut self, action: impl Into<Action>) {
        self.state.apply(action.into());
        let mut jobs = [JobKind::Opening, JobKind::Search]
            .map(|job_kind| self.state.jobs.of(job_kind).cloned());
        jobs.sort_by_key(|job| job.as_ref().map(|job| job.number));
        for job in jobs.into_iter().flatten() {
            if job.number > self.last_job {
                self.last_job = job.number;
                let answer = |reply| JobAnswer {
                    job: job.number,
                    reply: Ok(reply),
                };
                self.in_flight
                    .push(replies_to(&job).into_iter().map(answer).collect());
            }
        }
    }

    /// Delivers the next answer to the job at `index` in `in_flight`.
    pub fn receive(&mut self, index: usize) {
        let answer = self.in_flight[index].pop_front();
        if self.in_flight[index].is_empty() {
            self.in_flight.remove(index);
        }
        if let Some(answer) = answer {
            self.act(Action::Answer(answer));
        }
    }

    /// Delivers all answers. Those to the latest job come first, so the others arrive late.
    pub fn receive_all(&mut self) {
        while let Some(last) = self.in_flight.len().checked_sub(1) {
            self.receive(last);
        }
    }

    /// Tells the state what is in storage.
    pub fn read_storage(&mut self) {
        for key in StorageKey::ALL {
            let stored = self.storage[key as usize].borrow().as_deref().map(Rc::from);
            self.state.apply(StorageEvent::Stored(key, stored).into());
        }
    }

    pub fn save(&mut self) {
        while let Some(key) = StorageKey::ALL
            .into_iter()
            .find(|&key| self.state.tasks.saved_work()[key].needs_saving())
        {
            let slot = &self.storage[key as usize];
            let merged = self.state.tasks.saved_work()[key].merged_into(slot.borrow().as_deref());
            slot.replace(merged.clone());
            self.state
                .apply(StorageEvent::Stored(key, merged.map(Rc::from)).into());
        }
    }
}

/// Returns what a worker would answer to `job`.
fn replies_to(job: &Job) -> Vec<Reply> {
    match &job.request {
        Request::Search { train, .. } if train.len() != UNANSWERED_CAR_COUNT => {
            let best = optimise(&Train::from_labels(train).unwrap(), |_| {
                ControlFlow::Continue(())
            });
            let tracks = best.plan.tracks().to_vec();
            vec![
                Reply::Bounds {
                    tracks,
                    lower_bound: best.lower_bound,
                    proof: best.proof,
                },
                Reply::Finished,
            ]
        }
        Request::Decode(_) if job.files[0].name != UNANSWERED_FILE => {
            vec![Reply::Decoded(
                decode(job.files[0].name.as_bytes()).map_err(|error| error.message()),
            )]
        }
        _ => Vec::new(),
    }
}
