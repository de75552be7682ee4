//! What the address holds: everything needed to show the same thing again.
//!
//! Released links must keep opening. Add keys freely; for any other change, raise `VERSION` and
//! migrate in `parse`. `tests/data/links.tsv` keeps samples of each version.

mod format;
mod packing;
mod reading;

use crate::input::ReadOptions;
use crate::lesson::chapters::{CHAPTERS, Chapter};
use crate::lesson::examples::OPENING_TRAIN;
use crate::lesson::exercise::Exercise;
use crate::scene::{Picture, Switches};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;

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
    pub step: usize,
    pub switches: Switches,
    pub shows_proof: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Solve,
    /// By index into `CHAPTERS`.
    Learn(usize),
    Practise(Task, Exercise),
    Experiment(Setup),
    Handout,
    Embed(Vec<Picture>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    Yardmaster,
    Predict,
    Split,
    Worksheet,
}

impl Task {
    pub const ALL: [Self; 4] = [Self::Yardmaster, Self::Predict, Self::Split, Self::Worksheet];

    fn name(self) -> &'static str {
        match self {
            Self::Yardmaster => "yardmaster",
            Self::Predict => "predict",
            Self::Split => "split",
            Self::Worksheet => "worksheet",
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
        Self { sizes: vec![100, 300], count: 50, seed: 1 }
    }
}

impl Setup {
    pub fn parse(sizes: &str, count: &str, seed: &str) -> Result<Self, String> {
        let size = |size: &str| size.parse().ok().filter(|size| (1..=30_000).contains(size));
        let sizes: Option<Vec<_>> =
            sizes.split([',', ';', ' ']).filter(|size| !size.is_empty()).map(size).collect();
        Ok(Self {
            sizes: sizes
                .filter(|sizes| (1..=4).contains(&sizes.len()))
                .ok_or("give one to four sizes, each from 1 to 30,000 cars")?,
            count: count
                .trim()
                .parse()
                .ok()
                .filter(|count| (1..=1000).contains(count))
                .ok_or("the count must be from 1 to 1,000")?,
            seed: seed
                .trim()
                .parse()
                .map_err(|_| "the seed must be a whole number from 0 to 4,294,967,295")?,
        })
    }

    pub fn sizes_text(&self) -> String {
        self.sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
    }
}

impl Link {
    /// A view as it first opens.
    pub fn to(view: View) -> Self {
        let (train, method) = match view {
            View::Learn(index) => (CHAPTERS[index].trains[0].1.into(), CHAPTERS[index].trains[0].2),
            View::Practise(_, exercise) => (exercise.train().to_text().into(), Method::GreedyPc),
            _ => (OPENING_TRAIN.into(), Method::GreedyPc),
        };
        let (options, pool, switches) = Default::default();
        Self { view, train, options, method, pool, partition: None, step: 0, switches, shows_proof: false }
    }

    /// The same view and method at the start of another train.
    pub fn with_train(&self, train: &str) -> Self {
        Self {
            train: train.into(),
            options: ReadOptions::default(),
            partition: None,
            step: 0,
            ..self.clone()
        }
    }

    pub fn in_view(&self, view: View) -> Self {
        Self { view, ..self.clone() }
    }

    pub fn chapter(&self) -> Option<&'static Chapter> {
        if let View::Learn(index) = self.view { CHAPTERS.get(index) } else { None }
    }
}
