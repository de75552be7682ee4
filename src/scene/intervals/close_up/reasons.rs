//! Draws the marks in a close-up that show why its decision goes as it does.

use super::{CloseUp, Subject};
use crate::model::{Car, Destination, Triple, Unsplittable};
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, Path};
use crate::scene::text::size_to_fit;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::story::Verdict;
use crate::words::{Message, msg};

/// The strength of the colours of a car's copy, in the row of the destination that it will join.
const COPY_STRENGTH: f64 = 0.4;
/// Remarks take this share of the width.
const REMARK_SHARE: f64 = 0.31;

/// The reason why a pseudochain refuses one member of a triple.
struct Remark {
    member: Destination,
    /// The words, line by line.
    lines: Vec<Message>,
}

impl CloseUp<'_> {
    /// Returns the marks under the bars, and those over them.
    pub(super) fn reasons(&self, subject: &Subject) -> (Vec<Node>, Vec<Node>) {
        match subject {
            Subject::Triple(triple) => (self.window(*triple), self.verdict(*triple, subject)),
            Subject::Overlaps(destination, others) => {
                let overlap = |&other: &Destination| self.overlap(*destination, other);
                others.iter().map(overlap).unzip()
            }
            Subject::Joined(destination, in_order) => {
                let follows = |pair: &[Destination]| self.follows(pair[0], pair[1]);
                let mut over: Vec<_> = in_order.windows(2).map(follows).collect();
                over.push(self.verdict_mark(self.train.last(*destination), Some(true)));
                (Vec::new(), over)
            }
            Subject::Tried(destination, _) => {
                let question = self.verdict_mark(self.train.last(*destination), None);
                (Vec::new(), vec![question])
            }
        }
    }

    /// Highlights the cars from c's first to a's last, among which b must have none.
    fn window(&self, triple: Triple) -> Vec<Node> {
        let (start, end) = (self.train.first(triple.c), self.train.last(triple.a));
        if matches!(triple.check(self.train), Err(Unsplittable::Apart(_))) && !self.is_question() {
            return Vec::new();
        }
        let (theme, top, bottom) = (self.canvas.theme, self.rows_top, self.rows_bottom());
        let (from, to) = (self.columns.x(start), self.columns.x(end));
        let guide = |x| {
            Node::line((x, top), (x, bottom))
                .stroke(theme.ink, 1.2)
                .dashed(4.0, 3.0)
        };
        let band = Node::rect(from, top, to - from, bottom - top).fill(theme.marker);
        vec![band, guide(from), guide(to)]
    }

    fn is_question(&self) -> bool {
        self.step_state.highlights.verdict == Verdict::Withheld
    }

    fn verdict(&self, triple: Triple, subject: &Subject) -> Vec<Node> {
        let remarks = self.remarks(subject);
        match (triple.check(self.train), triple.parts(self.train)) {
            _ if self.is_question() => Vec::new(),
            (Ok(()), ([.., last_early], [first_late, ..])) if !remarks.is_empty() => {
                let cut = self.cut(*last_early, *first_late, self.canvas.theme.muted);
                let remarks = remarks.iter().map(|remark| self.remark(remark));
                remarks.chain([cut]).collect()
            }
            (Ok(()), (early @ [.., last_early], late @ [first_late, ..])) => vec![
                self.moved_part(late, triple.a),
                self.moved_part(early, triple.c),
                self.cut(*last_early, *first_late, self.canvas.theme.good),
            ],
            (Err(Unsplittable::Blocked(car)), _) => self.blocking(car, triple),
            (Err(Unsplittable::Apart(other)), _) => {
                // Destinations are ordered by their first cars.
                vec![self.gap(triple.b.min(other), triple.b.max(other))]
            }
            _ => Vec::new(),
        }
    }

    /// Draws a slash through b's bar between its two parts.
    fn cut(&self, last_early: Car, first_late: Car, colour: &str) -> Node {
        let (from, y) = self.centre_of(last_early);
        let (x, reach) = (
            f64::midpoint(from, self.columns.x(first_late)),
            0.6 * self.car_height(),
        );
        let slash = || Node::line((x - 4.0, y + reach), (x + 4.0, y - reach)).round_ended();
        Node::group([
            slash().stroke(self.canvas.theme.paper, 9.0),
            slash().stroke(colour, 5.0),
        ])
    }

    /// Draws pale copies of some of b's cars in the row of the `neighbour` whose track they take.
    fn moved_part(&self, cars: &[Car], neighbour: Destination) -> Node {
        let (pale, y) = (self.canvas.at_strength(COPY_STRENGTH), self.y(neighbour));
        let copy = |&car: &Car| {
            let shaft = self.upright_arrow(car, y, self.canvas.theme.good);
            [self.car_badge(pale, car, y).dashed(3.0, 2.0), shaft]
        };
        Node::group(
            cars.iter()
                .filter(|&&car| self.columns.has(car))
                .flat_map(copy),
        )
    }

    /// Draws an arrow from a car to the same column of the row at `y`.
    fn upright_arrow(&self, car: Car, y: f64, colour: &str) -> Node {
        let (x, own_y) = self.centre_of(car);
        let to_edge = (y - own_y).signum() * self.car_height() / 2.0;
        arrow(&[(x, own_y + to_edge), (x, y - to_edge)], colour, 2.5)
    }

    /// Shows that a car of b would stand among the cars of a, and also among those of c.
    fn blocking(&self, car: Car, triple: Triple) -> Vec<Node> {
        let (bad, x) = (self.canvas.theme.bad, self.columns.x(car));
        let (width, height) = (self.car_width() + 7.0, self.car_height() + 7.0);
        let ring = Node::centred_rect(self.centre_of(car), width, height).rounded(6.0);
        let mut parts = vec![ring.stroke(bad, 3.5)];
        for y in [self.y(triple.a), self.y(triple.c)] {
            parts.push(self.upright_arrow(car, y, bad));
            let copy = self.car_badge(self.canvas.at_strength(COPY_STRENGTH), car, y);
            let corner = (x + self.car_width() / 2.0, y - 0.45 * self.car_height());
            parts.extend([
                copy.dashed(3.0, 2.0),
                self.canvas.cross(corner, self.mark_radius()),
            ]);
        }
        parts
    }

    /// Returns the way from the last car of `ahead` to the first car of `behind`.
    fn way_between(&self, ahead: Destination, behind: Destination) -> [(f64, f64); 3] {
        let from = self.centre_of(self.train.last(ahead));
        let to = self.centre_of(self.train.first(behind));
        let edge_y = to.1 - (to.1 - from.1).signum() * self.car_height() / 2.0;
        [
            (from.0 + self.car_width() / 2.0, from.1),
            (to.0, from.1),
            (to.0, edge_y),
        ]
    }

    fn follows(&self, ahead: Destination, behind: Destination) -> Node {
        arrow(
            &self.way_between(ahead, behind),
            self.canvas.theme.good,
            3.0,
        )
    }

    /// Marks the gap between two intervals that would have to overlap.
    fn gap(&self, ahead: Destination, behind: Destination) -> Node {
        let way = self.way_between(ahead, behind);
        let line = Node::from(Path::through(way)).stroke(self.canvas.theme.bad, 3.0);
        Node::group([
            line.dashed(5.0, 4.0),
            self.canvas.cross(way[1], self.mark_radius()),
        ])
    }

    /// Returns a frame round the overlap in the row of `other`, and a cross on that frame.
    fn overlap(&self, destination: Destination, other: Destination) -> (Node, Node) {
        let (train, reach) = (self.train, self.car_width() / 2.0 + 3.0);
        let from = self
            .columns
            .x(train.first(destination).max(train.first(other)))
            - reach;
        let to = self
            .columns
            .x(train.last(destination).min(train.last(other)))
            + reach;
        let (bad, height) = (self.canvas.theme.bad, self.car_height() + 7.0);
        let frame = |k| Node::rect(from, self.y(k) - height / 2.0, to - from, height).rounded(6.0);
        let frames = Node::group([frame(destination), frame(other)]).fill(bad);
        let corner = (to, self.y(other) - height / 2.0);
        (
            frames.with("fill-opacity", "0.13").stroke(bad, 2.0),
            self.canvas.cross(corner, self.mark_radius()),
        )
    }

    fn mark_radius(&self) -> f64 {
        0.65 * self.font_size
    }

    fn verdict_mark(&self, car: Car, holds: Option<bool>) -> Node {
        let (x, y) = self.centre_of(car);
        let corner = (
            x + self.car_width() / 2.0 + 3.0,
            y - 0.4 * self.car_height(),
        );
        self.canvas.verdict(corner, self.mark_radius(), holds)
    }

    /// Returns why the growing pseudochain refuses the subject, if it does.
    fn remarks(&self, subject: &Subject) -> Vec<Remark> {
        let verdict = self.step_state.highlights.verdict;
        let (Subject::Triple(triple), Verdict::Refused(why)) = (subject, verdict) else {
            return Vec::new();
        };
        let row = self.step_state.open_pseudochain.unwrap_or(0) + 1;
        let remark = |member, lines| Remark { member, lines };
        let label = |k| self.styles.label(k);
        let not = |k| msg!(close_up_not, name = label(k));
        match (why, self.step_state.open_ends()) {
            (TripleRefusal::Visited(k), _) => vec![remark(k, vec![msg!(tag_visited)])],
            (TripleRefusal::Detached, Some((first, last))) => vec![
                remark(
                    triple.a,
                    vec![msg!(close_up_last, row, name = label(last)), not(triple.a)],
                ),
                remark(
                    triple.c,
                    vec![
                        msg!(close_up_first, row, name = label(first)),
                        not(triple.c),
                    ],
                ),
            ],
            (TripleRefusal::Detached, None) => Vec::new(),
        }
    }

    pub(super) fn remarks_width(&self, subject: &Subject) -> f64 {
        if self.remarks(subject).is_empty() {
            0.0
        } else {
            REMARK_SHARE * self.canvas.width
        }
    }

    fn remark(&self, remark: &Remark) -> Node {
        let (canvas, left) = (self.canvas, self.right + 8.0);
        let texts: Vec<_> = remark.lines.iter().map(Message::to_string).collect();
        let fitting = |size, text: &String| size_to_fit(text, canvas.width - 12.0 - left, size);
        let size = texts
            .iter()
            .fold(self.font_size.min(self.row_height / 2.4), fitting);
        let top = self.y(remark.member) - 0.6 * size * (texts.len() - 1) as f64;
        let line = |(index, text): (usize, &String)| {
            Node::text((left, top + 1.2 * size * index as f64), size, text)
        };
        let lines = Node::group(texts.iter().enumerate().map(line));
        lines.fill(canvas.theme.bad).bold().left_aligned()
    }
}
