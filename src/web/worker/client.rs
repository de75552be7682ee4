//! The page's side of a worker.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{File, MessageEvent, Worker};
use yew::Callback;
use yew::platform::pinned::oneshot;

use super::{Failure, Reply, Request, pack, unpack};

#[wasm_bindgen]
extern "C" {
    /// Returns the address of a worker's script. `www/host.js` defines this function. The
    /// single-file page has its own version, because it carries its workers inside.
    #[wasm_bindgen(js_name = humpyardWorkerUrl)]
    fn worker_url(name: &str) -> String;
}

/// A file that the user has dropped or picked. An upload is equal only to itself, so picking the
/// same file twice gives two different uploads.
pub(crate) struct Upload {
    /// The file's name, or its whole path if it came in a folder.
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
    /// A number that no other job has. Every answer to the job carries it.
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
            Request::Search { .. }
            | Request::Experiment { .. }
            | Request::Find(_)
            | Request::Contrast { .. } => "worker",
            _ => "file_worker",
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

type ReplySender = oneshot::Sender<Result<Reply, Failure>>;

/// A worker for requests that have one reply each, and change no state of the page. Dropping it
/// ends the worker.
#[derive(Default)]
pub(crate) struct Conversation {
    client: Option<Client>,
    waiting: Rc<Cell<Option<ReplySender>>>,
}

impl Conversation {
    /// Sends the request at once. Its reply must have come before the next request is sent.
    pub fn ask(
        &mut self,
        request: Request,
        files: Vec<Rc<Upload>>,
    ) -> impl Future<Output = Result<Reply, Failure>> + use<> {
        let (sender, receiver) = oneshot::channel();
        self.waiting.set(Some(sender));
        let waiting = Rc::clone(&self.waiting);
        let on_answer = Callback::from(move |answer: JobAnswer| {
            if let Some(sender) = waiting.take() {
                let _ = sender.send(answer.reply);
            }
        });
        let job = Rc::new(Job {
            number: 0,
            request,
            files,
        });
        let kept = self
            .client
            .take()
            .and_then(|client| client.reassigned(Some(&job)));
        self.client = kept.or_else(|| Client::start(&job, &on_answer));
        async { receiver.await.unwrap_or(Err(Failure::Crashed)) }
    }
}

/// Sends one request to a worker of its own.
pub(crate) async fn ask_once(request: Request, files: Vec<Rc<Upload>>) -> Result<Reply, Failure> {
    let mut conversation = Conversation::default();
    conversation.ask(request, files).await
}

enum WorkerState {
    /// The worker's script is loading. The worker will get this job once it is ready.
    Loading(Option<Rc<Job>>),
    Busy(Rc<Job>),
    Idle,
    Broken,
}

/// One worker. Dropping it ends the worker.
pub(crate) struct Client {
    worker: Worker,
    state: Rc<RefCell<WorkerState>>,
    _listeners: [EventListener; 2],
}

impl Drop for Client {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Client {
    /// Starts a worker for `job`. If the browser refuses, `on_answer` gets a failure and the result
    /// is `None`.
    pub fn start(job: &Rc<Job>, on_answer: &Callback<JobAnswer>) -> Option<Self> {
        let Ok(worker) = Worker::new(&worker_url(job.program())) else {
            on_answer.emit(JobAnswer {
                job: job.number,
                reply: Err(Failure::Crashed),
            });
            return None;
        };
        let state = Rc::new(RefCell::new(WorkerState::Loading(Some(Rc::clone(job)))));
        let listen = |event_name, reply_in: fn(&web_sys::Event) -> Result<Reply, Failure>| {
            let (own_worker, state, on_answer) =
                (worker.clone(), Rc::clone(&state), on_answer.clone());
            EventListener::new(&worker, event_name, move |event| {
                let answer = state.borrow_mut().advance(&own_worker, reply_in(event));
                if let Some(answer) = answer {
                    on_answer.emit(answer);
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
            state,
            _listeners: listeners,
        })
    }

    /// Gives the worker another job, or no job. A busy worker cannot be interrupted, so it is ended
    /// and the result is `None`. A worker that is still loading is kept, so that a slow connection
    /// fetches it only once.
    pub fn reassigned(self, job: Option<&Rc<Job>>) -> Option<Self> {
        let next = match (&*self.state.borrow(), job) {
            (WorkerState::Busy(_) | WorkerState::Broken, _) => return None,
            (WorkerState::Loading(_), job) => WorkerState::Loading(job.cloned()),
            (WorkerState::Idle, job) => WorkerState::begin(&self.worker, job),
        };
        self.state.replace(next);
        Some(self)
    }
}

impl WorkerState {
    fn begin(worker: &Worker, job: Option<&Rc<Job>>) -> Self {
        let Some(job) = job else { return Self::Idle };
        job.send_to(worker);
        Self::Busy(Rc::clone(job))
    }

    /// Updates the state after a message from the worker. Returns the message as an answer, if it
    /// answers a job.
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
