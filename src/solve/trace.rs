//! What the stepwise methods report as they run.

use crate::model::{Car, Destination, Track, Triple};

/// One decision of a method. Pseudochains and chains are counted from 0.
///
/// A series of refusals is one step, so a trace has O(n) steps however long T is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// GREEDY-PC has chosen its pool, and with it the list T.
    Begin,
    /// T is not empty, so a pass begins with a new pseudochain.
    BeginPass,
    AddTriple(Triple, End),
    /// `add` refused the triples of T between these two. Without `before`, it refused all to the
    /// end.
    RefuseTriples {
        after: Triple,
        before: Option<Triple>,
    },
    /// Triples with a visited destination are removed from T.
    Prune,
    /// T is empty, so no further pass begins.
    EndPasses,
    /// The first `tried` pseudochains have no chain for the destination.
    RefuseDestination {
        destination: Destination,
        tried: usize,
    },
    Join {
        destination: Destination,
        pseudochain: usize,
        chain: usize,
    },
    /// The destination opens a pseudochain of its own.
    Open(Destination),
    /// SPLIT puts a first car on a free track or a new one.
    FirstCar {
        car: Car,
        track: Track,
        is_new: bool,
    },
    /// SPLIT sends this car and the rest of its destination to another track.
    SplitAt {
        car: Car,
        from: Track,
        to: Track,
    },
    /// SPLIT lets a later car follow its destination.
    Follow {
        car: Car,
        track: Track,
        why: NoSplit,
    },
    /// A finished plan splits the destination: its late cars end one track, and its early cars
    /// start the next.
    Straddle {
        destination: Destination,
        pseudochain: usize,
    },
    Finish,
}

/// Where a triple joined its pseudochain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Start,
    Append,
    Prepend,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoSplit {
    AlreadySplit,
    NotFirstOnTrack,
    NoFreeTrack,
    Cycle,
}

/// Where a method records its steps. With `()`, the compiler removes the recording.
pub(crate) trait Trace {
    /// Whether the steps are kept. If not, a method skips the work that only the trace needs.
    const IS_KEPT: bool;

    fn record(&mut self, step: Step);
}

impl Trace for () {
    const IS_KEPT: bool = false;

    fn record(&mut self, _: Step) {}
}

impl Trace for Vec<Step> {
    const IS_KEPT: bool = true;

    fn record(&mut self, step: Step) {
        self.push(step);
    }
}
