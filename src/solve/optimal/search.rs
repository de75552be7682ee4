//! Shares the work between the parts of the search, and keeps the best plan and bound.

use std::ops::ControlFlow::{self, Break, Continue};

use super::branching::{Branching, BranchingStatus, MEMORY_BYTES};
use super::circle::GapCircle;
use super::relaxation::Relaxation;
use super::repair::Repair;
use super::subsets::{self, Fewest};
use super::tour::Tour;
use super::{Optimum, Proof, weights};
use crate::model::{Car, Destination, Plan, Train};
use crate::solve::Method;
use crate::solve::bound::{clique_weights, verify_weights};
use crate::solve::greedy_pc::Pool;

/// The LP's weights and choice are tried for a better bound and plan after this many pivots. A
/// search that is stopped before the LP is solved then still gains from it.
const PIVOTS_PER_REPORT: usize = 128;
/// The effort of the first round: the moves of each local search, and the steps of the branching.
/// Each later round has this much more than the one before.
const EFFORT_PER_ROUND: usize = 100;

struct OptimalSearch<'a, W> {
    train: &'a Train,
    circle: &'a GapCircle,
    /// The best plan and the best lower bound so far.
    best: Optimum,
    /// The caller's function, which sees `best` and can stop the search.
    watch: W,
}

/// Searches until the optimum is proven or `watch` stops the search.
pub(super) fn run(train: &Train, watch: impl FnMut(&Optimum) -> ControlFlow<()>) -> Optimum {
    let circle = GapCircle::new(train);
    let mut search = OptimalSearch::new(train, &circle, watch);
    let _stopped = search.close_gap();
    search.best
}

impl<'a, W: FnMut(&Optimum) -> ControlFlow<()>> OptimalSearch<'a, W> {
    /// Starts from the clique's bound and the plan of the module `start`.
    fn new(train: &'a Train, circle: &'a GapCircle, watch: W) -> Self {
        let weights = clique_weights(train);
        let best = Optimum {
            plan: Method::Optimal.plan(train, Pool::default()),
            lower_bound: verify_weights(train, &weights).unwrap_or(1),
            proof: Proof::Weights(weights),
        };
        Self {
            train,
            circle,
            best,
            watch,
        }
    }

    /// Works until [`Self::go_on`] breaks.
    fn close_gap(&mut self) -> ControlFlow<()> {
        let root = self.solve_relaxation()?;
        loop {
            self.test_lower_bound(&root)?;
        }
    }

    /// Breaks if the plan meets the bound, or if `watch` stops the search.
    fn go_on(&mut self) -> ControlFlow<()> {
        if self.best.is_proven() {
            Break(())
        } else {
            (self.watch)(&self.best)
        }
    }

