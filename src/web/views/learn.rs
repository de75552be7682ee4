//! A chapter of the lesson beside its live pictures.

use yew::prelude::*;

use crate::lesson::chapters::{CHAPTERS, Chapter};
use crate::link::{Link, View};
use crate::model::Triple;
use crate::solve::Method;
use crate::story::{Spotlight, Words};
use crate::web::parts::controls::{link, select, toggle};
use crate::web::parts::field::{Understood, field};
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::PlaybackBar;
use crate::web::parts::quiz::Quiz;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Store};

const FAR_END: usize = 999;

pub(super) fn view(store: &Store, index: usize) -> Html {
    let chapter = &CHAPTERS[index];
    let titles =
        CHAPTERS.iter().zip(1..).map(|(chapter, number)| format!("{number}. {}", chapter.title)).collect();
    let suggestion = |&(text, train, method): &(&str, &str, Method)| {
        // An optimal plan is there to be looked at, not to be built.
        let step = if method == Method::Optimal { FAR_END } else { 0 };
        let is_shown = (&*store.link.train, store.link.method) == (train, method);
        toggle(text, is_shown, store.on(Action::Visit(Link { method, step, ..store.link.with_train(train) })))
    };
    let turn = |text, index| link(store, text, Link::to(View::Learn(index)), false);
    let trial = trial(store, chapter);
    let verdict = |triple| {
        let words = Words(store.still.train());
        html! {
            <section class="narration card" aria-label="Explanation" tabindex="0">
                <h2>{ format!("The triple {}", words.triple(triple)) }</h2>
                <p>{ words.trial(triple) }</p>
            </section>
        }
    };
    html! {
        <div class="screen lesson">
            <article class="panel card" tabindex="0" aria-labelledby="chapter-title">
                { select("Chapter", titles, index, store.with(|_, index| Action::Visit(Link::to(View::Learn(index))))) }
                <h2 id="chapter-title">{ chapter.title }</h2>
                { for chapter.paragraphs.iter().map(|&text| html! { <p>{ text }</p> }) }
                <div><Quiz key={index} question={chapter.question()} /></div>
                <nav class="turn" aria-label="Chapters">
                    if index > 0 { { turn("← Back", index - 1) } }
                    if index + 1 < CHAPTERS.len() { { turn("Next chapter →", index + 1) } }
                </nav>
            </article>
            <div class="toolbar">{ field(store) }{ for chapter.trains.iter().map(suggestion) }</div>
            <div class="status"><Understood store={store.clone()} /></div>
            <Stage
                store={store.clone()}
                pictures={chapter.pictures.to_vec()}
                spotlight={trial.map(Spotlight::on_trial)}
            />
            <div class="side">{ trial.map_or_else(|| narration(store), verdict) }</div>
            if !chapter.shows_proof { <PlaybackBar store={store.clone()} /> }
        </div>
    }
}

fn trial(store: &Store, chapter: &Chapter) -> Option<Triple> {
    let is_opening = *store.link.train == *chapter.trains[0].1 && store.still.step == *store.steps().start();
    let [a, b, c] = chapter.trial.filter(|_| is_opening)?.map(|label| store.still.train().find(label));
    Some(Triple { a: a?, b: b?, c: c? })
}
