//! The guide to the paper.

use yew::prelude::*;

use crate::lesson::reading_guide::{Departure, GuideEntry, GuideSection, SYMBOLS, sections};
use crate::link::{Link, View};
use crate::web::parts::controls::link;
use crate::web::state::Store;
use crate::words::{Message, msg};

pub(super) fn view(store: &Store) -> Html {
    let symbol = |(symbol, meaning): &(&'static str, Message)| {
        html! { <><dt>{ *symbol }</dt><dd>{ meaning.clone() }</dd></> }
    };
    let section = |GuideSection { title, entries }| {
        html! {
            <section class="card">
                <h3>{ title }</h3>
                <dl>{ for entries.into_iter().map(|guide_entry| entry(store, guide_entry)) }</dl>
            </section>
        }
    };
    html! {
        <div class="screen document">
            <div class="paper guide">
                <header>
                    <h2>{ msg!(guide_title) }</h2>
                    { link(store, msg!(contents_title), Link::to(View::Contents), false) }
                    <p>{ msg!(guide_introduction) }</p>
                </header>
                <section class="card symbols">
                    <h3>{ msg!(guide_symbols) }</h3>
                    <dl>{ for SYMBOLS.iter().map(symbol) }</dl>
                </section>
                { for sections().map(section) }
            </div>
        </div>
    }
}

fn entry(store: &Store, entry: GuideEntry) -> Html {
    let picture = Link::parse(&entry.fragment).expect("the guide's links are valid");
    let departure = |departure| {
        let (class, kind, how) = match departure {
            Departure::Interpreted(how) => ("interpreted", msg!(guide_interpreted), how),
            Departure::Corrected(how) => ("corrected", msg!(guide_corrected), how),
        };
        html! { <p {class}><b>{ kind }</b>{ " " }{ how }</p> }
    };
    html! {
        <>
            <dt>{ link(store, entry.name, picture, false) }</dt>
            <dd>
                <p>{ entry.sentence }</p>
                { entry.departure.map(departure) }
            </dd>
        </>
    }
}
