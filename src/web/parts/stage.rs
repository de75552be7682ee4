//! The pictures of the current step, side by side or as tabs. Room goes to where the action is.

use std::rc::Rc;

use yew::prelude::*;

use super::candidate_list::tape;
use super::controls::{button, toggle};
use super::frame::{Subject, frame};
use super::prose::key;
use crate::link::{Arrangement, Link, View, Why};
use crate::scene::Picture;
use crate::solve::trace::Step;
use crate::story::{Highlights, Moment, RouteIllustration, StepState, Verdict};
use crate::web::browser;
use crate::web::state::{Action, PlaybackAction, Store, Timeline};
use crate::words::{Message, msg};

const MOST_IN_A_PAIR: usize = 7;

/// Returns the pictures that are on the stage. `offered` applies unless the beat or the reader
/// chooses others.
fn on_stage(link: &Link, timeline: &Timeline, offered: &[Picture]) -> Vec<Picture> {
    match (link.viewing.arrangement, timeline.beat()) {
        (_, Some(beat)) if link.chapter().is_none() => beat.pictures.to_vec(),
        (Arrangement::Only(picture), _) => vec![picture],
        (Arrangement::Pinned, Some(_)) => Picture::ALL.to_vec(),
        (Arrangement::ByPhase, Some(beat)) => beat.pictures.to_vec(),
        (Arrangement::ByPhase, None) if link.viewing.is_presenting => busy_pictures(timeline),
        (_, None) => offered.to_vec(),
    }
}

