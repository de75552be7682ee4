//! The surface that a picture is drawn on: its size, theme and zoom.

use std::ops::Range;

use super::svg::{Node, Point, numbers};
use super::theme::Theme;
use super::{Viewport, Within};
use crate::model::{Car, Destination};

const FONT: &str =
    "'Segoe UI', -apple-system, BlinkMacSystemFont, Roboto, 'Helvetica Neue', Arial, sans-serif";

/// The smallest canvas that pictures are laid out for. A smaller one is treated as this large.
pub(super) const SMALLEST_WIDTH: f64 = 240.0;
pub(super) const SMALLEST_HEIGHT: f64 = 70.0;

/// The size of a picture in pixels, and how the reader is looking at it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Canvas {
    pub width: f64,
    pub height: f64,
    pub viewport: Viewport,
    pub theme: &'static Theme,
    /// The destination that the reader points at.
    pub focus: Option<Destination>,
    /// The arc that the reader points at, as its tail and its head.
    pub pointed_arc: Option<(Destination, Destination)>,
    pub grip: Grip,
    /// The plank that the reader drags, by its index among all planks, and where it is.
    pub held_plank: Option<(usize, Point)>,
    /// The strength of the colours of the badges drawn on this canvas. Below 1, they fade.
    pub(super) strength: f64,
}

/// Whether the reader can move the train's cars, and which car they are holding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grip {
    Fixed,
    Free,
    Holding(Car),
}

/// A line of equal cells along one side of a picture, such as the cars or the rows.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    /// The distance from the start of one cell to the start of the next.
    pub pitch: f64,
    /// Where cell 0 starts. That is before the window if the axis has scrolled.
    origin: f64,
    /// The start and the end of the range of pixels in which cells can be seen.
    window: (f64, f64),
    count: usize,
}

impl Axis {
    fn new(window: Range<f64>, count: usize, largest: f64, zoom: f64, scroll: f64) -> Self {
        let room = (window.end - window.start).max(1.0);
        let pitch = (room * zoom / count.max(1) as f64).min(largest);
        let overhang = (pitch * count as f64 - room).max(0.0);
        Self {
            pitch,
            origin: window.start - overhang * scroll,
            window: (window.start, window.end),
            count,
        }
    }

    /// Returns an axis that ignores the zoom. Its cells fill `window`, but none is larger than
    /// `largest`.
    pub fn fixed(window: Range<f64>, count: usize, largest: f64) -> Self {
        Self::new(window, count, largest, 1.0, 0.0)
    }

    pub fn end(self) -> f64 {
        self.start(self.count)
    }

    pub fn start(self, cell: usize) -> f64 {
        self.origin + cell as f64 * self.pitch
    }

    pub fn middle(self, cell: usize) -> f64 {
        self.start(cell) + self.pitch / 2.0
    }

    pub fn visible(self) -> Range<usize> {
        let cell = |at: f64| ((at - self.origin) / self.pitch).within(0.0, self.count as f64);
        cell(self.window.0) as usize..cell(self.window.1).ceil() as usize
    }

    /// Returns how many cells it takes to hold something of this size.
    pub fn stride(self, size: f64) -> usize {
        stride(self.pitch, size)
    }

    /// Returns every `stride(size)`-th visible cell. The cells are multiples of the stride, so that
    /// scrolling does not change which ones are drawn.
    pub fn sampled(self, size: f64) -> impl Iterator<Item = usize> + Clone {
        let (stride, visible) = (self.stride(size), self.visible());
        (visible.start / stride * stride..visible.end).step_by(stride)
    }
}

/// Returns how many cells of this pitch it takes to hold something of this size, and at least 1.
pub(super) fn stride(pitch: f64, size: f64) -> usize {
    ((size / pitch).ceil() as usize).max(1)
}

/// Returns the smallest of 1, 2, 5, 10, 20 … that is at least `least`.
pub(super) fn round_step(least: usize) -> usize {
    (0..9)
        .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_usize.pow(power)))
        .find(|&step| step >= least)
        .unwrap_or(least)
}

