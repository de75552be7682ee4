//! The student's hand-in: made from the desk, and loaded onto it to go on.

use super::versions::Versions;
use super::{ShelfName, State};
use crate::homework::hand_in::HandIn;
use crate::homework::notes;
use crate::link::{Link, View};
use crate::words::msg;

/// The indices of the tasks on which this browser had other work than the file.
#[derive(Clone, Default)]
pub(crate) struct Loaded {
    /// It goes further, and stays.
    pub further: Vec<usize>,
    /// The file's has taken its place.
    pub replaced: Vec<usize>,
}

impl State {
    /// It is later than any that was saved or loaded here, even if this computer's clock is behind.
    pub fn hand_in(&self, now: u64) -> Option<HandIn> {
        let View::Homework(assignment) = &self.link.view else {
            return None;
        };
        let mut hand_in = HandIn::new(assignment.clone(), self.desk.student.clone()?);
        for (index, task) in self.desk.tasks.iter().enumerate() {
            hand_in.record(index, &task.attempt);
        }
        hand_in.saved = Some(now.max(self.last_saved().saturating_add(1)));
        Some(hand_in)
    }

    fn saved_line(&self) -> Option<String> {
        self.student_line("saved")
    }

    fn last_saved(&self) -> u64 {
        self.saved_line()
            .and_then(|line| self.shelves[ShelfName::Homework].get(&line)?.parse().ok())
            .unwrap_or(0)
    }

    pub(super) fn note_saved(&mut self, time: u64) {
        if let Some(line) = self.saved_line().filter(|_| time > self.last_saved()) {
            self.shelves[ShelfName::Homework].set(&line, Some(time.to_string()));
        }
    }

    /// Outside homework, it opens the hand-in's assignment first.
    pub(super) fn load_hand_in(&mut self, text: &str) {
        let read = HandIn::from_json(text).and_then(|hand_in| match &self.link.view {
            View::Homework(assignment) => hand_in.only_for(Some(assignment)),
            _ => Ok(hand_in),
        });
        self.desk.loaded = None;
        let hand_in = match read {
            Ok(hand_in) => hand_in,
            Err(error) => return self.notice = Some(msg!(load_refused, cause = error.message())),
        };
        if !matches!(self.link.view, View::Homework(_)) {
            self.visit(Link::to(View::Homework(hand_in.assignment.clone())));
        }
        self.name_student(Some(hand_in.student.name().into()));
        self.lay_desk();
        self.note_saved(hand_in.saved.unwrap_or(0));

        let mut loaded = Loaded::default();
        for (index, (task, (in_file, _))) in
            self.desk.tasks.iter().zip(hand_in.attempts()).enumerate()
        {
            let is_only_done_here = task.attempt.is_done() && !in_file.is_done();
            let (kept, in_file, shelf) = (
                task.attempt.choices(),
                in_file.choices(),
                &mut self.shelves[task.shelf],
            );
            if kept.starts_with(&in_file) || is_only_done_here {
                loaded.further.extend((kept != in_file).then_some(index));
                continue;
            }
            if !in_file.starts_with(&kept) {
                loaded.replaced.push(index);
            }
            Versions { line: &task.line }.replace(shelf, &notes::write(&in_file));
        }
        self.read_shelves();
        self.open_first_to_do();
        (self.desk.loaded, self.desk.is_handed_in, self.notice) = (Some(loaded), false, None);
    }

    /// How many versions of the current task's work there are besides the one that is shown.
    pub fn other_versions(&self) -> usize {
        self.desk.task().map_or(0, |task| {
            Versions { line: &task.line }
                .others(&self.shelves[task.shelf])
                .len()
        })
    }

    pub(super) fn swap_work(&mut self) {
        let Some(task) = self.desk.task() else { return };
        Versions { line: &task.line }.switch(&mut self.shelves[task.shelf]);
        self.read_shelves();
    }
}
