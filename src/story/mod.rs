//! A solution told step by step: the timeline, the state at each step, and the words for it.
//!
//! A [`Study`] is what is known of a train, a [`Run`] is one method's timeline on it, and a [`Still`]
//! is one step of that, like a still from a film. It holds the method's [`Board`], the yard's
//! [`Shunting`], a caption, and the [`Spotlight`] that goes with the caption.

mod board;
mod exhibit;
mod explain;
mod looks;
mod narrate;
mod novelty;
pub(crate) mod pseudocode;
mod refusal;
mod run;
mod shunting;
mod spotlight;
mod still;
mod study;
pub(crate) mod triples;
mod walks;
mod worklist;
mod yard_choice;

pub(crate) use board::Board;
pub(crate) use exhibit::{CircleExhibit, Exhibit, RouteExhibit};
pub(crate) use explain::MOST_LEGIBLE_NODES;
pub(crate) use looks::{COLOURS, Looks};
pub(crate) use refusal::Refusal;
pub(crate) use run::{Moment, Phase, RoutedCars, Run, Source};
pub(crate) use shunting::{Extent, Shunting};
pub(crate) use spotlight::{Arcs, Spotlight, Telling, Trial, Verdict};
pub(crate) use still::Still;
pub(crate) use study::Study;
pub(crate) use walks::{Figures, Walks};
pub(crate) use worklist::{Entry, Fate, Worklist};
pub(crate) use yard_choice::YardChoice;
