//! The words beside the graph's nodes: roles in a triple, a pseudochain's ends, and its name.

use super::Graph;
use crate::model::{Destination, TripleList};
use crate::scene::svg::{Node, Point, distance};
use crate::scene::text::{Taken, tag_extent};
use crate::solve::Method;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::story::{Arcs, Verdict};
use crate::words::msg;

impl Graph<'_> {
    pub(super) fn tags(&self) -> Node {
        let (still, theme, spotlight) = (self.still, self.canvas.theme, &self.still.spotlight);
        let (mut taken, mut tags) = (Taken::default(), Vec::new());
        if spotlight.arcs == Arcs::Listed && self.layout.centre.is_some() {
            let (size, count) = (self.canvas.type_size(), still.triples().count());
            let earlier = TripleList { train: still.train(), members: &still.before.remaining }.count();
            let text =
                if earlier == count { msg!(tag_list, count) } else { msg!(tag_list_pruned, earlier, count) }
                    .to_string();
            let extent = tag_extent(&text, size);
            let at = (extent.0 / 2.0 + 2.0, extent.1 / 2.0);
            tags.extend(taken.claim(at, extent).then(|| self.canvas.tag(at, size, &text, theme.blue)));
        }
        let mut tag = |k: Destination, text: &str, colour| tags.extend(self.tag(k, text, colour, &mut taken));
        if let Verdict::Refused(TripleRefusal::Visited(k)) = spotlight.verdict {
            tag(k, &msg!(tag_visited).to_string(), theme.bad);
        }
        if let Some((first, last)) = still.open_ends() {
            tag(first, &msg!(tag_first).to_string(), theme.ink);
            tag(last, &msg!(tag_last).to_string(), theme.ink);
        }
        let colour = if matches!(spotlight.verdict, Verdict::Refused(_)) { theme.bad } else { theme.ink };
        for (role, k) in
            spotlight.triple.iter().flat_map(|triple| ["a", "b", "c"].into_iter().zip(triple.members()))
        {
            tag(k, role, colour);
        }
        if self.layout.centre.is_some() && !still.run.is(Method::Colouring) {
            for (k, row) in still.train().destinations().zip(still.board.rows()) {
                let is_busy = still.open_ends().is_some_and(|(first, last)| k == first || k == last)
                    || spotlight.triple.is_some_and(|triple| triple.role_of(k).is_some());
                if let Some(row) = row.filter(|_| !is_busy) {
                    tag(k, &format!("P{}", row + 1), theme.muted);
                }
            }
        }
        Node::group(tags)
    }

    /// Outside the ring or above the row if there is room, and else wherever there is.
    fn tag(&self, destination: Destination, text: &str, colour: &str, taken: &mut Taken) -> Option<Node> {
        let (node, size) =
            (self.places[destination.index()]?, self.canvas.type_size().max(0.6 * self.radius));
        let extent = tag_extent(text, size);
        let (out_x, out_y) =
            self.layout.centre.filter(|&centre| distance(centre, node) > 1.0).map_or((0.0, -1.0), |centre| {
                ((node.0 - centre.0) / distance(centre, node), (node.1 - centre.1) / distance(centre, node))
            });
        let beside = |(across, down): Point| {
            let reach = self.radius + 3.0 + across.abs() * extent.0 / 2.0 + down.abs() * extent.1 / 2.0;
            (node.0 + across * reach, node.1 + down * reach)
        };
        let (width, height) = self.canvas.spread();
        let fits = |&(x, y): &Point| {
            (extent.0 / 2.0..width - extent.0 / 2.0).contains(&x)
                && (extent.1 / 2.0..height - extent.1 / 2.0).contains(&y)
        };
        let is_clear = |&(x, y): &Point| {
            let is_apart = |&(across, down): &Point| {
                (x - across).abs() > extent.0 / 2.0 + 0.6 * self.radius
                    || (y - down).abs() > extent.1 / 2.0 + 0.6 * self.radius
            };
            self.places.iter().flatten().all(is_apart)
        };
        let directions = [(out_x, out_y), (-out_y, out_x), (out_y, -out_x), (-out_x, -out_y)];
        let at = directions
            .map(beside)
            .into_iter()
            .filter(fits)
            .filter(is_clear)
            .find(|&at| taken.claim(at, extent))?;
        Some(self.canvas.tag(at, size, text, colour))
    }
}
