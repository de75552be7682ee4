//! "Why not fewer?", from laps to weights, one idea a beat.

use std::rc::Rc;

use super::script::{Purpose, Script};
use crate::model::{Car, Destination, Train, tracks_forced_by};
use crate::scene::{Form, Picture};
use crate::solve::bound::Weighing;
use crate::solve::optimal::{Optimum, Proof};
use crate::story::{CircleIllustration, Explanation, Highlights, Illustration, Phase, Run};
use crate::words::{Message, msg};

/// It begins on the plan of `shown`, and turns to the best one if that has fewer tracks.
pub(crate) fn script(shown: &Rc<Run>, optimum: &Optimum) -> Script {
    let (own, best) = (shown.plan.track_count(), optimum.plan.track_count());
    let in_one_pass = |plan| Run::optimal(&shown.facts, plan);
    let mut run = in_one_pass(shown.plan.clone());
    let mut script = Script::new(&run, msg!(proof_section_laps), &[Picture::Intervals]);
    script
        .at_plan(&run)
        .in_form(Form::Laps)
        .say(msg!(proof_laps, tracks = own), Highlights::default());
    if best < own {
        let method = shown.source.title();
        script.annotate(msg!(note_laps_by, method = method.clone(), laps = own));
        run = in_one_pass(optimum.plan.clone());
        script
            .at_plan(&run)
            .say(msg!(proof_turn, method, own, best), Highlights::default());
        script.annotate(msg!(note_best_laps, own, best));
    }
    if run.plan.track_count() == 1 {
        script
            .section(msg!(proof_section_result))
            .say(msg!(proof_one_track), Highlights::default());
        return script;
    }
    wind_round_circle(&mut script, &run);
    let by_count = count_at_one_car(&mut script, &run);

    let (bound, tracks) = (optimum.lower_bound, run.plan.track_count());
    match &optimum.proof {
        _ if bound == by_count => {}
        Proof::Weights(weights) => weigh(&mut script, &run, &weights.as_slice().into(), by_count),
        Proof::Subsets => {
            try_everything(
                &mut script,
                &run,
                bound,
                msg!(proof_by_subsets, tracks = bound - 1),
            );
        }
        Proof::Branching => {
            try_everything(
                &mut script,
                &run,
                bound,
                msg!(proof_by_branching, tracks = bound - 1),
            );
        }
    }
    let plan = if bound == tracks {
        msg!(proof_optimal, tracks)
    } else {
        msg!(proof_open, bound, tracks)
    };
    script
        .section(msg!(proof_section_result))
        .say(msg!(proof_bound, bound).then(plan), Highlights::default());
    script.annotate(msg!(
        note_bound_and_plan,
        bound,
        tracks,
        is_optimal = bound == tracks
    ));
    script
}

fn wind_round_circle(script: &mut Script, run: &Run) {
    let (train, tracks) = (run.train(), run.plan.track_count());
    script.section(msg!(proof_section_circle));
    script.say(
        msg!(proof_circle, tracks, joints = tracks - 1),
        Highlights::showing(CircleIllustration::Laps),
    );
    let is_split = |k: &Destination| run.tracks_of(*k).0 != run.tracks_of(*k).1;
    if let Some(k) = train
        .destinations()
        .find(|k| !is_split(k) && train.cars_of(*k).len() > 1)
    {
        script.say(
            msg!(proof_cover_whole, destination = train.name(k)),
            Highlights::showing(CircleIllustration::Cover(k)),
        );
    }
    if let Some(k) = train.destinations().find(is_split) {
        script.say(
            msg!(proof_cover_split, destination = train.name(k)),
            Highlights::showing(CircleIllustration::Cover(k)),
        );
    }
}

/// The destinations over `car`, on one lap fewer than they need.
pub(super) fn on_too_few_laps(train: &Train, car: Car) -> Highlights {
    Highlights {
        lit: train.covering(car),
        ..Highlights::showing(CircleIllustration::TooFewLaps(car))
    }
}

/// Gives the best bound that one car can.
fn count_at_one_car(script: &mut Script, run: &Rc<Run>) -> usize {
    let (train, car, members) = (run.train(), run.facts.clique.car, &run.facts.clique.members);
    let (omega, bound) = (members.len(), tracks_forced_by(members.len()));
    let passes = Highlights {
        lit: members.clone(),
        ..Highlights::showing(CircleIllustration::Passes(car))
    };
    script
        .section(msg!(proof_section_count))
        .say(msg!(proof_count, car, omega), passes);
    if bound > 1 {
        let too_few = msg!(
            proof_too_few_laps,
            laps = bound - 1,
            passes = 2 * bound - 3,
            omega,
            bound
        );
        script.say(too_few, on_too_few_laps(train, car));
    }
    let run = Rc::clone(run);
    script.let_pick(Purpose::PickCar, move |picks| {
        let train = run.train();
        let picked = picks
            .first()
            .copied()
            .filter(|&index| index < train.car_count());
        let car = Car::at(picked.unwrap_or(car.index() / 2));
        let omega = train.covering(car).len();
        let tracks = tracks_forced_by(omega);
        let (count, is_best) = (
            msg!(proof_picked, car, omega, bound = tracks),
            tracks == bound,
        );
        let verdict = if is_best {
            msg!(proof_picked_best)
        } else {
            msg!(proof_picked_weaker)
        };
        let note = Some(msg!(
            note_picked_car,
            bound = msg!(circle_at_least, tracks),
            is_best
        ));
        Explanation::new(
            msg!(proof_pick).then(count).then(verdict),
            Highlights {
                note,
                ..on_too_few_laps(train, car)
            },
        )
    });
    bound
}

