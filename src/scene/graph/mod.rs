//! The extended comparability graph. Its nodes start on a ring and move into a row per
//! pseudochain. With many destinations, a matrix replaces the ring and only chosen arcs are drawn.

mod arrows;
mod layout;
mod matrix;

use self::arrows::{Arrows, Kind};
use self::layout::{Layout, MOST_ON_RING};
use super::canvas::{Specks, fitted};
use super::svg::{Node, Point, part_way};
use super::{Canvas, Scene, between, eased};
use crate::model::Destination;
use crate::model::arcs::direct_followers;
use crate::story::{Moment, Phase, Still};
use crate::words::counted;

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
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let still = scene.still;
    if still.train().destination_count() > MOST_ON_RING && still.board.pseudochains.is_empty() {
        return matrix::draw(still, canvas);
    }
    let layout = Layout::new(still, &still.board, canvas);
    let earlier = (scene.time < 1.0).then(|| Layout::new(still, &still.before, canvas));
    let (earlier, progress) = (earlier.as_ref().unwrap_or(&layout), eased(scene.time));
    let place = |(to, from): (&Option<Point>, &Option<Point>)| {
        to.map(|to| part_way(from.unwrap_or(to), to, progress))
    };
    let places = layout.places.iter().zip(&earlier.places).map(place).collect();
    let radius = between(earlier.radius, layout.radius, progress);
    let graph = Graph { scene, still, canvas, layout, places, radius };
    let content =
        vec![graph.chains(), graph.idle_arcs(), graph.chosen_arcs(), graph.spotlit_arcs(), graph.nodes()];
    let summary = || {
        format!("{} in rows; zoom in to read them", counted(still.board.pseudochains.len(), "pseudochain"))
    };
    vec![canvas.scrolled(content), Node::group((radius < SMALLEST_NODE).then(|| canvas.summary(summary())))]
}

