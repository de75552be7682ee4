//! The puzzle: the shelves one above the other, with the loose left planks on their left and the
//! loose right planks on their right.
//!
//! `data-plank` and `data-shelf` tell the page which plank is taken, and where it is dropped.

use super::marks::Stretch;
use crate::hardness::{Plank, Puzzle, Shelving, Side};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::marks::FADED;
use crate::scene::svg::{Node, Path};
use crate::scene::text::size_to_fit;
use crate::story::StepState;
use crate::words::{Message, msg};

const LONGEST_UNIT: f64 = 64.0;
const TALLEST_ROW: f64 = 160.0;

struct Board<'a> {
    step_state: &'a StepState,
    shelving: &'a Shelving,
    puzzle: &'a Puzzle,
    canvas: Canvas,
    rows: Axis,
    /// The width of one unit of length.
    unit: f64,
    /// The x at which the loose left planks, the shelves and the loose right planks begin, and the
    /// x at which the last of these end.
    edges: [f64; 4],
}

pub(super) fn draw(step_state: &StepState, shelving: &Shelving, canvas: Canvas) -> Vec<Node> {
    let board = Board::new(step_state, shelving, canvas);
    let shelves = 0..board.puzzle.shelves().len();
    let headings = [
        msg!(heading_left_planks),
        msg!(heading_shelves),
        msg!(heading_right_planks),
    ];
    let mut parts = vec![
        Node::group(
            headings
                .iter()
                .enumerate()
                .map(|(column, text)| board.heading(column, text)),
        ),
        Node::group(shelves.clone().map(|shelf| board.shelf(shelf))),
        Node::group(board.puzzle.planks().map(|plank| board.outline(plank))),
        Node::group(
            board
                .puzzle
                .planks()
                .enumerate()
                .map(|(index, plank)| board.plank(index, plank)),
        ),
        Node::group(shelves.filter_map(|shelf| board.verdict(shelf))).ignoring_pointer(),
    ];
    parts.extend(board.held_plank());
    parts
}

impl<'a> Board<'a> {
    fn new(step_state: &'a StepState, shelving: &'a Shelving, canvas: Canvas) -> Self {
        let (puzzle, size) = (shelving.puzzle(), canvas.font_size());
        let longest = |side| {
            puzzle
                .planks_of(side)
                .map(|plank| puzzle.length(plank))
                .max()
        };
        let longest_shelf = puzzle.shelves().iter().copied().max();
        let lengths = [longest(Side::Left), longest_shelf, longest(Side::Right)]
            .map(|length| length.unwrap_or(1) as f64);
        let (gap, units) = (2.0 * size, lengths.iter().sum::<f64>());
        let unit = ((canvas.width - 2.0 * gap - size) / units).min(LONGEST_UNIT);
        let mut edges = [(canvas.width - unit * units - 2.0 * gap) / 2.0; 4];
        for (column, length) in lengths.into_iter().enumerate() {
            edges[column + 1] = edges[column] + unit * length + gap;
        }
        let window = 2.0 * size..canvas.above_footnote().height;
        Self {
            step_state,
            shelving,
            puzzle,
            canvas,
            rows: Axis::fixed(window, puzzle.shelves().len(), TALLEST_ROW),
            unit,
            edges,
        }
    }

    fn heading(&self, column: usize, message: &Message) -> Node {
        let (text, size) = (message.to_string(), self.canvas.font_size());
        let room = self.edges[column + 1].min(self.canvas.width) - self.edges[column] - 4.0;
        self.canvas
            .caption(
                (self.edges[column], size),
                size_to_fit(&text, room, size),
                &text,
            )
            .left_aligned()
    }

    /// Returns the place of a plank of this `length` in a row.
    fn stretch(&self, left: f64, length: usize, row: usize) -> Stretch {
        Stretch {
            across: left..left + self.unit * length as f64,
            y: self.rows.middle(row) - 0.14 * self.rows.pitch,
            height: 0.44 * self.rows.pitch,
        }
    }

    /// Returns the room for the planks on a shelf.
    fn room_on(&self, shelf: usize) -> Stretch {
        self.stretch(self.edges[1], self.puzzle.shelves()[shelf], shelf)
    }

    fn loose_place(&self, plank: Plank) -> Stretch {
        let column = if plank.side == Side::Left { 0 } else { 2 };
        self.stretch(self.edges[column], self.puzzle.length(plank), plank.index)
    }

