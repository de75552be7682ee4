//! The interval diagram: the train along the top, and below it a bar per destination.

mod overlays;
mod rows;

use self::rows::Rows;
use super::canvas::{Axis, Emphasis, Specks, badge_label, fitted, round_step, text_width};
use super::svg::{Node, Path};
use super::theme::colours;
use super::{Canvas, Scene, between, eased};
use crate::model::{Car, Destination, Train};
use crate::story::Still;
use crate::words::shortened;

/// Rows and cars smaller than this are drawn as specks.
const DETAILED: f64 = 7.0;
const LABEL_CHARS: usize = 14;

struct Diagram<'a> {
    still: &'a Still,
    train: &'a Train,
    canvas: Canvas,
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

pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let (still, train) = (scene.still, scene.still.train());
    let longest = train
        .destinations()
        .map(|k| text_width(&shortened(train.label(k), LABEL_CHARS), 13.0))
        .fold(0.0, f64::max);
    let proof_margin = if scene.weights.is_some() { 20.0 } else { 0.0 };
    let left = (longest + 20.0).clamp(48.0, canvas.width / 4.0);
    let right = canvas.width - 20.0 - proof_margin;
    let cars = canvas.across(left + proof_margin..right, train.car_count(), 120.0);
    let car_height = (cars.pitch * 0.6).clamp(18.0, (canvas.height / 9.0).clamp(18.0, 40.0));
    let (top, bottom) = (car_height + 25.0 + proof_margin, canvas.height - 20.0 - proof_margin / 3.0);
    let rows = |board, step| {
        Rows::new(
            train,
            board,
            scene.weights.is_none() && scene.switches.groups_at(still, step),
            canvas,
            top..bottom,
        )
    };
    let diagram = Diagram {
        still,
        train,
        canvas,
        emphasis: canvas.emphasis(train, if scene.weights.is_some() { &[] } else { &still.spotlight.lit }),
        cars,
        rows: rows(&still.board, still.step),
        earlier_rows: rows(&still.before, still.step.saturating_sub(1)),
        progress: eased(scene.time),
        left,
        right,
        top,
        bottom,
        car_height,
    };
    let overlay =
        scene.weights.map_or_else(|| diagram.step_overlay(), |weights| diagram.proof_overlay(weights));
    let paper = |x, y, width, height| Node::rect(x, y, width, height).fill(canvas.theme.paper);
    vec![
        diagram.stripes(),
        Node::group(overlay.under),
        diagram.bars(),
        Node::group(overlay.over),
        paper(0.0, 0.0, left - 3.0, canvas.height),
        diagram.row_labels(),
        paper(0.0, 0.0, canvas.width, top - 5.0),
        paper(0.0, bottom + 1.0, canvas.width, canvas.height),
        diagram.train_strip(),
        Node::group(overlay.margins),
    ]
}

