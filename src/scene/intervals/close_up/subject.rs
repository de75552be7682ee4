//! Finds the decision that a close-up can show at a step.

use crate::model::{Car, Destination, Train, Triple, Unsplittable};
use crate::solve::trace::Step;
use crate::story::{ChainAttempt, Moment, StepState};

/// A close-up shows at most this many destinations beside the one that is decided on.
const MOST_OTHERS: usize = 3;

pub(in crate::scene::intervals) enum Subject {
    Triple(Triple),
    /// A destination overlaps each of the others, so it cannot join their chains.
    Overlaps(Destination, Vec<Destination>),
    /// A destination has joined a chain. The list has it and its neighbours there, in order.
    Joined(Destination, Vec<Destination>),
    /// The learner is asked whether a destination fits a chain, in which these would be near it.
    Tried(Destination, Vec<Destination>),
}

impl Subject {
    pub fn of(step_state: &StepState) -> Option<Self> {
        let highlights = &step_state.highlights;
        if let Some(triple) = highlights.triple {
            return Some(Self::Triple(triple));
        }
        if let Some(&(destination, _)) = highlights.clashes.first() {
            let mut others = Vec::new();
            for &(one, other) in &highlights.clashes {
                if one == destination && !others.contains(&other) && others.len() < MOST_OTHERS {
                    others.push(other);
                }
            }
            return Some(Self::Overlaps(destination, others));
        }
        match (highlights.chain_attempt, step_state.moment) {
            (Some(attempt), _) => Some(Self::of_attempt(attempt, step_state)),
            (None, Moment::Method(Step::Open(k))) if highlights.lit.contains(&k) => {
                Some(Self::Joined(k, vec![k]))
            }
            _ => None,
        }
    }

    fn of_attempt(attempt: ChainAttempt, step_state: &StepState) -> Self {
        let destination = attempt.destination;
        let pseudochain = &step_state.method_state.pseudochains[attempt.pseudochain];
        let chain = &pseudochain.chains[attempt.chain];
        // A chain is in order of first car, and so are the destinations.
        let ahead = chain.iter().copied().rfind(|&k| k < destination);
        let behind = chain.iter().copied().find(|&k| k > destination);
        if attempt.fits == Some(true) {
            let in_order = [ahead, Some(destination), behind];
            return Self::Joined(destination, in_order.into_iter().flatten().collect());
        }
        // At an end of the chain, the split destination beyond that end decides instead.
        let split = |index: Option<usize>| pseudochain.splits.get(index?).copied();
        let ahead = ahead.or(split(attempt.chain.checked_sub(1)));
        let behind = behind.or(split(Some(attempt.chain)));
        Self::Tried(destination, [ahead, behind].into_iter().flatten().collect())
    }

    /// Returns the destinations in the order of their rows.
    pub fn members(&self) -> Vec<Destination> {
        match self {
            Self::Triple(triple) => triple.members().to_vec(),
            Self::Joined(_, in_order) => in_order.clone(),
            Self::Overlaps(destination, others) | Self::Tried(destination, others) => {
                [&[*destination], &others[..]].concat()
            }
        }
    }

    /// Returns the cars that the decision depends on.
    pub(super) fn deciding_cars(&self, train: &Train) -> Vec<Car> {
        let ends = |k| [train.first(k), train.last(k)];
        let mut cars: Vec<_> = self.members().into_iter().flat_map(ends).collect();
        if let Self::Triple(triple) = *self {
            if let Err(Unsplittable::Blocked(car)) = triple.check(train) {
                cars.push(car);
            }
            let (early, late) = triple.parts(train);
            cars.extend(early.last().into_iter().chain(late.first()));
        }
        cars
    }
}
