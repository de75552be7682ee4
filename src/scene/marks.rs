//! The marks that all pictures share: a destination's badge, a tick, a cross and an arrow.

use super::Canvas;
use super::svg::{Node, Path, Point, toward};
use super::text::{SMALLEST_TEXT, size_to_fit, text_width};
use super::theme::{PALETTE, colours};
use crate::model::{Destination, Train};
use crate::story::DestinationStyles;

/// The strength of the colour of a destination that is not lit.
pub(super) const FADED: f64 = 0.25;
/// The least opacity of text about a destination that is not lit, so that it can still be read.
pub(super) const FADED_TEXT: f64 = 0.5;
/// In a narrow badge, digits shrink to at most this share of their width, to reach this font size.
const NARROWEST_DIGITS: f64 = 0.68;
const LARGEST_NARROWED: f64 = 10.5;

impl Canvas {
    /// Returns this canvas with the strength at which its badges are drawn. See `Emphasis`.
    pub(super) fn at_strength(self, strength: f64) -> Self {
        Self { strength, ..self }
    }

    /// Draws a box in a destination's colour, centred on `at`, with corners of this `radius`. It
    /// holds the destination's label if that fits, or else its initials if they fit.
    pub(super) fn badge(
        self,
        styles: &DestinationStyles,
        destination: Destination,
        at: Point,
        size: Point,
        radius: f64,
    ) -> Node {
        let (width, height) = size;
        let (fill, ink) = colours(styles, destination);
        let is_faded = self.strength < 1.0;
        let outline = if self.focus == Some(destination) {
            2.2_f64.min(height / 4.0)
        } else {
            (height / 16.0).min(0.9)
        };
        let shape = Node::centred_rect(at, width, height).rounded(radius);
        let shape = if is_faded {
            let fill = self.theme.faded(fill, self.strength);
            shape.fill(&fill).stroke(self.theme.line, outline)
        } else {
            shape.fill(fill).stroke(self.theme.ink, outline)
        };
        // The label does not fade with its box, so it can still be read from the back of a room.
        let ink = if is_faded { self.theme.muted } else { ink };
        let written = |text| {
            let font_size = label_size(text, size, radius)?;
            let mut label = Node::text(at, font_size, text).fill(ink).bold();
            let room = label_room(width, radius);
            if text_width(text, font_size) > room + 0.01 {
                label = label
                    .number("textLength", room)
                    .with("lengthAdjust", "spacingAndGlyphs");
            }
            Some(label.with("stroke", "none"))
        };
        let label =
            written(styles.label(destination)).or_else(|| written(styles.initials(destination)?));
        let badge = Node::group(std::iter::once(shape).chain(label)).for_destination(destination);
        if is_faded {
            badge.with("data-faded", "")
        } else {
            badge
        }
    }

    /// Draws a badge that is a circle.
    pub(super) fn round_badge(
        self,
        styles: &DestinationStyles,
        destination: Destination,
        at: Point,
        radius: f64,
    ) -> Node {
        let diameter = 2.0 * radius;
        self.badge(styles, destination, at, (diameter, diameter), radius)
    }

    /// Draws a badge that is as wide as its label needs.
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

    pub(super) fn cross(self, at: Point, radius: f64) -> Node {
        let mut strokes = Path::default();
        strokes.cross(at, radius * 0.4);
        self.on_disc(at, radius, self.theme.bad, strokes)
    }

    pub(super) fn tick(self, (x, y): Point, radius: f64) -> Node {
        let corners = [(-0.45, 0.0), (-0.1, 0.38), (0.45, -0.35)];
        let strokes =
            Path::through(corners.map(|(across, down)| (x + across * radius, y + down * radius)));
        self.on_disc((x, y), radius, self.theme.good, strokes)
    }

    /// Draws a tick or a cross, or a question mark if `holds` is `None`.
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

