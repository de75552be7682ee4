//! The proof's circle: the train joined end to start, and a plan's laps wound round it as a spiral.

use std::f64::consts::TAU;

use super::canvas::stride;
use super::marks::{Specks, chip_width};
use super::svg::{Node, Path, Point};
use super::text::{Taken, size_to_fit, tag_extent};
use super::theme::colours;
use super::{Canvas, Within};
use crate::model::{Car, Destination, blocks};
use crate::story::{Exhibit, Still};
use crate::words::{Message, msg};

/// More seats than this cannot be counted at a glance.
const MOST_SEATS: usize = 30;

/// Places on the circle are counted in points: the joint is 0, at the top, and the cars follow clockwise.
struct Circle<'a> {
    still: &'a Still,
    canvas: Canvas,
    centre: Point,
    /// Of the ring of cars.
    radius: f64,
    car_size: f64,
    /// From one lap to the next.
    pitch: f64,
    /// The top left corner and the width of the notes.
    notes: (Point, f64),
}

pub(super) fn draw(still: &Still, exhibit: &Exhibit, canvas: Canvas) -> Vec<Node> {
    let circle = Circle::new(still, canvas);
    let (clique, laps) = (&still.run.study.clique, still.run.plan.track_count());
    let joint = (0, msg!(circle_joint));
    let (rays, notes) = match exhibit {
        Exhibit::Count => {
            let car = (clique.car.number(), msg!(note_car, car = clique.car));
            (vec![joint, car], circle.seats())
        }
        Exhibit::Weights(weights) => {
            let weighted = weights.iter().enumerate().filter(|(_, weight)| **weight > 0);
            let rays = weighted.map(|(point, &weight)| match point {
                0 => (point, msg!(circle_weighted_joint, weight = weight as usize)),
                _ => (point, msg!(notation, text = weight as usize)),
            });
            let total: u64 = weights.iter().map(|&weight| u64::from(weight)).sum();
            let notes = [msg!(circle_total, total), msg!(circle_lap_passes, total)];
            (rays.collect(), circle.lines(&notes))
        }
        Exhibit::Cover(_) => (vec![joint], circle.lines(&[msg!(circle_covers), msg!(circle_skips)])),
        _ => {
            let notes =
                [msg!(note_laps, laps), msg!(circle_cars, laps), msg!(circle_joints, joints = laps - 1)];
            (vec![joint], circle.lines(&notes))
        }
    };
    let gap = if let Exhibit::Cover(k) = *exhibit { Some(circle.gap(k)) } else { None };
    let parts = vec![
        circle.rays(&rays),
        circle.spiral(),
        Node::group(gap),
        circle.cars(),
        circle.passes(&rays),
        notes,
    ];
    vec![canvas.scrolled(parts)]
}

impl<'a> Circle<'a> {
    fn new(still: &'a Still, canvas: Canvas) -> Self {
        let ((width, height), size) = (canvas.spread(), canvas.type_size());
        let is_wide = width > 1.3 * height;
        let (room_x, room_y) = if is_wide { (width * 0.62, height) } else { (width, height - 7.0 * size) };
        let outer = (room_x / 2.0 - 2.5 * size).min(room_y / 2.0 - 1.6 * size).max(20.0);
        let car_size = (TAU * outer / (still.train().car_count() as f64 + 1.0) * 0.74).min(outer * 0.24);
        let radius = outer - car_size.max(8.0) / 2.0;
        let pitch = (radius - car_size.max(8.0) / 2.0) * 0.72 / (still.run.plan.track_count() as f64 + 1.0);
        let notes = if is_wide {
            ((room_x, height * 0.3), width - room_x - 8.0)
        } else {
            ((8.0, room_y + size), width - 16.0)
        };
        Self { still, canvas, centre: (room_x / 2.0, room_y / 2.0), radius, car_size, pitch, notes }
    }

    fn points(&self) -> f64 {
        self.still.train().car_count() as f64 + 1.0
    }

    fn polar(&self, point: f64, radius: f64) -> Point {
        let angle = TAU * point / self.points();
        (self.centre.0 + radius * angle.sin(), self.centre.1 - radius * angle.cos())
    }

    /// `along` counts the points passed since the start of the first lap.
    fn on_spiral(&self, along: f64) -> Point {
        let start = self.radius - self.car_size.max(8.0) / 2.0;
        self.polar(along, start - self.pitch * (0.7 + along / self.points()))
    }

