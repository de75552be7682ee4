//! Each track's cars in order, and the outgoing train. Where cars are pulled back, each run's cars.

mod work_list;

use std::rc::Rc;

use yew::prelude::*;

use self::work_list::work_list;
use super::controls::{button, more};
use super::prose::chip;
use crate::model::{Car, Train, blocks};
use crate::story::Run;
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, send};
use crate::words::msg;

/// A large plan is shown this many cars at a time.
const CARS_PER_PAGE: usize = 400;
/// A longer outgoing train ends in "and 12 more".
const OUTGOING_BLOCKS: usize = 100;

#[derive(PartialEq, Properties)]
pub(super) struct TrackTableProps {
    pub run: Rc<Run>,
    pub dispatcher: Dispatcher,
}

#[component]
pub(super) fn TrackTable(TrackTableProps { run, dispatcher }: &TrackTableProps) -> Html {
    use_words();
    let (train, pulls_back) = (run.train(), run.pulls_back());
    let page = use_state(|| 0);
    let last_page = (train.car_count() - 1) / CARS_PER_PAGE;
    let first = last_page.min(*page) * CARS_PER_PAGE;
    let end = train.car_count().min(first + CARS_PER_PAGE);
    let turn_to = |first_car: usize| {
        let page = page.clone();
        Callback::from(move |_| page.set(first_car / CARS_PER_PAGE))
    };

    let order = run.plan.order(train);
    let outgoing = |&k: &_| {
        html! {
            <li class="block">
                { chip(train, &run.styles, k) }
                { format!("×{}", train.cars_of(k).len()) }
            </li>
        }
    };
    html! {
        <section class="card track-table" aria-labelledby="tracks-title">
            <h2 id="tracks-title">
                { msg!(tracks_title, method = run.source.title(), pulls_back) }
            </h2>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{ msg!(tracks_row_heading, pulls_back) }</th>
                        <th scope="col">{ msg!(tracks_cars_heading) }</th>
                    </tr>
                </thead>
                <tbody>{ rows(run, first, end) }</tbody>
            </table>
            if train.car_count() > CARS_PER_PAGE {
                <div class="row">
                    { button(msg!(tracks_earlier), turn_to(first.saturating_sub(1))) }
                    { button(msg!(tracks_later), turn_to(end.min(train.car_count() - 1))) }
                    { msg!(tracks_page, first = first + 1, last = end) }
                </div>
            }
            <p class="aside">
                { msg!(tracks_fullest, cars = run.extent.fullest) }
            </p>
            if let Some(schedule) = &run.schedule && pulls_back {
                { work_list(run, schedule) }
            }
            <div class="row">
                { button(msg!(share_work_list), send(dispatcher, Action::OpenWorkList)) }
            </div>
            <h3>{ msg!(tracks_outgoing) }</h3>
            <ol class="outgoing">{ for order.iter().take(OUTGOING_BLOCKS).map(outgoing) }</ol>
            { more(order.len(), OUTGOING_BLOCKS) }
        </section>
    }
}

/// Draws the rows for the cars from `first` to `end` of the outgoing train.
fn rows(run: &Run, first: usize, end: usize) -> Html {
    let pulls_back = run.pulls_back();
    let groups: Vec<_> = if pulls_back {
        run.routes.iter().map(|routed| &routed.cars).collect()
    } else {
        run.plan.tracks().iter().collect()
    };
    let mut passed = 0;
    let row = |(index, cars): (usize, &Vec<Car>)| {
        let within = |place: usize| place.saturating_sub(passed).min(cars.len());
        let on_page = &cars[within(first)..within(end)];
        passed += cars.len();
        if on_page.is_empty() {
            return None;
        }
        let drawn = blocks(run.train(), on_page).map(|cars| block(run, cars, !pulls_back));
        Some(html! {
            <tr>
                <th scope="row">{ index + 1 }</th>
                <td>{ for drawn }</td>
            </tr>
        })
    };
    groups.into_iter().enumerate().filter_map(row).collect()
}

fn block(run: &Run, cars: &[Car], marks_splits: bool) -> Html {
    let train = run.train();
    let destination = train.destination_of(cars[0]);
    let (late, early) = run.tracks_of(destination);
    let is_split = marks_splits && late != early;
    let names: Vec<_> = cars.iter().map(|&car| name(train, car)).collect();
    html! {
        <span class={classes!("block", is_split.then_some("split"))}>
            { chip(train, &run.styles, destination) }
            <span class="cars">{ names.join(", ") }</span>
            if is_split {
                <small>{ msg!(tracks_split) }</small>
            }
        </span>
    }
}

fn name(train: &Train, car: Car) -> String {
    train
        .car_name(car)
        .map_or_else(|| car.to_string(), str::to_owned)
}
