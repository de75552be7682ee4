//! The questions of a Predict task. They are answered in turn, and each only once.

use std::rc::Rc;

use crate::lesson::{Question, predict};
use crate::model::Pseudochain;
use crate::model::random::Random;
use crate::story::{Arcs, Highlights, MethodState, Run, StepState};

/// The place of a question: a run, and the step whose outcome is asked for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Query {
    pub run: Rc<Run>,
    pub step: usize,
    /// The seed that shuffles the answers. With `None`, they have the same order as in Practise.
    shuffle: Option<u64>,
}

impl Query {
    pub(super) fn shuffled(run: Rc<Run>, step: usize, random: &mut Random) -> Self {
        Self {
            run,
            step,
            shuffle: Some(random.seed()),
        }
    }

    /// Returns the question, and what the pictures highlight while it is open.
    pub fn question(&self) -> (Question, Highlights) {
        let (mut question, mut highlights) =
            predict::question(&self.run, self.step).expect("the step is a decision");
        let Some(seed) = self.shuffle else {
            return (question, highlights);
        };
        Random::new(seed).shuffle(&mut question.answers);
        // Homework must not give the answer away. Blue arcs would show which triples are
        // splittable, and a highlighted triple would be drawn together with the rule.
        highlights.arcs = Arcs::Black;
        highlights.triple = None;
        highlights.chosen.clone_from(&highlights.lit);
        let built = MethodState::after(&self.run, self.step).pseudochains;
        highlights
            .lit
            .extend(built.iter().flat_map(Pseudochain::members));
        (question, highlights)
    }

    /// Returns the picture that shows why the answer at `place` is right or wrong.
    pub fn reason_drawn(&self, place: usize) -> StepState {
        let given = self.question().0.answers.swap_remove(place);
        predict::reason_drawn(&self.run, self.step, &given)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Predictions {
    pub queries: Vec<Query>,
    answers: Vec<u32>,
}

impl Predictions {
    pub(super) fn new(queries: Vec<Query>) -> Self {
        Self {
            queries,
            answers: Vec::new(),
        }
    }

    /// Asks about every decision of `run`, as Practise and assignments of version 1 do.
    pub fn at_each_decision(run: &Rc<Run>) -> Self {
        let steps = (0..run.moments.len()).filter(|&step| predict::is_decision(run, step));
        let query_at = |step| Query {
            run: Rc::clone(run),
            step,
            shuffle: None,
        };
        Self::new(steps.map(query_at).collect())
    }

    pub fn answers(&self) -> &[u32] {
        &self.answers
    }

    /// Returns the first question that has no answer yet.
    pub fn next(&self) -> Option<&Query> {
        self.queries.get(self.answers.len())
    }

    /// Gives the answer at `place` to the next question. Returns whether the question has such an
    /// answer, which need not be the right one.
    pub fn answer(&mut self, place: u32) -> bool {
        let exists = self
            .next()
            .is_some_and(|next| (place as usize) < next.question().0.answers.len());
        if exists {
            self.answers.push(place);
        }
        exists
    }
}
