//! A solution explained step by step: the timeline, the state at each step, and the captions.
//!
//! [`TrainFacts`] holds what is known of a train. A [`Run`] is one method's timeline on that train,
//! and a [`StepState`] is one step of it. The step holds the method's [`MethodState`], the yard's
//! [`Shunting`], a caption, and the [`Highlights`] that go with the caption.

mod candidate_list;
mod destination_styles;
mod explain;
mod highlights;
mod illustration;
mod inquiry;
mod method_state;
mod narrate;
mod novelty;
mod refusal;
mod run;
mod shunting;
mod source;
mod step_state;
mod timeline;
mod train_facts;
pub(crate) mod triples;
mod walks;
mod yard_choice;

pub(crate) use candidate_list::{Candidate, CandidateList, CandidateStatus};
pub(crate) use destination_styles::{COLOURS, DestinationStyles};
pub(crate) use explain::MOST_LEGIBLE_NODES;
pub(crate) use highlights::{Arcs, ChainAttempt, Explanation, Highlights, Verdict};
pub(crate) use illustration::{
    CircleIllustration, HardnessIllustration, Illustration, PlanComparison, PlanMarks,
    RouteIllustration, WorstCaseIllustration,
};
pub(crate) use method_state::MethodState;
pub(crate) use refusal::AddRefusal;
pub(crate) use run::{RoutedCars, Run};
pub(crate) use shunting::{Extent, Shunting};
pub(crate) use source::Source;
pub(crate) use step_state::StepState;
pub(crate) use timeline::{Moment, Phase};
pub(crate) use train_facts::TrainFacts;
pub(crate) use walks::{Figures, RuleTable, Walks};
pub(crate) use yard_choice::YardChoice;
