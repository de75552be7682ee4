//! SPLIT, which splits a destination whenever it can. The paper describes it in one sentence, so
//! this is our reconstruction.

use std::collections::BTreeSet;

use super::Method;
use super::description::{Description, Narration, Pseudocode};
use super::experiment::Series;
use super::trace::{NoSplit, Step, Trace};
use crate::model::{Car, Plan, Track, Train};
use crate::words::msg;

pub(super) static DESCRIPTION: Description = Description {
    name: "split",
    english_title: "SPLIT (reconstructed)",
    title: msg!(method_split),
    plan: |train, _| plan(train, &mut ()),
    plan_with_steps: Some(|train, _, steps| plan(train, steps)),
    narration: Narration::CarByCar,
    pseudocode: &PSEUDOCODE,
    rival: Method::Colouring,
    series: Some(Series {
        place: 1,
        name: msg!(series_split),
        value: |trial| trial.split,
        colours: ("#7948b7", "#d6b7e7"),
        marker: &[(0.0, -1.2), (1.1, 0.9), (-1.1, 0.9)],
    }),
};

static PSEUDOCODE: Pseudocode = Pseudocode {
    remark: None,
    lines: &[
        (1, 0, msg!(code_split_each)),
        (2, 1, msg!(code_split_if_first)),
        (3, 2, msg!(code_split_take)),
        (4, 1, msg!(code_split_if_whole)),
        (5, 1, msg!(code_split_and_free)),
        (6, 2, msg!(code_split_split)),
        (7, 1, msg!(code_split_else)),
        (8, 0, msg!(code_split_return)),
    ],
    lines_of: |step| match step {
        Step::FirstCar { .. } => 2..=3,
        Step::SplitAt { .. } => 4..=6,
        Step::Follow { .. } => 7..=7,
        _ => 8..=8,
    },
};

/// SPLIT's tracks in the order in which it opened them, and what is fixed of their pull-out order.
#[derive(Default)]
pub(crate) struct OpenedTracks {
    /// The cars on each track.
    pub cars: Vec<Vec<Car>>,
    /// For each track, the one that must be pulled directly after it, because a split destination
    /// ends the one and begins the other.
    next: Vec<Option<Track>>,
    /// For each track, whether it is the `next` of another.
    has_previous: Vec<bool>,
}

impl OpenedTracks {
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

    /// Returns `track` and the tracks that must be pulled after it, in that order.
    fn with_followers(&self, track: Track) -> impl Iterator<Item = Track> {
        std::iter::successors(Some(track), |track| self.next[track.index()])
    }

    pub fn pull_out_order(&self) -> impl Iterator<Item = Track> {
        let heads = (0..self.cars.len()).filter(|&index| !self.has_previous[index]);
        heads.flat_map(|index| self.with_followers(Track::at(index)))
    }

    /// Chooses the free track for the late cars of a destination whose early cars stand on `from`.
    /// The chosen track is pulled directly before `from`, so it cannot be one that follows `from`.
    fn track_for_late_cars(&self, from: Track, free: &BTreeSet<Track>) -> Result<Track, NoSplit> {
        if free.is_empty() {
            return Err(NoSplit::NoFreeTrack);
        }
        let can_go_before = |&to: &Track| self.with_followers(from).all(|later| later != to);
        free.iter()
            .copied()
            .find(can_go_before)
            .ok_or(NoSplit::Cycle)
    }
}

/// Decides the track of each car in order of arrival. The time is O(n log d + d²).
fn plan(train: &Train, trace: &mut impl Trace) -> Plan {
    let mut opened = OpenedTracks::default();
    // A track is free when no destination is going to send more cars to it.
    let mut free = BTreeSet::new();
    let mut track_of = vec![Track::at(0); train.destination_count()];
    let mut is_split = vec![false; train.destination_count()];
    for car in train.cars() {
        let destination = train.destination_of(car);
        let (index, first_car) = (destination.index(), train.first(destination));
        let step = if car == first_car {
            let lowest_free = free.pop_first();
            let track = lowest_free.unwrap_or(Track::at(opened.cars.len()));
            track_of[index] = track;
            Step::FirstCar {
                car,
                track,
                is_new: lowest_free.is_none(),
            }
        } else {
            let track = track_of[index];
            let split_to = if is_split[index] {
                Err(NoSplit::AlreadySplit)
            } else if opened.cars[track.index()][0] != first_car {
                Err(NoSplit::NotFirstOnTrack)
            } else {
                opened.track_for_late_cars(track, &free)
            };
            match split_to {
                Ok(to) => {
                    free.remove(&to);
                    free.insert(track);
                    track_of[index] = to;
                    is_split[index] = true;
                    Step::SplitAt {
                        car,
                        from: track,
                        to,
                    }
                }
                Err(why) => Step::Follow { car, track, why },
            }
        };
        opened.apply(step);
        trace.record(step);
        // The late cars of a split destination must end their track, so it never becomes free.
        if car == train.last(destination) && !is_split[index] {
            free.insert(track_of[index]);
        }
    }
    trace.record(Step::Finish);
    let tracks = opened
        .pull_out_order()
        .map(|track| opened.cars[track.index()].clone());
    Plan::check(train, tracks.collect()).expect("SPLIT's tracks are valid")
}
