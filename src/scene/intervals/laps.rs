//! The paper's Figure 1: the train written out once per track. One thread runs through all the laps,
//! and along it each destination collects its cars in turn.

use super::{DETAILED, Diagram, Layers};
use crate::model::{Car, blocks};
use crate::scene::Within;
use crate::scene::marks::{Specks, arrow, label_size};
use crate::scene::svg::{Node, Path};
use crate::words::msg;

/// With more cars in view than this, those that a lap passes by are left out.
const MOST_PASSED: usize = 700;

impl Diagram<'_> {
    pub(super) fn thread_width(&self) -> f64 {
        (self.rows.axis.pitch * 0.12).within(1.5, 7.0)
    }

    pub(super) fn lap_car_height(&self) -> f64 {
        self.bar_height().min(self.rows.axis.pitch * 0.62)
    }

    /// The height at which the thread runs along a lap, under its cars.
    pub(super) fn level(&self, lap: usize) -> f64 {
        let axis = self.rows.axis;
        axis.middle(lap)
            + if axis.pitch < DETAILED {
                0.0
            } else {
                self.lap_car_height() * 0.5 + self.thread_width() * 0.3
            }
    }

    /// `laps` has the cars that each collects. Any further rows stay empty.
    pub(super) fn laps(&self, laps: &[Vec<Car>]) -> Layers {
        let (axis, theme) = (self.rows.axis, self.canvas.theme);
        let (thread_width, height) = (self.thread_width(), self.lap_car_height());
        let collected = |lap: usize| laps.get(lap).map_or(&[][..], Vec::as_slice);
        let is_for =
            |car: Option<&Car>, k| car.is_some_and(|&car| self.train.destination_of(car) == k);
        let (mut thread, mut stretches, mut layers) =
            (Path::default(), Specks::new(self.styles), Layers::default());
        let mut returns = Specks::new(self.styles);
        let (left, right) = (
            self.left + 2.0,
            self.right + self.canvas.type_size() * 1.5 - 8.0,
        );
        for lap in axis.sampled(2.0) {
            let (y, is_last) = (self.level(lap), lap + 1 == self.rows.count);
            let back = [
                (right, y),
                (right, axis.start(lap + 1)),
                (left, axis.start(lap + 1)),
                (left, self.level(lap + 1)),
            ];
            let has_return = !is_last && axis.pitch >= 16.0;
            thread.polyline([(left, y), (right, y)]);
            if has_return {
                thread.polyline(back);
                let middle = f64::midpoint(left, right);
                layers.over.push(arrow(
                    &[(middle + 9.0, back[1].1), (middle, back[1].1)],
                    theme.line,
                    2.0,
                ));
            }
            for block in blocks(self.train, collected(lap)) {
                let (k, first, last) = (
                    self.train.destination_of(block[0]),
                    block[0],
                    block[block.len() - 1],
                );
                let goes_on = is_for(collected(lap + 1).first(), k);
                let came_round = lap > 0 && is_for(collected(lap - 1).last(), k);
                let from = if came_round {
                    left
                } else {
                    self.x(first) - self.car_width() / 2.0
                };
                let to = if goes_on {
                    right
                } else {
                    self.x(last) + self.car_width() / 2.0
                };
                let path = stretches.path(k, self.emphasis.of(k));
                path.polyline([(from, y), (to, y)]);
                if goes_on && has_return {
                    returns.path(k, self.emphasis.of(k)).polyline(back);
                }
            }
            if axis.pitch >= DETAILED {
                layers.rows.push(self.lap(
                    collected(lap),
                    axis.middle(lap) - thread_width * 0.7,
                    height,
                ));
            }
        }
        let laps = laps.len();
        let note = if self.step_state.run.pulls_back() {
            msg!(note_runs, laps)
        } else {
            msg!(note_laps, laps)
        };
        layers.under.extend([
            Node::from(thread).stroke(theme.line, 0.8),
            returns.into_lines(2.0),
            stretches.into_lines(thread_width),
        ]);
        layers.note(self.canvas.width / 2.0, note, theme.ink);
        layers
    }

    /// The plan's laps, with the last one struck out.
    pub(super) fn without_last_lap(&self) -> Layers {
        let (mut layers, bad) = (
            self.laps(self.step_state.run.plan.tracks()),
            self.canvas.theme.bad,
        );
        let (axis, last) = (self.rows.axis, self.rows.count - 1);
        let frame = Node::rect(
            self.left,
            axis.start(last),
            self.right - self.left,
            axis.pitch,
        )
        .rounded(5.0);
        layers.over.push(frame.stroke(bad, 2.5).dashed(6.0, 4.0));
        layers.margins.push(
            self.canvas
                .cross((self.right, axis.middle(last)), self.seal_radius()),
        );
        layers.note(
            self.canvas.width / 2.0,
            msg!(note_no_order_fits, laps = last),
            bad,
        );
        layers
    }

    /// The plan's laps, and an arrow from where each of `cars` was passed by to where it is collected.
    pub(super) fn gone_by(&self, cars: &[Car]) -> Layers {
        let (mut layers, bad) = (
            self.laps(self.step_state.run.plan.tracks()),
            self.canvas.theme.bad,
        );
        for &car in cars {
            let (lap, x, height) = (
                self.step_state.run.track_of[car.index()].index(),
                self.x(car),
                self.lap_car_height(),
            );
            let [passed, collected] = [lap.saturating_sub(1), lap]
                .map(|lap| self.rows.axis.middle(lap) - self.thread_width() * 0.7);
            layers.over.extend([
                Node::centred_rect((x, passed), self.car_width(), height)
                    .rounded(4.0)
                    .stroke(bad, 2.5)
                    .dashed(5.0, 3.0),
                arrow(
                    &[(x, passed + height / 2.0), (x, collected - height / 2.0)],
                    bad,
                    2.5,
                ),
                self.canvas.cross(
                    (x + self.car_width() / 2.0, passed - height / 2.0),
                    self.seal_radius(),
                ),
            ]);
        }
        layers
    }

    /// The cars that the lap collects, in colour, and between them those that it passes by.
    fn lap(&self, collected: &[Car], y: f64, height: f64) -> Node {
        let size = (self.car_width(), height);
        let is_roomy = self.cars.pitch >= DETAILED
            && self.cars.visible().len() * self.rows.axis.visible().len() <= MOST_PASSED;
        let (mut specks, mut parts) = (Specks::new(self.styles), Vec::new());
        if !is_roomy {
            for &car in collected
                .iter()
                .filter(|car| self.cars.visible().contains(&car.index()))
            {
                let k = self.train.destination_of(car);
                specks.path(k, self.emphasis.of(k)).rect(
                    self.x(car) - size.0 / 2.0,
                    y - height / 2.0,
                    size.0.max(2.0),
                    height,
                );
            }
            return specks.into_node();
        }
        for car in self.cars.visible().map(Car::at) {
            let (k, at) = (self.train.destination_of(car), (self.x(car), y));
            if collected.binary_search(&car).is_ok() {
                parts.push(self.canvas_for(k).badge(self.styles, k, at, size, 2.5));
            } else if let Some(size) = label_size(self.styles.label(k), size, 2.5) {
                parts.push(
                    Node::text(at, size * 0.85, self.styles.label(k)).fill(self.canvas.theme.line),
                );
            }
        }
        Node::group(parts)
    }
}
