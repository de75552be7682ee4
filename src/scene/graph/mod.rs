//! The extended comparability graph. While a method runs, its nodes stand on a ring and each
//! pseudochain grows as a bold path; then they move into a row per pseudochain. Among many
//! destinations, a pass shows its path alone; among very many, a matrix takes the ring's place.

mod arrows;
mod layout;
mod matrix;
mod path;
mod tags;
mod weights;

use self::arrows::{Arrows, Kind, Style};
use self::layout::{Capsule, Layout, MOST_AS_GRAPH};
use self::weights::{arcs_of, path_of};
use super::marks::{Specks, arrow};
use super::svg::{Node, Path, Point, part_way, toward};
use super::{Canvas, Scene, Switches, between, eased};
use crate::model::Destination;
use crate::scene::Within;
use crate::solve::Method;
use crate::story::{MOST_LEGIBLE_NODES, Still, Trial};
use crate::words::msg;

/// With a smaller radius, a node is a speck.
const SMALLEST_NODE: f64 = 5.5;

struct Graph<'a> {
    scene: Scene<'a>,
    still: &'a Still,
    canvas: Canvas,
    layout: Layout,
    /// By destination, part way from the last step's layout to this one.
    places: Vec<Option<Point>>,
    radius: f64,
    progress: f64,
}

pub(super) fn shows_path(still: &Still, switches: Switches) -> bool {
    let is_crowded = (MOST_LEGIBLE_NODES + 1..=MOST_AS_GRAPH).contains(&still.train().destination_count());
    still.is_in_pass() && (switches.path || (is_crowded && switches.rows != Some(true)))
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let still = scene.still;
    if shows_path(still, scene.switches) {
        return path::draw(still, scene.switches.path, canvas.unzoomed());
    } else if still.train().destination_count() > MOST_AS_GRAPH && still.board.pseudochains.is_empty() {
        return matrix::draw(still, canvas);
    }
    let layout_at = |board, step| Layout::new(still, board, scene.switches.has_rows_at(still, step), canvas);
    let layout = layout_at(&still.board, still.step);
    let earlier = (scene.time < 1.0).then(|| layout_at(&still.before, still.step.saturating_sub(1)));
    let (earlier, progress) = (earlier.as_ref().unwrap_or(&layout), eased(scene.time));
    let place = |(to, from): (&Option<Point>, &Option<Point>)| {
        to.map(|to| part_way(from.unwrap_or(to), to, progress))
    };
    let places = layout.places.iter().zip(&earlier.places).map(place).collect();
    let radius = between(earlier.radius, layout.radius, progress);
    let graph = Graph { scene, still, canvas, layout, places, radius, progress };
    let ground = if graph.layout.centre.is_some() { graph.trails() } else { graph.capsules() };
    let content = vec![ground, graph.arcs(), graph.crosses(), graph.nodes(), graph.trial(), graph.tags()];
    let summary = msg!(graph_summary, rows = still.board.pseudochains.len());
    let summary =
        (radius < SMALLEST_NODE).then(|| canvas.footnote(canvas.width / 2.0, &summary, canvas.theme.muted));
    vec![canvas.scrolled(content), Node::group(summary)]
}

