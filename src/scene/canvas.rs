//! Where a picture is drawn, and the marks that all pictures share.

use std::ops::Range;

use super::svg::{Node, Path, Point, numbers};
use super::theme::{LIGHT, PALETTE, Theme, colours};
use crate::model::{Destination, Train};

const FONT: &str =
    "'Segoe UI', -apple-system, BlinkMacSystemFont, Roboto, 'Helvetica Neue', Arial, sans-serif";
const SMALLEST_TEXT: f64 = 7.0;
const FADED: f64 = 0.36;

/// Zooming spreads a picture out; its text and lines keep their size, and detail appears.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub zoom: f64,
    /// How far it is scrolled across and down, from 0 to 1.
    scroll: Point,
    most_zoom: f64,
}

impl Viewport {
    /// The whole picture. It can be zoomed until each of this many cars has room for its label.
    pub fn whole(cars: usize) -> Self {
        Self { zoom: 1.0, scroll: (0.0, 0.0), most_zoom: (cars as f64 / 12.0).max(3.0) }
    }

    /// Keeps in place the spot that is these fractions across and down the window.
    pub fn zoom_at(&mut self, factor: f64, across: f64, down: f64) {
        let zoom = (self.zoom * factor).clamp(1.0, self.most_zoom);
        let kept = |scroll: f64, spot: f64| {
            let offset = (scroll * (self.zoom - 1.0) + spot) * zoom / self.zoom - spot;
            (offset / (zoom - 1.0).max(1e-9)).clamp(0.0, 1.0)
        };
        *self = Self { zoom, scroll: (kept(self.scroll.0, across), kept(self.scroll.1, down)), ..*self };
    }

    /// Moves the window by fractions of its own size.
    pub fn pan(&mut self, across: f64, down: f64) {
        let moved = |scroll: f64, by: f64| (scroll + by / (self.zoom - 1.0).max(1e-9)).clamp(0.0, 1.0);
        self.scroll = (moved(self.scroll.0, across), moved(self.scroll.1, down));
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Canvas {
    pub width: f64,
    pub height: f64,
    pub viewport: Viewport,
    pub theme: &'static Theme,
    /// The destination that the reader points at.
    pub focus: Option<Destination>,
}

/// Equal cells along one side of a picture.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub pitch: f64,
    origin: f64,
    window: (f64, f64),
    count: usize,
}

impl Axis {
    fn new(window: Range<f64>, count: usize, largest: f64, zoom: f64, scroll: f64) -> Self {
        let room = (window.end - window.start).max(1.0);
        let pitch = (room * zoom / count.max(1) as f64).min(largest);
        let spare = room - pitch * count as f64;
        Self {
            pitch,
            origin: window.start + spare * if spare < 0.0 { scroll } else { 0.0 },
            window: (window.start, window.end),
            count,
        }
    }

    pub fn start(self, cell: usize) -> f64 {
        self.origin + cell as f64 * self.pitch
    }

    pub fn middle(self, cell: usize) -> f64 {
        self.start(cell) + self.pitch / 2.0
    }

    pub fn visible(self) -> Range<usize> {
        let cell = |at: f64| ((at - self.origin) / self.pitch).clamp(0.0, self.count as f64);
        cell(self.window.0) as usize..cell(self.window.1).ceil() as usize
    }

    /// Every how many cells something of this size fits.
    pub fn stride(self, size: f64) -> usize {
        stride(self.pitch, size)
    }

    /// The visible cells, thinned out to `stride(size)`.
    pub fn sampled(self, size: f64) -> impl Iterator<Item = usize> + Clone {
        let (stride, visible) = (self.stride(size), self.visible());
        (visible.start / stride * stride..visible.end).step_by(stride)
    }
}

pub(super) fn stride(pitch: f64, size: f64) -> usize {
    ((size / pitch).ceil() as usize).max(1)
}

/// The least of 1, 2, 5, 10, 20 … that is at least `least`.
pub(super) fn round_step(least: usize) -> usize {
    (0..9)
        .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_usize.pow(power)))
        .find(|&step| step >= least)
        .unwrap_or(least)
}

