//! Where a picture is drawn.

use std::ops::Range;

use super::svg::{Node, Point, numbers};
use super::theme::Theme;
use super::{Viewport, Within};
use crate::model::{Car, Destination};

const FONT: &str =
    "'Segoe UI', -apple-system, BlinkMacSystemFont, Roboto, 'Helvetica Neue', Arial, sans-serif";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Canvas {
    pub width: f64,
    pub height: f64,
    pub viewport: Viewport,
    pub theme: &'static Theme,
    /// The destination that the reader points at.
    pub focus: Option<Destination>,
    pub grip: Grip,
    /// Of the badges that are drawn on it: below 1, their colours fade.
    pub(super) strength: f64,
}

/// Whether the reader can move the train's cars, and which they hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grip {
    Fixed,
    Free,
    Holding(Car),
}

/// Equal cells along one side of a picture.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub pitch: f64,
    origin: f64,
    window: (f64, f64),
    count: usize,
}

impl Axis {
    fn new(window: Range<f64>, count: usize, largest: f64, zoom: f64, scroll: f64) -> Self {
        let room = (window.end - window.start).max(1.0);
        let pitch = (room * zoom / count.max(1) as f64).min(largest);
        let spare = room - pitch * count as f64;
        Self {
            pitch,
            origin: window.start + spare * if spare < 0.0 { scroll } else { 0.0 },
            window: (window.start, window.end),
            count,
        }
    }

    /// One that zooming leaves alone.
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

    /// Every how many cells something of this size fits.
    pub fn stride(self, size: f64) -> usize {
        stride(self.pitch, size)
    }

    /// The visible cells, thinned out to `stride(size)`.
    pub fn sampled(self, size: f64) -> impl Iterator<Item = usize> + Clone {
        let (stride, visible) = (self.stride(size), self.visible());
        (visible.start / stride * stride..visible.end).step_by(stride)
    }
}

pub(super) fn stride(pitch: f64, size: f64) -> usize {
    ((size / pitch).ceil() as usize).max(1)
}

/// The least of 1, 2, 5, 10, 20 … that is at least `least`.
pub(super) fn round_step(least: usize) -> usize {
    (0..9)
        .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_usize.pow(power)))
        .find(|&step| step >= least)
        .unwrap_or(least)
}

impl Canvas {
    pub fn new(width: f64, height: f64, theme: &'static Theme) -> Self {
        Self {
            width: width.max(240.0),
            height: height.max(70.0),
            viewport: Viewport::whole(0),
            theme,
            focus: None,
            grip: Grip::Fixed,
            strength: 1.0,
        }
    }

    pub fn seen(self, viewport: Viewport, focus: Option<Destination>, grip: Grip) -> Self {
        Self {
            viewport,
            focus,
            grip,
            ..self
        }
    }

    /// For one mark of a legend.
    pub fn icon(theme: &'static Theme) -> Self {
        Self {
            width: 20.0,
            height: 20.0,
            ..Self::new(0.0, 0.0, theme)
        }
    }

    pub fn frame(self, content: Vec<Node>) -> Node {
        let paper = Node::rect(0.0, 0.0, self.width, self.height).fill(self.theme.paper);
        Node::new("svg")
            .holding(std::iter::once(paper).chain(content).collect())
            .with("viewBox", numbers(&[0.0, 0.0, self.width, self.height]))
            .number("width", self.width)
            .number("height", self.height)
            .with("font-family", FONT)
            .with("text-anchor", "middle")
            .with("stroke-linejoin", "round")
            .with("text-rendering", "geometricPrecision")
            .fill("none")
    }

    pub(super) fn across(self, window: Range<f64>, count: usize, largest: f64) -> Axis {
        Axis::new(
            window,
            count,
            largest,
            self.viewport.zoom,
            self.viewport.scroll.0,
        )
    }

    pub(super) fn down(self, window: Range<f64>, count: usize, largest: f64) -> Axis {
        Axis::new(
            window,
            count,
            largest,
            self.viewport.zoom,
            self.viewport.scroll.1,
        )
    }

    /// For pictures that have nothing more to show from nearby.
    pub(super) fn unzoomed(self) -> Self {
        Self {
            viewport: Viewport::whole(0),
            ..self
        }
    }

    /// For pictures that are laid out as a whole: their size at this zoom.
    pub(super) fn spread(self) -> Point {
        (
            self.width * self.viewport.zoom,
            self.height * self.viewport.zoom,
        )
    }

    /// The window's top left corner within `spread`.
    pub(super) fn corner(self) -> Point {
        let Viewport { zoom, scroll, .. } = self.viewport;
        (
            scroll.0 * self.width * (zoom - 1.0),
            scroll.1 * self.height * (zoom - 1.0),
        )
    }

    pub(super) fn shows(self, (x, y): Point, margin: f64) -> bool {
        let (left, top) = self.corner();
        (left - margin..left + self.width + margin).contains(&x)
            && (top - margin..top + self.height + margin).contains(&y)
    }

    pub(super) fn scrolled(self, content: Vec<Node>) -> Node {
        let (left, top) = self.corner();
        Node::group(content).placed((-left, -top), 0.0)
    }

    /// The size of text that must be read from afar.
    pub(super) fn type_size(self) -> f64 {
        (self.height / 24.0)
            .min(self.width / 30.0)
            .within(11.0, 18.0)
    }
}
