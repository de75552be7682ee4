//! What the diagram adds to its bars to show why a step happens.

use super::{Diagram, Layers};
use crate::model::{Car, Destination};
use crate::scene::Within;
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, Point};
use crate::scene::text::{SMALLEST_REMARK, size_to_fit, tag_extent};
use crate::solve::description::Narration;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::solve::trace::Step;
use crate::story::{Moment, Verdict};
use crate::words::{Message, msg};

impl Diagram<'_> {
    pub(super) fn step_overlay(&self) -> Layers {
        let (facts, highlights, theme) = (
            &self.step_state.run.facts,
            &self.step_state.highlights,
            self.canvas.theme,
        );
        let mut layers = Layers {
            margins: self.homes(),
            ..Layers::default()
        };
        if let Some(trial) = highlights
            .trial
            .filter(|trial| self.rows.is_grouped && trial.fits != Some(true))
        {
            self.draw_tried_chain(trial, &mut layers);
            return layers;
        }
        for &(one, other) in &highlights.clashes {
            self.draw_clash(one, other, &mut layers);
        }
        // A triple's arcs are blue ones, along which nothing follows on a track.
        let follows = highlights
            .follows
            .iter()
            .filter(|_| highlights.triple.is_none());
        layers
            .over
            .extend(follows.map(|&(ahead, behind)| self.follows(ahead, behind)));
        layers
            .over
            .extend(highlights.moved.map(|(from, to)| self.moved(from, to)));
        if let Some(triple) = highlights.triple {
            match highlights.verdict {
                Verdict::Refused(why) => self.draw_refusal(why, &mut layers),
                verdict => self.draw_triple(triple, verdict, &mut layers),
            }
        } else if let Some(trial) = highlights.trial.filter(|trial| trial.fits == Some(true)) {
            let car = self.train.last(trial.destination);
            layers
                .over
                .push(self.canvas.tick(self.top_right_of(car), self.verdict_radius()));
            layers.note(self.x(car), msg!(note_fits), theme.good);
        } else if highlights.counts_first_cars {
            self.count_first_cars(&mut layers);
        } else if let Some(car) = highlights.car {
            layers.under.push(self.car_column(car));
            layers.over.push(self.ring(car, theme.ink));
            layers.note(self.x(car), msg!(note_car, car), theme.ink);
        } else if highlights.shows_clique {
            let (car, omega) = (facts.clique.car, facts.clique.members.len());
            layers
                .under
                .extend([self.car_column(car), self.vertical_guide(self.x(car))]);
            layers.note(self.x(car), msg!(note_clique, car, omega), theme.ink);
        } else if let Some(&(one, other)) = highlights.clashes.first() {
            let (from, to) = self.shared(one, other);
            layers.note(f64::midpoint(from, to), msg!(note_overlap), theme.bad);
        } else if let Some(&(_, behind)) = highlights.follows.first() {
            layers.note(
                self.x(self.train.first(behind)),
                msg!(note_follows),
                theme.good,
            );
        } else if let Moment::Method(Step::Open(destination)) = self.step_state.moment
            && self.rows.is_grouped
        {
            let car = self.train.first(destination);
            layers
                .under
                .push(self.row_band(self.rows.row(self.train, car)));
            layers.note(self.x(car), msg!(note_opens), theme.ink);
        }
        layers
    }

    /// From a dashed outline in its old place to the car in its new one.
    fn moved(&self, from: Car, to: Car) -> Node {
        let (ink, y, height) = (self.canvas.theme.ink, self.y(to), self.bar_height());
        let (old, new, above) = (self.x(from), self.x(to), y - height / 2.0 - 3.0);
        let crest = above - 0.45 * height;
        Node::group([
            Node::centred_rect((old, y), self.car_width(), height)
                .rounded(3.0)
                .stroke(ink, 1.5)
                .dashed(4.0, 3.0),
            arrow(
                &[(old, above), (old, crest), (new, crest), (new, above)],
                ink,
                2.0,
            ),
        ])
    }

    /// In the right margin, the pseudochain that each visited destination is in.
    fn homes(&self) -> Vec<Node> {
        let size = (0.85 * self.canvas.font_size()).min(0.8 * self.rows.axis.pitch);
        if self.rows.is_grouped
            || size < SMALLEST_REMARK
            || self.step_state.run.narration() == Narration::WholeDestinations
            || self.canvas.viewport.zoom > 1.0
        {
            return Vec::new();
        }
        let home = |(k, row): (Destination, Option<usize>)| {
            let (text, room) = (format!("P{}", row? + 1), self.canvas.width - self.right);
            let at = (self.right + room / 2.0, self.rows.axis.middle(k.index()));
            Some(
                self.canvas
                    .heading(at, size_to_fit(&text, room - 3.0, size), &text)
                    .tinted(self.emphasis.of(k).max(0.5)),
            )
        };
        self.train
            .destinations()
            .zip(self.step_state.method_state.rows())
            .filter_map(home)
            .collect()
    }

    fn car_column(&self, car: Car) -> Node {
        self.column(
            self.x(car),
            self.cars.pitch.within(3.0, self.car_width().max(3.0) + 8.0),
        )
    }

    pub(super) fn vertical_guide(&self, x: f64) -> Node {
        Node::line((x, self.top), (x, self.last_row_end()))
            .stroke(self.canvas.theme.ink, 1.0)
            .dashed(3.0, 3.0)
    }

    pub(super) fn ring(&self, car: Car, colour: &str) -> Node {
        let (width, height) = (
            self.car_width().max(3.0) + 6.0,
            self.bar_height().max(4.0) + 6.0,
        );
        Node::centred_rect((self.x(car), self.y(car)), width, height)
            .rounded(5.0)
            .stroke(colour, 2.8)
    }

    /// Where a seal stands on a car.
    pub(super) fn corner(&self, car: Car) -> Point {
        (
            self.x(car) + self.car_width() / 2.0 + 4.0,
            self.y(car) - self.bar_height() / 2.0 - 1.0,
        )
    }

    fn count_first_cars(&self, layers: &mut Layers) {
        let (theme, radius) = (self.canvas.theme, 1.15 * self.verdict_radius());
        let first_cars = self
            .step_state
            .highlights
            .lit
            .iter()
            .map(|&k| self.train.first(k));
        for (rank, car) in (1_usize..)
            .zip(first_cars)
            .filter(|_| self.rows.axis.pitch >= 2.0 * radius)
        {
            let at = (
                self.x(car) + self.car_width() / 2.0 + radius + 5.0,
                self.y(car),
            );
            let number = Node::text(at, 1.3 * radius, &rank.to_string())
                .fill(theme.paper)
                .bold();
            layers.over.extend([
                self.ring(car, theme.ink),
                Node::circle(at, radius).fill(theme.ink),
                number,
            ]);
        }
        layers.note(self.canvas.width / 2.0, msg!(note_first_cars), theme.ink);
    }

    pub(super) fn verdict_radius(&self) -> f64 {
        0.62 * self.canvas.font_size()
    }

    /// From where to where two intervals overlap.
    fn shared(&self, one: Destination, other: Destination) -> (f64, f64) {
        let (train, reach) = (self.train, self.car_width() / 2.0 + 3.0);
        let (first, last) = (
            train.first(one).max(train.first(other)),
            train.last(one).min(train.last(other)),
        );
        (self.x(first) - reach, self.x(last) + reach)
    }

    fn draw_clash(&self, one: Destination, other: Destination, layers: &mut Layers) {
        let ((from, to), bad) = (self.shared(one, other), self.canvas.theme.bad);
        let [y, other_y] = [one, other].map(|k| self.y(self.train.last(k)));
        let (height, x) = (self.bar_height() + 5.0, f64::midpoint(from, to));
        for y in [y, other_y] {
            let stretch = Node::rect(from, y - height / 2.0, to - from, height).rounded(5.0);
            layers.under.push(
                stretch
                    .fill(bad)
                    .with("fill-opacity", "0.16")
                    .stroke(bad, 2.0),
            );
        }
        // The cross stands on the edge of the row that is in the way.
        let edge = (y - other_y).signum() * height / 2.0;
        layers
            .under
            .push(Node::line((x, y - edge), (x, other_y + edge)).stroke(bad, 2.0));
        layers
            .over
            .push(self.canvas.cross((x, other_y + edge), self.verdict_radius()));
    }

    fn follows(&self, ahead: Destination, behind: Destination) -> Node {
        let (last, first) = (self.train.last(ahead), self.train.first(behind));
        let (from, to, half) = (
            (self.x(last), self.y(last)),
            (self.x(first), self.y(first)),
            self.car_width() / 2.0,
        );
        let (start, good) = ((from.0 + half, from.1), self.canvas.theme.good);
        if (from.1 - to.1).abs() < 1.0 {
            return if to.0 - start.0 > half + 10.0 {
                arrow(&[start, (to.0 - half, to.1)], good, 2.5)
            } else {
                Node::group([])
            };
        }
        let tip = (
            to.0,
            to.1 - (to.1 - from.1).signum() * self.bar_height() / 2.0,
        );
        arrow(&[start, (to.0, from.1), tip], good, 2.5)
    }

    fn draw_refusal(&self, why: TripleRefusal, layers: &mut Layers) {
        let (theme, row) = (self.canvas.theme, self.step_state.open_row.unwrap_or(0) + 1);
        let note = match (why, self.step_state.open_ends()) {
            (TripleRefusal::Visited(k), _) => {
                layers
                    .over
                    .extend(self.row_note(k, &msg!(tag_visited), theme.bad));
                msg!(note_visited)
            }
            (TripleRefusal::Detached, ends) => {
                for (k, tag) in ends
                    .into_iter()
                    .flat_map(|(first, last)| [(first, msg!(tag_first)), (last, msg!(tag_last))])
                {
                    layers.over.extend(self.row_note(k, &tag, theme.ink));
                }
                msg!(note_detached, row)
            }
        };
        layers.note(self.canvas.width / 2.0, note, theme.bad);
    }

    /// A word in the widest stretch of a destination's own row that holds none of its cars.
    fn row_note(&self, destination: Destination, message: &Message, colour: &str) -> Option<Node> {
        let (text, size) = (
            message.to_string(),
            self.canvas.font_size().min(self.rows.axis.pitch * 0.75),
        );
        let half = self.car_width() / 2.0;
        let stops = self
            .train
            .cars_of(destination)
            .iter()
            .map(|&car| self.x(car).within(self.left, self.right));
        let stops: Vec<_> = [self.left - half]
            .into_iter()
            .chain(stops)
            .chain([self.right + half])
            .collect();
        let widest = stops
            .windows(2)
            .reduce(|x, y| if y[1] - y[0] > x[1] - x[0] { y } else { x })?;
        let has_room = tag_extent(&text, size).0 + 2.0 * half <= widest[1] - widest[0];
        let at = (
            f64::midpoint(widest[0], widest[1]),
            self.y(self.train.last(destination)),
        );
        (has_room && size >= SMALLEST_REMARK && !self.rows.is_grouped)
            .then(|| self.canvas.tag(at, size, &text, colour))
    }
}
