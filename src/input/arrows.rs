//! The benchmark format of Falsafain and Tamannaei: `n = 50`, `t = 15`, then `1 -> 9` for each car.

use super::ReadError;
use super::error::quoted;
use super::label::Labels;
use super::text::filled_lines;
use crate::model::{MAX_CARS, TrainError};

fn arrow(line: &str) -> Option<(&str, &str)> {
    line.split_once("->")
        .or_else(|| line.split_once('→'))
        .map(|(car, destination)| (car.trim(), destination.trim()))
}

pub(super) fn matches(text: &str) -> bool {
    let is_car =
        |line| arrow(line).is_some_and(|(car, rest)| car.parse::<u64>().is_ok() && arrow(rest).is_none());
    filled_lines(text).take(20).any(|(_, line)| is_car(line) || line.eq_ignore_ascii_case("Inbound Train:"))
}

pub(super) fn read(text: &str, labels: &mut Labels) -> Result<(), ReadError> {
    let (mut places, mut counts) = (Places::default(), Counts::default());
    for (number, line) in filled_lines(text) {
        match arrow(line).filter(|(_, destination)| arrow(destination).is_none()) {
            Some((car, destination)) => {
                places
                    .put(car, (number, destination), "is listed twice")
                    .map_err(|error| error.on_line(number))?;
            }
            None if counts.read(line) || line.ends_with(':') => {}
            None => {
                return Err(ReadError::new(format!(
                    "{} is not of the form “car -> destination”",
                    quoted(line)
                ))
                .on_line(number));
            }
        }
    }
    let cars = places.in_order(None, "is not listed")?;
    for &(number, destination) in &cars {
        labels.push(destination).map_err(|error| error.on_line(number))?;
    }
    counts.check(cars.len(), labels.destination_count())
}

/// Something for each car, given by the car's number in any order.
pub(super) struct Places<T>(Vec<Option<T>>);

impl<T> Default for Places<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Places<T> {
    pub fn put(&mut self, car: &str, value: T, if_taken: &str) -> Result<(), ReadError> {
        let Ok(number @ 1..) = car.parse::<u64>() else {
            return Err(ReadError::new(format!("{} is no car number; cars count from 1", quoted(car))));
        };
        if number > MAX_CARS as u64 {
            return Err(TrainError::TooManyCars.into());
        }
        self.0.resize_with(self.0.len().max(number as usize), || None);
        match self.0[number as usize - 1].replace(value) {
            Some(_) => Err(ReadError::new(format!("car {number} {if_taken}"))),
            None => Ok(()),
        }
    }

    pub fn in_order(mut self, stated_cars: Option<usize>, if_missing: &str) -> Result<Vec<T>, ReadError> {
        if stated_cars > Some(self.0.len()) {
            self.0.push(None);
        }
        let filled = |(number, place): (usize, Option<T>)| {
            place.ok_or_else(|| ReadError::new(format!("car {number} {if_missing}")))
        };
        (1..).zip(self.0).map(filled).collect()
    }
}

/// The counts that a file states about itself.
#[derive(Default)]
pub(super) struct Counts {
    pub cars: Option<usize>,
    destinations: Option<usize>,
}

impl Counts {
    /// Whether `clause` states a count, as `n = 7` or `Let d = 4` do.
    pub fn read(&mut self, clause: &str) -> bool {
        let Some((name, value)) = clause.split_once('=') else { return false };
        let count = match name.split_whitespace().next_back() {
            Some("n" | "N") => &mut self.cars,
            Some("t" | "T" | "d" | "D") => &mut self.destinations,
            _ => return false,
        };
        *count = value.trim().trim_end_matches('.').parse().ok();
        count.is_some()
    }

    pub fn check(&self, cars: usize, destinations: usize) -> Result<(), ReadError> {
        for (stated, found, noun) in
            [(self.cars, cars, "cars"), (self.destinations, destinations, "destinations")]
        {
            if let Some(stated) = stated.filter(|&stated| stated != found) {
                return Err(ReadError::new(format!("the input states {stated} {noun} but lists {found}")));
            }
        }
        Ok(())
    }
}