/// Returns the pictures in which something happens at this step. A presentation shows only these,
/// so that they are large enough for the back of a room.
fn busy_pictures(timeline: &Timeline) -> Vec<Picture> {
    if timeline.is_shunting() && timeline.run().pulls_back() {
        vec![Picture::Routes, Picture::Yard]
    } else if timeline.is_shunting() {
        vec![Picture::Yard]
    } else if timeline.is_opening() {
        vec![Picture::Intervals, Picture::Yard]
    } else if timeline.run().walks_at(timeline.place()) {
        vec![Picture::Intervals]
    } else {
        vec![Picture::Intervals, Picture::Graph]
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct StageProps {
    pub store: Store,
    /// Unless a script or the reader chooses others.
    pub pictures: Vec<Picture>,
    /// In place of the step's own.
    #[prop_or_default]
    pub highlights: Option<Highlights>,
}

#[component]
pub(crate) fn Stage(
    StageProps {
        store,
        pictures,
        highlights,
    }: &StageProps,
) -> Html {
    let shown: Vec<_> = on_stage(&store.link, &store.timeline, pictures)
        .into_iter()
        .map(|picture| picture.at(store.timeline.step_state()))
        .collect();
    // On a phone the tab follows the action. The reader's choice holds until the action moves on.
    let chosen_tab = use_state(|| None);
    let step_state = highlights.clone().map_or_else(
        || Rc::clone(store.timeline.step_state()),
        |highlights| {
            Rc::new(StepState {
                highlights,
                ..StepState::clone(store.timeline.step_state())
            })
        },
    );
    let is_walking =
        store.run().walks_at(store.timeline.place()) && store.timeline.script().is_none();
    let busiest = match store.timeline.beat() {
        _ if is_about_intervals(&step_state) && shown.contains(&Picture::Intervals) => {
            Picture::Intervals
        }
        Some(_) => shown[0],
        None if store.timeline.is_shunting() => Picture::Yard,
        None if store.timeline.is_opening() || is_walking => Picture::Intervals,
        None => Picture::Graph.at(store.timeline.step_state()),
    };
    let wanted = chosen_tab
        .filter(|&(instead_of, _)| instead_of == busiest)
        .map_or(busiest, |(_, tab)| tab);
    let tab = Some(wanted)
        .filter(|tab| shown.contains(tab))
        .unwrap_or(shown[0]);
    let in_place = [
        Picture::Intervals,
        Picture::Graph,
        Picture::Routes,
        Picture::Yard,
    ];
    let shown: Vec<_> = in_place
        .into_iter()
        .filter(|picture| shown.contains(picture))
        .collect();

    let tab_button = |&picture: &Picture| {
        let chosen_tab = chosen_tab.clone();
        toggle(
            picture.title(),
            picture == tab,
            Callback::from(move |_| chosen_tab.set(Some((busiest, picture)))),
        )
    };
    let framed = |&picture: &Picture| {
        let (switches, are_free) = (
            store.switches(),
            store.timeline.prescribed_switches().is_none(),
        );
        let tween = store
            .playback
            .tween(&store.timeline)
            .filter(|_| picture.moves_at(&step_state, switches));
        frame(
            store,
            Subject::Step {
                picture,
                step_state: Rc::clone(&step_state),
                switches,
                are_free,
            },
            tween,
            None,
        )
    };
    let has_tape = match (&store.link.view, store.timeline.script()) {
        (View::Embed(_), _) => false,
        (_, script) => script.as_ref().is_none_or(|script| script.shows_method),
    };
    let room = match store.link.viewing.arrangement {
        Arrangement::Pinned => "pinned",
        _ if store.timeline.is_shunting() => "yard",
        _ if is_walking => "walks",
        _ if store.timeline.is_opening() && store.link.view == View::Solve => "opening",
        _ if store
            .timeline
            .beat()
            .is_some_and(|beat| beat.switches.rows.is_some())
            && step_state.run.has_plan_at(step_state.step)
            && !has_tape =>
        {
            "rows"
        }
        _ => "method",
    };
    // A beat's two pictures explain each other, so a tall phone shows both if the train is small.
    let is_pair = store.timeline.beat().is_some()
        && shown.len() == 2
        && !has_tape
        && step_state.highlights.illustration != Some(RouteIllustration::NextTracks.into())
        && step_state.train().destination_count() <= MOST_IN_A_PAIR;
    let names: Vec<_> = shown.iter().map(|picture| picture.name()).collect();
    let on_pick = store.timeline.is_picking().then(|| {
        let store = store.clone();
        move |event: MouseEvent| {
            if let Some(index) = browser::number_at(&event, "data-pick") {
                store.send(PlaybackAction::Pick(index));
            }
        }
    });
    let name_key = use_memo(
        (
            Rc::clone(&step_state.run),
            store.preferences.loaded_language().to_owned(),
        ),
        |(run, _)| key(run),
    );
    html! {
        <div class={classes!("stage", is_pair.then_some("pair"), store.timeline.is_picking().then_some("picks"))} data-pictures={names.join(" ")} data-tab={tab.name()} data-room={room} aria-busy={(store.is_reading() || store.field.pending_file().is_some()).to_string()}>
            if store.link.viewing.is_presenting { { presenter_bar(store) } }
            if has_tape && !store.timeline.is_concluding() { { tape(&step_state) } }
            if shown.len() > 1 {
                <div class="tabs" role="group" aria-label={msg!(tabs_title)}>{ for shown.iter().map(tab_button) }</div>
            }
            <div class="pictures" onclick={on_pick}>{ for shown.iter().map(framed) }</div>
            { (*name_key).clone() }
        </div>
    }
}

/// Whether it is the intervals that decide: if a triple is splittable, or if a chain has room.
fn is_about_intervals(step_state: &StepState) -> bool {
    let highlights = &step_state.highlights;
    match step_state.moment {
        Moment::Example(_) | Moment::Method(Step::RefuseDestination { .. }) => true,
        Moment::Method(_) => highlights.verdict == Verdict::Withheld && highlights.triple.is_none(),
        _ => highlights.verdict == Verdict::Withheld,
    }
}

fn presenter_bar(store: &Store) -> Html {
    let choice = |text: Message, arrangement| {
        toggle(
            text,
            store.link.viewing.arrangement == arrangement,
            store.on(Action::Arrange(arrangement)),
        )
    };
    let title = match &store.link.view {
        View::Learn(_) => store.link.chapter().map(|chapter| chapter.title.clone()),
        _ => store.link.why.map(|why| {
            if why == Why::Pulls {
                msg!(why_not_fewer_pulls)
            } else {
                msg!(why_not_fewer)
            }
        }),
    };
    html! {
        <div class="presenter-bar">
            <h2>{ title.unwrap_or_else(|| store.run().source.title()) }</h2>
            { choice(msg!(arrange_by_phase), Arrangement::ByPhase) }
            { choice(msg!(arrange_all), Arrangement::Pinned) }
            { for Picture::ALL.map(|picture| choice(picture.at(store.timeline.step_state()).title(), Arrangement::Only(picture))) }
            { button(msg!(leave_presentation), store.on(Action::Present(false))) }
        </div>
    }
}
