//! The extended comparability graph: a node per destination, with black and blue arcs.
//!
//! The graph has four forms:
//! - While a method runs, the nodes stand on a ring, and each pseudochain grows as a bold path.
//! - Afterwards, the nodes move into a row per pseudochain. `layout` places them in both forms.
//! - With many destinations, a pass shows only the pseudochain that it is growing. See `path`.
//! - With very many destinations, a matrix takes the place of the ring. See `matrix`.

mod arc_styles;
mod arrows;
mod chains;
mod layout;
mod matrix;
mod path;
mod tags;

use self::arc_styles::path_of;
use self::arrows::{ArcKind, ArcStyle, Arrows};
use self::layout::{MOST_ON_RING, NodeLayout, RowSlot};
use super::marks::Specks;
use super::svg::{Node, Path, Point, part_way};
use super::{Canvas, Scene, Switches, Within, between, eased};
use crate::model::{Destination, Pseudochain, Triple};
use crate::story::{MOST_LEGIBLE_NODES, StepState};
use crate::words::msg;

/// A node with a smaller radius has no room for a label, and is drawn as a speck.
const SMALLEST_NODE: f64 = 5.5;
/// In rows of nodes with a smaller radius, arcs and capsules are too fine to draw.
const SMALLEST_NODE_WITH_ARCS: f64 = 4.0;
/// The names of the three members of a triple.
const ROLES: [&str; 3] = ["a", "b", "c"];

/// The graph at one instant, on a ring or in rows.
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
    /// How far the nodes have moved, from 0 to 1.
    progress: f64,
}

