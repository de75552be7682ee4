//! Splittable triples: the rule, and the sorted list T of them, which is never stored.

use serde::{Deserialize, Serialize};

use super::{Car, Destination, Train};

/// A way to split destination `b`: its late cars follow `a` on one track, and its early cars go
/// ahead of `c` on the next. Triples sort as GREEDY-PC's list T does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Triple {
    /// The predecessor, which the late cars of `b` follow.
    pub a: Destination,
    /// The destination to split.
    pub b: Destination,
    /// The successor, which follows the early cars of `b`.
    pub c: Destination,
}

/// The reason why a triple is not splittable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unsplittable {
    /// A destination is named twice.
    NotDistinct,
    /// The interval of `b` does not meet the interval of this neighbour, so a split gains nothing.
    Apart(Destination),
    /// This car of `b` comes after the first car of `c` and before the last car of `a`, so it fits
    /// on neither track.
    Blocked(Car),
}

impl Triple {
    /// The names of the three members, in order.
    pub(crate) const ROLES: [&str; 3] = ["a", "b", "c"];

    /// Tests whether the triple is splittable, by the paper's Theorem V.1. Takes O(log n) time.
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
    /// Returns the first condition that fails.
    pub fn check(self, train: &Train) -> Result<(), Unsplittable> {
        let Self { a, b, c } = self;
        if a == b || b == c || a == c {
            return Err(Unsplittable::NotDistinct);
        }
        for neighbour in [a, c] {
            if !train.overlap(b, neighbour) {
                return Err(Unsplittable::Apart(neighbour));
            }
        }
        let (_, too_late_for_c) = train.cars_around(b, train.first(c));
        match too_late_for_c.first() {
            Some(&car) if car < train.last(a) => Err(Unsplittable::Blocked(car)),
            _ => Ok(()),
        }
    }

    /// Returns the early cars of b, which go ahead of c, and its late cars, which follow a.
    pub(crate) fn parts(self, train: &Train) -> (&[Car], &[Car]) {
        train.cars_around(self.b, train.last(self.a))
    }

    pub(crate) fn members(self) -> [Destination; 3] {
        [self.a, self.b, self.c]
    }

    /// Returns the two blue arcs that the triple gives if it is splittable.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn arcs(self) -> [(Destination, Destination); 2] {
        [(self.a, self.b), (self.b, self.c)]
    }

    /// Returns "a", "b" or "c" for a member of the triple, and `None` for any other destination.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn role_of(self, destination: Destination) -> Option<&'static str> {
        let position = self.members().iter().position(|&k| k == destination)?;
        Some(Self::ROLES[position])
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
/// There may be d³ triples, so they are made on demand. Think of them as a table with a *row* for
/// each a, and in it a *cell* for each b. A destination c belongs in the cell if it begins after
/// b's last early car and before b ends. The members are sorted by first car, so each cell is one
/// slice of them.
#[derive(Clone, Copy)]
pub(crate) struct TripleList<'a> {
    pub train: &'a Train,
    /// The destinations that the triples are made of, in order of first car.
    pub members: &'a [Destination],
}

