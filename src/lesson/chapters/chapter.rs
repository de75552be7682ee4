//! What a chapter consists of.

use std::fmt;
use std::rc::Rc;

use crate::hardness::Shelving;
use crate::lesson::script::Script;
use crate::lesson::{Answer, Question};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::Run;
use crate::words::Message;

/// What a chapter's beats depend on, besides the run on the field's train.
pub(crate) struct Input<'a> {
    /// The best plan and the best lower bound that the search has found for that train so far.
    pub optimum: &'a Optimum,
    /// The learner's puzzle, for the chapter on hardness.
    pub shelving: &'a Shelving,
}

/// One chapter of the lesson.
pub(crate) struct Chapter {
    /// The chapter's name in links, as in `chapter=greedy-pc`. A released name must never change.
    pub name: &'static str,
    pub title: Message,
    /// The text that stands beside the pictures. Each paragraph is also a beat near the end.
    pub paragraphs: &'static [Message],
    /// Trains to try, each with its button's text. The chapter opens on the first train.
    /// The comment on the towns in `examples.rs` says which names to use.
    pub trains: &'static [(Message, &'static str)],
    /// The method whose run is given to `beats`.
    pub method: Method,
    /// Makes the chapter's own beats. The learner may type any train, even a single car, and this
    /// function must give at least one beat for each.
    pub(super) beats: fn(&Rc<Run>, &Input<'_>) -> Script,
    /// The question that closes the chapter.
    pub(super) question: Message,
    /// The answers in the order in which they are shown. Exactly one must be right.
    pub(super) answers: &'static [Answer],
}

impl Chapter {
    /// Returns the chapter's own beats, followed by its paragraphs and its question. Those are
    /// beats too, because a small screen has no room for them beside the pictures.
    pub fn script(&self, run: &Rc<Run>, input: &Input<'_>) -> Script {
        let mut script = (self.beats)(run, input);
        script.conclude(self.paragraphs, &self.question);
        script
    }

    pub fn question(&self) -> Question {
        Question {
            prompt: self.question.clone(),
            answers: self.answers.to_vec(),
        }
    }

    pub fn opening_train(&self) -> &'static str {
        let (_, train) = self.trains[0];
        train
    }
}

impl PartialEq for Chapter {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Chapter {}

impl fmt::Debug for Chapter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
