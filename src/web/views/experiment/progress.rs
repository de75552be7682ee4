//! Running the experiment in the worker, and what it has reported so far.

use std::rc::Rc;

use yew::prelude::*;

use crate::link::Setup;
use crate::solve::experiment::Trial;
use crate::web::state::Status;
use crate::web::worker::client::{Failure, Job};
use crate::web::worker::{Reply, Request};

#[derive(Clone)]
pub(super) struct Progress {
    pub trials: Vec<Trial>,
    pub status: Status,
    /// Goes up with each press of Run.
    pub attempt: u32,
}

pub(super) enum Change {
    Start,
    Hear(Result<Reply, Failure>),
    Stop,
}

impl Reducible for Progress {
    type Action = Change;

    fn reduce(mut self: Rc<Self>, change: Change) -> Rc<Self> {
        let progress = Rc::make_mut(&mut self);
        match change {
            Change::Start => {
                *progress =
                    Self { trials: Vec::new(), status: Status::Running, attempt: progress.attempt + 1 }
            }
            Change::Hear(Ok(Reply::Trials(trials))) => progress.trials.extend(trials),
            Change::Hear(Ok(_)) => progress.status = Status::Finished,
            Change::Hear(Err(cause)) => progress.status = Status::Failed(cause),
            Change::Stop => progress.status = Status::Stopped,
        }
        self
    }
}

/// Starts anew whenever `setup` changes.
#[hook]
pub(super) fn use_progress(setup: &Setup) -> UseReducerHandle<Progress> {
    let progress = use_reducer(|| Progress { trials: Vec::new(), status: Status::Stopped, attempt: 0 });
    use_effect_with(setup.clone(), {
        let progress = progress.dispatcher();
        move |_| progress.dispatch(Change::Start)
    });
    let is_running = progress.status == Status::Running;
    use_effect_with((progress.attempt, is_running), {
        let (request, progress) = (Request::Experiment(setup.clone()), progress.dispatcher());
        move |_| {
            let job =
                is_running.then(|| Job::solve(&request, move |reply| progress.dispatch(Change::Hear(reply))));
            move || drop(job)
        }
    });
    progress
}
