//! The plot of the most tracks that a train of each length can need, above the tracks that random
//! trains need.

use crate::hardness::worst_case::{MOST_CARS_PLOTTED, RANDOM_OPTIMA, fewest_cars, most_tracks};
use crate::scene::svg::{Node, Path, Point};
use crate::scene::{Canvas, between};
use crate::words::{Message, msg};

/// The axes have a number at every multiple of these.
const CARS_PER_NUMBER: usize = 5;
const TRACKS_PER_NUMBER: usize = 2;
/// The shortest trains that need these numbers of tracks are marked.
const MARKED_TRACKS: [usize; 2] = [3, 4];

#[derive(Clone, Copy)]
struct BoundPlot {
    canvas: Canvas,
    /// The corner at which both axes are 0.
    origin: Point,
    /// The corner opposite the origin.
    far_corner: Point,
    top_tracks: usize,
}

pub(super) fn draw(own: Option<(usize, usize)>, canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.font_size());
    let plot = BoundPlot {
        canvas,
        origin: (3.4 * size, canvas.height - 2.8 * size),
        far_corner: (canvas.width - 1.2 * size, 0.7 * size),
        top_tracks: most_tracks(MOST_CARS_PLOTTED) + 1,
    };
    let mut parts = plot.axes();
    parts.extend(plot.bound());
    let dot = |&(cars, tracks): &(usize, usize)| Node::circle(plot.at(cars, tracks), 0.22 * size);
    parts.push(
        Node::group(RANDOM_OPTIMA.iter().map(dot))
            .fill(theme.good)
            .tinted(0.55),
    );
    for tracks in MARKED_TRACKS {
        let (x, y) = plot.at(fewest_cars(tracks), tracks);
        let text = msg!(tag_cars, cars = fewest_cars(tracks)).to_string();
        parts.push(Node::circle((x, y), 0.3 * size).fill(theme.bad));
        parts.push(canvas.heading((x - 0.6 * size, y - 0.8 * size), 0.9 * size, &text));
    }
    parts.extend([
        plot.label(
            plot.at(1, plot.top_tracks - 1),
            &msg!(tag_no_train),
            theme.bad,
        )
        .left_aligned(),
        plot.label(
            plot.at(MOST_CARS_PLOTTED, 3),
            &msg!(tag_random_trains),
            theme.good,
        )
        .right_aligned(),
    ]);
    if let Some((cars, tracks)) = own.filter(|&(cars, _)| cars <= MOST_CARS_PLOTTED) {
        let ring = |at| Node::circle(at, 0.5 * size).stroke(theme.ink, 2.5);
        let (x, y) = plot.at(MOST_CARS_PLOTTED, 1);
        parts.extend([
            ring(plot.at(cars, tracks)),
            ring((x - 0.5 * size, y)),
            plot.label((x - 1.4 * size, y), &msg!(tag_your_train), theme.ink)
                .right_aligned(),
        ]);
    }
    parts
}

impl BoundPlot {
    fn at(self, cars: usize, tracks: usize) -> Point {
        (
            between(
                self.origin.0,
                self.far_corner.0,
                cars as f64 / MOST_CARS_PLOTTED as f64,
            ),
            between(
                self.origin.1,
                self.far_corner.1,
                tracks as f64 / self.top_tracks as f64,
            ),
        )
    }

    fn label(self, at: Point, message: &Message, colour: &str) -> Node {
        Node::text(at, self.canvas.font_size(), &message.to_string())
            .fill(colour)
            .bold()
    }

    fn axes(self) -> Vec<Node> {
        let (canvas, size) = (self.canvas, self.canvas.font_size());
        let text = |at, text: String| canvas.caption(at, 0.9 * size, &text);
        let mut parts = Vec::new();
        for tracks in (0..=self.top_tracks).step_by(TRACKS_PER_NUMBER) {
            let (start, end) = (self.at(0, tracks), self.at(MOST_CARS_PLOTTED, tracks));
            parts.push(Node::line(start, end).stroke(canvas.theme.wash, 1.0));
            parts.push(text((start.0 - 0.4 * size, start.1), tracks.to_string()).right_aligned());
        }
        for cars in (0..=MOST_CARS_PLOTTED).step_by(CARS_PER_NUMBER) {
            parts.push(text(
                (self.at(cars, 0).0, self.origin.1 + 0.9 * size),
                cars.to_string(),
            ));
        }
        let (middle_x, middle_y) = self.at(MOST_CARS_PLOTTED / 2, self.top_tracks / 2);
        parts.push(text(
            (middle_x, canvas.height - 0.7 * size),
            msg!(axis_cars).to_string(),
        ));
        let upright = Node::group([text((0.0, 0.0), msg!(axis_fewest_tracks).to_string())]);
        parts.push(upright.placed((0.8 * size, middle_y), -90.0));
        parts
    }

    /// Draws the bound as steps, and shades the area above them.
    fn bound(self) -> [Node; 2] {
        let mut steps = vec![self.at(1, 1)];
        for cars in 2..=MOST_CARS_PLOTTED {
            steps.extend([cars - 1, cars].map(|length| self.at(cars, most_tracks(length))));
        }
        let mut above = Path::default();
        let corners = [self.far_corner, self.at(0, self.top_tracks), self.at(0, 1)];
        above.polygon(steps.iter().copied().chain(corners));
        let bad = self.canvas.theme.bad;
        [
            Node::from(above).fill(bad).tinted(0.12),
            Node::from(Path::through(steps)).stroke(bad, 2.5),
        ]
    }
}
