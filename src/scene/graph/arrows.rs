//! Arcs between nodes.

use crate::model::Destination;
use crate::scene::Canvas;
use crate::scene::svg::{Node, Path, Point, distance, part_way, toward};

/// On a ring of so few nodes, a straight arc passes none of them.
const ROOMY_RING: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Black,
    Blue,
    /// No arc of the graph: it only shows what was tried.
    Missing,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Style {
    pub kind: Kind,
    pub width: f64,
    pub opacity: f64,
    /// Red and dotted, whatever its kind.
    pub is_refused: bool,
}

impl Style {
    pub fn new(kind: Kind, width: f64, opacity: f64) -> Self {
        Self {
            kind,
            width,
            opacity,
            is_refused: false,
        }
    }
}

pub(super) struct Arrows<'a> {
    canvas: Canvas,
    places: &'a [Option<Point>],
    radius: f64,
    /// Of the ring, if the nodes stand on one.
    centre: Option<Point>,
    /// A small graph has an element per arc. A large one shares one among all arcs of a style.
    is_itemised: bool,
    /// Shafts and heads.
    drawn: Vec<(Style, Path, Path)>,
}

impl<'a> Arrows<'a> {
    pub fn new(
        canvas: Canvas,
        places: &'a [Option<Point>],
        radius: f64,
        centre: Option<Point>,
    ) -> Self {
        let is_itemised = places.len() <= super::MOST_AS_GRAPH;
        Self {
            canvas,
            places,
            radius,
            centre,
            is_itemised,
            drawn: Vec::new(),
        }
    }

    /// One arc, of one curve or more. Each is given by its start, its control point and its end.
    fn draw(&mut self, style: Style, curves: &[[Point; 3]]) {
        if style.opacity <= 0.0
            || !curves
                .iter()
                .any(|&[from, control, to]| self.canvas.shows(control, distance(from, to)))
        {
            return;
        }
        let shared = self
            .drawn
            .iter()
            .position(|(other, ..)| !self.is_itemised && *other == style);
        let index = shared.unwrap_or_else(|| {
            self.drawn.push((style, Path::default(), Path::default()));
            self.drawn.len() - 1
        });
        let (radius, (_, shafts, heads)) = (self.radius, &mut self.drawn[index]);
        let head = (4.0 + 2.2 * style.width).min(radius * 0.8);
        for &[from, control, to] in curves {
            let (start, end) = (
                toward(from, control, radius + 1.0),
                toward(to, control, radius + head * 0.8),
            );
            let has_room = distance(control, to) > radius + head;
            shafts.curve(
                start,
                if has_room {
                    control
                } else {
                    part_way(start, end, 0.5)
                },
                end,
            );
            heads.arrowhead(control, toward(to, control, radius + 1.0), head);
        }
    }

    /// From one level to a lower one, in an S that is upright at both ends.
    pub fn falling(&mut self, style: Style, from: Point, tip: Point) {
        let (mut shaft, mut head, size) = (
            Path::through([from]),
            Path::default(),
            4.0 + 2.2 * style.width,
        );
        shaft.fall_to(from, (tip.0, tip.1 - 0.8 * size));
        head.arrowhead((tip.0, from.1), tip, size);
        self.drawn.push((style, shaft, head));
    }

    pub fn straight(&mut self, style: Style, from: Point, to: Point) {
        self.draw(style, &[line(from, to)]);
    }

    /// Out to the right of one line and in from the left of the next.
    pub fn wrapped(&mut self, style: Style, from: Point, to: Point) {
        let step = 3.0 * self.radius;
        self.draw(
            style,
            &[
                line(from, (from.0 + step, from.1)),
                line((to.0 - step, to.1), to),
            ],
        );
    }

    /// Bends to its own left, so that opposite arcs part. It keeps clear of the nodes that it passes
    /// by bending into the ring, or out of its row.
    pub fn curve(&self, from: Destination, to: Destination) -> Option<[Point; 3]> {
        let (from, to) = (self.places[from.index()]?, self.places[to.index()]?);
        let (length, mut middle) = (distance(from, to).max(1.0), part_way(from, to, 0.5));
        let is_in_row = self.centre.is_none() && (from.1 - to.1).abs() < 1.0;
        let bend = if is_in_row {
            (0.3 * length).min(4.0 * self.radius)
        } else {
            (0.1 * length).min(0.9 * self.radius)
        };
        if let Some(centre) = self.centre.filter(|_| self.places.len() > ROOMY_RING) {
            middle = toward(
                middle,
                centre,
                (0.7 * length).min(0.55 * distance(middle, centre)),
            );
        }
        Some([
            from,
            (
                middle.0 + (to.1 - from.1) * bend / length,
                middle.1 - (to.0 - from.0) * bend / length,
            ),
            to,
        ])
    }

    pub fn bent(&mut self, style: Style, from: Destination, to: Destination) {
        self.draw(style, self.curve(from, to).as_slice());
    }

    pub fn into_node(self) -> Node {
        let theme = self.canvas.theme;
        let node = |(style, shafts, heads): (Style, Path, Path)| {
            let (width, shafts) = (style.width, Node::from(shafts));
            let (colour, shafts) = match style.kind {
                _ if style.is_refused => (theme.bad, shafts.dashed(0.1, 2.0 * width).round_ended()),
                Kind::Blue => (
                    theme.blue,
                    shafts.dashed(3.0 + 1.6 * width, 1.5 + 0.5 * width),
                ),
                Kind::Black | Kind::Missing => (theme.ink, shafts),
            };
            let arc = Node::group([shafts.stroke(colour, width), Node::from(heads).fill(colour)])
                .tinted(style.opacity);
            match style.kind {
                Kind::Black => arc.with("data-arc", "black"),
                Kind::Blue => arc.with("data-arc", "blue"),
                Kind::Missing => arc,
            }
        };
        Node::group(self.drawn.into_iter().map(node))
    }
}

fn line(from: Point, to: Point) -> [Point; 3] {
    [from, part_way(from, to, 0.5), to]
}
