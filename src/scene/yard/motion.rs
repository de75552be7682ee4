//! Works out where each car and each engine is at one instant of a move.
//!
//! A move lasts from time 0 to time 1. In a pull, the engine first drives to the track and couples
//! up. It then hauls the cars back over the hump, or out beyond the junction. From the junction it
//! pushes them up to the outgoing train.

use super::rail_path::{CarSize, Pose, RailPath};
use super::rails::Rails;
use super::{SMALLEST_PITCH, Yard};
use crate::model::Car;
use crate::scene::canvas::stride;
use crate::scene::svg::Point;
use crate::scene::{Canvas, between, eased};
use crate::small_yard::position::Shunt;

/// The time at which an engine that comes from the outgoing train reverses at the junction.
const REVERSED: f64 = 0.35 * COUPLED;
/// The time at which the engine has coupled up to the cars that it will pull.
const COUPLED: f64 = 0.25;
/// The time at which the cars of a pull-out have cleared the junction.
const CLEARED: f64 = 0.58;
/// The time at which the cars of a pull-out have reached the outgoing train.
pub(super) const JOINED: f64 = 0.86;

/// The vehicles of the yard at one instant.
pub(super) struct Vehicles {
    /// The cars in view. Where cars are too short to draw singly, one stands for several.
    pub cars: Vec<(Car, Pose)>,
    /// The engine that makes every move.
    pub shunting_engine: Pose,
    /// The engine that waits at the front of the outgoing train.
    pub road_engine: Option<Pose>,
    /// The number of cars on the lead that are beyond the right edge.
    pub hidden: usize,
}

/// Returns the progress, from 0 to 1, of the part of a move that lasts from `start` to `end`.
fn progress(time: f64, start: f64, end: f64) -> f64 {
    eased((time - start) / (end - start))
}

