//! The teacher's form, as far as it is filled in.

use serde::{Deserialize, Serialize};

use crate::homework::task::Kind;
use crate::homework::{Assignment, HomeworkError, Task};
use crate::lesson::exercise::Level;
use crate::words::{Message, msg};

/// It is stored as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct HomeworkForm {
    pub title: String,
    /// As it was typed, so it need not be a number.
    pub seed: String,
    pub word: String,
    /// One for each kind, with how many tasks on drawn trains there are.
    pub tasks: Vec<(TaskChoice, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TaskChoice {
    pub kind: Kind,
    pub level: Level,
    /// The teacher's own, for one more task. It may be empty.
    #[serde(default)]
    pub train: String,
}

impl TaskChoice {
    fn new(kind: Kind) -> Self {
        // An easy yard task has only one thing to save, and so marks all or nothing.
        Self {
            kind,
            level: Level::Medium,
            train: String::new(),
        }
    }

    pub fn has_train(&self) -> bool {
        !self.train.trim().is_empty()
    }
}

impl Default for HomeworkForm {
    fn default() -> Self {
        let tasks = Kind::ALL.map(|kind| (TaskChoice::new(kind), 1)).into();
        Self {
            title: String::new(),
            seed: "1".into(),
            word: String::new(),
            tasks,
        }
    }
}

impl HomeworkForm {
    /// A form that was kept before some kind of task existed has none of that kind.
    pub(super) fn from_json(json: &str) -> Option<Self> {
        let kept: Self = serde_json::from_str(json).ok()?;
        let of_kind = |kind| {
            kept.tasks
                .iter()
                .find(|(choice, _)| choice.kind == kind)
                .cloned()
        };
        let tasks = Kind::ALL
            .map(|kind| of_kind(kind).unwrap_or((TaskChoice::new(kind), 0)))
            .into();
        Some(Self { tasks, ..kept })
    }

    /// Or a sentence on why there is none yet.
    pub fn assignment(&self) -> Result<Assignment, Message> {
        let refused = |error: HomeworkError| msg!(set_refused, cause = error.message());
        let seed = self.seed.trim().parse().map_err(|_| msg!(seed_refused))?;
        let mut tasks = Vec::new();
        for (choice, count) in &self.tasks {
            let task = Task::new(choice.kind, choice.level);
            tasks.extend(std::iter::repeat_n(task.clone(), *count));
            if choice.has_train() {
                tasks.push(task.on(&choice.train).map_err(refused)?);
            }
        }
        Ok(Assignment::new(&self.title, tasks, seed)
            .map_err(refused)?
            .with_marking_word(&self.word))
    }
}
