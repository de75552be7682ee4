//! Draws the pseudochain that a pass is growing, large and alone, as a path from left to right. The
//! lesson uses this form, and `end_tests` draws the triple that is being tried at both ends.

mod end_tests;

use super::arrows::{self, ArcKind, ArcStyle, DrawnArc};
use super::curves::Curve;
use super::split_ring;
use crate::model::{Destination, Triple};
use crate::scene::svg::{Node, Point};
use crate::scene::text::tag_extent;
use crate::scene::{Canvas, Within};
use crate::solve::trace::{End, Step};
use crate::story::{Moment, StepState, Verdict};
use crate::words::{Message, msg};

/// If its nodes would stand closer than this, a path leaves out its middle.
const LEAST_PITCH: f64 = 40.0;
/// However narrow the canvas is, a path has room for two nodes at each end and one slot between.
const LEAST_SLOTS: usize = 5;
/// A triple that is tried at an end reaches two slots beyond it, and there are two ends.
const SLOTS_FOR_END_TESTS: usize = 4;
/// The distance from the middle of a node to the edge of the band behind it, in node radii.
const BAND_REACH: f64 = 1.3;

/// The geometry of the path.
struct GrowingPath<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    /// The members from first to last. One `None` stands for all that are left out.
    slots: Vec<Option<Destination>>,
    /// The number of members that are left out.
    left_out: usize,
    pitch: f64,
    radius: f64,
}

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let path = GrowingPath::new(step_state, canvas);
    vec![
        path.background(),
        path.end_tests(),
        path.linked_nodes(&path.slots, path.place(0)),
        path.labels(),
    ]
}

impl<'a> GrowingPath<'a> {
    fn new(step_state: &'a StepState, canvas: Canvas) -> Self {
        let level_height = canvas.height / 3.6;
        let room = ((canvas.width / LEAST_PITCH) as usize)
            .saturating_sub(SLOTS_FOR_END_TESTS)
            .max(LEAST_SLOTS);
        let mut slots = Vec::new();
        if let Some(growing) = step_state.method_state.pseudochains.last() {
            slots.extend(growing.members().map(Some));
        }
        let mut left_out = 0;
        if slots.len() > room {
            let at_each_end = (room - 1) / 2;
            let middle = at_each_end..slots.len() - at_each_end;
            left_out = middle.len();
            slots.splice(middle, [None]);
        }
        // An empty path keeps room for its first triple.
        let slot_count = slots.len().max(3) + SLOTS_FOR_END_TESTS;
        let pitch = ((canvas.width - 8.0) / slot_count as f64).min(level_height * 1.15);
        Self {
            step_state,
            canvas,
            slots,
            left_out,
            pitch,
            radius: (0.31 * pitch).min(0.3 * level_height),
        }
    }

    fn place(&self, slot: usize) -> Point {
        let from_middle = slot as f64 - self.slots.len().saturating_sub(1) as f64 / 2.0;
        (
            self.canvas.width / 2.0 + from_middle * self.pitch,
            self.canvas.height / 2.0,
        )
    }

    fn last_place(&self) -> Point {
        self.place(self.slots.len().saturating_sub(1))
    }

    /// Returns the place of the node at one end, and the direction in which whatever belongs to
    /// that end is drawn: −1 for above the first node, and 1 for below the last.
    fn end_and_direction(&self, end: End) -> (Point, f64) {
        if end == End::Prepend {
            (self.place(0), -1.0)
        } else {
            (self.last_place(), 1.0)
        }
    }

    fn font_size(&self) -> f64 {
        (0.7 * self.radius).within(12.0, 20.0)
    }

    /// Returns the radius of a tick, a cross or a question mark.
    fn verdict_radius(&self) -> f64 {
        (0.45 * self.radius).within(8.0, 14.0)
    }

    /// Returns the triple that is being tried, and whether it is shown as refused. If not, the
    /// learner is being asked about it.
    fn candidate(&self) -> Option<(Triple, bool)> {
        let highlights = &self.step_state.highlights;
        match highlights.verdict {
            Verdict::Withheld => Some((highlights.triple?, false)),
            Verdict::Refused(_) => Some((highlights.triple?, true)),
            _ => None,
        }
    }

    fn node(&self, destination: Destination, at: Point, radius: f64) -> Node {
        self.canvas
            .round_badge(self.step_state.styles(), destination, at, radius)
    }

