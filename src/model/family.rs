//! The kinds of random train that the experiment can run on.

use serde::{Deserialize, Serialize};

use super::random::{Random, random_train};
use super::{Train, TrainError};

/// A kind of random train. A family, a size and a seed give the same train in every release.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Family {
    /// Every way to group the cars is equally likely, as in the paper's experiment.
    #[default]
    Uniform,
    /// The train has exactly this many destinations, and each is as likely as another for a car.
    Destinations(usize),
    /// The cars arrive in groups that share a destination. A group has this many cars on average.
    Groups(usize),
}

impl Family {
    /// Returns a train of this family, with its destinations numbered in order of first car.
    ///
    /// ```
    /// let train = humpyard::Family::Destinations(20).train(25, 1)?;
    /// assert_eq!((train.car_count(), train.destination_count()), (25, 20));
    /// # Ok::<(), humpyard::TrainError>(())
    /// ```
    ///
    /// # Errors
    /// Fails if a count is zero or over its limit, or if there are fewer cars than destinations.
    pub fn train(self, cars: usize, seed: u64) -> Result<Train, TrainError> {
        match self {
            Self::Uniform => random_train(cars, None, seed),
            Self::Destinations(count) => with_destinations(cars, count, seed),
            Self::Groups(mean_size) => in_groups(cars, mean_size, seed),
        }
    }
}

/// Returns random numbers that have nothing to do with those of [`random_train`] on this `seed`.
fn further_numbers(seed: u64) -> Random {
    Random::new(Random::new(seed).seed())
}

/// Draws each car from `count` destinations. Any destination that stays unused then takes a random
/// car from a destination that has several.
fn with_destinations(cars: usize, count: usize, seed: u64) -> Result<Train, TrainError> {
    let drawn = random_train(cars, Some(count), seed)?;
    if cars < count {
        return Err(TrainError::TooFewCars);
    }
    let index_of = |car| drawn.destination_of(car).index();
    let mut indices: Vec<_> = drawn.cars().map(index_of).collect();
    let mut sizes: Vec<_> = drawn
        .destinations()
        .map(|k| drawn.cars_of(k).len())
        .collect();
    let mut random = further_numbers(seed);
    while sizes.len() < count {
        let index = &mut indices[random.below(cars)];
        if sizes[*index] > 1 {
            sizes[*index] -= 1;
            *index = sizes.len();
            sizes.push(1);
        }
    }
    numbered(&Train::from_labels(indices)?)
}

/// Cuts the cars into groups of 1 to 2 · `mean_size` − 1 cars. The groups then get their
/// destinations as the cars of a uniform train would.
fn in_groups(cars: usize, mean_size: usize, seed: u64) -> Result<Train, TrainError> {
    if mean_size == 0 {
        return Err(TrainError::Empty);
    } else if cars.max(mean_size) > super::MAX_CARS {
        return Err(TrainError::TooManyCars);
    }
    let mut random = further_numbers(seed);
    let (mut sizes, mut left) = (Vec::new(), cars);
    while left > 0 {
        let size = left.min(1 + random.below(2 * mean_size - 1));
        sizes.push(size);
        left -= size;
    }
    let groups = random_train(sizes.len(), None, seed)?;
    let labels = groups.labels().into_iter().zip(sizes);
    Train::from_labels(labels.flat_map(|(label, size)| std::iter::repeat_n(label, size)))
}

fn numbered(train: &Train) -> Result<Train, TrainError> {
    Train::from_labels(
        train
            .cars()
            .map(|car| train.destination_of(car).index() + 1),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::blocks;

    #[test]
    fn a_train_has_exactly_the_destinations_that_were_asked_for() {
        for (cars, count) in [(1, 1), (12, 12), (30, 25), (100, 7)] {
            for seed in 0..20 {
                let train = Family::Destinations(count).train(cars, seed).unwrap();
                assert_eq!(
                    (train.car_count(), train.destination_count()),
                    (cars, count)
                );
            }
        }
        assert_eq!(
            Family::Destinations(7).train(100, 1),
            random_train(100, Some(7), 1)
        );
        assert_eq!(
            Family::Destinations(6).train(5, 1),
            Err(TrainError::TooFewCars)
        );
    }

    #[test]
    fn groups_have_their_mean_size() {
        let train = Family::Groups(4).train(20_000, 1).unwrap();
        let cars: Vec<_> = train.cars().collect();
        assert_eq!(cars.len(), 20_000);
        assert!((4800..5200).contains(&blocks(&train, &cars).count()));
        assert_eq!(Family::Groups(1).train(50, 3), random_train(50, None, 3));
    }

    #[test]
    fn a_seed_keeps_its_train() {
        let text = |family: Family| family.train(12, 1).unwrap().to_text();
        assert_eq!(
            [Family::Destinations(9), Family::Groups(2)].map(text),
            ["1,2,3,4,3,5,6,7,8,9,1,3", "1,1,1,2,3,4,4,2,2,1,1,1"]
        );
    }
}
