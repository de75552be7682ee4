//! What the diagram adds to its bars: the clique, the current triple or car, or a proof.

use super::{DETAILED, Diagram};
use crate::model::{Car, Triple, Unsplittable};
use crate::scene::canvas::text_width;
use crate::scene::svg::{Node, Path};
use crate::solve::bound::Weighing;
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::Step;
use crate::story::Moment;

#[derive(Default)]
pub(super) struct Overlay {
    pub under: Vec<Node>,
    pub over: Vec<Node>,
    /// On top of the margins, which hide what has scrolled out.
    pub margins: Vec<Node>,
}

impl Diagram<'_> {
    fn column(&self, x: f64, width: f64) -> Node {
        Node::rect(x - width / 2.0, self.top, width, self.last_row_end() - self.top)
            .fill(self.canvas.theme.marker)
    }

    fn car_column(&self, car: Car) -> Node {
        self.column(self.x(car), self.cars.pitch.clamp(3.0, self.car_width().max(3.0) + 8.0))
    }

    /// Below the rows, as near to `x` as there is room.
    fn footnote(&self, x: f64, text: String) -> Node {
        let size = (self.canvas.height / 28.0)
            .clamp(12.0, 15.0)
            .min((self.canvas.width - 8.0) / text_width(&text, 1.05));
        let half = text_width(&text, size * 1.05) / 2.0 + 3.0;
        Node::text((x.min(self.canvas.width - half).max(half), self.last_row_end() + 10.0), size, text)
            .fill(self.canvas.theme.ink)
            .bold()
    }

    pub(super) fn step_overlay(&self) -> Overlay {
        let (study, spotlight) = (&self.still.run.study, &self.still.spotlight);
        let mut overlay = Overlay::default();
        let concerns_pool =
            matches!(self.still.moment(), Moment::Method(Step::Begin | Step::BeginPass | Step::Prune));
        if let Some(triple) = spotlight.triple {
            self.draw_triple(triple, &mut overlay);
        } else if let Some(car) = spotlight.car {
            overlay.under.push(self.car_column(car));
            overlay.over.push(self.ring(car, self.canvas.theme.ink));
            overlay.margins.push(self.footnote(self.x(car), format!("car {car}")));
        } else if self.still.moment() == Moment::Clique || (concerns_pool && study.pool == Pool::Clique) {
            let (car, omega) = (study.clique.car, study.clique.members.len());
            overlay.under.push(self.car_column(car));
            overlay.over.push(
                Node::line((self.x(car), self.top), (self.x(car), self.last_row_end()))
                    .stroke(self.canvas.theme.ink, 1.0)
                    .dashed(3.0, 3.0),
            );
            overlay.margins.push(self.footnote(self.x(car), format!("clique Q over car {car}: ω = {omega}")));
        }
        overlay
    }

    fn ring(&self, car: Car, colour: &str) -> Node {
        Node::centred_rect(
            (self.x(car), self.y(car)),
            self.car_width().max(3.0) + 6.0,
            self.bar_height().max(4.0) + 6.0,
        )
        .rounded(5.0)
        .stroke(colour, 2.4)
    }

    fn draw_triple(&self, triple: Triple, overlay: &mut Overlay) {
        let (train, theme) = (self.train, self.canvas.theme);
        let (start, end) = (train.first(triple.c), train.last(triple.a));
        let (from, to) = (self.x(start.min(end)), self.x(start.max(end)));
        if start < end {
            overlay.under.push(
                Node::rect(from, self.top, to - from, self.last_row_end() - self.top)
                    .fill(theme.marker)
                    .opacity(0.6),
            );
        }
        for x in [from, to] {
            overlay.under.push(
                Node::line((x, self.top), (x, self.last_row_end())).stroke(theme.ink, 1.0).dashed(3.0, 3.0),
            );
        }
        let (start_note, end_note) = (format!("first(c) = {start}"), format!("last(a) = {end}"));
        let note = if start < end {
            format!("{start_note}  …  {end_note}")
        } else {
            format!("{end_note}  <  {start_note}")
        };
        overlay.margins.push(self.footnote(f64::midpoint(from, to), note));

        for (role, destination) in ["a", "b", "c"].into_iter().zip(triple.members()) {
            let last = train.last(destination);
            let at = (
                (self.x(last) + self.car_width() / 2.0 + 10.0).min(self.canvas.width - 8.0),
                self.y(last) - 1.0,
            );
            let is_in_view = at.0 > self.left && (self.top - 2.0..self.bottom).contains(&at.1);
            overlay.margins.extend(
                is_in_view.then(|| self.canvas.role(at, (self.row_height() * 0.6).clamp(15.0, 22.0), role)),
            );
        }
        if self.still.spotlight.hides_verdict {
            return;
        }
        match (triple.check(train), triple.parts(train)) {
            (Ok(()), ([.., early], [late, ..])) => {
                let at = (
                    self.cars.start(end.number()).max(self.cars.start(early.number())),
                    f64::midpoint(self.y(*early), self.y(*late)),
                );
                overlay.over.push(self.cut_mark(at));
            }
            (Err(Unsplittable::Blocked(car)), _) => {
                let at = (
                    self.x(car) + self.car_width() / 2.0 + 6.0,
                    self.y(car) - (self.bar_height() / 2.0).min(12.0) - 1.0,
                );
                overlay.over.push(self.ring(car, theme.bad));
                overlay.over.push(
                    Node::text(at, 12.0, "in the way")
                        .fill(theme.bad)
                        .bold()
                        .left_aligned()
                        .halo(theme.paper),
                );
            }
            _ => {}
        }
    }

    /// A break in the bar, as for a gap in an axis.
    fn cut_mark(&self, (x, y): (f64, f64)) -> Node {
        let (theme, reach) = (self.canvas.theme, self.bar_height().max(10.0) / 2.0 + 3.0);
        let slash = || Node::line((x - 3.0, y + reach), (x + 3.0, y - reach));
        let label = Node::text(
            (x + 6.0, if y - reach < self.top + 4.0 { y + reach + 3.0 } else { y - reach - 3.0 }),
            12.0,
            "cut",
        )
        .fill(theme.good)
        .bold()
        .left_aligned()
        .halo(theme.paper);
        Node::group([slash().stroke(theme.paper, 8.0), slash().stroke(theme.good, 3.5), label])
    }

    pub(super) fn proof_overlay(&self, weights: &[u32]) -> Overlay {
        let (theme, mut overlay) = (self.canvas.theme, Overlay::default());
        let Some(weighing) = Weighing::new(self.train, weights) else { return overlay };
        let y = self.top - 11.0;
        let figure =
            |x: f64, weight: u64| Node::text((x, y), 13.0, weight.to_string()).fill(theme.ink).bold();
        overlay.margins.push(self.canvas.caption((4.0, y), 10.0, "w").left_aligned());
        let column = |x| self.column(x, self.cars.pitch.clamp(3.0, 16.0));
        let zero = self.cars.start(0) - 11.0;
        if zero > self.left {
            overlay
                .margins
                .extend([self.canvas.caption((zero, 9.0), 10.0, "0"), figure(zero, weighing.at_zero)]);
            overlay.under.extend((weighing.at_zero > 0).then(|| column(zero)));
        }
        let mut written_to = zero + 6.0;
        for car in self.cars.visible().map(Car::at).filter(|car| weights[car.number()] > 0) {
            let weight = u64::from(weights[car.number()]);
            let half = text_width(&weight.to_string(), 13.0) / 2.0;
            overlay.under.push(column(self.x(car)));
            if self.x(car) - half > written_to {
                overlay.margins.push(figure(self.x(car), weight));
                written_to = self.x(car) + half + 1.0;
            }
        }

        let mut gaps = Path::default();
        let (axis, height) = (self.rows.axis, self.bar_height());
        for row in axis.visible().filter(|_| axis.pitch >= DETAILED) {
            let (gap, y) = (&weighing.heaviest[row], axis.middle(row));
            let (from, to) = (self.cars.start(gap.between.start), self.cars.start(gap.between.end - 1));
            let stretches = if from <= to && gap.between.start < gap.between.end {
                vec![(from, to)]
            } else {
                vec![(self.left, to), (from, self.right + 4.0)]
            };
            for (from, to) in stretches.into_iter().filter(|(from, to)| gap.weight > 0 && to - from > 5.0) {
                gaps.rect(from + 0.5, y - height * 0.45, to - from - 1.0, height * 0.9);
            }
            if axis.pitch >= 10.0 && (self.top..self.bottom).contains(&y) {
                let at = (self.canvas.width - 18.0, y);
                overlay.margins.push(
                    Node::text(at, (axis.pitch * 0.8).min(14.0), gap.weight.to_string())
                        .fill(theme.good)
                        .bold()
                        .halo(theme.paper),
                );
            }
        }
        overlay.under.insert(
            0,
            Node::from(gaps).fill(theme.good).with("fill-opacity", "0.17").stroke(theme.good, 0.5),
        );
        overlay.margins.push(
            Node::text((self.canvas.width - 4.0, y), 11.0, "gap g")
                .fill(theme.good)
                .bold()
                .right_aligned()
                .halo(theme.paper),
        );
        let (at_zero, needed, total) = (weighing.at_zero, weighing.needed(), weighing.total);
        let sum = format!(
            "K ≥ ⌈(w(0) + Σ(W − g)) / W⌉ = ⌈({at_zero} + {needed}) / {total}⌉ = {}",
            weighing.bound()
        );
        overlay.margins.push(self.footnote(self.canvas.width / 2.0, sum));
        overlay
    }
}
