//! An export that takes a while: its progress, its outcome, and how it is cancelled.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::web::parts::controls::{button_if, submit_button};
use crate::web::worker::{Failure, Reply};
use crate::words::{Message, msg};

/// The reason why an export ends early.
pub(super) enum Interruption {
    Cancelled,
    Failed(Message),
}

impl From<Message> for Interruption {
    fn from(cause: Message) -> Self {
        Self::Failed(cause)
    }
}

impl From<JsValue> for Interruption {
    fn from(_: JsValue) -> Self {
        Self::Failed(msg!(export_no_pixels))
    }
}

impl From<Failure> for Interruption {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure.message())
    }
}

/// Returns the bytes of the file that a worker has answered with.
pub(super) fn file_in(answer: Result<Reply, Failure>) -> Result<Vec<u8>, Interruption> {
    match answer {
        Ok(Reply::File(bytes)) => Ok(bytes),
        other => Err(Failure::of_unexpected(&other).into()),
    }
}

#[derive(Clone, PartialEq)]
enum Status {
    Idle,
    Running { done: usize, total: usize },
    Ended(Message),
}

/// The export's side of the dialog.
#[derive(Clone)]
pub(super) struct Reporter {
    status: UseStateSetter<Status>,
    /// The number of the export that the dialog wants. Cancelling or closing the dialog raises it.
    wanted: Rc<Cell<u32>>,
    number: u32,
}

impl Reporter {
    /// Shows the progress, or says that the export has been cancelled.
    pub fn report(&self, done: usize, total: usize) -> Result<(), Interruption> {
        if self.wanted.get() != self.number {
            return Err(Interruption::Cancelled);
        }
        self.status.set(Status::Running { done, total });
        Ok(())
    }
}

/// The dialog's side of an export.
pub(super) struct ExportTask {
    status: UseStateHandle<Status>,
    wanted: Rc<Cell<u32>>,
}

#[hook]
pub(super) fn use_export_task() -> ExportTask {
    let wanted = use_memo((), |()| Cell::new(0));
    use_effect_with((), {
        let wanted = Rc::clone(&wanted);
        move |()| move || wanted.update(|number| number + 1)
    });
    ExportTask {
        status: use_state(|| Status::Idle),
        wanted,
    }
}

impl ExportTask {
    /// Draws the buttons, the progress and the outcome. `export` is the work, which saves a file
    /// and returns its length. It is an error while the form has one.
    pub fn controls<F: Future<Output = Result<usize, Interruption>> + 'static>(
        &self,
        text: Message,
        export: Result<impl Fn(Reporter) -> F + 'static, Message>,
    ) -> Html {
        let is_running = matches!(*self.status, Status::Running { .. });
        let refusal = export.as_ref().err().cloned();
        let (status, wanted) = (self.status.setter(), Rc::clone(&self.wanted));
        let cancel = Callback::from({
            let (status, wanted) = (status.clone(), Rc::clone(&wanted));
            move |_| {
                wanted.update(|number| number + 1);
                status.set(Status::Ended(msg!(export_cancelled)));
            }
        });
        let start = move || {
            let (Ok(export), false) = (&export, is_running) else {
                return;
            };
            status.set(Status::Running { done: 0, total: 1 });
            let reporter = Reporter {
                status: status.clone(),
                wanted: Rc::clone(&wanted),
                number: wanted.get(),
            };
            let (work, status) = (export(reporter), status.clone());
            spawn_local(async move {
                match work.await {
                    Ok(bytes) => status.set(Status::Ended(msg!(
                        export_saved,
                        kilobytes = bytes.div_ceil(1000)
                    ))),
                    Err(Interruption::Failed(cause)) => {
                        status.set(Status::Ended(msg!(export_failed, cause)));
                    }
                    Err(Interruption::Cancelled) => {}
                }
            });
        };
        let outcome = match (&*self.status, refusal) {
            (_, Some(cause)) => Some(msg!(export_failed, cause)),
            (Status::Ended(outcome), _) => Some(outcome.clone()),
            _ => None,
        };
        html! {
            <>
                <div class="row">
                    { submit_button(text, start) }
                    { button_if(msg!(export_cancel), is_running.then_some(cancel)) }
                    if let Status::Running { done, total } = *self.status {
                        <progress
                            aria-label={msg!(export_progress)}
                            value={done.to_string()}
                            max={total.to_string()}
                        />
                    }
                </div>
                <p role="status">{ outcome }</p>
            </>
        }
    }
}
