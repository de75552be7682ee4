//! Finds a train that meets a condition, such as "GREEDY-PC takes more tracks than colouring".
//!
//! A [`Finder`] first goes through all short trains, shortest first. It then searches the longer
//! ones by making small changes to random trains. It counts its work and never reads a clock, so a
//! seed gives the same trains on every computer.
//!
//! ```
//! use humpyard::find::{FindOptions, Finder};
//! use std::ops::ControlFlow;
//!
//! let mut finder = Finder::new("greedy_pc > optimum".parse()?, FindOptions::default())?;
//! let finding = finder.next_train(|_| ControlFlow::Continue(()));
//! assert!(finding.is_shortest());
//! assert_eq!(finding.train.unwrap().to_text(), "1,2,3,4,1,3");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod climb;
mod condition;
mod finding;
mod measures;
mod options;
mod pattern;
mod shorten;
#[cfg(test)]
mod tests;
mod trier;

use std::ops::ControlFlow::{self, Break, Continue};

pub use self::condition::Condition;
#[cfg(feature = "web")]
pub(crate) use self::condition::ConditionName;
pub use self::finding::{Finding, Progress, Shortening};
pub use self::options::{FindError, FindOptions, LONGEST_FOUND};
use self::pattern::Pattern;
use self::trier::Trier;
use crate::model::Train;
use crate::model::random::Random;
use crate::words::msg;

/// All trains of up to this many cars are tried. There are 678,570 trains of 11 cars, and six times
/// as many of 12, which would hold up the search of longer trains for too long.
const LONGEST_EXHAUSTED: usize = 11;

/// The search for trains that meet one condition.
#[derive(Clone, Debug)]
pub struct Finder {
    condition: Condition,
    options: FindOptions,
    memory: Memory,
}

/// What a finder has learnt so far. The page keeps it between two jobs of its worker.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Memory {
    /// The trains that were returned, none of which may be returned again.
    found: Vec<Pattern>,
    /// The number of lengths whose trains have all been tried, counted from the least length.
    exhausted_lengths: usize,
}

#[cfg(feature = "web")]
impl Memory {
    pub fn has_found(&self) -> bool {
        !self.found.is_empty()
    }
}

impl Finder {
    /// Prepares a search.
    ///
    /// # Errors
    /// Fails if no train has the sizes in `options`, or if the condition uses `rule` and `options`
    /// has none.
    pub fn new(condition: Condition, options: FindOptions) -> Result<Self, FindError> {
        options.check(&condition)?;
        Ok(Self {
            condition,
            options,
            memory: Memory::default(),
        })
    }

    #[cfg(feature = "web")]
    pub(crate) fn memory_mut(&mut self) -> &mut Memory {
        &mut self.memory
    }

    /// Finds a train that meets the condition, and that this finder has not returned before.
    ///
    /// `watch` is called very often, and can stop the search by returning `Break`. If no train
    /// meets the condition, nothing else stops it, unless the options allow only short trains. The
    /// memory that the search takes does not grow while it runs.
    pub fn next_train(&mut self, mut watch: impl FnMut(&Progress) -> ControlFlow<()>) -> Finding {
        let mut trier = Trier::new(&self.condition, &self.options, &mut watch);
        let found = next_pattern(&self.memory, &mut trier);
        let found = found.continue_value().flatten();
        let finding = Finding {
            train: found.as_ref().map(Pattern::train),
            ..self.finding_if_stopped(&trier.progress)
        };
        self.memory.exhausted_lengths += trier.progress.exhausted_lengths;
        self.memory.found.extend(found);
        finding
    }

    /// Returns what [`Self::next_train`] would return if it were stopped at `progress`.
    pub(crate) fn finding_if_stopped(&self, progress: &Progress) -> Finding {
        let (fewest, most_destinations) =
            (*self.options.cars.start(), self.options.most_destinations);
        let lengths = self.memory.exhausted_lengths + progress.exhausted_lengths;
        Finding {
            train: None,
            tries: progress.tries,
            exhausted: fewest..fewest + lengths,
            shortest_earlier: self.memory.found.iter().map(Pattern::car_count).min(),
            most_destinations: (most_destinations < LONGEST_FOUND).then_some(most_destinations),
        }
    }

    /// Removes cars from `train` for as long as the condition still holds. The cars that remain
    /// keep their order and their destinations' names. The options' sizes and seed play no part.
    ///
    /// If `watch` returns `Break`, the result is the shortest train so far.
    ///
    /// # Errors
    /// Fails if `train` does not meet the condition, or if that could not be decided.
    pub fn shorten(
        &self,
        train: &Train,
        mut watch: impl FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Shortening, FindError> {
        let mut trier = Trier::new(&self.condition, &self.options, &mut watch);
        match trier.verdict(train) {
            Continue(Some(true)) => {}
            Continue(Some(false)) => {
                let figures = self.condition.figures(train, self.options.rule.as_ref());
                return Err(FindError(msg!(find_does_not_hold, figures)));
            }
            Continue(None) | Break(()) => return Err(FindError(msg!(find_undecided))),
        }
        let mut shortest = train.clone();
        let outcome = shorten::remove_cars(&mut shortest, &mut trier, &|_| true);
        Ok(Shortening::new(train, shortest, outcome.is_continue()))
    }
}

/// Returns `None` if every train of the allowed sizes has been tried.
fn next_pattern(memory: &Memory, trier: &mut Trier) -> ControlFlow<(), Option<Pattern>> {
    let FindOptions { cars, seed, .. } = trier.options.clone();
    let (fewest, most) = cars.into_inner();
    for cars in fewest + memory.exhausted_lengths..=most.min(LONGEST_EXHAUSTED) {
        if let Some(pattern) = first_of_length(cars, &memory.found, trier)? {
            return Continue(Some(pattern));
        }
        trier.progress.exhausted_lengths += 1;
    }
    if most <= LONGEST_EXHAUSTED {
        return Continue(None);
    }
    // Each further train gets random numbers of its own, so that the search does not repeat itself.
    let mut seeds = Random::new(seed);
    let own_seed = std::iter::repeat_with(|| seeds.seed()).nth(memory.found.len());
    let lengths = fewest.max(LONGEST_EXHAUSTED + 1)..=most;
    let random = Random::new(own_seed.unwrap_or(seed));
    climb::search(&lengths, &memory.found, random, trier).map_continue(Some)
}

/// Tries all trains of this many `cars`, and returns the first that is new and meets the condition.
fn first_of_length(
    cars: usize,
    earlier: &[Pattern],
    trier: &mut Trier,
) -> ControlFlow<(), Option<Pattern>> {
    trier.progress.exhausting = Some(cars);
    for pattern in Pattern::all_of_length(cars, trier.options.seed) {
        if pattern.destination_count() <= trier.options.most_destinations
            && trier.accepts(&pattern.train())?
            && !earlier.contains(&pattern)
        {
            return Continue(Some(pattern));
        }
    }
    Continue(None)
}
