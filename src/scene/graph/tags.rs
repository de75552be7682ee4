//! The words beside the graph's nodes: roles in a triple, a pseudochain's ends, and its name.

use super::Graph;
use crate::model::Destination;
use crate::scene::svg::{Node, Point, distance};
use crate::scene::text::{TakenSpace, tag_extent};
use crate::solve::description::Narration;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::story::{MOST_LEGIBLE_NODES, Verdict};
use crate::words::msg;

impl Graph<'_> {
    pub(super) fn tags(&self) -> Node {
        let (step_state, theme, highlights) = (
            self.step_state,
            self.canvas.theme,
            &self.step_state.highlights,
        );
        if self.layout.centre.is_none() && self.places.len() > MOST_LEGIBLE_NODES {
            // Rows this close have no room between them.
            return Node::group([]);
        }
        let (mut taken, mut tags) = (TakenSpace::default(), Vec::new());
        let mut tag =
            |k: Destination, text: &str, colour| tags.extend(self.tag(k, text, colour, &mut taken));
        if let Verdict::Refused(TripleRefusal::Visited(k)) = highlights.verdict {
            tag(k, &msg!(tag_visited).to_string(), theme.bad);
        }
        if let Some((first, last)) = step_state.open_ends() {
            tag(first, &msg!(tag_first).to_string(), theme.ink);
            tag(last, &msg!(tag_last).to_string(), theme.ink);
        }
        let colour = if matches!(highlights.verdict, Verdict::Refused(_)) {
            theme.bad
        } else {
            theme.ink
        };
        for (role, k) in highlights
            .triple
            .iter()
            .filter(|_| self.shows_reasons())
            .flat_map(|triple| ["a", "b", "c"].into_iter().zip(triple.members()))
        {
            tag(k, role, colour);
        }
        let is_asked_alone =
            highlights.verdict == Verdict::Withheld && highlights.chosen.len() == 1;
        for (role, &k) in ["a", "b", "c"]
            .into_iter()
            .zip(&highlights.chosen)
            .filter(|_| !is_asked_alone)
        {
            tag(k, role, theme.ink);
        }
        if self.layout.centre.is_some()
            && step_state.run.narration() != Narration::WholeDestinations
        {
            for (k, row) in step_state
                .train()
                .destinations()
                .zip(step_state.method_state.rows())
            {
                let is_busy = step_state
                    .open_ends()
                    .is_some_and(|(first, last)| k == first || k == last)
                    || highlights
                        .triple
                        .is_some_and(|triple| triple.role_of(k).is_some())
                    || (highlights.chosen.len() == 3 && highlights.chosen.contains(&k));
                if let Some(row) = row.filter(|_| !is_busy) {
                    tag(k, &format!("P{}", row + 1), theme.muted);
                }
            }
        }
        let chosen = highlights
            .chosen
            .iter()
            .filter_map(|k| self.places[k.index()]);
        Node::group(
            chosen
                .map(|at| Node::circle(at, self.radius + 2.0).stroke(theme.ink, 4.0))
                .chain(tags),
        )
    }

    /// Outside the ring or above the row if there is room, and else wherever there is.
    fn tag(
        &self,
        destination: Destination,
        text: &str,
        colour: &str,
        taken: &mut TakenSpace,
    ) -> Option<Node> {
        let (node, size) = (
            self.places[destination.index()]?,
            self.canvas.font_size().max(0.6 * self.radius),
        );
        let extent = tag_extent(text, size);
        let (out_x, out_y) = self
            .layout
            .centre
            .filter(|&centre| distance(centre, node) > 1.0)
            .map_or((0.0, -1.0), |centre| {
                (
                    (node.0 - centre.0) / distance(centre, node),
                    (node.1 - centre.1) / distance(centre, node),
                )
            });
        let beside = |(across, down): Point| {
            let reach =
                self.radius + 3.0 + across.abs() * extent.0 / 2.0 + down.abs() * extent.1 / 2.0;
            (node.0 + across * reach, node.1 + down * reach)
        };
        let (width, height) = self.canvas.zoomed_size();
        let fits = |&(x, y): &Point| {
            (extent.0 / 2.0..width - extent.0 / 2.0).contains(&x)
                && (extent.1 / 2.0..height - extent.1 / 2.0).contains(&y)
        };
        // Nearer to its own node than to any other, with room to spare.
        let is_clear = |&(x, y): &Point| {
            let gap = |&(across, down): &Point| {
                ((x - across).abs() - extent.0 / 2.0)
                    .max(0.0)
                    .hypot(((y - down).abs() - extent.1 / 2.0).max(0.0))
            };
            let mut others = self.places.iter().flatten().filter(|&&other| other != node);
            others.all(|other| gap(other) > self.radius + 7.0)
        };
        let (outward, inward) = ((out_x, out_y), (-out_x, -out_y));
        // Within a row, the sides belong to the arcs.
        let sides = self
            .layout
            .centre
            .map(|_| [(-out_y, out_x), (out_y, -out_x)]);
        let at = [outward]
            .into_iter()
            .chain(sides.into_iter().flatten())
            .chain([inward])
            .map(beside)
            .filter(fits)
            .filter(is_clear)
            .find(|&at| taken.claim(at, extent))?;
        Some(self.canvas.tag(at, size, text, colour))
    }
}
