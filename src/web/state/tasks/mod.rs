//! The tasks of Practise and homework, and the questions that the lesson asks.
//!
//! The stored text is the only record of a task's work. An action changes the task's line in
//! storage, and the task then replays that line. Work from this tab, from another tab and from a
//! hand-in therefore all passes the same checks.

mod action;
mod active_task;
mod editor;
mod form;
mod hand_in;
mod kept_rules;
mod question;
mod storage;
mod student;
mod versions;

use std::rc::Rc;

pub(crate) use self::action::TaskAction;
pub(super) use self::action::TaskRequest;
pub(crate) use self::active_task::ActiveTask;
use self::editor::EditorOutcome;
pub(crate) use self::editor::{EditorAction, PartitionEditor};
pub(crate) use self::form::{HomeworkForm, TaskChoice};
pub(crate) use self::hand_in::HandInStatus;
pub(crate) use self::kept_rules::KeptRule;
use self::question::GivenAnswers;
pub(crate) use self::question::OpenQuestion;
pub(crate) use self::storage::{SavedWork, StorageEntry, StorageEvent, StorageKey};
use super::Timeline;
use crate::homework::attempt::Attempt;
use crate::homework::notes::LearnerChoice;
use crate::homework::student::Student;
use crate::lesson::game::{Game, Hint, YardKind};
use crate::link::{Link, PractiseTask, View};
use crate::model::Track;
use crate::small_yard::position::Shunt;
use crate::story::Run;
use crate::web::hooks::Tween;
use crate::words::Message;

/// The name of the line that holds the teacher's form. No assignment has this id.
const FORM_LINE: &str = "form";
/// The name of the line that holds the typed partition. Its text is a JSON pair: the link's
/// partition at the time of typing, and the typed text.
const TYPED_PARTITION_LINE: &str = "typed partition";

#[derive(Clone, Default)]
pub(crate) struct Tasks {
    saved: SavedWork,
    form: HomeworkForm,
    set: TaskSet,
    interaction: Interaction,
}

/// The tasks of one view. The set is replaced when the view, the run or the student changes.
#[derive(Clone, Default)]
struct TaskSet {
    /// The view that the set was made for. It is `None` until the page has performed an action.
    view: Option<View>,
    /// The run that the set was made for, in the views that depend on one.
    run: Option<Rc<Run>>,
    student: Option<Student>,
    tasks: Vec<ActiveTask>,
    current: usize,
    refusal: Option<Message>,
    hand_in_status: Option<HandInStatus>,
}

/// The state of the current task that is not stored. It is reset when that task's work changes.
#[derive(Clone, Default)]
struct Interaction {
    tween: Option<Tween>,
    hint: Option<Hint>,
    will_pull_back: bool,
    answers: GivenAnswers,
    editor: Option<PartitionEditor>,
}

impl Tasks {
    pub fn saved_work(&self) -> &SavedWork {
        &self.saved
    }

    /// Returns the stored lines of the lectures, which are a concern of their own.
    pub(super) fn lecture_lines(&mut self) -> &mut StorageEntry {
        &mut self.saved[StorageKey::Lectures]
    }

    /// Returns the stored lines of the reader's way through the lesson.
    pub(super) fn lesson_lines(&mut self) -> &mut StorageEntry {
        &mut self.saved[StorageKey::Lesson]
    }

    pub fn homework_form(&self) -> &HomeworkForm {
        &self.form
    }

    /// Returns the student whose homework is shown.
    pub fn student(&self) -> Option<&Student> {
        self.set.student.as_ref()
    }

    /// Returns the one task of Practise, or all of the student's tasks in homework.
    pub fn all(&self) -> &[ActiveTask] {
        &self.set.tasks
    }

    pub fn current_index(&self) -> usize {
        self.set.current
    }

    pub fn current(&self) -> Option<&ActiveTask> {
        self.set.tasks.get(self.set.current)
    }

    /// Returns the reason why the game cannot be played with this train.
    pub fn refusal(&self) -> Option<&Message> {
        self.set.refusal.as_ref()
    }

    /// Returns the motion of the shunt that was just made in a game.
    pub fn tween(&self) -> Option<Tween> {
        self.interaction.tween
    }

    pub fn hint(&self) -> Option<&Hint> {
        self.interaction.hint.as_ref()
    }

