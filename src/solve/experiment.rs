//! The paper's experiment (its Section VIII): every method on a series of random trains.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::Method;
use super::greedy_pc::Pool;
use super::optimal::{Optimum, optimise};
use super::rule::Rule;
use crate::model::family::Family;
use crate::model::random::random_train;
use crate::model::{Train, TrainError, tracks_forced_by};
use crate::words::Message;

/// The track counts of one train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// The number of cars in the train.
    pub cars: usize,
    /// The seed of a random train, or else the train's number in its list.
    pub seed: u64,
    /// The number of destinations in the train.
    pub destinations: usize,
    /// Tracks by colouring, which is ω.
    pub colouring: usize,
    /// Tracks by our reconstruction of SPLIT.
    pub split: usize,
    /// Tracks by GREEDY-PC with the clique as its pool.
    pub greedy_pc: usize,
    /// The lower bound ⌈(ω + 1) / 2⌉.
    pub clique_bound: usize,
    /// The search's lower bound.
    pub lower_bound: usize,
    /// The tracks of the search's best plan, which is optimal if this equals `lower_bound`.
    pub best: usize,
    /// Tracks by least waste, or 0 in a trial that was stored without them.
    #[serde(default)]
    pub least_waste: usize,
    /// The mean size of a group, if the train is of [`Family::Groups`].
    #[serde(default)]
    pub group_size: Option<usize>,
    /// Tracks by the user's rule, if the trial was given one.
    #[serde(default)]
    pub rule: Option<usize>,
}

impl Trial {
    /// The first line of a table of [`Trial::csv_row`]s, if they have no optional figure.
    pub const CSV_HEADER: &str = "cars,seed,destinations,colouring,split,greedy_pc,clique_bound,lower_bound,best,proven,least_waste";

    /// Runs every method on a uniform random train. `watch` is as for [`optimise`].
    ///
    /// ```
    /// let trial = humpyard::Trial::run(100, 1, |_| std::ops::ControlFlow::Continue(()))?;
    /// assert!(trial.is_proven() && trial.best <= trial.greedy_pc);
    /// # Ok::<(), humpyard::TrainError>(())
    /// ```
    ///
    /// # Errors
    /// If there is no random train of this size.
    pub fn run(
        cars: usize,
        seed: u64,
        watch: impl FnMut(&Optimum) -> ControlFlow<()>,
    ) -> Result<Self, TrainError> {
        let train = random_train(cars, None, seed)?;
        Ok(Self::of(&train, seed, None, watch))
    }

    /// Runs every method on `train`, and `rule` too if there is one. `seed` only names the train in
    /// the result.
    pub fn of(
        train: &Train,
        seed: u64,
        rule: Option<&Rule>,
        watch: impl FnMut(&Optimum) -> ControlFlow<()>,
    ) -> Self {
        let tracks = |method: Method| method.plan(train, Pool::Clique).track_count();
        let optimum = optimise(train, watch);
        let colouring = tracks(Method::Colouring);
        Self {
            cars: train.car_count(),
            seed,
            destinations: train.destination_count(),
            colouring,
            split: tracks(Method::Split),
            greedy_pc: tracks(Method::GreedyPc),
            clique_bound: tracks_forced_by(colouring),
            lower_bound: optimum.lower_bound,
            best: optimum.plan.track_count(),
            least_waste: tracks(Method::LeastWaste),
            group_size: None,
            rule: rule.map(|rule| rule.plan(train).track_count()),
        }
    }

    /// Notes that the train is of this `family`, which its row in a CSV may have to say.
    #[must_use]
    pub fn in_family(mut self, family: Family) -> Self {
        if let Family::Groups(size) = family {
            self.group_size = Some(size);
        }
        self
    }

    /// Returns the first line of a table of rows like this trial's. It ends with the columns
    /// `group_size` and `rule`, if the trial has these figures.
    pub fn csv_header(&self) -> String {
        let group_size = self.group_size.map_or("", |_| ",group_size");
        let rule = self.rule.map_or("", |_| ",rule");
        format!("{}{group_size}{rule}", Self::CSV_HEADER)
    }

    /// Whether `best` is the optimum.
    pub fn is_proven(&self) -> bool {
        self.best == self.lower_bound
    }

    /// Returns one line of CSV, without its line end.
    pub fn csv_row(&self) -> String {
        let Self {
            cars,
            seed,
            destinations,
            colouring,
            split,
            greedy_pc,
            clique_bound,
            lower_bound,
            best,
            least_waste,
            group_size,
            rule,
        } = self;
        let [group_size, rule] = [group_size, rule]
            .map(|figure| figure.map(|own| format!(",{own}")).unwrap_or_default());
        let proven = self.is_proven();
        format!(
            "{cars},{seed},{destinations},{colouring},{split},{greedy_pc},\
             {clique_bound},{lower_bound},{best},{proven},{least_waste}{group_size}{rule}"
        )
    }
}

/// One figure of each trial, and how the experiment's plot marks it.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) struct Series {
    /// The place in the legend. The series that usually lies highest in the plot comes first, and
    /// the bounds start at 101.
    pub place: u8,
    pub name: Message,
    pub value: fn(&Trial) -> usize,
    /// The colour in the light theme and the colour in the dark theme.
    pub colours: (&'static str, &'static str),
    /// The corners of the marker, which tells the series apart for readers who cannot use colour.
    pub marker: &'static [(f64, f64)],
}
