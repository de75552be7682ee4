//! The blue arcs that T still offers: from above into the path's first, and from its last downward.

use super::GrowingPath;
use crate::model::Triple;
use crate::scene::Within;
use crate::scene::graph::arrows::{Arrows, Kind, Style};
use crate::scene::svg::{Node, Point};
use crate::solve::trace::End;
use crate::words::msg;

impl GrowingPath<'_> {
    pub(super) fn offers(&self) -> Node {
        let mut parts = Vec::from_iter(
            self.candidate()
                .map(|(triple, is_refused)| self.aside(triple, is_refused)),
        );
        if let Some((first, _)) = self.step_state.open_ends() {
            let all = self.step_state.offers();
            // It would answer the question.
            let next = all
                .first()
                .copied()
                .filter(|_| self.candidate().is_none_or(|(_, is_refused)| is_refused));
            let (ahead, behind): (Vec<_>, Vec<_>) =
                all.iter().partition(|triple| triple.c == first);
            parts.extend([
                self.fan(&ahead, End::Prepend, next),
                self.fan(&behind, End::Append, next),
            ]);
        }
        Node::group(parts)
    }

    fn small_radius(&self) -> f64 {
        (self.canvas.height / 24.0)
            .min(self.radius)
            .within(8.0, 20.0)
    }

    /// In the top right corner, the triple that is tried.
    fn aside(&self, triple: Triple, is_refused: bool) -> Node {
        let (radius, seal) = (self.small_radius(), self.seal_radius());
        let scale = radius / self.radius;
        let (left, y) = (
            self.canvas.width - 2.0 * scale * self.pitch - radius - 8.0,
            radius + 4.0,
        );
        Node::group([
            self.chain_of(&triple.members().map(Some), (left, y), scale),
            self.canvas.verdict(
                (left - radius - seal - 5.0, y),
                seal,
                is_refused.then_some(false),
            ),
        ])
    }

    /// A node for each b that is offered at this end. Only `next`, which the pass will take, is drawn whole.
    fn fan(&self, offers: &[Triple], end: End, next: Option<Triple>) -> Node {
        let (radius, height) = (self.small_radius(), self.canvas.height);
        let (hinge, outward) = if end == End::Prepend {
            (self.place(0), -1.0)
        } else {
            (self.last_place(), 1.0)
        };
        let outer = hinge.1 + outward * (height / 2.0 - radius - 4.0);
        let y = outer - outward * (0.17 * height).min(4.0 * radius);
        let mut splits = Vec::new();
        for offer in offers {
            if !splits.contains(&offer.b) {
                splits.push(offer.b);
            }
        }
        if splits.is_empty() {
            return self.label((hinge.0, y), &msg!(path_no_offer), self.canvas.theme.muted);
        }
        let pitch = 2.0 * radius + 5.0;
        let room = (((self.canvas.width - 8.0) / pitch) as usize).max(2);
        let (slots, shown) = if splits.len() > room {
            (room, room - 1)
        } else {
            (splits.len(), splits.len())
        };
        let span = (slots - 1) as f64 * pitch;
        let left = (hinge.0 - span / 2.0)
            .min(self.canvas.width - span - radius - 6.0)
            .max(radius + 6.0);

        let (mut arrows, mut nodes) = (Arrows::new(self.canvas, &[], radius, None), Vec::new());
        let mut join = |inner: Point, reach: f64, outer: Point, width| {
            let (inner, outer) = (
                (inner.0, inner.1 + outward * reach),
                (outer.0, outer.1 - outward * radius),
            );
            let (from, to) = if end == End::Prepend {
                (outer, inner)
            } else {
                (inner, outer)
            };
            arrows.falling(Style::new(Kind::Blue, width, 1.0), from, to);
        };
        for (slot, &b) in splits[..shown].iter().enumerate() {
            let (at, whole) = (
                (left + slot as f64 * pitch, y),
                next.filter(|next| *next == offers[0] && slot == 0),
            );
            join(
                hinge,
                self.radius,
                at,
                if whole.is_some() { 3.0 } else { 1.3 },
            );
            nodes.push(self.node(b, at, radius));
            if let Some(Triple { a, c, .. }) = whole {
                join(at, radius, (at.0, outer), 3.0);
                nodes.push(self.node(
                    if end == End::Prepend { a } else { c },
                    (at.0, outer),
                    radius,
                ));
            }
        }
        if shown < splits.len() {
            nodes.push(
                self.canvas
                    .caption(
                        (left + span, y),
                        0.9 * radius,
                        &format!("+{}", splits.len() - shown),
                    )
                    .bold(),
            );
        }
        Node::group([arrows.into_node(), Node::group(nodes)])
    }
}
