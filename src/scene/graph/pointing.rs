//! Finds the node or the arc at a point of the graph. Arcs cross so often that the topmost
//! element under the pointer would rarely be the one that the reader means.

use super::arrows::{ArcKind, DrawnArc};
use super::layout::MOST_WITH_ARCS;
use super::{Graph, shows_path};
use crate::model::Destination;
use crate::scene::svg::{Point, distance};
use crate::scene::{Canvas, Scene};

/// A node or an arc counts as hit within this distance, which suits a finger.
const REACH: f64 = 12.0;
/// An arc at full strength counts as this much nearer than an invisible one.
const ADVANTAGE_OF_BOLD: f64 = 3.0;

/// A part of the graph that the reader can ask about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GraphPart {
    Node(Destination),
    Arc(Destination, Destination),
}

impl GraphPart {
    /// Returns the part at this point of the canvas, if there is one.
    pub fn at(scene: Scene<'_>, mut canvas: Canvas, (x, y): Point) -> Option<Self> {
        let step_state = scene.step_state;
        let is_too_large = step_state.train().destination_count() > MOST_WITH_ARCS;
        if is_too_large || shows_path(step_state, scene.switches) {
            return None;
        }
        canvas.pointed_arc = None;
        let graph = Graph::new(scene, canvas);
        let (left, top) = graph.canvas.scroll_offset();
        let point = (x + left, y + top);
        let node = graph.node_near(point).map(Self::Node);
        node.or_else(|| graph.arc_near(point))
    }
}

impl Graph<'_> {
    fn node_near(&self, point: Point) -> Option<Destination> {
        let is_hit = |k: Destination, gap: f64| gap <= self.radius_of(k).max(0.7 * REACH);
        let gaps = self.step_state.train().destinations();
        let gaps = gaps.filter_map(|k| Some((k, distance(self.places[k.index()]?, point))));
        // The nearest edge counts, because an enlarged node reaches further than its neighbours.
        let rank = |&(k, gap): &(Destination, f64)| gap - self.radius_of(k);
        let hits = gaps.filter(|&(k, gap)| is_hit(k, gap));
        Some(hits.min_by(|x, y| rank(x).total_cmp(&rank(y)))?.0)
    }

    fn drawn_arcs(&self) -> Vec<DrawnArc> {
        let mut drawn = self.with_curves(&self.styled_arcs());
        self.add_row_arcs(&mut drawn);
        drawn
    }

    fn arc_near(&self, point: Point) -> Option<GraphPart> {
        let mut nearest = (f64::MAX, None);
        for drawn in self.drawn_arcs() {
            let (Some((from, to)), style) = (drawn.arc, drawn.style) else {
                continue;
            };
            if style.kind == ArcKind::Missing || style.opacity <= 0.0 {
                continue;
            }
            let gap = drawn.curve.distance_to(point);
            let rank = gap - ADVANTAGE_OF_BOLD * style.opacity;
            if gap <= REACH && rank < nearest.0 {
                nearest = (rank, Some(GraphPart::Arc(from, to)));
            }
        }
        nearest.1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::examples::EXAMPLE_VI_1;
    use crate::scene::Switches;
    use crate::solve::Method;
    use crate::story::{Phase, StepState};
    use crate::testing::{canvas, run, train};

    #[test]
    fn a_point_finds_the_node_or_the_blue_arc_that_is_drawn_there() {
        let run = run(train(EXAMPLE_VI_1), Method::GreedyPc);
        let step_state = StepState::new(&run, run.start_of(Phase::Algorithm) - 1);
        let (scene, canvas) = (
            Scene::at_rest(&step_state, Switches::default()),
            canvas(900.0, 500.0),
        );
        let graph = Graph::new(scene, canvas);
        for k in run.train().destinations() {
            let at = graph.places[k.index()].unwrap();
            assert_eq!(GraphPart::at(scene, canvas, at), Some(GraphPart::Node(k)));
        }
        let mut blue = graph.drawn_arcs();
        blue.retain(|drawn| drawn.style.kind == ArcKind::Blue);
        assert_eq!(blue.len(), 120);
        for drawn in blue {
            // Other arcs cross this one, but it must be possible to choose it somewhere.
            let (from, to) = drawn.arc.unwrap();
            let mut points = (2..19).map(|piece| drawn.curve.point_at(f64::from(piece) / 20.0));
            let wanted = Some(GraphPart::Arc(from, to));
            assert!(
                points.any(|point| GraphPart::at(scene, canvas, point) == wanted),
                "{wanted:?}"
            );
        }
        assert_eq!(GraphPart::at(scene, canvas, (3.0, 497.0)), None);
    }
}
