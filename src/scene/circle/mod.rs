//! The proof's circle: the train with its end joined to its start, and a plan's laps wound inside
//! it as a spiral.
//!
//! Places on the circle are counted in points. The joint is point 0, at the top, and each car is
//! the point of its number, clockwise. A ray is a band across all laps at one point.

mod counting;
mod notes;

use std::f64::consts::TAU;

use self::notes::NotesArea;
use super::canvas::stride;
use super::marks::Specks;
use super::svg::{Node, Path, Point};
use super::text::{TakenSpace, tag_extent};
use super::theme::colours;
use super::{Canvas, Within};
use crate::model::{Car, Destination, blocks};
use crate::story::{CircleIllustration, StepState};
use crate::words::{Message, msg};

/// On a canvas that is this many times as wide as high, the notes stand beside the circle. On a
/// narrower one they stand below it.
const WIDE_RATIO: f64 = 1.3;
/// A whole turn is drawn as this many straight pieces.
const PIECES_PER_TURN: u32 = 48;
/// The least thickness of the ring of cars.
const THINNEST_RING: f64 = 8.0;
/// Closer laps and smaller cars cannot be told apart, so only some of them are drawn.
const CLOSEST_LAPS: f64 = 3.0;
const SMALLEST_CAR: f64 = 1.5;
/// A smaller car has no room for a label, and is drawn as a stroke across the ring.
const SMALLEST_BADGE: f64 = 9.0;
/// With smaller cars, the beads on the spiral would run into each other.
const SMALLEST_CAR_WITH_BEAD: f64 = 12.0;
/// A smaller ring round a crossing could not be seen.
const SMALLEST_CROSSING_RING: f64 = 3.0;

/// The geometry of the picture.
struct CirclePicture<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    centre: Point,
    /// The distance from the centre to the middles of the cars.
    radius: f64,
    car_size: f64,
    /// The thickness of the ring of cars.
    ring_width: f64,
    laps: usize,
    /// The distance from one lap of the spiral to the next.
    lap_spacing: f64,
    notes: NotesArea,
}

/// A point of the circle that is highlighted across all laps.
struct Ray {
    point: usize,
    name: Message,
}

pub(super) fn draw(
    step_state: &StepState,
    illustration: &CircleIllustration,
    canvas: Canvas,
) -> Vec<Node> {
    let (laps, has_plan) = match *illustration {
        // No plan has so few laps, so there are no stretches to draw on them.
        CircleIllustration::TooFewLaps(car) => (step_state.train().covering(car).len() / 2, false),
        _ => (step_state.run.plan.track_count(), true),
    };
    let circle = CirclePicture::new(step_state, laps, canvas);
    let rays = rays_of(illustration);
    let parts = vec![
        circle.rays(&rays),
        circle.spiral(),
        Node::group(has_plan.then(|| circle.stretches())),
        circle.cars(),
        circle.crossing_rings(&rays),
        circle.explanation(illustration),
    ];
    vec![canvas.scrolled(parts)]
}

fn rays_of(illustration: &CircleIllustration) -> Vec<Ray> {
    let joint = Ray {
        point: 0,
        name: msg!(circle_joint),
    };
    match illustration {
        CircleIllustration::Laps | CircleIllustration::Cover(_) => vec![joint],
        &CircleIllustration::Crossings(car) | &CircleIllustration::TooFewLaps(car) => {
            let at_car = Ray {
                point: car.number(),
                name: msg!(note_car, car),
            };
            vec![joint, at_car]
        }
        CircleIllustration::Weights(weights) => {
            let ray = |(point, &weight): (usize, &u32)| {
                let name = match point {
                    0 => msg!(circle_weighted_joint, weight = weight as usize),
                    _ => msg!(notation, text = weight as usize),
                };
                (weight > 0).then_some(Ray { point, name })
            };
            weights.iter().enumerate().filter_map(ray).collect()
        }
    }
}

impl<'a> CirclePicture<'a> {
    fn new(step_state: &'a StepState, laps: usize, canvas: Canvas) -> Self {
        let ((width, height), size) = (canvas.zoomed_size(), canvas.font_size());
        let (room_x, room_y, notes);
        if width > WIDE_RATIO * height {
            (room_x, room_y) = (width * 0.56, height);
            notes = NotesArea {
                left: room_x,
                top: height * 0.24,
                width: width - room_x - 8.0,
            };
        } else {
            (room_x, room_y) = (width, height - 9.8 * size);
            notes = NotesArea {
                left: 8.0,
                top: room_y + size,
                width: width - 16.0,
            };
        }
        // The names of the rays need room outside the ring.
        let outer_radius = (room_x / 2.0 - 2.5 * size)
            .min(room_y / 2.0 - 2.0 * size)
            .max(20.0);
        let point_count = step_state.train().car_count() as f64 + 1.0;
        let car_size = (TAU * outer_radius / point_count * 0.74).min(outer_radius * 0.24);
        let ring_width = car_size.max(THINNEST_RING);
        let radius = outer_radius - ring_width / 2.0;
        // The spiral leaves the middle of the circle free.
        let spiral_width = (radius - ring_width / 2.0) * 0.72;
        Self {
            step_state,
            canvas,
            centre: (room_x / 2.0, room_y / 2.0),
            radius,
            car_size,
            ring_width,
            laps,
            lap_spacing: spiral_width / (laps as f64 + 1.0),
            notes,
        }
    }

