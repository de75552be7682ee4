//! The list of what stands on each track, shown beside the yard while cars move.

use std::rc::Rc;

use yew::prelude::*;

use super::prose::chip;
use crate::model::{Car, Track, blocks};
use crate::story::{Run, StepState};
use crate::web::language::use_words;
use crate::words::msg;

/// The panel has room for this many tracks. Of a larger yard, it lists those around the one in use.
const MOST_TRACKS: usize = 12;
/// A track lists only its last blocks, because new cars arrive at that end.
const MOST_BLOCKS: usize = 8;

#[derive(PartialEq, Properties)]
pub(crate) struct TrackPanelProps {
    pub step_state: Rc<StepState>,
}

#[component]
pub(crate) fn TrackPanel(TrackPanelProps { step_state }: &TrackPanelProps) -> Html {
    use_words();
    let tracks = step_state.shunting.outcome().tracks;
    let busy = step_state.shunting.shunt.map(|shunt| shunt.track().index());
    let count = tracks.len();
    let room = count.min(MOST_TRACKS);
    let last_used = step_state
        .shunting
        .previous
        .map_or(0, |shunt| shunt.track().index());
    let first = busy
        .unwrap_or(last_used)
        .saturating_sub(room / 2)
        .min(count - room);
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
    html! {
        <section class="method on-tracks card" aria-labelledby="on-tracks-title" tabindex="0">
            <h2 id="on-tracks-title">
                { msg!(on_tracks_title) }
                if room < count {
                    <small>{ msg!(on_tracks_some, from = first + 1, to = first + room, count) }</small>
                }
            </h2>
            <ol>{ for tracks.into_iter().enumerate().skip(first).take(room).map(row) }</ol>
        </section>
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
