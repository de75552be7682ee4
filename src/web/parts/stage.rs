//! The pictures of the current step, side by side or as tabs.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{button, toggle};
use super::frame::{Frame, Subject};
use crate::scene::Picture;
use crate::story::{Phase, Spotlight, Still, proof};
use crate::web::state::{Action, State, Store};

impl State {
    pub(crate) fn shows_proof(&self) -> bool {
        self.link.shows_proof || self.link.chapter().is_some_and(|chapter| chapter.shows_proof)
    }

    pub(crate) fn subject(&self, picture: Picture, still: &Rc<Still>) -> Subject {
        let weights = (picture == Picture::Intervals && self.shows_proof())
            .then(|| proof::weights(&still.run.study, &self.optimum()).into());
        Subject::Step { picture, still: Rc::clone(still), switches: self.link.switches, weights }
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct StageProps {
    pub store: Store,
    pub pictures: Vec<Picture>,
    /// In place of the step's own.
    #[prop_or_default]
    pub spotlight: Option<Spotlight>,
}

#[component]
pub(crate) fn Stage(StageProps { store, pictures, spotlight }: &StageProps) -> Html {
    // On a phone the tab follows the action, until the reader picks one.
    let chosen_tab = use_state(|| None);
    let busiest =
        if store.still.moment().phase() > Phase::Algorithm { Picture::Yard } else { Picture::Intervals };
    let wanted = if store.shows_proof() { Some(Picture::Intervals) } else { chosen_tab.or(Some(busiest)) };
    let shown = store.enlarged.as_ref().map_or(&pictures[..], std::slice::from_ref);
    let tab = wanted.filter(|tab| shown.contains(tab)).unwrap_or(shown[0]);
    let still = spotlight.clone().map_or_else(
        || Rc::clone(&store.still),
        |spotlight| Rc::new(Still { spotlight, ..Still::clone(&store.still) }),
    );

    let tab_button = |&picture: &Picture| {
        let chosen_tab = chosen_tab.clone();
        toggle(picture.title(), picture == tab, Callback::from(move |_| chosen_tab.set(Some(picture))))
    };
    let frame = |&picture: &Picture| {
        let tween = store.tween().filter(|_| picture.moves_at(&still, store.link.switches));
        html! {
            <Frame
                key={picture.name()}
                store={store.clone()}
                subject={store.subject(picture, &still)}
                {tween}
            />
        }
    };
    let names: Vec<_> = shown.iter().map(|picture| picture.name()).collect();
    html! {
        <div
            class="stage"
            data-pictures={names.join(" ")}
            data-tab={tab.name()}
            aria-busy={store.is_catching_up().to_string()}
        >
            if store.is_presenting { { presenter_bar(store) } }
            if shown.len() > 1 {
                <div class="tabs" role="group" aria-label="Picture">{ for shown.iter().map(tab_button) }</div>
            }
            <div
                class="pictures"
            >
                { for shown.iter().map(frame) }
            </div>
        </div>
    }
}

fn presenter_bar(store: &Store) -> Html {
    let choice = |text, picture| toggle(text, store.enlarged == picture, store.on(Action::Enlarge(picture)));
    let title = store.link.chapter().map_or(store.run().source.title(), |chapter| chapter.title);
    html! {
        <div class="presenter-bar">
            <h2>{ title }</h2>
            { choice("All", None) }
            { for Picture::ALL.map(|picture| choice(picture.title(), Some(picture))) }
            { button("Leave", store.on(Action::Present(false))) }
        </div>
    }
}
