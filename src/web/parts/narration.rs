//! The caption of the current step, or the question that is posed there, and its refusals to choose from.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{flip, more, styled_button};
use super::picking;
use super::prose::{printed, prose};
use crate::lesson::chapters::Chapter;
use crate::lesson::script::Purpose;
use crate::link::{Link, View};
use crate::solve::trace::Step;
use crate::story::{Moment, StepState};
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, PlaybackAction, Store, send};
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
    narration_over(store, Html::default())
}

/// With `below` under its words.
pub(crate) fn narration_over(store: &Store, below: Html) -> Html {
    let offer = match (&store.link.view, &store.script) {
        (View::Solve, Some(_)) => Offer::Return,
        (View::Solve, None) if store.place == 0 && !store.link.viewing.is_presenting => {
            Offer::Welcome
        }
        _ => Offer::Nothing,
    };
    html! {
        <Narration
            step_state={Rc::clone(&store.step_state)}
            heading={store.beat().map_or_else(|| store.run().phase_at(store.place).title(), |beat| beat.section.clone())}
            question={store.question().map(|posed| posed.question.prompt)}
            shows_line={store.script.as_ref().is_none_or(|script| script.shows_method) && !store.is_concluding()}
            lists_refusals={store.beat().is_none_or(|beat| beat.purpose == Purpose::Show && !beat.has_own_words())}
            below={html! { <>{ picking::controls(store) }{ below }</> }}
            chosen={store.link.refusal}
            {offer}
            is_hurried={store.playback.is_playing && store.dwell_ms() < 1000.0}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct NarrationProps {
    step_state: Rc<StepState>,
    heading: Message,
    /// It takes the caption's place.
    question: Option<Message>,
    below: Html,
    shows_line: bool,
    lists_refusals: bool,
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
    let NarrationProps {
        step_state,
        dispatcher,
        ..
    } = props;
    let is_open = use_state(|| false);
    let lists_refusals = props.lists_refusals && props.question.is_none();
    let (refusals, count) = if lists_refusals {
        step_state.refusals()
    } else {
        (Vec::new(), 0)
    };
    // The caption of a refusal gives the first reason, but that of a join gives none.
    let has_list = count
        > u64::from(!matches!(
            step_state.moment,
            Moment::Method(Step::Join { .. })
        ));
    let refusal = |(index, &refusal)| {
        let is_chosen = props.chosen == Some(index);
        let onclick = send(
            dispatcher,
            PlaybackAction::DrawRefusal((!is_chosen).then_some(index)),
        );
        html! {
            <li>
                <button type="button" aria-pressed={is_chosen.to_string()} {onclick}>
                    { printed(&step_state.reason(refusal), &step_state.run) }
                </button>
            </li>
        }
    };
    html! {
        <section class="narration card" aria-label={msg!(narration_title)} tabindex="0">
            <header>
                <h2>{ props.heading.clone() }</h2>
                <code>{ for lit_text(step_state).filter(|_| props.shows_line && props.question.is_none()) }</code>
                if has_list {
                    <button type="button" class="quiet" aria-expanded={is_open.to_string()} onclick={flip(&is_open)}>
                        { msg!(refusals_toggle, is_open = *is_open, count) }
                    </button>
                } else if props.offer == Offer::Return {
                    { styled_button("quiet", msg!(back_to_steps), send(dispatcher, PlaybackAction::Ask(None))) }
                }
            </header>
            <p
                id="prompt"
                class={props.question.is_some().then_some("prompt")}
                data-explanation=""
                aria-live={if props.is_hurried { "off" } else { "polite" }}
                aria-atomic="true"
            >
                { prose(props.question.as_ref().unwrap_or(&step_state.caption), Some(&step_state.run)) }
            </p>
            if *is_open && has_list {
                <ol class="refusals">{ for refusals.iter().enumerate().map(refusal) }</ol>
                { more(count.try_into().unwrap_or(usize::MAX), refusals.len()) }
            } else if props.offer == Offer::Welcome {
                { welcome(dispatcher) }
            }
            { props.below.clone() }
        </section>
    }
}

fn welcome(dispatcher: &Dispatcher) -> Html {
    html! {
        <div class="row welcome">
            { styled_button("primary", msg!(watch_it_sort), send(dispatcher, PlaybackAction::WatchItSort)) }
            { styled_button("", msg!(start_the_lesson), send(dispatcher, Action::Visit(Link::to(View::Learn(Chapter::first()))))) }
        </div>
    }
}

/// The current line, for when the pseudocode is not in view.
fn lit_text(step_state: &StepState) -> Option<Message> {
    let lit = step_state.lit_lines()?;
    let pseudocode = step_state.run.source.description().pseudocode;
    let lines = pseudocode
        .lines
        .iter()
        .filter(|(number, ..)| lit.contains(number));
    let parted = lines
        .flat_map(|(.., text)| [" › ".into(), text.clone().into()])
        .skip(1);
    Some(msg!(
        code_line,
        number = usize::from(*lit.start()),
        code = Argument::Row(parted.collect())
    ))
}
