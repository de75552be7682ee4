//! The count at one car: the destinations over it, against the passes at that car and at the joint.

use super::Circle;
use crate::model::{Car, Destination};
use crate::scene::marks::chip_width;
use crate::scene::svg::Node;
use crate::words::{Message, msg};

/// More destinations than this cannot be counted at a glance.
const MOST_LISTED: usize = 16;

impl Circle<'_> {
    fn line_y(&self, line: usize) -> f64 {
        let is_cramped = self.canvas.spread().1 - self.notes.0.1 < 10.0 * self.canvas.type_size();
        self.notes.0.1 + line as f64 * self.canvas.type_size() * if is_cramped { 1.9 } else { 2.5 }
    }

    fn pass_count(&self) -> Message {
        let (laps, joints) = (self.laps, self.laps - 1);
        msg!(circle_passes, laps, joints, passes = laps + joints)
    }

    /// On the plan's laps, each of them has its pass.
    pub(super) fn claims(&self, car: Car) -> Node {
        let (members, ink) = (self.step_state.train().covering(car), self.canvas.theme.ink);
        Node::group([
            self.line(
                self.line_y(0),
                &msg!(circle_over_car, omega = members.len(), car),
                ink,
            ),
            self.chips(&members, members.len(), self.line_y(1)),
            self.line(self.line_y(2), &msg!(circle_each_passes, car), ink),
            self.line(
                self.line_y(3),
                &msg!(circle_each_takes, passes = self.pass_count()),
                ink,
            ),
        ])
    }

    /// On too few laps, they take the passes one each, and some are left over.
    pub(super) fn seats(&self, car: Car) -> Node {
        let (members, theme) = (self.step_state.train().covering(car), self.canvas.theme);
        let over_car = self.line(
            self.line_y(0),
            &msg!(circle_over_car, omega = members.len(), car),
            theme.ink,
        );
        let at_least = self
            .step_state
            .highlights
            .note
            .clone()
            .unwrap_or(msg!(circle_at_least, tracks = self.laps + 1));
        let bound = |line| self.line(self.line_y(line), &at_least, theme.ink);
        if self.laps == 0 {
            return Node::group([over_car, self.chips(&members, 1, self.line_y(1)), bound(2)]);
        }
        let (seats, size) = (2 * self.laps - 1, (self.pitch * 1.02).min(64.0));
        let seated = self
            .crossings(car.number())
            .chain(self.crossings(0))
            .zip(&members)
            .filter(|_| size >= 6.0);
        let badges = seated.map(|(at, &k)| {
            self.canvas
                .badge(self.step_state.styles(), k, at, (size, size), size / 2.0)
        });
        let too_few = msg!(
            circle_too_few,
            passes = self.pass_count(),
            count = members.len() - seats
        );
        Node::group([
            Node::group(badges),
            over_car,
            self.chips(&members, seats, self.line_y(1)),
            self.line(self.line_y(2), &too_few, theme.bad),
            bound(3),
        ])
    }

    /// The last of `members` in a line. Those after the first `seats` are crossed out.
    fn chips(&self, members: &[Destination], seats: usize, y: f64) -> Node {
        let (((left, _), width), styles) = (self.notes, self.step_state.styles());
        let hidden = members.len().saturating_sub(MOST_LISTED);
        let pitch = members[hidden..]
            .iter()
            .map(|&k| chip_width(styles, k, 1.0))
            .fold(0.0, f64::max)
            + 0.4;
        let indent = if hidden > 0 {
            1.4 * self.canvas.type_size()
        } else {
            0.0
        };
        let height = ((width - indent) / (members.len() - hidden) as f64 / pitch)
            .min(1.7 * self.canvas.type_size());
        let mut parts = Vec::from_iter(
            (hidden > 0)
                .then(|| self.line(y, &msg!(notation, text = "…"), self.canvas.theme.muted)),
        );
        for (place, &k) in members.iter().enumerate().skip(hidden) {
            let x = left + indent + ((place - hidden) as f64 + 0.5) * pitch * height;
            let corner = (x + (pitch - 0.6) * height / 2.0, y - 0.5 * height);
            parts.push(self.canvas.chip(styles, k, (x, y), height));
            parts.extend((place >= seats).then(|| self.canvas.cross(corner, 0.38 * height)));
        }
        Node::group(parts)
    }
}
