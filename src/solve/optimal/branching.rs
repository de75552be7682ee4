//! Depth-first branching on the gaps: finds a plan with a given saving, or shows there is none.
//! The LP only steers; every branch is cut off by a test in whole numbers.

use super::circle::Circle;
use super::relaxation::Relaxation;
use super::tour::Tour;
use super::weights::hopeless_gaps;
use crate::model::Destination;

/// The most that the waiting branches may take for their LPs. Those beyond it solve theirs afresh.
pub(super) const MEMORY_BYTES: usize = 96 << 20;

pub(super) enum Outcome {
    Open,
    Found(Vec<Destination>),
    Exhausted,
}

pub(super) struct Branching<'a> {
    circle: &'a Circle,
    saving: usize,
    root: Relaxation<'a>,
    /// The branch being worked on.
    node: Option<Relaxation<'a>>,
    /// The gaps forbidden on the way from the root to that branch.
    path: Vec<usize>,
    waiting: Vec<Waiting<'a>>,
    spare_bytes: usize,
}

/// The branch that forbids the first `shared` gaps of the path, and `gap`.
struct Waiting<'a> {
    shared: usize,
    gap: usize,
    /// Its LP, if there was room.
    node: Option<Relaxation<'a>>,
}

impl<'a> Branching<'a> {
    /// A search for a plan that saves `saving` tracks, among the gaps that `root` allows. The LPs of
    /// the waiting branches take at most `bytes`, and all else O(n + m²).
    pub fn new(circle: &'a Circle, root: Relaxation<'a>, saving: usize, bytes: usize) -> Self {
        let node = Some(root.clone());
        Self {
            circle,
            saving,
            root,
            node,
            path: Vec::new(),
            waiting: Vec::new(),
            spare_bytes: bytes,
        }
    }

    /// One pivot, or one node settled.
    pub fn advance(&mut self) -> Outcome {
        let Some(mut node) = self.node.take().or_else(|| self.backtrack()) else {
            return Outcome::Exhausted;
        };
        let is_promising = node.saving() > self.saving as f64 - 1e-4;
        if is_promising && node.improve() {
            self.node = Some(node);
            return Outcome::Open;
        }
        self.settle(node).map_or(Outcome::Open, Outcome::Found)
    }

    fn backtrack(&mut self) -> Option<Relaxation<'a>> {
        let Waiting { shared, gap, node } = self.waiting.pop()?;
        self.path.truncate(shared);
        self.path.push(gap);
        self.spare_bytes += node.as_ref().map_or(0, Relaxation::bytes);
        let mut node = node.unwrap_or_else(|| self.root.clone());
        node.forbid(self.path.iter().copied());
        Some(node)
    }

    /// Cuts the node off, finds its plan, or branches on one destination's favourite gap.
    fn settle(&mut self, mut node: Relaxation<'a>) -> Option<Vec<Destination>> {
        let circle = self.circle;
        let hopeless = hopeless_gaps(circle, &node.allowed, &node.weights(), self.saving)?;
        let favourites = node.favourites();
        self.forbid(&mut node, &hopeless);

        let choice: Vec<_> = favourites.iter().map(|&(gap, _)| gap).collect();
        let saved = circle.savings(&choice).into_iter().min().unwrap_or(0);
        let mut is_stranded = vec![false; choice.len()];
        if saved >= self.saving as i32 {
            let tour = Tour::through(circle, &choice);
            if tour.stranded == 0 || saved > self.saving as i32 {
                return Some(tour.order);
            }
            tour.stranded()
                .iter()
                .for_each(|k| is_stranded[k.index()] = true);
        }

        let allowed_of = |k: usize| circle.gaps_of[k].clone().filter(|&gap| node.allowed[gap]);
        // Fixing the largest share first dives toward a plan. With no shares left, a stranded
        // destination is the likeliest to need another gap.
        let urgency = |k: usize| match favourites[k].1 {
            share if share < 1.0 - 1e-6 => 2.0 + share,
            _ => f64::from(is_stranded[k]),
        };
        let undecided = (0..choice.len()).filter(|&k| allowed_of(k).any(|gap| gap != choice[k]));
        let k = undecided.max_by(|&x, &y| urgency(x).total_cmp(&urgency(y)))?;

        if node.allowed[choice[k]] {
            let others: Vec<_> = allowed_of(k).filter(|&gap| gap != choice[k]).collect();
            self.put_off(&node, choice[k]);
            self.forbid(&mut node, &others);
        }
        self.node = Some(node);
        None
    }

    fn forbid(&mut self, node: &mut Relaxation<'a>, gaps: &[usize]) {
        self.path.extend(gaps);
        node.forbid(gaps.iter().copied());
    }

    /// Leaves the branch of `node` without `gap` for later.
    fn put_off(&mut self, node: &Relaxation<'a>, gap: usize) {
        let node = (node.bytes() <= self.spare_bytes).then(|| node.clone());
        self.spare_bytes -= node.as_ref().map_or(0, Relaxation::bytes);
        self.waiting.push(Waiting {
            shared: self.path.len(),
            gap,
            node,
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Plan, Train};
    use crate::solve::optimal::subsets;
    use crate::testing::{small_trains, train};

    /// The tracks of the plan that branching alone finds when asked for `tracks`.
    fn settle(train: &Train, tracks: usize, bytes: usize) -> Option<usize> {
        let circle = Circle::new(train);
        let saving = circle.destinations() - tracks;
        let mut branching = Branching::new(&circle, Relaxation::new(&circle, 0), saving, bytes);
        for _ in 0..1_000_000 {
            match branching.advance() {
                Outcome::Open => {}
                Outcome::Found(order) => {
                    return Some(Plan::from_order(train, &order).unwrap().track_count());
                }
                Outcome::Exhausted => return None,
            }
            let kept = branching
                .waiting
                .iter()
                .filter_map(|waiting| waiting.node.as_ref());
            assert!(kept.map(Relaxation::bytes).sum::<usize>() <= bytes);
        }
        panic!("no end to the branching on {}", train.to_text());
    }

    fn assert_fewest(train: &Train, fewest: usize) {
        for bytes in [MEMORY_BYTES, 1000, 0] {
            let found = (
                settle(train, fewest, bytes),
                settle(train, fewest - 1, bytes),
            );
            assert_eq!(
                found,
                (Some(fewest), None),
                "{} in {bytes} bytes",
                train.to_text()
            );
        }
    }

    #[test]
    fn branching_agrees_with_the_subset_dp_in_any_memory() {
        for train in small_trains(1500) {
            assert_fewest(&train, subsets::fewest(&train).tracks);
        }
    }

    #[test]
    fn branching_settles_larger_trains_in_any_memory() {
        for row in std::fs::read_to_string("tests/data/branching.tsv")
            .unwrap()
            .lines()
            .skip(1)
        {
            let cells: Vec<_> = row.split('\t').collect();
            assert_fewest(&train(cells[2]), cells[1].parse().unwrap());
        }
    }
}
