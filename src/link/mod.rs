//! What the address holds: everything needed to show the same thing again.
//!
//! Released links must keep opening. Add keys freely; for any other change, raise `VERSION` and
//! migrate in `parse`. `tests/data/links.tsv` keeps samples of each version.

mod fields;
mod packing;
mod read;
#[cfg(test)]
mod tests;
mod write;

use crate::homework::Assignment;
use crate::input::ReadOptions;
use crate::lesson::chapters::Chapter;
use crate::lesson::examples::OPENING_TRAIN;
use crate::lesson::exercise::Exercise;
use crate::lesson::yard_exercise;
use crate::scene::{Picture, Switches};
use crate::small_yard::Order;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::YardChoice;
use crate::words::{Message, msg};

/// A link without `v` is of version 1.
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    pub view: View,
    /// As the user pasted it.
    pub train: std::rc::Rc<str>,
    pub options: ReadOptions,
    pub method: Method,
    pub pool: Pool,
    /// A typed partition, which plays in place of the method.
    pub partition: Option<String>,
    pub yard: YardChoice,
    /// A list of stations that this train does not suit, kept for one that does.
    pub waiting_order: Option<Order>,
    pub step: usize,
    /// The place in a chapter or a proof. Without it, a chapter opens at the beat nearest to `step`.
    pub beat: Option<usize>,
    /// The indices of the car or the destinations that the learner has picked, where a beat asks for them.
    pub picks: Vec<usize>,
    /// Which of the step's refusals is drawn.
    pub refusal: Option<usize>,
    pub switches: Switches,
    /// A proof that plays in place of the steps.
    pub why: Option<Why>,
    pub viewing: Viewing,
}

/// Why not fewer of these?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Why {
    Tracks,
    Pulls,
}

/// How the page is looked at, which stays as the reader goes from place to place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Viewing {
    pub is_presenting: bool,
    pub arrangement: Arrangement,
    /// The code of a language that wins over the reader's own.
    pub language: Option<String>,
}

/// How the pictures share the stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Arrangement {
    /// Room goes to the action.
    #[default]
    ByPhase,
    /// All three keep their places.
    Pinned,
    /// One fills the window.
    Only(Picture),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Solve,
    Learn(&'static Chapter),
    Practise(Task, Exercise),
    SetHomework,
    /// What a student opens.
    Homework(Assignment),
    MarkHomework,
    Experiment(Setup),
    Handout,
    /// By the index of its part.
    WorkList(usize),
    Embed(Embedding),
}

impl View {
    /// Whether it is about the link's train. The others bring trains of their own.
    pub fn has_train(&self) -> bool {
        !matches!(
            self,
            Self::Experiment(_) | Self::SetHomework | Self::Homework(_) | Self::MarkHomework
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Embedding {
    pub pictures: Vec<Picture>,
    pub has_caption: bool,
    /// The chapter whose beats are shown in place of the method's steps.
    pub chapter: Option<&'static Chapter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    Yardmaster,
    Predict,
    /// A partition is built freely.
    Split,
    /// It is built as GREEDY-PC does.
    GreedyPc,
    Worksheet,
    SmallYard,
    SmallYardWorksheet,
}

impl Task {
    pub const ALL: [Self; 7] = [
        Self::Yardmaster,
        Self::SmallYard,
        Self::Predict,
        Self::Split,
        Self::GreedyPc,
        Self::Worksheet,
        Self::SmallYardWorksheet,
    ];

    pub fn is_building(self) -> bool {
        matches!(self, Self::Split | Self::GreedyPc)
    }

    pub fn has_small_yard(self) -> bool {
        matches!(self, Self::SmallYard | Self::SmallYardWorksheet)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Yardmaster => "yardmaster",
            Self::Predict => "predict",
            Self::Split => "split",
            Self::GreedyPc => "greedy-pc",
            Self::Worksheet => "worksheet",
            Self::SmallYard => "small-yard",
            Self::SmallYardWorksheet => "small-yard-worksheet",
        }
    }
}

/// The experiment's trains: `count` of each size, with seeds from `seed` on.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Setup {
    pub sizes: Vec<usize>,
    pub count: usize,
    pub seed: u32,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            sizes: vec![100, 300],
            count: 50,
            seed: 1,
        }
    }
}

