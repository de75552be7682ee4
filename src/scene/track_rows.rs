//! A plain diagram of a short train: a column for each car, and a row for each track. Several
//! illustrations draw their own marks on it.

use std::ops::Range;

use super::canvas::Axis;
use super::marks::FADED;
use super::svg::{Node, Point};
use super::text::size_to_fit;
use super::theme::colours;
use super::{Canvas, Within};
use crate::model::{Car, Destination, Track, Train, blocks};
use crate::story::{DestinationStyles, StepState};
use crate::words::{Message, msg};

const WIDEST_COLUMN: f64 = 120.0;
const TALLEST_ROW: f64 = 80.0;
const TALLEST_CAR: f64 = 46.0;
/// The height that a row's heading needs. If rows are thinner, only some get a heading.
const HEADING_SPACING: f64 = 10.0;
const CAR_CORNER: f64 = 2.5;

#[derive(Clone, Copy)]
pub(super) struct TrackRows<'a> {
    pub canvas: Canvas,
    pub train: &'a Train,
    pub styles: &'a DestinationStyles,
    pub columns: Axis,
    pub rows: Axis,
    /// The left edge of the rows' headings.
    margin: f64,
    /// The left end of the rows.
    pub left: f64,
    /// The right end of the rows.
    pub right: f64,
}

/// The room that a diagram has in one direction, and how many cells share it.
pub(super) struct Cells {
    pub room: Range<f64>,
    pub count: usize,
}

impl<'a> TrackRows<'a> {
    pub fn new(step_state: &'a StepState, canvas: Canvas, across: &Cells, down: Cells) -> Self {
        let size = canvas.font_size();
        let Cells { room, count } = across;
        let left = room.start + 3.9 * size;
        // A split destination runs on past the first and the last column.
        let overhang = 0.7 * size;
        let window = left + overhang..room.end - overhang;
        let columns = Axis::fixed(window, *count, WIDEST_COLUMN);
        Self {
            canvas,
            train: step_state.train(),
            styles: step_state.styles(),
            columns,
            rows: Axis::fixed(down.room, down.count, TALLEST_ROW),
            margin: room.start,
            left,
            right: columns.end() + overhang,
        }
    }

    pub fn x(&self, car: Car) -> f64 {
        self.columns.middle(car.index())
    }

    pub fn car_size(&self) -> Point {
        let width = 0.9 * self.columns.pitch;
        let height = (0.8 * self.rows.pitch).min((0.7 * width).within(20.0, TALLEST_CAR));
        (width, height)
    }

    /// Draws a car in its column, centred at the height `y`.
    pub fn car(&self, car: Car, y: f64, height: f64, strength: f64) -> Node {
        let (at, size) = ((self.x(car), y), (self.car_size().0, height));
        let canvas = self.canvas.at_strength(strength);
        canvas.badge(
            self.styles,
            self.train.destination_of(car),
            at,
            size,
            CAR_CORNER,
        )
    }

    /// Draws a frame round the place of a car.
    pub fn ring(&self, car: Car, y: f64, height: f64) -> Node {
        Node::centred_rect((self.x(car), y), self.car_size().0 + 5.0, height + 5.0)
            .rounded(5.0)
            .stroke(self.canvas.theme.ink, 2.5)
    }

    pub fn row_rect(&self, row: usize) -> Node {
        let middle = (f64::midpoint(self.left, self.right), self.rows.middle(row));
        Node::centred_rect(middle, self.right - self.left, 0.92 * self.rows.pitch).rounded(4.0)
    }

    /// Writes a heading left of the rows, at the height `y`.
    pub fn heading(&self, y: f64, message: &Message, colour: &str) -> Node {
        let text = message.to_string();
        let largest =
            (0.85 * self.rows.pitch).within(HEADING_SPACING - 1.0, self.canvas.font_size());
        let size = size_to_fit(&text, self.left - self.margin - 6.0, largest);
        Node::text((self.left - 4.0, y), size, &text)
            .fill(colour)
            .right_aligned()
    }