impl Vehicles {
    pub fn new(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Self {
        let outgoing = &yard.shunting.position.outgoing;
        let mut vehicles = Self {
            cars: Vec::new(),
            // Every branch of the `match` below replaces this.
            shunting_engine: Pose::level((0.0, 0.0), 0.0, 0.0),
            road_engine: rails.has_departure.then(|| road_engine(rails)),
            hidden: 0,
        };
        vehicles.park_on_sorting_tracks(yard, rails, canvas);
        vehicles.park(outgoing, rails.departure, rails.outgoing);
        match yard.shunting.shunt {
            Some(Shunt::Back(track)) => vehicles.pull_back(yard, rails, track.index()),
            Some(Shunt::Out(track)) => vehicles.pull_out(yard, rails, track.index()),
            None if has_pulled_out(yard) => {
                let (way, _) = rails.departure_track();
                vehicles.shunting_engine = way.engine(outgoing.len() as f64);
            }
            Some(Shunt::Send(_)) | None => vehicles.roll_in(yard, rails),
        }
        vehicles
            .cars
            .retain(|(_, pose)| canvas.shows(pose.front, pose.length() + pose.height));
        vehicles
    }

    /// Places the cars of every sorting track in view, except a track that is being pulled.
    fn park_on_sorting_tracks(&mut self, yard: Yard<'_>, rails: &Rails, canvas: Canvas) {
        let pull = yard.shunting.shunt.filter(|shunt| shunt.is_pull());
        let pulled = pull.map(|shunt| shunt.track().index());
        // Where tracks are left out, the cars on the others grow to fill the gaps.
        let size = CarSize {
            height: rails.sorting.height * stride(rails.spacing, SMALLEST_PITCH) as f64,
            ..rails.sorting
        };
        for track in rails.visible_tracks(canvas, SMALLEST_PITCH) {
            if let Some(cars) = yard.shunting.position.tracks.get(track)
                && Some(track) != pulled
            {
                self.park(cars, rails.buffer(track), size);
            }
        }
    }

    /// Places standing cars in a level line, with the front of the first at the point.
    fn park(&mut self, cars: &[Car], (x, y): Point, CarSize { pitch, height }: CarSize) {
        for (place, car, count) in bodies(cars, pitch) {
            let pose = Pose::level((x + place * pitch, y), pitch * count, height);
            self.cars.push((car, pose));
        }
    }

    /// Places `cars` on `way` from the distance `front` on, and the engine behind them. `pitch`
    /// only decides how many cars share a body.
    fn haul(&mut self, way: &RailPath, front: f64, cars: &[Car], pitch: f64) {
        for (place, car, count) in bodies(cars, pitch) {
            self.cars.push((car, way.cars(front + place, count)));
        }
        self.shunting_engine = way.engine(front + cars.len() as f64);
    }

    /// Places the cars on the lead. If a car is rolling to its track, the others move up by one.
    fn roll_in(&mut self, yard: Yard<'_>, rails: &Rails) {
        let position = &yard.shunting.position;
        let (way, crest) = rails.over_hump(yard.busy_track().unwrap_or(0));
        let mut waiting = position.lead.iter().copied();
        let mut front = crest;
        if let Some(track) = yard.busy_track()
            && let Some(rolling) = waiting.next()
        {
            // The rolling car and the cars behind it make the same progress. The rolling car has
            // further to go, so they never catch up with it.
            let progress = eased(yard.time);
            let stop = position.tracks[track].len() as f64;
            let pose = way.cars(between(crest, stop, progress), 1.0);
            self.cars.push((rolling, pose));
            front += 1.0 - progress;
        }
        let waiting_count = waiting.len();
        let room = rails.cars_in_view_on_lead();
        // One more car is partly in view.
        let in_view: Vec<_> = waiting.take(room + 1).collect();
        self.haul(&way, front, &in_view, rails.lead.pitch);
        // The engine is behind all waiting cars, and not only those in view.
        self.shunting_engine = way.engine(front + waiting_count as f64);
        self.hidden = waiting_count.saturating_sub(room);
    }

    /// Drives the engine from where the last move left it to the rear of the cars on `track`.
    fn fetch(&mut self, yard: Yard<'_>, rails: &Rails, track: usize) {
        let (time, cars) = (yard.time, yard.shunting.moving());
        self.park(cars, rails.buffer(track), rails.sorting);
        let (start_time, (way, start)) = if has_pulled_out(yard) {
            (REVERSED, rails.to_junction(track))
        } else {
            (0.0, rails.over_hump(track))
        };
        self.shunting_engine = if time < start_time {
            // The engine must first back away from the outgoing train to the junction.
            let (departure, junction) = rails.departure_track();
            let rear = yard.shunting.position.outgoing.len() as f64;
            departure.engine(between(rear, junction, progress(time, 0.0, start_time)))
        } else {
            let rear = cars.len() as f64;
            way.engine(between(start, rear, progress(time, start_time, COUPLED)))
        };
    }

    fn pull_back(&mut self, yard: Yard<'_>, rails: &Rails, track: usize) {
        if yard.time < COUPLED {
            return self.fetch(yard, rails, track);
        }
        let cars = yard.shunting.moving();
        let (way, crest) = rails.over_hump(track);
        let front = crest * progress(yard.time, COUPLED, 1.0);
        if yard.time < 1.0 {
            self.haul(&way, front, cars, rails.sorting.pitch);
        } else {
            self.haul(&way, front, cars, rails.lead.pitch);
            self.hidden = cars.len().saturating_sub(rails.cars_in_view_on_lead());
        }
    }

    fn pull_out(&mut self, yard: Yard<'_>, rails: &Rails, track: usize) {
        let (time, cars) = (yard.time, yard.shunting.moving());
        if time < COUPLED {
            self.fetch(yard, rails, track);
        } else if time < CLEARED {
            let (way, junction) = rails.to_junction(track);
            let front = junction * progress(time, COUPLED, CLEARED);
            let pitch = rails.sorting.pitch.min(rails.outgoing.pitch);
            self.haul(&way, front, cars, pitch);
        } else {
            let (way, junction) = rails.departure_track();
            let rear = yard.shunting.position.outgoing.len() as f64;
            let front = between(junction, rear, progress(time, CLEARED, JOINED));
            self.haul(&way, front, cars, rails.outgoing.pitch);
        }
    }
}

/// Groups a line of cars into bodies that are long enough to see. Returns each body's place in the
/// line, its first car, and its number of cars, which is 1 unless `pitch` is very small.
fn bodies(cars: &[Car], pitch: f64) -> impl Iterator<Item = (f64, Car, f64)> {
    let every = stride(pitch, SMALLEST_PITCH);
    let chunks = cars.chunks(every).enumerate();
    chunks.map(move |(index, body)| ((index * every) as f64, body[0], body.len() as f64))
}

fn road_engine(rails: &Rails) -> Pose {
    let (train_front, y) = rails.departure;
    let left = 5.0;
    let height = rails.outgoing.height.max(0.8 * rails.lead.height);
    Pose::level((left, y), train_front - left, height)
}

/// Returns whether the last move was a pull-out, which leaves the engine behind the outgoing train.
/// Any other move leaves it at the hump.
fn has_pulled_out(yard: Yard<'_>) -> bool {
    matches!(yard.shunting.previous, Some(Shunt::Out(_)))
}

#[cfg(test)]
mod tests;
