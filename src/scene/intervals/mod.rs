//! The interval picture: the train along the top, and below it a row per destination, track or lap.
//!
//! `Diagram` holds the geometry, and each of the other files adds one part to it:
//! - `rows` decides which row a car is in, and `margins` draws the train and the row headings.
//! - `bars` fills the rows, and `overlays`, `pool`, `triple` and `tried_chain` add a step's reason.
//! - `laps`, `walks` and `weight_table` fill the rows in place of the bars.
//! - `close_up` shows the step's decision again below the rows, if they are too small for it.

mod bars;
mod close_up;
mod laps;
mod margins;
mod overlays;
mod pool;
mod rows;
mod tried_chain;
mod triple;
mod walk_figures;
mod walks;
mod weight_table;

use self::close_up::Subject;
use self::rows::Rows;
use super::canvas::Axis;
use super::marks::Emphasis;
use super::svg::{Node, Point};
use super::{Canvas, Grip, IntervalForm, Scene, Within, between, eased};
use crate::model::{Car, Destination, Train};
use crate::story::{DestinationStyles, Illustration, MethodState, StepState};
use crate::words::Message;

/// Rows and cars with a smaller pitch have no room for a label, and are drawn as specks.
const SMALLEST_DETAILED: f64 = 7.0;
const WIDEST_CAR: f64 = 120.0;
/// The radius of the corners of a car's badge.
const CAR_CORNER: f64 = 2.5;
/// The radius of the corners of a frame round a car or a row.
const FRAME_CORNER: f64 = 5.0;

/// The geometry of the picture at one instant.
struct Diagram<'a> {
    step_state: &'a StepState,
    train: &'a Train,
    styles: &'a DestinationStyles,
    canvas: Canvas,
    form: IntervalForm,
    emphasis: Emphasis,
    /// A column for each car.
    cars: Axis,
    rows: Rows,
    /// The rows of the step before. The bars slide from there to `rows`.
    earlier_rows: Rows,
    /// How far the bars have slid, from 0 to 1.
    progress: f64,
    /// The left edge of the area that scrolls. The next three fields are its other edges.
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    /// The height of the cars of the train along the top.
    car_height: f64,
}

/// The parts of the picture that depend on the form and the step, from bottom to top.
#[derive(Default)]
struct Layers {
    under: Vec<Node>,
    rows: Vec<Node>,
    over: Vec<Node>,
    /// The parts that are drawn on top of the margins. The margins hide the three lower layers.
    margins: Vec<Node>,
    note: Option<Note>,
}

/// The footnote. It stands at `x`, under the part of the picture that it is about.
struct Note {
    x: f64,
    text: Message,
    colour: &'static str,
}

impl Layers {
    /// Sets the footnote, in place of any earlier one.
    fn note(&mut self, x: f64, text: Message, colour: &'static str) {
        self.note = Some(Note { x, text, colour });
    }
}

/// The room that a form or an illustration needs around the rows, besides the usual margins.
struct Padding {
    left: f64,
    top: f64,
    right: f64,
}

impl Padding {
    fn new(
        form: IntervalForm,
        illustration: Option<&Illustration>,
        train: &Train,
        canvas: Canvas,
    ) -> Self {
        let size = canvas.font_size();
        let (left, top, right) = match (illustration, form) {
            // The table has a column for the joint, a line of weights and two columns of figures.
            (Some(Illustration::WeightTable(_)), _) => (2.0 * size, 1.5 * size, 6.0 * size),
            (Some(Illustration::Walks(walks)), _) => (
                size,
                0.0,
                walk_figures::FigureColumns::new(walks, train, canvas).width(),
            ),
            // The line of the laps turns round at both sides.
            (_, IntervalForm::Laps) => (size, 0.0, 1.5 * size),
            // The pseudochains' names stand on the right.
            _ => (0.0, 0.0, 1.9 * margins::heading_size(canvas)),
        };
        Self { left, top, right }
    }
}

