//! The course of each arc between its two nodes, in each of the graph's layouts.

use super::Graph;
use super::arc_styles::Arc;
use super::layout::Shape;
use crate::scene::svg::{Path, Point, distance, distance_to_segment, part_way, toward};

/// On a ring of at most this many nodes, a straight arc stays clear of the other nodes. On a larger
/// ring, the arcs bend toward the centre.
const MOST_WITH_STRAIGHT_ARCS: usize = 8;
/// Among more nodes, no single arc of the background can be followed. The background then ignores
/// that some nodes are enlarged, so that it need not be drawn again at each step.
const MOST_WITH_SINGLE_STRANDS: usize = 45;
/// A bow that leads to the left is this much flatter, so that opposite arcs do not coincide.
const LEFTWARD_FLATTENING: f64 = 0.84;
/// A curve is followed in this many straight pieces, to find its distance from a point.
const PIECES: u32 = 20;

/// The side of the line on which an arc bows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Above,
    Below,
}

#[derive(Clone, Copy)]
pub(super) enum Curve {
    /// A quadratic curve between the middles of two nodes of this radius.
    Bent {
        from: Point,
        control: Point,
        to: Point,
        radius: f64,
    },
    /// Half an ellipse between the edges of two nodes on a line. A negative depth leads upward.
    Bow { from: Point, to: Point, depth: f64 },
}

impl Curve {
    pub fn straight(from: Point, to: Point, radius: f64) -> Self {
        let control = part_way(from, to, 0.5);
        Self::Bent {
            from,
            control,
            to,
            radius,
        }
    }

    /// Returns the point at this share of the way.
    pub fn point_at(self, share: f64) -> Point {
        match self {
            Self::Bent {
                from, control, to, ..
            } => part_way(
                part_way(from, control, share),
                part_way(control, to, share),
                share,
            ),
            Self::Bow { from, to, depth } => {
                let (sine, cosine) = (share * std::f64::consts::PI).sin_cos();
                let (x, y) = part_way(from, to, (1.0 - cosine) / 2.0);
                (x, y + depth * sine)
            }
        }
    }

    pub fn length(self) -> f64 {
        let (Self::Bent { from, to, .. } | Self::Bow { from, to, .. }) = self;
        distance(from, to)
    }

    pub fn distance_to(self, point: Point) -> f64 {
        let at = |piece: u32| self.point_at(f64::from(piece) / f64::from(PIECES));
        let to_piece = |piece| distance_to_segment(point, at(piece), at(piece + 1));
        (0..PIECES).map(to_piece).fold(f64::MAX, f64::min)
    }

    /// Adds the curve as a plain line.
    pub fn add_line(self, path: &mut Path) {
        match self {
            Self::Bent {
                from, control, to, ..
            } => path.curve(from, control, to),
            Self::Bow { from, to, depth } => path.half_ellipse(from, to, depth),
        }
    }

    /// Adds the curve as an arrow between the edges of its nodes.
    pub fn add_arrow(self, head_size: f64, shafts: &mut Path, heads: &mut Path) {
        match self {
            Self::Bent {
                from,
                control,
                to,
                radius,
            } => {
                let head_size = head_size.min(radius * 0.8);
                let start = toward(from, control, radius + 1.0);
                let shaft_end = toward(to, control, radius + head_size * 0.8);
                // If the control point lies within the head, the shaft would bend backward.
                let can_bend = distance(control, to) > radius + head_size;
                let shaft_control = if can_bend {
                    control
                } else {
                    part_way(start, shaft_end, 0.5)
                };
                shafts.curve(start, shaft_control, shaft_end);
                heads.arrowhead(control, toward(to, control, radius + 1.0), head_size);
            }
            Self::Bow { from, to, depth } => {
                // The head covers the end of the shaft, and follows it however flat the bow is.
                let head_size = 1.2 * head_size;
                let shares = (1..PIECES).map(|piece| 1.0 - (f64::from(piece) / 30.0).powi(2));
                let mut points = shares.map(|share| self.point_at(share));
                let behind_head = points.find(|&point| distance(point, to) >= head_size);
                let base = behind_head.unwrap_or((to.0, to.1 + depth));
                shafts.half_ellipse(from, to, depth);
                heads.arrowhead(base, toward(to, base, -0.15 * head_size), head_size);
            }
        }
    }
}

