//! Draws the cars around the table of routes: each run's cars left of its row, and the cars on the
//! lead below the table.

use super::RouteTable;
use super::rows::{RouteRow, next_pull_of};
use crate::model::{Car, blocks};
use crate::scene::Canvas;
use crate::scene::marks::{arrow, chip_width};
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_REMARK, size_to_fit, text_width};
use crate::words::msg;

/// In a longer train, a run shows a chip per destination instead of one per car, and only this many
/// cars of the lead are shown.
const MOST_SINGLE_CARS: usize = 16;
/// Chips shrink to this height and this width, and after that the last ones are left out.
const SMALLEST_CHIP: f64 = 12.0;
/// In a thinner row, the cars have no numbers.
const THINNEST_ROW_WITH_NUMBERS: f64 = 14.0;
/// The height of the strip that `next_tracks` draws, in lines of text.
const NEXT_TRACKS_LINES: f64 = 7.0;

pub(super) fn next_tracks_height(canvas: Canvas) -> f64 {
    (NEXT_TRACKS_LINES * canvas.font_size()).min(0.36 * canvas.height)
}

/// Where a car's number stands. A destination can be in two runs, and the numbers show which of its
/// cars are in which.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NumberPlace {
    Below,
    Beside,
    Nowhere,
}

impl RouteTable<'_> {
    fn has_single_cars(&self) -> bool {
        self.step_state.train().car_count() <= MOST_SINGLE_CARS
    }

    fn number_place(&self) -> NumberPlace {
        if !self.has_single_cars() || self.rows.pitch < THINNEST_ROW_WITH_NUMBERS {
            NumberPlace::Nowhere
        } else if self.room_below_chip() >= SMALLEST_REMARK {
            NumberPlace::Below
        } else {
            NumberPlace::Beside
        }
    }

    fn room_below_chip(&self) -> f64 {
        0.28 * self.rows.pitch
    }

    fn number_size(&self) -> f64 {
        let size = self.room_below_chip().min(0.8 * self.canvas.font_size());
        size.max(SMALLEST_REMARK + 1.0)
    }

    /// Returns the room that a car's number takes beside its chip.
    fn number_width(&self, car: Car) -> f64 {
        match self.number_place() {
            NumberPlace::Beside => text_width(&car.to_string(), self.number_size()) + 3.0,
            NumberPlace::Below | NumberPlace::Nowhere => 0.0,
        }
    }

    /// Returns the height and the greatest width at which the chips of `cars` fit between `start`
    /// and the table.
    fn chip_size(&self, cars: &[Car], start: f64) -> (f64, f64) {
        let (train, styles) = (self.step_state.train(), self.step_state.styles());
        let numbers_width: f64 = cars.iter().map(|&car| self.number_width(car)).sum();
        let room = self.left - start - 6.0 - numbers_width;
        let width_per_height = |&car| chip_width(styles, train.destination_of(car), 1.0) + 0.2;
        let length_per_height: f64 = cars.iter().map(width_per_height).sum();
        let row_share = if self.number_place() == NumberPlace::Below {
            0.56
        } else {
            0.84
        };
        let tallest = (self.rows.pitch * row_share).min(1.7 * self.canvas.font_size());
        let height = (room / length_per_height).max(SMALLEST_CHIP).min(tallest);
        // Single cars narrow to their initials before any of them is left out.
        let is_crowded = self.has_single_cars() && height * length_per_height > room + 1.0;
        if is_crowded {
            (height, (room / cars.len() as f64 - 2.0).max(SMALLEST_CHIP))
        } else {
            (height, f64::INFINITY)
        }
    }

    /// Draws the number of the run in row `index`, and as many of its cars as fit.
    pub(super) fn run(&self, cars: &[Car], index: usize) -> Node {
        if cars.is_empty() {
            return Node::empty();
        }
        let (canvas, y) = (self.canvas, self.rows.middle(index));
        let (train, styles) = (self.step_state.train(), self.step_state.styles());
        let title = format!("{}.", index + 1);
        let title_size = (0.85 * canvas.font_size()).min(0.7 * self.rows.pitch);
        let mut parts = vec![canvas.heading((4.0, y), title_size, &title).left_aligned()];

        let shown: Vec<_> = if self.has_single_cars() {
            cars.to_vec()
        } else {
            blocks(train, cars).map(|block| block[0]).collect()
        };
        let mut x = 7.0 + text_width(&title, title_size);
        let (height, widest) = self.chip_size(&shown, x);
        let (number_place, number_size) = (self.number_place(), self.number_size());
        let chip_y = if number_place == NumberPlace::Below {
            y - 0.45 * number_size
        } else {
            y
        };
        for car in shown {
            let k = train.destination_of(car);
            let width = chip_width(styles, k, height).min(widest);
            let number_width = self.number_width(car);
            if x + width + number_width > self.left - 4.0 {
                parts.push(canvas.caption((x, y), height * 0.6, "…").left_aligned());
                break;
            }
            let at = (x + width / 2.0, chip_y);
            parts.push(canvas.badge(styles, k, at, (width, height), height / 6.0));
            let number_at = match number_place {
                NumberPlace::Below => Some((at.0, chip_y + height / 2.0 + 0.7 * number_size)),
                NumberPlace::Beside => Some((x + width + number_width / 2.0, y)),
                NumberPlace::Nowhere => None,
            };
            parts.extend(number_at.map(|at| canvas.caption(at, number_size, &car.to_string())));
            if self.has_single_cars() && self.step_state.highlights.car == Some(car) {
                let frame = Node::centred_rect(at, width + 3.0, height + 3.0).rounded(4.0);
                parts.push(frame.stroke(canvas.theme.ink, 2.5));
            }
            x += width + number_width + 2.0;
        }
        Node::group(parts)
    }

    /// Draws the cars on the lead below the table. Under each car stands the track that it takes
    /// next, which is the track of its run's next pull.
    pub(super) fn next_tracks(&self, rows: &[RouteRow<'_>]) -> Node {
        let (train, styles) = (self.step_state.train(), self.step_state.styles());
        let (canvas, height) = (self.canvas, next_tracks_height(self.canvas));
        let top = self.rows.end().min(canvas.height - height);
        let line = height / NEXT_TRACKS_LINES;
        let y = |lines: f64| top + lines * line;

        let heading = match self.pulls_done {
            0 => msg!(routes_next_tracks),
            pull => msg!(
                routes_next_tracks_after,
                pull,
                track = self.pulls[pull - 1].track()
            ),
        };
        let heading = heading.to_string();
        let size = size_to_fit(&heading, canvas.width - 12.0, line);
        let mut parts = vec![canvas.heading((6.0, y(1.0)), size, &heading).left_aligned()];

        let lead = self
            .step_state
            .shunting
            .position
            .lead
            .iter()
            .take(MOST_SINGLE_CARS);
        let pitch = ((canvas.width - 12.0) / lead.len() as f64).min(4.0 * line);
        for (place, &car) in lead.enumerate() {
            let Some(pull) = next_pull_of(rows, car, self.pulls_done) else {
                continue;
            };
            let (k, track) = (train.destination_of(car), self.pulls[pull].track());
            let x = 6.0 + (place as f64 + 0.5) * pitch;
            parts.extend([
                canvas.caption((x, y(2.2)), 0.8 * line, &car.to_string()),
                canvas.badge(styles, k, (x, y(3.5)), (pitch - 2.0, 1.6 * line), 3.0),
                arrow(&[(x, y(4.4)), (x, y(5.3))], canvas.theme.ink, 1.5),
                canvas.heading((x, y(6.1)), 1.3 * line, &track.to_string()),
            ]);
        }
        Node::group(parts)
    }
}
