//! The graph as a matrix: the cell in row a and column b shows the arc from a to b.

use crate::model::Destination;
use crate::scene::Canvas;
use crate::scene::svg::{Node, Path};
use crate::scene::text::text_width;
use crate::scene::theme::colours;
use crate::story::{Arcs, StepState};
use crate::words::msg;

/// Smaller cells are sampled.
const SMALLEST_CELL: f64 = 3.0;

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let (train, theme, count) = (
        step_state.train(),
        canvas.theme,
        step_state.train().destination_count(),
    );
    let (left, top) = (52.0, 34.0);
    let (columns, rows) = (
        canvas.across(left..canvas.width - 10.0, count, 40.0),
        canvas.down(top..canvas.height - 8.0, count, 40.0),
    );
    let (width, height) = (
        columns.pitch * columns.stride(SMALLEST_CELL) as f64,
        rows.pitch * rows.stride(SMALLEST_CELL) as f64,
    );
    let (mut black, mut blue) = (Path::default(), Path::default());
    let sampled: Vec<_> = columns
        .sampled(SMALLEST_CELL)
        .map(Destination::at)
        .collect();
    for from in rows.sampled(SMALLEST_CELL).map(Destination::at) {
        let cells: Vec<_> = sampled
            .iter()
            .map(|&to| {
                (
                    to,
                    train.has_black_arc(from, to),
                    train.has_blue_arc(from, to),
                )
            })
            .collect();
        // Wide cells stand alone, so that they can be counted.
        for run in cells
            .chunk_by(|x, y| (x.1, x.2) == (y.1, y.2) && width < 9.0)
            .filter(|run| run[0].1 || run[0].2)
        {
            let (x, y, length) = (
                columns.start(run[0].0.index()),
                rows.start(from.index()),
                run.len() as f64 * width - f64::from(width >= 9.0),
            );
            // Blue cells are slimmer, for those who cannot tell the colours apart.
            if run[0].1 {
                black.rect(x, y, length, height - f64::from(height >= 9.0));
            } else {
                blue.rect(x, y + height * 0.2, length, height * 0.6);
            }
        }
    }
    let (black_opacity, blue_opacity) = match step_state.highlights.arcs {
        Arcs::None | Arcs::Black => (0.9, 0.0),
        Arcs::Blue | Arcs::Listed => (0.15, 0.9),
        Arcs::Backdrop => (0.9, 0.9),
    };
    let mut nodes = vec![
        Node::rect(
            left,
            top,
            columns.start(count).min(canvas.width) - left,
            rows.start(count).min(canvas.height) - top,
        )
        .fill(theme.wash),
    ];
    nodes.push(Node::from(black).fill(theme.ink).opacity(black_opacity));
    nodes.push(Node::from(blue).fill(theme.blue).opacity(blue_opacity));
    if let Some(focus) = canvas.focus.or(step_state.highlights.hub) {
        nodes.push(
            Node::rect(left, rows.start(focus.index()), canvas.width, rows.pitch)
                .stroke(theme.good, 1.6),
        );
        nodes.push(
            Node::rect(
                columns.start(focus.index()),
                top,
                columns.pitch,
                canvas.height,
            )
            .stroke(theme.good, 1.6),
        );
    }
    for (from, to) in step_state
        .highlights
        .triple
        .into_iter()
        .flat_map(|triple| [(triple.a, triple.b), (triple.b, triple.c)])
    {
        let ring = || {
            Node::circle(
                (columns.middle(to.index()), rows.middle(from.index())),
                width.max(height) * 0.7 + 3.0,
            )
        };
        nodes.extend([
            ring().stroke(theme.paper, 5.0),
            ring().stroke(theme.ink, 2.0),
        ]);
    }

    nodes.extend(
        [
            Node::rect(0.0, 0.0, left, canvas.height),
            Node::rect(0.0, 0.0, canvas.width, top),
        ]
        .map(|margin| margin.fill(theme.paper)),
    );
    nodes.push(
        canvas
            .caption((left, 8.0), 10.0, &msg!(matrix_key).to_string())
            .left_aligned(),
    );
    let styles = step_state.styles();
    let heading = |index: usize, at| {
        Node::text(at, 10.0, styles.label(Destination::at(index)))
            .fill(theme.ink)
            .of(Destination::at(index))
    };
    for row in rows.sampled(14.0).filter(|&row| rows.middle(row) >= top) {
        nodes.push(heading(row, (left - 9.0, rows.middle(row))).right_aligned());
        nodes.push(
            Node::centred_rect((left - 4.0, rows.middle(row)), 4.0, height.max(4.0))
                .fill(colours(styles, Destination::at(row)).0),
        );
    }
    for column in columns
        .sampled(text_width("MMM", 10.0) + 6.0)
        .filter(|&column| columns.middle(column) >= left)
    {
        nodes.push(heading(column, (columns.middle(column), top - 13.0)));
        nodes.push(
            Node::centred_rect((columns.middle(column), top - 4.0), width.max(4.0), 4.0)
                .fill(colours(styles, Destination::at(column)).0),
        );
    }
    nodes
}
