//! Writes the tags beside the graph's nodes: the roles in a triple, the ends of the growing
//! pseudochain, and the name of each pseudochain.

use super::Graph;
use super::layout::Shape;
use crate::model::{Destination, Triple};
use crate::scene::Within;
use crate::scene::svg::{Node, Point, distance};
use crate::scene::text::{TakenSpace, tag_extent};
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::solve::trace::{End, Step};
use crate::story::{Arcs, Moment, Verdict};
use crate::words::{Message, msg};

/// The gap between a tag and its own node.
const GAP_TO_OWN_NODE: f64 = 3.0;
/// A tag stays further than this from every other node, so that it is clear which node it names.
const GAP_TO_OTHER_NODES: f64 = 7.0;

/// A word that should stand beside a destination's node.
struct NodeTag {
    destination: Destination,
    text: String,
    colour: &'static str,
}

pub(super) fn how_added(end: End) -> Message {
    match end {
        End::Start => msg!(path_started),
        End::Append => msg!(path_appended),
        End::Prepend => msg!(path_prepended),
    }
}

impl Graph<'_> {
    /// Draws a ring round each node that the learner has chosen, and the tags that there is room
    /// for.
    pub(super) fn tags(&self) -> Node {
        if self.is_in_rows() && !self.is_small() {
            // The rows of a large graph have no room between them.
            return Node::empty();
        }
        let chosen = self.step_state.highlights.chosen.iter();
        let ring = |&k: &Destination| {
            let ring = Node::circle(self.places[k.index()]?, self.radius_of(k) + 2.0);
            Some(ring.stroke(self.canvas.theme.ink, 4.0))
        };
        let mut parts: Vec<_> = chosen.filter_map(ring).collect();
        let mut taken = TakenSpace::default();
        for tag in self.wanted_tags() {
            parts.extend(self.placed_tag(&tag, &mut taken));
        }
        Node::group(parts)
    }

    /// Says below the line that a pass begins, or why it takes a triple or refuses it. A cross alone
    /// could also mean that the triple is not splittable.
    pub(super) fn decision_note(&self) -> Option<Node> {
        if self.layout.shape != Shape::Line {
            return None;
        }
        let (step_state, theme) = (self.step_state, self.canvas.theme);
        let row = step_state.method_state.pseudochains.len();
        let highlights = &step_state.highlights;
        let (note, colour) = match (highlights.verdict, step_state.moment) {
            // A question about the graph has arcs of its own, and is not about the pass.
            (_, Moment::Method(Step::BeginPass)) if highlights.arcs == Arcs::Listed => {
                (msg!(note_pass_begins, row), theme.ink)
            }
            _ if highlights.triple.is_none() => return None,
            (Verdict::Refused(TripleRefusal::Detached), _) => (msg!(note_detached, row), theme.bad),
            (Verdict::Refused(TripleRefusal::Visited(_)), _) => (msg!(note_visited), theme.bad),
            (Verdict::ByTheRule, Moment::Method(Step::AddTriple(added, end)))
                if Some(added) == highlights.triple =>
            {
                (how_added(end), theme.good)
            }
            _ => return None,
        };
        Some(self.canvas.footnote(self.canvas.width / 2.0, &note, colour))
    }

    /// Returns the tags of this step, the most important first.
    fn wanted_tags(&self) -> Vec<NodeTag> {
        let (step_state, theme) = (self.step_state, self.canvas.theme);
        let highlights = &step_state.highlights;
        let mut tags = Vec::new();
        let mut add = |destination, text, colour| {
            tags.push(NodeTag {
                destination,
                text,
                colour,
            });
        };
        if let Verdict::Refused(TripleRefusal::Visited(k)) = highlights.verdict {
            add(k, msg!(tag_visited).to_string(), theme.bad);
        }

        if let Some(triple) = highlights.triple
            && self.shows_reasons()
        {
            let is_refused = matches!(highlights.verdict, Verdict::Refused(_));
            let colour = if is_refused { theme.bad } else { theme.ink };
            for (role, k) in Triple::ROLES.into_iter().zip(triple.members()) {
                add(k, role.to_owned(), colour);
            }
        }
        if let Some((first, last)) = step_state.open_ends() {
            let row = step_state.method_state.pseudochains.len();
            let (start, end) = if self.layout.shape == Shape::Line {
                (msg!(path_first, row), msg!(path_last, row))
            } else {
                (msg!(tag_first), msg!(tag_last))
            };
            add(first, start.to_string(), theme.ink);
            add(last, end.to_string(), theme.ink);
        }
        // A single destination that a question is about is not the a of a triple.
        let is_asked_alone =
            highlights.verdict == Verdict::Withheld && highlights.chosen.len() == 1;
        if !is_asked_alone && highlights.triple.is_none() {
            for (role, &k) in Triple::ROLES.into_iter().zip(&highlights.chosen) {
                add(k, role.to_owned(), theme.ink);
            }
        }
        if !self.is_in_rows() && self.has_pseudochains() {
            for (index, pseudochain) in step_state.method_state.pseudochains.iter().enumerate() {
                // The name stands where the path starts.
                let first = pseudochain.members().next();
                if let Some(k) = first.filter(|&k| self.is_small() && !self.has_part_in_step(k)) {
                    add(k, format!("P{}", index + 1), theme.muted);
                }
            }
        }
        tags
    }

    /// Returns whether `k` is an end of the growing pseudochain, or is in the triple that is shown.
    /// Such a node has a tag already, and does not get its pseudochain's name as well.
    fn has_part_in_step(&self, k: Destination) -> bool {
        let (ends, highlights) = (self.step_state.open_ends(), &self.step_state.highlights);
        let is_end = ends.is_some_and(|(first, last)| k == first || k == last);
        let is_in_triple = highlights
            .triple
            .is_some_and(|triple| triple.role_of(k).is_some());
        let is_in_chosen_triple = highlights.chosen.len() == 3 && highlights.chosen.contains(&k);
        is_end || is_in_triple || is_in_chosen_triple
    }

    /// Draws a tag on the first side of its node that has room, if any has.
    fn placed_tag(&self, tag: &NodeTag, taken: &mut TakenSpace) -> Option<Node> {
        let node = self.places[tag.destination.index()]?;
        let size = self.canvas.font_size().max(0.6 * self.radius);
        let extent @ (width, height) = tag_extent(&tag.text, size);
        let to_edge = self.radius_of(tag.destination) + GAP_TO_OWN_NODE;
        if self.layout.shape == Shape::Line {
            // Tags stand above the line, where there are fewer arcs, and pile up if they must.
            let x = node
                .0
                .within(width / 2.0, self.canvas.zoomed_size().0 - width / 2.0);
            let levels = (0..3).map(|level| {
                (
                    x,
                    node.1 - to_edge - (f64::from(level) + 0.5) * (height + 0.1),
                )
            });
            let at = levels
                .take_while(|at| at.1 > height / 2.0)
                .find(|&at| taken.claim(at, extent))?;
            return Some(self.canvas.tag(at, size, &tag.text, tag.colour));
        }
        for (across, down) in self.tag_directions(node) {
            let reach = to_edge + across.abs() * width / 2.0 + down.abs() * height / 2.0;
            let at = (node.0 + across * reach, node.1 + down * reach);
            if self.has_room_for_tag(at, extent, node) && taken.claim(at, extent) {
                return Some(self.canvas.tag(at, size, &tag.text, tag.colour));
            }
        }
        None
    }

    /// Returns the directions from a node in which its tag may stand, the best first.
    fn tag_directions(&self, node: Point) -> Vec<Point> {
        let (up, down) = ((0.0, -1.0), (0.0, 1.0));
        let Shape::Ring { centre } = self.layout.shape else {
            // In a row, the arcs take the room to the left and right of a node.
            return vec![up, down];
        };
        let from_centre = distance(centre, node);
        let (x, y) = if from_centre > 1.0 {
            (
                (node.0 - centre.0) / from_centre,
                (node.1 - centre.1) / from_centre,
            )
        } else {
            up
        };
        let (outward, clockwise, anticlockwise, inward) = ((x, y), (-y, x), (y, -x), (-x, -y));
        vec![outward, clockwise, anticlockwise, inward]
    }

    /// Returns whether a tag of this size at `(x, y)` is inside the picture, and clear of all nodes
    /// except `own_node`.
    fn has_room_for_tag(&self, (x, y): Point, (width, height): Point, own_node: Point) -> bool {
        let (half_width, half_height) = (width / 2.0, height / 2.0);
        let (picture_width, picture_height) = self.canvas.zoomed_size();
        let is_inside = (half_width..picture_width - half_width).contains(&x)
            && (half_height..picture_height - half_height).contains(&y);
        let distance_to = |(node_x, node_y): Point| {
            let across = ((x - node_x).abs() - half_width).max(0.0);
            let down = ((y - node_y).abs() - half_height).max(0.0);
            across.hypot(down)
        };
        let mut others = self
            .places
            .iter()
            .flatten()
            .filter(|&&node| node != own_node);
        is_inside && others.all(|&node| distance_to(node) > self.radius + GAP_TO_OTHER_NODES)
    }
}
