//! A close-up of the few destinations that a decision is about, under a diagram whose rows or cars
//! are too small to show it. It has a row for each of them, and a column for each of their cars.
//! All other cars are left out, so the columns keep the order of the cars but not their distances.

mod columns;
mod reasons;
mod subject;

use self::columns::Columns;
pub(super) use self::subject::Subject;
use super::{Diagram, Note};
use crate::model::{Car, Destination, Train, Triple};
use crate::scene::marks::widest_chip;
use crate::scene::svg::{Node, Path, Point};
use crate::scene::text::{size_to_fit, text_width};
use crate::scene::theme::colours;
use crate::scene::{Canvas, Within};
use crate::story::{DestinationStyles, StepState};
use crate::words::msg;

/// A diagram with lower rows or narrower cars than these gets a close-up.
const LOWEST_LEGIBLE_ROW: f64 = 20.0;
const NARROWEST_LEGIBLE_CAR: f64 = 12.0;
/// The height of the panel, as a share of the canvas and in pixels.
const HEIGHT_SHARE: f64 = 0.42;
const USUAL_LEAST_HEIGHT: f64 = 140.0;
const LEAST_HEIGHT: f64 = 80.0;
/// The whole diagram keeps at least this height for its rows.
const LEAST_FOR_ROWS: f64 = 18.0;
/// The room between the whole diagram and the panel.
pub(super) const GAP: f64 = 10.0;
const MARGIN: f64 = 5.0;

/// Returns the y at which the panel starts, if `diagram` needs a close-up and has room for one.
pub(super) fn panel_top(diagram: &Diagram<'_>) -> Option<f64> {
    let canvas = diagram.canvas;
    let height = (HEIGHT_SHARE * canvas.height)
        .max(USUAL_LEAST_HEIGHT)
        .min(canvas.height - diagram.top - LEAST_FOR_ROWS - GAP);
    // A panel has three rows, and about as much again for its numbers and its note.
    let has_low_rows = diagram.rows.axis.pitch < LOWEST_LEGIBLE_ROW.min(height / 6.0);
    let is_needed = has_low_rows || diagram.cars.pitch < NARROWEST_LEGIBLE_CAR;
    (is_needed && height >= LEAST_HEIGHT).then_some(canvas.height - height)
}

/// The geometry of the panel.
struct CloseUp<'a> {
    step_state: &'a StepState,
    train: &'a Train,
    /// The step's styles, except that no two destinations in the panel share a colour.
    styles: DestinationStyles,
    canvas: Canvas,
    members: Vec<Destination>,
    columns: Columns,
    /// The top of the first row.
    rows_top: f64,
    row_height: f64,
    font_size: f64,
    /// The x at which the columns end. A remark about a row stands to its right.
    right: f64,
}

pub(super) fn draw(diagram: &Diagram<'_>, subject: &Subject, top: f64, note: Option<Note>) -> Node {
    let canvas = Canvas {
        focus: None,
        ..diagram.canvas
    };
    let close_up = CloseUp::new(diagram.step_state, subject, top, canvas);
    let (under, over) = close_up.reasons(subject);
    let (width, height) = (canvas.width - 2.0 * MARGIN, canvas.height - top - MARGIN);
    let panel = Node::rect(MARGIN, top, width, height).rounded(8.0);
    // Among rows of destinations, the whole diagram has no note for one that opens a chain.
    let note = note.or_else(|| {
        let Subject::Joined(destination, _) = *subject else {
            return None;
        };
        Some(Note {
            x: 0.0,
            text: msg!(note_opens, name = close_up.styles.label(destination)),
            colour: canvas.theme.ink,
        })
    });
    let mut parts = vec![
        panel.fill(canvas.theme.paper).stroke(canvas.theme.ink, 2.0),
        Node::group(under),
        close_up.car_numbers(),
    ];
    let has_roles = matches!(subject, Subject::Triple(_));
    for (row, &member) in close_up.members.iter().enumerate() {
        parts.push(close_up.row(member, has_roles.then(|| Triple::ROLES[row])));
    }
    parts.push(Node::group(over));
    parts.extend(note.map(|note| close_up.note(&note)));
    Node::group(parts).with("data-close-up", "")
}

impl Diagram<'_> {
    /// Frames the bars that the close-up shows, and widens their stretch of the train down to it.
    pub(super) fn close_up_source(&self, subject: &Subject, panel_top: f64) -> [Node; 2] {
        let (theme, reach) = (self.canvas.theme, self.car_width() / 2.0 + 2.5);
        let (mut from, mut to) = (f64::MAX, f64::MIN);
        let mut frames = Path::default();
        for k in subject.members() {
            let cars = self.train.cars_of(k);
            // The two parts of a split destination may stand in different rows.
            for part in cars.chunk_by(|&one, &next| self.y(one).total_cmp(&self.y(next)).is_eq()) {
                let (left, y) = (self.x(part[0]) - reach, self.y(part[0]));
                let right = self.x(part[part.len() - 1]) + reach;
                let height = self.bar_height() + 2.0;
                frames.rect(left, y - height / 2.0, right - left, height);
                (from, to) = (from.min(left), to.max(right));
            }
        }
        let [from, to] = [from, to].map(|x| x.within(self.left, self.right));
        let mut widening = Path::default();
        widening.polygon([
            (from, self.last_row_end()),
            (to, self.last_row_end()),
            (self.canvas.width - 2.0 * MARGIN, panel_top),
            (2.0 * MARGIN, panel_top),
        ]);
        [
            Node::from(frames).stroke(theme.ink, 1.3),
            Node::from(widening).fill(theme.line).tinted(0.45),
        ]
    }
}

