//! Draws what stands around the rows: the train above them, and their headings on the left.

use super::rows::RowHeading;
use super::{Diagram, FRAME_CORNER};
use crate::model::{Car, Destination, Track};
use crate::scene::canvas::round_step;
use crate::scene::marks::{Specks, chip_width, widest_chip};
use crate::scene::svg::Node;
use crate::scene::text::{TakenSpace, size_to_fit, text_width};
use crate::scene::{Canvas, Grip, IntervalForm, Within};
use crate::story::{Illustration, StepState, Verdict};
use crate::words::{msg, shortened};

/// The greatest height of the chip in a row's heading, in units of the font size.
const TALLEST_CHIP: f64 = 1.5;
/// The height that a heading needs. If rows are thinner, only some get a heading, and a track's
/// heading is just its number.
const HEADING_SPACING: f64 = 12.0;
/// On a narrower canvas the cars need the room, so the headings show no full names.
const NARROWEST_WITH_NAMES: f64 = 700.0;
/// A full name is cut to this many characters.
const LONGEST_NAME: usize = 18;
/// Narrower cars cannot be told apart, so only some of the train's cars are drawn.
const NARROWEST_CAR: f64 = 1.5;

/// Returns the room for full names beside the chips. They are needed if the labels are
/// abbreviations.
fn name_room(step_state: &StepState, canvas: Canvas) -> f64 {
    if step_state.styles().needs_key && canvas.width >= NARROWEST_WITH_NAMES {
        8.0 * canvas.font_size()
    } else {
        0.0
    }
}

/// Returns the width of the left margin. It is the same in every form, so that the cars keep their
/// places when the form changes.
pub(super) fn left_width(step_state: &StepState, canvas: Canvas) -> f64 {
    let size = canvas.font_size();
    let destinations = step_state.train().destinations();
    let chip = widest_chip(step_state.styles(), destinations, TALLEST_CHIP * size);
    // A destination's role in a triple is one letter, left of its chip.
    let for_destination = chip + name_room(step_state, canvas) + size;
    let for_track = 3.6 * size;
    for_destination.max(for_track).min(canvas.width / 3.0) + 8.0
}

/// Returns the height of the line of car numbers. Captions refer to those numbers, so they can be
/// as large as other text.
pub(super) fn numbers_height(canvas: Canvas) -> f64 {
    1.15 * canvas.font_size() + 4.0
}

