//! Where the yard's rails run.
//!
//! ```text
//! buffers     fan   throat  crest
//!   |--------.              .---._______ lead
//!   |---------+-----+------'
//!   |--------'       `--.
//!   departure ___________`-+____________
//!                       junction
//! ```

use super::Yard;
use super::route::{Gauge, Route};
use crate::scene::canvas::stride;
use crate::scene::svg::Point;
use crate::scene::{Canvas, Within};

/// Lower than this, a yard in which nothing has moved yet leaves out its departure track.
const LOWEST_WHOLE: f64 = 170.0;
/// The tracks that are sketched while a method has opened none.
const SKETCHED_TRACKS: usize = 3;

pub(super) struct Rails {
    pub width: f64,
    pub count: usize,
    pub spacing: f64,
    /// Cars are as large as each part of the yard allows.
    pub lead: Gauge,
    pub sorting: Gauge,
    pub outgoing: Gauge,
    pub buffers_x: f64,
    pub fan_x: f64,
    pub throat: Point,
    pub crest: Point,
    /// Where the hump's far side has come down to the lead.
    pub lead_start: Point,
    /// The front of the outgoing train.
    pub departure: Point,
    pub junction_x: f64,
    pub has_departure: bool,
}

impl Rails {
    pub fn new(yard: Yard<'_>, canvas: Canvas) -> Self {
        let ((width, height), text, shunting) =
            (canvas.spread(), canvas.type_size(), yard.shunting);
        let has_departure =
            canvas.height >= LOWEST_WHOLE || shunting.shunt.or(shunting.previous).is_some();
        let count = if shunting.extent.tracks == 0 {
            SKETCHED_TRACKS
        } else {
            shunting.extent.tracks
        };
        // With many tracks, the outgoing train gives up some of its height to them.
        let tallest = (canvas.height
            / if has_departure {
                (count as f64 + 5.5).within(10.0, 13.0)
            } else {
                4.0
            })
        .min(canvas.width / 18.0)
        .within(12.0, 40.0);

        // From top to bottom: the tracks, room for a split's two parts to meet, the outgoing train, its names.
        let departure_y = height - 1.3 * text - 7.0 - tallest / 2.0;
        let bottom = if has_departure {
            departure_y - tallest / 2.0 - 1.7 * tallest
        } else {
            height - 3.0
        };
        let spacing = ((bottom - 3.0) / count as f64).min(2.3 * tallest);
        let middle_y = f64::midpoint(3.0, bottom);
        let rise = (1.5 * tallest)
            .min(middle_y - tallest / 2.0 - 1.5 * text)
            .max(0.3 * tallest);

        // From left to right: the tracks share with the lead what the fan and the hump leave.
        let (cars, buffers_x) = (yard.train.car_count() as f64, 2.2 * text + 8.0);
        let fan = (0.55 * spacing * (count - 1) as f64)
            .max(2.0 * tallest)
            .min(0.15 * width);
        let slope = (2.8 * tallest).min(0.1 * width);
        let room = width - buffers_x - fan - slope - 6.0;
        let held = if has_departure {
            shunting.extent.fullest as f64
        } else {
            0.0
        };
        let (on_track, on_lead) = (held.max(2.0) + 1.6, cars.min(held.max(10.0)) + 1.6);
        let is_crowded = has_departure && room / (on_track + on_lead) < 1.15 * tallest.min(24.0);
        let lead_share = on_lead / (on_track + on_lead);
        let track_length = room
            * (1.0
                - if is_crowded {
                    lead_share.min(0.28)
                } else {
                    lead_share
                });

        let gauge = |pitch: f64, height: f64| Gauge {
            pitch,
            height: height.min(pitch.max(8.0) * 1.8),
        };
        let low = (spacing * 0.8).min(tallest);
        let engine_room = Gauge {
            pitch: track_length / on_track,
            height: low,
        }
        .engine_length()
            + 0.3 * low;
        let longest = (2.2 * tallest).max(30.0 * canvas.viewport.zoom);
        let sorting = gauge(
            ((track_length - engine_room) / held.max(2.0)).within(1e-3, longest),
            low,
        );
        let lead = gauge(
            sorting
                .pitch
                .min(2.2 * tallest)
                .max(1.15 * tallest.min(24.0)),
            tallest,
        );
        let throat = (buffers_x + track_length + fan, middle_y);

        // The outgoing train must stand clear of the way down from the throat. Beyond the junction,
        // the longest cut should stay in view.
        let (departure_x, drop) = (1.9 * tallest + 6.0, departure_y - middle_y);
        let (cut, clearance) = (held.min(cars / 4.0), 3.0 * tallest);
        let fair = departure_x
            + clearance
            + (width - departure_x - clearance - 2.0 * tallest) * cars / (cars + cut);
        let junction_x = fair
            .max(throat.0 + drop)
            .min(width - 2.0 * tallest)
            .max(throat.0 + slope);
        let link = junction_x - throat.0;
        let fouling_x = junction_x - link * (0.55 * tallest / drop).sqrt().min(1.0) - tallest / 2.0;
        Self {
            width,
            count,
            spacing,
            lead,
            sorting,
            outgoing: gauge(((fouling_x - departure_x) / cars).min(lead.pitch), tallest),
            buffers_x,
            fan_x: throat.0 - fan,
            throat,
            crest: (throat.0 + slope, middle_y - rise),
            lead_start: (throat.0 + 2.5 * slope, middle_y - 0.6 * rise),
            departure: (departure_x, departure_y),
            junction_x,
            has_departure,
        }
    }

