//! One task and its line in storage. Every kind of task is stored, undone and restarted here.

use std::rc::Rc;

use super::storage::{SavedWork, StorageKey};
use super::versions::TaskVersions;
use crate::homework::attempt::Attempt;
use crate::homework::fingerprint;
use crate::homework::notes::{self, LearnerChoice};
use crate::homework::predictions::Predictions;
use crate::lesson::building::{Building, Mode};
use crate::lesson::exercise::Exercise;
use crate::lesson::game::{Game, with_letters};
use crate::lesson::predict::Score;
use crate::lesson::yard_exercise;
use crate::link::PractiseTask;
use crate::model::Train;
use crate::solve::Method;
use crate::story::{MOST_LEGIBLE_NODES, Run, Source};
use crate::words::{Message, msg};

/// A task of the current view, with the work that has been done on it.
///
/// The methods that take `&mut SavedWork` only write to storage. The task itself changes at the
/// next [`Self::replay`].
#[derive(Clone)]
pub(crate) struct ActiveTask {
    key: StorageKey,
    /// The name of the task's line under that key.
    line: String,
    /// The text of the line when it was last replayed. The same text is not replayed twice.
    notes: String,
    /// The task before any choice was made. Each replay starts from it.
    start: Rc<Attempt>,
    attempt: Rc<Attempt>,
    score: Score,
    has_earlier_work: bool,
    run: Rc<Run>,
}

impl ActiveTask {
    pub(super) fn new(key: StorageKey, line: String, start: Attempt) -> Self {
        let start = Rc::new(start);
        Self {
            key,
            line,
            notes: String::new(),
            attempt: Rc::clone(&start),
            score: Score::default(),
            has_earlier_work: false,
            run: start.run(),
            start,
        }
    }

    /// Returns a task of Practise on the train of `run`, or the reason why its game cannot be
    /// played. Returns `None` for a worksheet, and for a partition of more destinations than the
    /// graph shows.
    pub(in crate::web::state) fn for_practice(
        task: PractiseTask,
        exercise: Exercise,
        run: &Rc<Run>,
    ) -> Result<Option<Self>, Message> {
        let (train, level) = (run.train(), exercise.level);
        // A train that the user has typed keeps its names.
        let in_game = |of_exercise: Train| {
            if of_exercise == *train {
                with_letters(train)
            } else {
                train.clone()
            }
        };
        let by_hand = |mode| {
            let greedy = Run::new(
                Rc::clone(&run.facts),
                Source::Method(Method::GreedyPc),
                None,
            );
            Attempt::ByHand(Building::new(Rc::new(greedy), mode))
        };
        let fits_graph = train.destination_count() <= MOST_LEGIBLE_NODES;
        let start = match task {
            PractiseTask::Yardmaster => {
                Attempt::Game(Game::in_one_pass(&in_game(exercise.train()))?)
            }
            PractiseTask::SmallYard => {
                let game = yard_exercise::game_on(&in_game(yard_exercise::train(exercise)), level);
                Attempt::Game(game.map_err(|cause| msg!(game_refused, cause))?)
            }
            PractiseTask::Predict => Attempt::Predict(Predictions::at_each_decision(run)),
            PractiseTask::GreedyPc if fits_graph => by_hand(Mode::AsGreedyPc),
            PractiseTask::Split if fits_graph => by_hand(Mode::Free),
            PractiseTask::GreedyPc
            | PractiseTask::Split
            | PractiseTask::Worksheet
            | PractiseTask::SmallYardWorksheet => {
                return Ok(None);
            }
        };
        // The line is named after the train and not the exercise, so a typed train keeps its work
        // too.
        let variant = match task {
            PractiseTask::SmallYard => level.name(),
            _ => run.facts.pool.name(),
        };
        let line = format!(
            "{} {variant} {:08x}",
            task.name(),
            fingerprint(&train.to_text())
        );
        Ok(Some(Self::new(StorageKey::Practice, line, start)))
    }

    pub fn attempt(&self) -> &Attempt {
        &self.attempt
    }

    /// Returns the score of Predict in Practise. In homework, the attempt holds the answers
    /// instead.
    pub fn score(&self) -> &Score {
        &self.score
    }

    /// Returns whether Undo can bring back work from before Start again.
    pub fn has_earlier_work(&self) -> bool {
        self.has_earlier_work
    }

    /// Returns the run that the task's pictures are drawn from.
    pub fn run(&self) -> &Rc<Run> {
        &self.run
    }

    /// Reads the task's line, and makes its choices up to the first one that is not allowed.
    /// Returns whether the line has changed since the last replay.
    pub(super) fn replay(&mut self, saved: &SavedWork) -> bool {
        let entry = &saved[self.key];
        self.has_earlier_work = entry.has_put_aside(&self.line);
        let notes = entry.get(&self.line).unwrap_or_default();
        if notes == self.notes {
            return false;
        }
        self.attempt = Rc::new(self.start.after(&notes::read(notes)));
        self.score = Score::read(notes, &self.run);
        notes.clone_into(&mut self.notes);
        true
    }

    /// Stores `choice` if the task allows it, and returns whether the task does.
    pub(super) fn choose(&self, choice: LearnerChoice, saved: &mut SavedWork) -> bool {
        let mut attempt = Attempt::clone(&self.attempt);
        let is_allowed = attempt.make(choice);
        if is_allowed {
            self.write(notes::write(&attempt.choices()), saved);
        }
        is_allowed
    }

    /// Stores an answer to Predict in Practise. Only the first answer to a question counts.
    pub(super) fn add_to_score(&self, question: usize, is_right: bool, saved: &mut SavedWork) {
        self.write(self.score.clone().with(question, is_right).written(), saved);
    }

    /// Takes back the last choice. If no work has been done, takes back the last Start again.
    pub(super) fn undo(&self, saved: &mut SavedWork) {
        let mut choices = self.attempt.choices();
        match choices.pop() {
            Some(LearnerChoice::Shunt(_) | LearnerChoice::Decide(_)) => {
                self.write(notes::write(&choices), saved);
            }
            None if self.notes.is_empty() => saved[self.key].bring_back(&self.line),
            // An answer is final.
            Some(LearnerChoice::Answer(_)) | None => {}
        }
    }

    /// Puts the work aside, where Undo can find it.
    pub(super) fn start_again(&self, saved: &mut SavedWork) {
        saved[self.key].put_aside(&self.line);
    }

    pub(super) fn other_version_count(&self, saved: &SavedWork) -> usize {
        self.versions().others(&saved[self.key]).len()
    }

    pub(super) fn switch_version(&self, saved: &mut SavedWork) {
        self.versions().switch(&mut saved[self.key]);
    }

    /// Makes `choices` the task's work, and keeps the present work as another version.
    pub(super) fn replace_work(&self, choices: &[LearnerChoice], saved: &mut SavedWork) {
        self.versions()
            .replace(&mut saved[self.key], &notes::write(choices));
    }

    fn versions(&self) -> TaskVersions<'_> {
        TaskVersions { line: &self.line }
    }

    fn write(&self, notes: String, saved: &mut SavedWork) {
        saved[self.key].set(&self.line, Some(notes).filter(|notes| !notes.is_empty()));
    }
}
