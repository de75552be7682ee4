//! The teacher's form, which gives one link.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::homework::load_button;
use super::practise::{level_choice, teacher_tabs};
use super::task::status;
use crate::homework::Assignment;
use crate::link::{Link, View};
use crate::web::parts::controls::{button, link, own_text_field, select, text_field};
use crate::web::state::{HomeworkForm, Store, StoreProps, TaskAction, TaskChoice};
use crate::web::{address, browser};
use crate::words::{Message, msg};

/// The form offers up to this many tasks of each kind.
const MOST_OF_A_KIND: usize = 10;

/// Returns a callback that applies `change` to the form, and stores the result.
fn fill_in<E: 'static>(
    store: &Store,
    change: impl Fn(&mut HomeworkForm, E) + 'static,
) -> Callback<E> {
    let form = store.tasks.homework_form().clone();
    store.with(move |event| {
        let mut form = form.clone();
        change(&mut form, event);
        TaskAction::FillIn(form)
    })
}

#[component]
pub(super) fn SetHomework(StoreProps { store }: &StoreProps) -> Html {
    let form = store.tasks.homework_form();
    let task_row = |(index, (task, count)): (usize, &(TaskChoice, usize))| {
        let counts = (0..=MOST_OF_A_KIND)
            .map(|count| count.to_string())
            .collect();
        let set_count = fill_in(store, move |form, count| form.tasks[index].1 = count);
        let set_level = fill_in(store, move |form, level| form.tasks[index].0.level = level);
        html! {
            <div class="row kind" role="group" aria-label={task.kind.title()}>
                <b>{ task.kind.title() }</b>
                { select(msg!(set_count), counts, *count, set_count) }
                { level_choice(task.level, &set_level) }
            </div>
        }
    };
    let assignment = form.assignment();
    let set_title = fill_in(store, |form, title| form.title = title);
    let set_word = fill_in(store, |form, word| form.word = word);
    html! {
        <div class="screen document">
            { teacher_tabs(store) }
            <div class="desks">
                <div class="desk card narrow">
                    <h2>{ msg!(set_title) }</h2>
                    <p>{ msg!(set_introduction) }</p>
                    <div class="row wide">
                        { text_field(msg!(set_name), &form.title, &set_title) }
                    </div>
                    { for form.tasks.iter().enumerate().map(task_row) }
                    <div class="row wide">
                        { text_field(msg!(marking_word), &form.word, &set_word) }
                    </div>
                    <p class="aside">{ msg!(set_word_advice) }</p>
                    <MoreChoices store={store.clone()} />
                    { status("feedback wrong", assignment.as_ref().err(), None) }
                    if let Ok(assignment) = assignment {
                        <Sharing store={store.clone()} {assignment} />
                    }
                    <p class="aside">
                        { msg!(set_no_exam) }
                    </p>
                </div>
                <GivenLink store={store.clone()} />
            </div>
        </div>
    }
}

#[component]
fn MoreChoices(StoreProps { store }: &StoreProps) -> Html {
    let form = store.tasks.homework_form();
    // The section starts open if the stored form has trains, so that none is hidden.
    let starts_open = use_state(|| form.tasks.iter().any(|(task, _)| task.has_train()));
    let own_train = |(index, (task, _)): (usize, &(TaskChoice, usize))| {
        let on_type = fill_in(store, move |form, train| form.tasks[index].0.train = train);
        html! {
            <div class="row wide own-train">
                { text_field(task.kind.title(), &task.train, &on_type) }
            </div>
        }
    };
    let set_seed = fill_in(store, |form, seed| form.seed = seed);
    html! {
        <details class="more-choices" open={*starts_open}>
            <summary>{ msg!(set_more) }</summary>
            <div role="group" aria-labelledby="own-trains">
                <p id="own-trains" class="aside">{ msg!(set_own_trains) }</p>
                { for form.tasks.iter().enumerate().map(own_train) }
            </div>
            <div class="row">
                { text_field(msg!(practise_seed), &form.seed, &set_seed) }
                <p class="aside">{ msg!(set_seed_advice) }</p>
            </div>
        </details>
    }
}

#[derive(PartialEq, Properties)]
struct SharingProps {
    store: Store,
    assignment: Assignment,
}

#[component]
fn Sharing(SharingProps { store, assignment }: &SharingProps) -> Html {
    let for_students = Link::to(View::Homework(assignment.clone()));
    let url = address::url(&for_students);
    // This state holds the link that was last copied, and whether the browser allowed the copy.
    let copied = use_state(|| None::<(String, bool)>);
    let report: Option<Message> = match &*copied {
        Some((last, is_copied)) if *last == url => Some(msg!(set_copied, is_copied = *is_copied)),
        _ if url.starts_with("file:") => Some(msg!(set_from_file)),
        _ => None,
    };
    let copy = Callback::from({
        let (url, copied) = (url.clone(), copied.clone());
        move |_| {
            let (url, copied) = (url.clone(), copied.clone());
            spawn_local(async move {
                let is_copied = browser::copy(&url).await;
                copied.set(Some((url, is_copied)));
            });
        }
    });
    html! {
        <>
            <h3>
                { msg!(set_link) }
                <small class="aside">
                    { msg!(set_task_count, count = assignment.tasks().len()) }
                </small>
            </h3>
            <div class="copyable">
                <input type="text" readonly=true aria-label={msg!(set_link)} value={url} />
                { button(msg!(set_copy), copy) }
            </div>
            { status("feedback", report.as_ref(), None) }
            { link(store, msg!(set_try), for_students, false) }
        </>
    }
}

/// Opens an assignment from a pasted link, which may lead to somebody else's copy of the page.
#[component]
fn GivenLink(StoreProps { store }: &StoreProps) -> Html {
    let given = use_state(String::new);
    let assignment = given.parse::<Assignment>();
    let fault = match &assignment {
        Err(error) if !given.is_empty() => Some(msg!(open_refused, cause = error.message())),
        _ => None,
    };
    html! {
        <div class="desk card narrow">
            <h2>{ msg!(open_title) }</h2>
            <div class="row wide">
                { own_text_field(msg!(open_link), &given) }
                if let Ok(assignment) = assignment {
                    { link(store, msg!(open_go), Link::to(View::Homework(assignment)), false) }
                }
            </div>
            { status("feedback wrong", fault.as_ref(), None) }
            <div class="row">
                <p>{ msg!(load_advice) }</p>
                { load_button(store) }
            </div>
        </div>
    }
}
