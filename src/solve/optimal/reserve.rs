//! The best plan of the heuristics that the search does not start from, such as least waste. It is
//! reported in place of the search's own plan for as long as it has fewer tracks.
//!
//! The search does not stop when this plan meets the lower bound. Stopping would change the optimal
//! plan that it ends on, and links to a proven optimum must keep their plan.

use super::Optimum;
use super::start::reserve_heuristics;
use crate::model::{Plan, Train};
use crate::solve::greedy_pc::Pool;

pub(super) struct Reserve<'a> {
    train: &'a Train,
    /// The reserve plan with the search's lower bound. It is made on first use, because the search
    /// often starts out proven.
    optimum: Option<Optimum>,
}

impl<'a> Reserve<'a> {
    pub fn new(train: &'a Train) -> Self {
        Self {
            train,
            optimum: None,
        }
    }

    /// Returns what the search has `found`, but with the reserve plan if that has fewer tracks.
    pub fn better_of<'b>(&'b mut self, found: &'b Optimum) -> &'b Optimum {
        if found.is_proven() {
            return found;
        }
        let reserve = self.optimum.get_or_insert_with(|| Optimum {
            plan: reserve_plan(self.train),
            lower_bound: found.lower_bound,
            proof: found.proof.clone(),
        });
        if found.plan.track_count() <= reserve.plan.track_count() {
            return found;
        }
        if reserve.lower_bound != found.lower_bound {
            reserve.lower_bound = found.lower_bound;
            reserve.proof = found.proof.clone();
        }
        reserve
    }
}

fn reserve_plan(train: &Train) -> Plan {
    reserve_heuristics()
        .map(|method| method.plan(train, Pool::default()))
        .min_by_key(Plan::track_count)
        .expect("least waste is in reserve")
}
