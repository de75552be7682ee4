//! Which steps bring a new idea. Playback waits longer on those, so that their captions can be
//! read.

use std::mem::discriminant;

use super::{Moment, StepState};
use crate::model::Car;
use crate::small_yard::position::Shunt;
use crate::solve::trace::Step;

fn is_same_kind(one: Moment, other: Moment) -> bool {
    match (one, other) {
        (Moment::Method(Step::AddTriple(_, one)), Moment::Method(Step::AddTriple(_, other))) => {
            one == other
        }
        (Moment::Method(one), Moment::Method(other)) => discriminant(&one) == discriminant(&other),
        (Moment::Shunt(one), Moment::Shunt(other)) => discriminant(&one) == discriminant(&other),
        _ => one == other,
    }
}

impl StepState {
    pub fn has_new_idea(&self) -> bool {
        let is_first_of_kind = !self.run.moments[..self.step]
            .iter()
            .any(|&earlier| is_same_kind(earlier, self.moment));
        if is_first_of_kind {
            return true;
        }
        match self.moment {
            Moment::Shunt(Shunt::Send(_)) => self.begins_part(self.shunting.moving()[0]),
            Moment::Shunt(_) => self.shunting.reunion(self.train()).is_some(),
            _ => false,
        }
    }

    /// Whether `car` is the first of a split destination's early cars, or the first of its late
    /// cars.
    pub(super) fn begins_part(&self, car: Car) -> bool {
        let (run, destination) = (&self.run, self.train().destination_of(car));
        let (late, early) = run.tracks_of(destination);
        if run.pulls_back() || late == early {
            return false;
        }
        let track = run.track_of[car.index()];
        let cars = self.train().cars_of(destination);
        let first_on_track = cars
            .iter()
            .find(|other| run.track_of[other.index()] == track);
        first_on_track == Some(&car)
    }
}
