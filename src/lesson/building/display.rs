//! The captions, highlights and lists that show a partition while it is built.

use super::{Building, Decision, Mode};
use crate::model::random::Random;
use crate::solve::trace::Step;
use crate::story::{
    Arcs, Candidate, CandidateList, CandidateStatus, ChainAttempt, Explanation, Highlights,
    MethodState, Moment, Phase, StepState, Verdict, triples,
};
use crate::words::{Message, msg};

impl Building {
    /// Returns the step at which GREEDY-PC has made as many decisions as the learner. Before the
    /// first decision, that is its first step.
    fn greedy_step(&self) -> usize {
        let decides = |&step: &usize| {
            matches!(
                self.run.moments[step],
                Moment::Method(Step::AddTriple(..) | Step::Join { .. } | Step::Open(_))
            )
        };
        let steps = self.run.steps_in(Phase::Algorithm);
        steps
            .clone()
            .filter(decides)
            .take(self.decisions.len())
            .last()
            .unwrap_or(steps.start)
    }

    /// Returns the pseudochains so far, with the last decision in the caption and the highlights.
    pub fn step_state(&self) -> StepState {
        if self.mode == Mode::AsGreedyPc {
            let step_state = StepState::new(&self.run, self.greedy_step());
            let highlights = Highlights {
                lit: Vec::new(),
                ..step_state.highlights.clone()
            };
            return StepState {
                before: step_state.method_state.clone(),
                highlights,
                ..step_state
            };
        }
        let explanation = match self.decisions.last() {
            Some(&decision) => self.explain_decision(decision),
            None => Explanation::all_lit(
                msg!(build_nothing_yet),
                Highlights::default().with_arcs(Arcs::Blue),
            ),
        };
        let method_state = MethodState::holding(&self.run, self.pseudochains.clone());
        let before_algorithm = StepState::new(&self.run, self.run.start_of(Phase::Algorithm) - 1);
        let built = StepState {
            before: method_state.clone(),
            method_state,
            ..before_algorithm
        };
        built.with_explanation(explanation)
    }

    /// Returns the step whose list of candidates is shown beside the pictures. Once single
    /// destinations are placed, that is the step after the last pass, where all of T is struck out.
    pub fn candidate_step_state(&self) -> StepState {
        let last_pruning = self
            .run
            .moments
            .iter()
            .rposition(|&moment| moment == Moment::Method(Step::Prune));
        match (self.decisions.last(), last_pruning) {
            (Some(Decision::Take(_)), _) => self.step_state(),
            (Some(_), Some(step)) => StepState::new(&self.run, step),
            _ => StepState::new(&self.run, self.run.start_of(Phase::Algorithm)),
        }
    }

    /// Returns all of T, with the taken triples marked. The list is shuffled, because a learner
    /// could otherwise carry out a pass just by pressing each triple in turn.
    pub fn shuffled_list(&self) -> CandidateList {
        let mut triples: Vec<_> = self.list().iter().collect();
        // The seed comes from the list itself, so a train always gets the same order.
        let seed = triples
            .iter()
            .flat_map(|triple| triple.members())
            .map(|k| k.index() as u64)
            .sum();
        Random::new(seed).shuffle(&mut triples);
        let entry = |triple| Candidate {
            text: msg!(notation, text = triples::written(self.run.train(), triple)),
            triple: Some(triple),
            ranks: None,
            status: if self.decisions.contains(&Decision::Take(triple)) {
                CandidateStatus::Taken
            } else {
                CandidateStatus::Untried
            },
            has_cursor: false,
            is_struck: false,
        };
        CandidateList {
            heading: msg!(by_hand_list),
            entries: triples.into_iter().map(entry).collect(),
            earlier: 0,
            later: 0,
        }
    }

    fn explain_decision(&self, decision: Decision) -> Explanation {
        let train = self.run.train();
        match decision {
            _ if self.mode == Mode::Unchecked => {
                let caption = msg!(
                    by_hand_made,
                    number = self.decisions.len(),
                    decision = self.in_words(decision)
                );
                Explanation::all_lit(caption, Highlights::default().with_arcs(Arcs::Blue))
            }
            Decision::Take(triple) => Explanation::all_lit(
                triples::split(train, triple),
                Highlights::on_triple(triple, Verdict::ByTheRule),
            ),
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                let chain_attempt = Some(ChainAttempt {
                    destination,
                    pseudochain,
                    chain,
                    fits: Some(true),
                });
                let caption = msg!(
                    build_joined,
                    destination = train.name(destination),
                    row = pseudochain + 1
                );
                Explanation::all_lit(
                    caption,
                    Highlights {
                        chain_attempt,
                        ..Highlights::default()
                    },
                )
            }
            Decision::Open(destination) => {
                let caption = msg!(
                    build_opened,
                    destination = train.name(destination),
                    row = self.pseudochains.len()
                );
                Explanation::all_lit(caption, Highlights::default())
            }
        }
    }

    /// Returns the decision as a phrase, such as "take (1, 2, 3)".
    pub fn in_words(&self, decision: Decision) -> Message {
        let train = self.run.train();
        match decision {
            Decision::Take(triple) => msg!(decision_take, triple = triples::written(train, triple)),
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                let mut others = self.pseudochains[pseudochain].chains[chain].clone();
                others.retain(|&k| k != destination);
                let chain = triples::written_chain(train, &others);
                msg!(
                    decision_join,
                    destination = train.name(destination),
                    chain,
                    row = pseudochain + 1
                )
            }
            Decision::Open(destination) => {
                msg!(decision_open, destination = train.name(destination))
            }
        }
    }
}
