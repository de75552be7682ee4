//! A partition that the learner builds, one decision at a time.

mod departure;
mod due;
mod holding;
mod notation;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::idea::Idea;
use crate::model::random::Random;
use crate::model::{Destination, Partition, Pseudochain, Triple};
use crate::solve::trace::Step;
use crate::story::{
    Arcs, CandidateList, Entry, Explanation, Fate, Highlights, MethodState, Moment, Phase, Run,
    StepState, Trial, Verdict, triples,
};
use crate::words::{Message, msg};

/// It is stored as a word of its [notation].
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) enum Decision {
    Take(Triple),
    Join {
        destination: Destination,
        pseudochain: usize,
        chain: usize,
    },
    Open(Destination),
}

/// Which decisions are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Only GREEDY-PC's own.
    AsGreedyPc,
    /// All that hold.
    Free,
    /// All that can be drawn, as on paper. Nothing shows whether they hold.
    Unchecked,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Building {
    /// GREEDY-PC on the train.
    pub run: Rc<Run>,
    pub mode: Mode,
    pub pseudochains: Vec<Pseudochain>,
    pub decisions: Vec<Decision>,
    /// Those that GREEDY-PC would still have taken when the learner turned to single destinations.
    pub passed_over: Vec<Triple>,
}

/// Why a decision is not made.
#[derive(Clone, Debug)]
pub(crate) struct Objection {
    /// The building as it stands, with the reason drawn and told.
    pub step_state: Rc<StepState>,
    /// It would hold, but GREEDY-PC decides otherwise.
    pub is_departure: bool,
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

    /// `decision` must name only destinations and chains that exist.
    pub fn with(&self, decision: Decision) -> Result<Self, Objection> {
        let objection = match self.mode {
            Mode::AsGreedyPc => self.fault(decision),
            Mode::Free => self.breach(decision),
            Mode::Unchecked => None,
        };
        let pseudochains = objection.map_or_else(|| self.pseudochains_after(decision), Err)?;
        let decisions = [&self.decisions[..], &[decision]].concat();
        let passed_over = [self.passed_over.clone(), self.passed_over_by(decision)].concat();
        Ok(Self {
            pseudochains,
            decisions,
            passed_over,
            ..self.clone()
        })
    }

    /// Makes the decision if it is allowed, and says whether it was.
    pub fn make(&mut self, decision: Decision) -> bool {
        self.knows(decision) && self.with(decision).map(|further| *self = further).is_ok()
    }

    /// Whether the destinations and the chain that it names exist.
    fn knows(&self, decision: Decision) -> bool {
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
                exists(destination)
                    && self
                        .pseudochains
                        .get(pseudochain)
                        .is_some_and(|row| chain < row.chains.len())
            }
            Decision::Open(destination) => exists(destination),
        }
    }

    /// Why GREEDY-PC would not make this decision, if it went on from here.
    pub fn fault(&self, decision: Decision) -> Option<Objection> {
        self.breach(decision)
            .or_else(|| self.pseudochains_after(decision).err())
            .or_else(|| {
                let (idea, explanation) = self.departure(decision)?;
                Some(Objection {
                    step_state: Rc::new(self.step_state().with_explanation(explanation)),
                    is_departure: true,
                    idea,
                })
            })
    }

    /// The index of the pseudochain that has `destination`.
    pub fn row_of(&self, destination: Destination) -> Option<usize> {
        self.pseudochains
            .iter()
            .position(|row| row.members().any(|member| member == destination))
    }

    /// The decision that puts `destination` into the chain that has `member`.
    pub fn joining(&self, destination: Destination, member: Destination) -> Option<Decision> {
        let pseudochain = self.row_of(member)?;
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

    /// Once every destination has its place.
    pub fn partition(&self) -> Option<Partition> {
        let is_complete = self
            .run
            .train()
            .destinations()
            .all(|k| self.row_of(k).is_some());
        is_complete.then(|| Partition::new(self.pseudochains.clone()))
    }

    /// The step at which GREEDY-PC has made as many decisions, or at which it begins.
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

    /// What has been built, with the last decision drawn and told.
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
        let method_state = MethodState::holding(&self.run, self.pseudochains.clone());
        let before_algorithm = StepState::new(&self.run, self.run.start_of(Phase::Algorithm) - 1);
        StepState {
            before: method_state.clone(),
            method_state,
            ..before_algorithm
        }
        .with_explanation(self.decisions.last().map_or_else(
            || {
                Explanation::all_lit(
                    msg!(build_nothing_yet),
                    Highlights::default().with_arcs(Arcs::Blue),
                )
            },
            |&decision| self.tell_made(decision),
        ))
    }

    /// The step whose list says how far GREEDY-PC has come. Once the triples are done, that is T struck out.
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

    /// All of T, with the triples that have been taken. It is shuffled, or pressing each in
    /// turn would carry out a pass.
    pub fn shuffled_list(&self) -> CandidateList {
        let mut triples: Vec<_> = self.list().iter().collect();
        let seed = triples
            .iter()
            .flat_map(|triple| triple.members())
            .map(|k| k.index() as u64)
            .sum();
        Random::new(seed).shuffle(&mut triples);
        let entry = |triple| Entry {
            text: msg!(notation, text = triples::written(self.run.train(), triple)),
            triple: Some(triple),
            ranks: None,
            fate: if self.decisions.contains(&Decision::Take(triple)) {
                Fate::Taken
            } else {
                Fate::Untried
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

    fn tell_made(&self, decision: Decision) -> Explanation {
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
                let trial = Some(Trial {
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
                        trial,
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

    /// As a phrase: "take (1, 2, 3)".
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
