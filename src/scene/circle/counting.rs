//! The counting argument at one car. A destination whose interval covers that car cannot skip both
//! the car and the joint, so it uses up a crossing of one of them. K laps have only 2K − 1 such
//! crossings.

use super::CirclePicture;
use crate::model::{Car, Destination};
use crate::scene::marks::widest_chip;
use crate::scene::svg::Node;
use crate::words::{Message, msg};

/// The notes have room for this many lines, and half a line below them.
const LINES: f64 = 4.5;
/// The greatest distance from one line to the next, in units of the font size.
const WIDEST_LINE_SPACING: f64 = 2.5;
/// More destinations than this cannot be counted at a glance.
const MOST_LISTED: usize = 16;
/// On closer laps, the badges on the crossings would be too small to see.
const SMALLEST_BADGE_ON_CROSSING: f64 = 6.0;

impl CirclePicture<'_> {
    /// Returns the y of one of the five lines.
    fn line_y(&self, line: usize) -> f64 {
        let size = self.canvas.font_size();
        let room = self.canvas.zoomed_size().1 - self.notes.top;
        let spacing = (room / LINES).min(WIDEST_LINE_SPACING * size);
        self.notes.top + line as f64 * spacing
    }

    /// Returns the sum of the crossings of the car and of the joint, in words.
    fn crossing_count(&self) -> Message {
        let (laps, joints) = (self.laps, self.laps - 1);
        msg!(circle_passes, laps, joints, passes = laps + joints)
    }

    /// Shows that the plan's laps have a crossing for each destination over `car`.
    pub(super) fn enough_crossings(&self, car: Car) -> Node {
        let members = self.step_state.train().covering(car);
        let note = |line, message| self.note(self.line_y(line), &message, self.canvas.theme.ink);
        Node::group([
            note(0, msg!(circle_over_car, omega = members.len(), car)),
            self.chips(&members, members.len(), self.line_y(1)),
            note(2, msg!(circle_each_passes, car)),
            note(3, msg!(circle_each_takes, passes = self.crossing_count())),
        ])
    }

    /// Puts one destination over `car` on each crossing, and shows that some are left over.
    pub(super) fn too_few_crossings(&self, car: Car) -> Node {
        let (members, theme) = (self.step_state.train().covering(car), self.canvas.theme);
        let note = |line, message, colour| self.note(self.line_y(line), &message, colour);
        let over_car = note(
            0,
            msg!(circle_over_car, omega = members.len(), car),
            theme.ink,
        );
        let own_conclusion = self.step_state.highlights.note.clone();
        let conclusion = own_conclusion.unwrap_or(msg!(circle_at_least, tracks = self.laps + 1));
        if self.laps == 0 {
            // A single destination covers the car, and there is nothing to count.
            let chip = self.chips(&members, 1, self.line_y(1));
            return Node::group([over_car, chip, note(2, conclusion, theme.ink)]);
        }

        let diameter = (self.lap_spacing * 1.02).min(64.0);
        let mut badges = Vec::new();
        if diameter >= SMALLEST_BADGE_ON_CROSSING {
            let styles = self.step_state.styles();
            let crossings = self.crossings(car.number()).chain(self.crossings(0));
            for (at, &k) in crossings.zip(&members) {
                badges.push(self.canvas.round_badge(styles, k, at, diameter / 2.0));
            }
        }
        let served = 2 * self.laps - 1;
        let count = members.len() - served;
        let too_few = msg!(circle_too_few, passes = self.crossing_count(), count);
        Node::group([
            Node::group(badges),
            over_car,
            self.chips(&members, served, self.line_y(1)),
            note(2, msg!(circle_each_passes, car), theme.ink),
            note(3, too_few, theme.bad),
            note(4, conclusion, theme.ink),
        ])
    }

    /// Draws `members` in a line, and crosses out all but the first `served`. A long list loses its
    /// start, because the members that are crossed out matter most.
    fn chips(&self, members: &[Destination], served: usize, y: f64) -> Node {
        let (styles, size) = (self.step_state.styles(), self.canvas.font_size());
        let hidden = members.len().saturating_sub(MOST_LISTED);
        let shown = &members[hidden..];
        let mut parts = Vec::new();
        let mut indent = 0.0;
        if hidden > 0 {
            parts.push(self.note(y, &msg!(notation, text = "…"), self.canvas.theme.muted));
            indent = 1.4 * size;
        }
        // The pitch is in units of a chip's height, which is then chosen to make the line fit.
        let pitch = widest_chip(styles, shown.iter().copied(), 1.0) + 0.4;
        let height = ((self.notes.width - indent) / shown.len() as f64 / pitch).min(1.7 * size);
        for (place, &k) in shown.iter().enumerate() {
            let x = self.notes.left + indent + (place as f64 + 0.5) * pitch * height;
            parts.push(self.canvas.chip(styles, k, (x, y), height));
            if hidden + place >= served {
                let corner = (x + (pitch - 0.6) * height / 2.0, y - 0.5 * height);
                parts.push(self.canvas.cross(corner, 0.38 * height));
            }
        }
        Node::group(parts)
    }
}
