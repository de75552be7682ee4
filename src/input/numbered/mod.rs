//! Forms that give each destination for the numbers of its cars, in any order.

pub(super) mod arrows;
pub(super) mod dictionary;
pub(super) mod sets;

use super::text::{excerpt, words};
use super::{Collector, Outcome, ReadError};
use crate::model::{MAX_CARS, TrainError};
use crate::words::{Message, msg};

/// An index for each car, given by the car's number.
#[derive(Default)]
struct Places(Vec<Option<usize>>);

impl Places {
    fn put(&mut self, car: &str, index: usize, if_taken: fn(String) -> Message) -> Outcome {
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

    fn in_order(
        mut self,
        stated_cars: Option<usize>,
        if_missing: fn(String) -> Message,
    ) -> Outcome<Vec<usize>> {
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
struct Sets {
    names: Vec<String>,
    places: Places,
}

impl Sets {
    /// `members` is a slice of `text`. A set with no name is called by its number.
    fn add(&mut self, text: &str, name: Option<String>, members: &str) -> Outcome {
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

    fn finish(self, counts: &Counts, cars: &mut Collector) -> Outcome {
        for set in self
            .places
            .in_order(counts.cars, |car| msg!(read_in_no_set, car))?
        {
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
struct Counts {
    cars: Option<usize>,
    destinations: Option<usize>,
}

impl Counts {
    /// Whether `clause` states a count, as `n = 7` or `Let d = 4` do.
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

    fn check(&self, cars: &Collector) -> Outcome {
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