impl Graph<'_> {
    /// Returns the curve of an arc, if both of its nodes have a place.
    pub(super) fn curve(&self, (from, to): Arc, side: Side) -> Option<Curve> {
        let radii = [from, to].map(|k| self.radius_of(k));
        let places = [self.places[from.index()]?, self.places[to.index()]?];
        Some(self.curve_between(places, radii, side))
    }

    /// Returns the places and the radius of the nodes, as the arcs in the background have them.
    pub(super) fn background_places(&self) -> (&[Option<Point>], f64) {
        if self.places.len() > MOST_WITH_SINGLE_STRANDS {
            (&self.layout.places, self.layout.radius)
        } else {
            (&self.places, self.radius)
        }
    }

    /// Works like `curve`, for an arc in the background.
    pub(super) fn background_curve(&self, (from, to): Arc, side: Side) -> Option<Curve> {
        let (places, radius) = self.background_places();
        let ends = [places[from.index()]?, places[to.index()]?];
        Some(self.curve_between(ends, [radius; 2], side))
    }

    fn curve_between(&self, places: [Point; 2], radii: [f64; 2], side: Side) -> Curve {
        match self.layout.shape {
            Shape::Line => self.bow(places, radii, side),
            Shape::Ring { centre } => self.bent(places, Some(centre)),
            Shape::Rows => self.bent(places, None),
        }
    }

    /// Returns a bow whose depth grows with its span, so that a longer arc runs round a shorter
    /// one. Its ends lean toward each other, which keeps a node's left and right arcs apart.
    fn bow(&self, [from, to]: [Point; 2], [from_radius, to_radius]: [f64; 2], side: Side) -> Curve {
        let (outward, room) = match side {
            Side::Above => (-1.0, from.1),
            Side::Below => (1.0, self.canvas.height - from.1),
        };
        let (span, rightward) = ((to.0 - from.0).abs(), (to.0 - from.0).signum());
        let (lean, flattening) = if rightward > 0.0 {
            (0.3, 1.0)
        } else {
            (0.55, LEFTWARD_FLATTENING)
        };
        let on_edge = |(x, y): Point, radius: f64, direction: f64| {
            let from_line = (1.0_f64 - lean * lean).sqrt() * (radius + 1.0);
            (x + direction * lean * radius, y + outward * from_line)
        };
        let longest_span = self.canvas.zoomed_size().0;
        let deepest = (room - self.layout.radius - 4.0).max(1.0);
        // The depth grows with the span to the power of 3/4, so that short bows are not too flat.
        let root = (span / longest_span).sqrt();
        let depth = (deepest * root * root.sqrt()).min(0.6 * span + 14.0);
        Curve::Bow {
            from: on_edge(from, from_radius, rightward),
            to: on_edge(to, to_radius, -rightward),
            depth: outward * depth * flattening,
        }
    }

    /// Returns a curve that bends to its own left, so that opposite arcs do not cover each other.
    /// To stay clear of other nodes, it also bends into a ring, or far out of a row.
    fn bent(&self, [from, to]: [Point; 2], ring_centre: Option<Point>) -> Curve {
        let length = distance(from, to).max(1.0);
        let mut middle = part_way(from, to, 0.5);
        if let Some(centre) = ring_centre
            && self.places.len() > MOST_WITH_STRAIGHT_ARCS
        {
            let inward = (0.7 * length).min(0.55 * distance(middle, centre));
            middle = toward(middle, centre, inward);
        }
        let is_within_row = ring_centre.is_none() && (from.1 - to.1).abs() < 1.0;
        let leftward = if is_within_row {
            (0.3 * length).min(4.0 * self.radius)
        } else {
            (0.1 * length).min(0.9 * self.radius)
        };
        let control = (
            middle.0 + (to.1 - from.1) * leftward / length,
            middle.1 - (to.0 - from.0) * leftward / length,
        );
        Curve::Bent {
            from,
            control,
            to,
            radius: self.radius,
        }
    }
}
