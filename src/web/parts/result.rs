//! The result in one line: tracks used, against colouring and the optimum, or pulls in a small
//! yard.

use yew::prelude::*;

use super::controls::{styled_button, toggle};
use super::prose::prose;
use crate::link::ProofTopic;
use crate::small_yard::fewest_pulls;
use crate::solve::Method;
use crate::story::Source;
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{
    Action, Dispatcher, PlaybackAction, SearchAction, State, Status, Store, send,
};
use crate::words::{Argument, Message, Span, SpanMark, msg};

/// The time limit of "Search longer".
const LONGER_SECONDS: u64 = 60;

pub(crate) fn result_line(store: &Store) -> Html {
    let (lower, upper) = bounds(store);
    let counts_pulls = store.link.yard.counts_pulls() && store.timeline.yard_fault().is_none();
    let first_bounds = with_own_plan(store, store.search.first_bounds());
    let needs_search = first_bounds.0 < first_bounds.1;
    html! {
        <ResultLine
            parts={parts(store)}
            parts_at_start={needs_search.then(|| parts_at(store, Status::Running, first_bounds))}
            fault={store.timeline.yard_fault().cloned()}
            note={store.yard().station_note()}
            tracks={store.run().plan.track_count()}
            is_searching={store.search.status() == Status::Running}
            is_open={lower < upper}
            question={if counts_pulls { ProofTopic::Pulls } else { ProofTopic::Tracks }}
            is_asked={store.link.why.is_some()}
            dispatcher={store.dispatcher()}
        />
    }
}

/// Returns the lower and the upper bound on the fewest tracks, for any order of destinations.
fn bounds(state: &State) -> (usize, usize) {
    let optimum = state.search.optimum();
    with_own_plan(state, (optimum.lower_bound, optimum.plan.track_count()))
}

/// Lowers the search's upper bound to the tracks of the plan that is shown, if those are fewer.
fn with_own_plan(state: &State, (lower, upper): (usize, usize)) -> (usize, usize) {
    (lower, upper.min(state.run().plan.track_count()))
}

fn parts(state: &State) -> Vec<Message> {
    parts_at(state, state.search.status(), bounds(state))
}

/// Returns the parts of the line for a search that has this status and these bounds.
fn parts_at(state: &State, status: Status, (lower, upper): (usize, usize)) -> Vec<Message> {
    let run = state.run();
    if state.link.yard.counts_pulls() && state.timeline.yard_fault().is_none() {
        return vec![
            pulls(state),
            msg!(result_rolls, rolls = run.rolls()),
            msg!(result_fullest, cars = run.extent.fullest),
        ];
    }
    let count = run.plan.track_count();
    let tracks = Argument::strong(msg!(result_tracks, count));
    let own = match run.source {
        Source::Method(Method::Optimal) => {
            msg!(result_by_search, tracks, is_optimal = count == lower)
        }
        Source::Method(Method::Rule) => msg!(result_by_rule, tracks),
        Source::Method(_) => msg!(result_by_method, tracks, method = run.source.title()),
        Source::Typed => msg!(result_by_partition, tracks),
        Source::Ordered => msg!(result_in_order, tracks),
    };
    let other = run.source.description().rival;
    let rival = match run.source {
        Source::Ordered => {
            msg!(
                result_order_cost,
                is_exact = lower == upper,
                cost = Argument::strong(count - upper)
            )
        }
        _ => msg!(
            result_other,
            method = Source::Method(other).title(),
            count = Argument::strong(run.facts.plan(other).track_count())
        ),
    };
    let range = Argument::strong(msg!(result_between, lower, upper));
    let optimum = match status {
        // A heuristic may meet the bound although the search has failed.
        Status::Failed(cause) if lower == upper => {
            msg!(
                result_proven_without_search,
                count = Argument::strong(lower),
                cause = cause.message()
            )
        }
        _ if lower == upper => msg!(result_proven, count = Argument::strong(lower)),
        Status::Failed(cause) => msg!(result_failed, range, cause = cause.message()),
        Status::Running => msg!(result_searching, range),
        Status::Stopped => msg!(result_stopped, range),
        Status::Finished => msg!(result_out_of_time, range),
    };
    vec![own, rival, optimum]
}

