//! Draws a bar from each destination's first car to its last, or two bars if it is split.

use super::{CAR_CORNER, Diagram, SMALLEST_DETAILED};
use crate::model::{Car, Destination};
use crate::scene::marks::{Specks, chip_width, label_size};
use crate::scene::svg::{Node, Path};
use crate::scene::theme::colours;

/// Lit destinations are singled out only up to this number. More would cover each other.
const MOST_SINGLED_OUT: usize = 5;
/// Thinner rows cannot be told apart, so only some of them are drawn.
const THINNEST_ROW: f64 = 1.5;
/// The least width of the mark for a car that has no label.
const NARROWEST_CAR: f64 = 2.0;
/// A lower bar has no room for a chip with its label.
const LOWEST_WITH_CHIP: f64 = 10.0;

impl Diagram<'_> {
    /// Returns whether the destination is drawn in full, even among rows that are too thin for
    /// that.
    pub(super) fn is_singled_out(&self, destination: Destination) -> bool {
        let lit = &self.step_state.highlights.lit;
        self.canvas.focus == Some(destination)
            || (lit.len() <= MOST_SINGLED_OUT && lit.contains(&destination))
    }

    pub(super) fn bars(&self) -> Node {
        let mut specks = Specks::new(self.styles);
        let (mut links, mut bars) = (Vec::new(), Vec::new());
        for destination in self.train.destinations() {
            // A bar that was in two parts at the step before stays so, since they slide separately.
            let cut = self
                .rows
                .cut(destination)
                .or(self.earlier_rows.cut(destination))
                .unwrap_or(self.train.last(destination));
            let (early, late) = self.train.cars_around(destination, cut);
            for cars in [early, late] {
                if !self.is_bar_in_view(cars) {
                    continue;
                }
                if self.has_detailed_rows() || self.is_singled_out(destination) {
                    bars.push(self.bar(destination, cars));
                } else {
                    self.add_thin_bar(destination, cars, &mut specks);
                }
            }
            if let (Some(&first), Some(&last)) = (early.first(), late.last()) {
                let is_on_two_rows = self.y(first) > self.y(last);
                if self.has_detailed_rows() && is_on_two_rows && self.is_in_rows(self.y(last)) {
                    links.push(self.link_between_parts(destination, last, first));
                }
            }
        }
        Node::group([specks.into_node(), Node::group(links), Node::group(bars)])
    }

    /// Returns whether a bar over these cars would be at least partly in view.
    fn is_bar_in_view(&self, cars: &[Car]) -> bool {
        let (Some(&first), Some(&last)) = (cars.first(), cars.last()) else {
            return false;
        };
        let (row, visible) = (self.row_height(), self.cars.visible());
        (self.top - row..self.bottom + row).contains(&self.y(first))
            && first.index() < visible.end
            && last.index() >= visible.start
    }

    /// Adds a plain rectangle over these cars, unless their row is one of those that are left out.
    fn add_thin_bar(&self, destination: Destination, cars: &[Car], specks: &mut Specks<'_>) {
        let (first, last) = (cars[0], cars[cars.len() - 1]);
        let stride = self.rows.axis.stride(THINNEST_ROW);
        if !self.rows.row(self.train, first).is_multiple_of(stride) {
            return;
        }
        let height = self.row_height() * stride as f64 * 0.8;
        let left = self.cars.start(first.index());
        let width = (self.cars.start(last.index() + 1) - left).max(1.0);
        let path = specks.path(destination, self.emphasis.of(destination));
        path.rect(left, self.y(first) - height / 2.0, width, height);
    }

    /// Draws a dashed line from a split destination's `last` car to the end of its track, and back
    /// between the rows to its `first` car on the next track. No other car may stand on this line.
    fn link_between_parts(&self, destination: Destination, last: Car, first: Car) -> Node {
        let (from, to) = (self.centre_of(last), self.centre_of(first));
        let between_rows = f64::midpoint(from.1, to.1);
        let (right, left) = (self.right + 4.0, self.left - 2.0);
        let way = [
            from,
            (right, from.1),
            (right, between_rows),
            (left, between_rows),
            (left, to.1),
            to,
        ];
        Node::from(Path::through(way))
            .stroke(self.canvas.theme.ink, 1.4)
            .dashed(4.0, 3.0)
            .tinted(self.emphasis.of(destination))
    }

    /// Draws a bar in full: a line from the first of `cars` to the last, with the cars on it.
    fn bar(&self, destination: Destination, cars: &[Car]) -> Node {
        let theme = self.canvas.theme;
        let (width, height, y) = (self.car_width(), self.bar_height(), self.y(cars[0]));
        let from = self.x(cars[0]).max(-10.0);
        let to = self.x(cars[cars.len() - 1]).min(self.canvas.width + 10.0);
        let band = |height: f64| Node::rect(from, y - height / 2.0, to - from, height);
        let pointer_target = band(height).invisible(theme.paper);
        let line = band((height * 0.4).min(10.0))
            .fill(colours(self.styles, destination).0)
            .stroke(theme.line, 0.6)
            .tinted(self.emphasis.of(destination));
        let mut parts = vec![pointer_target, line];

        let label = self.styles.label(destination);
        let has_labels = self.has_detailed_cars()
            && self.row_height() >= SMALLEST_DETAILED
            && label_size(label, (width, height), CAR_CORNER).is_some();
        if has_labels {
            parts.extend(
                self.in_view(cars)
                    .map(|car| self.movable_car(car, y, height)),
            );
        } else {
            parts.push(self.unlabelled_cars(destination, cars));
            // The heading of a track does not name the bar's destination, so a chip must do that.
            let chip = chip_width(self.styles, destination, height);
            let start = from.max(self.left) - width / 2.0;
            let chip_fits = height >= LOWEST_WITH_CHIP && chip <= to - start + width / 2.0;
            if self.rows.is_grouped && chip_fits {
                let (canvas, at) = (self.canvas_for(destination), (start + chip / 2.0, y));
                parts.push(canvas.chip(self.styles, destination, at, height));
            }
        }
        Node::group(parts).for_destination(destination)
    }

    /// Draws the cars of a bar as one path. A car that would overlap the one before it is left out.
    fn unlabelled_cars(&self, destination: Destination, cars: &[Car]) -> Node {
        let (width, height) = (self.car_width().max(NARROWEST_CAR), self.bar_height());
        let top = self.y(cars[0]) - height / 2.0;
        let mut marks = Path::default();
        let mut covered_to = f64::MIN;
        for x in self.in_view(cars).map(|car| self.x(car)) {
            if x > covered_to {
                marks.rect(x - width / 2.0, top, width, height);
                covered_to = x + NARROWEST_CAR;
            }
        }
        Node::from(marks)
            .fill(colours(self.styles, destination).0)
            .stroke(self.canvas.theme.ink, 0.4)
            .tinted(self.emphasis.of(destination))
    }
}
