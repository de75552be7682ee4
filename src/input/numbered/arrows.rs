//! The benchmark format of Falsafain and Tamannaei: `n = 50`, `t = 15`, then `1 -> 9` for each car.

use super::{DestinationsByCar, StatedCounts};
use crate::input::text::{excerpt, filled_lines};
use crate::input::{Collector, ReadError, ReadResult};
use crate::words::msg;

/// The format is recognised by this many lines at the top.
const SAMPLE_LINES: usize = 20;

fn arrow(line: &str) -> Option<(&str, &str)> {
    line.split_once("->")
        .or_else(|| line.split_once('→'))
        .map(|(car, destination)| (car.trim(), destination.trim()))
}

pub(in crate::input) fn matches(text: &str) -> bool {
    let is_car = |line| {
        arrow(line).is_some_and(|(car, rest)| car.parse::<u64>().is_ok() && arrow(rest).is_none())
    };
    filled_lines(text)
        .take(SAMPLE_LINES)
        .any(|(_, line)| is_car(line) || line.eq_ignore_ascii_case("Inbound Train:"))
}

pub(in crate::input) fn read(text: &str, cars: &mut Collector) -> ReadResult {
    let (mut places, mut counts) = (DestinationsByCar::default(), StatedCounts::default());
    let mut destinations = Vec::new();
    for (number, line) in filled_lines(text) {
        match arrow(line).filter(|(_, destination)| arrow(destination).is_none()) {
            Some((car, destination)) => {
                let listed_twice = |car| msg!(read_listed_twice, car);
                places
                    .put(car, destinations.len(), listed_twice)
                    .map_err(|error| error.on_line(number))?;
                destinations.push((number, destination));
            }
            None if counts.read(line) || line.ends_with(':') => {}
            None => {
                return Err(
                    ReadError::from(msg!(read_no_arrow, text = excerpt(line))).on_line(number)
                );
            }
        }
    }
    for index in places.in_order(None, |car| msg!(read_not_listed, car))? {
        let (number, destination) = destinations[index];
        cars.push(destination)
            .map_err(|error| error.on_line(number))?;
    }
    counts.check(cars)
}
