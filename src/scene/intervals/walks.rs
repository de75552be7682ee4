//! A choice of least waste or of a user's rule: the laps so far, and below them a row for each walk
//! that could come next. Waste is drawn in red.
//!
//! A walk is given as a range of car indices. It may run past the end of the train, and the indices
//! beyond the end stand for the cars of the next lap.

use std::ops::Range;

use super::walk_figures::FigureColumns;
use super::{Diagram, FRAME_CORNER, Layers, footnote_top};
use crate::model::Train;
use crate::scene::canvas::Axis;
use crate::scene::marks::{FADED, arrow, chip_width};
use crate::scene::svg::{Node, Path};
use crate::scene::text::{SMALLEST_TEXT, tag_extent};
use crate::scene::theme::colours;
use crate::scene::{Canvas, Within};
use crate::solve::walk::Walk;
use crate::story::{Figures, Walks};
use crate::words::{Message, msg};

/// The height of the line of headings between the laps and the walks, in units of the font size.
const HEADINGS_HEIGHT: f64 = 1.7;
/// The height of a lap, in units of the height of a walk's row.
const LAP_HEIGHT: f64 = 1.3;
/// However many laps there are, they take at most this share of the height.
const MOST_LAPS_SHARE: f64 = 0.58;
const TALLEST_WALK_ROW: f64 = 56.0;
const TALLEST_COUNTED_ROW: f64 = 76.0;

/// Returns the number of rows that are kept for walks, at every step alike.
fn walk_row_count(train: &Train) -> usize {
    train.destination_count().clamp(2, Walks::MOST_COMPARED)
}

/// Returns the y at which the laps end. They take the top of `window`, and the walks take the rest.
pub(super) fn laps_bottom(train: &Train, laps: usize, canvas: Canvas, window: Range<f64>) -> f64 {
    let laps_height = LAP_HEIGHT * laps as f64;
    let share = laps_height / (laps_height + walk_row_count(train) as f64);
    let room = (window.end - window.start - HEADINGS_HEIGHT * canvas.font_size()).max(1.0);
    window.start + room * share.min(MOST_LAPS_SHARE)
}

/// Returns the row of the walk that has this place among those compared. While the learner picks,
/// each destination keeps its own row, so that a double click cannot pick two.
fn row_of(walks: &Walks, place: usize) -> usize {
    match walks.figures {
        Figures::Length => walks.compared[place].destination.index(),
        Figures::Need | Figures::Waste | Figures::Rule(_) => place,
    }
}

/// Returns whether two walks of one destination are compared. Their cars are then counted.
fn are_counted(walks: &Walks) -> bool {
    matches!(walks.compared[..], [one, other] if one.destination == other.destination)
}

