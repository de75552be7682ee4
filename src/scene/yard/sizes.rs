//! Shares out the picture's height and width among the parts of the yard. Most lengths are
//! multiples of the height of a car, and their factors were tuned for looks.

use super::Yard;
use super::rail_path::CarSize;
use super::switch_tree::SwitchTree;
use super::track_window::TrackWindow;
use crate::scene::marks::widest_chip;
use crate::scene::{Canvas, Within};

/// On a lower canvas, the departure track is left out until the first car moves.
const LOWEST_WITH_DEPARTURE: f64 = 170.0;
/// The number of placeholder tracks that are drawn until the method has opened a track.
const PLACEHOLDER_TRACKS: usize = 3;
/// The room above the first track, and below the last one if there is no departure track.
const MARGIN: f64 = 4.0;
/// A sorting track has room for at least this many cars.
const LEAST_CARS_ON_TRACK: f64 = 3.0;
/// A train of up to this many cars should be seen whole before it rolls in.
const MOST_CARS_SEEN_WHOLE: usize = 14;
/// Cars of this length are large enough on any canvas, if the whole train can then be seen.
const AMPLE_PITCH: f64 = 40.0;
/// A narrower canvas has no room for a whole train on the lead, so it lists the cars at the top.
const NARROWEST_WITH_LONG_LEAD: f64 = 560.0;
const LOWEST_WITH_WAITING_LIST: f64 = 235.0;
/// The room that is allowed for the engine when the width is shared out, in cars.
pub(super) const ENGINE_IN_CARS: f64 = 1.7;
/// Where the cars would get too short, the lead still keeps this share of the width.
const LEAST_LEAD_SHARE: f64 = 0.28;
/// The length of a car in its own heights: the least that looks like a car, the best, and the most.
const STUBBY_CAR: f64 = 1.48;
const SHAPELY_CAR: f64 = 1.6;
const LONGEST_CAR: f64 = 2.0;

/// The layout from top to bottom: the list of waiting cars, the sorting tracks, room for words
/// about the outgoing train, that train, and the names of its blocks.
pub(super) struct Heights {
    pub window: TrackWindow,
    pub has_waiting_list: bool,
    pub has_departure: bool,
    /// The greatest height that a car may have.
    pub car: f64,
    pub tracks_top: f64,
    pub tracks_bottom: f64,
    pub spacing: f64,
    pub departure_y: f64,
}

impl Heights {
    pub fn new(yard: Yard<'_>, canvas: Canvas) -> Self {
        let (shunting, text) = (yard.shunting, canvas.font_size());
        let has_moved = shunting.latest_track().is_some();
        let has_departure = canvas.height >= LOWEST_WITH_DEPARTURE || has_moved;
        let total = if yard.has_tracks() {
            shunting.extent.tracks
        } else {
            PLACEHOLDER_TRACKS
        };
        let has_waiting_list = canvas.width < NARROWEST_WITH_LONG_LEAD
            && canvas.height >= LOWEST_WITH_WAITING_LIST + 12.0 * total.saturating_sub(4) as f64
            && yard.train.car_count() <= MOST_CARS_SEEN_WHOLE;
        let tracks_top = if has_waiting_list {
            3.6 * text + MARGIN
        } else {
            MARGIN
        };

        // With many tracks the cars are lower, which leaves more of the height to the tracks.
        let canvas_in_cars = if has_departure {
            (1.25 * total as f64 + 3.6).within(8.5, 13.0)
        } else {
            3.4
        };
        let car = (canvas.height / canvas_in_cars)
            .min(canvas.width / 15.0)
            .within(12.0, 54.0);
        let departure_y = canvas.height - 1.2 * text - 8.0 - car / 2.0;
        let tracks_bottom = if has_departure {
            departure_y - car / 2.0 - (1.25 * car).max(1.8 * text)
        } else {
            canvas.height - MARGIN
        };

        let room = (tracks_bottom - tracks_top).max(1.0);
        let window = if yard.is_playable {
            TrackWindow::whole(total)
        } else {
            TrackWindow::fitting(total, room)
        };
        Self {
            window,
            has_waiting_list,
            has_departure,
            car,
            tracks_top,
            tracks_bottom,
            spacing: (room / window.rows as f64).min(2.2 * car),
            departure_y,
        }
    }
}

