//! The steps of a run, in order, and the phases that they form.
//!
//! Links store step numbers, so the steps of a released method must keep their places.

use std::ops::Range;

use super::TrainFacts;
use crate::model::{Destination, Partition, Track, Train, Triple, TripleList};
use crate::small_yard::position::Shunt;
use crate::solve::trace::Step;
use crate::words::{Message, msg};

/// A part of the timeline, which the playback bar shows under its own name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Intervals,
    Arcs,
    Algorithm,
    RollIn,
    /// A track is pulled back and rolled again. Pulls count from 1.
    Pull(usize),
    PullOut,
}

impl Phase {
    pub fn title(self) -> Message {
        match self {
            Self::Intervals => msg!(phase_intervals),
            Self::Arcs => msg!(phase_arcs),
            Self::Algorithm => msg!(phase_algorithm),
            Self::RollIn => msg!(phase_roll_in),
            Self::Pull(number) => msg!(phase_pull, number),
            Self::PullOut => msg!(phase_pull_out),
        }
    }
}

/// What one step of the timeline shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Moment {
    Arrival,
    /// The interval of one destination, which shows what an interval is.
    Interval(Destination),
    Clique,
    BlackArcs,
    /// An example of the rule for splitting, which may hold or fail.
    Example(Triple),
    BlueArcs,
    Method(Step),
    Shunt(Shunt),
    Departure,
}

/// Returns the whole timeline: the intervals and arcs, the method's `steps`, and the yard's moves.
pub(super) fn moments(
    facts: &TrainFacts,
    steps: Vec<Step>,
    track_of: &[Track],
    track_count: usize,
) -> Vec<Moment> {
    let train = &facts.train;
    // The interval of a single car is only a point, which would be a poor example.
    let with_several_cars = train.destinations().find(|&k| train.cars_of(k).len() > 1);
    let mut moments = vec![
        Moment::Arrival,
        Moment::Interval(with_several_cars.unwrap_or(Destination::at(0))),
        Moment::Clique,
        Moment::BlackArcs,
    ];
    moments.extend(examples(facts).map(Moment::Example));
    moments.push(Moment::BlueArcs);
    moments.extend(steps.into_iter().map(Moment::Method));
    let roll_in = track_of.iter().copied().map(Shunt::Send);
    let pull_out = (0..track_count).map(Track::at).map(Shunt::Out);
    moments.extend(roll_in.chain(pull_out).map(Moment::Shunt));
    moments.push(Moment::Departure);
    moments
}

/// Returns the phases in order, each with the range of its steps.
pub(super) fn phases(moments: &[Moment]) -> Vec<(Phase, Range<usize>)> {
    let mut phases: Vec<(Phase, Range<usize>)> = Vec::new();
    let mut pulls = 0;
    for (step, moment) in moments.iter().enumerate() {
        pulls += usize::from(matches!(moment, Moment::Shunt(Shunt::Back(_))));
        let phase = match moment {
            Moment::Arrival | Moment::Interval(_) | Moment::Clique => Phase::Intervals,
            Moment::BlackArcs | Moment::Example(_) | Moment::BlueArcs => Phase::Arcs,
            Moment::Method(_) => Phase::Algorithm,
            Moment::Shunt(Shunt::Out(_)) | Moment::Departure => Phase::PullOut,
            Moment::Shunt(_) if pulls == 0 => Phase::RollIn,
            Moment::Shunt(_) => Phase::Pull(pulls),
        };
        match phases.last_mut().filter(|(open, _)| *open == phase) {
            Some((_, steps)) => steps.end = step + 1,
            None => phases.push((phase, step..step + 1)),
        }
    }
    phases
}

/// Returns a splittable triple and a blocked one, as far as the train has them. Triples from the
/// clique are preferred, because GREEDY-PC goes on to use those.
fn examples(facts: &TrainFacts) -> impl Iterator<Item = Triple> {
    /// Examples are sought among this many destinations, so that every triple can be tried quickly.
    const SAMPLE: usize = 40;
    let train = &facts.train;
    let of_clique: Vec<_> = facts.clique.members.iter().copied().take(SAMPLE).collect();
    let of_train: Vec<_> = train.destinations().take(SAMPLE).collect();
    let first_splittable = |members| TripleList { train, members }.iter().next();
    let splittable = first_splittable(&of_clique).or_else(|| first_splittable(&of_train));
    splittable
        .into_iter()
        .chain(first_unsplittable(train, &of_clique))
}

/// Returns the first triple of `members` that is in order of first car and is not splittable.
fn first_unsplittable(train: &Train, members: &[Destination]) -> Option<Triple> {
    for &a in members {
        for &b in members.iter().filter(|&&b| a < b) {
            for &c in members.iter().filter(|&&c| b < c) {
                let triple = Triple { a, b, c };
                if triple.check(train).is_err() {
                    return Some(triple);
                }
            }
        }
    }
    None
}

/// Returns the steps that build a finished partition from left to right. There is one step for each
/// destination, in outgoing order.
pub(super) fn read_off(partition: &Partition) -> Vec<Step> {
    let mut steps = Vec::new();
    for (pseudochain, whole) in partition.pseudochains.iter().enumerate() {
        for (chain, members) in whole.chains.iter().enumerate() {
            for (place, &destination) in members.iter().enumerate() {
                steps.push(if (chain, place) == (0, 0) {
                    Step::Open(destination)
                } else {
                    Step::Join {
                        destination,
                        pseudochain,
                        chain,
                    }
                });
            }
            steps.extend(whole.splits.get(chain).map(|&destination| Step::Straddle {
                destination,
                pseudochain,
            }));
        }
    }
    steps.push(Step::Finish);
    steps
}
