//! Finds examples for a caption in the learner's train.

use crate::model::{Destination, Train, Triple};
use crate::story::Run;

/// Returns the first two destinations that are in `relation`, such as [`Train::overlap`]. The
/// first of the pair is the one that begins earlier.
pub(crate) fn first_pair_where(
    train: &Train,
    relation: fn(&Train, Destination, Destination) -> bool,
) -> Option<(Destination, Destination)> {
    for earlier in train.destinations() {
        for later in train.destinations().skip(earlier.index() + 1) {
            if relation(train, earlier, later) {
                return Some((earlier, later));
            }
        }
    }
    None
}

/// Returns the triple round the first split destination in the run's pseudochains.
pub(crate) fn first_split(run: &Run) -> Option<Triple> {
    let pseudochains = run.partition.pseudochains.iter();
    pseudochains
        .filter(|pseudochain| !pseudochain.splits.is_empty())
        .find_map(|pseudochain| pseudochain.triple(0))
}
