//! The part of a picture that is in view.

use super::Within;
use super::svg::Point;

/// The number of cars that fit across a picture at the greatest zoom.
const CARS_AT_MOST_ZOOM: f64 = 12.0;
/// Even a short train can be zoomed this far.
const LEAST_ZOOM_LIMIT: f64 = 3.0;

/// Returns the length of the part that is out of view, in windows. The result is never 0, so that
/// it can be divided by.
fn out_of_view(zoom: f64) -> f64 {
    (zoom - 1.0).max(1e-9)
}

/// A picture's zoom and scroll position. Zooming moves the parts of a picture apart, so that more
/// detail fits. Text and lines keep their size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub zoom: f64,
    /// How far the picture is scrolled across and down, each from 0 to 1.
    pub(super) scroll: Point,
    most_zoom: f64,
}

impl Viewport {
    /// Returns the view of the whole picture. It can be zoomed until each of `cars` cars has room
    /// for its label.
    pub fn whole(cars: usize) -> Self {
        Self {
            zoom: 1.0,
            scroll: (0.0, 0.0),
            most_zoom: (cars as f64 / CARS_AT_MOST_ZOOM).max(LEAST_ZOOM_LIMIT),
        }
    }

    /// Zooms by `factor`. The spot at the fractions `across` and `down` of the window stays in
    /// place.
    pub fn zoom_at(&mut self, factor: f64, across: f64, down: f64) {
        let zoom = (self.zoom * factor).within(1.0, self.most_zoom);
        let kept = |scroll: f64, spot: f64| {
            // Both lengths are measured from the picture's edge, in windows.
            let old_spot = scroll * (self.zoom - 1.0) + spot;
            let new_spot = old_spot * zoom / self.zoom;
            ((new_spot - spot) / out_of_view(zoom)).within(0.0, 1.0)
        };
        *self = Self {
            zoom,
            scroll: (kept(self.scroll.0, across), kept(self.scroll.1, down)),
            ..*self
        };
    }

    /// Moves the window by fractions of its own size.
    pub fn pan(&mut self, across: f64, down: f64) {
        let moved = |scroll: f64, by: f64| (scroll + by / out_of_view(self.zoom)).within(0.0, 1.0);
        self.scroll = (moved(self.scroll.0, across), moved(self.scroll.1, down));
    }
}
