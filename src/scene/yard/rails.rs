//! Lays out the yard: where its rails run, and how large the cars are on each part.
//!
//! ```text
//! buffers    tree     throat   crest
//!   |----------.
//!   |-----------+--.
//!   |----------'    +----+-------+------------ lead
//!   |--------------'      `-.
//!                            `------+--------- pull-out track
//!   departure track ______________.' junction
//! ```
//!
//! The tests in `motion/tests.rs` check that no two vehicles overlap.

use super::rail_path::{CarSize, Pose, RailPath};
use super::sizes::{ENGINE_IN_CARS, Heights, Widths};
use super::switch_tree::SwitchTree;
use super::track_window::TrackWindow;
use super::{BEYOND_EDGE, Yard};
use crate::scene::svg::Point;
use crate::scene::{Canvas, Within};

/// The yard's layout, in pixels of the zoomed picture. The diagram above names its parts.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::scene) struct Rails {
    pub(super) width: f64,
    pub(super) window: TrackWindow,
    pub(super) tree: SwitchTree,
    /// The size of a car on the lead. Each part of the yard has its own size of car, which is as
    /// large as that part allows.
    pub(super) lead: CarSize,
    /// The size of a car on a sorting track that is not crowded.
    pub(super) sorting: CarSize,
    pub(super) pull_out: CarSize,
    pub(super) outgoing: CarSize,
    /// The width of the overview of all tracks, which is 0 if all tracks are in view.
    pub(super) overview_width: f64,
    /// The top and the bottom of the area of the sorting tracks.
    pub(super) tracks_top: f64,
    pub(super) tracks_bottom: f64,
    pub(super) buffers_x: f64,
    /// The switch between the hump and the pull-out track.
    pub(super) throat: Point,
    pub(super) crest_x: f64,
    /// Where the way down from the throat has become the level pull-out track.
    pub(super) pull_out_start_x: f64,
    /// The switch between that way and the departure track.
    pub(super) junction: Point,
    /// Where the departure track starts to bend up to the junction.
    pub(super) departure_bend_x: f64,
    /// The front of the outgoing train.
    pub(super) departure: Point,
    pub(super) has_departure: bool,
    pub(super) has_waiting_list: bool,
}

impl Rails {
    pub(super) fn new(yard: Yard<'_>, canvas: Canvas) -> Self {
        let heights = Heights::new(yard, canvas);
        let widths = Widths::new(yard, &heights, canvas);
        let (lead, width) = (widths.car, canvas.zoomed_size().0);
        let (rows, spacing) = (heights.window.rows, heights.spacing);
        let middle_y = f64::midpoint(heights.tracks_top, heights.tracks_bottom);
        let tree = SwitchTree {
            rows,
            top_y: middle_y - spacing * (rows - 1) as f64 / 2.0,
            spacing,
            left: widths.buffers_x + widths.track,
            width: widths.tree,
        };
        let throat = (tree.left + tree.width + widths.approach, tree.root().1);
        let sorting = CarSize {
            height: lead.height.min(0.8 * spacing),
            ..lead
        };

        // The pull-out track lies high enough for its cars to pass the outgoing train. It should
        // hold the longest pull, but the outgoing train needs most of the width.
        let pull_out_y = (heights.departure_y - 1.3 * lead.height).max(throat.1 + lead.height);
        let descent = pull_out_y - throat.1;
        let cars = yard.train.car_count() as f64;
        let pulled = yard.shunting.extent.fullest as f64 + ENGINE_IN_CARS;
        let departure_x = lead.engine_length() + 6.0;
        let bend = (2.8 * lead.height).min(0.14 * width);
        let outgoing_need = departure_x + cars * lead.pitch + bend;
        let junction_x = (width - pulled * lead.pitch)
            .max(outgoing_need.min(0.82 * width))
            .max(throat.0 + 1.5 * descent)
            .min(width - 0.6 * lead.engine_length())
            .max(throat.0 + widths.slope);
        let pull_out_pitch =
            ((width - junction_x) / pulled).within(widths.legible_pitch, lead.pitch);
        let outgoing_pitch = ((junction_x - bend - departure_x) / cars).within(1e-3, lead.pitch);
        Self {
            width,
            window: heights.window.showing(track_in_view(yard)),
            tree,
            lead,
            sorting,
            pull_out: CarSize::in_proportion(pull_out_pitch, lead.height),
            outgoing: CarSize::in_proportion(outgoing_pitch, lead.height),
            overview_width: widths.overview,
            tracks_top: heights.tracks_top,
            tracks_bottom: heights.tracks_bottom,
            buffers_x: widths.buffers_x,
            throat,
            crest_x: throat.0 + widths.slope,
            pull_out_start_x: junction_x.min(throat.0 + 2.2 * descent),
            junction: (junction_x, pull_out_y),
            departure_bend_x: junction_x - bend,
            departure: (departure_x, heights.departure_y),
            has_departure: heights.has_departure,
            has_waiting_list: heights.has_waiting_list,
        }
    }