/// Returns whether the graph shows only the pseudochain that a pass is growing.
pub(super) fn shows_path(step_state: &StepState, switches: Switches) -> bool {
    let node_count = step_state.train().destination_count();
    let has_crowded_ring = node_count > MOST_LEGIBLE_NODES && node_count <= MOST_ON_RING;
    let wants_rows = switches.rows == Some(true);
    step_state.is_in_pass() && (switches.path || (has_crowded_ring && !wants_rows))
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let step_state = scene.step_state;
    let pseudochains = &step_state.method_state.pseudochains;
    if shows_path(step_state, scene.switches) {
        return path::draw(step_state, scene.switches.path, canvas.unzoomed());
    }
    if step_state.train().destination_count() > MOST_ON_RING && pseudochains.is_empty() {
        return matrix::draw(step_state, canvas);
    }
    let graph = Graph::new(scene, canvas);
    let background = if graph.is_ring() {
        graph.bands()
    } else {
        graph.capsules()
    };
    let content = vec![
        background,
        graph.arcs(),
        graph.crosses(),
        graph.nodes(),
        graph.tried_chain(),
        graph.tags(),
    ];
    let footnote = if graph.radius < SMALLEST_NODE {
        let summary = msg!(graph_summary, rows = pseudochains.len());
        Some(canvas.footnote(canvas.width / 2.0, &summary, canvas.theme.muted))
    } else {
        graph.chain_count()
    };
    vec![canvas.scrolled(content), Node::group(footnote)]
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
            NodeLayout::new(step_state, method_state, has_rows, canvas)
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
        Self {
            scene,
            step_state,
            canvas,
            layout,
            places,
            radius,
            progress,
        }
    }

    fn is_ring(&self) -> bool {
        self.layout.ring_centre.is_some()
    }

    fn arrows(&self) -> Arrows<'_> {
        Arrows::new(
            self.canvas,
            &self.places,
            self.radius,
            self.layout.ring_centre,
        )
    }

    /// Draws a band under each pseudochain on the ring. A pseudochain is highlighted if a pass is
    /// growing it, or if this step has changed it.
    fn bands(&self) -> Node {
        let (step_state, theme) = (self.step_state, self.canvas.theme);
        let pseudochains = &step_state.method_state.pseudochains;
        let band = |(index, pseudochain)| {
            let is_open = step_state.open_ends().is_some() && index + 1 == pseudochains.len();
            let has_changed = step_state.before.pseudochains.get(index) != Some(pseudochain);
            let colour = if is_open || has_changed {
                theme.marker
            } else {
                theme.wash
            };
            self.band(pseudochain, colour)
        };
        Node::group(pseudochains.iter().enumerate().map(band))
    }

    fn band(&self, pseudochain: &Pseudochain, colour: &str) -> Node {
        let arrows = self.arrows();
        let mut line = Path::default();
        for (from, to) in path_of(pseudochain) {
            if let Some([start, control, end]) = arrows.curve(from, to) {
                line.curve(start, control, end);
            }
        }
        let places = pseudochain.members().filter_map(|k| self.places[k.index()]);
        let discs = places.map(|at| Node::circle(at, self.radius * 1.3));
        Node::group([
            Node::from(line).stroke(colour, self.radius * 0.75),
            Node::group(discs).fill(colour),
        ])
    }

    fn arcs(&self) -> Node {
        let styled_arcs = if self.places.len() <= MOST_LEGIBLE_NODES {
            self.arcs_of_small_graph()
        } else {
            self.arcs_of_large_graph()
        };
        let mut arrows = self.arrows();
        for ((from, to), style) in styled_arcs {
            arrows.bent(style, from, to);
        }
        if self.radius >= SMALLEST_NODE_WITH_ARCS {
            self.add_row_arcs(&mut arrows);
        }
        arrows.into_node()
    }

    /// Adds the arcs between neighbours in the rows.
    fn add_row_arcs(&self, arrows: &mut Arrows<'_>) {
        // A node may still be on its way to its slot. The slot of an empty chain does not move.
        let place = |slot: RowSlot| {
            let of_node = slot.destination.and_then(|k| self.places[k.index()]);
            of_node.unwrap_or(slot.at)
        };
        for arc in &self.layout.row_arcs {
            let kind = if arc.is_blue {
                ArcKind::Blue
            } else {
                ArcKind::Black
            };
            let style = ArcStyle::new(kind, self.bold_width().min(2.6), 1.0);
            let leads_to_next_line = arc.from.at.1 < arc.to.at.1;
            if leads_to_next_line {
                arrows.wrapped(style, place(arc.from), place(arc.to));
            } else {
                arrows.straight(style, place(arc.from), place(arc.to));
            }
        }
    }

    /// Draws a cross on each refused arc. Two destinations that overlap have no black arc, so they
    /// get a dotted line of their own to carry the cross.
    fn crosses(&self) -> Node {
        let (highlights, arrows) = (&self.step_state.highlights, self.arrows());
        let cross_on = |[from, control, to]: [Point; 3]| {
            let middle = part_way(part_way(from, to, 0.5), control, 0.5);
            self.canvas
                .cross(middle, (self.radius * 0.5).within(6.0, 12.0))
        };
        let mut lines = Path::default();
        let mut crosses = Vec::new();
        for arc in highlights.triple.into_iter().flat_map(Triple::arcs) {
            if self.tried_style(arc).is_some_and(|style| style.is_refused) {
                crosses.extend(arrows.curve(arc.0, arc.1).map(cross_on));
            }
        }
        if self.shows_reasons() {
            for &(one, other) in &highlights.clashes {
                if let Some(curve @ [from, control, to]) = arrows.curve(one, other) {
                    lines.curve(from, control, to);
                    crosses.push(cross_on(curve));
                }
            }
        }
        let width = self.bold_width().max(2.5);
        let lines = Node::from(lines).stroke(self.canvas.theme.bad, width);
        Node::group([lines.dotted(width), Node::group(crosses)])
    }

    fn nodes(&self) -> Node {
        let (train, radius) = (self.step_state.train(), self.radius);
        let emphasis = self.canvas.emphasis(train, &self.step_state.highlights.lit);
        let mut specks = Specks::new(self.step_state.styles());
        let mut nodes = Vec::new();
        for k in train.destinations() {
            let place = self.places[k.index()];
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
        let badge = canvas.round_badge(self.step_state.styles(), destination, origin, self.radius);
        let is_split = self.step_state.method_state.cuts[destination.index()].is_some();
        let ring = is_split.then(|| split_ring(canvas, origin, self.radius).tinted(strength));
        Node::group([badge].into_iter().chain(ring))
    }
}
