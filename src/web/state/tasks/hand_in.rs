//! Making a hand-in from the student's tasks, and loading one to continue from it.

use super::{StorageKey, TaskRequest, Tasks};
use crate::homework::hand_in::HandIn;
use crate::words::msg;

/// The topic of the line that holds the time of the latest hand-in that was saved or loaded.
const SAVED_TIME_TOPIC: &str = "saved";

/// What the student last did with a hand-in. It is forgotten when the work changes.
#[derive(Clone)]
pub(crate) enum HandInStatus {
    Saved,
    Loaded(LoadReport),
}

/// The indices of the tasks for which this browser had other work than the loaded file.
#[derive(Clone, Default)]
pub(crate) struct LoadReport {
    /// In these tasks, the browser's work goes further than the file's, so it has stayed.
    pub further: Vec<usize>,
    /// In these tasks, the file's work has replaced the browser's, which is kept as another
    /// version.
    pub replaced: Vec<usize>,
}

impl Tasks {
    pub fn hand_in_status(&self) -> Option<&HandInStatus> {
        self.set.hand_in_status.as_ref()
    }

    /// Returns the student's hand-in. Its time is later than that of any hand-in that was saved or
    /// loaded in this browser, even if this computer's clock is behind.
    pub fn hand_in(&self, now: u64) -> Option<HandIn> {
        let mut hand_in = HandIn::new(self.assignment()?.clone(), self.student()?.clone());
        for (index, task) in self.all().iter().enumerate() {
            hand_in.record(index, task.attempt());
        }
        hand_in.saved = Some(now.max(self.latest_time().saturating_add(1)));
        Some(hand_in)
    }

    /// Returns how many versions of the current task's work there are besides the one that is
    /// shown.
    pub fn other_version_count(&self) -> usize {
        self.current()
            .map_or(0, |task| task.other_version_count(&self.saved))
    }

    pub(super) fn note_hand_in_saved(&mut self, time: u64) {
        self.raise_latest_time(time);
        self.set.hand_in_status = Some(HandInStatus::Saved);
    }

    /// In homework, only a hand-in for that assignment is taken. In any other view, the hand-in's
    /// own assignment is opened.
    pub(super) fn load_hand_in(&mut self, text: &str) -> Vec<TaskRequest> {
        let read = HandIn::from_json(text).and_then(|hand_in| match self.assignment() {
            Some(assignment) => hand_in.only_for(Some(assignment)),
            None => Ok(hand_in),
        });
        let hand_in = match read {
            Ok(hand_in) => hand_in,
            Err(error) => {
                // The report on an earlier file would look like a report on this one.
                let status = &mut self.set.hand_in_status;
                status.take_if(|status| matches!(status, HandInStatus::Loaded(_)));
                let notice = msg!(load_refused, cause = error.message());
                return vec![TaskRequest::Notify(Some(notice))];
            }
        };
        let mut requests = Vec::new();
        if self.assignment().is_none() {
            requests.push(TaskRequest::OpenHomework(hand_in.assignment.clone()));
        }
        self.store_name(&hand_in.assignment.id(), Some(&hand_in.student));
        self.follow_homework(&hand_in.assignment);
        self.raise_latest_time(hand_in.saved.unwrap_or(0));

        let report = self.merge_work(&hand_in);
        self.replay_saved_work();
        self.open_task(self.first_task_to_do());
        self.set.hand_in_status = Some(HandInStatus::Loaded(report));
        requests.extend([TaskRequest::ClearFocus, TaskRequest::Notify(None)]);
        requests
    }

    /// Stores the file's work for each task in which this browser's work is not ahead of it.
    fn merge_work(&mut self, hand_in: &HandIn) -> LoadReport {
        let mut report = LoadReport::default();
        let pairs = self.set.tasks.iter().zip(hand_in.attempts());
        for (index, (task, (file_attempt, _))) in pairs.enumerate() {
            let (here, in_file) = (task.attempt().choices(), file_attempt.choices());
            if here == in_file {
                continue;
            }
            let is_only_done_here = task.attempt().is_done() && !file_attempt.is_done();
            if here.starts_with(&in_file) || is_only_done_here {
                report.further.push(index);
                continue;
            }
            if !in_file.starts_with(&here) {
                report.replaced.push(index);
            }
            task.replace_work(&in_file, &mut self.saved);
        }
        report
    }

    fn latest_time(&self) -> u64 {
        let line = self.student_line(SAVED_TIME_TOPIC);
        let text = line.and_then(|line| self.saved[StorageKey::Homework].get(&line));
        text.and_then(|text| text.parse().ok()).unwrap_or(0)
    }

    fn raise_latest_time(&mut self, time: u64) {
        if time > self.latest_time()
            && let Some(line) = self.student_line(SAVED_TIME_TOPIC)
        {
            self.saved[StorageKey::Homework].set(&line, Some(time.to_string()));
        }
    }
}
