//! Depth-first branching on the gaps. It finds a plan with a given saving, or shows that there is
//! none.
//!
//! The LP only chooses where to branch. A branch is cut off only by a test in whole numbers, so
//! rounding errors cannot lead to a false proof.

use super::circle::GapCircle;
use super::relaxation::Relaxation;
use super::tour::Tour;
use super::weights::hopeless_gaps;
use crate::model::Destination;

/// The most memory that the LPs of the waiting branches may take. A branch whose LP does not fit
/// starts again from the root's LP when its turn comes.
pub(super) const MEMORY_BYTES: usize = 96 << 20;

/// A node's LP is solved no further once its saving is this far below the target. The margin keeps
/// rounding errors from ending the pivots of a node that reaches the target exactly.
const SAVING_TOLERANCE: f64 = 1e-4;
/// A share that is this close to 1 counts as the whole destination.
const SHARE_TOLERANCE: f64 = 1e-6;

pub(super) enum BranchingStatus {
    /// There are branches left to try.
    Open,
    /// The plan of this order reaches the saving.
    Found(Vec<Destination>),
    /// No plan reaches the saving.
    Exhausted,
}

pub(super) struct Branching<'a> {
    circle: &'a GapCircle,
    /// The number of tracks that a plan must save.
    saving: usize,
    /// The LP before any branching. A waiting branch that has no LP of its own starts from it.
    root: Relaxation<'a>,
    /// The LP of the current branch, or `None` if the next branch must be taken from `waiting`.
    node: Option<Relaxation<'a>>,
    /// The gaps that were forbidden on the way from the root to the current branch.
    path: Vec<usize>,
    /// The branches that were put off, as a stack.
    waiting: Vec<WaitingBranch<'a>>,
    /// The memory that is left for the LPs in `waiting`.
    spare_bytes: usize,
}

/// A branch that is put off until later. It forbids the first `shared` gaps of the path, and `gap`.
struct WaitingBranch<'a> {
    shared: usize,
    gap: usize,
    /// The LP of the branch's parent, if there was memory for it.
    node: Option<Relaxation<'a>>,
}

impl<'a> Branching<'a> {
    /// Starts a search for a plan that saves `saving` tracks, among the gaps that `root` allows.
    /// The LPs of the waiting branches take at most `bytes` of memory. Everything else takes
    /// O(n + m²), where m is the size of the LP's basis.
    pub fn new(circle: &'a GapCircle, root: Relaxation<'a>, saving: usize, bytes: usize) -> Self {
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

    /// Takes one step: either a pivot of the current node's LP, or settling that node.
    pub fn advance(&mut self) -> BranchingStatus {
        let Some(mut node) = self.node.take().or_else(|| self.backtrack()) else {
            return BranchingStatus::Exhausted;
        };
        let is_promising = node.saving() > self.saving as f64 - SAVING_TOLERANCE;
        if is_promising && node.improve() {
            self.node = Some(node);
            return BranchingStatus::Open;
        }
        self.settle(node)
            .map_or(BranchingStatus::Open, BranchingStatus::Found)
    }

    /// Takes up the branch that was put off last, and returns its LP.
    fn backtrack(&mut self) -> Option<Relaxation<'a>> {
        let WaitingBranch { shared, gap, node } = self.waiting.pop()?;
        self.path.truncate(shared);
        self.path.push(gap);
        self.spare_bytes += node.as_ref().map_or(0, Relaxation::bytes);
        let mut node = node.unwrap_or_else(|| self.root.clone());
        node.forbid(self.path.iter().copied());
        Some(node)
    }

    /// Cuts the node off, returns the order of its plan, or branches.
    ///
    /// To branch, it picks a destination. The current branch goes on with only that destination's
    /// favourite gap, and the branch without that gap is put off.
    fn settle(&mut self, mut node: Relaxation<'a>) -> Option<Vec<Destination>> {
        let circle = self.circle;
        // The node is cut off here if its weights prove that the saving is out of reach.
        let hopeless = hopeless_gaps(circle, &node.allowed, &node.weights(), self.saving)?;
        let favourites = node.favourites();
        self.forbid(&mut node, &hopeless);

        let choice: Vec<_> = favourites.iter().map(|favourite| favourite.gap).collect();
        let saved = circle.savings(&choice).into_iter().min().unwrap_or(0);
        let mut is_stranded = vec![false; choice.len()];
        if saved >= self.saving as i32 {
            let tour = Tour::through(circle, &choice);
            let has_lap_to_spare = saved > self.saving as i32;
            if tour.stranded_count == 0 || has_lap_to_spare {
                return Some(tour.order);
            }
            for k in tour.stranded() {
                is_stranded[k.index()] = true;
            }
        }

        let allowed_of = |k: usize| circle.gaps_of[k].clone().filter(|&gap| node.allowed[gap]);
        let has_another_gap = |&k: &usize| allowed_of(k).any(|gap| gap != choice[k]);
        let urgency_of = |k: usize| urgency(favourites[k].share, is_stranded[k]);
        // The node is also cut off if it allows no other choice than the one that has just failed.
        let k = (0..choice.len())
            .filter(has_another_gap)
            .max_by(|&x, &y| urgency_of(x).total_cmp(&urgency_of(y)))?;

        // If the favourite has just been forbidden as hopeless, the LP is solved again instead.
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

    /// Keeps for later the branch of `node` that forbids `gap`.
    fn put_off(&mut self, node: &Relaxation<'a>, gap: usize) {
        let node = (node.bytes() <= self.spare_bytes).then(|| node.clone());
        self.spare_bytes -= node.as_ref().map_or(0, Relaxation::bytes);
        self.waiting.push(WaitingBranch {
            shared: self.path.len(),
            gap,
            node,
        });
    }
}

/// Ranks a destination for branching, given the `share` of its favourite gap. The highest goes
/// first.
///
/// Destinations that the LP shares among several gaps come first, and among them the largest share,
/// because fixing that gap leads towards a plan. Stranded destinations come next, because they are
/// the likeliest to need another gap.
fn urgency(share: f64, is_stranded: bool) -> f64 {
    if share < 1.0 - SHARE_TOLERANCE {
        2.0 + share
    } else if is_stranded {
        1.0
    } else {
        0.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Plan, Train};
    use crate::solve::optimal::subsets;
    use crate::testing::{small_trains, train};

    /// Asks the branching alone for a plan on `tracks` tracks, and returns the track count of the
    /// plan that it finds. It also checks that the waiting LPs stay within `bytes`.
    fn settle(train: &Train, tracks: usize, bytes: usize) -> Option<usize> {
        let circle = GapCircle::new(train);
        let saving = circle.destinations() - tracks;
        let mut branching = Branching::new(&circle, Relaxation::new(&circle, 0), saving, bytes);
        for _ in 0..1_000_000 {
            match branching.advance() {
                BranchingStatus::Open => {}
                BranchingStatus::Found(order) => {
                    return Some(Plan::from_order(train, &order).unwrap().track_count());
                }
                BranchingStatus::Exhausted => return None,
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
        let table = std::fs::read_to_string("tests/data/branching.tsv").unwrap();
        let rows: Vec<_> = table.lines().skip(1).collect();
        assert!(!rows.is_empty());
        for row in rows {
            let cells: Vec<_> = row.split('\t').collect();
            assert_fewest(&train(cells[2]), cells[1].parse().unwrap());
        }
    }
}
