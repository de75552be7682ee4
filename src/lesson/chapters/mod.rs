//! The guided lesson.
//!
//! Its words are in `locales/*/lesson*.ftl`.

mod basics;
mod contents;
mod greedy_pc;
mod least_waste;
mod method;
mod planning;
mod recap;
mod small_yard;

use std::rc::Rc;

#[cfg_attr(not(feature = "web"), allow(unused_imports))]
pub(crate) use self::contents::{
    CHAPTERS, ON_GREEDY_PC, ON_LEAST_WASTE, ON_PLANNING, PARTS, chapter_on,
};
use super::script::{Purpose, Script};
use super::{Answer, Question};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::Run;
use crate::words::{Message, msg};

pub(crate) struct Chapter {
    pub title: Message,
    pub paragraphs: [Message; 2],
    /// Trains to try, each with its button's text. The chapter opens on the first.
    pub trains: &'static [(Message, &'static str)],
    /// Of the run that the script is given.
    pub method: Method,
    beats: fn(&Rc<Run>, &Optimum) -> Script,
    prompt: Message,
    /// Each with its reason.
    answers: [(Message, Message); 3],
    right_answer: usize,
}

impl Chapter {
    /// Its own beats, then its text and its question, so that no screen can hide those.
    pub fn script(&self, run: &Rc<Run>, optimum: &Optimum) -> Script {
        let mut script = (self.beats)(run, optimum);
        for paragraph in self.paragraphs.clone() {
            script.conclude(Purpose::Recap, msg!(section_recap), paragraph);
        }
        script.conclude(
            Purpose::Question,
            msg!(section_question),
            self.prompt.clone(),
        );
        script
    }

    pub fn question(&self) -> Question {
        let answer = |(index, (text, reason))| Answer {
            text,
            is_right: index == self.right_answer,
            reason,
        };
        Question {
            prompt: self.prompt.clone(),
            answers: self
                .answers
                .iter()
                .cloned()
                .enumerate()
                .map(answer)
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests;