impl<'a> TripleList<'a> {
    /// Returns the members that can be c in a triple (a, b, c). The slice may hold `a` itself,
    /// which callers must skip.
    fn successors(&self, a: Destination, b: Destination) -> &'a [Destination] {
        let train = self.train;
        if !(train.first(b)..train.last(b)).contains(&train.last(a)) {
            return &[];
        }
        let (early, _) = train.cars_around(b, train.last(a));
        let last_early = early[early.len() - 1];
        // For most pairs no member begins late enough. Testing that first spares two searches.
        let latest = self.members.last();
        if latest.is_none_or(|&latest| train.first(latest) < last_early) {
            return &[];
        }
        let members_begun_by = |car| {
            self.members
                .partition_point(|k| k.index() < train.begun_by(car))
        };
        &self.members[members_begun_by(last_early)..members_begun_by(train.last(b))]
    }

    /// Returns the triples that begin with `a`, which need not be a member.
    pub fn row(self, a: Destination) -> impl DoubleEndedIterator<Item = Triple> {
        self.members.iter().flat_map(move |&b| self.cell(a, b))
    }

    /// Returns the triples that begin with `a` and `b`.
    fn cell(self, a: Destination, b: Destination) -> impl DoubleEndedIterator<Item = Triple> {
        self.successors(a, b)
            .iter()
            .filter(move |&&c| c != a)
            .map(move |&c| Triple { a, b, c })
    }

    pub fn iter(self) -> impl Iterator<Item = Triple> {
        self.members.iter().flat_map(move |&a| self.row(a))
    }

    /// Returns the triples that sort after `start`.
    pub fn after(self, start: Triple) -> impl Iterator<Item = Triple> {
        let members_after = |k| {
            let count_up_to_k = self.members.partition_point(|&member| member <= k);
            self.members[count_up_to_k..].iter()
        };
        let cell = self.cell(start.a, start.b);
        let rest_of_cell = cell.filter(move |triple| triple.c > start.c);
        let rest_of_row = members_after(start.b).flat_map(move |&b| self.cell(start.a, b));
        let later_rows = members_after(start.a).flat_map(move |&a| self.row(a));
        rest_of_cell.chain(rest_of_row).chain(later_rows)
    }

    /// Returns the triples that sort before `end`, the nearest first.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn before(self, end: Triple) -> impl Iterator<Item = Triple> {
        let up_to_its_row = &self.members[..self.members.partition_point(|&k| k <= end.a)];
        let backwards = up_to_its_row
            .iter()
            .rev()
            .flat_map(move |&a| self.row(a).rev());
        backwards.skip_while(move |&triple| triple >= end)
    }

    /// Counts the triples in O(n log d) time.
    pub fn count(&self) -> u64 {
        self.count_rows_before(Destination::at(self.train.destination_count()))
    }

    /// Counts the triples that sort before `triple`, in O(n log d) time.
    pub fn rank(&self, triple: Triple) -> u64 {
        let Triple { a, b, c } = triple;
        let cell_size = |&b: &Destination| {
            let successors = self.successors(a, b);
            successors.len() - usize::from(successors.binary_search(&a).is_ok())
        };
        let earlier_splits = self.members.iter().take_while(|&&k| k < b);
        let earlier_cells: usize = earlier_splits.map(cell_size).sum();
        let same_cell = self.cell(a, b).take_while(|other| other.c < c).count();
        self.count_rows_before(a) + (earlier_cells + same_cell) as u64
    }

    /// Counts the triples whose a sorts before `limit`, in one sweep along the train.
    ///
    /// Take a gap between two consecutive cars of a member b. Every a that ends in the gap forms a
    /// triple with every c that begins after the gap's start and before b ends. A destination that
    /// lies wholly inside the gap would count as both a and c, so those pairs are subtracted.
    fn count_rows_before(&self, limit: Destination) -> u64 {
        let train = self.train;
        // Entry i counts the members among the first i destinations.
        let mut members_before = vec![0_u64];
        for k in train.destinations() {
            let is_member = self.members.binary_search(&k).is_ok();
            members_before.push(members_before[k.index()] + u64::from(is_member));
        }
        let is_member = |k: Destination| members_before[k.index() + 1] > members_before[k.index()];
        let members_begun_by = |car| members_before[train.begun_by(car)];

        // This set holds the members before `limit` whose last car the sweep has reached.
        let mut ended = FenwickTree::new(train.destination_count());
        // Each member has its latest car here, with the size that `ended` had at that car.
        let mut gap_starts: Vec<Option<(Car, u64)>> = vec![None; train.destination_count()];
        let mut count = 0;
        for car in train.cars() {
            let b = train.destination_of(car);
            if !is_member(b) {
                continue;
            }
            let gap_start = gap_starts[b.index()].replace((car, ended.size));
            if let Some((start, ended_at_start)) = gap_start {
                let predecessors = ended.size - ended_at_start;
                let successors = members_begun_by(train.last(b)) - members_begun_by(start);
                let inside_gap = ended.size - ended.count_below(train.begun_by(start));
                count += predecessors * successors - inside_gap;
            }
            if car == train.last(b) && b < limit {
                ended.insert(b.index());
            }
        }
        count
    }
}

/// A set of indices that can count its members below any index in logarithmic time.
struct FenwickTree {
    /// Node i counts the members from `i & (i + 1)` up to and including i.
    nodes: Vec<u32>,
    /// The number of members.
    size: u64,
}

impl FenwickTree {
    /// Returns an empty set with room for the indices below `capacity`.
    fn new(capacity: usize) -> Self {
        Self {
            nodes: vec![0; capacity],
            size: 0,
        }
    }

    fn insert(&mut self, mut index: usize) {
        self.size += 1;
        while let Some(node) = self.nodes.get_mut(index) {
            *node += 1;
            index |= index + 1;
        }
    }

    fn count_below(&self, mut end: usize) -> u64 {
        let mut count = 0;
        while end > 0 {
            count += u64::from(self.nodes[end - 1]);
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
        for (offset, train) in small_trains(300).enumerate() {
            // Every fifth destination is left out, because a pool rarely has them all.
            let members: Vec<_> = train
                .destinations()
                .filter(|k| (k.index() + offset) % 5 != 0)
                .collect();
            let mut stored = Vec::new();
            for &a in &members {
                for &b in &members {
                    stored.extend(members.iter().map(|&c| Triple { a, b, c }));
                }
            }
            stored.retain(|triple| triple.check(&train).is_ok());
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
