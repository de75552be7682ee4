//! A bar chart of how many routes there are with 1, 2, 3 … pulls. A dashed line marks the number of
//! runs, and the last bar is the first that reaches it.

use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_REMARK, SMALLEST_TEXT, size_to_fit};
use crate::small_yard::routes::route_counts;
use crate::words::msg;

const WIDEST_COLUMN: f64 = 210.0;

/// Writes how the last of `counts` follows from those before it. A count is the sum of the `tracks`
/// counts before it, as in "2 + 3 = 5". While there are fewer than that, it is double the last one.
fn derivation(counts: &[usize], tracks: usize) -> Option<String> {
    match counts {
        [earlier @ .., count] if earlier.len() >= tracks => {
            let terms = &earlier[earlier.len() - tracks..];
            let terms: Vec<_> = terms.iter().map(usize::to_string).collect();
            Some(format!("{} = {count}", terms.join(" + ")))
        }
        [.., before, count] => Some(format!("2 × {before} = {count}")),
        _ => None,
    }
}

pub(super) fn draw(tracks: usize, runs: usize, canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.font_size());
    let pulls = route_counts(tracks)
        .take_while(|&count| count < runs)
        .count()
        + 1;
    let counts: Vec<_> = route_counts(tracks).take(pulls).collect();
    let columns = Axis::fixed(6.0 * size..canvas.width - 10.0, pulls, WIDEST_COLUMN);
    let (top, bottom) = (2.0 * size, canvas.height - 5.0 * size);
    let y = |count: usize| bottom - (bottom - top) * count as f64 / counts[pulls - 1] as f64;

    let axis_title = canvas.caption((6.0, bottom + size), size, &msg!(routes_pulls).to_string());
    let runs_line = Node::line((6.0, y(runs)), (columns.end(), y(runs)));
    let needed = msg!(routes_needed, runs).to_string();
    let needed_size = size_to_fit(&needed, 5.6 * size, size);
    let mut parts = vec![
        axis_title.left_aligned(),
        runs_line.stroke(theme.ink, 2.0).dashed(6.0, 4.0),
        canvas
            .heading((6.0, y(runs) - 0.8 * size), needed_size, &needed)
            .left_aligned(),
    ];

    let (bar_width, text_room) = (columns.pitch * 0.7, columns.pitch * 0.8);
    for (index, &count) in counts.iter().enumerate() {
        let x = columns.middle(index);
        let colour = if count < runs { theme.bad } else { theme.good };
        let bar = Node::rect(x - bar_width / 2.0, y(count), bar_width, bottom - y(count));
        parts.push(bar.fill(colour).with("fill-opacity", "0.75"));

        let text = derivation(&counts[..=index], tracks)
            .filter(|text| size_to_fit(text, text_room, size) >= SMALLEST_REMARK)
            .unwrap_or_else(|| count.to_string());
        let text_size = size_to_fit(&text, text_room, 1.1 * size);
        if text_size >= SMALLEST_TEXT {
            parts.push(canvas.tag((x, y(count) - 0.8 * size), text_size, &text, colour));
        }
        let pull_count = (index + 1).to_string();
        parts.push(canvas.heading((x, bottom + size), size.min(bar_width), &pull_count));
    }

    let rule = if pulls > tracks {
        msg!(note_counts_add, tracks)
    } else {
        msg!(note_counts_double)
    };
    let conclusion = msg!(note_enough_routes, pulls, runs);
    let middle = canvas.width / 2.0;
    parts.push(canvas.above_footnote().footnote(middle, &rule, theme.ink));
    parts.push(canvas.footnote(middle, &conclusion, theme.good));
    parts
}
