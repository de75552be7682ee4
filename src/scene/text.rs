//! Text in pictures: estimating its width, fitting it in, and keeping labels from overlapping.

use super::Canvas;
use super::svg::{Node, Point};
use crate::words::Message;

/// The smallest font size that can still be read. Smaller labels are left out.
pub(super) const SMALLEST_TEXT: f64 = 7.0;

/// The smallest font size for a remark that the picture can do without.
pub(super) const SMALLEST_REMARK: f64 = 9.0;

/// Estimates the width of `text`, on the generous side, because there is no font to measure here.
pub(super) fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        'i' | 'l' | 'j' | 't' | 'f' | 'I' | '.' | ',' | ':' | ' ' | '(' | ')' => 0.34,
        'r' => 0.4,
        'm' | 'w' | 'M' | 'W' => 0.94,
        // These ranges hold the wide characters, such as arrows and Chinese.
        '\u{1100}'..='\u{1fff}' | '\u{2190}'.. => 1.05,
        _ if character.is_uppercase() => 0.76,
        _ if character.is_ascii_digit() => 0.57,
        _ => 0.61,
    };
    size * text.chars().map(em).sum::<f64>()
}

/// Returns the largest font size, up to `size`, at which `text` is no wider than `width`.
pub(super) fn size_to_fit(text: &str, width: f64, size: f64) -> f64 {
    size.min(width / text_width(text, 1.0).max(0.1))
}

/// Splits `text` at the space nearest to its middle, if it has a space.
pub(super) fn halves(text: &str) -> Option<(&str, &str)> {
    let (space, _) = text
        .match_indices(' ')
        .min_by_key(|(place, _)| place.abs_diff(text.len() / 2))?;
    Some((&text[..space], &text[space + 1..]))
}

/// Returns the width and the height of the plate that `Canvas::tag` draws.
pub(super) fn tag_extent(text: &str, size: f64) -> Point {
    (text_width(text, size) + 0.5 * size, 1.3 * size)
}

/// The boxes that labels already occupy, each as its centre and its size. The first label to claim
/// a place gets it, so callers place the most important labels first.
#[derive(Default)]
pub(super) struct TakenSpace(Vec<(Point, Point)>);

impl TakenSpace {
    /// Claims the box of this size around `at`. Returns false, and claims nothing, if the box
    /// overlaps one that is taken.
    pub fn claim(&mut self, at: Point, (width, height): Point) -> bool {
        let is_clear_of = |&(other, (other_width, other_height)): &(Point, Point)| {
            (at.0 - other.0).abs() >= f64::midpoint(width, other_width)
                || (at.1 - other.1).abs() >= f64::midpoint(height, other_height)
        };
        let is_free = self.0.iter().all(is_clear_of);
        if is_free {
            self.0.push((at, (width, height)));
        }
        is_free
    }

    /// Works like `claim`, for labels that all stand in one column.
    pub fn claim_line(&mut self, y: f64, height: f64) -> bool {
        self.claim((0.0, y), (1.0, height))
    }
}

impl Canvas {
    /// Draws text in the muted colour.
    pub(super) fn caption(self, at: Point, size: f64, text: &str) -> Node {
        Node::text(at, size, text).fill(self.theme.muted)
    }

    /// Draws bold text in the colour of the ink.
    pub(super) fn heading(self, at: Point, size: f64, text: &str) -> Node {
        Node::text(at, size, text).fill(self.theme.ink).bold()
    }

    /// Draws bold text on a plate, which hides the lines behind it. A plate works in every program
    /// that opens an exported picture.
    pub(super) fn tag(self, at: Point, size: f64, text: &str, colour: &str) -> Node {
        let (width, height) = tag_extent(text, size);
        let plate = Node::centred_rect(at, width, height)
            .rounded(height / 2.0)
            .fill(self.theme.paper);
        Node::group([plate, Node::text(at, size, text).fill(colour).bold()])
    }

    /// Returns the part of the canvas that is left above a footnote.
    pub(super) fn above_footnote(mut self) -> Self {
        self.height -= 1.6 * self.font_size();
        self
    }

    /// Draws one line of text along the bottom, centred as near to `x` as the edges allow.
    pub(super) fn footnote(self, x: f64, message: &Message, colour: &str) -> Node {
        let text = message.to_string();
        let size = size_to_fit(&text, self.width - 16.0, self.font_size());
        let half = tag_extent(&text, size).0 / 2.0;
        let x = x.min(self.width - half).max(half);
        let y = self.height - 0.7 * self.font_size() - 1.0;
        self.tag((x, y), size, &text, colour)
    }
}
