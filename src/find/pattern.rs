//! A train without names, in a form that is quick to change.

use serde::{Deserialize, Serialize};

use crate::model::random::Random;
use crate::model::{Destination, Train};

/// The index of each car's destination. The destinations are numbered in order of first car, so two
/// trains that differ only in their names have the same pattern.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Pattern(Vec<usize>);

impl Pattern {
    pub fn of(train: &Train) -> Self {
        let indices = train.cars().map(|car| train.destination_of(car).index());
        Self(indices.collect())
    }

    /// Draws each car from this many `destinations`, some of which may stay unused.
    pub fn random(cars: usize, destinations: usize, random: &mut Random) -> Self {
        Self::renumbered((0..cars).map(|_| random.below(destinations)).collect())
    }

    /// Numbers the destinations of `cars` in order of first car.
    fn renumbered(mut cars: Vec<usize>) -> Self {
        let mut new_index = vec![None; cars.iter().max().map_or(0, |highest| highest + 1)];
        let mut seen = 0;
        for index in &mut cars {
            *index = *new_index[*index].get_or_insert(seen);
            seen = seen.max(*index + 1);
        }
        Self(cars)
    }

    pub fn car_count(&self) -> usize {
        self.0.len()
    }

    pub fn destination_count(&self) -> usize {
        self.0.iter().max().map_or(0, |highest| highest + 1)
    }

    /// Returns the train whose destinations are named 1, 2, 3 and so on.
    pub fn train(&self) -> Train {
        let sequence = self.0.iter().map(|&index| Destination::at(index));
        let labels = (1..=self.destination_count()).map(|number| number.to_string());
        Train::from_sequence(sequence.collect(), labels.collect()).expect("the sizes were checked")
    }

    /// Returns every pattern of this many `cars` once, in an order that the `seed` decides.
    ///
    /// Similar patterns are neighbours in dictionary order. Going through that order in long
    /// strides therefore meets a rare kind of train sooner, and lets different seeds find different
    /// trains.
    pub fn all_of_length(cars: usize, seed: u64) -> impl Iterator<Item = Self> {
        let endings = ending_counts(cars);
        let count = endings[cars][0];
        let mut random = Random::new(seed);
        let start = random.below(count);
        // A stride that shares no factor with the count reaches every rank.
        let mut stride = 1 + random.below(count);
        while greatest_common_divisor(stride, count) != 1 {
            stride += 1;
        }
        let ranks = std::iter::successors(Some(start), move |rank| Some((rank + stride) % count));
        ranks
            .take(count)
            .map(move |rank| Self::at_rank(rank, &endings))
    }

    /// Returns the pattern that has this `rank` in dictionary order.
    fn at_rank(mut rank: usize, endings: &[Vec<usize>]) -> Self {
        let mut cars = Vec::with_capacity(endings.len());
        let mut destinations = 0;
        for endings_after_car in endings.iter().rev().skip(1) {
            // Each destination so far leaves equally many endings. A new one takes all later ranks.
            let per_destination = endings_after_car[destinations];
            let index = (rank / per_destination).min(destinations);
            rank -= index * per_destination;
            destinations = destinations.max(index + 1);
            cars.push(index);
        }
        Self(cars)
    }

    pub fn with_car_moved(&self, random: &mut Random) -> Self {
        let mut cars = self.0.clone();
        let moved = cars.remove(random.below(self.car_count()));
        cars.insert(random.below(self.car_count()), moved);
        Self::renumbered(cars)
    }

    /// Gives a car another destination, which may be a new one.
    pub fn with_car_redirected(&self, random: &mut Random) -> Self {
        let mut cars = self.0.clone();
        let place = random.below(self.car_count());
        cars[place] = random.below(self.destination_count() + 1);
        Self::renumbered(cars)
    }

    pub fn with_car_added(&self, random: &mut Random) -> Self {
        let mut cars = self.0.clone();
        let place = random.below(self.car_count() + 1);
        cars.insert(place, random.below(self.destination_count() + 1));
        Self::renumbered(cars)
    }

    pub fn with_car_removed(&self, random: &mut Random) -> Self {
        let mut cars = self.0.clone();
        cars.remove(random.below(self.car_count()));
        Self::renumbered(cars)
    }
}

/// Returns a table whose entry `[left][destinations]` counts the ways to end a pattern with `left`
/// more cars, if it has that many destinations so far.
fn ending_counts(cars: usize) -> Vec<Vec<usize>> {
    let mut table = vec![vec![1; cars + 1]];
    for left in 1..=cars {
        let shorter = &table[left - 1];
        let count = |known: usize| known * shorter[known] + shorter[known + 1];
        table.push((0..=cars - left).map(count).collect());
    }
    table
}

fn greatest_common_divisor(one: usize, other: usize) -> usize {
    if other == 0 {
        one
    } else {
        greatest_common_divisor(other, one % other)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_seed_meets_every_pattern_once() {
        // These are the Bell numbers, which count the ways to group the cars.
        for (cars, count) in (1..).zip([1, 2, 5, 15, 52, 203, 877, 4140, 21_147]) {
            for seed in 0..4 {
                let mut seen = HashSet::new();
                for pattern in Pattern::all_of_length(cars, seed) {
                    assert_eq!(Pattern::renumbered(pattern.0.clone()), pattern);
                    assert!(pattern.car_count() == cars && seen.insert(pattern.0));
                }
                assert_eq!(seen.len(), count);
            }
        }
    }
}