    /// Returns whether the next track that the user points at is pulled back over the hump, instead
    /// of out of the yard.
    pub fn will_pull_back(&self) -> bool {
        self.interaction.will_pull_back
    }

    /// Returns the editor, if the current task is to build a partition.
    pub fn editor(&self) -> Option<&PartitionEditor> {
        self.interaction.editor.as_ref()
    }

    /// Returns the partition that was last typed, unless a link has brought another one since.
    pub fn typed_partition(&self, link: &Link) -> String {
        let json = self.saved[StorageKey::Practice].get(TYPED_PARTITION_LINE);
        let (in_link_when_typed, typed): (Option<String>, String) = json
            .and_then(|json| serde_json::from_str(json).ok())
            .unwrap_or_default();
        match &link.partition {
            Some(in_link) if link.partition != in_link_when_typed => in_link.clone(),
            _ => typed,
        }
    }

    pub(super) fn update(
        &mut self,
        action: TaskAction,
        link: &Link,
        timeline: &Timeline,
    ) -> Vec<TaskRequest> {
        match action {
            TaskAction::Name(student) => self.name_student(student.as_ref()),
            TaskAction::OpenTask(index) => {
                self.open_task(index);
                return vec![TaskRequest::ClearFocus];
            }
            TaskAction::HandInSaved(time) => self.note_hand_in_saved(time),
            TaskAction::LoadHandIn(text) => return self.load_hand_in(&text),
            TaskAction::SwitchVersion => self.change_current(ActiveTask::switch_version),

            TaskAction::Shunt(shunt) => self.shunt(shunt),
            TaskAction::PointAt(track) => self.point_at(track),
            TaskAction::TogglePullBack => {
                let can_pull_back = self.game().is_some_and(|game| game.yard == YardKind::Small);
                self.interaction.will_pull_back = can_pull_back && !self.will_pull_back();
            }
            TaskAction::Hint => self.interaction.hint = self.game().and_then(Game::hint),

            TaskAction::PickAnswer { question, place } => {
                self.pick_answer(question, place, link, timeline);
            }
            TaskAction::ConfirmAnswer => self.confirm_answer(link, timeline),
            TaskAction::GuessDecision { beat, says_yes } => {
                return self.guess_decision(beat, says_yes, timeline);
            }

            TaskAction::Edit(action) => return self.edit(action),
            TaskAction::TypePartition(text) => {
                let json = serde_json::to_string(&(&link.partition, text)).ok();
                self.saved[StorageKey::Practice].set(TYPED_PARTITION_LINE, json);
            }

            TaskAction::Undo => self.undo(),
            TaskAction::StartAgain => return self.start_again(link),
            TaskAction::FillIn(form) => {
                self.saved[StorageKey::Homework].set(FORM_LINE, serde_json::to_string(&form).ok());
                self.form = form;
            }
            TaskAction::ClearAll => {
                self.saved.clear();
                self.form = HomeworkForm::default();
                self.replay_saved_work();
                return vec![TaskRequest::CloseDialog];
            }
        }
        Vec::new()
    }

    pub(super) fn receive(&mut self, event: StorageEvent) {
        self.saved.receive(event);
        let form = self.saved[StorageKey::Homework].get(FORM_LINE);
        self.form = form.and_then(HomeworkForm::from_json).unwrap_or_default();
        self.replay_saved_work();
    }

    /// Makes new tasks if the view, the run or the student has changed.
    pub(super) fn follow(&mut self, link: &Link, timeline: &Timeline) -> Vec<TaskRequest> {
        let has_new_tasks = if let View::Homework(assignment) = &link.view {
            self.follow_homework(assignment)
        } else {
            self.follow_other_view(link, timeline)
        };
        Vec::from_iter(has_new_tasks.then_some(TaskRequest::ClearFocus))
    }

    /// Returns whether the tasks were replaced.
    fn follow_other_view(&mut self, link: &Link, timeline: &Timeline) -> bool {
        // Learn has no task, but the answers to its questions hold for only one run.
        let depends_on_run = matches!(link.view, View::Practise(..) | View::Learn(_));
        let run = depends_on_run.then(|| Rc::clone(timeline.run()));
        if self.set.view.as_ref() == Some(&link.view) && self.set.run == run {
            return false;
        }
        let mut set = TaskSet {
            view: Some(link.view.clone()),
            run,
            ..TaskSet::default()
        };
        if let View::Practise(task, exercise) = link.view {
            match ActiveTask::for_practice(task, exercise, timeline.run()) {
                Ok(task) => set.tasks.extend(task),
                Err(refusal) => set.refusal = Some(refusal),
            }
        }
        self.open_set(set);
        true
    }

