//! The tasks that a teacher can set.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::HomeworkError;
use super::own_train::OwnTrain;
use crate::lesson::exercise::Level;
use crate::lesson::idea::Idea;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum TaskKind {
    Yardmaster,
    Predict,
    GreedyPc,
    SmallYard,
}

#[cfg_attr(not(feature = "web"), allow(dead_code))]
impl TaskKind {
    pub const ALL: [Self; 4] = [
        Self::Yardmaster,
        Self::Predict,
        Self::GreedyPc,
        Self::SmallYard,
    ];

    pub fn title(self) -> Message {
        match self {
            Self::Yardmaster => msg!(task_yardmaster),
            Self::Predict => msg!(task_predict),
            Self::GreedyPc => msg!(task_by_hand),
            Self::SmallYard => msg!(task_small_yard),
        }
    }

    /// Returns the name that files and the command line use. A link has only its first letter.
    pub fn name(self) -> &'static str {
        match self {
            Self::Yardmaster => "yardmaster",
            Self::Predict => "predict",
            Self::GreedyPc => "greedy-pc",
            Self::SmallYard => "small-yard",
        }
    }

    /// Returns the last idea of the lesson that a student needs for this kind of task.
    pub fn idea(self) -> Idea {
        match self {
            Self::Yardmaster => Idea::Saving,
            Self::Predict | Self::GreedyPc => Idea::Placing,
            Self::SmallYard => Idea::Routes,
        }
    }
}

/// One task of an [`Assignment`](super::Assignment), parsed from `KIND:LEVEL` or
/// `KIND:LEVEL:TRAIN`.
///
/// The kinds are `yardmaster`, `predict`, `greedy-pc` and `small-yard`. The levels are `easy`,
/// `medium` and `hard`. If the task has a train, every student gets that train, with its
/// destinations renamed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    pub(crate) kind: TaskKind,
    pub(crate) level: Level,
    pub(crate) train: Option<OwnTrain>,
}

impl Task {
    pub(crate) fn new(kind: TaskKind, level: Level) -> Self {
        Self {
            kind,
            level,
            train: None,
        }
    }

    /// Returns the same task on the train that the teacher has typed as `text`.
    pub(crate) fn on(mut self, text: &str) -> Result<Self, HomeworkError> {
        let train = OwnTrain::read(text).map_err(|cause| self.train_error(cause))?;
        self.train = Some(train);
        Ok(self)
    }

    /// Returns the cause for which this task cannot be set on `train`, if there is one.
    #[cfg(feature = "web")]
    pub(crate) fn check_train(mut self, train: &crate::Train) -> Result<(), Message> {
        self.train = Some(OwnTrain::within_limits(train)?);
        super::student_trains::check_own_train(&self)
    }

    pub(super) fn train_error(&self, cause: Message) -> HomeworkError {
        HomeworkError(msg!(own_train_refused, task = self.kind.title(), cause))
    }

    /// Returns the form in a link of `count` such tasks. For example, `ym2` stands for two medium
    /// yardmaster's tasks, and `ym1_1231` for one on the teacher's own train 1, 2, 3, 1.
    pub(super) fn code(&self, count: usize) -> String {
        let kind = &self.kind.name()[..1];
        let level = &self.level.name()[..1];
        match &self.train {
            Some(train) => format!("{kind}{level}{count}_{}", train.code()),
            None => format!("{kind}{level}{count}"),
        }
    }

    /// Parses what [`Self::code`] writes into the task and its count.
    pub(super) fn from_code(code: &str) -> Option<(Self, usize)> {
        let kind = TaskKind::ALL
            .into_iter()
            .find(|kind| code.starts_with(&kind.name()[..1]))?;
        let level = Level::ALL
            .into_iter()
            .find(|level| code[1..].starts_with(&level.name()[..1]))?;
        let (count, train) = match code[2..].split_once('_') {
            Some((count, train)) => (count, Some(OwnTrain::from_code(train)?)),
            None => (&code[2..], None),
        };
        Some((Self { kind, level, train }, count.parse().ok()?))
    }
}

impl FromStr for Task {
    type Err = HomeworkError;

    fn from_str(text: &str) -> Result<Self, HomeworkError> {
        let mut parts = text.splitn(3, ':');
        let (kind, level) = (parts.next(), parts.next());
        let kind = TaskKind::ALL
            .into_iter()
            .find(|known| Some(known.name()) == kind);
        let level = Level::ALL
            .into_iter()
            .find(|known| Some(known.name()) == level);
        let (kind, level) = kind
            .zip(level)
            .ok_or(HomeworkError(msg!(assignment_unknown_task)))?;
        match parts.next() {
            Some(train) => Self::new(kind, level).on(train),
            None => Ok(Self::new(kind, level)),
        }
    }
}
