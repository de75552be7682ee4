//! Below the laps so far, a row for each walk that could come next, with its waste in red.

use std::ops::Range;

use super::{DETAILED, Diagram, Layers};
use crate::model::{Car, Train};
use crate::scene::canvas::Axis;
use crate::scene::marks::{FADED, arrow, chip_width};
use crate::scene::svg::{Node, Path};
use crate::scene::text::{size_to_fit, tag_extent};
use crate::scene::theme::colours;
use crate::scene::{Canvas, Within};
use crate::solve::least_waste::Walk;
use crate::story::{Figures, Walks};
use crate::words::msg;

/// Of each column of figures, in units of the type size.
const COLUMN: f64 = 2.7;
/// Of the line of headings between the laps and the walks, in the same units.
const HEADINGS: f64 = 1.7;

/// On a narrow canvas the cars need the room, and the figures share one column.
fn column_count(canvas: Canvas) -> usize {
    if canvas.width < 480.0 { 1 } else { 3 }
}

pub(super) fn figures_width(canvas: Canvas) -> f64 {
    (column_count(canvas) as f64 * COLUMN + 0.8) * canvas.type_size()
}

fn most_rows(train: &Train) -> usize {
    train.destination_count().clamp(2, Walks::MOST_COMPARED)
}

/// The laps take the top of `window`, and leave the walks the same room at every step.
pub(super) fn laps_bottom(train: &Train, laps: usize, canvas: Canvas, window: Range<f64>) -> f64 {
    let share = 1.3 * laps as f64 / (1.3 * laps as f64 + most_rows(train) as f64);
    window.start
        + (window.end - window.start - HEADINGS * canvas.type_size()).max(1.0) * share.min(0.58)
}

