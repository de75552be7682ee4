//! The mark for one attempt.

mod by_hand;
mod yard;

use serde::{Deserialize, Serialize};

use super::Version;
use super::attempt::Attempt;
use super::predictions::{Predictions, Query};
use crate::lesson::idea::Idea;
use crate::lesson::predict;
use crate::words::{Message, msg};

/// The full mark, in percent.
pub(crate) const FULL: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Mark {
    pub percent: usize,
    pub progress: Progress,
    /// A short account of how the attempt ended.
    pub verdict: Message,
    /// Each wrong answer or decision. In a yard, only the first move that put the optimum out of
    /// reach is listed.
    pub slips: Vec<Slip>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Progress {
    NotBegun,
    Unfinished,
    Finished,
}

/// One mistake in an attempt.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Slip {
    /// The index of the wrong shunt, answer or decision.
    pub index: usize,
    pub idea: Idea,
    pub cause: Message,
}

/// The part of a mark that depends on the kind of task.
struct Finding {
    percent: usize,
    verdict: Message,
    slips: Vec<Slip>,
}

impl Mark {
    /// Marks `attempt`. `is_whole` says whether all of the stored work could be replayed.
    pub fn of(attempt: &Attempt, is_whole: bool, version: Version) -> Self {
        let nothing = |verdict| Finding {
            percent: 0,
            verdict,
            slips: Vec::new(),
        };
        let progress = match attempt.choices()[..] {
            _ if attempt.is_finished() || !is_whole => Progress::Finished,
            [] => Progress::NotBegun,
            _ => Progress::Unfinished,
        };
        let Finding {
            percent,
            verdict,
            slips,
        } = match attempt {
            _ if !is_whole => nothing(msg!(mark_impossible)),
            _ if progress == Progress::NotBegun => nothing(msg!(mark_not_begun)),
            Attempt::Game(game) => yard::finding(game, version),
            Attempt::Predict(predictions) => of_predictions(predictions),
            Attempt::ByHand(building) => by_hand::finding(building),
        };
        Self {
            percent,
            progress,
            verdict,
            slips,
        }
    }

    /// Returns the cause of the first slip, or else the verdict. Returns `None` for a full mark.
    pub fn first_mistake(&self) -> Option<&Message> {
        (self.percent < FULL).then(|| self.slips.first().map_or(&self.verdict, |slip| &slip.cause))
    }
}

/// Returns the text that tells the student how the task is marked.
pub(crate) fn rule(attempt: &Attempt, version: Version) -> Message {
    match attempt {
        Attempt::Game(game) => yard::rule(game, version),
        Attempt::Predict(_) => msg!(rule_answers),
        Attempt::ByHand(_) => msg!(rule_decisions),
    }
}

fn of_predictions(predictions: &Predictions) -> Finding {
    let (answered, count) = (predictions.answers().len(), predictions.queries.len());
    let slip_at = |(index, (query, &place)): (usize, (&Query, &u32))| {
        let (question, _) = query.question();
        let given = Some(&question.answers[place as usize])
            .filter(|given| !given.is_right)?
            .text
            .clone();
        let right = question
            .answers
            .iter()
            .find(|answer| answer.is_right)?
            .text
            .clone();
        let cause = msg!(
            mark_wrong_answer,
            number = index + 1,
            prompt = question.prompt,
            given,
            right
        );
        Some(Slip {
            index,
            idea: predict::idea_at(&query.run, query.step),
            cause,
        })
    };
    let answers = predictions.queries.iter().zip(predictions.answers());
    let slips: Vec<_> = answers.enumerate().filter_map(slip_at).collect();
    let right = answered - slips.len();
    let verdict = msg!(mark_answers, right, count, open = count - answered);
    Finding {
        percent: FULL * right / count,
        verdict,
        slips,
    }
}
