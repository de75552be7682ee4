//! A chapter of the lesson beside its live pictures.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::chapters::{
    CHAPTERS, Chapter, ON_GREEDY_PC, ON_LEAST_WASTE, ON_PLANNING, PARTS,
};
use crate::lesson::exercise::{Exercise, Level};
use crate::link::{Link, Setup, Task, View};
use crate::scene::Picture;
use crate::web::browser;
use crate::web::parts::controls::{link, toggle};
use crate::web::parts::field::{Understood, field};
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration_over;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::prose::prose;
use crate::web::parts::quiz::{answers, call};
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Store};
use crate::words::{Message, msg};

pub(super) fn view(store: &Store, index: usize) -> Html {
    let chapter = &CHAPTERS[index];
    let has_method = store
        .script
        .as_ref()
        .is_some_and(|script| script.shows_method)
        && !store.is_concluding();
    let posed = store.question();
    // The room that the caption needs.
    let words = match &posed {
        Some(_) => "question",
        None if store.is_concluding() => "recap",
        None if has_method || store.is_picking() => "calls",
        None => "caption",
    };
    let below = posed.as_ref().map_or_else(
        || call(store),
        |posed| {
            html! {
                <>
                    { answers(store, posed, None) }
                    <div class="row other-trains"><span>{ msg!(other_trains) }</span>{ suggestions(store, chapter) }</div>
                    { turns(store, index) }
                </>
            }
        },
    );
    html! {
        <div class="screen lesson" data-words={words}>
            <div class="chapters">{ chapter_choice(store, index) }</div>
            <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
            <div class="side">{ narration_over(store, below) }</div>
            { playback_bar(store) }
            <article class="panel card" tabindex="0" aria-labelledby="chapter-title">
                <h2 id="chapter-title">{ chapter.title.clone() }</h2>
                if has_method {
                    <MethodPanel step_state={Rc::clone(&store.step_state)} />
                } else {
                    { for chapter.paragraphs.iter().map(|text| html! { <p>{ prose(text, None) }</p> }) }
                }
                if posed.is_none() { { turns(store, index) } }
            </article>
            <div class="toolbar">{ field(store) }{ suggestions(store, chapter) }</div>
            <div class="status"><Understood store={store.clone()} /></div>
        </div>
    }
}

fn suggestions(store: &Store, chapter: &Chapter) -> Html {
    let suggestion = |(text, train): &(Message, &str)| {
        toggle(
            text,
            *store.link.train == **train,
            store.on(Action::ChooseTrain((*train).into())),
        )
    };
    chapter.trains.iter().map(suggestion).collect()
}

fn ways_to_practise(chapter: usize) -> Vec<(Message, View)> {
    let practise = |task, level| View::Practise(task, Exercise { level, seed: 1 });
    match chapter {
        ON_GREEDY_PC => vec![(
            msg!(run_it_yourself),
            practise(Task::GreedyPc, Level::Medium),
        )],
        ON_PLANNING => vec![(
            msg!(play_the_medium_game),
            practise(Task::SmallYard, Level::Medium),
        )],
        ON_LEAST_WASTE => vec![(msg!(run_the_experiment), View::Experiment(Setup::default()))],
        _ if chapter + 1 == CHAPTERS.len() => vec![
            (
                msg!(task_yardmaster),
                practise(Task::Yardmaster, Level::Easy),
            ),
            (msg!(task_build), practise(Task::GreedyPc, Level::Easy)),
            (
                msg!(task_small_yard),
                practise(Task::SmallYard, Level::Easy),
            ),
        ],
        _ => Vec::new(),
    }
}

fn turns(store: &Store, index: usize) -> Html {
    let turn = |text: Message, view| link(store, text, Link::to(view), false);
    html! {
        <nav class="turn" aria-label={msg!(chapters_title)}>
            if index > 0 { { turn(msg!(previous_chapter), View::Learn(index - 1)) } }
            if store.is_concluding() { { for ways_to_practise(index).into_iter().map(|(text, view)| turn(text, view)) } }
            if index + 1 < CHAPTERS.len() { { turn(msg!(next_chapter), View::Learn(index + 1)) } }
        </nav>
    }
}

fn chapter_choice(store: &Store, chosen: usize) -> Html {
    let option = |index: usize| {
        let text = format!("{}. {}", index + 1, CHAPTERS[index].title);
        html! { <option value={index.to_string()} selected={index == chosen}>{ text }</option> }
    };
    let part = |(label, chapters): (Message, std::ops::Range<usize>)| {
        // Once the user has chosen, a browser ignores `selected` on that option, so a change makes new ones.
        html! { <optgroup key={chosen * CHAPTERS.len() + chapters.start} {label}>{ for chapters.map(option) }</optgroup> }
    };
    let onchange = store.with(|event: Event| {
        Action::Visit(Link::to(View::Learn(
            browser::value(&event).parse().unwrap_or(0),
        )))
    });
    html! {
        <label class="labelled">
            <span>{ msg!(chapter_choice) }</span>
            <select {onchange} aria-label={msg!(chapter_choice)}>{ for PARTS.clone().map(part) }</select>
        </label>
    }
}
