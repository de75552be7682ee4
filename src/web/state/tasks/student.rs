//! Whose homework a tab shows, and which of that student's tasks is open.

use super::{ActiveTask, StorageKey, TaskSet, Tasks};
use crate::homework::Assignment;
use crate::homework::student::Student;
use crate::link::View;

/// The topic of the line that holds the index of the open task, so that a reload returns to it.
const OPEN_TASK_TOPIC: &str = "task";

/// Returns the name of the line that holds `topic` for this student and this assignment. The topic
/// of a task's work is the task's number.
fn line_name(assignment: &Assignment, topic: &str, student: &Student) -> String {
    format!("{} {topic} {}", assignment.id(), student.key())
}

impl Tasks {
    /// Returns the assignment, if the view is homework.
    pub(super) fn assignment(&self) -> Option<&Assignment> {
        match &self.set.view {
            Some(View::Homework(assignment)) => Some(assignment),
            _ => None,
        }
    }

    /// Returns the name of the line that holds `topic` for the homework that is shown.
    pub(super) fn student_line(&self, topic: &str) -> Option<String> {
        Some(line_name(self.assignment()?, topic, self.student()?))
    }

    /// Makes the student's tasks for `assignment`, unless they are shown already. Returns whether
    /// the tasks were replaced.
    pub(super) fn follow_homework(&mut self, assignment: &Assignment) -> bool {
        let student = self.student_of(assignment);
        if self.assignment() == Some(assignment) && self.set.student == student {
            return false;
        }
        let mut tasks = Vec::new();
        if let Some(student) = &student {
            for (index, start) in assignment.attempts(student).into_iter().enumerate() {
                let line = line_name(assignment, &(index + 1).to_string(), student);
                tasks.push(ActiveTask::new(StorageKey::Homework, line, start));
            }
        }
        self.open_set(TaskSet {
            view: Some(View::Homework(assignment.clone())),
            student,
            tasks,
            ..TaskSet::default()
        });
        true
    }

    pub(super) fn name_student(&mut self, student: Option<&Student>) {
        if let Some(id) = self.assignment().map(Assignment::id) {
            self.store_name(&id, student);
        }
    }

    /// Stores the name for this tab, and also as the name that a new tab begins with.
    pub(super) fn store_name(&mut self, assignment_id: &str, student: Option<&Student>) {
        let name = student.map(|student| student.name().to_owned());
        let name_in_tab = name.clone().unwrap_or_default();
        self.saved[StorageKey::Students].set(assignment_id, Some(name_in_tab));
        self.saved[StorageKey::Homework].set(assignment_id, name);
    }

    pub(super) fn note_opened_task(&mut self) {
        if let Some(line) = self.student_line(OPEN_TASK_TOPIC) {
            self.saved[StorageKey::Students].set(&line, Some(self.set.current.to_string()));
        }
    }

    pub(super) fn last_opened_task(&self) -> Option<usize> {
        let line = self.student_line(OPEN_TASK_TOPIC)?;
        let index = self.saved[StorageKey::Students].get(&line)?.parse().ok()?;
        (index < self.set.tasks.len()).then_some(index)
    }

    /// A tab begins with the name that was last entered in any tab. From then on it keeps its own.
    fn student_of(&mut self, assignment: &Assignment) -> Option<Student> {
        let id = assignment.id();
        if self.saved[StorageKey::Students].get(&id).is_none() {
            let last_entered = self.saved[StorageKey::Homework].get(&id);
            let name = last_entered.unwrap_or_default().to_owned();
            self.saved[StorageKey::Students].set(&id, Some(name));
        }
        Student::new(self.saved[StorageKey::Students].get(&id)?).ok()
    }
}
