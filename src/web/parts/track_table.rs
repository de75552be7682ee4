//! Each track's cars in order, and the outgoing train.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{button, more};
use super::prose::chip;
use crate::model::blocks;
use crate::model::{Car, Track};
use crate::story::Run;

/// A large plan is shown this many cars at a time.
const CARS_PER_PAGE: usize = 400;
const OUTGOING_BLOCKS: usize = 100;

#[derive(Properties)]
pub(crate) struct TrackTableProps {
    pub run: Rc<Run>,
}

impl PartialEq for TrackTableProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run)
    }
}

#[component]
pub(crate) fn TrackTable(TrackTableProps { run }: &TrackTableProps) -> Html {
    let train = run.train();
    let page = use_state(|| 0);
    let first = (*page * CARS_PER_PAGE).min((train.car_count() - 1) / CARS_PER_PAGE * CARS_PER_PAGE);
    let end = train.car_count().min(first + CARS_PER_PAGE);
    let turn_to = |first_car: usize| {
        let page = page.clone();
        Callback::from(move |_| page.set(first_car / CARS_PER_PAGE))
    };

    let mut passed = 0;
    let rows = run.plan.tracks().iter().enumerate().filter_map(|(index, cars)| {
        let on_page =
            &cars[first.saturating_sub(passed).min(cars.len())..end.saturating_sub(passed).min(cars.len())];
        passed += cars.len();
        (!on_page.is_empty()).then(|| {
            html! {
                <tr>
                    <th scope="row">{ Track::at(index).to_string() }</th>
                    <td>{ for blocks(train, on_page).map(|cars| block(run, cars)) }</td>
                </tr>
            }
        })
    });
    let rows: Html = rows.collect();
    let order = run.plan.order(train);
    let outgoing = |&k: &_| {
        html! {
            <li class="block">{ chip(train, &run.looks, k) }{ format!("×{}", train.cars_of(k).len()) }</li>
        }
    };
    html! {
        <section class="card track-table" aria-labelledby="tracks-title">
            <h2 id="tracks-title">{ format!("{}: the tracks", run.source.title()) }</h2>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{ "Track" }</th>
                        <th scope="col">{ "Its destinations and their cars, in order" }</th>
                    </tr>
                </thead>
                <tbody>{ rows }</tbody>
            </table>
            if train.car_count() > CARS_PER_PAGE {
                <div class="row">
                    { button("Earlier", turn_to(first.saturating_sub(1))) }
                    { button("Later", turn_to(end.min(train.car_count() - 1))) }
                    { format!("Cars {} to {end} of the outgoing train", first + 1) }
                </div>
            }
            <h3>
                { "Outgoing train" }
            </h3>
            <ol class="outgoing">{ for order.iter().take(OUTGOING_BLOCKS).map(outgoing) }</ol>
            { more(order.len(), OUTGOING_BLOCKS) }
        </section>
    }
}

fn block(run: &Run, cars: &[Car]) -> Html {
    let train = run.train();
    let destination = train.destination_of(cars[0]);
    let (late, early) = run.tracks_of(destination);
    let names: Vec<_> =
        cars.iter().map(|&car| train.car_name(car).map_or_else(|| car.to_string(), str::to_owned)).collect();
    html! {
        <span class={classes!("block", (late != early).then_some("split"))}>
            { chip(train, &run.looks, destination) }
            <span class="cars">{ names.join(", ") }</span>
            if late != early { <small>{ "split" }</small> }
        </span>
    }
}
