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
    pub(super) fn laps(&self) -> Layers {
        let (axis, theme, tracks) = (self.rows.axis, self.canvas.theme, self.still.run.plan.tracks());
        let thread_width = (axis.pitch * 0.12).within(1.5, 7.0);
        let (mut thread, mut stretches, mut layers) =
            (Path::default(), Specks::new(self.looks), Layers::default());
        let mut returns = Specks::new(self.looks);
        let (left, right) = (self.left + 2.0, self.canvas.width - 8.0);
        let height = self.bar_height().min(axis.pitch * 0.62);
        let level = |lap: usize| {
            axis.middle(lap) + if axis.pitch < DETAILED { 0.0 } else { height * 0.5 + thread_width * 0.3 }
        };
        for lap in axis.sampled(2.0) {
            let (y, is_last) = (level(lap), lap + 1 == tracks.len());
            let back = [
                (right, y),
                (right, axis.start(lap + 1)),
                (left, axis.start(lap + 1)),
                (left, level(lap + 1)),
            ];
            let has_return = !is_last && axis.pitch >= 16.0;
            thread.polyline([(left, y), (right, y)]);
            if has_return {
                thread.polyline(back);
                let middle = f64::midpoint(left, right);
                layers.over.push(arrow(&[(middle + 9.0, back[1].1), (middle, back[1].1)], theme.line, 2.0));
            }
            for block in blocks(self.train, &tracks[lap]) {
                let (k, first, last) =
                    (self.train.destination_of(block[0]), block[0], block[block.len() - 1]);
                let (late, early) = self.still.run.tracks_of(k);
                let (goes_on, came_round) = (early.index() > lap, late.index() < lap);
                let from = if came_round { left } else { self.x(first) - self.car_width() / 2.0 };
                let to = if goes_on { right } else { self.x(last) + self.car_width() / 2.0 };
                let path = stretches.path(k, self.emphasis.of(k));
                path.polyline([(from, y), (to, y)]);
                if goes_on && has_return {
                    returns.path(k, self.emphasis.of(k)).polyline(back);
                }
            }
            if axis.pitch >= DETAILED {
                layers.rows.push(self.lap(&tracks[lap], axis.middle(lap) - thread_width * 0.7, height));
            }
        }
        let laps = tracks.len();
        let note = if self.still.run.pulls_back() { msg!(note_runs, laps) } else { msg!(note_laps, laps) };
        layers.under.extend([
            Node::from(thread).stroke(theme.line, 0.8),
            returns.into_lines(2.0),
            stretches.into_lines(thread_width),
        ]);
        layers.note(self.canvas.width / 2.0, note, theme.ink);
        layers
    }

    /// The cars that the lap collects, in colour, and between them those that it passes by.
    fn lap(&self, collected: &[Car], y: f64, height: f64) -> Node {
        let size = (self.car_width(), height);
        let is_roomy = self.cars.pitch >= DETAILED
            && self.cars.visible().len() * self.rows.axis.visible().len() <= MOST_PASSED;
        let (mut specks, mut parts) = (Specks::new(self.looks), Vec::new());
        if !is_roomy {
            for &car in collected.iter().filter(|car| self.cars.visible().contains(&car.index())) {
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
                parts.push(self.canvas_for(k).badge(self.looks, k, at, size, 2.5));
            } else if let Some(size) = label_size(self.looks.label(k), size, 2.5) {
                parts.push(Node::text(at, size * 0.85, self.looks.label(k)).fill(self.canvas.theme.line));
            }
        }
        Node::group(parts)
    }
}
