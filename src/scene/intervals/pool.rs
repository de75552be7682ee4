//! Marks that show how GREEDY-PC finds Q and the list T.

use super::{Diagram, Layers};
use crate::model::{Car, Destination, Triple};
use crate::scene::svg::Node;

impl Diagram<'_> {
    /// Marks the clique's car, and a `later` car that is not chosen although it has as many
    /// intervals over it.
    pub(super) fn tied_car(&self, later: Car) -> Layers {
        let mut layers = Layers::default();
        for (car, is_chosen) in [(self.step_state.run.facts.clique.car, true), (later, false)] {
            let head = (self.x(car), self.top + self.verdict_radius());
            layers
                .under
                .extend([self.car_column(car), self.vertical_guide(self.x(car))]);
            layers.over.push(
                self.canvas
                    .verdict(head, self.verdict_radius(), Some(is_chosen)),
            );
        }
        layers
    }

    /// Shades the train behind the last car of `b` that comes before `a` ends. The first car of each
    /// other destination of Q gets a tick if it lies there, and otherwise a cross.
    pub(super) fn completions(&self, a: Destination, b: Destination) -> Layers {
        let (train, theme) = (self.train, self.canvas.theme);
        let mut layers = Layers::default();
        let (&[.., deciding], _) = train.cars_around(b, train.last(a)) else {
            return layers;
        };
        let from = self.x(deciding);
        let behind = Node::rect(
            from,
            self.top,
            (self.right - from).max(0.0),
            self.last_row_end() - self.top,
        );
        layers.under.extend([
            behind.fill(theme.good).tinted(0.14),
            self.vertical_guide(self.x(train.last(a))),
        ]);
        layers.over.push(self.ring(deciding, theme.ink));
        let others = self.step_state.run.facts.pool_members.iter();
        for &c in others.filter(|&&c| c != a && c != b && self.has_detailed_rows()) {
            let holds = Triple { a, b, c }.check(train).is_ok();
            let corner = self.top_right_of(train.first(c));
            layers.over.push(
                self.canvas
                    .verdict(corner, self.verdict_radius(), Some(holds)),
            );
        }
        layers
    }
}