impl Canvas {
    pub fn new(width: f64, height: f64, theme: &'static Theme) -> Self {
        Self {
            width: width.max(240.0),
            height: height.max(120.0),
            viewport: Viewport::whole(0),
            theme,
            focus: None,
        }
    }

    pub fn frame(self, content: Vec<Node>) -> Node {
        let paper = Node::rect(0.0, 0.0, self.width, self.height).fill(self.theme.paper);
        Node { children: std::iter::once(paper).chain(content).collect(), ..Node::new("svg") }
            .with("viewBox", numbers(&[0.0, 0.0, self.width, self.height]))
            .number("width", self.width)
            .number("height", self.height)
            .with("font-family", FONT)
            .with("text-anchor", "middle")
            .with("stroke-linejoin", "round")
            .with("text-rendering", "geometricPrecision")
            .fill("none")
    }

    pub(super) fn across(self, window: Range<f64>, count: usize, largest: f64) -> Axis {
        Axis::new(window, count, largest, self.viewport.zoom, self.viewport.scroll.0)
    }

    pub(super) fn down(self, window: Range<f64>, count: usize, largest: f64) -> Axis {
        Axis::new(window, count, largest, self.viewport.zoom, self.viewport.scroll.1)
    }

    /// For pictures that are laid out as a whole: their size at this zoom.
    pub(super) fn spread(self) -> Point {
        (self.width * self.viewport.zoom, self.height * self.viewport.zoom)
    }

    /// The window's top left corner within `spread`.
    pub(super) fn corner(self) -> Point {
        let Viewport { zoom, scroll, .. } = self.viewport;
        (scroll.0 * self.width * (zoom - 1.0), scroll.1 * self.height * (zoom - 1.0))
    }

    pub(super) fn shows(self, (x, y): Point, margin: f64) -> bool {
        let (left, top) = self.corner();
        (left - margin..left + self.width + margin).contains(&x)
            && (top - margin..top + self.height + margin).contains(&y)
    }

    pub(super) fn scrolled(self, content: Vec<Node>) -> Node {
        let (left, top) = self.corner();
        Node::group(content).placed((-left, -top), 0.0)
    }

    pub(super) fn caption(self, at: Point, size: f64, text: impl Into<String>) -> Node {
        Node::text(at, size, text).fill(self.theme.muted)
    }

    /// Says that the picture shows less than there is.
    pub(super) fn summary(self, text: String) -> Node {
        let at = (self.width / 2.0, self.height - 10.0);
        let plate =
            Node::centred_rect(at, text_width(&text, 11.0) + 8.0, 17.0).rounded(8.0).fill(self.theme.paper);
        Node::group([plate, self.caption(at, 11.0, text)])
    }

    /// The letter a, b or c of a triple.
    pub(super) fn role(self, at: Point, size: f64, letter: &str) -> Node {
        Node::text(at, size, letter)
            .fill(self.theme.ink)
            .bold()
            .with("font-style", "italic")
            .halo(self.theme.paper)
    }

    /// A box in a destination's colour with as much of its label as fits.
    pub(super) fn badge(
        self,
        train: &Train,
        destination: Destination,
        at: Point,
        (width, height): Point,
        radius: f64,
    ) -> Node {
        let (fill, ink) = colours(destination);
        let outline = if self.focus == Some(destination) {
            2.2_f64.min(height / 4.0)
        } else {
            (height / 16.0).min(0.9)
        };
        let shape =
            Node::centred_rect(at, width, height).rounded(radius).fill(fill).stroke(self.theme.ink, outline);
        let label = badge_label(train.label(destination), (width, height), radius).map(|(text, size)| {
            let label = Node::text(at, size, text).fill(ink).bold();
            // Text about as light or dark as the paper would vanish if it faded along with its box.
            if (ink == LIGHT.paper) == (self.theme.paper == LIGHT.paper) {
                label.with("fill-opacity", "1")
            } else {
                label
            }
        });
        Node::group(std::iter::once(shape).chain(label)).of(destination)
    }

