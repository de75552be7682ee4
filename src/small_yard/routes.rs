//! Counts the routes that a yard offers, and chooses those that roll the fewest cars.
//!
//! A car's route is the set of pulls that move it. Cars with the same route keep their order and
//! leave together, so each run needs a route of its own.

use super::position::Shunt;
use crate::model::Track;

/// A set of pulls, in which bit i stands for the pull with index i. Of two runs, the one with the
/// lower route leaves first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Route(pub(super) u128);

impl Route {
    /// Returns the route with the pull at index `pull` added.
    pub(super) fn with(self, pull: usize) -> Self {
        Self(self.0 | 1 << pull)
    }

    /// Returns the indices of the route's pulls, in rising order.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn pulls(self) -> impl Iterator<Item = usize> {
        (0..self.end()).filter(move |pull| self.0 >> pull & 1 == 1)
    }

    /// Returns the route's first pull whose index is `pull` or more. There must be such a pull.
    pub(super) fn next_from(self, pull: usize) -> usize {
        pull + (self.0 >> pull).trailing_zeros() as usize
    }

    /// Returns the index after the route's last pull.
    pub(super) fn end(self) -> usize {
        (u128::BITS - self.0.leading_zeros()) as usize
    }

    /// Returns how often a car on this route rolls, which is once before each of its pulls.
    pub(super) fn rolls(self) -> usize {
        self.0.count_ones() as usize
    }
}

/// Returns N(1), N(2) and so on, where N(p) is the most routes that p pulls offer on `tracks`
/// tracks.
///
/// A car at the hump can only wait for the next pull of some track. So each term is the sum of the
/// `tracks` terms before it, starting from N(0) = 1. The terms stop growing at `usize::MAX`.
pub(crate) fn route_counts(tracks: usize) -> impl Iterator<Item = usize> {
    let mut counts = vec![1_usize];
    std::iter::repeat_with(move || {
        let count = counts
            .iter()
            .rev()
            .take(tracks)
            .fold(0, |sum: usize, &count| sum.saturating_add(count));
        counts.push(count);
        count
    })
}

/// Returns the fewest pulls that sort a train with this many runs, or `None` if there are too few
/// tracks. Two tracks are always enough. The fewest runs that a train can have equals the fewest
/// tracks of a one-pass plan.
///
/// ```
/// use humpyard::small_yard::fewest_pulls;
///
/// let pulls = [1, 2, 3, 4].map(|tracks| fewest_pulls(7, tracks));
/// assert_eq!(pulls, [None, Some(5), Some(4), Some(4)]);
/// ```
pub fn fewest_pulls(runs: usize, tracks: usize) -> Option<usize> {
    let tracks_needed = if runs > 1 { 2 } else { 1 };
    if tracks < tracks_needed {
        return None;
    }
    route_counts(tracks)
        .position(|count| count >= runs)
        .map(|index| index + 1)
}

/// A sequence of pulls that takes the tracks in turn. The last pulls go out, and the others go
/// back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rotation {
    pub tracks: usize,
    pub pulls: usize,
    /// The number of pulls that go out. It is at least one, and at most one for each track.
    pub outs: usize,
}

impl Rotation {
    /// Returns the rotation that offers all N(`pulls`) routes. It has two pulls out if the yard
    /// allows. A single pull out offers as many routes, but spends a pull back on gathering the
    /// train on one track.
    pub fn with_most_routes(tracks: usize, pulls: usize) -> Self {
        let tracks = tracks.min(pulls);
        Self {
            tracks,
            pulls,
            outs: tracks.min(2),
        }
    }

    /// Returns the pull with this index, counted from 0.
    pub fn pull(self, pull: usize) -> Shunt {
        let track = Track::at(pull % self.tracks);
        if pull + self.outs < self.pulls {
            Shunt::Back(track)
        } else {
            Shunt::Out(track)
        }
    }

    /// Returns all routes of the rotation, in rising order. Each route ends with a pull out, and
    /// never waits for more pulls than there are tracks. Time and space grow as N does.
    pub fn routes(self) -> Vec<Route> {
        // Entry p has the routes that the p-th pull brings to the hump. Entry 0 stands for the
        // incoming train.
        let mut at_hump = vec![vec![Route::default()]];
        let mut finished = Vec::new();
        for pull in 0..self.pulls {
            let earlier = at_hump[(pull + 1).saturating_sub(self.tracks)..]
                .iter()
                .flatten();
            let pulled: Vec<_> = earlier.map(|route| route.with(pull)).collect();
            match self.pull(pull) {
                Shunt::Back(_) => at_hump.push(pulled),
                _ => finished.extend(pulled),
            }
        }
        finished
    }
}

