//! Types that keep cars, destinations and tracks from being mixed up.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::words::Argument;

/// A car, known by its place in the incoming train. The first car is number 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Car(u32);

impl Car {
    /// Returns the car that arrives in place `number`, counted from 1.
    pub const fn new(number: u32) -> Self {
        Self(number)
    }

    /// Returns the car's place in the incoming train, counted from 1.
    pub const fn number(self) -> usize {
        self.0 as usize
    }

    /// Returns the car at `index`, counted from 0.
    pub(crate) const fn at(index: usize) -> Self {
        Self(index as u32 + 1)
    }

    /// Returns the car's place, counted from 0.
    pub(crate) const fn index(self) -> usize {
        self.0 as usize - 1
    }
}

impl fmt::Display for Car {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A destination of one train. Destinations are ordered by their first car.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Destination(u32);

impl Destination {
    /// Returns the destination's rank in order of first car, counted from 0.
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) const fn at(index: usize) -> Self {
        Self(index as u32)
    }
}

/// A sorting track. It displays as its number, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Track(u32);

impl Track {
    /// Returns the track's rank, counted from 0.
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) const fn at(index: usize) -> Self {
        Self(index as u32)
    }
}

impl fmt::Display for Track {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 + 1).fmt(f)
    }
}

// The number of a car or a track is a name and not a count. It goes into a message as text, so that
// car 1234 is not written as "1,234".
impl From<Car> for Argument {
    fn from(car: Car) -> Self {
        Self::Text(car.to_string())
    }
}

impl From<Track> for Argument {
    fn from(track: Track) -> Self {
        Self::Text(track.to_string())
    }
}
