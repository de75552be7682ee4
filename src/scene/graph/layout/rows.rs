//! Places the nodes in a row per pseudochain, with the unvisited destinations below the rows.
//!
//! The pseudochains run through a grid as words run through the lines of a page. The grid is the
//! coarsest one into which they fit.

use super::{Capsule, LARGEST_CELL, NodeLayout, RowArc, RowSlot, UnvisitedArea};
use crate::model::{Destination, Pseudochain};
use crate::scene::svg::Point;
use crate::scene::{Canvas, Within};
use crate::story::{MOST_LEGIBLE_NODES, MethodState, StepState};

/// The room for a pseudochain's name, left of its row.
const HEADING_WIDTH: f64 = 30.0;
const SIDE_MARGIN: f64 = 6.0;
/// The room that the rows and the unvisited destinations leave free between and below them.
const SPARE_HEIGHT: f64 = 12.0;
/// If a line for each pseudochain would need smaller cells, the pseudochains share lines.
const SMALLEST_CELL_IN_OWN_LINE: f64 = 25.0;
/// Cells shrink to this size before a pseudochain is allowed to wrap onto a second line.
const LARGEST_WRAPPING_CELL: f64 = 36.0;
/// The search for a grid stops at this size, even if the pseudochains still do not fit.
const SMALLEST_CELL: f64 = 0.5;
/// In smaller cells the arcs are hard to see anyway, so the nodes take more of the room.
const SMALLEST_ROOMY_CELL: f64 = 18.0;
/// The pitch of the unvisited destinations, in cells. No arcs run between them, so they can stand
/// closer.
const UNVISITED_PITCH: f64 = 0.85;
/// At most this many lit destinations, enough for a triple, move to the front.
const MOST_MOVED_TO_FRONT: usize = 3;

pub(super) fn lay_out(
    step_state: &StepState,
    method_state: &MethodState,
    canvas: Canvas,
) -> NodeLayout {
    let planner = RowPlanner::new(step_state, method_state, canvas);
    let unzoomed = planner.coarsest_grid();
    // Zooming keeps the arrangement, so that the reader does not lose their place.
    let grid = RowGrid {
        cell: unzoomed.cell * canvas.viewport.zoom,
        line_height: unzoomed.line_height * canvas.viewport.zoom,
        ..unzoomed
    };
    let radius_share = if grid.cell < SMALLEST_ROOMY_CELL {
        0.36
    } else {
        0.3
    };
    let mut layout = NodeLayout {
        places: vec![None; step_state.train().destination_count()],
        radius: (grid.cell * radius_share).min(40.0),
        line_height: grid.line_height,
        ..NodeLayout::default()
    };
    let (starts, line_count) = grid.arrange(&method_state.pseudochains);
    for (pseudochain, start) in method_state.pseudochains.iter().zip(starts) {
        layout.add_row(pseudochain, grid, start);
        if !grid.shares_lines {
            layout
                .headings
                .push((HEADING_WIDTH / 2.0 + 2.0, grid.middle(start).1));
        }
    }
    if !planner.unvisited.is_empty() {
        let rows_height = line_count as f64 * grid.line_height;
        planner.place_unvisited(&mut layout, unzoomed.cell, rows_height);
    }
    layout
}

/// A grid whose cells are counted along its lines, from the top left.
#[derive(Clone, Copy)]
struct RowGrid {
    top: f64,
    /// The width of a cell.
    cell: f64,
    line_height: f64,
    columns: usize,
    /// Whether a pseudochain may start on the line on which the one before it ends.
    shares_lines: bool,
}

impl RowGrid {
    /// Returns an endless series of ever finer grids across `width`.
    fn shrinking(top: f64, width: f64, shares_lines: bool) -> impl Iterator<Item = Self> {
        let room = width - Self::left(shares_lines) - SIDE_MARGIN;
        let cells = std::iter::successors(Some(LARGEST_CELL), |cell| Some(cell * 0.95));
        cells.map(move |cell| Self {
            top,
            cell,
            line_height: cell,
            columns: ((room / cell) as usize).max(1),
            shares_lines,
        })
    }

    /// Returns the grid's left edge. Pseudochains that share lines have no names.
    fn left(shares_lines: bool) -> f64 {
        if shares_lines {
            SIDE_MARGIN
        } else {
            HEADING_WIDTH
        }
    }

