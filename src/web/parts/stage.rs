//! The pictures of the current step, side by side or as tabs. Room goes to where the action is.

use std::rc::Rc;

use yew::prelude::*;

use super::candidate_list::tape;
use super::controls::{button, toggle};
use super::frame::{Subject, frame};
use super::prose::key;
use crate::link::{Arrangement, Task, View, Why};
use crate::scene::{Picture, Switches};
use crate::solve::trace::Step;
use crate::story::{Highlights, Moment, Phase, RouteIllustration, StepState, Verdict};
use crate::web::browser;
use crate::web::state::{Action, PlaybackAction, State, Store};
use crate::words::{Message, msg};

const MOST_IN_A_PAIR: usize = 7;

impl State {
    pub(crate) fn enlarged(&self) -> Option<Picture> {
        if let Arrangement::Only(picture) = self.link.viewing.arrangement {
            Some(picture)
        } else {
            None
        }
    }

    pub(crate) fn fills_window(&self) -> bool {
        self.link.viewing.is_presenting || self.enlarged().is_some()
    }

    /// A script chooses the pictures' forms itself, and Predict takes those that the lesson has taught.
    fn given_switches(&self) -> Option<Switches> {
        let is_predicting = matches!(self.link.view, View::Practise(Task::Predict, _));
        let as_taught = Switches {
            rows: Some(true),
            path: true,
            ..Switches::default()
        };
        self.beat()
            .map(|beat| beat.switches)
            .or(is_predicting.then_some(as_taught))
    }

    pub(crate) fn switches(&self) -> Switches {
        self.given_switches().unwrap_or(self.link.switches)
    }

    /// The first steps are about the train and the yard. The graph has nothing to show yet.
    pub(crate) fn is_opening(&self) -> bool {
        self.script.is_none() && self.run().phase_at(self.place) == Phase::Intervals
    }

    fn is_shunting(&self) -> bool {
        self.step_state.run.phase_at(self.step_state.step) > Phase::Algorithm
    }

    /// Those of `offered` that are on the stage just now.
    fn on_stage(&self, offered: &[Picture]) -> Vec<Picture> {
        let viewing = &self.link.viewing;
        match (viewing.arrangement, self.beat()) {
            (_, Some(beat)) if self.link.chapter().is_none() => beat.pictures.to_vec(),
            (Arrangement::Only(picture), _) => vec![picture],
            (Arrangement::Pinned, Some(_)) => Picture::ALL.to_vec(),
            (Arrangement::ByPhase, Some(beat)) => beat.pictures.to_vec(),
            // From the back of a room, a picture that waits is not worth its room.
            (Arrangement::ByPhase, None) if viewing.is_presenting && self.is_shunting() => {
                if self.run().pulls_back() {
                    vec![Picture::Routes, Picture::Yard]
                } else {
                    vec![Picture::Yard]
                }
            }
            (Arrangement::ByPhase, None) if viewing.is_presenting && self.is_opening() => {
                vec![Picture::Intervals, Picture::Yard]
            }
            (Arrangement::ByPhase, None)
                if viewing.is_presenting && self.run().walks_at(self.place) =>
            {
                vec![Picture::Intervals]
            }
            (Arrangement::ByPhase, None) if viewing.is_presenting => {
                vec![Picture::Intervals, Picture::Graph]
            }
            (_, None) => offered.to_vec(),
        }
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
    let shown: Vec<_> = store
        .on_stage(pictures)
        .into_iter()
        .map(|picture| picture.at(&store.step_state))
        .collect();
    // On a phone the tab follows the action. The reader's choice holds until the action moves on.
    let chosen_tab = use_state(|| None);
    let step_state = highlights.clone().map_or_else(
        || Rc::clone(&store.step_state),
        |highlights| {
            Rc::new(StepState {
                highlights,
                ..StepState::clone(&store.step_state)
            })
        },
    );
    let is_walking = store.run().walks_at(store.place) && store.script.is_none();
    let busiest = match store.beat() {
        _ if is_about_intervals(&step_state) && shown.contains(&Picture::Intervals) => {
            Picture::Intervals
        }
        Some(_) => shown[0],
        None if store.is_shunting() => Picture::Yard,
        None if store.is_opening() || is_walking => Picture::Intervals,
        None => Picture::Graph.at(&store.step_state),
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
        let (switches, are_free) = (store.switches(), store.given_switches().is_none());
        let tween = store
            .tween()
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
    let has_tape = match (&store.link.view, &store.script) {
        (View::Embed(_), _) => false,
        (_, script) => script.as_ref().is_none_or(|script| script.shows_method),
    };
    let room = match store.link.viewing.arrangement {
        Arrangement::Pinned => "pinned",
        _ if store.is_shunting() => "yard",
        _ if is_walking => "walks",
        _ if store.is_opening() && store.link.view == View::Solve => "opening",
        _ if store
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
    let is_pair = store.beat().is_some()
        && shown.len() == 2
        && !has_tape
        && step_state.highlights.illustration != Some(RouteIllustration::NextTracks.into())
        && step_state.train().destination_count() <= MOST_IN_A_PAIR;
    let names: Vec<_> = shown.iter().map(|picture| picture.name()).collect();
    let on_pick = store.is_picking().then(|| {
        let store = store.clone();
        move |event: MouseEvent| {
            if let Some(index) = browser::number_at(&event, "data-pick") {
                store.send(PlaybackAction::Pick(index));
            }
        }
    });
    let name_key = use_memo(
        (Rc::clone(&step_state.run), store.language.clone()),
        |(run, _)| key(run),
    );
    html! {
        <div class={classes!("stage", is_pair.then_some("pair"), store.is_picking().then_some("picks"))} data-pictures={names.join(" ")} data-tab={tab.name()} data-room={room} aria-busy={(store.is_reading() || store.opening.is_some()).to_string()}>
            if store.link.viewing.is_presenting { { presenter_bar(store) } }
            if has_tape && !store.is_concluding() { { tape(&step_state) } }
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
            { for Picture::ALL.map(|picture| choice(picture.at(&store.step_state).title(), Arrangement::Only(picture))) }
            { button(msg!(leave_presentation), store.on(Action::Present(false))) }
        </div>
    }
}
