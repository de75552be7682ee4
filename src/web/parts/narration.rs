//! The caption of the current step, and its refusals to choose from.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{flip, more, styled_button};
use super::prose::{printed, prose};
use crate::link::{Link, View};
use crate::solve::trace::Step;
use crate::story::pseudocode::{listing, lit_lines};
use crate::story::{Moment, Still};
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, Steer, Store, send};
use crate::words::{Argument, Message, msg};

/// What the caption offers besides its words.
#[derive(Clone, Copy, PartialEq)]
enum Offer {
    Nothing,
    /// Two ways in for a newcomer.
    Welcome,
    /// The way back from a proof.
    Return,
}

pub(crate) fn narration(store: &Store) -> Html {
    let offer = match (&store.link.view, &store.script) {
        (View::Solve, Some(_)) => Offer::Return,
        (View::Solve, None) if store.place == 0 && !store.link.viewing.is_presenting => Offer::Welcome,
        _ => Offer::Nothing,
    };
    html! {
        <Narration
            still={Rc::clone(&store.still)}
            heading={store.beat().map_or_else(|| store.run().phase_at(store.place).title(), |beat| beat.section.clone())}
            shows_line={store.script.is_none()}
            chosen={store.link.refusal}
            {offer}
            is_hurried={store.playback.is_playing && store.dwell_ms() < 1000.0}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct NarrationProps {
    still: Rc<Still>,
    heading: Message,
    shows_line: bool,
    /// The refusal that is drawn.
    chosen: Option<usize>,
    offer: Offer,
    /// Steps come faster than a screen reader could say them.
    is_hurried: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Narration(props: &NarrationProps) -> Html {
    use_words();
    let NarrationProps { still, dispatcher, .. } = props;
    let is_open = use_state(|| false);
    let is_refusal =
        matches!(still.moment(), Moment::Method(Step::RefuseTriples { .. } | Step::RefuseDestination { .. }));
    let (refusals, count) = if is_refusal { still.refusals() } else { (Vec::new(), 0) };
    let refusal = |(index, &refusal)| {
        let is_chosen = props.chosen == Some(index);
        let onclick = send(dispatcher, Steer::DrawRefusal((!is_chosen).then_some(index)));
        html! {
            <li>
                <button type="button" aria-pressed={is_chosen.to_string()} {onclick}>
                    { printed(&still.reason(refusal), &still.run) }
                </button>
            </li>
        }
    };
    html! {
        <section class="narration card" aria-label={msg!(narration_title)} tabindex="0">
            <header>
                <h2>{ props.heading.clone() }</h2>
                <code>{ for lit_text(still).filter(|_| props.shows_line) }</code>
                if count > 1 {
                    <button type="button" class="quiet" aria-expanded={is_open.to_string()} onclick={flip(&is_open)}>
                        { msg!(refusals_toggle, is_open = *is_open, count) }
                    </button>
                } else if props.offer == Offer::Return {
                    { styled_button("quiet", msg!(back_to_steps), send(dispatcher, Steer::Ask(None))) }
                }
            </header>
            <p data-explanation="" aria-live={if props.is_hurried { "off" } else { "polite" }} aria-atomic="true">
                { prose(&still.caption, Some(&still.run)) }
            </p>
            if *is_open && count > 1 {
                <ol class="refusals">{ for refusals.iter().enumerate().map(refusal) }</ol>
                { more(count.try_into().unwrap_or(usize::MAX), refusals.len()) }
            } else if props.offer == Offer::Welcome {
                { welcome(dispatcher) }
            }
        </section>
    }
}

fn welcome(dispatcher: &Dispatcher) -> Html {
    html! {
        <div class="row welcome">
            { styled_button("primary", msg!(watch_it_sort), send(dispatcher, Steer::WatchItSort)) }
            { styled_button("", msg!(start_the_lesson), send(dispatcher, Action::Visit(Link::to(View::Learn(0))))) }
        </div>
    }
}

/// The current line, for when the pseudocode is not in view.
fn lit_text(still: &Still) -> Option<Message> {
    let lit = lit_lines(still.run.source, still.moment())?;
    let lines = listing(still.run.source).iter().filter(|(number, ..)| lit.contains(number));
    let parted = lines.flat_map(|(.., text)| [" › ".into(), text.clone().into()]).skip(1);
    Some(msg!(code_line, number = usize::from(*lit.start()), code = Argument::Row(parted.collect())))
}
