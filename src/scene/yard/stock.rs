//! The yard's cars and engines.

use super::Yard;
use super::motion::Traffic;
use super::route::Pose;
use crate::scene::Canvas;
use crate::scene::marks::Specks;
use crate::scene::svg::{Node, Path};

pub(super) fn draw(yard: Yard<'_>, traffic: &Traffic, canvas: Canvas) -> Node {
    let (theme, emphasis) = (canvas.theme, canvas.emphasis(yard.train, &[]));
    let (mut specks, mut cars, mut frames) =
        (Specks::new(yard.styles), Vec::new(), Path::default());
    for &(car, pose) in &traffic.cars {
        let destination = yard.train.destination_of(car);
        if yard.shunting.is_split[destination.index()] && pose.height >= 6.0 {
            frames.polygon(pose.corners((1.0, (pose.height * 0.16).min(4.5))));
        }
        if pose.length() >= 7.0 && pose.height >= 8.0 {
            let size = (pose.length(), pose.height);
            let body = canvas.at_strength(emphasis.of(destination)).badge(
                yard.styles,
                destination,
                (0.0, 0.0),
                size,
                pose.height.min(pose.length()) / 6.0,
            );
            let body = body.placed(pose.middle(), pose.degrees());
            cars.push(body.with("data-car", car.to_string()).keyed(car.index()));
        } else {
            specks
                .path(destination, emphasis.of(destination))
                .polygon(pose.corners((0.0, 0.0)));
        }
    }
    cars.sort_unstable_by_key(|car| car.key);
    let frames = Node::from(frames)
        .fill(theme.marker)
        .stroke(theme.ink, 1.4)
        .dashed(3.0, 2.0);
    let engines = [traffic.shunter].into_iter().chain(traffic.road_engine);
    let engines = engines
        .filter(|pose| canvas.shows(pose.front, pose.length()))
        .map(|pose| engine(pose, canvas));
    Node::group([
        frames,
        specks.into_node(),
        Node::group(cars),
        Node::group(engines),
    ])
}

/// A shunter from the side, facing left: bonnet, cab, chimney, window and lamp.
fn engine(pose: Pose, canvas: Canvas) -> Node {
    let (theme, length, height) = (canvas.theme, pose.length(), pose.height);
    let part = |x: f64, y: f64, long: f64, high: f64| {
        Node::centred_rect((x * length, y * height), long * length, high * height)
            .rounded(height / 9.0)
    };
    Node::group([
        part(0.0, 0.17, 1.0, 0.66).fill(theme.ink),
        part(0.26, 0.0, 0.42, 1.0).fill(theme.ink),
        part(-0.26, -0.24, 0.11, 0.36).fill(theme.ink),
        part(0.26, -0.2, 0.24, 0.32).fill(theme.paper),
        Node::circle((-0.39 * length, 0.1 * height), height / 9.0).fill("#ffc83d"),
    ])
    .placed(pose.middle(), pose.degrees())
}
