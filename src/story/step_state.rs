//! One step of a run, with all that its pictures need. The state depends only on the step's number
//! and not on how the user got there, so stepping back, scrubbing and links all work.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{
    DestinationStyles, Explanation, Highlights, MethodState, Moment, Run, Shunting, Verdict,
};
use crate::model::{Destination, Train, Triple, TripleList};
use crate::solve::greedy_pc::description::{TRY_DESTINATION, TRY_TRIPLE};
use crate::solve::trace::Step;
use crate::words::{Message, msg};

#[derive(Clone, Debug)]
pub(crate) struct StepState {
    pub run: Rc<Run>,
    pub step: usize,
    /// What the step shows. A chapter may narrow it, to show a series of refusals one by one.
    pub moment: Moment,
    /// The index of the pseudochain that the current pass tries to attach triples to.
    pub open_pseudochain: Option<usize>,
    pub method_state: MethodState,
    /// The method's state one step earlier, where the pictures' animations start.
    pub before: MethodState,
    pub shunting: Shunting,
    pub caption: Message,
    pub highlights: Highlights,
}

impl PartialEq for StepState {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run)
            && (self.step, self.moment, &self.highlights)
                == (other.step, other.moment, &other.highlights)
            && (&self.caption, &self.method_state.pseudochains)
                == (&other.caption, &other.method_state.pseudochains)
    }
}

impl StepState {
    /// Returns the state at `step`. A step past the end shows the last one.
    pub fn new(run: &Rc<Run>, step: usize) -> Self {
        let step = step.min(run.last_step());
        let method_state = MethodState::after(run, step + 1);
        let moment = run.moments[step];
        let changes_method_state = matches!(moment, Moment::Method(_));
        let is_growing = matches!(
            moment,
            Moment::Method(Step::AddTriple(..) | Step::RefuseTriples { .. })
        );
        let open_pseudochain = is_growing.then(|| method_state.pseudochains.len() - 1);
        let before = if changes_method_state {
            MethodState::after(run, step)
        } else {
            method_state.clone()
        };
        let shunting = run.shunting_at(step, method_state.tracks.len());
        let (caption, highlights) = (msg!(phase_intervals), Highlights::default());
        let unexplained = Self {
            run: Rc::clone(run),
            step,
            moment,
            open_pseudochain,
            method_state,
            before,
            shunting,
            caption,
            highlights,
        };
        let explanation = unexplained.explain();
        unexplained.with_explanation(explanation)
    }

    /// Replaces the caption and the highlights.
    pub fn with_explanation(
        self,
        Explanation {
            caption,
            highlights,
        }: Explanation,
    ) -> Self {
        Self {
            caption,
            highlights,
            ..self
        }
    }

    pub fn train(&self) -> &Train {
        self.run.train()
    }

    pub fn styles(&self) -> &DestinationStyles {
        &self.run.styles
    }

    /// Returns the numbers of the lines of pseudocode that carry out this step.
    pub fn lit_lines(&self) -> Option<RangeInclusive<u8>> {
        let Moment::Method(step) = self.moment else {
            return None;
        };
        let highlights = &self.highlights;
        if highlights.verdict == Verdict::Withheld {
            // The learner is asked for GREEDY-PC's decision, which the later lines would reveal.
            let deciding_line = if highlights.triple.is_some() {
                TRY_TRIPLE
            } else {
                TRY_DESTINATION
            };
            return Some(deciding_line..=deciding_line);
        }
        let pseudocode = self.run.source.description().pseudocode;
        Some((pseudocode.lines_of)(step))
    }

    /// Whether GREEDY-PC is in a pass over T, from opening its pseudochain to pruning.
    pub fn is_in_pass(&self) -> bool {
        use Step::{AddTriple, BeginPass, Prune, RefuseTriples};
        matches!(
            self.moment,
            Moment::Method(BeginPass | AddTriple(..) | RefuseTriples { .. } | Prune)
        )
    }

