//! Draws a triple (a, b, c) twice, to test it at both ends of the path. One copy has its c above
//! the path's first node, and the other has its a below the path's last node.

use super::GrowingPath;
use crate::model::{Destination, Triple};
use crate::scene::graph::tags::how_added;
use crate::scene::svg::{Node, Point};
use crate::scene::text::size_to_fit;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::solve::trace::{End, Step};
use crate::story::{Moment, Verdict};
use crate::words::{Message, msg};

impl GrowingPath<'_> {
    pub(super) fn end_tests(&self) -> Node {
        let (Some((triple, is_refused)), Some((first, last))) =
            (self.candidate(), self.step_state.open_ends())
        else {
            return Node::group(self.how_added());
        };
        Node::group([
            self.end_test(
                triple,
                End::Prepend,
                is_refused.then_some(triple.c == first),
            ),
            self.end_test(triple, End::Append, is_refused.then_some(triple.a == last)),
        ])
    }

    /// Says below the path how this step has added its triple, if it has added one.
    fn how_added(&self) -> Option<Node> {
        let Moment::Method(Step::AddTriple(_, end)) = self.step_state.moment else {
            return None;
        };
        let how = how_added(end);
        let at = (
            self.canvas.width / 2.0,
            self.canvas.height / 2.0 + self.test_distance(),
        );
        Some(self.label(at, &how, self.canvas.theme.good))
    }

    /// Returns how far above and below the path the two copies of the triple stand.
    fn test_distance(&self) -> f64 {
        let room = self.canvas.height / 2.0 - self.radius - 1.5 * self.font_size();
        (4.2 * self.radius).max(70.0).min(room)
    }

    /// Draws the triple at one end. `matches` says whether the two nodes that are compared are the
    /// same destination. It is `None` while the learner is being asked.
    fn end_test(&self, triple: Triple, end: End, matches: Option<bool>) -> Node {
        let (theme, size, radius) = (self.canvas.theme, self.font_size(), self.radius);
        let ((end_x, path_y), outward) = self.end_and_direction(end);
        let slots_left_of_end = if end == End::Prepend { 2.0 } else { 0.0 };
        let left = end_x - slots_left_of_end * self.pitch;
        let y = path_y + outward * self.test_distance();
        let verdict_y = f64::midpoint(path_y, y) + outward * 0.15 * radius;
        let mut parts = vec![
            Node::line((end_x, path_y), (end_x, y)).stroke(theme.verdict_colour(matches), 3.0),
            self.linked_nodes(&triple.members().map(Some), (left, y)),
            self.canvas
                .verdict((end_x, verdict_y), self.verdict_radius(), matches),
            self.test_in_words(triple, end, matches, (end_x, y)),
        ];
        for (slot, (role, member)) in Triple::ROLES.into_iter().zip(triple.members()).enumerate() {
            let x = left + slot as f64 * self.pitch;
            let outside = (x, y + outward * (radius + 0.7 * size));
            // A triple that matches at this end can still be refused for a visited member.
            if matches == Some(true) && self.is_refused_as_visited(member) {
                let corner = (x + 0.8 * radius, y - outward * 0.8 * radius);
                parts.push(self.canvas.cross(corner, self.verdict_radius()));
                parts.push(self.label(outside, &msg!(tag_visited), theme.bad));
            } else {
                parts.push(self.canvas.caption(outside, size, role).italic());
            }
        }
        Node::group(parts)
    }

    fn is_refused_as_visited(&self, destination: Destination) -> bool {
        self.step_state.highlights.verdict == Verdict::Refused(TripleRefusal::Visited(destination))
    }

    /// Writes what is tested at this end. The words stand beside the compared node, at the given
    /// point, on the side that the triple leaves free.
    fn test_in_words(&self, triple: Triple, end: End, matches: Option<bool>, node: Point) -> Node {
        let (node_x, node_y) = node;
        let outcome = match matches {
            None => "open",
            Some(true) => "yes",
            Some(false) => "no",
        };
        let [a, b, c] = triple.members().map(|k| self.step_state.styles().label(k));
        let is_on_right = end == End::Prepend;
        let (test, further_test, to_edge) = if is_on_right {
            (
                msg!(path_test_first, outcome, c),
                msg!(path_rest_first, a, b),
                self.canvas.width - node_x,
            )
        } else {
            (
                msg!(path_test_last, outcome, a),
                msg!(path_rest_last, b, c),
                node_x,
            )
        };
        let (gap, size) = (self.radius + 10.0, self.font_size());
        let line = |message: Message, line_y| {
            let text = message.to_string();
            let size = size_to_fit(&text, to_edge - gap - 4.0, size);
            if is_on_right {
                Node::text((node_x + gap, line_y), size, &text)
                    .bold()
                    .left_aligned()
            } else {
                Node::text((node_x - gap, line_y), size, &text)
                    .bold()
                    .right_aligned()
            }
        };
        let lines = match matches {
            Some(_) => vec![line(test, node_y)],
            None => vec![
                line(test, node_y - 0.65 * size),
                line(further_test, node_y + 0.65 * size),
            ],
        };
        Node::group(lines).fill(self.canvas.theme.verdict_colour(matches))
    }
}
