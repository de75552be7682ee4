//! Draws cars and engines from above, at the places that `motion` has worked out.

use super::Yard;
use super::motion::{MovingVehicles, PlacedCar, StandingCars};
use super::rail_path::Pose;
use crate::scene::Canvas;
use crate::scene::marks::Specks;
use crate::scene::svg::{Node, Path, Point, part_way};

/// A car that is shorter or lower than this is drawn as a speck, with no outline or label.
const SHORTEST_BADGE: f64 = 7.0;
const LOWEST_BADGE: f64 = 8.0;
/// A roof gets ribs only if it is this many times as long as its label's room, so they stay clear.
const SHORTEST_RIBBED: f64 = 1.3;
const ENGINE_FRAME: &str = "#26231f";
const ENGINE_HOOD: &str = "#c2410c";
const ENGINE_CAB: &str = "#f3efe7";
const ENGINE_LAMP: &str = "#ffc83d";

pub(super) fn moving(yard: Yard<'_>, vehicles: &MovingVehicles, canvas: Canvas) -> Node {
    let pose = vehicles.engine;
    let is_in_view = canvas.shows(pose.front, pose.length());
    let mark = |(at, age)| coupling_mark(at, age, pose.height, canvas);
    Node::group([
        cars(yard, &vehicles.cars, true, canvas),
        Node::group(is_in_view.then(|| engine(pose, canvas))),
        Node::group(vehicles.coupling.map(mark)),
    ])
}

pub(super) fn standing(yard: Yard<'_>, standing: &StandingCars, canvas: Canvas) -> Node {
    cars(yard, &standing.0, false, canvas)
}

fn cars(yard: Yard<'_>, cars: &[PlacedCar], are_moving: bool, canvas: Canvas) -> Node {
    let (theme, emphasis) = (canvas.theme, canvas.emphasis(yard.train, &[]));
    let mut specks = Specks::new(yard.styles);
    let mut badges = Vec::new();
    let [mut split_frames, mut couplings, mut ribs] = <[Path; 3]>::default();
    for &(car, pose) in cars {
        let destination = yard.train.destination_of(car);
        let strength = emphasis.of(destination);
        let (length, height) = (pose.length(), pose.height);
        if length < SHORTEST_BADGE || height < LOWEST_BADGE {
            let path = specks.path(destination, strength);
            path.polygon(pose.corners((0.0, 0.0)));
            continue;
        }
        if yard.shunting.is_split[destination.index()] {
            split_frames.polygon(pose.corners((1.0, (height * 0.12).min(3.5))));
        }
        couplings.polygon(pose.corners((pose.coupling, -0.36 * height)));
        if length >= SHORTEST_RIBBED * height && yard.styles.label(destination).len() <= 2 {
            add_ribs(pose, &mut ribs);
        }
        let (size, radius) = ((length, height), height.min(length) / 7.0);
        let badge_at = |at| {
            canvas
                .at_strength(strength)
                .badge(yard.styles, destination, at, size, radius)
        };
        // A moving badge is drawn around the origin, so that a move changes only one attribute. A
        // standing one is not, because each transform adds to the browser's work in every frame.
        let badge = if are_moving {
            badge_at((0.0, 0.0)).placed(pose.middle(), pose.degrees())
        } else {
            badge_at(pose.middle())
        };
        badges.push(badge.with("data-car", car.to_string()).keyed(car.index()));
    }
    badges.sort_unstable_by_key(|badge| badge.key);
    let split_frames = Node::from(split_frames).fill(theme.marker);
    let ribs = Node::from(ribs).stroke(ENGINE_FRAME, 1.0).tinted(0.28);
    Node::group([
        split_frames.stroke(theme.ink, 1.2).dashed(3.0, 2.0),
        Node::from(couplings).fill(theme.ink),
        specks.into_node(),
        Node::group(badges),
        ribs.ignoring_pointer(),
    ])
}

/// Adds two lines across the roof at each end of a car.
fn add_ribs(pose: Pose, ribs: &mut Path) {
    let [front_left, back_left, back_right, front_right] = pose.corners((0.0, -1.0));
    for share in [0.08, 0.16, 0.84, 0.92] {
        ribs.polyline([
            part_way(front_left, back_left, share),
            part_way(front_right, back_right, share),
        ]);
    }
}

/// Draws an engine that faces left: a long hood with two fans, and a cab at the rear.
pub(super) fn engine(pose: Pose, canvas: Canvas) -> Node {
    let (length, height) = (pose.length(), pose.height);
    // A part's centre and size are given as fractions of the engine's length and height.
    let part = |x: f64, y: f64, long: f64, high: f64| {
        Node::centred_rect((x * length, y * height), long * length, high * height)
            .rounded(height / 9.0)
    };
    let fan_radius = (0.16 * height).min(0.09 * length);
    let fan = |x: f64| Node::circle((x * length, 0.0), fan_radius).fill(ENGINE_FRAME);
    let lamp = |y| part(-0.465, y, 0.05, 0.16).fill(ENGINE_LAMP);
    let frame = part(0.0, 0.0, 1.0, 1.0).fill(ENGINE_FRAME);
    Node::group([
        frame.stroke(canvas.theme.ink, 0.8),
        part(0.0, 0.0, 0.84, 0.62).fill(ENGINE_HOOD),
        part(0.2, 0.0, 0.27, 0.86).fill(ENGINE_CAB),
        fan(-0.29),
        fan(-0.08),
        lamp(-0.26),
        lamp(0.26),
    ])
    .placed(pose.middle(), pose.degrees())
    .with("data-engine", "")
}

/// Draws short rays on both sides of a coupling that has opened or closed. They fly out and fade.
fn coupling_mark((x, y): Point, age: f64, car_height: f64, canvas: Canvas) -> Node {
    let mut rays = Path::default();
    for side in [-1.0, 1.0] {
        for lean in [-0.35, 0.0, 0.35] {
            let at = |reach: f64| {
                let reach = (reach + 0.25 * age) * car_height;
                (x + lean * reach, y + side * reach)
            };
            rays.polyline([at(0.55), at(0.8)]);
        }
    }
    Node::from(rays)
        .stroke(canvas.theme.ink, 1.8)
        .round_ended()
        .tinted(1.0 - age * age)
}