impl Graph<'_> {
    fn arrows(&self, width: f64) -> Arrows<'_> {
        Arrows::new(self.canvas, &self.places, self.radius, width, !self.still.board.pseudochains.is_empty())
    }

    fn hub(&self) -> Option<Destination> {
        self.canvas.focus.or(self.still.spotlight.hub)
    }

    /// A capsule behind each chain, which is a track, and a name before each pseudochain.
    fn chains(&self) -> Node {
        let (theme, layout) = (self.canvas.theme, &self.layout);
        let reach = layout.radius + (layout.radius * 0.3).min(6.0);
        let mut parts = Vec::new();
        for capsule in layout
            .capsules
            .iter()
            .filter(|capsule| layout.radius >= 4.0 && self.canvas.shows(capsule.from, self.canvas.width))
        {
            let ((x, y), width) = (capsule.from, capsule.to - capsule.from.0);
            let shape = Node::rect(x - reach, y - reach, width + 2.0 * reach, 2.0 * reach).rounded(reach);
            if capsule.is_empty {
                parts.extend([
                    shape.stroke(theme.line, 1.2).dashed(3.0, 3.0),
                    self.canvas.caption(capsule.from, reach, "{ }"),
                ]);
            } else {
                parts.push(shape.fill(theme.line).with("fill-opacity", "0.3").stroke(theme.line, 0.8));
            }
        }
        for (index, &at) in layout.headings.iter().enumerate().filter(|&(_, &at)| self.canvas.shows(at, 20.0))
        {
            let name = self.still.row_name(index).replace("track ", "");
            parts.push(self.canvas.caption(at, (layout.radius * 0.9).clamp(10.0, 15.0), name).bold());
        }
        if let Some((y, waiting)) = layout.tray {
            parts.push(
                Node::line((8.0, y), (self.canvas.spread().0 - 8.0, y))
                    .stroke(theme.line, 0.6)
                    .dashed(2.0, 4.0),
            );
            parts.push(
                self.canvas
                    .caption((self.canvas.spread().0 - 8.0, y), 11.0, format!("{waiting} unvisited"))
                    .right_aligned()
                    .halo(theme.paper),
            );
        }
        Node::group(parts)
    }

    /// The arcs that nothing points at just now. They fade as the nodes find their places.
    fn idle_arcs(&self) -> Node {
        let (train, moment) = (self.still.train(), self.still.moment());
        if train.destination_count() > MOST_ON_RING {
            return Node::group([]);
        }
        let (mut black, mut blue) = (self.arrows(1.4), self.arrows(1.3));
        // In the tray they would run together.
        let has_room = self.still.board.pseudochains.is_empty() || train.destination_count() <= 8;
        let is_open = |k: Destination| has_room && !self.still.board.is_visited[k.index()];
        let shows_all = self.scene.switches.transitive;
        for from in train.destinations() {
            let direct: Vec<_> = direct_followers(train, from).collect();
            for to in train.destinations() {
                if train.has_black_arc(from, to)
                    && (shows_all || (direct.contains(&to) && is_open(from) && is_open(to)))
                {
                    black.bent(Kind::Black, from, to);
                } else if train.has_blue_arc(from, to) && is_open(from) && is_open(to) {
                    blue.bent(Kind::Blue, from, to);
                }
            }
        }
        // The more blue arcs there are, the fainter each must be.
        let crowding = (14.0 / self.still.run.study.counts.blue.max(1) as f64).sqrt().min(1.0);
        let (black_opacity, blue_opacity) = match moment {
            _ if self.hub().is_some() || self.still.spotlight.triple.is_some() => (0.14, 0.22 * crowding),
            Moment::BlackArcs => (1.0, 0.0),
            Moment::BlueArcs => (0.25, (1.5 * crowding).min(1.0)),
            _ if moment.phase() == Phase::Intervals || shows_all => (0.55, 0.7 * crowding),
            _ => (0.3, 0.4 * crowding),
        };
        Node::group([blue.into_node().opacity(blue_opacity), black.into_node().opacity(black_opacity)])
    }

    fn chosen_arcs(&self) -> Node {
        let mut arrows = self.arrows((self.radius / 6.0).clamp(1.0, 2.4));
        for link in self.layout.links.iter().filter(|_| self.radius >= 4.0) {
            let end = |(destination, place): (Option<Destination>, Point)| {
                destination.and_then(|k| self.places[k.index()]).unwrap_or(place)
            };
            let kind = if link.is_blue { Kind::Blue } else { Kind::Black };
            if link.from.1.1 < link.to.1.1 {
                arrows.wrapped(kind, end(link.from), end(link.to));
            } else {
                arrows.straight(kind, end(link.from), end(link.to));
            }
        }
        arrows.into_node()
    }

    /// The arcs of the focused node, or else those of the current triple.
    fn spotlit_arcs(&self) -> Node {
        let (train, spotlight) = (self.still.train(), &self.still.spotlight);
        let mut arrows = self.arrows(if self.hub().is_some() { 1.5 } else { 2.8 });
        let is_chosen = |from, to| {
            self.layout.links.iter().any(|link| (link.from.0, link.to.0) == (Some(from), Some(to)))
        };
        if let Some(focus) = self.hub().filter(|_| train.destination_count() <= MOST_ON_RING) {
            for (from, to) in train
                .destinations()
                .flat_map(|other| [(focus, other), (other, focus)])
                .filter(|&(from, to)| !is_chosen(from, to))
            {
                if train.has_blue_arc(from, to) {
                    arrows.bent(Kind::Blue, from, to);
                } else if train.has_black_arc(from, to) {
                    arrows.bent(Kind::Black, from, to);
                }
            }
        } else if let Some(triple) = spotlight.triple.filter(|_| !spotlight.hides_verdict) {
            for (from, to) in [(triple.a, triple.b), (triple.b, triple.c)]
                .into_iter()
                .filter(|&(from, to)| !is_chosen(from, to))
            {
                let is_blue = triple.check(train).is_ok()
                    || (spotlight.shows_blue_arcs && train.has_blue_arc(from, to));
                arrows.bent(if is_blue { Kind::Blue } else { Kind::Refused }, from, to);
            }
        }
        arrows.into_node()
    }

    /// Drawn around the origin, so that a move changes one attribute.
    fn node(&self, destination: Destination, opacity: f64) -> Node {
        let (train, theme, radius, origin) = (self.still.train(), self.canvas.theme, self.radius, (0.0, 0.0));
        let badge = self.canvas.badge(train, destination, origin, (2.0 * radius, 2.0 * radius), radius);
        let label = train.label(destination);
        let is_cut_short = badge.children.last().and_then(|text| text.text.as_deref()) != Some(label);
        let has_room = self.layout.line_height > 2.0 * radius + 22.0;
        let caption = fitted(label, self.layout.cell * 1.15, 10.5).filter(|_| is_cut_short && has_room);
        let caption = caption.map(|(text, size)| {
            Node::text((0.0, radius + 14.0), size, text).fill(theme.ink).halo(theme.paper)
        });
        let split = self.still.board.cuts[destination.index()]
            .map(|_| Node::circle(origin, radius + 2.5).stroke(theme.ink, 1.2).dashed(3.0, 2.0));
        let backing = Node::circle(origin, radius).fill(theme.paper).with("fill-opacity", "1");
        Node::group([backing, badge].into_iter().chain(caption).chain(split)).tinted(opacity)
    }

    fn nodes(&self) -> Node {
        let (train, spotlight) = (self.still.train(), &self.still.spotlight);
        let emphasis = self.canvas.emphasis(train, &spotlight.lit);
        let (mut specks, mut nodes, radius) = (Specks::new(), Vec::new(), self.radius);
        for (destination, at) in train
            .destinations()
            .filter_map(|k| Some((k, self.places[k.index()].filter(|&at| self.canvas.shows(at, radius))?)))
        {
            if radius < SMALLEST_NODE {
                specks.path(destination, emphasis.of(destination)).rect(
                    at.0 - radius,
                    at.1 - radius,
                    2.0 * radius,
                    2.0 * radius,
                );
                continue;
            }
            nodes.push(self.node(destination, emphasis.of(destination).max(0.55)).placed(at, 0.0));
        }
        let roles =
            spotlight.triple.into_iter().flat_map(|triple| ["a", "b", "c"].into_iter().zip(triple.members()));
        let role = |(role, k): (&str, Destination)| {
            let (x, y) = self.places[k.index()]?;
            Some(self.canvas.role((x + radius + 2.0, (y - radius - 2.0).max(7.0)), 15.0, role))
        };
        Node::group(std::iter::once(specks.into_node()).chain(nodes).chain(roles.filter_map(role)))
    }
}