    /// Draws the notes of an illustration, and any marks that only this illustration has.
    fn explanation(&self, illustration: &CircleIllustration) -> Node {
        let laps = self.laps;
        match *illustration {
            CircleIllustration::Laps => self.note_lines(&[
                msg!(note_laps, laps),
                msg!(circle_cars, laps),
                msg!(circle_joints, joints = laps - 1),
            ]),
            CircleIllustration::Cover(k) => {
                let (late, early) = self.step_state.run.tracks_of(k);
                let notes = [
                    msg!(circle_covers, name = self.step_state.styles().label(k)),
                    msg!(circle_skips),
                    msg!(circle_is_split, is_split = late != early),
                ];
                Node::group([self.gap(k), self.note_lines(&notes)])
            }
            CircleIllustration::Crossings(car) => self.enough_crossings(car),
            CircleIllustration::TooFewLaps(car) => self.too_few_crossings(car),
            CircleIllustration::Weights(ref weights) => {
                let total: u64 = weights.iter().map(|&weight| u64::from(weight)).sum();
                self.note_lines(&[msg!(circle_total, total), msg!(circle_lap_passes, total)])
            }
        }
    }

    fn point_count(&self) -> f64 {
        self.step_state.train().car_count() as f64 + 1.0
    }

    /// Returns the place that is `radius` from the centre, in the direction of `point`.
    fn polar(&self, point: f64, radius: f64) -> Point {
        let angle = TAU * point / self.point_count();
        (
            self.centre.0 + radius * angle.sin(),
            self.centre.1 - radius * angle.cos(),
        )
    }

    /// Returns how far along the spiral a point of a lap is, in points from the first lap's joint.
    fn along(&self, lap: usize, point: usize) -> f64 {
        lap as f64 * self.point_count() + point as f64
    }

    /// Returns the place that is this far along the spiral, which winds inward.
    fn on_spiral(&self, along: f64) -> Point {
        let inside_of_ring = self.radius - self.ring_width / 2.0;
        let inward = self.lap_spacing * (0.7 + along / self.point_count());
        self.polar(along, inside_of_ring - inward)
    }

    /// Adds the part of the spiral between two distances to `path`.
    fn add_spiral_part(&self, path: &mut Path, from: f64, to: f64) {
        let turns = (to - from) / self.point_count();
        let pieces = (turns * f64::from(PIECES_PER_TURN)).ceil().max(1.0);
        let corner = |piece: usize| self.on_spiral(from + (to - from) * piece as f64 / pieces);
        path.polyline((0..=pieces as usize).map(corner));
    }

    fn shown_laps(&self) -> impl Iterator<Item = usize> {
        (0..self.laps).step_by(stride(self.lap_spacing, CLOSEST_LAPS))
    }

