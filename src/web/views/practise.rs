//! What the ways to practise share: the choice of task and of exercise.

use std::rc::Rc;

use yew::prelude::*;

use super::predict::Predict;
use super::task::{block, paragraph};
use super::try_split::TrySplit;
use super::worksheet::Worksheet;
use super::yardmaster::Yardmaster;
use crate::homework::attempt::Attempt;
use crate::homework::fingerprint;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::yard_exercise;
use crate::lesson::yardmaster::{Game, MOST_CARS, MOST_DESTINATIONS};
use crate::link::{Link, Task, View};
use crate::web::browser;
use crate::web::parts::controls::{button, link, select};
use crate::web::parts::field::{Understood, field};
use crate::web::state::{Action, State, Store};
use crate::web::storage::Slot;
use crate::words::{Message, msg};

const WORKSHEETS: [Task; 2] = [Task::Worksheet, Task::SmallYardWorksheet];

#[derive(PartialEq, Properties)]
pub(super) struct PractiseProps {
    pub store: Store,
    pub task: Task,
    pub exercise: Exercise,
}

#[component]
pub(super) fn Practise(&PractiseProps { ref store, task, exercise }: &PractiseProps) -> Html {
    // Finding an exercise or its optimum takes a search, which should not be repeated for every step.
    let other_yard = use_memo((task, exercise), |_| {
        Link::to(View::Practise(
            if task.has_small_yard() { Task::Yardmaster } else { Task::SmallYard },
            exercise,
        ))
    });
    let work = use_memo((task, exercise, store.search.number), |_| {
        (slot(store, task, exercise.level), game(store, task, exercise.level))
    });
    let (slot, game) = &*work;

    let open = |task, exercise| Action::Visit(Link::to(View::Practise(task, exercise)));
    let tab = |text: Message, other: Task| {
        // A train stays from task to task, as long as the kind of yard does.
        let from = if other.has_small_yard() == task.has_small_yard() { &store.link } else { &*other_yard };
        let to = Link { step: 0, partition: None, ..from.in_view(View::Practise(other, exercise)) };
        link(store, text, to, other == task)
    };
    let mut bar = vec![
        navigation(vec![
            tab(msg!(task_yardmaster), Task::Yardmaster),
            tab(msg!(task_small_yard), Task::SmallYard),
            tab(msg!(task_predict), Task::Predict),
            tab(msg!(task_split), Task::Split),
            tab(msg!(task_worksheet), WORKSHEETS[usize::from(task.has_small_yard())]),
            link(store, msg!(task_homework), Link::to(View::SetHomework), false),
        ]),
        level_choice(exercise.level, &store.with(move |_, level| open(task, Exercise { level, ..exercise }))),
        seed_field(
            exercise.seed,
            store.with(move |_, event: Event| match browser::value(&event).trim().parse() {
                Ok(seed) => open(task, Exercise { seed, ..exercise }),
                Err(_) => Action::Notify(Some(msg!(seed_refused))),
            }),
        ),
        button(
            msg!(practise_next),
            store.with(move |_, _| open(task, Exercise { seed: exercise.seed.wrapping_add(1), ..exercise })),
        ),
    ];
    if WORKSHEETS.contains(&task) {
        let yards = vec![msg!(sheet_one_pass).to_string(), msg!(task_small_yard).to_string()];
        let choose = store.with(move |_, index: usize| open(WORKSHEETS[index], exercise));
        bar.push(select(msg!(practise_tasks), yards, task.has_small_yard().into(), choose));
        let sheet = html! { <Worksheet {exercise} has_small_yard={task.has_small_yard()} /> };
        return block("screen document", vec![block("tasks", bar), sheet]);
    }
    // A new train starts each task afresh.
    let (key, slot) = (slot.name.clone(), slot.clone());
    let content = match game {
        Some(Ok(start)) => {
            html! { <Yardmaster {key} store={store.clone()} start={Rc::clone(start)} {slot} is_coached=true /> }
        }
        Some(Err(refusal)) => paragraph("panel card", refusal, None),
        None if task == Task::Predict => html! { <Predict {key} store={store.clone()} {slot} /> },
        None => html! { <TrySplit store={store.clone()} /> },
    };
    let parts = vec![
        block("tasks", bar),
        block("toolbar", vec![field(store)]),
        block("status", vec![html! { <Understood store={store.clone()} /> }]),
        Html::from_iter([content]),
    ];
    block("screen practice", parts)
}

/// Work belongs to a task and a train, whichever exercise that came from.
fn slot(state: &State, task: Task, level: Level) -> Slot {
    let variant = if task == Task::SmallYard { level.name() } else { state.link.pool.name() };
    Slot::practice(format!("{} {variant} {:08x}", task.name(), fingerprint(&state.reading.train.to_text())))
}

/// `None` if the task is no game.
fn game(state: &State, task: Task, level: Level) -> Option<Result<Rc<Attempt>, Message>> {
    let train = &state.reading.train;
    let game = match task {
        Task::Yardmaster => Game::new(train)
            .map(Attempt::Yardmaster)
            .ok_or_else(|| msg!(game_too_large, cars = MOST_CARS, destinations = MOST_DESTINATIONS)),
        Task::SmallYard => yard_exercise::game_on(train, level)
            .map(Attempt::SmallYard)
            .map_err(|cause| msg!(game_refused, cause)),
        _ => return None,
    };
    Some(game.map(Rc::new))
}

fn navigation(tabs: Vec<Html>) -> Html {
    html! { <nav aria-label={msg!(practise_tasks)}>{ for tabs }</nav> }
}

pub(super) fn level_choice(chosen: Level, on_choose: &Callback<Level>) -> Html {
    let levels = Level::ALL.iter().map(|level| level.title().to_string()).collect();
    select(msg!(practise_level), levels, chosen as usize, on_choose.reform(|index: usize| Level::ALL[index]))
}

fn seed_field(seed: u32, onchange: Callback<Event>) -> Html {
    html! {
        <label class="labelled">
            <span>{ msg!(practise_seed) }</span>
            <input key={seed} type="text" inputmode="numeric" ~defaultValue={seed.to_string()} {onchange} />
        </label>
    }
}

/// The teacher's two views, with the way between them.
pub(super) fn teacher_screen(store: &Store, cards: Vec<Html>) -> Html {
    let tab = |text: Message, view: View| link(store, text, Link::to(view.clone()), store.link.view == view);
    let tabs = vec![tab(msg!(set_title), View::SetHomework), tab(msg!(marks_title), View::MarkHomework)];
    block("screen document", vec![block("tasks", vec![navigation(tabs)]), block("desks", cards)])
}
