//! Where the graph's nodes stand at one step.

use std::f64::consts::TAU;

use crate::model::{Destination, Pseudochain};
use crate::scene::svg::{Node, Point, distance};
use crate::scene::{Canvas, Within};
use crate::story::{MOST_LEGIBLE_NODES, MethodState, StepState};

/// With more destinations, nodes and arcs give way to a matrix.
pub(super) const MOST_AS_GRAPH: usize = 100;
/// More than this stand on the ring in two lanes.
const MOST_IN_ONE_LANE: usize = 40;
const HEADING_WIDTH: f64 = 30.0;
const LARGEST_CELL: f64 = 96.0;
/// Rather than shrink below this, pseudochains share lines.
const SMALLEST_ROW_CELL: f64 = 25.0;
/// The unvisited have no arcs between them, and can stand closer.
const TRAY_SCALE: f64 = 0.85;

/// A chain, or as much of it as is on one line.
pub(super) struct Capsule {
    pub from: Point,
    pub to: f64,
    pub is_empty: bool,
    /// It is the first piece of its chain.
    pub begins_chain: bool,
}

impl Capsule {
    /// `reach` is from a member's middle to the outline.
    pub fn shape(&self, reach: f64) -> Node {
        let (x, y) = self.from;
        Node::rect(x - reach, y - reach, self.to - x + 2.0 * reach, 2.0 * reach).rounded(reach)
    }

    pub fn holds(&self, (x, y): Point) -> bool {
        (y - self.from.1).abs() < 0.1 && (self.from.0..=self.to).contains(&x)
    }
}

/// An arc between neighbours in a pseudochain. An end without a destination is an empty chain.
pub(super) struct Link {
    pub from: (Option<Destination>, Point),
    pub to: (Option<Destination>, Point),
    pub is_blue: bool,
}

#[derive(Default)]
pub(super) struct Layout {
    /// By destination. Of many unvisited destinations, only those that fit have a place.
    pub places: Vec<Option<Point>>,
    pub radius: f64,
    /// Of the ring, if that is the form.
    pub centre: Option<Point>,
    pub capsules: Vec<Capsule>,
    pub links: Vec<Link>,
    pub headings: Vec<Point>,
    pub line_height: f64,
    /// The top of the tray of unvisited destinations, and their number.
    pub tray: Option<(f64, usize)>,
}

/// A grid in which pseudochains run like words in lines.
#[derive(Clone, Copy)]
struct Grid {
    top: f64,
    cell: f64,
    line_height: f64,
    columns: usize,
    shares_lines: bool,
}

impl Grid {
    /// Ever finer grids across `width`.
    fn shrinking(top: f64, width: f64, shares_lines: bool) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(LARGEST_CELL), |cell| Some(cell * 0.95)).map(move |cell| {
            let grid = Self {
                top,
                cell,
                line_height: cell,
                columns: 1,
                shares_lines,
            };
            Self {
                columns: (((width - grid.left() - 6.0) / cell) as usize).max(1),
                ..grid
            }
        })
    }

    /// The cell at which each pseudochain starts, counting along the lines, and the number of lines.
    fn starts(self, pseudochains: &[Pseudochain]) -> (Vec<usize>, usize) {
        let mut next = 0_usize;
        let start = |pseudochain: &Pseudochain| {
            let length = pseudochain
                .chains
                .iter()
                .map(|chain| chain.len().max(1))
                .sum::<usize>()
                + pseudochain.splits.len();
            let would_break =
                next % self.columns + length > self.columns && length <= self.columns / 2;
            let start = if self.shares_lines && !would_break {
                next
            } else {
                next.next_multiple_of(self.columns)
            };
            next = start + length;
            start
        };
        (
            pseudochains.iter().map(start).collect(),
            next.div_ceil(self.columns),
        )
    }

    fn left(self) -> f64 {
        if self.shares_lines {
            6.0
        } else {
            HEADING_WIDTH
        }
    }

    fn middle(self, index: usize) -> Point {
        (
            self.left() + ((index % self.columns) as f64 + 0.5) * self.cell,
            self.top + ((index / self.columns) as f64 + 0.5) * self.line_height,
        )
    }
}

