//! What stands around the rows: the train above them, and their headings on the left.

use super::{DETAILED, Diagram};
use crate::model::{Car, Destination, Track};
use crate::scene::canvas::round_step;
use crate::scene::marks::{Specks, chip_width};
use crate::scene::svg::Node;
use crate::scene::text::{Taken, size_to_fit, text_width};
use crate::scene::{Canvas, Form, Grip, Within};
use crate::story::{Illustration, StepState, Verdict};
use crate::words::{msg, shortened};

/// The height of a row's chip, at most, in units of the type size.
const CHIP: f64 = 1.5;

fn widest_chip(step_state: &StepState, height: f64) -> f64 {
    step_state
        .train()
        .destinations()
        .map(|k| chip_width(step_state.styles(), k, height))
        .fold(0.0, f64::max)
}

/// Room for whole names beside the chips, where there are short labels and the picture is wide.
fn name_room(step_state: &StepState, canvas: Canvas) -> f64 {
    if step_state.styles().needs_key && canvas.width >= 700.0 {
        8.0 * canvas.type_size()
    } else {
        0.0
    }
}

/// The same in every form, so that the cars keep their places.
pub(super) fn width(step_state: &StepState, canvas: Canvas) -> f64 {
    let size = canvas.type_size();
    let chips = widest_chip(step_state, CHIP * size) + name_room(step_state, canvas) + size;
    chips.max(3.6 * size).min(canvas.width / 3.0) + 8.0
}

/// Of the line with the cars' positions. Captions cite those, so they are as large as other text.
pub(super) fn numbers_height(canvas: Canvas) -> f64 {
    1.15 * canvas.type_size() + 4.0
}

impl Diagram<'_> {
    /// Those that are singled out come first, and the others take what room is left.
    pub(super) fn row_headings(&self) -> Node {
        let (axis, size) = (self.rows.axis, self.canvas.type_size());
        let usual = (axis.pitch * 0.9).within(11.0, CHIP * size);
        let (mut taken, mut headings) = (Taken::default(), Vec::new());
        let others = self
            .step_state
            .highlights
            .lit
            .iter()
            .filter(|&&k| Some(k) != self.canvas.focus);
        let lit = self
            .canvas
            .focus
            .iter()
            .chain(others)
            .filter(|&&k| self.is_singled_out(k));
        for &destination in lit.filter(|_| !self.rows.is_grouped) {
            let (y, height) = (
                axis.middle(destination.index()),
                usual.max(axis.pitch.min(size)).max(13.0),
            );
            // In a crowd it may stand a little beside its row.
            let place = [0.0, 1.0, -1.0]
                .map(|shift| y + shift * height)
                .into_iter()
                .find(|&y| {
                    (self.top - 4.0..self.bottom).contains(&y)
                        && taken.claim((0.0, y), (1.0, height - 0.01))
                });
            headings.extend(place.map(|y| self.destination_heading(destination, y, height)));
        }
        for row in axis.sampled(12.0) {
            let y = axis.middle(row);
            if (self.top..self.bottom - 0.3 * usual).contains(&y)
                && taken.claim((0.0, y), (1.0, usual))
            {
                match self.rows.heading(row) {
                    Ok(track) => {
                        headings.push(self.track_heading(track, y, size.min(usual * 0.85)))
                    }
                    Err(k) if self.rows.is_grouped || !self.is_singled_out(k) => {
                        headings.push(self.destination_heading(k, y, usual));
                    }
                    Err(_) => {}
                }
            }
        }
        Node::group(headings)
    }

    fn track_heading(&self, track: Track, y: f64, size: f64) -> Node {
        let text = match self.form {
            _ if self.rows.axis.pitch < 12.0 => track.to_string(),
            Form::Laps
                if !self.step_state.run.pulls_back()
                    || matches!(
                        self.step_state.highlights.illustration,
                        Some(Illustration::Walks(_))
                    ) =>
            {
                msg!(heading_lap, track).to_string()
            }
            _ => self.step_state.run.row_name(track).to_string(),
        };
        self.canvas
            .caption(
                (self.left - 7.0, y),
                size_to_fit(&text, self.left - 9.0, size),
                &text,
            )
            .right_aligned()
    }

    fn destination_heading(&self, destination: Destination, y: f64, height: f64) -> Node {
        let (theme, size, highlights) = (
            self.canvas.theme,
            self.canvas.type_size(),
            &self.step_state.highlights,
        );
        let (chip, names) = (
            chip_width(self.styles, destination, height),
            name_room(self.step_state, self.canvas),
        );
        let x = self.left - 6.0 - names - chip / 2.0;
        let mut parts =
            vec![
                self.canvas_for(destination)
                    .chip(self.styles, destination, (x, y), height),
            ];
        if names > 0.0 {
            let name = shortened(self.train.label(destination), 18);
            let size = size_to_fit(&name, names - 4.0, height * 0.7);
            parts.push(
                self.canvas
                    .caption((self.left - 2.0 - names, y), size, &name)
                    .left_aligned(),
            );
        }
        // Tracks have no roles, and one role alone says nothing.
        let triple = highlights.triple.filter(|_| !self.rows.is_grouped);
        if let Some(role) = triple.and_then(|triple| triple.role_of(destination)) {
            let colour = if matches!(highlights.verdict, Verdict::Refused(_)) {
                theme.bad
            } else {
                theme.ink
            };
            let at = (x - chip / 2.0 - 0.55 * size, y);
            parts.push(
                Node::text(at, (1.15 * size).min(height * 0.85), role)
                    .fill(colour)
                    .bold()
                    .with("font-style", "italic"),
            );
        }
        Node::group(parts)
    }

    pub(super) fn train_strip(&self) -> Node {
        let (axis, top) = (self.cars, numbers_height(self.canvas));
        let y = top + self.car_height / 2.0;
        let in_view = |index: &usize| axis.middle(*index) >= self.left;
        let size = (0.55 * axis.pitch).within(11.0, top - 4.0);
        let every =
            round_step(axis.stride(text_width(&self.train.car_count().to_string(), size) + 5.0));
        let numbered = axis
            .visible()
            .filter(in_view)
            .filter(|index| (index + 1) % every == 0);
        let mut parts: Vec<_> = numbered
            .map(|index| {
                self.canvas.caption(
                    (axis.middle(index), top / 2.0),
                    size,
                    &(index + 1).to_string(),
                )
            })
            .collect();
        parts.push(
            self.canvas
                .caption(
                    (4.0, top / 2.0),
                    size.min(14.0),
                    &msg!(heading_car).to_string(),
                )
                .left_aligned(),
        );
        let (mut specks, mut badges) = (Specks::new(self.styles), Vec::new());
        for car in axis.sampled(1.5).filter(in_view).map(Car::at) {
            let destination = self.train.destination_of(car);
            let opacity = self.emphasis.of(destination);
            if axis.pitch >= DETAILED {
                badges.push(self.car(car, y, self.car_height));
            } else {
                let width = axis.pitch * axis.stride(1.5) as f64;
                specks.path(destination, opacity).rect(
                    axis.start(car.index()),
                    top,
                    width,
                    self.car_height,
                );
            }
        }
        let mut strip = vec![
            Node::group(parts),
            Node::group(badges).with("data-train", ""),
            specks.into_node(),
        ];
        if let Grip::Holding(car) = self.canvas.grip {
            let frame = Node::centred_rect(
                (self.x(car), y),
                self.car_width() + 6.0,
                self.car_height + 6.0,
            );
            strip.push(frame.rounded(5.0).stroke(self.canvas.theme.ink, 3.0));
        }
        Node::group(strip)
    }
}
