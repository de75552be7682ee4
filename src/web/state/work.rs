//! What the user does at the desk. Each deed changes a line on a shelf, and the desk follows the shelves.

use std::rc::Rc;

use super::desk::Turn;
use super::{HomeworkForm, Move, PlaybackAction, ShelfName, State, Touch};
use crate::homework::attempt::Attempt;
use crate::homework::notes::{self, Choice};
use crate::homework::student::Student;
use crate::lesson::game::{Game, YardKind};
use crate::link::{Task, View};
use crate::model::Track;
use crate::small_yard::position::Shunt;
use crate::web::hooks::Tween;

/// The name of the teacher's form on the homework shelf. No assignment has it for its identity.
const FORM_LINE: &str = "form";

#[derive(Clone, Debug)]
pub(crate) enum Deed {
    /// `None` leads back to the form for the name.
    Name(Option<Student>),
    /// By its index in the assignment.
    OpenTask(usize),
    /// The hand-in has been saved, with this for its time.
    HandIn(u64),
    /// A hand-in's text, to go on from.
    Load(Rc<str>),
    /// Shows the next of the versions that loading has put aside.
    SwapWork,
    Shunt(Shunt),
    /// By a number key or a click in the yard: whichever shunt is due on this track.
    Point(Track),
    ReadyBack,
    Hint,
    /// It counts only for the question of this number, which is the one that the user saw.
    Pick {
        question: usize,
        place: usize,
    },
    /// The decision that the lesson asks about at this beat: yes or no.
    Call {
        beat: usize,
        says_yes: bool,
    },
    Build(Touch),
    TypePartition(String),
    /// In homework, the answer picked becomes final.
    Confirm,
    Undo,
    StartAgain,
    FillIn(HomeworkForm),
    /// Forgets all work and all names. The theme and the language stay.
    ClearAll,
}

impl State {
    pub(super) fn work(&mut self, deed: Deed) {
        match deed {
            Deed::Name(student) => {
                self.name_student(student.map(|student| student.name().to_owned()))
            }
            Deed::OpenTask(index) => self.open_task(index),
            Deed::HandIn(time) => {
                self.note_saved(time);
                (self.desk.is_handed_in, self.desk.loaded) = (true, None);
            }
            Deed::Load(text) => self.load_hand_in(&text),
            Deed::SwapWork => self.swap_work(),
            Deed::Shunt(shunt) => self.shunt(shunt),
            Deed::Point(track) => match self.game().map(|game| game.shunt_on(track)) {
                Some(Shunt::Out(_)) if self.desk.turn.is_back_ready => {
                    self.shunt(Shunt::Back(track))
                }
                Some(shunt) => self.shunt(shunt),
                None => {}
            },
            Deed::ReadyBack => {
                let can_pull_back = self.game().is_some_and(|game| game.yard == YardKind::Small);
                self.desk.turn.is_back_ready = can_pull_back && !self.desk.turn.is_back_ready;
            }
            Deed::Hint => self.desk.turn.hint = self.game().and_then(Game::hint),
            Deed::Pick { question, place } => self.pick(question, place),
            Deed::Call { beat, says_yes } if beat == self.place => {
                self.desk.turn.call = Some((beat, says_yes));
                self.steer(PlaybackAction::Move(Move::Next));
            }
            Deed::Call { .. } => {}
            Deed::Build(touch) => self.build(touch),
            Deed::TypePartition(text) => self.type_partition(&text),
            Deed::Confirm => {
                if let Some(place) = self
                    .question()
                    .and_then(|posed| posed.picks.last().copied())
                {
                    self.choose(Choice::Answer(place as u32));
                }
            }
            Deed::Undo => self.undo(),
            Deed::StartAgain => self.start_again(),
            Deed::FillIn(form) => {
                self.shelves[ShelfName::Homework].set(FORM_LINE, serde_json::to_string(&form).ok());
                self.homework_form = form;
            }
            Deed::ClearAll => {
                for name in ShelfName::ALL {
                    self.shelves[name].clear();
                }
                (self.homework_form, self.dialog) = (HomeworkForm::default(), None);
                self.read_shelves();
            }
        }
    }

