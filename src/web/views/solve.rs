//! The first screen: a train, a method, and its steps.

use std::rc::Rc;

use web_sys::File;
use yew::prelude::*;

use crate::link::Link;
use crate::scene::Picture;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::{Phase, Source};
use crate::web::browser;
use crate::web::parts::controls::{button, select, styled_button};
use crate::web::parts::details::Details;
use crate::web::parts::field::{Understood, field};
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration;
use crate::web::parts::outline::Outline;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::result::result_line;
use crate::web::parts::stage::Stage;
use crate::web::parts::yard_form;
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
            <div class={classes!("screen", "solve", store.script.is_some().then_some("proving"))}>
                <div class="toolbar">
                    { field(store) }
                    { button("Examples", store.on(Action::Show(Some(Dialog::Examples)))) }
                    { button("Random", store.on(Action::Show(Some(Dialog::Random)))) }
                    <label class="file-button">
                        { "Open file" }
                        <input type="file" class="unseen" {onchange} />
                    </label>
                    { method_choice(store) }
                    { styled_button("quiet", yard_form::summary(&store.link.yard), store.on(Action::Show(Some(Dialog::Yard)))) }
                </div>
                <div class="status"><Understood store={store.clone()} />{ result_line(store) }</div>
                <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
                <div class="side">
                    { narration(store) }
                    if store.script.is_some() {
                        // The caption is all that a proof needs beside its picture.
                    } else if store.run().phase_at(store.place) < Phase::Algorithm {
                        <Outline />
                    } else {
                        <MethodPanel still={Rc::clone(&store.still)} />
                    }
                </div>
                { playback_bar(store) }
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
    if !matches!(store.run().source, Source::Method(_)) {
        options.push(store.run().source.title().to_string());
        chosen = Some(CHOICES.len());
    }
    let choose = store.with(|state, index: usize| match CHOICES.get(index) {
        Some(&(_, method, pool)) => Action::Visit(Link { pool, ..state.link.with_method(method) }),
        None => Action::Visit(state.link.clone()),
    });
    select("Method", options, chosen.unwrap_or(0), choose)
}
