//! The case that fails in a proof by weights: what the destinations must pass, laid end to end on
//! one lap too few.

use super::canvas::Axis;
use super::marks::Specks;
use super::svg::Node;
use super::text::size_to_fit;
use super::{Canvas, Within};
use crate::model::Track;
use crate::solve::bound::Weighing;
use crate::story::StepState;
use crate::words::msg;

/// Lower rows than this have no labels.
const LABELLED: f64 = 11.0;

pub(super) fn draw(step_state: &StepState, weights: &[u32], canvas: Canvas) -> Vec<Node> {
    let (train, styles, theme, size) = (
        step_state.train(),
        step_state.styles(),
        canvas.theme,
        canvas.type_size(),
    );
    let Some(weighing) = Weighing::new(train, weights) else {
        return Vec::new();
    };
    let (total, laps) = (weighing.total, weighing.bound() - 1);
    let (left, right) = (4.6 * size, canvas.width - size);
    let spare = (canvas.height / (laps as f64 + 3.0)).within(1.4 * size, 60.0);
    let rows = Axis::fixed(2.0 * size..canvas.height - 2.4 * size - spare, laps, 70.0);
    // The row below the last lap keeps its height, however many laps there are.
    let row = |lap: usize| {
        if lap < laps {
            (rows.middle(lap), 0.8 * rows.pitch)
        } else {
            (rows.end() + 0.6 * size + spare / 2.0, 0.8 * spare)
        }
    };
    let x = |weight: u64| left + (right - left) * weight as f64 / total as f64;
    let heading = |lap: usize, text: &str, colour: &str| {
        let size = size_to_fit(text, left - 12.0, size.min(row(lap).1.max(LABELLED)));
        Node::text((left - 8.0, row(lap).0), size, text)
            .fill(colour)
            .right_aligned()
    };

    let mut parts = vec![canvas.caption(
        (f64::midpoint(left, right), size),
        size,
        &msg!(circle_lap_passes, total).to_string(),
    )];
    for lap in rows.sampled(LABELLED + 2.0) {
        parts.push(heading(
            lap,
            &msg!(heading_lap, track = Track::at(lap)).to_string(),
            theme.muted,
        ));
    }
    let (y, height) = row(laps);
    let frame = Node::rect(
        left - 3.0,
        y - height / 2.0 - 3.0,
        right - left + 6.0,
        height + 6.0,
    )
    .rounded(5.0);
    parts.extend([
        frame.stroke(theme.bad, 2.0).dashed(6.0, 4.0),
        heading(laps, &msg!(tag_no_room).to_string(), theme.bad).bold(),
    ]);

    // The first lap begins behind the joint, and so goes without its weight.
    let (mut specks, mut used) = (Specks::new(styles), weighing.at_zero);
    for k in train.destinations() {
        let end = used + total - weighing.heaviest[k.index()].weight;
        while used < end {
            let (lap, from) = ((used / total) as usize, used % total);
            let to = (from + end - used).min(total);
            let ((y, height), width) = (row(lap), x(to) - x(from));
            if height >= LABELLED {
                parts.push(canvas.badge(
                    styles,
                    k,
                    (x(from) + width / 2.0, y),
                    (width - 2.0, height),
                    3.0,
                ));
            } else {
                specks
                    .path(k, 1.0)
                    .rect(x(from), y - height / 2.0, width, height);
            }
            used += to - from;
        }
    }
    let (needed, room) = (
        weighing.needed(),
        (laps as u64 * total).saturating_sub(weighing.at_zero),
    );
    parts.extend([
        specks.into_node(),
        canvas.cross((x((used - 1) % total + 1), y - height / 2.0), 0.62 * size),
        canvas.footnote(
            canvas.width / 2.0,
            &msg!(note_overflow, needed, laps, room),
            theme.bad,
        ),
    ]);
    parts
}
