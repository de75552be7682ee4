//! Where each car and the engine are at one instant.

use super::rails::Rails;
use super::route::{Gauge, Pose, Route};
use super::{FINEST, Yard};
use crate::model::Car;
use crate::scene::canvas::stride;
use crate::scene::svg::Point;
use crate::scene::{Canvas, between, eased};
use crate::small_yard::position::Shunt;

/// When, within a pull, the engine has coupled up, and when a pull-out has cleared the junction.
const COUPLED: f64 = 0.25;
const CLEARED: f64 = 0.58;
/// When a pull-out has closed up on the outgoing train.
pub(super) const JOINED: f64 = 0.86;

pub(super) struct Traffic {
    pub cars: Vec<(Car, Pose)>,
    pub shunter: Pose,
    /// It waits at the head of the outgoing train.
    pub road_engine: Option<Pose>,
    /// How many waiting cars are out of sight.
    pub hidden: usize,
}

/// How far a part of the move has come that lasts from `start` to `end`.
fn progress(time: f64, start: f64, end: f64) -> f64 {
    eased((time - start) / (end - start))
}

impl Traffic {
    pub fn new(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Self {
        let (position, shunt) = (&yard.shunting.position, yard.shunting.shunt);
        let (front, y) = rails.departure;
        let road_engine = rails.has_departure.then(|| {
            Pose::level(
                (5.0, y),
                front - 5.0,
                rails.outgoing.height.max(0.8 * rails.lead.height),
            )
        });
        let shunter = Pose::level((0.0, 0.0), 0.0, 0.0);
        let mut traffic = Self {
            cars: Vec::new(),
            shunter,
            road_engine,
            hidden: 0,
        };

        let pulled = shunt
            .filter(|shunt| shunt.is_pull())
            .map(|shunt| shunt.track().index());
        let thinned = Gauge {
            height: rails.sorting.height * stride(rails.spacing, FINEST) as f64,
            ..rails.sorting
        };
        for track in rails
            .visible_tracks(canvas, FINEST)
            .filter(|&track| Some(track) != pulled)
        {
            let cars = position
                .tracks
                .get(track)
                .map(Vec::as_slice)
                .unwrap_or_default();
            traffic.park(cars, (rails.buffers_x, rails.track_y(track)), thinned);
        }
        traffic.park(&position.outgoing, rails.departure, rails.outgoing);
        match shunt {
            Some(Shunt::Back(track)) => traffic.pull_back(yard, rails, track.index()),
            Some(Shunt::Out(track)) => traffic.pull_out(yard, rails, track.index()),
            None if has_pulled_out(yard) => {
                traffic.shunter = rails
                    .departure_track()
                    .0
                    .engine(position.outgoing.len() as f64);
            }
            Some(Shunt::Send(_)) | None => traffic.roll_in(yard, rails),
        }
        traffic
            .cars
            .retain(|(_, pose)| canvas.shows(pose.front, pose.length() + pose.height));
        traffic
    }

    fn park(&mut self, cars: &[Car], (x, y): Point, Gauge { pitch, height }: Gauge) {
        let every = stride(pitch, FINEST);
        for (place, &car) in cars.iter().enumerate().step_by(every) {
            let length = pitch * every.min(cars.len() - place) as f64;
            self.cars.push((
                car,
                Pose::level((x + place as f64 * pitch, y), length, height),
            ));
        }
    }

    /// The cars with their front this far along, and the engine behind them.
    fn haul(&mut self, route: &Route, front: f64, cars: &[Car], pitch: f64) {
        let every = stride(pitch, FINEST);
        for (place, &car) in cars.iter().enumerate().step_by(every) {
            self.cars.push((
                car,
                route.cars(front + place as f64, every.min(cars.len() - place) as f64),
            ));
        }
        self.shunter = route.engine(front + cars.len() as f64);
    }

    /// The rolling car and those behind it share one easing, and it has further to go, so they never meet.
    fn roll_in(&mut self, yard: Yard<'_>, rails: &Rails) {
        let (position, track) = (
            &yard.shunting.position,
            yard.shunting.shunt.map(|shunt| shunt.track().index()),
        );
        let (route, crest) = rails.over_hump(track.unwrap_or(0));
        let (mut waiting, mut front) = (position.lead.iter().copied(), crest);
        if let Some((track, car)) = track.and_then(|track| Some((track, waiting.next()?))) {
            let stop = position.tracks[track].len() as f64;
            self.cars
                .push((car, route.cars(between(crest, stop, eased(yard.time)), 1.0)));
            front += 1.0 - eased(yard.time);
        }
        let (count, in_sight) = (
            waiting.len(),
            ((rails.width - rails.crest.0) / rails.lead.pitch) as usize,
        );
        self.haul(
            &route,
            front,
            &waiting.take(in_sight + 1).collect::<Vec<_>>(),
            rails.lead.pitch,
        );
        self.shunter = route.engine(front + count as f64);
        self.hidden = count.saturating_sub(in_sight);
    }

    /// The engine comes from where the last move left it, to the rear of the cars on `track`.
    fn fetch(&mut self, yard: Yard<'_>, rails: &Rails, track: usize) {
        let cars = yard.shunting.moving();
        self.park(cars, (rails.buffers_x, rails.track_y(track)), rails.sorting);
        let (turn, (route, start)) = if has_pulled_out(yard) {
            (0.35 * COUPLED, rails.to_junction(track))
        } else {
            (0.0, rails.over_hump(track))
        };
        self.shunter = if yard.time < turn {
            let ((departure, junction), rear) = (
                rails.departure_track(),
                yard.shunting.position.outgoing.len(),
            );
            departure.engine(between(
                rear as f64,
                junction,
                progress(yard.time, 0.0, turn),
            ))
        } else {
            route.engine(between(
                start,
                cars.len() as f64,
                progress(yard.time, turn, COUPLED),
            ))
        };
    }

    fn pull_back(&mut self, yard: Yard<'_>, rails: &Rails, track: usize) {
        if yard.time < COUPLED {
            return self.fetch(yard, rails, track);
        }
        let ((route, crest), cars) = (rails.over_hump(track), yard.shunting.moving());
        let pitch = if yard.time < 1.0 {
            rails.sorting.pitch
        } else {
            rails.lead.pitch
        };
        self.haul(
            &route,
            crest * progress(yard.time, COUPLED, 1.0),
            cars,
            pitch,
        );
        let in_sight = ((rails.width - rails.crest.0) / rails.lead.pitch) as usize;
        self.hidden = if yard.time < 1.0 {
            0
        } else {
            cars.len().saturating_sub(in_sight)
        };
    }

    fn pull_out(&mut self, yard: Yard<'_>, rails: &Rails, track: usize) {
        let (time, cars) = (yard.time, yard.shunting.moving());
        if time < COUPLED {
            self.fetch(yard, rails, track);
        } else if time < CLEARED {
            let (route, junction) = rails.to_junction(track);
            self.haul(
                &route,
                junction * progress(time, COUPLED, CLEARED),
                cars,
                rails.sorting.pitch.min(rails.outgoing.pitch),
            );
        } else {
            let ((route, junction), rear) = (
                rails.departure_track(),
                yard.shunting.position.outgoing.len(),
            );
            self.haul(
                &route,
                between(junction, rear as f64, progress(time, CLEARED, JOINED)),
                cars,
                rails.outgoing.pitch,
            );
        }
    }
}

/// Whether the engine stands behind the outgoing train, and not at the hump.
fn has_pulled_out(yard: Yard<'_>) -> bool {
    matches!(yard.shunting.previous, Some(Shunt::Out(_)))
}

#[cfg(test)]
mod tests;
