//! The pieces of a task's screen that Practise, homework and marking share.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::mark;
use crate::lesson::chapters::chapter_on;
use crate::lesson::game::Game;
use crate::link::{Link, View};
use crate::model::Destination;
use crate::scene::{Picture, Switches};
use crate::story::{Highlights, Run, StepState};
use crate::web::hooks::Tween;
use crate::web::language::use_words;
use crate::web::parts::controls::{button, styled_button};
use crate::web::parts::frame::{FrameContent, frame};
use crate::web::parts::prose::key;
use crate::web::parts::prose::prose;
use crate::web::state::{Action, Dialog, Store, TaskAction};
use crate::words::{Argument, Message, msg};

/// Draws a paragraph that screen readers say when it changes.
pub(super) fn status(class: &'static str, text: Option<&Message>, run: Option<&Run>) -> Html {
    html! { <p role="status" {class}>{ for text.map(|text| prose(text, run)) }</p> }
}

/// Returns `head` in bold, followed by `rest`.
pub(super) fn headed(head: Message, rest: Message) -> Message {
    msg!(two_sentences, first = Argument::strong(head), second = rest)
}

#[derive(PartialEq, Properties)]
pub(super) struct PanelProps {
    pub title: Message,
    pub children: Html,
}

#[component]
pub(super) fn Panel(PanelProps { title, children }: &PanelProps) -> Html {
    use_words();
    html! {
        <section class="panel card" aria-labelledby="task-title" tabindex="0">
            <h2 id="task-title">{ title.clone() }</h2>
            { children.clone() }
        </section>
    }
}

/// Says in homework how the current task is marked, and links to the chapter that teaches it.
pub(super) fn brief(store: &Store) -> Html {
    let (View::Homework(assignment), Some(task)) = (&store.link.view, store.tasks.current()) else {
        return Html::default();
    };
    let chapter = chapter_on(task.attempt().kind().idea());
    let mut to_chapter = Link::to(View::Learn(chapter));
    to_chapter
        .viewing
        .language
        .clone_from(&store.link.viewing.language);
    let others = store.tasks.other_version_count();
    html! {
        <div class="brief aside">
            if others > 0 {
                <p class="feedback">
                    { msg!(load_other_work, count = others + 1) }
                    { " " }
                    { button(msg!(load_swap, others), store.on(TaskAction::SwitchVersion)) }
                </p>
            }
            <p>
                <b>{ msg!(rule_title) }</b>
                { " " }
                { mark::rule(task.attempt(), assignment.version()) }
            </p>
            <a href={to_chapter.fragment()} target="_blank">
                { msg!(homework_chapter, number = chapter.number(), title = chapter.title.clone()) }
            </a>
        </div>
    }
}

/// Says whether work is kept, and offers to clear it.
pub(super) fn storage_note(store: &Store) -> Html {
    let ask_to_clear = store.on(Action::Show(Some(Dialog::ClearWork)));
    html! {
        <div class="storage">
            if store.tasks.saved_work().is_refused() {
                { status("feedback wrong", Some(&msg!(storage_refused)), None) }
            } else {
                { status("aside", Some(&msg!(storage_kept)), None) }
            }
            { styled_button("quiet", msg!(storage_clear), ask_to_clear) }
        </div>
    }
}

/// Returns the picture of `run` at `step`, with `highlights` in place of the step's own.
pub(super) fn picture(
    picture: Picture,
    run: &Rc<Run>,
    step: usize,
    highlights: Highlights,
) -> FrameContent {
    let step_state = Rc::new(StepState {
        highlights,
        ..StepState::new(run, step)
    });
    FrameContent::Step {
        picture,
        step_state,
        switches: Switches::default(),
        are_free: false,
    }
}

/// Returns the yard of a game, with its last move under way.
pub(super) fn yard(game: &Game, run: &Rc<Run>) -> FrameContent {
    FrameContent::Yard {
        run: Rc::clone(run),
        shunting: Rc::new(game.shunting()),
    }
}

/// Draws the pictures in their frames, or only the one that is enlarged. Only the yard is animated.
pub(super) fn stage(
    store: &Store,
    contents: Vec<FrameContent>,
    tween: Option<Tween>,
    lit: Option<Destination>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let enlarged = store.enlarged().filter(|&only| {
        contents
            .iter()
            .any(|content| content.picture().slot() == only)
    });
    let name_key = contents.last().map(|content| key(content.run()));
    let (mut names, mut frames) = (Vec::new(), Vec::new());
    for content in contents {
        let picture = content.picture();
        if enlarged.is_none_or(|only| only == picture.slot()) {
            names.push(picture.name());
            let tween = if picture == Picture::Yard {
                tween
            } else {
                None
            };
            frames.push(frame(store, content, tween, lit));
        }
    }
    html! {
        <div
            class={if onclick.is_some() { "stage own game" } else { "stage own" }}
            data-pictures={names.join(" ")}
        >
            <div class="pictures" {onclick}>{ for frames }</div>
            { name_key }
        </div>
    }
}
