//! Zoom and pan by drag, pinch, wheel and keys.

use web_sys::DomRect;
use yew::prelude::*;

use crate::scene::{Viewport, Within};

/// A key pans by this fraction of the picture.
const PAN_STEP: f64 = 0.2;
/// A mouse wheel sends far larger steps than a touchpad, so the steps are capped.
const LARGEST_WHEEL_STEP: f64 = 30.0;
/// With this divisor, the largest step zooms by a quarter.
const WHEEL_STEPS_PER_ZOOM: f64 = 120.0;

pub(super) const ZOOM_STEP: f64 = 1.6;

/// A pointer that has moved something by more pixels than this has not clicked.
pub(super) const LONGEST_CLICK: f64 = 6.0;

#[derive(Default)]
pub(super) struct Pointers {
    /// The pointers that are down, each with its id and its last place.
    down: Vec<(i32, f64, f64)>,
    /// How far the latest gesture has moved the view, in pixels.
    panned: f64,
}

/// Returns the pointer's place as fractions of the area's width and height.
pub(super) fn place(event: &MouseEvent, area: &DomRect) -> (f64, f64) {
    (
        (f64::from(event.client_x()) - area.left()) / area.width(),
        (f64::from(event.client_y()) - area.top()) / area.height(),
    )
}

impl Pointers {
    pub fn press(&mut self, event: &PointerEvent, area: &DomRect) {
        let (x, y) = place(event, area);
        if event.is_primary() {
            *self = Self::default();
        }
        self.down.push((event.pointer_id(), x, y));
    }

    pub fn release(&mut self, event: &PointerEvent) {
        self.down.retain(|&(id, ..)| id != event.pointer_id());
    }

    pub fn drag(&mut self, event: &PointerEvent, area: &DomRect, viewport: &mut Viewport) {
        let Some(moved) = self
            .down
            .iter()
            .position(|&(id, ..)| id == event.pointer_id() && event.buttons() != 0)
        else {
            return;
        };
        let (x, y) = place(event, area);
        let (_, from_x, from_y) =
            std::mem::replace(&mut self.down[moved], (event.pointer_id(), x, y));
        if self.down.len() == 2 {
            let (_, other_x, other_y) = self.down[1 - moved];
            let reach = |x: f64, y: f64| {
                ((x - other_x) * area.width())
                    .hypot((y - other_y) * area.height())
                    .max(1.0)
            };
            viewport.zoom_at(reach(x, y) / reach(from_x, from_y), other_x, other_y);
        } else if viewport.zoom > 1.0 {
            viewport.pan(from_x - x, from_y - y);
            self.panned += ((from_x - x) * area.width()).hypot((from_y - y) * area.height());
        }
    }

    pub fn has_panned(&self) -> bool {
        self.panned > LONGEST_CLICK
    }
}

/// Zooms on Ctrl and the wheel, which is also how a touchpad's pinch arrives. The wheel alone is
/// left to scroll the page.
pub(super) fn wheel(event: &WheelEvent, area: &DomRect, viewport: &mut Viewport) {
    if event.ctrl_key() || event.meta_key() {
        event.prevent_default();
        let (x, y) = place(event, area);
        let step = event
            .delta_y()
            .within(-LARGEST_WHEEL_STEP, LARGEST_WHEEL_STEP);
        viewport.zoom_at(1.0 - step / WHEEL_STEPS_PER_ZOOM, x, y);
    }
}

/// Zooms or pans, and returns whether `key` is one of the keys for that. A key zooms in on the
/// top left corner, where every picture starts.
pub(super) fn key(key: &str, viewport: &mut Viewport) -> bool {
    match key {
        "+" | "=" => viewport.zoom_at(ZOOM_STEP, 0.0, 0.0),
        "-" => viewport.zoom_at(1.0 / ZOOM_STEP, 0.0, 0.0),
        "w" => viewport.pan(0.0, -PAN_STEP),
        "a" => viewport.pan(-PAN_STEP, 0.0),
        "s" => viewport.pan(0.0, PAN_STEP),
        "d" => viewport.pan(PAN_STEP, 0.0),
        _ => return false,
    }
    true
}
