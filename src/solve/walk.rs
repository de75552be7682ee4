//! Walks along the laps, and the greedy method that least waste and a user's rule share.
//!
//! The method walks along the train again and again, and each lap becomes one track. It gives each
//! waiting destination a score, and the destination with the least score collects its cars next.

use std::ops::Range;

use crate::model::{Car, Destination, Plan, Train};

/// The walk that collects one destination's cars from a given place. A length counts the cars
/// crossed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Walk {
    pub destination: Destination,
    /// The car that the walk collects last.
    pub end: Car,
    pub length: usize,
    /// The length of the destination's shortest walk, from any place.
    pub need: usize,
}

impl Walk {
    /// Returns the walk that starts after the car `place`, which is car 0 at the start of the first
    /// lap. The time is O(log n).
    fn new(train: &Train, destination: Destination, need: usize, place: Car) -> Self {
        let (end, laps_begun) = match train.cars_around(destination, place) {
            ([.., gone_by], _) => (*gone_by, 1),
            _ => (train.last(destination), 0),
        };
        let length = laps_begun * train.car_count() + end.number() - place.number();
        Self {
            destination,
            end,
            length,
            need,
        }
    }

    /// Returns the destination's shortest walk, which wastes nothing.
    pub fn shortest(train: &Train, destination: Destination) -> Self {
        let need = need(train, destination);
        Self {
            destination,
            end: Car::at(widest_gap(train, destination).start - 1),
            length: need,
            need,
        }
    }

    pub fn waste(self) -> usize {
        self.length - self.need
    }

    /// Returns the indices of the cars that the walk crosses. Indices past the train's end belong
    /// to the next lap.
    pub fn passed(self, train: &Train) -> Range<usize> {
        let start = (self.end.number() + train.car_count() - self.length) % train.car_count();
        start..start + self.length
    }

    /// Returns the crossed cars that count as waste. They are those before the destination's first
    /// collected car, and then as many as remain in the gap that its shortest walk skips.
    pub fn wasted(self, train: &Train) -> [Range<usize>; 2] {
        let (cars, start) = (train.car_count(), self.passed(train).start);
        let is_other =
            |index: &usize| train.destination_of(Car::at(index % cars)) != self.destination;
        let lead_in = self.passed(train).take_while(is_other).count();
        let gap = widest_gap(train, self.destination).start;
        let gap = if gap <= start { gap + cars } else { gap };
        [start..start + lead_in, gap..gap + self.waste() - lead_in]
    }
}

/// Returns the indices of the cars that the destination's shortest walk skips. Indices past the
/// train's end belong to the next lap.
fn widest_gap(train: &Train, destination: Destination) -> Range<usize> {
    let over_the_end =
        train.last(destination).number()..train.car_count() + train.first(destination).index();
    let inner = train
        .cars_of(destination)
        .windows(2)
        .map(|pair| pair[0].number()..pair[1].index());
    inner.fold(over_the_end, |widest, gap| {
        if gap.len() > widest.len() {
            gap
        } else {
            widest
        }
    })
}

fn need(train: &Train, destination: Destination) -> usize {
    train.car_count() - widest_gap(train, destination).len()
}

/// A waiting destination at one decision, with all that its score may depend on.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub train: &'a Train,
    pub walk: Walk,
    /// The car that was collected last, or car 0 at the first decision.
    pub place: Car,
    /// The number of waiting destinations, including this one.
    pub waiting: usize,
}

/// The state of the method between two decisions.
struct Walker<'a> {
    train: &'a Train,
    /// The waiting destinations in order of first car, each with its need.
    waiting: Vec<(Destination, usize)>,
    place: Car,
}

impl<'a> Walker<'a> {
    fn after(train: &'a Train, collected: &[Destination]) -> Self {
        let mut is_waiting = vec![true; train.destination_count()];
        for destination in collected {
            is_waiting[destination.index()] = false;
        }
        let waiting = train.destinations().filter(|k| is_waiting[k.index()]);
        let laps = train.laps(collected);
        let last_collected = laps.last().and_then(|lap| lap.last());
        Self {
            train,
            waiting: waiting.map(|k| (k, need(train, k))).collect(),
            place: last_collected.copied().unwrap_or(Car::new(0)),
        }
    }

    fn candidates(&self) -> impl Iterator<Item = Candidate<'a>> {
        self.waiting.iter().map(|&(k, need)| Candidate {
            train: self.train,
            walk: Walk::new(self.train, k, need, self.place),
            place: self.place,
            waiting: self.waiting.len(),
        })
    }
}

/// Returns the destinations in the order in which the method takes them. On a tie in `score`, the
/// earlier first car wins. The time is O(n + d² log n).
pub(crate) fn order<S: Ord>(train: &Train, score: impl Fn(&Candidate) -> S) -> Vec<Destination> {
    let mut walker = Walker::after(train, &[]);
    let mut order = Vec::with_capacity(train.destination_count());
    // Of several least scores, `min_by_key` returns the first.
    while let Some(Candidate { walk, .. }) = walker.candidates().min_by_key(&score) {
        walker.waiting.retain(|&(k, _)| k != walk.destination);
        walker.place = walk.end;
        order.push(walk.destination);
    }
    order
}

/// Returns the checked plan of [`order`].
pub(super) fn plan<S: Ord>(train: &Train, score: impl Fn(&Candidate) -> S) -> Plan {
    Plan::from_order(train, &order(train, score)).expect("the order has each destination once")
}

/// Returns the candidates of the decision after `collected`, with the method's choice first. The
/// time is O(n + d log n).
pub(crate) fn ranked<'a, S: Ord>(
    train: &'a Train,
    collected: &[Destination],
    score: impl Fn(&Candidate) -> S,
) -> Vec<Candidate<'a>> {
    let mut candidates: Vec<_> = Walker::after(train, collected).candidates().collect();
    candidates.sort_by_cached_key(score);
    candidates
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::least_waste::score;
    use crate::testing::small_trains;

    /// Measures a walk by counting cars one by one, from the car at index `start`.
    fn counted_walk(train: &Train, destination: Destination, start: usize) -> usize {
        let round = train.cars().cycle().skip(start).take(train.car_count());
        (1..)
            .zip(round)
            .filter(|&(_, car)| train.destination_of(car) == destination)
            .last()
            .unwrap()
            .0
    }

    #[test]
    fn walks_and_needs_are_as_counted_and_the_first_candidate_is_taken() {
        for train in small_trains(200) {
            let (order, mut start) = (order(&train, score), 0);
            for (done, &taken) in order.iter().enumerate() {
                let candidates = ranked(&train, &order[..done], score);
                let walks: Vec<_> = candidates.iter().map(|candidate| candidate.walk).collect();
                assert_eq!(
                    (walks[0].destination, walks.len()),
                    (taken, order.len() - done)
                );
                for Walk {
                    destination,
                    length,
                    need,
                    ..
                } in &walks
                {
                    let from = |start| counted_walk(&train, *destination, start);
                    assert_eq!(
                        (*length, Some(*need)),
                        (from(start), (0..train.car_count()).map(from).min())
                    );
                }
                for walk in &walks {
                    let wasted: Vec<_> = walk.wasted(&train).into_iter().flatten().collect();
                    let bound_for =
                        |index: usize| train.destination_of(Car::at(index % train.car_count()));
                    assert_eq!(wasted.len(), walk.waste());
                    assert!(
                        wasted
                            .iter()
                            .all(|&index| walk.passed(&train).contains(&index)
                                && bound_for(index) != walk.destination)
                    );
                }
                start += walks[0].length;
            }
        }
    }
}
