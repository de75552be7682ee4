//! A solution told step by step: the timeline, the state at each step, and the words for it.

mod board;
mod explain;
mod narrate;
pub(crate) mod proof;
pub(crate) mod pseudocode;
mod run;
mod still;
mod study;

pub(crate) use board::Board;
pub(crate) use explain::{Explanation, Words};
pub(crate) use run::{Moment, Phase, Run, Source};
pub(crate) use still::{Spotlight, Still};
pub(crate) use study::{Analysis, Study};
