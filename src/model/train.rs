//! The incoming train and the intervals of its destinations.

use std::collections::HashMap;

use super::{Car, Destination};
use crate::words::{Argument, Message, msg, shortened};

/// The most cars a train may have.
pub const MAX_CARS: usize = 100_000;
/// The most destinations a train may have.
pub const MAX_DESTINATIONS: usize = 5_000;

/// Why a list of labels is no train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum TrainError {
    /// There is no car.
    Empty,
    /// There are more than [`MAX_CARS`].
    TooManyCars,
    /// There are more than [`MAX_DESTINATIONS`].
    TooManyDestinations,
}

impl TrainError {
    pub(crate) fn message(self) -> Message {
        match self {
            Self::Empty => msg!(train_empty),
            Self::TooManyCars => msg!(train_too_many_cars, limit = MAX_CARS),
            Self::TooManyDestinations => {
                msg!(train_too_many_destinations, limit = MAX_DESTINATIONS)
            }
        }
    }
}

/// A sequence of cars, each bound for a destination.
///
/// Methods that take a [`Car`] or a [`Destination`] panic if it is not of this train.
///
/// ```
/// use humpyard::{Car, Train};
///
/// let train = Train::from_labels(["Bern", "Basel", "Bern"])?;
/// let bern = train.destination_of(Car::new(1));
/// assert_eq!((train.label(bern), train.last(bern)), ("Bern", Car::new(3)));
/// assert_eq!(train.clique().members.len(), 2);
/// # Ok::<(), humpyard::TrainError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Train {
    sequence: Vec<Destination>,
    labels: Vec<String>,
    cars: Vec<Vec<Car>>,
    intervals: Vec<(Car, Car)>,
    /// Entry p counts the intervals that begin, or end, at car p or before it.
    begun: Vec<u32>,
    ended: Vec<u32>,
    car_names: Option<Vec<String>>,
}

/// A largest set of intervals over one car. Its size is ω.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clique {
    /// The leftmost car that ω intervals cover.
    pub car: Car,
    /// The destinations whose intervals cover it.
    pub members: Vec<Destination>,
}

/// The tracks that so many intervals over one car prove necessary.
pub(crate) fn tracks_forced_by(intervals: usize) -> usize {
    (intervals + 1).div_ceil(2)
}

impl Train {
    /// One car per label. Labels are compared exactly; [`read`](crate::read) is the forgiving way in.
    ///
    /// # Errors
    /// If there are no cars, or more cars or destinations than the limits allow.
    pub fn from_labels<L: ToString>(
        labels: impl IntoIterator<Item = L>,
    ) -> Result<Self, TrainError> {
        let mut known = HashMap::new();
        let mut distinct = Vec::new();
        let mut sequence = Vec::new();
        for label in labels.into_iter().take(MAX_CARS + 1) {
            sequence.push(*known.entry(label.to_string()).or_insert_with_key(|label| {
                distinct.push(label.clone());
                Destination::at(distinct.len() - 1)
            }));
        }
        Self::from_sequence(sequence, distinct)
    }

    /// `sequence` must bring in the destinations in order, and `labels` name each of them.
    pub(crate) fn from_sequence(
        sequence: Vec<Destination>,
        labels: Vec<String>,
    ) -> Result<Self, TrainError> {
        match (sequence.len(), labels.len()) {
            (0, _) => return Err(TrainError::Empty),
            (cars, _) if cars > MAX_CARS => return Err(TrainError::TooManyCars),
            (_, destinations) if destinations > MAX_DESTINATIONS => {
                return Err(TrainError::TooManyDestinations);
            }
            _ => {}
        }
        let mut cars = vec![Vec::new(); labels.len()];
        for (index, destination) in sequence.iter().enumerate() {
            cars[destination.index()].push(Car::at(index));
        }
        let intervals: Vec<_> = cars
            .iter()
            .map(|own| (own[0], own[own.len() - 1]))
            .collect();
        let (mut begun, mut ended) = (vec![0], vec![0]);
        for (index, destination) in sequence.iter().enumerate() {
            let (first, last) = intervals[destination.index()];
            begun.push(begun[index] + u32::from(first.index() == index));
            ended.push(ended[index] + u32::from(last.index() == index));
        }
        Ok(Self {
            sequence,
            labels,
            cars,
            intervals,
            begun,
            ended,
            car_names: None,
        })
    }

