//! The method's state at one step, got by replaying its trace.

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
    /// By destination.
    pub is_visited: Vec<bool>,
    /// By destination: the last of its early cars, if it is split.
    pub cuts: Vec<Option<Car>>,
    /// T is the list of splittable triples among these.
    pub remaining: Vec<Destination>,
}

impl MethodState {
    /// After the first `count` moments of `run`. O(n).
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
            method_state.tracks = (0..method_state
                .pseudochains
                .iter()
                .map(|pseudochain| pseudochain.chains.len())
                .sum())
                .map(Track::at)
                .collect();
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

    /// Pseudochains that the learner has built on the train of `run`, which is GREEDY-PC's.
    pub fn holding(run: &Run, pseudochains: Vec<Pseudochain>) -> Self {
        let chains = pseudochains
            .iter()
            .map(|pseudochain| pseudochain.chains.len())
            .sum();
        Self {
            tracks: (0..chains).map(Track::at).collect(),
            is_visited: membership(run, &pseudochains),
            cuts: cuts(run, &pseudochains),
            remaining: Vec::new(),
            pseudochains,
        }
    }

    /// By destination: the index of its pseudochain.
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

fn membership(run: &Run, pseudochains: &[Pseudochain]) -> Vec<bool> {
    let mut is_member = vec![false; run.train().destination_count()];
    for k in pseudochains.iter().flat_map(Pseudochain::members) {
        is_member[k.index()] = true;
    }
    is_member
}

/// GREEDY-PC's cuts follow its triples as they change; the other methods cut once and for all.
fn cuts(run: &Run, pseudochains: &[Pseudochain]) -> Vec<Option<Car>> {
    let train = run.train();
    let mut cuts = vec![None; train.destination_count()];
    for pseudochain in pseudochains {
        for (index, &b) in pseudochain.splits.iter().enumerate() {
            cuts[b.index()] = match pseudochain
                .triple(index)
                .filter(|_| run.narration() == Narration::Pseudochains)
            {
                Some(triple) => triple.parts(train).0.last().copied(),
                None => train
                    .cars_of(b)
                    .iter()
                    .copied()
                    .rfind(|car| run.track_of[car.index()] == run.tracks_of(b).1),
            };
        }
    }
    cuts
}
