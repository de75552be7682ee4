//! The subset DP: for each set of finished destinations, the earliest (track, place) it can reach.

use crate::model::{Car, Destination, Train};

/// Past this, the table of 2ᵈ entries takes too long to fill between two looks at the clock.
pub(super) const MAX_DESTINATIONS: usize = 20;

/// An order with the fewest tracks. O(2ᵈ d + n d) time and space.
pub(crate) fn best_order(train: &Train) -> Vec<Destination> {
    const PLACE_BITS: u32 = 17;
    let count = train.destination_count();
    // A position is the lap in the high bits and the place in the low ones, so that positions compare.
    let finish = |place: usize, k: Destination| match train.cars_around(k, Car::new(place as u32)).0.last() {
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
        members(set).map(|k| (after(earliest[set ^ (1 << k)], k), k)).min().unwrap_or_default()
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
    order
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}
