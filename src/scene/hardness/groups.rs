//! A puzzle's train, drawn to the scale of its shelves. The shelves lie end to end along the top,
//! and the train stands at the bottom. Between them, each plank has a row with its own cars, and
//! with its outline wherever it leaves a gap.

use std::ops::Range;

use super::marks::{Stretch, plank_colours};
use crate::hardness::{Plank, Puzzle};
use crate::model::Car;
use crate::scene::canvas::Axis;
use crate::scene::marks::{FADED, Specks};
use crate::scene::svg::{Node, Path};
use crate::scene::{Canvas, Within};
use crate::story::StepState;
use crate::words::msg;

const WIDEST_CAR: f64 = 34.0;
const TALLEST_CAR: f64 = 36.0;
const TALLEST_ROW: f64 = 80.0;
/// Narrower cars are drawn without an outline or a label.
const NARROWEST_BADGE: f64 = 6.0;

pub(super) struct PuzzleDiagram<'a> {
    step_state: &'a StepState,
    puzzle: &'a Puzzle,
    canvas: Canvas,
    /// A cell for each unit of length.
    units: Axis,
    /// A row for each plank, and a last one for the train.
    rows: Axis,
    /// The y of the upper edge of the shelves.
    pub shelf_top: f64,
    car_width: f64,
    /// The position, the plank and the x of each car.
    cars: Vec<(usize, Plank, f64)>,
}

pub(super) fn draw(
    step_state: &StepState,
    puzzle: &Puzzle,
    position: usize,
    canvas: Canvas,
) -> Vec<Node> {
    let diagram = PuzzleDiagram::new(step_state, puzzle, 3.0, canvas);
    let is_whole = !puzzle.positions().contains(&position);
    let mut parts = diagram.ground();
    if !is_whole {
        parts.push(diagram.column_band(position));
    }
    parts.push(diagram.gaps(position == 0));
    parts.push(diagram.dots_after(position));
    parts.push(diagram.cars_up_to(position, |_| 1.0));
    let left_out = puzzle
        .planks()
        .filter(|plank| !is_whole && !puzzle.group(position).contains(plank));
    parts.extend(left_out.map(|plank| diagram.missing_car(plank, position)));
    parts
}

impl<'a> PuzzleDiagram<'a> {
    pub fn new(
        step_state: &'a StepState,
        puzzle: &'a Puzzle,
        shelf_top: f64,
        canvas: Canvas,
    ) -> Self {
        let size = canvas.font_size();
        let units = Axis::fixed(3.2 * size..canvas.width - size, puzzle.total(), f64::MAX);
        let planks = puzzle.planks().count();
        let down = shelf_top + 1.9 * size..canvas.above_footnote().height;
        let car_width = (0.86 * units.pitch / planks as f64).min(WIDEST_CAR);
        let mut cars = Vec::new();
        for position in puzzle.positions() {
            let group = puzzle.group(position);
            let first_x = units.start(position) - car_width * (group.len() as f64 - 1.0) / 2.0;
            let placed = |(place, plank)| (position, plank, first_x + car_width * place as f64);
            cars.extend(group.into_iter().enumerate().map(placed));
        }
        Self {
            step_state,
            puzzle,
            canvas,
            units,
            rows: Axis::fixed(down, planks + 1, TALLEST_ROW),
            shelf_top,
            car_width,
            cars,
        }
    }

    pub fn x(&self, position: usize) -> f64 {
        self.units.start(position)
    }

    pub fn car_x(&self, car: Car) -> f64 {
        self.cars[car.index()].2
    }

    pub fn row_y(&self, plank: Plank) -> f64 {
        self.rows.middle(
            self.puzzle
                .planks()
                .take_while(|&other| other != plank)
                .count(),
        )
    }

    pub fn rows_top(&self) -> f64 {
        self.rows.start(0)
    }

    pub fn half_car(&self) -> f64 {
        self.car_width / 2.0
    }

    fn train_y(&self) -> f64 {
        self.rows.end() - 0.42 * self.rows.pitch
    }

    pub fn car_height(&self) -> f64 {
        (0.72 * self.rows.pitch).min(TALLEST_CAR)
    }

    /// Returns the stretch between two positions, at the height `y`.
    pub fn stretch(&self, span: Range<usize>, y: f64, height: f64) -> Stretch {
        Stretch {
            across: self.x(span.start)..self.x(span.end),
            y,
            height,
        }
    }

