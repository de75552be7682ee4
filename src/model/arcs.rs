//! The arcs of the extended comparability graph. They are tested on demand and never stored.

use serde::{Deserialize, Serialize};

use super::{Destination, Train, TripleList};

/// The size of a train's extended comparability graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ArcCounts {
    /// The number of black arcs, including the transitive ones.
    pub black: u64,
    /// The number of blue arcs.
    pub blue: u64,
    /// The number of splittable triples among all destinations.
    pub triples: u64,
}

impl Train {
    /// Returns whether `a` ends before `b` begins, so that `b` can follow `a` on one track.
    pub fn has_black_arc(&self, a: Destination, b: Destination) -> bool {
        self.last(a) < self.first(b)
    }

    /// Returns whether some splittable triple begins or ends with `from, to`. Takes O(log n) time.
    ///
    /// Two blue arcs in a row need not form a splittable triple, because they may come from
    /// different triples. Use [`Triple::check`](crate::Triple::check) to test a triple.
    pub fn has_blue_arc(&self, from: Destination, to: Destination) -> bool {
        from != to && (self.has_successor(from, to) || self.has_predecessor(from, to))
    }

    /// Returns whether (a, b, c) is splittable for some destination c.
    fn has_successor(&self, a: Destination, b: Destination) -> bool {
        if !(self.first(b)..self.last(b)).contains(&self.last(a)) {
            return false;
        }
        // A successor must begin after b's last early car, and before b ends.
        let (early, _) = self.cars_around(b, self.last(a));
        let last_early = early[early.len() - 1];
        let beginning_in_time = self.begun_by(self.last(b)) - self.begun_by(last_early);
        let a_is_counted = self.first(a) > last_early;
        beginning_in_time > usize::from(a_is_counted)
    }

    /// Returns whether (a, b, c) is splittable for some destination a.
    fn has_predecessor(&self, b: Destination, c: Destination) -> bool {
        if !(self.first(b)..self.last(b)).contains(&self.first(c)) {
            return false;
        }
        // A predecessor must end after b begins, and before b's first late car.
        let (_, late) = self.cars_around(b, self.first(c));
        let first_late = late[0];
        let ending_in_time = self.ended_by(first_late) - self.ended_by(self.first(b));
        let b_is_counted = first_late == self.last(b);
        let c_is_counted = self.last(c) < first_late;
        ending_in_time > usize::from(b_is_counted) + usize::from(c_is_counted)
    }

    /// Counts the arcs and the splittable triples. Takes O(d² log n) time.
    ///
    /// ```
    /// let counts = humpyard::read("1,2,3,1,2")?.train.arc_counts();
    /// assert_eq!((counts.black, counts.triples), (0, 2));
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    pub fn arc_counts(&self) -> ArcCounts {
        let members: Vec<_> = self.destinations().collect();
        let (mut black, mut blue) = (0, 0);
        for &k in &members {
            let beginning_later = members.len() - self.begun_by(self.last(k));
            black += beginning_later as u64;
            let blue_into_k = members.iter().filter(|&&from| self.has_blue_arc(from, k));
            blue += blue_into_k.count() as u64;
        }
        let list = TripleList {
            train: self,
            members: &members,
        };
        ArcCounts {
            black,
            blue,
            triples: list.count(),
        }
    }
}

/// Returns each destination that can follow `a` on a track with no other destination in between.
/// These are the heads of the black arcs from `a` that are not transitive.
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
            let list = TripleList {
                train: &train,
                members: &members,
            };
            let triples: Vec<_> = list.iter().collect();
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
