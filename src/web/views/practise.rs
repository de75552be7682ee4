//! What the four ways to practise share: the choice of task and of exercise.

use yew::prelude::*;

use super::predict::Predict;
use super::try_split::TrySplit;
use super::worksheet::Worksheet;
use super::yardmaster::Yardmaster;
use crate::lesson::exercise::{Exercise, Level};
use crate::link::{Link, Task, View};
use crate::web::browser;
use crate::web::parts::controls::{button, link, select, sentence};
use crate::web::parts::field::{Understood, field};
use crate::web::state::{Action, Store};

fn title(task: Task) -> &'static str {
    match task {
        Task::Yardmaster => "Be the yardmaster",
        Task::Predict => "Predict the step",
        Task::Split => "Try a split",
        Task::Worksheet => "Worksheet",
    }
}

pub(super) fn view(store: &Store, task: Task, exercise: Exercise) -> Html {
    let open = move |exercise| Action::Visit(Link::to(View::Practise(task, exercise)));
    let tab = |other: Task| {
        link(
            store,
            title(other),
            Link { step: 0, partition: None, ..store.link.in_view(View::Practise(other, exercise)) },
            other == task,
        )
    };
    let levels = Level::ALL.map(|level| sentence(level.name()).replace('.', "")).into();
    let level = Level::ALL.iter().position(|&level| level == exercise.level).unwrap_or(0);
    let set_level =
        store.with(move |_, index: usize| open(Exercise { level: Level::ALL[index], ..exercise }));
    let next = store.with(move |_, _| open(Exercise { seed: exercise.seed.wrapping_add(1), ..exercise }));
    let set_seed = store.with(move |_, event: Event| match browser::value(&event).trim().parse() {
        Ok(seed) => open(Exercise { seed, ..exercise }),
        Err(_) => Action::Notify(Some(crate::words::msg!(seed_refused))),
    });
    // A new train starts each task afresh.
    let key = store.search.number;
    html! {
        <div class={classes!("screen", if task == Task::Worksheet { "document" } else { "practice" })}>
            <div class="tasks">
                <nav aria-label="Tasks">{ for Task::ALL.map(tab) }</nav>
                { select("Level", levels, level, set_level) }
                <label class="labelled">
                    <span>{ "Seed" }</span>
                    <input
                        key={exercise.seed}
                        type="text"
                        inputmode="numeric"
                        ~defaultValue={exercise.seed.to_string()}
                        onchange={set_seed}
                    />
                </label>
                { button("Next exercise", next) }
            </div>
            if task != Task::Worksheet {
                <div class="toolbar">{ field(store) }</div>
                <div class="status"><Understood store={store.clone()} /></div>
            }
            <>
                { match task {
                    Task::Yardmaster => html! { <Yardmaster {key} store={store.clone()} /> },
                    Task::Predict => html! { <Predict {key} store={store.clone()} /> },
                    Task::Split => html! { <TrySplit store={store.clone()} /> },
                    Task::Worksheet => html! { <Worksheet {exercise} /> },
                } }
            </>
        </div>
    }
}
