//! The kinds of task that can be set.

use serde::{Deserialize, Serialize};

use crate::lesson::exercise::Level;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    Yardmaster,
    Predict,
    SmallYard,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Yardmaster, Self::Predict, Self::SmallYard];

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn title(self) -> Message {
        match self {
            Self::Yardmaster => msg!(task_yardmaster),
            Self::Predict => msg!(task_predict),
            Self::SmallYard => msg!(task_small_yard),
        }
    }

    /// As files spell it. A link has its first letter.
    pub fn name(self) -> &'static str {
        match self {
            Self::Yardmaster => "yardmaster",
            Self::Predict => "predict",
            Self::SmallYard => "small-yard",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Task {
    pub kind: Kind,
    pub level: Level,
}

impl Task {
    pub(super) fn code(self) -> String {
        [&self.kind.name()[..1], &self.level.name()[..1]].concat()
    }

    pub(super) fn from_code(code: &str) -> Option<Self> {
        let mut all = Kind::ALL.into_iter().flat_map(|kind| Level::ALL.map(|level| Self { kind, level }));
        all.find(|task| task.code() == code)
    }
}
