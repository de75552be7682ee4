//! The extended comparability graph. While a method runs, its nodes stand on a ring and each
//! pseudochain grows as a bold path; then they move into a row per pseudochain. Among many
//! destinations, a pass shows its path alone; among very many, a matrix takes the ring's place.

mod arrows;
mod chains;
mod layout;
mod matrix;
mod path;
mod tags;
mod weights;

use self::arrows::{Arrows, Kind, Style};
use self::layout::{Layout, MOST_AS_GRAPH};
use self::weights::{arcs_of, path_of};
use super::marks::Specks;
use super::svg::{Node, Path, Point, part_way};
use super::{Canvas, Scene, Switches, between, eased};
use crate::model::Destination;
use crate::scene::Within;
use crate::story::{MOST_LEGIBLE_NODES, StepState};
use crate::words::msg;

/// With a smaller radius, a node is a speck.
const SMALLEST_NODE: f64 = 5.5;

struct Graph<'a> {
    scene: Scene<'a>,
    step_state: &'a StepState,
    canvas: Canvas,
    layout: Layout,
    /// By destination, part way from the last step's layout to this one.
    places: Vec<Option<Point>>,
    radius: f64,
    progress: f64,
}

pub(super) fn shows_path(step_state: &StepState, switches: Switches) -> bool {
    let is_crowded =
        (MOST_LEGIBLE_NODES + 1..=MOST_AS_GRAPH).contains(&step_state.train().destination_count());
    step_state.is_in_pass() && (switches.path || (is_crowded && switches.rows != Some(true)))
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let step_state = scene.step_state;
    if shows_path(step_state, scene.switches) {
        return path::draw(step_state, scene.switches.path, canvas.unzoomed());
    } else if step_state.train().destination_count() > MOST_AS_GRAPH
        && step_state.method_state.pseudochains.is_empty()
    {
        return matrix::draw(step_state, canvas);
    }
    let layout_at = |method_state, step| {
        Layout::new(
            step_state,
            method_state,
            scene.switches.has_rows_at(step_state, step),
            canvas,
        )
    };
    let layout = layout_at(&step_state.method_state, step_state.step);
    let earlier = (scene.time < 1.0)
        .then(|| layout_at(&step_state.before, step_state.step.saturating_sub(1)));
    let (earlier, progress) = (earlier.as_ref().unwrap_or(&layout), eased(scene.time));
    let place = |(to, from): (&Option<Point>, &Option<Point>)| {
        to.map(|to| part_way(from.unwrap_or(to), to, progress))
    };
    let places = layout
        .places
        .iter()
        .zip(&earlier.places)
        .map(place)
        .collect();
    let radius = between(earlier.radius, layout.radius, progress);
    let graph = Graph {
        scene,
        step_state,
        canvas,
        layout,
        places,
        radius,
        progress,
    };
    let ground = if graph.layout.centre.is_some() {
        graph.trails()
    } else {
        graph.capsules()
    };
    let content = vec![
        ground,
        graph.arcs(),
        graph.crosses(),
        graph.nodes(),
        graph.trial(),
        graph.tags(),
    ];
    let summary = msg!(
        graph_summary,
        rows = step_state.method_state.pseudochains.len()
    );
    let summary = (radius < SMALLEST_NODE)
        .then(|| canvas.footnote(canvas.width / 2.0, &summary, canvas.theme.muted));
    vec![
        canvas.scrolled(content),
        Node::group(summary.or_else(|| graph.chain_count())),
    ]
}

/// Drawn around the origin, so that a move changes one attribute.
fn node(step_state: &StepState, canvas: Canvas, destination: Destination, radius: f64) -> Node {
    let origin = (0.0, 0.0);
    let badge = canvas.badge(
        step_state.styles(),
        destination,
        origin,
        (2.0 * radius, 2.0 * radius),
        radius,
    );
    let split = step_state.method_state.cuts[destination.index()].map(|_| {
        Node::circle(origin, radius + 3.0)
            .stroke(canvas.theme.ink, 1.5)
            .dashed(4.0, 3.0)
            .tinted(canvas.strength)
    });
    Node::group([badge].into_iter().chain(split))
}

