//! Why a triple is splittable or not: the window between c's first car and a's last, and what it does to b.

use super::{Diagram, Layers};
use crate::model::{Destination, Triple, Unsplittable};
use crate::scene::svg::{Node, Path, Point};
use crate::scene::text::{SMALLEST_REMARK, size_to_fit};
use crate::story::Verdict;
use crate::words::{Message, msg};

impl Diagram<'_> {
    pub(super) fn draw_triple(&self, triple: Triple, verdict: Verdict, layers: &mut Layers) {
        let (train, theme) = (self.train, self.canvas.theme);
        if let Err(Unsplittable::Apart(other)) = triple.check(train)
            && verdict != Verdict::Withheld
        {
            return self.draw_apart(triple, other, layers);
        }
        let (start, end) = (train.first(triple.c), train.last(triple.a));
        let (from, to) = (self.x(start.min(end)), self.x(start.max(end)));
        if start < end {
            layers
                .under
                .push(self.column(f64::midpoint(from, to), to - from).tinted(0.6));
        }
        layers.under.extend([from, to].map(|x| self.plumb_line(x)));
        layers.under.extend(self.room_for_parts(triple));
        let (note, colour) = match (triple.check(train), triple.parts(train)) {
            _ if verdict == Verdict::Withheld && start < end => {
                (msg!(note_keep_out, start, end), theme.ink)
            }
            _ if verdict == Verdict::Withheld => (msg!(note_window, start, end), theme.ink),
            (Ok(()), ([.., early], [late, ..])) => {
                let gap = (
                    self.cars.start(early.number()),
                    self.cars.start(late.index()),
                );
                let x = f64::midpoint(from, to).min(gap.1).max(gap.0);
                layers
                    .over
                    .push(self.cut_mark((x, f64::midpoint(self.y(*early), self.y(*late)))));
                (msg!(note_cut), theme.good)
            }
            (Err(Unsplittable::Blocked(car)), _) => {
                layers.over.extend([
                    self.ring(car, theme.bad),
                    self.canvas.cross(self.corner(car), self.seal_radius()),
                ]);
                (msg!(note_in_the_way, car), theme.bad)
            }
            _ => return,
        };
        layers.note(f64::midpoint(from, to), note, colour);
    }

    /// Where b's two parts would go: in a's row behind its last car, and in c's row ahead of its first.
    fn room_for_parts(&self, Triple { a, c, .. }: Triple) -> Vec<Node> {
        let (end, start) = (self.train.last(a), self.train.first(c));
        let (good, height, gap) = (
            self.canvas.theme.good,
            self.bar_height(),
            self.car_width() / 2.0 + 4.0,
        );
        let room = |from: f64, to: f64, y: f64, name: Message| {
            let (from, to, name) = (from.max(self.left), to.min(self.right), name.to_string());
            let size = size_to_fit(
                &name,
                to - from - 8.0,
                self.canvas.type_size().min(0.75 * height),
            );
            let middle = (f64::midpoint(from, to), y);
            (to - from >= 0.6 * self.car_width() && !self.rows.is_grouped && self.is_in_rows(y))
                .then(|| {
                    let outline = Node::centred_rect(middle, to - from, height).rounded(5.0);
                    let name = (size >= SMALLEST_REMARK)
                        .then(|| Node::text(middle, size, &name).fill(good));
                    Node::group(
                        [outline.stroke(good, 1.5).dashed(5.0, 4.0)]
                            .into_iter()
                            .chain(name),
                    )
                })
        };
        let behind = room(
            self.x(end) + gap,
            self.right,
            self.y(end),
            msg!(tag_behind_a),
        );
        let ahead = room(
            self.left,
            self.x(start) - gap,
            self.y(start),
            msg!(tag_ahead_of_c),
        );
        behind.into_iter().chain(ahead).collect()
    }

    /// The gap between b and the neighbour that it would have to overlap.
    fn draw_apart(&self, triple: Triple, other: Destination, layers: &mut Layers) {
        let (end, start) = (
            self.train.last(triple.b.min(other)),
            self.train.first(triple.b.max(other)),
        );
        let (half, bad) = (self.car_width() / 2.0, self.canvas.theme.bad);
        let (from, to) = (
            (self.x(end) + half, self.y(end)),
            (self.x(start) - half, self.y(start)),
        );
        let x = f64::midpoint(from.0, to.0);
        let gap = Node::from(Path::through([from, (x, from.1), (x, to.1), to]))
            .stroke(bad, 2.5)
            .dashed(5.0, 4.0);
        layers.over.extend([
            gap,
            self.canvas
                .cross((x, f64::midpoint(from.1, to.1)), self.seal_radius()),
        ]);
        let role = triple.role_of(other).unwrap_or_default();
        layers.note(x, msg!(note_apart, role), bad);
    }

    /// A break in the bar, as for a gap in an axis.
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
