//! First-fit colouring of the intervals.

use super::greedy_pc::place;
use super::trace::{Step, Trace};
use crate::model::{Partition, Train};

/// Each destination joins the first chain it does not overlap: GREEDY-PC's second half on its own.
/// It splits nothing and takes exactly ω tracks. O(d ω log d).
pub(crate) fn run(train: &Train, trace: &mut impl Trace) -> Partition {
    let mut chains = Vec::new();
    for destination in train.destinations() {
        place(train, &mut chains, destination, trace);
    }
    trace.record(Step::Finish);
    Partition::new(chains)
}
