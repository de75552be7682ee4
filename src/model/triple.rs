//! Splittable triples: the rule, and the sorted list T of them, which is never stored.

use serde::{Deserialize, Serialize};

use super::{Car, Destination, Train};

/// A way to split destination `b`: its late cars follow `a` on one track, and its early cars go
/// ahead of `c` on the next. Triples sort as GREEDY-PC's list T does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Triple {
    /// The predecessor.
    pub a: Destination,
    /// The destination to split.
    pub b: Destination,
    /// The successor.
    pub c: Destination,
}

/// Why a triple is not splittable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unsplittable {
    /// A destination is named twice.
    NotDistinct,
    /// b's interval does not meet this neighbour's, so there is nothing to gain.
    Apart(Destination),
    /// This car of b comes after c's first and before a's last, and so fits on neither track.
    Blocked(Car),
}

impl Triple {
    /// Tests the rule of the paper's Theorem V.1. O(log n).
    ///
    /// ```
    /// use humpyard::{Car, Triple, Unsplittable};
    ///
    /// let train = humpyard::read("1,2,3,1,4,2,1")?.train;
    /// let [a, b, c] = ["4", "2", "1"].map(|label| train.find(label).unwrap());
    /// assert_eq!(Triple { a, b, c }.check(&train), Err(Unsplittable::Blocked(Car::new(2))));
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// With the first condition that fails.
    pub fn check(self, train: &Train) -> Result<(), Unsplittable> {
        let Self { a, b, c } = self;
        if a == b || b == c || a == c {
            return Err(Unsplittable::NotDistinct);
        }
        if let Some(apart) = [a, c]
            .into_iter()
            .find(|&neighbour| !train.overlap(b, neighbour))
        {
            return Err(Unsplittable::Apart(apart));
        }
        match train.cars_around(b, train.first(c)).1.first() {
            Some(&car) if car < train.last(a) => Err(Unsplittable::Blocked(car)),
            _ => Ok(()),
        }
    }

    /// b's early cars, which go ahead of c, and its late cars, which follow a.
    pub(crate) fn parts(self, train: &Train) -> (&[Car], &[Car]) {
        train.cars_around(self.b, train.last(self.a))
    }

    pub(crate) fn members(self) -> [Destination; 3] {
        [self.a, self.b, self.c]
    }

    /// "a", "b" or "c".
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn role_of(self, destination: Destination) -> Option<&'static str> {
        Some(
            ["a", "b", "c"][self
                .members()
                .iter()
                .position(|&member| member == destination)?],
        )
    }

    pub(crate) fn written(self, train: &Train) -> String {
        format!(
            "({}, {}, {})",
            train.label(self.a),
            train.label(self.b),
            train.label(self.c)
        )
    }
}

/// The splittable triples among some destinations, in sorted order.
///
/// There may be d³ of them. But the successors that suit a and b are those that begin after b's
/// last car before `last(a)` and before `last(b)`: one slice of the members.
#[derive(Clone, Copy)]
pub(crate) struct TripleList<'a> {
    pub train: &'a Train,
    /// Sorted.
    pub members: &'a [Destination],
}