impl Diagram<'_> {
    pub(super) fn walks(&self, walks: &Walks) -> Layers {
        let (theme, size) = (self.canvas.theme, self.canvas.type_size());
        let mut layers = Layers {
            note: None,
            ..self.laps(&walks.laps(self.train))
        };
        let top = self.bottom + HEADINGS * size;
        let rows = Axis::fixed(
            top..self.canvas.height - 1.4 * size - 3.0,
            most_rows(self.train),
            56.0,
        );
        let (lap, here) = walks.here(self.train);
        for wasted in walks.taken.iter().flat_map(|walk| walk.wasted(self.train)) {
            for (laps_on, cars) in self.lap_by_lap(wasted) {
                let y = self.level(lap + laps_on);
                let line = Node::line((self.edge(cars.start), y), (self.edge(cars.end), y));
                layers
                    .over
                    .push(line.stroke(theme.bad, self.thread_width()).dashed(5.0, 2.0));
            }
        }
        // While the learner picks, a row stays where it is, so that a double click picks once.
        let row_of = |place: usize| match walks.figures {
            Figures::Length => walks.compared[place].destination.index(),
            _ => place,
        };
        for (place, &walk) in walks.compared.iter().enumerate() {
            layers
                .margins
                .push(self.walk_row(walks, walk, rows.middle(row_of(place)), rows.pitch));
        }
        if !walks.compared.is_empty() {
            layers
                .margins
                .push(self.column_headings(walks.figures, top - 0.7 * size));
        }
        if !walks.compared.is_empty() && walks.figures != Figures::Need {
            let from_here = walks
                .compared
                .iter()
                .take_while(|walk| walk.passed(self.train).start == here)
                .count();
            let below = from_here.checked_sub(1).map_or(0, |last| row_of(last) + 1);
            layers
                .margins
                .push(self.here(lap, here, top - 0.75 * size, rows.start(below)));
            if let Some(shortest) = walks.compared.get(from_here) {
                let start = shortest.passed(self.train).start;
                layers
                    .margins
                    .push(self.best_start(start, rows.start(from_here)..rows.start(from_here + 1)));
            }
        }
        match (walks.taken, walks.figures) {
            (Some(walk), _) => {
                let is_tie = walks
                    .compared
                    .get(1)
                    .is_some_and(|second| second.waste() == walk.waste());
                let note = msg!(
                    note_least_waste,
                    name = self.styles.label(walk.destination),
                    is_tie
                );
                layers.note(self.canvas.width / 2.0, note, theme.good);
            }
            (_, Figures::Waste) => {
                layers.note(self.canvas.width / 2.0, msg!(note_waste), theme.ink)
            }
            (_, Figures::Need) => layers.note(self.canvas.width / 2.0, msg!(note_need), theme.ink),
            (_, Figures::Length) => {}
        }
        layers
    }

    /// The left edge of the car at this index, or the margin if it has scrolled out of view.
    fn edge(&self, index: usize) -> f64 {
        self.cars.start(index).within(self.left, self.right)
    }

    /// Indices of cars that may run on past the train's end, as those of this lap (0) and of the next (1).
    fn lap_by_lap(&self, cars: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
        let count = self.train.car_count();
        let next = cars.start.saturating_sub(count)..cars.end.saturating_sub(count);
        [cars.start..cars.end.min(count), next]
            .into_iter()
            .enumerate()
            .filter(|(_, cars)| !cars.is_empty())
    }

    /// A box for each of these cars, so that they can be counted, or one for all where that is too fine.
    fn cells(&self, cars: Range<usize>, y: f64, height: f64) -> Node {
        let mut cells = Path::default();
        for (_, cars) in self.lap_by_lap(cars) {
            let (step, gap) = if self.cars.pitch < DETAILED {
                (cars.len(), 0.0)
            } else {
                (1, 1.0)
            };
            for index in cars.step_by(step) {
                let (from, to) = (self.edge(index) + gap, self.edge(index + step) - gap);
                if from < to {
                    cells.rect(from, y - height / 2.0, to - from, height);
                }
            }
        }
        cells.into()
    }

    fn walk_row(&self, walks: &Walks, walk: Walk, y: f64, pitch: f64) -> Node {
        let (theme, k, is_taken) = (
            self.canvas.theme,
            walk.destination,
            walks.taken == Some(walk),
        );
        let (fill, passed) = (colours(self.styles, k).0, walk.passed(self.train));
        let height = (pitch * 0.76).min(self.car_height.max(20.0));
        let ground = Node::rect(2.0, y - pitch / 2.0, self.canvas.width - 4.0, pitch).rounded(5.0);
        let chip_height = height.min((self.left - 8.0) / chip_width(self.styles, k, 1.0));
        let mut parts = vec![
            ground.fill(if is_taken { theme.marker } else { theme.paper }),
            self.canvas
                .chip(self.styles, k, (self.left / 2.0, y), chip_height),
            self.cells(passed.clone(), y, 0.4 * height)
                .fill(&theme.faded(fill, 0.7)),
        ];
        for wasted in walk
            .wasted(self.train)
            .into_iter()
            .filter(|_| walks.figures == Figures::Waste)
        {
            parts.push(
                self.cells(wasted.clone(), y, 0.62 * height)
                    .fill(&theme.faded(theme.bad, FADED))
                    .stroke(theme.bad, 1.2),
            );
            parts.push(self.strike_out(wasted, y, 0.2 * height));
        }
        let in_view = |car: &&Car| (self.left..self.right).contains(&self.x(**car));
        let mut specks = Path::default();
        for &car in self.train.cars_of(k).iter().filter(in_view) {
            if self.cars.pitch >= DETAILED {
                parts.push(self.canvas.badge(
                    self.styles,
                    k,
                    (self.x(car), y),
                    (self.car_width(), height),
                    2.5,
                ));
            } else if self.train.cars_of(k).len() <= self.canvas.width as usize {
                specks.rect(self.x(car) - 1.5, y - height / 2.0, 3.0, height);
            }
        }
        parts.push(Node::from(specks).fill(fill).stroke(theme.ink, 0.4));
        if passed.end > self.train.car_count() {
            // Out at the right, and in again at the left.
            let reach = 0.75 * self.canvas.type_size();
            let (end, start) = (self.edge(self.train.car_count()), self.edge(0));
            parts.push(arrow(&[(end, y), (end + reach, y)], theme.ink, 1.6));
            parts.push(arrow(&[(start - reach, y), (start, y)], theme.ink, 1.6));
        }
        parts.push(self.figures(walk, walks.figures, y, pitch));
        let radius = self.seal_radius().min(0.35 * pitch);
        let corner = (
            self.left / 2.0 + chip_width(self.styles, k, chip_height) / 2.0 + 0.5 * radius,
            y - 0.4 * chip_height,
        );
        parts.extend(is_taken.then(|| self.canvas.tick(corner, radius)));
        Node::group(parts).pickable(k.index())
    }

    /// A small cross on each of these cars, so that the waste does not rest on colour alone.
    fn strike_out(&self, cars: Range<usize>, y: f64, reach: f64) -> Node {
        let (mut crosses, reach) = (Path::default(), reach.min(0.3 * self.cars.pitch));
        let indices = self
            .lap_by_lap(cars)
            .flat_map(|(_, cars)| cars)
            .filter(|_| self.cars.pitch >= DETAILED);
        for x in indices
            .map(|index| self.cars.middle(index))
            .filter(|x| (self.left..self.right).contains(x))
        {
            crosses.polyline([(x - reach, y - reach), (x + reach, y + reach)]);
            crosses.polyline([(x - reach, y + reach), (x + reach, y - reach)]);
        }
        Node::from(crosses).stroke(self.canvas.theme.bad, 1.4)
    }

    /// `texts` in the columns at the right. The last is red if it is the waste.
    fn in_columns(
        &self,
        texts: &[String],
        figures: Figures,
        (y, size): (f64, f64),
        colour: &str,
    ) -> Node {
        let width = COLUMN * self.canvas.type_size();
        let left = self.canvas.width - 3.0 - column_count(self.canvas) as f64 * width;
        Node::group(texts.iter().enumerate().map(|(column, text)| {
            let at = (left + (column as f64 + 0.5) * width, y);
            let text = Node::text(at, size_to_fit(text, 0.98 * width, size), text);
            let is_waste = figures == Figures::Waste && column + 1 == texts.len();
            if is_waste {
                text.fill(self.canvas.theme.bad).bold()
            } else {
                text.fill(colour)
            }
        }))
    }

    fn column_headings(&self, figures: Figures, y: f64) -> Node {
        let headings = match figures {
            Figures::Length => vec![msg!(heading_walk).into()],
            Figures::Need => vec![msg!(heading_need).into()],
            Figures::Waste if column_count(self.canvas) == 1 => vec![msg!(heading_waste).into()],
            Figures::Waste => {
                vec![
                    msg!(heading_walk).into(),
                    msg!(heading_need).into(),
                    msg!(heading_waste).into(),
                ]
            }
        };
        self.in_columns(
            &headings,
            figures,
            (y, self.canvas.type_size()),
            self.canvas.theme.muted,
        )
    }

    fn figures(&self, walk: Walk, figures: Figures, y: f64, pitch: f64) -> Node {
        let (length, need, waste) = (walk.length, walk.need, walk.waste());
        let texts = match figures {
            Figures::Length | Figures::Need => vec![length.to_string()],
            Figures::Waste if column_count(self.canvas) > 1 => {
                vec![
                    length.to_string(),
                    format!("− {need}"),
                    format!("= {waste}"),
                ]
            }
            Figures::Waste if self.train.car_count() < 10 => {
                vec![format!("{length}−{need}={waste}")]
            }
            Figures::Waste => vec![waste.to_string()],
        };
        let size = (1.1 * self.canvas.type_size()).min(0.8 * pitch);
        self.in_columns(&texts, figures, (y, size), self.canvas.theme.ink)
    }

    /// The mark where a shortest walk begins, through its row and down to its name.
    fn best_start(&self, index: usize, row: Range<f64>) -> Node {
        let (good, size, x) = (
            self.canvas.theme.good,
            self.canvas.type_size(),
            self.edge(index),
        );
        let (name, y) = (msg!(tag_best_start).to_string(), row.end + 0.7 * size);
        let half = tag_extent(&name, size).0 / 2.0;
        Node::group([
            Node::line((x, row.start), (x, y))
                .stroke(good, 1.6)
                .dashed(4.0, 3.0),
            self.canvas.tag(
                (x.within(half, self.canvas.width - half), y),
                size,
                &name,
                good,
            ),
        ])
    }

    /// A line from the place on its lap down through the walks that start there, or the way to it if it is out of view.
    fn here(&self, lap: usize, index: usize, tag_y: f64, bottom: f64) -> Node {
        let (ink, size, x) = (
            self.canvas.theme.ink,
            self.canvas.type_size(),
            self.edge(index),
        );
        let name = msg!(tag_here).to_string();
        if (self.cars.start(index) - x).abs() > 1.0 {
            let (text, inward) = if self.cars.start(index) < x {
                (format!("← {name}"), 1.0)
            } else {
                (format!("{name} →"), -1.0)
            };
            return self.canvas.tag(
                (x + inward * tag_extent(&text, size).0 / 2.0, tag_y),
                size,
                &text,
                ink,
            );
        }
        let y = self
            .level(lap.min(self.rows.count - 1))
            .within(self.top, self.bottom);
        Node::group([
            Node::line((x, y), (x, bottom))
                .stroke(ink, 1.6)
                .dashed(4.0, 3.0),
            Node::circle((x, y), 0.33 * size).fill(ink),
            self.canvas
                .tag((x.min(self.right - 1.4 * size), tag_y), size, &name, ink),
        ])
    }
}