impl Layout {
    /// On a crowded ring no path could be followed, so its pseudochains are always in rows.
    pub fn new(
        step_state: &StepState,
        method_state: &MethodState,
        has_rows: bool,
        canvas: Canvas,
    ) -> Self {
        let count = step_state.train().destination_count();
        if (count <= MOST_LEGIBLE_NODES && !has_rows)
            || (count <= MOST_AS_GRAPH && method_state.pseudochains.is_empty())
        {
            Self::ring(count, canvas)
        } else {
            Self::rows(step_state, method_state, canvas)
        }
    }

    /// The nodes keep their places for as long as the method runs. Outside them is room for tags.
    fn ring(count: usize, canvas: Canvas) -> Self {
        let ((width, height), tag) = (canvas.spread(), canvas.type_size());
        let lanes = if count > MOST_IN_ONE_LANE { 2 } else { 1 };
        let radius = (width.min(height) * 1.05 / ((count / lanes) as f64 + 4.0)).within(6.0, 32.0);
        let reach_y = height / 2.0 - radius - 1.5 * tag - 4.0;
        let reach_x = (width / 2.0 - radius - 2.2 * tag - 4.0).min(1.4 * reach_y);
        let reach_y = reach_y.min(1.4 * reach_x);
        // The lanes take turns all the way round, so the last seat may stay empty.
        let seats = count.next_multiple_of(lanes);
        let place = |index: usize| {
            let angle = TAU * (index as f64 / seats as f64 - 0.25);
            // An odd ring reaches further up than down.
            let lift = if seats % 2 == 1 {
                (1.0 - (TAU / 2.0 / seats as f64).cos()) / 2.0
            } else {
                0.0
            };
            let inward = (index % lanes) as f64 * 2.1 * radius;
            (
                width / 2.0 + (reach_x - inward) * angle.cos(),
                height / 2.0 + (reach_y - inward) * (angle.sin() + lift),
            )
        };
        let to_neighbours = (lanes..count)
            .flat_map(|index| [1, lanes].map(|back| distance(place(index - back), place(index))));
        let spacing = to_neighbours.fold(LARGEST_CELL, f64::min);
        Self {
            places: (0..count).map(|index| Some(place(index))).collect(),
            radius: radius.min(
                spacing
                    * if count > MOST_LEGIBLE_NODES {
                        0.47
                    } else {
                        0.38
                    },
            ),
            centre: Some((width / 2.0, height / 2.0)),
            ..Self::default()
        }
    }

    fn rows(step_state: &StepState, method_state: &MethodState, canvas: Canvas) -> Self {
        let (train, width, height, zoom) = (
            step_state.train(),
            canvas.width,
            canvas.height,
            canvas.viewport.zoom,
        );
        let unvisited: Vec<_> = train
            .destinations()
            .filter(|k| !method_state.is_visited[k.index()])
            .collect();
        let has_seats = train.destination_count() <= MOST_LEGIBLE_NODES;
        let tray_columns = |cell: f64| (((width - 12.0) / (cell * TRAY_SCALE)) as usize).max(1);
        let tray_lines = |cell: f64| match unvisited.len() {
            0 => 0,
            _ if has_seats => train.destination_count().div_ceil(tray_columns(cell)),
            _ => 1,
        };
        // Sized for the finished partition, so that the nodes keep their size as it grows.
        let finished = &step_state.run.partition.pseudochains;
        let lines = |grid: &Grid| {
            grid.starts(finished)
                .1
                .max(grid.starts(&method_state.pseudochains).1)
                .max(1)
        };
        // The first row's tags stand above it.
        let top = if has_seats {
            (0.06 * height).min(20.0)
        } else {
            4.0
        };
        let room = |grid: &Grid| {
            height - top - 12.0 - tray_lines(grid.cell) as f64 * grid.cell * TRAY_SCALE
        };
        let fits = |grid: &Grid| {
            let wraps = lines(grid) > finished.len().max(method_state.pseudochains.len());
            lines(grid) as f64 * grid.cell <= room(grid)
                && (grid.shares_lines || grid.cell < 36.0 || !wraps)
        };
        let mut candidates = Grid::shrinking(top, width, false)
            .take_while(|grid| grid.cell >= SMALLEST_ROW_CELL)
            .chain(Grid::shrinking(top, width, true));
        let mut grid = candidates
            .find(|grid| grid.cell < 0.5 || fits(grid))
            .expect("the cells shrink without end");
        grid.line_height = (room(&grid) / lines(&grid) as f64).within(
            grid.cell,
            grid.cell * if lines(&grid) == 1 { 4.0 } else { 1.7 },
        );

        // Zooming keeps the arrangement, so that the reader does not lose their place.
        let (columns, seat_lines) = (tray_columns(grid.cell), tray_lines(grid.cell));
        let (grid, height) = (
            Grid {
                cell: grid.cell * zoom,
                line_height: grid.line_height * zoom,
                ..grid
            },
            height * zoom,
        );
        let radius = (grid.cell * if grid.cell < 18.0 { 0.36 } else { 0.3 }).min(40.0);
        let mut layout = Self {
            places: vec![None; train.destination_count()],
            radius,
            line_height: grid.line_height,
            ..Self::default()
        };
        let (starts, lines_used) = grid.starts(&method_state.pseudochains);
        for (pseudochain, start) in method_state.pseudochains.iter().zip(starts) {
            layout.lay(pseudochain, grid, start);
            layout.headings.extend(
                (!grid.shares_lines).then(|| (HEADING_WIDTH / 2.0 + 2.0, grid.middle(start).1)),
            );
        }
        if !unvisited.is_empty() {
            let pitch = grid.cell * TRAY_SCALE;
            let free_lines =
                ((height - top - 12.0 - lines_used as f64 * grid.line_height) / pitch) as usize;
            let lines = if has_seats {
                seat_lines
            } else {
                unvisited.len().div_ceil(columns).min(free_lines).max(1)
            };
            let top = height - lines as f64 * pitch - 3.0;
            let mut seated = unvisited.clone();
            if seated.len() > lines * columns {
                let lit = step_state
                    .highlights
                    .lit
                    .iter()
                    .take(3)
                    .filter(|k| !method_state.is_visited[k.index()]);
                seated.retain(|k| lit.clone().all(|other| other != k));
                seated.splice(..0, lit.copied());
            }
            for (rank, destination) in seated.iter().enumerate().take(lines * columns) {
                let seat = if has_seats { destination.index() } else { rank };
                layout.places[destination.index()] = Some((
                    6.0 + ((seat % columns) as f64 + 0.5) * pitch,
                    top + ((seat / columns) as f64 + 0.5) * pitch,
                ));
            }
            layout.tray = Some((top - 4.0, unvisited.len()));
        }
        layout
    }