    /// Each destination's opacity: full for the focus, or else for those lit.
    pub(super) fn emphasis(self, train: &Train, lit: &[Destination]) -> Emphasis {
        let lit = if self.focus.is_some() { self.focus.as_slice() } else { lit };
        let mut opacities = vec![if lit.is_empty() { 1.0 } else { FADED }; train.destination_count()];
        for destination in lit {
            if let Some(opacity) = opacities.get_mut(destination.index()) {
                *opacity = 1.0;
            }
        }
        Emphasis(opacities)
    }
}

pub(super) struct Emphasis(Vec<f64>);

impl Emphasis {
    pub fn of(&self, destination: Destination) -> f64 {
        self.0[destination.index()]
    }
}

/// Marks too small to label, in one path per colour and opacity.
pub(super) struct Specks([[Path; 2]; PALETTE.len()]);

impl Specks {
    pub fn new() -> Self {
        Self(Default::default())
    }

    pub fn path(&mut self, destination: Destination, opacity: f64) -> &mut Path {
        &mut self.0[destination.index() % PALETTE.len()][usize::from(opacity < 1.0)]
    }

    pub fn into_node(self) -> Node {
        let layers = self
            .0
            .into_iter()
            .zip(PALETTE)
            .flat_map(|([full, faded], (fill, _))| [(faded, fill, FADED), (full, fill, 1.0)]);
        Node::group(
            layers.enumerate().filter(|(_, (path, ..))| !path.is_empty()).map(
                |(layer, (path, fill, opacity))| Node::from(path).fill(fill).tinted(opacity).keyed(layer),
            ),
        )
    }
}

/// An estimate, since there is no font to measure here.
pub(super) fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        'i' | 'l' | 'j' | 't' | 'f' | 'r' | 'I' | '.' | ',' | ' ' | '(' | ')' => 0.34,
        'm' | 'w' | 'M' | 'W' => 0.9,
        '\u{1100}'..='\u{1fff}' | '\u{2e80}'.. => 1.05,
        _ if character.is_uppercase() => 0.72,
        _ => 0.58,
    };
    size * text.chars().map(em).sum::<f64>()
}

/// What a badge of this size shows of a label, and how large.
pub(super) fn badge_label(label: &str, (width, height): Point, radius: f64) -> Option<(String, f64)> {
    fitted(label, width - 0.5 - radius / 3.0, (height * 0.8).min(8.0 + height * 0.3).min(width * 0.9))
}

/// The label and a size of at most `size` at which it fits. A name may lose its end, but a number
/// may not: it would read as another number.
pub(super) fn fitted(label: &str, width: f64, size: f64) -> Option<(String, f64)> {
    let whole = size.min(width / text_width(label, 1.0));
    if label.ends_with(char::is_numeric) || whole >= size.min(11.0) {
        let digits = &label[label.trim_end_matches(char::is_numeric).len()..];
        let short = || (digits.len() < label.len()).then(|| fitted(digits, width, size)).flatten();
        return (whole >= SMALLEST_TEXT).then(|| (label.to_owned(), whole)).or_else(short);
    }
    let size = size.min(12.0).min(width);
    // The last word's initial tells Basel Bad from Basel SBB.
    let initial = label
        .rsplit_once(' ')
        .and_then(|(_, word)| word.chars().find(|c| c.is_alphanumeric()))
        .map(String::from);
    let first_word = label.split(' ').next().unwrap_or(label);
    let ends = first_word.char_indices().map(|(at, character)| at + character.len_utf8());
    let short_forms = ends.map(|end| first_word[..end].to_owned() + initial.as_deref().unwrap_or_default());
    let fitting = short_forms.take_while(|short| text_width(short, size) <= width).last();
    fitting.filter(|_| size >= SMALLEST_TEXT).map(|short| (short, size))
}
