//! The table of the subset program, under its train: a box for each set of destinations, with the
//! earliest place at which that set can be complete. The train must have very few destinations.

use crate::hardness::worst_case::best_orders;
use crate::model::{Car, Destination, Train};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, Point};
use crate::scene::text::size_to_fit;
use crate::scene::track_rows::train_height;
use crate::story::StepState;
use crate::words::msg;

struct SetTable<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    /// The best order of each set. The index of a set has one bit for each member.
    orders: Vec<Vec<Destination>>,
    /// A column for each size of set.
    columns: Axis,
    rows: Axis,
}

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let (train, height) = (step_state.train(), train_height(canvas));
    let count = train.destination_count();
    let down = height + 2.0 * canvas.font_size()..canvas.above_footnote().height;
    let table = SetTable {
        step_state,
        canvas,
        orders: best_orders(train),
        columns: Axis::fixed(0.0..canvas.width, count + 1, f64::MAX),
        rows: Axis::fixed(down, count, f64::MAX),
    };
    let cars = Axis::fixed(8.0..canvas.width - 8.0, train.car_count(), f64::MAX);
    let car = |car: Car| {
        let (at, size) = (
            (cars.middle(car.index()), 4.0 + height / 2.0),
            (0.92 * cars.pitch, height),
        );
        let number_size = size_to_fit("00", 0.8 * cars.pitch, 0.85 * canvas.font_size());
        Node::group([
            canvas.badge(
                step_state.styles(),
                train.destination_of(car),
                at,
                size,
                2.5,
            ),
            canvas.caption(
                (at.0, 6.0 + height + 0.6 * number_size),
                number_size,
                &car.to_string(),
            ),
        ])
    };
    let mut parts = vec![Node::group(train.cars().map(car))];
    parts.extend(table.arrows(train));
    parts.extend((0..table.orders.len()).map(|set| table.entry(set)));
    parts
}

impl SetTable<'_> {
    fn box_size(&self) -> Point {
        let height = (0.84 * self.rows.pitch).min(4.2 * self.canvas.font_size());
        (0.76 * self.columns.pitch, height)
    }

    fn middle(&self, set: usize) -> Point {
        let size = set.count_ones();
        let alike = || (0..self.orders.len()).filter(|other| other.count_ones() == size);
        let row = alike().take_while(|&other| other < set).count() as f64;
        let from_middle = row - (alike().count() - 1) as f64 / 2.0;
        let middle_y = f64::midpoint(self.rows.start(0), self.rows.end());
        (
            self.columns.middle(size as usize),
            middle_y + from_middle * self.rows.pitch,
        )
    }

    /// Returns whether the best order of all destinations begins with this set.
    fn is_on_best_way(&self, set: usize) -> bool {
        self.orders[self.orders.len() - 1].starts_with(&self.orders[set])
    }

    fn arrows(&self, train: &Train) -> Vec<Node> {
        let (theme, half_box) = (self.canvas.theme, self.box_size().0 / 2.0);
        let mut arrows = Vec::new();
        for set in 0..self.orders.len() {
            let larger_sets = train.destinations().map(|k| set | 1 << k.index());
            for larger in larger_sets.filter(|&larger| larger != set) {
                let (from, to) = (self.middle(set), self.middle(larger));
                let way = [(from.0 + half_box, from.1), (to.0 - half_box, to.1)];
                arrows.push(if self.is_on_best_way(set) && self.is_on_best_way(larger) {
                    arrow(&way, theme.good, 3.0)
                } else {
                    arrow(&way, theme.line, 1.0)
                });
            }
        }
        arrows
    }

    fn entry(&self, set: usize) -> Node {
        let (canvas, order) = (self.canvas, &self.orders[set]);
        let ((x, y), (width, height)) = (self.middle(set), self.box_size());
        let frame = Node::centred_rect((x, y), width, height)
            .rounded(6.0)
            .fill(canvas.theme.paper);
        let mut parts = vec![if self.is_on_best_way(set) {
            frame.stroke(canvas.theme.good, 3.0)
        } else {
            frame.stroke(canvas.theme.line, 1.0)
        }];
        let laps = self.step_state.train().laps(order);
        let (place, text_y) = match laps.concat().pop() {
            Some(car) => (msg!(tag_done_at, lap = laps.len(), car), y + 0.27 * height),
            None => (msg!(tag_start), y),
        };
        let chip = (0.42 * height).min(width / 4.4);
        for (index, &k) in order.iter().enumerate() {
            let from_middle = index as f64 - (order.len() - 1) as f64 / 2.0;
            let at = (x + 1.35 * chip * from_middle, y - 0.19 * height);
            parts.push(canvas.chip(self.step_state.styles(), k, at, chip));
        }
        let text = place.to_string();
        let size = size_to_fit(&text, width - 2.0, canvas.font_size().min(0.36 * height));
        parts.push(canvas.heading((x, text_y), size, &text));
        Node::group(parts)
    }
}
