//! Text in pictures: how wide it is, and keeping it apart.

use super::Canvas;
use super::svg::{Node, Point};
use crate::words::Message;

pub(super) const SMALLEST_TEXT: f64 = 7.0;

/// A remark that a picture can do without is left out below this size.
pub(super) const SMALLEST_REMARK: f64 = 9.0;

/// A generous estimate, since there is no font to measure here.
pub(super) fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        'i' | 'l' | 'j' | 't' | 'f' | 'I' | '.' | ',' | ':' | ' ' | '(' | ')' => 0.34,
        'r' => 0.4,
        'm' | 'w' | 'M' | 'W' => 0.94,
        '\u{1100}'..='\u{1fff}' | '\u{2190}'.. => 1.05,
        _ if character.is_uppercase() => 0.76,
        _ if character.is_ascii_digit() => 0.57,
        _ => 0.61,
    };
    size * text.chars().map(em).sum::<f64>()
}

/// The largest size up to `size` at which the text is no wider than `width`.
pub(super) fn size_to_fit(text: &str, width: f64, size: f64) -> f64 {
    size.min(width / text_width(text, 1.0).max(0.1))
}

/// The text broken at the space nearest to its middle.
pub(super) fn halves(text: &str) -> Option<(&str, &str)> {
    let (space, _) = text
        .match_indices(' ')
        .min_by_key(|(place, _)| place.abs_diff(text.len() / 2))?;
    Some((&text[..space], &text[space + 1..]))
}

/// The room that a tag takes.
pub(super) fn tag_extent(text: &str, size: f64) -> Point {
    (text_width(text, size) + 0.5 * size, 1.3 * size)
}

/// The places that text has taken. What matters most asks first.
#[derive(Default)]
pub(super) struct Taken(Vec<(Point, Point)>);

impl Taken {
    /// Takes the box of this size around `at`, unless part of it is gone.
    pub fn claim(&mut self, at: Point, (width, height): Point) -> bool {
        let is_clear = |&(other, size): &(Point, Point)| {
            (at.0 - other.0).abs() >= f64::midpoint(width, size.0)
                || (at.1 - other.1).abs() >= f64::midpoint(height, size.1)
        };
        let is_free = self.0.iter().all(is_clear);
        self.0.extend(is_free.then_some((at, (width, height))));
        is_free
    }
}

impl Canvas {
    pub(super) fn caption(self, at: Point, size: f64, text: &str) -> Node {
        Node::text(at, size, text).fill(self.theme.muted)
    }

    pub(super) fn heading(self, at: Point, size: f64, text: &str) -> Node {
        Node::text(at, size, text).fill(self.theme.ink).bold()
    }

    /// Bold text on a plate, which keeps it readable over lines in any program that opens an export.
    pub(super) fn tag(self, at: Point, size: f64, text: &str, colour: &str) -> Node {
        let (width, height) = tag_extent(text, size);
        let plate = Node::centred_rect(at, width, height)
            .rounded(height / 2.0)
            .fill(self.theme.paper);
        Node::group([plate, Node::text(at, size, text).fill(colour).bold()])
    }

    /// What a footnote leaves of it.
    pub(super) fn above_footnote(mut self) -> Self {
        self.height -= 1.6 * self.type_size();
        self
    }

    /// One line along the bottom, as near to `x` as there is room.
    pub(super) fn footnote(self, x: f64, message: &Message, colour: &str) -> Node {
        let text = message.to_string();
        let size = size_to_fit(&text, self.width - 16.0, self.type_size());
        let half = tag_extent(&text, size).0 / 2.0;
        self.tag(
            (
                x.min(self.width - half).max(half),
                self.height - 0.7 * self.type_size() - 1.0,
            ),
            size,
            &text,
            colour,
        )
    }
}
