//! SPLIT, which splits a destination whenever it can. The paper gives it one sentence, so this is
//! our reconstruction.

use std::collections::BTreeSet;

use super::trace::{NoSplit, Step, Trace};
use crate::model::{Car, Track, Train};

/// Tracks in order of opening, and which must be pulled directly before which.
#[derive(Default)]
pub(crate) struct Sidings {
    pub cars: Vec<Vec<Car>>,
    next: Vec<Option<Track>>,
    has_previous: Vec<bool>,
}

impl Sidings {
    pub fn apply(&mut self, step: Step) {
        let (Step::FirstCar { car, track, .. }
        | Step::Follow { car, track, .. }
        | Step::SplitAt { car, to: track, .. }) = step
        else {
            return;
        };
        if track.index() == self.cars.len() {
            self.cars.push(Vec::new());
            self.next.push(None);
            self.has_previous.push(false);
        }
        self.cars[track.index()].push(car);
        if let Step::SplitAt { from, to, .. } = step {
            self.next[to.index()] = Some(from);
            self.has_previous[from.index()] = true;
        }
    }

    /// `track` and those that must follow it.
    fn run_from(&self, track: Track) -> impl Iterator<Item = Track> {
        std::iter::successors(Some(track), |track| self.next[track.index()])
    }

    pub fn pull_out_order(&self) -> impl Iterator<Item = Track> {
        let heads = (0..self.cars.len()).filter(|&index| !self.has_previous[index]);
        heads.flat_map(|index| self.run_from(Track::at(index)))
    }
}

/// One pass over the cars; returns the tracks in pull-out order. O(n log d + d²).
pub(crate) fn run(train: &Train, trace: &mut impl Trace) -> Vec<Vec<Car>> {
    let mut sidings = Sidings::default();
    let mut free = BTreeSet::new();
    let mut track_of = vec![Track::at(0); train.destination_count()];
    let mut is_split = vec![false; train.destination_count()];
    for car in train.cars() {
        let b = train.destination_of(car);
        let track = track_of[b.index()];
        let step = if car == train.first(b) {
            let lowest = free.pop_first();
            track_of[b.index()] = lowest.unwrap_or(Track::at(sidings.cars.len()));
            Step::FirstCar {
                car,
                track: track_of[b.index()],
                is_new: lowest.is_none(),
            }
        } else if is_split[b.index()] {
            Step::Follow {
                car,
                track,
                why: NoSplit::AlreadySplit,
            }
        } else if sidings.cars[track.index()][0] != train.first(b) {
            Step::Follow {
                car,
                track,
                why: NoSplit::NotFirstOnTrack,
            }
        } else if let Some(&to) = free
            .iter()
            .find(|&&to| sidings.run_from(track).all(|later| later != to))
        {
            free.remove(&to);
            free.insert(track);
            (track_of[b.index()], is_split[b.index()]) = (to, true);
            Step::SplitAt {
                car,
                from: track,
                to,
            }
        } else {
            Step::Follow {
                car,
                track,
                why: if free.is_empty() {
                    NoSplit::NoFreeTrack
                } else {
                    NoSplit::Cycle
                },
            }
        };
        sidings.apply(step);
        trace.record(step);
        if car == train.last(b) && !is_split[b.index()] {
            free.insert(track_of[b.index()]);
        }
    }
    trace.record(Step::Finish);
    sidings
        .pull_out_order()
        .map(|track| sidings.cars[track.index()].clone())
        .collect()
}