impl Setup {
    pub fn parse(sizes: &str, count: &str, seed: &str) -> Result<Self, Message> {
        let size = |size: &str| size.parse().ok().filter(|size| (1..=30_000).contains(size));
        let sizes: Option<Vec<_>> = sizes
            .split([',', ';', ' '])
            .filter(|size| !size.is_empty())
            .map(size)
            .collect();
        Ok(Self {
            sizes: sizes
                .filter(|sizes| (1..=4).contains(&sizes.len()))
                .ok_or(msg!(setup_sizes))?,
            count: count
                .trim()
                .parse()
                .ok()
                .filter(|count| (1..=1000).contains(count))
                .ok_or(msg!(setup_count))?,
            seed: seed.trim().parse().map_err(|_| msg!(setup_seed))?,
        })
    }

    pub fn sizes_text(&self) -> String {
        self.sizes
            .iter()
            .map(usize::to_string)
            .collect::<Vec<_>>()
            .join(",")
    }
}

impl Link {
    /// A view as it first opens.
    pub fn to(view: View) -> Self {
        let (train, method) = match view {
            View::Learn(chapter) => (chapter.opening_train().into(), chapter.method),
            View::Practise(task, exercise) if task.has_small_yard() => (
                yard_exercise::train(exercise).to_text().into(),
                Method::GreedyPc,
            ),
            View::Practise(_, exercise) => (exercise.train().to_text().into(), Method::GreedyPc),
            _ => (OPENING_TRAIN.into(), Method::GreedyPc),
        };
        Self {
            view,
            train,
            options: ReadOptions::default(),
            method,
            pool: Pool::default(),
            partition: None,
            yard: YardChoice::default(),
            waiting_order: None,
            step: 0,
            beat: None,
            picks: Vec::new(),
            refusal: None,
            switches: Switches::default(),
            why: None,
            viewing: Viewing::default(),
        }
    }

    /// The same view and method at the start of another train.
    pub fn with_train(&self, train: &str) -> Self {
        // Whether a list of stations suits the train is known only once that has been read.
        let order = self
            .yard
            .order
            .clone()
            .filter(|order| !matches!(order, Order::List(_)));
        let yard = YardChoice {
            order,
            ..self.yard.clone()
        };
        Self {
            train: train.into(),
            options: ReadOptions::default(),
            partition: None,
            yard,
            ..self.at_step(0)
        }
    }

    /// A method chooses the order itself.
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
    }

    /// Whether both have the same text, read in the same way.
    pub fn has_train_of(&self, other: &Self) -> bool {
        self.train == other.train && self.options == other.options
    }

    pub fn at_step(&self, step: usize) -> Self {
        Self {
            step,
            beat: None,
            picks: Vec::new(),
            refusal: None,
            ..self.clone()
        }
    }

    pub fn in_view(&self, view: View) -> Self {
        Self {
            view,
            beat: None,
            picks: Vec::new(),
            why: None,
            ..self.clone()
        }
    }

    /// The same step, or the same beat of a proof or a chapter, to be shown within another page.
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

    pub fn has_timeline(&self) -> bool {
        match self.view {
            View::Solve | View::Learn(_) | View::Embed(_) | View::Practise(Task::Predict, _) => {
                true
            }
            // While a partition is played, and not built.
            View::Practise(task, _) if task.is_building() => {
                self.partition.is_some() || self.step > 0
            }
            _ => false,
        }
    }

    pub fn chapter(&self) -> Option<&'static Chapter> {
        match self.view {
            View::Learn(chapter) => Some(chapter),
            View::Embed(Embedding { chapter, .. }) => chapter,
            _ => None,
        }
    }
}
