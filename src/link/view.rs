//! The views of the page that a link can open.

use super::ExperimentSetup;
use crate::homework::Assignment;
use crate::lesson::chapters::Chapter;
use crate::lesson::exercise::Exercise;
use crate::lesson::worksheet::SheetQuestion;
use crate::scene::Picture;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Solve,
    Learn(&'static Chapter),
    /// The lesson's table of contents.
    Contents,
    /// The guide to the paper.
    Paper,
    Practise(PractiseTask, Exercise),
    /// The form in which a teacher makes an assignment.
    SetHomework,
    /// The assignment as a student sees it.
    Homework(Assignment),
    MarkHomework,
    Experiment(ExperimentSetup),
    Handout,
    /// A lecture's slides, to edit or to print.
    Slides(LectureSource, Option<PrintLayout>),
    /// A worksheet on the link's train, with these questions.
    Worksheet(Vec<SheetQuestion>),
    /// The part of the work list that has this index.
    WorkList(usize),
    /// Pictures alone, to be shown within another page.
    Embed(Embedding),
}

impl View {
    /// Returns whether the view shows the link's train. The other views make their own trains.
    pub fn has_train(&self) -> bool {
        !matches!(
            self,
            Self::Contents
                | Self::Paper
                | Self::Experiment(_)
                | Self::Slides(..)
                | Self::SetHomework
                | Self::Homework(_)
                | Self::MarkHomework
        )
    }
}

/// Where a lecture is found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum LectureSource {
    /// The user's own lecture that this tab works on.
    Current,
    /// The user's own lecture that the browser keeps under this number.
    Kept(u32),
    /// The link holds the whole lecture, in this packed text.
    Shared(std::rc::Rc<str>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PrintLayout {
    /// One slide on each page of 16:9.
    Slides,
    /// Several slides on each sheet of paper.
    Handout,
}

impl PrintLayout {
    pub const ALL: [Self; 2] = [Self::Slides, Self::Handout];

    /// Returns the name that links use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Slides => "slides",
            Self::Handout => "handout",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Embedding {
    pub pictures: Vec<Picture>,
    pub has_caption: bool,
    /// The chapter whose beats are shown in place of the method's steps.
    pub chapter: Option<&'static Chapter>,
}

/// A task of the view Practise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PractiseTask {
    Yardmaster,
    Predict,
    /// The learner builds a partition freely.
    Split,
    /// The learner builds the partition that GREEDY-PC would build.
    GreedyPc,
    Worksheet,
    SmallYard,
    SmallYardWorksheet,
}

impl PractiseTask {
    pub const ALL: [Self; 7] = [
        Self::Yardmaster,
        Self::SmallYard,
        Self::Predict,
        Self::Split,
        Self::GreedyPc,
        Self::Worksheet,
        Self::SmallYardWorksheet,
    ];

    /// Returns whether the learner builds a partition in this task.
    pub fn is_building(self) -> bool {
        matches!(self, Self::Split | Self::GreedyPc)
    }

    pub fn has_small_yard(self) -> bool {
        matches!(self, Self::SmallYard | Self::SmallYardWorksheet)
    }

    /// Returns the name that links use.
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
