//! Whether a game can still be finished within so many pulls, and how.
//!
//! It tries each sequence of pulls, and leaves open where the cars roll: at the hump, a copy of the
//! car goes to every track. What is pulled out then shows every place that each car can reach. The
//! pulls will do if one copy of each car can be picked so that the picks are a sorted train.

use crate::model::{Car, Destination, Track, Train};
use crate::small_yard::position::{Position, Shunt};

/// A car, and the track that it takes next if it is on the lead now.
type Ghost = (Car, Track);

/// The shunts up to the next pull, and that pull, on a way to finish with `pulls` more. No way may need
/// fewer, or this one might pull an empty track. O((2 × tracks)^pulls) sequences, so it is for
/// small games only.
pub(super) fn next_shunts(
    train: &Train,
    order: Option<&[Destination]>,
    position: &Position,
    pulls: usize,
) -> Option<Vec<Shunt>> {
    let ghosts = |(index, cars): (usize, &Vec<Car>)| {
        cars.iter()
            .chain(&position.lead)
            .map(|&car| (car, Track::at(index)))
            .collect()
    };
    let tracks: Vec<Vec<Ghost>> = position.tracks.iter().enumerate().map(ghosts).collect();
    let outgoing: Vec<_> = position
        .outgoing
        .iter()
        .map(|&car| (car, Track::at(0)))
        .collect();
    let search = PullSearch { train, order };
    let (first_pull, next_tracks) = search.after_some_pull(&tracks, &outgoing, pulls)?;
    Some(
        position
            .lead
            .iter()
            .map(|car| Shunt::Send(next_tracks[car.index()]))
            .chain([first_pull])
            .collect(),
    )
}

struct PullSearch<'a> {
    train: &'a Train,
    order: Option<&'a [Destination]>,
}

impl PullSearch<'_> {
    /// The first pull of a sequence that will do, and each car's next track in it.
    fn after_some_pull(
        &self,
        tracks: &[Vec<Ghost>],
        outgoing: &[Ghost],
        pulls: usize,
    ) -> Option<(Shunt, Vec<Track>)> {
        let later = pulls.checked_sub(1)?;
        let finish = |tracks: &[Vec<Ghost>], outgoing: &[Ghost]| match later {
            0 => self.pick(outgoing),
            _ => self
                .after_some_pull(tracks, outgoing, later)
                .map(|(_, next_tracks)| next_tracks),
        };
        (0..tracks.len())
            .filter(|&index| !tracks[index].is_empty())
            .find_map(|index| {
                let mut tracks = tracks.to_vec();
                let pulled = std::mem::take(&mut tracks[index]);
                if let Some(next_tracks) = finish(&tracks, &[outgoing, &pulled].concat()) {
                    return Some((Shunt::Out(Track::at(index)), next_tracks));
                } else if later == 0 {
                    return None;
                }
                for track in &mut tracks {
                    track.extend(&pulled);
                }
                Some((Shunt::Back(Track::at(index)), finish(&tracks, outgoing)?))
            })
    }

    /// Picks a copy of each car so that they form a sorted train, and gives each car's next track.
    fn pick(&self, outgoing: &[Ghost]) -> Option<Vec<Track>> {
        let mut last_chance = vec![None; self.train.car_count()];
        for (place, (car, _)) in outgoing.iter().enumerate() {
            last_chance[car.index()] = Some(place);
        }
        let deadline = |k| {
            self.train
                .cars_of(k)
                .iter()
                .map(|car| last_chance[car.index()])
                .min()?
        };
        let mut picker = Picker {
            search: self,
            outgoing,
            deadlines: self
                .train
                .destinations()
                .map(deadline)
                .collect::<Option<_>>()?,
            failed_from: vec![usize::MAX; 1 << self.train.destination_count()],
            next_tracks: vec![Track::at(0); self.train.car_count()],
        };
        picker.finish(0, 0).then_some(picker.next_tracks)
    }
}

struct Picker<'a> {
    search: &'a PullSearch<'a>,
    outgoing: &'a [Ghost],
    /// By destination, the last place from which all of its cars are still to come.
    deadlines: Vec<usize>,
    /// By set of finished destinations, the earliest place from which the rest has failed.
    failed_from: Vec<usize>,
    next_tracks: Vec<Track>,
}

impl Picker<'_> {
    /// Whether the destinations outside the set `done` can be picked from `place` on.
    fn finish(&mut self, done: usize, place: usize) -> bool {
        let PullSearch { train, order } = *self.search;
        let open = || train.destinations().filter(|k| done >> k.index() & 1 == 0);
        if place >= self.failed_from[done] || open().any(|k| self.deadlines[k.index()] < place) {
            return false;
        }
        self.failed_from[done] = place;
        let is_due =
            |k: &Destination| order.is_none_or(|order| order[done.count_ones() as usize] == *k);
        open().next().is_none()
            || open().filter(is_due).any(|k| {
                let end = self.take(k, place);
                self.finish(done | 1 << k.index(), end)
            })
    }

    /// Picks the first copy of each of the destination's cars, and gives the place after them.
    fn take(&mut self, destination: Destination, place: usize) -> usize {
        let mut end = place;
        for &car in self.search.train.cars_of(destination) {
            let ahead = self.outgoing[place..]
                .iter()
                .take_while(|ghost| ghost.0 != car)
                .count();
            self.next_tracks[car.index()] = self.outgoing[place + ahead].1;
            end = end.max(place + ahead + 1);
        }
        end
    }
}