    /// Draws the shelves, a line down from each of their ends, and the headings of the rows.
    pub fn ground(&self) -> Vec<Node> {
        let (canvas, size) = (self.canvas, self.canvas.font_size());
        let mut ends = Path::default();
        let mut parts = Vec::new();
        for shelf in self.puzzle.shelf_spans() {
            for x in [self.x(shelf.start), self.x(shelf.end)] {
                ends.polyline([(x, self.shelf_top), (x, self.rows.end())]);
            }
            let board = self.stretch(shelf.clone(), self.shelf_top + 0.75 * size, 1.5 * size);
            parts.push(board.shelf(shelf.len(), canvas));
        }
        let whole_row = self.stretch(
            0..self.puzzle.total(),
            self.train_y(),
            0.84 * self.rows.pitch,
        );
        let mut units = Path::default();
        for x in self.puzzle.positions().map(|position| self.x(position)) {
            units.polyline([(x, self.shelf_top), (x, self.rows.end())]);
        }
        let lines = [(units, canvas.theme.wash), (ends, canvas.theme.line)];
        parts.insert(
            0,
            Node::group(lines.map(|(path, colour)| Node::from(path).stroke(colour, 1.0))),
        );
        parts.push(whole_row.rect().fill(canvas.theme.wash));
        let chip_height = self.car_height().min(1.4 * size);
        for plank in self.puzzle.planks() {
            let (k, at) = (
                plank.destination(self.step_state.train()),
                (1.5 * size, self.row_y(plank)),
            );
            parts.push(canvas.chip(self.step_state.styles(), k, at, chip_height));
        }
        let heading = Stretch {
            across: 0.0..self.x(0),
            ..whole_row
        };
        parts.push(heading.label(
            &[msg!(heading_train).to_string()],
            canvas.theme.muted,
            canvas,
        ));
        parts
    }

    fn column_band(&self, position: usize) -> Node {
        let (top, width) = (self.rows.start(0), self.units.pitch);
        Node::rect(
            self.x(position) - width / 2.0,
            top,
            width,
            self.rows.end() - top,
        )
        .rounded(4.0)
        .fill(self.canvas.theme.marker)
    }

    /// Draws each plank in its row, pale, wherever its destination has no cars. The gaps can
    /// have labels as long as nothing else is drawn on them.
    pub fn gaps(&self, has_labels: bool) -> Node {
        let theme = self.canvas.theme;
        let mut parts = Vec::new();
        for plank in self.puzzle.planks() {
            let colour = plank_colours(self.step_state, plank).0;
            for span in self.puzzle.spans_of(plank) {
                let gap = self.stretch(span, self.row_y(plank), 0.7 * self.car_height());
                parts.push(
                    gap.rect()
                        .fill(&theme.faded(colour, FADED))
                        .stroke(colour, 1.2)
                        .dashed(4.0, 3.0),
                );
                if has_labels {
                    let length = self.puzzle.length(plank);
                    let texts = [msg!(tag_gap, length).to_string(), length.to_string()];
                    parts.push(gap.label(&texts, theme.ink, self.canvas));
                }
            }
        }
        Node::group(parts)
    }

    fn car(&self, car: Car, y: f64, strength: f64) -> Node {
        let k = self.step_state.train().destination_of(car);
        let size = (self.car_width.max(3.0), self.car_height());
        let canvas = self.canvas.at_strength(strength);
        canvas.badge(self.step_state.styles(), k, (self.car_x(car), y), size, 2.0)
    }

    /// Draws each car up to `last_position` in the train, and at its `strength` in its plank's row.
    pub fn cars_up_to(&self, last_position: usize, strength: impl Fn(Car) -> f64) -> Node {
        let (train, height) = (self.step_state.train(), self.car_height());
        let mut specks = Specks::new(self.step_state.styles());
        let mut badges = Vec::new();
        let cars = train.cars().zip(&self.cars);
        for (car, &(_, plank, x)) in
            cars.take_while(|(_, (position, ..))| *position <= last_position)
        {
            for (y, strength) in [(self.row_y(plank), strength(car)), (self.train_y(), 1.0)] {
                if self.car_width >= NARROWEST_BADGE {
                    badges.push(self.car(car, y, strength));
                } else {
                    let width = self.car_width.max(1.5);
                    let path = specks.path(train.destination_of(car), strength);
                    path.rect(x - width / 2.0, y - height / 2.0, width, height);
                }
            }
        }
        Node::group([specks.into_node(), Node::group(badges)])
    }

    /// Draws a dot in its plank's row for each car that is still to come. A gap can thus be seen
    /// as a stretch with no cars before the train is built.
    fn dots_after(&self, last_position: usize) -> Node {
        let side = (0.3 * self.car_height()).min(0.5 * self.units.pitch);
        let mut specks = Specks::new(self.step_state.styles());
        for &(position, plank, _) in self.cars.iter().filter(|car| car.0 > last_position) {
            let (x, y) = (self.x(position), self.row_y(plank));
            let path = specks.path(plank.destination(self.step_state.train()), 1.0);
            path.rect(x - side / 2.0, y - side / 2.0, side, side);
        }
        specks.into_node()
    }

    fn missing_car(&self, plank: Plank, position: usize) -> Node {
        let reach = (0.2 * self.car_height()).within(1.0, 0.4 * self.units.pitch + 1.0);
        let mut cross = Path::default();
        cross.cross((self.x(position), self.row_y(plank)), reach);
        Node::from(cross)
            .stroke(self.canvas.theme.ink, 2.0)
            .round_ended()
    }
}