    pub fn track_y(&self, track: usize) -> f64 {
        self.throat.1 + self.spacing * (track as f64 - (self.count - 1) as f64 / 2.0)
    }

    /// From about here on, the way down to the junction runs below `y`.
    pub fn clear_of_way_down(&self, y: f64) -> f64 {
        let share = if self.has_departure {
            (y - self.throat.1) / (self.departure.1 - self.throat.1)
        } else {
            0.0
        };
        self.throat.0 + (self.junction_x - self.throat.0) * (share.within(0.0, 1.0) / 2.0).sqrt()
    }

    /// The tracks in view, thinned out where they are too close to tell apart.
    pub fn visible_tracks(
        &self,
        canvas: Canvas,
        least_spacing: f64,
    ) -> impl Iterator<Item = usize> + use<> {
        let track_at =
            |y: f64| ((y - self.track_y(0)) / self.spacing).within(0.0, self.count as f64) as usize;
        let (top, stride) = (canvas.corner().1, stride(self.spacing, least_spacing));
        (track_at(top) / stride * stride..self.count.min(track_at(top + canvas.height) + 2))
            .step_by(stride)
    }

    fn to_throat(&self, track: usize) -> Route {
        let start = Route::from((self.buffers_x, self.track_y(track)), self.sorting);
        start
            .level_to(self.fan_x)
            .ease_to(self.throat, self.sorting)
    }

    /// From a track's buffer over the hump onto the lead, and where on it the first car waits.
    pub fn over_hump(&self, track: usize) -> (Route, f64) {
        let climb = self.to_throat(track).ease_to(self.crest, self.lead);
        let waiting = climb.length();
        (
            climb
                .ease_to(self.lead_start, self.lead)
                .level_to(self.width.max(self.lead_start.0) + 60.0),
            waiting,
        )
    }

    /// From a track's buffer down to the departure track, and where on it the junction is.
    pub fn to_junction(&self, track: usize) -> (Route, f64) {
        let link = self
            .to_throat(track)
            .ease_to((self.junction_x, self.departure.1), self.outgoing);
        self.run_out(link)
    }

    /// The departure track, and where on it the junction is.
    pub fn departure_track(&self) -> (Route, f64) {
        self.run_out(Route::from(self.departure, self.outgoing).level_to(self.junction_x))
    }

    fn run_out(&self, route: Route) -> (Route, f64) {
        let junction = route.length();
        (
            route.level_to(self.width.max(self.junction_x) + 60.0),
            junction,
        )
    }
}
