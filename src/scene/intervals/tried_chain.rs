//! Shows a destination that tries to join a chain. A pale copy of its cars is drawn on that chain's
//! track, where they would stand.

use super::{Diagram, FRAME_CORNER, Layers};
use crate::model::{Destination, Track, Unsplittable};
use crate::scene::marks::arrow;
use crate::scene::svg::Node;
use crate::solve::description::Narration;
use crate::story::ChainAttempt;
use crate::words::msg;

/// The strength of the colours of the copy.
const COPY_STRENGTH: f64 = 0.6;
/// The crosses on more tracks than this would hide the bars.
const MOST_REFUSALS_DRAWN: usize = 6;

impl Diagram<'_> {
    /// Draws the attempt and its outcome. The rows must be tracks, and the destination must still
    /// stand in a row of its own.
    pub(super) fn draw_tried_chain(&self, tried: ChainAttempt, layers: &mut Layers) {
        let ChainAttempt {
            destination,
            pseudochain,
            chain,
            fits,
        } = tried;
        let earlier = &self.step_state.method_state.pseudochains[..pseudochain];
        let row = earlier
            .iter()
            .map(|whole| whole.chains.len())
            .sum::<usize>()
            + chain;
        let y = self.rows.axis.middle(row);
        let colour = self.canvas.theme.verdict_colour(fits);
        let first_x = self.x(self.train.first(destination));
        let (last_x, own_y) = self.centre_of(self.train.last(destination));
        let half_height = self.bar_height() / 2.0 + 3.0;

        let way_up = [(last_x, own_y - half_height), (last_x, y + half_height)];
        layers
            .under
            .extend([self.row_band(row), arrow(&way_up, colour, 2.0)]);
        let width = last_x - first_x + self.car_width() + 6.0;
        let middle = (f64::midpoint(first_x, last_x), y);
        let outline = Node::centred_rect(middle, width, 2.0 * half_height).rounded(FRAME_CORNER);
        layers.over.extend([
            self.pale_copy(destination, y),
            outline.stroke(colour, 2.5).dashed(5.0, 3.0),
        ]);

        let name = self.styles.label(destination);
        let mut verdict_at = (last_x + self.car_width() / 2.0 + 4.0, y - half_height);
        // A highlighted triple is the one at the chain's end that the destination would spoil.
        let note = match (fits, self.step_state.highlights.triple) {
            (None, _) => {
                let track = self.step_state.run.row_name(Track::at(row));
                msg!(note_trial, name, track)
            }
            (Some(_), Some(triple)) => {
                let split = self.styles.label(triple.b);
                if let Err(Unsplittable::Blocked(car)) = triple.check(self.train) {
                    layers.over.push(self.ring(car, colour));
                    verdict_at = self.top_right_of(car);
                    msg!(note_trial_blocked, name, split, car)
                } else {
                    msg!(note_trial_between, name, split)
                }
            }
            (Some(_), None) => msg!(note_overlap),
        };
        let verdict = self.canvas.verdict(verdict_at, self.verdict_radius(), fits);
        layers.over.push(verdict);
        layers.note(last_x, note, colour);
    }

    /// Shows that `destination` takes a new track. If the method has tried it on the few tracks
    /// above, each of those shows where it would have stood.
    pub(super) fn draw_new_track(&self, destination: Destination, layers: &mut Layers) {
        let theme = self.canvas.theme;
        let (first, last) = (self.train.first(destination), self.train.last(destination));
        let own_row = self.rows.row(self.train, first);
        let name = self.styles.label(destination);
        layers.under.push(self.row_band(own_row));
        let has_tried = matches!(
            self.step_state.run.narration(),
            Narration::Pseudochains | Narration::WholeDestinations
        );
        if !has_tried || !self.has_detailed_rows() || !(1..=MOST_REFUSALS_DRAWN).contains(&own_row)
        {
            return layers.note(self.x(first), msg!(note_opens, name), theme.ink);
        }
        let (from, to, height) = (self.x(first), self.x(last), self.bar_height() + 4.0);
        let width = to - from + self.car_width() + 4.0;
        for y in (0..own_row).map(|row| self.rows.axis.middle(row)) {
            let outline = Node::centred_rect((f64::midpoint(from, to), y), width, height);
            let corner = (to + self.car_width() / 2.0 + 2.0, y - height / 2.0 + 2.0);
            layers.over.extend([
                outline
                    .rounded(FRAME_CORNER)
                    .stroke(theme.bad, 2.0)
                    .dashed(5.0, 3.0),
                self.canvas
                    .cross(corner, self.verdict_radius().min(0.5 * height)),
            ]);
        }
        layers.note(from, msg!(note_opens_after_refusals, name), theme.ink);
    }

    /// Draws the destination's cars at the height `y`, if they are wide enough for badges.
    fn pale_copy(&self, destination: Destination, y: f64) -> Node {
        if !self.has_detailed_cars() {
            return Node::empty();
        }
        let canvas = self.canvas.at_strength(COPY_STRENGTH);
        let badge = |&car| self.car_badge(canvas, car, y, self.bar_height());
        Node::group(self.train.cars_of(destination).iter().map(badge))
    }
}
