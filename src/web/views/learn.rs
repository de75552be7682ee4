//! A chapter of the lesson beside its live pictures.

use yew::prelude::*;

use crate::lesson::chapters::{CHAPTERS, SECOND_PART};
use crate::link::{Link, View};
use crate::scene::Picture;
use crate::web::browser;
use crate::web::parts::controls::{link, toggle};
use crate::web::parts::field::{Understood, field};
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::prose::prose;
use crate::web::parts::quiz::quiz;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Store};
use crate::words::{Message, msg};

pub(super) fn view(store: &Store, index: usize) -> Html {
    let chapter = &CHAPTERS[index];
    let suggestion = |(text, train): &(Message, &str)| {
        toggle(text, *store.link.train == **train, store.on(Action::ChooseTrain((*train).into())))
    };
    let turn = |text: Message, index| link(store, text, Link::to(View::Learn(index)), false);
    html! {
        <div class="screen lesson">
            <div class="chapters">{ chapter_choice(store, index) }</div>
            <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
            <div class="side">{ narration(store) }</div>
            { playback_bar(store) }
            <article class="panel card" tabindex="0" aria-labelledby="chapter-title">
                <h2 id="chapter-title">{ chapter.title.clone() }</h2>
                { for chapter.paragraphs.iter().map(|text| html! { <p>{ prose(text, None) }</p> }) }
                { for store.question().map(|posed| quiz(store, &posed, None)) }
                <nav class="turn" aria-label={msg!(chapters_title)}>
                    if index > 0 { { turn(msg!(previous_chapter), index - 1) } }
                    if index + 1 < CHAPTERS.len() { { turn(msg!(next_chapter), index + 1) } }
                </nav>
            </article>
            <div class="toolbar">{ field(store) }{ for chapter.trains.iter().map(suggestion) }</div>
            <div class="status"><Understood store={store.clone()} /></div>
        </div>
    }
}

fn chapter_choice(store: &Store, chosen: usize) -> Html {
    let option = |index: usize| {
        let text = format!("{}. {}", index + 1, CHAPTERS[index].title);
        html! { <option value={index.to_string()} selected={index == chosen}>{ text }</option> }
    };
    let part = |(label, chapters): (Message, std::ops::Range<usize>)| {
        // Once the user has chosen, a browser ignores `selected` on that option, so a change makes new ones.
        html! { <optgroup key={chosen * CHAPTERS.len() + chapters.start} {label}>{ for chapters.map(option) }</optgroup> }
    };
    let parts = [(msg!(lesson_part_1), 0..SECOND_PART), (msg!(lesson_part_2), SECOND_PART..CHAPTERS.len())];
    let onchange = store.with(|event: Event| {
        Action::Visit(Link::to(View::Learn(browser::value(&event).parse().unwrap_or(0))))
    });
    html! {
        <label class="labelled">
            <span>{ msg!(chapter_choice) }</span>
            <select {onchange} aria-label={msg!(chapter_choice)}>{ for parts.map(part) }</select>
        </label>
    }
}
