//! A browser tab with no browser: the state, and workers and storage that act when a test says so.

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

/// A file whose name is its content.
pub(super) fn upload(content: &str) -> Rc<Upload> {
    Rc::new(Upload {
        name: content.into(),
        file: JsValue::NULL.unchecked_into(),
    })
}

pub(super) struct Tab {
    pub state: State,
    /// For each job that was ever asked, closed or not, the answers that have yet to arrive.
    pub in_flight: Vec<VecDeque<JobAnswer>>,
    last_job: u32,
    /// By shelf. Tabs of one browser share the first two.
    pub storage: [Rc<RefCell<Option<String>>>; 3],
}

impl Tab {
    pub fn at(fragment: &str) -> Self {
        Self::with_storage(fragment, Default::default())
    }

    /// Another tab of the same browser.
    pub fn beside(&self, fragment: &str) -> Self {
        let [practice, homework, _] = self.storage.clone();
        Self::with_storage(fragment, [practice, homework, Rc::default()])
    }

    pub fn reloaded(&self) -> Self {
        Self::with_storage(&self.state.link.fragment(), self.storage.clone())
    }

    fn with_storage(fragment: &str, storage: [Rc<RefCell<Option<String>>>; 3]) -> Self {
        let mut tab = Self {
            state: State::new(&LIGHT),
            in_flight: Vec::new(),
            last_job: 0,
            storage,
        };
        tab.catch_up();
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

    /// The next answer to one job.
    pub fn hear(&mut self, index: usize) {
        let answer = self.in_flight[index].pop_front();
        if self.in_flight[index].is_empty() {
            self.in_flight.remove(index);
        }
        if let Some(answer) = answer {
            self.act(Action::Answer(answer));
        }
    }

    /// The latest job's first.
    pub fn hear_all(&mut self) {
        while let Some(last) = self.in_flight.len().checked_sub(1) {
            self.hear(last);
        }
    }

    /// Learns what is in storage.
    pub fn catch_up(&mut self) {
        for name in StorageKey::ALL {
            let stored = self.storage[name as usize]
                .borrow()
                .as_deref()
                .map(Rc::from);
            self.state.apply(StorageEvent::Stored(name, stored).into());
        }
    }

    pub fn save(&mut self) {
        while let Some(name) = StorageKey::ALL
            .into_iter()
            .find(|&name| self.state.tasks.saved_work()[name].needs_saving())
        {
            let key = &self.storage[name as usize];
            let merged = self.state.tasks.saved_work()[name].merged_into(key.borrow().as_deref());
            key.replace(merged.clone());
            self.state
                .apply(StorageEvent::Stored(name, merged.map(Rc::from)).into());
        }
    }
}

/// A train of 16 cars, and a file called "lost", are never answered.
fn replies_to(job: &Job) -> Vec<Reply> {
    match &job.request {
        Request::Search { train, .. } if train.len() != 16 => {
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
        Request::Decode(_) if job.files[0].name != "lost" => {
            vec![Reply::Decoded(
                decode(job.files[0].name.as_bytes()).map_err(|error| error.message()),
            )]
        }
        _ => Vec::new(),
    }
}
