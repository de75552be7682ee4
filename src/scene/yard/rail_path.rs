//! A way through the yard from left to right, and how a vehicle stands on it.
//!
//! Cars change their size from one part of the yard to the next. So distances along a way are
//! measured in cars and not in pixels. Two cars whose fronts are 1 apart are always coupled.

use crate::scene::svg::{Point, distance, part_way, toward};
use crate::scene::{Within, between, eased};

/// Each curve of a way is made of this many straight pieces.
const PIECES: u32 = 16;
/// Shorter cars are drawn without a gap between them, because they have no length to spare.
const SHORTEST_WITH_GAP: f64 = 5.0;

/// The size of a car on one part of the yard.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct CarSize {
    /// The car's length, with its couplings.
    pub pitch: f64,
    pub height: f64,
}

impl CarSize {
    /// Returns a size of this pitch and at most this height. A short car is made lower, so that it
    /// still looks like a car.
    pub fn in_proportion(pitch: f64, height: f64) -> Self {
        Self {
            pitch,
            height: height.min(pitch.max(8.0) * 1.8),
        }
    }

    /// Returns the length of an engine among cars of this size. An engine keeps its shape even
    /// where the cars are very short.
    pub fn engine_length(self) -> f64 {
        (1.3 * self.pitch)
            .within(1.6 * self.height, 2.4 * self.height)
            .max(10.0)
    }

    fn between(self, other: Self, fraction: f64) -> Self {
        Self {
            pitch: between(self.pitch, other.pitch, fraction),
            height: between(self.height, other.height, fraction),
        }
    }
}

/// A point of a `RailPath`.
#[derive(Clone, Copy)]
struct Waypoint {
    at: Point,
    /// The direction of the rails, in radians.
    heading: f64,
    car_size: CarSize,
    /// The distance from the way's left end, in cars.
    cars: f64,
    /// The same distance in pixels. An engine's length is given in pixels.
    pixels: f64,
}

/// Where a vehicle's body is: the middles of its two ends, and its height.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pose {
    pub front: Point,
    pub back: Point,
    pub height: f64,
    /// How far the couplings reach beyond the two ends.
    pub coupling: f64,
}

impl Pose {
    /// Places a vehicle on level rails, with its front coupling at `at`.
    pub fn level(at: Point, length: f64, height: f64) -> Self {
        let coupling = coupling(length);
        Self {
            front: (at.0 + coupling, at.1),
            back: (at.0 + length - coupling, at.1),
            height,
            coupling,
        }
    }

    /// Places a vehicle with its couplings at two points of a way.
    ///
    /// In a bend, the corners of a full-size body would hit its neighbours. So the body gets
    /// shorter, and if need be lower, until it stays between the two lines that cross the rails at
    /// right angles at its couplings.
    fn between(front: Waypoint, back: Waypoint) -> Self {
        let length = distance(front.at, back.at);
        let direction = (back.at.1 - front.at.1).atan2(back.at.0 - front.at.0);
        // Each end must be set back by this much for each pixel of the body's height.
        let [front_setback, back_setback] =
            [front, back].map(|end| (end.heading - direction).tan().abs() / 2.0);
        let full_height = front.car_size.between(back.car_size, 0.5).height;
        // The two setbacks together take at most 45% of the length.
        let height = full_height.min(0.45 * length / (front_setback + back_setback));
        Self {
            front: toward(front.at, back.at, coupling(length) + height * front_setback),
            back: toward(back.at, front.at, coupling(length) + height * back_setback),
            height,
            coupling: coupling(length) + height * front_setback.max(back_setback),
        }
    }

    pub fn middle(self) -> Point {
        part_way(self.front, self.back, 0.5)
    }

    pub fn length(self) -> f64 {
        distance(self.front, self.back)
    }

    pub fn degrees(self) -> f64 {
        (self.back.1 - self.front.1)
            .atan2(self.back.0 - self.front.0)
            .to_degrees()
    }

    /// Returns the corners of the body, grown by a margin of `along` at each end and of `across` at
    /// each side.
    pub fn corners(self, (along, across): Point) -> [Point; 4] {
        let front = toward(self.front, self.back, -along);
        let back = toward(self.back, self.front, -along);
        // A step of half the height along the body is turned by 90°, to lead to its side.
        let step = toward(front, back, self.height / 2.0 + across);
        let (dx, dy) = (step.1 - front.1, front.0 - step.0);
        [
            (front.0 + dx, front.1 + dy),
            (back.0 + dx, back.1 + dy),
            (back.0 - dx, back.1 - dy),
            (front.0 - dx, front.1 - dy),
        ]
    }
}

/// Returns the length of one coupling, which is half the gap between two bodies.
fn coupling(length: f64) -> f64 {
    if length < SHORTEST_WITH_GAP {
        0.0
    } else {
        (length * 0.05).within(0.4, 3.0)
    }
}

/// A way through the yard, as a line through its points from left to right.
#[derive(Clone)]
pub(super) struct RailPath(Vec<Waypoint>);

