//! Draws the marks on the bars that show why a step happens.

use super::{Diagram, FRAME_CORNER, Layers};
use crate::model::{Car, Destination};
use crate::scene::Within;
use crate::scene::marks::{FADED_TEXT, arrow};
use crate::scene::svg::{Node, Point};
use crate::scene::text::{SMALLEST_REMARK, size_to_fit, tag_extent};
use crate::solve::description::Narration;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::solve::trace::Step;
use crate::story::{Moment, Verdict};
use crate::words::{Message, msg};

impl Diagram<'_> {
    /// Returns the marks and the footnote for the step's highlights.
    pub(super) fn step_overlay(&self) -> Layers {
        let highlights = &self.step_state.highlights;
        let mut layers = Layers {
            margins: self.pseudochain_names(),
            ..Layers::default()
        };
        // A destination that has not joined a track is shown on that track, with no other marks.
        if let Some(tried) = highlights.chain_attempt
            && self.rows.is_grouped
            && tried.fits != Some(true)
        {
            self.draw_tried_chain(tried, &mut layers);
            return layers;
        }
        for &(one, other) in &highlights.clashes {
            self.draw_overlap(one, other, &mut layers);
        }
        // With a triple, these pairs are its blue arcs. They do not mean that one destination
        // follows the other on a track, so they get no arrows.
        if highlights.triple.is_none() {
            for &(ahead, behind) in &highlights.follows {
                layers.over.push(self.follows_arrow(ahead, behind));
            }
        }
        if let Some((from, to)) = highlights.moved {
            layers.over.push(self.moved_car(from, to));
        }
        self.draw_main_point(&mut layers);
        layers
    }

    /// Draws the one highlight that gets the footnote. The first that the step has is chosen.
    fn draw_main_point(&self, layers: &mut Layers) {
        let (highlights, theme) = (&self.step_state.highlights, self.canvas.theme);
        if let Some(triple) = highlights.triple {
            match highlights.verdict {
                Verdict::Refused(why) => self.draw_refusal(why, layers),
                verdict => self.draw_triple(triple, verdict, layers),
            }
        } else if let Some(tried) = highlights.chain_attempt
            && tried.fits == Some(true)
        {
            let car = self.train.last(tried.destination);
            layers.over.push(
                self.canvas
                    .tick(self.top_right_of(car), self.verdict_radius()),
            );
            let name = self.styles.label(tried.destination);
            layers.note(self.x(car), msg!(note_fits, name), theme.good);
        } else if highlights.counts_first_cars {
            self.number_first_cars(layers);
        } else if let Some(car) = highlights.car {
            layers.under.push(self.car_column(car));
            layers.over.push(self.ring(car, theme.ink));
            layers.note(self.x(car), msg!(note_car, car), theme.ink);
        } else if highlights.shows_clique {
            let clique = &self.step_state.run.facts.clique;
            let (car, omega) = (clique.car, clique.members.len());
            layers
                .under
                .extend([self.car_column(car), self.vertical_guide(self.x(car))]);
            layers.note(self.x(car), msg!(note_clique, car, omega), theme.ink);
        } else if let Some(&(one, other)) = highlights.clashes.first() {
            let (from, to) = self.overlap_of(one, other);
            layers.note(f64::midpoint(from, to), msg!(note_overlap), theme.bad);
        } else if let Some(&(_, behind)) = highlights.follows.first() {
            let car = self.train.first(behind);
            layers.note(self.x(car), msg!(note_follows), theme.good);
        } else if let Moment::Method(Step::Open(destination)) = self.step_state.moment
            && self.rows.is_grouped
        {
            self.draw_new_track(destination, layers);
        }
    }

    /// Draws a dashed outline in a car's old place, and an arrow from there to its new place.
    fn moved_car(&self, from: Car, to: Car) -> Node {
        let (ink, y, height) = (self.canvas.theme.ink, self.y(to), self.bar_height());
        let (old_x, new_x) = (self.x(from), self.x(to));
        let outline = Node::centred_rect((old_x, y), self.car_width(), height).rounded(3.0);
        let low = y - height / 2.0 - 3.0;
        let high = low - 0.45 * height;
        let way = [(old_x, low), (old_x, high), (new_x, high), (new_x, low)];
        Node::group([
            outline.stroke(ink, 1.5).dashed(4.0, 3.0),
            arrow(&way, ink, 2.0),
        ])
    }

    /// Writes the name of each visited destination's pseudochain at the right end of its row.
    fn pseudochain_names(&self) -> Vec<Node> {
        let size = (0.85 * self.canvas.font_size()).min(0.8 * self.rows.axis.pitch);
        let has_pseudochains = self.step_state.run.narration() != Narration::WholeDestinations;
        // In a zoomed picture, the bars run on through the right margin.
        let has_room = size >= SMALLEST_REMARK && self.canvas.viewport.zoom <= 1.0;
        if self.rows.is_grouped || !has_pseudochains || !has_room {
            return Vec::new();
        }
        let margin = self.canvas.width - self.right;
        let mut names = Vec::new();
        for (k, pseudochain) in self
            .train
            .destinations()
            .zip(self.step_state.method_state.rows())
        {
            let Some(index) = pseudochain else { continue };
            let text = format!("P{}", index + 1);
            let at = (self.right + margin / 2.0, self.rows.axis.middle(k.index()));
            let name = self
                .canvas
                .heading(at, size_to_fit(&text, margin - 3.0, size), &text);
            names.push(name.tinted(self.emphasis.of(k).max(FADED_TEXT)));
        }
        names
    }

    pub(super) fn car_column(&self, car: Car) -> Node {
        let width = self.cars.pitch.within(3.0, self.car_width().max(3.0) + 8.0);
        self.column_band(self.x(car), width)
    }

    /// Draws a dashed line down all rows.
    pub(super) fn vertical_guide(&self, x: f64) -> Node {
        Node::line((x, self.top), (x, self.last_row_end()))
            .stroke(self.canvas.theme.ink, 1.0)
            .dashed(3.0, 3.0)
    }

    /// Draws a frame round a car in its bar.
    pub(super) fn ring(&self, car: Car, colour: &str) -> Node {
        let width = self.car_width().max(3.0) + 6.0;
        let height = self.bar_height().max(4.0) + 6.0;
        Node::centred_rect(self.centre_of(car), width, height)
            .rounded(FRAME_CORNER)
            .stroke(colour, 2.8)
    }

    /// Returns the place for a tick or a cross that is about this car.
    pub(super) fn top_right_of(&self, car: Car) -> Point {
        (
            self.x(car) + self.car_width() / 2.0 + 4.0,
            self.y(car) - self.bar_height() / 2.0 - 1.0,
        )
    }

    /// Returns the radius of a tick, a cross or a question mark.
    pub(super) fn verdict_radius(&self) -> f64 {
        0.62 * self.canvas.font_size()
    }

    /// Numbers the first cars of the lit destinations from 1, if the rows have room for that.
    fn number_first_cars(&self, layers: &mut Layers) {
        let (theme, radius) = (self.canvas.theme, 1.15 * self.verdict_radius());
        layers.note(self.canvas.width / 2.0, msg!(note_first_cars), theme.ink);
        if self.rows.axis.pitch < 2.0 * radius {
            return;
        }
        for (rank, &k) in (1_usize..).zip(&self.step_state.highlights.lit) {
            let car = self.train.first(k);
            let at = (
                self.x(car) + self.car_width() / 2.0 + radius + 5.0,
                self.y(car),
            );
            let number = Node::text(at, 1.3 * radius, &rank.to_string());
            layers.over.extend([
                self.ring(car, theme.ink),
                Node::circle(at, radius).fill(theme.ink),
                number.fill(theme.paper).bold(),
            ]);
        }
    }

    /// Returns the left and the right edge of the stretch in which two intervals overlap.
    fn overlap_of(&self, one: Destination, other: Destination) -> (f64, f64) {
        let (train, reach) = (self.train, self.car_width() / 2.0 + 3.0);
        let first = train.first(one).max(train.first(other));
        let last = train.last(one).min(train.last(other));
        (self.x(first) - reach, self.x(last) + reach)
    }

    /// Frames the overlap in both rows, and joins the frames by a line. A cross stands at the end
    /// of the line at `other`, which is the destination that is in the way.
    fn draw_overlap(&self, one: Destination, other: Destination, layers: &mut Layers) {
        let ((from, to), bad) = (self.overlap_of(one, other), self.canvas.theme.bad);
        let [y, other_y] = [one, other].map(|k| self.y(self.train.last(k)));
        let (height, x) = (self.bar_height() + 5.0, f64::midpoint(from, to));
        for y in [y, other_y] {
            let frame = Node::rect(from, y - height / 2.0, to - from, height).rounded(FRAME_CORNER);
            layers.under.push(
                frame
                    .fill(bad)
                    .with("fill-opacity", "0.16")
                    .stroke(bad, 2.0),
            );
        }
        let to_edge = (y - other_y).signum() * height / 2.0;
        let (start, end) = ((x, y - to_edge), (x, other_y + to_edge));
        layers.under.push(Node::line(start, end).stroke(bad, 2.0));
        layers
            .over
            .push(self.canvas.cross(end, self.verdict_radius()));
    }

    /// Draws an arrow from the last car of `ahead` to the first car of `behind`.
    fn follows_arrow(&self, ahead: Destination, behind: Destination) -> Node {
        let (from_x, from_y) = self.centre_of(self.train.last(ahead));
        let (to_x, to_y) = self.centre_of(self.train.first(behind));
        let (half_car, good) = (self.car_width() / 2.0, self.canvas.theme.good);
        let start = (from_x + half_car, from_y);
        let is_in_one_row = (from_y - to_y).abs() < 1.0;
        let has_room_between = to_x - start.0 > half_car + 10.0;
        if !is_in_one_row {
            // The arrow runs along the row of `ahead`, and then turns up or down.
            let tip = (
                to_x,
                to_y - (to_y - from_y).signum() * self.bar_height() / 2.0,
            );
            arrow(&[start, (to_x, from_y), tip], good, 2.5)
        } else if has_room_between {
            arrow(&[start, (to_x - half_car, to_y)], good, 2.5)
        } else {
            Node::empty()
        }
    }

    /// Shows why the growing pseudochain does not take a splittable triple.
    fn draw_refusal(&self, why: TripleRefusal, layers: &mut Layers) {
        let theme = self.canvas.theme;
        let note = match why {
            TripleRefusal::Visited(k) => {
                layers
                    .over
                    .extend(self.row_tag(k, &msg!(tag_visited), theme.bad));
                msg!(note_visited)
            }
            TripleRefusal::Detached => {
                if let Some((first, last)) = self.step_state.open_ends() {
                    layers
                        .over
                        .extend(self.row_tag(first, &msg!(tag_first), theme.ink));
                    layers
                        .over
                        .extend(self.row_tag(last, &msg!(tag_last), theme.ink));
                }
                msg!(
                    note_detached,
                    row = self.step_state.open_pseudochain.unwrap_or(0) + 1
                )
            }
        };
        layers.note(self.canvas.width / 2.0, note, theme.bad);
    }

    /// Writes a word in a destination's own row, in the widest gap between its cars and the
    /// margins.
    fn row_tag(&self, destination: Destination, message: &Message, colour: &str) -> Option<Node> {
        // Each margin counts as a car that stands just outside the rows.
        let half_car = self.car_width() / 2.0;
        let mut obstacles = vec![self.left - half_car];
        for &car in self.train.cars_of(destination) {
            obstacles.push(self.x(car).within(self.left, self.right));
        }
        obstacles.push(self.right + half_car);
        let width = |gap: &[f64]| gap[1] - gap[0];
        let gaps = obstacles.windows(2);
        let gap = gaps.reduce(|widest, gap| {
            if width(gap) > width(widest) {
                gap
            } else {
                widest
            }
        })?;

        let text = message.to_string();
        let size = self.canvas.font_size().min(self.rows.axis.pitch * 0.75);
        let has_room = tag_extent(&text, size).0 + 2.0 * half_car <= width(gap);
        let at = (
            f64::midpoint(gap[0], gap[1]),
            self.y(self.train.last(destination)),
        );
        (has_room && size >= SMALLEST_REMARK && !self.rows.is_grouped)
            .then(|| self.canvas.tag(at, size, &text, colour))
    }
}
