//! The paper's Figure 1: the train written out once per track. One line runs through all the laps,
//! and along it each destination in turn collects its cars.

use super::{CAR_CORNER, Diagram, FRAME_CORNER, Layers};
use crate::model::{Car, blocks};
use crate::scene::Within;
use crate::scene::marks::{Specks, arrow, label_size};
use crate::scene::svg::{Node, Path, Point};
use crate::words::msg;

/// If the laps in view cross more cars than this, only the collected cars are drawn, as specks.
/// That limits the number of elements.
const MOST_DRAWN_CARS: usize = 700;
/// Thinner laps cannot be told apart, so only some of them are drawn.
const THINNEST_LAP: f64 = 2.0;
/// Between thinner laps, there is no room for the line that leads back to the next lap's start.
const THINNEST_WITH_WAY_BACK: f64 = 16.0;

impl Diagram<'_> {
    /// Returns the width of the coloured stretches of the laps' line.
    pub(super) fn stretch_width(&self) -> f64 {
        (self.rows.axis.pitch * 0.12).within(1.5, 7.0)
    }

    fn lap_car_height(&self) -> f64 {
        self.bar_height().min(self.rows.axis.pitch * 0.62)
    }

    /// Returns the middle of a lap's cars. They stand a little high, to leave room for the line.
    fn lap_cars_y(&self, lap: usize) -> f64 {
        self.rows.axis.middle(lap) - self.stretch_width() * 0.7
    }

    /// Returns the y of a lap's line, which runs under its cars if those are drawn.
    pub(super) fn lap_line_y(&self, lap: usize) -> f64 {
        let below_middle = if self.has_detailed_rows() {
            self.lap_car_height() * 0.5 + self.stretch_width() * 0.3
        } else {
            0.0
        };
        self.rows.axis.middle(lap) + below_middle
    }

    /// Returns the x of the left end and of the right end of each lap's line.
    fn lap_line_ends(&self) -> (f64, f64) {
        (
            self.left + 2.0,
            self.right + self.canvas.font_size() * 1.5 - 8.0,
        )
    }

    /// Returns the corners of the line from the end of `lap` to the start of the next, if there is
    /// a next lap and room between the two.
    fn way_back(&self, lap: usize) -> Option<[Point; 4]> {
        let (left, right) = self.lap_line_ends();
        let between_rows = self.rows.axis.start(lap + 1);
        let is_last = lap + 1 == self.rows.count;
        (!is_last && self.rows.axis.pitch >= THINNEST_WITH_WAY_BACK).then(|| {
            [
                (right, self.lap_line_y(lap)),
                (right, between_rows),
                (left, between_rows),
                (left, self.lap_line_y(lap + 1)),
            ]
        })
    }

    /// Draws the laps, given the cars that each collects. Any further rows stay empty.
    pub(super) fn laps(&self, laps: &[Vec<Car>]) -> Layers {
        let theme = self.canvas.theme;
        let (left, right) = self.lap_line_ends();
        let half_car = self.car_width() / 2.0;
        let collected = |lap: usize| laps.get(lap).map_or(&[][..], Vec::as_slice);
        let destination_of = |car: Option<&Car>| car.map(|&car| self.train.destination_of(car));
        let mut layers = Layers::default();
        let mut line = Path::default();
        let mut stretches = Specks::new(self.styles);
        let mut coloured_ways_back = Specks::new(self.styles);
        for lap in self.rows.axis.sampled(THINNEST_LAP) {
            let (y, way_back) = (self.lap_line_y(lap), self.way_back(lap));
            line.polyline([(left, y), (right, y)]);
            if let Some(corners) = way_back {
                line.polyline(corners);
                let (x, y) = (f64::midpoint(left, right), corners[1].1);
                layers
                    .over
                    .push(arrow(&[(x + 9.0, y), (x, y)], theme.line, 2.0));
            }
            // A destination's stretch is coloured from its first car to its last. The stretch of a
            // split destination runs on from one lap into the next.
            for block in blocks(self.train, collected(lap)) {
                let (first, last) = (block[0], block[block.len() - 1]);
                let k = self.train.destination_of(first);
                let began_earlier = lap > 0 && destination_of(collected(lap - 1).last()) == Some(k);
                let goes_on = destination_of(collected(lap + 1).first()) == Some(k);
                let from = if began_earlier {
                    left
                } else {
                    self.x(first) - half_car
                };
                let to = if goes_on {
                    right
                } else {
                    self.x(last) + half_car
                };
                let strength = self.emphasis.of(k);
                stretches.path(k, strength).polyline([(from, y), (to, y)]);
                if goes_on && let Some(corners) = way_back {
                    coloured_ways_back.path(k, strength).polyline(corners);
                }
            }
            if self.has_detailed_rows() {
                layers
                    .rows
                    .push(self.lap_cars(collected(lap), self.lap_cars_y(lap)));
            }
        }
        layers.under.extend([
            Node::from(line).stroke(theme.line, 0.8),
            coloured_ways_back.into_lines(2.0),
            stretches.into_lines(self.stretch_width()),
        ]);
        let note = if self.step_state.run.pulls_back() {
            msg!(note_runs, laps = laps.len())
        } else {
            msg!(note_laps, laps = laps.len())
        };
        layers.note(self.canvas.width / 2.0, note, theme.ink);
        layers
    }

    /// Draws the plan's laps, with the last one crossed out.
    pub(super) fn without_last_lap(&self) -> Layers {
        let mut layers = self.laps(self.step_state.run.plan.tracks());
        let (bad, axis, last) = (self.canvas.theme.bad, self.rows.axis, self.rows.count - 1);
        let frame = Node::rect(
            self.left,
            axis.start(last),
            self.right - self.left,
            axis.pitch,
        );
        layers.over.push(
            frame
                .rounded(FRAME_CORNER)
                .stroke(bad, 2.5)
                .dashed(6.0, 4.0),
        );
        let cross = self
            .canvas
            .cross((self.right, axis.middle(last)), self.verdict_radius());
        layers.margins.push(cross);
        let note = msg!(note_no_order_fits, laps = last);
        layers.note(self.canvas.width / 2.0, note, bad);
        layers
    }

    /// Draws the plan's laps, and marks each of `cars` on the lap that crossed it without
    /// collecting it. An arrow leads from there to the next lap, which collects it.
    pub(super) fn missed_cars(&self, cars: &[Car]) -> Layers {
        let mut layers = self.laps(self.step_state.run.plan.tracks());
        let bad = self.canvas.theme.bad;
        let (width, height) = (self.car_width(), self.lap_car_height());
        for &car in cars {
            let lap = self.step_state.run.track_of[car.index()].index();
            let x = self.x(car);
            let missed_y = self.lap_cars_y(lap.saturating_sub(1));
            let collected_y = self.lap_cars_y(lap);
            let frame = Node::centred_rect((x, missed_y), width, height).rounded(4.0);
            let way_down = [
                (x, missed_y + height / 2.0),
                (x, collected_y - height / 2.0),
            ];
            let corner = (x + width / 2.0, missed_y - height / 2.0);
            layers.over.extend([
                frame.stroke(bad, 2.5).dashed(5.0, 3.0),
                arrow(&way_down, bad, 2.5),
                self.canvas.cross(corner, self.verdict_radius()),
            ]);
        }
        layers
    }

    /// Draws the cars of one lap. The collected cars are in colour, and the others are grey labels.
    fn lap_cars(&self, collected: &[Car], y: f64) -> Node {
        let (width, height) = (self.car_width(), self.lap_car_height());
        let crossed_in_view = self.cars.visible().len() * self.rows.axis.visible().len();
        if !self.has_detailed_cars() || crossed_in_view > MOST_DRAWN_CARS {
            let mut specks = Specks::new(self.styles);
            for car in self.in_view(collected) {
                let k = self.train.destination_of(car);
                let path = specks.path(k, self.emphasis.of(k));
                path.rect(
                    self.x(car) - width / 2.0,
                    y - height / 2.0,
                    width.max(2.0),
                    height,
                );
            }
            return specks.into_node();
        }
        let mut parts = Vec::new();
        for car in self.cars.visible().map(Car::at) {
            let k = self.train.destination_of(car);
            let label = self.styles.label(k);
            if collected.binary_search(&car).is_ok() {
                parts.push(self.car_badge(self.canvas_for(k), car, y, height));
            } else if let Some(size) = label_size(label, (width, height), CAR_CORNER) {
                let text = Node::text((self.x(car), y), size * 0.85, label);
                parts.push(text.fill(self.canvas.theme.line));
            }
        }
        Node::group(parts)
    }
}