    fn along(&self, lap: usize, point: usize) -> f64 {
        lap as f64 * self.points() + point as f64
    }

    fn trace(&self, path: &mut Path, from: f64, to: f64) {
        let pieces = ((to - from) / self.points() * 48.0).ceil().max(1.0);
        path.polyline(
            (0..=pieces as usize).map(|piece| self.on_spiral(from + (to - from) * piece as f64 / pieces)),
        );
    }

    fn shown_laps(&self) -> impl Iterator<Item = usize> {
        (0..self.still.run.plan.track_count()).step_by(stride(self.pitch, 3.0))
    }

    /// A thin line for the laps, and on it each destination's stretch in its colour, with a bead per car.
    fn spiral(&self) -> Node {
        let (train, run, looks) = (self.still.train(), &self.still.run, self.still.looks());
        let emphasis = self.canvas.emphasis(train, &self.still.spotlight.lit);
        let (mut line, mut stretches, mut beads) = (Path::default(), Specks::new(looks), Vec::new());
        let (width, last_lap) = ((self.pitch * 0.45).within(1.5, 12.0), run.plan.track_count() - 1);
        for lap in self.shown_laps() {
            let end =
                if lap == last_lap { self.along(lap, train.car_count()) } else { self.along(lap + 1, 0) };
            self.trace(&mut line, self.along(lap, usize::from(lap == 0)), end);
            for block in blocks(train, &run.plan.tracks()[lap]) {
                let k = train.destination_of(block[0]);
                let (late, early) = run.tracks_of(k);
                let from = self.along(lap, if late.index() < lap { 0 } else { block[0].number() });
                let to =
                    if early.index() > lap { end } else { self.along(lap, block[block.len() - 1].number()) };
                self.trace(stretches.path(k, emphasis.of(k)), from, to);
                for &car in block.iter().filter(|_| self.car_size >= 12.0) {
                    let bead = Node::circle(self.on_spiral(self.along(lap, car.number())), width * 0.85);
                    let bead = bead.fill(colours(looks, k).0).stroke(self.canvas.theme.ink, 0.8);
                    beads.push(bead.tinted(emphasis.of(k)).of(k));
                }
            }
        }
        let line = Node::from(line).stroke(self.canvas.theme.line, 1.0);
        Node::group([line, stretches.into_lines(width).round_ended(), Node::group(beads)])
    }

    fn cars(&self) -> Node {
        let (train, looks) = (self.still.train(), self.still.looks());
        let emphasis = self.canvas.emphasis(train, &self.still.spotlight.lit);
        let (mut specks, mut badges) = (Specks::new(looks), Vec::new());
        for car in train.cars().step_by(stride(self.car_size, 1.5)) {
            let (k, point) = (train.destination_of(car), car.number() as f64);
            if self.car_size >= 9.0 {
                let (at, size) = (self.polar(point, self.radius), (self.car_size, self.car_size));
                badges.push(self.canvas.at_strength(emphasis.of(k)).badge(
                    looks,
                    k,
                    at,
                    size,
                    self.car_size / 3.0,
                ));
            } else {
                specks
                    .path(k, emphasis.of(k))
                    .polyline([-4.0, 4.0].map(|out| self.polar(point, self.radius + out)));
            }
        }
        Node::group([specks.into_lines(self.car_size.max(1.5)), Node::group(badges)])
    }

    /// The part of the circle that the destination does not cover, just outside the cars.
    fn gap(&self, k: Destination) -> Node {
        let (train, (late, early)) = (self.still.train(), self.still.run.tracks_of(k));
        let on = |track| {
            train
                .cars_of(k)
                .iter()
                .copied()
                .filter(move |car: &Car| self.still.run.track_of[car.index()] == track)
        };
        let (end, start) =
            (on(early).next_back().unwrap_or(train.last(k)), on(late).next().unwrap_or(train.first(k)));
        let (from, mut to) = (end.number() as f64, start.number() as f64);
        to += if to <= from { self.points() } else { 0.0 };
        let radius = self.radius + self.car_size.max(8.0) * 0.62 + 3.0;
        let arc = Path::through(
            (0..=48).map(|piece| self.polar(from + (to - from) * f64::from(piece) / 48.0, radius)),
        );
        Node::from(arc).stroke(self.canvas.theme.ink, 2.5).dashed(2.0, 5.0).round_ended()
    }

