//! An assignment, its form in a link, and the attempts that it gives each student.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::attempt::Attempt;
use super::student::{Student, spelling_key};
use super::task::{Task, TaskKind};
use super::{HomeworkError, Version, fingerprint, student_trains, tidied};
use crate::words::{Message, msg};

pub(crate) const MOST_TASKS: usize = 20;
pub(crate) const MOST_TITLE_CHARS: usize = 80;

/// The homework that a teacher sets: a title, tasks and a seed. An assignment prints as the value
/// in its link. It can be parsed from that value or from the whole link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    version: Version,
    title: String,
    tasks: Vec<Task>,
    seed: u32,
    /// A hash of the marking word, or an empty string if there is no word. The students' trains
    /// depend on the hash, so a student who removes it from the link gets other trains.
    word_hash: String,
}

impl Assignment {
    /// Makes an assignment. Another title or seed gives each student other trains.
    ///
    /// ```
    /// use humpyard::homework::Assignment;
    ///
    /// let assignment = Assignment::new("Week 3", ["predict:easy".parse()?], 7)?;
    /// assert!(assignment.to_string().starts_with("2.pe1.7."));
    /// # Ok::<(), humpyard::homework::HomeworkError>(())
    /// ```
    ///
    /// # Errors
    /// Fails if there are not 1 to 20 tasks, if the title has more than 80 characters, or if a
    /// task's own train leaves nothing to be marked.
    pub fn new(
        title: &str,
        tasks: impl IntoIterator<Item = Task>,
        seed: u32,
    ) -> Result<Self, HomeworkError> {
        let title = tidied(title);
        let tasks: Vec<_> = tasks.into_iter().take(MOST_TASKS + 1).collect();
        if !(1..=MOST_TASKS).contains(&tasks.len()) {
            return Err(HomeworkError(msg!(
                assignment_task_count,
                limit = MOST_TASKS
            )));
        } else if title.chars().count() > MOST_TITLE_CHARS {
            return Err(HomeworkError(msg!(
                assignment_long_title,
                limit = MOST_TITLE_CHARS
            )));
        }
        for task in &tasks {
            student_trains::check_own_train(task).map_err(|cause| task.train_error(cause))?;
        }
        Ok(Self {
            version: Version::Two,
            title,
            tasks,
            seed,
            word_hash: String::new(),
        })
    }

    /// Sets the word that the page asks for before it shows marks. Case and spaces do not count,
    /// and an empty word means that the page does not ask.
    ///
    /// The word only discourages students from marking their own work: [`Marking`](super::Marking)
    /// does not ask for it.
    #[must_use]
    pub fn with_marking_word(mut self, word: &str) -> Self {
        self.word_hash = self.hash_of_word(word);
        // A link of version 1 has no place for the hash.
        if !self.word_hash.is_empty() {
            self.version = Version::Two;
        }
        self
    }

    fn hash_of_word(&self, word: &str) -> String {
        let word = spelling_key(word);
        if word.is_empty() {
            return String::new();
        }
        let salted = format!("{} {} {word}", self.seed, self.title);
        format!("{:08x}", fingerprint(&salted))
    }