    fn open_set(&mut self, set: TaskSet) {
        self.set = set;
        self.replay_saved_work();
        self.open_task(
            self.last_opened_task()
                .unwrap_or_else(|| self.first_task_to_do()),
        );
    }

    fn first_task_to_do(&self) -> usize {
        let mut tasks = self.set.tasks.iter();
        tasks
            .position(|task| !task.attempt().is_done())
            .unwrap_or(0)
    }

    fn open_task(&mut self, index: usize) {
        self.set.current = index;
        self.note_opened_task();
        self.reset_interaction();
    }

    fn reset_interaction(&mut self) {
        let editor = match self.current().map(ActiveTask::attempt) {
            Some(Attempt::ByHand(building)) => Some(PartitionEditor::new(building.clone())),
            _ => None,
        };
        self.interaction = Interaction {
            editor,
            ..Interaction::default()
        };
    }

    /// Brings every task up to date with its line in storage.
    fn replay_saved_work(&mut self) {
        for index in 0..self.set.tasks.len() {
            let has_changed = self.set.tasks[index].replay(&self.saved);
            if has_changed {
                self.set.hand_in_status = None;
            }
            if has_changed && index == self.set.current {
                self.reset_interaction();
            }
        }
    }

    /// Lets `change` write the current task's line, and replays the result.
    fn change_current(&mut self, change: impl FnOnce(&ActiveTask, &mut SavedWork)) {
        if let Some(task) = self.set.tasks.get(self.set.current) {
            change(task, &mut self.saved);
            self.replay_saved_work();
        }
    }

    /// Makes a choice in the current task, and returns whether the task allowed it.
    fn choose(&mut self, choice: LearnerChoice) -> bool {
        let mut is_allowed = false;
        self.change_current(|task, saved| is_allowed = task.choose(choice, saved));
        is_allowed
    }

    fn undo(&mut self) {
        // In the editor, Undo first drops the destinations that have been selected.
        let editor = self.interaction.editor.as_mut();
        let had_selection = editor.is_some_and(PartitionEditor::clear);
        if !had_selection {
            self.change_current(ActiveTask::undo);
        }
    }

    fn start_again(&mut self, link: &Link) -> Vec<TaskRequest> {
        let mut requests = Vec::new();
        if matches!(link.view, View::Practise(PractiseTask::Predict, _)) {
            self.reset_interaction();
            requests.push(TaskRequest::GoToStart);
        } else if let Some(editor) = &mut self.interaction.editor {
            editor.clear();
        } else if self.game().is_none() {
            // The answers to Predict are final in homework.
            return requests;
        }
        self.change_current(ActiveTask::start_again);
        requests
    }

    fn game(&self) -> Option<&Game> {
        match self.current()?.attempt() {
            Attempt::Game(game) => Some(game),
            Attempt::Predict(_) | Attempt::ByHand(_) => None,
        }
    }

    fn point_at(&mut self, track: Track) {
        match self.game().map(|game| game.shunt_on(track)) {
            Some(Shunt::Out(_)) if self.will_pull_back() => self.shunt(Shunt::Back(track)),
            Some(shunt) => self.shunt(shunt),
            None => {}
        }
    }

    fn shunt(&mut self, shunt: Shunt) {
        if self.choose(LearnerChoice::Shunt(shunt)) {
            let shunt_count = self.game().map(|game| game.shunts().len());
            self.interaction.tween = shunt_count.map(|number| Tween::of_shunt(shunt, number));
        }
    }

    fn edit(&mut self, action: EditorAction) -> Vec<TaskRequest> {
        let editor = self.interaction.editor.as_mut();
        match editor.map(|editor| editor.update(action)) {
            None | Some(EditorOutcome::NoDecision) => return Vec::new(),
            Some(EditorOutcome::Rejected) => {}
            Some(EditorOutcome::Accepted(decision)) => {
                _ = self.choose(LearnerChoice::Decide(decision));
            }
        }
        // The highlight is cleared, because it would hide the result of the decision.
        vec![TaskRequest::ClearFocus]
    }
}
