//! The teacher's form, as far as it is filled in.

use serde::{Deserialize, Serialize};

use crate::homework::Assignment;
use crate::homework::task::{Kind, Task};
use crate::lesson::exercise::Level;
use crate::words::{Message, msg};

/// It is stored as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct HomeworkForm {
    pub title: String,
    /// As it was typed, so it need not be a number.
    pub seed: String,
    /// Each with how many of it there are.
    pub tasks: Vec<(Task, usize)>,
}

impl Default for HomeworkForm {
    fn default() -> Self {
        let tasks = Kind::ALL.map(|kind| (Task { kind, level: Level::Easy }, 1));
        Self { title: String::new(), seed: "1".into(), tasks: tasks.into() }
    }
}

impl HomeworkForm {
    /// Or a sentence on why there is none yet.
    pub fn assignment(&self) -> Result<Assignment, Message> {
        let seed = self.seed.trim().parse().map_err(|_| msg!(seed_refused))?;
        Assignment::new(&self.title, &self.tasks, seed)
            .map_err(|error| msg!(set_refused, cause = error.message()))
    }
}
