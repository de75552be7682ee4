//! A partition that the learner builds, one decision at a time.

mod broken_rule;
mod display;
mod greedy_choice;
mod notation;
#[cfg(test)]
mod tests;
mod validity;

use std::rc::Rc;

use super::idea::Idea;
use crate::model::{Destination, Partition, Pseudochain, Triple};
use crate::story::{Run, StepState};

/// One decision of the learner. It is stored as one word of the [notation].
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) enum Decision {
    /// The triple starts a pseudochain, or attaches to one.
    Take(Triple),
    /// The destination joins a chain. Both indices count from 0.
    Join {
        destination: Destination,
        pseudochain: usize,
        chain: usize,
    },
    /// The destination opens a new pseudochain.
    Open(Destination),
}

impl Decision {
    fn taken_triple(self) -> Option<Triple> {
        match self {
            Self::Take(triple) => Some(triple),
            Self::Join { .. } | Self::Open(_) => None,
        }
    }

    /// Returns the destination, if the decision places a single one.
    fn placed_destination(self) -> Option<Destination> {
        match self {
            Self::Take(_) => None,
            Self::Join { destination, .. } | Self::Open(destination) => Some(destination),
        }
    }
}

/// The rule for which decisions are allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Only the decision that GREEDY-PC makes next is allowed.
    AsGreedyPc,
    /// Every valid decision is allowed.
    Free,
    /// Every decision that can be drawn is allowed, as on paper. The page does not show whether it
    /// is valid.
    Unchecked,
}

/// The learner's decisions so far, and the pseudochains that they have made.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Building {
    /// The run of GREEDY-PC on the same train.
    pub run: Rc<Run>,
    pub mode: Mode,
    pub pseudochains: Vec<Pseudochain>,
    pub decisions: Vec<Decision>,
    /// The triples that GREEDY-PC would still have taken when the learner began to place single
    /// destinations. Marking uses them, so they are recorded only in [`Mode::Unchecked`].
    pub passed_over: Vec<Triple>,
}

/// The reason why a decision is not allowed.
#[derive(Clone, Debug)]
pub(crate) struct Objection {
    /// The pseudochains before the decision, with the reason in the caption and the highlights.
    pub step_state: Rc<StepState>,
    /// Whether the decision is valid, and is refused only because GREEDY-PC decides differently.
    pub differs_from_greedy_pc: bool,
    /// The idea that the decision gets wrong.
    pub idea: Idea,
}

impl Building {
    pub fn new(run: Rc<Run>, mode: Mode) -> Self {
        Self {
            run,
            mode,
            pseudochains: Vec::new(),
            decisions: Vec::new(),
            passed_over: Vec::new(),
        }
    }

    /// Returns the building after `decision`, or why the mode does not allow it. The decision must
    /// name only destinations and chains that exist.
    pub fn with(&self, decision: Decision) -> Result<Self, Objection> {
        let objection = match self.mode {
            Mode::AsGreedyPc => self.objection_to(decision),
            Mode::Free => self.objection_from_intervals(decision),
            Mode::Unchecked => None,
        };
        if let Some(objection) = objection {
            return Err(objection);
        }
        let pseudochains = self.pseudochains_after(decision)?;
        let decisions = [&self.decisions[..], &[decision]].concat();
        let passed_over = [self.passed_over.clone(), self.passed_over_by(decision)].concat();
        Ok(Self {
            pseudochains,
            decisions,
            passed_over,
            ..self.clone()
        })
    }

    /// Makes the decision if it is allowed, and returns whether it was.
    pub fn make(&mut self, decision: Decision) -> bool {
        if !self.has_all_named_by(decision) {
            return false;
        }
        let Ok(after) = self.with(decision) else {
            return false;
        };
        *self = after;
        true
    }

    /// Returns whether the destinations and the chain that `decision` names exist. A stored
    /// decision may name anything.
    fn has_all_named_by(&self, decision: Decision) -> bool {
        let exists = |k: Destination| k.index() < self.run.train().destination_count();
        match decision {
            Decision::Take(Triple { a, b, c }) => {
                a != b && b != c && a != c && [a, b, c].into_iter().all(exists)
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                let joined = self.pseudochains.get(pseudochain);
                exists(destination) && joined.is_some_and(|joined| chain < joined.chains.len())
            }
            Decision::Open(destination) => exists(destination),
        }
    }

    /// Returns why GREEDY-PC would not make this decision next, or `None` if it would.
    pub fn objection_to(&self, decision: Decision) -> Option<Objection> {
        if let Some(objection) = self.objection_from_intervals(decision) {
            return Some(objection);
        }
        if let Err(objection) = self.pseudochains_after(decision) {
            return Some(objection);
        }
        let (idea, explanation) = self.broken_rule(decision)?;
        Some(Objection {
            step_state: Rc::new(self.step_state().with_explanation(explanation)),
            differs_from_greedy_pc: true,
            idea,
        })
    }

    /// Returns whether none of the triple's destinations has a place yet.
    fn is_unvisited(&self, triple: Triple) -> bool {
        triple
            .members()
            .iter()
            .all(|&k| self.pseudochain_of(k).is_none())
    }

    /// Returns the index of the pseudochain that has `destination`.
    pub fn pseudochain_of(&self, destination: Destination) -> Option<usize> {
        self.pseudochains
            .iter()
            .position(|row| row.members().any(|member| member == destination))
    }

    /// Returns the decision that puts `destination` into the chain that has `member`.
    pub fn joining(&self, destination: Destination, member: Destination) -> Option<Decision> {
        let pseudochain = self.pseudochain_of(member)?;
        let chain = self.pseudochains[pseudochain]
            .chains
            .iter()
            .position(|chain| chain.contains(&member))?;
        Some(Decision::Join {
            destination,
            pseudochain,
            chain,
        })
    }

    /// Returns the partition, once every destination has its place.
    pub fn partition(&self) -> Option<Partition> {
        let is_complete = self
            .run
            .train()
            .destinations()
            .all(|k| self.pseudochain_of(k).is_some());
        is_complete.then(|| Partition::new(self.pseudochains.clone()))
    }
}