    /// Returns the cell in which each pseudochain starts, and the number of lines that they take.
    fn arrange(self, pseudochains: &[Pseudochain]) -> (Vec<usize>, usize) {
        let mut starts = Vec::new();
        let mut next = 0_usize;
        for pseudochain in pseudochains {
            // An empty chain takes up one cell.
            let in_chains: usize = pseudochain
                .chains
                .iter()
                .map(|chain| chain.len().max(1))
                .sum();
            let length = in_chains + pseudochain.splits.len();
            // A short pseudochain moves to a new line instead of wrapping. For a long one, that
            // would waste too much room.
            let would_wrap = next % self.columns + length > self.columns;
            let is_short = length <= self.columns / 2;
            if !self.shares_lines || (would_wrap && is_short) {
                next = next.next_multiple_of(self.columns);
            }
            starts.push(next);
            next += length;
        }
        (starts, next.div_ceil(self.columns))
    }

    fn middle(self, index: usize) -> Point {
        let (column, line) = (index % self.columns, index / self.columns);
        (
            Self::left(self.shares_lines) + (column as f64 + 0.5) * self.cell,
            self.top + (line as f64 + 0.5) * self.line_height,
        )
    }
}

/// Shares out the canvas between the rows and the unvisited destinations.
struct RowPlanner<'a> {
    step_state: &'a StepState,
    method_state: &'a MethodState,
    canvas: Canvas,
    unvisited: Vec<Destination>,
    /// In a small graph, each unvisited destination has a fixed place, so that it stays there when
    /// others leave. In a large graph, the unvisited destinations close up.
    is_small: bool,
    /// The top of the first row.
    top: f64,
}

impl<'a> RowPlanner<'a> {
    fn new(step_state: &'a StepState, method_state: &'a MethodState, canvas: Canvas) -> Self {
        let train = step_state.train();
        let is_unvisited = |k: &Destination| !method_state.is_visited[k.index()];
        let is_small = train.destination_count() <= MOST_LEGIBLE_NODES;
        Self {
            step_state,
            method_state,
            canvas,
            unvisited: train.destinations().filter(is_unvisited).collect(),
            is_small,
            // Only a small graph has tags, which need room above the first row.
            top: if is_small {
                (0.06 * canvas.height).min(20.0)
            } else {
                4.0
            },
        }
    }

    /// Returns the coarsest grid that fits on the canvas before any zoom. Its lines are spread out
    /// over the room that is left.
    fn coarsest_grid(&self) -> RowGrid {
        let with_own_lines = RowGrid::shrinking(self.top, self.canvas.width, false)
            .take_while(|grid| grid.cell >= SMALLEST_CELL_IN_OWN_LINE);
        let with_shared_lines = RowGrid::shrinking(self.top, self.canvas.width, true);
        let grid = with_own_lines
            .chain(with_shared_lines)
            .find(|&grid| grid.cell < SMALLEST_CELL || self.fits(grid))
            .expect("the cells shrink without end");
        let lines = self.lines_needed(grid);
        let tallest_line = grid.cell * if lines == 1 { 4.0 } else { 1.7 };
        let line_height = (self.room_for_rows(grid) / lines as f64).within(grid.cell, tallest_line);
        RowGrid {
            line_height,
            ..grid
        }
    }

    fn finished_pseudochains(&self) -> &[Pseudochain] {
        &self.step_state.run.partition.pseudochains
    }

    /// Returns the number of lines to keep for the rows. The finished partition must fit as well as
    /// the current one, so that the nodes keep their size while it grows.
    fn lines_needed(&self, grid: RowGrid) -> usize {
        let (_, when_finished) = grid.arrange(self.finished_pseudochains());
        let (_, at_this_step) = grid.arrange(&self.method_state.pseudochains);
        when_finished.max(at_this_step).max(1)
    }

    fn room_for_rows(&self, grid: RowGrid) -> f64 {
        let for_unvisited = self.unvisited_lines(grid.cell) as f64 * grid.cell * UNVISITED_PITCH;
        self.canvas.height - self.top - SPARE_HEIGHT - for_unvisited
    }

    fn fits(&self, grid: RowGrid) -> bool {
        let lines = self.lines_needed(grid);
        let row_count = self
            .finished_pseudochains()
            .len()
            .max(self.method_state.pseudochains.len());
        let wraps = lines > row_count;
        let may_wrap = grid.shares_lines || grid.cell < LARGEST_WRAPPING_CELL;
        lines as f64 * grid.cell <= self.room_for_rows(grid) && (may_wrap || !wraps)
    }

