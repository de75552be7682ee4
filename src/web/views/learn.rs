//! A chapter of the lesson beside its live pictures.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::chapters::{
    Chapter, LessonPart, PARTS, greedy_pc, hardness, least_waste, planning, recap,
};
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::script::Purpose;
use crate::link::{ExperimentSetup, Link, PractiseTask, View};
use crate::scene::Picture;
use crate::web::browser;
use crate::web::parts::controls::{link, toggle};
use crate::web::parts::field::{Understood, field};
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration_over;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::prose::prose;
use crate::web::parts::quiz::{answers, guess_buttons};
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Store};
use crate::words::{Message, msg};

pub(super) fn view(store: &Store, chapter: &Chapter) -> Html {
    let script = store
        .timeline
        .script()
        .filter(|_| !store.timeline.is_concluding());
    let has_method = script.is_some_and(|script| script.shows_method);
    let introduction = script.and_then(|script| script.introduction.as_ref());
    let open_question = store.question();
    // The style sheet reserves room for the caption by this value.
    let words = match &open_question {
        Some(_) => "question",
        None if store.timeline.is_concluding() => "recap",
        None if has_method || has_controls(store) => "calls",
        None => "caption",
    };
    let below = match &open_question {
        None => guess_buttons(store),
        Some(open_question) => {
            html! {
                <>
                    { answers(store, open_question, None) }
                    <div class="row other-trains">
                        <span>{ msg!(other_trains) }</span>
                        { suggestions(store, chapter) }
                    </div>
                    { turns(store, chapter) }
                </>
            }
        }
    };
    let paragraph = |text: &Message| html! { <p>{ prose(text, None) }</p> };
    html! {
        <div class="screen lesson" data-words={words}>
            <div class="chapters">
                { link(store, msg!(contents_title), Link::to(View::Contents), false) }
                { chapter_choice(store, chapter) }
            </div>
            <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
            <div class="side">{ narration_over(store, below) }</div>
            { playback_bar(store) }
            <article class="panel card" tabindex="0" aria-labelledby="chapter-title">
                <h2 id="chapter-title">{ chapter.title.clone() }</h2>
                if has_method {
                    <MethodPanel step_state={Rc::clone(store.timeline.step_state())} />
                    { rules_of_add() }
                } else if let Some(introduction) = introduction {
                    { paragraph(introduction) }
                } else {
                    { for chapter.paragraphs.iter().map(paragraph) }
                }
                if open_question.is_none() {
                    { turns(store, chapter) }
                }
            </article>
            <div class="toolbar">{ field(store) }{ suggestions(store, chapter) }</div>
            <div class="status">
                <Understood store={store.clone()} />
                if store.timeline.shows_other_train() {
                    { other_train(store) }
                }
            </div>
        </div>
    }
}

/// Returns whether the caption has buttons or a slider under it.
fn has_controls(store: &Store) -> bool {
    let purpose = store.timeline.beat().map(|beat| beat.purpose);
    purpose.is_some_and(|purpose| purpose.waits() || matches!(purpose, Purpose::Reveal { .. }))
}

/// Draws what the pseudocode leaves open: when a pseudochain takes a triple or a destination.
fn rules_of_add() -> Html {
    html! {
        <dl class="add-rules">
            <dt><code>{ "P.add(a, b, c)" }</code></dt>
            <dd>{ msg!(rule_of_add_triple) }</dd>
            <dt><code>{ "P.add(v)" }</code></dt>
            <dd>{ msg!(rule_of_add_destination) }</dd>
        </dl>
    }
}

/// Says that the pictures show another train than the field, and offers that train in Solve.
fn other_train(store: &Store) -> Html {
    let text = store.timeline.step_state().train().labels().join(",");
    html! {
        <p class="other-train">
            <mark>{ msg!(other_train_shown) }</mark>
            { link(store, msg!(other_train_solve), Link::to(View::Solve).with_train(&text), false) }
        </p>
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

/// Returns the links that invite the learner to use what `chapter` has taught.
fn ways_to_practise(chapter: &Chapter) -> Vec<(Message, View)> {
    let practise = |task, level| View::Practise(task, Exercise { level, seed: 1 });
    if *chapter == greedy_pc::CHAPTER {
        vec![(
            msg!(run_it_yourself),
            practise(PractiseTask::GreedyPc, Level::Medium),
        )]
    } else if *chapter == planning::CHAPTER {
        vec![(
            msg!(play_the_medium_game),
            practise(PractiseTask::SmallYard, Level::Medium),
        )]
    } else if *chapter == least_waste::CHAPTER {
        vec![(
            msg!(run_the_experiment),
            View::Experiment(ExperimentSetup::default()),
        )]
    } else if *chapter == hardness::CHAPTER {
        vec![(msg!(guide_title), View::Paper)]
    } else if *chapter == recap::CHAPTER {
        vec![
            (
                msg!(task_yardmaster),
                practise(PractiseTask::Yardmaster, Level::Easy),
            ),
            (
                msg!(task_build),
                practise(PractiseTask::GreedyPc, Level::Easy),
            ),
            (
                msg!(task_small_yard),
                practise(PractiseTask::SmallYard, Level::Easy),
            ),
        ]
    } else {
        Vec::new()
    }
}

fn turns(store: &Store, chapter: &Chapter) -> Html {
    let turn = |text: Message, view| link(store, text, Link::to(view), false);
    let to_chapter =
        |text: Message, chapter| link(store, text, store.progress().link_to(chapter), false);
    html! {
        <nav class="turn" aria-label={msg!(chapters_title)}>
            if let Some(previous) = chapter.previous() {
                { to_chapter(msg!(previous_chapter), previous) }
            }
            if store.timeline.is_concluding() {
                { for ways_to_practise(chapter).into_iter().map(|(text, view)| turn(text, view)) }
            }
            if let Some(next) = chapter.next() {
                { to_chapter(msg!(next_chapter), next) }
            }
        </nav>
    }
}

fn chapter_choice(store: &Store, chosen: &Chapter) -> Html {
    let option = |&chapter: &&Chapter| {
        let text = format!("{}. {}", chapter.number(), chapter.title);
        html! { <option value={chapter.name} selected={chapter == chosen}>{ text }</option> }
    };
    let group = |part: &LessonPart| {
        // A browser ignores `selected` on an option that the user has chosen before. The key
        // therefore changes with the chapter, which makes Yew create new options.
        let key = format!("{} {}", chosen.name, part.title.name());
        html! {
            <optgroup {key} label={part.title.clone()}>
                { for part.chapters.iter().map(option) }
            </optgroup>
        }
    };
    let shown = store.clone();
    let onchange = store.with(move |event: Event| {
        let chapter = Chapter::find(&browser::value(&event)).unwrap_or_else(Chapter::first);
        Action::Visit(shown.progress().link_to(chapter))
    });
    html! {
        <label class="labelled">
            <span>{ msg!(chapter_choice) }</span>
            <select {onchange} aria-label={msg!(chapter_choice)}>
                { for PARTS.iter().map(group) }
            </select>
        </label>
    }
}
