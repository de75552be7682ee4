//! The graph as a matrix: the cell in row a and column b shows the arc from a to b.

use super::arrows::ArcKind;
use crate::model::{Destination, Triple};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::svg::{Node, Path};
use crate::scene::text::text_width;
use crate::scene::theme::colours;
use crate::story::{Arcs, StepState};
use crate::words::msg;

/// The room for the headings, left of the cells and above them.
const LEFT: f64 = 52.0;
const TOP: f64 = 34.0;
const HEADING_SIZE: f64 = 10.0;
const LARGEST_CELL: f64 = 40.0;
/// Smaller cells cannot be told apart, so one cell is drawn in the place of several.
const SMALLEST_CELL: f64 = 3.0;
/// Cells of at least this size have gaps between them, so that they can be counted.
const SMALLEST_SEPARATE_CELL: f64 = 9.0;

/// The geometry of the matrix.
struct ArcMatrix<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    columns: Axis,
    rows: Axis,
    /// The size of a cell as it is drawn, which may cover several columns and rows.
    cell_width: f64,
    cell_height: f64,
}

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let count = step_state.train().destination_count();
    let columns = canvas.columns(LEFT..canvas.width - 10.0, count, LARGEST_CELL);
    let rows = canvas.rows(TOP..canvas.height - 8.0, count, LARGEST_CELL);
    let matrix = ArcMatrix {
        step_state,
        canvas,
        columns,
        rows,
        cell_width: columns.pitch * columns.stride(SMALLEST_CELL) as f64,
        cell_height: rows.pitch * rows.stride(SMALLEST_CELL) as f64,
    };
    let width = columns.end().min(canvas.width) - LEFT;
    let height = rows.end().min(canvas.height) - TOP;
    let mut parts = vec![Node::rect(LEFT, TOP, width, height).fill(canvas.theme.wash)];
    parts.extend(matrix.cells());
    parts.extend(matrix.highlights());
    parts.extend(matrix.margins());
    parts
}

impl ArcMatrix<'_> {
    /// Draws the black cells and the blue cells, as one path each.
    fn cells(&self) -> [Node; 2] {
        let (train, theme) = (self.step_state.train(), self.canvas.theme);
        let (width, height) = (self.cell_width, self.cell_height);
        let gap = |size: f64| f64::from(size >= SMALLEST_SEPARATE_CELL);
        let joins_cells = width < SMALLEST_SEPARATE_CELL;
        let (mut black, mut blue) = (Path::default(), Path::default());
        for row in self.rows.sampled(SMALLEST_CELL) {
            let kind_at =
                |column| ArcKind::of(train, Destination::at(row), Destination::at(column));
            let columns = self.columns.sampled(SMALLEST_CELL);
            let cells: Vec<_> = columns.map(|column| (column, kind_at(column))).collect();
            // Narrow neighbours of one kind are drawn as one rectangle, to keep the path short.
            for alike in cells.chunk_by(|(_, one), (_, next)| joins_cells && one == next) {
                let (column, kind) = alike[0];
                let (x, y) = (self.columns.start(column), self.rows.start(row));
                let length = alike.len() as f64 * width - gap(width);
                match kind {
                    ArcKind::Black => black.rect(x, y, length, height - gap(height)),
                    // Blue cells are slimmer, for readers who cannot tell the colours apart.
                    ArcKind::Blue => blue.rect(x, y + height * 0.2, length, height * 0.6),
                    ArcKind::Missing => {}
                }
            }
        }
        let (black_opacity, blue_opacity) = match self.step_state.highlights.arcs {
            Arcs::None | Arcs::Black => (0.9, 0.0),
            Arcs::Blue | Arcs::Listed => (0.15, 0.9),
            Arcs::Backdrop => (0.9, 0.9),
        };
        [
            Node::from(black).fill(theme.ink).opacity(black_opacity),
            Node::from(blue).fill(theme.blue).opacity(blue_opacity),
        ]
    }

    /// Frames the row and the column of one destination, and rings the two cells of a triple.
    fn highlights(&self) -> Vec<Node> {
        let Self {
            canvas,
            columns,
            rows,
            ..
        } = *self;
        let (theme, highlights) = (canvas.theme, &self.step_state.highlights);
        let mut parts = Vec::new();
        if let Some(k) = canvas.focus.or(highlights.emphasised) {
            let row = Node::rect(LEFT, rows.start(k.index()), canvas.width, rows.pitch);
            let column = Node::rect(columns.start(k.index()), TOP, columns.pitch, canvas.height);
            parts.extend([row, column].map(|frame| frame.stroke(theme.good, 1.6)));
        }
        let radius = self.cell_width.max(self.cell_height) * 0.7 + 3.0;
        for (from, to) in highlights.triple.into_iter().flat_map(Triple::arcs) {
            let ring = Node::circle(
                (columns.middle(to.index()), rows.middle(from.index())),
                radius,
            );
            parts.push(ring.clone().stroke(theme.paper, 5.0));
            parts.push(ring.stroke(theme.ink, 2.0));
        }
        parts
    }

    /// Draws the two margins, which hide the cells that have scrolled out, and the headings on
    /// them.
    fn margins(&self) -> Vec<Node> {
        let Self {
            canvas,
            columns,
            rows,
            ..
        } = *self;
        let (theme, styles) = (canvas.theme, self.step_state.styles());
        let key = canvas.caption((LEFT, 8.0), HEADING_SIZE, &msg!(matrix_key).to_string());
        let mut parts = vec![
            Node::rect(0.0, 0.0, LEFT, canvas.height).fill(theme.paper),
            Node::rect(0.0, 0.0, canvas.width, TOP).fill(theme.paper),
            key.left_aligned(),
        ];
        let label = |k, at| {
            Node::text(at, HEADING_SIZE, styles.label(k))
                .fill(theme.ink)
                .for_destination(k)
        };
        let swatch =
            |k, at, width, height| Node::centred_rect(at, width, height).fill(colours(styles, k).0);
        for row in rows.sampled(HEADING_SIZE + 4.0) {
            let (k, y) = (Destination::at(row), rows.middle(row));
            if y >= TOP {
                parts.push(label(k, (LEFT - 9.0, y)).right_aligned());
                parts.push(swatch(k, (LEFT - 4.0, y), 4.0, self.cell_height.max(4.0)));
            }
        }
        for column in columns.sampled(text_width("MMM", HEADING_SIZE) + 6.0) {
            let (k, x) = (Destination::at(column), columns.middle(column));
            if x >= LEFT {
                parts.push(label(k, (x, TOP - 13.0)));
                parts.push(swatch(k, (x, TOP - 4.0), self.cell_width.max(4.0), 4.0));
            }
        }
        parts
    }
}
