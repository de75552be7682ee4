//! The cars beside the table of routes: each run's on its left, and those on the lead below it.

use super::{Row, Table};
use crate::model::{Car, blocks};
use crate::scene::Canvas;
use crate::scene::marks::{arrow, chip_width};
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_REMARK, size_to_fit, text_width};
use crate::words::msg;

/// In a longer train, a run shows a chip per destination, not per car, and the lead is cut short.
const MOST_SINGLE_CARS: usize = 16;

pub(super) fn strip_height(canvas: Canvas) -> f64 {
    (7.0 * canvas.type_size()).min(0.36 * canvas.height)
}

impl Table<'_> {
    /// A row's number and its cars, as far as there is room. A destination may be in two runs, so its cars
    /// have their numbers.
    pub(super) fn run(&self, cars: &[Car], index: usize) -> Node {
        let (y, number) = (self.rows.middle(index), format!("{}.", index + 1));
        let (train, styles, size) = (
            self.step_state.train(),
            self.step_state.styles(),
            self.canvas.type_size(),
        );
        let has_single_cars = train.car_count() <= MOST_SINGLE_CARS;
        let shown: Vec<_> = if has_single_cars {
            cars.to_vec()
        } else {
            blocks(train, cars).map(|block| block[0]).collect()
        };
        let has_numbers_below = has_single_cars && 0.28 * self.rows.pitch >= SMALLEST_REMARK;
        let has_numbers_beside = has_single_cars && !has_numbers_below && self.rows.pitch >= 14.0;
        let number_size = (0.28 * self.rows.pitch)
            .min(0.8 * size)
            .max(SMALLEST_REMARK + 1.0);
        let beside = |car: Car| {
            if has_numbers_beside {
                text_width(&car.to_string(), number_size) + 3.0
            } else {
                0.0
            }
        };
        let tallest =
            (self.rows.pitch * if has_numbers_below { 0.56 } else { 0.84 }).min(1.7 * size);
        let length: f64 = shown
            .iter()
            .map(|&car| chip_width(styles, train.destination_of(car), 1.0) + 0.2)
            .sum();
        let title_size = (0.85 * size).min(0.7 * self.rows.pitch);
        let start = 7.0 + text_width(&number, title_size);
        let room = self.left - start - 6.0 - shown.iter().map(|&car| beside(car)).sum::<f64>();
        let height = (room / length).max(12.0).min(tallest);
        // Cars narrow to their initials before any is left out.
        let is_crowded = has_single_cars && height * length > room + 1.0;
        let widest = if is_crowded {
            (room / shown.len() as f64 - 2.0).max(12.0)
        } else {
            f64::INFINITY
        };
        let title = (!cars.is_empty()).then(|| {
            self.canvas
                .heading((4.0, y), title_size, &number)
                .left_aligned()
        });
        let (mut x, mut parts) = (start, Vec::from_iter(title));
        for car in shown {
            let k = train.destination_of(car);
            let width = chip_width(styles, k, height).min(widest);
            if x + width + beside(car) > self.left - 4.0 {
                parts.push(
                    self.canvas
                        .caption((x, y), height * 0.6, "…")
                        .left_aligned(),
                );
                break;
            }
            let at = (
                x + width / 2.0,
                if has_numbers_below {
                    y - 0.45 * number_size
                } else {
                    y
                },
            );
            parts.push(
                self.canvas
                    .badge(styles, k, at, (width, height), height / 6.0),
            );
            let below =
                has_numbers_below.then_some((at.0, at.1 + height / 2.0 + 0.7 * number_size));
            let place = below.or(has_numbers_beside.then(|| (x + width + beside(car) / 2.0, y)));
            parts.extend(place.map(|at| self.canvas.caption(at, number_size, &car.to_string())));
            if has_single_cars && self.step_state.highlights.car == Some(car) {
                parts.push(
                    Node::centred_rect(at, width + 3.0, height + 3.0)
                        .rounded(4.0)
                        .stroke(self.canvas.theme.ink, 2.5),
                );
            }
            x += width + beside(car) + 2.0;
        }
        Node::group(parts)
    }

    /// The cars on the lead, each above the track of its next disc.
    pub(super) fn next_tracks(&self, rows: &[Row<'_>]) -> Node {
        let (train, styles, canvas) = (
            self.step_state.train(),
            self.step_state.styles(),
            self.canvas,
        );
        let lead: Vec<_> = self
            .step_state
            .shunting
            .position
            .lead
            .iter()
            .copied()
            .take(MOST_SINGLE_CARS)
            .collect();
        let (top, line) = (
            self.rows.end().min(canvas.height - strip_height(canvas)),
            strip_height(canvas) / 7.0,
        );
        let pitch = ((canvas.width - 12.0) / lead.len() as f64).min(4.0 * line);
        let heading = match self.done {
            0 => msg!(routes_next_tracks),
            pull => msg!(
                routes_next_tracks_after,
                pull,
                track = self.pulls[pull - 1].track()
            ),
        }
        .to_string();
        let size = size_to_fit(&heading, canvas.width - 12.0, line);
        let mut parts = vec![
            canvas
                .heading((6.0, top + line), size, &heading)
                .left_aligned(),
        ];
        for (place, car) in lead.into_iter().enumerate() {
            let Some(next) = rows
                .iter()
                .find(|row| row.has(car))
                .and_then(|row| row.next_pull(self.done))
            else {
                continue;
            };
            let x = 6.0 + (place as f64 + 0.5) * pitch;
            parts.extend([
                canvas.caption((x, top + 2.2 * line), 0.8 * line, &car.to_string()),
                canvas.badge(
                    styles,
                    train.destination_of(car),
                    (x, top + 3.5 * line),
                    (pitch - 2.0, 1.6 * line),
                    3.0,
                ),
                arrow(
                    &[(x, top + 4.4 * line), (x, top + 5.3 * line)],
                    canvas.theme.ink,
                    1.5,
                ),
                canvas.heading(
                    (x, top + 6.1 * line),
                    1.3 * line,
                    &self.pulls[next].track().to_string(),
                ),
            ]);
        }
        Node::group(parts)
    }
}
