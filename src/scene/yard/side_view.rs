//! Draws the hump from the side, above the lead, so that a beginner sees why the cars roll. Each
//! vehicle stands straight above its place in the view from above.

use super::Yard;
use super::ground::HUMP_REACH;
use super::itinerary::Route;
use super::motion::MovingVehicles;
use super::rail_path::Pose;
use super::rails::Rails;
use crate::scene::marks::Specks;
use crate::scene::svg::{Node, Path, Point, toward};
use crate::scene::text::text_width;
use crate::scene::{Canvas, Within, between, eased};
use crate::words::msg;

/// The least room that the side view needs.
const LEAST_HEIGHT: f64 = 40.0;
const LEAST_WIDTH: f64 = 250.0;
/// Behind the crest, the lead falls to this share of the hump's height, over this many cars.
const LEAD_HEIGHT: f64 = 0.4;
const RAMP_IN_CARS: f64 = 5.0;

/// Returns the height of the ground at `x`, from 0 at the sorting tracks to 1 on the crest.
pub(super) fn ground_height(rails: &Rails, x: f64) -> f64 {
    let summit = rails.crest_x + 0.5 * rails.lead.pitch;
    if x < summit {
        eased((x - rails.throat.0) / (summit - rails.throat.0))
    } else {
        let down_ramp = eased((x - summit) / (RAMP_IN_CARS * rails.lead.pitch));
        between(1.0, LEAD_HEIGHT, down_ramp)
    }
}

struct SideView<'a> {
    rails: &'a Rails,
    left: f64,
    /// The y of the level of the sorting tracks.
    level_y: f64,
    hump_height: f64,
    car_height: f64,
}

impl<'a> SideView<'a> {
    /// Returns the geometry of the side view, if there is room for it.
    fn new(rails: &'a Rails) -> Option<Self> {
        let unit = rails.lead.height;
        let level_y = rails.throat.1 - HUMP_REACH * unit - 9.0;
        let (room, left) = (level_y - rails.tracks_top, rails.tree.root().0);
        let car_height = (0.42 * unit).min(0.3 * room);
        let has_room = room >= LEAST_HEIGHT && rails.width - left >= LEAST_WIDTH;
        (has_room && rails.has_departure).then(|| Self {
            rails,
            left,
            level_y,
            hump_height: (room - 1.75 * car_height).min(1.25 * unit),
            car_height,
        })
    }

    fn on_ground(&self, x: f64) -> Point {
        let height = self.hump_height * ground_height(self.rails, x);
        (x, self.level_y - height)
    }

    /// Returns a box on a vehicle, between two shares of its length and two heights in cars.
    fn part(&self, pose: Pose, (from, to): Point, (low, high): Point) -> [Point; 4] {
        let (front, back) = (self.on_ground(pose.front.0), self.on_ground(pose.back.0));
        let along = toward(front, back, self.car_height);
        let up = (along.1 - front.1, front.0 - along.0);
        [(from, low), (to, low), (to, high), (from, high)].map(|(share, height)| {
            (
                between(front.0, back.0, share) + height * up.0,
                between(front.1, back.1, share) + height * up.1,
            )
        })
    }

    /// Adds a vehicle's wheels as lines of no length, which round ends turn into discs.
    fn add_wheels(&self, pose: Pose, wheels: &mut Path) {
        for share in [0.2, 0.8] {
            let [hub, ..] = self.part(pose, (share, share), (0.22, 0.22));
            wheels.polyline([hub, (hub.0 + 0.01, hub.1)]);
        }
    }
}

pub(super) fn hill(rails: &Rails, canvas: Canvas) -> Node {
    let Some(view) = SideView::new(rails) else {
        return Node::empty();
    };
    let ramp_end = rails.crest_x + (RAMP_IN_CARS + 0.5) * rails.lead.pitch;
    let over_hump =
        (0..=48).map(|piece| between(rails.throat.0, ramp_end, f64::from(piece) / 48.0));
    let xs = [view.left].into_iter().chain(over_hump);
    let right = rails.width.max(ramp_end);
    let surface: Vec<_> = xs.chain([right]).map(|x| view.on_ground(x)).collect();
    let bottom = view.level_y + 4.0;
    let mut earth = Path::default();
    earth.polygon(
        surface
            .iter()
            .copied()
            .chain([(right, bottom), (view.left, bottom)]),
    );

    // The name stands inside the hill, below its summit.
    let name = msg!(yard_side_view).to_string();
    let size = (0.8 * canvas.font_size()).min(0.5 * view.hump_height);
    let fits = size >= 9.0 && rails.crest_x + text_width(&name, size) < rails.width;
    let at = (rails.crest_x - 0.2 * rails.lead.pitch, bottom - 0.75 * size);
    Node::group([
        Node::from(earth).fill(canvas.theme.grass),
        Node::from(Path::through(surface)).stroke(canvas.theme.rail, 1.5),
        Node::group(fits.then(|| canvas.caption(at, size, &name).left_aligned())),
    ])
}

pub(super) fn vehicles(
    yard: Yard<'_>,
    rails: &Rails,
    moving: &MovingVehicles,
    canvas: Canvas,
) -> Node {
    let Some(view) = SideView::new(rails).filter(|_| moving.route == Route::OverHump) else {
        return Node::empty();
    };
    // A vehicle fades out toward the left end of the view, and does not vanish there at once.
    let visibility = |pose: Pose| {
        let in_view = (pose.back.0 - view.left) / (pose.back.0 - pose.front.0).max(1.0);
        in_view.within(0.0, 1.0)
    };
    let emphasis = canvas.emphasis(yard.train, &[]);
    let ink = canvas.theme.ink;
    let mut bodies = Specks::new(yard.styles);
    let [mut wheels, mut engine] = <[Path; 2]>::default();
    for &(car, pose) in &moving.cars {
        let (k, visibility) = (yard.train.destination_of(car), visibility(pose));
        if visibility > 0.5 {
            let body = view.part(pose, (0.0, 1.0), (0.42, 1.42));
            bodies.path(k, emphasis.of(k).min(visibility)).polygon(body);
        }
        if visibility >= 1.0 {
            view.add_wheels(pose, &mut wheels);
        }
    }
    let pose = moving.engine;
    if visibility(pose) >= 1.0 && pose.front.0 < rails.width {
        engine.polygon(view.part(pose, (0.0, 1.0), (0.42, 1.15)));
        engine.polygon(view.part(pose, (0.56, 0.84), (0.42, 1.7)));
        view.add_wheels(pose, &mut wheels);
    }
    Node::group([
        Node::from(wheels)
            .stroke(ink, 0.44 * view.car_height)
            .round_ended(),
        bodies.into_node().stroke(ink, 0.6),
        Node::from(engine).fill(ink),
    ])
}
