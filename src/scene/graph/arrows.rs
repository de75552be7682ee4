//! Draws arcs as arrows between nodes.

use super::layout::MOST_ON_RING;
use crate::model::{Destination, Train};
use crate::scene::Canvas;
use crate::scene::svg::{Node, Path, Point, distance, part_way, toward};

/// On a ring of at most this many nodes, a straight arc stays clear of the other nodes. On a larger
/// ring, the arcs bend toward the centre.
const MOST_WITH_STRAIGHT_ARCS: usize = 8;

/// A quadratic curve, as its start, its control point and its end.
type Curve = [Point; 3];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ArcKind {
    Black,
    Blue,
    /// The graph has no such arc. It is drawn only to show what was tried.
    Missing,
}

impl ArcKind {
    pub fn of(train: &Train, from: Destination, to: Destination) -> Self {
        if train.has_black_arc(from, to) {
            Self::Black
        } else if train.has_blue_arc(from, to) {
            Self::Blue
        } else {
            Self::Missing
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct ArcStyle {
    pub kind: ArcKind,
    pub width: f64,
    pub opacity: f64,
    /// A refused arc is red and dotted, whatever its kind.
    pub is_refused: bool,
}

impl ArcStyle {
    pub fn new(kind: ArcKind, width: f64, opacity: f64) -> Self {
        Self {
            kind,
            width,
            opacity,
            is_refused: false,
        }
    }

    fn head_size(self) -> f64 {
        4.0 + 2.2 * self.width
    }
}

/// One or more arrows of one style, which become one SVG group.
struct ArrowGroup {
    style: ArcStyle,
    shafts: Path,
    heads: Path,
}

impl ArrowGroup {
    fn new(style: ArcStyle) -> Self {
        Self {
            style,
            shafts: Path::default(),
            heads: Path::default(),
        }
    }

    fn into_node(self, canvas: Canvas) -> Node {
        let (theme, style, width) = (canvas.theme, self.style, self.style.width);
        let shafts = Node::from(self.shafts);
        // Blue arcs are dashed, for readers who cannot tell the colours apart.
        let (colour, shafts) = match style.kind {
            _ if style.is_refused => (theme.bad, shafts.dotted(width)),
            ArcKind::Blue => (
                theme.blue,
                shafts.dashed(3.0 + 1.6 * width, 1.5 + 0.5 * width),
            ),
            ArcKind::Black | ArcKind::Missing => (theme.ink, shafts),
        };
        let heads = Node::from(self.heads).fill(colour);
        let group = Node::group([shafts.stroke(colour, width), heads]).tinted(style.opacity);
        match style.kind {
            ArcKind::Black => group.with("data-arc", "black"),
            ArcKind::Blue => group.with("data-arc", "blue"),
            ArcKind::Missing => group,
        }
    }
}

/// Collects arrows, until `into_node` draws them in the order in which they were added.
pub(super) struct Arrows<'a> {
    canvas: Canvas,
    /// Each destination's place. Only `curve` and `bent` need the places.
    places: &'a [Option<Point>],
    /// The radius of a node. Arrows start and end at the nodes' edges.
    radius: f64,
    /// The centre of the ring, if the nodes stand on one.
    ring_centre: Option<Point>,
    groups: Vec<ArrowGroup>,
}

impl<'a> Arrows<'a> {
    pub fn new(
        canvas: Canvas,
        places: &'a [Option<Point>],
        radius: f64,
        ring_centre: Option<Point>,
    ) -> Self {
        Self {
            canvas,
            places,
            radius,
            ring_centre,
            groups: Vec::new(),
        }
    }

    /// Returns the group for the next arc. Usually each arc has its own. In a very large graph, all
    /// arcs of one style share a group, which keeps the number of elements small.
    fn group_for(&mut self, style: ArcStyle) -> &mut ArrowGroup {
        let shared = if self.places.len() > MOST_ON_RING {
            self.groups.iter().position(|group| group.style == style)
        } else {
            None
        };
        let index = shared.unwrap_or(self.groups.len());
        if shared.is_none() {
            self.groups.push(ArrowGroup::new(style));
        }
        &mut self.groups[index]
    }

    /// Adds one arc, with an arrow along each curve. A curve runs between the middles of two nodes.
    fn add(&mut self, style: ArcStyle, curves: &[Curve]) {
        let may_be_in_view =
            |&[from, control, to]: &Curve| self.canvas.shows(control, distance(from, to));
        if style.opacity <= 0.0 || !curves.iter().any(may_be_in_view) {
            return;
        }
        let radius = self.radius;
        let head_size = style.head_size().min(radius * 0.8);
        let group = self.group_for(style);
        for &[from, control, to] in curves {
            let start = toward(from, control, radius + 1.0);
            let shaft_end = toward(to, control, radius + head_size * 0.8);
            let tip = toward(to, control, radius + 1.0);
            // If the control point lies within the head, the shaft would bend backward.
            let can_bend = distance(control, to) > radius + head_size;
            let shaft_control = if can_bend {
                control
            } else {
                part_way(start, shaft_end, 0.5)
            };
            group.shafts.curve(start, shaft_control, shaft_end);
            group.heads.arrowhead(control, tip, head_size);
        }
    }

    /// Adds an arrow from `from` down to `tip`, along an S-curve that is upright at both ends. Both
    /// points are on the edges of their nodes.
    pub fn falling(&mut self, style: ArcStyle, from: Point, tip: Point) {
        let mut group = ArrowGroup::new(style);
        group.shafts.polyline([from]);
        group
            .shafts
            .fall_to(from, (tip.0, tip.1 - 0.8 * style.head_size()));
        group
            .heads
            .arrowhead((tip.0, from.1), tip, style.head_size());
        self.groups.push(group);
    }

    pub fn straight(&mut self, style: ArcStyle, from: Point, to: Point) {
        self.add(style, &[line(from, to)]);
    }

    /// Adds an arc from the end of one line of nodes to the start of the next. It is drawn as two
    /// short arrows: one leaves to the right, and one comes in from the left.
    pub fn wrapped(&mut self, style: ArcStyle, from: Point, to: Point) {
        let length = 3.0 * self.radius;
        let leaving = line(from, (from.0 + length, from.1));
        let arriving = line((to.0 - length, to.1), to);
        self.add(style, &[leaving, arriving]);
    }

    /// Adds an arrow along `curve(from, to)`.
    pub fn bent(&mut self, style: ArcStyle, from: Destination, to: Destination) {
        self.add(style, self.curve(from, to).as_slice());
    }

    /// Returns the curve of the arc between two nodes, if both have a place.
    ///
    /// The curve bends to its own left, so that opposite arcs do not cover each other. To stay
    /// clear of other nodes, it also bends into a ring, or far out of a row.
    pub fn curve(&self, from: Destination, to: Destination) -> Option<Curve> {
        let (from, to) = (self.places[from.index()]?, self.places[to.index()]?);
        let length = distance(from, to).max(1.0);
        let mut middle = part_way(from, to, 0.5);
        if let Some(centre) = self.ring_centre
            && self.places.len() > MOST_WITH_STRAIGHT_ARCS
        {
            let inward = (0.7 * length).min(0.55 * distance(middle, centre));
            middle = toward(middle, centre, inward);
        }
        let is_within_row = self.ring_centre.is_none() && (from.1 - to.1).abs() < 1.0;
        let leftward = if is_within_row {
            (0.3 * length).min(4.0 * self.radius)
        } else {
            (0.1 * length).min(0.9 * self.radius)
        };
        let control = (
            middle.0 + (to.1 - from.1) * leftward / length,
            middle.1 - (to.0 - from.0) * leftward / length,
        );
        Some([from, control, to])
    }

    pub fn into_node(self) -> Node {
        Node::group(
            self.groups
                .into_iter()
                .map(|group| group.into_node(self.canvas)),
        )
    }
}

fn line(from: Point, to: Point) -> Curve {
    [from, part_way(from, to, 0.5), to]
}