impl Diagram<'_> {
    fn x(&self, car: Car) -> f64 {
        self.cars.middle(car.index())
    }

    /// The middle of the row that `car` is drawn in.
    fn y(&self, car: Car) -> f64 {
        between(self.earlier_rows.middle(self.train, car), self.rows.middle(self.train, car), self.progress)
    }

    fn row_height(&self) -> f64 {
        between(self.earlier_rows.axis.pitch, self.rows.axis.pitch, self.progress)
    }

    fn bar_height(&self) -> f64 {
        (self.row_height() * 0.86).min(self.car_height.max(20.0) + 4.0).max(if self.row_height() < DETAILED {
            9.0
        } else {
            0.0
        })
    }

    fn last_row_end(&self) -> f64 {
        self.rows.axis.start(self.rows.count).min(self.bottom)
    }

    fn stripes(&self) -> Node {
        let axis = self.rows.axis;
        let striped = axis.visible().filter(|row| row % 2 == 0 && axis.pitch >= DETAILED);
        Node::group(striped.map(|row| Node::rect(self.left, axis.start(row), self.canvas.width, axis.pitch)))
            .fill(self.canvas.theme.wash)
            .opacity(0.55)
    }

    fn bars(&self) -> Node {
        let (mut specks, mut bars) = (Specks::new(), Vec::new());
        let (stride, visible) = (self.rows.axis.stride(1.5), self.cars.visible());
        let is_detailed = self.rows.axis.pitch >= DETAILED;
        for destination in self.train.destinations() {
            let is_singled_out = self.canvas.focus == Some(destination)
                || self.still.spotlight.triple.is_some_and(|t| t.members().contains(&destination));
            let cut = self
                .rows
                .cut(destination)
                .or(self.earlier_rows.cut(destination))
                .unwrap_or(self.train.last(destination));
            let (early, late) = self.train.cars_around(destination, cut);
            for cars in [early, late].into_iter().filter(|cars| !cars.is_empty()) {
                let (first, last) = (cars[0], cars[cars.len() - 1]);
                let is_in_view = (self.top - self.row_height()..self.bottom + self.row_height())
                    .contains(&self.y(first))
                    && first.index() < visible.end
                    && last.index() >= visible.start;
                if is_in_view && (is_detailed || is_singled_out) {
                    bars.push(self.bar(destination, cars));
                } else if is_in_view && self.rows.row(self.train, first).is_multiple_of(stride) {
                    let height = self.row_height() * stride as f64 * 0.8;
                    let (from, to) = (self.cars.start(first.index()), self.cars.start(last.number()));
                    specks.path(destination, self.emphasis.of(destination)).rect(
                        from,
                        self.y(first) - height / 2.0,
                        (to - from).max(1.0),
                        height,
                    );
                }
            }
            if let (Some(&from), Some(&to), true) =
                (early.last(), late.first(), is_detailed && self.rows.cut(destination).is_some())
            {
                let link = Node::line((self.x(from), self.y(from)), (self.x(to), self.y(to)))
                    .stroke(self.canvas.theme.ink, 1.2)
                    .dashed(3.0, 3.0);
                let is_in_view = (self.top..self.bottom + self.row_height()).contains(&self.y(from));
                bars.splice(..0, is_in_view.then(|| link.opacity(self.emphasis.of(destination))));
            }
        }
        Node::group(std::iter::once(specks.into_node()).chain(bars))
    }

    fn bar(&self, destination: Destination, cars: &[Car]) -> Node {
        let (theme, fill, height) = (self.canvas.theme, colours(destination).0, self.bar_height());
        let (from, to, y) = (
            self.x(cars[0]).max(-10.0),
            self.x(cars[cars.len() - 1]).min(self.canvas.width + 10.0),
            self.y(cars[0]),
        );
        let thickness = (height * 0.4).min(9.0);
        let mut parts = vec![
            Node::rect(from, y - height / 2.0, to - from, height).fill(theme.paper).with("fill-opacity", "0"),
            Node::rect(from, y - thickness / 2.0, to - from, thickness).fill(fill).stroke(theme.line, 0.6),
        ];
        let in_view = cars.iter().filter(|car| self.cars.visible().contains(&car.index()));
        let label = self.train.label(destination);
        let width = self.car_width();
        if self.cars.pitch >= DETAILED {
            parts.extend(in_view.map(|&car| {
                self.canvas.badge(self.train, destination, (self.x(car), y), (width, height), 2.5)
            }));
        } else {
            let mut marks = Path::default();
            let mut reach = f64::MIN;
            for x in in_view.map(|&car| self.x(car)) {
                if x > reach {
                    marks.rect(x - width.max(2.0) / 2.0, y - height / 2.0, width.max(2.0), height);
                    reach = x + 2.0;
                }
            }
            parts.push(Node::from(marks).fill(fill).stroke(theme.ink, 0.4));
        }
        // By track, the rows no longer say whose bar this is.
        if self.rows.is_grouped && badge_label(label, (width, height), 2.5).is_none() {
            let size = (text_width(&shortened(label, 5), 10.0) + 6.0, height);
            let start = from.max(self.left) - width / 2.0;
            parts.extend(
                (height >= 10.0 && size.0 <= to - start + width).then(|| {
                    self.canvas.badge(self.train, destination, (start + size.0 / 2.0, y), size, 2.5)
                }),
            );
        }
        Node::group(parts).of(destination).opacity(self.emphasis.of(destination))
    }

    fn car_width(&self) -> f64 {
        (self.cars.pitch * 0.94).min(self.cars.pitch * 0.5 + 24.0)
    }

    fn row_labels(&self) -> Node {
        let axis = self.rows.axis;
        let size = (axis.pitch * 0.8).clamp(10.0, 15.0);
        let label = |row: usize| {
            let at = (self.left - 7.0, axis.middle(row));
            Some(match self.rows.heading(row) {
                Ok(track) if axis.pitch >= 12.0 => {
                    self.canvas.caption(at, 11.0, format!("track {track}")).right_aligned().number("dx", 3.0)
                }
                Ok(track) => self.canvas.caption(at, size, track.to_string()).right_aligned(),
                Err(destination) => {
                    let (text, size) = fitted(
                        &shortened(self.train.label(destination), LABEL_CHARS),
                        self.left - 10.0,
                        size,
                    )?;
                    let opacity = self.emphasis.of(destination).max(0.55);
                    Node::text(at, size, text)
                        .fill(self.canvas.theme.ink)
                        .bold()
                        .right_aligned()
                        .of(destination)
                        .tinted(opacity)
                }
            })
        };
        let uncut = self.top..self.bottom - 0.35 * size;
        Node::group(axis.sampled(10.0).filter(|&row| uncut.contains(&axis.middle(row))).filter_map(label))
    }

    fn train_strip(&self) -> Node {
        let (axis, y) = (self.cars, 17.0 + self.car_height / 2.0);
        let in_view = |index: &usize| axis.middle(*index) >= self.left;
        let every = round_step(axis.stride(text_width(&self.train.car_count().to_string(), 10.0) + 9.0));
        let numbered = axis
            .visible()
            .filter(in_view)
            .filter(|index| (index + 1) % every == 0 || (*index == 0 && every > 2));
        let mut parts: Vec<_> = numbered
            .map(|index| self.canvas.caption((axis.middle(index), 9.0), 10.0, (index + 1).to_string()))
            .collect();
        parts.push(self.canvas.caption((4.0, 9.0), 10.0, "car").left_aligned());
        let mut specks = Specks::new();
        for car in axis.sampled(1.5).filter(in_view).map(Car::at) {
            let destination = self.train.destination_of(car);
            let opacity = self.emphasis.of(destination);
            if axis.pitch >= DETAILED {
                parts.push(
                    self.canvas
                        .badge(
                            self.train,
                            destination,
                            (self.x(car), y),
                            (self.car_width(), self.car_height),
                            2.5,
                        )
                        .tinted(opacity),
                );
            } else {
                specks.path(destination, opacity).rect(
                    axis.start(car.index()),
                    17.0,
                    axis.pitch * axis.stride(1.5) as f64,
                    self.car_height,
                );
            }
        }
        parts.push(specks.into_node());
        Node::group(parts)
    }
}