    /// A band across all laps at each of these points, and its name outside the ring.
    fn rays(&self, rays: &[(usize, Message)]) -> Node {
        let (size, outer) = (self.canvas.type_size(), self.radius + self.car_size.max(8.0) / 2.0);
        let (mut bands, mut tags, mut taken) = (Path::default(), Vec::new(), Taken::default());
        for (point, name) in rays {
            let (point, text) = (*point as f64, name.to_string());
            bands.polyline([self.polar(point, self.radius * 0.16), self.polar(point, outer + 2.0)]);
            let (extent, edge) = (tag_extent(&text, size), self.polar(point, outer + 4.0));
            let (across, down) = ((edge.0 - self.centre.0) / outer, (edge.1 - self.centre.1) / outer);
            let at = ((edge.0 + across * extent.0 / 2.0).max(extent.0 / 2.0), edge.1 + down * extent.1 / 2.0);
            tags.extend(taken.claim(at, extent).then(|| self.canvas.heading(at, size, &text)));
        }
        let bands =
            Node::from(bands).stroke(self.canvas.theme.marker, (self.car_size * 0.7).within(4.0, 22.0));
        Node::group([bands, Node::group(tags)])
    }

    /// A ring wherever a lap crosses a band, to count by.
    fn passes(&self, rays: &[(usize, Message)]) -> Node {
        let radius = (self.pitch * 0.48).min(13.0);
        let crossings = rays.iter().flat_map(|&(point, _)| {
            self.shown_laps()
                .filter(move |&lap| (lap, point) != (0, 0))
                .map(move |lap| self.along(lap, point))
        });
        let rings =
            crossings.filter(|_| radius >= 3.0).map(|along| Node::circle(self.on_spiral(along), radius));
        Node::group(rings).stroke(self.canvas.theme.ink, 1.6)
    }

    fn line(&self, y: f64, message: &Message, colour: &str) -> Node {
        let (((left, _), width), text) = (self.notes, message.to_string());
        let size = size_to_fit(&text, width, self.canvas.type_size() * 1.15);
        Node::text((left, y), size, &text).fill(colour).bold().left_aligned()
    }

    fn lines(&self, messages: &[Message]) -> Node {
        let (top, leading) = (self.notes.0.1, 1.9 * self.canvas.type_size());
        let line = |(index, message)| self.line(top + index as f64 * leading, message, self.canvas.theme.ink);
        Node::group(messages.iter().enumerate().map(line))
    }

    /// With one track too few, the clique's destinations outnumber the passes that they must share.
    fn seats(&self) -> Node {
        let (members, theme, looks) =
            (&self.still.run.study.clique.members, self.canvas.theme, self.still.looks());
        let tracks = (members.len() + 1).div_ceil(2) - 1;
        let seats = (2 * tracks).saturating_sub(1);
        let (((left, top), width), size) = (self.notes, self.canvas.type_size());
        let mut parts = vec![self.line(top, &msg!(circle_seats, tracks, seats), theme.ink)];
        let mut y = top + 2.2 * size;
        if members.len() <= MOST_SEATS {
            let lines =
                if self.canvas.spread().1 - top > 10.0 * size { members.len().div_ceil(8) } else { 1 };
            let columns = members.len().div_ceil(lines);
            let widest = members.iter().map(|&k| chip_width(looks, k, 1.0)).fold(0.0, f64::max) + 0.6;
            let height = (width / columns as f64 / widest).min(1.7 * size);
            for (place, &k) in members.iter().enumerate() {
                let at = (
                    left + ((place % columns) as f64 + 0.5) * widest * height,
                    y + (place / columns) as f64 * 1.7 * height,
                );
                let seat = Node::centred_rect(at, (widest - 0.2) * height, 1.4 * height).rounded(5.0);
                parts.extend((place < seats).then(|| seat.fill(theme.marker).stroke(theme.ink, 1.4)));
                parts.push(self.canvas.chip(looks, k, at, height));
                let corner = (at.0 + (widest - 0.5) * height / 2.0, at.1 - 0.6 * height);
                parts.extend((place >= seats).then(|| self.canvas.cross(corner, 0.35 * height)));
            }
            y += (lines - 1) as f64 * 1.7 * height + 2.3 * size;
        }
        parts.push(self.line(y, &msg!(circle_too_few, omega = members.len()), theme.bad));
        Node::group(parts)
    }
}
