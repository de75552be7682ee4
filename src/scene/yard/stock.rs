//! The yard's cars and engines, and the marks that explain them.

use super::motion::{Pose, Traffic};
use super::rails::Rails;
use super::{Motion, Yard};
use crate::model::Car;
use crate::model::blocks;
use crate::scene::Canvas;
use crate::scene::canvas::{Specks, fitted, text_width};
use crate::scene::svg::{Node, Path, toward};
use crate::words::shortened;

pub(super) fn draw(yard: &Yard<'_>, rails: &Rails, traffic: &Traffic, canvas: Canvas) -> Node {
    let emphasis = canvas.emphasis(yard.train, &[]);
    let (mut specks, mut cars) = (Specks::new(), Vec::new());
    for &(car, pose) in &traffic.cars {
        let destination = yard.train.destination_of(car);
        if pose.length() >= 8.0 && pose.height >= 8.0 {
            let size = (pose.length() - (pose.length() * 0.08).clamp(1.0, 3.0), pose.height);
            let body = canvas.badge(yard.train, destination, (0.0, 0.0), size, pose.height / 6.0);
            cars.push(
                body.placed(pose.middle(), upright(pose))
                    .opacity(emphasis.of(destination))
                    .with("data-car", car.to_string())
                    .keyed(car.index()),
            );
        } else {
            specks.path(destination, emphasis.of(destination)).polygon(corners(pose));
        }
    }
    cars.sort_unstable_by_key(|car| car.key);
    let engines = traffic
        .engines
        .iter()
        .filter(|(_, opacity)| *opacity > 0.0)
        .map(|&(pose, opacity)| engine(pose, canvas).opacity(opacity));
    let more = (traffic.hidden > 0).then(|| {
        let at = (rails.width - 8.0, rails.lead_y - rails.lead.height / 2.0 - 9.0);
        canvas.caption(at, 11.0, format!("and {} more", traffic.hidden)).right_aligned()
    });
    let marks = [split_marks(yard, rails, canvas), block_marks(yard, rails, traffic, canvas)];
    Node::group([
        Node::group(marks),
        specks.into_node(),
        Node::group(cars),
        Node::group(engines),
        Node::group(more),
        Node::group(callout(yard, traffic, canvas)),
    ])
}

fn heading(pose: Pose) -> f64 {
    (pose.front.1 - pose.back.1).atan2(pose.front.0 - pose.back.0).to_degrees()
}

/// The heading, turned so that a label is never upside down.
fn upright(pose: Pose) -> f64 {
    (heading(pose) + 90.0).rem_euclid(180.0) - 90.0
}

fn corners(pose: Pose) -> [(f64, f64); 4] {
    let back = if pose.length() > 5.0 { toward(pose.back, pose.front, 1.0) } else { pose.back };
    let ahead = toward(pose.front, back, pose.height / 2.0);
    let (dx, dy) = (ahead.1 - pose.front.1, pose.front.0 - ahead.0);
    [
        (pose.front.0 + dx, pose.front.1 + dy),
        (back.0 + dx, back.1 + dy),
        (back.0 - dx, back.1 - dy),
        (pose.front.0 - dx, pose.front.1 - dy),
    ]
}

/// A shunter from the side: bonnet, cab, window and lamp.
fn engine(pose: Pose, canvas: Canvas) -> Node {
    let (theme, length, height) = (canvas.theme, pose.length() - 2.0, pose.height);
    let forward = if heading(pose).abs() > 90.0 { -1.0 } else { 1.0 };
    let part = |x: f64, y: f64, long: f64, high: f64| {
        Node::centred_rect((forward * x * length, y * height), long * length, high * height)
            .rounded(height / 9.0)
    };
    Node::group([
        part(0.0, 0.17, 1.0, 0.66).fill(theme.ink),
        part(-0.26, -0.05, 0.42, 1.0).fill(theme.ink),
        part(0.26, -0.24, 0.11, 0.36).fill(theme.ink),
        part(-0.26, -0.22, 0.24, 0.34).fill(theme.paper),
        Node::circle((forward * 0.39 * length, 0.1 * height), height / 9.0).fill("#ffc83d"),
    ])
    .placed(pose.middle(), upright(pose))
}

