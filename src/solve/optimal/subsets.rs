//! The subset DP: a dynamic program that solves a train of few destinations exactly.
//!
//! For each set of destinations, it finds the earliest position at which all their cars can have
//! been collected. A *position* is the number of finished laps together with a *place*, which is
//! the number of the car collected last. An earlier position is never worse for the destinations
//! that remain, so one position per set is enough.

use crate::model::{Car, Destination, MAX_CARS, Train};

/// The DP cannot be stopped while it fills its table of 2ᵈ entries. With more destinations than
/// this, it would overrun a time limit noticeably.
pub(super) const MAX_DESTINATIONS: usize = 20;

/// A position keeps its place in this many low bits, and its laps above them. An earlier position
/// is therefore a smaller number.
const PLACE_BITS: u32 = 17;
/// The amount by which a position grows with each lap.
const ONE_LAP: u32 = 1 << PLACE_BITS;
const _: () = assert!(MAX_CARS < 1 << PLACE_BITS, "every place must fit");
const _: () = assert!(
    MAX_DESTINATIONS < 1 << (u32::BITS - PLACE_BITS),
    "a lap per destination must fit"
);

pub(crate) struct Fewest {
    /// The fewest tracks of any order, as read from the DP's table.
    pub tracks: usize,
    /// An order that takes that many tracks.
    pub order: Vec<Destination>,
}

/// Returns an order of `train`'s destinations that takes the fewest tracks. It costs as much as
/// [`fewest`].
pub(crate) fn best_order(train: &Train) -> Vec<Destination> {
    fewest(train).order
}

/// Solves a `train` of few destinations exactly, in O(2ᵈ d + n d log n) time and O(2ᵈ + n d) space.
pub(crate) fn fewest(train: &Train) -> Fewest {
    let count = train.destination_count();
    // Entry `place * count + k` is the position at which k finishes if it starts at `place` of lap
    // 0.
    let mut finishes = Vec::new();
    for place in 0..=train.car_count() {
        finishes.extend(train.destinations().map(|k| finish(train, place, k)));
    }
    let position_after = |position: u32, k: usize| {
        let place = position % ONE_LAP;
        position - place + finishes[place as usize * count + k]
    };

    // A set of destinations is a bit mask, and also the index of its earliest position.
    let mut earliest = vec![0; 1 << count];
    // This returns the earliest position of `set`, and the member that must come last to reach it.
    let best_ending = |earliest: &[u32], set: usize| {
        let ending_with = |k: usize| (position_after(earliest[set ^ (1 << k)], k), k);
        members(set).map(ending_with).min().unwrap_or_default()
    };
    for set in 1..earliest.len() {
        (earliest[set], _) = best_ending(&earliest, set);
    }

    let mut order = Vec::new();
    let mut set = earliest.len() - 1;
    while set != 0 {
        let (_, last) = best_ending(&earliest, set);
        order.push(Destination::at(last));
        set ^= 1 << last;
    }
    order.reverse();
    let laps = earliest[earliest.len() - 1] >> PLACE_BITS;
    Fewest {
        tracks: laps as usize + 1,
        order,
    }
}

/// Returns the position at which destination `k` has collected its cars, if it starts after car
/// number `place` of lap 0.
fn finish(train: &Train, place: usize, k: Destination) -> u32 {
    let (missed, _) = train.cars_around(k, Car::new(place as u32));
    match missed.last() {
        Some(car) => ONE_LAP + car.number() as u32,
        None => train.last(k).number() as u32,
    }
}

/// Returns the indices of the bits that are 1 in `set`. Each step clears the lowest such bit.
fn members(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}
