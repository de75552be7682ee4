//! A bar from each destination's first car to its last, or two if it is split.

use super::{DETAILED, Diagram};
use crate::model::{Car, Destination};
use crate::scene::marks::{Specks, chip_width, label_size};
use crate::scene::svg::{Node, Path};
use crate::scene::theme::colours;

/// Among rows too thin to draw in full, this many lit ones still are.
const MOST_SINGLED_OUT: usize = 5;

impl Diagram<'_> {
    pub(super) fn is_singled_out(&self, destination: Destination) -> bool {
        let lit = &self.step_state.highlights.lit;
        self.canvas.focus == Some(destination)
            || (lit.len() <= MOST_SINGLED_OUT && lit.contains(&destination))
    }

    pub(super) fn bars(&self) -> Node {
        let (mut specks, mut joins, mut bars) = (Specks::new(self.styles), Vec::new(), Vec::new());
        let (stride, visible) = (self.rows.axis.stride(1.5), self.cars.visible());
        let (is_detailed, row) = (self.rows.axis.pitch >= DETAILED, self.row_height());
        for destination in self.train.destinations() {
            let cut = self
                .rows
                .cut(destination)
                .or(self.earlier_rows.cut(destination));
            let (early, late) = self
                .train
                .cars_around(destination, cut.unwrap_or(self.train.last(destination)));
            for cars in [early, late].into_iter().filter(|cars| !cars.is_empty()) {
                let (first, last) = (cars[0], cars[cars.len() - 1]);
                let is_in_view = (self.top - row..self.bottom + row).contains(&self.y(first))
                    && first.index() < visible.end
                    && last.index() >= visible.start;
                if is_in_view && (is_detailed || self.is_singled_out(destination)) {
                    bars.push(self.bar(destination, cars));
                } else if is_in_view && self.rows.row(self.train, first).is_multiple_of(stride) {
                    let height = row * stride as f64 * 0.8;
                    let (from, to) = (
                        self.cars.start(first.index()),
                        self.cars.start(last.number()),
                    );
                    let path = specks.path(destination, self.emphasis.of(destination));
                    path.rect(
                        from,
                        self.y(first) - height / 2.0,
                        (to - from).max(1.0),
                        height,
                    );
                }
            }
            if let (Some(&start), Some(&end), true) = (early.first(), late.last(), is_detailed) {
                let is_parted = self.y(start) > self.y(end) && self.is_in_rows(self.y(end));
                joins.extend(is_parted.then(|| self.join(destination, end, start)));
            }
        }
        Node::group([specks.into_node(), Node::group(joins), Node::group(bars)])
    }

    /// On to the end of one track, and back between the rows to the start of the next. Nothing may stand on it.
    fn join(&self, destination: Destination, end: Car, start: Car) -> Node {
        let (from, to) = ((self.x(end), self.y(end)), (self.x(start), self.y(start)));
        let between = f64::midpoint(from.1, to.1);
        let (right, left) = (self.right + 4.0, self.left - 2.0);
        let way = [
            from,
            (right, from.1),
            (right, between),
            (left, between),
            (left, to.1),
            to,
        ];
        let line = Node::from(Path::through(way));
        line.stroke(self.canvas.theme.ink, 1.4)
            .dashed(4.0, 3.0)
            .tinted(self.emphasis.of(destination))
    }

    fn bar(&self, destination: Destination, cars: &[Car]) -> Node {
        let (theme, fill) = (self.canvas.theme, colours(self.styles, destination).0);
        let (width, height, y) = (self.car_width(), self.bar_height(), self.y(cars[0]));
        let (from, to) = (
            self.x(cars[0]).max(-10.0),
            self.x(cars[cars.len() - 1]).min(self.canvas.width + 10.0),
        );
        let thickness = (height * 0.4).min(10.0);
        let strength = self.emphasis.of(destination);
        let mut parts = vec![
            Node::rect(from, y - height / 2.0, to - from, height)
                .fill(theme.paper)
                .with("fill-opacity", "0"),
            Node::rect(from, y - thickness / 2.0, to - from, thickness)
                .fill(fill)
                .stroke(theme.line, 0.6)
                .tinted(strength),
        ];
        let in_view = cars
            .iter()
            .copied()
            .filter(|car| self.cars.visible().contains(&car.index()));
        let has_labels = self.cars.pitch >= DETAILED
            && self.row_height() >= DETAILED
            && label_size(self.styles.label(destination), (width, height), 2.5).is_some();
        if has_labels {
            parts.extend(in_view.map(|car| self.car(car, y, height)));
        } else {
            let (mut marks, mut reach) = (Path::default(), f64::MIN);
            for x in in_view.map(|car| self.x(car)) {
                if x > reach {
                    marks.rect(
                        x - width.max(2.0) / 2.0,
                        y - height / 2.0,
                        width.max(2.0),
                        height,
                    );
                    reach = x + 2.0;
                }
            }
            parts.push(
                Node::from(marks)
                    .fill(fill)
                    .stroke(theme.ink, 0.4)
                    .tinted(strength),
            );
        }
        // By track, the rows no longer say whose bar this is.
        let (chip, start) = (
            chip_width(self.styles, destination, height),
            from.max(self.left) - width / 2.0,
        );
        if self.rows.is_grouped && !has_labels && height >= 10.0 && chip <= to - start + width / 2.0
        {
            parts.push(self.canvas_for(destination).chip(
                self.styles,
                destination,
                (start + chip / 2.0, y),
                height,
            ));
        }
        Node::group(parts).of(destination)
    }
}
