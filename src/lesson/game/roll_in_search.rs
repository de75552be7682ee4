//! The best way to finish a roll-in that someone else has begun.
//!
//! All that matters about a track is its first and last destination: one that gets buried between
//! them must be complete there. Tracks then join up as long as no destination ends two mixed
//! tracks or starts two, and the joins form no cycle.

use std::collections::HashSet;

use crate::model::{Car, Destination, Track, Train};

/// A track's first and last destination, or `None` while it is empty.
type Ends = Option<(Destination, Destination)>;

/// The tracks after `car` has gone to `track`, or `None` if they can then no longer be sorted.
fn send(train: &Train, tracks: &[Ends], car: Car, track: usize) -> Option<Vec<Ends>> {
    let new = train.destination_of(car);
    let (head, tail) = tracks[track].unwrap_or((new, new));
    let mut after = tracks.to_vec();
    after[track] = Some((head, new));
    if tail == new {
        return Some(after);
    }
    let others = || {
        tracks
            .iter()
            .enumerate()
            .filter(|&(index, _)| index != track)
            .filter_map(|(_, ends)| *ends)
    };
    let mixed = || others().filter(|(head, tail)| head != tail);
    let can_leave_tail = if head == tail {
        mixed().all(|(other, _)| other != head)
    } else {
        train.last(tail) < car && others().all(|(first, last)| first != tail && last != tail)
    };
    let mut onward = std::iter::successors(Some(new), |&from| {
        mixed()
            .find(|&(head, _)| head == from)
            .map(|(_, tail)| tail)
    });
    (can_leave_tail && mixed().all(|(_, other)| other != new) && onward.all(|k| k != head))
        .then_some(after)
}

/// The tracks after the moves `sent`, or the first car whose move cannot be made good.
fn replay(train: &Train, track_count: usize, sent: &[Track]) -> Result<Vec<Ends>, Car> {
    train
        .cars()
        .zip(sent)
        .try_fold(vec![None; track_count], |tracks, (car, track)| {
            send(train, &tracks, car, track.index()).ok_or(car)
        })
}

/// The first car whose move tears a destination whatever follows.
pub(super) fn fatal_move(train: &Train, track_count: usize, sent: &[Track]) -> Option<Car> {
    replay(train, track_count, sent).err()
}

/// The fewest tracks in use at the end, and the remaining moves that get there. `fewest` is the
/// train's optimum, below which there is no need to look.
pub(super) fn best(
    train: &Train,
    track_count: usize,
    sent: &[Track],
    fewest: usize,
) -> Option<(usize, Vec<Track>)> {
    let tracks = replay(train, track_count, sent).ok()?;
    (fewest.max(tracks.iter().flatten().count())..=track_count).find_map(|limit| {
        let mut moves = RollInSearch {
            train,
            limit,
            dead_ends: HashSet::new(),
        }
        .finish(&tracks, sent.len())?;
        moves.reverse();
        Some((limit, moves))
    })
}

struct RollInSearch<'a> {
    train: &'a Train,
    limit: usize,
    dead_ends: HashSet<(usize, Vec<Ends>)>,
}

impl RollInSearch<'_> {
    /// The moves for the cars from index `next` on, last first.
    fn finish(&mut self, tracks: &[Ends], next: usize) -> Option<Vec<Track>> {
        if next == self.train.car_count() {
            return Some(Vec::new());
        }
        let mut unordered = tracks.to_vec();
        unordered.sort_unstable();
        if !self.dead_ends.insert((next, unordered)) {
            return None;
        }
        let car = Car::at(next);
        // Following its own destination costs a car nothing, so nothing else need be tried.
        let own = tracks.iter().position(|ends| {
            ends.is_some_and(|(head, tail)| head != tail && tail == self.train.destination_of(car))
        });
        let fresh = tracks
            .iter()
            .position(Option::is_none)
            .filter(|_| tracks.iter().flatten().count() < self.limit);
        let follows_own = |&track: &usize| {
            tracks[track].is_some_and(|(_, tail)| tail == self.train.destination_of(car))
        };
        let open = (0..tracks.len())
            .filter(|&track| tracks[track].is_some())
            .chain(fresh);
        let (natural, others): (Vec<_>, Vec<_>) = open
            .filter(|&track| own.is_none_or(|own| own == track))
            .partition(follows_own);
        natural.into_iter().chain(others).find_map(|track| {
            let mut moves = self.finish(&send(self.train, tracks, car, track)?, next + 1)?;
            moves.push(Track::at(track));
            Some(moves)
        })
    }
}
