//! One student's work on one task: as it is played, and as it is stored.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::notes::Choice;
use super::predictions::Predictions;
use super::task::Kind;
use crate::lesson::building::{Building, Decision};
use crate::lesson::game::{Game, YardKind};
use crate::model::Train;
use crate::small_yard::Move;
use crate::small_yard::position::{moves_of, shunts_of};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::{Run, Source, TrainFacts};

/// Moves, answers or decisions, and never a score.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Work {
    Yardmaster(Vec<Move>),
    /// The place of each answer chosen, counted from 0.
    Predict(Vec<u32>),
    GreedyPc(Vec<Decision>),
    SmallYard(Vec<Move>),
}

impl Work {
    pub fn none(kind: Kind) -> Self {
        match kind {
            Kind::Yardmaster => Self::Yardmaster(Vec::new()),
            Kind::Predict => Self::Predict(Vec::new()),
            Kind::GreedyPc => Self::GreedyPc(Vec::new()),
            Kind::SmallYard => Self::SmallYard(Vec::new()),
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Yardmaster(_) => Kind::Yardmaster,
            Self::Predict(_) => Kind::Predict,
            Self::GreedyPc(_) => Kind::GreedyPc,
            Self::SmallYard(_) => Kind::SmallYard,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Attempt {
    Game(Game),
    Predict(Predictions),
    ByHand(Building),
}

impl Attempt {
    /// Of Predict's trains, the first.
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

    pub fn kind(&self) -> Kind {
        self.work().kind()
    }

    /// GREEDY-PC on that train, which pictures are drawn from.
    pub fn run(&self) -> Rc<Run> {
        match self {
            Self::Game(game) => greedy_run(Train::clone(&game.train)),
            Self::Predict(predictions) => Rc::clone(&predictions.queries[0].run),
            Self::ByHand(building) => Rc::clone(&building.run),
        }
    }

    /// That of Predict's question with this index, which may have a train of its own.
    pub fn run_at(&self, index: usize) -> Option<&Rc<Run>> {
        if let Self::Predict(predictions) = self {
            Some(&predictions.queries.get(index)?.run)
        } else {
            None
        }
    }

    /// All that has been chosen so far.
    pub fn choices(&self) -> Vec<Choice> {
        match self {
            Self::Game(game) => game.shunts().iter().copied().map(Choice::Shunt).collect(),
            Self::Predict(predictions) => predictions
                .answers()
                .iter()
                .copied()
                .map(Choice::Answer)
                .collect(),
            Self::ByHand(building) => building
                .decisions
                .iter()
                .copied()
                .map(Choice::Decide)
                .collect(),
        }
    }

    /// Makes the choice if it is allowed, and says whether it was.
    pub fn make(&mut self, choice: Choice) -> bool {
        match (self, choice) {
            (Self::Game(game), Choice::Shunt(shunt)) => game.make(shunt),
            (Self::Predict(predictions), Choice::Answer(place)) => predictions.answer(place),
            (Self::ByHand(building), Choice::Decide(decision)) => building.make(decision),
            _ => false,
        }
    }

    /// The attempt after `choices`, up to the first that is not allowed.
    pub fn after(&self, choices: &[Choice]) -> Self {
        let mut attempt = self.clone();
        let _ = choices.iter().all(|&choice| attempt.make(choice));
        attempt
    }

    /// Does stored work up to the first thing that is not allowed, and says whether all was.
    pub fn replay(&mut self, work: &Work) -> bool {
        let choices: Vec<_> = match work {
            Work::Predict(answers) => answers.iter().copied().map(Choice::Answer).collect(),
            Work::GreedyPc(decisions) => decisions.iter().copied().map(Choice::Decide).collect(),
            Work::Yardmaster(moves) | Work::SmallYard(moves) => {
                shunts_of(moves).into_iter().map(Choice::Shunt).collect()
            }
        };
        work.kind() == self.kind() && choices.into_iter().all(|choice| self.make(choice))
    }

    /// Whether nothing is left to choose, rightly or not.
    pub fn is_finished(&self) -> bool {
        match self {
            Self::Game(game) => game.is_over(),
            Self::Predict(predictions) => predictions.next().is_none(),
            Self::ByHand(building) => building.partition().is_some(),
        }
    }

    /// Finished, and not with a train that is seen to be unsorted.
    pub fn is_done(&self) -> bool {
        if let Self::Game(game) = self {
            matches!(game.outcome(), Some(Ok(_)))
        } else {
            self.is_finished()
        }
    }

    /// How much of the work is there, from 0 to 100.
    pub(super) fn percent_there(&self) -> usize {
        let (made, needed) = match self {
            _ if self.is_finished() => return 100,
            Self::Game(game) => (
                game.shunts().len(),
                game.shunts().len() + game.train.car_count(),
            ),
            Self::Predict(predictions) => (predictions.answers().len(), predictions.queries.len()),
            Self::ByHand(building) => (
                building.decisions.len(),
                building.run.train().destination_count(),
            ),
        };
        100 * made / needed
    }
}

pub(crate) fn greedy_run(train: Train) -> Rc<Run> {
    Rc::new(Run::new(
        Rc::new(TrainFacts::new(train, Pool::Clique)),
        Source::Method(Method::GreedyPc),
        None,
    ))
}