    /// Returns whether `word` is the marking word. Without a marking word, any word is accepted.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn accepts_marking_word(&self, word: &str) -> bool {
        self.word_hash.is_empty() || self.word_hash == self.hash_of_word(word)
    }

    pub(crate) fn version(&self) -> Version {
        self.version
    }

    /// Returns the title, which may be empty.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Returns eight hexadecimal digits that change with the title, the tasks, the seed and the
    /// marking word. The link's value ends with them, so that a damaged link is noticed.
    pub fn id(&self) -> String {
        format!("{:08x}", fingerprint(&self.body()))
    }

    pub(crate) fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// Returns a fresh attempt at each task, on this student's own trains. No random train is given
    /// to the student twice.
    pub(crate) fn attempts(&self, student: &Student) -> Vec<Attempt> {
        let body = self.body();
        let mut attempts = Vec::<Attempt>::new();
        for (index, task) in self.tasks.iter().enumerate() {
            let draw = |try_number: usize| {
                let seed = fingerprint(&format!("{index} {try_number} {} {body}", student.key()));
                student_trains::draw_attempt(self.version, task, seed)
            };
            let is_new = |new: &Attempt| attempts.iter().all(|old| old.train() != new.train());
            let attempt = (0..usize::MAX)
                .filter_map(draw)
                .find(|attempt| task.train.is_some() || is_new(attempt))
                .expect("each level has enough trains");
            attempts.push(attempt);
        }
        attempts
    }

    /// Returns the link's value without the id at its end.
    fn body(&self) -> String {
        let tasks: Vec<_> = self
            .tasks
            .chunk_by(PartialEq::eq)
            .map(|same| same[0].code(same.len()))
            .collect();
        let tasks = tasks.join("-");
        let seed = self.seed;
        let title = URL_SAFE_NO_PAD.encode(&self.title);
        match self.version {
            Version::One => format!("1.{tasks}.{seed}.{title}"),
            Version::Two => format!("2.{tasks}.{seed}.{title}.{}", self.word_hash),
        }
    }

    /// Parses the link's value. Returns `None` if the value is malformed or its id does not match.
    fn from_value(value: &str) -> Option<Self> {
        let parts: Vec<_> = value.split('.').collect();
        let (version, [tasks, seed, title, word_hash, id]) = match parts[..] {
            ["1", tasks, seed, title, id] => (Version::One, [tasks, seed, title, "", id]),
            ["2", tasks, seed, title, hash, id] => (Version::Two, [tasks, seed, title, hash, id]),
            _ => return None,
        };
        if !word_hash.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return None;
        }
        let groups: Vec<_> = tasks
            .split('-')
            .map(Task::from_code)
            .collect::<Option<_>>()?;
        let needs_version_two = groups
            .iter()
            .any(|(task, _)| task.kind == TaskKind::GreedyPc || task.train.is_some());
        if version == Version::One && needs_version_two {
            return None;
        }
        // The tasks stay an iterator, because a link can state any count. `new` takes only a few.
        let tasks = groups
            .into_iter()
            .flat_map(|(task, count)| std::iter::repeat_n(task, count));
        let title = String::from_utf8(URL_SAFE_NO_PAD.decode(title).ok()?).ok()?;
        let mut assignment = Self::new(&title, tasks, seed.parse().ok()?).ok()?;
        assignment.version = version;
        assignment.word_hash = word_hash.into();
        (assignment.id() == id).then_some(assignment)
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
        let mut values = text.split(['=', '&']).map(without_punctuation);
        values
            .find_map(Self::from_value)
            .ok_or_else(|| HomeworkError(parse_failure(text)))
    }
}

/// Removes the punctuation that a link picks up when it is copied out of a sentence, such as
/// brackets around it or a full stop after it.
fn without_punctuation(text: &str) -> &str {
    let is_in_value =
        |character: char| character.is_ascii_alphanumeric() || ['.', '-', '_'].contains(&character);
    let from_start = text.trim_start_matches(|character: char| !character.is_ascii_alphanumeric());
    let value = from_start
        .split(|character| !is_in_value(character))
        .next()
        .unwrap_or_default();
    value.trim_end_matches('.')
}

/// Explains why `text`, which is a link or only its value, could not be parsed.
fn parse_failure(text: &str) -> Message {
    /// A version has one or two digits. A longer number is more likely the start of a server's
    /// address.
    const FUTURE_VERSIONS: Range<u32> = 3..100;
    let value = text
        .split_once("assignment=")
        .map_or(text, |(_, rest)| rest);
    let version = without_punctuation(value)
        .split_once('.')
        .and_then(|(version, _)| version.parse().ok());
    if version.is_some_and(|version| FUTURE_VERSIONS.contains(&version)) {
        msg!(assignment_newer)
    } else {
        msg!(assignment_damaged)
    }
}
