//! The marks that the chapter's pictures share: the marker, its hops, planks and shelves.

use std::f64::consts::PI;
use std::ops::Range;

use crate::hardness::Plank;
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, Path, Point};
use crate::scene::text::{SMALLEST_TEXT, size_to_fit};
use crate::scene::theme::colours;
use crate::scene::{Canvas, between};
use crate::story::StepState;
use crate::words::msg;

/// A hop's curve is drawn as this many straight pieces.
const PIECES_OF_HOP: u32 = 20;

/// The marker's way from one place to another at the same height.
#[derive(Clone, Copy)]
pub(super) struct HopCurve {
    pub from: f64,
    pub to: f64,
    pub y: f64,
    /// How high a long hop rises. A short one stays lower.
    pub highest: f64,
}

impl HopCurve {
    pub fn point_at(self, progress: f64) -> Point {
        let height = self.highest.min(0.6 * (self.from - self.to).abs() + 4.0);
        let x = between(self.from, self.to, progress);
        (x, self.y - height * (PI * progress).sin())
    }

    /// Returns the points of the way up to `progress`.
    pub fn points(self, progress: f64) -> Vec<Point> {
        let point = |piece| self.point_at(progress * f64::from(piece) / f64::from(PIECES_OF_HOP));
        (0..=PIECES_OF_HOP).map(point).collect()
    }

    /// Draws the way up to `progress`. The outline keeps a pale colour visible.
    pub fn draw(self, progress: f64, colour: &str, canvas: Canvas) -> Node {
        let line = || Node::from(Path::through(self.points(progress))).round_ended();
        let width = 0.22 * canvas.font_size();
        Node::group([
            line().stroke(canvas.theme.ink, width + 1.4),
            line().stroke(colour, width),
        ])
    }
}

/// Draws the marker as a pin that stands on this point.
pub(super) fn marker((x, y): Point, canvas: Canvas) -> Node {
    let (radius, theme) = (0.5 * canvas.font_size(), canvas.theme);
    let head = (x, y - 2.0 * radius);
    let mut tip = Path::default();
    tip.polygon([
        (x, y),
        (x - 0.85 * radius, y - 1.5 * radius),
        (x + 0.85 * radius, y - 1.5 * radius),
    ]);
    Node::group([
        Node::from(tip).fill(theme.ink),
        Node::circle(head, radius).fill(theme.ink),
        Node::circle(head, 0.4 * radius).fill(theme.paper),
    ])
    .with("data-marker", "")
    .ignoring_pointer()
}

/// Draws the marker's goal: a pad at this point, with an arrow and the word "front" below it.
pub(super) fn front((x, y): Point, is_reached: bool, canvas: Canvas) -> Node {
    let (size, good) = (canvas.font_size(), canvas.theme.good);
    let pad = Node::centred_rect((x, y + 0.2 * size), 1.8 * size, 0.4 * size).rounded(2.0);
    let text = msg!(tag_front).to_string();
    let name = Node::text(
        (x, y + 1.1 * size),
        size_to_fit(&text, 3.0 * size, size),
        &text,
    );
    let above = (x - 1.1 * size, y - 0.8 * size);
    let sign = if is_reached {
        canvas.tick(above, 0.6 * size)
    } else {
        arrow(&[(x, y - 1.4 * size), (x, y - 0.1 * size)], good, 2.0)
    };
    Node::group([pad.fill(good), name.fill(good).bold(), sign])
}

pub(super) fn plank_colours(step_state: &StepState, plank: Plank) -> (&'static str, &'static str) {
    colours(step_state.styles(), plank.destination(step_state.train()))
}

/// A rectangle that lies along the shelves.
#[derive(Clone)]
pub(super) struct Stretch {
    pub across: Range<f64>,
    /// The y of the rectangle's middle.
    pub y: f64,
    pub height: f64,
}

impl Stretch {
    pub fn middle(&self) -> Point {
        (f64::midpoint(self.across.start, self.across.end), self.y)
    }

    pub fn width(&self) -> f64 {
        (self.across.end - self.across.start).max(0.0)
    }

    pub fn rect(&self) -> Node {
        Node::centred_rect(self.middle(), self.width(), self.height).rounded(3.0)
    }

    /// Writes the first of `texts` that is large enough to read.
    pub fn label(&self, texts: &[String], colour: &str, canvas: Canvas) -> Node {
        let largest = (1.1 * canvas.font_size()).min(0.85 * self.height);
        let fitted = |text: &String| {
            let size = size_to_fit(text, self.width() - 3.0, largest);
            let is_legible = size >= SMALLEST_TEXT.max(0.7 * largest);
            is_legible.then(|| Node::text(self.middle(), size, text).fill(colour).bold())
        };
        texts.iter().find_map(fitted).unwrap_or_else(Node::empty)
    }

    /// Draws a plank of this `length`, with its name if there is room.
    pub fn plank(
        &self,
        step_state: &StepState,
        plank: Plank,
        length: usize,
        canvas: Canvas,
    ) -> Node {
        let (fill, ink) = plank_colours(step_state, plank);
        let texts = [format!("{}: {length}", plank.name()), length.to_string()];
        Node::group([
            self.rect().fill(fill).stroke(canvas.theme.ink, 1.2),
            self.label(&texts, ink, canvas),
        ])
    }

    /// Draws a shelf of this `length`.
    pub fn shelf(&self, length: usize, canvas: Canvas) -> Node {
        let theme = canvas.theme;
        let texts = [msg!(tag_shelf, length).to_string(), length.to_string()];
        Node::group([
            self.rect().fill(theme.sleeper).stroke(theme.ink, 1.2),
            self.label(&texts, theme.ink, canvas),
        ])
    }
}