/// The layout from left to right: the overview, the tracks' numbers, the tracks, the tree of
/// switches, the slope of the hump, and the lead.
pub(super) struct Widths {
    pub overview: f64,
    pub buffers_x: f64,
    pub track: f64,
    pub tree: f64,
    /// The stretch between the tree's root and the switch to the pull-out track.
    pub approach: f64,
    pub slope: f64,
    /// The size of a car wherever there is room for it.
    pub car: CarSize,
    /// The shortest that a car can be if its label is to be read.
    pub legible_pitch: f64,
}

impl Widths {
    pub fn new(yard: Yard<'_>, heights: &Heights, canvas: Canvas) -> Self {
        let (window, car) = (heights.window, heights.car);
        let overview = if window.is_whole() {
            0.0
        } else {
            (0.11 * canvas.width).within(44.0, 130.0)
        };
        let digits = window.total.to_string().len().max(2) as f64;
        let buffers_x = overview + (0.7 * digits + 0.6) * canvas.font_size() + 12.0;
        let tree = SwitchTree::gentle_width(window.rows, heights.spacing.min(1.5 * car))
            .min(0.21 * canvas.width);
        let approach = (0.6 * car).min(0.025 * canvas.width);
        let slope = (2.9 * car).min(0.11 * canvas.width);

        let destinations = yard.train.destinations();
        let legible_pitch = widest_chip(yard.styles, destinations, car.min(19.0)) + 2.0;
        let room = canvas.zoomed_size().0 - buffers_x - tree - approach - slope - 4.0;
        let (track, pitch) = share_with_lead(yard, heights, room.max(20.0), legible_pitch);
        let pitch = pitch.min(LONGEST_CAR * car).max(legible_pitch);
        Self {
            overview,
            buffers_x,
            track,
            tree,
            approach,
            slope,
            car: CarSize {
                pitch,
                height: car.min((pitch / STUBBY_CAR).max(20.0)),
            },
            legible_pitch,
        }
    }
}

/// Divides `room` between the sorting tracks and the lead. Returns the length of the tracks, and
/// the pitch at which the fullest of them holds its cars.
fn share_with_lead(yard: Yard<'_>, heights: &Heights, room: f64, legible_pitch: f64) -> (f64, f64) {
    // A yard without a departure track is still empty, so its tracks need no room for cars.
    let fullest = if heights.has_departure {
        yard.shunting.extent.fullest as f64
    } else {
        0.0
    };
    let on_track = fullest.max(LEAST_CARS_ON_TRACK) + 0.5;
    let on_lead = yard.train.car_count().min(MOST_CARS_SEEN_WHOLE) as f64 + ENGINE_IN_CARS;
    let pitch_of_all = room / (on_track + on_lead);
    let shapely_pitch = legible_pitch.max(SHAPELY_CAR * heights.car);
    let is_seen_whole = yard.train.car_count() <= MOST_CARS_SEEN_WHOLE
        && pitch_of_all >= legible_pitch.max((0.95 * heights.car).min(AMPLE_PITCH));
    let track = if is_seen_whole || pitch_of_all >= shapely_pitch {
        room - on_lead
            * pitch_of_all
                .min(LONGEST_CAR * heights.car)
                .max(legible_pitch)
    } else {
        // A long train needs only a few of its cars in view, so the tracks come first.
        (on_track * shapely_pitch).min((1.0 - LEAST_LEAD_SHARE) * room)
    };
    (track, track / on_track)
}
