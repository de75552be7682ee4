//! Plans, and the one checker that every plan passes.

use super::{Car, Destination, Track, Train};
use crate::words::{Argument, Message, msg};

/// Tracks in pull-out order, each with its cars in order of arrival.
///
/// Only [`Plan::check`] can make a `Plan`, so every plan is feasible for its train.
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
    /// On this track, the first of the two cars stands ahead of the second, although the second
    /// arrives earlier.
    OutOfOrder(Track, Car, Car),
    /// A car is on no track.
    MissingCar(Car),
    /// A destination's cars do not leave as one block.
    Torn {
        /// The destination that is torn apart.
        destination: Destination,
        /// The destination's name.
        label: String,
        /// The last car of the destination's first block.
        before: Car,
        /// The car that follows `before`, and has another destination.
        intruder: Car,
        /// The first car of the destination's second block.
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
    /// Checks `tracks` and makes a plan of them. Takes O(n) time.
    ///
    /// Each car must stand on exactly one track, and each track must hold its cars in order of
    /// arrival. When the tracks are joined, every destination must form one block.
    ///
    /// ```
    /// use humpyard::{Car, Plan};
    ///
    /// let train = humpyard::read("1,2,1")?.train;
    /// let error = Plan::check(&train, vec![[1, 2, 3].map(Car::new).to_vec()]).unwrap_err();
    /// let expected = "destination 1 is torn apart: car 2 comes between its cars 1 and 3";
    /// assert_eq!(error.to_string(), expected);
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// Returns the first thing wrong with the tracks.
    pub fn check(train: &Train, tracks: Vec<Vec<Car>>) -> Result<Self, PlanError> {
        check_placement(train, &tracks)?;
        check_blocks(train, &tracks.concat())?;
        Ok(Self { tracks })
    }

    /// Returns the plan with the fewest tracks that sends the destinations out in `order`.
    ///
    /// The plan comes from going along the train in laps. Each destination in turn collects its
    /// cars, starting where the previous one stopped. Each lap fills one track.
    ///
    /// ```
    /// let train = humpyard::read("1,2,1,3,4,4,2")?.train;
    /// let order = ["1", "3", "4", "2"].map(|label| train.find(label).unwrap());
    /// assert_eq!(humpyard::Plan::from_order(&train, &order).unwrap().track_count(), 2);
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// Fails unless `order` names each destination exactly once.
    pub fn from_order(train: &Train, order: &[Destination]) -> Result<Self, PlanError> {
        Self::check(train, train.laps(order))
    }

    /// Returns the cars of each track. The tracks are in pull-out order.
    pub fn tracks(&self) -> &[Vec<Car>] {
        &self.tracks
    }

    /// Returns the number of tracks.
    pub fn track_count(&self) -> usize {
        self.tracks.len()
    }

    /// Returns the destinations in the order in which they leave.
    pub fn order(&self, train: &Train) -> Vec<Destination> {
        let outgoing = self.tracks.iter().flatten();
        let mut order: Vec<_> = outgoing.map(|&car| train.destination_of(car)).collect();
        order.dedup();
        order
    }
}

impl Train {
    /// Returns the cars that each lap collects when the destinations of `order` collect theirs in
    /// turn. `order` need not name every destination.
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

/// Cuts `cars` into blocks of neighbours that share a destination.
pub(crate) fn blocks<'a>(train: &'a Train, cars: &'a [Car]) -> impl Iterator<Item = &'a [Car]> {
    cars.chunk_by(|&x, &y| train.destination_of(x) == train.destination_of(y))
}

/// Returns the last car on `track`. For an empty track it returns car 0, which sorts before every
/// real car.
pub(super) fn end_of(track: &[Car]) -> Car {
    track.last().copied().unwrap_or(Car::new(0))
}

/// Checks that no track is empty, that each car stands once, and that each track is in order of
/// arrival.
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

/// Checks that the cars of each destination stand together in the `outgoing` train.
fn check_blocks(train: &Train, outgoing: &[Car]) -> Result<(), PlanError> {
    let mut last_seen_at: Vec<Option<usize>> = vec![None; train.destination_count()];
    for (place, &after) in outgoing.iter().enumerate() {
        let destination = train.destination_of(after);
        if let Some(seen) = last_seen_at[destination.index()].replace(place)
            && seen + 1 != place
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
