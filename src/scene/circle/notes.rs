//! Writes the lines of text beside or below the circle.

use super::CirclePicture;
use crate::scene::svg::Node;
use crate::scene::text::{halves, size_to_fit};
use crate::words::Message;

/// The usual distance from one note to the next, in units of the font size.
const LINE_SPACING: f64 = 1.9;
/// A note that would need a smaller font to fit into one row is broken into two.
const SMALLEST_IN_ONE_ROW: f64 = 10.5;

/// The part of the picture that is kept for the notes.
#[derive(Clone, Copy)]
pub(super) struct NotesArea {
    pub left: f64,
    /// The y of the middle of the first note.
    pub top: f64,
    pub width: f64,
}

impl CirclePicture<'_> {
    /// Writes one note at the height `y`, in one row or two.
    pub(super) fn note(&self, y: f64, message: &Message, colour: &str) -> Node {
        let NotesArea { left, width, .. } = self.notes;
        let fitted =
            |text: &str, scale: f64| size_to_fit(text, width, self.canvas.font_size() * scale);
        let row = |text: &str, y, size| {
            Node::text((left, y), size, text)
                .fill(colour)
                .bold()
                .left_aligned()
        };
        let text = message.to_string();
        let size_in_one_row = fitted(&text, 1.15);
        match halves(&text) {
            Some((upper, lower)) if size_in_one_row < SMALLEST_IN_ONE_ROW => {
                let size = fitted(upper, 0.85).min(fitted(lower, 0.85));
                Node::group([
                    row(upper, y - 0.58 * size, size),
                    row(lower, y + 0.58 * size, size),
                ])
            }
            _ => row(&text, y, size_in_one_row),
        }
    }

    /// Writes the messages one below the other.
    pub(super) fn note_lines(&self, messages: &[Message]) -> Node {
        let spacing = LINE_SPACING * self.canvas.font_size();
        let note = |(index, message)| {
            let y = self.notes.top + index as f64 * spacing;
            self.note(y, message, self.canvas.theme.ink)
        };
        Node::group(messages.iter().enumerate().map(note))
    }
}
