//! What there is to learn from and practise on, apart from any page that shows it.

pub(crate) mod chapters;
mod completion;
pub(crate) mod examples;
pub(crate) mod exercise;
pub(crate) mod glossary;
pub(crate) mod predict;
pub(crate) mod proof;
pub(crate) mod pulls;
pub(crate) mod script;
pub(crate) mod yardmaster;

use crate::words::Message;

/// A question with a reason for each answer, right or wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub prompt: Message,
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub text: Message,
    pub is_right: bool,
    pub reason: Message,
}