    /// Solves the LP with all gaps allowed, and takes a bound and a plan from it on the way.
    fn solve_relaxation(&mut self) -> ControlFlow<(), Relaxation<'a>> {
        self.go_on()?;
        let mut root = Relaxation::new(self.circle, self.train.clique().car.number());
        let mut is_solved = false;
        while !is_solved {
            for _ in 0..PIVOTS_PER_REPORT {
                is_solved = !root.improve();
                if is_solved {
                    break;
                }
                self.go_on()?;
            }
            self.offer_weights(&root.weights());
            self.offer_order(&Tour::through(self.circle, &root.rounded()).order);
            self.go_on()?;
        }
        Continue(root)
    }

    /// Looks for a plan that meets the lower bound. It returns `Continue` if it has proven that
    /// there is none, and has raised the bound.
    ///
    /// Local search and branching take turns, in rounds of growing effort.
    fn test_lower_bound(&mut self, root: &Relaxation<'a>) -> ControlFlow<()> {
        let saving = self.circle.destinations() - self.best.lower_bound;
        let hopeless = weights::hopeless_gaps(self.circle, &root.allowed, &root.weights(), saving);
        let mut narrowed = root.clone();
        narrowed.forbid(hopeless.unwrap_or_default());
        let mut branching = Branching::new(self.circle, narrowed.clone(), saving, MEMORY_BYTES);
        for round in 1.. {
            let effort = EFFORT_PER_ROUND * round;
            self.repair(&narrowed, saving, effort)?;
            self.improve_track_by_track(root, effort)?;
            if self.is_subset_dp_affordable(effort) {
                return self.accept_fewest(&subsets::fewest(self.train));
            }
            for _ in 0..effort {
                match branching.advance() {
                    BranchingStatus::Open => {}
                    BranchingStatus::Found(order) => self.accept_found(&order, saving),
                    BranchingStatus::Exhausted => {
                        return self.raise_bound(self.best.lower_bound + 1, Proof::Branching);
                    }
                }
                self.go_on()?;
            }
        }
        Continue(())
    }

    /// Looks for a plan with one track fewer than the best, for as long as that succeeds. This
    /// gives a good plan even if the lower bound is out of reach.
    fn improve_track_by_track(&mut self, root: &Relaxation<'a>, moves: usize) -> ControlFlow<()> {
        while self.best.plan.track_count() > self.best.lower_bound + 1 {
            let saved_so_far = self.circle.destinations() - self.best.plan.track_count();
            if !self.repair(root, saved_so_far + 1, moves)? {
                break;
            }
        }
        Continue(())
    }

    /// Returns whether the subset DP would cost less than a round of this `effort`. The DP fills a
    /// table of 2ᵈ entries, and each move of a round looks at every point.
    fn is_subset_dp_affordable(&self, effort: usize) -> bool {
        let destinations = self.circle.destinations();
        destinations <= subsets::MAX_DESTINATIONS && effort * self.circle.points > 1 << destinations
    }

    /// Runs a local search of at most `moves` moves, and returns whether it reached `saving`.
    fn repair(
        &mut self,
        start: &Relaxation<'a>,
        saving: usize,
        moves: usize,
    ) -> ControlFlow<(), bool> {
        // Each round has a different number of moves, so that number also serves as a fresh seed.
        let mut repair = Repair::new(self.circle, start, saving, moves as u64);
        for _ in 0..moves {
            let found = repair.advance();
            if let Some(order) = &found {
                self.offer_order(order);
            }
            self.go_on()?;
            if found.is_some() {
                return Continue(true);
            }
        }
        Continue(false)
    }

    /// Takes the result of the subset DP. The DP's own count becomes the lower bound, so it is
    /// first confirmed by a checked plan with exactly that many tracks.
    fn accept_fewest(&mut self, fewest: &Fewest) -> ControlFlow<()> {
        self.offer_order(&fewest.order);
        assert!(
            self.best.plan.track_count() == fewest.tracks,
            "the subset DP disagrees with the best plan"
        );
        self.raise_bound(fewest.tracks, Proof::Subsets)
    }

    /// Takes an order that the branching has found, and asserts that it reaches `saving`.
    ///
    /// The branching drops a node once the node has given an order. If that order fell short, the
    /// branching could exhaust the other nodes and claim a false bound.
    fn accept_found(&mut self, order: &[Destination], saving: usize) {
        self.offer_order(order);
        let target = self.circle.destinations() - saving;
        assert!(
            self.best.plan.track_count() <= target,
            "an order misses its target"
        );
    }

    /// Keeps the plan of `order` if it has fewer tracks than the best so far.
    fn offer_order(&mut self, order: &[Destination]) {
        let plan =
            Plan::from_order(self.train, order).expect("the order names each destination once");
        if plan.track_count() < self.best.plan.track_count() {
            self.best.plan = without_idle_splits(self.train, &plan);
        }
    }

    /// Keeps the bound that the LP's `fractional` weights prove, if it is above the best so far.
    /// The proof gets weights that are as small and as few as possible.
    fn offer_weights(&mut self, fractional: &[f64]) {
        let finest = weights::round(fractional, weights::FINEST_TOTAL);
        if let Some(bound) = verify_weights(self.train, &finest)
            && bound > self.best.lower_bound
            && let Some(whole) = weights::coarsest(self.train, fractional, bound)
        {
            let whole = weights::thin(self.train, whole, bound);
            self.best.lower_bound = verify_weights(self.train, &whole).unwrap_or(bound);
            self.best.proof = Proof::Weights(whole);
        }
    }

    fn raise_bound(&mut self, bound: usize, proof: Proof) -> ControlFlow<()> {
        assert!(
            bound <= self.best.plan.track_count(),
            "a checked plan refutes the bound"
        );
        if bound > self.best.lower_bound {
            (self.best.lower_bound, self.best.proof) = (bound, proof);
        }
        self.go_on()
    }
}

/// Undoes the splits that gain nothing, which makes the plan easier to follow.
///
/// The plan of an order splits a destination wherever it can. If all cars of a split destination
/// fit on the second of its two tracks, they are moved there.
fn without_idle_splits(train: &Train, plan: &Plan) -> Plan {
    let mut tracks = plan.tracks().to_vec();
    for second in (1..tracks.len()).rev() {
        let Some(b) = tracks[second].first().map(|&car| train.destination_of(car)) else {
            continue;
        };
        let is_of_b = |car: &Car| train.destination_of(*car) == b;
        let early_count = tracks[second].iter().copied().take_while(is_of_b).count();
        let car_behind_b = tracks[second].get(early_count);
        if car_behind_b.is_none_or(|&car| car > train.last(b)) {
            tracks[second - 1].retain(|car| !is_of_b(car));
            tracks[second].splice(..early_count, train.cars_of(b).iter().copied());
        }
    }
    tracks.retain(|track| !track.is_empty());
    Plan::check(train, tracks).expect("moving a block's cars together keeps the plan feasible")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::train;

    type Watch = fn(&Optimum) -> ControlFlow<()>;

    /// Calls `mislead` with a search and an order of the destinations. The train's optimum is 4
    /// tracks, the search's plan has 5, and the order is no better than that plan.
    fn with_search(mislead: fn(&mut OptimalSearch<'_, Watch>, Vec<Destination>)) {
        let train = train("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5");
        let circle = GapCircle::new(&train);
        let mut search = OptimalSearch::<Watch>::new(&train, &circle, |_| Continue(()));
        let order: Vec<_> = train.destinations().collect();
        search.best.plan = Method::GreedyPc.plan(&train, Pool::Clique);
        search.offer_order(&order);
        assert_eq!(search.best.plan.track_count(), 5);
        mislead(&mut search, order);
    }

    #[test]
    #[should_panic = "the subset DP disagrees"]
    fn a_plan_above_the_subset_dps_value_is_not_called_proven() {
        with_search(|search, order| _ = search.accept_fewest(&Fewest { tracks: 4, order }));
    }

    #[test]
    #[should_panic = "an order misses its target"]
    fn an_order_that_saves_too_little_is_not_believed() {
        with_search(|search, order| search.accept_found(&order, order.len() - 4));
    }

    #[test]
    #[should_panic = "a checked plan refutes the bound"]
    fn a_bound_above_the_plan_is_not_believed() {
        with_search(|search, _| _ = search.raise_bound(6, Proof::Branching));
    }
}