    /// The destinations alone, with one car taken out and put back so that it is car `to`.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn with_car_moved(&self, from: Car, to: Car) -> Self {
        let mut labels = self.labels();
        let moved = labels.remove(from.index());
        labels.insert(to.index(), moved);
        Self::from_labels(labels).expect("it has as many cars and destinations as before")
    }

    pub(crate) fn with_car_names(self, car_names: Option<Vec<String>>) -> Self {
        Self { car_names, ..self }
    }

    /// The number of cars, n.
    pub fn car_count(&self) -> usize {
        self.sequence.len()
    }

    /// The number of destinations, d.
    pub fn destination_count(&self) -> usize {
        self.labels.len()
    }

    /// The cars in order of arrival.
    pub fn cars(&self) -> impl DoubleEndedIterator<Item = Car> + ExactSizeIterator + Clone + use<> {
        (0..self.car_count()).map(Car::at)
    }

    /// The destinations in order of first car.
    pub fn destinations(
        &self,
    ) -> impl DoubleEndedIterator<Item = Destination> + ExactSizeIterator + Clone + use<> {
        (0..self.destination_count()).map(Destination::at)
    }

    /// Where `car` is bound.
    pub fn destination_of(&self, car: Car) -> Destination {
        self.sequence[car.index()]
    }

    /// The destination's name, as first spelled.
    pub fn label(&self, destination: Destination) -> &str {
        &self.labels[destination.index()]
    }

    /// The destination as a message names it.
    pub(crate) fn name(&self, destination: Destination) -> Argument {
        Argument::Destination(destination.index(), shortened(self.label(destination), 24))
    }

    pub(crate) fn names(&self, destinations: &[Destination]) -> Argument {
        Argument::list(destinations.iter().map(|&k| self.name(k)))
    }

    /// The name of the destination that `car` is bound for.
    pub fn label_of(&self, car: Car) -> &str {
        self.label(self.destination_of(car))
    }

    /// The car's own number or name, if the train was read from a list that has them.
    pub fn car_name(&self, car: Car) -> Option<&str> {
        self.car_names
            .as_ref()
            .map(|names| names[car.index()].as_str())
    }

    /// Each car's label, in order of arrival.
    pub fn labels(&self) -> Vec<&str> {
        self.cars().map(|car| self.label_of(car)).collect()
    }

    pub(crate) fn car_names(&self) -> Option<Vec<&str>> {
        self.cars().map(|car| self.car_name(car)).collect()
    }

    /// The destination's cars in order of arrival.
    pub fn cars_of(&self, destination: Destination) -> &[Car] {
        &self.cars[destination.index()]
    }

    /// Where the destination's interval begins.
    pub fn first(&self, destination: Destination) -> Car {
        self.intervals[destination.index()].0
    }

    /// Where the destination's interval ends.
    pub fn last(&self, destination: Destination) -> Car {
        self.intervals[destination.index()].1
    }

    /// Whether the two intervals share a car.
    pub fn overlap(&self, a: Destination, b: Destination) -> bool {
        !self.has_black_arc(a, b) && !self.has_black_arc(b, a)
    }

    /// The intervals over the leftmost busiest car. O(n).
    pub fn clique(&self) -> Clique {
        let cover = |car: &Car| self.begun[car.number()] - self.ended[car.number() - 1];
        let car = self.cars().rev().max_by_key(cover).unwrap_or(Car::at(0));
        Clique {
            car,
            members: self.covering(car),
        }
    }

    /// The destinations whose intervals cover `car`.
    pub(crate) fn covering(&self, car: Car) -> Vec<Destination> {
        self.destinations()
            .filter(|&k| self.first(k) <= car && car <= self.last(k))
            .collect()
    }

    /// The destination's cars up to and including `place`, and those after it.
    pub(crate) fn cars_around(&self, destination: Destination, place: Car) -> (&[Car], &[Car]) {
        let cars = self.cars_of(destination);
        cars.split_at(cars.partition_point(|&car| car <= place))
    }

    /// How many intervals have begun by `car`, which is the index of the next destination to begin.
    pub(crate) fn begun_by(&self, car: Car) -> usize {
        self.begun[car.number()] as usize
    }

    pub(crate) fn ended_by(&self, car: Car) -> usize {
        self.ended[car.number()] as usize
    }
}
