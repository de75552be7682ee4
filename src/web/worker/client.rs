//! The page's side of a worker.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{File, MessageEvent, Worker};
use yew::Callback;

use super::{Failure, Reply, Request, pack, unpack};

#[wasm_bindgen]
extern "C" {
    /// From `www/host.js`, or from the single file, which carries its workers inside.
    #[wasm_bindgen(js_name = humpyardWorkerUrl)]
    fn worker_url(name: &str) -> String;
}

/// A file that the user has dropped or picked. Two are the same only if they are one.
pub(crate) struct Upload {
    /// Behind those of its folders, if a folder was given.
    pub name: String,
    pub file: File,
}

impl PartialEq for Upload {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// A request that is waiting for its last reply.
pub(crate) struct Job {
    /// No other job has it, and every answer comes with it.
    pub number: u32,
    pub request: Request,
    pub files: Vec<Rc<Upload>>,
}

impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Job {
    fn program(&self) -> &'static str {
        match self.request {
            Request::Search { .. } | Request::Experiment(_) => "worker",
            Request::Decode(_) | Request::Mark { .. } | Request::GradeSheet | Request::Zip => {
                "file_worker"
            }
        }
    }

    fn send_to(&self, worker: &Worker) {
        let mut parts = Array::of1(&pack(&self.request));
        parts.extend(self.files.iter().map(|upload| &upload.file));
        let _ = worker.post_message(&parts);
    }
}

#[derive(Clone)]
pub(crate) struct JobAnswer {
    /// The number of the job that it answers.
    pub job: u32,
    pub reply: Result<Reply, Failure>,
}

/// For a request with one reply that changes no state. It has a worker to itself.
pub(crate) async fn ask_once(request: Request, files: Vec<Rc<Upload>>) -> Result<Reply, Failure> {
    let (sender, receiver) = yew::platform::pinned::oneshot::channel();
    let sender = Cell::new(Some(sender));
    let hear = Callback::from(move |answer: JobAnswer| {
        if let Some(sender) = sender.take() {
            let _ = sender.send(answer.reply);
        }
    });
    let _client = Client::start(
        &Rc::new(Job {
            number: 0,
            request,
            files,
        }),
        &hear,
    );
    receiver.await.unwrap_or(Err(Failure::Crashed))
}

enum Condition {
    /// With the job that it will get once it is ready.
    Loading(Option<Rc<Job>>),
    Busy(Rc<Job>),
    Idle,
    Broken,
}

/// One worker. Dropping it ends the worker.
pub(crate) struct Client {
    worker: Worker,
    condition: Rc<RefCell<Condition>>,
    _listeners: [EventListener; 2],
}

impl Drop for Client {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Client {
    /// `None` if the browser would not start it, which `hear` is told too.
    pub fn start(job: &Rc<Job>, hear: &Callback<JobAnswer>) -> Option<Self> {
        let Ok(worker) = Worker::new(&worker_url(job.program())) else {
            hear.emit(JobAnswer {
                job: job.number,
                reply: Err(Failure::Crashed),
            });
            return None;
        };
        let condition = Rc::new(RefCell::new(Condition::Loading(Some(Rc::clone(job)))));
        let listen = |event_name, reply_in: fn(&web_sys::Event) -> Result<Reply, Failure>| {
            let (own_worker, condition, hear) =
                (worker.clone(), Rc::clone(&condition), hear.clone());
            EventListener::new(&worker, event_name, move |event| {
                let answer = condition.borrow_mut().advance(&own_worker, reply_in(event));
                if let Some(answer) = answer {
                    hear.emit(answer);
                }
            })
        };
        let listeners = [
            listen("message", |event| {
                unpack(&event.unchecked_ref::<MessageEvent>().data()).ok_or(Failure::Wrong)
            }),
            listen("error", |_| Err(Failure::Crashed)),
        ];
        Some(Self {
            worker,
            condition,
            _listeners: listeners,
        })
    }

    /// Gives it another job, or none. A busy worker cannot be interrupted, so that ends it and gives
    /// `None`. One that is still loading goes on, so that a slow line fetches it only once.
    pub fn reassigned(self, job: Option<&Rc<Job>>) -> Option<Self> {
        let next = match (&*self.condition.borrow(), job) {
            (Condition::Busy(_) | Condition::Broken, _) => return None,
            (Condition::Loading(_), job) => Condition::Loading(job.cloned()),
            (Condition::Idle, job) => Condition::begin(&self.worker, job),
        };
        self.condition.replace(next);
        Some(self)
    }
}

impl Condition {
    fn begin(worker: &Worker, job: Option<&Rc<Job>>) -> Self {
        let Some(job) = job else { return Self::Idle };
        job.send_to(worker);
        Self::Busy(Rc::clone(job))
    }

    /// Takes in what the worker has sent, and gives it back as an answer if it is one.
    fn advance(&mut self, worker: &Worker, reply: Result<Reply, Failure>) -> Option<JobAnswer> {
        let job = match self {
            Self::Loading(job) => job.clone(),
            Self::Busy(job) => Some(Rc::clone(job)),
            Self::Idle | Self::Broken => None,
        };
        match &reply {
            Ok(Reply::Ready) => {
                *self = Self::begin(worker, job.as_ref());
                return None;
            }
            Ok(reply) if reply.is_last() => *self = Self::Idle,
            Ok(_) => {}
            Err(_) => *self = Self::Broken,
        }
        Some(JobAnswer {
            job: job?.number,
            reply,
        })
    }
}
