//! The proof of the optimum when the destinations may leave in any order.
//!
//! The proof reads a plan as laps round a circle, and counts how often the laps cross one car and
//! the joint. If that proves too little, it shows the weights or the search that prove more.

use std::rc::Rc;

use crate::lesson::script::{Purpose, Script};
use crate::model::{Car, Destination, Train, tracks_forced_by};
use crate::scene::{IntervalForm, Picture};
use crate::solve::bound::Weighing;
use crate::solve::optimal::{Optimum, Proof};
use crate::story::{CircleIllustration, Explanation, Highlights, Illustration, Run};
use crate::words::{Message, msg};

/// Returns the proof. It begins with the plan of `shown`, and turns to the optimum's plan if that
/// has fewer tracks.
pub(crate) fn script(shown: &Rc<Run>, optimum: &Optimum) -> Script {
    let (own, best) = (shown.plan.track_count(), optimum.plan.track_count());
    let mut run = Run::optimal(&shown.facts, shown.plan.clone());
    let mut script = Script::new(&run, msg!(proof_section_laps), &[Picture::Intervals]);
    script.at_plan(&run).in_form(IntervalForm::Laps);
    script.say(msg!(proof_laps, tracks = own), Highlights::default());
    script.illustrate_paragraph(0);
    if best < own {
        let method = shown.source.title();
        script.annotate(msg!(note_laps_by, method = method.clone(), laps = own));
        run = Run::optimal(&shown.facts, optimum.plan.clone());
        script.at_plan(&run);
        script.say(msg!(proof_turn, method, own, best), Highlights::default());
        script.annotate(msg!(note_best_laps, own, best));
    }
    if run.plan.track_count() == 1 {
        script.section(msg!(proof_section_result));
        script.say(msg!(proof_one_track), Highlights::default());
        return script;
    }

    show_circle(&mut script, &run);
    let bound_of_one_car = count_at_one_car(&mut script, &run);
    let bound = optimum.lower_bound;
    if bound != bound_of_one_car {
        let tracks = bound - 1;
        match &optimum.proof {
            Proof::Weights(weights) => {
                let weights = weights.as_slice().into();
                count_with_weights(&mut script, &run, &weights, bound_of_one_car);
            }
            Proof::Subsets => {
                report_search(&mut script, &run, bound, msg!(proof_by_subsets, tracks));
            }
            Proof::Branching => {
                report_search(&mut script, &run, bound, msg!(proof_by_branching, tracks));
            }
        }
    }
    state_result(&mut script, bound, run.plan.track_count());
    script
}

/// Shows the laps as a spiral, then a destination that is not split, then one that is.
fn show_circle(script: &mut Script, run: &Run) {
    let (train, tracks) = (run.train(), run.plan.track_count());
    script.section(msg!(proof_section_circle));
    script.say(
        msg!(proof_circle, tracks, joints = tracks - 1),
        Highlights::showing(CircleIllustration::Laps),
    );
    let is_split = |destination: &Destination| {
        let (late_track, early_track) = run.tracks_of(*destination);
        late_track != early_track
    };
    let is_whole_example = |k: &Destination| !is_split(k) && train.cars_of(*k).len() > 1;
    if let Some(whole) = train.destinations().find(is_whole_example) {
        script.say(
            msg!(proof_cover_whole, destination = train.name(whole)),
            Highlights::showing(CircleIllustration::Cover(whole)),
        );
    }
    if let Some(split) = train.destinations().find(is_split) {
        script.say(
            msg!(proof_cover_split, destination = train.name(split)),
            Highlights::showing(CircleIllustration::Cover(split)),
        );
    }
}

/// Shows the destinations whose intervals cover `car`, on one lap fewer than they need.
pub(in crate::lesson) fn highlight_too_few_laps(train: &Train, car: Car) -> Highlights {
    Highlights {
        lit: train.covering(car),
        ..Highlights::showing(CircleIllustration::TooFewLaps(car))
    }
}

