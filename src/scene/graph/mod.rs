//! The extended comparability graph: a node per destination, with black and blue arcs.
//!
//! The graph has these forms:
//! - While a method runs, the nodes stand on a line, and each pseudochain grows as a bold path. The
//!   reader may choose a ring instead, if the graph is small.
//! - Afterwards, the nodes move into a row per pseudochain. `layout` has all three forms.
//! - In the lesson, a pass shows only the pseudochain that it is growing. See `path`.
//! - With very many destinations, a matrix takes the place of the line. See `matrix`.

mod arc_styles;
mod arrows;
mod chains;
mod curves;
mod enlarged;
mod layout;
mod matrix;
mod path;
mod pointing;
mod tags;

use self::arc_styles::{Arc, path_of};
use self::arrows::{ArcKind, ArcStyle, DrawnArc};
use self::curves::{Curve, Side};
pub(crate) use self::layout::MOST_WITH_ARCS;
use self::layout::{NodeLayout, RowSlot, Shape};
pub(crate) use self::pointing::GraphPart;
use super::marks::Specks;
use super::svg::{Node, Path, Point, part_way};
use super::{Canvas, DrawnOnce, Scene, Switches, Within, between, eased};
use crate::model::{Destination, Pseudochain, Triple};
use crate::story::{MOST_LEGIBLE_NODES, StepState};
use crate::words::msg;

/// A node with a smaller radius has no room for a label, and is drawn as a speck.
const SMALLEST_NODE: f64 = 5.5;
/// In rows of nodes with a smaller radius, arcs and capsules are too fine to draw.
const SMALLEST_NODE_WITH_ARCS: f64 = 4.0;

/// The arcs in the background of a large graph, and the places that they join.
#[derive(PartialEq)]
pub(super) struct Crowd {
    arcs: Vec<(Arc, ArcStyle)>,
    places: Vec<Option<Point>>,
}

/// The graph at one instant, on a line, on a ring or in rows.
struct Graph<'a> {
    scene: Scene<'a>,
    step_state: &'a StepState,
    canvas: Canvas,
    /// The layout at the end of this step.
    layout: NodeLayout,
    /// Each destination's place, part of the way from the last step's layout to this step's.
    places: Vec<Option<Point>>,
    /// The radius of a node, which changes in the same way.
    radius: f64,
    /// The nodes that are drawn larger than that.
    enlarged: Vec<Destination>,
    /// How far the nodes have moved, from 0 to 1.
    progress: f64,
}

/// Returns whether the graph shows only the pseudochain that a pass is growing.
pub(super) fn shows_path(step_state: &StepState, switches: Switches) -> bool {
    step_state.is_in_pass() && switches.path
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas, drawn_once: &DrawnOnce) -> Vec<Node> {
    let step_state = scene.step_state;
    let pseudochains = &step_state.method_state.pseudochains;
    if shows_path(step_state, scene.switches) {
        return path::draw(step_state, canvas.unzoomed());
    }
    if step_state.train().destination_count() > MOST_WITH_ARCS && pseudochains.is_empty() {
        return matrix::draw(step_state, canvas);
    }
    let graph = Graph::new(scene, canvas);
    let background = if graph.is_in_rows() {
        graph.capsules()
    } else {
        graph.bands()
    };
    let [crowd, arcs] = graph.arcs(drawn_once);
    let content = vec![
        crowd,
        background,
        arcs,
        graph.crosses(),
        graph.nodes(),
        graph.tried_chain(),
        graph.tags(),
    ];
    let footnote = if graph.is_in_rows() && graph.radius < SMALLEST_NODE {
        let summary = msg!(graph_summary, rows = pseudochains.len());
        Some(canvas.footnote(canvas.width / 2.0, &summary, canvas.theme.muted))
    } else {
        graph.chain_count().or_else(|| graph.decision_note())
    };
    vec![graph.canvas.scrolled(content), Node::group(footnote)]
}

/// Draws the dashed ring that marks the node of a split destination.
fn split_ring(canvas: Canvas, at: Point, node_radius: f64) -> Node {
    Node::circle(at, node_radius + 3.0)
        .stroke(canvas.theme.ink, 1.5)
        .dashed(4.0, 3.0)
}

