//! A small picture of a plan, for comparing methods. It has a row per track, and in each row a
//! block per destination.

use super::Canvas;
use super::canvas::stride;
use super::marks::Specks;
use super::svg::Node;
use super::theme::Theme;
use crate::model::blocks;
use crate::model::{Plan, Train};
use crate::story::DestinationStyles;

const WIDTH: f64 = 300.0;
const TALLEST_SKETCH: f64 = 360.0;
const TALLEST_ROW: f64 = 24.0;
const WIDEST_CAR: f64 = 60.0;
/// Thinner rows cannot be told apart, so only some of the tracks are drawn.
const THINNEST_ROW: f64 = 2.0;
/// A block that is lower or shorter than this is drawn as a speck, with no outline or label.
const LOWEST_BADGE_ROW: f64 = 12.0;
const SHORTEST_BADGE: f64 = 4.0;

/// Draws `plan`. All the plans that are shown together are in `scale`, so that their rows and cars
/// get the same size.
pub(crate) fn draw(train: &Train, plan: &Plan, scale: &[&Plan], theme: &'static Theme) -> Node {
    let track_counts = scale.iter().map(|plan| plan.track_count());
    let most_tracks = track_counts.max().unwrap_or(1) as f64;
    let all_tracks = scale.iter().flat_map(|plan| plan.tracks());
    let most_cars = all_tracks.map(Vec::len).max().unwrap_or(1) as f64;
    let row_height = (TALLEST_SKETCH / most_tracks).min(TALLEST_ROW);
    let car_width = ((WIDTH - 2.0) / most_cars).min(WIDEST_CAR);
    let every = stride(row_height, THINNEST_ROW);

    let canvas = Canvas::new(WIDTH, row_height * most_tracks, theme);
    let styles = DestinationStyles::new(train, &plan.order(train));
    let mut specks = Specks::new(&styles);
    let mut parts = Vec::new();
    for (track, cars) in plan.tracks().iter().enumerate().step_by(every) {
        let (mut x, y) = (1.0, track as f64 * row_height);
        for block in blocks(train, cars) {
            let destination = train.destination_of(block[0]);
            let length = block.len() as f64 * car_width;
            if row_height >= LOWEST_BADGE_ROW && length >= SHORTEST_BADGE {
                let middle = (x + length / 2.0, y + row_height / 2.0);
                let size = (length - 1.5, row_height - 4.0);
                parts.push(canvas.badge(&styles, destination, middle, size, 3.0));
            } else {
                let height = row_height * every as f64 * 0.8;
                specks.path(destination, 1.0).rect(x, y, length, height);
            }
            x += length;
        }
    }
    parts.push(specks.into_node());
    canvas.frame(parts)
}