    fn lay(&mut self, pseudochain: &Pseudochain, grid: Grid, start: usize) {
        let mut cells = (start..).map(|index| grid.middle(index));
        let mut previous: Option<(Option<Destination>, Point)> = None;
        let mut put = |layout: &mut Self, destination: Option<Destination>, is_blue: bool| {
            let at = cells.next().unwrap_or_default();
            if let Some(k) = destination {
                layout.places[k.index()] = Some(at);
            }
            layout
                .links
                .extend(previous.replace((destination, at)).map(|from| Link {
                    from,
                    to: (destination, at),
                    is_blue,
                }));
            at
        };
        for (index, chain) in pseudochain.chains.iter().enumerate() {
            for place in 0..chain.len().max(1) {
                let at = put(self, chain.get(place).copied(), place == 0);
                match self
                    .capsules
                    .last_mut()
                    .filter(|capsule| place > 0 && capsule.to < at.0)
                {
                    Some(capsule) => capsule.to = at.0,
                    None => self.capsules.push(Capsule {
                        from: at,
                        to: at.0,
                        is_empty: chain.is_empty(),
                        begins_chain: place == 0,
                    }),
                }
            }
            if let Some(&split) = pseudochain.splits.get(index) {
                put(self, Some(split), true);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::testing::{canvas, run, small_trains};

    #[test]
    fn nodes_stay_in_view_and_apart() {
        for (case, train) in small_trains(40)
            .chain(
                (0..8)
                    .map(|seed| crate::random_train(90 + 45 * seed as usize, None, seed).unwrap()),
            )
            .enumerate()
        {
            let run = run(train, Method::ALL[case % Method::ALL.len()]);
            for step in 0..run.start_of(crate::story::Phase::RollIn) {
                let (step_state, canvas) = (StepState::new(&run, step), canvas(370.0, 290.0));
                let layout =
                    Layout::new(&step_state, &step_state.method_state, step % 2 == 0, canvas);
                let places: Vec<_> = layout.places.iter().flatten().copied().collect();
                for (index, &at) in places.iter().enumerate() {
                    assert!(canvas.shows(at, -layout.radius), "case {case}, step {step}");
                    assert!(
                        places[..index]
                            .iter()
                            .all(|&other| distance(at, other) > 2.0 * layout.radius)
                    );
                }
            }
        }
    }
}
