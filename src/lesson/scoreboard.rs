//! The scoreboard of a user's rule. It runs the rule on the trains of the paper's experiment, and
//! on as many other trains, and compares it with the other methods there.

use std::cmp::{Ordering, Reverse};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use crate::model::Train;
use crate::model::random::random_train;
use crate::solve::Method;
use crate::solve::experiment::Trial;
use crate::solve::rule::Rule;

pub(crate) const SIZES: [usize; 2] = [100, 300];
/// The number of trains of each size in one set.
pub(crate) const TRAINS_PER_SIZE: usize = 50;
/// The seeds of both sets. The paper's set has the first half.
pub(crate) const SEEDS: RangeInclusive<u64> = 1..=2 * TRAINS_PER_SIZE as u64;

/// The trains of both sets, size by size and then seed by seed, as the experiment runs them.
static TRAINS: LazyLock<Vec<Train>> = LazyLock::new(|| {
    let of_size = |cars| SEEDS.map(move |seed| random_train(cars, None, seed));
    let trains = SIZES.into_iter().flat_map(of_size);
    trains
        .map(|train| train.expect("the sizes are within the limits"))
        .collect()
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrainSet {
    Paper,
    /// Trains that show whether a rule which was tuned on the paper's holds elsewhere too.
    Other,
}

impl TrainSet {
    /// Returns the places of the set's trains among all trains, for each size.
    fn places(self) -> [std::ops::Range<usize>; SIZES.len()] {
        std::array::from_fn(|size| {
            let start = (2 * size + self as usize) * TRAINS_PER_SIZE;
            start..start + TRAINS_PER_SIZE
        })
    }
}

/// The sum of the tracks over a set's trains, for each size.
pub(crate) type Totals = [usize; SIZES.len()];

/// The tracks that one method takes on each train of both sets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Results(Vec<usize>);

impl Results {
    pub fn of_rule(rule: &Rule) -> Self {
        Self(
            TRAINS
                .iter()
                .map(|train| rule.plan(train).track_count())
                .collect(),
        )
    }

    pub fn totals(&self, set: TrainSet) -> Totals {
        set.places().map(|places| self.0[places].iter().sum())
    }

    /// Counts the trains on which these results have fewer tracks than `rival`, as many, and more.
    pub fn against(&self, rival: &Self, set: TrainSet) -> [usize; 3] {
        [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|outcome| {
            let places = set.places().into_iter().flatten();
            places
                .filter(|&place| self.0[place].cmp(&rival.0[place]) == outcome)
                .count()
        })
    }

    /// Returns whether these results have a lower mean than `rival` at every size.
    pub fn beats(&self, rival: &Self, set: TrainSet) -> bool {
        let mut totals = self.totals(set).into_iter().zip(rival.totals(set));
        totals.all(|(own, other)| own < other)
    }

    /// Returns the one of the paper's trains on which these results exceed the `optimum` by the
    /// largest factor. Of several, it returns the first.
    pub fn worst_train(&self, optimum: &Self) -> WorstTrain {
        // The factor is scaled to a whole number, finely enough to keep the order of all factors.
        let factor = |&place: &usize| Reverse((self.0[place] << 16) / optimum.0[place]);
        let places = TrainSet::Paper.places().into_iter().flatten();
        let place = places.min_by_key(factor).expect("the set has trains");
        WorstTrain {
            train: &TRAINS[place],
            tracks: self.0[place],
            optimum: optimum.0[place],
        }
    }
}

pub(crate) struct WorstTrain {
    pub train: &'static Train,
    pub tracks: usize,
    pub optimum: usize,
}

/// The results of the methods that a rule is compared with.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Rivals {
    pub colouring: Results,
    pub greedy_pc: Results,
    pub least_waste: Results,
    pub optimum: Results,
}

impl Rivals {
    /// Takes the results from the experiment on [`SIZES`] and [`SEEDS`]. Returns `None` unless it
    /// is complete, and has proven every optimum.
    pub fn from_trials(trials: &[Trial]) -> Option<Self> {
        let results = |tracks: fn(&Trial) -> usize| Results(trials.iter().map(tracks).collect());
        let is_complete = trials.len() == TRAINS.len() && trials.iter().all(Trial::is_proven);
        is_complete.then(|| Self {
            colouring: results(|trial| trial.colouring),
            greedy_pc: results(|trial| trial.greedy_pc),
            least_waste: results(|trial| trial.least_waste),
            optimum: results(|trial| trial.best),
        })
    }

    pub fn all(&self) -> [(Method, &Results); 4] {
        [
            (Method::Colouring, &self.colouring),
            (Method::GreedyPc, &self.greedy_pc),
            (Method::LeastWaste, &self.least_waste),
            (Method::Optimal, &self.optimum),
        ]
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use super::*;

    fn results(formula: &str) -> Results {
        Results::of_rule(&formula.parse().unwrap())
    }

    /// The totals are 50 times the means that an independent program has worked out.
    #[test]
    fn rules_have_their_known_means() {
        for (formula, totals) in [
            ("first", [1008, 2620]),
            ("lead", [961, 2493]),
            ("walk", [752, 1903]),
            ("waste", [726, 1809]),
            ("waste / (cars - need + 1)", [711, 1795]),
            ("walk - 0.8 * need", [709, 1791]),
        ] {
            assert_eq!(
                results(formula).totals(TrainSet::Paper),
                totals,
                "{formula}"
            );
        }
    }

    #[test]
    fn both_challenges_can_be_met_and_a_tie_does_not_count() {
        let trial = |train| Trial::of(train, 0, None, |_| ControlFlow::Continue(()));
        let trials: Vec<_> = TRAINS.iter().map(trial).collect();
        assert_eq!(Rivals::from_trials(&trials[1..]), None);
        let rivals = Rivals::from_trials(&trials).unwrap();
        let beats = |formula| {
            let rivals = [&rivals.greedy_pc, &rivals.least_waste];
            rivals.map(|rival| results(formula).beats(rival, TrainSet::Paper))
        };
        assert_eq!(beats("first"), [false, false]);
        assert_eq!(beats("waste"), [true, false]);
        assert_eq!(beats("walk - 0.8 * need"), [true, true]);

        let waste = results("waste");
        assert_eq!(
            waste.against(&rivals.greedy_pc, TrainSet::Paper),
            [91, 8, 1]
        );
        assert_ne!(waste.totals(TrainSet::Other), waste.totals(TrainSet::Paper));
        let worst = waste.worst_train(&rivals.optimum);
        assert_eq!(
            Rule::default().plan(worst.train).track_count(),
            worst.tracks
        );
        for trial in trials[..50].iter().chain(&trials[100..150]) {
            assert!(trial.least_waste * worst.optimum <= worst.tracks * trial.best);
        }
    }
}