    /// Draws nodes in a line from the given point to the right, with blue arcs between them.
    fn linked_nodes(&self, slots: &[Option<Destination>], (left, y): Point) -> Node {
        let (pitch, radius) = (self.pitch, self.radius);
        let place = |slot: usize| (left + slot as f64 * pitch, y);
        let style = ArcStyle::new(ArcKind::Blue, (radius / 7.0).within(2.0, 3.5), 1.0);
        let arc_into = |slot: usize| DrawnArc {
            arc: None,
            style,
            curve: Curve::straight(place(slot - 1), place(slot), radius),
        };
        let mark = |(slot, member): (usize, &Option<Destination>)| match *member {
            Some(destination) => self.node(destination, place(slot), radius),
            None => self.left_out_mark(self.left_out, place(slot), 0.85 * radius),
        };
        Node::group([
            arrows::draw((1..slots.len()).map(arc_into).collect(), false, self.canvas),
            Node::group(slots.iter().enumerate().map(mark)),
        ])
    }

    /// Writes the number of nodes that there is no room for, such as "+7".
    fn left_out_mark(&self, count: usize, at: Point, size: f64) -> Node {
        self.canvas.caption(at, size, &format!("+{count}")).bold()
    }

    /// Returns the slots of the triple that this step has added, unless the next is being tried.
    fn added_slots(&self) -> Vec<usize> {
        let (Moment::Method(Step::AddTriple(triple, _)), None) =
            (self.step_state.moment, self.candidate())
        else {
            return Vec::new();
        };
        (0..self.slots.len())
            .filter(|&slot| self.slots[slot].is_some_and(|k| triple.members().contains(&k)))
            .collect()
    }

    /// Draws a band behind the path, with a ring for each split destination, and with a frame and a
    /// tick for the new triple. An empty path is a dashed outline.
    fn background(&self) -> Node {
        let (theme, reach) = (self.canvas.theme, BAND_REACH * self.radius);
        let (first_x, y) = self.place(0);
        let band = |from: f64, to: f64| {
            Node::rect(
                from - reach,
                y - reach,
                to - from + 2.0 * reach,
                2.0 * reach,
            )
            .rounded(reach)
        };
        if self.slots.is_empty() {
            let outline = band(first_x - self.pitch, first_x + self.pitch);
            return outline.stroke(theme.line, 2.0).dashed(6.0, 5.0);
        }
        let mut parts = vec![band(first_x, self.last_place().0).fill(theme.marker)];
        let cuts = &self.step_state.method_state.cuts;
        for (slot, member) in self.slots.iter().enumerate() {
            if member.is_some_and(|k| cuts[k.index()].is_some()) {
                parts.push(split_ring(self.canvas, self.place(slot), self.radius));
            }
        }
        if let [first, .., last] = self.added_slots()[..] {
            let (from, to) = (self.place(first).0, self.place(last).0);
            let above = (f64::midpoint(from, to), y - reach - 2.0);
            parts.push(band(from, to).stroke(theme.good, 3.5));
            parts.push(self.canvas.tick(above, self.verdict_radius()));
        }
        Node::group(parts)
    }

    /// Writes bold text at the point, or as near to it as the edges of the canvas allow.
    fn label(&self, (x, y): Point, text: &Message, colour: &str) -> Node {
        let (text, size) = (text.to_string(), self.font_size());
        let half = tag_extent(&text, size).0 / 2.0;
        let x = x.within(half, (self.canvas.width - half).max(half));
        Node::text((x, y), size, &text).fill(colour).bold()
    }

    /// Names the two ends of the path, or says that it is empty or finished.
    fn labels(&self) -> Node {
        let theme = self.canvas.theme;
        let row = self.step_state.method_state.pseudochains.len();
        let ((first_x, y), (last_x, _)) = (self.place(0), self.last_place());
        let offset = BAND_REACH * self.radius + 0.8 * self.font_size();
        Node::group(if self.slots.is_empty() {
            vec![self.label((first_x, y), &msg!(path_empty, row), theme.muted)]
        } else if self.step_state.open_ends().is_none() {
            let above_middle = (self.canvas.width / 2.0, y - offset);
            vec![self.label(above_middle, &msg!(path_finished), theme.ink)]
        } else {
            vec![
                self.label((first_x, y + offset), &msg!(path_first, row), theme.ink),
                self.label((last_x, y - offset), &msg!(path_last, row), theme.ink),
            ]
        })
    }
}
