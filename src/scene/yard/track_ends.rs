//! Draws the numbers of the sorting tracks, and the strips on which a player presses them.

use super::Yard;
use super::rails::Rails;
use crate::scene::svg::Node;
use crate::scene::text::text_width;
use crate::scene::{Canvas, Within};

pub(super) fn draw(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let tracks = rails.window.tracks();
    Node::group(tracks.map(|track| track_end(track, yard, rails, canvas)))
}

/// Draws a track's number, which is highlighted if the move uses the track.
fn track_end(track: usize, yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let (theme, spacing) = (canvas.theme, rails.tree.spacing);
    let number = if yard.has_tracks() {
        (track + 1).to_string()
    } else {
        "?".to_owned()
    };
    let is_busy = yard.busy_track() == Some(track);
    let number_colour = if is_busy { theme.paper } else { theme.ink };
    let (left, y) = (rails.overview_width, rails.track_y(track));
    let size = (spacing * 0.68).within(7.0, 1.15 * canvas.font_size());
    let at = (f64::midpoint(left, rails.buffers_x - 7.0), y);
    let height = (1.55 * size).min(spacing);
    let width = (text_width(&number, size) + 0.5 * size).max(height);
    let plate = Node::centred_rect(at, width, height).rounded(height / 2.0);
    // An invisible strip lets the player press the track anywhere along its length.
    let strip = Node::rect(left, y - spacing / 2.0, rails.tree.left - left, spacing);
    let parts = [
        yard.is_playable.then(|| strip.invisible(theme.paper)),
        is_busy.then(|| plate.fill(theme.good).keyed(1)),
        Some(
            Node::text(at, size, &number)
                .fill(number_colour)
                .bold()
                .keyed(2),
        ),
    ];
    Node::group(parts.into_iter().flatten()).with("data-track", track.to_string())
}