    /// Draws the background and the heading of a track. A track that `is_extra` is red.
    pub fn track_ground(&self, row: usize, is_extra: bool) -> Node {
        let theme = self.canvas.theme;
        let (fill, ink) = if is_extra {
            (theme.faded(theme.bad, 0.7 * FADED), theme.bad)
        } else {
            (theme.faded(theme.wash, 0.7), theme.muted)
        };
        let has_heading = (row + 1).is_multiple_of(self.rows.stride(HEADING_SPACING));
        let name = msg!(heading_track, track = Track::at(row));
        let heading = has_heading.then(|| self.heading(self.rows.middle(row), &name, ink));
        Node::group(std::iter::once(self.row_rect(row).fill(&fill)).chain(heading))
    }

    /// Draws an empty track as a dashed outline with a remark in it.
    pub fn empty_track(&self, row: usize, remark: &Message, colour: &str) -> Node {
        let (text, y) = (remark.to_string(), self.rows.middle(row));
        let largest = self.canvas.font_size().min(0.75 * self.rows.pitch);
        let size = size_to_fit(&text, self.right - self.left - 8.0, largest);
        Node::group([
            self.row_rect(row).stroke(colour, 1.5).dashed(6.0, 4.0),
            self.heading(y, &msg!(heading_track, track = Track::at(row)), colour),
            Node::text((f64::midpoint(self.left, self.right), y), size, &text)
                .fill(colour)
                .bold(),
        ])
    }

    /// Draws the line that joins a destination's cars on one track.
    pub fn bar(&self, destination: Destination, row: usize, across: Range<f64>) -> Node {
        let height = (0.3 * self.car_size().1).min(9.0);
        let top = self.rows.middle(row) - height / 2.0;
        Node::rect(across.start, top, across.end - across.start, height)
            .fill(colours(self.styles, destination).0)
            .stroke(self.canvas.theme.line, 0.5)
    }

    /// Draws a band behind the column of `car`, over this many `rows`.
    pub fn column_band(&self, car: Car, rows: usize) -> Node {
        let (left, top) = (self.columns.start(car.index()), self.rows.start(0));
        let height = self.rows.start(rows) - top;
        Node::rect(left, top, self.columns.pitch, height).fill(self.canvas.theme.marker)
    }

    /// Draws the bars and the cars of these tracks.
    pub fn tracks(&self, tracks: &[Vec<Car>]) -> Node {
        Node::group([self.bars(tracks), self.cars(tracks, |_| Some(1.0))])
    }

    /// Draws the bars of these tracks. The bar of a split destination runs to the end of its first
    /// track and on from the start of the next, because no other car can stand there.
    pub fn bars(&self, tracks: &[Vec<Car>]) -> Node {
        let mut bars = Vec::new();
        for (row, on_track) in tracks.iter().enumerate() {
            for block in blocks(self.train, on_track) {
                let (first, last) = (block[0], block[block.len() - 1]);
                let k = self.train.destination_of(first);
                let is_early_part = last < self.train.last(k);
                let is_late_part = first > self.train.first(k);
                let from = if is_early_part {
                    self.left
                } else {
                    self.x(first)
                };
                let to = if is_late_part {
                    self.right
                } else {
                    self.x(last)
                };
                bars.push(self.bar(k, row, from..to));
            }
        }
        Node::group(bars)
    }

    /// Draws each car of these tracks at its `strength`. A car that has none is left out.
    pub fn cars(&self, tracks: &[Vec<Car>], strength: impl Fn(Car) -> Option<f64>) -> Node {
        let mut cars = Vec::new();
        for (row, on_track) in tracks.iter().enumerate() {
            let (y, height) = (self.rows.middle(row), self.car_size().1);
            let drawn = |&car: &Car| Some(self.car(car, y, height, strength(car)?));
            cars.extend(on_track.iter().filter_map(drawn));
        }
        Node::group(cars)
    }
}

/// Returns the height of the cars of a train that stands above the rows.
pub(super) fn train_height(canvas: Canvas) -> f64 {
    (canvas.height / 10.0).within(20.0, 42.0)
}