/// Chooses a route for each run, in rising order, so that the fewest cars roll in all. `sizes` has
/// the number of cars in each run. `routes` must be rising, and at least as long as `sizes`.
///
/// This dynamic program takes O(runs × spare routes) time, and as many bits of memory.
pub(super) fn cheapest(sizes: &[usize], routes: &[Route]) -> Vec<Route> {
    // The run with index r takes the route with index r + s, where s routes have been skipped.
    let spare_routes = routes.len() - sizes.len();
    let rolls: Vec<_> = routes.iter().map(|route| route.rolls()).collect();
    // Entry s is the least cost of the runs so far, if at most s routes are skipped.
    let mut least_costs = vec![0; spare_routes + 1];
    // Each run has a row of bits. Bit s is set if that least cost skips exactly s routes.
    let words_per_row = (spare_routes + 1).div_ceil(WORD_BITS);
    let mut bits = vec![0_u64; sizes.len() * words_per_row];
    for (run, row) in bits.chunks_mut(words_per_row).enumerate() {
        let mut best = usize::MAX;
        let size = sizes[run];
        for (skipped, (least, rolls)) in least_costs.iter_mut().zip(&rolls[run..]).enumerate() {
            let cost = *least + size * rolls;
            if cost < best {
                best = cost;
                set_bit(row, skipped);
            }
            *least = best;
        }
    }

    // The bits lead from the last run back to the first.
    let mut chosen = vec![Route::default(); sizes.len()];
    let mut skipped = spare_routes;
    for (run, row) in bits.chunks(words_per_row).enumerate().rev() {
        while !has_bit(row, skipped) {
            skipped -= 1;
        }
        chosen[run] = routes[run + skipped];
    }
    chosen
}

const WORD_BITS: usize = u64::BITS as usize;

fn set_bit(words: &mut [u64], index: usize) {
    words[index / WORD_BITS] |= 1 << (index % WORD_BITS);
}

fn has_bit(words: &[u64], index: usize) -> bool {
    words[index / WORD_BITS] & (1 << (index % WORD_BITS)) != 0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;

    #[test]
    fn the_counts_are_the_known_ones_and_do_not_overflow() {
        let first = |tracks| route_counts(tracks).take(8).collect::<Vec<_>>();
        assert_eq!(first(1), [1; 8]);
        assert_eq!(first(2), [1, 2, 3, 5, 8, 13, 21, 34]);
        assert_eq!(first(3), [1, 2, 4, 7, 13, 24, 44, 81]);
        assert_eq!(first(4), [1, 2, 4, 8, 15, 29, 56, 108]);
        assert_eq!(first(usize::MAX), [1, 2, 4, 8, 16, 32, 64, 128]);
        assert_eq!(route_counts(2).nth(500), Some(usize::MAX));
        assert_eq!(
            fewest_pulls(usize::MAX, usize::MAX),
            Some(usize::BITS as usize + 1)
        );
    }

    #[test]
    fn there_are_as_many_routes_as_counted_and_they_rise() {
        for tracks in 1..6 {
            for (pulls, count) in (1..10).zip(route_counts(tracks)) {
                let routes = Rotation::with_most_routes(tracks, pulls).routes();
                assert_eq!(routes.len(), count);
                assert!(routes.is_sorted_by(|a, b| a < b));
                assert!(routes.iter().all(|route| route.end() + 1 >= pulls));
            }
        }
    }

    #[test]
    fn no_choice_of_routes_rolls_fewer_cars() {
        let routes = Rotation::with_most_routes(3, 5).routes();
        for seed in 0..40 {
            let mut random = Random::new(seed);
            let sizes: Vec<_> = (0..=random.below(routes.len()))
                .map(|_| 1 + random.below(9))
                .collect();
            let cost = |chosen: Vec<Route>| -> usize {
                chosen
                    .iter()
                    .zip(&sizes)
                    .map(|(route, size)| route.rolls() * size)
                    .sum()
            };
            let subset = |set: u32| {
                Route(set.into())
                    .pulls()
                    .map(|index| routes[index])
                    .collect()
            };
            let sets =
                (0..1_u32 << routes.len()).filter(|set| set.count_ones() as usize == sizes.len());
            assert_eq!(
                Some(cost(cheapest(&sizes, &routes))),
                sets.map(subset).map(cost).min()
            );
        }
    }
}
