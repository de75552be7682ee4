//! One student's work on one task: as it is played, and as it is stored.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::notes::Choice;
use super::task::Kind;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::game::{Game, YardKind};
use crate::lesson::{Question, predict, yard_exercise};
use crate::model::Train;
use crate::small_yard::Move;
use crate::small_yard::position::{moves_of, shunts_of};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::{Run, Source, Study};

/// Moves or answers, and never a score.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Work {
    Yardmaster(Vec<Move>),
    /// The place of each answer chosen, counted from 0.
    Predict(Vec<u32>),
    SmallYard(Vec<Move>),
}

impl Work {
    pub fn none(kind: Kind) -> Self {
        match kind {
            Kind::Yardmaster => Self::Yardmaster(Vec::new()),
            Kind::Predict => Self::Predict(Vec::new()),
            Kind::SmallYard => Self::SmallYard(Vec::new()),
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Yardmaster(_) => Kind::Yardmaster,
            Self::Predict(_) => Kind::Predict,
            Self::SmallYard(_) => Kind::SmallYard,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Attempt {
    Game(Game),
    Predict(Predictions),
}

impl Attempt {
    /// `None` if the exercise would give one student more or fewer questions than the others.
    pub(super) fn new(kind: Kind, exercise: Exercise) -> Option<Self> {
        match kind {
            Kind::Yardmaster => Game::in_one_pass(&exercise.train()).ok().map(Self::Game),
            Kind::Predict => Some(Predictions::new(greedy_run(exercise.train())))
                .filter(|predictions| predictions.steps.len() == question_count(exercise.level))
                .map(Self::Predict),
            Kind::SmallYard => Some(Self::Game(yard_exercise::game(exercise))),
        }
    }

    pub fn train(&self) -> &Train {
        match self {
            Self::Game(game) => &game.train,
            Self::Predict(predictions) => predictions.run.train(),
        }
    }

    pub fn work(&self) -> Work {
        match self {
            Self::Game(game) if game.yard == YardKind::OnePass => Work::Yardmaster(moves_of(game.shunts())),
            Self::Game(game) => Work::SmallYard(moves_of(game.shunts())),
            Self::Predict(predictions) => Work::Predict(predictions.answers.clone()),
        }
    }

    pub fn kind(&self) -> Kind {
        self.work().kind()
    }

    /// GREEDY-PC on the train, which pictures are drawn from.
    pub fn run(&self) -> Rc<Run> {
        match self {
            Self::Game(game) => greedy_run(Train::clone(&game.train)),
            Self::Predict(predictions) => Rc::clone(&predictions.run),
        }
    }

    /// All that has been chosen so far.
    pub fn choices(&self) -> Vec<Choice> {
        match self {
            Self::Game(game) => game.shunts().iter().copied().map(Choice::Shunt).collect(),
            Self::Predict(predictions) => predictions.answers.iter().copied().map(Choice::Answer).collect(),
        }
    }

    /// Makes the choice if it is allowed, and says whether it was.
    pub fn make(&mut self, choice: Choice) -> bool {
        match (self, choice) {
            (Self::Game(game), Choice::Shunt(shunt)) => game.make(shunt),
            (Self::Predict(predictions), Choice::Answer(place)) => predictions.answer(place),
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
            Work::Yardmaster(moves) | Work::SmallYard(moves) => {
                shunts_of(moves).into_iter().map(Choice::Shunt).collect()
            }
        };
        work.kind() == self.kind() && choices.into_iter().all(|choice| self.make(choice))
    }

    /// Whether the last car has left or the last question is answered, rightly or not.
    pub fn is_finished(&self) -> bool {
        match self {
            Self::Game(game) => game.is_over(),
            Self::Predict(predictions) => predictions.next_step().is_none(),
        }
    }
}

pub(crate) fn greedy_run(train: Train) -> Rc<Run> {
    Rc::new(Run::new(Rc::new(Study::new(train, Pool::Clique)), Source::Method(Method::GreedyPc), None))
}

/// The median among the level's trains.
fn question_count(level: Level) -> usize {
    match level {
        Level::Easy => 4,
        Level::Medium => 7,
        Level::Hard => 9,
    }
}

/// GREEDY-PC's decisions on one train. Each is answered once, in turn.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Predictions {
    pub run: Rc<Run>,
    /// The steps of `run` that a question comes before.
    pub steps: Vec<usize>,
    answers: Vec<u32>,
}

impl Predictions {
    pub fn new(run: Rc<Run>) -> Self {
        let steps = (0..run.moments.len()).filter(|&step| predict::is_decision(&run, step)).collect();
        Self { run, steps, answers: Vec::new() }
    }

    pub fn answers(&self) -> &[u32] {
        &self.answers
    }

    /// The step of the first question that has no answer yet.
    pub fn next_step(&self) -> Option<usize> {
        self.steps.get(self.answers.len()).copied()
    }

    /// Counted from 0.
    pub fn question(&self, index: usize) -> Option<Question> {
        Some(predict::question(&self.run, *self.steps.get(index)?)?.0)
    }

    /// Answers the next question, and says whether it has such an answer; not whether that is right.
    pub fn answer(&mut self, place: u32) -> bool {
        let exists =
            self.question(self.answers.len()).is_some_and(|next| (place as usize) < next.answers.len());
        if exists {
            self.answers.push(place);
        }
        exists
    }
}
