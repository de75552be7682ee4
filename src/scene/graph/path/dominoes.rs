//! A triple held against both ends of the path, like a domino: its c above the first, its a below the last.

use super::GrowingPath;
use crate::model::{Destination, Triple};
use crate::scene::svg::{Node, Point};
use crate::scene::text::size_to_fit;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::solve::trace::{End, Step};
use crate::story::{Moment, Verdict};
use crate::words::{Message, msg};

impl GrowingPath<'_> {
    pub(super) fn dominoes(&self) -> Node {
        let Some(((triple, is_refused), (first, last))) =
            self.candidate().zip(self.step_state.open_ends())
        else {
            return Node::group(self.success());
        };
        Node::group([
            self.domino(
                triple,
                End::Prepend,
                is_refused.then_some(triple.c == first),
            ),
            self.domino(triple, End::Append, is_refused.then_some(triple.a == last)),
        ])
    }

    /// Under a triple that has just been taken, how.
    fn success(&self) -> Option<Node> {
        let Moment::Method(Step::AddTriple(_, end)) = self.step_state.moment else {
            return None;
        };
        let how = match end {
            End::Start => msg!(path_started),
            End::Append => msg!(path_appended),
            End::Prepend => msg!(path_prepended),
        };
        let at = (
            self.canvas.width / 2.0,
            self.canvas.height / 2.0 + self.drop(),
        );
        Some(self.label(at, &how, self.canvas.theme.good))
    }

    /// From the path to a domino.
    fn drop(&self) -> f64 {
        (4.2 * self.radius)
            .max(70.0)
            .min(self.canvas.height / 2.0 - self.radius - 1.5 * self.type_size())
    }

    /// `matches` says whether it has the destination of that end in the right place, once that may be told.
    fn domino(&self, triple: Triple, end: End, matches: Option<bool>) -> Node {
        let (theme, size) = (self.canvas.theme, self.type_size());
        let (hinge, outward, slots_before) = if end == End::Prepend {
            (self.place(0), -1.0, 2.0)
        } else {
            (self.last_place(), 1.0, 0.0)
        };
        let (left, y) = (
            hinge.0 - slots_before * self.pitch,
            hinge.1 + outward * self.drop(),
        );
        let mut parts = vec![
            Node::line(hinge, (hinge.0, y)).stroke(theme.of_verdict(matches), 3.0),
            self.chain_of(&triple.members().map(Some), (left, y), 1.0),
            self.canvas.verdict(
                (
                    hinge.0,
                    f64::midpoint(hinge.1, y) + outward * 0.15 * self.radius,
                ),
                self.seal_radius(),
                matches,
            ),
            self.test_beside(end, matches, (hinge.0, y)),
        ];
        for (slot, (role, member)) in ["a", "b", "c"]
            .into_iter()
            .zip(triple.members())
            .enumerate()
        {
            let x = left + slot as f64 * self.pitch;
            let beside = (x, y + outward * (self.radius + 0.7 * size));
            if matches == Some(true) && self.is_to_blame(member) {
                parts.push(self.canvas.cross(
                    (x + 0.8 * self.radius, y - outward * 0.8 * self.radius),
                    self.seal_radius(),
                ));
                parts.push(self.label(beside, &msg!(tag_visited), theme.bad));
            } else {
                parts.push(
                    self.canvas
                        .caption(beside, size, role)
                        .with("font-style", "italic"),
                );
            }
        }
        Node::group(parts)
    }

    fn is_to_blame(&self, destination: Destination) -> bool {
        self.step_state.highlights.verdict == Verdict::Refused(TripleRefusal::Visited(destination))
    }

    /// What is asked at this end, on the side where the domino leaves room.
    fn test_beside(&self, end: End, matches: Option<bool>, (x, y): Point) -> Node {
        let outcome = matches.map_or("open", |matches| if matches { "yes" } else { "no" });
        let (test, rest) = match end {
            End::Prepend => (msg!(path_test_first, outcome), msg!(path_rest_first)),
            _ => (msg!(path_test_last, outcome), msg!(path_rest_last)),
        };
        let (gap, size) = (self.radius + 10.0, self.type_size());
        let room = if end == End::Prepend {
            self.canvas.width - x
        } else {
            x
        } - gap
            - 4.0;
        let line = |message: Message, y| {
            let text = message.to_string();
            let words = |x| Node::text((x, y), size_to_fit(&text, room, size), &text).bold();
            if end == End::Prepend {
                words(x + gap).left_aligned()
            } else {
                words(x - gap).right_aligned()
            }
        };
        let lines = match matches {
            Some(_) => vec![line(test, y)],
            None => vec![line(test, y - 0.65 * size), line(rest, y + 0.65 * size)],
        };
        Node::group(lines).fill(self.canvas.theme.of_verdict(matches))
    }
}
