//! A solution told step by step: the timeline, the state at each step, and the words for it.
//!
//! A [`TrainFacts`] is what is known of a train, a [`Run`] is one method's timeline on it, and a [`StepState`]
//! is one step of that, like a still from a film. It holds the method's [`MethodState`], the yard's
//! [`Shunting`], a caption, and the [`Highlights`] that goes with the caption.

mod candidate_list;
mod destination_styles;
mod explain;
mod highlights;
mod illustration;
mod method_state;
mod narrate;
mod novelty;
mod refusal;
mod run;
mod shunting;
mod step_state;
mod train_facts;
pub(crate) mod triples;
mod walks;
mod yard_choice;

pub(crate) use candidate_list::{CandidateList, Entry, Fate};
pub(crate) use destination_styles::{COLOURS, DestinationStyles};
pub(crate) use explain::MOST_LEGIBLE_NODES;
pub(crate) use highlights::{Arcs, Explanation, Highlights, Trial, Verdict};
pub(crate) use illustration::{CircleIllustration, Illustration, RouteIllustration};
pub(crate) use method_state::MethodState;
pub(crate) use refusal::Refusal;
pub(crate) use run::{Moment, Phase, RoutedCars, Run, Source};
pub(crate) use shunting::{Extent, Shunting};
pub(crate) use step_state::StepState;
pub(crate) use train_facts::TrainFacts;
pub(crate) use walks::{Figures, Walks};
pub(crate) use yard_choice::YardChoice;
