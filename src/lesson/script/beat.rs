//! One beat of a script: what it shows, and what it asks of the learner.

use std::rc::Rc;

use crate::model::Train;
use crate::scene::{Picture, Switches};
use crate::solve::trace::Step;
use crate::story::{Explanation, Moment, Run, StepState};
use crate::words::Message;

pub(super) type ExplanationOfPicks = dyn Fn(&[usize]) -> Explanation;

/// Where a beat gets its caption and its highlights.
#[derive(Clone)]
pub(super) enum Wording {
    /// The beat uses those of the run's step.
    OfStep,
    /// The beat uses those of the run's step, and this sentence goes before the caption.
    OfStepAfter(Message),
    /// The script gives its own.
    Given(Box<Explanation>),
    /// They depend on the indices that the learner has picked. These may come from an edited
    /// link, so the function must accept any numbers.
    OfPicks(Rc<ExplanationOfPicks>),
}

/// The kind of a beat, which tells the page what controls to show with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// The beat only shows something.
    Show,
    /// The learner may answer yes or no. The next beat shows the right answer.
    Ask { is_yes: bool },
    /// The beat shows the decision that the previous beat asked about.
    Reveal { is_yes: bool },
    /// The learner may pick a car, by its index.
    PickCar,
    /// The learner may pick the destinations one after another, by their indices.
    PickOrder,
    /// The learner works on something, with controls that belong to it.
    Try(Activity),
    /// The beat is a paragraph of the chapter's text.
    Recap,
    /// The beat is the chapter's question, with the links to what comes next.
    Question,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    /// The learner adds cars to the field's train, and removes them.
    BuildTrain,
    /// The learner has the page find a train on which a heuristic does badly.
    FindTrain,
    /// The learner puts the planks of a puzzle on its shelves.
    Shelve,
    /// The learner runs the two searches of the contrast.
    RunSearches,
}

impl Activity {
    /// Returns whether the activity's controls can put another train into the field.
    pub fn changes_train(self) -> bool {
        matches!(self, Self::BuildTrain | Self::FindTrain | Self::Shelve)
    }
}

impl Purpose {
    /// Returns whether the beat waits for the learner to do something.
    pub fn waits(self) -> bool {
        matches!(
            self,
            Self::Ask { .. } | Self::PickCar | Self::PickOrder | Self::Try(_)
        )
    }
}

/// How the train of a beat relates to the train in the field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ShownTrain {
    Own,
    /// It has the same cars in another order.
    Rearranged,
    Other,
}

impl ShownTrain {
    pub(super) fn of(shown: &Train, own: &Train) -> Self {
        fn sorted_labels(train: &Train) -> Vec<&str> {
            let mut labels = train.labels();
            labels.sort_unstable();
            labels
        }
        if std::ptr::eq(shown, own) || shown.labels() == own.labels() {
            Self::Own
        } else if shown.car_count() == own.car_count() && sorted_labels(shown) == sorted_labels(own)
        {
            Self::Rearranged
        } else {
            Self::Other
        }
    }
}

/// One step of a script.
#[derive(Clone)]
pub(crate) struct Beat {
    pub run: Rc<Run>,
    pub shown_train: ShownTrain,
    /// Whether the links that give their chapter by number count this beat.
    pub(super) is_in_numbered_links: bool,
    /// The step of `run` whose state is shown.
    pub(super) step: usize,
    /// A step can hold several refusals. If this is set, the beat shows only this part of it.
    pub(super) part: Option<Step>,
    pub(super) wording: Wording,
    /// The line at the foot of the beat's first picture.
    pub(super) note: Option<Message>,
    pub purpose: Purpose,
    /// Whether the previous beat shows the same step. The step's motion is then not played again.
    pub repeats_step: bool,
    /// Whether the yard stands still after the step's move, instead of showing that move.
    pub(super) is_move_finished: bool,
    /// The title of the timeline's section that the beat belongs to.
    pub section: Message,
    /// The pictures to show. A narrow screen shows the first of them.
    pub pictures: &'static [Picture],
    pub switches: Switches,
}

impl Beat {
    /// Returns what the beat shows before the learner has picked anything.
    pub fn step_state(&self) -> StepState {
        self.step_state_after(&[])
    }

    /// Returns what the beat shows after the learner has picked the indices `picks`.
    pub fn step_state_after(&self, picks: &[usize]) -> StepState {
        let mut step_state = StepState::new(&self.run, self.step);
        if let Some(part) = self.part {
            step_state.moment = Moment::Method(part);
        }
        if self.is_move_finished {
            step_state.shunting.finish_move();
        }
        let mut step_state = match self.wording.clone() {
            Wording::OfStep => step_state,
            Wording::OfStepAfter(introduction) => StepState {
                caption: introduction.then(step_state.caption),
                ..step_state
            },
            Wording::Given(explanation) => step_state.with_explanation(*explanation),
            Wording::OfPicks(explain) => step_state.with_explanation(explain(picks)),
        };
        if self.pictures[0] == Picture::Yard {
            step_state.highlights.yard_note.clone_from(&self.note);
        } else if self.note.is_some() {
            step_state.highlights.note.clone_from(&self.note);
        }
        step_state
    }

    /// Returns whether the beat's caption differs from that of the run's step.
    pub fn has_own_words(&self) -> bool {
        !matches!(self.wording, Wording::OfStep)
    }
}
