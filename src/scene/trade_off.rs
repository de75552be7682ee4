//! A small plot of the pulls, or the rolls, that a train takes in yards with more and more tracks.

use super::Canvas;
use super::canvas::round_step;
use super::svg::{Node, Path, Point};
use super::text::text_width;
use super::theme::Theme;
use crate::small_yard::Scheme;
use crate::small_yard::trade_off;
use crate::words::{Message, msg};

/// The axes have at most about this many numbers, so that the numbers stay apart.
const MOST_Y_NUMBERS: usize = 5;
const MOST_X_NUMBERS: usize = 12;
const NUMBER_SIZE: f64 = 12.0;
const KEY_COLUMNS: usize = 2;
const KEY_ROW_HEIGHT: f64 = 20.0;

/// Draws the mark of a scheme. `None` is the plan with a single roll-in. The marks differ in shape,
/// for readers who cannot tell their colours apart.
pub(crate) fn marker(scheme: Option<Scheme>, (x, y): Point, size: f64, theme: &Theme) -> Node {
    let polygon = |corners: &[Point]| {
        let mut path = Path::default();
        path.polygon(
            corners
                .iter()
                .map(|(across, down)| (x + across * size, y + down * size)),
        );
        Node::from(path)
    };
    match scheme {
        None => Node::centred_rect((x, y), 1.7 * size, 1.7 * size).fill(theme.ink),
        Some(Scheme::Triangular) => {
            polygon(&[(0.0, -1.4), (1.3, 1.0), (-1.3, 1.0)]).stroke(theme.bad, 2.0)
        }
        Some(Scheme::Geometric) => {
            polygon(&[(0.0, -1.5), (1.5, 0.0), (0.0, 1.5), (-1.5, 0.0)]).stroke(theme.muted, 2.0)
        }
        Some(_) => Node::circle((x, y), 0.8 * size).fill(theme.good),
    }
}

pub(crate) fn scheme_name(scheme: Option<Scheme>) -> Message {
    scheme.map_or(msg!(trade_off_one_pass), Scheme::title)
}

/// Draws the plot above a key to its marks, for a place that has no table beside it.
pub(crate) fn draw_with_key(
    points: &[trade_off::YardCost],
    measure: (&Message, fn(&trade_off::YardCost) -> usize),
    canvas: Canvas,
) -> Node {
    let mut schemes = Vec::new();
    for point in points {
        if !schemes.contains(&point.scheme) {
            schemes.push(point.scheme);
        }
    }
    let rows = schemes.len().div_ceil(KEY_COLUMNS);
    let top = canvas.height - rows as f64 * KEY_ROW_HEIGHT;
    let above_key = Canvas::new(canvas.width, top, canvas.theme);
    let mut nodes = draw(points, measure, None, above_key).children.to_vec();
    for (index, &scheme) in schemes.iter().enumerate() {
        let x = 14.0 + (index % KEY_COLUMNS) as f64 * canvas.width / KEY_COLUMNS as f64;
        let y = top + ((index / KEY_COLUMNS) as f64 + 0.5) * KEY_ROW_HEIGHT;
        let name = canvas.caption((x + 14.0, y), NUMBER_SIZE, &scheme_name(scheme).to_string());
        nodes.extend([
            marker(scheme, (x, y), 5.0, canvas.theme),
            name.left_aligned(),
        ]);
    }
    canvas.frame(nodes)
}

/// Plots `value` against the number of tracks. `shown` is the index of the point that the page is
/// playing, which gets a ring.
pub(crate) fn draw(
    points: &[trade_off::YardCost],
    (title, value): (&Message, fn(&trade_off::YardCost) -> usize),
    shown: Option<usize>,
    canvas: Canvas,
) -> Node {
    let theme = canvas.theme;
    let most_tracks = points.iter().map(|point| point.tracks).max().unwrap_or(1);
    let highest = points.iter().map(value).max().unwrap_or(1);
    let x_step = round_step(most_tracks / MOST_X_NUMBERS + 1);
    let y_step = round_step(highest / MOST_Y_NUMBERS + 1);
    let y_end = (highest / y_step + 1) * y_step;
    let left = text_width(&y_end.to_string(), NUMBER_SIZE) + 14.0;
    let right = canvas.width - 18.0;
    let (top, bottom) = (32.0, canvas.height - 40.0);
    let x = |tracks: usize| left + (right - left) * tracks as f64 / most_tracks as f64;
    let y = |count: usize| bottom - (bottom - top) * count as f64 / y_end as f64;
    let number = |at: Point, number: usize| canvas.caption(at, NUMBER_SIZE, &number.to_string());

    let title = canvas.heading((4.0, 11.0), 14.0, &title.to_string());
    let below_axis = (f64::midpoint(left, right), canvas.height - 10.0);
    let x_title = canvas.caption(below_axis, 13.0, &msg!(trade_off_tracks).to_string());
    let mut nodes = vec![title.left_aligned(), x_title];
    for count in (0..=y_end).step_by(y_step) {
        let colour = if count == 0 { theme.line } else { theme.wash };
        nodes.push(Node::line((left, y(count)), (right, y(count))).stroke(colour, 1.0));
        nodes.push(number((left - 7.0, y(count)), count).right_aligned());
    }
    for tracks in (x_step..=most_tracks).step_by(x_step) {
        nodes.push(number((x(tracks), bottom + 13.0), tracks));
    }

    let at = |point: &trade_off::YardCost| (x(point.tracks), y(value(point)));
    let fewest_pulls = points
        .iter()
        .filter(|point| point.scheme == Some(Scheme::FewestPulls));
    nodes.push(Node::from(Path::through(fewest_pulls.map(at))).stroke(theme.good, 1.5));
    // The points are drawn last to first, so that the first one gets the click where they coincide.
    for (index, point) in points.iter().enumerate().rev() {
        let ring_opacity = if shown == Some(index) { "1" } else { "0" };
        let target = Node::circle(at(point), 12.0)
            .invisible(theme.ink)
            .stroke(theme.ink, 2.0)
            .with("stroke-opacity", ring_opacity);
        let parts = [target, marker(point.scheme, at(point), 6.0, theme)];
        nodes.push(Node::group(parts).with("data-point", index.to_string()));
    }
    canvas.frame(nodes)
}
