//! What the shunter does: each pull with its track, and each cut of cars that then rolls.

use yew::prelude::*;

use crate::model::{Car, blocks};
use crate::small_yard::Schedule;
use crate::small_yard::position::Shunt;
use crate::small_yard::work_list::WorkItem;
use crate::story::{Phase, Run};
use crate::web::parts::controls::more;
use crate::web::parts::prose::chip;
use crate::words::{Argument, msg};

const MOST_PULLS: usize = 30;
const MOST_CUTS_OF_A_PULL: usize = 40;
const MOST_CHIPS_OF_A_CUT: usize = 4;

pub(super) fn work_list(run: &Run, schedule: &Schedule) -> Html {
    let items = schedule.work_list(run.train());
    // The roll-in, and then each pull with the cuts that follow it.
    let stages: Vec<_> = items.chunk_by(|_, next| !next.shunt.is_pull()).collect();
    let shown = &stages[..stages.len().min(1 + MOST_PULLS)];
    let is_shortened =
        shown.len() < stages.len() || shown.iter().any(|stage| cuts(stage).len() > MOST_CUTS_OF_A_PULL);
    html! {
        <>
            <h3>{ msg!(work_title) }</h3>
            { for shown.iter().enumerate().map(|(number, items)| stage(run, number, items)) }
            if is_shortened { <p class="aside">{ msg!(work_shortened) }</p> }
        </>
    }
}

fn cuts(stage: &[WorkItem]) -> &[WorkItem] {
    if stage[0].shunt.is_pull() { &stage[1..] } else { stage }
}

fn stage(run: &Run, number: usize, items: &[WorkItem]) -> Html {
    let (phase, order) = match items[0].shunt {
        Shunt::Send(_) => (Phase::RollIn, msg!(work_roll_in)),
        Shunt::Back(track) => (Phase::Pull(number), msg!(work_back, track)),
        Shunt::Out(track) => (Phase::Pull(number), msg!(work_out, track, cars = items[0].cars.len())),
    };
    html! {
        <div class="job">
            <p><b>{ phase.title() }</b>{ " · " }{ order }</p>
            { for cuts(items).iter().take(MOST_CUTS_OF_A_PULL).map(|item| cut(run, item)) }
            { more(cuts(items).len(), MOST_CUTS_OF_A_PULL) }
        </div>
    }
}

fn cut(run: &Run, WorkItem { shunt, cars, .. }: &WorkItem) -> Html {
    let (train, track) = (run.train(), shunt.track());
    let chip_of = |block: &[Car]| chip(train, &run.looks, train.destination_of(block[0]));
    let names = Argument::list(cars.iter().map(|&car| super::name(train, car)));
    html! {
        <span class="block">
            { for blocks(train, cars).take(MOST_CHIPS_OF_A_CUT).map(chip_of) }
            if blocks(train, cars).count() > MOST_CHIPS_OF_A_CUT { { "…" } }
            <span>{ msg!(work_cut, cars = names, track) }</span>
        </span>
    }
}