impl Canvas {
    pub fn new(width: f64, height: f64, theme: &'static Theme) -> Self {
        Self {
            width: width.max(SMALLEST_WIDTH),
            height: height.max(SMALLEST_HEIGHT),
            viewport: Viewport::whole(0),
            theme,
            focus: None,
            pointed_arc: None,
            grip: Grip::Fixed,
            held_plank: None,
            strength: 1.0,
        }
    }

    /// Returns this canvas with the reader's zoom, the destination they point at and the car they
    /// hold.
    pub fn with_view(self, viewport: Viewport, focus: Option<Destination>, grip: Grip) -> Self {
        Self {
            viewport,
            focus,
            grip,
            ..self
        }
    }

    /// Returns a tiny canvas for one mark of a legend.
    pub fn icon(theme: &'static Theme) -> Self {
        Self {
            width: 20.0,
            height: 20.0,
            ..Self::new(0.0, 0.0, theme)
        }
    }

    /// Wraps `content` in the root `<svg>` element, on a background of the paper's colour.
    pub fn frame(self, content: Vec<Node>) -> Node {
        let paper = Node::rect(0.0, 0.0, self.width, self.height)
            .fill(self.theme.paper)
            .backdrop();
        Node::new("svg")
            .with_children(std::iter::once(paper).chain(content).collect())
            .with("viewBox", numbers(&[0.0, 0.0, self.width, self.height]))
            .number("width", self.width)
            .number("height", self.height)
            .with("font-family", FONT)
            .with("text-anchor", "middle")
            .with("stroke-linejoin", "round")
            .with("text-rendering", "geometricPrecision")
            .fill("none")
    }

    /// Returns `count` columns that fill `window` and follow the zoom, up to a width of `largest`.
    pub(super) fn columns(self, window: Range<f64>, count: usize, largest: f64) -> Axis {
        let Viewport { zoom, scroll, .. } = self.viewport;
        Axis::new(window, count, largest, zoom, scroll.0)
    }

    /// Returns `count` rows that fill `window` and follow the zoom, up to a height of `largest`.
    pub(super) fn rows(self, window: Range<f64>, count: usize, largest: f64) -> Axis {
        let Viewport { zoom, scroll, .. } = self.viewport;
        Axis::new(window, count, largest, zoom, scroll.1)
    }

    /// Returns this canvas without its zoom, for pictures that have no further detail to show.
    pub(super) fn unzoomed(self) -> Self {
        Self {
            viewport: Viewport::whole(0),
            ..self
        }
    }

    /// Returns this canvas for a picture that keeps its height when it is zoomed.
    pub(super) fn scrolling_across_only(mut self) -> Self {
        self.viewport.scroll.1 = 0.0;
        self
    }

    /// Returns the size of the whole picture at this zoom. The canvas shows a part of that.
    pub(super) fn zoomed_size(self) -> Point {
        (
            self.width * self.viewport.zoom,
            self.height * self.viewport.zoom,
        )
    }

    /// Returns the top left corner of the part in view, within `zoomed_size`.
    pub(super) fn scroll_offset(self) -> Point {
        let Viewport { zoom, scroll, .. } = self.viewport;
        (
            scroll.0 * self.width * (zoom - 1.0),
            scroll.1 * self.height * (zoom - 1.0),
        )
    }

    /// Returns whether a point of the zoomed picture is in view, or within `margin` of it.
    pub(super) fn shows(self, (x, y): Point, margin: f64) -> bool {
        let (left, top) = self.scroll_offset();
        (left - margin..left + self.width + margin).contains(&x)
            && (top - margin..top + self.height + margin).contains(&y)
    }

    /// Shifts `content`, which is laid out at `zoomed_size`, so that the right part is in view.
    pub(super) fn scrolled(self, content: Vec<Node>) -> Node {
        let (left, top) = self.scroll_offset();
        Node::group(content).placed((-left, -top), 0.0)
    }

    /// Returns the size of ordinary text. It grows with the canvas, so that it can be read from the
    /// back of a room. Many other lengths are multiples of it.
    pub(super) fn font_size(self) -> f64 {
        (self.height / 24.0)
            .min(self.width / 30.0)
            .within(11.0, 18.0)
    }
}
