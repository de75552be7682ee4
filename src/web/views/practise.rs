//! The frame around the tasks of Practise, in which the user chooses a task and an exercise.

use yew::prelude::*;

use super::building::BuildTask;
use super::predict;
use super::worksheet::{Sheet, SheetSource};
use super::yardmaster::Yardmaster;
use crate::homework::attempt::Attempt;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::worksheet::SheetQuestion;
use crate::link::{Link, PractiseTask, View};
use crate::web::browser;
use crate::web::parts::controls::{button, link, select};
use crate::web::parts::field::{Understood, field};
use crate::web::state::{Action, Store};
use crate::words::{Message, msg};

const WORKSHEETS: [PractiseTask; 2] = [PractiseTask::Worksheet, PractiseTask::SmallYardWorksheet];

#[derive(PartialEq, Properties)]
pub(super) struct PractiseProps {
    pub store: Store,
    pub task: PractiseTask,
    pub exercise: Exercise,
}

#[component]
pub(super) fn Practise(
    &PractiseProps {
        ref store,
        task,
        exercise,
    }: &PractiseProps,
) -> Html {
    // Finding an exercise takes a search, which should not be repeated for every step.
    let other_yard = use_memo((task, exercise), |_| {
        let other_task = if task.has_small_yard() {
            PractiseTask::Yardmaster
        } else {
            PractiseTask::SmallYard
        };
        Link::to(View::Practise(other_task, exercise))
    });
    let open = |task, exercise| Action::Visit(Link::to(View::Practise(task, exercise)));
    let tab = |text: Message, other: PractiseTask| {
        // The train stays when the user changes the task, unless the kind of yard changes too.
        let from = if other.has_small_yard() == task.has_small_yard() {
            &store.link
        } else {
            &*other_yard
        };
        let to = Link {
            step: 0,
            partition: None,
            ..from.in_view(View::Practise(other, exercise))
        };
        link(store, text, to, other == task)
    };
    let choose_level = store.with(move |level| open(task, Exercise { level, ..exercise }));
    let choose_seed = store.with(
        move |event: Event| match browser::value(&event).trim().parse() {
            Ok(seed) => open(task, Exercise { seed, ..exercise }),
            Err(_) => Action::Notify(Some(msg!(seed_refused))),
        },
    );
    let next = store.with(move |_| {
        let seed = exercise.seed.wrapping_add(1);
        open(task, Exercise { seed, ..exercise })
    });
    let is_worksheet = WORKSHEETS.contains(&task);
    let yard_choice = || {
        let yards = vec![
            msg!(sheet_one_pass).to_string(),
            msg!(task_small_yard).to_string(),
        ];
        let choose = store.with(move |index: usize| open(WORKSHEETS[index], exercise));
        select(
            msg!(practise_tasks),
            yards,
            task.has_small_yard().into(),
            choose,
        )
    };
    let building_task = if task.is_building() {
        task
    } else {
        PractiseTask::GreedyPc
    };
    html! {
        <div class={if is_worksheet { "screen document" } else { "screen practice" }}>
            <div class="tasks">
                <nav aria-label={msg!(practise_tasks)}>
                    { tab(msg!(task_yardmaster), PractiseTask::Yardmaster) }
                    { tab(msg!(task_small_yard), PractiseTask::SmallYard) }
                    { tab(msg!(task_predict), PractiseTask::Predict) }
                    { tab(msg!(task_build), building_task) }
                    { tab(msg!(task_worksheet), WORKSHEETS[usize::from(task.has_small_yard())]) }
                    { link(store, msg!(task_homework), Link::to(View::SetHomework), false) }
                </nav>
                { level_choice(exercise.level, &choose_level) }
                { seed_field(exercise.seed, choose_seed) }
                { button(msg!(practise_next), next) }
                if is_worksheet {
                    { yard_choice() }
                    { own_sheet_link(store) }
                }
            </div>
            if is_worksheet {
                <Sheet source={sheet_source(task, exercise)} />
            } else {
                <div class="toolbar">{ field(store) }</div>
                <div class="status">
                    <Understood store={store.clone()} />
                </div>
                { current_task(store) }
            }
        </div>
    }
}

fn sheet_source(task: PractiseTask, exercise: Exercise) -> SheetSource {
    if task.has_small_yard() {
        SheetSource::SmallYard(exercise)
    } else {
        SheetSource::OnePass(exercise)
    }
}

fn own_sheet_link(store: &Store) -> Html {
    let to = store
        .link
        .in_view(View::Worksheet(SheetQuestion::ALL.into()));
    link(store, msg!(sheet_own_train), to, false)
}

fn current_task(store: &Store) -> Html {
    if let Some(refusal) = store.tasks.refusal() {
        return html! { <p class="panel card">{ refusal.clone() }</p> };
    }
    match store.tasks.current().map(|task| (task, task.attempt())) {
        Some((_, Attempt::Game(_))) => html! { <Yardmaster store={store.clone()} /> },
        Some((task, Attempt::Predict(predictions))) => predict::view(store, task, predictions),
        _ => html! { <BuildTask store={store.clone()} /> },
    }
}

pub(super) fn level_choice(chosen: Level, on_choose: &Callback<Level>) -> Html {
    let levels = Level::ALL
        .iter()
        .map(|level| level.title().to_string())
        .collect();
    select(
        msg!(practise_level),
        levels,
        chosen as usize,
        on_choose.reform(|index: usize| Level::ALL[index]),
    )
}

fn seed_field(seed: u32, onchange: Callback<Event>) -> Html {
    html! {
        <label class="labelled">
            <span>{ msg!(practise_seed) }</span>
            <input
                key={seed}
                type="text"
                inputmode="numeric"
                ~defaultValue={seed.to_string()}
                {onchange}
            />
        </label>
    }
}

/// Draws the tabs that switch between setting and marking homework.
pub(super) fn teacher_tabs(store: &Store) -> Html {
    let tab = |text: Message, view: View| {
        link(store, text, Link::to(view.clone()), store.link.view == view)
    };
    html! {
        <div class="tasks">
            <nav aria-label={msg!(practise_tasks)}>
                { tab(msg!(set_title), View::SetHomework) }
                { tab(msg!(marks_title), View::MarkHomework) }
            </nav>
        </div>
    }
}
