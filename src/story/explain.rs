//! The captions and highlights of the steps that all methods share.

use super::{Arcs, Explanation, Highlights, Moment, StepState, Verdict, triples};
use crate::model::{Destination, Track, blocks};
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

/// A reader cannot follow more blue arcs than this, so the graph then highlights one node's arcs.
const MOST_LEGIBLE_ARCS: u64 = 30;
/// A reader cannot follow the arcs among more destinations than this, whatever their colour.
pub(crate) const MOST_LEGIBLE_NODES: usize = 26;

impl StepState {
    pub(super) fn explain(&self) -> Explanation {
        let (train, facts) = (self.train(), &self.run.facts);
        let no_arcs = Highlights::default().with_arcs(Arcs::None);
        match self.moment {
            Moment::Arrival => Explanation::new(
                msg!(
                    step_arrival,
                    cars = train.car_count(),
                    destinations = train.destination_count()
                ),
                no_arcs,
            ),
            Moment::Interval(k) => Explanation::new(
                msg!(
                    step_interval,
                    destination = train.name(k),
                    first = train.first(k),
                    last = train.last(k)
                ),
                no_arcs,
            ),
            Moment::Clique => {
                let (members, car) = (&facts.clique.members, facts.clique.car);
                let caption = match members.len() {
                    1 => msg!(step_no_overlap),
                    omega => msg!(step_clique, omega, car, members = train.names(members)),
                };
                Explanation::new(
                    caption,
                    Highlights {
                        lit: members.clone(),
                        shows_clique: true,
                        ..no_arcs
                    },
                )
            }
            Moment::BlackArcs => self.explain_black_arcs(),
            Moment::Example(triple) => {
                let [a, b, c] = triple.members().map(|k| train.name(k));
                let caption = msg!(step_example, a, b, c).then(triples::verdict(train, triple));
                let highlights = Highlights::on_triple(triple, Verdict::ByTheRule);
                Explanation::new(caption, highlights.with_arcs(Arcs::Black))
            }
            Moment::BlueArcs => self.explain_blue_arcs(),
            Moment::Method(step) => self.narrate(step),
            Moment::Shunt(Shunt::Send(track)) => self.explain_roll(track),
            Moment::Shunt(Shunt::Back(track)) => {
                let (pull, cars) = (self.run.pull_at(self.step), self.shunting.moving().len());
                Explanation::new(
                    msg!(step_pull_back, pull, track, cars),
                    Highlights::default(),
                )
            }
            Moment::Shunt(Shunt::Out(track)) => self.explain_pull_out(track),
            Moment::Departure => {
                let tracks = self.run.extent.tracks;
                let order = train.names(&self.run.plan.order(train));
                let sorted = if self.run.pulls_back() {
                    msg!(
                        step_sorted_in_pulls,
                        tracks,
                        pulls = self.run.pull_at(self.step)
                    )
                } else {
                    msg!(step_sorted, tracks)
                };
                Explanation::all_lit(
                    sorted.then(msg!(step_departure, order)),
                    Highlights::default(),
                )
            }
        }
    }

    fn explain_black_arcs(&self) -> Explanation {
        let (train, count) = (self.train(), self.run.facts.counts.black);
        let caption = msg!(step_black_arcs, count);
        let is_crowded = count > 0 && train.destination_count() > MOST_LEGIBLE_NODES;
        let emphasised = train
            .destinations()
            .min_by_key(|&k| train.last(k))
            .filter(|_| is_crowded);
        self.emphasising(caption, emphasised, Arcs::Black)
    }

    fn explain_blue_arcs(&self) -> Explanation {
        let counts = self.run.facts.counts;
        let caption = msg!(step_blue_arcs, triples = counts.triples, arcs = counts.blue);
        let emphasised = self
            .run
            .examples()
            .next()
            .map(|triple| triple.b)
            .filter(|_| counts.blue > MOST_LEGIBLE_ARCS);
        self.emphasising(caption, emphasised, Arcs::Blue)
    }

    fn emphasising(
        &self,
        caption: Message,
        emphasised: Option<Destination>,
        arcs: Arcs,
    ) -> Explanation {
        let caption = match emphasised {
            Some(emphasised) => {
                caption.then(msg!(step_hub, destination = self.train().name(emphasised)))
            }
            None => caption,
        };
        Explanation::all_lit(
            caption,
            Highlights {
                arcs,
                emphasised,
                ..Highlights::default()
            },
        )
    }

    fn explain_roll(&self, track: Track) -> Explanation {
        let (train, car) = (self.train(), self.shunting.moving()[0]);
        let k = train.destination_of(car);
        let (destination, (late, early)) = (train.name(k), self.run.tracks_of(k));
        let mut caption = match train.car_name(car) {
            Some(name) => msg!(step_roll_named, car, name, destination, track),
            None => msg!(step_roll, car, destination, track),
        };
        if self.run.pulls_back() {
            caption = caption.then(msg!(
                step_roll_waits,
                pull = self.run.next_pull_of(track, self.step)
            ));
        } else if self.begins_part(car) {
            caption = caption.then(if track == early {
                msg!(step_roll_early, early, late)
            } else {
                msg!(step_roll_late, early, late)
            });
        }
        Explanation::all_lit(
            caption,
            Highlights {
                car: Some(car),
                ..Highlights::default()
            },
        )
    }

    fn explain_pull_out(&self, track: Track) -> Explanation {
        let (train, cars) = (self.train(), self.shunting.moving());
        let lit: Vec<_> = blocks(train, cars)
            .map(|block| train.destination_of(block[0]))
            .collect();
        let mut caption = msg!(
            step_pull_out,
            track,
            cars = cars.len(),
            destinations = train.names(&lit)
        );
        if self.shunting.reunion(train).is_some() {
            caption = caption.then(msg!(step_reunion, destination = train.name(lit[0])));
        }
        Explanation::new(caption, Highlights::on(lit))
    }
}
