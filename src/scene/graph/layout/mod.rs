//! Decides where the graph's nodes stand at one step: on a line, on a ring, or in a row per
//! pseudochain.

mod line;
mod ring;
mod rows;

pub(super) use self::line::SIDE_MARGIN;
use crate::model::Destination;
use crate::scene::Canvas;
use crate::scene::svg::{Node, Point};
use crate::story::{MOST_LEGIBLE_NODES, MethodState, StepState};

/// More destinations do not fit on a line with their arcs, so a matrix takes its place.
pub(crate) const MOST_WITH_ARCS: usize = 100;
/// Nodes are sized as if they stood at most this far apart, so that a small graph is not huge.
const LARGEST_CELL: f64 = 96.0;

/// The rounded box behind a chain, or behind as much of the chain as is on one line.
pub(super) struct Capsule {
    /// The middle of its first node.
    pub from: Point,
    /// The x of the middle of its last node.
    pub to_x: f64,
    /// Whether its chain has no members.
    pub is_empty: bool,
    /// Whether it is the first capsule of its chain.
    pub begins_chain: bool,
}

impl Capsule {
    /// Returns its outline, which is `reach` away from the middles of its nodes.
    pub fn shape(&self, reach: f64) -> Node {
        let (x, y) = self.from;
        Node::rect(
            x - reach,
            y - reach,
            self.to_x - x + 2.0 * reach,
            2.0 * reach,
        )
        .rounded(reach)
    }

    /// Returns whether the node at this place is inside it.
    pub fn holds(&self, (x, y): Point) -> bool {
        (y - self.from.1).abs() < 0.1 && (self.from.0..=self.to_x).contains(&x)
    }
}

/// A place in a pseudochain's row.
#[derive(Clone, Copy)]
pub(super) struct RowSlot {
    /// The destination in this place. An empty chain takes up a slot that has none.
    pub destination: Option<Destination>,
    pub at: Point,
}

/// An arc between neighbours in a pseudochain's row.
pub(super) struct RowArc {
    pub from: RowSlot,
    pub to: RowSlot,
    pub is_blue: bool,
}

/// The area below the rows that holds the unvisited destinations.
#[derive(Clone, Copy)]
pub(super) struct UnvisitedArea {
    pub top: f64,
    /// The number of unvisited destinations, with those that have no place.
    pub count: usize,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Shape {
    Line,
    Ring {
        centre: Point,
    },
    #[default]
    Rows,
}

/// The places of the nodes. A line and a ring use only the first three fields.
#[derive(Default)]
pub(super) struct NodeLayout {
    /// Each destination's place. Of many unvisited destinations, only those that fit have one.
    pub places: Vec<Option<Point>>,
    /// The radius of a node.
    pub radius: f64,
    pub shape: Shape,
    pub capsules: Vec<Capsule>,
    pub row_arcs: Vec<RowArc>,
    /// The place of each pseudochain's name. There are none if pseudochains share lines.
    pub headings: Vec<Point>,
    pub line_height: f64,
    pub unvisited: Option<UnvisitedArea>,
}

impl NodeLayout {
    /// Lays out the nodes for `method_state`. The wish for rows counts once there is a pseudochain,
    /// or if the graph is small. A graph that is too large for a line is always in rows.
    pub fn new(
        step_state: &StepState,
        method_state: &MethodState,
        wants_rows: bool,
        wants_ring: bool,
        canvas: Canvas,
    ) -> Self {
        let count = step_state.train().destination_count();
        let is_small = count <= MOST_LEGIBLE_NODES;
        let has_rows = wants_rows && (is_small || !method_state.pseudochains.is_empty());
        if has_rows || count > MOST_WITH_ARCS {
            rows::lay_out(step_state, method_state, canvas)
        } else if wants_ring && is_small {
            ring::lay_out(count, canvas)
        } else {
            line::lay_out(count, canvas)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::svg::distance;
    use crate::solve::Method;
    use crate::testing::{canvas, run, small_trains};

    #[test]
    fn nodes_stay_in_view_and_apart() {
        let large_train = |seed| crate::random_train(90 + 45 * seed as usize, None, seed).unwrap();
        let canvas = canvas(370.0, 290.0);
        for (case, train) in small_trains(40).chain((0..8).map(large_train)).enumerate() {
            let run = run(train, Method::ALL[case % Method::ALL.len()]);
            for step in 0..run.start_of(crate::story::Phase::RollIn) {
                let step_state = StepState::new(&run, step);
                let method_state = &step_state.method_state;
                let layout = NodeLayout::new(
                    &step_state,
                    method_state,
                    step % 2 == 0,
                    step % 3 == 0,
                    canvas,
                );
                let context = format!("case {case}, step {step}");
                // Only an unvisited destination of a large graph may be left without a place.
                let is_small = layout.places.len() <= MOST_LEGIBLE_NODES;
                for k in run.train().destinations() {
                    if is_small || method_state.is_visited[k.index()] {
                        assert!(layout.places[k.index()].is_some(), "{context}");
                    }
                }
                let places: Vec<_> = layout.places.iter().flatten().copied().collect();
                for (index, &at) in places.iter().enumerate() {
                    assert!(canvas.shows(at, -layout.radius), "{context}");
                    for &other in &places[..index] {
                        assert!(distance(at, other) > 2.0 * layout.radius, "{context}");
                    }
                }
            }
        }
    }
}