    /// Returns the layout of the move before this one, if other tracks were in view then.
    pub(super) fn before_move(&self, yard: Yard<'_>) -> Option<Self> {
        yard.shunting.shunt?;
        let previous = yard.shunting.previous;
        let window = self
            .window
            .showing(previous.map_or(0, |shunt| shunt.track().index()));
        (window != self.window).then_some(Self { window, ..*self })
    }

    /// Returns the y of a track that is in view.
    pub(super) fn track_y(&self, track: usize) -> f64 {
        self.tree.row_y(track - self.window.first)
    }

    /// Returns where the front of the first car on a sorting track stands.
    pub(super) fn buffer(&self, track: usize) -> Point {
        (self.buffers_x, self.track_y(track))
    }

    /// Returns the size of the cars on a sorting track that holds this many. Only the cars of a
    /// crowded track get shorter, so all others keep their labels.
    pub(super) fn size_on_track(&self, car_count: f64) -> CarSize {
        // The end of the track stays free, because a vehicle in the first curve swings out over it.
        let room = self.tree.left - self.buffers_x - 0.55 * self.sorting.height;
        let pitch = room.max(1.0) / car_count.max(1.0);
        CarSize::in_proportion(pitch.min(self.sorting.pitch), self.sorting.height)
    }

    /// Returns how many cars fit between the crest and the right edge.
    pub(super) fn cars_in_view_on_lead(&self) -> usize {
        ((self.width - self.crest_x) / self.lead.pitch) as usize
    }

    /// Returns the place of the engine that waits at the front of the outgoing train.
    pub(super) fn road_engine(&self) -> Option<Pose> {
        let ((train_front, y), left) = (self.departure, 5.0);
        self.has_departure
            .then(|| Pose::level((left, y), train_front - left, self.lead.height))
    }

    /// Returns the x at which the way down to the pull-out track crosses the height `y`.
    pub(super) fn way_down_x(&self, y: f64) -> f64 {
        if !self.has_departure {
            return self.throat.0;
        }
        let points = self
            .way_down(RailPath::starting_at(self.throat, self.lead))
            .points();
        let crossing = points.into_iter().find(|point| point.1 >= y);
        crossing.map_or(self.width, |(x, _)| x)
    }

    fn way_to_throat(&self, track: usize, car_count: f64) -> RailPath {
        let start = RailPath::starting_at(self.buffer(track), self.size_on_track(car_count));
        let mut way = start.level_to(self.tree.left);
        for branch in self.tree.route(track - self.window.first) {
            way = way
                .level_to(branch.bend_x)
                .ease_to(branch.toe, self.sorting);
        }
        way.ease_to(self.throat, self.lead)
    }

    /// Returns the way from the buffer of a track with `car_count` cars up to the crest.
    pub(super) fn way_to_crest(&self, track: usize, car_count: f64) -> RailPath {
        self.way_to_throat(track, car_count).level_to(self.crest_x)
    }

    /// Returns the way from the buffer of a track with `car_count` cars down to the junction.
    pub(super) fn way_to_junction(&self, track: usize, car_count: f64) -> RailPath {
        self.way_down(self.way_to_throat(track, car_count))
    }

    /// Extends a way that ends at the throat to the junction.
    fn way_down(&self, to_throat: RailPath) -> RailPath {
        to_throat
            .ease_to((self.pull_out_start_x, self.junction.1), self.pull_out)
            .level_to(self.junction.0)
    }

    /// Returns the way from the front of the outgoing train to the junction.
    pub(super) fn departure_track(&self) -> RailPath {
        RailPath::starting_at(self.departure, self.outgoing)
            .level_to(self.departure_bend_x)
            .ease_to(self.junction, self.pull_out)
    }

    /// Extends a way that ends at the crest or at the junction beyond the right edge.
    pub(super) fn beyond_edge(&self, way: RailPath) -> RailPath {
        way.level_to(self.width.max(self.junction.0) + BEYOND_EDGE)
    }
}

/// Returns the track that must be in view: the one in use, or else the one that was used last.
/// While a method runs, it is the newest track.
fn track_in_view(yard: Yard<'_>) -> usize {
    let shunting = yard.shunting;
    match shunting.latest_track() {
        Some(track) => track.index(),
        None if shunting.is_growing => shunting.extent.tracks.saturating_sub(1),
        None => 0,
    }
}
