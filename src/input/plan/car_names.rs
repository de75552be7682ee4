//! Plans that name the cars by the list's own numbers.

use std::collections::HashMap;

use super::written::WrittenTrack;
use crate::input::ReadResult;
use crate::input::label::key;
use crate::input::text::excerpt;
use crate::model::{Car, PlanError, Train};
use crate::words::{Message, msg};

/// A car's number has at most this many words. It is often written in groups, as `31 80 4900 010-1`
/// is.
const MOST_WORDS: usize = 6;
/// The value that stands in place of a car's index if several cars have the same name.
const SHARED: usize = usize::MAX;
/// This many words of each track are enough to tell how a plan names its cars.
const SAMPLE_WORDS: usize = 100;

/// The index of each car, by its own number in the form that [`compact`] gives.
pub(super) struct CarNames(HashMap<String, usize>);

/// Returns a car's number without the spaces and dashes that people write in different ways.
pub(super) fn compact(name: &str) -> String {
    key(&name.replace(|c: char| c.is_whitespace() || c == '-', ""))
}

impl CarNames {
    pub fn of(train: &Train) -> Option<Self> {
        let mut cars = HashMap::new();
        for (index, name) in train.car_names()?.into_iter().enumerate() {
            cars.entry(compact(name))
                .and_modify(|car| *car = SHARED)
                .or_insert(index);
        }
        Some(Self(cars))
    }

    /// Returns the index of the car that `words` begin with, and the number of words in its name.
    fn first_in(&self, words: &[&str]) -> Option<(usize, usize)> {
        let car = |length: usize| Some((*self.0.get(&compact(&words[..length].concat()))?, length));
        (1..=words.len().min(MOST_WORDS)).find_map(car)
    }

    /// Whether the plan has a car's own number that cannot be a place in the train.
    pub fn are_meant(&self, tracks: &[WrittenTrack]) -> bool {
        tracks.iter().any(|track| {
            let words: Vec<_> = track.words().take(SAMPLE_WORDS).collect();
            let is_place = |start: usize| {
                words[start]
                    .parse()
                    .is_ok_and(|place: usize| place <= self.0.len())
            };
            let is_name = |start| {
                self.first_in(&words[start..])
                    .is_some_and(|(_, length)| length > 1 || !is_place(start))
            };
            (0..words.len()).any(is_name)
        })
    }

    pub fn cars(&self, tracks: &[WrittenTrack]) -> ReadResult<Vec<Vec<Car>>> {
        let cars = |track: &WrittenTrack| {
            let words: Vec<_> = track.words().collect();
            let (mut cars, mut rest) = (Vec::new(), &words[..]);
            while let Some(word) = rest.first() {
                match self.first_in(rest) {
                    Some((SHARED, _)) => {
                        return Err(track.refuse(msg!(read_car_name_shared, name = excerpt(word))));
                    }
                    Some((index, length)) => {
                        cars.push(Car::at(index));
                        rest = &rest[length..];
                    }
                    None => {
                        return Err(track.refuse(msg!(read_car_name_unknown, name = excerpt(word))));
                    }
                }
            }
            Ok(cars)
        };
        tracks.iter().map(cars).collect()
    }
}

/// Returns the checker's message, with the cars named as the plan names them.
pub(super) fn fault(fault: &PlanError, train: &Train) -> Message {
    let name = |car: Car| {
        train
            .car_name(car)
            .filter(|name| !name.is_empty())
            .map_or_else(|| car.to_string(), excerpt)
    };
    match *fault {
        PlanError::RepeatedCar(car, first, second) => {
            msg!(plan_repeated_car, car = name(car), first, second)
        }
        PlanError::OutOfOrder(track, ahead, car) => {
            msg!(
                plan_out_of_order,
                track,
                ahead = name(ahead),
                car = name(car)
            )
        }
        PlanError::MissingCar(car) => msg!(plan_missing_car, car = name(car)),
        PlanError::Torn {
            destination,
            before,
            intruder,
            after,
            ..
        } => {
            msg!(
                plan_torn,
                destination = train.name(destination),
                before = name(before),
                intruder = name(intruder),
                after = name(after)
            )
        }
        _ => fault.message(),
    }
}
