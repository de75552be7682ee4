//! The method's state at one step, which is found by replaying its trace.

use super::{Moment, Phase, Run};
use crate::model::{Car, Destination, Partition, Pseudochain, Track};
use crate::solve::description::Narration;
use crate::solve::greedy_pc::add;
use crate::solve::split::OpenedTracks;
use crate::solve::trace::Step;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct MethodState {
    pub pseudochains: Vec<Pseudochain>,
    /// The track of each chain. Until SPLIT has finished, its tracks count in order of opening.
    pub tracks: Vec<Track>,
    /// For each destination, whether it has its place in a pseudochain.
    pub is_visited: Vec<bool>,
    /// For each split destination, the last of its early cars.
    pub cuts: Vec<Option<Car>>,
    /// The destinations whose splittable triples form what is left of T.
    pub remaining: Vec<Destination>,
}

impl MethodState {
    /// Returns the state after the first `count` moments of `run`. The time is O(n).
    pub fn after(run: &Run, count: usize) -> Self {
        let mut method_state = Self::default();
        let mut opened = OpenedTracks::default();
        let (mut pruned, mut is_finished) = (0, false);
        for &moment in &run.moments[..count.min(run.start_of(Phase::RollIn))] {
            let Moment::Method(step) = moment else {
                continue;
            };
            opened.apply(step);
            method_state.apply(step);
            match step {
                Step::Prune => pruned = method_state.pseudochains.len(),
                Step::Finish => is_finished = true,
                _ => {}
            }
        }
        if run.narration() == Narration::CarByCar {
            method_state.tracks = opened.pull_out_order().collect();
            let tracks = method_state
                .tracks
                .iter()
                .map(|track| &opened.cars[track.index()]);
            method_state.pseudochains = Partition::from_tracks(run.train(), tracks).pseudochains;
        }
        if is_finished || run.narration() != Narration::CarByCar {
            method_state.tracks = one_track_per_chain(&method_state.pseudochains);
        }
        method_state.is_visited = membership(run, &method_state.pseudochains);
        let has_left = membership(run, &method_state.pseudochains[..pruned]);
        method_state.remaining = run
            .facts
            .pool_members
            .iter()
            .copied()
            .filter(|k| !has_left[k.index()])
            .collect();
        method_state.cuts = cuts(run, &method_state.pseudochains);
        method_state
    }

    /// Returns the state with the pseudochains that a learner has built. `run` is GREEDY-PC's run
    /// on the same train.
    pub fn holding(run: &Run, pseudochains: Vec<Pseudochain>) -> Self {
        Self {
            tracks: one_track_per_chain(&pseudochains),
            is_visited: membership(run, &pseudochains),
            cuts: cuts(run, &pseudochains),
            remaining: Vec::new(),
            pseudochains,
        }
    }

    /// Returns the index of each destination's pseudochain.
    pub fn rows(&self) -> Vec<Option<usize>> {
        let mut rows = vec![None; self.is_visited.len()];
        for (index, pseudochain) in self.pseudochains.iter().enumerate() {
            pseudochain
                .members()
                .for_each(|k| rows[k.index()] = Some(index));
        }
        rows
    }

    fn apply(&mut self, step: Step) {
        let pseudochains = &mut self.pseudochains;
        match step {
            Step::BeginPass => pseudochains.push(Pseudochain::new(Vec::new())),
            Step::AddTriple(triple, end) => {
                if let Some(open) = pseudochains.last_mut() {
                    add::attach(open, triple, end);
                }
            }
            Step::Open(destination) => pseudochains.push(Pseudochain::new(vec![destination])),
            Step::Join {
                destination,
                pseudochain,
                chain,
            } => {
                let chain = &mut pseudochains[pseudochain].chains[chain];
                chain.insert(chain.partition_point(|&k| k < destination), destination);
            }
            Step::Straddle {
                destination,
                pseudochain,
            } => {
                pseudochains.resize(pseudochain + 1, Pseudochain::new(Vec::new()));
                pseudochains[pseudochain].append(destination, Vec::new());
            }
            _ => {}
        }
    }
}

fn one_track_per_chain(pseudochains: &[Pseudochain]) -> Vec<Track> {
    let chains = pseudochains
        .iter()
        .flat_map(|pseudochain| &pseudochain.chains);
    (0..chains.count()).map(Track::at).collect()
}

/// Returns for each destination whether it is in one of `pseudochains`.
fn membership(run: &Run, pseudochains: &[Pseudochain]) -> Vec<bool> {
    let mut is_member = vec![false; run.train().destination_count()];
    for k in pseudochains.iter().flat_map(Pseudochain::members) {
        is_member[k.index()] = true;
    }
    is_member
}

/// Returns the last early car of each split destination. GREEDY-PC's cuts move when a destination
/// joins a neighbouring chain. The other methods' cuts are those of the finished plan.
fn cuts(run: &Run, pseudochains: &[Pseudochain]) -> Vec<Option<Car>> {
    let train = run.train();
    let mut cuts = vec![None; train.destination_count()];
    for pseudochain in pseudochains {
        for (index, &b) in pseudochain.splits.iter().enumerate() {
            cuts[b.index()] = match pseudochain.triple(index) {
                Some(triple) if run.narration() == Narration::Pseudochains => {
                    let (early_cars, _) = triple.parts(train);
                    early_cars.last().copied()
                }
                _ => {
                    let (_, early_track) = run.tracks_of(b);
                    let mut cars = train.cars_of(b).iter().copied();
                    cars.rfind(|car| run.track_of[car.index()] == early_track)
                }
            };
        }
    }
    cuts
}
