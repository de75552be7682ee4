//! The subset DP: for each set of finished destinations, the earliest (track, place) it can reach.

use crate::model::{Car, Destination, MAX_CARS, Train};

/// Past this, the table of 2ᵈ entries takes too long to fill between two looks at the clock.
pub(super) const MAX_DESTINATIONS: usize = 20;

/// A position is the lap in the high bits and the place in these low ones, so that positions compare.
const PLACE_BITS: u32 = 17;
const _: () = assert!(MAX_CARS < 1 << PLACE_BITS, "every place must fit");
const _: () = assert!(
    MAX_DESTINATIONS < 1 << (u32::BITS - PLACE_BITS),
    "a lap per destination must fit"
);

pub(super) struct Fewest {
    /// The table's own value: no order takes fewer.
    pub tracks: usize,
    /// An order that takes that many.
    pub order: Vec<Destination>,
}

/// An order of `train`'s destinations with the fewest tracks, at the cost of [`fewest`].
pub(crate) fn best_order(train: &Train) -> Vec<Destination> {
    fewest(train).order
}

/// Solves a `train` of few destinations exactly, in O(2ᵈ d + n d log n) time and O(2ᵈ + n d) space.
pub(super) fn fewest(train: &Train) -> Fewest {
    let count = train.destination_count();
    let finish = |place: usize, k: Destination| match train
        .cars_around(k, Car::new(place as u32))
        .0
        .last()
    {
        Some(car) => (1 << PLACE_BITS) + car.number() as u32,
        None => train.last(k).number() as u32,
    };
    let finishes: Vec<u32> = (0..=train.car_count())
        .flat_map(|place| train.destinations().map(move |k| finish(place, k)))
        .collect();
    let after = |position: u32, k: usize| {
        let place = position % (1 << PLACE_BITS);
        position - place + finishes[place as usize * count + k]
    };

    let mut earliest = vec![0; 1 << count];
    let best_last = |earliest: &[u32], set: usize| {
        members(set)
            .map(|k| (after(earliest[set ^ (1 << k)], k), k))
            .min()
            .unwrap_or_default()
    };
    for set in 1..earliest.len() {
        earliest[set] = best_last(&earliest, set).0;
    }

    let mut order = Vec::new();
    let mut set = earliest.len() - 1;
    while set != 0 {
        let last = best_last(&earliest, set).1;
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

fn members(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}
