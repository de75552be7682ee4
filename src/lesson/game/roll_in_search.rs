//! Searches for the best way to finish a roll-in that the learner has begun.
//!
//! Only a track's first and last destination matter, because a destination between them must have
//! all its cars there. A track is *mixed* if its first and last destination differ. The tracks can
//! be pulled out as a sorted train under three conditions:
//!
//! - No destination starts two mixed tracks.
//! - No destination ends two mixed tracks.
//! - The mixed tracks form no cycle, in which each ends with the destination that starts the next.

use std::collections::HashSet;

use crate::model::{Car, Destination, Track, Train};

/// The destinations of the first and the last car on a track. An empty track has `None` instead.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct TrackEnds {
    first: Destination,
    last: Destination,
}

impl TrackEnds {
    fn is_mixed(self) -> bool {
        self.first != self.last
    }
}

/// Returns the tracks after `car` has gone to `track`, or `None` if they can then no longer be
/// sorted.
fn send(
    train: &Train,
    tracks: &[Option<TrackEnds>],
    car: Car,
    track: usize,
) -> Option<Vec<Option<TrackEnds>>> {
    let last = train.destination_of(car);
    let mut after = tracks.to_vec();
    let first = match after[track].take() {
        None => last,
        Some(ends) if ends.last == last || can_follow(train, car, ends, &after) => ends.first,
        Some(_) => return None,
    };
    after[track] = Some(TrackEnds { first, last });
    Some(after)
}

/// Returns whether `car` can follow another destination, on a track with these `ends`. `others`
/// are all other tracks.
fn can_follow(train: &Train, car: Car, ends: TrackEnds, others: &[Option<TrackEnds>]) -> bool {
    let new = train.destination_of(car);
    let others = || others.iter().flatten().copied();
    let mixed = || others().filter(|other| other.is_mixed());

    let can_close_last = if ends.is_mixed() {
        // The last destination ends up between two others, so all its cars must be on this track.
        let is_elsewhere = others().any(|other| [other.first, other.last].contains(&ends.last));
        train.last(ends.last) < car && !is_elsewhere
    } else {
        // The track becomes mixed, so its destination must not start another mixed track.
        mixed().all(|other| other.first != ends.first)
    };
    let ends_another_track = mixed().any(|other| other.last == new);
    if !can_close_last || ends_another_track {
        return false;
    }

    let end_of_track_begun_by = |destination: &Destination| {
        let begun = mixed().find(|other| other.first == *destination)?;
        Some(begun.last)
    };
    let mut later_destinations = std::iter::successors(Some(new), end_of_track_begun_by);
    let closes_cycle = later_destinations.any(|later| later == ends.first);
    !closes_cycle
}

/// Returns the tracks after the moves `sent`, or the first car whose move makes sorting impossible.
fn replay(
    train: &Train,
    track_count: usize,
    sent: &[Track],
) -> Result<Vec<Option<TrackEnds>>, Car> {
    let mut tracks = vec![None; track_count];
    for (car, track) in train.cars().zip(sent) {
        tracks = send(train, &tracks, car, track.index()).ok_or(car)?;
    }
    Ok(tracks)
}

/// Returns the first car after whose move some destination cannot leave as one block.
pub(super) fn fatal_move(train: &Train, track_count: usize, sent: &[Track]) -> Option<Car> {
    replay(train, track_count, sent).err()
}

/// Returns the fewest tracks with which the roll-in can end, and the remaining moves for that.
/// `fewest` is the train's optimum, so the search need not try fewer tracks.
pub(super) fn best(
    train: &Train,
    track_count: usize,
    sent: &[Track],
    fewest: usize,
) -> Option<(usize, Vec<Track>)> {
    let tracks = replay(train, track_count, sent).ok()?;
    for most_tracks in fewest.max(count_in_use(&tracks))..=track_count {
        let mut search = RollInSearch {
            train,
            most_tracks,
            tried: HashSet::new(),
        };
        if let Some(mut moves) = search.finish(&tracks, sent.len()) {
            moves.reverse();
            return Some((most_tracks, moves));
        }
    }
    None
}

fn count_in_use(tracks: &[Option<TrackEnds>]) -> usize {
    tracks.iter().flatten().count()
}

struct RollInSearch<'a> {
    train: &'a Train,
    most_tracks: usize,
    /// The states that have been tried: the index of the next car, and the tracks. The tracks are
    /// sorted, because their numbers do not matter.
    tried: HashSet<(usize, Vec<Option<TrackEnds>>)>,
}

impl RollInSearch<'_> {
    /// Returns the moves for the cars from index `next` on, with the last move first.
    fn finish(&mut self, tracks: &[Option<TrackEnds>], next: usize) -> Option<Vec<Track>> {
        if next == self.train.car_count() {
            return Some(Vec::new());
        }
        let mut sorted = tracks.to_vec();
        sorted.sort_unstable();
        if !self.tried.insert((next, sorted)) {
            return None;
        }
        let car = Car::at(next);
        for track in self.tracks_to_try(tracks, self.train.destination_of(car)) {
            if let Some(after) = send(self.train, tracks, car, track)
                && let Some(mut moves) = self.finish(&after, next + 1)
            {
                moves.push(Track::at(track));
                return Some(moves);
            }
        }
        None
    }

    /// Returns the tracks that are worth trying for a car of `destination`. Those that end with the
    /// same destination come first, because a learner expects that hint.
    fn tracks_to_try(&self, tracks: &[Option<TrackEnds>], destination: Destination) -> Vec<usize> {
        let ends_alike = |track: usize| tracks[track].is_some_and(|ends| ends.last == destination);
        let is_mixed = |track: usize| tracks[track].is_some_and(TrackEnds::is_mixed);
        // If the destination ends a mixed track, no other track can be better for its next car.
        if let Some(own) = (0..tracks.len()).find(|&track| ends_alike(track) && is_mixed(track)) {
            return vec![own];
        }
        let mut candidates: Vec<_> = (0..tracks.len())
            .filter(|&track| tracks[track].is_some())
            .collect();
        candidates.sort_by_key(|&track| !ends_alike(track));
        // All empty tracks are alike, so one of them is enough.
        if count_in_use(tracks) < self.most_tracks {
            candidates.extend(tracks.iter().position(Option::is_none));
        }
        candidates
    }
}
