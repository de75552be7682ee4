//! "Why not fewer?", from laps to weights, one idea a beat.

use std::rc::Rc;

use super::script::Script;
use crate::model::Destination;
use crate::scene::{Form, Picture};
use crate::solve::Method;
use crate::solve::bound::Weighing;
use crate::solve::optimal::{Optimum, Proof};
use crate::story::{Exhibit, Run, Source, Spotlight, Study};
use crate::words::msg;

fn exhibit(exhibit: Exhibit) -> Spotlight {
    Spotlight { exhibit: Some(exhibit), ..Spotlight::default() }
}

pub(crate) fn script(study: &Rc<Study>, optimum: &Optimum) -> Script {
    let run =
        Rc::new(Run::new(Rc::clone(study), Source::Method(Method::Optimal), Some(optimum.plan.clone())));
    let (train, tracks, bound) = (run.train(), run.plan.track_count(), optimum.lower_bound);
    let mut script = Script::new(&run, msg!(proof_section_laps), &[Picture::Intervals]);
    script.at_plan(&run).in_form(Form::Laps).say(msg!(proof_laps, tracks), Spotlight::default());
    if tracks == 1 {
        script.section(msg!(proof_section_result)).say(msg!(proof_one_track), Spotlight::default());
        return script;
    }

    let circle = msg!(proof_circle, tracks, joints = tracks - 1);
    script.section(msg!(proof_section_circle)).say(circle, exhibit(Exhibit::Circle));

    script.section(msg!(proof_section_cover));
    let is_split = |k: &Destination| run.tracks_of(*k).0 != run.tracks_of(*k).1;
    if let Some(k) = train.destinations().find(|k| !is_split(k) && train.cars_of(*k).len() > 1) {
        script.say(msg!(proof_cover_whole, destination = train.name(k)), exhibit(Exhibit::Cover(k)));
    }
    if let Some(k) = train.destinations().find(is_split) {
        script.say(msg!(proof_cover_split, destination = train.name(k)), exhibit(Exhibit::Cover(k)));
    }

    let (car, omega) = (study.clique.car, study.clique.members.len());
    let by_count = (omega + 1).div_ceil(2);
    let counted = Spotlight { lit: study.clique.members.clone(), ..exhibit(Exhibit::Count) };
    script.section(msg!(proof_section_count)).say(msg!(proof_count, car, omega, bound = by_count), counted);

    let conclusion = match &optimum.proof {
        _ if bound == by_count => msg!(proof_count_suffices, bound),
        Proof::Weights(weights) => {
            weigh(&mut script, &run, weights.as_slice().into(), by_count);
            msg!(proof_weights_suffice, bound)
        }
        Proof::Subsets => msg!(proof_by_subsets, tracks = bound - 1),
        Proof::Branching => msg!(proof_by_branching, tracks = bound - 1),
    };
    let plan =
        if optimum.is_proven() { msg!(proof_optimal, tracks) } else { msg!(proof_open, bound, tracks) };
    script.section(msg!(proof_section_result)).say(conclusion.then(plan), Spotlight::default());
    script
}

/// With the order given, the laps are the whole proof.
pub(crate) fn of_order(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let mut script = Script::new(run, msg!(proof_section_laps), &[Picture::Intervals]);
    script
        .at_plan(run)
        .in_form(Form::Laps)
        .say(msg!(proof_laps, tracks = run.plan.track_count()), Spotlight::default());
    why_so_many_laps(&mut script, run, optimum);
    script
}

pub(super) fn why_so_many_laps(script: &mut Script, ordered: &Run, optimum: &Optimum) {
    let (train, laps) = (ordered.train(), ordered.plan.track_count());
    let needs_new_lap = |pair: &&[_]| ordered.tracks_of(pair[0]).1 < ordered.tracks_of(pair[1]).1;
    if let Some(&[done, next]) = ordered.plan.order(train).windows(2).find(needs_new_lap) {
        script
            .say(msg!(beat_new_lap, done = train.name(done), next = train.name(next)), Spotlight::default());
    }
    let fewest = msg!(beat_fewest_laps, laps);
    let cost = laps.saturating_sub(optimum.plan.track_count());
    script.say(
        if optimum.is_proven() { fewest.then(msg!(beat_order_cost, cost)) } else { fewest },
        Spotlight::default(),
    );
}

fn weigh(script: &mut Script, run: &Run, weights: Rc<[u32]>, by_count: usize) {
    let Some(weighing) = Weighing::new(run.train(), &weights) else { return };
    let (total, at_joint, needed) = (weighing.total, weighing.at_zero, weighing.needed());
    let offered = msg!(proof_weights, bound = by_count, total, at_joint);
    script.section(msg!(proof_section_weights)).say(offered, exhibit(Exhibit::Weights(Rc::clone(&weights))));

    // The clearest example both skips and passes some weight.
    let gap = |k: Destination| weighing.heaviest[k.index()].weight;
    let k = run.train().destinations().find(|&k| (1..total).contains(&gap(k))).unwrap_or(Destination::at(0));
    let ledger = exhibit(Exhibit::Ledger(weights));
    let row =
        msg!(proof_row, destination = run.train().name(k), gap = gap(k), total, passed = total - gap(k));
    script.say(row, ledger.clone());
    let tracks = weighing.bound() - 1;
    let room = (tracks as u64 * total).saturating_sub(at_joint);
    script.say(msg!(proof_sum, needed, tracks, total, at_joint, room), ledger);
}
