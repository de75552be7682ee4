//! Lays out the yard: where its rails run, and how large the cars are on each part.
//!
//! ```text
//! buffers     fan   throat  crest
//!   |--------.              .---._______ lead
//!   |---------+-----+------'
//!   |--------'       `--.
//!   departure ___________`-+____________
//!                       junction
//! ```
//!
//! Most lengths are multiples of the full height of a car, and their factors were tuned for looks.
//! The tests in `motion/tests.rs` check that no two vehicles overlap.

use super::rail_path::{CarSize, RailPath};
use super::{BEYOND_EDGE, Yard};
use crate::scene::canvas::stride;
use crate::scene::svg::Point;
use crate::scene::{Canvas, Within};

/// On a lower canvas, the departure track is left out until the first car moves.
const LOWEST_WITH_DEPARTURE: f64 = 170.0;
/// The number of placeholder tracks that are drawn until the method has opened a track.
const PLACEHOLDER_TRACKS: usize = 3;
/// The room above the first track, and below the last one if there is no departure track.
const MARGIN: f64 = 3.0;
/// A sorting track has room for at least this many cars, and the lead for at least this many if the
/// train is that long.
const LEAST_CARS_ON_TRACK: f64 = 2.0;
const LEAST_CARS_ON_LEAD: f64 = 10.0;
/// The room that is allowed for the engine when the width is shared out, in cars.
const ENGINE_IN_CARS: f64 = 1.6;
/// Where the cars would get too short, the lead gets at most this share of the width.
const CROWDED_LEAD_SHARE: f64 = 0.28;
/// A car is at most this many times as long as the full height, unless the reader zooms in.
const LONGEST_CAR: f64 = 2.2;

/// The yard's layout, in pixels of the zoomed picture. The diagram above names its parts.
pub(super) struct Rails {
    pub width: f64,
    /// The number of sorting tracks, or of their placeholders.
    pub track_count: usize,
    /// The distance from one sorting track to the next.
    pub spacing: f64,
    /// The size of a car on the lead. Each part of the yard has its own size of car, which is as
    /// large as that part allows.
    pub lead: CarSize,
    pub sorting: CarSize,
    pub outgoing: CarSize,
    pub buffers_x: f64,
    /// Where the sorting tracks start to bend toward the throat.
    pub fan_x: f64,
    /// Where all sorting tracks meet.
    pub throat: Point,
    pub crest: Point,
    /// Where the hump's right side has come down to the level of the lead.
    pub lead_start: Point,
    /// The front of the outgoing train.
    pub departure: Point,
    /// Where the way down from the throat joins the departure track.
    pub junction_x: f64,
    pub has_departure: bool,
}

/// The layout from top to bottom: the sorting tracks, room for the callout in which the two parts
/// of a split destination join, the outgoing train, and the names of its blocks.
struct Heights {
    /// The full height of a car, which it has wherever there is room.
    car: f64,
    spacing: f64,
    throat_y: f64,
    /// How far the crest is above the throat.
    hump: f64,
    departure_y: f64,
}

impl Heights {
    fn new(track_count: usize, has_departure: bool, canvas: Canvas) -> Self {
        let (height, text) = (canvas.zoomed_size().1, canvas.font_size());
        // With many tracks the cars are lower, which leaves more of the height to the tracks.
        let canvas_in_cars = if has_departure {
            (track_count as f64 + 5.5).within(10.0, 13.0)
        } else {
            4.0
        };
        let car = (canvas.height / canvas_in_cars)
            .min(canvas.width / 18.0)
            .within(12.0, 40.0);

        let departure_y = height - 1.3 * text - 7.0 - car / 2.0;
        let tracks_bottom = if has_departure {
            let callout_room = 1.7 * car;
            departure_y - car / 2.0 - callout_room
        } else {
            height - MARGIN
        };
        let throat_y = f64::midpoint(MARGIN, tracks_bottom);
        // A car on the crest should leave room for a line of text above it.
        let highest_hump = throat_y - car / 2.0 - 1.5 * text;
        Self {
            car,
            spacing: ((tracks_bottom - MARGIN) / track_count as f64).min(2.3 * car),
            throat_y,
            hump: (1.5 * car).min(highest_hump).max(0.3 * car),
            departure_y,
        }
    }

    /// Returns the shortest that a car should be, if its label is to be read.
    fn legible_pitch(&self) -> f64 {
        1.15 * self.car.min(24.0)
    }

