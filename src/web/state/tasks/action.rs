//! What the user can do in a task, and what the tasks can ask of the root.

use std::rc::Rc;

use super::{EditorAction, HomeworkForm};
use crate::homework::Assignment;
use crate::homework::student::Student;
use crate::model::Track;
use crate::small_yard::position::Shunt;
use crate::words::Message;

#[derive(Clone, Debug)]
pub(crate) enum TaskAction {
    /// Says whose homework this is. `None` leads back to the form for the name.
    Name(Option<Student>),
    /// Opens the task with this index in the assignment.
    OpenTask(usize),
    /// The student has saved a hand-in that carries this time.
    HandInSaved(u64),
    /// Continues from the hand-in that has this text.
    LoadHandIn(Rc<str>),
    /// Shows the next of the versions that loading a hand-in has put aside.
    SwitchVersion,

    Shunt(Shunt),
    /// Makes the shunt that is due on this track. A number key or a click in the yard sends this.
    PointAt(Track),
    /// Switches between pulling the next track back over the hump and pulling it out.
    TogglePullBack,
    Hint,

    /// Picks the answer at `place`. The pick counts only if the question with this number is still
    /// open, because that is the question that the user saw.
    PickAnswer {
        question: usize,
        place: usize,
    },
    /// Makes the picked answer final, in homework.
    ConfirmAnswer,
    /// Answers yes or no to the decision that the lesson asks about at this beat.
    GuessDecision {
        beat: usize,
        says_yes: bool,
    },

    Edit(EditorAction),
    TypePartition(String),

    /// Takes back the last choice. If there is none, takes back the last Start again.
    Undo,
    StartAgain,
    /// Stores the teacher's form.
    FillIn(HomeworkForm),
    /// Forgets all work, names, rules and lectures. The theme and the language stay.
    ClearAll,
}

/// What the tasks want from the root.
pub(in crate::web::state) enum TaskRequest {
    OpenHomework(Assignment),
    /// Goes to the first step of the timeline.
    GoToStart,
    GoToNextBeat,
    Notify(Option<Message>),
    /// Stops lighting the destination that the user pointed at.
    ClearFocus,
    CloseDialog,
}