impl Diagram<'_> {
    /// Draws the rows' headings. Those of the destinations that are singled out are placed first,
    /// and the others take what room is left.
    pub(super) fn row_headings(&self) -> Node {
        let (axis, size) = (self.rows.axis, self.canvas.font_size());
        let height = (axis.pitch * 0.9).within(11.0, TALLEST_CHIP * size);
        let mut taken = TakenSpace::default();
        let mut headings = if self.rows.is_grouped {
            Vec::new()
        } else {
            self.singled_out_headings(height, &mut taken)
        };
        for row in axis.sampled(HEADING_SPACING) {
            let y = axis.middle(row);
            let is_in_view = (self.top..self.bottom - 0.3 * height).contains(&y);
            if !is_in_view || !taken.claim_line(y, height) {
                continue;
            }
            match self.rows.heading(row) {
                RowHeading::Track(track) => {
                    headings.push(self.track_heading(track, y, size.min(height * 0.85)));
                }
                RowHeading::Destination(k) if self.rows.is_grouped || !self.is_singled_out(k) => {
                    headings.push(self.destination_heading(k, y, height));
                }
                RowHeading::Destination(_) => {}
            }
        }
        Node::group(headings)
    }

    /// Draws the headings of the destinations that are singled out, starting with the one that the
    /// reader points at. Each row must be one destination's.
    fn singled_out_headings(&self, usual_height: f64, taken: &mut TakenSpace) -> Vec<Node> {
        let (axis, focus) = (self.rows.axis, self.canvas.focus);
        let height = usual_height
            .max(axis.pitch.min(self.canvas.font_size()))
            .max(13.0);
        let lit = self.step_state.highlights.lit.iter().copied();
        let others = lit.filter(|&k| Some(k) != focus && self.is_singled_out(k));
        let mut headings = Vec::new();
        for destination in focus.into_iter().chain(others) {
            // If its own place is taken, a heading may stand just below or above it. The height
            // that it claims is a little short, so that rounding cannot make two neighbours
            // overlap.
            let own_y = axis.middle(destination.index());
            let place = [own_y, own_y + height, own_y - height]
                .into_iter()
                .find(|&y| {
                    (self.top - 4.0..self.bottom).contains(&y) && taken.claim_line(y, height - 0.01)
                });
            headings.extend(place.map(|y| self.destination_heading(destination, y, height)));
        }
        headings
    }

    fn track_heading(&self, track: Track, y: f64, size: f64) -> Node {
        let run = &self.step_state.run;
        let illustration = &self.step_state.highlights.illustration;
        let shows_walks = matches!(illustration, Some(Illustration::Walks(_)));
        let is_lap = self.form == IntervalForm::Laps && (!run.pulls_back() || shows_walks);
        let text = if self.rows.axis.pitch < HEADING_SPACING {
            track.to_string()
        } else if is_lap {
            msg!(heading_lap, track).to_string()
        } else {
            run.row_name(track).to_string()
        };
        let size = size_to_fit(&text, self.left - 9.0, size);
        self.canvas
            .caption((self.left - 7.0, y), size, &text)
            .right_aligned()
    }

    /// Draws a destination's chip, with its full name on the right and its role on the left.
    fn destination_heading(&self, destination: Destination, y: f64, height: f64) -> Node {
        let (theme, size) = (self.canvas.theme, self.canvas.font_size());
        let highlights = &self.step_state.highlights;
        let chip = chip_width(self.styles, destination, height);
        let name_room = name_room(self.step_state, self.canvas);
        let x = self.left - 6.0 - name_room - chip / 2.0;
        let canvas = self.canvas_for(destination);
        let mut parts = vec![canvas.chip(self.styles, destination, (x, y), height)];
        if name_room > 0.0 {
            let name = shortened(self.train.label(destination), LONGEST_NAME);
            let size = size_to_fit(&name, name_room - 4.0, height * 0.7);
            let at = (self.left - 2.0 - name_room, y);
            parts.push(self.canvas.caption(at, size, &name).left_aligned());
        }
        // Among tracks, some of the triple's members have no heading. The role of the others would
        // say nothing by itself, so it is left out.
        let triple = highlights.triple.filter(|_| !self.rows.is_grouped);
        if let Some(role) = triple.and_then(|triple| triple.role_of(destination)) {
            let is_refused = matches!(highlights.verdict, Verdict::Refused(_));
            let colour = if is_refused { theme.bad } else { theme.ink };
            let at = (x - chip / 2.0 - 0.55 * size, y);
            let letter = Node::text(at, (1.15 * size).min(height * 0.85), role);
            parts.push(letter.fill(colour).bold().italic());
        }
        Node::group(parts)
    }

    /// Draws the train along the top, with a frame round the car that the reader holds.
    pub(super) fn train_strip(&self) -> Node {
        let (axis, height) = (self.cars, self.car_height);
        let top = numbers_height(self.canvas);
        let y = top + height / 2.0;
        let mut specks = Specks::new(self.styles);
        let mut badges = Vec::new();
        let cars = axis.sampled(NARROWEST_CAR).map(Car::at);
        for car in cars.filter(|&car| self.x(car) >= self.left) {
            if self.has_detailed_cars() {
                badges.push(self.movable_car(car, y, height));
            } else {
                let k = self.train.destination_of(car);
                let width = axis.pitch * axis.stride(NARROWEST_CAR) as f64;
                let path = specks.path(k, self.emphasis.of(k));
                path.rect(axis.start(car.index()), top, width, height);
            }
        }
        let mut strip = vec![
            self.car_numbers(),
            Node::group(badges).with("data-train", ""),
            specks.into_node(),
        ];
        if let Grip::Holding(car) = self.canvas.grip {
            let frame = Node::centred_rect((self.x(car), y), self.car_width() + 6.0, height + 6.0);
            strip.push(
                frame
                    .rounded(FRAME_CORNER)
                    .stroke(self.canvas.theme.ink, 3.0),
            );
        }
        Node::group(strip)
    }

    /// Numbers the cars above the train. If the numbers do not all fit, only round ones are
    /// written.
    fn car_numbers(&self) -> Node {
        let line_height = numbers_height(self.canvas);
        let y = line_height / 2.0;
        let size = (0.55 * self.cars.pitch).within(11.0, line_height - 4.0);
        let widest = text_width(&self.train.car_count().to_string(), size);
        let every = round_step(self.cars.stride(widest + 5.0));
        let mut parts = Vec::new();
        for car in self.cars.visible().map(Car::at) {
            if self.x(car) >= self.left && car.number().is_multiple_of(every) {
                parts.push(
                    self.canvas
                        .caption((self.x(car), y), size, &car.to_string()),
                );
            }
        }
        let heading = msg!(heading_car).to_string();
        parts.push(
            self.canvas
                .caption((4.0, y), size.min(14.0), &heading)
                .left_aligned(),
        );
        Node::group(parts)
    }
}
