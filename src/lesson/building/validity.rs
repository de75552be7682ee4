//! Checks whether a decision is valid, and makes the pseudochains that it leads to. The checks are
//! those of the solver's `add`.

use std::rc::Rc;

use super::{Building, Decision, Objection};
use crate::lesson::idea::Idea;
use crate::model::{Destination, Pseudochain, Triple};
use crate::solve::greedy_pc::add::{self, ChainRefusal, TripleRefusal};
use crate::solve::trace::End;
use crate::story::{AddRefusal, Explanation, Highlights, StepState, Verdict, triples};
use crate::words::msg;

fn refused(idea: Idea, step_state: StepState) -> Objection {
    Objection {
        step_state: Rc::new(step_state),
        differs_from_greedy_pc: false,
        idea,
    }
}

impl Building {
    /// Returns why the intervals forbid `decision`: its triple is not splittable, or its chain does
    /// not take the destination.
    pub(super) fn objection_from_intervals(&self, decision: Decision) -> Option<Objection> {
        let train = self.run.train();
        match decision {
            Decision::Take(triple) if triple.check(train).is_err() => {
                let highlights = Highlights::on_triple(triple, Verdict::AgainstTheGraph);
                let explanation =
                    Explanation::new(triples::verdict_with_warning(train, triple), highlights);
                let step_state = self.step_state().with_explanation(explanation);
                Some(refused(Idea::Splittable, step_state))
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } if self.pseudochain_of(destination).is_none() => {
                let why = self.chain_refusal(pseudochain, chain, destination)?;
                let refusal = AddRefusal::OfDestination {
                    destination,
                    pseudochain,
                    chain,
                    why,
                };
                Some(refused(
                    Idea::Placing,
                    self.step_state().showing_refusal(refusal),
                ))
            }
            _ => None,
        }
    }

    /// Returns why a chain does not take `destination`, or `None` if it does.
    ///
    /// The solver's `add` finds an overlap by a binary search, which needs a valid chain. A
    /// student's chain may hold members that overlap each other, so every member is tested here
    /// first.
    pub(super) fn chain_refusal(
        &self,
        pseudochain: usize,
        chain: usize,
        destination: Destination,
    ) -> Option<ChainRefusal> {
        let (train, pseudochain) = (self.run.train(), &self.pseudochains[pseudochain]);
        let overlapped = pseudochain.chains[chain]
            .iter()
            .find(|&&member| train.overlap(member, destination));
        match overlapped {
            Some(&member) => Some(ChainRefusal::Overlaps(member)),
            None => add::destination(train, pseudochain, chain, destination).err(),
        }
    }

    /// Returns the pseudochains after `decision`. Fails if a destination would get a second place,
    /// or if a triple does not attach to the pseudochain that has one of its destinations.
    pub(super) fn pseudochains_after(
        &self,
        decision: Decision,
    ) -> Result<Vec<Pseudochain>, Objection> {
        let mut pseudochains = self.pseudochains.clone();
        match decision {
            Decision::Take(triple) => {
                let (row, end) = self.place_for(triple)?;
                if row == pseudochains.len() {
                    pseudochains.push(Pseudochain::new(Vec::new()));
                }
                add::attach(&mut pseudochains[row], triple, end);
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                self.require_unvisited(destination)?;
                let chain = &mut pseudochains[pseudochain].chains[chain];
                chain.insert(chain.partition_point(|&k| k < destination), destination);
            }
            Decision::Open(destination) => {
                self.require_unvisited(destination)?;
                pseudochains.push(Pseudochain::new(vec![destination]));
            }
        }
        Ok(pseudochains)
    }

    fn require_unvisited(&self, destination: Destination) -> Result<(), Objection> {
        let Some(row) = self.pseudochain_of(destination) else {
            return Ok(());
        };
        let caption = msg!(
            build_has_place,
            destination = self.run.train().name(destination),
            row = row + 1
        );
        Err(refused(
            Idea::Placing,
            self.step_state()
                .with_explanation(Explanation::new(caption, Highlights::default())),
        ))
    }

    /// Returns the index of the pseudochain that takes `triple`, and the end where it attaches. A
    /// triple of unvisited destinations starts a new pseudochain. Any other triple must attach to
    /// the pseudochain that has one of its destinations.
    fn place_for(&self, triple: Triple) -> Result<(usize, End), Objection> {
        let ends_first = [triple.a, triple.c, triple.b];
        let Some(row) = ends_first.into_iter().find_map(|k| self.pseudochain_of(k)) else {
            return Ok((self.pseudochains.len(), End::Start));
        };
        match self.end_for(row, triple) {
            Ok(end) => Ok((row, end)),
            Err(why) => {
                let tried = StepState {
                    open_pseudochain: Some(row),
                    ..self.step_state()
                };
                let step_state = tried.showing_refusal(AddRefusal::OfTriple(triple, why));
                Err(refused(Idea::Attaching, step_state))
            }
        }
    }

    /// Returns the end of pseudochain `row` at which `triple` attaches.
    pub(super) fn end_for(&self, row: usize, triple: Triple) -> Result<End, TripleRefusal> {
        let end = add::triple(&self.pseudochains[row], triple)?;
        // `add` does not look at other pseudochains, because GREEDY-PC has removed such triples
        // from T before it calls `add`.
        let is_elsewhere =
            |&k: &Destination| self.pseudochain_of(k).is_some_and(|other| other != row);
        match triple.members().into_iter().find(is_elsewhere) {
            Some(visited) => Err(TripleRefusal::Visited(visited)),
            None => Ok(end),
        }
    }
}