impl RailPath {
    pub fn starting_at(at: Point, car_size: CarSize) -> Self {
        Self(vec![Waypoint {
            at,
            heading: 0.0,
            car_size,
            cars: 0.0,
            pixels: 0.0,
        }])
    }

    fn end(&self) -> Waypoint {
        self.0[self.0.len() - 1]
    }

    pub fn length_in_cars(&self) -> f64 {
        self.end().cars
    }

    /// Returns the length in pixels.
    pub fn length(&self) -> f64 {
        self.end().pixels
    }

    /// Extends the way by the S-curve that `Path::ease_to` draws. Along it, cars change gradually
    /// to `end_size`.
    pub fn ease_to(mut self, to: Point, end_size: CarSize) -> Self {
        let start = self.end();
        let (across, down) = (to.0 - start.at.0, to.1 - start.at.1);
        let is_uniform = down == 0.0 && end_size == start.car_size;
        let pieces = if is_uniform { 1 } else { PIECES };
        for piece in 1..=pieces {
            let share = f64::from(piece) / f64::from(pieces);
            let at = (
                start.at.0 + across * share,
                start.at.1 + down * eased(share),
            );
            // This is the derivative of `eased`.
            let steepness = 6.0 * share * (1.0 - share);
            let car_size = start.car_size.between(end_size, share);
            let previous = self.end();
            // No piece has length 0, because `waypoint_at` divides by it.
            let length = distance(previous.at, at).max(1e-6);
            let mean_pitch = previous.car_size.between(car_size, 0.5).pitch;
            self.0.push(Waypoint {
                at,
                heading: (steepness * down).atan2(across),
                car_size,
                cars: previous.cars + length / mean_pitch,
                pixels: previous.pixels + length,
            });
        }
        self
    }

    /// Extends the way by a level stretch that ends at `x`, unless it has come that far already.
    pub fn level_to(self, x: f64) -> Self {
        let Waypoint { at, car_size, .. } = self.end();
        if x <= at.0 && self.0.len() > 1 {
            return self;
        }
        self.ease_to((x, at.1), car_size)
    }

    /// Returns the point at which `measure` has this value. Beyond its right end, the way runs
    /// straight on.
    fn waypoint_at(&self, measure: fn(&Waypoint) -> f64, value: f64) -> Waypoint {
        let next = self
            .0
            .partition_point(|point| measure(point) < value)
            .clamp(1, self.0.len() - 1);
        let (from, to) = (self.0[next - 1], self.0[next]);
        let share = (value - measure(&from)) / (measure(&to) - measure(&from));
        Waypoint {
            at: part_way(from.at, to.at, share),
            heading: between(from.heading, to.heading, share.min(1.0)),
            car_size: from.car_size.between(to.car_size, share.min(1.0)),
            cars: between(from.cars, to.cars, share),
            pixels: between(from.pixels, to.pixels, share),
        }
    }

    /// Places `count` cars as one body, whose front is `front` cars from the left end.
    pub fn cars(&self, front: f64, count: f64) -> Pose {
        Pose::between(
            self.waypoint_at(|point| point.cars, front),
            self.waypoint_at(|point| point.cars, front + count),
        )
    }

    /// Places an engine whose front is `front` cars from the left end. It is as large as an engine
    /// among cars of `car_size`, wherever it drives.
    pub fn engine(&self, front: f64, car_size: CarSize) -> Pose {
        let front = self.pixels_at(front);
        let [front, back] = [front, front + car_size.engine_length()].map(|pixels| Waypoint {
            car_size,
            ..self.waypoint_at(|point| point.pixels, pixels)
        });
        // Nothing is coupled behind an engine, so its rear need not be set back in a bend.
        let heading = (back.at.1 - front.at.1).atan2(back.at.0 - front.at.0);
        Pose::between(front, Waypoint { heading, ..back })
    }

    /// Converts a distance from the left end from cars into pixels.
    pub fn pixels_at(&self, cars: f64) -> f64 {
        self.waypoint_at(|point| point.cars, cars).pixels
    }

    /// Converts a distance from the left end from pixels into cars.
    pub fn cars_at(&self, pixels: f64) -> f64 {
        self.waypoint_at(|point| point.pixels, pixels).cars
    }

    /// Returns the size of a car whose front is `cars` cars from the left end.
    pub fn size_at(&self, cars: f64) -> CarSize {
        self.waypoint_at(|point| point.cars, cars).car_size
    }

    pub fn point_at(&self, pixels: f64) -> Point {
        self.waypoint_at(|point| point.pixels, pixels).at
    }

    pub fn points(&self) -> Vec<Point> {
        self.0.iter().map(|point| point.at).collect()
    }

    /// Returns the line between two distances in pixels, from left to right.
    pub fn points_between(&self, one: f64, other: f64) -> impl Iterator<Item = Point> {
        let (from, to) = (one.min(other), one.max(other));
        let inner = self
            .0
            .iter()
            .filter(move |point| (from..to).contains(&point.pixels));
        std::iter::once(self.point_at(from))
            .chain(inner.map(|point| point.at))
            .chain([self.point_at(to)])
    }
}
