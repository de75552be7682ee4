//! The proof's sum, a row per destination: its stretch of the circle, unrolled, and the weight on it.

use super::{DETAILED, Diagram, Layers};
use crate::model::{Car, Destination};
use crate::scene::Within;
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, Path};
use crate::scene::text::{Taken, size_to_fit, tag_extent};
use crate::scene::theme::colours;
use crate::solve::bound::{HeaviestGap, Weighing};
use crate::words::msg;

/// Whether the point, 0 or a car's number, lies strictly inside the gap.
fn skips(gap: &HeaviestGap, point: usize) -> bool {
    let (after, before) = (gap.between.start, gap.between.end);
    if after < before {
        after < point && point < before
    } else {
        after < point || point < before
    }
}

impl Diagram<'_> {
    fn point_x(&self, point: usize) -> f64 {
        if point == 0 {
            self.cars.start(0) - self.canvas.type_size() * 0.7
        } else {
            self.cars.middle(point - 1)
        }
    }

    pub(super) fn ledger(&self, weights: &[u32]) -> Layers {
        let mut layers = Layers::default();
        let Some(weighing) = Weighing::new(self.train, weights) else {
            return layers;
        };
        let (theme, size, axis) = (self.canvas.theme, self.canvas.type_size(), self.rows.axis);
        let is_shown = |&(point, &weight): &(usize, &u32)| {
            weight > 0 && (self.left..self.right).contains(&self.point_x(point))
        };
        let weighted: Vec<_> = weights
            .iter()
            .enumerate()
            .filter(is_shown)
            .map(|(point, &weight)| (point, weight))
            .collect();
        let (head_y, mut taken) = (self.top - 0.75 * size - 3.0, Taken::default());
        for &(point, weight) in &weighted {
            let (at, text) = ((self.point_x(point), head_y), weight.to_string());
            layers
                .under
                .push(self.column(at.0, self.cars.pitch.within(3.0, 1.3 * size)));
            layers.margins.extend(
                taken
                    .claim(at, tag_extent(&text, size))
                    .then(|| self.canvas.heading(at, size, &text)),
            );
        }
        let heading = msg!(heading_weight).to_string();
        layers.margins.push(
            self.canvas
                .caption(
                    (4.0, head_y),
                    size_to_fit(&heading, self.left - 6.0, size),
                    &heading,
                )
                .left_aligned(),
        );

        let (gap_x, passed_x) = (self.right + 1.7 * size, self.right + 4.3 * size);
        layers.margins.push(
            Node::rect(
                self.right + 0.8 * size,
                self.top,
                6.0 * size,
                self.bottom - self.top,
            )
            .fill(theme.paper),
        );
        layers.margins.extend([
            self.canvas.caption((gap_x, head_y), size, "g"),
            self.canvas.heading((passed_x, head_y), size, "W − g"),
        ]);
        for k in axis.sampled(3.0).map(Destination::at) {
            let stretch = self.stretch(k, &weighing.heaviest[k.index()], &weighted);
            layers.rows.push(stretch.of(k).opacity(self.emphasis.of(k)));
        }
        // Among thin rows, the figures are those of the rows that are lit, and of as many others as fit.
        let (figure_size, mut taken) = ((axis.pitch * 0.82).within(11.0, size), Taken::default());
        let singled_out = self
            .step_state
            .highlights
            .lit
            .iter()
            .copied()
            .filter(|&k| self.is_singled_out(k));
        for k in singled_out.chain(axis.sampled(12.0).map(Destination::at)) {
            let (gap, y) = (weighing.heaviest[k.index()].weight, axis.middle(k.index()));
            if self.is_in_rows(y) && taken.claim((0.0, y), (1.0, figure_size)) {
                let skipped = self
                    .canvas
                    .caption((gap_x, y), figure_size, &gap.to_string());
                let passed = self.canvas.heading(
                    (passed_x, y),
                    figure_size,
                    &(weighing.total - gap).to_string(),
                );
                layers
                    .margins
                    .push(Node::group([skipped, passed]).tinted(self.emphasis.of(k).max(0.5)));
            }
        }
        let rule_y = self.last_row_end();
        layers.margins.push(
            Node::line(
                (passed_x - 1.3 * size, rule_y),
                (passed_x + 1.3 * size, rule_y),
            )
            .stroke(theme.ink, 1.5),
        );
        let sum = msg!(
            note_ledger,
            total = weighing.total,
            needed = weighing.needed()
        );
        layers.note(self.canvas.width, sum, theme.ink);
        layers
    }

    /// Solid where the destination must go, and dotted along the gap that it skips. A stretch that
    /// runs through the joint leaves on the right and comes back on the left.
    fn stretch(&self, k: Destination, gap: &HeaviestGap, weighted: &[(usize, u32)]) -> Node {
        let (theme, fill, y) = (
            self.canvas.theme,
            colours(self.styles, k).0,
            self.rows.axis.middle(k.index()),
        );
        let height = self.bar_height().min(self.rows.axis.pitch);
        let (left, right, thickness) = (
            self.left,
            self.right + 0.7 * self.canvas.type_size(),
            (height * 0.3).within(1.5, 7.0),
        );
        let (end, start) = (
            self.point_x(gap.between.start),
            self.point_x(gap.between.end),
        );
        let mut parts = vec![
            Node::line((left, y), (right, y))
                .stroke(theme.line, 1.0)
                .dashed(2.0, 4.0),
        ];
        if gap.between.start < gap.between.end {
            parts.push(arrow(
                &[(start.min(right - 9.0), y), (right, y)],
                fill,
                thickness.min(4.0),
            ));
            parts.push(Node::line((left, y), (end, y)).stroke(fill, thickness));
            parts
                .push(Node::line((start, y), (start.max(right - 12.0), y)).stroke(fill, thickness));
        } else {
            parts.push(Node::line((start, y), (end, y)).stroke(fill, thickness));
        }
        let (mut cars, width) = (Path::default(), self.car_width().within(2.0, 0.9 * height));
        for &car in self
            .train
            .cars_of(k)
            .iter()
            .filter(|car: &&Car| self.cars.visible().contains(&car.index()))
        {
            cars.rect(
                self.x(car) - width / 2.0,
                y - height * 0.4,
                width,
                height * 0.8,
            );
        }
        parts.push(Node::from(cars).fill(fill).stroke(theme.ink, 0.5));
        let radius = (height * 0.42)
            .min(0.7 * self.canvas.type_size())
            .min(self.cars.pitch.max(8.0) * 0.55);
        let mut taken = Taken::default();
        for &(point, weight) in weighted
            .iter()
            .filter(|&&(point, _)| height >= DETAILED && !skips(gap, point))
        {
            let (at, text) = ((self.point_x(point), y), weight.to_string());
            let size = size_to_fit(&text, 1.7 * radius, 1.5 * radius);
            parts.push(
                Node::circle(at, radius)
                    .fill(theme.ink)
                    .stroke(theme.paper, 1.0),
            );
            if size >= DETAILED && taken.claim(at, (1.7 * radius, 1.0)) {
                parts.push(Node::text(at, size, &text).fill(theme.paper).bold());
            }
        }
        Node::group(parts)
    }
}
