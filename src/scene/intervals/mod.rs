//! The interval picture: the train along the top, and below it a row per destination, track or lap.

mod bars;
mod laps;
mod ledger;
mod margins;
mod overlays;
mod rows;
mod trial;
mod walks;
mod window;

use self::rows::Rows;
use super::canvas::Axis;
use super::marks::Emphasis;
use super::svg::Node;
use super::{Canvas, Form, Grip, Scene, between, eased};
use crate::model::{Car, Destination, Train};
use crate::scene::Within;
use crate::story::{DestinationStyles, Illustration, MethodState, StepState};
use crate::words::Message;

/// Rows and cars smaller than this are drawn as specks.
const DETAILED: f64 = 7.0;

struct Diagram<'a> {
    step_state: &'a StepState,
    train: &'a Train,
    styles: &'a DestinationStyles,
    canvas: Canvas,
    form: Form,
    emphasis: Emphasis,
    cars: Axis,
    rows: Rows,
    earlier_rows: Rows,
    progress: f64,
    /// The edges of the area that scrolls.
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    car_height: f64,
}

/// What a form puts into the picture, layer by layer.
#[derive(Default)]
struct Layers {
    under: Vec<Node>,
    rows: Vec<Node>,
    over: Vec<Node>,
    /// On top of the margins, which hide what has scrolled out.
    margins: Vec<Node>,
    note: Option<Note>,
}

/// A line at the foot, under what it speaks of.
struct Note {
    x: f64,
    text: Message,
    colour: &'static str,
}

impl Layers {
    fn note(&mut self, x: f64, text: Message, colour: &'static str) {
        self.note = Some(Note { x, text, colour });
    }
}

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let (step_state, form) = (
        scene.step_state,
        scene
            .switches
            .form_at(scene.step_state, scene.step_state.step),
    );
    // The reader may have switched from the laps, and then there is nothing to draw walks on.
    let illustration = step_state
        .highlights
        .illustration
        .as_ref()
        .filter(|illustration| {
            form == Form::Laps || !matches!(illustration, Illustration::Walks(_))
        });
    let diagram = Diagram::new(scene, canvas, illustration);
    let mut layers = match (illustration, diagram.form) {
        (Some(Illustration::Ledger(weights)), _) => diagram.ledger(weights),
        (Some(Illustration::Walks(walks)), _) => diagram.walks(walks),
        (Some(Illustration::LastLap), Form::Laps) => diagram.without_last_lap(),
        (Some(Illustration::GoneBy(cars)), Form::Laps) => diagram.gone_by(cars),
        (_, Form::Laps) => diagram.laps(step_state.run.plan.tracks()),
        _ => Layers {
            rows: vec![diagram.bars()],
            ..diagram.step_overlay()
        },
    };
    if let Some(text) = scene.step_state.highlights.note.clone() {
        let x = layers.note.as_ref().map_or(canvas.width / 2.0, |own| own.x);
        layers.note(x, text, canvas.theme.ink);
    }
    let note = layers
        .note
        .map(|Note { x, text, colour }| canvas.footnote(x, &text, colour));
    let paper = |x, y, width, height| Node::rect(x, y, width, height).fill(canvas.theme.paper);
    vec![
        diagram.stripes(),
        Node::group(layers.under),
        Node::group(layers.rows),
        Node::group(layers.over),
        paper(0.0, 0.0, diagram.left - 3.0, canvas.height),
        paper(0.0, 0.0, canvas.width, diagram.top - 5.0),
        paper(0.0, diagram.bottom + 1.0, canvas.width, canvas.height),
        diagram.row_headings(),
        diagram.train_strip(),
        Node::group(layers.margins.into_iter().chain(note)),
    ]
}

