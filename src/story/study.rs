//! All that is known about a train before a method is chosen.

use serde::{Deserialize, Serialize};

use crate::model::{ArcCounts, Car, Clique, Destination, Plan, PlanError, Train};
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::Step;
use crate::solve::{Method, best_heuristic, heuristic};

/// The part that is quadratic in the destinations, in a form that a worker can send.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Analysis {
    counts: ArcCounts,
    greedy_steps: Vec<Step>,
    /// By GREEDY-PC, colouring and SPLIT.
    tracks: [Vec<Vec<Car>>; 3],
}

impl Analysis {
    pub fn of(train: &Train, pool: Pool) -> Self {
        let mut greedy_steps = Vec::new();
        let plans = [
            heuristic(train, Method::GreedyPc, pool, &mut greedy_steps),
            heuristic(train, Method::Colouring, pool, &mut ()),
            heuristic(train, Method::Split, pool, &mut ()),
        ];
        Self { counts: train.arc_counts(), greedy_steps, tracks: plans.map(|plan| plan.tracks().to_vec()) }
    }
}

#[derive(Debug)]
pub(crate) struct Study {
    pub train: Train,
    pub clique: Clique,
    pub pool: Pool,
    pub pool_members: Vec<Destination>,
    pub counts: ArcCounts,
    pub greedy_steps: Vec<Step>,
    plans: [Plan; 3],
}

impl Study {
    pub fn new(train: Train, pool: Pool) -> Self {
        let analysis = Analysis::of(&train, pool);
        Self::from_analysis(train, pool, analysis).expect("the analysis is of this train")
    }

    pub fn from_analysis(train: Train, pool: Pool, analysis: Analysis) -> Result<Self, PlanError> {
        let Analysis { counts, greedy_steps, tracks } = analysis;
        let [greedy, colouring, split] = tracks.map(|tracks| Plan::check(&train, tracks));
        let plans = [greedy?, colouring?, split?];
        Ok(Self {
            clique: train.clique(),
            pool,
            pool_members: pool.members(&train),
            counts,
            greedy_steps,
            plans,
            train,
        })
    }

    /// A heuristic's plan. The best of them stands in for the optimum until the search reports.
    pub fn plan(&self, method: Method) -> &Plan {
        let [greedy, colouring, split] = &self.plans;
        match method {
            Method::GreedyPc => greedy,
            Method::Colouring => colouring,
            Method::Split => split,
            Method::Optimal => best_heuristic(&self.plans),
        }
    }
}