impl<'a> Graph<'a> {
    fn new(scene: Scene<'a>, canvas: Canvas) -> Self {
        let step_state = scene.step_state;
        let layout_at = |method_state, step| {
            let has_rows = scene.switches.has_rows_at(step_state, step);
            NodeLayout::new(
                step_state,
                method_state,
                has_rows,
                scene.switches.ring,
                canvas,
            )
        };
        let layout = layout_at(&step_state.method_state, step_state.step);
        let is_moving = scene.time < 1.0;
        let earlier =
            is_moving.then(|| layout_at(&step_state.before, step_state.step.saturating_sub(1)));
        let earlier = earlier.as_ref().unwrap_or(&layout);
        let progress = eased(scene.time);
        let mut places = Vec::new();
        for (&from, &to) in earlier.places.iter().zip(&layout.places) {
            // A node that had no place before appears in its new place at once.
            places.push(to.map(|to| part_way(from.unwrap_or(to), to, progress)));
        }
        let radius = between(earlier.radius, layout.radius, progress);
        // Zooming lengthens the line, and leaves the height of its arcs as it is.
        let canvas = if layout.shape == Shape::Line {
            canvas.scrolling_across_only()
        } else {
            canvas
        };
        let mut graph = Self {
            scene,
            step_state,
            canvas,
            layout,
            places,
            radius,
            enlarged: Vec::new(),
            progress,
        };
        graph.enlarge_what_matters();
        graph
    }

    fn is_in_rows(&self) -> bool {
        self.layout.shape == Shape::Rows
    }

    fn is_small(&self) -> bool {
        self.places.len() <= MOST_LEGIBLE_NODES
    }

    /// Draws a band under each pseudochain. A pseudochain is highlighted if a pass is growing it,
    /// if this step has changed it, or if the reader points at one of its members.
    fn bands(&self) -> Node {
        let (step_state, theme) = (self.step_state, self.canvas.theme);
        let pseudochains = &step_state.method_state.pseudochains;
        let band = |(index, pseudochain): (usize, &Pseudochain)| {
            let is_open = step_state.open_ends().is_some() && index + 1 == pseudochains.len();
            let has_changed = step_state.before.pseudochains.get(index) != Some(pseudochain);
            let is_pointed_at = pseudochain.members().any(|k| Some(k) == self.canvas.focus);
            if is_open || has_changed || is_pointed_at {
                Some(self.band(pseudochain, theme.marker))
            } else {
                self.is_small().then(|| self.band(pseudochain, theme.wash))
            }
        };
        Node::group(pseudochains.iter().enumerate().filter_map(band))
    }

    fn band(&self, pseudochain: &Pseudochain, colour: &str) -> Node {
        let mut line = Path::default();
        for arc in path_of(pseudochain) {
            if let Some(curve) = self.curve(arc, self.kind_of(arc).side()) {
                curve.add_line(&mut line);
            }
        }
        let disc = |k: Destination| {
            Some(Node::circle(
                self.places[k.index()]?,
                self.radius_of(k) * 1.3,
            ))
        };
        Node::group([
            Node::from(line).stroke(colour, 3.2 * self.bold_width()),
            Node::group(pseudochain.members().filter_map(disc)).fill(colour),
        ])
    }

    /// Draws the arcs in two layers: the crowd in the background of a large graph, and all others.
    fn arcs(&self, drawn_once: &DrawnOnce) -> [Node; 2] {
        let is_in_dense_crowd =
            |(_, style): &(Arc, ArcStyle)| style.is_in_crowd && !self.is_small();
        let (arcs, others): (Vec<_>, _) =
            self.styled_arcs().into_iter().partition(is_in_dense_crowd);
        let places = self.background_places().0.to_vec();
        let draw_crowd =
            |crowd: &Crowd| arrows::draw_crowd(self.with_curves(&crowd.arcs), self.canvas);
        let crowd = if arcs.is_empty() {
            Node::empty()
        } else {
            drawn_once
                .crowd_of_arcs
                .get(Crowd { arcs, places }, self.canvas, draw_crowd)
        };
        let mut drawn = self.with_curves(&others);
        self.add_row_arcs(&mut drawn);
        [crowd, arrows::draw(drawn, !self.is_small(), self.canvas)]
    }

    /// Returns the arcs in view, from the bottom layer to the top, except those along the rows.
    fn styled_arcs(&self) -> Vec<(Arc, ArcStyle)> {
        if self.is_in_rows() && !self.is_small() {
            self.arcs_across_many_rows()
        } else {
            self.all_arcs()
        }
    }

