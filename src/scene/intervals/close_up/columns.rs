//! Decides which cars get a column of the close-up, and where each car stands.

use std::ops::Range;

use super::Subject;
use crate::model::{Car, Train};

#[derive(Default)]
pub(super) struct Columns {
    /// The cars that have a column, in order.
    pub cars: Vec<Car>,
    pub pitch: f64,
    left: f64,
}

impl Columns {
    /// Gives each of the subject's cars a column if they fit into `window` at one of `pitches`.
    /// Otherwise only the cars that decide get one, and as many others as there is room for.
    pub fn new(train: &Train, subject: &Subject, window: Range<f64>, pitches: Range<f64>) -> Self {
        let width = (window.end - window.start).max(1.0);
        let mut cars = subject.deciding_cars(train);
        cars.sort_unstable();
        cars.dedup();
        let members = subject.members();
        let all = members.iter().flat_map(|&k| train.cars_of(k));
        let mut others: Vec<_> = all.filter(|car| !cars.contains(car)).copied().collect();
        others.sort_unstable();
        let room = ((width / pitches.start) as usize).saturating_sub(cars.len());
        if room > 0 {
            let every = others.len().div_ceil(room).max(1);
            cars.extend(others.into_iter().step_by(every));
            cars.sort_unstable();
        }
        let pitch = (width / cars.len() as f64).min(pitches.end);
        Self {
            left: window.start + (width - pitch * cars.len() as f64) / 2.0,
            cars,
            pitch,
        }
    }

    pub fn has(&self, car: Car) -> bool {
        self.cars.binary_search(&car).is_ok()
    }

    /// Returns the middle of a car's column. A car without one stands between two columns.
    pub fn x(&self, car: Car) -> f64 {
        let column = match self.cars.binary_search(&car) {
            Ok(column) => column as f64 + 0.5,
            Err(next) => next as f64,
        };
        self.left + column * self.pitch
    }
}
