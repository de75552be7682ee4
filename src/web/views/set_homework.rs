//! The teacher's form, which gives one link.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::practise::{level_choice, teacher_screen};
use super::task::{block, group, labelled, paragraph, row, status};
use crate::homework::Assignment;
use crate::homework::assignment::{Kind, Task};
use crate::lesson::exercise::Level;
use crate::link::{Link, View};
use crate::web::parts::controls::{button, link, select, text_field};
use crate::web::state::{Store, StoreProps};
use crate::web::{address, browser};
use crate::words::{Message, msg};

const MOST_OF_A_KIND: usize = 10;

#[component]
pub(super) fn SetHomework(StoreProps { store }: &StoreProps) -> Html {
    let (title, seed, given) = (use_state(String::new), use_state(|| "1".to_owned()), use_state(String::new));
    let tasks = use_state(|| Kind::ALL.map(|kind| (Task { kind, level: Level::Easy }, 1)));
    // The link that was last copied, or would not be.
    let copied = use_state(|| None::<(String, bool)>);
    let task_row = |index: usize| {
        let (task, count) = tasks[index];
        let set = Callback::from({
            let tasks = tasks.clone();
            move |changed| {
                let mut all = *tasks;
                all[index] = changed;
                tasks.set(all);
            }
        });
        let counts = (0..=MOST_OF_A_KIND).map(|count| count.to_string()).collect();
        let parts = vec![
            labelled("b", &task.kind.title()),
            select(msg!(set_count), counts, count, set.reform(move |count| (task, count))),
            level_choice(task.level, &set.reform(move |level| (Task { level, ..task }, count))),
        ];
        group("row kind", &task.kind.title(), parts)
    };
    let assignment = seed.trim().parse().map_err(|_| msg!(seed_refused)).and_then(|seed| {
        Assignment::new(&title, &*tasks, seed).map_err(|error| msg!(set_refused, cause = error.message()))
    });
    let mut form = vec![
        labelled("h2", &msg!(set_title)),
        paragraph("", &msg!(set_introduction), None),
        block("row wide", vec![text_field(msg!(set_name), &title)]),
    ];
    form.extend((0..tasks.len()).map(task_row));
    form.push(row(vec![
        text_field(msg!(practise_seed), &seed),
        paragraph("aside", &msg!(set_seed_advice), None),
    ]));
    form.push(status("feedback wrong", assignment.as_ref().err(), None));
    form.extend(assignment.ok().map(|assignment| sharing(assignment, &copied)));
    form.push(paragraph("aside", &msg!(set_no_exam), None));
    teacher_screen(store, vec![block("desk card narrow", form), opening(store, &given)])
}

fn sharing(assignment: Assignment, copied: &UseStateHandle<Option<(String, bool)>>) -> Html {
    let url = address::url(&Link::to(View::Homework(assignment)));
    let report: Option<Message> = match &**copied {
        Some((last, is_copied)) if *last == url => Some(msg!(set_copied, is_copied = *is_copied)),
        _ => url.starts_with("file:").then_some(msg!(set_from_file)),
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
    let field = html! { <input type="text" readonly=true aria-label={msg!(set_link)} value={url.clone()} /> };
    Html::from_iter([
        labelled("h3", &msg!(set_link)),
        block("copyable", vec![field, button(msg!(set_copy), copy)]),
        status("feedback", report.as_ref(), None),
        // In a tab of its own, so that the form stays as it is.
        html! { <a href={url} target="_blank">{ msg!(set_try) }</a> },
    ])
}

/// For a link that leads to somebody else's copy of the page.
fn opening(store: &Store, given: &UseStateHandle<String>) -> Html {
    let (mut fields, mut fault) = (vec![text_field(msg!(open_link), given)], None);
    match given.parse() {
        Ok(assignment) => {
            fields.push(link(store, msg!(open_go), Link::to(View::Homework(assignment)), false));
        }
        Err(error) if !given.is_empty() => fault = Some(msg!(open_refused, cause = error.message())),
        Err(_) => {}
    }
    let parts = vec![
        labelled("h2", &msg!(open_title)),
        block("row wide", fields),
        status("feedback wrong", fault.as_ref(), None),
    ];
    block("desk card narrow", parts)
}