/// Drawn around the origin, so that a move changes one attribute.
fn node(still: &Still, canvas: Canvas, destination: Destination, radius: f64) -> Node {
    let origin = (0.0, 0.0);
    let badge = canvas.badge(still.looks(), destination, origin, (2.0 * radius, 2.0 * radius), radius);
    let split = still.board.cuts[destination.index()].map(|_| {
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
        let (theme, arrows, board) = (self.canvas.theme, self.arrows(), &self.still.board);
        let trail = |(index, pseudochain)| {
            let is_open = self.still.open_ends().is_some() && index + 1 == board.pseudochains.len();
            let is_current = is_open || self.still.before.pseudochains.get(index) != Some(pseudochain);
            let mut band = Path::default();
            for [from, control, to] in path_of(pseudochain).filter_map(|(from, to)| arrows.curve(from, to)) {
                band.curve(from, control, to);
            }
            let discs = pseudochain.members().filter_map(|k| self.places[k.index()]);
            let colour = if is_current { theme.marker } else { theme.wash };
            let discs = Node::group(discs.map(|at| Node::circle(at, self.radius * 1.3))).fill(colour);
            Node::group([Node::from(band).stroke(colour, self.radius * 0.75), discs])
        };
        Node::group(board.pseudochains.iter().enumerate().map(trail))
    }

    fn capsule_reach(&self) -> f64 {
        self.layout.radius + (self.layout.radius * 0.3).min(7.0)
    }

    /// The chain that a destination tries, and what comes of it. On the ring, only a success is marked.
    fn trial(&self) -> Node {
        let Some(Trial { destination, pseudochain, chain, fits }) = self.still.spotlight.trial else {
            return Node::group([]);
        };
        let (seal, colour) = ((self.radius * 0.45).within(6.0, 13.0), self.canvas.theme.of_verdict(fits));
        let members = &self.still.board.pseudochains[pseudochain].chains[chain];
        let seats: Vec<_> = members.iter().filter_map(|k| self.layout.places[k.index()]).collect();
        let is_tried = |capsule: &&Capsule| seats.iter().any(|&seat| capsule.holds(seat));
        let reach = self.capsule_reach();
        let mut parts: Vec<_> = self
            .layout
            .capsules
            .iter()
            .filter(is_tried)
            .map(|capsule| capsule.shape(reach).stroke(colour, 3.0))
            .collect();
        match (self.places[destination.index()], seats.first()) {
            (Some((x, y)), _) if fits == Some(true) => {
                parts.push(self.canvas.tick((x + 0.85 * self.radius, y - 0.85 * self.radius), seal));
            }
            (Some(from), Some(&door)) if self.layout.centre.is_none() => {
                let (start, tip) = (toward(from, door, self.radius + 2.0), toward(door, from, reach + 3.0));
                parts.extend([
                    arrow(&[start, tip], colour, 2.5),
                    self.canvas.verdict(part_way(start, tip, 0.5), seal, fits),
                ]);
            }
            _ => {}
        }
        Node::group(parts)
    }

    /// In rows, a trial's one arrow stands for whatever speaks against it.
    fn shows_reasons(&self) -> bool {
        self.layout.centre.is_some() || self.still.spotlight.trial.is_none()
    }

    /// In rows, a capsule behind each chain, which is a track, and a name before each pseudochain.
    fn capsules(&self) -> Node {
        let (theme, layout, reach) = (self.canvas.theme, &self.layout, self.capsule_reach());
        let mut parts = Vec::new();
        let in_view =
            layout.capsules.iter().filter(|capsule| self.canvas.shows(capsule.from, self.canvas.width));
        for capsule in in_view.filter(|_| layout.radius >= 4.0) {
            let shape = capsule.shape(reach);
            if capsule.is_empty {
                parts.extend([
                    shape.stroke(theme.line, 1.2).dashed(3.0, 3.0),
                    self.canvas.caption(capsule.from, reach, "{ }"),
                ]);
            } else {
                parts.push(shape.fill(theme.line).with("fill-opacity", "0.3").stroke(theme.line, 0.8));
            }
        }
        let prefix = if self.still.run.is(Method::Colouring) { "" } else { "P" };
        for (index, &at) in layout.headings.iter().enumerate().filter(|&(_, &at)| self.canvas.shows(at, 20.0))
        {
            let size = (layout.radius * 0.9).within(10.0, 17.0);
            parts.push(self.canvas.caption(at, size, &format!("{prefix}{}", index + 1)).bold());
        }
        if let Some((y, count)) = layout.tray {
            let (right, text) = (self.canvas.spread().0 - 8.0, msg!(graph_unvisited, count).to_string());
            parts.push(Node::line((8.0, y), (right, y)).stroke(theme.line, 0.6).dashed(2.0, 4.0));
            let size = (0.8 * self.canvas.type_size()).max(10.0);
            parts.push(self.canvas.tag(
                (8.0 + super::text::tag_extent(&text, size).0 / 2.0, y),
                size,
                &text,
                theme.muted,
            ));
        }
        Node::group(parts).opacity(if self.still.before == self.still.board { self.progress } else { 1.0 })
    }

    fn arcs(&self) -> Node {
        let mut arrows = self.arrows();
        let is_small = self.places.len() <= MOST_LEGIBLE_NODES;
        for ((from, to), style) in if is_small { self.weighted_arcs() } else { self.arcs_in_a_crowd() } {
            arrows.bent(style, from, to);
        }
        for link in self.layout.links.iter().filter(|_| self.radius >= 4.0) {
            let end = |(destination, place): (Option<Destination>, Point)| {
                destination.and_then(|k| self.places[k.index()]).unwrap_or(place)
            };
            let style = Style::new(
                if link.is_blue { Kind::Blue } else { Kind::Black },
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
        let (spotlight, arrows, bad) = (&self.still.spotlight, self.arrows(), self.canvas.theme.bad);
        let refused = spotlight.triple.into_iter().flat_map(arcs_of);
        let refused = refused.filter(|&arc| self.tried(arc).is_some_and(|style| style.is_refused));
        let (mut lines, mut crosses) = (Path::default(), Vec::new());
        let clashes = spotlight.clashes.iter().filter(|_| self.shows_reasons());
        for (arc, needs_line) in refused.map(|arc| (arc, false)).chain(clashes.map(|&pair| (pair, true))) {
            let Some([from, control, to]) = arrows.curve(arc.0, arc.1) else { continue };
            if needs_line {
                lines.curve(from, control, to);
            }
            let middle = part_way(part_way(from, to, 0.5), control, 0.5);
            crosses.push(self.canvas.cross(middle, (self.radius * 0.5).within(6.0, 12.0)));
        }
        let width = self.bold_width().max(2.5);
        Node::group([
            Node::from(lines).stroke(bad, width).dashed(0.1, 2.0 * width).round_ended(),
            Node::group(crosses),
        ])
    }

    fn nodes(&self) -> Node {
        let (train, radius) = (self.still.train(), self.radius);
        let emphasis = self.canvas.emphasis(train, &self.still.spotlight.lit);
        let (mut specks, mut nodes) = (Specks::new(self.still.looks()), Vec::new());
        for destination in train.destinations() {
            let Some((x, y)) = self.places[destination.index()].filter(|&at| self.canvas.shows(at, radius))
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
                let node =
                    node(self.still, self.canvas.at_strength(emphasis.of(destination)), destination, radius);
                nodes.push(node.placed((x, y), 0.0).keyed(destination.index()));
            }
        }
        Node::group([specks.into_node(), Node::group(nodes)])
    }
}
