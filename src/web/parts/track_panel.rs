//! The list of what stands on each track, shown beside the yard while cars move.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::prose::chip;
use crate::model::{Car, Track, blocks};
use crate::story::{Run, StepState};
use crate::web::hooks::use_one_frame_later;
use crate::web::language::use_words;
use crate::words::msg;

/// The panel lists at most this many tracks, which are those around the one in use.
const MOST_TRACKS: usize = 60;
/// A track lists only its last blocks, because new cars arrive at that end.
const MOST_BLOCKS: usize = 8;

#[derive(PartialEq, Properties)]
pub(crate) struct TrackPanelProps {
    pub step_state: Rc<StepState>,
}

#[component]
pub(crate) fn TrackPanel(TrackPanelProps { step_state }: &TrackPanelProps) -> Html {
    // A long list takes as long to paint as the yard does, and the yard should answer a step first.
    let step_state = use_one_frame_later(Rc::clone(step_state));
    html! { <TrackList {step_state} /> }
}

#[component]
fn TrackList(TrackPanelProps { step_state }: &TrackPanelProps) -> Html {
    use_words();
    let tracks = step_state.shunting.outcome().tracks;
    let busy = step_state.shunting.shunt.map(|shunt| shunt.track().index());
    let count = tracks.len();
    let room = count.min(MOST_TRACKS);
    let in_use = step_state.shunting.latest_track().map_or(0, Track::index);
    // The list moves on by many rows at a time, so that most steps change only two of them.
    let stride = MOST_TRACKS / 2;
    let first = (in_use.saturating_sub(stride / 2) / stride * stride).min(count - room);
    let list = use_node_ref();
    use_effect_with((in_use, first, list.clone()), |(in_use, first, list)| {
        scroll_to_row(list, in_use - first);
    });
    let row = |(index, cars): (usize, Vec<Car>)| {
        html! {
            <TrackRow
                run={Rc::clone(&step_state.run)}
                track={Track::at(index)}
                {cars}
                is_busy={busy == Some(index)}
            />
        }
    };
    let (from, to) = (first + 1, first + room);
    html! {
        <section class="method on-tracks card" aria-labelledby="on-tracks-title">
            <h2 id="on-tracks-title">
                { msg!(on_tracks_title) }
                if room < count {
                    <small>{ msg!(on_tracks_some, from, to, count) }</small>
                }
            </h2>
            <ol ref={list} aria-labelledby="on-tracks-title" tabindex="0">
                { for tracks.into_iter().enumerate().skip(first).take(room).map(row) }
            </ol>
        </section>
    }
}

/// Scrolls the list so that this row is in its middle. The page itself must not scroll.
fn scroll_to_row(list: &NodeRef, row: usize) {
    let Some(list) = list.cast::<HtmlElement>() else {
        return;
    };
    let selector = format!("li:nth-child({})", row + 1);
    if let Ok(Some(row)) = list.query_selector(&selector)
        && let Some(row) = row.dyn_ref::<HtmlElement>()
    {
        list.set_scroll_top(row.offset_top() - (list.client_height() - row.offset_height()) / 2);
    }
}

#[derive(PartialEq, Properties)]
struct TrackRowProps {
    run: Rc<Run>,
    track: Track,
    cars: Vec<Car>,
    is_busy: bool,
}

#[component]
fn TrackRow(
    TrackRowProps {
        run,
        track,
        cars,
        is_busy,
    }: &TrackRowProps,
) -> Html {
    use_words();
    let (train, all) = (run.train(), blocks(run.train(), cars).collect::<Vec<_>>());
    let block = |cars: &&[Car]| {
        html! {
            <span>
                { chip(train, &run.styles, train.destination_of(cars[0])) }
                { format!("×{}", cars.len()) }
            </span>
        }
    };
    html! {
        <li aria-current={is_busy.then_some("step")}>
            <b>{ msg!(heading_track, track = *track) }</b>
            <p>
                if all.is_empty() {
                    { msg!(on_tracks_empty) }
                } else if all.len() > MOST_BLOCKS {
                    { "… " }
                }
                { for all[all.len().saturating_sub(MOST_BLOCKS)..].iter().map(block) }
            </p>
        </li>
    }
}
