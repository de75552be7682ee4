//! Where each car and engine is at one instant.

use super::rails::{ENGINE, Gauge, Rails, Route};
use super::{Motion, Yard};
use crate::model::{Car, Track};
use crate::scene::canvas::stride;
use crate::scene::svg::{Point, distance, part_way};
use crate::scene::{Canvas, between, eased};

/// Cars shorter, or tracks closer, than this are sampled.
pub(super) const FINEST: f64 = 2.5;

/// A vehicle's two ends and its height.
#[derive(Clone, Copy)]
pub(super) struct Pose {
    pub front: Point,
    pub back: Point,
    pub height: f64,
}

impl Pose {
    fn on(route: &Route, front: f64, length: f64) -> Self {
        Self {
            front: route.at(front).0,
            back: route.at(front - length).0,
            height: route.at(front - length / 2.0).1,
        }
    }

    /// On straight rails, heading right if `length` is positive.
    fn straight((x, y): Point, length: f64, height: f64) -> Self {
        Self { front: (x, y), back: (x - length, y), height }
    }

    pub fn middle(self) -> Point {
        part_way(self.front, self.back, 0.5)
    }

    pub fn length(self) -> f64 {
        distance(self.front, self.back)
    }
}

#[derive(Default)]
pub(super) struct Traffic {
    pub cars: Vec<(Car, Pose)>,
    /// Each with its opacity.
    pub engines: Vec<(Pose, f64)>,
    /// The cars that have come to rest on the departure track.
    pub departed: Vec<Car>,
    /// How many waiting cars are out of sight.
    pub hidden: usize,
}

impl Traffic {
    pub fn new(yard: &Yard<'_>, rails: &Rails, canvas: Canvas) -> Self {
        let mut traffic = Self::default();
        // A car counts as rolling until the next step, so that no sampling of the tracks hides it.
        let rolling = yard.motion == Motion::Rolling;
        let pulling = yard.motion == Motion::Pulling && yard.time < 1.0;
        traffic.roll_in(yard, rails, if rolling { eased(yard.time) } else { 1.0 }, rolling);
        traffic.park(yard, rails, canvas, rolling);

        let at_rest = &yard.pulled[..yard.pulled.len() - usize::from(pulling)];
        traffic.departed = at_rest.iter().flat_map(|track| &yard.tracks[track.index()]).copied().collect();
        let (Gauge { pitch, height }, every) = (rails.outgoing, stride(rails.outgoing.pitch, FINEST));
        for (place, &car) in traffic.departed.iter().enumerate().step_by(every) {
            let length = pitch * every.min(traffic.departed.len() - place) as f64;
            traffic.cars.push((
                car,
                Pose::straight(
                    (rails.departure_x + place as f64 * pitch, rails.departure_y),
                    -length,
                    height,
                ),
            ));
        }
        let road_engine = rails.departure_x - 10.0;
        traffic
            .engines
            .push((Pose::straight((9.0, rails.departure_y), -road_engine, rails.lead.height), 1.0));
        if pulling {
            traffic.pull_out(yard, rails);
        }
        if let Some(track) = yard.next_pull.map(Track::index) {
            let length = ENGINE * rails.sorting.pitch;
            let pose = Pose::straight(
                (rails.stop_x(track) + length, rails.switch(track).1),
                length,
                rails.sorting.height.max(11.0),
            );
            traffic.engines.push((pose, if pulling { (yard.time - 0.85) / 0.15 } else { 1.0 }));
        }
        traffic.cars.retain(|(_, pose)| canvas.shows(pose.front, pose.length() + pose.height));
        traffic
    }

    /// The rolling car and those behind it share one easing, and it has further to go, so they never meet.
    fn roll_in(&mut self, yard: &Yard<'_>, rails: &Rails, progress: f64, is_rolling: bool) {
        let track = yard.busy_track().filter(|_| is_rolling).map(Track::index);
        let journey = rails.journey(track.unwrap_or(0));
        let waiting = yard.train.cars().skip(yard.rolled);
        let head = journey.crest + 0.5 - (1.0 - progress);
        let in_sight = (journey.crest - 40.0 / rails.lead.pitch) as usize + 1;
        self.hidden = waiting.len().saturating_sub(in_sight);
        if (1..=in_sight).contains(&waiting.len()) {
            self.engines.push((Pose::on(&journey.route, head - waiting.len() as f64, ENGINE), 1.0));
        }
        self.cars.extend(
            waiting
                .take(in_sight + 1)
                .zip(0..)
                .map(|(car, place)| (car, Pose::on(&journey.route, head - f64::from(place), 1.0))),
        );
        if let Some(track) = track {
            let ahead = yard.arrived(&yard.tracks[track]).len() - 1;
            let front = between(journey.crest + 0.5, journey.stop - ahead as f64, progress);
            self.cars.push((Car::at(yard.rolled - 1), Pose::on(&journey.route, front, 1.0)));
        }
    }

