//! A way through the yard from left to right, and how a vehicle stands on it.

use crate::scene::svg::{Point, distance, part_way, toward};
use crate::scene::{Within, between, eased};

/// A car's length, couplings included, and its height.
#[derive(Clone, Copy)]
pub(super) struct Gauge {
    pub pitch: f64,
    pub height: f64,
}

impl Gauge {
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

/// A point of a route.
#[derive(Clone, Copy)]
pub(super) struct Waypoint {
    pub at: Point,
    /// Of the rails, in radians.
    heading: f64,
    gauge: Gauge,
    /// From the route's left end. Two cars that are 1 apart in `cars` are coupled.
    cars: f64,
    pixels: f64,
}

/// A vehicle's body.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pose {
    pub front: Point,
    pub back: Point,
    pub height: f64,
}

impl Pose {
    /// On level rails, with its front coupling at `at`.
    pub fn level(at: Point, length: f64, height: f64) -> Self {
        let coupling = coupling(length);
        Self {
            front: (at.0 + coupling, at.1),
            back: (at.0 + length - coupling, at.1),
            height,
        }
    }

    /// In a bend the body gets shorter, and if need be lower, so that its corners stay behind the
    /// lines that cross the rails at its couplings. That keeps it clear of its neighbours.
    fn between(front: Waypoint, back: Waypoint) -> Self {
        let (length, chord) = (
            distance(front.at, back.at),
            (back.at.1 - front.at.1).atan2(back.at.0 - front.at.0),
        );
        let [front_lean, back_lean] =
            [front, back].map(|end| (end.heading - chord).tan().abs() / 2.0);
        let height = front
            .gauge
            .between(back.gauge, 0.5)
            .height
            .min(0.45 * length / (front_lean + back_lean));
        Self {
            front: toward(front.at, back.at, coupling(length) + height * front_lean),
            back: toward(back.at, front.at, coupling(length) + height * back_lean),
            height,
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

    /// Of the body, grown by `margin` along and across.
    pub fn corners(self, (along, across): Point) -> [Point; 4] {
        let (front, back) = (
            toward(self.front, self.back, -along),
            toward(self.back, self.front, -along),
        );
        let ahead = toward(front, back, self.height / 2.0 + across);
        let (dx, dy) = (ahead.1 - front.1, front.0 - ahead.0);
        [
            (front.0 + dx, front.1 + dy),
            (back.0 + dx, back.1 + dy),
            (back.0 - dx, back.1 - dy),
            (front.0 - dx, front.1 - dy),
        ]
    }
}

/// Half the gap between two bodies.
fn coupling(length: f64) -> f64 {
    if length < 5.0 {
        0.0
    } else {
        (length * 0.04).within(0.4, 1.5)
    }
}

#[derive(Clone)]
pub(super) struct Route(Vec<Waypoint>);

impl Route {
    pub fn from(at: Point, gauge: Gauge) -> Self {
        Self(vec![Waypoint {
            at,
            heading: 0.0,
            gauge,
            cars: 0.0,
            pixels: 0.0,
        }])
    }

    fn end(&self) -> Waypoint {
        self.0[self.0.len() - 1]
    }

    /// In cars.
    pub fn length(&self) -> f64 {
        self.end().cars
    }

    /// Goes on in an S that is level at both ends, and changes to `gauge` on the way.
    pub fn ease_to(mut self, to: Point, gauge: Gauge) -> Self {
        const PIECES: u32 = 16;
        let start = self.end();
        let (across, down) = (to.0 - start.at.0, to.1 - start.at.1);
        for piece in 1..=PIECES {
            let (share, last) = (f64::from(piece) / f64::from(PIECES), self.end());
            let at = (
                start.at.0 + across * share,
                start.at.1 + down * eased(share),
            );
            let (gauge, step) = (
                start.gauge.between(gauge, share),
                distance(last.at, at).max(1e-6),
            );
            let heading = (6.0 * share * (1.0 - share) * down).atan2(across);
            let cars = last.cars + step / last.gauge.between(gauge, 0.5).pitch;
            self.0.push(Waypoint {
                at,
                heading,
                gauge,
                cars,
                pixels: last.pixels + step,
            });
        }
        self
    }

    pub fn level_to(self, x: f64) -> Self {
        let Waypoint { at, gauge, .. } = self.end();
        self.ease_to((x, at.1), gauge)
    }

    /// The right end runs straight on.
    fn find(&self, measure: fn(&Waypoint) -> f64, value: f64) -> Waypoint {
        let next = self
            .0
            .partition_point(|place| measure(place) < value)
            .clamp(1, self.0.len() - 1);
        let (from, to) = (self.0[next - 1], self.0[next]);
        let share = (value - measure(&from)) / (measure(&to) - measure(&from));
        Waypoint {
            at: part_way(from.at, to.at, share),
            heading: between(from.heading, to.heading, share.min(1.0)),
            gauge: from.gauge.between(to.gauge, share.min(1.0)),
            cars: between(from.cars, to.cars, share),
            pixels: between(from.pixels, to.pixels, share),
        }
    }

    /// So many cars as one body, with its front this far along.
    pub fn cars(&self, front: f64, count: f64) -> Pose {
        Pose::between(
            self.find(|place| place.cars, front),
            self.find(|place| place.cars, front + count),
        )
    }

    pub fn engine(&self, front: f64) -> Pose {
        let front = self.find(|place| place.cars, front);
        Pose::between(
            front,
            self.find(
                |place| place.pixels,
                front.pixels + front.gauge.engine_length(),
            ),
        )
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.0.iter().map(|place| place.at)
    }
}