    /// Draws `strokes` in the colour of the paper on a coloured disc.
    fn on_disc(self, at: Point, radius: f64, colour: &str, strokes: Path) -> Node {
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

    /// Returns which destinations fade. If the reader points at a destination, all others fade.
    /// Otherwise all but those in `lit` fade, unless `lit` is empty.
    pub(super) fn emphasis(self, train: &Train, lit: &[Destination]) -> Emphasis {
        let lit = if self.focus.is_some() {
            self.focus.as_slice()
        } else {
            lit
        };
        let unlit = if lit.is_empty() { 1.0 } else { FADED };
        let mut strengths = vec![unlit; train.destination_count()];
        for destination in lit {
            if let Some(strength) = strengths.get_mut(destination.index()) {
                *strength = 1.0;
            }
        }
        Emphasis(strengths)
    }
}

/// Draws an arrow through `points`, with its head at the last. It needs at least two points.
pub(super) fn arrow(points: &[Point], colour: &str, width: f64) -> Node {
    let [ref start @ .., from, tip] = *points else {
        return Node::empty();
    };
    let head_size = 4.0 + 2.0 * width;
    let mut head = Path::default();
    head.arrowhead(from, tip, head_size);
    // The shaft ends inside the head, so that it does not blunt the tip.
    let shaft_end = toward(tip, from, head_size * 0.8);
    let shaft = Path::through(start.iter().copied().chain([from, shaft_end]));
    Node::group([
        Node::from(shaft).stroke(colour, width),
        Node::from(head).fill(colour),
    ])
}

pub(super) fn chip_width(styles: &DestinationStyles, destination: Destination, height: f64) -> f64 {
    (text_width(styles.label(destination), 0.8 * height) + 0.3 * height).max(1.2 * height)
}

/// Returns the width of the widest chip of these destinations.
pub(super) fn widest_chip(
    styles: &DestinationStyles,
    destinations: impl Iterator<Item = Destination>,
    height: f64,
) -> f64 {
    destinations
        .map(|k| chip_width(styles, k, height))
        .fold(0.0, f64::max)
}

fn label_room(badge_width: f64, radius: f64) -> f64 {
    badge_width - 0.5 - radius / 3.0
}

/// Returns the font size of the label in a badge of this size, or `None` if it would be too small
/// to read.
pub(super) fn label_size(label: &str, (width, height): Point, radius: f64) -> Option<f64> {
    let (room, tallest) = (
        label_room(width, radius),
        (height * 0.82).min(7.0 + height * 0.42),
    );
    let mut size = size_to_fit(label, room, tallest.min(width * 0.95));
    // A number has no initials to stand in for it, but its digits can be read when they are narrow.
    if label.bytes().all(|byte| byte.is_ascii_digit()) {
        let narrowed = size_to_fit(
            label,
            room / NARROWEST_DIGITS,
            tallest.min(LARGEST_NARROWED),
        );
        size = size.max(narrowed);
    }
    (size >= SMALLEST_TEXT).then_some(size)
}

/// The strength of each destination's colour, which is 1 or `FADED`.
pub(super) struct Emphasis(Vec<f64>);

impl Emphasis {
    pub fn of(&self, destination: Destination) -> f64 {
        self.0[destination.index()]
    }
}

/// Marks that are too small for a label. All marks of one colour and opacity share one path, which
/// keeps the number of elements small.
pub(super) struct Specks<'a> {
    styles: &'a DestinationStyles,
    /// Each colour's path at full strength, and its faded path.
    paths: [[Path; 2]; PALETTE.len()],
}

impl<'a> Specks<'a> {
    pub fn new(styles: &'a DestinationStyles) -> Self {
        Self {
            styles,
            paths: Default::default(),
        }
    }

    /// Returns the path to add this destination's marks to. Any opacity below 1 is drawn as
    /// `FADED`.
    pub fn path(&mut self, destination: Destination, opacity: f64) -> &mut Path {
        &mut self.paths[self.styles.colour(destination)][usize::from(opacity < 1.0)]
    }

    /// Fills the paths.
    pub fn into_node(self) -> Node {
        self.painted(Node::fill)
    }

    /// Strokes the paths.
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