    /// Returns the length of the straight part of the sorting tracks. They share `room` with the
    /// lead, in proportion to the cars that each must hold.
    fn track_length(&self, room: f64, fullest: f64, cars: f64, has_departure: bool) -> f64 {
        let on_track = cars_and_engine_on_track(fullest);
        let on_lead = cars.min(fullest.max(LEAST_CARS_ON_LEAD)) + ENGINE_IN_CARS;
        let is_crowded = has_departure && room / (on_track + on_lead) < self.legible_pitch();
        let mut lead_share = on_lead / (on_track + on_lead);
        if is_crowded {
            lead_share = lead_share.min(CROWDED_LEAD_SHARE);
        }
        room * (1.0 - lead_share)
    }

    /// Returns the size of car at which the fullest track holds its cars and the engine.
    fn sorting_size(&self, track_length: f64, fullest: f64, zoom: f64) -> CarSize {
        let height = (self.spacing * 0.8).min(self.car);
        let estimate = CarSize {
            pitch: track_length / cars_and_engine_on_track(fullest),
            height,
        };
        let engine_room = estimate.engine_length() + 0.3 * height;
        let pitch = (track_length - engine_room) / fullest.max(LEAST_CARS_ON_TRACK);
        let longest = (LONGEST_CAR * self.car).max(30.0 * zoom);
        CarSize::in_proportion(pitch.within(1e-3, longest), height)
    }

    /// Returns the size of car on the lead. Cars stay legible there, even if some are then out of
    /// view.
    fn lead_size(&self, sorting: CarSize) -> CarSize {
        let pitch = sorting.pitch.min(LONGEST_CAR * self.car);
        CarSize::in_proportion(pitch.max(self.legible_pitch()), self.car)
    }
}

fn cars_and_engine_on_track(fullest: f64) -> f64 {
    fullest.max(LEAST_CARS_ON_TRACK) + ENGINE_IN_CARS
}

impl Rails {
    pub fn new(yard: Yard<'_>, canvas: Canvas) -> Self {
        let shunting = yard.shunting;
        let has_moved = shunting.shunt.or(shunting.previous).is_some();
        let has_departure = canvas.height >= LOWEST_WITH_DEPARTURE || has_moved;
        let track_count = if yard.has_tracks() {
            shunting.extent.tracks
        } else {
            PLACEHOLDER_TRACKS
        };
        let heights = Heights::new(track_count, has_departure, canvas);
        let Heights {
            car: car_height,
            spacing,
            throat_y,
            hump,
            departure_y,
        } = heights;

        let cars = yard.train.car_count() as f64;
        // A yard without a departure track is still empty, so its tracks need no room for cars.
        let fullest = if has_departure {
            shunting.extent.fullest as f64
        } else {
            0.0
        };

        // From left to right come the track numbers, the tracks, the fan, the hump and the lead.
        let width = canvas.zoomed_size().0;
        let buffers_x = 2.2 * canvas.font_size() + 8.0;
        let fan_width = (0.55 * spacing * (track_count - 1) as f64)
            .max(2.0 * car_height)
            .min(0.15 * width);
        let slope_width = (2.8 * car_height).min(0.1 * width);
        let room = width - buffers_x - fan_width - slope_width - 6.0;
        let track_length = heights.track_length(room, fullest, cars, has_departure);
        let throat_x = buffers_x + track_length + fan_width;
        let sorting = heights.sorting_size(track_length, fullest, canvas.viewport.zoom);
        let lead = heights.lead_size(sorting);

        // The junction divides the departure track. The whole outgoing train stands to its left.
        // The longest pull should stay in view to its right, with the engine.
        let departure_x = 1.9 * car_height + 6.0;
        let (clearance, engine_room) = (3.0 * car_height, 2.0 * car_height);
        let longest_pull = fullest.min(cars / 4.0);
        let shared_length = width - departure_x - clearance - engine_room;
        let outgoing_share = shared_length * cars / (cars + longest_pull);
        let descent = departure_y - throat_y;
        // The way down is on average no steeper than 45°, if the width allows that.
        let junction_x = (departure_x + clearance + outgoing_share)
            .max(throat_x + descent)
            .min(width - engine_room)
            .max(throat_x + slope_width);

        // Just left of the junction, a vehicle on the way down would hit the outgoing train. The
        // way down is close to a parabola there, which gives the square root.
        let blocked_share = (0.55 * car_height / descent).sqrt().min(1.0);
        let outgoing_end = junction_x - (junction_x - throat_x) * blocked_share - car_height / 2.0;
        let outgoing_pitch = ((outgoing_end - departure_x) / cars).min(lead.pitch);
        Self {
            width,
            track_count,
            spacing,
            lead,
            sorting,
            outgoing: CarSize::in_proportion(outgoing_pitch, car_height),
            buffers_x,
            fan_x: throat_x - fan_width,
            throat: (throat_x, throat_y),
            crest: (throat_x + slope_width, throat_y - hump),
            lead_start: (throat_x + 2.5 * slope_width, throat_y - 0.6 * hump),
            departure: (departure_x, departure_y),
            junction_x,
            has_departure,
        }
    }