/// Counts the crossings at the first car where ω intervals overlap, and then lets the learner pick
/// a car. Returns the lower bound that the first count proves, which no other car can beat.
fn count_at_one_car(script: &mut Script, run: &Rc<Run>) -> usize {
    let clique = &run.facts.clique;
    let (car, omega) = (clique.car, clique.members.len());
    let bound = tracks_forced_by(omega);
    let highlights = Highlights {
        lit: clique.members.clone(),
        ..Highlights::showing(CircleIllustration::Crossings(car))
    };
    script.section(msg!(proof_section_count));
    script.say(msg!(proof_count, car, omega), highlights);
    if bound > 1 {
        let laps = bound - 1;
        let joints = laps - 1;
        let crossings = laps + joints;
        script.say(
            msg!(
                proof_too_few_laps,
                laps,
                car,
                joints,
                crossings,
                omega,
                bound
            ),
            highlight_too_few_laps(run.train(), car),
        );
        script.illustrate_paragraph(1);
    }

    // The beat opens on an earlier car, so that the learner has a better one to look for.
    let opening_index = car.index() / 2;
    let run = Rc::clone(run);
    script.let_pick(Purpose::PickCar, move |picks| {
        let index = match picks.first() {
            Some(&picked) if picked < run.train().car_count() => picked,
            _ => opening_index,
        };
        explain_picked_car(run.train(), Car::at(index), bound)
    });
    bound
}

fn explain_picked_car(train: &Train, car: Car, best_bound: usize) -> Explanation {
    let omega = train.covering(car).len();
    let bound = tracks_forced_by(omega);
    let is_best = bound == best_bound;
    let comparison = if is_best {
        msg!(proof_picked_best)
    } else {
        msg!(proof_picked_weaker)
    };
    let count = msg!(proof_picked, car, omega, bound);
    let at_least = msg!(circle_at_least, tracks = bound);
    let highlights = Highlights {
        note: Some(msg!(note_picked_car, bound = at_least, is_best)),
        ..highlight_too_few_laps(train, car)
    };
    Explanation::new(msg!(proof_pick).then(count).then(comparison), highlights)
}

/// Shows the weights, then the weight that one destination must cross, then the sum for all.
fn count_with_weights(
    script: &mut Script,
    run: &Run,
    weights: &Rc<[u32]>,
    bound_of_one_car: usize,
) {
    let train = run.train();
    let Some(weighing) = Weighing::new(train, weights) else {
        return;
    };
    let (total, at_joint) = (weighing.total, weighing.at_zero);
    script.section(msg!(proof_section_weights));
    script.say(
        msg!(proof_weights, bound = bound_of_one_car, total, at_joint),
        Highlights::showing(CircleIllustration::Weights(Rc::clone(weights))),
    );

    // The clearest example is a destination that skips some weight and crosses some.
    let skipped_by = |k: Destination| weighing.heaviest[k.index()].weight;
    let example = train
        .destinations()
        .find(|&k| (1..total).contains(&skipped_by(k)))
        .unwrap_or(Destination::at(0));
    let (destination, gap) = (train.name(example), skipped_by(example));
    script.say(
        msg!(proof_row, destination, gap, total, crossed = total - gap),
        Highlights::showing(Illustration::WeightTable(Rc::clone(weights))),
    );

    let (needed, tracks) = (weighing.needed(), weighing.bound() - 1);
    let room = (tracks as u64 * total).saturating_sub(at_joint);
    script.say(
        msg!(proof_sum, needed, tracks, total, at_joint, room),
        Highlights::showing(Illustration::Overflow(Rc::clone(weights))),
    );
}

/// Says that an exhaustive search found no plan with fewer than `bound` tracks.
fn report_search(script: &mut Script, run: &Run, bound: usize, caption: Message) {
    // The picture says that the plan's last lap is needed. Only an optimal plan allows that claim.
    let is_optimal = bound == run.plan.track_count();
    let highlights = Highlights {
        illustration: is_optimal.then_some(Illustration::LastLap),
        ..Highlights::default()
    };
    script.section(msg!(proof_section_search));
    script.say(caption, highlights);
}

/// Compares the lower `bound` with the `tracks` of the best plan.
fn state_result(script: &mut Script, bound: usize, tracks: usize) {
    let is_optimal = bound == tracks;
    let comparison = if is_optimal {
        msg!(proof_optimal, tracks)
    } else {
        msg!(proof_open, bound, tracks)
    };
    script.section(msg!(proof_section_result));
    script.say(
        msg!(proof_bound, bound).then(comparison),
        Highlights::default(),
    );
    script.annotate(msg!(note_bound_and_plan, bound, tracks, is_optimal));
}