impl<'a> TripleList<'a> {
    /// May hold `a` itself, which callers must skip.
    fn successors(&self, a: Destination, b: Destination) -> &'a [Destination] {
        let train = self.train;
        if !(train.first(b)..train.last(b)).contains(&train.last(a)) {
            return &[];
        }
        let early = train.cars_around(b, train.last(a)).0;
        // Most pairs end here, which spares two searches.
        if self
            .members
            .last()
            .is_none_or(|&latest| train.first(latest) < early[early.len() - 1])
        {
            return &[];
        }
        let rank = |car| {
            self.members
                .partition_point(|k| k.index() < train.begun_by(car))
        };
        &self.members[rank(early[early.len() - 1])..rank(train.last(b))]
    }

    /// The triples that begin with `a`, which need not be a member.
    pub fn row(self, a: Destination) -> impl DoubleEndedIterator<Item = Triple> {
        self.members.iter().flat_map(move |&b| self.cell(a, b))
    }

    fn cell(self, a: Destination, b: Destination) -> impl DoubleEndedIterator<Item = Triple> {
        self.successors(a, b)
            .iter()
            .filter(move |&&c| c != a)
            .map(move |&c| Triple { a, b, c })
    }

    pub fn iter(self) -> impl Iterator<Item = Triple> {
        self.members.iter().flat_map(move |&a| self.row(a))
    }

    /// The triples that sort after `start`.
    pub fn after(self, start: Triple) -> impl Iterator<Item = Triple> {
        let later = |than| self.members[self.members.partition_point(|&k| k <= than)..].iter();
        (self
            .cell(start.a, start.b)
            .filter(move |triple| triple.c > start.c))
        .chain(later(start.b).flat_map(move |&b| self.cell(start.a, b)))
        .chain(later(start.a).flat_map(move |&a| self.row(a)))
    }

    /// The triples that sort before `end`, the nearest first.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn before(self, end: Triple) -> impl Iterator<Item = Triple> {
        let up_to_its_row = &self.members[..self.members.partition_point(|&k| k <= end.a)];
        let backwards = up_to_its_row
            .iter()
            .rev()
            .flat_map(move |&a| self.row(a).rev());
        backwards.skip_while(move |&triple| triple >= end)
    }

    /// O(n log d).
    pub fn count(&self) -> u64 {
        self.count_rows_before(Destination::at(self.train.destination_count()))
    }

    /// How many triples sort before `triple`. O(n log d).
    pub fn rank(&self, triple: Triple) -> u64 {
        let Triple { a, b, c } = triple;
        let cell_size = |&b: &Destination| {
            let successors = self.successors(a, b);
            successors.len() - usize::from(successors.binary_search(&a).is_ok())
        };
        let earlier_cells: usize = self
            .members
            .iter()
            .take_while(|&&k| k < b)
            .map(cell_size)
            .sum();
        let same_cell = self.cell(a, b).take_while(|other| other.c < c).count();
        self.count_rows_before(a) + (earlier_cells + same_cell) as u64
    }

    /// Sweeps the train. Each gap of a member b pairs every a that ends in it with every c that
    /// begins in it or later within b, less the destinations that would be both a and c.
    fn count_rows_before(&self, limit: Destination) -> u64 {
        let train = self.train;
        let mut members_before = vec![0_u64];
        for k in train.destinations() {
            members_before.push(
                members_before[k.index()] + u64::from(self.members.binary_search(&k).is_ok()),
            );
        }
        let mut ended = Tally::new(train.destination_count());
        let mut gap_start: Vec<Option<(Car, u64)>> = vec![None; train.destination_count()];
        let mut count = 0;
        for car in train.cars() {
            let b = train.destination_of(car);
            if members_before[b.index() + 1] == members_before[b.index()] {
                continue;
            }
            if let Some((start, ended_at_start)) = gap_start[b.index()].replace((car, ended.total))
            {
                let next_to_begin = train.begun_by(start);
                let successors =
                    members_before[train.begun_by(train.last(b))] - members_before[next_to_begin];
                let nested = ended.total - ended.below(next_to_begin);
                count += (ended.total - ended_at_start) * successors - nested;
            }
            if car == train.last(b) && b < limit {
                ended.add(b.index());
            }
        }
        count
    }
}

/// A Fenwick tree over a set of indices.
struct Tally {
    tree: Vec<u32>,
    total: u64,
}

impl Tally {
    fn new(size: usize) -> Self {
        Self {
            tree: vec![0; size],
            total: 0,
        }
    }

    fn add(&mut self, mut index: usize) {
        self.total += 1;
        while let Some(node) = self.tree.get_mut(index) {
            *node += 1;
            index |= index + 1;
        }
    }

    fn below(&self, mut end: usize) -> u64 {
        let mut count = 0;
        while end > 0 {
            count += u64::from(self.tree[end - 1]);
            end &= end - 1;
        }
        count
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::small_trains;

    #[test]
    fn the_list_walks_counts_and_ranks_as_a_stored_one_would() {
        for (case, train) in small_trains(300).enumerate() {
            let members: Vec<_> = train
                .destinations()
                .filter(|k| (k.index() + case) % 5 != 0)
                .collect();
            let mut stored = Vec::new();
            for &a in &members {
                for &b in &members {
                    stored.extend(
                        members
                            .iter()
                            .map(|&c| Triple { a, b, c })
                            .filter(|t| t.check(&train).is_ok()),
                    );
                }
            }
            let list = TripleList {
                train: &train,
                members: &members,
            };
            assert_eq!(list.iter().collect::<Vec<_>>(), stored);
            assert_eq!(list.count(), stored.len() as u64);
            for (rank, &triple) in stored.iter().enumerate() {
                assert_eq!(list.rank(triple), rank as u64);
                assert_eq!(list.after(triple).collect::<Vec<_>>(), stored[rank + 1..]);
                assert!(list.before(triple).eq(stored[..rank].iter().rev().copied()));
            }
        }
    }
}
