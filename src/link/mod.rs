//! The contents of the page's address. A link holds everything that is needed to show the same
//! thing again.
//!
//! Released links must keep opening. New keys and new values may be added freely. For any other
//! change, raise `VERSION` and migrate the older links in `Link::parse`. `tests/data/links.tsv`
//! keeps samples of each version.

mod fields;
pub(crate) mod packing;
mod plots;
mod read;
mod setup;
#[cfg(test)]
mod tests;
mod view;
mod write;

use std::rc::Rc;

#[cfg(feature = "web")]
pub(crate) use self::setup::ExperimentTrains;
pub(crate) use self::setup::{ExperimentForm, ExperimentSetup, TrainKind};
pub(crate) use self::view::{Embedding, LectureSource, PractiseTask, PrintLayout, View};
use crate::hardness::{Puzzle, Shelving};
use crate::input::ReadOptions;
use crate::lesson::chapters::{Chapter, hardness};
use crate::lesson::examples::OPENING_TRAIN;
use crate::lesson::yard_exercise;
use crate::scene::plot::PlotAxis;
use crate::scene::{Picture, Switches};
use crate::small_yard::Order;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::rule::Rule;
use crate::story::YardChoice;

/// The version that new links carry in the key `v`. A link without that key is of version 1.
const VERSION: u32 = 1;
/// The rule that a user starts from. It is easy to follow, and loses to GREEDY-PC.
const OPENING_RULE: &str = "first";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    pub view: View,
    /// The train's text, exactly as the user entered it.
    pub train: Rc<str>,
    /// The user's choices of how to read that text.
    pub options: ReadOptions,
    pub method: Method,
    pub pool: Pool,
    /// The last formula of the user's rule that had no error, exactly as it was typed. It is kept
    /// while another method is shown.
    pub rule: Option<Rc<str>>,
    /// The text of the rule's field, while that has an error.
    pub broken_rule: Option<Rc<str>>,
    /// A partition that the user has typed. It is played in place of the method.
    pub partition: Option<String>,
    pub yard: YardChoice,
    /// A list of stations that does not suit this train. It is kept, and becomes the order again
    /// once a train suits it.
    pub waiting_order: Option<Order>,
    pub step: usize,
    /// The beat within a chapter or a proof. Without it, a chapter opens at the beat nearest to
    /// `step`.
    pub beat: Option<usize>,
    /// The beat of a link that gives its chapter by number. Some chapters have gained beats since
    /// such links were written, so the page turns this into `beat` once it has the script.
    pub numbered_beat: Option<usize>,
    /// The puzzle of the chapter on hardness, once the learner has chosen one or moved a plank.
    pub shelving: Option<Rc<Shelving>>,
    /// The indices of the car or the destinations that the learner has picked, in a beat that asks
    /// for a pick.
    pub picks: Vec<usize>,
    /// The refusal that is drawn, among those of the step.
    pub refusal: Option<usize>,
    /// The indices of the destinations that the reader asks about in the graph. The answer is shown
    /// in place of the step.
    pub inquiry: Vec<usize>,
    pub switches: Switches,
    /// The proof that is played in place of the steps.
    pub why: Option<ProofTopic>,
    pub plot_axis: PlotAxis,
    pub viewing: Viewing,
}

/// The question that a proof answers: why not fewer tracks, or why not fewer pulls?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProofTopic {
    Tracks,
    Pulls,
}

/// The settings for viewing the page. They stay the same when the user goes to another view.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Viewing {
    pub is_presenting: bool,
    pub arrangement: Arrangement,
    /// The code of a language that overrides the user's own.
    pub language: Option<String>,
    /// The lecture that is being presented, and the index of its slide. The rest of the link is
    /// then what the page shows of that slide, and is left out of the address.
    pub slide: Option<(LectureSource, usize)>,
}

/// The way in which the pictures share the stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Arrangement {
    /// The pictures that matter in the current phase get the most room.
    #[default]
    ByPhase,
    /// All three pictures keep their places.
    Pinned,
    /// This picture fills the window.
    Only(Picture),
}

impl Link {
    /// Returns the link with which `view` first opens.
    pub fn to(view: View) -> Self {
        let train = match view {
            View::Learn(chapter) => chapter.opening_train().into(),
            View::Practise(task, exercise) if task.has_small_yard() => {
                yard_exercise::train(exercise).to_text().into()
            }
            View::Practise(_, exercise) => exercise.train().to_text().into(),
            _ => OPENING_TRAIN.into(),
        };
        let method = match view {
            View::Learn(chapter) => chapter.method,
            _ => Method::GreedyPc,
        };
        Self {
            view,
            train,
            options: ReadOptions::default(),
            method,
            pool: Pool::default(),
            rule: None,
            broken_rule: None,
            partition: None,
            yard: YardChoice::default(),
            waiting_order: None,
            step: 0,
            beat: None,
            numbered_beat: None,
            shelving: None,
            picks: Vec::new(),
            refusal: None,
            inquiry: Vec::new(),
            switches: Switches::default(),
            why: None,
            plot_axis: PlotAxis::default(),
            viewing: Viewing::default(),
        }
    }

