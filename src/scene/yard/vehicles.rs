//! Draws the yard's cars and engines at the places that `motion` has worked out.

use super::Yard;
use super::motion::Vehicles;
use super::rail_path::Pose;
use crate::scene::Canvas;
use crate::scene::marks::Specks;
use crate::scene::svg::{Node, Path};

/// A car that is shorter or lower than this is drawn as a speck, with no outline or label.
const SHORTEST_BADGE: f64 = 7.0;
const LOWEST_BADGE: f64 = 8.0;
/// The cars of a split destination get a dashed frame if they are at least this high.
const LOWEST_FRAMED: f64 = 6.0;
const LAMP_COLOUR: &str = "#ffc83d";

pub(super) fn draw(yard: Yard<'_>, vehicles: &Vehicles, canvas: Canvas) -> Node {
    let emphasis = canvas.emphasis(yard.train, &[]);
    let mut specks = Specks::new(yard.styles);
    let mut badges = Vec::new();
    let mut split_frames = Path::default();
    for &(car, pose) in &vehicles.cars {
        let destination = yard.train.destination_of(car);
        let strength = emphasis.of(destination);
        let (length, height) = (pose.length(), pose.height);
        if yard.shunting.is_split[destination.index()] && height >= LOWEST_FRAMED {
            let margin = (1.0, (height * 0.16).min(4.5));
            split_frames.polygon(pose.corners(margin));
        }
        if length >= SHORTEST_BADGE && height >= LOWEST_BADGE {
            // The badge is drawn around the origin, so that a move changes only one attribute.
            let radius = height.min(length) / 6.0;
            let badge = canvas
                .at_strength(strength)
                .badge(
                    yard.styles,
                    destination,
                    (0.0, 0.0),
                    (length, height),
                    radius,
                )
                .placed(pose.middle(), pose.degrees());
            badges.push(badge.with("data-car", car.to_string()).keyed(car.index()));
        } else {
            specks
                .path(destination, strength)
                .polygon(pose.corners((0.0, 0.0)));
        }
    }
    badges.sort_unstable_by_key(|badge| badge.key);
    let split_frames = Node::from(split_frames)
        .fill(canvas.theme.marker)
        .stroke(canvas.theme.ink, 1.4)
        .dashed(3.0, 2.0);
    let engines = std::iter::once(vehicles.shunting_engine)
        .chain(vehicles.road_engine)
        .filter(|pose| canvas.shows(pose.front, pose.length()))
        .map(|pose| engine(pose, canvas));
    Node::group([
        split_frames,
        specks.into_node(),
        Node::group(badges),
        Node::group(engines),
    ])
}

/// Draws an engine from the side, facing left.
fn engine(pose: Pose, canvas: Canvas) -> Node {
    let (theme, length, height) = (canvas.theme, pose.length(), pose.height);
    // A part's centre and size are given as fractions of the engine's length and height.
    let part = |x: f64, y: f64, long: f64, high: f64| {
        Node::centred_rect((x * length, y * height), long * length, high * height)
            .rounded(height / 9.0)
    };
    let bonnet = part(0.0, 0.17, 1.0, 0.66).fill(theme.ink);
    let cab = part(0.26, 0.0, 0.42, 1.0).fill(theme.ink);
    let chimney = part(-0.26, -0.24, 0.11, 0.36).fill(theme.ink);
    let window = part(0.26, -0.2, 0.24, 0.32).fill(theme.paper);
    let lamp = Node::circle((-0.39 * length, 0.1 * height), height / 9.0).fill(LAMP_COLOUR);
    Node::group([bonnet, cab, chimney, window, lamp]).placed(pose.middle(), pose.degrees())
}
