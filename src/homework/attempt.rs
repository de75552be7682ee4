//! One student's work on one task. An [`Attempt`] is the form that is played, and [`Work`] is the
//! form that is stored in a hand-in.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::notes::LearnerChoice;
use super::predictions::Predictions;
use super::task::TaskKind;
use crate::lesson::building::{Building, Decision};
use crate::lesson::game::{Game, YardKind};
use crate::model::Train;
use crate::small_yard::Move;
use crate::small_yard::position::{moves_of, shunts_of};
use crate::story::Run;

/// The moves, answers or decisions that a hand-in stores for one task. It never holds a score.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Work {
    Yardmaster(Vec<Move>),
    /// The index of the answer that was chosen for each question.
    Predict(Vec<u32>),
    GreedyPc(Vec<Decision>),
    SmallYard(Vec<Move>),
}

impl Work {
    /// Returns the work of a task that has not been begun.
    pub fn none(kind: TaskKind) -> Self {
        match kind {
            TaskKind::Yardmaster => Self::Yardmaster(Vec::new()),
            TaskKind::Predict => Self::Predict(Vec::new()),
            TaskKind::GreedyPc => Self::GreedyPc(Vec::new()),
            TaskKind::SmallYard => Self::SmallYard(Vec::new()),
        }
    }

    pub fn kind(&self) -> TaskKind {
        match self {
            Self::Yardmaster(_) => TaskKind::Yardmaster,
            Self::Predict(_) => TaskKind::Predict,
            Self::GreedyPc(_) => TaskKind::GreedyPc,
            Self::SmallYard(_) => TaskKind::SmallYard,
        }
    }
}

/// A task in progress, with its train and the choices made so far. `Game` serves both yards.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Attempt {
    Game(Game),
    Predict(Predictions),
    ByHand(Building),
}

impl Attempt {
    /// Returns the attempt's train. For a Predict task, that is the train of the first question.
    pub(super) fn train(&self) -> &Train {
        match self {
            Self::Game(game) => &game.train,
            Self::Predict(predictions) => predictions.queries[0].run.train(),
            Self::ByHand(building) => building.run.train(),
        }
    }

    pub fn work(&self) -> Work {
        match self {
            Self::Game(game) if game.yard == YardKind::OnePass => {
                Work::Yardmaster(moves_of(game.shunts()))
            }
            Self::Game(game) => Work::SmallYard(moves_of(game.shunts())),
            Self::Predict(predictions) => Work::Predict(predictions.answers().to_vec()),
            Self::ByHand(building) => Work::GreedyPc(building.decisions.clone()),
        }
    }

    pub fn kind(&self) -> TaskKind {
        self.work().kind()
    }

    /// Returns the run of GREEDY-PC on [`Self::train`], from which the pictures are drawn.
    pub fn run(&self) -> Rc<Run> {
        match self {
            Self::Game(game) => Run::of_greedy_pc(Train::clone(&game.train)),
            Self::Predict(predictions) => Rc::clone(&predictions.queries[0].run),
            Self::ByHand(building) => Rc::clone(&building.run),
        }
    }

    /// Returns the run of the question at `index`, which may have a train of its own. Returns
    /// `None` unless this is a Predict task.
    pub fn run_at(&self, index: usize) -> Option<&Rc<Run>> {
        if let Self::Predict(predictions) = self {
            Some(&predictions.queries.get(index)?.run)
        } else {
            None
        }
    }

    /// Returns all choices that have been made so far.
    pub fn choices(&self) -> Vec<LearnerChoice> {
        match self {
            Self::Game(game) => game
                .shunts()
                .iter()
                .copied()
                .map(LearnerChoice::Shunt)
                .collect(),
            Self::Predict(predictions) => predictions
                .answers()
                .iter()
                .copied()
                .map(LearnerChoice::Answer)
                .collect(),
            Self::ByHand(building) => building
                .decisions
                .iter()
                .copied()
                .map(LearnerChoice::Decide)
                .collect(),
        }
    }

    /// Makes the choice if it is allowed, and returns whether it was.
    pub fn make(&mut self, choice: LearnerChoice) -> bool {
        match (self, choice) {
            (Self::Game(game), LearnerChoice::Shunt(shunt)) => game.make(shunt),
            (Self::Predict(predictions), LearnerChoice::Answer(place)) => predictions.answer(place),
            (Self::ByHand(building), LearnerChoice::Decide(decision)) => building.make(decision),
            _ => false,
        }
    }

    /// Returns a copy of the attempt after `choices`. It stops at the first choice that is not
    /// allowed.
    pub fn after(&self, choices: &[LearnerChoice]) -> Self {
        let mut attempt = self.clone();
        for &choice in choices {
            if !attempt.make(choice) {
                break;
            }
        }
        attempt
    }

    /// Replays stored work up to the first choice that is not allowed. Returns whether all choices
    /// were allowed.
    pub fn replay(&mut self, work: &Work) -> bool {
        let choices: Vec<_> = match work {
            Work::Predict(answers) => answers.iter().copied().map(LearnerChoice::Answer).collect(),
            Work::GreedyPc(decisions) => decisions
                .iter()
                .copied()
                .map(LearnerChoice::Decide)
                .collect(),
            Work::Yardmaster(moves) | Work::SmallYard(moves) => shunts_of(moves)
                .into_iter()
                .map(LearnerChoice::Shunt)
                .collect(),
        };
        work.kind() == self.kind() && choices.into_iter().all(|choice| self.make(choice))
    }

    /// Returns whether nothing is left to choose. The choices need not be right.
    pub fn is_finished(&self) -> bool {
        match self {
            Self::Game(game) => game.is_over(),
            Self::Predict(predictions) => predictions.next().is_none(),
            Self::ByHand(building) => building.partition().is_some(),
        }
    }

    /// Returns whether the attempt is finished and, in a yard, its train has left sorted.
    pub fn is_done(&self) -> bool {
        if let Self::Game(game) = self {
            matches!(game.outcome(), Some(Ok(_)))
        } else {
            self.is_finished()
        }
    }

    /// Estimates how much of the task has been worked on, from 0 to 100, whether rightly or not.
    pub(super) fn percent_attempted(&self) -> usize {
        let (made, needed) = match self {
            _ if self.is_finished() => return 100,
            Self::Game(game) => {
                // A game has no fixed length, so one more roll-in of the whole train is assumed.
                let made = game.shunts().len();
                (made, made + game.train.car_count())
            }
            Self::Predict(predictions) => (predictions.answers().len(), predictions.queries.len()),
            Self::ByHand(building) => (
                building.decisions.len(),
                building.run.train().destination_count(),
            ),
        };
        100 * made / needed
    }
}
