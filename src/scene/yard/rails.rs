//! Where the yard's rails run.

use std::f64::consts::PI;

use super::Yard;
use crate::scene::Canvas;
use crate::scene::canvas::stride;
use crate::scene::svg::{Point, distance, part_way};

/// The room for an engine, in cars.
pub(super) const ENGINE: f64 = 1.3;
/// From a track's first car to the pull-out ladder, in cars.
const HEADROOM: f64 = ENGINE + 1.3;
const LARGEST_CAR: f64 = 64.0;
/// The start of a track, where its number stands.
const NUMBER_ROOM: f64 = 42.0;

/// A car's length, couplings included, and its height.
#[derive(Clone, Copy)]
pub(super) struct Gauge {
    pub pitch: f64,
    pub height: f64,
}

pub(super) struct Rails {
    pub width: f64,
    pub count: usize,
    pub spacing: f64,
    /// Cars are as large as each part of the yard allows, so that the outgoing train fits whole.
    pub lead: Gauge,
    pub sorting: Gauge,
    pub outgoing: Gauge,
    pub text_size: f64,
    pub lead_y: f64,
    pub crest: Point,
    pub departure_y: f64,
    /// Where the head of the outgoing train stands.
    pub departure_x: f64,
    first_switch: Point,
    /// From one switch of a ladder to the next.
    slant: f64,
    track_length: f64,
    turn: f64,
}

/// A way through the yard, measured in cars: two cars that are 1 apart on it are coupled.
pub(super) struct Route(Vec<(Point, f64, f64)>);

impl Route {
    fn go(&mut self, points: impl IntoIterator<Item = Point>, gauge: Gauge) {
        for point in points {
            let gone = self
                .0
                .last()
                .map_or(0.0, |&(from, gone, _)| gone + distance(from, point).max(1e-6) / gauge.pitch);
            self.0.push((point, gone, gauge.height));
        }
    }

    pub fn length(&self) -> f64 {
        self.0.last().map_or(0.0, |&(_, gone, _)| gone)
    }

    /// The point this far along, and the height of a car there. The ends run straight on.
    pub fn at(&self, along: f64) -> (Point, f64) {
        let next = self.0.partition_point(|&(_, gone, _)| gone < along).clamp(1, self.0.len() - 1);
        let ((from, start, _), (to, end, height)) = (self.0[next - 1], self.0[next]);
        (part_way(from, to, (along - start) / (end - start)), height)
    }
}

/// A route with the places on it where cars stop.
pub(super) struct Journey {
    pub route: Route,
    pub crest: f64,
    /// The front of the first car on the sorting track.
    pub stop: f64,
}

impl Rails {
    pub fn new(yard: &Yard<'_>, canvas: Canvas) -> Self {
        let (width, height) = canvas.spread();
        let (count, cars) = (yard.tracks.len().max(1), yard.train.car_count() as f64);
        let roomy = (canvas.height / 230.0).clamp(0.8, 1.8).min(canvas.width / 420.0).max(0.8);
        let (lead_y, departure_y) = (31.0 * roomy, height - 12.0 * roomy - 20.0);
        let (top, bottom) = (lead_y + 31.0 * roomy, departure_y - 32.0 * roomy);
        let spacing = ((bottom - top) / (count as f64 - 1.0).max(1.0)).min(70.0 * roomy);
        let first_y = f64::midpoint(top, bottom) - spacing * (count - 1) as f64 / 2.0;
        let turn = 14.0 * roomy;
        let ladder = (spacing * (count - 1) as f64 * 1.1).min(width * 0.13);
        let first_switch = (turn + 34.0 * roomy, first_y);
        let track_length = width - first_switch.0 - ladder - turn - 30.0 * roomy;

        let gauge = |pitch: f64, tallest: f64| Gauge { pitch, height: tallest.min(pitch.max(10.0) * 1.1) };
        let tall = (spacing * 0.8).min(22.0 * roomy);
        let sorting = gauge(
            (track_length / (yard.capacity as f64 + ENGINE + 3.0))
                .min((track_length - NUMBER_ROOM) / (yard.capacity as f64 + HEADROOM))
                .min((tall * 2.2).max(30.0 * canvas.viewport.zoom))
                .min(LARGEST_CAR * canvas.viewport.zoom),
            tall,
        );
        let departure_x = 44.0 * roomy;
        let departure_length = first_switch.0 + ladder + track_length - departure_x;
        let lead_pitch = sorting.pitch.clamp(22.0 * roomy, 44.0 * roomy);
        Self {
            width,
            count,
            spacing,
            lead: gauge(lead_pitch, (19.0 * roomy).min(tall.max(15.0 * roomy))),
            sorting,
            outgoing: gauge((departure_length / cars).min(lead_pitch), 19.0 * roomy),
            text_size: (11.5 * roomy.sqrt()).max(11.0),
            lead_y,
            crest: (first_switch.0 + (width * 0.11).min(110.0 * roomy), lead_y - 17.0 * roomy),
            departure_y,
            departure_x,
            first_switch,
            slant: ladder / (count as f64 - 1.0).max(1.0),
            track_length,
            turn,
        }
    }

