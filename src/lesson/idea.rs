//! The ideas of the lesson. Marking names the idea that each mistake gets wrong.

use serde::{Deserialize, Serialize};

use crate::words::{Message, msg};

/// An idea that a learner can get wrong. The ideas are in the order in which they are taught.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Idea {
    /// Each destination must leave as one block.
    Blocks,
    /// A split can save a track.
    Saving,
    /// A triple is splittable if no car of its middle destination is in the way.
    Splittable,
    /// A triple attaches to a pseudochain only at one of its ends.
    Attaching,
    /// GREEDY-PC makes its decisions in a fixed order.
    DecisionOrder,
    /// A single destination joins the first chain that takes it.
    Placing,
    /// The destinations may have to leave in a given order.
    StationOrder,
    /// In a small yard, each run needs a route of its own.
    Routes,
}

impl Idea {
    pub fn title(self) -> Message {
        match self {
            Self::Blocks => msg!(idea_blocks),
            Self::Saving => msg!(idea_saving),
            Self::Splittable => msg!(idea_splittable),
            Self::Attaching => msg!(idea_attaching),
            Self::DecisionOrder => msg!(idea_decision_order),
            Self::Placing => msg!(idea_placing),
            Self::StationOrder => msg!(idea_station_order),
            Self::Routes => msg!(idea_routes),
        }
    }
}
