//! What a yard's tracks buy: a small plot of tracks against pulls, or against rolls.

use super::Canvas;
use super::canvas::round_step;
use super::svg::{Node, Path, Point};
use super::text::text_width;
use super::theme::Theme;
use crate::small_yard::Scheme;
use crate::small_yard::trade_off;
use crate::words::{Message, msg};

/// The mark of a scheme, or of the one-pass plan. Its shape tells it apart, not its colour alone.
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

/// `shown` is the index of the point that the page is playing.
pub(crate) fn draw(
    points: &[trade_off::Point],
    (title, value): (&Message, fn(&trade_off::Point) -> usize),
    shown: Option<usize>,
    canvas: Canvas,
) -> Node {
    let theme = canvas.theme;
    let most_tracks = points.iter().map(|point| point.tracks).max().unwrap_or(1);
    let highest = points.iter().map(value).max().unwrap_or(1);
    let (step, every) = (
        round_step(highest / 5 + 1),
        round_step(most_tracks / 12 + 1),
    );
    let high = (highest / step + 1) * step;
    let (left, right, top, bottom) = (
        text_width(&high.to_string(), 12.0) + 14.0,
        canvas.width - 18.0,
        32.0,
        canvas.height - 40.0,
    );
    let x = |tracks: usize| left + (right - left) * tracks as f64 / most_tracks as f64;
    let y = |count: usize| bottom - (bottom - top) * count as f64 / high as f64;

    let mut nodes = vec![
        canvas
            .heading((4.0, 11.0), 14.0, &title.to_string())
            .left_aligned(),
        canvas.caption(
            (f64::midpoint(left, right), canvas.height - 10.0),
            13.0,
            &msg!(trade_off_tracks).to_string(),
        ),
    ];
    for count in (0..=high).step_by(step) {
        nodes.push(
            Node::line((left, y(count)), (right, y(count)))
                .stroke(if count == 0 { theme.line } else { theme.wash }, 1.0),
        );
        nodes.push(
            canvas
                .caption((left - 7.0, y(count)), 12.0, &count.to_string())
                .right_aligned(),
        );
    }
    nodes.extend(
        (every..=most_tracks)
            .step_by(every)
            .map(|tracks| canvas.caption((x(tracks), bottom + 13.0), 12.0, &tracks.to_string())),
    );
    let at = |point: &trade_off::Point| (x(point.tracks), y(value(point)));
    let radix = points
        .iter()
        .filter(|point| point.scheme == Some(Scheme::FewestPulls));
    nodes.push(Node::from(Path::through(radix.map(at))).stroke(theme.good, 1.5));
    // Where marks coincide, the first point is the one on top to be pressed.
    for (index, point) in points.iter().enumerate().rev() {
        let opacity = if shown == Some(index) { "1" } else { "0" };
        let target = Node::circle(at(point), 12.0)
            .fill(theme.ink)
            .with("fill-opacity", "0")
            .stroke(theme.ink, 2.0);
        let parts = [
            target.with("stroke-opacity", opacity),
            marker(point.scheme, at(point), 6.0, theme),
        ];
        nodes.push(Node::group(parts).with("data-point", index.to_string()));
    }
    canvas.frame(nodes)
}
