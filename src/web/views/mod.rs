//! One file per place on the page.

mod experiment;
mod handout;
mod learn;
mod practise;
mod predict;
mod solve;
mod try_split;
mod worksheet;
mod yardmaster;

use web_sys::File;
use yew::prelude::*;

use super::parts::narration::narration;
use super::parts::playback_bar::playback_bar;
use super::parts::stage::Stage;
use super::state::Store;
use crate::link::{Embedding, View};

pub(super) fn current(store: &Store, open_file: Callback<File>) -> Html {
    match &store.link.view {
        View::Solve => solve::view(store, open_file),
        View::Learn(index) => learn::view(store, *index),
        View::Practise(task, exercise) => practise::view(store, *task, *exercise),
        View::Experiment(setup) => {
            html! { <experiment::Experiment store={store.clone()} setup={setup.clone()} /> }
        }
        View::Handout => html! { <handout::Handout store={store.clone()} /> },
        View::Embed(Embedding { pictures, has_caption }) => html! {
            <div class="screen embed">
                <h1 class="unseen">{ "humpyard" }</h1>
                <Stage store={store.clone()} pictures={pictures.clone()} />
                if *has_caption {
                    <div class="side">{ narration(store) }</div>
                } else {
                    <p class="unseen" aria-live="polite">{ store.still.caption.clone() }</p>
                }
                { playback_bar(store) }
            </div>
        },
    }
}
