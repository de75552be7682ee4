//! Removes cars from a train for as long as it meets the condition.

use std::ops::ControlFlow::{self, Continue};

use super::trier::Trier;
use crate::model::{Car, Destination, Train};

/// Up to this many cars, every pair of cars is tried too. A longer train has too many pairs.
const MOST_CARS_FOR_PAIRS: usize = 60;

/// Shortens `train`, which meets the condition, to one that also satisfies `is_allowed`. Unless the
/// search is stopped, no single car and no single destination can be removed afterwards.
pub(super) fn remove_cars(
    train: &mut Train,
    trier: &mut Trier,
    is_allowed: &dyn Fn(&Train) -> bool,
) -> ControlFlow<()> {
    let mut remover = Remover {
        train,
        trier,
        is_allowed,
    };
    // One removal can make another possible, so the rounds go on until one of them removes nothing.
    loop {
        let cars_before = remover.train.car_count();
        remover.remove_stretches()?;
        remover.remove_destinations()?;
        if remover.train.car_count() == cars_before && !remover.remove_a_pair()? {
            return Continue(());
        }
    }
}

struct Remover<'a, 'b> {
    train: &'a mut Train,
    trier: &'a mut Trier<'b>,
    is_allowed: &'a dyn Fn(&Train) -> bool,
}

impl Remover<'_, '_> {
    /// Removes the cars that `leaves` picks, if the condition holds without them. Returns whether
    /// they were removed.
    fn try_without(&mut self, leaves: impl Fn(&Train, Car) -> bool) -> ControlFlow<(), bool> {
        let train = &*self.train;
        let staying = train.cars().filter(|&car| !leaves(train, car));
        let Ok(shorter) = Train::from_labels(staying.map(|car| train.label_of(car))) else {
            return Continue(false);
        };
        let is_removed = (self.is_allowed)(&shorter) && self.trier.accepts(&shorter)?;
        if is_removed {
            self.trier.progress.shortened = Some(shorter.clone());
            *self.train = shorter;
        }
        Continue(is_removed)
    }

    /// Tries halves of the train, then quarters, and so on down to single cars. A long train then
    /// loses most of its cars in a few tries.
    fn remove_stretches(&mut self) -> ControlFlow<()> {
        let mut length = self.train.car_count() / 2;
        while length > 0 {
            let mut start = 0;
            while start < self.train.car_count() {
                let stretch = start..start + length;
                if !self.try_without(|_, car| stretch.contains(&car.index()))? {
                    start += length;
                }
            }
            length /= 2;
        }
        Continue(())
    }

    fn remove_destinations(&mut self) -> ControlFlow<()> {
        // Removing a destination renumbers only the later ones, so they are tried from the last.
        for k in (0..self.train.destination_count())
            .rev()
            .map(Destination::at)
        {
            self.try_without(|train, car| train.destination_of(car) == k)?;
        }
        Continue(())
    }

    fn remove_a_pair(&mut self) -> ControlFlow<(), bool> {
        if self.train.car_count() <= MOST_CARS_FOR_PAIRS {
            for one in self.train.cars() {
                for other in self.train.cars().skip(one.number()) {
                    if self.try_without(|_, car| car == one || car == other)? {
                        return Continue(true);
                    }
                }
            }
        }
        Continue(false)
    }
}