/// Names the car that has just rolled, where it is too small for a label of its own.
fn callout(yard: &Yard<'_>, traffic: &Traffic, canvas: Canvas) -> Option<Node> {
    let &(car, pose) =
        traffic.cars.iter().find(|(car, _)| yard.motion == Motion::Rolling && car.number() == yard.rolled)?;
    let size = (text_width(&shortened(yard.train.label_of(car), 10), 12.0) + 12.0, 17.0);
    let (x, y) = pose.middle();
    let badge = canvas.badge(yard.train, yard.train.destination_of(car), (x, y - 17.0), size, 4.0);
    (pose.height < 10.0 || pose.length() < 12.0)
        .then(|| Node::group([Node::line((x, y), (x, y - 10.0)).stroke(canvas.theme.ink, 1.5), badge]))
}

/// A dashed frame round each part of a destination that stands on more than one track.
fn split_marks(yard: &Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let (train, gauge) = (yard.train, rails.sorting);
    if gauge.height < 6.0 {
        return Node::group([]);
    }
    let mut tracks_of = vec![Vec::new(); train.destination_count()];
    for (track, cars) in yard.tracks.iter().enumerate() {
        blocks(train, cars).for_each(|block| tracks_of[train.destination_of(block[0]).index()].push(track));
    }
    let is_rolling =
        |car: &Car| yard.motion == Motion::Rolling && yard.time < 1.0 && car.number() == yard.rolled;
    let (mut frames, mut notes) = (Path::default(), Vec::new());
    for track in rails.visible_tracks(canvas, 0.0).filter(|&track| {
        track < yard.tracks.len() && !yard.pulled.iter().any(|pulled| pulled.index() == track)
    }) {
        let arrived = yard.arrived(&yard.tracks[track]);
        let parked = &arrived[..arrived.len() - usize::from(arrived.last().is_some_and(is_rolling))];
        let (mut front, y) = (rails.stop_x(track), rails.switch(track).1);
        let mut parts = Vec::new();
        for block in blocks(train, parked) {
            let (destination, length) = (train.destination_of(block[0]), block.len() as f64 * gauge.pitch);
            front -= length;
            if let Some(other) = tracks_of[destination.index()].iter().find(|&&other| other != track) {
                let height = gauge.height + (gauge.height / 4.0).min(5.0);
                frames.rect(front - 0.5, y - height / 2.0, length + 1.0, height);
                parts.push(format!(
                    "{} split with track {}",
                    shortened(train.label(destination), 12),
                    other + 1
                ));
            }
        }
        let note = parts.join(", ");
        if !note.is_empty()
            && rails.spacing >= 12.0
            && text_width(&note, 11.0) + 55.0 < front - rails.switch(track).0
        {
            let (width, at) = (text_width(&note, 9.6) + 6.0, (front - 6.0, y));
            notes.push(Node::rect(at.0 - width + 3.0, y - 6.0, width, 12.0).fill(canvas.theme.paper));
            notes.push(canvas.caption(at, 11.0, note).right_aligned());
        }
    }
    Node::group(notes.into_iter().chain([Node::from(frames).stroke(canvas.theme.ink, 1.3).dashed(3.0, 2.0)]))
}

/// A bracket and a name under each block of the outgoing train.
fn block_marks(yard: &Yard<'_>, rails: &Rails, traffic: &Traffic, canvas: Canvas) -> Node {
    let (mut brackets, mut names) = (Path::default(), Vec::new());
    let (mut x, y) = (rails.departure_x, rails.departure_y + rails.outgoing.height / 2.0 + 3.0);
    for block in blocks(yard.train, &traffic.departed) {
        let length = block.len() as f64 * rails.outgoing.pitch;
        let (from, to) = (x + 1.5, x + length - 1.5);
        x += length;
        if length >= 6.0 && canvas.shows((from, y), length) {
            brackets.polyline([(from, y), (from, y + 3.0), (to, y + 3.0), (to, y)]);
            let name = fitted(yard.train.label_of(block[0]), length - 2.0, rails.text_size + 1.0);
            names.extend(name.map(|(text, size)| {
                Node::text((f64::midpoint(from, to), y + 11.0), size, text).fill(canvas.theme.ink).bold()
            }));
        }
    }
    Node::group(names.into_iter().chain([Node::from(brackets).stroke(canvas.theme.muted, 1.0)]))
}
