//! The questions of the lesson, of Predict and of homework, and the answers that the user picks.

use super::{TaskRequest, Tasks};
use crate::homework::attempt::Attempt;
use crate::homework::notes::LearnerChoice;
use crate::lesson::script::Purpose;
use crate::lesson::{Question, predict};
use crate::link::{Link, PractiseTask, View};
use crate::story::Highlights;
use crate::web::state::Timeline;
use crate::web::state::lesson::LessonMemory;

/// The question that is being asked.
pub(crate) struct OpenQuestion {
    /// The number that tells this question from the others in the same chapter or task.
    pub number: usize,
    pub question: Question,
    /// What the pictures should light while the question is open.
    pub highlights: Option<Highlights>,
    /// The places of the answers that have been picked, in the order of picking.
    pub picks: Vec<usize>,
}

/// The user's latest answers. They are not stored.
#[derive(Clone, Default)]
pub(super) struct GivenAnswers {
    /// The number of the question that `picks` belong to.
    question: usize,
    picks: Vec<usize>,
    guess: Option<DecisionGuess>,
}

/// The learner's yes or no to a decision that a chapter asks about.
#[derive(Clone, Copy)]
struct DecisionGuess {
    beat: usize,
    says_yes: bool,
}

impl Tasks {
    pub fn question(&self, link: &Link, timeline: &Timeline) -> Option<OpenQuestion> {
        let (number, question, highlights) = match link.view {
            View::Learn(_) if timeline.beat()?.purpose == Purpose::Question => {
                (timeline.place(), link.chapter()?.question(), None)
            }
            View::Practise(PractiseTask::Predict, _) if timeline.awaits_answer() => {
                let step = timeline.place() + 1;
                let (question, highlights) = predict::question(timeline.run(), step)?;
                (step, question, Some(highlights))
            }
            View::Homework(_) => {
                let Attempt::Predict(predictions) = self.current()?.attempt() else {
                    return None;
                };
                let (question, highlights) = predictions.next()?.question();
                (predictions.answers().len(), question, Some(highlights))
            }
            _ => return None,
        };
        let answers = &self.interaction.answers;
        let picks = if answers.question == number {
            answers.picks.clone()
        } else {
            Vec::new()
        };
        Some(OpenQuestion {
            number,
            question,
            highlights,
            picks,
        })
    }

    /// Returns whether the learner guessed yes to the decision that the current beat reveals.
    /// Returns `None` if they made no guess.
    pub fn guess(&self, timeline: &Timeline) -> Option<bool> {
        let guess = self.interaction.answers.guess?;
        (guess.beat + 1 == timeline.place()).then_some(guess.says_yes)
    }

    pub(super) fn guess_decision(
        &mut self,
        beat: usize,
        says_yes: bool,
        timeline: &Timeline,
    ) -> Vec<TaskRequest> {
        // The second click of a double click comes when the next beat is already shown.
        if beat != timeline.place() {
            return Vec::new();
        }
        self.interaction.answers.guess = Some(DecisionGuess { beat, says_yes });
        vec![TaskRequest::GoToNextBeat]
    }

    pub(super) fn pick_answer(
        &mut self,
        number: usize,
        place: usize,
        link: &Link,
        timeline: &Timeline,
    ) {
        let Some(mut open) = self
            .question(link, timeline)
            .filter(|open| open.number == number)
        else {
            return;
        };
        let Some(answer) = open.question.answers.get(place) else {
            return;
        };
        if matches!(link.view, View::Practise(..)) {
            self.change_current(|task, saved| task.add_to_score(number, answer.is_right, saved));
        }
        if let View::Learn(chapter) = link.view
            && answer.is_right
        {
            LessonMemory::note_done(chapter, self.lesson_lines());
        }
        open.picks.push(place);
        self.interaction.answers.question = number;
        self.interaction.answers.picks = open.picks;
    }

    /// Opens a chapter's question again, for a slide that is shown once more.
    pub(in crate::web::state) fn forget_answers(&mut self) {
        self.interaction.answers = GivenAnswers::default();
    }

    pub(super) fn confirm_answer(&mut self, link: &Link, timeline: &Timeline) {
        let open = self.question(link, timeline);
        if let Some(place) = open.and_then(|mut open| open.picks.pop()) {
            self.choose(LearnerChoice::Answer(place as u32));
        }
    }
}
