//! Trains for the unit tests.

use crate::{Train, random_train, read};

pub fn train(text: &str) -> Train {
    read(text).unwrap().train
}

/// Seeded trains of 1 to 30 cars, of both random kinds.
pub fn small_trains(count: u64) -> impl Iterator<Item = Train> {
    (0..count).map(|seed| {
        let destinations = (seed % 2 == 0).then_some(2 + seed as usize % 11);
        random_train(1 + seed as usize * 7 % 30, destinations, seed).unwrap()
    })
}
