//! The plan that the search starts from, and the search's entry in the table of methods.

use crate::model::{Plan, Train};
use crate::solve::Method;
use crate::solve::description::{Description, FINISHED_PLAN, Narration};
use crate::solve::greedy_pc::Pool;
use crate::words::msg;

pub(crate) static DESCRIPTION: Description = Description {
    name: "optimal",
    english_title: "Optimal search",
    title: msg!(method_optimal),
    plan: |train, _| starting_plan(train),
    plan_with_steps: None,
    narration: Narration::FinishedPlan,
    pseudocode: &FINISHED_PLAN,
    rival: Method::Colouring,
    // The plot draws the optimum together with its bounds.
    series: None,
};

/// The search starts from the best plan of these runs. Another start would change which optimal
/// plan it ends on, and released links must keep their plan. This list must therefore stay as it
/// is, and `reserve` brings in every other heuristic.
const STARTING_RUNS: [(Method, Pool); 4] = [
    (Method::Colouring, Pool::Clique),
    (Method::GreedyPc, Pool::Clique),
    (Method::GreedyPc, Pool::All),
    (Method::Split, Pool::Clique),
];

pub(super) fn starting_plan(train: &Train) -> Plan {
    let plans = STARTING_RUNS
        .into_iter()
        .map(|(method, pool)| method.plan(train, pool));
    plans
        .min_by_key(Plan::track_count)
        .expect("the list of runs is not empty")
}

/// Returns the heuristics that the search does not start from.
pub(crate) fn reserve_heuristics() -> impl Iterator<Item = Method> {
    let is_start = |method| STARTING_RUNS.iter().any(|&(start, _)| start == method);
    Method::heuristics().filter(move |&method| !is_start(method))
}
