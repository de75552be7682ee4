//! Places the nodes of a small graph on a ring, clockwise from the top. The places depend only on
//! the number of nodes and on the canvas, so they do not change while a method runs.

use std::f64::consts::TAU;

use super::{LARGEST_CELL, NodeLayout, Shape};
use crate::scene::svg::distance;
use crate::scene::{Canvas, Within};

/// The ring may be an ellipse, but its longer axis is at most this many times its shorter one.
const MOST_STRETCH: f64 = 1.4;
/// A node's radius is at most this share of the distance to the next, which leaves room for an arc.
const RADIUS_SHARE: f64 = 0.38;

pub(super) fn lay_out(count: usize, canvas: Canvas) -> NodeLayout {
    let ((width, height), size) = (canvas.zoomed_size(), canvas.font_size());
    let largest_radius = (width.min(height) * 1.05 / (count as f64 + 4.0)).within(6.0, 32.0);

    // The ring leaves room for tags outside the nodes.
    let room_x = width / 2.0 - largest_radius - 2.2 * size - 4.0;
    let room_y = height / 2.0 - largest_radius - 1.5 * size - 4.0;
    let reach_x = room_x.min(MOST_STRETCH * room_y);
    let reach_y = room_y.min(MOST_STRETCH * reach_x);

    // With an odd number of nodes, there is one at the very top but none at the very bottom. The
    // ring is moved down by half the difference, so that it looks centred.
    let shift_down = if count % 2 == 1 {
        (1.0 - (TAU / 2.0 / count as f64).cos()) / 2.0
    } else {
        0.0
    };
    let place = |index: usize| {
        let angle = TAU * (index as f64 / count as f64 - 0.25);
        (
            width / 2.0 + reach_x * angle.cos(),
            height / 2.0 + reach_y * (angle.sin() + shift_down),
        )
    };
    let gaps = (1..count).map(|index| distance(place(index - 1), place(index)));
    let spacing = gaps.fold(LARGEST_CELL, f64::min);
    NodeLayout {
        places: (0..count).map(|index| Some(place(index))).collect(),
        radius: largest_radius.min(spacing * RADIUS_SHARE),
        shape: Shape::Ring {
            centre: (width / 2.0, height / 2.0),
        },
        ..NodeLayout::default()
    }
}
