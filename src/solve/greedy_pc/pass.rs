//! One pass over T (lines 6 to 10), leaping from each triple that `add` takes to the next.
//!
//! Once a triple is taken, its a is neither unvisited nor last, so the rest of a's row is refused.
//! A row can therefore give at most one triple, and which one follows from the pseudochain's ends.
//!
//! To learn the algorithm, read `literal_greedy_pc` in `tests/support/mod.rs` first. It walks through
//! a stored T as Algorithm 1 does, and a property test holds the two to the same result.

use super::add;
use crate::model::{Car, Destination, Pseudochain, Train, Triple, TripleList};
use crate::solve::trace::{End, Step, Trace};

pub(super) struct Pass<'a> {
    train: &'a Train,
    pseudochain: Pseudochain,
    unvisited: Vec<Destination>,
    first: Destination,
    last: Destination,
}

impl<'a> Pass<'a> {
    /// The pseudochain that grows from `first`, the first triple of `list`. Each triple taken,
    /// and each run of refusals, goes to `trace`.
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

    /// The first triple that `add` takes in the rows after `row`.
    fn next_taken(&self, row: Destination) -> Option<(Triple, End)> {
        let unvisited = TripleList {
            train: self.train,
            members: &self.unvisited,
        };
        let append = (self.last > row)
            .then(|| unvisited.row(self.last).next())
            .flatten();
        let appended = append.map(|triple| (triple, End::Append));
        let prepended = self
            .next_prepended(row)
            .map(|triple| (triple, End::Prepend));
        appended
            .into_iter()
            .chain(prepended)
            .min_by_key(|&(triple, _)| triple)
    }

    /// b suits a and c when a ends between b's first car and b's next car after `first(c)`. All
    /// those stretches hold `first(c)`, so their union is one stretch and rules out most a at once.
    fn next_prepended(&self, row: Destination) -> Option<Triple> {
        let (train, c) = (self.train, self.first);
        let stretch = |&b: &Destination| -> Option<(Car, Car)> {
            Some((
                train.first(b),
                *train.cars_around(b, train.first(c)).1.first()?,
            ))
        };
        let earlier = &self.unvisited[..self.unvisited.partition_point(|&b| b < c)];
        let (from, to) = earlier
            .iter()
            .filter_map(stretch)
            .reduce(|(from, to), (_, end)| (from, to.max(end)))?;
        (self
            .unvisited
            .iter()
            .filter(|&&a| a > row && (from..to).contains(&train.last(a))))
        .find_map(|&a| {
            earlier
                .iter()
                .map(|&b| Triple { a, b, c })
                .find(|triple| triple.check(train).is_ok())
        })
    }
}
