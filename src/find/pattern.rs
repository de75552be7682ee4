//! A train without names, in a form that is quick to change.

use serde::{Deserialize, Serialize};

use crate::model::random::{Random, random_train};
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

    /// Returns the pattern of [`random_train`] with these arguments.
    pub fn random(cars: usize, destinations: Option<usize>, seed: u64) -> Self {
        Self::of(&random_train(cars, destinations, seed).expect("the sizes were checked"))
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

    /// Becomes the next pattern of the same length, in dictionary order. The last one is followed
    /// by the first, in which all cars have one destination.
    pub fn advance(&mut self) {
        for place in (1..self.0.len()).rev() {
            // A car's index can be raised unless the car is the first of its destination.
            if self.0[..place].contains(&self.0[place]) {
                self.0[place] += 1;
                return;
            }
            self.0[place] = 0;
        }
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

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn a_round_from_any_start_meets_every_pattern_once() {
        // These are the Bell numbers, which count the ways to group the cars.
        for (cars, count) in (1..).zip([1, 2, 5, 15, 52, 203, 877, 4140, 21_147]) {
            let start = Pattern::random(cars, None, 7);
            let (mut pattern, mut seen) = (start.clone(), HashSet::new());
            while seen.insert(pattern.0.clone()) {
                assert_eq!(Pattern::renumbered(pattern.0.clone()), pattern);
                pattern.advance();
            }
            assert_eq!((seen.len(), pattern), (count, start));
        }
    }
}