impl<'a> Diagram<'a> {
    fn new(
        Scene {
            step_state,
            time,
            switches,
        }: Scene<'a>,
        canvas: Canvas,
        illustration: Option<&Illustration>,
    ) -> Self {
        let is_ledger = matches!(illustration, Some(Illustration::Ledger(_)));
        let walks = if let Some(Illustration::Walks(walks)) = illustration {
            Some(walks)
        } else {
            None
        };
        let (train, size) = (step_state.train(), canvas.type_size());
        let form_at = |step| {
            if is_ledger {
                Form::ByDestination
            } else {
                switches.form_at(step_state, step)
            }
        };
        let form = form_at(step_state.step);
        let left = margins::width(step_state, canvas);
        // The ledger has a column for the joint, a line for the weights and two columns of figures.
        let (inset, weights_line, outset) = match form {
            _ if is_ledger => (2.0 * size, 1.5 * size, 6.0 * size),
            _ if walks.is_some() => (size, 0.0, walks::figures_width(canvas)),
            Form::Laps => (size, 0.0, 1.5 * size),
            _ => (0.0, 0.0, 1.9 * size),
        };
        let right = canvas.width - outset;
        let cars = canvas.across(left + inset..right, train.car_count(), 120.0);
        let car_height = (cars.pitch * 0.6).within(18.0, (canvas.height / 9.0).within(18.0, 44.0));
        let (top, bottom) = (
            margins::numbers_height(canvas) + car_height + 8.0 + weights_line,
            canvas.height - 1.4 * size - 3.0,
        );
        let laps = walks
            .map_or(0, |walks| walks.laps(train).len())
            .max(step_state.run.plan.track_count());
        let bottom = if walks.is_some() {
            walks::laps_bottom(train, laps, canvas, top..bottom)
        } else {
            bottom
        };
        let rows = |method_state: &MethodState, step| match form_at(step) {
            Form::Laps => Rows::of_laps(laps, canvas, top..bottom),
            form => Rows::new(
                train,
                method_state,
                form == Form::ByTrack,
                canvas,
                top..bottom,
            ),
        };
        let now = rows(&step_state.method_state, step_state.step);
        let earlier_rows = if time < 1.0 && form_at(step_state.step.saturating_sub(1)) != Form::Laps
        {
            rows(&step_state.before, step_state.step.saturating_sub(1))
        } else {
            now.clone()
        };
        Self {
            step_state,
            train,
            styles: step_state.styles(),
            canvas,
            form,
            emphasis: canvas.emphasis(train, &step_state.highlights.lit),
            cars,
            rows: now,
            earlier_rows,
            progress: eased(time),
            left,
            right,
            top,
            bottom,
            car_height,
        }
    }

    fn canvas_for(&self, destination: Destination) -> Canvas {
        self.canvas.at_strength(self.emphasis.of(destination))
    }

    /// A car as a badge. `data-place` lets the page tell which the reader takes hold of.
    fn car(&self, car: Car, y: f64, height: f64) -> Node {
        let destination = self.train.destination_of(car);
        let badge = self.canvas_for(destination).badge(
            self.styles,
            destination,
            (self.x(car), y),
            (self.car_width(), height),
            2.5,
        );
        if self.canvas.grip == Grip::Fixed {
            badge
        } else {
            badge.with("data-place", car.index().to_string())
        }
    }

    fn x(&self, car: Car) -> f64 {
        self.cars.middle(car.index())
    }

    /// The middle of the row that `car` is drawn in.
    fn y(&self, car: Car) -> f64 {
        between(
            self.earlier_rows.middle(self.train, car),
            self.rows.middle(self.train, car),
            self.progress,
        )
    }

    fn row_height(&self) -> f64 {
        between(
            self.earlier_rows.axis.pitch,
            self.rows.axis.pitch,
            self.progress,
        )
    }

    fn bar_height(&self) -> f64 {
        let row = self.row_height();
        if row < DETAILED {
            9.0
        } else {
            (row * 0.86).min(self.car_height.max(20.0) + 4.0)
        }
    }

    fn car_width(&self) -> f64 {
        (self.cars.pitch * 0.94).min(self.cars.pitch * 0.5 + 26.0)
    }

    fn last_row_end(&self) -> f64 {
        self.rows.axis.start(self.rows.count).min(self.bottom)
    }

    fn is_in_rows(&self, y: f64) -> bool {
        (self.top..self.bottom).contains(&y)
    }

    /// A band down all rows.
    fn column(&self, x: f64, width: f64) -> Node {
        Node::rect(
            x - width / 2.0,
            self.top,
            width,
            self.last_row_end() - self.top,
        )
        .fill(self.canvas.theme.marker)
    }

    fn stripes(&self) -> Node {
        let axis = self.rows.axis;
        let striped = axis
            .visible()
            .filter(|row| row % 2 == 0 && axis.pitch >= DETAILED);
        Node::group(
            striped
                .map(|row| Node::rect(self.left, axis.start(row), self.canvas.width, axis.pitch)),
        )
        .fill(self.canvas.theme.wash)
        .tinted(0.55)
    }
}
