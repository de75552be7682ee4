//! Shows why a triple (a, b, c) is splittable or not. No car of b may stand between the first car
//! of c and the last car of a, so that stretch of the train is highlighted.

use super::{Diagram, FRAME_CORNER, Layers};
use crate::model::{Destination, Triple, Unsplittable};
use crate::scene::svg::{Node, Path, Point};
use crate::scene::text::{SMALLEST_REMARK, size_to_fit};
use crate::story::Verdict;
use crate::words::{Message, msg};

impl Diagram<'_> {
    pub(super) fn draw_triple(&self, triple: Triple, verdict: Verdict, layers: &mut Layers) {
        let (train, theme) = (self.train, self.canvas.theme);
        let is_question = verdict == Verdict::Withheld;
        if let Err(Unsplittable::Apart(other)) = triple.check(train)
            && !is_question
        {
            return self.draw_apart(triple, other, layers);
        }
        let (start, end) = (train.first(triple.c), train.last(triple.a));
        let (from, to) = (self.x(start.min(end)), self.x(start.max(end)));
        let middle = f64::midpoint(from, to);
        // If a ends before c starts, no place is forbidden to b.
        let has_forbidden_stretch = start < end;
        if has_forbidden_stretch {
            layers
                .under
                .push(self.column_band(middle, to - from).tinted(0.6));
        }
        layers
            .under
            .extend([from, to].map(|x| self.vertical_guide(x)));
        layers.under.extend(self.places_for_parts(triple));

        let [a, b, c] = triple.members().map(|k| self.step_state.styles().label(k));
        if is_question {
            let note = if has_forbidden_stretch {
                msg!(note_keep_out, b, start, end)
            } else {
                msg!(note_window, a, c, start, end)
            };
            return layers.note(middle, note, theme.ink);
        }
        match (triple.check(train), triple.parts(train)) {
            (Ok(()), (&[.., last_early], &[first_late, ..])) => {
                // The cut is marked between b's two parts, as near to the middle as possible.
                let gap_start = self.cars.start(last_early.index() + 1);
                let gap_end = self.cars.start(first_late.index());
                let cut_x = middle.min(gap_end).max(gap_start);
                let cut_y = f64::midpoint(self.y(last_early), self.y(first_late));
                layers.over.push(self.cut_mark((cut_x, cut_y)));
                layers.note(middle, msg!(note_cut, a, b, c), theme.good);
            }
            (Err(Unsplittable::Blocked(car)), _) => {
                let cross = self
                    .canvas
                    .cross(self.top_right_of(car), self.verdict_radius());
                layers.over.extend([self.ring(car, theme.bad), cross]);
                layers.note(middle, msg!(note_in_the_way, car, a, c), theme.bad);
            }
            _ => {}
        }
    }

    /// Outlines where the two parts of b would go: in a's row behind a's last car, and in c's row
    /// ahead of c's first car.
    fn places_for_parts(&self, Triple { a, c, .. }: Triple) -> impl Iterator<Item = Node> {
        let (a_end, a_y) = self.centre_of(self.train.last(a));
        let (c_start, c_y) = self.centre_of(self.train.first(c));
        let gap = self.car_width() / 2.0 + 4.0;
        let [a, c] = [a, c].map(|k| self.step_state.styles().label(k));
        let behind = self.place_for_part(a_end + gap, self.right, a_y, &msg!(tag_behind_a, a));
        let ahead = self.place_for_part(self.left, c_start - gap, c_y, &msg!(tag_ahead_of_c, c));
        behind.into_iter().chain(ahead)
    }

    /// Outlines the stretch of a destination's own row between `from` and `to`, if there is room.
    fn place_for_part(&self, from: f64, to: f64, y: f64, name: &Message) -> Option<Node> {
        let (from, to) = (from.max(self.left), to.min(self.right));
        let (width, height) = (to - from, self.bar_height());
        if width < 0.6 * self.car_width() || self.rows.is_grouped || !self.is_in_rows(y) {
            return None;
        }
        let (good, middle) = (self.canvas.theme.good, (f64::midpoint(from, to), y));
        let outline = Node::centred_rect(middle, width, height).rounded(FRAME_CORNER);
        let mut parts = vec![outline.stroke(good, 1.5).dashed(5.0, 4.0)];
        let name = name.to_string();
        let size = size_to_fit(
            &name,
            width - 8.0,
            self.canvas.font_size().min(0.75 * height),
        );
        if size >= SMALLEST_REMARK {
            parts.push(Node::text(middle, size, &name).fill(good));
        }
        Some(Node::group(parts))
    }

    /// Marks the gap between b and `other`, which is a or c. The two intervals would have to
    /// overlap.
    fn draw_apart(&self, triple: Triple, other: Destination, layers: &mut Layers) {
        // Destinations are ordered by their first cars.
        let end = self.train.last(triple.b.min(other));
        let start = self.train.first(triple.b.max(other));
        let (half, bad) = (self.car_width() / 2.0, self.canvas.theme.bad);
        let from = (self.x(end) + half, self.y(end));
        let to = (self.x(start) - half, self.y(start));
        let (x, y) = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1));
        let gap = Node::from(Path::through([from, (x, from.1), (x, to.1), to]));
        layers.over.extend([
            gap.stroke(bad, 2.5).dashed(5.0, 4.0),
            self.canvas.cross((x, y), self.verdict_radius()),
        ]);
        let [b, other] = [triple.b, other].map(|k| self.step_state.styles().label(k));
        layers.note(x, msg!(note_apart, b, other), bad);
    }

    /// Draws a slash through a bar, where its destination is split.
    fn cut_mark(&self, (x, y): Point) -> Node {
        let theme = self.canvas.theme;
        let reach = (self.bar_height() / 2.0 + 5.0)
            .min(self.row_height() / 2.0)
            .max(8.0);
        let slash = || Node::line((x - 3.0, y + reach), (x + 3.0, y - reach)).round_ended();
        Node::group([
            slash().stroke(theme.paper, 8.0),
            slash().stroke(theme.good, 4.5),
        ])
    }
}