    pub fn track_y(&self, track: usize) -> f64 {
        let from_middle = track as f64 - (self.track_count - 1) as f64 / 2.0;
        self.throat.1 + self.spacing * from_middle
    }

    /// Returns where the front of the first car on a sorting track stands.
    pub fn buffer(&self, track: usize) -> Point {
        (self.buffers_x, self.track_y(track))
    }

    /// Returns how many cars fit between the crest and the right edge.
    pub fn cars_in_view_on_lead(&self) -> usize {
        ((self.width - self.crest.0) / self.lead.pitch) as usize
    }

    /// Estimates the x from which the way down to the junction runs below `y`. A label at that
    /// height is clear of the rails if it starts further right.
    pub fn clear_of_way_down(&self, y: f64) -> f64 {
        let share_down = if self.has_departure {
            (y - self.throat.1) / (self.departure.1 - self.throat.1)
        } else {
            0.0
        };
        let share_across = (share_down.within(0.0, 1.0) / 2.0).sqrt();
        self.throat.0 + (self.junction_x - self.throat.0) * share_across
    }

    /// Returns the indices of the tracks in view, thinned out until they are `least_spacing` apart.
    pub fn visible_tracks(
        &self,
        canvas: Canvas,
        least_spacing: f64,
    ) -> impl Iterator<Item = usize> + use<> {
        let track_at = |y: f64| {
            let track = (y - self.track_y(0)) / self.spacing;
            track.within(0.0, self.track_count as f64) as usize
        };
        let top = canvas.scroll_offset().1;
        let stride = stride(self.spacing, least_spacing);
        let first = track_at(top) / stride * stride;
        // The cars of the first track below the view may reach into it.
        let end = self.track_count.min(track_at(top + canvas.height) + 2);
        (first..end).step_by(stride)
    }

    fn to_throat(&self, track: usize) -> RailPath {
        RailPath::starting_at(self.buffer(track), self.sorting)
            .level_to(self.fan_x)
            .ease_to(self.throat, self.sorting)
    }

    /// Returns the way from a track's buffer over the hump and along the lead. The number is the
    /// distance to the crest, in cars. The first car on the lead waits there.
    pub fn over_hump(&self, track: usize) -> (RailPath, f64) {
        let to_crest = self.to_throat(track).ease_to(self.crest, self.lead);
        let crest = to_crest.length_in_cars();
        let way = to_crest
            .ease_to(self.lead_start, self.lead)
            .level_to(self.width.max(self.lead_start.0) + BEYOND_EDGE);
        (way, crest)
    }

    /// Returns the way from a track's buffer down to the junction and on to the right edge. The
    /// number is the distance to the junction, in cars.
    pub fn to_junction(&self, track: usize) -> (RailPath, f64) {
        let junction = (self.junction_x, self.departure.1);
        self.beyond_junction(self.to_throat(track).ease_to(junction, self.outgoing))
    }

    /// Returns the way from the front of the outgoing train to the right edge. The number is the
    /// distance to the junction, in cars.
    pub fn departure_track(&self) -> (RailPath, f64) {
        let start = RailPath::starting_at(self.departure, self.outgoing);
        self.beyond_junction(start.level_to(self.junction_x))
    }

    /// Extends a way that ends at the junction to the right edge, and also returns its old length.
    fn beyond_junction(&self, way: RailPath) -> (RailPath, f64) {
        let junction = way.length_in_cars();
        let end_x = self.width.max(self.junction_x) + BEYOND_EDGE;
        (way.level_to(end_x), junction)
    }
}
