//! Whether a decision holds, and the pseudochains that it leads to. The solver's own `add` decides.

use std::rc::Rc;

use super::{Building, Decision, Objection};
use crate::lesson::idea::Idea;
use crate::model::{Destination, Pseudochain, Triple};
use crate::solve::greedy_pc::add::{self, ChainRefusal, TripleRefusal};
use crate::solve::trace::End;
use crate::story::{Explanation, Highlights, Refusal, StepState, Verdict, triples};
use crate::words::msg;

fn refused(idea: Idea, step_state: StepState) -> Objection {
    Objection {
        step_state: Rc::new(step_state),
        is_departure: false,
        idea,
    }
}

impl Building {
    /// Why the intervals forbid it: the triple is not splittable, or the chain has no room.
    pub(super) fn breach(&self, decision: Decision) -> Option<Objection> {
        let train = self.run.train();
        match decision {
            Decision::Take(triple) if triple.check(train).is_err() => {
                let highlights = Highlights::on_triple(triple, Verdict::AgainstTheGraph);
                Some(refused(
                    Idea::Splittable,
                    self.step_state().with_explanation(Explanation::new(
                        triples::trial(train, triple),
                        highlights,
                    )),
                ))
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } if self.row_of(destination).is_none() => {
                let why = self.chain_refusal(pseudochain, chain, destination)?;
                let refusal = Refusal::OfDestination {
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

    /// Why a chain does not take `destination`, or `None` if it does.
    ///
    /// The solver's `add` finds an overlap by a binary search, which needs a valid chain. A student's
    /// chain may hold members that overlap each other, so every member is tested here first.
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

    /// Fails if a destination would get a second place.
    pub(super) fn pseudochains_after(
        &self,
        decision: Decision,
    ) -> Result<Vec<Pseudochain>, Objection> {
        let mut rows = self.pseudochains.clone();
        match decision {
            Decision::Take(triple) => {
                let (row, end) = self.place_for(triple)?;
                rows.resize(rows.len().max(row + 1), Pseudochain::new(Vec::new()));
                add::attach(&mut rows[row], triple, end);
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                self.require_unvisited(destination)?;
                let chain = &mut rows[pseudochain].chains[chain];
                chain.insert(chain.partition_point(|&k| k < destination), destination);
            }
            Decision::Open(destination) => {
                self.require_unvisited(destination)?;
                rows.push(Pseudochain::new(vec![destination]));
            }
        }
        Ok(rows)
    }

    fn require_unvisited(&self, destination: Destination) -> Result<(), Objection> {
        let Some(row) = self.row_of(destination) else {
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

    /// A triple of unvisited destinations starts a pseudochain. Any other is offered to the one that it touches.
    fn place_for(&self, triple: Triple) -> Result<(usize, End), Objection> {
        let Some(row) = [triple.a, triple.c, triple.b]
            .into_iter()
            .find_map(|k| self.row_of(k))
        else {
            return Ok((self.pseudochains.len(), End::Start));
        };
        self.end_for(row, triple)
            .map(|end| (row, end))
            .map_err(|why| {
                let offered = StepState {
                    open_row: Some(row),
                    ..self.step_state()
                };
                refused(
                    Idea::Attaching,
                    offered.showing_refusal(Refusal::OfTriple(triple, why)),
                )
            })
    }

    pub(super) fn end_for(&self, row: usize, triple: Triple) -> Result<End, TripleRefusal> {
        let end = add::triple(&self.pseudochains[row], triple)?;
        // GREEDY-PC has pruned such triples by the time that it calls `add`.
        let is_elsewhere = |&k: &Destination| self.row_of(k).is_some_and(|other| other != row);
        triple
            .members()
            .into_iter()
            .find(is_elsewhere)
            .map_or(Ok(end), |k| Err(TripleRefusal::Visited(k)))
    }
}
