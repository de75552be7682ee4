//! What GREEDY-PC would do next with the pseudochains as they stand, whoever has built them. So one
//! wrong decision does not make all later ones wrong.

use super::{Building, Decision, Mode};
use crate::model::{Destination, Triple, TripleList};

impl Building {
    /// `None` once every destination has its place.
    pub fn due(&self) -> Option<Decision> {
        let has_left_t = self
            .decisions
            .last()
            .is_some_and(|last| !matches!(last, Decision::Take(_)));
        let triple = self.due_triple().filter(|_| !has_left_t);
        triple
            .map(Decision::Take)
            .or_else(|| self.due_destination().map(|k| self.first_fit(k)))
    }

    /// The next that the pass takes, or else the one that begins a new pass.
    pub(super) fn due_triple(&self) -> Option<Triple> {
        let is_unvisited =
            |triple: &Triple| triple.members().iter().all(|&k| self.row_of(k).is_none());
        self.next_in_pass()
            .or_else(|| self.list().iter().find(is_unvisited))
    }

    pub(super) fn next_in_pass(&self) -> Option<Triple> {
        let Decision::Take(last) = *self.decisions.last()? else {
            return None;
        };
        let row = self.row_of(last.b)?;
        self.list()
            .iter()
            .find(|&triple| triple > last && self.end_for(row, triple).is_ok())
    }

    /// T, before any pruning.
    pub fn list(&self) -> TripleList<'_> {
        TripleList {
            train: self.run.train(),
            members: &self.run.facts.pool_members,
        }
    }

    fn due_destination(&self) -> Option<Destination> {
        self.run
            .train()
            .destinations()
            .find(|&k| self.row_of(k).is_none())
    }

    fn first_fit(&self, destination: Destination) -> Decision {
        for (pseudochain, row) in self.pseudochains.iter().enumerate() {
            for chain in 0..row.chains.len() {
                if self
                    .chain_refusal(pseudochain, chain, destination)
                    .is_none()
                {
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

    /// Only an unchecked building is marked, so only it keeps count.
    pub(super) fn passed_over_by(&self, decision: Decision) -> Vec<Triple> {
        let taken = |decision| {
            if let Decision::Take(triple) = decision {
                Some(triple)
            } else {
                None
            }
        };
        if self.mode != Mode::Unchecked
            || taken(decision).is_some()
            || self.due().and_then(taken).is_none()
        {
            return Vec::new();
        }
        self.remaining().into_iter().map_while(taken).collect()
    }

    /// The destination that `decision` places on its own, and the triple that was passed over and has it.
    pub fn owed(&self, decision: Decision) -> Option<(Destination, Triple)> {
        let (Decision::Join { destination, .. } | Decision::Open(destination)) = decision else {
            return None;
        };
        Some((
            destination,
            *self
                .passed_over
                .iter()
                .find(|triple| triple.members().contains(&destination))?,
        ))
    }

    /// The decisions with which GREEDY-PC would finish from here.
    pub fn remaining(&self) -> Vec<Decision> {
        let next = |building: &Self| building.with(building.due()?).ok();
        let start = Self {
            mode: Mode::Unchecked,
            ..self.clone()
        };
        let mut finished = std::iter::successors(Some(start), next)
            .last()
            .expect("it holds the start");
        finished.decisions.split_off(self.decisions.len())
    }
}
