//! The beats, highlights and example finders that several chapters use.

pub(super) mod greedy_decisions;
pub(super) mod highlights;
pub(super) mod real_yard;
pub(super) mod train_examples;
