//! Shares the work between the parts of the search, and keeps the best plan and bound.

use std::ops::ControlFlow::{self, Break, Continue};

use super::branching::{Branching, MEMORY_BYTES, Outcome};
use super::circle::Circle;
use super::relaxation::Relaxation;
use super::repair::Repair;
use super::subsets::{self, Fewest};
use super::tour::Tour;
use super::{Optimum, Proof, weights};
use crate::model::{Destination, Plan, Train};
use crate::solve::Method;
use crate::solve::bound::{clique_weights, verify_weights};
use crate::solve::greedy_pc::Pool;

/// On large trains, the bounds are brought up to date this often while the LP runs.
const PIVOTS_PER_REPORT: usize = 128;
/// The moves of each local search, and the pivots of the branching, in the first round.
const FIRST_ROUND: usize = 100;

struct Search<'a, W> {
    train: &'a Train,
    circle: &'a Circle,
    best: Optimum,
    watch: W,
}

pub(super) fn run(train: &Train, watch: impl FnMut(&Optimum) -> ControlFlow<()>) -> Optimum {
    let circle = Circle::new(train);
    let mut search = Search::new(train, &circle, watch);
    let _stopped = search.close_gap();
    search.best
}

impl<'a, W: FnMut(&Optimum) -> ControlFlow<()>> Search<'a, W> {
    /// Starts from the clique's bound and the best plan of the heuristics other than least waste.
    fn new(train: &'a Train, circle: &'a Circle, watch: W) -> Self {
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

    fn close_gap(&mut self) -> ControlFlow<()> {
        let root = self.solve_relaxation()?;
        loop {
            self.test_lower_bound(&root)?;
        }
    }

    /// Breaks when the bounds have met or the watcher has had enough.
    fn go_on(&mut self) -> ControlFlow<()> {
        if self.best.is_proven() {
            Break(())
        } else {
            (self.watch)(&self.best)
        }
    }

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

    /// Looks for a plan that meets the lower bound, and returns when it has raised the bound instead.
    fn test_lower_bound(&mut self, root: &Relaxation<'a>) -> ControlFlow<()> {
        let destinations = self.circle.destinations();
        let saving = destinations - self.best.lower_bound;
        let mut narrowed = root.clone();
        narrowed.forbid(
            weights::hopeless_gaps(self.circle, &root.allowed, &root.weights(), saving)
                .unwrap_or_default(),
        );
        let mut branching = Branching::new(self.circle, narrowed.clone(), saving, MEMORY_BYTES);
        for round in 0.. {
            let effort = FIRST_ROUND * (round + 1);
            self.repair(&narrowed, saving, effort)?;
            // The bound may be out of reach, so the plan is also improved one track at a time.
            while self.best.plan.track_count() > self.best.lower_bound + 1 {
                if !self.repair(
                    root,
                    destinations + 1 - self.best.plan.track_count(),
                    effort,
                )? {
                    break;
                }
            }
            if destinations <= subsets::MAX_DESTINATIONS
                && effort * self.circle.points > 1 << destinations
            {
                return self.accept_fewest(&subsets::fewest(self.train));
            }
            for _ in 0..effort {
                match branching.advance() {
                    Outcome::Open => {}
                    Outcome::Found(order) => self.accept_found(&order, saving),
                    Outcome::Exhausted => {
                        return self.raise_bound(self.best.lower_bound + 1, Proof::Branching);
                    }
                }
                self.go_on()?;
            }
        }
        Continue(())
    }

    /// Whether `moves` of local search reached `saving`.
    fn repair(
        &mut self,
        start: &Relaxation<'a>,
        saving: usize,
        moves: usize,
    ) -> ControlFlow<(), bool> {
        let mut repair = Repair::new(self.circle, start, saving, moves as u64);
        for _ in 0..moves {
            let found = repair.advance().inspect(|order| self.offer_order(order));
            self.go_on()?;
            if found.is_some() {
                return Continue(true);
            }
        }
        Continue(false)
    }

    /// The bound is the DP's own value, and a checked plan must meet it exactly.
    fn accept_fewest(&mut self, fewest: &Fewest) -> ControlFlow<()> {
        self.offer_order(&fewest.order);
        assert!(
            self.best.plan.track_count() == fewest.tracks,
            "the subset DP disagrees with the best plan"
        );
        self.raise_bound(fewest.tracks, Proof::Subsets)
    }

    /// Branching drops a node once it has given an order. If that order fell short, the rest of the
    /// tree could be exhausted and a false bound be claimed.
    fn accept_found(&mut self, order: &[Destination], saving: usize) {
        self.offer_order(order);
        let target = self.circle.destinations() - saving;
        assert!(
            self.best.plan.track_count() <= target,
            "an order misses its target"
        );
    }

    fn offer_order(&mut self, order: &[Destination]) {
        let plan =
            Plan::from_order(self.train, order).expect("the order names each destination once");
        if plan.track_count() < self.best.plan.track_count() {
            self.best.plan = without_idle_splits(self.train, &plan);
        }
    }

    fn offer_weights(&mut self, shares: &[f64]) {
        let bound = verify_weights(self.train, &weights::round(shares, weights::FINE));
        if let Some(bound) = bound.filter(|&bound| bound > self.best.lower_bound)
            && let Some(whole) = weights::coarsest(self.train, shares, bound)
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

/// An order splits wherever it can. This reunites each destination that fits whole on its second
/// track, which leaves a plan that is easier to follow.
fn without_idle_splits(train: &Train, plan: &Plan) -> Plan {
    let mut tracks = plan.tracks().to_vec();
    for second in (1..tracks.len()).rev() {
        let Some(b) = tracks[second].first().map(|&car| train.destination_of(car)) else {
            continue;
        };
        let early = tracks[second]
            .iter()
            .take_while(|&&car| train.destination_of(car) == b)
            .count();
        if tracks[second]
            .get(early)
            .is_none_or(|&next| next > train.last(b))
        {
            tracks[second - 1].retain(|&car| train.destination_of(car) != b);
            tracks[second].splice(..early, train.cars_of(b).iter().copied());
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

    /// Hands `mislead` a search on a train whose optimum is 4, with a plan of 5 tracks so far, and an
    /// order that is no better.
    fn with_search(mislead: fn(&mut Search<'_, Watch>, Vec<Destination>)) {
        let train = train("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5");
        let circle = Circle::new(&train);
        let mut search = Search::<Watch>::new(&train, &circle, |_| Continue(()));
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
