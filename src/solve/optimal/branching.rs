//! Depth-first branching on the gaps: finds a plan with a given saving, or shows there is none.
//! The LP only steers; every branch is cut off by a test in whole numbers.

use super::circle::Circle;
use super::relaxation::Relaxation;
use super::tour::Tour;
use super::weights::hopeless_gaps;
use crate::model::Destination;

/// With this much in open nodes the branching rests, and leaves the field to the local search.
const MEMORY_BYTES: usize = 96 << 20;

pub(super) enum Outcome {
    Open,
    Found(Vec<Destination>),
    Exhausted,
}

pub(super) struct Branching<'a> {
    circle: &'a Circle,
    saving: usize,
    open: Vec<Relaxation<'a>>,
}

impl<'a> Branching<'a> {
    pub fn new(circle: &'a Circle, root: Relaxation<'a>, saving: usize) -> Self {
        Self { circle, saving, open: vec![root] }
    }

    /// One pivot, or one node settled.
    pub fn advance(&mut self) -> Outcome {
        let depth = self.open.len();
        let Some(node) = self.open.last_mut() else { return Outcome::Exhausted };
        if depth * node.bytes() > MEMORY_BYTES {
            return Outcome::Open;
        }
        let is_promising = node.saving() > self.saving as f64 - 1e-4;
        if is_promising && node.improve() {
            return Outcome::Open;
        }
        self.open.pop().and_then(|node| self.settle(node)).map_or(Outcome::Open, Outcome::Found)
    }

    fn settle(&mut self, mut node: Relaxation<'a>) -> Option<Vec<Destination>> {
        let circle = self.circle;
        let hopeless = hopeless_gaps(circle, &node.allowed, &node.weights(), self.saving)?;
        let favourites = node.favourites();
        node.forbid(hopeless);

        let choice: Vec<_> = favourites.iter().map(|&(gap, _)| gap).collect();
        let saved = circle.savings(&choice).into_iter().min().unwrap_or(0);
        let mut is_stranded = vec![false; choice.len()];
        if saved >= self.saving as i32 {
            let tour = Tour::through(circle, &choice);
            if tour.stranded == 0 || saved > self.saving as i32 {
                return Some(tour.order);
            }
            tour.stranded().iter().for_each(|k| is_stranded[k.index()] = true);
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

        let mut with = node.allowed[choice[k]].then(|| node.clone());
        if let Some(with) = &mut with {
            with.forbid(allowed_of(k).filter(|&gap| gap != choice[k]));
        }
        node.forbid([choice[k]]);
        self.open.push(node);
        self.open.extend(with);
        None
    }
}
