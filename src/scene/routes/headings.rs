//! Draws the headings of the table of routes.

use super::RouteTable;
use super::rows::{RouteRow, has_cars};
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_TEXT, size_to_fit};
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

/// The height of the three lines of headings, in units of the font size.
pub(super) const HEIGHT: f64 = 3.9;
/// If a heading's words would need a smaller font, a number or a symbol replaces them.
const SMALLEST_IN_WORDS: f64 = 10.0;

impl RouteTable<'_> {
    /// Heads each column with its pull's number, track and direction, and gives the runs a title.
    pub(super) fn headings(&self, rows: &[RouteRow<'_>]) -> Node {
        let theme = self.canvas.theme;
        let mut parts = Vec::new();
        for (index, &pull) in self.pulls.iter().enumerate() {
            let (number, track) = (index + 1, pull.track());
            let (direction, symbol, colour) = match pull {
                Shunt::Back(_) => (msg!(routes_back), "↺", theme.muted),
                _ => (msg!(routes_out), "↓", theme.good),
            };
            let first = self.heading(index, 0, &msg!(phase_pull, number), &number.to_string());
            let second = self.heading(index, 1, &msg!(heading_track, track), &track.to_string());
            let third = self.heading(index, 2, &direction, symbol);
            parts.extend(first.map(|text| text.fill(theme.ink).bold()));
            parts.extend(second.map(|text| text.fill(theme.muted)));
            parts.extend(third.map(|text| text.fill(colour).bold()));
        }
        if has_cars(rows) {
            // A classical scheme has a route for each station instead of one for each run.
            let is_by_runs = rows.len() == self.step_state.run.plan.track_count();
            let title = if is_by_runs {
                msg!(routes_runs)
            } else {
                msg!(routes_stations)
            };
            let (title, size) = (title.to_string(), self.canvas.font_size());
            let fitted = size_to_fit(&title, self.left - 8.0, size);
            parts.push(
                self.canvas
                    .caption((6.0, 3.1 * size), fitted, &title)
                    .left_aligned(),
            );
        }
        Node::group(parts)
    }

    /// Writes one line of a column's heading: `words` if they fit, or else `short` if that fits.
    fn heading(&self, column: usize, line: u8, words: &Message, short: &str) -> Option<Node> {
        let (size, room) = (self.canvas.font_size(), self.columns.pitch - 4.0);
        let words = words.to_string();
        let words_fit = size_to_fit(&words, room, size) >= SMALLEST_IN_WORDS;
        let text = if words_fit { &words } else { short };
        let fitted = size_to_fit(text, room, size);
        let at = (
            self.columns.middle(column),
            (0.7 + 1.2 * f64::from(line)) * size,
        );
        (fitted >= SMALLEST_TEXT).then(|| Node::text(at, fitted, text))
    }
}
