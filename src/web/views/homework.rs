//! What a student sees: a form for their name, and then their own tasks.

use std::rc::Rc;

use yew::prelude::*;

use super::answering;
use super::task::{self, block, element, group, labelled, paragraph, row, status};
use super::yardmaster::Yardmaster;
use crate::homework::Assignment;
use crate::homework::attempt::Attempt;
use crate::homework::hand_in::HandIn;
use crate::homework::notes::{self, Choice};
use crate::homework::student::Student;
use crate::web::parts::controls::{on_submit, styled_button, text_field, toggle};
use crate::web::state::{Action, Store};
use crate::web::storage::Slot;
use crate::web::{browser, download};
use crate::words::{Message, msg};

#[derive(PartialEq, Properties)]
pub(super) struct HomeworkProps {
    pub store: Store,
    pub assignment: Assignment,
}

/// One of a student's tasks.
struct Sheet {
    start: Rc<Attempt>,
    slot: Slot,
}

impl Sheet {
    fn all(assignment: &Assignment, student: &Student) -> Vec<Self> {
        let sheet = |(index, start)| Self {
            start: Rc::new(start),
            slot: Slot::homework(format!("{} {} {}", assignment.id(), index + 1_usize, student.key())),
        };
        assignment.attempts(student).into_iter().enumerate().map(sheet).collect()
    }

    fn attempt(&self) -> Attempt {
        self.start.after(&notes::read(&self.slot.read()))
    }
}

/// Where the student is.
#[derive(Clone, Copy, Default)]
struct Place {
    task: usize,
    /// An answer that is not yet confirmed.
    picked: Option<usize>,
    /// How many tasks were unfinished when the hand-in was saved, until the work changes.
    saved_with_open: Option<usize>,
}

#[component]
pub(super) fn Homework(HomeworkProps { store, assignment }: &HomeworkProps) -> Html {
    let name_slot = Slot::homework(assignment.id());
    let student = Student::new(&name_slot.read()).ok();
    let sheets = use_memo(student.clone(), |student| {
        student.as_ref().map(|student| Sheet::all(assignment, student)).unwrap_or_default()
    });
    let attempts: Vec<_> = sheets.iter().map(Sheet::attempt).collect();
    let first_open = attempts.iter().position(|attempt| !attempt.is_finished()).unwrap_or(0);
    let place = use_state(|| Place { task: first_open, ..Place::default() });
    let (name, fault) = (use_state(String::new), use_state(|| None));
    let go = Callback::from({
        let (store, place) = (store.clone(), place.clone());
        move |to| {
            // The destination that was pointed at may be of another train.
            store.send(Action::Focus(None));
            place.set(to);
        }
    });
    let Some(student) = student else {
        let onsubmit = on_submit({
            let (name, fault) = (name.clone(), fault.clone());
            move || match Student::new(&name) {
                Ok(student) => {
                    name_slot.write(student.name());
                    name.set(String::new());
                    fault.set(None);
                    go.emit(Place::default());
                    browser::focus("app");
                }
                Err(error) => fault.set(Some(msg!(homework_name_refused, cause = error.message()))),
            }
        });
        return name_form(store, assignment, &name, fault.as_ref(), onsubmit);
    };

    let (now, Sheet { start, slot }) = (*place, &sheets[place.task]);
    let at_task = Place { task: now.task, ..Place::default() };
    let tab = |(task, attempt): (usize, &Attempt)| {
        let text = msg!(homework_task, number = task + 1, is_finished = attempt.is_finished());
        toggle(text, task == now.task, go.reform(move |_| Place { task, picked: None, ..now }))
    };
    let save = go.reform({
        let (blank, sheets) = (HandIn::new(assignment.clone(), student.clone()), Rc::clone(&sheets));
        move |_| Place { saved_with_open: Some(save(blank.clone(), &sheets)), ..now }
    });
    let leave = go.reform(move |_| {
        name_slot.write("");
        Place::default()
    });
    let saved = now.saved_with_open.map(|open| msg!(homework_saved, open));
    let bar = vec![
        element("h2", vec![title(assignment).into()]),
        group("row", &msg!(practise_tasks), attempts.iter().enumerate().map(tab).collect()),
        block(
            "row student",
            vec![
                element("bdi", vec![student.name().into()]),
                styled_button("quiet", msg!(homework_change_name), leave),
                styled_button("primary", msg!(homework_save), save),
            ],
        ),
        status("feedback saved", saved.as_ref(), None),
    ];
    let task = if let Attempt::Predict(predictions) = &attempts[now.task] {
        let (slot, choices) = (slot.clone(), attempts[now.task].choices());
        let confirm = go.reform(move |_| {
            let answer = now.picked.map(|place| Choice::Answer(place as u32));
            slot.write(&notes::write(&[&choices[..], answer.as_slice()].concat()));
            at_task
        });
        let pick = go.reform(move |picked| Place { picked: Some(picked), ..now });
        answering::view(store, predictions, now.picked, &pick, confirm)
    } else {
        html! {
            <Yardmaster
                key={slot.name.clone()}
                store={store.clone()}
                start={Rc::clone(start)}
                slot={slot.clone()}
                is_coached=false
                on_change={go.reform(move |()| at_task)}
            />
        }
    };
    block("screen practice homework", vec![block("tasks", bar), Html::from_iter([task])])
}

pub(super) fn title(assignment: &Assignment) -> String {
    if assignment.title().is_empty() { msg!(task_homework).to_string() } else { assignment.title().into() }
}

/// Returns how many of the tasks are unfinished.
fn save(mut hand_in: HandIn, sheets: &[Sheet]) -> usize {
    let mut open = 0;
    for (task, attempt) in sheets.iter().map(Sheet::attempt).enumerate() {
        hand_in.record(task, &attempt);
        open += usize::from(!attempt.is_finished());
    }
    download::json(hand_in.file_name().strip_suffix(".json").unwrap_or_default(), &hand_in.to_json());
    open
}

fn name_form(
    store: &Store,
    assignment: &Assignment,
    name: &UseStateHandle<String>,
    fault: Option<&Message>,
    onsubmit: Callback<SubmitEvent>,
) -> Html {
    let fields = vec![text_field(msg!(homework_name), name), labelled("button", &msg!(homework_start))];
    let parts = vec![
        element("h2", vec![title(assignment).into()]),
        paragraph("", &msg!(homework_welcome, tasks = assignment.tasks().len()), None),
        html! { <form {onsubmit}>{ row(fields) }</form> },
        status("feedback wrong", fault, None),
        paragraph("aside", &msg!(homework_name_advice), None),
        task::storage_note(store),
    ];
    block("screen document", vec![block("desk card narrow", parts)])
}
