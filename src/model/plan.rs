//! Plans, and the one checker that every plan passes.

use super::{Car, Destination, Track, Train};
use crate::words::{Argument, Message, msg};

/// Tracks in pull-out order, each with its cars in order of arrival.
///
/// The only way to a `Plan` is through [`Plan::check`], so every plan is feasible for its train.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    tracks: Vec<Vec<Car>>,
}

/// The first thing wrong with a plan.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum PlanError {
    /// A track holds no car.
    EmptyTrack(Track),
    /// A track holds a car that the train does not have.
    UnknownCar(Track, Car),
    /// A car is listed twice, on these two tracks.
    RepeatedCar(Car, Track, Track),
    /// On this track, the first car named stands ahead of the second, which arrives before it.
    OutOfOrder(Track, Car, Car),
    /// A car is on no track.
    MissingCar(Car),
    /// A destination's cars do not leave as one block.
    Torn {
        /// The destination.
        destination: Destination,
        /// Its name.
        label: String,
        /// The last car of its first block.
        before: Car,
        /// The car of another destination that follows.
        intruder: Car,
        /// The first car of its second block.
        after: Car,
    },
}

impl PlanError {
    pub(crate) fn message(&self) -> Message {
        match *self {
            Self::EmptyTrack(track) => msg!(plan_empty_track, track),
            Self::UnknownCar(track, car) => msg!(plan_unknown_car, track, car),
            Self::RepeatedCar(car, first, second) => msg!(plan_repeated_car, car, first, second),
            Self::OutOfOrder(track, ahead, car) => msg!(plan_out_of_order, track, ahead, car),
            Self::MissingCar(car) => msg!(plan_missing_car, car),
            Self::Torn {
                destination,
                ref label,
                before,
                intruder,
                after,
            } => {
                let destination = Argument::Destination(destination.index(), label.clone());
                msg!(plan_torn, destination, before, intruder, after)
            }
        }
    }
}

impl Plan {
    /// Accepts `tracks` if each car stands once, in arrival order, and the tracks, joined, show
    /// every destination as one block. O(n).
    ///
    /// ```
    /// use humpyard::{Car, Plan};
    ///
    /// let train = humpyard::read("1,2,1")?.train;
    /// let error = Plan::check(&train, vec![[1, 2, 3].map(Car::new).to_vec()]).unwrap_err();
    /// assert_eq!(error.to_string(), "destination 1 is torn apart: car 2 comes between its cars 1 and 3");
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// With the first thing wrong.
    pub fn check(train: &Train, tracks: Vec<Vec<Car>>) -> Result<Self, PlanError> {
        check_placement(train, &tracks)?;
        check_blocks(train, &tracks.concat())?;
        Ok(Self { tracks })
    }

    /// The plan with the fewest tracks that sends the destinations out in `order`: walk the train
    /// again and again, each destination taking its cars from the current place on, each lap a track.
    ///
    /// ```
    /// let train = humpyard::read("1,2,1,3,4,4,2")?.train;
    /// let order = ["1", "3", "4", "2"].map(|label| train.find(label).unwrap());
    /// assert_eq!(humpyard::Plan::from_order(&train, &order).unwrap().track_count(), 2);
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// If `order` does not name each destination once.
    pub fn from_order(train: &Train, order: &[Destination]) -> Result<Self, PlanError> {
        Self::check(train, train.laps(order))
    }

    /// The cars of each track, tracks in pull-out order.
    pub fn tracks(&self) -> &[Vec<Car>] {
        &self.tracks
    }

    /// The number of tracks.
    pub fn track_count(&self) -> usize {
        self.tracks.len()
    }

    /// The destinations in the order they leave.
    pub fn order(&self, train: &Train) -> Vec<Destination> {
        let mut order: Vec<_> = self
            .tracks
            .iter()
            .flatten()
            .map(|&car| train.destination_of(car))
            .collect();
        order.dedup();
        order
    }
}

impl Train {
    /// The cars that each lap collects, if the destinations of `order` take theirs in turn. Some may be left out.
    pub(crate) fn laps(&self, order: &[Destination]) -> Vec<Vec<Car>> {
        let mut laps = Vec::new();
        let mut lap: Vec<Car> = Vec::new();
        for &destination in order {
            let (early, late) = self.cars_around(destination, end_of(&lap));
            lap.extend(late);
            if !early.is_empty() {
                laps.push(std::mem::replace(&mut lap, early.to_vec()));
            }
        }
        laps.push(lap);
        laps
    }
}

/// The runs of cars that share a destination.
pub(crate) fn blocks<'a>(train: &'a Train, cars: &'a [Car]) -> impl Iterator<Item = &'a [Car]> {
    cars.chunk_by(|&x, &y| train.destination_of(x) == train.destination_of(y))
}

/// The last car on a track, or a place before every car.
pub(super) fn end_of(track: &[Car]) -> Car {
    track.last().copied().unwrap_or(Car::new(0))
}

fn check_placement(train: &Train, tracks: &[Vec<Car>]) -> Result<(), PlanError> {
    let mut track_of = vec![None; train.car_count()];
    for (index, cars) in tracks.iter().enumerate() {
        let track = Track::at(index);
        if cars.is_empty() {
            return Err(PlanError::EmptyTrack(track));
        }
        for (place, &car) in cars.iter().enumerate() {
            if !(1..=train.car_count()).contains(&car.number()) {
                return Err(PlanError::UnknownCar(track, car));
            }
            if let Some(other) = track_of[car.index()].replace(track) {
                return Err(PlanError::RepeatedCar(car, other, track));
            }
            let ahead = end_of(&cars[..place]);
            if ahead > car {
                return Err(PlanError::OutOfOrder(track, ahead, car));
            }
        }
    }
    match track_of.iter().position(Option::is_none) {
        Some(index) => Err(PlanError::MissingCar(Car::at(index))),
        None => Ok(()),
    }
}

fn check_blocks(train: &Train, outgoing: &[Car]) -> Result<(), PlanError> {
    let mut latest: Vec<Option<usize>> = vec![None; train.destination_count()];
    for (place, &after) in outgoing.iter().enumerate() {
        let destination = train.destination_of(after);
        if let Some(seen) = latest[destination.index()]
            .replace(place)
            .filter(|seen| seen + 1 != place)
        {
            let label = train.label(destination).to_owned();
            let (before, intruder) = (outgoing[seen], outgoing[seen + 1]);
            return Err(PlanError::Torn {
                destination,
                label,
                before,
                intruder,
                after,
            });
        }
    }
    Ok(())
}