    /// Returns a link to the first step of another train, in the same view and with the same
    /// method.
    pub fn with_train(&self, train: &str) -> Self {
        // A list of stations is dropped, because only reading the new train shows whether the list
        // suits it.
        let mut yard = self.yard.clone();
        if matches!(yard.order, Some(Order::List(_))) {
            yard.order = None;
        }
        Self {
            train: train.into(),
            options: ReadOptions::default(),
            partition: None,
            yard,
            ..self.at_step(0)
        }
    }

    /// Returns a link to the beat at which `puzzle` is solved, with the puzzle's train in the
    /// field.
    pub fn with_puzzle(&self, puzzle: Puzzle) -> Self {
        let with_train = self.with_train(&puzzle.train_text());
        Self {
            beat: Some(hardness::PUZZLE_BEAT),
            shelving: Some(Rc::new(Shelving::empty(puzzle))),
            ..with_train
        }
    }

    fn can_have_puzzle(&self) -> bool {
        self.chapter() == Some(&hardness::CHAPTER)
    }

    /// Returns a link to the first step of `method`. A given order is dropped, because a method
    /// chooses the order itself.
    pub fn with_method(&self, method: Method) -> Self {
        let yard = YardChoice {
            order: None,
            ..self.yard.clone()
        };
        Self {
            method,
            partition: None,
            yard,
            waiting_order: None,
            ..self.at_step(0)
        }
        .with_rule_if_needed()
    }

    /// Gives the link the opening rule, if its method needs a rule and it has none.
    fn with_rule_if_needed(mut self) -> Self {
        if self.method == Method::Rule {
            self.rule.get_or_insert_with(|| OPENING_RULE.into());
        }
        self
    }

    /// Returns the link after `text` has been typed into the rule's field.
    pub fn with_rule_text(mut self, text: Rc<str>) -> Self {
        if text.parse::<Rule>().is_ok() {
            (self.rule, self.broken_rule) = (Some(text), None);
        } else {
            self.broken_rule = Some(text);
        }
        self
    }

    pub fn rule_text(&self) -> Option<&Rc<str>> {
        self.broken_rule.as_ref().or(self.rule.as_ref())
    }

    pub fn parsed_rule(&self) -> Option<Rule> {
        self.rule.as_deref()?.parse().ok()
    }

    /// Returns whether both links have the same text, and read it in the same way.
    pub fn has_train_of(&self, other: &Self) -> bool {
        self.train == other.train && self.options == other.options
    }

    /// Returns a link to `step`, without the choices that belonged to the old step.
    pub fn at_step(&self, step: usize) -> Self {
        Self {
            step,
            beat: None,
            picks: Vec::new(),
            refusal: None,
            inquiry: Vec::new(),
            ..self.clone()
        }
    }

    /// Returns a link to the same step in another view. A chapter or a proof that was playing is
    /// left.
    pub fn in_view(&self, view: View) -> Self {
        Self {
            view,
            beat: None,
            picks: Vec::new(),
            inquiry: Vec::new(),
            why: None,
            ..self.clone()
        }
    }

    /// Returns a link for showing the same step, or the same beat of a proof or a chapter, within
    /// another page.
    pub fn embedded(&self, pictures: Vec<Picture>, has_caption: bool) -> Self {
        let chapter = if let View::Learn(chapter) = self.view {
            Some(chapter)
        } else {
            None
        };
        Self {
            view: View::Embed(Embedding {
                pictures,
                has_caption,
                chapter,
            }),
            ..self.clone()
        }
    }

    /// Returns whether the view plays steps or beats that the user can move through.
    pub fn has_timeline(&self) -> bool {
        match self.view {
            View::Solve
            | View::Learn(_)
            | View::Embed(_)
            | View::Practise(PractiseTask::Predict, _) => true,
            // A partition has a timeline while it is played back, but not while it is being built.
            View::Practise(task, _) if task.is_building() => {
                self.partition.is_some() || self.step > 0
            }
            _ => false,
        }
    }

    /// Returns whether the view has a stage with pictures, so that a slide can show it.
    pub fn can_be_slide(&self) -> bool {
        match self.view {
            View::Solve | View::Learn(_) => true,
            View::Practise(task, _) => !matches!(
                task,
                PractiseTask::Worksheet | PractiseTask::SmallYardWorksheet
            ),
            _ => false,
        }
    }

    /// Returns the chapter that is shown, either in the lesson or embedded.
    pub fn chapter(&self) -> Option<&'static Chapter> {
        match self.view {
            View::Learn(chapter) => Some(chapter),
            View::Embed(Embedding { chapter, .. }) => chapter,
            _ => None,
        }
    }
}
