//! A plan at a glance, for comparing methods: a row per track, a block per destination.

use super::Canvas;
use super::canvas::stride;
use super::marks::Specks;
use super::svg::Node;
use super::theme::Theme;
use crate::model::blocks;
use crate::model::{Plan, Train};
use crate::story::DestinationStyles;

const WIDTH: f64 = 300.0;

/// `scale` holds the plans that are shown together, so that they are drawn alike.
pub(crate) fn draw(train: &Train, plan: &Plan, scale: &[&Plan], theme: &'static Theme) -> Node {
    let most_tracks = scale
        .iter()
        .map(|plan| plan.track_count())
        .max()
        .unwrap_or(1) as f64;
    let longest = scale
        .iter()
        .flat_map(|plan| plan.tracks())
        .map(Vec::len)
        .max()
        .unwrap_or(1) as f64;
    let (row, pitch) = (
        (360.0 / most_tracks).min(24.0),
        ((WIDTH - 2.0) / longest).min(60.0),
    );
    let canvas = Canvas::new(WIDTH, row * most_tracks, theme);
    let styles = DestinationStyles::new(train, &plan.order(train));
    let (mut specks, mut badges, every) = (Specks::new(&styles), Vec::new(), stride(row, 2.0));
    for (track, cars) in plan.tracks().iter().enumerate().step_by(every) {
        let (mut x, y) = (1.0, track as f64 * row);
        for block in blocks(train, cars) {
            let (destination, length) =
                (train.destination_of(block[0]), block.len() as f64 * pitch);
            if row >= 12.0 && length >= 4.0 {
                badges.push(canvas.badge(
                    &styles,
                    destination,
                    (x + length / 2.0, y + row / 2.0),
                    (length - 1.5, row - 4.0),
                    3.0,
                ));
            } else {
                specks
                    .path(destination, 1.0)
                    .rect(x, y, length, row * every as f64 * 0.8);
            }
            x += length;
        }
    }
    badges.push(specks.into_node());
    canvas.frame(badges)
}
