//! The method's pseudocode with its current line, and its variables.

use std::ops::RangeInclusive;
use std::rc::Rc;

use yew::prelude::*;

use super::controls::more;
use super::prose::{chip, prose};
use crate::model::{Destination, Pseudochain, Track};
use crate::solve::description::{Narration, PseudocodeLine};
use crate::solve::walk::Walk;
use crate::story::{Illustration, Run, Source, StepState, triples};
use crate::web::language::use_words;
use crate::words::{Message, msg};

/// The panel lists only this many destinations and pseudochains, so that it keeps its height.
const MOST_CHIPS: usize = 16;
const MOST_PSEUDOCHAINS: usize = 8;

#[derive(PartialEq, Properties)]
pub(crate) struct MethodProps {
    pub step_state: Rc<StepState>,
}

#[component]
pub(crate) fn MethodPanel(MethodProps { step_state }: &MethodProps) -> Html {
    use_words();
    html! {
        <section class="method card" aria-label={msg!(method_panel)} tabindex="0">
            { rule_table(step_state) }
            <Listing source={step_state.run.source} lit={step_state.lit_lines()} />
            { variables(step_state) }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ListingProps {
    source: Source,
    lit: Option<RangeInclusive<u8>>,
}

#[component]
fn Listing(ListingProps { source, lit }: &ListingProps) -> Html {
    use_words();
    let pseudocode = source.description().pseudocode;
    let line = |(number, depth, text): &PseudocodeLine| {
        let indent = "  ".repeat(*depth);
        let is_lit = lit.as_ref().is_some_and(|lit| lit.contains(number));
        html! {
            <li aria-current={is_lit.then_some("step")}>
                <span>{ number }</span>
                { indent }
                { text.clone() }
            </li>
        }
    };
    html! {
        <>
            <h2>
                <span>{ source.title() }</span>
                if let Some(remark) = &pseudocode.remark {
                    <small>{ remark.clone() }</small>
                }
            </h2>
            <ol class="pseudocode">{ for pseudocode.lines.iter().map(line) }</ol>
        </>
    }
}

/// Draws the best candidates of a rule's decision, with the values that its formula makes use of.
fn rule_table(step_state: &StepState) -> Option<Html> {
    let Some(Illustration::Walks(walks)) = &step_state.highlights.illustration else {
        return None;
    };
    let (table, run) = (walks.rule_table()?, &step_state.run);
    let row = |(walk, (values, result)): (&Walk, &(Vec<usize>, Message))| {
        html! {
            <tr aria-current={(Some(*walk) == walks.taken).then_some("true")}>
                <th scope="row">{ chip(run.train(), &run.styles, walk.destination) }</th>
                <td><b>{ result.clone() }</b></td>
                { for values.iter().map(|value| html! { <td>{ value }</td> }) }
            </tr>
        }
    };
    let name_heading = |name: &&str| html! { <th scope="col"><code>{ *name }</code></th> };
    Some(html! {
        <div class="candidates scrolls" role="group" aria-labelledby="candidates" tabindex="0">
            <table>
                <caption id="candidates">{ msg!(rule_candidates) }</caption>
                <thead>
                    <tr>
                        <td />
                        <th scope="col">{ msg!(heading_value) }</th>
                        { for table.names.iter().map(name_heading) }
                    </tr>
                </thead>
                <tbody>{ for walks.compared.iter().zip(&table.rows).map(row) }</tbody>
            </table>
        </div>
    })
}

fn variable(name: String, value: Html) -> Html {
    html! {
        <>
            <dt>{ name }</dt>
            <dd>{ value }</dd>
        </>
    }
}

fn variables(step_state: &StepState) -> Html {
    let (run, rows) = (&*step_state.run, &step_state.method_state.pseudochains);
    if run.narration() == Narration::Walks {
        let mut order = run.plan.order(run.train());
        order.retain(|k| step_state.method_state.is_visited[k.index()]);
        return html! {
            <dl class="state">{ variable(msg!(tag_order).to_string(), chips(run, &order)) }</dl>
        };
    }
    let visited: Vec<_> = run
        .train()
        .destinations()
        .filter(|k| step_state.method_state.is_visited[k.index()])
        .collect();
    let row = |(index, pseudochain): (usize, &Pseudochain)| {
        let name = if run.narration() == Narration::WholeDestinations {
            run.row_name(Track::at(index))
        } else {
            msg!(row_name, row = index + 1)
        };
        let text = triples::written_pseudochain(run.train(), pseudochain);
        variable(name.to_string(), prose(&msg!(notation, text), Some(run)))
    };
    let first_listed = rows.len().saturating_sub(MOST_PSEUDOCHAINS);
    html! {
        <dl class="state">
            if run.narration() == Narration::Pseudochains {
                { variable("Q".into(), chips(run, &run.facts.pool_members)) }
            }
            { variable(msg!(tag_visited).to_string(), chips(run, &visited)) }
            // If there are many pseudochains, only the latest are listed.
            { for rows.iter().enumerate().skip(first_listed).map(row) }
        </dl>
    }
}

fn chips(run: &Run, destinations: &[Destination]) -> Html {
    html! {
        <>
            if destinations.is_empty() {
                { msg!(none_yet) }
            }
            { for destinations.iter().take(MOST_CHIPS).map(|&k| chip(run.train(), &run.styles, k)) }
            { more(destinations.len(), MOST_CHIPS) }
        </>
    }
}
