//! The method's pseudocode with its current line, and its variables.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{chip, more};
use crate::model::{Destination, Pseudochain, Train};
use crate::solve::Method;
use crate::solve::trace::Step;
use crate::story::pseudocode::{listing, lit_lines};
use crate::story::{Moment, Still, Words};
use crate::words::{counted, shortened};

const CHIPS: usize = 16;
const TRIPLES: usize = 3;
const ROWS: usize = 12;

#[derive(PartialEq, Properties)]
pub(crate) struct MethodProps {
    pub still: Rc<Still>,
}

#[component]
pub(crate) fn MethodPanel(MethodProps { still }: &MethodProps) -> Html {
    let (source, train) = (still.run.source, still.train());
    let lit = lit_lines(source, still.moment());
    let line = |&(number, text): &(u8, &'static str)| {
        let is_lit = lit.as_ref().is_some_and(|lit| lit.contains(&number));
        html! { <li aria-current={is_lit.then_some("step")}><span>{ number }</span>{ text }</li> }
    };
    let visited: Vec<_> = train.destinations().filter(|k| still.board.is_visited[k.index()]).collect();
    html! {
        <section class="method card" aria-label="Pseudocode and state" tabindex="0">
            <h2>{ source.title() }</h2>
            <ol class="pseudocode">{ for listing(source).iter().map(line) }</ol>
            <dl class="state">
                if still.run.is(Method::GreedyPc) {
                    <dt>{ "Q" }</dt>
                    <dd>{ chips(train, &still.run.study.pool_members) }</dd>
                    <dt>{ "T" }</dt>
                    <dd>{ triples(still) }</dd>
                }
                <dt>
                    { "visited" }
                </dt>
                <dd>{ chips(train, &visited) }</dd>
                { pseudochains(still) }
            </dl>
        </section>
    }
}

fn chips(train: &Train, destinations: &[Destination]) -> Html {
    html! {
        <>
            if destinations.is_empty() { { "none" } }
            { for destinations.iter().take(CHIPS).map(|&k| chip(train, k)) }
            { more(destinations.len(), CHIPS) }
        </>
    }
}

/// The size of T, and the triples that come next.
fn triples(still: &Still) -> String {
    let (list, words) = (still.triples(), Words(still.train()));
    let count = list.count();
    let next: Vec<_> = match still.moment() {
        _ if count == 0 => return "empty".into(),
        Moment::Method(Step::AddTriple(triple, _)) => list.after(triple).take(TRIPLES).collect(),
        Moment::Method(Step::RefuseTriples { before, .. }) => before
            .into_iter()
            .flat_map(|next| [next].into_iter().chain(list.after(next)))
            .take(TRIPLES)
            .collect(),
        _ => list.iter().take(TRIPLES).collect(),
    };
    let next: Vec<_> = next.into_iter().map(|triple| words.triple(triple).replace(", ", ",")).collect();
    format!("{}{}{}", counted(count, "triple"), if next.is_empty() { "" } else { ", next " }, next.join(" "))
}

/// The latest ones, if there are many.
fn pseudochains(still: &Still) -> Html {
    let all = still.board.pseudochains.iter().enumerate();
    let row = |(index, pseudochain): (usize, &Pseudochain)| {
        html! {
            <>
                <dt>{ still.row_name(index) }</dt>
                <dd>{ shortened(&pseudochain.written(still.train()), 300) }</dd>
            </>
        }
    };
    all.skip(still.board.pseudochains.len().saturating_sub(ROWS)).map(row).collect()
}
