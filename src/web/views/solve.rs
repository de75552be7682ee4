//! The first screen: a train, a method, and its steps.

use std::rc::Rc;

use web_sys::File;
use yew::prelude::*;

use crate::link::Link;
use crate::scene::Picture;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::Source;
use crate::web::browser;
use crate::web::parts::controls::{button, select};
use crate::web::parts::details::Details;
use crate::web::parts::field::{Understood, field};
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::PlaybackBar;
use crate::web::parts::result::result_line;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Dialog, Store};

const CHOICES: [(&str, Method, Pool); 5] = [
    ("GREEDY-PC", Method::GreedyPc, Pool::Clique),
    ("GREEDY-PC, all triples", Method::GreedyPc, Pool::All),
    ("Colouring", Method::Colouring, Pool::Clique),
    ("SPLIT (reconstructed)", Method::Split, Pool::Clique),
    ("Optimal", Method::Optimal, Pool::Clique),
];

pub(super) fn view(store: &Store, open_file: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        if let Some(input) = browser::field(&event) {
            if let Some(file) = input.files().and_then(|files| files.get(0)) {
                open_file.emit(file);
            }
            // Or choosing the same file again would do nothing.
            input.set_value("");
        }
    };
    html! {
        <>
            <div class="screen solve">
                <div class="toolbar">
                    { field(store) }
                    { button("Examples", store.on(Action::Show(Some(Dialog::Examples)))) }
                    { button("Random", store.on(Action::Show(Some(Dialog::Random)))) }
                    <label class="file-button">
                        { "Open file" }
                        <input type="file" class="unseen" {onchange} />
                    </label>
                    { method_choice(store) }
                </div>
                <div class="status"><Understood store={store.clone()} />{ result_line(store) }</div>
                <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
                <div class="side">
                    { narration(store) }
                    if !store.shows_proof() { <MethodPanel still={Rc::clone(&store.still)} /> }
                </div>
                <PlaybackBar store={store.clone()} />
            </div>
            <div class="below">
                <Details store={store.clone()} />
                <p class="aside">
                    { "After J. Dörpinghaus and R. Schrader, “A Graph-Theoretic Approach to the Train \
                   Marshalling Problem”, FedCSIS 2018. \
                       Your train never leaves this browser." }
                </p>
            </div>
        </>
    }
}

fn method_choice(store: &Store) -> Html {
    let link = &store.link;
    let mut options: Vec<_> = CHOICES.iter().map(|&(text, ..)| text.to_owned()).collect();
    let mut chosen = CHOICES.iter().position(|&(_, method, pool)| {
        method == link.method && (method != Method::GreedyPc || pool == link.pool)
    });
    if store.run().source == Source::Typed {
        options.push(Source::Typed.title().into());
        chosen = Some(CHOICES.len());
    }
    let choose = store.with(|state, index: usize| match CHOICES.get(index) {
        Some(&(_, method, pool)) => {
            Action::Visit(Link { method, pool, partition: None, step: 0, ..state.link.clone() })
        }
        None => Action::Adjust(state.link.clone()),
    });
    select("Method", options, chosen.unwrap_or(0), choose)
}
