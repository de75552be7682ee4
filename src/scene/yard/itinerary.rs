//! Divides a move into legs. In a leg, vehicles drive one way along one route. Between two legs
//! everything stands still, and the switches are thrown for the next.
//!
//! A move lasts from time 0 to time 1. In a pull, the engine first drives to the track and couples
//! up. It then hauls the cars back over the hump, or onto the pull-out track. From there it pushes
//! them up to the outgoing train.

use std::ops::Range;

use super::rail_path::RailPath;
use super::rails::Rails;
use super::{CHANGED_OVER, Yard};
use crate::scene::{between, eased};
use crate::small_yard::position::Shunt;

/// The times at which a car is on its way from the lead to its track.
pub(super) const ROLLING: Range<f64> = 0.2..0.94;
/// The times of the legs of a pull. An engine at the outgoing train must first back away from it.
const BACKING_AWAY: Range<f64> = 0.0..0.1;
const FETCHING_AFTER_BACKING: Range<f64> = 0.15..0.31;
const FETCHING: Range<f64> = 0.13..0.31;
const PULLING_BACK: Range<f64> = 0.36..1.0;
const PULLING_OUT: Range<f64> = 0.36..0.61;
const PUSHING: Range<f64> = 0.66..JOINED;
/// The time at which the cars of a pull-out have reached the outgoing train.
pub(super) const JOINED: f64 = 0.9;
/// A train reverses this many car heights beyond the junction, so that the switch is free.
const CLEARANCE: f64 = 0.25;

/// The three routes through the yard.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Route {
    /// Between a sorting track and the lead.
    OverHump,
    /// Between a sorting track and the pull-out track.
    PullOut,
    /// Between the pull-out track and the outgoing train.
    Departure,
}

pub(super) struct Leg {
    pub route: Route,
    pub way: RailPath,
    /// The time from which the switches are thrown for this leg.
    prepared_from: f64,
    pub times: Range<f64>,
    /// Where the front of the vehicles starts and ends, in pixels along the way.
    pub from: f64,
    pub to: f64,
    /// Whether the move's cars are part of this leg. If not, the engine drives alone.
    pub has_cars: bool,
}

impl Leg {
    /// Returns how far the switches have been thrown for this leg, from 0 to 1.
    pub fn preparation(&self, time: f64) -> f64 {
        progress(time, self.prepared_from..self.times.start)
    }

    /// Returns where the front of the vehicles is, in pixels along the way.
    pub fn front(&self, time: f64) -> f64 {
        between(self.from, self.to, progress(time, self.times.clone()))
    }
}

/// Returns the progress, from 0 to 1, of something that lasts for these times.
pub(super) fn progress(time: f64, times: Range<f64>) -> f64 {
    eased((time - times.start) / (times.end - times.start).max(1e-9))
}

/// The legs of a move, in order. There are none while the yard is at rest.
#[derive(Default)]
pub(super) struct Itinerary {
    pub legs: Vec<Leg>,
}

impl Itinerary {
    pub fn new(yard: Yard<'_>, rails: &Rails) -> Self {
        let mut itinerary = Self::default();
        let Some(shunt) = yard.shunting.shunt else {
            return itinerary;
        };
        let track = shunt.track().index();
        let standing = yard.car_count_on(track) as f64;
        // The switches of other tracks are not thrown before those tracks have come into view.
        let must_change_over = rails.before_move(yard).is_some() && !has_pulled_out(yard);
        let start = if must_change_over { CHANGED_OVER } else { 0.0 };
        let mut add = |route, times, stops: Stops, has_cars| {
            let way = match route {
                Route::OverHump if shunt.is_pull() => rails.way_to_crest(track, standing),
                Route::OverHump => rails.way_to_crest(track, standing + 1.0),
                Route::PullOut => rails.way_to_junction(track, standing),
                Route::Departure => rails.departure_track(),
            };
            let right_stop = match route {
                Route::OverHump if shunt.is_pull() => way.length(),
                // The lit route of a rolling car must not seem to belong to the next car.
                Route::OverHump => way.length() - 0.6 * rails.lead.pitch,
                _ => way.length() + CLEARANCE * rails.lead.height,
            };
            let (from, to) = match stops {
                Stops::RightwardFrom(cars) => (way.pixels_at(cars), right_stop),
                Stops::LeftwardTo(cars) => (right_stop, way.pixels_at(cars)),
            };
            let prepared_from = itinerary.legs.last().map_or(start, |leg| leg.times.end);
            itinerary.legs.push(Leg {
                route,
                way: rails.beyond_edge(way),
                prepared_from,
                times,
                from,
                to,
                has_cars,
            });
        };

        let outgoing = yard.shunting.position.outgoing.len() as f64;
        let to_rear = Stops::LeftwardTo(standing);
        if !shunt.is_pull() {
            add(Route::OverHump, ROLLING, to_rear, true);
        } else if has_pulled_out(yard) {
            let from_outgoing = Stops::RightwardFrom(outgoing);
            add(Route::Departure, BACKING_AWAY, from_outgoing, false);
            add(Route::PullOut, FETCHING_AFTER_BACKING, to_rear, false);
        } else {
            add(Route::OverHump, FETCHING, to_rear, false);
        }
        let from_buffer = Stops::RightwardFrom(0.0);
        match shunt {
            Shunt::Send(_) => {}
            Shunt::Back(_) => add(Route::OverHump, PULLING_BACK, from_buffer, true),
            Shunt::Out(_) => {
                add(Route::PullOut, PULLING_OUT, from_buffer, true);
                add(Route::Departure, PUSHING, Stops::LeftwardTo(outgoing), true);
            }
        }
        itinerary
    }

    /// Returns the leg that the vehicles are on at `time`, or else the first leg.
    pub fn leg_at(&self, time: f64) -> Option<&Leg> {
        self.begun(time).last().or(self.legs.first())
    }

    /// Returns the legs that are under way or over at `time`. A leg begins with its switches.
    pub fn begun(&self, time: f64) -> &[Leg] {
        let count = self.legs.partition_point(|leg| leg.prepared_from <= time);
        &self.legs[..count]
    }
}

/// Where a leg starts or ends on the left, in cars from the left end of its way. On the right, it
/// always ends or starts at the crest or the junction.
#[derive(Clone, Copy)]
enum Stops {
    RightwardFrom(f64),
    LeftwardTo(f64),
}

/// Returns whether the last move was a pull-out, which leaves the engine behind the outgoing train.
/// Any other move leaves it at the hump.
pub(super) fn has_pulled_out(yard: Yard<'_>) -> bool {
    matches!(yard.shunting.previous, Some(Shunt::Out(_)))
}
