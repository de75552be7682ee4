//! The tasks in hand, as the link and the shelves make them. [`work`](super::work) changes them.

use std::rc::Rc;

use super::handing::Loaded;
use super::{ShelfName, Site, State};
use crate::homework::attempt::Attempt;
use crate::homework::predictions::Predictions;
use crate::homework::student::Student;
use crate::homework::{Assignment, fingerprint, notes};
use crate::lesson::game::{Game, Hint};
use crate::lesson::predict::{self, Score};
use crate::lesson::script::Purpose;
use crate::lesson::{Question, yard_exercise};
use crate::link::{Task, View};
use crate::story::{Highlights, Run};
use crate::web::hooks::Tween;
use crate::words::{Message, msg};

#[derive(Clone, Default)]
pub(crate) struct Desk {
    /// What it was laid for: a view and, in Learn and Practise, the run that it shows.
    laid_for: Option<(View, Option<Rc<Run>>)>,
    /// Whose homework it is.
    pub student: Option<Student>,
    /// One in Practise, and all of the student's in homework.
    pub tasks: Vec<TaskInHand>,
    /// The index of the one that is shown.
    pub current: usize,
    /// The partition that is being built: in Practise, or for the current task.
    pub site: Option<Site>,
    /// Why the train cannot be played.
    pub refusal: Option<Message>,
    pub turn: Turn,
    /// Whether the hand-in has been saved since the work last changed.
    pub is_handed_in: bool,
    /// What came of loading a hand-in, until the work next changes.
    pub loaded: Option<Loaded>,
}

#[derive(Clone)]
pub(crate) struct TaskInHand {
    pub(super) shelf: ShelfName,
    /// The name of its line there.
    pub(super) line: String,
    /// That line's text, which `attempt` and `score` were read from.
    pub(super) notes: String,
    start: Rc<Attempt>,
    pub attempt: Rc<Attempt>,
    /// Predict keeps this in Practise, and its answers in homework.
    pub score: Score,
    /// Whether Undo can bring back work from before Start again.
    pub has_earlier_work: bool,
    /// What its pictures are drawn from.
    pub run: Rc<Run>,
}

/// What the last deed has left on the page. None of it is kept.
#[derive(Clone, Default)]
pub(crate) struct Turn {
    pub tween: Option<Tween>,
    pub hint: Option<Hint>,
    /// Whether the track pointed at next goes back over the hump, not out.
    pub is_back_ready: bool,
    /// The number of a question, and the places of the answers picked for it, in turn.
    pub(super) picks: (usize, Vec<usize>),
    /// The beat at which a decision was called, and whether with yes.
    pub(super) call: Option<(usize, bool)>,
}

/// The question that is being asked, in the lesson, in Practise or in homework.
pub(crate) struct Posed {
    /// It tells the question from the others on its train.
    pub number: usize,
    pub question: Question,
    /// What the pictures should point at meanwhile.
    pub highlights: Option<Highlights>,
    /// The places of the answers picked so far, in turn.
    pub picks: Vec<usize>,
}

impl TaskInHand {
    fn new(shelf: ShelfName, line: String, start: Attempt) -> Self {
        let (run, start) = (start.run(), Rc::new(start));
        let (attempt, score) = (Rc::clone(&start), Score::default());
        Self {
            shelf,
            line,
            notes: String::new(),
            start,
            attempt,
            score,
            has_earlier_work: false,
            run,
        }
    }
}

impl Desk {
    pub fn task(&self) -> Option<&TaskInHand> {
        self.tasks.get(self.current)
    }
}

impl State {
    pub fn question(&self) -> Option<Posed> {
        let before =
            |run, step| predict::question(run, step).map(|(asked, lit)| (step, asked, Some(lit)));
        let (number, question, highlights) =
            match (&self.link.view, self.desk.task().map(|task| &*task.attempt)) {
                (View::Learn(_), _) if self.beat()?.purpose == Purpose::Question => {
                    (self.place, self.link.chapter()?.question(), None)
                }
                (View::Practise(Task::Predict, _), _) if self.awaits_answer() => {
                    before(&self.run, self.place + 1)?
                }
                (View::Homework(_), Some(Attempt::Predict(own))) => {
                    let (question, highlights) = own.next()?.question();
                    (own.answers().len(), question, Some(highlights))
                }
                _ => return None,
            };
        let (picked_for, picks) = &self.desk.turn.picks;
        let picks = if *picked_for == number {
            picks.clone()
        } else {
            Vec::new()
        };
        Some(Posed {
            number,
            question,
            highlights,
            picks,
        })
    }

    /// How the learner called the decision that this beat shows, if they did.
    pub fn call(&self) -> Option<bool> {
        self.desk
            .turn
            .call
            .filter(|&(asked_at, _)| asked_at + 1 == self.place)
            .map(|(_, says_yes)| says_yes)
    }

