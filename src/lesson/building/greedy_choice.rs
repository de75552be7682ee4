//! Finds the decision that GREEDY-PC would make next, from whatever the learner has built.
//!
//! It goes on from the learner's pseudochains, not from GREEDY-PC's own. So one wrong decision does
//! not make all later decisions wrong.

use super::{Building, Decision, Mode};
use crate::model::{Destination, Triple, TripleList};

impl Building {
    /// Returns GREEDY-PC's next decision, or `None` once every destination has its place.
    pub fn expected_decision(&self) -> Option<Decision> {
        // After a single destination has been placed, GREEDY-PC does not return to T.
        let last = self.decisions.last();
        let is_taking_triples = matches!(last, None | Some(Decision::Take(_)));
        if is_taking_triples && let Some(triple) = self.next_triple() {
            return Some(Decision::Take(triple));
        }
        let mut destinations = self.run.train().destinations();
        let first_unvisited = destinations.find(|&k| self.pseudochain_of(k).is_none())?;
        Some(self.first_fit(first_unvisited))
    }

    /// Returns the next triple that the current pass takes, or else the first of a new pass.
    pub(super) fn next_triple(&self) -> Option<Triple> {
        self.next_in_pass()
            .or_else(|| self.list().iter().find(|&triple| self.is_unvisited(triple)))
    }

    /// Returns the first triple that follows the last decision's triple in T, and attaches to the
    /// same pseudochain.
    pub(super) fn next_in_pass(&self) -> Option<Triple> {
        let last = self.decisions.last()?.taken_triple()?;
        let row = self.pseudochain_of(last.b)?;
        self.list()
            .iter()
            .find(|&triple| triple > last && self.end_for(row, triple).is_ok())
    }

    /// Returns T as it is at the start, before any triple is removed.
    pub fn list(&self) -> TripleList<'_> {
        TripleList {
            train: self.run.train(),
            members: &self.run.facts.pool_members,
        }
    }

    /// Returns the decision that puts `destination` into the first chain that takes it, or else
    /// into a new pseudochain.
    fn first_fit(&self, destination: Destination) -> Decision {
        for (pseudochain, row) in self.pseudochains.iter().enumerate() {
            for chain in 0..row.chains.len() {
                let refusal = self.chain_refusal(pseudochain, chain, destination);
                if refusal.is_none() {
                    return Decision::Join {
                        destination,
                        pseudochain,
                        chain,
                    };
                }
            }
        }
        Decision::Open(destination)
    }

    /// Returns the triples that GREEDY-PC would still take, if `decision` places a single
    /// destination too early. See [`Building::passed_over`].
    pub(super) fn passed_over_by(&self, decision: Decision) -> Vec<Triple> {
        if self.mode != Mode::Unchecked || matches!(decision, Decision::Take(_)) {
            return Vec::new();
        }
        // `remaining` makes decisions, and so calls this function. This test ends that recursion.
        if !matches!(self.expected_decision(), Some(Decision::Take(_))) {
            return Vec::new();
        }
        let remaining = self.remaining().into_iter();
        remaining.map_while(Decision::taken_triple).collect()
    }

    /// Returns the single destination that `decision` places, and the passed-over triple that
    /// should have placed it. Returns `None` if there is no such triple.
    pub fn passed_over_triple(&self, decision: Decision) -> Option<(Destination, Triple)> {
        let destination = decision.placed_destination()?;
        let mut passed_over = self.passed_over.iter().copied();
        let triple = passed_over.find(|triple| triple.members().contains(&destination))?;
        Some((destination, triple))
    }

    /// Returns the decisions with which GREEDY-PC would finish from here.
    pub fn remaining(&self) -> Vec<Decision> {
        let mut building = Self {
            mode: Mode::Unchecked,
            ..self.clone()
        };
        while let Some(decision) = building.expected_decision()
            && let Ok(after) = building.with(decision)
        {
            building = after;
        }
        building.decisions.split_off(self.decisions.len())
    }
}