impl Diagram<'_> {
    pub(super) fn walks(&self, walks: &Walks) -> Layers {
        let size = self.canvas.font_size();
        let mut layers = self.laps(&walks.laps(self.train));
        if walks.rule_table().is_none() {
            layers.over.extend(self.waste_on_laps(walks));
        }

        let top = self.bottom + HEADINGS_HEIGHT * size;
        let window = top..footnote_top(self.canvas);
        let rows = if are_counted(walks) {
            // The two rows take all the room, except for a line that marks the best start.
            Axis::fixed(top..window.end - 1.3 * size, 2, TALLEST_COUNTED_ROW)
        } else {
            Axis::fixed(window, walk_row_count(self.train), TALLEST_WALK_ROW)
        };
        let columns = FigureColumns::new(walks, self.train, self.canvas);
        for (place, &walk) in walks.compared.iter().enumerate() {
            let y = rows.middle(row_of(walks, place));
            let figures = columns.row(place, y, rows.pitch);
            layers
                .margins
                .push(self.walk_row(walks, walk, figures, y, rows.pitch));
        }
        if !walks.compared.is_empty() {
            layers.margins.push(columns.headings(top - 0.7 * size));
            if walks.figures != Figures::Need {
                layers
                    .margins
                    .extend(self.start_marks(walks, rows, top - 0.75 * size));
            }
        }

        layers.note = None;
        if let Some((note, colour)) = self.walks_note(walks) {
            layers.note(self.canvas.width / 2.0, note, colour);
        }
        layers
    }

    /// Returns the footnote and its colour.
    fn walks_note(&self, walks: &Walks) -> Option<(Message, &'static str)> {
        let theme = self.canvas.theme;
        match (walks.taken, &walks.figures) {
            (Some(walk), Figures::Rule(table)) => {
                let name = self.styles.label(walk.destination);
                Some((
                    msg!(
                        note_rule,
                        name,
                        formula = table.formula.as_str(),
                        is_tie = table.is_tie
                    ),
                    theme.good,
                ))
            }
            (Some(walk), _) => {
                let second = walks.compared.get(1);
                let is_tie = second.is_some_and(|second| second.waste() == walk.waste());
                let name = self.styles.label(walk.destination);
                Some((msg!(note_least_waste, name, is_tie), theme.good))
            }
            (None, Figures::Waste) => Some((msg!(note_waste), theme.ink)),
            (None, Figures::Need) => Some((msg!(note_need), theme.ink)),
            (None, Figures::Length | Figures::Rule(_)) => None,
        }
    }

    /// Marks on the laps' line what the walk that is taken has wasted.
    fn waste_on_laps(&self, walks: &Walks) -> Vec<Node> {
        let (first_lap, _) = walks.here(self.train);
        let mut lines = Vec::new();
        for wasted in walks.taken.iter().flat_map(|walk| walk.wasted(self.train)) {
            for (laps_later, cars) in self.lap_by_lap(wasted) {
                let y = self.lap_line_y(first_lap + laps_later);
                let line = Node::line((self.edge(cars.start), y), (self.edge(cars.end), y))
                    .stroke(self.canvas.theme.bad, self.stretch_width())
                    .dashed(5.0, 2.0);
                lines.push(line);
            }
        }
        lines
    }

    /// Marks where the walks start. The first ones start where the laps have got to. If another
    /// follows, it is a shortest walk, which has a start of its own.
    fn start_marks(&self, walks: &Walks, rows: Axis, tag_y: f64) -> Vec<Node> {
        let (lap, here) = walks.here(self.train);
        let start_of = |walk: &Walk| walk.passed(self.train).start;
        let compared = walks.compared.iter();
        let from_here = compared.take_while(|walk| start_of(walk) == here).count();
        let rows_crossed = from_here
            .checked_sub(1)
            .map_or(0, |last| row_of(walks, last) + 1);
        let mut marks = vec![self.here_mark(lap, here, tag_y, rows.start(rows_crossed))];
        if let Some(shortest) = walks.compared.get(from_here) {
            let row = rows.start(from_here)..rows.start(from_here + 1);
            marks.push(self.best_start_mark(start_of(shortest), row));
        }
        marks
    }

    /// Returns the left edge of the car at this index, or the margin if that is out of view.
    fn edge(&self, index: usize) -> f64 {
        self.cars.start(index).within(self.left, self.right)
    }

    /// Splits a range of cars at the end of the train. Each part comes with 0 if it is on the
    /// walk's first lap, and with 1 if it is on the next.
    fn lap_by_lap(&self, cars: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
        let count = self.train.car_count();
        let on_this_lap = cars.start..cars.end.min(count);
        let on_next_lap = cars.start.saturating_sub(count)..cars.end.saturating_sub(count);
        [on_this_lap, on_next_lap]
            .into_iter()
            .enumerate()
            .filter(|(_, cars)| !cars.is_empty())
    }

    /// Draws a box for each of these cars, so that they can be counted. Narrow cars share one box.
    fn cells(&self, cars: Range<usize>, y: f64, height: f64) -> Node {
        let mut cells = Path::default();
        for (_, cars) in self.lap_by_lap(cars) {
            let (cars_per_cell, gap) = if self.has_detailed_cars() {
                (1, 1.0)
            } else {
                (cars.len(), 0.0)
            };
            for index in cars.step_by(cars_per_cell) {
                let (from, to) = (
                    self.edge(index) + gap,
                    self.edge(index + cars_per_cell) - gap,
                );
                if from < to {
                    cells.rect(from, y - height / 2.0, to - from, height);
                }
            }
        }
        cells.into()
    }

    /// Draws one walk: its destination's chip, the cars it crosses and collects, and its figures.
    fn walk_row(&self, walks: &Walks, walk: Walk, figures: Node, y: f64, pitch: f64) -> Node {
        let (theme, k) = (self.canvas.theme, walk.destination);
        let is_taken = walks.taken == Some(walk);
        let crossed = walk.passed(self.train);
        let share_of_row = if are_counted(walks) { 0.5 } else { 0.76 };
        let height = (pitch * share_of_row).min(self.car_height.max(20.0));
        let background = Node::rect(2.0, y - pitch / 2.0, self.canvas.width - 4.0, pitch)
            .rounded(FRAME_CORNER)
            .fill(if is_taken { theme.marker } else { theme.paper });
        let background = if is_taken {
            background
        } else {
            background.backdrop()
        };
        let chip_height = height.min((self.left - 8.0) / chip_width(self.styles, k, 1.0));
        let pale_fill = theme.faded(colours(self.styles, k).0, 0.7);
        let mut parts = vec![
            background,
            self.canvas
                .chip(self.styles, k, (self.left / 2.0, y), chip_height),
            self.cells(crossed.clone(), y, 0.4 * height)
                .fill(&pale_fill),
        ];
        if walks.figures == Figures::Waste {
            for wasted in walk.wasted(self.train) {
                let cells = self.cells(wasted.clone(), y, 0.62 * height);
                parts.push(
                    cells
                        .fill(&theme.faded(theme.bad, FADED))
                        .stroke(theme.bad, 1.2),
                );
                parts.push(self.waste_crosses(wasted, y, 0.2 * height));
            }
        }
        parts.extend(self.collected_cars(walk, y, height));
        if are_counted(walks) {
            parts.extend(self.counted_cars(walk, y + height / 2.0..y + pitch / 2.0));
        }
        if crossed.end > self.train.car_count() {
            // Two arrows show that the walk leaves on the right and comes back on the left.
            let reach = 0.75 * self.canvas.font_size();
            let (end, start) = (self.edge(self.train.car_count()), self.edge(0));
            parts.push(arrow(&[(end, y), (end + reach, y)], theme.ink, 1.6));
            parts.push(arrow(&[(start - reach, y), (start, y)], theme.ink, 1.6));
        }
        parts.push(figures);
        if is_taken {
            let radius = self.verdict_radius().min(0.35 * pitch);
            let chip_right = self.left / 2.0 + chip_width(self.styles, k, chip_height) / 2.0;
            let corner = (chip_right + 0.5 * radius, y - 0.4 * chip_height);
            parts.push(self.canvas.tick(corner, radius));
        }
        Node::group(parts).pickable(k.index())
    }

    /// Draws the cars of the walk's own destination. They are left out if they outnumber the
    /// pixels.
    fn collected_cars(&self, walk: Walk, y: f64, height: f64) -> Vec<Node> {
        let cars = self.train.cars_of(walk.destination);
        let mut parts = Vec::new();
        let mut specks = Path::default();
        for &car in cars.iter().filter(|&&car| self.is_in_columns(self.x(car))) {
            if self.has_detailed_cars() {
                parts.push(self.car_badge(self.canvas, car, y, height));
            } else if cars.len() <= self.canvas.width as usize {
                specks.rect(self.x(car) - 1.5, y - height / 2.0, 3.0, height);
            }
        }
        let fill = colours(self.styles, walk.destination).0;
        parts.push(
            Node::from(specks)
                .fill(fill)
                .stroke(self.canvas.theme.ink, 0.4),
        );
        parts
    }

    /// Counts the cars that a walk crosses, with a number for each in the `strip` below them.
    fn counted_cars(&self, walk: Walk, strip: Range<f64>) -> Vec<Node> {
        let size = (strip.end - strip.start)
            .min(0.6 * self.cars.pitch)
            .min(self.canvas.font_size());
        if size < SMALLEST_TEXT {
            return Vec::new();
        }
        let indices = self
            .lap_by_lap(walk.passed(self.train))
            .flat_map(|(_, cars)| cars);
        let number = |(index, number): (usize, usize)| {
            let at = (self.cars.middle(index), strip.start + 0.65 * size);
            self.is_in_columns(at.0)
                .then(|| self.canvas.heading(at, size, &number.to_string()))
        };
        indices.zip(1..).filter_map(number).collect()
    }

    /// Draws a small cross on each wasted car, for readers who cannot tell the colours apart.
    fn waste_crosses(&self, cars: Range<usize>, y: f64, reach: f64) -> Node {
        let reach = reach.min(0.3 * self.cars.pitch);
        let mut crosses = Path::default();
        if self.has_detailed_cars() {
            for index in self.lap_by_lap(cars).flat_map(|(_, cars)| cars) {
                let x = self.cars.middle(index);
                if self.is_in_columns(x) {
                    crosses.cross((x, y), reach);
                }
            }
        }
        Node::from(crosses).stroke(self.canvas.theme.bad, 1.4)
    }

    /// Marks where a shortest walk starts, with a line through its row and a tag below the row.
    fn best_start_mark(&self, index: usize, row: Range<f64>) -> Node {
        let (good, size) = (self.canvas.theme.good, self.canvas.font_size());
        let (x, tag_y) = (self.edge(index), row.end + 0.7 * size);
        let name = msg!(tag_best_start).to_string();
        let half = tag_extent(&name, size).0 / 2.0;
        let tag_x = x.within(half, self.canvas.width - half);
        Node::group([
            Node::line((x, row.start), (x, tag_y))
                .stroke(good, 1.6)
                .dashed(4.0, 3.0),
            self.canvas.tag((tag_x, tag_y), size, &name, good),
        ])
    }

    /// Marks where the laps have got to, with a line from that lap down to `bottom`. If the place
    /// has scrolled out of view, a tag points toward it instead.
    fn here_mark(&self, lap: usize, index: usize, tag_y: f64, bottom: f64) -> Node {
        let (ink, size) = (self.canvas.theme.ink, self.canvas.font_size());
        let name = msg!(tag_here).to_string();
        let (true_x, x) = (self.cars.start(index), self.edge(index));
        let is_out_of_view = (true_x - x).abs() > 1.0;
        if is_out_of_view {
            let (text, inward) = if true_x < x {
                (format!("← {name}"), 1.0)
            } else {
                (format!("{name} →"), -1.0)
            };
            let tag_x = x + inward * tag_extent(&text, size).0 / 2.0;
            return self.canvas.tag((tag_x, tag_y), size, &text, ink);
        }
        let lap = lap.min(self.rows.count - 1);
        let y = self.lap_line_y(lap).within(self.top, self.bottom);
        let tag_x = x.min(self.right - 1.4 * size);
        Node::group([
            Node::line((x, y), (x, bottom))
                .stroke(ink, 1.6)
                .dashed(4.0, 3.0),
            Node::circle((x, y), 0.33 * size).fill(ink),
            self.canvas.tag((tag_x, tag_y), size, &name, ink),
        ])
    }
}
