//! What stands on each track, beside the yard at work.

use std::rc::Rc;

use yew::prelude::*;

use super::prose::chip;
use crate::model::{Car, Track, blocks};
use crate::story::{Run, StepState};
use crate::web::language::use_words;
use crate::words::msg;

/// Of more tracks than fit, only the busy one and its neighbours are shown.
const MOST_TRACKS: usize = 12;
const AROUND_BUSY: usize = 3;
/// The last ones, which is where a car arrives.
const MOST_BLOCKS: usize = 8;

#[derive(PartialEq, Properties)]
pub(crate) struct TrackPanelProps {
    pub step_state: Rc<StepState>,
}

#[component]
pub(crate) fn TrackPanel(TrackPanelProps { step_state }: &TrackPanelProps) -> Html {
    use_words();
    let (tracks, busy) = (
        step_state.shunting.outcome().tracks,
        step_state.shunting.shunt.map(|shunt| shunt.track().index()),
    );
    let (count, room) = (
        tracks.len(),
        if tracks.len() <= MOST_TRACKS {
            tracks.len()
        } else {
            AROUND_BUSY
        },
    );
    let first = busy.unwrap_or(0).saturating_sub(room / 2).min(count - room);
    let row = |(index, cars): (usize, Vec<Car>)| {
        html! { <Row run={Rc::clone(&step_state.run)} track={Track::at(index)} {cars} is_busy={busy == Some(index)} /> }
    };
    html! {
        <section class="method on-tracks card" aria-labelledby="on-tracks-title" tabindex="0">
            <h2 id="on-tracks-title">
                { msg!(on_tracks_title) }
                if room < count { <small>{ msg!(on_tracks_some, room, count) }</small> }
            </h2>
            <ol>{ for tracks.into_iter().enumerate().skip(first).take(room).map(row) }</ol>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    run: Rc<Run>,
    track: Track,
    cars: Vec<Car>,
    is_busy: bool,
}

#[component]
fn Row(
    RowProps {
        run,
        track,
        cars,
        is_busy,
    }: &RowProps,
) -> Html {
    use_words();
    let (train, all) = (run.train(), blocks(run.train(), cars).collect::<Vec<_>>());
    let block = |cars: &&[Car]| {
        html! { <span>{ chip(train, &run.styles, train.destination_of(cars[0])) }{ format!("×{}", cars.len()) }</span> }
    };
    html! {
        <li aria-current={is_busy.then_some("step")}>
            <b>{ msg!(heading_track, track = *track) }</b>
            <p>
                if all.is_empty() { { msg!(on_tracks_empty) } } else if all.len() > MOST_BLOCKS { { "… " } }
                { for all[all.len().saturating_sub(MOST_BLOCKS)..].iter().map(block) }
            </p>
        </li>
    }
}
