//! What a student sees: a form for their name, and then their own tasks.

use yew::prelude::*;

use super::answering;
use super::task::{self, status};
use super::yardmaster::Yardmaster;
use crate::homework::Assignment;
use crate::homework::attempt::Attempt;
use crate::homework::hand_in::HandIn;
use crate::homework::student::Student;
use crate::web::parts::controls::{own_text_field, styled_button, submit_button, toggle};
use crate::web::state::{Deed, Desk, Store, TaskInHand};
use crate::web::{browser, download};
use crate::words::msg;

pub(super) fn view(store: &Store, assignment: &Assignment) -> Html {
    let desk = &store.desk;
    let (Some(student), Some(in_hand)) = (&desk.student, desk.task()) else {
        return html! { <NameForm store={store.clone()} assignment={assignment.clone()} /> };
    };
    let tab = |(index, task): (usize, &TaskInHand)| {
        let text = msg!(homework_task, number = index + 1, is_finished = task.attempt.is_finished());
        toggle(text, index == desk.current, store.on(Deed::OpenTask(index)))
    };
    let save = store.with({
        let (blank, desk) = (HandIn::new(assignment.clone(), student.clone()), desk.clone());
        move |_| {
            save(blank.clone(), &desk);
            Deed::HandIn
        }
    });
    let open = desk.tasks.iter().filter(|task| !task.attempt.is_finished()).count();
    html! {
        <div class="screen practice homework">
            <div class="tasks">
                <h2>{ title(assignment) }</h2>
                <div class="row" role="group" aria-label={msg!(practise_tasks)}>
                    { for desk.tasks.iter().enumerate().map(tab) }
                </div>
                <div class="row student">
                    <bdi>{ student.name() }</bdi>
                    { styled_button("quiet", msg!(homework_change_name), store.on(Deed::Name(None))) }
                    { styled_button("primary", msg!(homework_save), save) }
                </div>
                { status("feedback saved", desk.is_handed_in.then(|| msg!(homework_saved, open)).as_ref(), None) }
            </div>
            if let Attempt::Predict(predictions) = &*in_hand.attempt {
                { answering::view(store, predictions) }
            } else {
                <Yardmaster store={store.clone()} />
            }
        </div>
    }
}

pub(super) fn title(assignment: &Assignment) -> String {
    if assignment.title().is_empty() { msg!(task_homework).to_string() } else { assignment.title().into() }
}

fn save(mut hand_in: HandIn, desk: &Desk) {
    for (index, task) in desk.tasks.iter().enumerate() {
        hand_in.record(index, &task.attempt);
    }
    download::json(hand_in.file_name().strip_suffix(".json").unwrap_or_default(), &hand_in.to_json());
}

#[derive(PartialEq, Properties)]
struct NameFormProps {
    store: Store,
    assignment: Assignment,
}

#[component]
fn NameForm(NameFormProps { store, assignment }: &NameFormProps) -> Html {
    let (name, fault) = (use_state(String::new), use_state(|| None));
    let start = {
        let (store, name, fault) = (store.clone(), name.clone(), fault.setter());
        move || match Student::new(&name) {
            Ok(student) => {
                store.send(Deed::Name(Some(student)));
                browser::focus("app");
            }
            Err(error) => fault.set(Some(msg!(homework_name_refused, cause = error.message()))),
        }
    };
    html! {
        <div class="screen document">
            <div class="desk card narrow">
                <h2>{ title(assignment) }</h2>
                <p>{ msg!(homework_welcome, tasks = assignment.tasks().len()) }</p>
                <form class="row">
                    { own_text_field(msg!(homework_name), &name) }
                    { submit_button(msg!(homework_start), start) }
                </form>
                { status("feedback wrong", fault.as_ref(), None) }
                <p class="aside">{ msg!(homework_name_advice) }</p>
                { task::storage_note(store) }
            </div>
        </div>
    }
}