    fn unvisited_columns(&self, cell: f64) -> usize {
        let room = self.canvas.width - 2.0 * SIDE_MARGIN;
        ((room / (cell * UNVISITED_PITCH)) as usize).max(1)
    }

    /// Returns the number of lines to keep for the unvisited destinations.
    fn unvisited_lines(&self, cell: f64) -> usize {
        if self.unvisited.is_empty() {
            0
        } else if self.is_small {
            let count = self.step_state.train().destination_count();
            count.div_ceil(self.unvisited_columns(cell))
        } else {
            1
        }
    }

    /// Places the unvisited destinations along the bottom. In a large graph they also take the
    /// lines that the rows do not need yet.
    fn place_unvisited(&self, layout: &mut NodeLayout, unzoomed_cell: f64, rows_height: f64) {
        let height = self.canvas.zoomed_size().1;
        let pitch = unzoomed_cell * self.canvas.viewport.zoom * UNVISITED_PITCH;
        let columns = self.unvisited_columns(unzoomed_cell);
        let lines = if self.is_small {
            self.unvisited_lines(unzoomed_cell)
        } else {
            let free_lines = ((height - self.top - SPARE_HEIGHT - rows_height) / pitch) as usize;
            self.unvisited
                .len()
                .div_ceil(columns)
                .min(free_lines)
                .max(1)
        };
        let top = height - lines as f64 * pitch - 3.0;
        for (rank, k) in self
            .shown_unvisited(lines * columns)
            .into_iter()
            .enumerate()
        {
            let index = if self.is_small { k.index() } else { rank };
            let (column, line) = (index % columns, index / columns);
            let x = SIDE_MARGIN + (column as f64 + 0.5) * pitch;
            let y = top + (line as f64 + 0.5) * pitch;
            layout.places[k.index()] = Some((x, y));
        }
        layout.unvisited = Some(UnvisitedArea {
            top: top - 4.0,
            count: self.unvisited.len(),
        });
    }

    /// Returns at most `room` unvisited destinations. If some must be left out, lit ones move to
    /// the front so that they stay.
    fn shown_unvisited(&self, room: usize) -> Vec<Destination> {
        if self.unvisited.len() <= room {
            return self.unvisited.clone();
        }
        let lit = self
            .step_state
            .highlights
            .lit
            .iter()
            .take(MOST_MOVED_TO_FRONT);
        let front: Vec<_> = lit
            .filter(|k| !self.method_state.is_visited[k.index()])
            .collect();
        let others = self.unvisited.iter().filter(|k| !front.contains(k));
        front
            .iter()
            .copied()
            .chain(others)
            .copied()
            .take(room)
            .collect()
    }
}

impl NodeLayout {
    /// Adds the nodes, arcs and capsules of a pseudochain that starts in the cell `start`.
    fn add_row(&mut self, pseudochain: &Pseudochain, grid: RowGrid, start: usize) {
        let mut slots: Vec<RowSlot> = Vec::new();
        let mut add_slot = |layout: &mut Self, destination: Option<Destination>, is_blue| {
            let slot = RowSlot {
                destination,
                at: grid.middle(start + slots.len()),
            };
            if let Some(k) = destination {
                layout.places[k.index()] = Some(slot.at);
            }
            if let Some(&from) = slots.last() {
                layout.row_arcs.push(RowArc {
                    from,
                    to: slot,
                    is_blue,
                });
            }
            slots.push(slot);
            slot.at
        };
        for (index, chain) in pseudochain.chains.iter().enumerate() {
            for place in 0..chain.len().max(1) {
                // The arcs into and out of a split destination are blue, and the others are black.
                let begins_chain = place == 0;
                let at = add_slot(self, chain.get(place).copied(), begins_chain);
                self.add_to_capsule(at, begins_chain, chain.is_empty());
            }
            if let Some(&split) = pseudochain.splits.get(index) {
                add_slot(self, Some(split), true);
            }
        }
    }

    /// Extends the last capsule to the slot at `at`, or opens a new one if a chain or a line
    /// begins.
    fn add_to_capsule(&mut self, at: Point, begins_chain: bool, is_empty: bool) {
        match self.capsules.last_mut() {
            Some(capsule) if !begins_chain && capsule.to_x < at.0 => capsule.to_x = at.0,
            _ => self.capsules.push(Capsule {
                from: at,
                to_x: at.0,
                is_empty,
                begins_chain,
            }),
        }
    }
}
