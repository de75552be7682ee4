//! The values of a condition's names on one train. Each is worked out when it is first needed.

use std::cell::OnceCell;
use std::ops::ControlFlow::{self, Break};
use std::ops::RangeInclusive;

use super::condition::ConditionName;
use crate::formula::Name;
use crate::model::{Train, TripleList, tracks_forced_by};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::{optimise, subsets};
use crate::solve::rule::Rule;

/// Up to this many destinations, the subset DP is quicker than the search for the optimum.
const MOST_FOR_SUBSETS: usize = 9;
/// The search for one train's optimum is given up after this many of its steps. A limit in steps,
/// unlike one in seconds, gives the same result on every computer.
const MOST_SEARCH_STEPS: usize = 50_000;

pub(super) struct Measures<'a> {
    train: &'a Train,
    rule: Option<&'a Rule>,
    values: [OnceCell<usize>; ConditionName::ALL.len()],
}

impl<'a> Measures<'a> {
    pub fn new(train: &'a Train, rule: Option<&'a Rule>) -> Self {
        Self {
            train,
            rule,
            values: Default::default(),
        }
    }

    /// Returns the value of any name except the optimum, which may be unknown.
    pub fn get(&self, name: ConditionName) -> usize {
        let train = self.train;
        let tracks = |method: Method| method.plan(train, Pool::Clique).track_count();
        *self.values[name as usize].get_or_init(|| match name {
            ConditionName::Cars => train.car_count(),
            ConditionName::Destinations => train.destination_count(),
            ConditionName::Omega => train.clique().members.len(),
            ConditionName::Triples => {
                let members = &Pool::Clique.members(train);
                TripleList { train, members }.count() as usize
            }
            // Colouring takes exactly ω tracks.
            ConditionName::Colouring => self.get(ConditionName::Omega),
            ConditionName::GreedyPc => tracks(Method::GreedyPc),
            ConditionName::LeastWaste => tracks(Method::LeastWaste),
            ConditionName::Rule => {
                let rule = self.rule.expect("the options were checked for a rule");
                rule.plan(train).track_count()
            }
            ConditionName::Optimum => unreachable!("`optimum` gives this value"),
        })
    }

    /// Returns bounds on the optimum that need no search.
    pub fn optimum_bounds(&self) -> RangeInclusive<usize> {
        let omega = self.get(ConditionName::Omega);
        tracks_forced_by(omega)..=omega.min(self.get(ConditionName::LeastWaste))
    }

    /// Returns the optimum, if it can be proven. `watch` sees its bounds, and can give up.
    pub fn optimum(
        &self,
        watch: &mut impl FnMut(RangeInclusive<usize>) -> ControlFlow<()>,
    ) -> Option<usize> {
        let (lower, upper) = self.optimum_bounds().into_inner();
        if lower == upper {
            return Some(lower);
        }
        if self.train.destination_count() <= MOST_FOR_SUBSETS {
            return Some(subsets::fewest(self.train).tracks);
        }
        let mut steps = 0;
        let optimum = optimise(self.train, |so_far| {
            steps += 1;
            if steps > MOST_SEARCH_STEPS {
                return Break(());
            }
            watch(so_far.lower_bound..=so_far.plan.track_count())
        });
        optimum.is_proven().then_some(optimum.lower_bound)
    }
}
