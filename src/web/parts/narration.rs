//! The caption of the current step, or the question that is asked there, and its refusals to choose
//! from.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{flip, more, styled_button};
use super::prose::{printed, prose};
use super::{activity, picking};
use crate::lesson::chapters::Chapter;
use crate::lesson::script::Purpose;
use crate::link::{Link, View};
use crate::solve::trace::Step;
use crate::story::{Moment, StepState};
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, InquiryAction, PlaybackAction, Store, send};
use crate::words::{Argument, Message, msg};

/// A screen reader cannot say a caption in less time than this.
const LEAST_SPOKEN_MS: f64 = 1000.0;

/// What the caption offers besides its words.
#[derive(Clone, Copy, PartialEq)]
enum CaptionButtons {
    Nothing,
    /// Two buttons with which a newcomer can start.
    Welcome,
    /// A button that leads back from a proof to the steps.
    Return,
    /// A button that leads back from the answer to the reader's question.
    EndInquiry,
}

pub(crate) fn narration(store: &Store) -> Html {
    narration_over(store, Html::default())
}

/// Draws the caption, with `below` under its words.
pub(crate) fn narration_over(store: &Store, below: Html) -> Html {
    let offer = match (&store.link.view, store.timeline.script()) {
        _ if store.timeline.is_inquiring() => CaptionButtons::EndInquiry,
        (View::Solve, Some(_)) => CaptionButtons::Return,
        (View::Solve, None) if store.timeline.place() == 0 && !store.link.viewing.is_presenting => {
            CaptionButtons::Welcome
        }
        _ => CaptionButtons::Nothing,
    };
    let timeline = &store.timeline;
    let heading = match timeline.beat() {
        Some(beat) => beat.section.clone(),
        None if timeline.is_inquiring() => msg!(inquiry_title),
        None => store.run().phase_at(timeline.place()).title(),
    };
    let shows_method = timeline.script().is_none_or(|script| script.shows_method);
    let has_steps_own_caption = timeline
        .beat()
        .is_none_or(|beat| beat.purpose == Purpose::Show && !beat.has_own_words());
    let is_hurried =
        store.playback.is_playing() && store.playback.dwell_ms(timeline) < LEAST_SPOKEN_MS;
    let below = html! { <>{ picking::controls(store) }{ activity::controls(store) }{ below }</> };
    html! {
        <CaptionCard
            step_state={Rc::clone(store.timeline.step_state())}
            {heading}
            question={store.question().map(|open_question| open_question.question.prompt)}
            shows_line={shows_method && !timeline.is_concluding()}
            lists_refusals={has_steps_own_caption}
            {below}
            chosen={store.link.refusal}
            {offer}
            {is_hurried}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct CaptionCardProps {
    step_state: Rc<StepState>,
    heading: Message,
    /// A question that is shown in place of the caption.
    question: Option<Message>,
    below: Html,
    shows_line: bool,
    lists_refusals: bool,
    /// The index of the refusal that the pictures show.
    chosen: Option<usize>,
    offer: CaptionButtons,
    /// Whether the steps come faster than a screen reader could say them.
    is_hurried: bool,
    dispatcher: Dispatcher,
}

#[component]
fn CaptionCard(props: &CaptionCardProps) -> Html {
    use_words();
    let CaptionCardProps {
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
    // The list is offered if it has a reason that the caption lacks. The caption of a refusal gives
    // the first reason, and the caption of a join gives none.
    let is_join = matches!(step_state.moment, Moment::Method(Step::Join { .. }));
    let reasons_in_caption = u64::from(!is_join);
    let has_list = count > reasons_in_caption;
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
    let code_line = if props.shows_line && props.question.is_none() {
        lit_text(step_state)
    } else {
        None
    };
    let leave_proof = send(dispatcher, PlaybackAction::Ask(None));
    let end_inquiry = send(dispatcher, InquiryAction::End);
    let text = props.question.as_ref().unwrap_or(&step_state.caption);
    html! {
        <section
            id="narration"
            class="narration card"
            aria-label={msg!(narration_title)}
            tabindex="0"
        >
            <header>
                <h2>{ props.heading.clone() }</h2>
                <code>{ for code_line }</code>
                if has_list {
                    <button
                        type="button"
                        class="quiet"
                        aria-expanded={is_open.to_string()}
                        onclick={flip(&is_open)}
                    >
                        { msg!(refusals_toggle, is_open = *is_open, count) }
                    </button>
                } else if props.offer == CaptionButtons::Return {
                    { styled_button("quiet", msg!(back_to_steps), leave_proof) }
                } else if props.offer == CaptionButtons::EndInquiry {
                    { styled_button("quiet", msg!(back_to_steps), end_inquiry) }
                }
            </header>
            <p
                id="prompt"
                class={props.question.is_some().then_some("prompt")}
                data-explanation=""
                aria-live={if props.is_hurried { "off" } else { "polite" }}
                aria-atomic="true"
            >
                { prose(text, Some(&step_state.run)) }
            </p>
            if *is_open && has_list {
                <ol class="refusals">{ for refusals.iter().enumerate().map(refusal) }</ol>
                { more(count.try_into().unwrap_or(usize::MAX), refusals.len()) }
            } else if props.offer == CaptionButtons::Welcome {
                { ways_to_start(dispatcher) }
            }
            { props.below.clone() }
        </section>
    }
}

pub(crate) fn ways_to_start(dispatcher: &Dispatcher) -> Html {
    let watch = send(dispatcher, PlaybackAction::WatchItSort);
    let first_chapter = Link::to(View::Learn(Chapter::first()));
    let start_lesson = send(dispatcher, Action::Visit(first_chapter));
    html! {
        <div class="row welcome">
            { styled_button("primary", msg!(watch_it_sort), watch) }
            { styled_button("", msg!(start_the_lesson), start_lesson) }
        </div>
    }
}

/// Returns the current line of pseudocode, for screens that have no room for the whole listing.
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
