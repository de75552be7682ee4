//! The sum in a proof by weights, as a table with a row per destination.
//!
//! The columns are the points of the circle: the joint, which is point 0, and then the cars. All
//! weights add up to W. A destination can skip only one gap between its cars, and its heaviest gap
//! weighs g. So it must cross at least W − g. Its row shows that stretch, and the two figures.

use super::{Diagram, Layers, SMALLEST_DETAILED};
use crate::model::Destination;
use crate::scene::Within;
use crate::scene::marks::{FADED_TEXT, arrow};
use crate::scene::svg::{Node, Path};
use crate::scene::text::{SMALLEST_TEXT, TakenSpace, size_to_fit, tag_extent};
use crate::scene::theme::colours;
use crate::solve::bound::{HeaviestGap, Weighing};
use crate::words::msg;

/// Thinner rows cannot be told apart, so only some of them are drawn.
const THINNEST_ROW: f64 = 3.0;
/// The room that a row's figures need. Of thinner rows, only some get their figures.
const FIGURE_SPACING: f64 = 12.0;

/// A point of the circle whose weight is not 0.
#[derive(Clone, Copy)]
struct WeightedPoint {
    /// 0 for the joint, or a car's number.
    point: usize,
    weight: u32,
}

/// Returns whether the point, which is 0 or a car's number, lies strictly inside the gap.
fn skips(gap: &HeaviestGap, point: usize) -> bool {
    let (after, before) = (gap.between.start, gap.between.end);
    if after < before {
        after < point && point < before
    } else {
        after < point || point < before
    }
}