impl<'a> CloseUp<'a> {
    fn new(step_state: &'a StepState, subject: &Subject, top: f64, canvas: Canvas) -> Self {
        let (train, members) = (step_state.train(), subject.members());
        let mut nearby = step_state.highlights.lit.clone();
        nearby.extend(step_state.open_members());
        let height = canvas.height - MARGIN - top;
        let font_size = (height / 10.0).min(canvas.width / 27.0).within(10.0, 26.0);
        let room = height - 3.3 * font_size;
        let row_height = room / members.len().max(3) as f64;
        let mut close_up = Self {
            step_state,
            train,
            styles: step_state.styles().with_distinct_colours(&members, &nearby),
            canvas,
            columns: Columns::default(),
            rows_top: top + 1.5 * font_size + (room - row_height * members.len() as f64) / 2.0,
            row_height,
            font_size,
            right: canvas.width - 2.0 * MARGIN - 0.7 * font_size,
            members,
        };
        close_up.right -= close_up.remarks_width(subject);
        let members = close_up.members.iter().copied();
        let chip = widest_chip(&close_up.styles, members, close_up.car_height());
        let left = close_up.chip_left() + chip + 0.8 * font_size;
        // A column must hold its car's label and its car's number.
        let widest_number = text_width(&train.car_count().to_string(), 0.8 * font_size);
        let least_pitch = (0.6 * chip).max(widest_number) + 10.0;
        let pitches = least_pitch..1.6 * chip;
        close_up.columns = Columns::new(train, subject, left..close_up.right, pitches);
        close_up
    }

    fn chip_left(&self) -> f64 {
        MARGIN + 1.6 * self.font_size
    }

    fn car_height(&self) -> f64 {
        (0.66 * self.row_height).min(2.4 * self.font_size)
    }

    fn car_width(&self) -> f64 {
        (self.columns.pitch - 3.0).min(1.5 * self.car_height())
    }

    fn y(&self, destination: Destination) -> f64 {
        let row = self.members.iter().position(|&k| k == destination);
        self.rows_top + (row.unwrap_or(0) as f64 + 0.5) * self.row_height
    }

    fn centre_of(&self, car: Car) -> Point {
        (self.columns.x(car), self.y(self.train.destination_of(car)))
    }

    fn rows_bottom(&self) -> f64 {
        self.rows_top + self.members.len() as f64 * self.row_height
    }

    fn car_badge(&self, canvas: Canvas, car: Car, y: f64) -> Node {
        let (k, size) = (
            self.train.destination_of(car),
            (self.car_width(), self.car_height()),
        );
        canvas.badge(&self.styles, k, (self.columns.x(car), y), size, 3.0)
    }

    fn car_numbers(&self) -> Node {
        let size = 0.8 * self.font_size;
        let y = self.rows_top - 0.7 * size;
        let number = |&car: &Car| {
            self.canvas
                .caption((self.columns.x(car), y), size, &car.to_string())
        };
        let heading = msg!(heading_car).to_string();
        let heading = self.canvas.caption((self.chip_left(), y), size, &heading);
        Node::group(
            self.columns
                .cars
                .iter()
                .map(number)
                .chain([heading.left_aligned()]),
        )
    }

    /// Draws a destination's role, its chip and its bar. A car without a column is a thin mark.
    fn row(&self, destination: Destination, role: Option<&str>) -> Node {
        let (canvas, y, height) = (self.canvas, self.y(destination), self.car_height());
        let colour = colours(&self.styles, destination).0;
        let chip_width = widest_chip(&self.styles, self.members.iter().copied(), height);
        let chip_at = (self.chip_left() + chip_width / 2.0, y);
        let from = self.columns.x(self.train.first(destination));
        let to = self.columns.x(self.train.last(destination));
        let leader = Node::line(chip_at, (from, y)).stroke(canvas.theme.line, 1.2);
        let bar = Node::rect(from, y - 0.17 * height, to - from, 0.34 * height);
        let role_at = (MARGIN + 0.85 * self.font_size, y);
        let role = role.map(|role| canvas.heading(role_at, 1.2 * self.font_size, role).italic());

        let (mut marks, mut badges, mut covered_to) = (Path::default(), Vec::new(), f64::MIN);
        for &car in self.train.cars_of(destination) {
            let x = self.columns.x(car);
            if self.columns.has(car) {
                badges.push(self.car_badge(canvas, car, y));
            } else if x > covered_to {
                marks.rect(x - 1.0, y - 0.35 * height, 2.0, 0.7 * height);
                covered_to = x + 2.0;
            }
        }
        Node::group([
            leader.dotted(1.6),
            Node::group(role),
            canvas.badge(
                &self.styles,
                destination,
                chip_at,
                (chip_width, height),
                height / 2.0,
            ),
            bar.fill(colour).stroke(canvas.theme.line, 0.6),
            Node::from(marks).fill(colour).stroke(canvas.theme.ink, 0.4),
            Node::group(badges),
        ])
    }

    fn note(&self, note: &Note) -> Node {
        let (text, width) = (note.text.to_string(), self.canvas.width);
        let size = size_to_fit(&text, width - 5.0 * MARGIN, 1.1 * self.font_size);
        let at = (
            width / 2.0,
            self.canvas.height - MARGIN - 0.95 * self.font_size,
        );
        Node::text(at, size, &text).fill(note.colour).bold()
    }
}

#[cfg(test)]
mod tests;
