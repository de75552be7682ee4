//! One student's work on one task: as it is played, and as it is stored.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::assignment::Kind;
use super::notes::Choice;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::{Question, predict, yard_exercise, yardmaster};
use crate::model::{Track, Train};
use crate::small_yard::position::{Shunt, moves_of, shunts_of};
use crate::small_yard::{self, Move};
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
    Yardmaster(yardmaster::Game),
    Predict(Predictions),
    SmallYard(small_yard::game::Game),
}

impl Attempt {
    /// `None` if the exercise would give one student more or fewer questions than the others.
    pub(super) fn new(kind: Kind, exercise: Exercise) -> Option<Self> {
        match kind {
            Kind::Yardmaster => yardmaster::Game::new(&exercise.train()).map(Self::Yardmaster),
            Kind::Predict => Some(Predictions::new(exercise.train()))
                .filter(|predictions| predictions.steps.len() == question_count(exercise.level))
                .map(Self::Predict),
            Kind::SmallYard => Some(Self::SmallYard(yard_exercise::game(exercise))),
        }
    }

    pub fn train(&self) -> &Train {
        match self {
            Self::Yardmaster(game) => &game.train,
            Self::Predict(predictions) => predictions.run.train(),
            Self::SmallYard(game) => &game.train,
        }
    }

    pub fn work(&self) -> Work {
        match self {
            Self::Yardmaster(game) => Work::Yardmaster(moves_of(&one_pass_shunts(game))),
            Self::Predict(predictions) => Work::Predict(predictions.answers.clone()),
            Self::SmallYard(game) => Work::SmallYard(game.moves()),
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Yardmaster(_) => Kind::Yardmaster,
            Self::Predict(_) => Kind::Predict,
            Self::SmallYard(_) => Kind::SmallYard,
        }
    }

    /// GREEDY-PC on the train, which pictures are drawn from.
    pub fn run(&self) -> Rc<Run> {
        match self {
            Self::Predict(predictions) => Rc::clone(&predictions.run),
            _ => greedy_run(self.train().clone()),
        }
    }

    /// All that has been chosen so far.
    pub fn choices(&self) -> Vec<Choice> {
        match self {
            Self::Yardmaster(game) => one_pass_shunts(game).into_iter().map(Choice::Shunt).collect(),
            Self::Predict(predictions) => predictions.answers.iter().copied().map(Choice::Answer).collect(),
            Self::SmallYard(game) => game.shunts().iter().copied().map(Choice::Shunt).collect(),
        }
    }

    pub fn allows(&self, shunt: Shunt) -> bool {
        match self {
            Self::Yardmaster(game) => game.shunt_on(shunt.track()) == shunt && game.allows(shunt.track()),
            Self::Predict(_) => false,
            Self::SmallYard(game) => game.allows(shunt),
        }
    }

    /// Makes the choice if it is allowed, and says whether it was.
    fn make(&mut self, choice: Choice) -> bool {
        match (self, choice) {
            (Self::Predict(predictions), Choice::Answer(place)) => predictions.answer(place),
            (Self::SmallYard(game), Choice::Shunt(shunt)) => game.make(shunt),
            (Self::Yardmaster(game), Choice::Shunt(shunt)) => {
                game.shunt_on(shunt.track()) == shunt && game.choose(shunt.track())
            }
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
            Self::Yardmaster(game) => game.outcome().is_some(),
            Self::Predict(predictions) => predictions.next_step().is_none(),
            Self::SmallYard(game) => game.position().straggler().is_none(),
        }
    }

    /// The yard's tracks and the shunts made, for `Position::after`. Predictions have no yard.
    pub fn in_the_yard(&self) -> Option<(usize, Vec<Shunt>)> {
        match self {
            Self::Yardmaster(game) => Some((game.tracks.len(), one_pass_shunts(game))),
            Self::Predict(_) => None,
            Self::SmallYard(game) => Some((game.track_count(), game.shunts().to_vec())),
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

fn one_pass_shunts(game: &yardmaster::Game) -> Vec<Shunt> {
    let each =
        |tracks: &[Track], shunt: fn(Track) -> Shunt| tracks.iter().copied().map(shunt).collect::<Vec<_>>();
    [each(&game.sent, Shunt::Send), each(&game.pulled, Shunt::Out)].concat()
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
    pub fn new(train: Train) -> Self {
        let run = greedy_run(train);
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