/// Returns the y at which rows must end to leave room for the footnote.
fn footnote_top(canvas: Canvas) -> f64 {
    canvas.height - 1.4 * canvas.font_size() - 3.0
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let step_state = scene.step_state;
    let form = scene.switches.form_at(step_state, step_state.step);
    let illustration = match &step_state.highlights.illustration {
        // Walks are drawn on the laps, so they are left out if the reader has chosen another form.
        Some(Illustration::Walks(_)) if form != IntervalForm::Laps => None,
        other => other.as_ref(),
    };
    let mut diagram = Diagram::new(scene, canvas, illustration, footnote_top(canvas));
    let has_bars = illustration.is_none() && form != IntervalForm::Laps;
    let subject = Subject::of(step_state).filter(|_| has_bars);
    let close_up = subject.zip(close_up::panel_top(&diagram));
    if let Some((_, top)) = close_up {
        diagram = Diagram::new(scene, canvas, illustration, top - close_up::GAP);
    }
    let mut layers = match (illustration, diagram.form) {
        (Some(Illustration::WeightTable(weights)), _) => diagram.weight_table(weights),
        (Some(Illustration::Walks(walks)), _) => diagram.walks(walks),
        (Some(Illustration::LastLap), IntervalForm::Laps) => diagram.without_last_lap(),
        (Some(Illustration::GoneBy(cars)), IntervalForm::Laps) => diagram.missed_cars(cars),
        (_, IntervalForm::Laps) => diagram.laps(step_state.run.plan.tracks()),
        _ => Layers {
            rows: vec![diagram.bars()],
            ..match illustration {
                Some(&Illustration::TiedCar(later)) => diagram.tied_car(later),
                Some(&Illustration::Completions(a, b)) => diagram.completions(a, b),
                _ => diagram.step_overlay(),
            }
        },
    };
    if let Some(text) = step_state.highlights.note.clone() {
        let x = layers.note.as_ref().map_or(canvas.width / 2.0, |own| own.x);
        layers.note(x, text, canvas.theme.ink);
    }
    if let Some((subject, top)) = close_up {
        let [frames, widening] = diagram.close_up_source(&subject, top);
        layers.over.insert(0, frames);
        let panel = close_up::draw(&diagram, &subject, top, layers.note.take());
        layers.margins.extend([widening, panel]);
    }
    let note = layers
        .note
        .map(|Note { x, text, colour }| canvas.footnote(x, &text, colour));
    // Blank margins hide whatever has scrolled out to the left, the top or the bottom.
    let blank = |x, y, width, height| {
        Node::rect(x, y, width, height)
            .fill(canvas.theme.paper)
            .backdrop()
    };
    vec![
        diagram.stripes(),
        Node::group(layers.under),
        Node::group(layers.rows),
        Node::group(layers.over),
        blank(0.0, 0.0, diagram.left - 3.0, canvas.height),
        blank(0.0, 0.0, canvas.width, diagram.top - 5.0),
        blank(0.0, diagram.bottom + 1.0, canvas.width, canvas.height),
        diagram.row_headings(),
        diagram.train_strip(),
        Node::group(layers.margins.into_iter().chain(note)),
    ]
}

impl<'a> Diagram<'a> {
    /// Lays out a diagram whose rows end at `bottom`, or above it.
    fn new(
        scene: Scene<'a>,
        canvas: Canvas,
        illustration: Option<&Illustration>,
        mut bottom: f64,
    ) -> Self {
        let step_state = scene.step_state;
        let (train, step) = (step_state.train(), step_state.step);
        let form_at = |step| match illustration {
            Some(Illustration::WeightTable(_)) => IntervalForm::ByDestination,
            _ => scene.switches.form_at(step_state, step),
        };
        let form = form_at(step);
        let padding = Padding::new(form, illustration, train, canvas);

        let left = margins::left_width(step_state, canvas);
        let right = canvas.width - padding.right;
        let cars = canvas.columns(left + padding.left..right, train.car_count(), WIDEST_CAR);
        let tallest_car = (canvas.height / 9.0).within(18.0, 44.0);
        let car_height = (cars.pitch * 0.6).within(18.0, tallest_car);

        let top = margins::numbers_height(canvas) + car_height + 8.0 + padding.top;
        let mut lap_count = step_state.run.plan.track_count();
        if let Some(Illustration::Walks(walks)) = illustration {
            // The learner's own order may take more laps than the plan.
            lap_count = lap_count.max(walks.laps(train).len());
            bottom = walks::laps_bottom(train, lap_count, canvas, top..bottom);
        }

        let rows_of = |method_state: &MethodState, form| match form {
            IntervalForm::Laps => Rows::of_laps(lap_count, canvas, top..bottom),
            _ => Rows::new(
                train,
                method_state,
                form == IntervalForm::ByTrack,
                canvas,
                top..bottom,
            ),
        };
        let rows = rows_of(&step_state.method_state, form);
        // The laps have no bars, so nothing can slide from them.
        let earlier_form = form_at(step.saturating_sub(1));
        let earlier_rows = if scene.time < 1.0 && earlier_form != IntervalForm::Laps {
            rows_of(&step_state.before, earlier_form)
        } else {
            rows.clone()
        };
        Self {
            step_state,
            train,
            styles: step_state.styles(),
            canvas,
            form,
            emphasis: canvas.emphasis(train, &step_state.highlights.lit),
            cars,
            rows,
            earlier_rows,
            progress: eased(scene.time),
            left,
            right,
            top,
            bottom,
            car_height,
        }
    }