    /// Where a track leaves the ladder.
    pub fn switch(&self, track: usize) -> Point {
        (self.first_switch.0 + self.slant * track as f64, self.first_switch.1 + self.spacing * track as f64)
    }

    /// Where it joins the pull-out ladder.
    pub fn end(&self, track: usize) -> Point {
        let (x, y) = self.switch(track);
        (x + self.track_length, y)
    }

    /// The front of the first car on a track. The engine has room ahead of it, clear of the ladder.
    pub fn stop_x(&self, track: usize) -> f64 {
        self.end(track).0 - HEADROOM * self.sorting.pitch
    }

    /// The tracks in view, thinned out where they are too close to tell apart.
    pub fn visible_tracks(
        &self,
        canvas: Canvas,
        least_spacing: f64,
    ) -> impl Iterator<Item = usize> + Clone + use<> {
        let track_at =
            |y: f64| ((y - self.first_switch.1) / self.spacing).clamp(0.0, self.count as f64) as usize;
        let (top, stride) = (canvas.corner().1, stride(self.spacing, least_spacing));
        (track_at(top) / stride * stride..self.count.min(track_at(top + canvas.height) + 2)).step_by(stride)
    }

    /// From the right edge over the crest to the foot of the hump.
    pub fn hump(&self) -> Vec<Point> {
        let (crest, foot) = (self.crest, self.turn + 10.0);
        let height = |x: f64, reach: f64| {
            (x, self.lead_y - (self.lead_y - crest.1) * (1.0 + (PI * (x - crest.0) / reach).cos()) / 2.0)
        };
        let reach = crest.0 - foot;
        let slope = (0..=16).map(|step| height(crest.0 + reach * (1.0 - f64::from(step) / 8.0), reach));
        std::iter::once((self.width + 40.0, self.lead_y)).chain(slope).collect()
    }

    /// From the foot of the hump round to the first switch.
    pub fn approach(&self) -> Vec<Point> {
        half_turn((self.turn + 10.0, self.lead_y), self.first_switch.1, -self.turn)
            .skip(1)
            .chain([self.first_switch])
            .collect()
    }

    /// From the end of the last track round to the head of the outgoing train.
    pub fn pull_out(&self) -> Vec<Point> {
        let (x, y) = self.end(self.count - 1);
        half_turn((x + self.turn, y), self.departure_y, self.turn).chain([(x, self.departure_y)]).collect()
    }

    pub fn journey(&self, track: usize) -> Journey {
        let (mut route, hump) = (Route(Vec::new()), self.hump());
        let (climb, descent) = hump.split_at(hump.len() - 8);
        route.go(climb.iter().copied(), self.lead);
        let crest = route.length();
        route.go(descent.iter().copied().chain(self.approach()), self.lead);
        route.go([self.switch(track), (self.stop_x(track), self.switch(track).1)], self.sorting);
        let stop = route.length();
        route.go([self.end(track), self.end(self.count - 1)], self.sorting);
        route.go(
            self.pull_out(),
            Gauge {
                pitch: self.sorting.pitch.min(self.outgoing.pitch),
                height: self.sorting.height.min(self.outgoing.height),
            },
        );
        route.go([(self.departure_x, self.departure_y)], self.outgoing);
        Journey { route, crest, stop }
    }
}

/// Half an ellipse from `from` down to the level `to`, bulging to the right by `bulge`.
fn half_turn(from: Point, to: f64, bulge: f64) -> impl Iterator<Item = Point> {
    (0..=12).map(move |step| {
        let angle = PI * f64::from(step) / 12.0;
        (from.0 + bulge * angle.sin(), from.1 + (to - from.1) * (1.0 - angle.cos()) / 2.0)
    })
}
