//! The arcs of the extended comparability graph, tested on demand rather than stored.

use serde::{Deserialize, Serialize};

use super::{Destination, Train, TripleList};

/// The size of a train's extended comparability graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ArcCounts {
    /// Black arcs, the transitive ones included.
    pub black: u64,
    /// Blue arcs.
    pub blue: u64,
    /// Splittable triples among all destinations.
    pub triples: u64,
}

impl Train {
    /// Whether `a` ends before `b` begins, so that `b` can follow it on one track.
    pub fn has_black_arc(&self, a: Destination, b: Destination) -> bool {
        self.last(a) < self.first(b)
    }

    /// Whether some splittable triple begins or ends with `from, to`. O(log n).
    ///
    /// Two blue arcs in a row need not be a splittable triple: see [`Triple::check`](crate::Triple::check).
    pub fn has_blue_arc(&self, from: Destination, to: Destination) -> bool {
        from != to && (self.has_successor(from, to) || self.has_predecessor(from, to))
    }

    fn has_successor(&self, a: Destination, b: Destination) -> bool {
        if !(self.first(b)..self.last(b)).contains(&self.last(a)) {
            return false;
        }
        let early = self.cars_around(b, self.last(a)).0;
        let cut = early[early.len() - 1];
        self.begun_by(self.last(b)) - self.begun_by(cut) > usize::from(self.first(a) > cut)
    }

    fn has_predecessor(&self, b: Destination, c: Destination) -> bool {
        if !(self.first(b)..self.last(b)).contains(&self.first(c)) {
            return false;
        }
        let resume = self.cars_around(b, self.first(c)).1[0];
        let itself = usize::from(resume == self.last(b));
        self.ended_by(resume) - self.ended_by(self.first(b))
            > itself + usize::from(self.last(c) < resume)
    }

    /// Counts arcs and triples. O(d² log n).
    ///
    /// ```
    /// let counts = humpyard::read("1,2,3,1,2")?.train.arc_counts();
    /// assert_eq!((counts.black, counts.triples), (0, 2));
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    pub fn arc_counts(&self) -> ArcCounts {
        let members: Vec<_> = self.destinations().collect();
        let following = |&a: &Destination| (members.len() - self.begun_by(self.last(a))) as u64;
        let blue_into = |&to: &Destination| {
            members
                .iter()
                .filter(|&&from| self.has_blue_arc(from, to))
                .count() as u64
        };
        ArcCounts {
            black: members.iter().map(following).sum(),
            blue: members.iter().map(blue_into).sum(),
            triples: TripleList {
                train: self,
                members: &members,
            }
            .count(),
        }
    }
}

/// The heads of the black arcs from `a` that no two other black arcs imply.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn direct_followers(train: &Train, a: Destination) -> impl Iterator<Item = Destination> {
    let followers = train.destinations().skip(train.begun_by(train.last(a)));
    let earliest_end = followers.clone().map(|b| train.last(b)).min();
    followers.take_while(move |&b| Some(train.first(b)) <= earliest_end)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::small_trains;

    #[test]
    fn arcs_agree_with_their_definitions() {
        for train in small_trains(300) {
            let members: Vec<_> = train.destinations().collect();
            let triples: Vec<_> = TripleList {
                train: &train,
                members: &members,
            }
            .iter()
            .collect();
            for &from in &members {
                for &to in &members {
                    let blue = triples
                        .iter()
                        .any(|t| (t.a, t.b) == (from, to) || (t.b, t.c) == (from, to));
                    assert_eq!(train.has_blue_arc(from, to), blue);
                    let implied = members
                        .iter()
                        .any(|&k| train.has_black_arc(from, k) && train.has_black_arc(k, to));
                    let direct = direct_followers(&train, from).any(|k| k == to);
                    assert_eq!(direct, train.has_black_arc(from, to) && !implied);
                }
            }
        }
    }
}
