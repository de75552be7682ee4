//! Draws the blue arcs by which the untried triples of T could extend the path. They lead from
//! above into the path's first node, and from its last node downward.

use super::GrowingPath;
use crate::model::{Destination, Triple};
use crate::scene::Within;
use crate::scene::graph::arrows::{ArcKind, ArcStyle, Arrows};
use crate::scene::svg::{Node, Point};
use crate::solve::trace::End;
use crate::words::msg;

/// The widths of the arcs of the triple that the pass will take next, and of all other arcs.
const NEXT_WIDTH: f64 = 3.0;
const OTHER_WIDTH: f64 = 1.3;

impl GrowingPath<'_> {
    pub(super) fn extensions(&self) -> Node {
        let mut parts = Vec::new();
        if let Some((triple, is_refused)) = self.candidate() {
            parts.push(self.candidate_in_corner(triple, is_refused));
        }
        if let Some((first, _)) = self.step_state.open_ends() {
            let triples = self.step_state.attachable_triples();
            // During a question, the next triple is not marked, because that would give the answer.
            let is_question = matches!(self.candidate(), Some((_, false)));
            let next = triples.first().copied().filter(|_| !is_question);
            let (at_first, at_last): (Vec<_>, Vec<_>) =
                triples.iter().partition(|triple| triple.c == first);
            parts.push(self.fan(&at_first, End::Prepend, next));
            parts.push(self.fan(&at_last, End::Append, next));
        }
        Node::group(parts)
    }

    /// Returns the radius of the nodes that are not on the path.
    fn small_radius(&self) -> f64 {
        (self.canvas.height / 24.0)
            .min(self.radius)
            .within(8.0, 20.0)
    }

    /// Draws the triple that is being tried in the top right corner.
    fn candidate_in_corner(&self, triple: Triple, is_refused: bool) -> Node {
        let (radius, verdict_radius) = (self.small_radius(), self.verdict_radius());
        let scale = radius / self.radius;
        let left = self.canvas.width - 2.0 * scale * self.pitch - radius - 8.0;
        let y = radius + 4.0;
        let verdict_at = (left - radius - verdict_radius - 5.0, y);
        Node::group([
            self.linked_nodes(&triple.members().map(Some), (left, y), scale),
            self.canvas
                .verdict(verdict_at, verdict_radius, is_refused.then_some(false)),
        ])
    }

    /// Draws the triples that could attach at one end, as a line with a node for each different b.
    /// Only `next`, which the pass will take, also gets a node for its third member.
    fn fan(&self, triples: &[Triple], end: End, next: Option<Triple>) -> Node {
        let (radius, width, height) = (self.small_radius(), self.canvas.width, self.canvas.height);
        let (end_place, outward) = self.end_and_direction(end);
        let third_y = end_place.1 + outward * (height / 2.0 - radius - 4.0);
        let b_y = third_y - outward * (0.17 * height).min(4.0 * radius);
        let splits = distinct_splits(triples);
        if splits.is_empty() {
            return self.label(
                (end_place.0, b_y),
                &msg!(path_no_offer),
                self.canvas.theme.muted,
            );
        }

        // If the nodes do not all fit, the last slot holds the number of those that are left out.
        let pitch = 2.0 * radius + 5.0;
        let room = (((width - 8.0) / pitch) as usize).max(2);
        let slots = splits.len().min(room);
        let shown = if splits.len() > room { room - 1 } else { slots };
        let span = (slots - 1) as f64 * pitch;
        let left = (end_place.0 - span / 2.0)
            .min(width - span - radius - 6.0)
            .max(radius + 6.0);

        let mut arrows = Arrows::new(self.canvas, &[], radius, None);
        // The inner node is the one nearer to the path. Every arc points downward.
        let mut add_arc = |inner: Point, inner_radius: f64, outer: Point, width| {
            let inner = (inner.0, inner.1 + outward * inner_radius);
            let outer = (outer.0, outer.1 - outward * radius);
            let (from, to) = if end == End::Prepend {
                (outer, inner)
            } else {
                (inner, outer)
            };
            arrows.falling(ArcStyle::new(ArcKind::Blue, width, 1.0), from, to);
        };
        let mut nodes = Vec::new();
        for (slot, &b) in splits[..shown].iter().enumerate() {
            let at = (left + slot as f64 * pitch, b_y);
            let is_next = slot == 0 && next == Some(triples[0]);
            add_arc(
                end_place,
                self.radius,
                at,
                if is_next { NEXT_WIDTH } else { OTHER_WIDTH },
            );
            nodes.push(self.node(b, at, radius));
            if is_next {
                let third = if end == End::Prepend {
                    triples[0].a
                } else {
                    triples[0].c
                };
                add_arc(at, radius, (at.0, third_y), NEXT_WIDTH);
                nodes.push(self.node(third, (at.0, third_y), radius));
            }
        }
        if shown < splits.len() {
            nodes.push(self.left_out_mark(splits.len() - shown, (left + span, b_y), 0.9 * radius));
        }
        Node::group([arrows.into_node(), Node::group(nodes)])
    }
}

/// Returns the b of each triple, in order and without repeats.
fn distinct_splits(triples: &[Triple]) -> Vec<Destination> {
    let mut splits = Vec::new();
    for triple in triples {
        if !splits.contains(&triple.b) {
            splits.push(triple.b);
        }
    }
    splits
}
