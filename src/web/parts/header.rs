//! The bar along the top.

use yew::prelude::*;

use super::adding_slides::add_slide_button;
use super::controls::{button, icon_button, link, select};
use super::icons::Icon;
use crate::lesson::exercise::Exercise;
use crate::link::{ExperimentSetup, LectureSource, Link, PractiseTask, View};
use crate::scene::theme::{DARK, LIGHT, Theme};
use crate::web::language::{self, use_words};
use crate::web::state::{Action, Dialog, Dispatcher, PreferenceAction, Store, send};
use crate::words::msg;

thread_local! {
    /// Finding an exercise takes a search, which should not be repeated for every step.
    static FIRST_EXERCISE: Link =
        Link::to(View::Practise(PractiseTask::Yardmaster, Exercise::default()));
}

pub(crate) fn header(store: &Store) -> Html {
    let view = &store.link.view;
    // Homework has no links to the solver, which would give the answers away.
    let is_homework = matches!(view, View::Homework(_));
    let experiment = Link::to(View::Experiment(ExperimentSetup::default()));
    let in_solve = matches!(view, View::Solve | View::Handout | View::WorkList(_));
    let in_learn = matches!(view, View::Learn(_) | View::Contents | View::Paper);
    let in_practise = matches!(
        view,
        View::Practise(..) | View::Worksheet(_) | View::SetHomework | View::MarkHomework
    );
    let in_experiment = matches!(view, View::Experiment(_));
    let slides = Link::to(View::Slides(LectureSource::Current, None));
    let in_slides = matches!(view, View::Slides(..));
    let first_exercise = || FIRST_EXERCISE.with(Link::clone);
    let can_present = matches!(
        view,
        View::Solve | View::Learn(_) | View::Practise(PractiseTask::Predict, _)
    );
    html! {
        <header class="masthead">
            <h1>
                <svg viewBox="0 0 32 20" aria-hidden="true">
                    <path d="M1 17C6 17 6 5 11 5s5 5 10 5h10M17 8.5 24 17h7M17 8 23 3h8" />
                </svg>
                { "humpyard" }
            </h1>
            if !is_homework {
                <nav aria-label={msg!(nav_title)}>
                    { link(store, msg!(nav_solve), store.solve_link.clone(), in_solve) }
                    { link(store, msg!(nav_learn), store.progress().link_back(), in_learn) }
                    { link(store, msg!(nav_practise), first_exercise(), in_practise) }
                    { link(store, msg!(nav_experiment), experiment, in_experiment) }
                    { link(store, msg!(nav_slides), slides, in_slides) }
                </nav>
            }
            <HeaderTools
                can_add_slide={store.link.can_be_slide() && !store.is_welcoming}
                {can_present}
                can_share={!is_homework}
                theme={store.preferences.theme()}
                dispatcher={store.dispatcher()}
            />
        </header>
    }
}

#[derive(PartialEq, Properties)]
struct HeaderToolsProps {
    can_add_slide: bool,
    can_present: bool,
    can_share: bool,
    theme: &'static Theme,
    dispatcher: Dispatcher,
}

#[component]
fn HeaderTools(
    HeaderToolsProps {
        can_add_slide,
        can_present,
        can_share,
        theme,
        dispatcher,
    }: &HeaderToolsProps,
) -> Html {
    use_words();
    let other_theme = if **theme == DARK { &LIGHT } else { &DARK };
    let switch_theme = send(dispatcher, PreferenceAction::ChooseTheme(other_theme));
    let show_keys = send(dispatcher, Action::Show(Some(Dialog::Keys)));
    html! {
        <div class="tools">
            if *can_add_slide {
                { add_slide_button(send(dispatcher, Action::AddSlide)) }
            }
            if *can_present {
                { button(msg!(present), send(dispatcher, Action::Present(true))) }
            }
            if *can_share {
                { button(msg!(share), send(dispatcher, Action::Show(Some(Dialog::Share)))) }
            }
            { language_choice(dispatcher.clone()) }
            { icon_button(Icon::Theme, msg!(switch_theme, is_dark = **theme == DARK), switch_theme) }
            { icon_button(Icon::Keys, msg!(list_keys), show_keys) }
        </div>
    }
}

fn language_choice(dispatcher: Dispatcher) -> Html {
    let (codes, names): (Vec<_>, Vec<_>) = language::all().into_iter().unzip();
    let current = codes
        .iter()
        .position(|code| *code == language::current())
        .unwrap_or(0);
    let choose = Callback::from(move |index: usize| {
        dispatcher.dispatch(PreferenceAction::ChooseLanguage(codes[index].clone()).into());
    });
    select(msg!(language_choice), names, current, choose)
}
