//! The part of a picture that is in view.

use super::Within;
use super::svg::Point;

/// Zooming spreads a picture out; its text and lines keep their size, and detail appears.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub zoom: f64,
    /// How far it is scrolled across and down, from 0 to 1.
    pub(super) scroll: Point,
    most_zoom: f64,
}

impl Viewport {
    /// The whole picture. It can be zoomed until each of this many cars has room for its label.
    pub fn whole(cars: usize) -> Self {
        Self {
            zoom: 1.0,
            scroll: (0.0, 0.0),
            most_zoom: (cars as f64 / 12.0).max(3.0),
        }
    }

    /// Keeps in place the spot that is these fractions across and down the window.
    pub fn zoom_at(&mut self, factor: f64, across: f64, down: f64) {
        let zoom = (self.zoom * factor).within(1.0, self.most_zoom);
        let kept = |scroll: f64, spot: f64| {
            let offset = (scroll * (self.zoom - 1.0) + spot) * zoom / self.zoom - spot;
            (offset / (zoom - 1.0).max(1e-9)).within(0.0, 1.0)
        };
        *self = Self {
            zoom,
            scroll: (kept(self.scroll.0, across), kept(self.scroll.1, down)),
            ..*self
        };
    }

    /// Moves the window by fractions of its own size.
    pub fn pan(&mut self, across: f64, down: f64) {
        let moved =
            |scroll: f64, by: f64| (scroll + by / (self.zoom - 1.0).max(1e-9)).within(0.0, 1.0);
        self.scroll = (moved(self.scroll.0, across), moved(self.scroll.1, down));
    }
}
