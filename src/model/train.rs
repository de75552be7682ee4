//! The incoming train and the intervals of its destinations.

use std::collections::HashMap;

use super::{Car, Destination};
use crate::words::{Argument, Message, msg, shortened};

/// The most cars a train may have.
pub const MAX_CARS: usize = 100_000;
/// The most destinations a train may have.
pub const MAX_DESTINATIONS: usize = 5_000;
/// A message cuts a destination's label to this many characters, so that one long label cannot fill
/// a caption.
const LONGEST_LABEL_IN_MESSAGE: usize = 24;

/// The reason why a list of labels is not a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum TrainError {
    /// There is no car.
    Empty,
    /// There are more cars than [`MAX_CARS`].
    TooManyCars,
    /// There are more destinations than [`MAX_DESTINATIONS`].
    TooManyDestinations,
    /// More destinations were asked for than there are cars.
    TooFewCars,
}

impl TrainError {
    pub(crate) fn message(self) -> Message {
        match self {
            Self::Empty => msg!(train_empty),
            Self::TooFewCars => msg!(train_too_few_cars),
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
    /// The destination of each car.
    sequence: Vec<Destination>,
    /// The name of each destination.
    labels: Vec<String>,
    /// The cars of each destination, in order of arrival.
    cars: Vec<Vec<Car>>,
    /// The first and last car of each destination. They repeat what `cars` says, but are quicker to
    /// look up.
    intervals: Vec<(Car, Car)>,
    /// Entry p counts the intervals that begin at car p or before it.
    begun: Vec<u32>,
    /// Entry p counts the intervals that end at car p or before it.
    ended: Vec<u32>,
    /// Each car's own number or name, if the train was read from a list that has them.
    car_names: Option<Vec<String>>,
}

/// A largest set of intervals over one car. Its size is ω.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clique {
    /// The leftmost car that ω intervals cover.
    pub car: Car,
    /// The destinations whose intervals cover that car.
    pub members: Vec<Destination>,
}

/// Returns a lower bound on the tracks of a train in which this many `intervals` cover one car.
pub(crate) fn tracks_forced_by(intervals: usize) -> usize {
    (intervals + 1).div_ceil(2)
}

impl Train {
    /// Makes a train with one car per label. Labels are compared exactly. To merge different
    /// spellings of a name, use [`read`](crate::read).
    ///
    /// # Errors
    /// Fails if there are no cars, or more cars or destinations than the limits allow.
    pub fn from_labels<L: ToString>(
        labels: impl IntoIterator<Item = L>,
    ) -> Result<Self, TrainError> {
        let mut known = HashMap::new();
        let mut distinct = Vec::new();
        let mut sequence = Vec::new();
        // One car over the limit is enough to refuse the train, even if `labels` never ends.
        for label in labels.into_iter().take(MAX_CARS + 1) {
            let destination = known.entry(label.to_string()).or_insert_with_key(|label| {
                distinct.push(label.clone());
                Destination::at(distinct.len() - 1)
            });
            sequence.push(*destination);
        }
        Self::from_sequence(sequence, distinct)
    }

