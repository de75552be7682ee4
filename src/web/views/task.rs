//! What a task looks like wherever it stands: in Practise, in homework and in marking.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::homework::attempt::Attempt;
use crate::model::Destination;
use crate::scene::{Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::story::{Extent, Run, Shunting, Spotlight, Still};
use crate::web::hooks::Tween;
use crate::web::parts::controls::styled_button;
use crate::web::parts::frame::{Subject, frame};
use crate::web::parts::prose::prose;
use crate::web::state::{Action, Store};
use crate::web::storage;
use crate::words::{Argument, Message, msg};

// Each `html!` block is a good deal of code in the page, so the plain ones are written once.

pub(super) fn block(class: &'static str, parts: Vec<Html>) -> Html {
    html! { <div {class}>{ for parts }</div> }
}

pub(super) fn row(parts: Vec<Html>) -> Html {
    block("row", parts)
}

pub(super) fn group(class: &'static str, label: &Message, parts: Vec<Html>) -> Html {
    html! { <div {class} role="group" aria-label={label.to_string()}>{ for parts }</div> }
}

pub(super) fn element(name: &'static str, parts: Vec<Html>) -> Html {
    let mut tag = VTag::new(name);
    tag.add_children(parts);
    tag.into()
}

pub(super) fn labelled(name: &'static str, text: &Message) -> Html {
    element(name, vec![prose(text, None)])
}

pub(super) fn paragraph(class: &'static str, text: &Message, run: Option<&Run>) -> Html {
    html! { <p {class}>{ prose(text, run) }</p> }
}

/// A paragraph that is read out when it changes.
pub(super) fn status(class: &'static str, text: Option<&Message>, run: Option<&Run>) -> Html {
    html! { <p role="status" {class}>{ for text.map(|text| prose(text, run)) }</p> }
}

/// `rest`, behind a sentence in bold.
pub(super) fn headed(head: Message, rest: Message) -> Message {
    msg!(two_sentences, first = Argument::strong(head), second = rest)
}

pub(super) fn panel(title: &Message, parts: Vec<Html>) -> Html {
    html! {
        <section class="panel card" aria-labelledby="task-title" tabindex="0">
            <h2 id="task-title">{ title.to_string() }</h2>
            { for parts }
        </section>
    }
}

/// Says whether work is kept, and offers to clear it.
pub(super) fn storage_note(store: &Store) -> Html {
    let clear = store.with(|_, _| {
        if window().confirm_with_message(&msg!(storage_confirm).to_string()) == Ok(true) {
            storage::clear();
        }
        // Any action redraws the views, and they read their work afresh.
        Action::Focus(None)
    });
    let (class, text) = if storage::is_refused() {
        ("feedback wrong", msg!(storage_refused))
    } else {
        ("aside", msg!(storage_kept))
    };
    block(
        "storage",
        vec![status(class, Some(&text), None), styled_button("quiet", msg!(storage_clear), clear)],
    )
}

/// `run`'s picture at `step`, with nothing lit but `spotlight`.
pub(super) fn picture(picture: Picture, run: &Rc<Run>, step: usize, spotlight: Spotlight) -> Subject {
    let still = Rc::new(Still { spotlight, ..Still::new(run, step) });
    Subject::Step { picture, still, switches: Switches::default(), are_free: false }
}

/// The yard as a game has left it, with its last shunt under way. Predictions have none.
pub(super) fn yard(attempt: &Attempt, run: &Rc<Run>) -> Option<Subject> {
    let ((tracks, shunts), train) = (attempt.in_the_yard()?, attempt.train());
    let mut shunting = Shunting::new(train, Extent { tracks, fullest: train.car_count() }, shunts);
    if let Attempt::Yardmaster(game) = attempt {
        shunting = shunting.marking_splits(train, &game.sent);
    }
    Some(Subject::Yard { run: Rc::clone(run), shunting: Rc::new(shunting) })
}

pub(super) fn motion_ms(shunt: Shunt) -> f64 {
    if shunt.is_pull() { 2800.0 } else { 800.0 }
}

/// The subjects in their frames, or just the one that is enlarged. Only the yard moves.
pub(super) fn stage(
    store: &Store,
    subjects: Vec<Subject>,
    tween: Option<Tween>,
    lit: Option<Destination>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let picture_of = |subject: &Subject| match subject {
        Subject::Step { picture, .. } => *picture,
        Subject::Yard { .. } => Picture::Yard,
    };
    let enlarged =
        store.enlarged().filter(|&only| subjects.iter().any(|subject| picture_of(subject) == only));
    let (mut names, mut frames) = (Vec::new(), Vec::new());
    for subject in subjects {
        let picture = picture_of(&subject);
        if enlarged.is_none_or(|only| only == picture) {
            names.push(picture.name());
            frames.push(frame(store, subject, tween.filter(|_| picture == Picture::Yard), lit));
        }
    }
    html! {
        <div class={if onclick.is_some() { "stage own game" } else { "stage own" }} data-pictures={names.join(" ")}>
            <div class="pictures" {onclick}>{ for frames }</div>
        </div>
    }
}
