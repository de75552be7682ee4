//! The mark for one attempt.

use serde::{Deserialize, Serialize};

use super::attempt::{Attempt, Predictions};
use crate::lesson::game::{Game, YardKind};
use crate::words::{Message, msg};

const FULL: usize = 100;
/// For a sorted train that took more tracks or pulls than it had to.
const WASTEFUL: usize = 50;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Mark {
    pub percent: usize,
    /// How it ended.
    pub verdict: Message,
    /// Where it first went wrong, if one move or answer can be blamed.
    pub slip: Option<Slip>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Slip {
    /// Of the shunt or the question.
    pub index: usize,
    pub cause: Message,
}

impl Mark {
    /// `is_whole` says whether all of the stored work could be replayed.
    pub fn of(attempt: &Attempt, is_whole: bool) -> Self {
        match attempt {
            _ if !is_whole => Self::new(0, msg!(mark_impossible)),
            Attempt::Game(game) => of_game(game),
            Attempt::Predict(predictions) => of_predictions(predictions),
        }
    }

    /// `None` for a full mark.
    pub fn first_mistake(&self) -> Option<&Message> {
        (self.percent < FULL).then(|| self.slip.as_ref().map_or(&self.verdict, |slip| &slip.cause))
    }

    fn new(percent: usize, verdict: Message) -> Self {
        Self { percent, verdict, slip: None }
    }

    fn unfinished(moves: usize) -> Self {
        Self::new(0, if moves == 0 { msg!(mark_not_begun) } else { msg!(mark_unfinished) })
    }
}

fn of_game(game: &Game) -> Mark {
    let (used, fewest) = (game.pulls(), game.fewest_pulls);
    let (best, wasteful) = match game.yard {
        YardKind::OnePass => (msg!(mark_fewest_tracks, fewest), msg!(mark_more_tracks, used, fewest)),
        YardKind::Small => (msg!(mark_fewest_pulls, fewest), msg!(mark_more_pulls, used, fewest)),
    };
    let mark = match game.outcome() {
        None => Mark::unfinished(game.shunts().len()),
        Some(Err(error)) => Mark::new(0, error.message()),
        Some(Ok(_)) if used == fewest => Mark::new(FULL, best),
        Some(Ok(_)) => Mark::new(WASTEFUL, wasteful),
    };
    Mark { slip: game.first_slip().map(|(index, cause)| Slip { index, cause }), ..mark }
}

fn of_predictions(predictions: &Predictions) -> Mark {
    let (answered, count) = (predictions.answers().len(), predictions.steps.len());
    if answered == 0 {
        return Mark::unfinished(0);
    }
    let slip_at = |(index, &place): (usize, &u32)| {
        let question = predictions.question(index)?;
        let given = Some(&question.answers[place as usize]).filter(|given| !given.is_right)?.text.clone();
        let right = question.answers.iter().find(|answer| answer.is_right)?.text.clone();
        Some(Slip {
            index,
            cause: msg!(mark_wrong_answer, number = index + 1, prompt = question.prompt, given, right),
        })
    };
    let slips: Vec<_> = predictions.answers().iter().enumerate().filter_map(slip_at).collect();
    let right = answered - slips.len();
    let verdict = msg!(mark_answers, right, count, open = count - answered);
    Mark { slip: slips.into_iter().next(), ..Mark::new(FULL * right / count, verdict) }
}