fn try_everything(script: &mut Script, run: &Run, bound: usize, caption: Message) {
    // While the bounds are apart, the plan's last lap is not the one that is known to be needed.
    let illustration = (bound == run.plan.track_count()).then_some(Illustration::LastLap);
    script.section(msg!(proof_section_search)).say(
        caption,
        Highlights {
            illustration,
            ..Highlights::default()
        },
    );
}

/// With the order given, the laps are the whole proof.
pub(crate) fn of_order(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let mut script = Script::new(run, msg!(proof_section_laps), &[Picture::Intervals]);
    script.at_plan(run).in_form(Form::Laps).say(
        msg!(proof_laps, tracks = run.plan.track_count()),
        Highlights::default(),
    );
    why_so_many_laps(&mut script, run, optimum);
    whole_tracks_only(&mut script, run);
    script
}

pub(super) fn why_so_many_laps(script: &mut Script, ordered: &Run, optimum: &Optimum) {
    let (train, laps) = (ordered.train(), ordered.plan.track_count());
    let needs_new_lap = |pair: &&[_]| ordered.tracks_of(pair[0]).1 < ordered.tracks_of(pair[1]).1;
    if let Some(&[done, next]) = ordered.plan.order(train).windows(2).find(needs_new_lap) {
        let (caption, car) = (
            msg!(
                beat_new_lap,
                done = train.name(done),
                next = train.name(next)
            ),
            train.first(next),
        );
        script.say(
            caption,
            Highlights::showing(Illustration::GoneBy(vec![car])),
        );
        script.annotate(msg!(note_gone_by, name = ordered.styles.label(next), car));
    }
    let fewest = msg!(beat_fewest_laps, laps);
    let cost = laps.saturating_sub(optimum.plan.track_count());
    script.say(
        if optimum.is_proven() {
            fewest.then(msg!(beat_order_cost, cost))
        } else {
            fewest
        },
        lap_breaks(ordered),
    );
    if optimum.is_proven() {
        script.annotate(msg!(note_order_cost, laps, free = laps - cost));
    }
}

/// The cars for which a lap had to begin, unless they are too many to tell apart.
pub(super) fn lap_breaks(ordered: &Run) -> Highlights {
    const MOST_LAPS: usize = 12;
    let laps = Some(ordered.plan.tracks())
        .filter(|laps| laps.len() <= MOST_LAPS)
        .unwrap_or_default();
    Highlights::showing(Illustration::GoneBy(
        laps.iter().skip(1).map(|lap| lap[0]).collect(),
    ))
}

/// Why a course on data structures gets a smaller answer to what looks like the same puzzle.
pub(super) fn whole_tracks_only(script: &mut Script, ordered: &Run) {
    script
        .section(Phase::PullOut.title())
        .showing(&[Picture::Yard, Picture::Intervals])
        .in_form(Form::ByTrack);
    script
        .after(ordered.start_of(Phase::PullOut))
        .say(msg!(beat_whole_tracks), Highlights::default());
    script.annotate(msg!(note_whole_tracks));
}

fn weigh(script: &mut Script, run: &Run, weights: &Rc<[u32]>, by_count: usize) {
    let Some(weighing) = Weighing::new(run.train(), weights) else {
        return;
    };
    let (total, at_joint, needed) = (weighing.total, weighing.at_zero, weighing.needed());
    let offered = msg!(proof_weights, bound = by_count, total, at_joint);
    script.section(msg!(proof_section_weights)).say(
        offered,
        Highlights::showing(CircleIllustration::Weights(Rc::clone(weights))),
    );

    // The clearest example both skips and passes some weight.
    let gap = |k: Destination| weighing.heaviest[k.index()].weight;
    let k = run
        .train()
        .destinations()
        .find(|&k| (1..total).contains(&gap(k)))
        .unwrap_or(Destination::at(0));
    let row = msg!(
        proof_row,
        destination = run.train().name(k),
        gap = gap(k),
        total,
        passed = total - gap(k)
    );
    script.say(
        row,
        Highlights::showing(Illustration::Ledger(Rc::clone(weights))),
    );
    let tracks = weighing.bound() - 1;
    let room = (tracks as u64 * total).saturating_sub(at_joint);
    script.say(
        msg!(proof_sum, needed, tracks, total, at_joint, room),
        Highlights::showing(Illustration::Overflow(Rc::clone(weights))),
    );
}
