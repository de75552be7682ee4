//! A destination that tries a chain, drawn on that chain's track where its cars would stand.

use super::{Diagram, Layers};
use crate::model::{Destination, Track, Unsplittable};
use crate::scene::marks::arrow;
use crate::scene::svg::Node;
use crate::story::Trial;
use crate::words::msg;

const GHOSTLY: f64 = 0.6;

impl Diagram<'_> {
    /// For rows that are tracks, while the destination still stands in a row of its own.
    pub(super) fn draw_trial(&self, trial: Trial, layers: &mut Layers) {
        let Trial {
            destination,
            pseudochain,
            chain,
            fits,
        } = trial;
        let earlier = self.step_state.method_state.pseudochains[..pseudochain].iter();
        let row = earlier.map(|whole| whole.chains.len()).sum::<usize>() + chain;
        let (y, colour) = (
            self.rows.axis.middle(row),
            self.canvas.theme.of_verdict(fits),
        );
        let (first, last) = (self.train.first(destination), self.train.last(destination));
        let (x, own_y, reach) = (self.x(last), self.y(last), self.bar_height() / 2.0 + 3.0);
        let outline = Node::centred_rect(
            (f64::midpoint(self.x(first), x), y),
            x - self.x(first) + self.car_width() + 6.0,
            2.0 * reach,
        );
        layers.under.extend([
            self.row_band(row),
            arrow(&[(x, own_y - reach), (x, y + reach)], colour, 2.0),
        ]);
        layers.over.extend([
            self.ghost(destination, y),
            outline.rounded(5.0).stroke(colour, 2.5).dashed(5.0, 3.0),
        ]);

        let label = |k| self.styles.label(k);
        let (name, mut seal) = (
            label(destination),
            (x + self.car_width() / 2.0 + 4.0, y - reach),
        );
        let note = match (
            fits,
            self.step_state
                .highlights
                .triple
                .map(|triple| (triple.b, triple.check(self.train))),
        ) {
            (None, _) => msg!(
                note_trial,
                name,
                track = self.step_state.run.row_name(Track::at(row))
            ),
            (_, Some((split, Err(Unsplittable::Blocked(car))))) => {
                layers.over.push(self.ring(car, colour));
                seal = self.corner(car);
                msg!(note_trial_blocked, name, split = label(split), car)
            }
            (_, Some((split, _))) => msg!(note_trial_between, name, split = label(split)),
            (_, None) => msg!(note_overlap),
        };
        layers
            .over
            .push(self.canvas.verdict(seal, self.seal_radius(), fits));
        layers.note(x, note, colour);
    }

    /// Its cars in another row.
    fn ghost(&self, destination: Destination, y: f64) -> Node {
        let (canvas, size) = (
            self.canvas.at_strength(GHOSTLY),
            (self.car_width(), self.bar_height()),
        );
        let badge = |&car| canvas.badge(self.styles, destination, (self.x(car), y), size, 2.5);
        let has_badges = self.cars.pitch >= super::DETAILED;
        Node::group(
            self.train
                .cars_of(destination)
                .iter()
                .filter(|_| has_badges)
                .map(badge),
        )
    }

    pub(super) fn row_band(&self, row: usize) -> Node {
        let axis = self.rows.axis;
        Node::rect(self.left, axis.start(row), self.canvas.width, axis.pitch)
            .fill(self.canvas.theme.marker)
            .tinted(0.6)
    }
}
