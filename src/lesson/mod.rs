//! What there is to learn from and practise on, apart from any page that shows it.

pub(crate) mod chapters;
mod completion;
pub(crate) mod examples;
pub(crate) mod exercise;
pub(crate) mod predict;
pub(crate) mod yardmaster;

/// A question with a reason for each answer, right or wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub prompt: String,
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub text: String,
    pub is_right: bool,
    pub reason: String,
}
