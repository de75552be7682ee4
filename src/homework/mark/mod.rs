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
struct Assessment {
    percent: usize,
    verdict: Message,
    slips: Vec<Slip>,
}

impl Mark {
    /// Marks `attempt`. `is_whole` says whether all of the stored work could be replayed.
    pub fn of(attempt: &Attempt, is_whole: bool, version: Version) -> Self {
        let nothing = |verdict| Assessment {
            percent: 0,
            verdict,
            slips: Vec::new(),
        };
        let progress = if attempt.is_finished() || !is_whole {
            Progress::Finished
        } else if attempt.choices().is_empty() {
            Progress::NotBegun
        } else {
            Progress::Unfinished
        };
        let assessment = match attempt {
            _ if !is_whole => nothing(msg!(mark_impossible)),
            _ if progress == Progress::NotBegun => nothing(msg!(mark_not_begun)),
            Attempt::Game(game) => yard::assess(game, version),
            Attempt::Predict(predictions) => assess_predictions(predictions),
            Attempt::ByHand(building) => by_hand::assess(building),
        };
        Self {
            percent: assessment.percent,
            progress,
            verdict: assessment.verdict,
            slips: assessment.slips,
        }
    }

    /// Returns the cause of the first slip, or else the verdict. Returns `None` for a full mark.
    pub fn first_mistake(&self) -> Option<&Message> {
        if self.percent >= FULL {
            return None;
        }
        Some(self.slips.first().map_or(&self.verdict, |slip| &slip.cause))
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

fn assess_predictions(predictions: &Predictions) -> Assessment {
    let (answered, count) = (predictions.answers().len(), predictions.queries.len());
    let mut slips = Vec::new();
    for (index, &place) in predictions.answers().iter().enumerate() {
        slips.extend(slip_in_answer(&predictions.queries[index], index, place));
    }
    let right = answered - slips.len();
    let verdict = msg!(mark_answers, right, count, open = count - answered);
    Assessment {
        percent: FULL * right / count,
        verdict,
        slips,
    }
}

/// Returns the mistake in choosing the answer at `place`, or `None` if that answer is right.
fn slip_in_answer(query: &Query, index: usize, place: u32) -> Option<Slip> {
    let (question, _) = query.question();
    let given = &question.answers[place as usize];
    if given.is_right {
        return None;
    }
    let right = question.answers.iter().find(|answer| answer.is_right)?;
    let cause = msg!(
        mark_wrong_answer,
        number = index + 1,
        prompt = question.prompt,
        given = given.text.clone(),
        right = right.text.clone()
    );
    let idea = predict::idea_at(&query.run, query.step);
    Some(Slip { index, idea, cause })
}
