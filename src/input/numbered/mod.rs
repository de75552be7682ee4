//! The forms that name cars by their numbers, in any order, and give a destination for each.

pub(super) mod arrows;
pub(super) mod dictionary;
pub(super) mod sets;

use super::text::{excerpt, words};
use super::{Collector, ReadError, ReadResult};
use crate::model::{MAX_CARS, TrainError};
use crate::words::{Message, msg};

/// The index of each car's destination, by the car's number. A car that has not been listed has
/// none.
#[derive(Default)]
struct DestinationsByCar(Vec<Option<usize>>);

impl DestinationsByCar {
    /// Records the index of a car. `if_taken` words the refusal if the car has been listed before.
    fn put(&mut self, car: &str, index: usize, if_taken: fn(String) -> Message) -> ReadResult {
        let Ok(number @ 1..) = car.parse::<u64>() else {
            return Err(msg!(read_no_car_number, text = excerpt(car)).into());
        };
        if number > MAX_CARS as u64 {
            return Err(TrainError::TooManyCars.into());
        }
        self.0.resize(self.0.len().max(number as usize), None);
        match self.0[number as usize - 1].replace(index) {
            Some(_) => Err(if_taken(number.to_string()).into()),
            None => Ok(()),
        }
    }

    /// Returns the indices in the order of the cars. `if_missing` words the refusal for a car that
    /// was never listed.
    fn in_order(
        mut self,
        stated_cars: Option<usize>,
        if_missing: fn(String) -> Message,
    ) -> ReadResult<Vec<usize>> {
        // The text states more cars than it lists, so the next car is reported as missing.
        if stated_cars > Some(self.0.len()) {
            self.0.push(None);
        }
        let filled = |(number, place): (usize, Option<usize>)| {
            place.ok_or_else(|| if_missing(number.to_string()).into())
        };
        (1..).zip(self.0).map(filled).collect()
    }
}

/// A set of car numbers for each destination.
#[derive(Default)]
struct CarSets {
    names: Vec<String>,
    places: DestinationsByCar,
}

impl CarSets {
    /// Adds a set. `members` is a slice of `text`. A set with no name is named by its number.
    fn add(&mut self, text: &str, name: Option<String>, members: &str) -> ReadResult {
        let name = name.unwrap_or_else(|| (self.names.len() + 1).to_string());
        if words(members).next().is_none() {
            return Err(
                ReadError::from(msg!(read_set_empty, name = excerpt(&name))).at(text, members)
            );
        }
        for car in words(members) {
            let put = self
                .places
                .put(car, self.names.len(), |car| msg!(read_in_two_sets, car));
            put.map_err(|error| error.at(text, car))?;
        }
        self.names.push(name);
        Ok(())
    }

    fn finish(self, counts: &StatedCounts, cars: &mut Collector) -> ReadResult {
        let sets = self
            .places
            .in_order(counts.cars, |car| msg!(read_in_no_set, car))?;
        for set in sets {
            cars.push(&self.names[set])?;
        }
        if cars.names().len() < self.names.len() {
            return Err(msg!(read_sets_share_name).into());
        }
        counts.check(cars)
    }
}

/// The counts that a file states about itself.
#[derive(Default)]
struct StatedCounts {
    cars: Option<usize>,
    destinations: Option<usize>,
}

impl StatedCounts {
    /// Records the count if `clause` states one, as `n = 7` and `Let d = 4` do. Returns whether it
    /// did.
    fn read(&mut self, clause: &str) -> bool {
        let Some((name, value)) = clause.split_once('=') else {
            return false;
        };
        let count = match name.split_whitespace().next_back() {
            Some("n" | "N") => &mut self.cars,
            Some("t" | "T" | "d" | "D") => &mut self.destinations,
            _ => return false,
        };
        *count = value.trim().trim_end_matches('.').parse().ok();
        count.is_some()
    }

    fn check(&self, cars: &Collector) -> ReadResult {
        match (self.cars, self.destinations) {
            (Some(stated), _) if stated != cars.car_count() => {
                Err(msg!(read_cars_miscounted, stated, found = cars.car_count()).into())
            }
            (_, Some(stated)) if stated != cars.names().len() => Err(msg!(
                read_destinations_miscounted,
                stated,
                found = cars.names().len()
            )
            .into()),
            _ => Ok(()),
        }
    }
}
