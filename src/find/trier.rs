//! Tries trains against the condition, and reports the progress after each.

use std::ops::ControlFlow::{self, Break, Continue};
use std::ops::RangeInclusive;

use super::condition::{Condition, ConditionName};
use super::measures::Measures;
use super::{FindOptions, Progress};
use crate::model::Train;

/// Each method of a trier returns `Break` once the caller's `watch` has stopped the search.
pub(super) struct Trier<'a> {
    condition: &'a Condition,
    pub options: &'a FindOptions,
    pub progress: Progress,
    uses_optimum: bool,
    watch: &'a mut dyn FnMut(&Progress) -> ControlFlow<()>,
}

impl<'a> Trier<'a> {
    pub fn new(
        condition: &'a Condition,
        options: &'a FindOptions,
        watch: &'a mut dyn FnMut(&Progress) -> ControlFlow<()>,
    ) -> Self {
        Self {
            condition,
            options,
            progress: Progress::default(),
            uses_optimum: condition.uses(ConditionName::Optimum),
            watch,
        }
    }

    /// Returns whether `train` is known to meet the condition.
    pub fn accepts(&mut self, train: &Train) -> ControlFlow<(), bool> {
        Continue(self.verdict(train)? == Some(true))
    }

    /// Returns whether `train` meets the condition, or `None` if its optimum was not proven.
    pub fn verdict(&mut self, train: &Train) -> ControlFlow<(), Option<bool>> {
        let formula = &self.condition.0;
        let measures = Measures::new(train, self.options.rule.as_ref());
        let holds_if = |optimum| formula.holds(&|name| value(&measures, name, optimum));
        self.count_try()?;
        if !self.uses_optimum {
            return Continue(Some(holds_if(0)));
        }
        if !measures.optimum_bounds().any(holds_if) {
            return Continue(Some(false));
        }
        Continue(self.optimum(&measures, &|_| true)?.map(holds_if))
    }

    /// Returns how far `train` is from meeting the condition, or `None` if that is more than
    /// `limit` or is not known. Most trains exceed the limit with any optimum, and so need no
    /// search for it.
    pub fn shortfall_up_to(&mut self, limit: f64, train: &Train) -> ControlFlow<(), Option<f64>> {
        let formula = &self.condition.0;
        let measures = Measures::new(train, self.options.rule.as_ref());
        let shortfall_if = |optimum| {
            let shortfall = formula.shortfall(&|name| value(&measures, name, optimum));
            (shortfall <= limit).then_some(shortfall)
        };
        let may_suit = |mut bounds: RangeInclusive<usize>| {
            bounds.any(|optimum| shortfall_if(optimum).is_some())
        };
        self.count_try()?;
        if !self.uses_optimum {
            return Continue(shortfall_if(0));
        }
        if !may_suit(measures.optimum_bounds()) {
            return Continue(None);
        }
        Continue(self.optimum(&measures, &may_suit)?.and_then(shortfall_if))
    }

    /// Counts a train as tried, and lets the caller stop the search.
    pub fn count_try(&mut self) -> ControlFlow<()> {
        (self.watch)(&self.progress)?;
        self.progress.tries += 1;
        Continue(())
    }

    /// Searches for the optimum for as long as `is_of_use` accepts its bounds.
    fn optimum(
        &mut self,
        measures: &Measures,
        is_of_use: &dyn Fn(RangeInclusive<usize>) -> bool,
    ) -> ControlFlow<(), Option<usize>> {
        let mut caller_says = Continue(());
        let optimum = measures.optimum(&mut |bounds| {
            caller_says = (self.watch)(&self.progress);
            if is_of_use(bounds) {
                caller_says
            } else {
                Break(())
            }
        });
        caller_says?;
        Continue(optimum)
    }
}

/// Returns the value of `name`, on the assumption that the train has this `optimum`.
fn value(measures: &Measures, name: ConditionName, optimum: usize) -> f64 {
    if name == ConditionName::Optimum {
        optimum as f64
    } else {
        measures.get(name) as f64
    }
}