    pub(super) fn take_stored(&mut self, name: ShelfName, stored: Option<Rc<str>>) {
        let shelf = &self.shelves[name];
        // The key goes only when the computer is cleared, and then no tab may keep a name.
        if name == ShelfName::Homework && shelf.stored.is_some() && stored.is_none() {
            self.shelves[ShelfName::Students].clear();
        }
        let was_unsaved = self.shelves[name].needs_saving();
        self.shelves[name].take_stored(stored);
        if was_unsaved && name != ShelfName::Students && !self.shelves[name].needs_saving() {
            self.shelves.is_refused = false;
        }
        let form = self.shelves[ShelfName::Homework].get(FORM_LINE);
        self.homework_form = form.and_then(HomeworkForm::from_json).unwrap_or_default();
        self.read_shelves();
    }

    fn game(&self) -> Option<&Game> {
        if let Attempt::Game(game) = &*self.desk.task()?.attempt {
            Some(game)
        } else {
            None
        }
    }

    pub(super) fn name_student(&mut self, name: Option<String>) {
        let View::Homework(assignment) = &self.link.view else {
            return;
        };
        self.shelves[ShelfName::Students]
            .set(&assignment.id(), Some(name.clone().unwrap_or_default()));
        self.shelves[ShelfName::Homework].set(&assignment.id(), name);
    }

    /// Makes `notes` the current task's work.
    fn write_notes(&mut self, notes: String) {
        let Some(task) = self.desk.task() else { return };
        self.shelves[task.shelf].set(&task.line, Some(notes).filter(|notes| !notes.is_empty()));
        self.read_shelves();
    }

    /// Says whether the task allowed it.
    fn choose(&mut self, choice: Choice) -> bool {
        let Some(mut attempt) = self.desk.task().map(|task| Attempt::clone(&task.attempt)) else {
            return false;
        };
        let is_allowed = attempt.make(choice);
        if is_allowed {
            self.write_notes(notes::write(&attempt.choices()));
        }
        is_allowed
    }

    fn shunt(&mut self, shunt: Shunt) {
        if self.choose(Choice::Shunt(shunt)) {
            self.desk.turn.tween = self
                .game()
                .map(|game| Tween::of_shunt(shunt, game.shunts().len()));
        }
    }

    fn pick(&mut self, question: usize, place: usize) {
        let Some(mut posed) = self.question().filter(|posed| posed.number == question) else {
            return;
        };
        let Some(answer) = posed.question.answers.get(place) else {
            return;
        };
        if let (View::Practise(..), Some(task)) = (&self.link.view, self.desk.task()) {
            self.write_notes(task.score.clone().with(question, answer.is_right).written());
        }
        posed.picks.push(place);
        self.desk.turn.picks = (question, posed.picks);
    }

    /// Takes back the last move or, where none has been made, Start again.
    fn undo(&mut self) {
        if let Some((_, earlier)) = self.game().and_then(|game| game.shunts().split_last()) {
            let choices: Vec<_> = earlier.iter().copied().map(Choice::Shunt).collect();
            return self.write_notes(notes::write(&choices));
        }
        let Some(task) = self.desk.task().filter(|task| task.notes.is_empty()) else {
            return;
        };
        self.shelves[task.shelf].bring_back(&task.line);
        self.read_shelves();
    }

    fn start_again(&mut self) {
        if matches!(self.link.view, View::Practise(Task::Predict, _)) {
            self.vary(self.link.at_step(0));
            self.desk.turn = Turn::default();
        } else if self.game().is_none() {
            // In homework, an answer is final.
            return;
        }
        let Some(task) = self.desk.task() else { return };
        self.shelves[task.shelf].put_aside(&task.line);
        self.read_shelves();
    }
}
