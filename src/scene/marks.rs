//! The marks that all pictures share: a destination's badge, a tick, a cross and an arrow.

use super::Canvas;
use super::svg::{Node, Path, Point, toward};
use super::text::{SMALLEST_TEXT, size_to_fit, text_width};
use super::theme::{PALETTE, colours};
use crate::model::{Destination, Train};
use crate::story::DestinationStyles;

pub(super) const FADED: f64 = 0.25;

impl Canvas {
    /// For the badges of a destination that has this emphasis.
    pub(super) fn at_strength(self, strength: f64) -> Self {
        Self { strength, ..self }
    }

    /// A box in a destination's colour, with its label or its initials if they fit.
    pub(super) fn badge(
        self,
        styles: &DestinationStyles,
        destination: Destination,
        at: Point,
        size: Point,
        radius: f64,
    ) -> Node {
        let ((fill, ink), (width, height)) = (colours(styles, destination), size);
        let outline = if self.focus == Some(destination) {
            2.2_f64.min(height / 4.0)
        } else {
            (height / 16.0).min(0.9)
        };
        let shape = Node::centred_rect(at, width, height).rounded(radius);
        // A label stays readable from the back of a room, however its box has faded.
        let (shape, ink) = if self.strength < 1.0 {
            (
                shape
                    .fill(&self.theme.faded(fill, self.strength))
                    .stroke(self.theme.line, outline),
                self.theme.muted,
            )
        } else {
            (shape.fill(fill).stroke(self.theme.ink, outline), ink)
        };
        let written = |text| {
            let size = label_size(text, size, radius)?;
            Some(
                Node::text(at, size, text)
                    .fill(ink)
                    .bold()
                    .with("stroke", "none"),
            )
        };
        let label =
            written(styles.label(destination)).or_else(|| written(styles.initials(destination)?));
        let badge = Node::group(std::iter::once(shape).chain(label)).of(destination);
        if self.strength < 1.0 {
            badge.with("data-faded", "")
        } else {
            badge
        }
    }

    /// A badge that is as wide as its label needs.
    pub(super) fn chip(
        self,
        styles: &DestinationStyles,
        destination: Destination,
        at: Point,
        height: f64,
    ) -> Node {
        self.badge(
            styles,
            destination,
            at,
            (chip_width(styles, destination, height), height),
            height / 6.0,
        )
    }

    pub(super) fn cross(self, (x, y): Point, radius: f64) -> Node {
        let (mut strokes, reach) = (Path::default(), radius * 0.4);
        strokes.polyline([(x - reach, y - reach), (x + reach, y + reach)]);
        strokes.polyline([(x - reach, y + reach), (x + reach, y - reach)]);
        self.seal((x, y), radius, self.theme.bad, strokes)
    }

    pub(super) fn tick(self, (x, y): Point, radius: f64) -> Node {
        let corners = [(-0.45, 0.0), (-0.1, 0.38), (0.45, -0.35)];
        let strokes =
            Path::through(corners.map(|(across, down)| (x + across * radius, y + down * radius)));
        self.seal((x, y), radius, self.theme.good, strokes)
    }

    /// A tick, a cross, or a question mark while the answer is withheld.
    pub(super) fn verdict(self, at: Point, radius: f64, holds: Option<bool>) -> Node {
        match holds {
            Some(true) => self.tick(at, radius),
            Some(false) => self.cross(at, radius),
            None => Node::group([
                Node::circle(at, radius)
                    .fill(self.theme.marker)
                    .stroke(self.theme.ink, 1.5),
                self.heading(at, 1.4 * radius, "?"),
            ]),
        }
    }

    fn seal(self, at: Point, radius: f64, colour: &str, strokes: Path) -> Node {
        let disc = Node::circle(at, radius)
            .fill(colour)
            .stroke(self.theme.paper, 1.5);
        Node::group([
            disc,
            Node::from(strokes)
                .stroke(self.theme.paper, radius / 3.5)
                .round_ended(),
        ])
    }

    /// Each destination's opacity: full for the focus, or else for those lit.
    pub(super) fn emphasis(self, train: &Train, lit: &[Destination]) -> Emphasis {
        let lit = if self.focus.is_some() {
            self.focus.as_slice()
        } else {
            lit
        };
        let mut opacities =
            vec![if lit.is_empty() { 1.0 } else { FADED }; train.destination_count()];
        for destination in lit {
            if let Some(opacity) = opacities.get_mut(destination.index()) {
                *opacity = 1.0;
            }
        }
        Emphasis(opacities)
    }
}

/// Through at least two points, with its head at the last.
pub(super) fn arrow(points: &[Point], colour: &str, width: f64) -> Node {
    let [ref start @ .., from, tip] = *points else {
        return Node::group([]);
    };
    let (mut head, size) = (Path::default(), 4.0 + 2.0 * width);
    head.arrowhead(from, tip, size);
    let shaft = Path::through(
        start
            .iter()
            .copied()
            .chain([from, toward(tip, from, size * 0.8)]),
    );
    Node::group([
        Node::from(shaft).stroke(colour, width),
        Node::from(head).fill(colour),
    ])
}

pub(super) fn chip_width(styles: &DestinationStyles, destination: Destination, height: f64) -> f64 {
    (text_width(styles.label(destination), 0.8 * height) + 0.3 * height).max(1.2 * height)
}

/// How large a badge of this size writes its label.
pub(super) fn label_size(label: &str, (width, height): Point, radius: f64) -> Option<f64> {
    let largest = (height * 0.82).min(7.0 + height * 0.42).min(width * 0.95);
    Some(size_to_fit(label, width - 0.5 - radius / 3.0, largest))
        .filter(|&size| size >= SMALLEST_TEXT)
}

pub(super) struct Emphasis(Vec<f64>);

impl Emphasis {
    pub fn of(&self, destination: Destination) -> f64 {
        self.0[destination.index()]
    }
}

/// Marks too small to label, in one path per colour and opacity.
pub(super) struct Specks<'a> {
    styles: &'a DestinationStyles,
    paths: [[Path; 2]; PALETTE.len()],
}

impl<'a> Specks<'a> {
    pub fn new(styles: &'a DestinationStyles) -> Self {
        Self {
            styles,
            paths: Default::default(),
        }
    }

    pub fn path(&mut self, destination: Destination, opacity: f64) -> &mut Path {
        &mut self.paths[self.styles.colour(destination)][usize::from(opacity < 1.0)]
    }

    pub fn into_node(self) -> Node {
        self.painted(Node::fill)
    }

    pub fn into_lines(self, width: f64) -> Node {
        self.painted(|path, colour| path.stroke(colour, width))
    }

    fn painted(self, paint: impl Fn(Node, &str) -> Node) -> Node {
        let mut layers = Vec::new();
        for (index, ([full, faded], (colour, _))) in self.paths.into_iter().zip(PALETTE).enumerate()
        {
            for (layer, path, opacity) in [(2 * index, faded, FADED), (2 * index + 1, full, 1.0)] {
                if !path.is_empty() {
                    layers.push(paint(path.into(), colour).tinted(opacity).keyed(layer));
                }
            }
        }
        Node::group(layers)
    }
}