    /// Returns how far along the spiral a lap ends. The last lap stops before the joint.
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
            // The first lap starts after the joint, at car 1.
            let start = self.along(lap, usize::from(lap == 0));
            self.add_spiral_part(&mut line, start, self.end_of(lap));
        }
        let width = (self.lap_spacing / 14.0).within(1.0, 3.0);
        Node::from(line).stroke(self.canvas.theme.line, width)
    }

    /// Colours each destination's stretch of the spiral, and puts a bead on it for each car.
    fn stretches(&self) -> Node {
        let step_state = self.step_state;
        let (train, run, styles) = (step_state.train(), &step_state.run, step_state.styles());
        let emphasis = self.canvas.emphasis(train, &step_state.highlights.lit);
        let width = (self.lap_spacing * 0.45).within(1.5, 12.0);
        let mut stretches = Specks::new(styles);
        let mut beads = Vec::new();
        for lap in self.shown_laps() {
            let at_car = |car: Car| self.along(lap, car.number());
            for block in blocks(train, &run.plan.tracks()[lap]) {
                let (first, last) = (block[0], block[block.len() - 1]);
                let k = train.destination_of(first);
                // A split destination collects its late cars on one lap, crosses the joint, and
                // collects its early cars on the next.
                let (late, early) = run.tracks_of(k);
                let (began_earlier, goes_on) = (late.index() < lap, early.index() > lap);
                let from = if began_earlier {
                    self.along(lap, 0)
                } else {
                    at_car(first)
                };
                let to = if goes_on {
                    self.end_of(lap)
                } else {
                    at_car(last)
                };
                self.add_spiral_part(stretches.path(k, emphasis.of(k)), from, to);
                if self.car_size >= SMALLEST_CAR_WITH_BEAD {
                    beads.extend(block.iter().map(|&car| {
                        Node::circle(self.on_spiral(at_car(car)), width * 0.85)
                            .fill(colours(styles, k).0)
                            .stroke(self.canvas.theme.ink, 0.8)
                            .tinted(emphasis.of(k))
                            .for_destination(k)
                    }));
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
        let size = self.car_size;
        let mut specks = Specks::new(styles);
        let mut badges = Vec::new();
        for car in train.cars().step_by(stride(size, SMALLEST_CAR)) {
            let (k, point) = (train.destination_of(car), car.number() as f64);
            if size >= SMALLEST_BADGE {
                let canvas = self.canvas.at_strength(emphasis.of(k));
                let at = self.polar(point, self.radius);
                let badge = canvas.badge(styles, k, at, (size, size), size / 3.0);
                badges.push(badge.pickable(car.index()));
            } else {
                let inner = self.polar(point, self.radius - THINNEST_RING / 2.0);
                let outer = self.polar(point, self.radius + THINNEST_RING / 2.0);
                specks.path(k, emphasis.of(k)).polyline([inner, outer]);
            }
        }
        Node::group([
            specks.into_lines(size.max(SMALLEST_CAR)),
            Node::group(badges),
        ])
    }

    /// Draws a dotted line just outside the cars, along the gap that the destination skips.
    fn gap(&self, k: Destination) -> Node {
        let (train, run) = (self.step_state.train(), &self.step_state.run);
        let cars_on = |track| {
            let cars = train.cars_of(k).iter().copied();
            cars.filter(move |car: &Car| run.track_of[car.index()] == track)
        };
        let (late, early) = run.tracks_of(k);
        let collected_last = cars_on(early).next_back().unwrap_or(train.last(k));
        let collected_first = cars_on(late).next().unwrap_or(train.first(k));
        let from = collected_last.number() as f64;
        let mut to = collected_first.number() as f64;
        if to <= from {
            // The gap runs across the joint.
            to += self.point_count();
        }
        let radius = self.radius + self.ring_width * 0.62 + 3.0;
        let pieces = f64::from(PIECES_PER_TURN);
        let corner = |piece| self.polar(from + (to - from) * f64::from(piece) / pieces, radius);
        Node::from(Path::through((0..=PIECES_PER_TURN).map(corner)))
            .stroke(self.canvas.theme.ink, 2.5)
            .dashed(2.0, 5.0)
            .round_ended()
    }

    fn outer_radius(&self) -> f64 {
        self.radius + self.ring_width / 2.0
    }

    /// Draws each ray's band, and its name outside the ring if there is room.
    fn rays(&self, rays: &[Ray]) -> Node {
        let size = self.canvas.font_size();
        let mut bands = Path::default();
        let mut names = Vec::new();
        let mut taken = TakenSpace::default();
        for ray in rays {
            let (point, text) = (ray.point as f64, ray.name.to_string());
            bands.polyline([
                self.polar(point, self.radius * 0.16),
                self.polar(point, self.outer_radius() + 2.0),
            ]);
            let extent = tag_extent(&text, size);
            let at = self.name_place(point, extent);
            if taken.claim(at, extent) {
                names.push(self.canvas.heading(at, size, &text));
            }
        }
        let width = (self.car_size * 0.7).within(4.0, 22.0);
        let bands = Node::from(bands).stroke(self.canvas.theme.marker, width);
        Node::group([bands, Node::group(names)])
    }

    /// Returns the centre of a name of this size, just outside the ring at `point`.
    fn name_place(&self, point: f64, (width, height): Point) -> Point {
        let (size, outer) = (self.canvas.font_size(), self.outer_radius());
        let edge = self.polar(point, outer + 4.0 + 0.4 * size);
        let across = (edge.0 - self.centre.0) / outer;
        let down = (edge.1 - self.centre.1) / outer;
        let wanted_x = edge.0 + across * width / 2.0;
        // The name must stay on the canvas, and clear of any notes beside the circle.
        let right = 2.0 * self.centre.0;
        let x = wanted_x.min(right - width / 2.0).max(width / 2.0);
        // A name that has been pushed inward would cover its car, so it also moves up or down.
        let is_pushed_in = (x - wanted_x).abs() > 0.4 * size;
        let shift = if is_pushed_in {
            f64::midpoint(self.car_size, size)
        } else {
            0.0
        };
        (x, edge.1 + down * height / 2.0 + shift.copysign(down))
    }

    /// Returns the places where the laps cross `point`. The first lap starts after the joint, and
    /// so does not cross it.
    fn crossings(&self, point: usize) -> impl Iterator<Item = Point> {
        let laps = self.shown_laps().filter(move |&lap| (lap, point) != (0, 0));
        laps.map(move |lap| self.on_spiral(self.along(lap, point)))
    }

    /// Draws a ring wherever a lap crosses a ray, so that the reader can count the crossings.
    fn crossing_rings(&self, rays: &[Ray]) -> Node {
        let radius = (self.lap_spacing * 0.48).min(13.0);
        let mut rings = Vec::new();
        if radius >= SMALLEST_CROSSING_RING {
            let crossings = rays.iter().flat_map(|ray| self.crossings(ray.point));
            rings.extend(crossings.map(|at| Node::circle(at, radius)));
        }
        Node::group(rings).stroke(self.canvas.theme.ink, 1.6)
    }
}
