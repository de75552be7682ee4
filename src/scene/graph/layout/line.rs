//! Places the nodes on a line, in order of first car. Black arcs bow above the line, and blue arcs
//! below it. The places depend only on the number of nodes and on the canvas.

use super::{NodeLayout, Shape};
use crate::scene::Canvas;

pub(in crate::scene::graph) const SIDE_MARGIN: f64 = 10.0;
/// The share of the height above the line. There are usually more blue arcs than direct black ones.
const SHARE_ABOVE: f64 = 0.42;
const LARGEST_RADIUS: f64 = 32.0;
/// Up to this many nodes leave wide gaps between them. More of them nearly touch.
const MOST_FAR_APART: usize = 8;

pub(super) fn lay_out(count: usize, canvas: Canvas) -> NodeLayout {
    let width = canvas.zoomed_size().0;
    let pitch = (width - 2.0 * SIDE_MARGIN) / count as f64;
    let radius_share = if count <= MOST_FAR_APART { 0.34 } else { 0.45 };
    let y = SHARE_ABOVE * canvas.height;
    let place = |index: usize| Some((SIDE_MARGIN + (index as f64 + 0.5) * pitch, y));
    NodeLayout {
        places: (0..count).map(place).collect(),
        radius: (radius_share * pitch)
            .min(0.12 * canvas.height)
            .min(LARGEST_RADIUS),
        shape: Shape::Line,
        ..NodeLayout::default()
    }
}
