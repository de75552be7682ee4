//! What a mistake shows that a learner has not understood yet.

use serde::{Deserialize, Serialize};

use crate::words::{Message, msg};

/// In the lesson's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Idea {
    Blocks,
    Saving,
    Splittable,
    Attaching,
    DecisionOrder,
    Placing,
    StationOrder,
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
