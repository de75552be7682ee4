//! The paper's `add`, which it leaves open: when a pseudochain takes a triple or a destination.
//! The algorithm decides by these functions, and the explanations quote their refusals.

use crate::model::{Destination, Pseudochain, Train, Triple, Unsplittable};
use crate::solve::trace::End;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TripleRefusal {
    /// a is not the pseudochain's last destination, nor c its first.
    Detached,
    /// It would attach, but this destination has its place already.
    Visited(Destination),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ChainRefusal {
    Overlaps(Destination),
    /// At the chain's end the newcomer would form this triple, which is not splittable.
    Spoils(Triple, Unsplittable),
}

/// Where a pseudochain that is not empty takes a triple of T.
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
    // What earlier passes visited has left T, so only this pseudochain's members count.
    match newcomers
        .into_iter()
        .find(|&k| pseudochain.members().any(|member| member == k))
    {
        Some(visited) => Err(TripleRefusal::Visited(visited)),
        None => Ok(end),
    }
}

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

/// The place at which chain number `index` takes `v`. The chain's members must not overlap each other.
pub(crate) fn destination(
    train: &Train,
    pseudochain: &Pseudochain,
    index: usize,
    v: Destination,
) -> Result<usize, ChainRefusal> {
    let chain = &pseudochain.chains[index];
    let place = chain.partition_point(|&k| train.has_black_arc(k, v));
    if let Some(&next) = chain
        .get(place)
        .filter(|&&next| !train.has_black_arc(v, next))
    {
        return Err(ChainRefusal::Overlaps(next));
    }
    let changed = if place == 0 && index > 0 {
        pseudochain
            .triple(index - 1)
            .map(|triple| Triple { c: v, ..triple })
    } else if place == chain.len() && index < pseudochain.splits.len() {
        pseudochain
            .triple(index)
            .map(|triple| Triple { a: v, ..triple })
    } else {
        None
    };
    changed.map_or(Ok(()), |triple| {
        triple
            .check(train)
            .map_err(|why| ChainRefusal::Spoils(triple, why))
    })?;
    Ok(place)
}

/// The first pseudochain with a chain that takes `v`, that chain, and the place in it.
pub(crate) fn first_fit(
    train: &Train,
    pseudochains: &[Pseudochain],
    v: Destination,
) -> Option<(usize, usize, usize)> {
    pseudochains
        .iter()
        .enumerate()
        .find_map(|(index, pseudochain)| {
            let fits = |chain| {
                Some((
                    index,
                    chain,
                    destination(train, pseudochain, chain, v).ok()?,
                ))
            };
            (0..pseudochain.chains.len()).find_map(fits)
        })
}