    /// Returns the canvas on which this destination's badges have their strength.
    fn canvas_for(&self, destination: Destination) -> Canvas {
        self.canvas.at_strength(self.emphasis.of(destination))
    }

    /// Draws a car's badge in its column, at the strength that `canvas` has.
    fn car_badge(&self, canvas: Canvas, car: Car, y: f64, height: f64) -> Node {
        let destination = self.train.destination_of(car);
        let size = (self.car_width(), height);
        canvas.badge(self.styles, destination, (self.x(car), y), size, CAR_CORNER)
    }

    /// Draws a car that the reader may be allowed to move. `data-place` then tells the page which
    /// car the reader has taken hold of.
    fn movable_car(&self, car: Car, y: f64, height: f64) -> Node {
        let canvas = self.canvas_for(self.train.destination_of(car));
        let badge = self.car_badge(canvas, car, y, height);
        if self.canvas.grip == Grip::Fixed {
            badge
        } else {
            badge.with("data-place", car.index().to_string())
        }
    }

    /// Returns the middle of the car's column.
    fn x(&self, car: Car) -> f64 {
        self.cars.middle(car.index())
    }

    /// Returns the middle of the car's bar, which may be on its way from one row to another.
    fn y(&self, car: Car) -> f64 {
        between(
            self.earlier_rows.middle(self.train, car),
            self.rows.middle(self.train, car),
            self.progress,
        )
    }

    fn centre_of(&self, car: Car) -> Point {
        (self.x(car), self.y(car))
    }

    fn row_height(&self) -> f64 {
        between(
            self.earlier_rows.axis.pitch,
            self.rows.axis.pitch,
            self.progress,
        )
    }

    /// Returns the height of the cars in a bar. Among thin rows, the few bars that are drawn in
    /// full are higher than their rows.
    fn bar_height(&self) -> f64 {
        let row = self.row_height();
        if row < SMALLEST_DETAILED {
            9.0
        } else {
            (row * 0.86).min(self.car_height.max(20.0) + 4.0)
        }
    }

    fn car_width(&self) -> f64 {
        (self.cars.pitch * 0.94).min(self.cars.pitch * 0.5 + 26.0)
    }

    fn has_detailed_cars(&self) -> bool {
        self.cars.pitch >= SMALLEST_DETAILED
    }

    fn has_detailed_rows(&self) -> bool {
        self.rows.axis.pitch >= SMALLEST_DETAILED
    }

    fn last_row_end(&self) -> f64 {
        self.rows.axis.start(self.rows.count).min(self.bottom)
    }

    fn is_in_rows(&self, y: f64) -> bool {
        (self.top..self.bottom).contains(&y)
    }

    fn is_in_columns(&self, x: f64) -> bool {
        (self.left..self.right).contains(&x)
    }

    /// Returns those of `cars` whose columns are at least partly in view.
    fn in_view(&self, cars: &[Car]) -> impl Iterator<Item = Car> {
        let visible = self.cars.visible();
        cars.iter()
            .copied()
            .filter(move |car| visible.contains(&car.index()))
    }

    /// Highlights a band that runs down all rows.
    fn column_band(&self, x: f64, width: f64) -> Node {
        let height = self.last_row_end() - self.top;
        Node::rect(x - width / 2.0, self.top, width, height).fill(self.canvas.theme.marker)
    }

    /// Highlights one row.
    fn row_band(&self, row: usize) -> Node {
        self.row_rect(row)
            .fill(self.canvas.theme.marker)
            .tinted(0.6)
    }

    fn row_rect(&self, row: usize) -> Node {
        let axis = self.rows.axis;
        Node::rect(self.left, axis.start(row), self.canvas.width, axis.pitch)
    }

    /// Shades every other row, so that the eye can follow a row across the picture.
    fn stripes(&self) -> Node {
        let is_striped = |row: &usize| row.is_multiple_of(2) && self.has_detailed_rows();
        let striped = self.rows.axis.visible().filter(is_striped);
        Node::group(striped.map(|row| self.row_rect(row)))
            .fill(self.canvas.theme.wash)
            .tinted(0.55)
    }
}
