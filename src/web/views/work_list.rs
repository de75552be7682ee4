//! The work list to print: a table for the roll-in and for each pull, with a row for every car that
//! rolls.

use std::ops::Range;

use yew::prelude::*;

use super::handout::print_button;
use crate::link::View;
use crate::model::{Car, Train};
use crate::small_yard::work_list::{WorkItem, listed};
use crate::web::parts::controls::link;
use crate::web::parts::work_stages::{WorkStage, stages};
use crate::web::state::Store;
use crate::words::msg;

/// A longer list comes in parts, because it would take too much of a browser's memory.
const ROWS_PER_PART: usize = 3000;

#[derive(PartialEq, Properties)]
pub(super) struct WorkListProps {
    pub store: Store,
    pub part: usize,
}

#[component]
pub(super) fn WorkList(WorkListProps { store, part }: &WorkListProps) -> Html {
    let (run, train) = (store.run(), store.run().train());
    let items = use_memo(run.clone(), |_| {
        store
            .sorting()
            .map(|sorting| sorting.schedule.work_list(train))
            .unwrap_or_default()
    });
    let back = link(
        store,
        msg!(handout_back),
        store.link.in_view(View::Solve),
        false,
    );
    // A pull-out has no cuts but counts as one row, so that it belongs to exactly one part.
    let rows_of = |stage: &WorkStage<'_>| {
        stage
            .cuts
            .iter()
            .map(|cut| cut.cars.len())
            .sum::<usize>()
            .max(1)
    };
    let parts = stages(&items)
        .map(|stage| rows_of(&stage))
        .sum::<usize>()
        .div_ceil(ROWS_PER_PART);
    let part = (*part).min(parts.saturating_sub(1));
    let (mut tables, mut passed) = (Vec::new(), 0);
    for stage in stages(&items) {
        let within = |row: usize| row.saturating_sub(passed).min(rows_of(&stage));
        let rows = within(part * ROWS_PER_PART)..within((part + 1) * ROWS_PER_PART);
        passed += rows_of(&stage);
        if !rows.is_empty() {
            tables.push(table(train, &stage, rows));
        }
    }
    let to_part = |text, part| link(store, text, store.link.in_view(View::WorkList(part)), false);
    let order = run.plan.order(train).into_iter().map(|k| train.label(k));
    let figures = msg!(
        work_figures,
        cars = train.car_count(),
        tracks = run.extent.tracks,
        pulls = run.pulls().len(),
        rolls = run.rolls()
    );
    html! {
        <div class="screen document">
            <div class="paper">
                <div class="row unprinted">
                    { print_button(true) }
                    { back }
                    if part > 0 {
                        { to_part(msg!(tracks_earlier), part - 1) }
                    }
                    if part + 1 < parts {
                        { to_part(msg!(tracks_later), part + 1) }
                    }
                </div>
                <section class="sheet work-list">
                    <h2>
                        { msg!(work_title) }
                        if parts > 1 {
                            <small>{ msg!(work_part, part = part + 1, parts) }</small>
                        }
                    </h2>
                    <p>{ figures }</p>
                    if let Some(note) = store.yard().station_note() {
                        <p>{ note }</p>
                    }
                    { for tables }
                    if part + 1 == parts {
                        <p>{ msg!(work_outgoing, order = listed(order)) }</p>
                    }
                </section>
            </div>
        </div>
    }
}

/// Draws one stage. A browser repeats a table's head on every printed page, so the head says
/// "continued". On the page where the stage begins, the caption covers that word.
fn table(train: &Train, stage: &WorkStage<'_>, rows: Range<usize>) -> Html {
    let has_names = train.car_name(Car::at(0)).is_some();
    let row = |(cut, car): (&WorkItem, Car)| {
        html! {
            <tr class={(car == cut.cars[0]).then_some("cut")}>
                <th scope="row">{ cut.number }</th>
                <td class="track">{ cut.shunt.track().to_string() }</td>
                <td>{ car.to_string() }</td>
                if has_names {
                    <td class="car">{ train.car_name(car) }</td>
                }
                <td>
                    { train.label_of(car) }
                </td>
            </tr>
        }
    };
    let rolled = stage
        .cuts
        .iter()
        .flat_map(|cut| cut.cars.iter().map(move |&car| (cut, car)));
    let continued = msg!(work_continued, title = stage.title());
    let heading = if rows.start == 0 {
        stage.order()
    } else {
        continued.clone()
    };
    html! {
        <table>
            <caption class="order">{ heading }</caption>
            if !stage.cuts.is_empty() {
                <thead>
                    <tr class="continued">
                        <td colspan={(4 + usize::from(has_names)).to_string()}>{ continued }</td>
                    </tr>
                    <tr>
                        <th scope="col">{ msg!(work_column_cut) }</th>
                        <th scope="col">{ msg!(work_column_track) }</th>
                        <th scope="col">{ msg!(work_column_position) }</th>
                        if has_names {
                            <th scope="col">{ msg!(work_column_car) }</th>
                        }
                        <th scope="col">
                            { msg!(work_column_destination) }
                        </th>
                    </tr>
                </thead>
            }
            <tbody>
                { for rolled.skip(rows.start).take(rows.len()).map(row) }
            </tbody>
        </table>
    }
}
