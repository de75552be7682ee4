//! Arcs between nodes, gathered into one path per kind.

use crate::model::Destination;
use crate::scene::Canvas;
use crate::scene::svg::{Node, Path, Point, distance, part_way, toward};

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Black,
    Blue,
    /// Of a triple that is not splittable.
    Refused,
}

pub(super) struct Arrows<'a> {
    canvas: Canvas,
    places: &'a [Option<Point>],
    radius: f64,
    width: f64,
    has_rows: bool,
    /// Shafts and heads, by kind.
    paths: [(Path, Path); 3],
}

impl<'a> Arrows<'a> {
    pub fn new(canvas: Canvas, places: &'a [Option<Point>], radius: f64, width: f64, has_rows: bool) -> Self {
        Self { canvas, places, radius, width, has_rows, paths: Default::default() }
    }

    fn draw(&mut self, kind: Kind, from: Point, control: Point, to: Point) {
        if self.canvas.shows(control, distance(from, to)) {
            let head = (3.5 + 2.2 * self.width).min(self.radius * 0.7);
            let (start, tip) =
                (toward(from, control, self.radius + 1.0), toward(to, control, self.radius + 1.0));
            let end = toward(to, control, self.radius + head * 0.8);
            let (shafts, heads) = &mut self.paths[kind as usize];
            shafts.curve(
                start,
                if distance(control, to) > self.radius + head { control } else { part_way(start, end, 0.5) },
                end,
            );
            heads.arrowhead(control, tip, head);
        }
    }

    pub fn straight(&mut self, kind: Kind, from: Point, to: Point) {
        self.draw(kind, from, part_way(from, to, 0.5), to);
    }

    /// Out to the right of one line and in from the left of the next.
    pub fn wrapped(&mut self, kind: Kind, from: Point, to: Point) {
        let step = 3.0 * self.radius;
        self.straight(kind, from, (from.0 + step, from.1));
        self.straight(kind, (to.0 - step, to.1), to);
    }

    /// Bends to its own left, so that opposite arcs part, and further where it would run along a row.
    pub fn bent(&mut self, kind: Kind, from: Destination, to: Destination) {
        let (Some(from), Some(to)) = (self.places[from.index()], self.places[to.index()]) else { return };
        let length = distance(from, to).max(1.0);
        let bend = if self.has_rows && (from.1 - to.1).abs() < 1.0 {
            (0.3 * length).min(4.0 * self.radius)
        } else {
            0.1 * length
        } / length;
        let (x, y) = part_way(from, to, 0.5);
        self.draw(kind, from, (x + (to.1 - from.1) * bend, y - (to.0 - from.0) * bend), to);
    }

    pub fn into_node(self) -> Node {
        let (theme, width) = (self.canvas.theme, self.width);
        let [black, blue, refused] = self.paths;
        let styled = |(shafts, heads): (Path, Path), colour, dashes: Option<(f64, f64)>| {
            let shafts = Node::from(shafts).stroke(colour, width);
            [
                if let Some((dash, gap)) = dashes { shafts.dashed(dash, gap) } else { shafts },
                Node::from(heads).fill(colour),
            ]
        };
        let blue = styled(blue, theme.blue, Some((2.0 + width, 1.0 + width * 0.7)));
        Node::group(
            [blue, styled(black, theme.ink, None), styled(refused, theme.bad, Some((width, 2.0 * width)))]
                .into_iter()
                .flatten(),
        )
    }
}
