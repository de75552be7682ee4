//! Shares the work between the parts of the search, and keeps the best plan and bound.

use std::ops::ControlFlow::{self, Break, Continue};

use super::branching::{Branching, Outcome};
use super::circle::Circle;
use super::relaxation::Relaxation;
use super::repair::Repair;
use super::tour::Tour;
use super::{Optimum, Proof, subsets, weights};
use crate::model::{Destination, Plan, Train};
use crate::solve::bound::{clique_weights, verify_weights};
use crate::solve::greedy_pc::Pool;
use crate::solve::{Method, heuristic};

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
    let weights = clique_weights(train);
    let best = Optimum {
        plan: heuristic(train, Method::Optimal, Pool::default(), &mut ()),
        lower_bound: verify_weights(train, &weights).unwrap_or(1),
        proof: Proof::Weights(weights),
    };
    let mut search = Search { train, circle: &Circle::new(train), best, watch };
    let _stopped = search.close_gap();
    search.best
}

impl<'a, W: FnMut(&Optimum) -> ControlFlow<()>> Search<'a, W> {
    fn close_gap(&mut self) -> ControlFlow<()> {
        let root = self.solve_relaxation()?;
        loop {
            self.test_lower_bound(&root)?;
        }
    }

    /// Breaks when the bounds have met or the watcher has had enough.
    fn go_on(&mut self) -> ControlFlow<()> {
        if self.best.is_proven() { Break(()) } else { (self.watch)(&self.best) }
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
            weights::hopeless_gaps(self.circle, &root.allowed, &root.weights(), saving).unwrap_or_default(),
        );
        let mut branching = Branching::new(self.circle, narrowed.clone(), saving);
        for round in 0.. {
            let effort = FIRST_ROUND * (round + 1);
            self.repair(&narrowed, saving, effort)?;
            // The bound may be out of reach, so the plan is also improved one track at a time.
            while self.best.plan.track_count() > self.best.lower_bound + 1 {
                if !self.repair(root, destinations + 1 - self.best.plan.track_count(), effort)? {
                    break;
                }
            }
            if destinations <= subsets::MAX_DESTINATIONS && effort * self.circle.points > 1 << destinations {
                self.offer_order(&subsets::best_order(self.train));
                return self.raise_bound(self.best.plan.track_count(), Proof::Subsets);
            }
            for _ in 0..effort {
                match branching.advance() {
                    Outcome::Open => {}
                    Outcome::Found(order) => self.offer_order(&order),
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
    fn repair(&mut self, start: &Relaxation<'a>, saving: usize, moves: usize) -> ControlFlow<(), bool> {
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

    fn offer_order(&mut self, order: &[Destination]) {
        let plan = Plan::from_order(self.train, order).expect("the order names each destination once");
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
        let Some(b) = tracks[second].first().map(|&car| train.destination_of(car)) else { continue };
        let early = tracks[second].iter().take_while(|&&car| train.destination_of(car) == b).count();
        if tracks[second].get(early).is_none_or(|&next| next > train.last(b)) {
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
    use crate::testing::small_trains;

    /// Small trains usually go to the subset DP, so the branching gets a test of its own.
    #[test]
    fn branching_alone_agrees_with_the_subset_dp() {
        for train in small_trains(1500) {
            let fewest = Plan::from_order(&train, &subsets::best_order(&train)).unwrap().track_count();
            let circle = Circle::new(&train);
            let settle = |tracks: usize| {
                let mut branching =
                    Branching::new(&circle, Relaxation::new(&circle, 0), circle.destinations() - tracks);
                loop {
                    match branching.advance() {
                        Outcome::Open => {}
                        Outcome::Found(order) => {
                            return Some(Plan::from_order(&train, &order).unwrap().track_count());
                        }
                        Outcome::Exhausted => return None,
                    }
                }
            };
            assert_eq!((settle(fewest), settle(fewest - 1)), (Some(fewest), None), "{}", train.to_text());
        }
    }
}
