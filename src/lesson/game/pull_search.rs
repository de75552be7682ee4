//! Searches for a way to finish a game in a small yard with a given number of pulls.
//!
//! The search tries each sequence of pulls, and leaves open where the cars roll: at the hump, a
//! copy of the car goes to every track. The outgoing train then has a copy of each car in every
//! place that this car can reach. The sequence works if one copy of each car can be picked so that
//! the picked copies form a sorted train.

use crate::model::{Car, Destination, Track, Train};
use crate::small_yard::position::{Position, Shunt};

/// One of the places where a car could be.
#[derive(Clone, Copy)]
struct CarCopy {
    car: Car,
    /// The track that the car must roll to now, to become this copy. It has no meaning for a car
    /// that is not waiting at the hump when the search begins.
    next_track: Track,
}

/// Returns the rolls before the next pull, and that pull, of a way to finish with `pulls` more
/// pulls. Returns `None` if there is no such way.
///
/// The game must not be possible to finish with fewer pulls, because the result could then pull an
/// empty track. The search tries O((2 × tracks)^pulls) sequences, so it is only for small games.
pub(super) fn next_shunts(
    train: &Train,
    order: Option<&[Destination]>,
    position: &Position,
    pulls: usize,
) -> Option<Vec<Shunt>> {
    let mut tracks = Vec::new();
    for (index, standing) in position.tracks.iter().enumerate() {
        let cars = standing.iter().chain(&position.lead);
        tracks.push(copies_of(cars, Track::at(index)));
    }
    let outgoing = copies_of(position.outgoing.iter(), Track::at(0));
    let search = PullSearch { train, order };
    let (first_pull, next_tracks) = search.try_each_pull(&tracks, &outgoing, pulls)?;
    let waiting = position.lead.iter();
    let rolls = waiting.map(|car| Shunt::Send(next_tracks[car.index()]));
    Some(rolls.chain([first_pull]).collect())
}

fn copies_of<'a>(cars: impl Iterator<Item = &'a Car>, next_track: Track) -> Vec<CarCopy> {
    cars.map(|&car| CarCopy { car, next_track }).collect()
}

struct PullSearch<'a> {
    train: &'a Train,
    order: Option<&'a [Destination]>,
}

impl PullSearch<'_> {
    /// Finds a sequence of `pulls` pulls that works. Returns its first pull, and each car's next
    /// track.
    fn try_each_pull(
        &self,
        tracks: &[Vec<CarCopy>],
        outgoing: &[CarCopy],
        pulls: usize,
    ) -> Option<(Shunt, Vec<Track>)> {
        let later_pulls = pulls.checked_sub(1)?;
        for index in (0..tracks.len()).filter(|&index| !tracks[index].is_empty()) {
            let mut tracks = tracks.to_vec();
            let pulled = std::mem::take(&mut tracks[index]);

            let with_pulled = [outgoing, &pulled].concat();
            if let Some(next_tracks) = self.finish(&tracks, &with_pulled, later_pulls) {
                return Some((Shunt::Out(Track::at(index)), next_tracks));
            }

            // The last pull must go out, so it is not tried as a pull back.
            if later_pulls == 0 {
                continue;
            }
            for track in &mut tracks {
                track.extend(&pulled);
            }
            if let Some(next_tracks) = self.finish(&tracks, outgoing, later_pulls) {
                return Some((Shunt::Back(Track::at(index)), next_tracks));
            }
        }
        None
    }

    /// Returns each car's next track, if `pulls` more pulls can sort the train.
    fn finish(
        &self,
        tracks: &[Vec<CarCopy>],
        outgoing: &[CarCopy],
        pulls: usize,
    ) -> Option<Vec<Track>> {
        if pulls == 0 {
            return self.pick_sorted_train(outgoing);
        }
        let (_, next_tracks) = self.try_each_pull(tracks, outgoing, pulls)?;
        Some(next_tracks)
    }

    /// Picks one copy of each car so that they form a sorted train. Returns each car's next track.
    fn pick_sorted_train(&self, outgoing: &[CarCopy]) -> Option<Vec<Track>> {
        let train = self.train;
        let mut last_places = vec![None; train.car_count()];
        for (place, copy) in outgoing.iter().enumerate() {
            last_places[copy.car.index()] = Some(place);
        }
        let mut latest_starts = Vec::new();
        for destination in train.destinations() {
            let cars = train.cars_of(destination).iter();
            // `None` is less than any place, so a car without a copy makes the pick fail here.
            latest_starts.push(cars.map(|car| last_places[car.index()]).min().flatten()?);
        }
        let mut picker = CopyPicker {
            search: self,
            outgoing,
            latest_starts,
            failed_from: vec![usize::MAX; 1 << train.destination_count()],
            next_tracks: vec![Track::at(0); train.car_count()],
        };
        picker.pick_rest(0, 0).then_some(picker.next_tracks)
    }
}

/// Picks copies from the outgoing train, one destination after another. A set of destinations is a
/// number with one bit for each.
struct CopyPicker<'a> {
    search: &'a PullSearch<'a>,
    outgoing: &'a [CarCopy],
    /// For each destination, the last place from which a copy of each of its cars is still to come.
    latest_starts: Vec<usize>,
    /// For each set of picked destinations, the earliest place from which picking the others has
    /// failed. A later place cannot succeed either.
    failed_from: Vec<usize>,
    /// For each car, the next track of the copy that was picked last.
    next_tracks: Vec<Track>,
}

impl CopyPicker<'_> {
    /// Returns whether the destinations outside the set `picked` can be picked from `place` on.
    fn pick_rest(&mut self, picked: usize, place: usize) -> bool {
        let PullSearch { train, order } = *self.search;
        let bit = |destination: Destination| 1 << destination.index();
        let rest = train.destinations().filter(|&k| picked & bit(k) == 0);
        let is_too_late = |k: Destination| self.latest_starts[k.index()] < place;
        if place >= self.failed_from[picked] || rest.clone().any(is_too_late) {
            return false;
        }
        // The failure can be recorded in advance, because a success ends the whole search.
        self.failed_from[picked] = place;

        let picked_count = picked.count_ones() as usize;
        if picked_count == train.destination_count() {
            return true;
        }
        let may_go_next = |k: &Destination| order.is_none_or(|order| order[picked_count] == *k);
        for destination in rest.filter(may_go_next) {
            let end = self.pick(destination, place);
            if self.pick_rest(picked | bit(destination), end) {
                return true;
            }
        }
        false
    }

    /// Picks the first copy, from `place` on, of each of the destination's cars. Returns the place
    /// after the last of these copies.
    fn pick(&mut self, destination: Destination, place: usize) -> usize {
        let mut end = place;
        for &car in self.search.train.cars_of(destination) {
            let ahead = self.outgoing[place..]
                .iter()
                .take_while(|copy| copy.car != car)
                .count();
            self.next_tracks[car.index()] = self.outgoing[place + ahead].next_track;
            end = end.max(place + ahead + 1);
        }
        end
    }
}
