//! All that is known about a train before a method is chosen.

use std::cell::OnceCell;
use std::ops::ControlFlow;

use crate::model::{ArcCounts, Clique, Destination, Plan, Train, tracks_forced_by};
use crate::solve::Method;
use crate::solve::bound::clique_weights;
use crate::solve::greedy_pc::{self, Pool};
use crate::solve::optimal::start::reserve_heuristics;
use crate::solve::optimal::{Optimum, Proof, optimise};
use crate::solve::trace::Step;

#[derive(Debug)]
pub(crate) struct TrainFacts {
    pub train: Train,
    pub clique: Clique,
    pub pool: Pool,
    pub pool_members: Vec<Destination>,
    pub counts: ArcCounts,
    /// GREEDY-PC's decisions, which the lesson and the homework ask about.
    pub greedy_steps: Vec<Step>,
    /// The plan of each heuristic, at the index `method as usize`. A plan is made on first use,
    /// because the first screen needs only some of them.
    plans: [OnceCell<Plan>; Method::ALL.len()],
}

impl TrainFacts {
    pub fn new(train: Train, pool: Pool) -> Self {
        let mut greedy_steps = Vec::new();
        let greedy_plan = greedy_pc::description::plan(&train, pool, &mut greedy_steps);
        let mut plans = Method::ALL.map(|_| OnceCell::new());
        plans[Method::GreedyPc as usize] = greedy_plan.into();
        Self {
            clique: train.clique(),
            pool,
            pool_members: pool.members(&train),
            counts: train.arc_counts(),
            greedy_steps,
            plans,
            train,
        }
    }

    /// Returns a heuristic's plan. For [`Method::Optimal`], it returns the plan that the page shows
    /// until the search reports.
    pub fn plan(&self, method: Method) -> &Plan {
        if method == Method::Optimal {
            // Released links to a train on which a heuristic is optimal show this plan, so the
            // list and its order must stay.
            return self.best_of([Method::GreedyPc, Method::Colouring, Method::Split]);
        }
        self.plans[method as usize].get_or_init(|| method.plan(&self.train, self.pool))
    }

    /// Returns the plan and the bound that are known without a search.
    pub fn first_optimum(&self) -> Optimum {
        Optimum {
            plan: self.plan(Method::Optimal).clone(),
            lower_bound: tracks_forced_by(self.clique.members.len()),
            proof: Proof::Weights(clique_weights(&self.train)),
        }
    }

    /// Returns the optimum that the page ends on. `watch` is as for [`optimise`].
    pub fn optimum(&self, watch: impl FnMut(&Optimum) -> ControlFlow<()>) -> Optimum {
        let first = self.first_optimum();
        if first.is_proven() {
            first
        } else {
            optimise(&self.train, watch)
        }
    }

    /// Returns the best plan of the heuristics that the search does not start from.
    pub fn reserve_plan(&self) -> &Plan {
        self.best_of(reserve_heuristics())
    }

    /// Returns the first plan with the fewest tracks.
    fn best_of(&self, heuristics: impl IntoIterator<Item = Method>) -> &Plan {
        let plans = heuristics.into_iter().map(|method| self.plan(method));
        plans
            .min_by_key(|plan| plan.track_count())
            .expect("there is a heuristic")
    }
}
