//! The proof's circle: the train joined end to start, and a plan's laps wound round it as a spiral.

mod seats;

use std::f64::consts::TAU;

use super::canvas::stride;
use super::marks::Specks;
use super::svg::{Node, Path, Point};
use super::text::{Taken, halves, size_to_fit, tag_extent};
use super::theme::colours;
use super::{Canvas, Within};
use crate::model::{Car, Destination, blocks};
use crate::story::{CircleIllustration, StepState};
use crate::words::{Message, msg};

/// Places on the circle are counted in points: the joint is 0, at the top, and the cars follow clockwise.
struct Circle<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    centre: Point,
    /// Of the ring of cars.
    radius: f64,
    car_size: f64,
    laps: usize,
    /// From one lap to the next.
    pitch: f64,
    /// The top left corner and the width of the notes.
    notes: (Point, f64),
}

pub(super) fn draw(
    step_state: &StepState,
    illustration: &CircleIllustration,
    canvas: Canvas,
) -> Vec<Node> {
    let laps = match *illustration {
        CircleIllustration::TooFewLaps(car) => step_state.train().covering(car).len() / 2,
        _ => step_state.run.plan.track_count(),
    };
    let circle = Circle::new(step_state, laps, canvas);
    let joint = (0, msg!(circle_joint));
    let at_car = |car: Car| vec![joint.clone(), (car.number(), msg!(note_car, car))];
    let (rays, notes) = match illustration {
        CircleIllustration::Laps => {
            let notes = [
                msg!(note_laps, laps),
                msg!(circle_cars, laps),
                msg!(circle_joints, joints = laps - 1),
            ];
            (vec![joint], circle.lines(&notes))
        }
        CircleIllustration::Cover(k) => {
            let (name, (late, early)) =
                (step_state.styles().label(*k), step_state.run.tracks_of(*k));
            let notes = [
                msg!(circle_covers, name),
                msg!(circle_skips),
                msg!(circle_is_split, is_split = late != early),
            ];
            (
                vec![joint],
                Node::group([circle.gap(*k), circle.lines(&notes)]),
            )
        }
        CircleIllustration::Passes(car) => (at_car(*car), circle.claims(*car)),
        CircleIllustration::TooFewLaps(car) => (at_car(*car), circle.seats(*car)),
        CircleIllustration::Weights(weights) => {
            let weighted = weights
                .iter()
                .enumerate()
                .filter(|(_, weight)| **weight > 0);
            let rays = weighted.map(|(point, &weight)| match point {
                0 => (point, msg!(circle_weighted_joint, weight = weight as usize)),
                _ => (point, msg!(notation, text = weight as usize)),
            });
            let total: u64 = weights.iter().map(|&weight| u64::from(weight)).sum();
            let notes = [msg!(circle_total, total), msg!(circle_lap_passes, total)];
            (rays.collect(), circle.lines(&notes))
        }
    };
    // No plan has so few laps, so there are no stretches to draw on them.
    let stretches =
        (!matches!(illustration, CircleIllustration::TooFewLaps(_))).then(|| circle.stretches());
    let parts = vec![
        circle.rays(&rays),
        circle.spiral(),
        Node::group(stretches),
        circle.cars(),
        circle.passes(&rays),
        notes,
    ];
    vec![canvas.scrolled(parts)]
}

impl<'a> Circle<'a> {
    fn new(step_state: &'a StepState, laps: usize, canvas: Canvas) -> Self {
        let ((width, height), size) = (canvas.spread(), canvas.type_size());
        let is_wide = width > 1.3 * height;
        let (room_x, room_y) = if is_wide {
            (width * 0.56, height)
        } else {
            (width, height - 8.5 * size)
        };
        let outer = (room_x / 2.0 - 2.5 * size)
            .min(room_y / 2.0 - 2.0 * size)
            .max(20.0);
        let car_size =
            (TAU * outer / (step_state.train().car_count() as f64 + 1.0) * 0.74).min(outer * 0.24);
        let radius = outer - car_size.max(8.0) / 2.0;
        let pitch = (radius - car_size.max(8.0) / 2.0) * 0.72 / (laps as f64 + 1.0);
        let notes = if is_wide {
            ((room_x, height * 0.24), width - room_x - 8.0)
        } else {
            ((8.0, room_y + size), width - 16.0)
        };
        Self {
            step_state,
            canvas,
            centre: (room_x / 2.0, room_y / 2.0),
            radius,
            car_size,
            laps,
            pitch,
            notes,
        }
    }

