//! One pass through T, which is lines 6 to 10 of Algorithm 1. It skips the refused triples, and
//! goes straight from each triple that `add` takes to the next.
//!
//! A *row* of T holds the triples with the same a. Once a triple is taken, its a is visited and is
//! not the pseudochain's last destination, so `add` refuses the rest of that row. A row therefore
//! gives at most one triple, and the two ends of the pseudochain determine which.
//!
//! To learn the algorithm, read `literal_greedy_pc` in `tests/support/mod.rs` first. It walks
//! through a stored T as Algorithm 1 does. A property test checks that both give the same result.

use super::add;
use crate::model::{Destination, Pseudochain, Train, Triple, TripleList};
use crate::solve::trace::{End, Step, Trace};

pub(super) struct Pass<'a> {
    train: &'a Train,
    pseudochain: Pseudochain,
    /// The members of the pool that no pseudochain holds yet, in order of first car.
    unvisited: Vec<Destination>,
    /// The pseudochain's first destination. A triple is prepended if this is its c.
    first: Destination,
    /// The pseudochain's last destination. A triple is appended if this is its a.
    last: Destination,
}

impl<'a> Pass<'a> {
    /// Returns the pseudochain that grows from `first`, which must be the first triple of `list`.
    /// Each triple taken and each run of refusals is recorded in `trace`.
    pub fn over<T: Trace>(list: &TripleList<'a>, first: Triple, trace: &mut T) -> Pseudochain {
        let mut pass = Self {
            train: list.train,
            pseudochain: Pseudochain::new(Vec::new()),
            unvisited: list.members.to_vec(),
            first: first.a,
            last: first.c,
        };
        let mut next = Some((first, End::Start));
        while let Some((triple, end)) = next {
            pass.take(triple, end);
            trace.record(Step::AddTriple(triple, end));
            next = pass.next_taken(triple.a);
            let before = next.map(|(triple, _)| triple);
            if T::IS_KEPT && list.after(triple).next() != before {
                trace.record(Step::RefuseTriples {
                    after: triple,
                    before,
                });
            }
        }
        pass.pseudochain
    }

    fn take(&mut self, triple: Triple, end: End) {
        debug_assert!(end == End::Start || add::triple(&self.pseudochain, triple) == Ok(end));
        add::attach(&mut self.pseudochain, triple, end);
        self.unvisited.retain(|k| !triple.members().contains(k));
        match end {
            End::Start => {}
            End::Append => self.last = triple.c,
            End::Prepend => self.first = triple.a,
        }
    }

    /// Returns the first triple that `add` takes in the rows after `row`.
    fn next_taken(&self, row: Destination) -> Option<(Triple, End)> {
        let appended = self.next_appended(row).map(|triple| (triple, End::Append));
        let prepended = self
            .next_prepended(row)
            .map(|triple| (triple, End::Prepend));
        let candidates = appended.into_iter().chain(prepended);
        candidates.min_by_key(|&(triple, _)| triple)
    }

    /// Returns the first triple in the rows after `row` that can be appended. Only the row of the
    /// pseudochain's last destination can hold one.
    fn next_appended(&self, row: Destination) -> Option<Triple> {
        if self.last <= row {
            return None;
        }
        let unvisited = TripleList {
            train: self.train,
            members: &self.unvisited,
        };
        unvisited.row(self.last).next()
    }

    /// Returns the first triple in the rows after `row` that can be prepended.
    ///
    /// Its c is known. A destination b then suits an a that ends in the stretch from b's first car
    /// to b's next car after `first(c)`. The stretches of all b contain `first(c)`, so their union
    /// is one stretch. Testing each a against that union rules out most of them at once.
    fn next_prepended(&self, row: Destination) -> Option<Triple> {
        let (train, c) = (self.train, self.first);
        let before_c = &self.unvisited[..self.unvisited.partition_point(|&b| b < c)];
        let stretch_of = |&b: &Destination| {
            let (_, late) = train.cars_around(b, train.first(c));
            Some(train.first(b)..*late.first()?)
        };
        // The stretches come in order of their starts, so only the end of the union can grow.
        let stretches = before_c.iter().filter_map(stretch_of);
        let union = stretches.reduce(|union, next| union.start..union.end.max(next.end))?;

        for &a in &self.unvisited {
            if a > row && union.contains(&train.last(a)) {
                let mut triples = before_c.iter().map(|&b| Triple { a, b, c });
                if let Some(triple) = triples.find(|triple| triple.check(train).is_ok()) {
                    return Some(triple);
                }
            }
        }
        None
    }
}