    fn place(&self, plank: Plank) -> Stretch {
        let Some(shelf) = self.shelving.shelf_of(plank) else {
            return self.loose_place(plank);
        };
        let (room, length) = (self.room_on(shelf).across, self.puzzle.length(plank));
        let (left, lift) = match plank.side {
            Side::Left => (room.start, -1.0),
            Side::Right => (room.end - self.unit * length as f64, 1.0),
        };
        let mut place = self.stretch(left, length, shelf);
        // Two planks that overlap lie one on the other, so that neither hides the other's length.
        if self.shelving.length_on(shelf) > Some(self.puzzle.shelves()[shelf]) {
            place.height /= 2.0;
            place.y -= lift * place.height / 2.0;
        }
        place
    }

    /// Draws a shelf, with a line at each unit of the room above it.
    fn shelf(&self, shelf: usize) -> Node {
        let (theme, room) = (self.canvas.theme, self.room_on(shelf));
        let length = self.puzzle.shelves()[shelf];
        let mut units = Path::default();
        for x in (0..=length).map(|unit| room.across.start + self.unit * unit as f64) {
            units.polyline([
                (x, room.y - room.height / 2.0),
                (x, room.y + room.height / 2.0),
            ]);
        }
        let height = 0.3 * self.rows.pitch;
        let board = Stretch {
            y: room.y + f64::midpoint(room.height, height),
            height,
            ..room.clone()
        };
        let (left, right) = (
            self.edges[1] - self.canvas.font_size(),
            self.edges[2] - self.canvas.font_size(),
        );
        let target = Node::rect(left, self.rows.start(shelf), right - left, self.rows.pitch);
        Node::group([
            target
                .invisible(theme.paper)
                .with("data-shelf", shelf.to_string()),
            room.rect().fill(theme.wash),
            Node::from(units).stroke(theme.line, 1.0).dashed(3.0, 3.0),
            board.shelf(length, self.canvas),
        ])
    }

    fn outline(&self, plank: Plank) -> Node {
        self.loose_place(plank)
            .rect()
            .stroke(self.canvas.theme.line, 1.0)
            .dashed(4.0, 3.0)
    }

    fn drawn_at(&self, place: &Stretch, plank: Plank) -> Node {
        place.plank(
            self.step_state,
            plank,
            self.puzzle.length(plank),
            self.canvas,
        )
    }

    fn plank(&self, index: usize, plank: Plank) -> Node {
        let drawn = self
            .drawn_at(&self.place(plank), plank)
            .with("data-plank", index.to_string());
        match self.canvas.held_plank {
            Some((held, _)) if held == index => drawn.opacity(FADED),
            _ => drawn,
        }
    }

    fn held_plank(&self) -> Option<Node> {
        let (index, (x, y)) = self.canvas.held_plank?;
        let plank = self.puzzle.planks().nth(index)?;
        let place = self.loose_place(plank);
        let across = x - place.width() / 2.0..x + place.width() / 2.0;
        Some(
            self.drawn_at(&Stretch { across, y, ..place }, plank)
                .ignoring_pointer(),
        )
    }

    /// Marks a shelf that has both its planks. The gap between them, or their overlap, is red.
    fn verdict(&self, shelf: usize) -> Option<Node> {
        let (canvas, room) = (self.canvas, self.room_on(shelf));
        let left = self
            .place(self.shelving.plank_on(shelf, Side::Left)?)
            .across
            .end;
        let right = self
            .place(self.shelving.plank_on(shelf, Side::Right)?)
            .across
            .start;
        let (planks, length) = (
            self.shelving.length_on(shelf)?,
            self.puzzle.shelves()[shelf],
        );
        let beside = (
            room.across.end + 0.9 * canvas.font_size(),
            room.y + room.height / 2.0,
        );
        let sign = canvas.verdict(beside, 0.7 * canvas.font_size(), Some(planks == length));
        if planks == length {
            return Some(sign);
        }
        let fault = Stretch {
            across: left.min(right)..left.max(right),
            ..room
        };
        let shape = fault.rect().stroke(canvas.theme.bad, 2.5).dashed(5.0, 3.0);
        let remark = msg!(
            tag_misfit,
            is_short = planks < length,
            units = planks.abs_diff(length)
        );
        let size = canvas.font_size().min(0.19 * self.rows.pitch);
        let above = (fault.middle().0, fault.y - fault.height / 2.0 - 0.7 * size);
        Some(Node::group([
            shape.fill(canvas.theme.bad).with("fill-opacity", "0.3"),
            Node::text(above, size, &remark.to_string())
                .fill(canvas.theme.bad)
                .bold(),
            sign,
        ]))
    }
}
