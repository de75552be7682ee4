//! What the shunter does: each pull with its track, and each cut of cars that then rolls.

use yew::prelude::*;

use crate::model::{Car, Track, blocks};
use crate::small_yard::position::{Position, Shunt};
use crate::story::{Moment, Phase, Run};
use crate::web::parts::controls::more;
use crate::web::parts::prose::chip;
use crate::words::{Argument, Message, msg};

const MOST_PULLS: usize = 30;
const MOST_CUTS_OF_A_PULL: usize = 40;
const MOST_CHIPS_OF_A_CUT: usize = 4;

/// The roll-in or a pull.
struct Job {
    order: Message,
    /// The cars that go over the hump, each with the track that it rolls to.
    rolled: Vec<(Car, Track)>,
}

impl Job {
    fn cuts(&self) -> impl Iterator<Item = &[(Car, Track)]> {
        self.rolled.chunk_by(|(_, track), (_, next_track)| track == next_track)
    }
}

fn jobs(run: &Run) -> Vec<Job> {
    let mut position = Position::after(run.train(), run.extent.tracks, &[]);
    let (mut jobs, mut job) = (Vec::new(), Job { order: msg!(work_roll_in), rolled: Vec::new() });
    for moment in &run.moments {
        let Moment::Shunt(shunt) = *moment else { continue };
        let mut begin = |order| jobs.push(std::mem::replace(&mut job, Job { order, rolled: Vec::new() }));
        match shunt {
            Shunt::Back(track) => begin(msg!(work_back, track)),
            Shunt::Out(track) => begin(msg!(work_out, track, cars = position.tracks[track.index()].len())),
            Shunt::Send(track) => job.rolled.push((position.lead[0], track)),
        }
        position.apply(shunt);
    }
    jobs.push(job);
    jobs
}

pub(super) fn work_list(run: &Run) -> Html {
    let jobs = jobs(run);
    let shown = &jobs[..jobs.len().min(1 + MOST_PULLS)];
    let is_shortened =
        shown.len() < jobs.len() || shown.iter().any(|job| job.cuts().count() > MOST_CUTS_OF_A_PULL);
    let item = |(number, job): (usize, &Job)| {
        let phase = if number == 0 { Phase::RollIn } else { Phase::Pull(number) };
        html! {
            <div class="job">
                <p><b>{ phase.title() }</b>{ " · " }{ job.order.clone() }</p>
                { for job.cuts().take(MOST_CUTS_OF_A_PULL).map(|cars| cut(run, cars)) }
                { more(job.cuts().count(), MOST_CUTS_OF_A_PULL) }
            </div>
        }
    };
    html! {
        <>
            <h3>{ msg!(work_title) }</h3>
            { for shown.iter().enumerate().map(item) }
            if is_shortened { <p class="aside">{ msg!(work_shortened) }</p> }
        </>
    }
}

fn cut(run: &Run, rolled: &[(Car, Track)]) -> Html {
    let (train, track) = (run.train(), rolled[0].1);
    let cars: Vec<_> = rolled.iter().map(|&(car, _)| car).collect();
    let chip_of = |block: &[Car]| chip(train, &run.looks, train.destination_of(block[0]));
    let names = Argument::list(cars.iter().map(|&car| super::name(train, car)));
    html! {
        <span class="block">
            { for blocks(train, &cars).take(MOST_CHIPS_OF_A_CUT).map(chip_of) }
            if blocks(train, &cars).count() > MOST_CHIPS_OF_A_CUT { { "…" } }
            <span>{ msg!(work_cut, cars = names, track) }</span>
        </span>
    }
}