    /// Returns what is left of T.
    pub fn triples(&self) -> TripleList<'_> {
        TripleList {
            train: self.train(),
            members: &self.method_state.remaining,
        }
    }

    /// Returns the first triple of T that the pass has not tried yet.
    pub fn next_untried(&self) -> Option<Triple> {
        match self.moment {
            Moment::Method(Step::AddTriple(taken, _)) => self.triples().after(taken).next(),
            Moment::Method(Step::RefuseTriples { before, .. }) => before,
            Moment::Method(Step::Prune) => None,
            _ => self.triples().iter().next(),
        }
    }

    /// Returns the members of the open pseudochain, if a pass has one.
    pub fn open_members(&self) -> impl Iterator<Item = Destination> {
        let open = self.open_pseudochain.into_iter();
        open.flat_map(|index| self.method_state.pseudochains[index].members())
    }

    /// Returns the first and the last destination of the open pseudochain.
    pub fn open_ends(&self) -> Option<(Destination, Destination)> {
        self.method_state.pseudochains[self.open_pseudochain?].ends()
    }

    /// Returns the untried triples that would attach to an end of the open pseudochain, in T's
    /// order. The time is O(d² log n).
    pub fn attachable_triples(&self) -> Vec<Triple> {
        let (Some((first, last)), Some(next)) = (self.open_ends(), self.next_untried()) else {
            return Vec::new();
        };
        let train = self.train();
        let unvisited: Vec<_> = self
            .method_state
            .remaining
            .iter()
            .copied()
            .filter(|k| !self.method_state.is_visited[k.index()])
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
        let mut attachable_triples: Vec<_> = ahead.chain(behind).filter(is_offered).collect();
        attachable_triples.sort_unstable();
        attachable_triples
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::examples::EXAMPLE_VI_1;
    use crate::solve::Method;
    use crate::testing::{run, small_trains, train};

    fn step_states(run: &Rc<Run>) -> impl Iterator<Item = StepState> {
        (0..=run.last_step()).map(|step| StepState::new(run, step))
    }

    #[test]
    fn each_step_starts_where_the_last_ended_and_the_replay_ends_on_the_plan() {
        for train in small_trains(120) {
            for method in Method::ALL {
                let run = run(train.clone(), method);
                let step_states: Vec<_> = step_states(&run).collect();
                for pair in step_states.windows(2) {
                    assert_eq!(pair[1].before, pair[0].method_state);
                    if run.has_plan_at(pair[0].step) {
                        assert_eq!(pair[1].shunting.position, pair[0].shunting.outcome());
                    }
                }
                let last = &step_states[run.last_step()];
                assert_eq!(last.method_state.pseudochains, run.partition.pseudochains);
                assert_eq!(last.shunting.position.outgoing, run.plan.tracks().concat());
            }
        }
    }

    #[test]
    fn each_pass_accounts_for_every_triple_of_t() {
        for train in small_trains(300) {
            let mut unseen = 0;
            for step_state in step_states(&run(train, Method::GreedyPc)) {
                match step_state.moment {
                    Moment::Method(Step::BeginPass) => unseen = step_state.triples().count(),
                    Moment::Method(Step::AddTriple(..)) => unseen -= 1,
                    Moment::Method(Step::RefuseTriples { .. }) => {
                        let (listed, total) = step_state.refusals();
                        assert_eq!(listed.len() as u64, total.min(200));
                        unseen -= total;
                    }
                    Moment::Method(Step::Prune) => assert_eq!(unseen, 0),
                    _ => continue,
                }
                let list = step_state.triples();
                assert_eq!(
                    step_state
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
            for step_state in
                step_states(&run).filter(|step_state| step_state.open_ends().is_some())
            {
                let next =
                    run.moments[step_state.step + 1..]
                        .iter()
                        .find_map(|moment| match moment {
                            Moment::Method(Step::AddTriple(triple, _)) => Some(Some(*triple)),
                            Moment::Method(Step::Prune) => Some(None),
                            _ => None,
                        });
                assert_eq!(Some(step_state.attachable_triples().first().copied()), next);
            }
        }
    }
}
