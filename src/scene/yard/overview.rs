//! Draws the whole yard small, at the left edge, if only some of its tracks are in view. A frame
//! marks those tracks.

use super::itinerary::JOINED;
use super::rails::Rails;
use super::{Yard, change_over_progress};
use crate::model::Car;
use crate::scene::canvas::{Axis, stride};
use crate::scene::marks::Specks;
use crate::scene::svg::{Node, Path};
use crate::scene::text::{SMALLEST_TEXT, size_to_fit};
use crate::scene::{Canvas, between};
use crate::words::msg;

/// Closer tracks and shorter cars cannot be told apart, so only some of them are drawn.
const LEAST_SPACING: f64 = 1.5;
const LEAST_PITCH: f64 = 1.5;
const LEFT: f64 = 6.0;
/// The room between the overview and the tracks' numbers, for the lines that join the two.
const GAP: f64 = 9.0;
/// The share of the overview's width in which the tracks run together.
const FAN_SHARE: f64 = 0.22;

struct Overview {
    tracks: Axis,
    fan_x: f64,
    right: f64,
    heading_size: f64,
}

impl Overview {
    fn new(rails: &Rails, canvas: Canvas) -> Option<Self> {
        let right = rails.overview_width - GAP;
        let fan_x = between(right, LEFT, FAN_SHARE);
        let heading_size = 0.85 * canvas.font_size();
        let top = rails.tracks_top + 1.4 * heading_size;
        (!rails.window.is_whole()).then(|| Self {
            tracks: Axis::fixed(top..rails.tracks_bottom, rails.window.total, f64::MAX),
            fan_x,
            right,

            heading_size,
        })
    }

    fn add_track(&self, track: usize, lines: &mut Path) {
        let y = self.tracks.middle(track);
        let middle_y = f64::midpoint(self.tracks.start(0), self.tracks.end());
        lines.polyline([(LEFT, y), (self.fan_x, y)]);
        lines.ease_to((self.fan_x, y), (self.right, middle_y));
    }

    fn add_cars(&self, yard: Yard<'_>, track: usize, cars: &[Car], specks: &mut Specks<'_>) {
        let height = 0.8 * self.tracks.pitch * self.tracks.stride(LEAST_SPACING) as f64;
        let pitch = (self.fan_x - LEFT) / yard.shunting.extent.fullest.max(1) as f64;
        let every = stride(pitch, LEAST_PITCH);
        let top = self.tracks.middle(track) - height / 2.0;
        for (place, &car) in cars.iter().enumerate().step_by(every) {
            let path = specks.path(yard.train.destination_of(car), 1.0);
            let x = LEFT + place as f64 * pitch;
            path.rect(x, top, every as f64 * pitch, height);
        }
    }
}

/// Draws the cars of all tracks but the one in use.
pub(super) fn standing_cars(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let Some(overview) = Overview::new(rails, canvas) else {
        return Node::empty();
    };
    let mut specks = Specks::new(yard.styles);
    for track in overview.tracks.sampled(LEAST_SPACING) {
        if let Some(cars) = yard.shunting.position.tracks.get(track)
            && Some(track) != yard.busy_track()
        {
            overview.add_cars(yard, track, cars, &mut specks);
        }
    }
    specks.into_node()
}

/// Draws all tracks, and says how many there are.
pub(super) fn tracks(rails: &Rails, canvas: Canvas) -> Node {
    let Some(overview) = Overview::new(rails, canvas) else {
        return Node::empty();
    };
    let mut lines = Path::default();
    for track in overview.tracks.sampled(LEAST_SPACING) {
        overview.add_track(track, &mut lines);
    }
    let heading = msg!(yard_all_tracks, count = rails.window.total).to_string();
    let size = size_to_fit(&heading, rails.overview_width - LEFT, overview.heading_size);
    let at = (LEFT, rails.tracks_top + 0.5 * overview.heading_size);
    let heading = (size >= SMALLEST_TEXT).then(|| canvas.caption(at, size, &heading));
    Node::group([
        Node::from(lines).stroke(canvas.theme.sleeper, 0.7),
        Node::group(heading).left_aligned(),
    ])
    .with("data-overview", "")
}

/// Draws the track in use, and the frame on its way to the tracks that are now in view.
pub(super) fn moving_part(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let Some(overview) = Overview::new(rails, canvas) else {
        return Node::empty();
    };
    let (mut line, mut specks) = (Path::default(), Specks::new(yard.styles));
    if let Some(shunt) = yard.shunting.shunt {
        let track = shunt.track().index();
        let standing = &yard.shunting.position.tracks[track];
        let cars = match (yard.time >= JOINED, shunt.is_pull()) {
            (false, _) => standing.clone(),
            (true, false) => [standing, yard.shunting.moving()].concat(),
            (true, true) => Vec::new(),
        };
        overview.add_track(track, &mut line);
        overview.add_cars(yard, track, &cars, &mut specks);
    }

    let earlier = rails.before_move(yard).unwrap_or(*rails);
    let [from, to] = [&earlier, rails].map(|rails| overview.tracks.start(rails.window.first));
    let top = between(from, to, change_over_progress(yard.time));
    let height = (overview.tracks.pitch * rails.window.rows as f64).max(3.0);
    let frame = Node::rect(LEFT - 3.0, top, overview.right - LEFT + 3.0, height).rounded(2.0);
    let half_row = rails.tree.spacing / 2.0;
    let mut widening = Path::default();
    widening.polygon([
        (overview.right, top),
        (rails.overview_width, rails.tree.row_y(0) - half_row),
        (
            rails.overview_width,
            rails.tree.row_y(rails.tree.rows) - half_row,
        ),
        (overview.right, top + height),
    ]);
    Node::group([
        Node::from(widening).fill(canvas.theme.line).tinted(0.35),
        Node::from(line).stroke(canvas.theme.good, 1.8),
        specks.into_node(),
        frame.stroke(canvas.theme.ink, 1.5),
    ])
}
