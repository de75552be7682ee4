//! The teacher's form for setting homework, as far as it is filled in.

use serde::{Deserialize, Serialize};

use crate::homework::task::TaskKind;
use crate::homework::{Assignment, HomeworkError, Task};
use crate::lesson::exercise::Level;
use crate::words::{Message, msg};

/// The form is stored as JSON, so the names of its fields must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct HomeworkForm {
    pub title: String,
    /// The seed as it was typed, which need not be a number.
    pub seed: String,
    pub word: String,
    /// For each kind of task, the teacher's choices and the number of tasks on random trains.
    pub tasks: Vec<(TaskChoice, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TaskChoice {
    pub kind: TaskKind,
    pub level: Level,
    /// The teacher's own train, which adds one more task. It may be empty.
    #[serde(default)]
    pub train: String,
}

impl TaskChoice {
    fn new(kind: TaskKind) -> Self {
        // The default is not Easy, because an easy yard task has only one thing to save and is
        // therefore marked all or nothing.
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
        let tasks = TaskKind::ALL.map(|kind| (TaskChoice::new(kind), 1)).into();
        Self {
            title: String::new(),
            seed: "1".into(),
            word: String::new(),
            tasks,
        }
    }
}

impl HomeworkForm {
    /// Reads a stored form. If it was stored before some kind of task existed, it gets no tasks of
    /// that kind.
    pub(super) fn from_json(json: &str) -> Option<Self> {
        let kept: Self = serde_json::from_str(json).ok()?;
        let of_kind = |kind| {
            kept.tasks
                .iter()
                .find(|(choice, _)| choice.kind == kind)
                .cloned()
        };
        let tasks = TaskKind::ALL
            .map(|kind| of_kind(kind).unwrap_or((TaskChoice::new(kind), 0)))
            .into();
        Some(Self { tasks, ..kept })
    }

    /// Returns the assignment, or a sentence that says why the form does not give one yet.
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
