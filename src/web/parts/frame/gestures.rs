//! Zoom and pan by drag, pinch, wheel and keys.

use web_sys::DomRect;
use yew::prelude::*;

use crate::scene::{Viewport, Within};

pub(super) const ZOOM_STEP: f64 = 1.6;

/// The pointers that are down, each with where it last was.
#[derive(Default)]
pub(super) struct Pointers(Vec<(i32, f64, f64)>);

/// As fractions of the area.
fn place(event: &MouseEvent, area: &DomRect) -> (f64, f64) {
    (
        (f64::from(event.client_x()) - area.left()) / area.width(),
        (f64::from(event.client_y()) - area.top()) / area.height(),
    )
}

impl Pointers {
    pub fn press(&mut self, event: &PointerEvent, area: &DomRect) {
        let (x, y) = place(event, area);
        if event.is_primary() {
            self.0.clear();
        }
        self.0.push((event.pointer_id(), x, y));
    }

    pub fn release(&mut self, event: &PointerEvent) {
        self.0.retain(|&(id, ..)| id != event.pointer_id());
    }

    pub fn drag(&mut self, event: &PointerEvent, area: &DomRect, viewport: &mut Viewport) {
        let Some(moved) = self
            .0
            .iter()
            .position(|&(id, ..)| id == event.pointer_id() && event.buttons() != 0)
        else {
            return;
        };
        let (x, y) = place(event, area);
        let (_, from_x, from_y) = std::mem::replace(&mut self.0[moved], (event.pointer_id(), x, y));
        if self.0.len() == 2 {
            let (_, other_x, other_y) = self.0[1 - moved];
            let reach = |x: f64, y: f64| {
                ((x - other_x) * area.width())
                    .hypot((y - other_y) * area.height())
                    .max(1.0)
            };
            viewport.zoom_at(reach(x, y) / reach(from_x, from_y), other_x, other_y);
        } else if viewport.zoom > 1.0 {
            viewport.pan(from_x - x, from_y - y);
        }
    }
}

/// The plain wheel is left to scroll the page. A touchpad's pinch arrives as Ctrl and wheel.
pub(super) fn wheel(event: &WheelEvent, area: &DomRect, viewport: &mut Viewport) {
    if event.ctrl_key() || event.meta_key() {
        event.prevent_default();
        let (x, y) = place(event, area);
        viewport.zoom_at(1.0 - event.delta_y().within(-30.0, 30.0) / 120.0, x, y);
    }
}

/// Whether the key was one for the viewport.
pub(super) fn key(key: &str, (across, down): (f64, f64), viewport: &mut Viewport) -> bool {
    match key {
        "+" | "=" => viewport.zoom_at(ZOOM_STEP, across, down),
        "-" => viewport.zoom_at(1.0 / ZOOM_STEP, across, down),
        "w" => viewport.pan(0.0, -0.2),
        "a" => viewport.pan(-0.2, 0.0),
        "s" => viewport.pan(0.0, 0.2),
        "d" => viewport.pan(0.2, 0.0),
        _ => return false,
    }
    true
}
