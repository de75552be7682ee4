//! All that is known about a train before a method is chosen.

use std::cell::OnceCell;

use crate::model::{ArcCounts, Clique, Destination, Plan, Train};
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::Step;
use crate::solve::{Method, best_heuristic, heuristic};

#[derive(Debug)]
pub(crate) struct TrainFacts {
    pub train: Train,
    pub clique: Clique,
    pub pool: Pool,
    pub pool_members: Vec<Destination>,
    pub counts: ArcCounts,
    pub greedy_steps: Vec<Step>,
    /// Those that the search starts from.
    plans: [Plan; 3],
    /// The first screen can do without it.
    least_waste: OnceCell<Plan>,
}

impl TrainFacts {
    pub fn new(train: Train, pool: Pool) -> Self {
        let mut greedy_steps = Vec::new();
        let plans = [
            heuristic(&train, Method::GreedyPc, pool, &mut greedy_steps),
            heuristic(&train, Method::Colouring, pool, &mut ()),
            heuristic(&train, Method::Split, pool, &mut ()),
        ];
        Self {
            clique: train.clique(),
            pool,
            pool_members: pool.members(&train),
            counts: train.arc_counts(),
            greedy_steps,
            plans,
            least_waste: OnceCell::new(),
            train,
        }
    }

    /// A heuristic's plan. The search's start stands in for the optimum until the search reports.
    pub fn plan(&self, method: Method) -> &Plan {
        let [greedy, colouring, split] = &self.plans;
        match method {
            Method::GreedyPc => greedy,
            Method::Colouring => colouring,
            Method::Split => split,
            Method::LeastWaste => self
                .least_waste
                .get_or_init(|| heuristic(&self.train, method, self.pool, &mut ())),
            Method::Optimal => best_heuristic(&self.plans),
        }
    }
}
