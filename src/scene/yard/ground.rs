//! Draws the yard without its trains: the hump, the ballast, the sleepers, the rails, the brake and
//! the buffer stops.

use super::BEYOND_EDGE;
use super::rail_path::RailPath;
use super::rails::Rails;
use super::side_view::ground_height;
use crate::scene::svg::{Node, Path, Point, distance};
use crate::scene::{Canvas, Within};

/// The widths of the parts of a track, in heights of a car.
const BALLAST_WIDTH: f64 = 1.08;
const SLEEPER_LENGTH: f64 = 0.72;
const GAUGE: f64 = 0.4;
/// The hump's slopes reach this many car heights from the middle of the lead.
pub(super) const HUMP_REACH: f64 = 1.3;
const BUFFER_COLOUR: &str = "#c2410c";

pub(super) fn draw(rails: &Rails, canvas: Canvas) -> Node {
    let (theme, unit) = (canvas.theme, rails.sorting.height);
    let (mut middles, mut rail_lines) = (Path::default(), Path::default());
    for line in middle_lines(rails, canvas) {
        for side in [-0.5, 0.5] {
            rail_lines.polyline(shifted_sideways(&line, side * GAUGE * unit));
        }
        middles.polyline(line);
    }
    let sleeper = (0.1 * unit).max(1.2);
    let sleepers = Node::from(middles.clone()).stroke(theme.sleeper, SLEEPER_LENGTH * unit);
    Node::group([
        hump_slopes(rails, canvas),
        Node::from(middles).stroke(theme.ballast, BALLAST_WIDTH * unit),
        sleepers.dashed(sleeper, 1.9 * sleeper),
        Node::from(rail_lines).stroke(theme.rail, (0.055 * unit).within(0.7, 2.2)),
        brake(rails, canvas),
        buffer_stops(rails),
    ])
}

/// Returns the middle line of each stretch of track.
pub(super) fn middle_lines(rails: &Rails, canvas: Canvas) -> Vec<Vec<Point>> {
    // The level lines are cut off near the edges of the view, because the time to paint a dashed
    // line grows with its length, even where it is out of view.
    let left = canvas.scroll_offset().0 - BEYOND_EDGE;
    let right = left + canvas.width + 2.0 * BEYOND_EDGE;
    let level = |from: f64, to: f64, y| vec![(from.max(left).min(to), y), (to.min(right), y)];
    // A curve starts and ends with a short level piece, so that its ballast meets that of the next.
    let curve = |from: Point, to: Point| {
        let start = RailPath::starting_at((from.0 - 1.0, from.1), rails.lead).level_to(from.0);
        start.ease_to(to, rails.lead).level_to(to.0 + 1.0).points()
    };

    let tree = rails.tree;
    let mut lines = vec![level(tree.root().0, f64::MAX, rails.throat.1)];
    for row in 0..tree.rows {
        lines.push(level(rails.buffers_x - 2.0, tree.left, tree.row_y(row)));
    }
    for branch in tree.switches().into_iter().flatten() {
        lines.push(level(branch.start.0, branch.bend_x, branch.start.1));
        lines.push(curve((branch.bend_x, branch.start.1), branch.toe));
    }
    if rails.has_departure {
        let (pull_out_y, departure_y) = (rails.junction.1, rails.departure.1);
        lines.extend([
            curve(rails.throat, (rails.pull_out_start_x, pull_out_y)),
            level(rails.pull_out_start_x, f64::MAX, pull_out_y),
            level(-BEYOND_EDGE, rails.departure_bend_x, departure_y),
            curve((rails.departure_bend_x, departure_y), rails.junction),
        ]);
    }
    lines.retain(|line| line[line.len() - 1].0 - line[0].0 > 0.5);
    lines
}

/// Returns a line beside `line`, which must be level at both ends.
fn shifted_sideways(line: &[Point], by: f64) -> impl Iterator<Item = Point> {
    line.iter().enumerate().map(move |(index, &(x, y))| {
        if index == 0 || index + 1 == line.len() {
            return (x, y + by);
        }
        let (before, after) = (line[index - 1], line[index + 1]);
        let scale = by / distance(before, after);
        (
            x - (after.1 - before.1) * scale,
            y + (after.0 - before.0) * scale,
        )
    })
}

/// Draws the hump as a map does: with strokes down its sides, which are longest where it is
/// highest.
fn hump_slopes(rails: &Rails, canvas: Canvas) -> Node {
    let (unit, y) = (rails.lead.height, rails.throat.1);
    let (inner, step) = (BALLAST_WIDTH / 2.0 * unit, (0.24 * unit).max(4.5));
    let right = rails.width.min(canvas.scroll_offset().0 + canvas.width);
    let count = ((right - rails.throat.0) / step).max(0.0) as usize;
    let mut strokes = Path::default();
    let (mut upper_edge, mut lower_edge) = (Vec::new(), Vec::new());
    for index in 0..=count + 1 {
        let x = rails.throat.0 + index as f64 * step;
        let length = ground_height(rails, x) * (HUMP_REACH * unit - inner);
        upper_edge.push((x, y - inner - length));
        lower_edge.push((x, y + inner + length));
        let stroke = if index % 2 == 0 { length } else { length / 2.0 };
        strokes.polyline([(x, y - inner - stroke), (x, y + inner + stroke)]);
    }
    let mut outline = Path::default();
    outline.polygon(upper_edge.into_iter().chain(lower_edge.into_iter().rev()));
    Node::group([
        Node::from(outline).fill(canvas.theme.grass),
        Node::from(strokes).stroke(canvas.theme.slope, 1.0),
    ])
}

/// Draws the two beams that brake a car at the foot of the hump.
fn brake(rails: &Rails, canvas: Canvas) -> Node {
    let (unit, slope) = (rails.sorting.height, rails.crest_x - rails.throat.0);
    let (from, to) = (rails.throat.0 + 0.5 * slope, rails.throat.0 + 0.8 * slope);
    let mut beams = Path::default();
    for y in [-0.34, 0.34].map(|side| rails.throat.1 + side * unit) {
        beams.polyline([(from, y), (to, y)]);
    }
    Node::from(beams)
        .stroke(canvas.theme.muted, 0.15 * unit)
        .round_ended()
}

fn buffer_stops(rails: &Rails) -> Node {
    let unit = rails.sorting.height;
    let (x, thickness) = (rails.buffers_x, (0.17 * unit).within(2.5, 5.0));
    let mut stops = Path::default();
    for y in (0..rails.tree.rows).map(|row| rails.tree.row_y(row)) {
        stops.rect(x - thickness - 2.0, y - 0.46 * unit, thickness, 0.92 * unit);
        for buffer_y in [y - 0.22 * unit, y + 0.22 * unit] {
            stops.rect(x - 2.0, buffer_y - 0.06 * unit, 2.0, 0.12 * unit);
        }
    }
    Node::from(stops).fill(BUFFER_COLOUR)
}
