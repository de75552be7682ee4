//! The bar along the top.

use yew::prelude::*;

use super::controls::{button, icon_button, link};
use super::icons::Icon;
use crate::lesson::exercise::Exercise;
use crate::link::{Link, Setup, Task, View};
use crate::scene::theme::{DARK, LIGHT};
use crate::web::browser;
use crate::web::state::{Action, Dialog, Store};

thread_local! {
    /// Finding an exercise takes a search, which should not be repeated for every step.
    static FIRST_EXERCISE: Link = Link::to(View::Practise(Task::Yardmaster, Exercise::default()));
}

pub(crate) fn header(store: &Store) -> Html {
    let view = &store.link.view;
    let experiment = Link::to(View::Experiment(Setup::default()));
    let other_theme = if *store.theme == DARK { &LIGHT } else { &DARK };
    let switch_theme = store.with(move |_, _| {
        browser::remember_theme(other_theme);
        Action::SetTheme(other_theme)
    });
    html! {
        <header class="masthead">
            <h1>
                <svg viewBox="0 0 32 20" aria-hidden="true">
                    <path d="M1 17C6 17 6 5 11 5s5 5 10 5h10M17 8.5 24 17h7M17 8 23 3h8" />
                </svg>
                { "humpyard" }
            </h1>
            <nav aria-label="Main">
                { link(store, "Solve", store.solve_link.clone(), matches!(view, View::Solve | View::Handout)) }
                { link(store, "Learn", Link::to(View::Learn(0)), matches!(view, View::Learn(_))) }
                { link(store, "Practise", FIRST_EXERCISE.with(Link::clone), matches!(view, View::Practise(..))) }
                { link(store, "Experiment", experiment, matches!(view, View::Experiment(_))) }
            </nav>
            <div class="tools">
                if matches!(view, View::Solve | View::Learn(_)) {
                    { button("Present", store.on(Action::Present(true))) }
                }
                { button("Share", store.on(Action::Show(Some(Dialog::Share)))) }
                { icon_button(Icon::Theme, &format!("Switch to the {} theme", other_theme.name), switch_theme) }
                { icon_button(Icon::Keys, "List the keys", store.on(Action::Show(Some(Dialog::Keys)))) }
            </div>
        </header>
    }
}
