//! A bar per number of pulls, for the routes that they offer, against a line for the runs.

use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_REMARK, SMALLEST_TEXT, size_to_fit};
use crate::small_yard::routes::route_counts;
use crate::words::msg;

/// How the last of `counts` comes from those before it.
fn derivation(counts: &[usize], tracks: usize) -> Option<String> {
    match counts {
        [earlier @ .., count] if earlier.len() >= tracks => {
            let terms: Vec<_> = earlier[earlier.len() - tracks..]
                .iter()
                .map(usize::to_string)
                .collect();
            Some(format!("{} = {count}", terms.join(" + ")))
        }
        [.., before, count] => Some(format!("2 × {before} = {count}")),
        _ => None,
    }
}

pub(super) fn draw(tracks: usize, runs: usize, canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.type_size());
    let too_few = route_counts(tracks)
        .take_while(|&count| count < runs)
        .count();
    let offered: Vec<_> = route_counts(tracks).take(too_few + 1).collect();
    let columns = Axis::fixed(6.0 * size..canvas.width - 10.0, offered.len(), 210.0);
    let (top, bottom) = (2.0 * size, canvas.height - 5.0 * size);
    let y = |count: usize| bottom - (bottom - top) * count as f64 / offered[too_few] as f64;
    let mut parts = vec![
        canvas
            .caption((6.0, bottom + size), size, &msg!(routes_pulls).to_string())
            .left_aligned(),
    ];
    parts.push(
        Node::line((6.0, y(runs)), (columns.end(), y(runs)))
            .stroke(theme.ink, 2.0)
            .dashed(6.0, 4.0),
    );
    let needed = msg!(routes_needed, runs).to_string();
    parts.push(
        canvas
            .heading(
                (6.0, y(runs) - 0.8 * size),
                size_to_fit(&needed, 5.6 * size, size),
                &needed,
            )
            .left_aligned(),
    );
    for (index, &count) in offered.iter().enumerate() {
        let (x, width) = (columns.middle(index), columns.pitch * 0.7);
        let fits = |text: &String| size_to_fit(text, columns.pitch * 0.8, size) >= SMALLEST_REMARK;
        let text = derivation(&offered[..=index], tracks)
            .filter(fits)
            .unwrap_or_else(|| count.to_string());
        let colour = if count < runs { theme.bad } else { theme.good };
        parts.push(
            Node::rect(x - width / 2.0, y(count), width, bottom - y(count))
                .fill(colour)
                .with("fill-opacity", "0.75"),
        );
        let figure_size = size_to_fit(&text, columns.pitch * 0.8, 1.1 * size);
        parts.extend(
            (figure_size >= SMALLEST_TEXT)
                .then(|| canvas.tag((x, y(count) - 0.8 * size), figure_size, &text, colour)),
        );
        parts.push(canvas.heading(
            (x, bottom + size),
            size.min(columns.pitch * 0.7),
            &(index + 1).to_string(),
        ));
    }
    let rule = if offered.len() > tracks {
        msg!(note_counts_add, tracks)
    } else {
        msg!(note_counts_double)
    };
    parts.push(
        canvas
            .above_footnote()
            .footnote(canvas.width / 2.0, &rule, theme.ink),
    );
    parts.push(canvas.footnote(
        canvas.width / 2.0,
        &msg!(note_enough_routes, pulls = offered.len(), runs),
        theme.good,
    ));
    parts
}