    fn with_curves(&self, styled_arcs: &[(Arc, ArcStyle)]) -> Vec<DrawnArc> {
        let with_curve = |&(arc, style): &(Arc, ArcStyle)| {
            let curve = if style.is_in_crowd {
                self.background_curve(arc, style.kind.side())
            } else {
                self.curve(arc, style.kind.side())
            };
            Some(DrawnArc {
                arc: Some(arc),
                style,
                curve: curve?,
            })
        };
        styled_arcs.iter().filter_map(with_curve).collect()
    }

    /// Adds the arcs between neighbours in the rows.
    fn add_row_arcs(&self, drawn: &mut Vec<DrawnArc>) {
        if self.radius < SMALLEST_NODE_WITH_ARCS {
            return;
        }
        // A node may still be on its way to its slot. The slot of an empty chain does not move.
        let place = |slot: RowSlot| {
            let of_node = slot.destination.and_then(|k| self.places[k.index()]);
            of_node.unwrap_or(slot.at)
        };
        for row_arc in &self.layout.row_arcs {
            let kind = if row_arc.is_blue {
                ArcKind::Blue
            } else {
                ArcKind::Black
            };
            let arc = row_arc.from.destination.zip(row_arc.to.destination);
            let is_pointed_at = arc.is_some() && arc == self.canvas.pointed_arc;
            let width = if is_pointed_at {
                4.5
            } else {
                self.bold_width().min(2.6)
            };
            let style = ArcStyle::new(kind, width, 1.0);
            let mut add = |from, to| {
                let curve = Curve::straight(from, to, self.radius);
                drawn.push(DrawnArc { arc, style, curve });
            };
            let (from, to) = (place(row_arc.from), place(row_arc.to));
            if row_arc.from.at.1 < row_arc.to.at.1 {
                // An arc to the next line leaves to the right, and comes in again from the left.
                let length = 3.0 * self.radius;
                add(from, (from.0 + length, from.1));
                add((to.0 - length, to.1), to);
            } else {
                add(from, to);
            }
        }
    }

    /// Draws a cross on each refused arc. Two destinations that overlap have no black arc, so they
    /// get a dotted line of their own to carry the cross.
    fn crosses(&self) -> Node {
        let highlights = &self.step_state.highlights;
        let radius = (self.radius * 0.5).within(7.0, 12.0);
        let cross_on = |curve: Curve| self.canvas.cross(curve.point_at(0.5), radius);
        let mut lines = Path::default();
        let mut crosses = Vec::new();
        for arc in highlights.triple.into_iter().flat_map(Triple::arcs) {
            if let Some(style) = self.tried_style(arc).filter(|style| style.is_refused) {
                crosses.extend(self.curve(arc, style.kind.side()).map(cross_on));
            }
        }
        if self.shows_reasons() {
            for curve in highlights
                .clashes
                .iter()
                .filter_map(|&pair| self.curve(pair, Side::Above))
            {
                curve.add_line(&mut lines);
                crosses.push(cross_on(curve));
            }
        }
        let width = self.bold_width().max(2.5);
        let lines = Node::from(lines).stroke(self.canvas.theme.bad, width);
        Node::group([lines.dotted(width), Node::group(crosses)])
    }

    fn nodes(&self) -> Node {
        let train = self.step_state.train();
        let emphasis = self.canvas.emphasis(train, &self.step_state.highlights.lit);
        let mut specks = Specks::new(self.step_state.styles());
        let mut nodes = Vec::new();
        for k in train.destinations() {
            let (place, radius) = (self.places[k.index()], self.radius_of(k));
            let Some((x, y)) = place.filter(|&at| self.canvas.shows(at, radius)) else {
                continue;
            };

            if radius < SMALLEST_NODE {
                let path = specks.path(k, emphasis.of(k));
                path.rect(x - radius, y - radius, 2.0 * radius, 2.0 * radius);
            } else {
                let node = self.node(k, emphasis.of(k));
                nodes.push(node.placed((x, y), 0.0).keyed(k.index()));
            }
        }
        Node::group([specks.into_node(), Node::group(nodes)])
    }

    /// Draws a node around the origin, so that moving it changes only one attribute.
    fn node(&self, destination: Destination, strength: f64) -> Node {
        let (canvas, origin) = (self.canvas.at_strength(strength), (0.0, 0.0));
        let radius = self.radius_of(destination);
        let badge = canvas.round_badge(self.step_state.styles(), destination, origin, radius);
        let is_split = self.step_state.method_state.cuts[destination.index()].is_some();
        let ring = is_split.then(|| split_ring(canvas, origin, radius).tinted(strength));
        Node::group([badge].into_iter().chain(ring))
    }
}
