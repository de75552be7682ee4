//! One step of a run, with all that its pictures need. It depends on the step alone, not on the
//! way there, which is what makes stepping back, scrubbing and links work.

use std::rc::Rc;

use super::{Board, Looks, Moment, Run, Shunting, Spotlight, Telling};
use crate::model::{Destination, Train, Triple, TripleList};
use crate::solve::trace::Step;
use crate::words::{Message, msg};

#[derive(Clone, Debug)]
pub(crate) struct Still {
    pub run: Rc<Run>,
    pub step: usize,
    /// The step's own, or a part of it: a chapter takes a run of refusals one by one.
    pub moment: Moment,
    /// The index of the pseudochain that triples are offered to.
    pub open_row: Option<usize>,
    pub board: Board,
    /// One step earlier, for the pictures to move from.
    pub before: Board,
    pub shunting: Shunting,
    pub caption: Message,
    pub spotlight: Spotlight,
}

impl PartialEq for Still {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run)
            && (self.step, self.moment, &self.spotlight)
                == (other.step, other.moment, &other.spotlight)
            && (&self.caption, &self.board.pseudochains)
                == (&other.caption, &other.board.pseudochains)
    }
}

impl Still {
    /// A step past the end shows the last one.
    pub fn new(run: &Rc<Run>, step: usize) -> Self {
        let step = step.min(run.last_step());
        let board = Board::after(run, step + 1);
        let moment = run.moments[step];
        let changes_board = matches!(moment, Moment::Method(_));
        let is_growing = matches!(
            moment,
            Moment::Method(Step::AddTriple(..) | Step::RefuseTriples { .. })
        );
        let open_row = is_growing.then(|| board.pseudochains.len() - 1);
        let before = if changes_board {
            Board::after(run, step)
        } else {
            board.clone()
        };
        let shunting = run.shunting_at(step, board.tracks.len());
        let (caption, spotlight) = (msg!(phase_intervals), Spotlight::default());
        let untold = Self {
            run: Rc::clone(run),
            step,
            moment,
            open_row,
            board,
            before,
            shunting,
            caption,
            spotlight,
        };
        let telling = untold.tell();
        untold.retold(telling)
    }

    /// The same state under other words.
    pub fn retold(self, Telling { caption, spotlight }: Telling) -> Self {
        Self {
            caption,
            spotlight,
            ..self
        }
    }

    pub fn train(&self) -> &Train {
        self.run.train()
    }

    pub fn looks(&self) -> &Looks {
        &self.run.looks
    }

    /// Whether GREEDY-PC is in a pass over T, from opening its pseudochain to pruning.
    pub fn is_in_pass(&self) -> bool {
        use Step::{AddTriple, BeginPass, Prune, RefuseTriples};
        matches!(
            self.moment,
            Moment::Method(BeginPass | AddTriple(..) | RefuseTriples { .. } | Prune)
        )
    }

    /// What is left of T.
    pub fn triples(&self) -> TripleList<'_> {
        TripleList {
            train: self.train(),
            members: &self.board.remaining,
        }
    }

    /// The first triple of T that the pass has yet to try.
    pub fn next_untried(&self) -> Option<Triple> {
        match self.moment {
            Moment::Method(Step::AddTriple(taken, _)) => self.triples().after(taken).next(),
            Moment::Method(Step::RefuseTriples { before, .. }) => before,
            Moment::Method(Step::Prune) => None,
            _ => self.triples().iter().next(),
        }
    }

    /// The first and the last destination of the pseudochain that a pass is growing.
    pub fn open_ends(&self) -> Option<(Destination, Destination)> {
        self.board.pseudochains[self.open_row?].ends()
    }

    /// The untried triples that would attach to one of those ends, in T's order. O(d² log n).
    pub fn offers(&self) -> Vec<Triple> {
        let (Some((first, last)), Some(next)) = (self.open_ends(), self.next_untried()) else {
            return Vec::new();
        };
        let train = self.train();
        let unvisited: Vec<_> = self
            .board
            .remaining
            .iter()
            .copied()
            .filter(|k| !self.board.is_visited[k.index()])
            .collect();
        let ahead = unvisited
            .iter()
            .flat_map(|&a| unvisited.iter().map(move |&b| Triple { a, b, c: first }));
        let behind = TripleList {
            train,
            members: &unvisited,
        }
        .row(last);
        let is_offered = |triple: &Triple| *triple >= next && triple.check(train).is_ok();
        let mut offers: Vec<_> = ahead.chain(behind).filter(is_offered).collect();
        offers.sort_unstable();
        offers
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::examples::EXAMPLE_VI_1;
    use crate::solve::Method;
    use crate::testing::{run, small_trains, train};

    fn stills(run: &Rc<Run>) -> impl Iterator<Item = Still> {
        (0..=run.last_step()).map(|step| Still::new(run, step))
    }

    #[test]
    fn each_step_starts_where_the_last_ended_and_the_replay_ends_on_the_plan() {
        for train in small_trains(120) {
            for method in Method::ALL {
                let run = run(train.clone(), method);
                let stills: Vec<_> = stills(&run).collect();
                for pair in stills.windows(2) {
                    assert_eq!(pair[1].before, pair[0].board);
                    if run.has_plan_at(pair[0].step) {
                        assert_eq!(pair[1].shunting.position, pair[0].shunting.outcome());
                    }
                }
                let last = &stills[run.last_step()];
                assert_eq!(last.board.pseudochains, run.partition.pseudochains);
                assert_eq!(last.shunting.position.outgoing, run.plan.tracks().concat());
            }
        }
    }

    #[test]
    fn each_pass_accounts_for_every_triple_of_t() {
        for train in small_trains(300) {
            let mut unseen = 0;
            for still in stills(&run(train, Method::GreedyPc)) {
                match still.moment {
                    Moment::Method(Step::BeginPass) => unseen = still.triples().count(),
                    Moment::Method(Step::AddTriple(..)) => unseen -= 1,
                    Moment::Method(Step::RefuseTriples { .. }) => {
                        let (listed, total) = still.refusals();
                        assert_eq!(listed.len() as u64, total.min(200));
                        unseen -= total;
                    }
                    Moment::Method(Step::Prune) => assert_eq!(unseen, 0),
                    _ => continue,
                }
                let list = still.triples();
                assert_eq!(
                    still
                        .next_untried()
                        .map_or(0, |next| list.count() - list.rank(next)),
                    unseen
                );
            }
        }
    }

    #[test]
    fn the_first_offer_is_the_next_triple_taken() {
        for train in small_trains(300).chain([train(EXAMPLE_VI_1)]) {
            let run = run(train, Method::GreedyPc);
            for still in stills(&run).filter(|still| still.open_ends().is_some()) {
                let next = run.moments[still.step + 1..]
                    .iter()
                    .find_map(|moment| match moment {
                        Moment::Method(Step::AddTriple(triple, _)) => Some(Some(*triple)),
                        Moment::Method(Step::Prune) => Some(None),
                        _ => None,
                    });
                assert_eq!(Some(still.offers().first().copied()), next);
            }
        }
    }
}