    fn park(&mut self, yard: &Yard<'_>, rails: &Rails, canvas: Canvas, is_rolling: bool) {
        let mut is_pulled = vec![false; yard.tracks.len()];
        yard.pulled.iter().for_each(|track| is_pulled[track.index()] = true);
        let (Gauge { pitch, height }, every) = (rails.sorting, stride(rails.sorting.pitch, FINEST));
        let height = height * stride(rails.spacing, FINEST) as f64;
        for track in
            rails.visible_tracks(canvas, FINEST).filter(|&track| is_pulled.get(track) == Some(&false))
        {
            let cars = yard.arrived(&yard.tracks[track]);
            for (place, &car) in cars
                .iter()
                .enumerate()
                .step_by(every)
                .filter(|(_, car)| !is_rolling || car.number() != yard.rolled)
            {
                let front = (rails.stop_x(track) - place as f64 * pitch, rails.switch(track).1);
                self.cars
                    .push((car, Pose::straight(front, pitch * every.min(cars.len() - place) as f64, height)));
            }
        }
    }

    /// The engine stops short of the standing train and leaves, and the cars close up.
    fn pull_out(&mut self, yard: &Yard<'_>, rails: &Rails) {
        let Some(track) = yard.busy_track() else { return };
        let journey = rails.journey(track.index());
        let engine = ENGINE.max(16.0 / rails.outgoing.pitch);
        let goal = journey.route.length() - self.departed.len() as f64;
        let halt = (goal - engine).max(journey.stop);
        let front = between(journey.stop, halt, eased(yard.time / 0.78))
            + (goal - halt) * eased((yard.time - 0.86) / 0.14);
        let engine = between(ENGINE, engine, eased(yard.time / 0.78));
        let pose = Pose::on(&journey.route, front + engine, engine);
        self.engines.push((Pose { height: pose.height.max(11.0), ..pose }, (0.88 - yard.time) / 0.1));
        let cars = &yard.tracks[track.index()];
        let every = stride(rails.sorting.pitch, FINEST);
        let pose = |place: usize| {
            Pose::on(&journey.route, front - place as f64, every.min(cars.len() - place) as f64)
        };
        self.cars.extend(cars.iter().enumerate().step_by(every).map(|(place, &car)| (car, pose(place))));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::story::{Moment, Phase, Still};
    use crate::testing::{canvas, run, small_trains};

    #[test]
    fn the_car_that_has_just_rolled_is_drawn_in_a_thinned_yard() {
        let canvas = canvas(1000.0, 200.0);
        let run = run(crate::random_train(300, None, 1).unwrap(), Method::GreedyPc);
        for (step, moment) in run.moments.iter().enumerate() {
            let &Moment::RollIn(rolled) = moment else { continue };
            let still = Still::new(&run, step);
            let yard = Yard::at(&still, 1.0);
            let rails = Rails::new(&yard, canvas);
            assert!(stride(rails.spacing, FINEST) > 1);
            let cars = Traffic::new(&yard, &rails, canvas).cars;
            assert_eq!(cars.iter().filter(|(car, _)| *car == rolled).count(), 1, "car {rolled}");
        }
    }

    #[test]
    fn cars_never_pass_through_each_other_or_jump() {
        let canvas = canvas(1000.0, 240.0);
        for train in small_trains(30) {
            let run = run(train, Method::GreedyPc);
            let mut previous: Vec<(Car, Pose)> = Vec::new();
            for step in run.start_of(Phase::RollIn)..=run.last_step() {
                let still = Still::new(&run, step);
                for frame in 0..=40 {
                    let yard = Yard::at(&still, f64::from(frame) / 40.0);
                    let cars = Traffic::new(&yard, &Rails::new(&yard, canvas), canvas).cars;
                    for (index, &(car, pose)) in cars.iter().enumerate() {
                        for &(other, near) in &cars[..index] {
                            let clearance =
                                pose.height.min(near.height).min(pose.length()).min(near.length());
                            assert!(
                                distance(pose.middle(), near.middle()) > 0.75 * clearance,
                                "cars {car} and {other} at step {step}, frame {frame}"
                            );
                        }
                        let before = previous.iter().find(|(same, _)| *same == car && frame == 0);
                        assert!(
                            before.is_none_or(|(_, before)| distance(before.middle(), pose.middle()) < 0.01),
                            "car {car} jumps at step {step}"
                        );
                    }
                    previous = cars;
                }
            }
        }
    }
}
