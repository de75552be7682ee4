//! Least waste, a greedy rule on laps. It is ours, and is not in the paper.
//!
//! The rule walks along the train again and again, and each lap becomes one track. A destination's
//! waste is the length of its walk from the current place, minus the length of its shortest walk
//! from any place. The destination with the least waste collects its cars next.

use std::ops::Range;

use super::Method;
use super::description::{Description, Narration, Pseudocode};
use super::experiment::Series;
use super::trace::Step;
use crate::model::{Car, Destination, Plan, Train};
use crate::words::msg;

pub(super) static DESCRIPTION: Description = Description {
    name: "least-waste",
    english_title: "Least waste",
    title: msg!(method_least_waste),
    plan: |train, _| {
        Plan::from_order(train, &order(train)).expect("the order has each destination once")
    },
    // The rule decides once for each destination, so its steps can be read off the plan.
    plan_with_steps: None,
    narration: Narration::Walks,
    pseudocode: &PSEUDOCODE,
    rival: Method::GreedyPc,
    series: Some(Series {
        place: 4,
        name: msg!(method_least_waste),
        value: |trial| trial.least_waste,
        colours: ("#6b6b00", "#efd84c"),
        marker: &[
            (0.0, -1.5),
            (0.4, -0.4),
            (1.5, 0.0),
            (0.4, 0.4),
            (0.0, 1.5),
            (-0.4, 0.4),
            (-1.5, 0.0),
            (-0.4, -0.4),
        ],
    }),
};

static PSEUDOCODE: Pseudocode = Pseudocode {
    remark: Some(msg!(code_our_own)),
    lines: &[
        (1, 0, msg!(code_waste_while)),
        (2, 1, msg!(code_waste_each)),
        (3, 2, msg!(code_waste_measure)),
        (4, 1, msg!(code_waste_take)),
        (5, 1, msg!(code_waste_go_on)),
        (6, 0, msg!(code_waste_return)),
    ],
    lines_of: |step| if step == Step::Finish { 6..=6 } else { 2..=5 },
};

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

    /// The rule takes the walk of lowest rank. On a tie in waste, the earlier first car wins.
    fn rank(&self) -> (usize, Destination) {
        (self.waste(), self.destination)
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

/// Returns the destinations in the order in which the rule takes them. The time is O(n + d² log n).
pub(crate) fn order(train: &Train) -> Vec<Destination> {
    let mut waiting: Vec<_> = train.destinations().map(|k| (k, need(train, k))).collect();
    let (mut order, mut place) = (Vec::new(), Car::new(0));
    while let Some(best) = waiting
        .iter()
        .map(|&(k, need)| Walk::new(train, k, need, place))
        .min_by_key(Walk::rank)
    {
        waiting.retain(|&(k, _)| k != best.destination);
        order.push(best.destination);
        place = best.end;
    }
    order
}

/// Returns the walk of each destination that has not collected its cars yet, with the rule's choice
/// first. The time is O(n + d log n).
pub(crate) fn candidates(train: &Train, collected: &[Destination]) -> Vec<Walk> {
    let place = train
        .laps(collected)
        .concat()
        .last()
        .copied()
        .unwrap_or(Car::new(0));
    let mut is_waiting = vec![true; train.destination_count()];
    for destination in collected {
        is_waiting[destination.index()] = false;
    }
    let waiting = train.destinations().filter(|k| is_waiting[k.index()]);
    let mut walks: Vec<_> = waiting
        .map(|k| Walk::new(train, k, need(train, k), place))
        .collect();
    walks.sort_unstable_by_key(Walk::rank);
    walks
}

#[cfg(test)]
mod tests {
    use super::*;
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
            let (order, mut start) = (order(&train), 0);
            for (done, &taken) in order.iter().enumerate() {
                let walks = candidates(&train, &order[..done]);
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