    /// Makes a train from the destination of each car. The destinations must be numbered in order
    /// of first car, and `labels` must have one name for each.
    pub(crate) fn from_sequence(
        sequence: Vec<Destination>,
        labels: Vec<String>,
    ) -> Result<Self, TrainError> {
        if sequence.is_empty() {
            return Err(TrainError::Empty);
        } else if sequence.len() > MAX_CARS {
            return Err(TrainError::TooManyCars);
        } else if labels.len() > MAX_DESTINATIONS {
            return Err(TrainError::TooManyDestinations);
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

    /// Returns a copy in which car `from` is taken out and put back as car `to`. The copy has no
    /// car names.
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

    /// Returns the number of cars, n.
    pub fn car_count(&self) -> usize {
        self.sequence.len()
    }

    /// Returns the number of destinations, d.
    pub fn destination_count(&self) -> usize {
        self.labels.len()
    }

    /// Returns the cars in order of arrival.
    pub fn cars(&self) -> impl DoubleEndedIterator<Item = Car> + ExactSizeIterator + Clone + use<> {
        (0..self.car_count()).map(Car::at)
    }

    /// Returns the destinations in order of first car.
    pub fn destinations(
        &self,
    ) -> impl DoubleEndedIterator<Item = Destination> + ExactSizeIterator + Clone + use<> {
        (0..self.destination_count()).map(Destination::at)
    }

    /// Returns the destination that `car` is bound for.
    pub fn destination_of(&self, car: Car) -> Destination {
        self.sequence[car.index()]
    }

    /// Returns the destination's name, as it was first spelled.
    pub fn label(&self, destination: Destination) -> &str {
        &self.labels[destination.index()]
    }

    /// Returns the destination as an argument for a message.
    pub(crate) fn name(&self, destination: Destination) -> Argument {
        let label = shortened(self.label(destination), LONGEST_LABEL_IN_MESSAGE);
        Argument::Destination(destination.index(), label)
    }

    /// Returns the destinations as a list for a message.
    pub(crate) fn names(&self, destinations: &[Destination]) -> Argument {
        Argument::list(destinations.iter().map(|&k| self.name(k)))
    }

    /// Returns the name of the destination that `car` is bound for.
    pub fn label_of(&self, car: Car) -> &str {
        self.label(self.destination_of(car))
    }

    /// Returns the car's own number or name, if the train was read from a list that has them.
    pub fn car_name(&self, car: Car) -> Option<&str> {
        self.car_names
            .as_ref()
            .map(|names| names[car.index()].as_str())
    }

    /// Returns the name of each car's destination, in order of arrival.
    pub fn labels(&self) -> Vec<&str> {
        self.cars().map(|car| self.label_of(car)).collect()
    }

    pub(crate) fn car_names(&self) -> Option<Vec<&str>> {
        self.cars().map(|car| self.car_name(car)).collect()
    }

    /// Returns the destination's cars in order of arrival.
    pub fn cars_of(&self, destination: Destination) -> &[Car] {
        &self.cars[destination.index()]
    }

    /// Returns the destination's first car, where its interval begins.
    pub fn first(&self, destination: Destination) -> Car {
        self.intervals[destination.index()].0
    }

    /// Returns the destination's last car, where its interval ends.
    pub fn last(&self, destination: Destination) -> Car {
        self.intervals[destination.index()].1
    }

    /// Returns whether the intervals of `a` and `b` share a car.
    pub fn overlap(&self, a: Destination, b: Destination) -> bool {
        !self.has_black_arc(a, b) && !self.has_black_arc(b, a)
    }

    /// Finds the car that the most intervals cover, and returns it with their destinations. Of
    /// several such cars it takes the leftmost. Takes O(n) time.
    pub fn clique(&self) -> Clique {
        let cover = |car: &Car| self.begun[car.number()] - self.ended[car.number() - 1];
        // `max_by_key` returns the last of several maxima, so the cars are searched from the rear.
        let car = self.cars().rev().max_by_key(cover).unwrap_or(Car::at(0));
        Clique {
            car,
            members: self.covering(car),
        }
    }

    /// Returns the destinations whose intervals cover `car`.
    pub(crate) fn covering(&self, car: Car) -> Vec<Destination> {
        self.destinations()
            .filter(|&k| self.first(k) <= car && car <= self.last(k))
            .collect()
    }

    /// Returns the destination's cars in two parts: those up to and including `place`, and those
    /// after it.
    pub(crate) fn cars_around(&self, destination: Destination, place: Car) -> (&[Car], &[Car]) {
        let cars = self.cars_of(destination);
        cars.split_at(cars.partition_point(|&car| car <= place))
    }

    /// Counts the intervals that begin at `car` or before it. The count is also the index of the
    /// next destination to begin.
    pub(crate) fn begun_by(&self, car: Car) -> usize {
        self.begun[car.number()] as usize
    }

    /// Counts the intervals that end at `car` or before it.
    pub(crate) fn ended_by(&self, car: Car) -> usize {
        self.ended[car.number()] as usize
    }
}