impl Diagram<'_> {
    pub(super) fn weight_table(&self, weights: &[u32]) -> Layers {
        let mut layers = Layers::default();
        let Some(weighing) = Weighing::new(self.train, weights) else {
            return layers;
        };
        let mut weighted = Vec::new();
        for (point, &weight) in weights.iter().enumerate() {
            if weight > 0 && self.is_in_columns(self.point_x(point)) {
                weighted.push(WeightedPoint { point, weight });
            }
        }
        self.draw_weighted_columns(&weighted, &mut layers);
        for k in self.rows.axis.sampled(THINNEST_ROW).map(Destination::at) {
            let row = self.weight_row(k, &weighing.heaviest[k.index()], &weighted);
            layers
                .rows
                .push(row.for_destination(k).opacity(self.emphasis.of(k)));
        }
        layers.margins.extend(self.figure_columns(&weighing));
        let sum = msg!(
            note_ledger,
            total = weighing.total,
            needed = weighing.needed()
        );
        layers.note(self.canvas.width, sum, self.canvas.theme.ink);
        layers
    }

    /// Returns the middle of a point's column. The joint's column is left of the first car.
    fn point_x(&self, point: usize) -> f64 {
        if point == 0 {
            self.cars.start(0) - self.canvas.font_size() * 0.7
        } else {
            self.cars.middle(point - 1)
        }
    }

    /// Returns the middle of the line of weights, between the train and the rows.
    fn weights_y(&self) -> f64 {
        self.top - 0.75 * self.canvas.font_size() - 3.0
    }

    /// Highlights the column of each weighted point, and writes its weight above it.
    fn draw_weighted_columns(&self, weighted: &[WeightedPoint], layers: &mut Layers) {
        let (size, y) = (self.canvas.font_size(), self.weights_y());
        let band_width = self.cars.pitch.within(3.0, 1.3 * size);
        let mut taken = TakenSpace::default();
        for &WeightedPoint { point, weight } in weighted {
            let (x, text) = (self.point_x(point), weight.to_string());
            layers.under.push(self.column_band(x, band_width));
            if taken.claim((x, y), tag_extent(&text, size)) {
                layers
                    .margins
                    .push(self.canvas.heading((x, y), size, &text));
            }
        }
        let heading = msg!(heading_weight).to_string();
        let heading_size = size_to_fit(&heading, self.left - 6.0, size);
        let heading = self.canvas.caption((4.0, y), heading_size, &heading);
        layers.margins.push(heading.left_aligned());
    }

    /// Draws the columns g and W − g on the right, with a line under the second as under a sum.
    fn figure_columns(&self, weighing: &Weighing) -> Vec<Node> {
        let (canvas, size, axis) = (self.canvas, self.canvas.font_size(), self.rows.axis);
        let (skipped_x, crossed_x) = (self.right + 1.7 * size, self.right + 4.3 * size);
        let height = self.bottom - self.top;
        let blank = Node::rect(self.right + 0.8 * size, self.top, 6.0 * size, height);
        let mut parts = vec![
            blank.fill(canvas.theme.paper).backdrop(),
            canvas.caption((skipped_x, self.weights_y()), size, "g"),
            canvas.heading((crossed_x, self.weights_y()), size, "W − g"),
        ];

        // Among thin rows, the lit ones get their figures first, and then as many others as fit.
        let lit = self.step_state.highlights.lit.iter().copied();
        let singled_out = lit.filter(|&k| self.is_singled_out(k));
        let others = axis.sampled(FIGURE_SPACING).map(Destination::at);
        let figure_size = (axis.pitch * 0.82).within(11.0, size);
        let mut taken = TakenSpace::default();
        for k in singled_out.chain(others) {
            let y = axis.middle(k.index());
            if self.is_in_rows(y) && taken.claim_line(y, figure_size) {
                let skipped = weighing.heaviest[k.index()].weight;
                let crossed = weighing.total - skipped;
                let figures = Node::group([
                    canvas.caption((skipped_x, y), figure_size, &skipped.to_string()),
                    canvas.heading((crossed_x, y), figure_size, &crossed.to_string()),
                ]);
                parts.push(figures.tinted(self.emphasis.of(k).max(FADED_TEXT)));
            }
        }
        let (y, reach) = (self.last_row_end(), 1.3 * size);
        let sum_line = Node::line((crossed_x - reach, y), (crossed_x + reach, y));
        parts.push(sum_line.stroke(canvas.theme.ink, 1.5));
        parts
    }

    /// Draws a destination's row: its stretch, its cars, and a disc for each weight that it
    /// crosses.
    fn weight_row(&self, k: Destination, gap: &HeaviestGap, weighted: &[WeightedPoint]) -> Node {
        let (theme, fill) = (self.canvas.theme, colours(self.styles, k).0);
        let y = self.rows.axis.middle(k.index());
        let height = self.bar_height().min(self.rows.axis.pitch);
        let mut parts = self.stretch(gap, y, (height * 0.3).within(1.5, 7.0), fill);

        let width = self.car_width().within(2.0, 0.9 * height);
        let mut cars = Path::default();
        for car in self.in_view(self.train.cars_of(k)) {
            cars.rect(
                self.x(car) - width / 2.0,
                y - height * 0.4,
                width,
                height * 0.8,
            );
        }
        parts.push(Node::from(cars).fill(fill).stroke(theme.ink, 0.5));
        if height < SMALLEST_DETAILED {
            return Node::group(parts);
        }

        let radius = (height * 0.42)
            .min(0.7 * self.canvas.font_size())
            .min(self.cars.pitch.max(8.0) * 0.55);
        let text_room = 1.7 * radius;
        let mut taken = TakenSpace::default();
        for crossed in weighted
            .iter()
            .filter(|weighted| !skips(gap, weighted.point))
        {
            let (at, text) = ((self.point_x(crossed.point), y), crossed.weight.to_string());
            parts.push(
                Node::circle(at, radius)
                    .fill(theme.ink)
                    .stroke(theme.paper, 1.0),
            );
            let size = size_to_fit(&text, text_room, 1.5 * radius);
            if size >= SMALLEST_TEXT && taken.claim(at, (text_room, 1.0)) {
                parts.push(Node::text(at, size, &text).fill(theme.paper).bold());
            }
        }
        Node::group(parts)
    }

    /// Draws a line that is solid where a destination must go, and dotted along the gap it skips.
    fn stretch(&self, gap: &HeaviestGap, y: f64, thickness: f64, colour: &str) -> Vec<Node> {
        let (left, right) = (self.left, self.right + 0.7 * self.canvas.font_size());
        let solid = |from, to| Node::line((from, y), (to, y)).stroke(colour, thickness);
        // The stretch starts where the gap ends, and ends where the gap starts.
        let start = self.point_x(gap.between.end);
        let end = self.point_x(gap.between.start);
        let dotted = Node::line((left, y), (right, y))
            .stroke(self.canvas.theme.line, 1.0)
            .dashed(2.0, 4.0);
        let crosses_joint = gap.between.start < gap.between.end;
        if !crosses_joint {
            return vec![dotted, solid(start, end)];
        }
        // The stretch leaves on the right and comes back on the left.
        let way_out = [(start.min(right - 9.0), y), (right, y)];
        vec![
            dotted,
            arrow(&way_out, colour, thickness.min(4.0)),
            solid(left, end),
            solid(start, start.max(right - 12.0)),
        ]
    }
}