/// Says how many pulls the run takes. It calls them the fewest only if the lower bound on the
/// number of runs requires as many.
fn pulls(state: &State) -> Message {
    let run = state.run();
    let runs = if run.source == Source::Ordered {
        run.plan.track_count()
    } else {
        bounds(state).0
    };
    let count = run.pull_at(run.last_step());
    let least = fewest_pulls(runs, state.link.yard.tracks.unwrap_or(usize::MAX));
    let pulls = Argument::strong(msg!(result_pulls, count));
    let tracks = msg!(result_tracks, count = run.extent.tracks);
    match least.filter(|&least| least < count) {
        Some(least) => msg!(result_pulls_open, pulls, tracks, least),
        None => msg!(result_pulls_fewest, pulls, tracks),
    }
}

fn line_of(parts: &[Message]) -> Message {
    let parted = parts
        .iter()
        .flat_map(|part| [" · ".into(), part.clone().into()])
        .skip(1);
    msg!(notation, text = Argument::Row(parted.collect()))
}

fn joined(parts: &[Message]) -> Html {
    prose(&line_of(parts), None)
}

/// Draws an invisible line with these parts and buttons, which only takes up room. The style sheet
/// writes its words, so they are no part of the page's text.
fn reserved_room(parts: &[Message], buttons: [(&'static str, Message); 3]) -> Html {
    let words = |Span { text, mark }| match mark {
        SpanMark::Strong => html! { <b data-text={text} /> },
        _ => html! { <span data-text={text} /> },
    };
    let button = |(class, text): (&'static str, Message)| {
        html! { <button type="button" {class} data-text={text} /> }
    };
    html! {
        <div class="reserved" aria-hidden="true">
            <p>{ for line_of(parts).spans().into_iter().map(words) }</p>
            { for buttons.map(button) }
        </div>
    }
}

/// Draws the result in the chosen yard, for the form in which the yard is chosen.
pub(super) fn yard_verdict(state: &State) -> Html {
    match state.timeline.yard_fault().cloned() {
        Some(cause) => msg!(yard_refused, cause).to_string().into(),
        None => joined(&parts(state)),
    }
}

#[derive(PartialEq, Properties)]
struct ResultProps {
    parts: Vec<Message>,
    /// The parts at the start of the search. The line keeps their room when the search has ended.
    /// Otherwise the pictures would move just as the user begins to point at them.
    parts_at_start: Option<Vec<Message>>,
    /// Why the yard that was asked for cannot be used.
    fault: Option<Message>,
    /// A note about the list of stations.
    note: Option<Message>,
    tracks: usize,
    is_searching: bool,
    /// Whether the lower and the upper bound still differ.
    is_open: bool,
    question: ProofTopic,
    is_asked: bool,
    dispatcher: Dispatcher,
}

#[component]
fn ResultLine(props: &ResultProps) -> Html {
    use_words();
    let on = |action: Action| send(&props.dispatcher, action);
    let question = if props.question == ProofTopic::Pulls {
        msg!(why_not_fewer_pulls)
    } else {
        msg!(why_not_fewer)
    };
    let longer_search = SearchAction::RunFor {
        seconds: LONGER_SECONDS,
    };
    let search_longer = on(longer_search.into());
    let question_after_click = if props.is_asked {
        None
    } else {
        Some(props.question)
    };
    let toggle_question = on(PlaybackAction::Ask(question_after_click).into());
    let go_to_comparison = Callback::from(|_| browser::go_to("compare"));
    let buttons_at_start = [
        ("quiet", msg!(stop)),
        ("toggle", question.clone()),
        ("toggle", msg!(compare)),
    ];
    let parts_at_start = props.parts_at_start.as_ref();
    html! {
        <>
            <div class="result">
                { parts_at_start.map(|parts| reserved_room(parts, buttons_at_start)) }
                <div>
                    <p
                        role="status"
                        class={classes!((props.is_searching && props.is_open).then_some("busy"))}
                        data-track-count={props.tracks.to_string()}
                        data-searching={props.is_searching.then_some("")}
                    >
                        { joined(&props.parts) }
                    </p>
                    if props.is_searching && props.is_open {
                        { styled_button("quiet", msg!(stop), on(SearchAction::Stop.into())) }
                    } else if props.is_open {
                        { styled_button("quiet", msg!(search_longer), search_longer) }
                    }
                    { toggle(question, props.is_asked, toggle_question) }
                    { styled_button("toggle", msg!(compare), go_to_comparison) }
                </div>
            </div>
            if let Some(cause) = props.fault.clone() {
                <p class="yard-fault wrong" role="alert">{ msg!(yard_refused, cause) }</p>
            }
            if let Some(note) = props.note.clone() {
                <p class="yard-note" role="status">{ note }</p>
            }
        </>
    }
}
