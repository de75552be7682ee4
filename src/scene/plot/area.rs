//! The rectangle inside the plot's axes, and the ranges that it covers.

use std::ops::RangeInclusive;

use super::{Plot, PlotAxis, SMALL_SIZE, all_series};
use crate::scene::Canvas;
use crate::scene::canvas::round_step;
use crate::scene::svg::Node;
use crate::words::{Message, msg};

const AXIS_TITLE_SIZE: f64 = 13.0;
/// The axis of tracks has at most about this many numbers.
const MOST_TRACK_NUMBERS: usize = 7;
/// The numbers under the plot stand at least this far apart.
const NUMBER_SPACING: f64 = 44.0;
/// The first and the last place stay at least this far from the sides, so that their marks fit.
const LEAST_INSET: f64 = 8.0;

#[derive(Clone, Copy)]
pub(super) struct PlotArea {
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    /// The first and the last place along the bottom.
    first: usize,
    last: usize,
    /// The numbers of tracks at the bottom and at the top, and the step between grid lines.
    low: usize,
    high: usize,
    step: usize,
}

impl PlotArea {
    pub fn new(plot: &Plot, places: RangeInclusive<usize>, top: f64, canvas: Canvas) -> Self {
        // Until the first trial arrives, the axis is drawn for 1 to 9 tracks.
        let trials = &plot.trials;
        let least = trials
            .iter()
            .map(|trial| trial.clique_bound)
            .min()
            .unwrap_or(1);
        let all = all_series(trials).into_iter();
        let most = all
            .flat_map(|series| trials.iter().map(series.value))
            .max()
            .unwrap_or(9);
        let step = round_step((most - least) / MOST_TRACK_NUMBERS + 1);
        Self {
            left: 54.0,
            right: canvas.width - 12.0,
            top,
            bottom: canvas.height - 42.0,
            first: *places.start(),
            last: *places.end(),
            low: (least - 1) / step * step,
            high: (most / step + 1) * step,
            step,
        }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    /// Returns the distance between two places.
    fn pitch(self) -> f64 {
        (self.width() - 2.0 * LEAST_INSET) / (self.last - self.first + 1) as f64
    }

    pub fn x(self, place: usize) -> f64 {
        self.left + LEAST_INSET + ((place - self.first) as f64 + 0.5) * self.pitch()
    }

    pub fn y(self, tracks: f64) -> f64 {
        let share = (tracks - self.low as f64) / (self.high - self.low) as f64;
        self.bottom - (self.bottom - self.top) * share
    }

    /// Returns the rectangle over a place, which is wide enough to point at.
    pub fn column(self, place: usize, axis: PlotAxis) -> Node {
        let least_width = if axis == PlotAxis::Train {
            0.0
        } else {
            LEAST_INSET
        };
        let width = self.pitch().max(least_width);
        Node::rect(
            self.x(place) - width / 2.0,
            self.top,
            width,
            self.bottom - self.top,
        )
    }

    /// Draws the grid lines, and the numbers and titles of both axes.
    pub fn axes(self, axis: PlotAxis, canvas: Canvas) -> Vec<Node> {
        let Self {
            left,
            right,
            top,
            bottom,
            ..
        } = self;
        let theme = canvas.theme;
        let number = |at, number: usize| canvas.caption(at, SMALL_SIZE, &number.to_string());
        let title = |at, title: Message| canvas.caption(at, AXIS_TITLE_SIZE, &title.to_string());
        let mut nodes = Vec::new();
        for tracks in (self.low..=self.high).step_by(self.step) {
            let y = self.y(tracks as f64);
            let colour = if tracks == self.low {
                theme.line
            } else {
                theme.wash
            };
            nodes.push(Node::line((left, y), (right, y)).stroke(colour, 1.0));
            nodes.push(number((left - 7.0, y), tracks).right_aligned());
        }
        let every = round_step((NUMBER_SPACING / self.pitch().max(1e-3)).ceil() as usize);
        for place in (self.first.next_multiple_of(every)..=self.last).step_by(every) {
            nodes.push(number((self.x(place), bottom + 12.0), place));
        }
        let below = (f64::midpoint(left, right), canvas.height - 11.0);
        nodes.push(title(below, axis.title()));
        let beside = msg!(plot_tracks_axis, is_mean = axis != PlotAxis::Train);
        let upright = Node::group([title((0.0, 0.0), beside)]);
        nodes.push(upright.placed((12.0, f64::midpoint(top, bottom)), -90.0));
        nodes
    }
}
