//! The function `add`, which says when a pseudochain takes a triple or a destination. The paper
//! leaves it open. The algorithm decides by the functions here, and the page's explanations quote
//! their refusals.

use crate::model::{Destination, Pseudochain, Train, Triple, Unsplittable};
use crate::solve::trace::End;

/// The reason why a pseudochain does not take a triple (a, b, c).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TripleRefusal {
    /// The pseudochain neither ends with a nor begins with c.
    Detached,
    /// The triple matches an end of the pseudochain, but this destination has been placed already.
    Visited(Destination),
}

/// The reason why a chain does not take a destination.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ChainRefusal {
    /// The new destination overlaps this member of the chain.
    Overlaps(Destination),
    /// The new destination would stand next to a split destination and form this triple, which is
    /// not splittable.
    Spoils(Triple, Unsplittable),
}

/// Returns the end at which `pseudochain` takes a triple of T. The pseudochain must not be empty.
pub(crate) fn triple(
    pseudochain: &Pseudochain,
    Triple { a, b, c }: Triple,
) -> Result<End, TripleRefusal> {
    let (end, newcomers) = if pseudochain.members().next_back() == Some(a) {
        (End::Append, [b, c])
    } else if pseudochain.members().next() == Some(c) {
        (End::Prepend, [a, b])
    } else {
        return Err(TripleRefusal::Detached);
    };
    // The destinations that earlier passes visited have left T, so only the members of this
    // pseudochain need to be checked.
    let is_member = |&k: &Destination| pseudochain.members().any(|member| member == k);
    match newcomers.into_iter().find(is_member) {
        Some(visited) => Err(TripleRefusal::Visited(visited)),
        None => Ok(end),
    }
}

/// Adds a triple to `pseudochain` at `end`, without checking that it fits.
pub(crate) fn attach(pseudochain: &mut Pseudochain, Triple { a, b, c }: Triple, end: End) {
    match end {
        End::Start => {
            *pseudochain = Pseudochain {
                chains: vec![vec![a], vec![c]],
                splits: vec![b],
            }
        }
        End::Append => pseudochain.append(b, vec![c]),
        End::Prepend => pseudochain.prepend(vec![a], b),
    }
}

/// Returns the place at which chain number `index` takes destination `v`. The members of the chain
/// must not overlap each other.
pub(crate) fn destination(
    train: &Train,
    pseudochain: &Pseudochain,
    index: usize,
    v: Destination,
) -> Result<usize, ChainRefusal> {
    let chain = &pseudochain.chains[index];
    let place = chain.partition_point(|&k| train.has_black_arc(k, v));
    if let Some(&next) = chain.get(place)
        && !train.has_black_arc(v, next)
    {
        return Err(ChainRefusal::Overlaps(next));
    }
    // At either end of the chain, v becomes the neighbour of a split destination.
    let new_triple = if place == 0 && index > 0 {
        let on_the_left = pseudochain.triple(index - 1);
        on_the_left.map(|triple| Triple { c: v, ..triple })
    } else if place == chain.len() && index < pseudochain.splits.len() {
        let on_the_right = pseudochain.triple(index);
        on_the_right.map(|triple| Triple { a: v, ..triple })
    } else {
        None
    };
    if let Some(triple) = new_triple
        && let Err(why) = triple.check(train)
    {
        return Err(ChainRefusal::Spoils(triple, why));
    }
    Ok(place)
}

/// A place where a destination fits. All three indices count from 0.
#[derive(Clone, Copy)]
pub(super) struct ChainPlace {
    pub pseudochain: usize,
    pub chain: usize,
    pub place: usize,
}

/// Finds the first chain that takes `v`. It tries the pseudochains in order, and the chains of each
/// from left to right.
pub(super) fn first_fit(
    train: &Train,
    pseudochains: &[Pseudochain],
    v: Destination,
) -> Option<ChainPlace> {
    for (index, pseudochain) in pseudochains.iter().enumerate() {
        for chain in 0..pseudochain.chains.len() {
            if let Ok(place) = destination(train, pseudochain, chain, v) {
                return Some(ChainPlace {
                    pseudochain: index,
                    chain,
                    place,
                });
            }
        }
    }
    None
}
