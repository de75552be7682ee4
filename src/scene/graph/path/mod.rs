//! The pseudochain that a pass is growing, drawn large and alone: with the arcs that T offers at its
//! ends or, in the lesson, with the one triple that is held against them.

mod dominoes;
mod offers;

use super::arrows::{Arrows, Kind, Style};
use crate::model::{Destination, Pseudochain, Triple};
use crate::scene::svg::{Node, Point};
use crate::scene::text::tag_extent;
use crate::scene::{Canvas, Within};
use crate::solve::trace::Step;
use crate::story::{Moment, StepState, Verdict};
use crate::words::{Message, msg};

/// Rather than stand closer, a path leaves out its middle.
const LEAST_PITCH: f64 = 40.0;
const LEAST_SLOTS: usize = 5;

struct GrowingPath<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    /// From first to last. `None` stands for those left out.
    slots: Vec<Option<Destination>>,
    left_out: usize,
    pitch: f64,
    radius: f64,
}

pub(super) fn draw(step_state: &StepState, has_dominoes: bool, canvas: Canvas) -> Vec<Node> {
    // A domino reaches two slots beyond either end.
    let path = GrowingPath::new(step_state, if has_dominoes { 4 } else { 0 }, canvas);
    let around = if has_dominoes {
        path.dominoes()
    } else {
        path.offers()
    };
    vec![
        path.ground(),
        around,
        path.chain_of(&path.slots, path.place(0), 1.0),
        path.words(),
    ]
}

impl<'a> GrowingPath<'a> {
    fn new(step_state: &'a StepState, spare_slots: usize, canvas: Canvas) -> Self {
        let members: Vec<_> = step_state
            .method_state
            .pseudochains
            .last()
            .into_iter()
            .flat_map(Pseudochain::members)
            .collect();
        let least_pitch = if spare_slots == 0 {
            1.4 * LEAST_PITCH
        } else {
            LEAST_PITCH
        };
        let room = ((canvas.width / least_pitch) as usize)
            .saturating_sub(spare_slots)
            .max(LEAST_SLOTS);
        let mut slots: Vec<_> = members.iter().copied().map(Some).collect();
        if members.len() > room {
            let at_each_end = (room - 1) / 2;
            slots.splice(at_each_end..members.len() - at_each_end, [None]);
        }
        let left_out = members.len() - slots.iter().flatten().count();
        let tallest = canvas.height / if spare_slots == 0 { 5.0 } else { 3.6 };
        let pitch =
            ((canvas.width - 8.0) / (slots.len().max(3) + spare_slots) as f64).min(tallest * 1.15);
        Self {
            step_state,
            canvas,
            slots,
            left_out,
            pitch,
            radius: (0.31 * pitch).min(0.3 * tallest),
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

    fn type_size(&self) -> f64 {
        (0.7 * self.radius).within(12.0, 20.0)
    }

    fn seal_radius(&self) -> f64 {
        (0.45 * self.radius).within(8.0, 14.0)
    }

    /// The triple that is being tried, and whether it is refused already.
    fn candidate(&self) -> Option<(Triple, bool)> {
        match self.step_state.highlights.verdict {
            Verdict::Withheld => Some((self.step_state.highlights.triple?, false)),
            Verdict::Refused(_) => Some((self.step_state.highlights.triple?, true)),
            _ => None,
        }
    }

    fn node(&self, destination: Destination, at: Point, radius: f64) -> Node {
        self.canvas.badge(
            self.step_state.styles(),
            destination,
            at,
            (2.0 * radius, 2.0 * radius),
            radius,
        )
    }

    /// Nodes in a line from `start` on, with blue arcs between them.
    fn chain_of(&self, slots: &[Option<Destination>], (left, y): Point, scale: f64) -> Node {
        let (pitch, radius) = (scale * self.pitch, scale * self.radius);
        let place = |slot: usize| (left + slot as f64 * pitch, y);
        let mut arrows = Arrows::new(self.canvas, &[], radius, None);
        for slot in 1..slots.len() {
            arrows.straight(
                Style::new(Kind::Blue, (radius / 7.0).within(2.0, 3.5), 1.0),
                place(slot - 1),
                place(slot),
            );
        }
        let mark = |(slot, member): (usize, &Option<Destination>)| match *member {
            Some(destination) => self.node(destination, place(slot), radius),
            None => self
                .canvas
                .caption(place(slot), 0.85 * radius, &format!("+{}", self.left_out))
                .bold(),
        };
        Node::group([
            arrows.into_node(),
            Node::group(slots.iter().enumerate().map(mark)),
        ])
    }

    /// The slots of the triple that this step has added.
    fn added(&self) -> Vec<usize> {
        let (Moment::Method(Step::AddTriple(triple, _)), None) =
            (self.step_state.moment, self.candidate())
        else {
            return Vec::new();
        };
        (0..self.slots.len())
            .filter(|&slot| self.slots[slot].is_some_and(|k| triple.members().contains(&k)))
            .collect()
    }

    /// A band under the whole path, on which the new triple is ticked.
    fn ground(&self) -> Node {
        let (theme, reach) = (self.canvas.theme, 1.3 * self.radius);
        let band = |(from, y): Point, (to, _): Point| {
            Node::rect(
                from - reach,
                y - reach,
                to - from + 2.0 * reach,
                2.0 * reach,
            )
            .rounded(reach)
        };
        if self.slots.is_empty() {
            let (x, y) = self.place(0);
            return band((x - self.pitch, y), (x + self.pitch, y))
                .stroke(theme.line, 2.0)
                .dashed(6.0, 5.0);
        }
        let mut parts = vec![band(self.place(0), self.last_place()).fill(theme.marker)];
        for (slot, member) in self.slots.iter().enumerate() {
            let is_split =
                member.is_some_and(|k| self.step_state.method_state.cuts[k.index()].is_some());
            parts.extend(is_split.then(|| {
                Node::circle(self.place(slot), self.radius + 3.0)
                    .stroke(theme.ink, 1.5)
                    .dashed(4.0, 3.0)
            }));
        }
        if let [first, .., last] = self.added()[..] {
            let (x, y) = self.place(last);
            parts.push(band(self.place(first), (x, y)).stroke(theme.good, 3.5));
            parts.push(self.canvas.tick(
                (f64::midpoint(self.place(first).0, x), y - reach - 2.0),
                self.seal_radius(),
            ));
        }
        Node::group(parts)
    }

    fn label(&self, (x, y): Point, text: &Message, colour: &str) -> Node {
        let (text, size) = (text.to_string(), self.type_size());
        let half = tag_extent(&text, size).0 / 2.0;
        Node::text(
            (x.within(half, (self.canvas.width - half).max(half)), y),
            size,
            &text,
        )
        .fill(colour)
        .bold()
    }

    /// The pseudochain's name, and those of its ends.
    fn words(&self) -> Node {
        let (theme, row) = (
            self.canvas.theme,
            self.step_state.method_state.pseudochains.len(),
        );
        let (first, last, off) = (
            self.place(0),
            self.last_place(),
            1.3 * self.radius + 0.8 * self.type_size(),
        );
        Node::group(if self.slots.is_empty() {
            vec![self.label(first, &msg!(path_empty, row), theme.muted)]
        } else if self.step_state.open_ends().is_none() {
            vec![self.label(
                (self.canvas.width / 2.0, first.1 - off),
                &msg!(path_finished),
                theme.ink,
            )]
        } else {
            vec![
                self.label((first.0, first.1 + off), &msg!(path_first, row), theme.ink),
                self.label((last.0, last.1 - off), &msg!(path_last, row), theme.ink),
            ]
        })
    }
}
