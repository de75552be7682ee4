//! The direction of the argument: a puzzle becomes a train, and the train's optimum answers the
//! puzzle. The way back, from any train to a puzzle, is not given.

use super::marks::Stretch;
use crate::hardness::{Puzzle, Side};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::marks::{Specks, arrow};
use crate::scene::svg::Node;
use crate::scene::text::size_to_fit;
use crate::story::StepState;
use crate::words::{Message, msg};

/// The rows of the picture, from the top. An arrow lies in each row between two of these.
const PUZZLE_ROW: usize = 0;
const TRAIN_ROW: usize = 2;
const ANSWER_ROW: usize = 4;

struct Flow {
    canvas: Canvas,
    rows: Axis,
    left: f64,
    right: f64,
}

pub(super) fn draw(
    step_state: &StepState,
    puzzle: &Puzzle,
    is_asked: bool,
    canvas: Canvas,
) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.font_size());
    let flow = Flow {
        canvas,
        rows: Axis::fixed(4.0..canvas.above_footnote().height, ANSWER_ROW + 1, 84.0),
        left: 4.6 * size,
        right: canvas.width - size,
    };
    let tracks = puzzle.planks().count();
    let answer = msg!(tag_answer, fewer = tracks - 1, tracks).to_string();
    let answer_box = flow.stretch(ANSWER_ROW);
    vec![
        flow.heading(PUZZLE_ROW, &msg!(heading_puzzle)),
        flow.puzzle(step_state, puzzle),
        flow.arrow_down(PUZZLE_ROW + 1, &msg!(tag_construction), theme.good),
        flow.way_back(PUZZLE_ROW + 1, is_asked),
        flow.heading(TRAIN_ROW, &msg!(heading_train)),
        flow.train(step_state),
        flow.arrow_down(TRAIN_ROW + 1, &msg!(tag_fast_method), theme.ink),
        flow.heading(ANSWER_ROW, &msg!(heading_answer)),
        answer_box.rect().fill(theme.marker).stroke(theme.ink, 1.2),
        answer_box.label(&[answer], theme.ink, canvas),
    ]
}

impl Flow {
    fn stretch(&self, row: usize) -> Stretch {
        Stretch {
            across: self.left..self.right,
            y: self.rows.middle(row),
            height: 0.8 * self.rows.pitch,
        }
    }

    fn text(&self, x: f64, row: usize, room: f64, message: &Message) -> Node {
        let text = message.to_string();
        let size = size_to_fit(&text, room, self.canvas.font_size());
        Node::text((x, self.rows.middle(row)), size, &text).bold()
    }

    fn heading(&self, row: usize, message: &Message) -> Node {
        let heading = self.text(self.left - 6.0, row, self.left - 8.0, message);
        heading.fill(self.canvas.theme.muted).right_aligned()
    }

    /// Draws the shelves end to end, and the planks in a row above them. That row takes no notice
    /// of the shelves, because the construction needs no solution.
    fn puzzle(&self, step_state: &StepState, puzzle: &Puzzle) -> Node {
        let whole = self.stretch(PUZZLE_ROW);
        let units = Axis::fixed(whole.across.clone(), puzzle.total(), f64::MAX);
        let stretch = |from, to, y| Stretch {
            across: units.start(from) + 2.0..units.start(to) - 2.0,
            y,
            height: 0.44 * whole.height,
        };
        let (upper, lower) = (whole.y - 0.28 * whole.height, whole.y + 0.28 * whole.height);
        let mut parts = Vec::new();
        for span in puzzle.shelf_spans() {
            parts.push(stretch(span.start, span.end, lower).shelf(span.len(), self.canvas));
        }
        let mut from = 0;
        let pairs = puzzle
            .planks_of(Side::Left)
            .zip(puzzle.planks_of(Side::Right));
        for plank in pairs.flat_map(<[_; 2]>::from) {
            let length = puzzle.length(plank);
            let place = stretch(from, from + length, upper);
            parts.push(place.plank(step_state, plank, length, self.canvas));
            from += length;
        }
        Node::group(parts)
    }

    fn train(&self, step_state: &StepState) -> Node {
        let (whole, train) = (self.stretch(TRAIN_ROW), step_state.train());
        let cars = Axis::fixed(whole.across, train.car_count(), f64::MAX);
        let height = 0.7 * whole.height;
        let mut specks = Specks::new(step_state.styles());
        for car in train.cars() {
            let path = specks.path(train.destination_of(car), 1.0);
            path.rect(
                cars.start(car.index()),
                whole.y - height / 2.0,
                0.88 * cars.pitch,
                height,
            );
        }
        specks.into_node()
    }

    fn arrow_down(&self, row: usize, message: &Message, colour: &str) -> Node {
        let (size, x) = (self.canvas.font_size(), self.left + self.canvas.font_size());
        let room = 0.62 * (self.right - self.left) - 2.0 * size;
        Node::group([
            arrow(
                &[(x, self.rows.start(row)), (x, self.rows.start(row + 1))],
                colour,
                4.0,
            ),
            self.text(x + size, row, room, message)
                .fill(colour)
                .left_aligned(),
        ])
    }

    fn way_back(&self, row: usize, is_asked: bool) -> Node {
        let (canvas, size) = (self.canvas, self.canvas.font_size());
        let holds = (!is_asked).then_some(false);
        let (x, colour) = (self.right - size, canvas.theme.verdict_colour(holds));
        let room = 0.38 * (self.right - self.left) - 2.0 * size;
        Node::group([
            arrow(
                &[(x, self.rows.start(row + 1)), (x, self.rows.start(row))],
                colour,
                2.0,
            ),
            canvas.verdict(
                (x, self.rows.middle(row) + 0.12 * self.rows.pitch),
                0.6 * size,
                holds,
            ),
            self.text(x - size, row, room, &msg!(tag_way_back, is_asked))
                .fill(colour)
                .right_aligned(),
        ])
    }
}
