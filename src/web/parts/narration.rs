//! The current step, or the proof, in words.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{flip, more};
use crate::story::pseudocode::{listing, lit_lines};
use crate::story::{Still, proof};
use crate::web::state::Store;

pub(crate) fn narration(store: &Store) -> Html {
    if store.shows_proof() {
        let paragraphs = proof::paragraphs(&store.run().study, &store.optimum());
        return html! {
            <section
                class="narration proof card"
                aria-label="Why not fewer?"
                aria-live="polite"
                tabindex="0"
            >
                <h2>{ "Why not fewer?" }</h2>
                { for paragraphs.into_iter().map(|text| html! { <p>{ text }</p> }) }
            </section>
        };
    }
    html! {
        <Narration
            still={Rc::clone(&store.still)}
            is_hurried={store.playback.is_playing && store.dwell_ms() < 1000.0}
        />
    }
}

#[derive(PartialEq, Properties)]
struct NarrationProps {
    still: Rc<Still>,
    /// Steps come faster than a screen reader could say them.
    is_hurried: bool,
}

#[component]
fn Narration(NarrationProps { still, is_hurried }: &NarrationProps) -> Html {
    let explanation = still.explain();
    let is_open = use_state(|| false);
    let refusals = explanation.details.len() as u64 + explanation.more;
    html! {
        <section class="narration card" aria-label="Explanation" tabindex="0">
            <header>
                <h2>{ still.moment().phase().title() }</h2>
                <code>{ lit_text(still) }</code>
                if refusals > 1 {
                    <button type="button" class="quiet" aria-expanded={is_open.to_string()} onclick={flip(&is_open)}>
                        { format!("{} all {refusals} refusals", if *is_open { "Hide" } else { "Show" }) }
                    </button>
                }
            </header>
            <p data-explanation="" aria-live={if *is_hurried { "off" } else { "polite" }} aria-atomic="true">
                { &explanation.text }
            </p>
            if *is_open && refusals > 1 {
                <ol class="refusals">
                    { for explanation.details.iter().map(|detail| html! { <li>{ detail }</li> }) }
                </ol>
                { more(explanation.more.try_into().unwrap_or(usize::MAX), 0) }
            }
        </section>
    }
}

/// The current line, for when the pseudocode is not in view.
fn lit_text(still: &Still) -> Option<String> {
    let lit = lit_lines(still.run.source, still.moment())?;
    let lines: Vec<_> = listing(still.run.source)
        .iter()
        .filter(|(number, _)| lit.contains(number))
        .map(|(_, text)| text.trim())
        .collect();
    Some(format!("line {}: {}", lit.start(), lines.join(" › ")))
}
