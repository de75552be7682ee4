//! What a teacher sets, its form in a link, and each student's trains.

use std::fmt;
use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::attempt::Attempt;
use super::student::Student;
use super::task::Task;
use super::{HomeworkError, fingerprint, tidied};
use crate::lesson::exercise::Exercise;
use crate::words::{Message, msg};

const VERSION: &str = "1";
pub(crate) const MOST_TASKS: usize = 20;
pub(crate) const MOST_TITLE_CHARS: usize = 80;

/// A title, tasks and a seed. It prints as the value in its link, and is read from that value or
/// from the whole link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    title: String,
    tasks: Vec<Task>,
    seed: u32,
}

impl Assignment {
    /// Each task comes with how many of it there are.
    pub(crate) fn new(title: &str, tasks: &[(Task, usize)], seed: u32) -> Result<Self, HomeworkError> {
        let title = tidied(title);
        let each = tasks.iter().flat_map(|&(task, count)| std::iter::repeat_n(task, count));
        let tasks: Vec<_> = each.take(MOST_TASKS + 1).collect();
        if !(1..=MOST_TASKS).contains(&tasks.len()) {
            return Err(HomeworkError(msg!(assignment_task_count, limit = MOST_TASKS)));
        } else if title.chars().count() > MOST_TITLE_CHARS {
            return Err(HomeworkError(msg!(assignment_long_title, limit = MOST_TITLE_CHARS)));
        }
        Ok(Self { title, tasks, seed })
    }

    /// It may be empty.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Eight hexadecimal digits, which change with the title, the tasks and the seed. They end the
    /// link's value, where they show whether it is whole.
    pub fn id(&self) -> String {
        format!("{:08x}", fingerprint(&self.body()))
    }

    pub(crate) fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// A fresh attempt at each task, on this student's own trains. No train comes twice.
    pub(crate) fn attempts(&self, student: &Student) -> Vec<Attempt> {
        let (body, mut attempts) = (self.body(), Vec::<Attempt>::new());
        for (index, task) in self.tasks.iter().enumerate() {
            let draw = |draw: usize| {
                let seed = fingerprint(&format!("{index} {draw} {} {body}", student.key()));
                Attempt::new(task.kind, Exercise { level: task.level, seed })
            };
            let is_new = |new: &Attempt| attempts.iter().all(|old| old.train() != new.train());
            attempts.push((0..usize::MAX).filter_map(draw).find(is_new).expect("a level has trains enough"));
        }
        attempts
    }

    fn body(&self) -> String {
        let group = |same: &[Task]| format!("{}{}", same[0].code(), same.len());
        let tasks: Vec<_> = self.tasks.chunk_by(PartialEq::eq).map(group).collect();
        format!("{VERSION}.{}.{}.{}", tasks.join("-"), self.seed, URL_SAFE_NO_PAD.encode(&self.title))
    }

    fn from_value(value: &str) -> Option<Self> {
        let [VERSION, tasks, seed, title, id] = value.split('.').collect::<Vec<_>>()[..] else { return None };
        let group = |text: &str| {
            let (code, count) = text.split_at_checked(2)?;
            Some((Task::from_code(code)?, count.parse().ok()?))
        };
        let tasks: Vec<_> = tasks.split('-').map(group).collect::<Option<_>>()?;
        let title = String::from_utf8(URL_SAFE_NO_PAD.decode(title).ok()?).ok()?;
        Self::new(&title, &tasks, seed.parse().ok()?).ok().filter(|assignment| assignment.id() == id)
    }
}

impl fmt::Display for Assignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.body(), self.id())
    }
}

impl FromStr for Assignment {
    type Err = HomeworkError;

    fn from_str(text: &str) -> Result<Self, HomeworkError> {
        let text = text.trim();
        text.split(['=', '&']).find_map(Self::from_value).ok_or_else(|| HomeworkError(why_unread(text)))
    }
}

fn why_unread(value: &str) -> Message {
    match value.split_once('.').map(|(version, _)| version.parse::<u32>()) {
        Some(Ok(2..)) => msg!(assignment_newer),
        _ => msg!(assignment_damaged),
    }
}