    /// Lays it anew if the view, the train or the student has changed.
    pub(super) fn lay_desk(&mut self) {
        let view = self.link.view.clone();
        let student = if let View::Homework(assignment) = &view {
            self.student_of(assignment)
        } else {
            None
        };
        let run = matches!(view, View::Practise(..) | View::Learn(_)).then(|| Rc::clone(&self.run));
        let laid_for = Some((view, run));
        if laid_for == self.desk.laid_for && student == self.desk.student {
            return;
        }
        let (tasks, refusal) = match self.fresh_tasks(student.as_ref()) {
            Ok(tasks) => (tasks, None),
            Err(refusal) => (Vec::new(), Some(refusal)),
        };
        self.desk = Desk {
            laid_for,
            student,
            tasks,
            refusal,
            ..Desk::default()
        };
        self.read_shelves();
        let last_opened = self
            .task_line()
            .and_then(|line| self.shelves[ShelfName::Students].get(&line)?.parse().ok());
        match last_opened.filter(|&index| index < self.desk.tasks.len()) {
            Some(index) => self.open_task(index),
            None => self.open_first_to_do(),
        }
    }

    /// Where `topic` is noted on a shelf, for this student and this assignment.
    pub(super) fn student_line(&self, topic: &str) -> Option<String> {
        let View::Homework(assignment) = &self.link.view else {
            return None;
        };
        Some(format!(
            "{} {topic} {}",
            assignment.id(),
            self.desk.student.as_ref()?.key()
        ))
    }

    /// Where a tab notes which of its student's tasks is open, for a reload.
    fn task_line(&self) -> Option<String> {
        self.student_line("task")
    }

    pub(super) fn open_first_to_do(&mut self) {
        self.open_task(
            self.desk
                .tasks
                .iter()
                .position(|task| !task.attempt.is_done())
                .unwrap_or(0),
        );
    }

    pub(super) fn open_task(&mut self, index: usize) {
        (self.desk.current, self.desk.turn, self.focus) = (index, Turn::default(), None);
        if let Some(line) = self.task_line() {
            self.shelves[ShelfName::Students].set(&line, Some(index.to_string()));
        }
        self.desk.site = self.fresh_site();
        self.read_shelves();
    }

    /// A tab begins with the name that was last entered in any, and from then on keeps its own.
    fn student_of(&mut self, assignment: &Assignment) -> Option<Student> {
        let id = assignment.id();
        if self.shelves[ShelfName::Students].get(&id).is_none() {
            let last_entered = self.shelves[ShelfName::Homework]
                .get(&id)
                .unwrap_or_default()
                .to_owned();
            self.shelves[ShelfName::Students].set(&id, Some(last_entered));
        }
        Student::new(self.shelves[ShelfName::Students].get(&id)?).ok()
    }

    fn fresh_tasks(&self, student: Option<&Student>) -> Result<Vec<TaskInHand>, Message> {
        let (train, pool) = (&self.reading.train, self.link.pool.name());
        match (&self.link.view, student) {
            (View::Homework(assignment), Some(student)) => {
                let task = |(number, start): (usize, Attempt)| {
                    let line = format!("{} {number} {}", assignment.id(), student.key());
                    TaskInHand::new(ShelfName::Homework, line, start)
                };
                Ok((1..).zip(assignment.attempts(student)).map(task).collect())
            }
            (View::Practise(task, exercise), _) => {
                let (variant, start) = match task {
                    Task::Yardmaster => (pool, Attempt::Game(Game::in_one_pass(train)?)),
                    Task::SmallYard => {
                        let game = yard_exercise::game_on(train, exercise.level);
                        (
                            exercise.level.name(),
                            Attempt::Game(game.map_err(|cause| msg!(game_refused, cause))?),
                        )
                    }
                    Task::Predict => (
                        pool,
                        Attempt::Predict(Predictions::at_each_decision(&self.run)),
                    ),
                    _ => return Ok(Vec::new()),
                };
                // Work belongs to a task and a train, whichever exercise that came from.
                let line = format!(
                    "{} {variant} {:08x}",
                    task.name(),
                    fingerprint(&train.to_text())
                );
                Ok(vec![TaskInHand::new(ShelfName::Practice, line, start)])
            }
            _ => Ok(Vec::new()),
        }
    }

    /// Brings the tasks up to their lines. Those are checked by replaying them, whoever wrote them.
    pub(super) fn read_shelves(&mut self) {
        let desk = &mut self.desk;
        if let Some(site) = &mut desk.site {
            site.read(&self.shelves[site.shelf]);
        }
        for (index, task) in desk.tasks.iter_mut().enumerate() {
            let shelf = &self.shelves[task.shelf];
            let notes = shelf.get(&task.line).unwrap_or_default();
            task.has_earlier_work = shelf.has_put_aside(&task.line);
            if notes != task.notes {
                task.attempt = Rc::new(task.start.after(&notes::read(notes)));
                task.score = Score::read(notes, &task.run);
                notes.clone_into(&mut task.notes);
                (desk.is_handed_in, desk.loaded) = (false, None);
                if index == desk.current {
                    desk.turn = Turn::default();
                }
            }
        }
    }
}
