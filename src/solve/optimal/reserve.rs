//! Least waste's plan, which stands in for the search's own for as long as that is worse.
//!
//! The search does not start from this plan, and does not stop when this plan meets the lower bound.
//! Either would change the optimal plan that it ends on, and links to a proven optimum must keep their plan.

use super::Optimum;
use crate::model::Train;
use crate::solve::greedy_pc::Pool;
use crate::solve::{Method, heuristic};

pub(super) struct Reserve<'a> {
    train: &'a Train,
    /// Least waste's plan with the search's lower bound. It is not made if the search starts out proven.
    optimum: Option<Optimum>,
}

impl<'a> Reserve<'a> {
    pub fn new(train: &'a Train) -> Self {
        Self {
            train,
            optimum: None,
        }
    }

    /// What the search has `found`, but with least waste's plan if that has fewer tracks.
    pub fn better_of<'b>(&'b mut self, found: &'b Optimum) -> &'b Optimum {
        if found.is_proven() {
            return found;
        }
        let reserve = self.optimum.get_or_insert_with(|| Optimum {
            plan: heuristic(self.train, Method::LeastWaste, Pool::default(), &mut ()),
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
