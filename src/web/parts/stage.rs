//! The pictures of the current step, side by side or as tabs. The picture in which something
//! happens gets the most room.

use std::rc::Rc;

use yew::prelude::*;

use super::candidate_list::in_one_row;
use super::controls::{button, toggle};
use super::frame::{FrameContent, frame};
use super::prose::key;
use crate::link::{Arrangement, ProofTopic, View};
use crate::scene::Picture;
use crate::solve::trace::Step;
use crate::story::{Highlights, Moment, RouteIllustration, StepState, Verdict};
use crate::web::browser;
use crate::web::state::{Action, PlaybackAction, Store, Timeline};
use crate::words::{Message, msg};

/// A tall phone has room for two pictures of a train with this many destinations.
const MOST_IN_A_PAIR: usize = 7;

/// Returns the pictures that are on the stage. `offered` applies unless the beat or the reader
/// chooses others.
fn on_stage(store: &Store, offered: &[Picture]) -> Vec<Picture> {
    let (link, timeline) = (&store.link, &store.timeline);
    if let Some(pictures) = store.slide_pictures() {
        return pictures.to_vec();
    }
    match (link.viewing.arrangement, timeline.beat()) {
        (_, Some(beat)) if link.chapter().is_none() => beat.pictures.to_vec(),
        (Arrangement::Only(picture), _) => vec![picture],
        (Arrangement::Pinned, Some(_)) => Picture::ALL.to_vec(),
        (Arrangement::ByPhase, Some(beat)) => beat.pictures.to_vec(),
        (Arrangement::ByPhase, None) if link.viewing.is_presenting => timeline.busy_pictures(),
        (_, None) => offered.to_vec(),
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct StageProps {
    pub store: Store,
    /// The pictures to show, unless a script or the user chooses others.
    pub pictures: Vec<Picture>,
    /// Highlights that replace the step's own.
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
    let shown: Vec<_> = on_stage(store, pictures)
        .into_iter()
        .map(|picture| picture.at(store.timeline.step_state()))
        .collect();
    // On a phone, the tab shows the picture in which something happens. A tab that the user chooses
    // stays until the action moves to another picture.
    let chosen_tab = use_state(|| None);
    let own_state = store.timeline.step_state();
    let timed = || store.contrast.highlights_in_place_of(&own_state.highlights);
    let step_state = match highlights.clone().or_else(timed) {
        Some(highlights) => Rc::new(StepState {
            highlights,
            ..StepState::clone(own_state)
        }),
        None => Rc::clone(own_state),
    };
    let busiest = busiest_picture(&store.timeline, &step_state, &shown);
    let wanted = chosen_tab
        .filter(|&(instead_of, _)| instead_of == busiest)
        .map_or(busiest, |(_, tab)| tab);
    let tab = if shown.contains(&wanted) {
        wanted
    } else {
        shown[0]
    };
    let shown = in_stage_order(&shown);

    let tab_button = |&picture: &Picture| {
        let chosen_tab = chosen_tab.clone();
        toggle(
            picture.title(),
            picture == tab,
            Callback::from(move |_| chosen_tab.set(Some((busiest, picture)))),
        )
    };
    let framed = |&picture: &Picture| step_frame(store, &step_state, picture);
    let has_candidate_list = match (&store.link.view, store.timeline.script()) {
        (View::Embed(_), _) => false,
        (_, script) => script.is_none_or(|script| script.shows_method),
    };
    let room = room_for(store, has_candidate_list);
    // A beat's two pictures explain each other, so a tall phone shows both if the train is small.
    let is_pair = store.timeline.beat().is_some()
        && shown.len() == 2
        && !has_candidate_list
        && step_state.highlights.illustration != Some(RouteIllustration::NextTracks.into())
        && step_state.train().destination_count() <= MOST_IN_A_PAIR;
    let names: Vec<_> = shown.iter().map(|picture| picture.name()).collect();
    let on_pick = store.timeline.is_picking().then(|| pick_on_click(store));
    let name_key = use_memo(
        (
            Rc::clone(&step_state.run),
            store.preferences.loaded_language().to_owned(),
        ),
        |(run, _)| key(run),
    );
    let class = classes!(
        "stage",
        is_pair.then_some("pair"),
        store.timeline.is_inquiring().then_some("inquiring"),
        store.timeline.is_picking().then_some("picks")
    );
    let is_busy = store.is_reading() || store.field.pending_file().is_some();
    html! {
        <div
            {class}
            data-pictures={names.join(" ")}
            data-tab={tab.name()}
            data-room={room}
            aria-busy={is_busy.to_string()}
        >
            if store.link.viewing.is_presenting && store.presentation.is_none() {
                { presenter_bar(store) }
            }
            if has_candidate_list && !store.timeline.is_concluding() {
                { in_one_row(&step_state) }
            }
            if shown.len() > 1 {
                <div class="tabs" role="group" aria-label={msg!(tabs_title)}>
                    { for shown.iter().map(tab_button) }
                </div>
            }
            <div class="pictures" onclick={on_pick}>
                { for shown.iter().map(framed) }
            </div>
            { (*name_key).clone() }
        </div>
    }
}

/// Returns the picture in which the most happens. A phone shows that one first.
fn busiest_picture(timeline: &Timeline, step_state: &StepState, shown: &[Picture]) -> Picture {
    if is_about_intervals(step_state) && shown.contains(&Picture::Intervals) {
        Picture::Intervals
    } else if timeline.beat().is_some() {
        shown[0]
    } else if timeline.is_shunting() {
        Picture::Yard
    } else if timeline.is_opening() || timeline.compares_walks() {
        Picture::Intervals
    } else {
        Picture::Graph.at(timeline.step_state())
    }
}

/// Returns the name by which the style sheet divides the stage's room among the pictures.
fn room_for(store: &Store, has_candidate_list: bool) -> &'static str {
    let timeline = &store.timeline;
    let step_state = timeline.step_state();
    let beat_sets_rows = timeline
        .beat()
        .is_some_and(|beat| beat.switches.rows.is_some());
    if store.link.viewing.arrangement == Arrangement::Pinned || store.slide_pictures().is_some() {
        "pinned"
    } else if timeline.is_shunting() {
        "yard"
    } else if timeline.compares_walks() {
        "walks"
    } else if timeline.is_opening() && store.link.view == View::Solve {
        "opening"
    } else if beat_sets_rows && step_state.run.has_plan_at(step_state.step) && !has_candidate_list {
        "rows"
    } else {
        "method"
    }
}

/// Whether the step's decision is seen in the intervals: whether a triple is splittable, or whether
/// a chain has room.
fn is_about_intervals(step_state: &StepState) -> bool {
    let highlights = &step_state.highlights;
    match step_state.moment {
        Moment::Example(_) | Moment::Method(Step::RefuseDestination { .. }) => true,
        Moment::Method(_) => highlights.verdict == Verdict::Withheld && highlights.triple.is_none(),
        _ => highlights.verdict == Verdict::Withheld,
    }
}

fn step_frame(store: &Store, step_state: &Rc<StepState>, picture: Picture) -> Html {
    let switches = store.switches();
    let tween = if picture.moves_at(step_state, switches) {
        store.playback.tween(&store.timeline)
    } else {
        None
    };
    let content = FrameContent::Step {
        picture,
        step_state: Rc::clone(step_state),
        switches,
        are_free: store.timeline.prescribed_switches().is_none(),
    };
    frame(store, content, tween, None)
}

/// Returns `pictures` in the order in which they stand on the stage.
fn in_stage_order(pictures: &[Picture]) -> Vec<Picture> {
    let mut ordered = vec![
        Picture::Intervals,
        Picture::Graph,
        Picture::Routes,
        Picture::Yard,
    ];
    ordered.retain(|picture| pictures.contains(picture));
    ordered
}

/// Returns a handler that picks the car or destination on which the learner clicks.
fn pick_on_click(store: &Store) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |event: MouseEvent| {
        if let Some(index) = browser::number_at(&event, "data-pick") {
            store.send(PlaybackAction::Pick(index));
        }
    })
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
            if why == ProofTopic::Pulls {
                msg!(why_not_fewer_pulls)
            } else {
                msg!(why_not_fewer)
            }
        }),
    };
    let only = |picture: Picture| {
        let title = picture.at(store.timeline.step_state()).title();
        choice(title, Arrangement::Only(picture))
    };
    html! {
        <div class="presenter-bar">
            <h2>{ title.unwrap_or_else(|| store.run().source.title()) }</h2>
            { choice(msg!(arrange_by_phase), Arrangement::ByPhase) }
            { choice(msg!(arrange_all), Arrangement::Pinned) }
            { for Picture::ALL.map(only) }
            { button(msg!(leave_presentation), store.on(Action::Present(false))) }
        </div>
    }
}
