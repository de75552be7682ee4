//! Finds how a plan names its cars: by their places in the train, or by the list's own numbers.

use super::car_names::CarNames;
use super::written::{WrittenTrack, places};
use crate::input::ReadResult;
use crate::model::{Car, Train};

/// The ways in which a plan may name cars. Without a train, it can name them only by their places.
#[derive(Default)]
pub(super) struct CarNaming<'a> {
    pub train: Option<&'a Train>,
    names: Option<CarNames>,
}

impl<'a> CarNaming<'a> {
    pub fn of(train: &'a Train) -> Self {
        Self {
            train: Some(train),
            names: CarNames::of(train),
        }
    }

    /// Returns the list's own numbers, if the tracks use them. If every word can be a place in the
    /// train, the words are taken for places.
    pub fn own_numbers(&self, tracks: &[WrittenTrack]) -> Option<&CarNames> {
        let (train, names) = (self.train?, self.names.as_ref()?);
        let is_car = |car: &Car| (1..=train.car_count()).contains(&car.number());
        let are_places = places(tracks).is_ok_and(|tracks| tracks.iter().flatten().all(is_car));
        (!are_places && names.are_meant(tracks)).then_some(names)
    }

    pub fn cars(&self, tracks: &[WrittenTrack]) -> ReadResult<Vec<Vec<Car>>> {
        match self.own_numbers(tracks) {
            Some(names) => names.cars(tracks),
            None => places(tracks),
        }
    }

    /// Whether `text` holds nothing but cars.
    pub fn are_cars(&self, text: &str) -> bool {
        self.cars(&[WrittenTrack {
            line: None,
            cars: text.to_owned(),
        }])
        .is_ok()
    }

    /// Whether the tracks hold each car of the train exactly once.
    pub fn have_each_car_once(&self, tracks: &[WrittenTrack]) -> bool {
        let Ok(cars) = self.cars(tracks) else {
            return false;
        };
        let mut numbers: Vec<_> = cars.iter().flatten().map(|car| car.number()).collect();
        numbers.sort_unstable();
        let car_count = self.train.map_or(numbers.len(), Train::car_count);
        numbers.into_iter().eq(1..=car_count)
    }
}
