//! One step of a run, with all that its pictures need. It depends on the step alone, not on the
//! way there, which is what makes stepping back, scrubbing and links work.

use std::rc::Rc;

use super::{Board, Moment, Run};
use crate::model::{Car, Destination, Train, Triple, TripleList};
use crate::solve::trace::Step;

const MOST_LEGIBLE_ARCS: u64 = 30;

/// What the pictures bring out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spotlight {
    /// If there are any, all other destinations fade.
    pub lit: Vec<Destination>,
    pub triple: Option<Triple>,
    /// Keeps back whether the triple is splittable, for a question.
    pub hides_verdict: bool,
    /// Draws the triple's arcs blue where the graph has them, even if the triple is not splittable.
    pub shows_blue_arcs: bool,
    pub car: Option<Car>,
    /// The node whose arcs stand out from a crowd.
    pub hub: Option<Destination>,
}

impl Spotlight {
    pub fn on(lit: impl Into<Vec<Destination>>) -> Self {
        Self { lit: lit.into(), ..Self::default() }
    }

    pub fn on_triple(triple: Triple) -> Self {
        Self { triple: Some(triple), ..Self::on(triple.members()) }
    }

    /// For a triple that is looked at closely, outside the timeline.
    pub fn on_trial(triple: Triple) -> Self {
        Self { shows_blue_arcs: true, ..Self::on_triple(triple) }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Still {
    pub run: Rc<Run>,
    pub step: usize,
    pub board: Board,
    /// One step earlier, for the pictures to move from.
    pub before: Board,
    pub spotlight: Spotlight,
}

impl PartialEq for Still {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run) && self.step == other.step && self.spotlight == other.spotlight
    }
}

impl Still {
    /// A step past the end shows the last one.
    pub fn new(run: &Rc<Run>, step: usize) -> Self {
        let step = step.min(run.last_step());
        let (board, before) = (Board::after(run, step + 1), Board::after(run, step));
        let mut still = Self { run: Rc::clone(run), step, board, before, spotlight: Spotlight::default() };
        still.spotlight = still.own_spotlight();
        still
    }

    pub fn train(&self) -> &Train {
        self.run.train()
    }

    pub fn moment(&self) -> Moment {
        self.run.moments[self.step]
    }

    /// What is left of T.
    pub fn triples(&self) -> TripleList<'_> {
        TripleList { train: self.train(), members: &self.board.remaining }
    }

    fn own_spotlight(&self) -> Spotlight {
        let (train, study) = (self.train(), &self.run.study);
        let on_car = |car| Spotlight { car: Some(car), ..Spotlight::on([train.destination_of(car)]) };
        match self.moment() {
            Moment::BlueArcs if study.counts.blue > MOST_LEGIBLE_ARCS => {
                let example = self.run.moments.iter().find_map(|moment| {
                    if let Moment::Example(triple) = moment { Some(triple.b) } else { None }
                });
                Spotlight { hub: example, ..Spotlight::default() }
            }
            Moment::Clique => Spotlight::on(study.clique.members.clone()),
            Moment::Example(triple) | Moment::Method(Step::AddTriple(triple, _)) => {
                Spotlight::on_triple(triple)
            }
            Moment::Method(Step::Begin | Step::BeginPass | Step::Prune) => {
                Spotlight::on(self.board.remaining.clone())
            }
            Moment::Method(Step::RefuseTriples { after, .. }) => {
                self.triples().after(after).next().map(Spotlight::on_triple).unwrap_or_default()
            }
            Moment::Method(Step::EndPasses) => Spotlight::on(
                train.destinations().filter(|k| !self.board.is_visited[k.index()]).collect::<Vec<_>>(),
            ),
            Moment::Method(Step::Join { destination, pseudochain, chain }) => {
                let others =
                    self.board.pseudochains[pseudochain].chains[chain].iter().filter(|&&k| k != destination);
                Spotlight::on(std::iter::once(&destination).chain(others).copied().collect::<Vec<_>>())
            }
            Moment::Interval(destination)
            | Moment::Method(
                Step::RefuseDestination { destination, .. }
                | Step::Open(destination)
                | Step::Straddle { destination, .. },
            ) => Spotlight::on([destination]),
            Moment::Method(
                Step::FirstCar { car, .. } | Step::SplitAt { car, .. } | Step::Follow { car, .. },
            ) => on_car(car),
            Moment::RollIn(car) => Spotlight { car: Some(car), ..Spotlight::default() },
            Moment::PullOut(track) => {
                let mut lit: Vec<_> = self.run.plan.tracks()[track.index()]
                    .iter()
                    .map(|&car| train.destination_of(car))
                    .collect();
                lit.dedup();
                Spotlight::on(lit)
            }
            Moment::Arrival
            | Moment::BlackArcs
            | Moment::BlueArcs
            | Moment::Method(Step::Finish)
            | Moment::Departure => Spotlight::default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::testing::{run, small_trains};

    #[test]
    fn stepping_back_returns_the_same_state_and_the_replay_ends_on_the_plan() {
        for train in small_trains(120) {
            for method in Method::ALL {
                let run = run(train.clone(), method);
                let state = |step| {
                    let still = Still::new(&run, step);
                    (still.explain(), still.board, still.spotlight)
                };
                let forward: Vec<_> = (0..=run.last_step()).map(state).collect();
                for step in (0..run.last_step()).rev() {
                    assert_eq!(state(step), forward[step]);
                    assert_eq!(Still::new(&run, step + 1).before, forward[step].1);
                }
                assert_eq!(forward[run.last_step()].1.pseudochains, run.partition.pseudochains);
            }
        }
    }

    #[test]
    fn each_pass_accounts_for_every_triple_of_t() {
        for train in small_trains(300) {
            let run = run(train, Method::GreedyPc);
            let mut unseen = 0;
            for step in 0..=run.last_step() {
                let still = Still::new(&run, step);
                match still.moment() {
                    Moment::Method(Step::BeginPass) => unseen = still.triples().iter().count(),
                    Moment::Method(Step::AddTriple(..)) => unseen -= 1,
                    Moment::Method(Step::RefuseTriples { after, before }) => {
                        let list = still.triples();
                        let refused: Vec<_> =
                            list.after(after).take_while(|&triple| Some(triple) != before).collect();
                        let open = still.board.pseudochains.last().unwrap();
                        assert!(
                            refused
                                .iter()
                                .all(|&triple| crate::solve::greedy_pc::add::triple(open, triple).is_err())
                        );
                        let explanation = still.explain();
                        assert_eq!(explanation.details.len() as u64 + explanation.more, refused.len() as u64);
                        unseen -= refused.len();
                    }
                    Moment::Method(Step::Prune) => assert_eq!(unseen, 0),
                    _ => {}
                }
            }
        }
    }
}
