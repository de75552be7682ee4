//! Triples and pseudochains in words, and in the paper's notation.

use crate::model::{Destination, Pseudochain, Train, Triple, Unsplittable};
use crate::words::{Argument, Message, msg};

/// A chain or pseudochain with more items than this ends in an ellipsis, to keep captions short.
const MOST_WRITTEN: usize = 12;

fn cut_short(items: impl Iterator<Item = Argument>) -> impl Iterator<Item = Argument> {
    items.take(MOST_WRITTEN + 1).enumerate().map(|(at, item)| {
        if at < MOST_WRITTEN {
            item
        } else {
            "…".into()
        }
    })
}

/// Writes a triple as `(1, 2, 3)`.
pub(crate) fn written(train: &Train, triple: Triple) -> Argument {
    Argument::bracketed("(", triple.members().map(|k| train.name(k)), ")")
}

/// Writes a chain as `{5, 6}`.
pub(crate) fn written_chain(train: &Train, chain: &[Destination]) -> Argument {
    Argument::bracketed("{", cut_short(chain.iter().map(|&k| train.name(k))), "}")
}

/// Writes a pseudochain as `{2}, 1, {3}`.
pub(crate) fn written_pseudochain(train: &Train, pseudochain: &Pseudochain) -> Argument {
    let parts = pseudochain
        .chains
        .iter()
        .enumerate()
        .flat_map(|(index, chain)| {
            [written_chain(train, chain)]
                .into_iter()
                .chain(pseudochain.splits.get(index).map(|&b| train.name(b)))
        });
    Argument::bracketed("", cut_short(parts), "")
}

/// Says where the cars of a splittable triple's middle destination go.
pub(crate) fn split(train: &Train, triple: Triple) -> Message {
    let [a, b, c] = triple.members().map(|k| train.name(k));
    let (early, late) = triple.parts(train);
    msg!(
        triple_split,
        a,
        b,
        c,
        late = Argument::list(late.iter().copied()),
        early = Argument::list(early.iter().copied())
    )
}

/// Says why the triple is splittable or not.
pub(crate) fn verdict(train: &Train, triple: Triple) -> Message {
    let [a, b, c] = triple.members().map(|k| train.name(k));
    let (start, end) = (train.first(triple.c), train.last(triple.a));
    match triple.check(train) {
        Ok(()) if end < start => msg!(triple_no_window, a, c).then(split(train, triple)),
        Ok(()) => msg!(triple_window_empty, b, start, end).then(split(train, triple)),
        Err(Unsplittable::Blocked(car)) => msg!(triple_blocked, a, b, c, car, start, end),
        Err(Unsplittable::Apart(other)) => msg!(triple_apart, b, other = train.name(other)),
        Err(Unsplittable::NotDistinct) => msg!(triple_not_distinct),
    }
}

/// Whether both arcs of the triple are blue although it is not splittable.
pub(crate) fn misleads(train: &Train, triple: Triple) -> bool {
    triple.a != triple.c
        && triple.check(train).is_err()
        && train.has_blue_arc(triple.a, triple.b)
        && train.has_blue_arc(triple.b, triple.c)
}

/// Says why the triple is splittable or not, and warns if the graph's blue arcs suggest otherwise.
pub(crate) fn verdict_with_warning(train: &Train, triple: Triple) -> Message {
    let verdict = verdict(train, triple);
    if misleads(train, triple) {
        verdict.then(msg!(triple_misleads))
    } else {
        verdict
    }
}
