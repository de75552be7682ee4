//! Messages as running text: destinations as chips, and terms that open where they stand.

use yew::prelude::*;

use super::controls::more;
use crate::lesson::glossary::definition;
use crate::model::{Destination, Train};
use crate::scene::theme::colours;
use crate::story::{DestinationStyles, Run};
use crate::web::language::use_words;
use crate::words::{Message, Span, SpanMark, msg, shortened};

/// A longer key would leave too little room for the pictures. The user can still point at a
/// destination to see its name.
const MOST_IN_KEY: usize = 40;

/// Draws a message. `run` gives the colours and labels of the destinations that it names.
pub(crate) fn prose(message: &Message, run: Option<&Run>) -> Html {
    message
        .spans()
        .into_iter()
        .map(|span| marked(span, run))
        .collect()
}

/// Draws a message without buttons for its terms, for paper and for use inside another button.
pub(crate) fn printed(message: &Message, run: &Run) -> Html {
    let plain = |span: Span| {
        if let SpanMark::Term(_) = span.mark {
            Span {
                mark: SpanMark::Plain,
                ..span
            }
        } else {
            span
        }
    };
    message
        .spans()
        .into_iter()
        .map(|span| marked(plain(span), Some(run)))
        .collect()
}

fn marked(Span { text, mark }: Span, run: Option<&Run>) -> Html {
    match (mark, run) {
        (SpanMark::Strong, _) => html! { <b>{ text }</b> },
        (SpanMark::Destination(index), Some(run)) => {
            chip(run.train(), &run.styles, Destination::at(index))
        }
        (SpanMark::Term(term), _) => html! { <Term {term} {text} /> },
        _ => text.into(),
    }
}

/// Draws a destination's short label on its colour.
pub(crate) fn chip(train: &Train, styles: &DestinationStyles, destination: Destination) -> Html {
    let ((fill, ink), label) = (colours(styles, destination), styles.label(destination));
    let name = Some(train.label(destination))
        .filter(|&name| name != label)
        .map(|name| shortened(name, 80));
    html! {
        <span
            class="chip"
            style={format!("background:{fill};color:{ink}")}
            data-destination={destination.index().to_string()}
            role={name.is_some().then_some("img")}
            aria-label={name.clone()}
            title={name}
        >
            { label }
        </span>
    }
}

/// Draws a key that gives the name for each short label, if any name had to be shortened.
pub(crate) fn key(run: &Run) -> Html {
    html! {
        if run.styles.needs_key {
            <p class="name-key" role="group" aria-label={msg!(key_title)} tabindex="0">
                { key_entries(run) }
            </p>
        }
    }
}

/// Draws the same key for paper or a thumbnail, where it cannot be scrolled or focused.
pub(crate) fn printed_key(run: &Run) -> Html {
    html! {
        if run.styles.needs_key {
            <p class="name-key">{ key_entries(run) }</p>
        }
    }
}

fn key_entries(run: &Run) -> Html {
    let train = run.train();
    let entry =
        |k| html! { <span>{ chip(train, &run.styles, k) }{ shortened(train.label(k), 40) }</span> };
    html! {
        <>
            { for train.destinations().take(MOST_IN_KEY).map(entry) }
            { more(train.destination_count(), MOST_IN_KEY) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TermProps {
    term: &'static str,
    text: String,
}

#[component]
fn Term(TermProps { term, text }: &TermProps) -> Html {
    use_words();
    // The state holds the term and not a flag, so that another term in this place starts closed.
    let opened = use_state(|| None);
    let is_open = *opened == Some(*term);
    let term = *term;
    let definition = if is_open { definition(term) } else { None };
    html! {
        <>
            <button
                type="button"
                class="term"
                aria-expanded={is_open.to_string()}
                onclick={move |_| opened.set((!is_open).then_some(term))}
            >
                { text }
            </button>
            if let Some(definition) = definition {
                <span class="definition">{ msg!(term_opened, definition) }</span>
            }
        </>
    }
}
