//! What the shunter does: each pull with its track, and each cut of cars that then rolls.

use yew::prelude::*;

use crate::model::{Car, blocks};
use crate::small_yard::Schedule;
use crate::small_yard::work_list::WorkItem;
use crate::story::Run;
use crate::web::parts::controls::more;
use crate::web::parts::prose::{chip, prose};
use crate::web::parts::work_stages::{WorkStage, stages};
use crate::words::{Argument, msg};

/// The page shows only the start of a long work list. The printable list has all of it.
const MOST_PULLS: usize = 30;
const MOST_CUTS_OF_A_PULL: usize = 40;
const MOST_CHIPS_OF_A_CUT: usize = 4;

pub(super) fn work_list(run: &Run, schedule: &Schedule) -> Html {
    let items = schedule.work_list(run.train());
    let stages: Vec<_> = stages(&items).collect();
    let shown = &stages[..stages.len().min(1 + MOST_PULLS)];
    let is_shortened = shown.len() < stages.len()
        || shown
            .iter()
            .any(|stage| stage.cuts.len() > MOST_CUTS_OF_A_PULL);
    let stage = |stage: &WorkStage<'_>| {
        html! {
            <div class="job">
                <p>{ prose(&stage.order(), None) }</p>
                { for stage.cuts.iter().take(MOST_CUTS_OF_A_PULL).map(|item| cut(run, item)) }
                { more(stage.cuts.len(), MOST_CUTS_OF_A_PULL) }
            </div>
        }
    };
    html! {
        <>
            <h3>{ msg!(work_title) }</h3>
            { for shown.iter().map(stage) }
            if is_shortened {
                <p class="aside">{ msg!(work_shortened) }</p>
            }
        </>
    }
}

fn cut(run: &Run, WorkItem { shunt, cars, .. }: &WorkItem) -> Html {
    let (train, track) = (run.train(), shunt.track());
    let chip_of = |block: &[Car]| chip(train, &run.styles, train.destination_of(block[0]));
    let names = Argument::list(cars.iter().map(|&car| super::name(train, car)));
    html! {
        <span class="block">
            { for blocks(train, cars).take(MOST_CHIPS_OF_A_CUT).map(chip_of) }
            if blocks(train, cars).count() > MOST_CHIPS_OF_A_CUT {
                { "…" }
            }
            <span>
                { msg!(work_cut, cars = names, track) }
            </span>
        </span>
    }
}
