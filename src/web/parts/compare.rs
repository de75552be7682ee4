//! All methods on the current train, side by side.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{still_picture, toggle};
use crate::link::Link;
use crate::model::blocks;
use crate::model::{Partition, Plan, Train};
use crate::scene::sketch;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::web::browser;
use crate::web::state::{Action, StoreProps};
use crate::words::{counted, shortened};

const METHODS: [Method; 4] = [Method::Colouring, Method::Split, Method::GreedyPc, Method::Optimal];
const DESCRIPTION_CHARS: usize = 500;

/// The start of the plan's partition. A block adds two characters or more, so later tracks never show.
fn description(train: &Train, plan: &Plan) -> String {
    let mut written = 0;
    let shown = plan.tracks().iter().take_while(|cars| {
        let has_room = written < DESCRIPTION_CHARS / 2;
        written += blocks(train, cars).count();
        has_room
    });
    let start = Partition::from_tracks(train, shown);
    shortened(&start.written(train), DESCRIPTION_CHARS)
}

fn distance(tracks: usize, optimum: &Optimum) -> String {
    let (least, most) = (tracks - optimum.plan.track_count().min(tracks), tracks - optimum.lower_bound);
    match most {
        0 => "optimal".into(),
        _ if least == most => {
            format!("{most} above the optimum (+{}%)", (200 * most / optimum.lower_bound).div_ceil(2))
        }
        _ => format!("between {least} and {most} above the optimum"),
    }
}

#[component]
pub(crate) fn Compare(StoreProps { store }: &StoreProps) -> Html {
    let study = &store.run().study;
    // A new study or report is a new allocation while the old one is still held here.
    let sources = (Rc::as_ptr(study), store.search.optimum.as_ref().map(Rc::as_ptr), store.theme.name);
    let cards = use_memo(sources, |_| {
        let optimum = store.optimum();
        let plans: [&Plan; 4] =
            METHODS.map(|method| if method == Method::Optimal { &optimum.plan } else { study.plan(method) });
        let cards = plans.map(|plan| {
            let written = description(&study.train, plan);
            html! {
                <>
                    <p>
                        <strong>{ counted(plan.track_count(), "track") }</strong>
                        { format!(" {}", distance(plan.track_count(), &optimum)) }
                    </p>
                    { still_picture(&sketch::draw(&study.train, plan, &plans, store.theme), written) }
                </>
            }
        });
        (cards, Rc::clone(study), optimum)
    });
    let card = |(method, content): (Method, &Html)| {
        let show = store.with(move |state, _| {
            browser::go_to("app");
            Action::Visit(Link { why: None, ..state.link.with_method(method) })
        });
        html! {
            <li>
                <header><h3>{ method.title() }</h3>{ toggle("Show", store.run().is(method), show) }</header>
                { content.clone() }
            </li>
        }
    };
    html! {
        <section class="card compare" id="compare" tabindex="-1" aria-labelledby="compare-title">
            <h2 id="compare-title">{ "All methods on this train" }</h2>
            <ul>{ for METHODS.into_iter().zip(&cards.0).map(card) }</ul>
        </section>
    }
}
