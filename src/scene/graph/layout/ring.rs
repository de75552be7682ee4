//! Places the nodes on a ring, clockwise from the top. The places depend only on the number of
//! nodes and on the canvas, so they do not change while a method runs.

use std::f64::consts::TAU;

use super::{LARGEST_CELL, NodeLayout};
use crate::scene::svg::distance;
use crate::scene::{Canvas, Within};
use crate::story::MOST_LEGIBLE_NODES;

/// More nodes than this stand in two lanes, one inside the other, so that they can be larger.
const MOST_IN_ONE_LANE: usize = 40;
/// The ring may be an ellipse, but its longer axis is at most this many times its shorter one.
const MOST_STRETCH: f64 = 1.4;

pub(super) fn lay_out(count: usize, canvas: Canvas) -> NodeLayout {
    let ((width, height), size) = (canvas.zoomed_size(), canvas.font_size());
    let lanes = if count > MOST_IN_ONE_LANE { 2 } else { 1 };
    let per_lane = (count / lanes) as f64;
    let largest_radius = (width.min(height) * 1.05 / (per_lane + 4.0)).within(6.0, 32.0);

    // The ring leaves room for tags outside the nodes.
    let room_x = width / 2.0 - largest_radius - 2.2 * size - 4.0;
    let room_y = height / 2.0 - largest_radius - 1.5 * size - 4.0;
    let reach_x = room_x.min(MOST_STRETCH * room_y);
    let reach_y = room_y.min(MOST_STRETCH * reach_x);

    // The two lanes alternate all the way round, so the last position may stay empty.
    let positions = count.next_multiple_of(lanes);
    // With an odd number of positions, there is a node at the very top but none at the very bottom.
    // The ring is moved down by half the difference, so that it looks centred.
    let shift_down = if positions % 2 == 1 {
        (1.0 - (TAU / 2.0 / positions as f64).cos()) / 2.0
    } else {
        0.0
    };
    let place = |index: usize| {
        let angle = TAU * (index as f64 / positions as f64 - 0.25);
        let inward = (index % lanes) as f64 * 2.1 * largest_radius;
        (
            width / 2.0 + (reach_x - inward) * angle.cos(),
            height / 2.0 + (reach_y - inward) * (angle.sin() + shift_down),
        )
    };

    // A node must stay clear of the node before it, and of the one before it in its own lane.
    let mut spacing = LARGEST_CELL;
    for index in lanes..count {
        for neighbour in [index - 1, index - lanes] {
            spacing = spacing.min(distance(place(neighbour), place(index)));
        }
    }
    // A small graph keeps room for arcs between neighbours. In a large one, they nearly touch.
    let radius_share = if count > MOST_LEGIBLE_NODES {
        0.47
    } else {
        0.38
    };
    NodeLayout {
        places: (0..count).map(|index| Some(place(index))).collect(),
        radius: largest_radius.min(spacing * radius_share),
        ring_centre: Some((width / 2.0, height / 2.0)),
        ..NodeLayout::default()
    }
}
