//! The lesson and the exercises, apart from the page that shows them.

pub(crate) mod building;
#[cfg(any(feature = "web", test))]
pub(crate) mod chapters;
#[cfg(any(feature = "web", test))]
pub(crate) mod examples;
pub(crate) mod exercise;
pub(crate) mod game;
#[cfg(any(feature = "web", test))]
pub(crate) mod glossary;
pub(crate) mod idea;
#[cfg(test)]
mod picture_check;
pub(crate) mod predict;
#[cfg(any(feature = "web", test))]
pub(crate) mod proof;
#[cfg(any(feature = "web", test))]
pub(crate) mod pulls;
#[cfg(any(feature = "web", test))]
pub(crate) mod reading_guide;
#[cfg(any(feature = "web", test))]
pub(crate) mod scoreboard;
#[cfg(any(feature = "web", test))]
pub(crate) mod script;
#[cfg(any(feature = "web", test))]
pub(crate) mod worksheet;
pub(crate) mod yard_exercise;

use crate::words::Message;

/// A question with a reason for each answer, right or wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub prompt: Message,
    pub answers: Vec<Answer>,
}

/// One of the answers that a question offers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub text: Message,
    pub is_right: bool,
    /// Why the answer is right or wrong. The learner sees this after choosing it.
    pub reason: Message,
}

#[cfg(any(feature = "web", test))]
impl Answer {
    const fn right(text: Message, reason: Message) -> Self {
        Self {
            text,
            is_right: true,
            reason,
        }
    }

    const fn wrong(text: Message, reason: Message) -> Self {
        Self {
            text,
            is_right: false,
            reason,
        }
    }
}