impl Graph<'_> {
    fn arrows(&self) -> Arrows<'_> {
        Arrows::new(self.canvas, &self.places, self.radius, self.layout.centre)
    }

    /// On the ring, a band under each pseudochain. The one that this step changes is highlighted.
    fn trails(&self) -> Node {
        let (theme, arrows, method_state) = (
            self.canvas.theme,
            self.arrows(),
            &self.step_state.method_state,
        );
        let trail = |(index, pseudochain)| {
            let is_open = self.step_state.open_ends().is_some()
                && index + 1 == method_state.pseudochains.len();
            let is_current =
                is_open || self.step_state.before.pseudochains.get(index) != Some(pseudochain);
            let mut band = Path::default();
            for [from, control, to] in
                path_of(pseudochain).filter_map(|(from, to)| arrows.curve(from, to))
            {
                band.curve(from, control, to);
            }
            let discs = pseudochain.members().filter_map(|k| self.places[k.index()]);
            let colour = if is_current { theme.marker } else { theme.wash };
            let discs =
                Node::group(discs.map(|at| Node::circle(at, self.radius * 1.3))).fill(colour);
            Node::group([Node::from(band).stroke(colour, self.radius * 0.75), discs])
        };
        Node::group(method_state.pseudochains.iter().enumerate().map(trail))
    }

    fn arcs(&self) -> Node {
        let mut arrows = self.arrows();
        let is_small = self.places.len() <= MOST_LEGIBLE_NODES;
        for ((from, to), style) in if is_small {
            self.weighted_arcs()
        } else {
            self.arcs_in_a_crowd()
        } {
            arrows.bent(style, from, to);
        }
        for link in self.layout.links.iter().filter(|_| self.radius >= 4.0) {
            let end = |(destination, place): (Option<Destination>, Point)| {
                destination
                    .and_then(|k| self.places[k.index()])
                    .unwrap_or(place)
            };
            let style = Style::new(
                if link.is_blue {
                    Kind::Blue
                } else {
                    Kind::Black
                },
                self.bold_width().min(2.6),
                1.0,
            );
            if link.from.1.1 < link.to.1.1 {
                arrows.wrapped(style, end(link.from), end(link.to));
            } else {
                arrows.straight(style, end(link.from), end(link.to));
            }
        }
        arrows.into_node()
    }

    /// On each refused arc, and on a line between each two that overlap.
    fn crosses(&self) -> Node {
        let (highlights, arrows, bad) = (
            &self.step_state.highlights,
            self.arrows(),
            self.canvas.theme.bad,
        );
        let refused = highlights.triple.into_iter().flat_map(arcs_of);
        let refused = refused.filter(|&arc| self.tried(arc).is_some_and(|style| style.is_refused));
        let (mut lines, mut crosses) = (Path::default(), Vec::new());
        let clashes = highlights.clashes.iter().filter(|_| self.shows_reasons());
        for (arc, needs_line) in refused
            .map(|arc| (arc, false))
            .chain(clashes.map(|&pair| (pair, true)))
        {
            let Some([from, control, to]) = arrows.curve(arc.0, arc.1) else {
                continue;
            };
            if needs_line {
                lines.curve(from, control, to);
            }
            let middle = part_way(part_way(from, to, 0.5), control, 0.5);
            crosses.push(
                self.canvas
                    .cross(middle, (self.radius * 0.5).within(6.0, 12.0)),
            );
        }
        let width = self.bold_width().max(2.5);
        Node::group([
            Node::from(lines)
                .stroke(bad, width)
                .dashed(0.1, 2.0 * width)
                .round_ended(),
            Node::group(crosses),
        ])
    }

    fn nodes(&self) -> Node {
        let (train, radius) = (self.step_state.train(), self.radius);
        let emphasis = self.canvas.emphasis(train, &self.step_state.highlights.lit);
        let (mut specks, mut nodes) = (Specks::new(self.step_state.styles()), Vec::new());
        for destination in train.destinations() {
            let Some((x, y)) =
                self.places[destination.index()].filter(|&at| self.canvas.shows(at, radius))
            else {
                continue;
            };
            if radius < SMALLEST_NODE {
                specks.path(destination, emphasis.of(destination)).rect(
                    x - radius,
                    y - radius,
                    2.0 * radius,
                    2.0 * radius,
                );
            } else {
                let node = node(
                    self.step_state,
                    self.canvas.at_strength(emphasis.of(destination)),
                    destination,
                    radius,
                );
                nodes.push(node.placed((x, y), 0.0).keyed(destination.index()));
            }
        }
        Node::group([specks.into_node(), Node::group(nodes)])
    }
}