    fn points(&self) -> f64 {
        self.step_state.train().car_count() as f64 + 1.0
    }

    fn polar(&self, point: f64, radius: f64) -> Point {
        let angle = TAU * point / self.points();
        (
            self.centre.0 + radius * angle.sin(),
            self.centre.1 - radius * angle.cos(),
        )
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
            (0..=pieces as usize)
                .map(|piece| self.on_spiral(from + (to - from) * piece as f64 / pieces)),
        );
    }

    fn shown_laps(&self) -> impl Iterator<Item = usize> {
        (0..self.laps).step_by(stride(self.pitch, 3.0))
    }

    /// The last lap stops at the last car, short of the joint.
    fn end_of(&self, lap: usize) -> f64 {
        if lap + 1 == self.laps {
            self.along(lap, self.step_state.train().car_count())
        } else {
            self.along(lap + 1, 0)
        }
    }

    fn spiral(&self) -> Node {
        let mut line = Path::default();
        for lap in self.shown_laps() {
            self.trace(
                &mut line,
                self.along(lap, usize::from(lap == 0)),
                self.end_of(lap),
            );
        }
        Node::from(line).stroke(self.canvas.theme.line, (self.pitch / 14.0).within(1.0, 3.0))
    }

    /// Each destination's stretch of the spiral in its colour, with a bead per car.
    fn stretches(&self) -> Node {
        let (train, run, styles) = (
            self.step_state.train(),
            &self.step_state.run,
            self.step_state.styles(),
        );
        let emphasis = self.canvas.emphasis(train, &self.step_state.highlights.lit);
        let (mut stretches, mut beads) = (Specks::new(styles), Vec::new());
        let width = (self.pitch * 0.45).within(1.5, 12.0);
        for lap in self.shown_laps() {
            let end = self.end_of(lap);
            for block in blocks(train, &run.plan.tracks()[lap]) {
                let k = train.destination_of(block[0]);
                let (late, early) = run.tracks_of(k);
                let from = self.along(
                    lap,
                    if late.index() < lap {
                        0
                    } else {
                        block[0].number()
                    },
                );
                let to = if early.index() > lap {
                    end
                } else {
                    self.along(lap, block[block.len() - 1].number())
                };
                self.trace(stretches.path(k, emphasis.of(k)), from, to);
                for &car in block.iter().filter(|_| self.car_size >= 12.0) {
                    let bead =
                        Node::circle(self.on_spiral(self.along(lap, car.number())), width * 0.85);
                    let bead = bead
                        .fill(colours(styles, k).0)
                        .stroke(self.canvas.theme.ink, 0.8);
                    beads.push(bead.tinted(emphasis.of(k)).of(k));
                }
            }
        }
        Node::group([
            stretches.into_lines(width).round_ended(),
            Node::group(beads),
        ])
    }

    fn cars(&self) -> Node {
        let (train, styles) = (self.step_state.train(), self.step_state.styles());
        let emphasis = self.canvas.emphasis(train, &self.step_state.highlights.lit);
        let (mut specks, mut badges) = (Specks::new(styles), Vec::new());
        for car in train.cars().step_by(stride(self.car_size, 1.5)) {
            let (k, point) = (train.destination_of(car), car.number() as f64);
            if self.car_size >= 9.0 {
                let (at, size) = (
                    self.polar(point, self.radius),
                    (self.car_size, self.car_size),
                );
                badges.push(
                    self.canvas
                        .at_strength(emphasis.of(k))
                        .badge(styles, k, at, size, self.car_size / 3.0)
                        .pickable(car.index()),
                );
            } else {
                specks
                    .path(k, emphasis.of(k))
                    .polyline([-4.0, 4.0].map(|out| self.polar(point, self.radius + out)));
            }
        }
        Node::group([
            specks.into_lines(self.car_size.max(1.5)),
            Node::group(badges),
        ])
    }

    /// The part of the circle that the destination does not cover, just outside the cars.
    fn gap(&self, k: Destination) -> Node {
        let (train, (late, early)) = (self.step_state.train(), self.step_state.run.tracks_of(k));
        let on = |track| {
            train
                .cars_of(k)
                .iter()
                .copied()
                .filter(move |car: &Car| self.step_state.run.track_of[car.index()] == track)
        };
        let (end, start) = (
            on(early).next_back().unwrap_or(train.last(k)),
            on(late).next().unwrap_or(train.first(k)),
        );
        let (from, mut to) = (end.number() as f64, start.number() as f64);
        to += if to <= from { self.points() } else { 0.0 };
        let radius = self.radius + self.car_size.max(8.0) * 0.62 + 3.0;
        let arc = Path::through(
            (0..=48).map(|piece| self.polar(from + (to - from) * f64::from(piece) / 48.0, radius)),
        );
        Node::from(arc)
            .stroke(self.canvas.theme.ink, 2.5)
            .dashed(2.0, 5.0)
            .round_ended()
    }

    /// A band across all laps at each of these points, and its name outside the ring.
    fn rays(&self, rays: &[(usize, Message)]) -> Node {
        let (size, outer) = (
            self.canvas.type_size(),
            self.radius + self.car_size.max(8.0) / 2.0,
        );
        let (mut bands, mut tags, mut taken) = (Path::default(), Vec::new(), Taken::default());
        // Notes beside the circle keep their room.
        let right = 2.0 * self.centre.0;
        for (point, name) in rays {
            let (point, text) = (*point as f64, name.to_string());
            bands.polyline([
                self.polar(point, self.radius * 0.16),
                self.polar(point, outer + 2.0),
            ]);
            let (extent, edge) = (
                tag_extent(&text, size),
                self.polar(point, outer + 4.0 + 0.4 * size),
            );
            let (across, down) = (
                (edge.0 - self.centre.0) / outer,
                (edge.1 - self.centre.1) / outer,
            );
            let x = edge.0 + across * extent.0 / 2.0;
            let moved = x.min(right - extent.0 / 2.0).max(extent.0 / 2.0);
            // A name that had to move in goes round its car.
            let detour = if (moved - x).abs() > 0.4 * size {
                f64::midpoint(self.car_size, size)
            } else {
                0.0
            };
            let at = (
                moved,
                edge.1 + down * extent.1 / 2.0 + detour.copysign(down),
            );
            tags.extend(
                taken
                    .claim(at, extent)
                    .then(|| self.canvas.heading(at, size, &text)),
            );
        }
        let bands = Node::from(bands).stroke(
            self.canvas.theme.marker,
            (self.car_size * 0.7).within(4.0, 22.0),
        );
        Node::group([bands, Node::group(tags)])
    }

    /// Where the laps cross the band at `point`.
    fn crossings(&self, point: usize) -> impl Iterator<Item = Point> {
        let laps = self.shown_laps().filter(move |&lap| (lap, point) != (0, 0));
        laps.map(move |lap| self.on_spiral(self.along(lap, point)))
    }

    /// A ring at each crossing, to count by.
    fn passes(&self, rays: &[(usize, Message)]) -> Node {
        let radius = (self.pitch * 0.48).min(13.0);
        let crossings = rays.iter().flat_map(|&(point, _)| self.crossings(point));
        let rings = crossings
            .filter(|_| radius >= 3.0)
            .map(|at| Node::circle(at, radius));
        Node::group(rings).stroke(self.canvas.theme.ink, 1.6)
    }

    /// In two rows where one would be too small to read.
    fn line(&self, y: f64, message: &Message, colour: &str) -> Node {
        let (((left, _), width), text) = (self.notes, message.to_string());
        let fitted =
            |text: &str, most: f64| size_to_fit(text, width, self.canvas.type_size() * most);
        let written = |text: &str, y, size| {
            Node::text((left, y), size, text)
                .fill(colour)
                .bold()
                .left_aligned()
        };
        match halves(&text).filter(|_| fitted(&text, 1.15) < 10.5) {
            Some((upper, lower)) => {
                let size = fitted(upper, 0.85).min(fitted(lower, 0.85));
                Node::group([
                    written(upper, y - 0.58 * size, size),
                    written(lower, y + 0.58 * size, size),
                ])
            }
            None => written(&text, y, fitted(&text, 1.15)),
        }
    }

    fn lines(&self, messages: &[Message]) -> Node {
        let (top, leading) = (self.notes.0.1, 1.9 * self.canvas.type_size());
        let line = |(index, message)| {
            self.line(top + index as f64 * leading, message, self.canvas.theme.ink)
        };
        Node::group(messages.iter().enumerate().map(line))
    }
}
