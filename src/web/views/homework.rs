//! What a student sees: a form for their name, and then their own tasks.

use yew::prelude::*;

use super::answering;
use super::building::ByHand;
use super::task::{self, status};
use super::yardmaster::Yardmaster;
use crate::homework::Assignment;
use crate::homework::attempt::Attempt;
use crate::homework::student::Student;
use crate::web::parts::controls::{
    FileSelection, file_button, own_text_field, styled_button, submit_button, toggle,
};
use crate::web::state::{ActiveTask, HandInStatus, Store, TaskAction, Tasks};
use crate::web::{browser, download, files};
use crate::words::{Argument, Message, msg};

pub(super) fn view(store: &Store, assignment: &Assignment) -> Html {
    let tasks = &store.tasks;
    let (Some(student), Some(task)) = (tasks.student(), tasks.current()) else {
        return html! { <NameForm store={store.clone()} assignment={assignment.clone()} /> };
    };
    let tab = |(index, task): (usize, &ActiveTask)| {
        let state = match task.attempt() {
            attempt if attempt.is_done() => "done",
            attempt if attempt.is_finished() => "unsorted",
            _ => "open",
        };
        toggle(
            msg!(homework_task, number = index + 1, state),
            index == tasks.current_index(),
            store.on(TaskAction::OpenTask(index)),
        )
    };
    let class = classes!(
        "screen",
        "practice",
        "homework",
        tasks.editor().is_some().then_some("by-hand")
    );
    let change_name = store.on(TaskAction::Name(None));
    html! {
        <div {class}>
            <div class="tasks">
                <h2>{ title(assignment) }</h2>
                <div class="row" role="group" aria-label={msg!(practise_tasks)}>
                    { for tasks.all().iter().enumerate().map(tab) }
                </div>
                <div class="row student">
                    <bdi>{ student.name() }</bdi>
                    { styled_button("quiet", msg!(homework_change_name), change_name) }
                    { load_button(store) }
                    { styled_button("primary", msg!(homework_save), save(store)) }
                </div>
                { status("feedback saved", hand_in_message(tasks).as_ref(), None) }
            </div>
            { match task.attempt() {
                Attempt::Game(_) => html! { <Yardmaster store={store.clone()} /> },
                Attempt::Predict(predictions) => answering::view(store, predictions),
                Attempt::ByHand(_) => html! { <ByHand store={store.clone()} /> },
            } }
        </div>
    }
}

pub(super) fn title(assignment: &Assignment) -> String {
    if assignment.title().is_empty() {
        msg!(task_homework).to_string()
    } else {
        assignment.title().into()
    }
}

pub(super) fn load_button(store: &Store) -> Html {
    let store = store.clone();
    let load = move |event: Event| {
        for file in &files::picked(&event) {
            files::load_hand_in(&store, file);
        }
    };
    file_button(msg!(load_hand_in), FileSelection::File, load.into())
}

fn save(store: &Store) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |_| {
        let Some(hand_in) = store.tasks.hand_in(js_sys::Date::now() as u64) else {
            return;
        };
        download::json(&hand_in.file_name(), &hand_in.to_json());
        store.send(TaskAction::HandInSaved(hand_in.saved.unwrap_or(0)));
    })
}

/// Returns the message about the hand-in that was last saved or loaded.
fn hand_in_message(tasks: &Tasks) -> Option<Message> {
    let loaded = match tasks.hand_in_status()? {
        HandInStatus::Loaded(report) => report,
        HandInStatus::Saved => {
            let open = tasks.all().iter().filter(|task| !task.attempt().is_done());
            return Some(msg!(homework_saved, open = open.count()));
        }
    };
    let numbers = |tasks: &[usize]| Argument::list(tasks.iter().map(|task| task + 1));
    let mut message = msg!(load_done);
    if !loaded.further.is_empty() {
        message = message.then(msg!(load_further, tasks = numbers(&loaded.further)));
    }
    if !loaded.replaced.is_empty() {
        message = message.then(msg!(load_replaced, tasks = numbers(&loaded.replaced)));
    }
    Some(message)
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
                store.send(TaskAction::Name(Some(student)));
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
                <div class="row">
                    <p>{ msg!(load_advice) }</p>
                    { load_button(store) }
                </div>
                { task::storage_note(store) }
            </div>
        </div>
    }
}
