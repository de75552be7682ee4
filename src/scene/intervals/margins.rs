//! Draws what stands around the rows: the train above them, and their headings on the left.

use super::rows::RowHeading;
use super::{Diagram, FRAME_CORNER};
use crate::model::{Car, Destination, Track};
use crate::scene::canvas::round_step;
use crate::scene::marks::{Specks, chip_width, widest_chip};
use crate::scene::spread::spread;
use crate::scene::svg::{Node, Path};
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

/// Returns the font size in the side margins. A narrow canvas needs its width for the cars.
pub(super) fn heading_size(canvas: Canvas) -> f64 {
    (canvas.width / 42.0).within(11.0, canvas.font_size())
}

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
    let size = heading_size(canvas);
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
        let (axis, size) = (self.rows.axis, heading_size(self.canvas));
        let height = (axis.pitch * 0.9).within(11.0, TALLEST_CHIP * size);
        let mut taken = TakenSpace::default();
        let mut headings = self.singled_out_headings(height, &mut taken);
        // Among thin rows, other headings would seem to name the bars that are singled out.
        if axis.pitch < HEADING_SPACING && !headings.is_empty() {
            return Node::group(headings);
        }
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

    /// Draws the headings of the destinations that are singled out, if each row is one
    /// destination's. They move apart if their rows are too close, and are left out if they cannot.
    fn singled_out_headings(&self, usual_height: f64, taken: &mut TakenSpace) -> Vec<Node> {
        if self.rows.is_grouped {
            return Vec::new();
        }
        let own_y = |k: Destination| self.rows.axis.middle(k.index());
        let destinations = self.train.destinations();
        let named: Vec<_> = destinations
            .filter(|&k| self.is_singled_out(k) && self.is_in_rows(own_y(k)))
            .collect();
        let is_thin = self.rows.axis.pitch < HEADING_SPACING;
        let height = if is_thin { 14.0 } else { usual_height };
        let limits = self.top + height / 2.0 - 4.0..self.bottom - height / 2.0 + 2.0;
        if (named.len() as f64 - 1.0) * height > limits.end - limits.start {
            return Vec::new();
        }
        let wanted: Vec<_> = named.iter().map(|&k| own_y(k)).collect();
        let mut headings = Vec::new();
        for (k, y) in named.into_iter().zip(spread(&wanted, height, limits)) {
            taken.claim_line(y, height - 0.01);
            headings.push(self.destination_heading(k, y, height));
        }
        headings
    }

    /// Draws a line from a heading at the height `y` to the start of its bar. Among thin rows, the
    /// eye cannot follow a row without it.
    fn leader(&self, destination: Destination, y: f64) -> Node {
        let (x, own_y) = self.centre_of(self.train.first(destination));
        let end = (x.within(self.left, self.right), own_y);
        let way = [(self.left - 6.0, y), (self.left, own_y), end];
        Node::from(Path::through(way)).stroke(self.canvas.theme.muted, 0.8)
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
        let (theme, size) = (self.canvas.theme, heading_size(self.canvas));
        let highlights = &self.step_state.highlights;
        let chip = chip_width(self.styles, destination, height);
        let name_room = name_room(self.step_state, self.canvas);
        let x = self.left - 6.0 - name_room - chip / 2.0;
        let canvas = self.canvas_for(destination);
        let mut parts = vec![canvas.chip(self.styles, destination, (x, y), height)];
        if self.rows.axis.pitch < HEADING_SPACING {
            parts.push(self.leader(destination, y));
        }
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
